//! A plant that makes 10 kW from 10:00 to 14:00, which is 14,600 kWh a year. Power costs 0.20.

use super::{plant, run};
use import::Upload;
use model::StructureKind;
use reference_tests::Draft;

pub(crate) fn daily(kw: impl Fn(usize) -> f64) -> Upload {
    let text: String = (0..8760).map(|hour| format!("{}\n", kw(hour % 24))).collect();
    Upload::File(String::new(), text.into_bytes().into())
}

/// It costs 10,000, lasts two years, and sells what is left at 0.05.
pub(crate) fn midday_plant(structure: StructureKind) -> Draft {
    let mut draft = plant(structure, 10_000.0, 2);
    draft
        .at("plant.known_output")
        .upload("hourly", daily(|hour| if (10..14).contains(&hour) { 10.0 } else { 0.0 }));
    draft
        .at("income")
        .add("lines")
        .type_in("name", "Grid")
        .open("earning", "sale")
        .set("price", 0.05)
        .set("growth.fixed.rate", 0.0);
    draft
}

/// A steady 4 kW: it takes 5,840 kWh at 0.15, and 8,760 are left over.
pub(crate) fn with_host() -> Draft {
    let mut draft = midday_plant(StructureKind::SoleOwner);
    draft
        .at("")
        .open("bills.host", "")
        .upload("load", daily(|_| 4.0))
        .set("tariff.periods.0.price", 0.2)
        .set("tariff.periods.0.export_price", 0.03);
    draft
        .at("income.lines.1.earning.host_power")
        .set("price", 0.15)
        .set("growth.fixed.rate", 0.0)
        .at("bills.host");
    draft
}

pub(crate) fn sales(draft: &Draft, line: &str) -> Vec<f64> {
    run(draft).rows("cash", &[line])
}

/// Ann uses a steady 2 kW and Bo 18. They hold equal shares and equal keys, and pay 0.10.
pub(crate) fn shared(rule: &str) -> Draft {
    let mut draft = midday_plant(StructureKind::Cooperative);
    draft.at_terms().switch("shares.redemption", false);
    draft
        .at("")
        .open("bills.sharing", "")
        .choose("rule", rule)
        .set("tariff.periods.0.price", 0.2)
        .add("groups");
    for (index, (name, kw)) in [("Ann", 2.0), ("Bo", 18.0)].into_iter().enumerate() {
        draft
            .at(&format!("bills.sharing.groups.{index}"))
            .type_in("name", name)
            .set("count", 1.0)
            .set("key", 0.5)
            .upload("load", daily(|_| kw));
        draft.at("").add("members").type_in("name", name).set("amount", 5000.0);
    }
    draft
        .at("income.lines.1.earning.shared_power")
        .set("price", 0.1)
        .set("growth.fixed.rate", 0.0)
        .at("bills.sharing");
    draft
}
