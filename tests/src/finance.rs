//! Cases from NREL's System Advisor Model. docs/validation.md lists the quirks handled here.

use crate::members::irr;
use crate::results::{items, minus, plus};
use crate::{Draft, Inputs, Results, operations};
use anyhow::{Result, bail, ensure};
use model::{Project, StructureKind};
use serde_json::{Value, json};

/// SAM flips once the investor is this close to its target.
const FLIP_TOLERANCE: f64 = 0.00001;
/// SAM uses the IRS's rounded table for this one life.
const STRAIGHT_LINE_15: &str =
    "3.33 6.67 6.67 6.67 6.67 6.67 6.67 6.66 6.67 6.66 6.67 6.66 6.67 6.66 6.67 3.33";

pub(crate) fn project(structure: &str, inputs: Inputs) -> Result<Project> {
    let kind = match structure {
        "single_owner" | "community_solar" | "host_owned" => StructureKind::SoleOwner,
        "all_equity_flip" | "leveraged_flip" => StructureKind::Flip,
        "sale_leaseback" => StructureKind::SaleLeaseback,
        other => bail!("unknown structure {other}"),
    };
    ensure!(
        inputs.part("ptc").is_none() || inputs.number("itc_rate") == 0.0,
        "a plant claims one credit or the other"
    );
    let mut draft = operations::draft(kind, inputs);
    let taxpayers = match kind {
        StructureKind::Flip => flip(inputs, &mut draft),
        StructureKind::SaleLeaseback => leaseback(inputs, &mut draft),
        _ => {
            let host = structure == "host_owned";
            draft.at_terms().choose("owner", if host { "host" } else { "company" });
            draft.at("settings").switch("cost_includes_tax_on_sales", !host);
            &["tax"]
        }
    };
    for taxpayer in taxpayers {
        draft
            .at_terms()
            .open(taxpayer, "company")
            .set("federal_rate", inputs.number("federal_tax_rate"))
            .set("state_rate", inputs.number("state_tax_rate"));
    }
    closing(inputs, &mut draft);
    depreciation(inputs, &mut draft);
    credit(inputs, &mut draft);
    if let Some(debt) = inputs.part("debt") {
        loan(structure, inputs, debt, &mut draft)?;
    }
    if inputs.part("solve_price_for_year").is_some() {
        draft
            .at("options.0")
            .open("solve_price", "")
            .set("target_irr", inputs.number("target_irr"))
            .set("by_year", inputs.number("solve_price_for_year"));
    }
    draft.project()
}

/// SAM's developer is the local partner, which here is the members.
fn flip(inputs: Inputs, draft: &mut Draft) -> &'static [&'static str] {
    let shares = Inputs(&inputs.0["investor_shares"]);
    draft
        .at_terms()
        .set("stages.0.investor_cash", shares.number("cash_before_flip"))
        .set("stages.0.investor_tax", shares.number("tax_before_flip"))
        .set("stages.0.until.irr.rate", inputs.number("target_irr") - FLIP_TOLERANCE)
        .set("last_stage.investor_cash", shares.number("cash_after_flip"))
        .set("last_stage.investor_tax", shares.number("tax_after_flip"))
        .set("members_first_years", inputs.number("developer_recovery_years"))
        .open("members_put_in", "share_of_equity")
        .set("share", 1.0 - shares.number("equity"));
    &["investor_tax", "members_tax"]
}

fn leaseback(inputs: Inputs, draft: &mut Draft) -> &'static [&'static str] {
    let lease = Inputs(&inputs.0["lease"]);
    draft
        .at_terms()
        .set("margin", lease.number("lessee_margin_usd_per_kw_year"))
        .set("deposit_months", lease.number("reserve_months"))
        .open("margin_growth", "fixed")
        .set("rate", lease.number("margin_escalation_rate"));
    &["lessor_tax", "lessee_tax"]
}

fn closing(inputs: Inputs, draft: &mut Draft) {
    for (key, name, depreciable) in [
        ("construction_financing_usd", "Construction financing", true),
        ("other_financing_usd", "Other financing", true),
        ("equity_closing_usd", "Equity closing", true),
        ("programme_setup_usd", "Programme set-up", false),
    ] {
        if inputs.part(key).is_some() {
            operations::capital(draft.at("options.0.overrides"), name, inputs.number(key))
                .switch("depreciable", depreciable);
        }
    }
    let reserves = Inputs(&inputs.0["reserves"]);
    draft
        .at("options.0")
        .set("overrides.development_fee", inputs.number("development_fee_fraction"))
        .choose("reserves.shortfall", "owners_pay_in")
        .set("reserves.working_capital_months", reserves.number("working_capital_months"))
        .set("reserves.interest", reserves.number("interest_rate"));
    if let Some(grant) = inputs.part("grant") {
        draft
            .add("grants")
            .set("amount", grant.number("amount_usd"))
            .switch("taxable", grant.flag("taxable"))
            .switch("reduces_basis", grant.flag("reduces_basis"));
    }
}

