//! Cases that follow a structure down to each member.

use crate::results::{items, minus, plus};
use crate::{Draft, Inputs, Results, operations};
use anyhow::{Result, bail};
use model::{Project, StructureKind};
use serde_json::{Value, json};

pub(crate) fn project(structure: &str, inputs: Inputs) -> Result<Project> {
    let (kind, terms): (_, fn(Inputs, &mut Draft)) = match structure {
        "cooperative" => (StructureKind::Cooperative, cooperative),
        "crowdfunding" => (StructureKind::Crowdfunding, crowdfunding),
        "staged_flip" => (StructureKind::Flip, flip),
        "lease" => (StructureKind::Lease, lease),
        other => bail!("unknown structure {other}"),
    };
    let mut draft = operations::draft(kind, inputs);
    for member in inputs.list("members") {
        draft
            .at("")
            .add("members")
            .type_in("name", member.text("name"))
            .set("amount", member.number("amount_usd"));
        if member.part("kwh_per_year").is_some() {
            draft.set("kwh_per_year", member.number("kwh_per_year"));
        }
    }
    if let Some(loan) = inputs.part("bank_loan") {
        draft
            .at("options.0")
            .add("loans")
            .switch("share_of_cost", false)
            .set("amount", loan.number("amount_usd"))
            .set("interest_rate", loan.number("interest_rate"))
            .set("term_years", loan.number("term_years"));
    }
    // All cash is paid out each year, whatever its sign, except that a co-op never calls on members.
    if kind != StructureKind::Cooperative {
        draft.at("options.0").choose("reserves.shortfall", "owners_pay_in");
    }
    terms(inputs, draft.at_terms());
    draft.project()
}

fn cooperative(inputs: Inputs, draft: &mut Draft) {
    draft
        .choose("shares.members_put_in", "register")
        .set("shares.interest", inputs.number("share_interest_rate"))
        .switch("shares.interest_cumulative", inputs.flag("interest_cumulative"))
        .set("shares.redemption.first_year", inputs.number("redemption_start_year"))
        .set("shares.redemption.last_year", inputs.number("redemption_end_year"))
        .choose("surplus_to", inputs.text("surplus_to"));
}

fn crowdfunding(inputs: Inputs, draft: &mut Draft) {
    draft
        .choose("notes.members_put_in", "register")
        .set("notes.coupon", inputs.number("coupon_rate"))
        .set("notes.term_years", inputs.number("term_years"))
        .choose("notes.repayment", inputs.text("repayment").trim_end_matches("_payment"))
        .set("notes.raise_fee", inputs.number("raise_fee_rate"))
        .set("notes.holder_fee", inputs.number("holder_fee_rate"));
}

fn flip(inputs: Inputs, draft: &mut Draft) {
    draft.choose("members_put_in", "register").clear("stages");
    for stage in inputs.list("stages") {
        let share = stage.number("investor_cash_share");
        match (stage.part("until_year"), stage.part("until_irr")) {
            (None, None) => draft.at_terms().set("last_stage.investor_cash", share),
            (Some(_), _) => draft
                .at_terms()
                .add("stages")
                .set("investor_cash", share)
                .open("until", "year")
                .set("year", stage.number("until_year")),
            (_, Some(_)) => draft
                .at_terms()
                .add("stages")
                .set("investor_cash", share)
                .set("until.irr.rate", stage.number("until_irr")),
        };
    }
    if let Some(buyout) = inputs.part("buyout") {
        draft
            .at_terms()
            .open("buyout", "")
            .set("year", buyout.number("year"))
            .set("price.present_value.discount_rate", buyout.number("discount_rate"));
    }
}

fn lease(inputs: Inputs, draft: &mut Draft) {
    draft
        .choose("members_put_in", "register")
        .set("lessor_rate", inputs.number("lessor_rate"))
        .set("term_years", inputs.number("term_years"))
        .set("purchase", inputs.number("purchase_fraction"));
}

/// The root at which the value falls as the rate rises, for flows that start with paying in.
pub(crate) fn irr(holder: &Value) -> Value {
    items(&holder["returns"]["irr_roots"]).last().cloned().unwrap_or_default()
}

pub(crate) fn answer(project: &Project) -> Result<Value> {
    let results = Results::of(project)?;
    let paid = |keys: &[&str]| minus(results.rows("cash", keys));
    let own_debt = items(&results.0["loans"]).last().cloned().unwrap_or_default();
    let redemption = paid(&["redemption"]);
    let mut answer = json!({
        "metrics": {
            "unredeemed_capital_usd": results.number("/members_capital") - redemption.iter().sum::<f64>(),
            "unpaid_notes_usd": own_debt["unpaid_at_end"],
            "rent_usd": own_debt["level_payment"],
            "buyout_price_usd": results.0["flip"]["buyout_price"],
            "investor_irr": irr(results.party("investor")),
        },
        "annual": {
            "share_interest_usd": paid(&["share_interest"]),
            "share_redemption_usd": redemption,
            "surplus_usd": paid(&["donation", "dividend", "patronage"]),
            "note_payment_usd": plus(&results.rows("Members", &["interest"]), &results.rows("Members", &["principal"])),
            "platform_fee_usd": results.flows("platform"),
        },
    });
    for role in ["members", "sponsor", "investor", "lessor"] {
        answer["annual"][format!("{role}_usd")] = results.flows(role).into();
    }
    for (index, year) in items(&results.0["flip"]["stage_end_years"]).enumerate() {
        answer["metrics"][format!("stage_{}_end_year", index + 1)] = year.clone();
    }
    for member in items(&results.0["members"]) {
        let name = member["name"].as_str().unwrap_or_default();
        answer["annual"][format!("member:{name}")] = member["returns"]["by_year"].clone();
        answer["metrics"][format!("member_irr:{name}")] = irr(member);
    }
    Ok(answer)
}
