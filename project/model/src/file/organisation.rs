//! What belongs to the organisation and to no site: its overheads, and the balance sheet that it starts from.

use super::tax::Schedule;
use super::timing::Growth;
use crate::input::*;
use messages::text;

inputs! {
    struct Overhead(cx) {
        name: String = text!("organisation-accounts-and-admin").into() => spec("input-overhead-name");
        amount: CashPerYear = n(1500.0) => spec("input-overhead-amount").planning();
        growth: Growth = Growth::with_inflation() => spec("input-overhead-growth");
    }

    /// On the day before the plan starts.
    struct Opening(cx) {
        plant: Option<Cash> = None => spec("input-opening-plant");
        cash: Cash = n(0.0) => spec("input-opening-cash");
        owed_to_us: Cash = n(0.0) => spec("input-opening-owed-to-us");
        loans: Cash = n(0.0) => spec("input-opening-loans");
        owed_by_us: Cash = n(0.0) => spec("input-opening-owed-by-us");
        grants: Cash = n(0.0) => spec("input-opening-grants");
        shares: Cash = n(0.0) => spec("input-opening-shares");
        statutory_reserve: Cash = n(0.0) => spec("input-opening-statutory-reserve");
        reserves: Option<Cash> = None => spec("input-opening-reserves").range(-1e12, 1e12);
        tax_losses: Cash = n(0.0) => spec("input-opening-tax-losses");
        tax_pool: Cash = n(0.0) => spec("input-opening-tax-pool");
        pool_schedule: Schedule = for_a_pool(cx) => spec("input-opening-pool-schedule").expert();
    }
}

/// Old plant earns no first-year allowance.
fn for_a_pool(cx: &Context) -> Schedule {
    match Schedule::lasting(cx) {
        Schedule::DecliningBalance { rate, .. } => {
            Schedule::DecliningBalance { rate, first_year_rate: rate, useful_life: None }
        }
        _ => Schedule::StraightLine { years: n(10.0), half_year: false },
    }
}