fn depreciation(inputs: Inputs, draft: &mut Draft) {
    draft.at("options.0.depreciation").clear("classes");
    for (class, share) in inputs.entries("depreciation_shares") {
        draft
            .at("options.0.depreciation")
            .add("classes")
            .set("share", share)
            .set("federal_bonus", 0.0)
            .switch("earns_credit", class == "macrs_5");
        if class == "macrs_5" {
            draft
                .set("federal_bonus", inputs.number("federal_bonus_fraction"))
                .set("state_bonus", inputs.number("state_bonus_fraction"));
        }
        match class.strip_prefix("straight_line_") {
            Some("15") => draft.open("schedule", "table").type_in("shares", STRAIGHT_LINE_15),
            Some(years) => draft
                .open("schedule", "straight_line")
                .type_in("years", years)
                .switch("half_year", true),
            None => draft.choose("schedule", class),
        };
    }
}

fn credit(inputs: Inputs, draft: &mut Draft) {
    if let Some(ptc) = inputs.part("ptc") {
        draft
            .at("options.0")
            .open("credit", "")
            .switch("deadlines", false)
            .open("kind", "production");
        draft.set("price", ptc.number("usd_per_kwh")).set("years", ptc.number("years"));
        draft.open("growth", "fixed").set("rate", ptc.number("escalation_rate"));
    } else if inputs.part("itc_rate").is_some() {
        draft
            .at("options.0")
            .open("credit", "")
            .switch("deadlines", false)
            .open("kind", "investment");
        draft.set("rate", inputs.number("itc_rate")).set("recapture_years", 0.0);
    }
}

fn loan(structure: &str, inputs: Inputs, debt: Inputs, draft: &mut Draft) -> Result<()> {
    let unborrowed = draft.clone();
    draft
        .at("options.0")
        .add("loans")
        .switch("share_of_cost", false)
        .choose("repayment", debt.text("repayment").trim_end_matches("_payment"));
    for key in ["interest_rate", "term_years", "interest_only_years", "fee_rate", "reserve_months"]
    {
        draft.set(key, debt.number(key));
    }
    draft.switch("fees_deductible", false).set("closing_cost", debt.number("closing_cost_usd"));
    if debt.text("repayment") == "sculpted" {
        draft.set("repayment.sculpted.cover", debt.number("dscr"));
        return Ok(());
    }
    let fraction = debt.number("fraction");
    let in_flip = structure == "leveraged_flip";
    draft.set("share_of_cost", fraction);
    if debt.number("fee_rate") == 0.0 && !in_flip {
        return Ok(());
    }
    // SAM's loan is not quite that share of the cost, so its amount is passed instead.
    let mut cost = Results::of(&unborrowed.project()?)?.number("/net_capital_cost")
        + debt.number("closing_cost_usd");
    let service_per_unit = if in_flip {
        cost -= inputs.number("installed_cost_usd") * inputs.number("development_fee_fraction")
            + inputs.number("equity_closing_usd");
        debt.number("interest_rate")
    } else {
        let trial = Results::of(&draft.project()?)?;
        trial.rows("debt", &["interest", "principal"])[1] / trial.number("/loans/0/amount")
    };
    let share = fraction * (1.0 + fraction * debt.number("fee_rate"));
    let amount =
        share * cost / (1.0 - share * service_per_unit * debt.number("reserve_months") / 12.0);
    draft.switch("share_of_cost", false).set("amount", (amount * 100.0).round() / 100.0);
    Ok(())
}

