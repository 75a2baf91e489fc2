//! Any amount, as the figures that it was worked out from.
//!
//! Nothing is calculated here. The engine records its own steps, and this reads them back.

mod steps;
mod words;

use finance_core::{Depth, Trace};
use messages::{Amount, Figure};
use model::Project;
use model::caption::{Caption, Names};
use std::rc::Rc;
pub(crate) use steps::Steps;

/// How a figure's parts make it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    /// It has no parts.
    Given,
    Sum,
    Product,
    Least,
    Greatest,
    /// The first part to the power of the second.
    Power,
    /// (1 − (1 + rate)^−years) ÷ rate, where the parts are the rate and the years.
    Annuity,
}

/// A figure, with the rule and the parts that give it.
#[derive(Clone)]
pub struct Explanation {
    /// Empty for a plain constant.
    pub name: String,
    pub year: Option<usize>,
    pub figure: Figure,
    /// Words that follow the figure.
    pub unit: &'static str,
    /// The figure before it is rounded for display. Money is in major units.
    pub value: f64,
    pub rule: String,
    /// The path of the input that it is, or of the part of the project that gives it.
    pub input: Option<String>,
    pub arithmetic: Arithmetic,
    /// Its parts give it with the other sign, because it is money going out.
    pub is_negated: bool,
    /// As a part, it is taken from the sum or divides the product.
    pub is_inverse: bool,
    steps: Rc<Steps>,
    /// The step that its parts come from.
    source: Trace,
}

/// Explains the amounts that `pick` takes from any results of the project that it is given.
/// An amount that is nothing at all has no explanation.
pub fn explain<A: IntoIterator<Item = Amount>>(
    project: &Project,
    pick: impl FnOnce(&Project) -> A,
) -> Vec<Explanation> {
    let (amounts, workings) = finance_core::record(Depth::Explanation, || {
        pick(&project.with_named_inputs()).into_iter().collect::<Vec<_>>()
    });
    let steps = Rc::new(Steps::new(workings, project.settings.currency));
    amounts.into_iter().filter_map(|amount| steps.explain(amount.trace())).collect()
}
