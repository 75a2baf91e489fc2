//! Actual totals, and the parties whose payments are inside them.

use crate::plant::*;
use serde_json::{Value, json};
use simulation::{Outcome, Role};

/// The town buys half of the power at 0.20 in place of 0.30, and the landowner has 10% of income.
fn with_actual(year: Value) -> Outcome {
    let town = json!({"share": 0.5, "buyer": "town", "buyer.town.usual_price": 0.3});
    let grid = json!({"": "+", ".1.earning": "sale", ".1.earning.sale.share": 0.5, ".1.earning.sale.price": 0.2, ".1.earning.sale.growth.fixed.rate": 0});
    let rent = json!({"": "+", ".0.charge": "share_of_income", ".0.charge.share_of_income.share": 0.1, ".0.paid_to": "landowner"});
    plant("sole_owner")
        .with("/income.lines.0.earning.sale.", town)
        .with("/income.lines", grid)
        .with("/costs.running", rent)
        .with("/actual_years", json!({"": "+"}))
        .with("/actual_years.0.", year)
        .run()
}

fn year_1(outcome: &Outcome) -> [f64; 3] {
    [Role::Town, Role::Landowner, Role::Members].map(|role| cash(outcome, role)[1])
}

#[test]
fn with_the_output_known_the_town_pays_by_its_terms_and_the_grid_takes_the_difference() {
    // 40,000 kWh save the town 0.10 each. The rent is 10% of 15,000, within the costs of 4,000.
    let outcome = with_actual(json!({"kwh": 80_000, "income": 15_000, "costs": 4000}));
    assert_eq!(year_1(&outcome), [4000.0, 1500.0, 11_000.0]);
}

#[test]
fn with_no_output_entered_every_buyer_follows_the_income() {
    // Three quarters of the forecast income is three quarters of the town's usual 5,000.
    assert_eq!(
        year_1(&with_actual(json!({"income": 15_000, "costs": 4000}))),
        [3750.0, 1500.0, 11_000.0]
    );
}

#[test]
fn a_total_that_is_less_than_the_terms_stands_and_is_reported() {
    let outcome = with_actual(json!({"kwh": 100_000, "income": 20_000, "costs": 500}));
    assert_eq!(year_1(&outcome), [5000.0, 500.0, 19_500.0]);
    assert!(says(&outcome, "running costs of 500.00 are less than the 2000.00"));
}

#[test]
fn a_buyout_price_does_not_know_the_years_after_it() {
    let sale = json!({"": true, ".year": 8, ".price.present_value.discount_rate": 0});
    let outcome = plant("third_party_ppa")
        .with("structure.sole_owner.handover", sale)
        .with("/actual_years", json!({"": "+", ".0.year": 9, ".0.income": 0, ".0.costs": 0}))
        .run();
    assert_eq!(cash(&outcome, Role::Members)[8..], [-40_000.0, 0.0, 20_000.0]);
}

#[test]
fn parts_are_not_bought_on_the_last_day_unless_that_is_chosen() {
    let inverters =
        json!({"": "+", ".0.cost.amount.amount": 1000, ".0.every_years": 5, ".0.save_up": false});
    let plan = plant("sole_owner").with("/costs.replacements", inverters);
    assert_eq!(table_row(&plan.run(), "cash", "replacement"), years(&[(5, 0), (1, -1000), (5, 0)]));
    let as_in_sam = plan.with("/costs.replacements.0.", json!({"in_last_year": true}));
    assert_eq!(table_row(&as_in_sam.run(), "cash", "replacement")[10], -1000.0);
}
