//! Cases with several sites, offers and loans on a society's own financial years.

use crate::results::minus;
use crate::{Draft, Inputs, Results};
use anyhow::Result;
use jiff::civil::Date;
use model::{Edit, Project, StructureKind};
use serde_json::{Value, json};

const TERMS: &str = "options.0.structure.cooperative";

/// The calendar year that the financial year of a day ends in.
fn year_of(day: &str, inputs: Inputs) -> Result<i16> {
    Ok(day.parse::<Date>()?.year() + i16::from(&day[5..] > inputs.text("year_end")))
}

pub(crate) fn project(inputs: Inputs) -> Result<Project> {
    let start = inputs.text("start");
    let year_end = |year: f64| format!("{year}-{}", inputs.text("year_end"));
    let mut draft = Draft::blank(StructureKind::Cooperative);
    draft
        .at("settings")
        .type_in("construction_start", start)
        .type_in("year_end", &year_end(inputs.number("last_year")))
        .type_in("last_day", &year_end(inputs.number("last_year")));
    draft
        .at("")
        .add("overheads")
        .set("amount", inputs.number("overhead"))
        .choose("growth", "fixed");
    draft
        .at("options.0.reserves")
        .switch("one_pot", true)
        .set("shortfall.funding_gap.interest", 0.0);
    draft
        .at(TERMS)
        .open("profit_limit", "")
        .switch("interest_too", inputs.text("interest_limit") == "profit")
        .set("paid_out", inputs.number("fund_share"))
        .set("deposit_rate", 0.0);

    // A copy of the blank first site is blank too.
    for _ in inputs.list("sites").skip(1) {
        draft.at("").edit("more_sites", Edit::Copy(0));
    }
    for (index, terms) in inputs.list("sites").enumerate() {
        let prefix =
            index.checked_sub(1).map_or(String::new(), |other| format!("more_sites.{other}"));
        site(terms, start, &prefix, &mut draft);
    }
    for (index, terms) in inputs.list("offers").enumerate() {
        offer(terms, inputs, index == 0, &mut draft)?;
    }
    opening(inputs, &mut draft);
    draft.at("options.0").clear("loans");
    for loan in inputs.list("loans") {
        draft
            .at("options.0")
            .add("loans")
            .switch("share_of_cost", false)
            .set("amount", loan.number("amount"))
            .set("interest_rate", loan.number("rate"))
            .set("term_years", loan.number("years"));
        if !loan.flag("already_drawn") {
            draft.type_in("raised_on", loan.text("date"));
        }
        if loan.part("cleared_in").is_some() {
            draft.add("early_repayments").type_in("date", &year_end(loan.number("cleared_in")));
        }
    }
    draft.project()
}

fn site(site: Inputs, start: &str, prefix: &str, draft: &mut Draft) {
    let at = |path: &str| format!("{prefix}.{path}");
    draft
        .at(&at("site_terms"))
        .type_in("name", site.text("name"))
        .type_in("in_service", site.text("in_service"))
        .set("years", site.number("years"));
    if site.text("paid_on") < start {
        draft.open("stage", "running").switch("figures_are_current", false);
    } else {
        draft.type_in("paid_on", site.text("paid_on"));
    }
    draft
        .at(&at("plant"))
        .open("known_output", "")
        .set("first_year_kwh", site.number("first_year_kwh"))
        .set("degradation", site.number("degradation"));
    draft.at(&at("costs")).add("capital").set("cost.amount.amount", site.number("cost"));
    draft
        .at(&at("costs"))
        .add("running")
        .set("charge.per_year.amount", site.number("running_cost"))
        .open("charge.per_year.growth", "fixed")
        .set("rate", site.number("cost_growth"));
    draft
        .at(&at("income"))
        .add("lines")
        .open("earning", "sale")
        .set("price", site.number("price"))
        .set("growth.fixed.rate", site.number("price_growth"));
}

fn offer(offer: Inputs, inputs: Inputs, is_first: bool, draft: &mut Draft) -> Result<()> {
    let class = if is_first {
        draft.at(&format!("{TERMS}.shares"))
    } else {
        draft.at(TERMS).add("more_classes")
    };
    let first_year = year_of(offer.text("date").max(inputs.text("start")), inputs)?;
    let repaid_in = |year: i16| offer.0["repay"][year.to_string()].as_f64().unwrap_or_default();
    let percents = (first_year..inputs.number("last_year") as i16)
        .map(|year| format!("{:.12}", 100.0 * repaid_in(year) / offer.number("amount")));
    class
        .type_in("name", offer.text("name"))
        .type_in("raised_on", offer.text("date"))
        .choose("members_put_in", "amount")
        .set("members_put_in.amount.amount", offer.number("amount"))
        .set("interest", offer.number("interest"))
        .set("redemption.first_year", 1.0)
        .type_in("redemption.yearly_shares", &percents.collect::<Vec<_>>().join("; "));
    Ok(())
}

fn opening(inputs: Inputs, draft: &mut Draft) {
    let start = inputs.text("start");
    if inputs.number("opening_cash") == 0.0
        && inputs.list("sites").all(|site| site.text("paid_on") >= start)
    {
        return;
    }
    let shares = inputs.list("offers").filter(|offer| offer.text("date") < start);
    let loans = inputs.list("loans").filter(|loan| loan.flag("already_drawn"));
    draft
        .at("")
        .open("opening", "")
        .set("cash", inputs.number("opening_cash"))
        .set("shares", shares.map(|offer| offer.number("amount")).sum())
        .set("loans", loans.map(|loan| loan.number("amount")).sum());
}

pub(crate) fn answer(inputs: Inputs, project: &Project) -> Result<Value> {
    let results = Results::of(project)?;
    let from_year_1 = |row: Vec<f64>| row[1..].to_vec();
    let row = |table, key| from_year_1(results.rows(table, &[key]));
    let mut annual = json!({
        "income": row("income_statement", "revenue"),
        "running_costs": minus(row("income_statement", "running_costs")),
        "depreciation": minus(row("income_statement", "depreciation")),
        "loan_interest": row("debt", "interest"),
        "loan_principal": row("debt", "principal"),
        "fund": from_year_1(results.flows("community_fund")),
        "closing_cash": row("balance_sheet", "cash"),
        "retained_profit": row("balance_sheet", "retained"),
    });
    for name in inputs.list("offers").map(|offer| offer.text("name")) {
        annual[format!("interest:{name}")] = row(name, "share_interest").into();
        annual[format!("repaid:{name}")] = row(name, "redemption").into();
    }
    Ok(json!({ "metrics": { "years": row("balance_sheet", "cash").len() }, "annual": annual }))
}
