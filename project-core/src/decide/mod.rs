//! Choosing between options: comparing, solving for an input, and trying other futures.
//!
//! Each wraps the one engine from outside, and has no formula for money of its own.

mod answer;
mod draws;
mod eligibility;
mod footing;
mod household;
mod levers;
mod metric;
mod monte_carlo;
mod questions;
mod ranking;
mod sensitivity;
mod shocks;
mod sizing;
mod solve;
mod standing;
mod tax_basis;
mod value;
mod worth;

pub use footing::Footing;
pub use household::Alternative;
pub use levers::Lever;
pub use metric::Metric;
pub use monte_carlo::{Risk, Saver, Spread};
pub use questions::GoalPreset;
pub use sensitivity::{Swing, Tornado, TwoWay};
pub use shocks::{Shock, Shocked};
pub use sizing::{SizeMap, Sizes, Trial};
pub use solve::{Goal, Seek, Solution, Verdict};
pub use standing::{BadYear, Item, Standing};
pub use worth::{Addition, CaseSummary};

use crate::input::n;
use crate::message::say;
use crate::{Edit, Message, Notice, Outcome, Project};

/// The first reason that an option has no results.
fn refusal(notices: Vec<Notice>) -> Message {
    notices.into_iter().next().map_or(say!("This option has no results."), |notice| notice.message)
}

#[doc(hidden)]
impl Project {
    /// As [`price_held`], without the code for edits, which an example's first results do without.
    fn with_price_held(&self, option: usize, planned: &Outcome) -> Self {
        let mut held = self.clone();
        if let Some((terms, price)) = held.0.options.get_mut(option).zip(planned.solved_price) {
            (terms.solve_price, terms.overrides.price) = (None, Some(n(levers::tidy(price))));
        }
        held
    }
}

/// Fixes a price that the option works out. Left to follow, it would turn a dearer plant into a gain.
fn price_held(option: usize, planned: &Outcome) -> Edit {
    let edits = planned.solved_price.map(|price| {
        [("solve_price", Edit::Switch(false)), ("overrides.price", Lever::set(levers::tidy(price)))]
    });
    Edit::All(
        edits
            .into_iter()
            .flatten()
            .map(|(path, edit)| (format!("options.{option}.{path}"), edit))
            .collect(),
    )
}
