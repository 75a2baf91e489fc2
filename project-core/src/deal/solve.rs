//! Finds the power price that gives a target return, by running the whole deal at trial prices.

use super::{Case, Cast, Run};
use crate::file::options::PriceGoal;
use crate::message::say;
use crate::{Figure, Notice, Role};
use finance_core::{DealError, Discount, Kind, Money, PartyId, Posting, outside_formulas};
use roots::{Convergency, find_root_brent};

const HIGHEST_PRICE: f64 = 1e5;

/// What these parties gain from owning the plant, and not as its suppliers or customers. For a
/// co-op that is an owner, what it does with the money is its own affair.
pub(crate) fn gain_as_owners(posting: &Posting, owners: &[PartyId], cast: &Cast) -> Money {
    let with_project = posting.involves(cast.project)
        || posting.kind == Kind::Buyout
        || posting.kind.is_income_tax();
    let counts_for = |owner| {
        with_project || cast.player(owner).is_none_or(|player| player.role != Role::Cooperative)
    };
    match posting.kind {
        Kind::DevelopmentFee
        | Kind::FeeTax
        | Kind::OperatingCost
        | Kind::Sales
        | Kind::BillSaving
        | Kind::HeatSaving => Money::ZERO,
        Kind::BillCredit if posting.from == PartyId::MARKET => Money::ZERO,
        _ => owners
            .iter()
            .filter(|&&owner| counts_for(owner))
            .map(|&owner| posting.net_for(owner))
            .sum(),
    }
}

pub(super) fn price(
    case: &Case,
    goal: &PriceGoal,
    notices: &mut Vec<Notice>,
) -> Result<Run, DealError> {
    let discount = Discount::at_year_end(goal.target_irr.get());
    let surplus = |price: f64| -> Result<f64, DealError> {
        let run = outside_formulas(|| case.run_at(Some(price)))?;
        let postings = run
            .settlement
            .ledger
            .postings()
            .iter()
            .filter(|posting| posting.when.year() <= goal.by_year.whole());
        // A gap is somebody's money too; without it a price of nothing could look good enough.
        let gain = |posting| {
            gain_as_owners(posting, &run.cast.goal, &run.cast) + run.cast.gain_by_gaps(posting)
        };
        Ok(discount.worth(postings.map(|posting| (posting.when, gain(posting).as_f64()))))
    };
    let mut give_up = |message| {
        notices.push(Notice::warning(
            case.path("solve_price"),
            say!("The results use the price you entered.").then(message),
        ));
        case.run_at(None)
    };
    if surplus(0.0)? >= 0.0 {
        return give_up(say!("The target is met even at a price of nothing."));
    }
    let (mut low, mut high) = (0.0, 0.1);
    while surplus(high).is_ok_and(|surplus| surplus < 0.0) && high < HIGHEST_PRICE {
        (low, high) = (high, high * 4.0);
    }
    match find_root_brent(low, high, |price| surplus(price).unwrap_or(-1.0), &mut ToTheUnit) {
        Ok(price) => case.run_at(Some(price)),
        Err(_) => give_up(say!(
            "No price reaches a return of {} by year {}.",
            Figure::Percent(goal.target_irr.get()),
            goal.by_year.whole()
        )),
    }
}

struct ToTheUnit;

impl Convergency<f64> for ToTheUnit {
    fn is_root_found(&mut self, minor_units: f64) -> bool {
        minor_units.abs() < 0.5
    }

    fn is_converged(&mut self, a: f64, b: f64) -> bool {
        (a - b).abs() <= 1e-14 * (1.0 + a.abs())
    }

    fn is_iteration_limit_reached(&mut self, iterations: usize) -> bool {
        iterations > 300
    }
}
