//! The plant, costs and income that finance and member cases share.

use crate::{Draft, Inputs};
use model::StructureKind;

pub(crate) fn draft(structure: StructureKind, inputs: Inputs) -> Draft {
    let mut draft = Draft::blank(structure);
    draft
        .at("settings")
        .set("years", inputs.number("analysis_years"))
        .set("inflation", inputs.number("inflation_rate"))
        .set("discount_rate", inputs.number("real_discount_rate"))
        .at("plant")
        .open("known_output", "")
        .set("capacity_kw", inputs.number("capacity_kw"))
        .set("first_year_kwh", inputs.number("first_year_energy_kwh"))
        .set("degradation", inputs.number("degradation_rate"));
    for (year, factor) in inputs.entries("energy_factor_by_year") {
        draft.at("plant").add("unusual_years").type_in("year", year).set("output", factor);
    }
    capital(draft.at("costs"), "Installed cost", inputs.number("installed_cost_usd"));
    costs(inputs, &mut draft);
    income(inputs, &mut draft);
    draft
}

/// Adds a line to the capital costs at the draft's place.
pub(crate) fn capital<'a>(draft: &'a mut Draft, name: &str, amount: f64) -> &'a mut Draft {
    draft.add("capital").type_in("name", name).set("cost.amount.amount", amount)
}

fn running<'a>(draft: &'a mut Draft, name: &str, charge: &str) -> &'a mut Draft {
    draft.at("costs").add("running").type_in("name", name).open("charge", charge)
}

fn costs(inputs: Inputs, draft: &mut Draft) {
    let given = |key: &str| inputs.part(key).map(|_| inputs.number(key));
    for (key, charge) in [
        ("om_usd_per_year", "per_year"),
        ("om_usd_per_kw_year", "per_kw"),
        ("om_usd_per_mwh", "per_mwh"),
    ] {
        if let Some(amount) = given(key) {
            let extra = inputs.number("om_escalation_above_inflation");
            running(draft, "Upkeep", charge)
                .set("amount", amount)
                .set("growth.inflation.plus", extra);
        }
    }
    if let Some(rate) = given("insurance_rate") {
        running(draft, "Insurance", "share_of_cost").set("rate", rate);
    }
    if let Some(tax) = inputs.part("property_tax") {
        running(draft, "Property tax", "property_tax")
            .set("rate", tax.number("rate"))
            .set("assessed", tax.number("assessed_fraction"))
            .set("decline", tax.number("annual_decline"));
    }
    if let Some(amount) = given("programme_usd_per_year") {
        let extra = inputs.number("programme_escalation_above_inflation");
        running(draft, "Programme", "per_year")
            .set("amount", amount)
            .set("growth.inflation.plus", extra);
    }
    if let Some(reserves) =
        inputs.part("reserves").filter(|reserves| reserves.number("equipment_usd_per_kw") > 0.0)
    {
        draft
            .at("costs")
            .add("replacements")
            .set("every_years", reserves.number("equipment_interval_years"))
            .switch("in_last_year", true)
            .open("cost", "per_kw")
            .set("amount", reserves.number("equipment_usd_per_kw"));
    }
    draft.at("costs").set("salvage", inputs.number("salvage_fraction"));
}

fn income(inputs: Inputs, draft: &mut Draft) {
    let (name, earning, price, extra) = if inputs.part("retail_price_usd_per_kwh").is_some() {
        (
            "Saved on bills",
            "bill_savings",
            "retail_price_usd_per_kwh",
            Some("retail_escalation_above_inflation"),
        )
    } else if inputs.part("subscribers").is_some() {
        (
            "Unsubscribed power",
            "sale",
            "unsubscribed_usd_per_kwh",
            Some("unsubscribed_escalation_above_inflation"),
        )
    } else {
        ("Power sold", "sale", "ppa_price_usd_per_kwh", None)
    };
    draft
        .at("income")
        .add("lines")
        .type_in("name", name)
        .open("earning", earning)
        .set("price", inputs.number(price));
    match extra {
        Some(extra) => draft.open("growth", "inflation").set("plus", inputs.number(extra)),
        None => draft.open("growth", "fixed").set("rate", inputs.number("ppa_escalation_rate")),
    };
    if let Some(incentive) = inputs.part("production_incentive") {
        draft
            .at("income")
            .add("lines")
            .type_in("name", "Production incentive")
            .set("timing.last_year", incentive.number("years"))
            .open("earning", "production_incentive")
            .set("price", incentive.number("usd_per_kwh"))
            .set("growth.fixed.rate", incentive.number("escalation_rate"));
    }
    for (index, class) in inputs.list("subscribers").enumerate() {
        draft
            .at("income")
            .add("subscribers")
            .type_in("name", &format!("Class {}", index + 1))
            .set("share", class.number("share"))
            .set("share_growth", class.number("share_growth_rate"))
            .switch("discount", false)
            .set("price", class.number("price_usd_per_kwh"))
            .set("bill_credit", class.number("credit_usd_per_kwh"))
            .set("fee", class.number("fee_usd_per_year"))
            .set("upfront", class.number("upfront_usd"))
            .switch("upfront_taxable", false);
        for what in ["price", "credit", "fee"] {
            draft.set(
                &format!("{what}_growth.inflation.plus"),
                class.number(&format!("{what}_escalation_above_inflation")),
            );
        }
    }
}
