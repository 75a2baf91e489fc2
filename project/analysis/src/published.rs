//! Our figures beside those that a real scheme published.

use messages::Figure;
use model::Comparison;
use model::examples::Measure;
use simulation::Outcome;

/// Blank if the project has been changed so that it no longer has this figure.
pub fn our_figure(comparison: &Comparison, outcome: &Outcome) -> Figure {
    let returns =
        |name: &String| Some(&outcome.parties.iter().find(|party| party.name == *name)?.returns);
    let figure = match &comparison.ours {
        Measure::Irr(name) => {
            returns(name).and_then(|returns| returns.irr_roots.last().copied()).map(Figure::Percent)
        }
        Measure::Cash(name, year) => {
            returns(name).and_then(|returns| returns.by_year.get(*year).copied()).map(Figure::Money)
        }
        Measure::NetCapitalCost => Some(outcome.net_capital_cost.into()),
    };
    figure.unwrap_or(Figure::Blank)
}
