//! Tax relief goes to whoever really bears the loss.

use crate::plant::*;
use serde_json::json;
use simulation::Role;

fn over_ten_years(plan: Plan) -> Plan {
    let schedule = json!({"": "straight_line", ".straight_line.years": 10});
    plan.with("depreciation.classes.0.schedule", schedule)
        .with("depreciation.classes.0.", json!({"federal_bonus": 0}))
}

#[test]
fn a_buy_back_ends_the_lessors_deductions_and_starts_the_buyers() {
    let terms = json!({
        "margin": 0, "deposit_months": 0, "buy_back": true, "buy_back.year": 2, "buy_back.price": 0.5,
        "lessor_tax.company.federal_rate": 0.2, "lessee_tax.company.federal_rate": 0.2,
    });
    let outcome =
        over_ten_years(plant("sale_leaseback")).with("structure.sale_leaseback.", terms).run();
    // Year 2: rent of 20,000 and the price of 50,000, less the 90,000 not yet deducted, saves 4,000.
    assert_eq!(after_tax(&outcome, Role::Lessor)[1..4], [18_000.0, 74_000.0, 0.0]);
    // The buyer deducts a tenth of 50,000 a year: 20% of 15,000 is 3,000.
    assert_eq!(after_tax(&outcome, Role::Sponsor)[3], 17_000.0);
}

#[test]
fn notes_that_are_never_repaid_give_the_sponsor_no_deduction() {
    let terms = json!({
        "notes.coupon": 0, "notes.term_years": 10, "notes.raise_fee": 0, "notes.holder_fee": 0,
        "sponsor_tax.company.federal_rate": 0.2,
    });
    let outcome = over_ten_years(plant("crowdfunding"))
        .with("structure.crowdfunding.", terms)
        .with("/income.lines.0.earning.sale.", json!({"price": 0.01}))
        .run();
    // Members get 10,000 of their 50,000. The sponsor loses its own 50,000, and saves 20% of that.
    assert_eq!(after_tax(&outcome, Role::Sponsor)[1..].iter().sum::<f64>(), 10_000.0);
}

#[test]
fn a_co_op_pays_tax_on_its_development_fee() {
    // The investor has every tax item, so the fee is the co-op's only income.
    let plan = plant("flip")
        .with("structure.flip.stages.0.", json!({"investor_tax": 1}))
        .with("", json!({"through_coop": true, "overrides.development_fee": 0.05}))
        .with("through_coop.terms.tax.company.", json!({"federal_rate": 0.2}));
    let tables = plan.run().tables(simulation::MoneyBasis::Nominal);
    let accounts = tables.iter().rfind(|table| table.key == "income_statement").unwrap();
    assert_eq!(row(accounts, "tax")[1], -1000.0);
}

#[test]
fn a_buyer_deducts_what_it_paid_and_no_more() {
    let members_get = |price: u32| {
        let terms = json!({
            "tax.company.federal_rate": 0.2, "handover": true, "handover.year": 2, "handover.price": "fixed", "handover.price.fixed.amount": price,
            "handover.buyer_tax": "company", "handover.buyer_tax.company.federal_rate": 0.2,
        });
        after_tax(
            &over_ten_years(plant("third_party_ppa")).with("structure.sole_owner.", terms).run(),
            Role::Members,
        )[3]
    };
    // Of 20,000 a year, they deduct nothing, or an eighth of 120,000.
    assert_eq!([0, 120_000].map(members_get), [16_000.0, 19_000.0]);
}