pub(crate) fn answer(structure: &str, inputs: Inputs, project: &Project) -> Result<Value> {
    let results = Results::of(project)?;
    let option = &results.0;
    let tax_table = if structure == "sale_leaseback" { "Lessor" } else { "party" };
    let credits = results.rows("tax", &["credits_earned"]);
    let mut answer = json!({
        "metrics": {
            "lcoe_nominal_usd_per_kwh": option["cost_per_kwh"],
            "lcoe_real_usd_per_kwh": option["real_cost_per_kwh"],
            "net_capital_cost_usd": option["net_capital_cost"],
            "equity_usd": -results.number("/owners/before_tax_by_year/0"),
            "debt_usd": option["loans"][0]["amount"],
            "min_dscr": option["min_debt_cover"],
            "ppa_price_usd_per_kwh": option["solved_price"],
            "flip_year": option["flip"]["stage_end_years"][0],
            "investor_irr_at_flip": option["flip"]["investor_irr_at_flip"],
        },
        "annual": {
            "energy_kwh": results.rows("cash", &["energy_kwh"]),
            "revenue_usd": plus(&results.rows("cash", &["sales", "salvage"]), &results.rows("Lessor", &["salvage"])),
            "operating_cost_usd": minus(results.rows("cash", &["operating_cost"])),
            "production_incentive_usd": results.rows("cash", &["incentive"]),
            "reserve_balance_usd": results.rows("cash", &["reserve_balance"]),
            "reserve_interest_usd": results.rows("cash", &["reserve_interest"]),
            "developer_recovery_usd": minus(results.rows("cash", &["capital_return"])),
            "debt_interest_usd": results.rows("debt", &["interest"]),
            "debt_principal_usd": results.rows("debt", &["principal"]),
            "debt_balance_usd": results.rows("debt", &["balance"]),
            "state_depreciation_usd": results.rows("tax", &["state_depreciation"]),
            "federal_depreciation_usd": results.rows("tax", &["federal_depreciation"]),
            "state_tax_benefit_usd": results.rows(tax_table, &["state_tax"]),
            "federal_tax_benefit_usd": results.rows(tax_table, &["federal_tax"]),
        },
    });
    answer["annual"][if inputs.part("ptc").is_some() { "ptc_usd" } else { "itc_usd" }] =
        credits.into();
    let holders = [
        ("investor", "investor"),
        ("developer", "members"),
        ("lessor", "lessor"),
        ("lessee", "sponsor"),
    ];
    for (name, holder) in holders
        .map(|(name, role)| (name, results.party(role)))
        .into_iter()
        .chain([("project", &option["owners"])])
    {
        answer["metrics"][format!("{name}_irr")] = irr(holder);
        answer["metrics"][format!("{name}_npv_usd")] = holder["returns"]["npv"].clone();
        answer["annual"][format!("{name}_pre_tax_usd")] = holder["before_tax_by_year"].clone();
        answer["annual"][format!("{name}_after_tax_usd")] = holder["returns"]["by_year"].clone();
    }
    for (index, class) in
        items(&option["parties"]).filter(|party| party["role"] == "subscribers").enumerate()
    {
        let name = class["name"].as_str().unwrap_or_default();
        let prefix = format!("subscriber_{}", index + 1);
        answer["metrics"][format!("{prefix}_npv_usd")] = class["returns"]["npv"].clone();
        answer["annual"][format!("{prefix}_share")] = results.rows("subscribers", &[name]).into();
        answer["annual"][format!("{prefix}_payment_usd")] =
            minus(results.rows(name, &["sales", "prepayment"])).into();
        answer["annual"][format!("{prefix}_credit_usd")] =
            results.rows(name, &["bill_credit"]).into();
    }
    match structure {
        "sale_leaseback" => leaseback_rows(inputs, &results, &mut answer),
        "host_owned" => {
            let debt_free = Draft::from(project.clone()).clear("options.0.loans").project()?;
            answer["metrics"]["payback_years"] =
                Results::of(&debt_free)?.0["owners"]["returns"]["payback_years"].take();
        }
        _ => {}
    }
    Ok(answer)
}

fn leaseback_rows(inputs: Inputs, results: &Results, answer: &mut Value) {
    let years = inputs.number("analysis_years") as usize;
    let rent = results.rows("Lessor", &["rent"]);
    let released = results.rows("cash", &["working_capital"])[years - 1];
    let mut margin = results.rows("Lessee", &["distribution"]);
    margin[years] -= released;
    let deposit = -results.rows("Lessee", &["deposit"])[0];
    answer["metrics"]["sale_price_usd"] =
        (-results.rows("cash", &["construction", "development_fee"])[0]).into();
    answer["metrics"]["first_lease_payment_usd"] = rent[1].into();
    answer["annual"]["lease_payment_usd"] = rent.into();
    answer["annual"]["lease_reserve_usd"] =
        (0..=years).map(|year| if year < years { deposit } else { 0.0 }).collect();
    answer["annual"]["operating_cost_usd"] =
        plus(&minus(results.rows("cash", &["operating_cost"])), &margin).into();

    // SAM counts the lessee's working capital, released at the end, as if the lessor got it.
    let growth =
        (1.0 + inputs.number("real_discount_rate")) * (1.0 + inputs.number("inflation_rate"));
    let kept = 1.0 - released / growth.powi(years as i32) / results.number("/present_cost");
    answer["metrics"]["lcoe_nominal_usd_per_kwh"] = (results.number("/cost_per_kwh") * kept).into();
    answer["metrics"]["lcoe_real_usd_per_kwh"] =
        (results.number("/real_cost_per_kwh") * kept).into();
}
