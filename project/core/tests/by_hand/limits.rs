//! The most that a co-op can pay in its first year, which brings in 20,000 and wears out 10,000.

use crate::plant::*;
use serde_json::json;
use simulation::{PayoutLimits, YearEnd};

fn limits(plan: &Plan) -> PayoutLimits {
    YearEnd::new(&plan.0, 0, &simulation::energy(&plan.0), 1).unwrap().limits.unwrap()
}

#[test]
fn profit_allows_less_than_cash() {
    let found = limits(&coop(json!({"profit_limit": true})));
    assert_eq!(
        [found.profit, found.cash, found.most, found.declared].map(|bound| bound.rate),
        [0.1, 0.2, 0.1, 0.05]
    );
    assert_eq!(
        (found.profit.amount.as_f64(), found.lenders, found.coming_years),
        (10_000.0, None, None)
    );
    let on_cash_alone =
        limits(&coop(json!({"shares.redemption": true, "shares.redemption.first_year": 2})));
    assert_eq!(
        (on_cash_alone.profit.rate, on_cash_alone.profit_binds, on_cash_alone.most.rate),
        (0.1, false, 0.2)
    );
}

#[test]
fn repaying_capital_on_time_allows_less_again() {
    let schedule = json!({"shares.redemption": true, "shares.redemption.first_year": 1, "shares.redemption.last_year": 8});
    // 12,500 is due back, which leaves 7,500.
    assert_eq!(limits(&coop(schedule)).coming_years.map(|bound| bound.rate), Some(0.075));
}

#[test]
fn a_lenders_covenant_can_allow_nothing() {
    let poor_year = json!({"": "+", ".0.income": 6000, ".0.costs": 0});
    let plan = coop(json!({}))
        .with("loans", free_loan(50_000))
        .with("reserves.", json!({"lock_up_cover": 1.5}))
        .with("/actual_years", poor_year);
    let found = limits(&plan);
    // The bank's 5,000 leaves 1,000 for 50,000 of shares, but covers it only 1.2 times.
    assert_eq!(
        [found.cash, found.lenders.unwrap(), found.most].map(|bound| bound.rate),
        [0.02, 0.0, 0.0]
    );
}

#[test]
fn the_most_can_be_paid_in_full_after_tax_and_a_step_more_cannot() {
    let taxed = coop(json!({"profit_limit": true, "tax": "company", "interest_deductible": true}))
        .with("/actual_years", json!({"": "+"}));
    let most = limits(&taxed).most.rate;
    let is_short = |rate: f64| {
        let declared = json!({"declared_rate": (rate * 1e4).round() / 1e4});
        says(&taxed.clone().with("/actual_years.0.", declared).run(), "too low to pay")
    };
    assert_eq!([most, most + 0.0001].map(is_short), [false, true]);
}
