//! Any amount, as the figures that it was worked out from.
//!
//! Nothing is calculated here. The engine records its own steps, and this reads them back.

mod steps;
mod words;

use crate::caption::{Caption, Names};
pub(crate) use steps::Steps;

use crate::input::{At, Input, spec};
use crate::{Amount, Control, Edit, Figure, Project};
use finance_core::{Depth, Trace};
use std::rc::Rc;

/// How a figure's parts make it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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

#[derive(Clone)]
#[non_exhaustive]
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

#[doc(hidden)]
impl Project {
    /// Explains the amounts that `pick` takes from any results of the project that it is given.
    /// An amount that is nothing at all has no explanation.
    pub fn explain<A: IntoIterator<Item = Amount>>(
        &self,
        pick: impl FnOnce(&Self) -> A,
    ) -> Vec<Explanation> {
        let (amounts, workings) = finance_core::record(Depth::Explanation, || {
            pick(&self.with_named_inputs()).into_iter().collect::<Vec<_>>()
        });
        let steps = Rc::new(Steps::new(workings, self.0.settings.currency));
        amounts.into_iter().filter_map(|amount| steps.explain(amount.1)).collect()
    }

    pub(crate) fn with_named_inputs(&self) -> Self {
        let mut contents = self.0.clone();
        let cx = self.0.context();
        let root = spec("");
        self.form().visit_named(&mut |field, name| {
            if let Control::Number { unit, .. } | Control::Numbers { unit, .. } = field.control {
                let caption = Caption::input(name, &field.path, unit);
                let at = At { caption: Some(&caption), ..At::new("", &root, &cx) };
                // A list that takes no caption stays as it is.
                let _ =
                    contents.edit(&field.path.split('.').collect::<Vec<_>>(), &Edit::Improve, at);
            }
        });
        Self(contents)
    }
}
