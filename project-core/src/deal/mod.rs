//! Turns one option's forms into the engine's parties, flows and waterfall, and runs them.

mod cast;
mod checks;
mod credit;
mod financing;
mod income;
mod operations;
mod solve;
mod structures;

pub(crate) use cast::Cast;
pub(crate) use solve::gain_as_owners;

use crate::file::Contents;
use crate::file::options::OwnershipOption;
use crate::file::settings::Currency;
use crate::message::say;
use crate::{Notice, Severity};
use cast::Draft;
use finance_core::{DealError, Money, Settlement};

/// One option of a project, with the plant's output.
pub(crate) struct Case<'a> {
    pub contents: &'a Contents,
    pub option: &'a OwnershipOption,
    pub index: usize,
    pub kwh: Vec<f64>,
}

pub(crate) struct Run {
    pub settlement: Settlement,
    pub cast: Cast,
    /// The project's own capital lines, which costs quoted as a share are measured on.
    pub plant_cost: Money,
    /// Each subscriber class's share of the output by year.
    pub subscribed: Vec<Vec<f64>>,
    pub solved_price: Option<f64>,
}

impl Case<'_> {
    pub(crate) fn years(&self) -> usize {
        self.contents.settings.years.whole()
    }

    pub(crate) fn currency(&self) -> Currency {
        self.contents.settings.currency
    }

    /// The path of an input in this option.
    pub(crate) fn path(&self, rest: impl std::fmt::Display) -> String {
        format!("options.{}.{rest}", self.index)
    }

    /// The path of one of the structure's own terms.
    pub(crate) fn term(&self, rest: impl std::fmt::Display) -> String {
        self.path(format_args!("structure.{}.{rest}", self.option.structure.kind().key()))
    }

    /// Adds to the notices. With no run, at least one of them is an error.
    pub(crate) fn run(&self, notices: &mut Vec<Notice>) -> Option<Run> {
        notices.extend(checks::all(self));
        if notices.iter().any(|notice| notice.severity == Severity::Error) {
            return None;
        }
        let run = match &self.option.solve_price {
            Some(goal) => solve::price(self, goal, notices),
            None => self.run_at(None),
        };
        run.map_err(|error| notices.push(self.explain(error))).ok()
    }

    /// With a price, in place of the one that the option would otherwise use.
    fn run_at(&self, solved_price: Option<f64>) -> Result<Run, DealError> {
        let mut draft = Draft::new(self);
        let ownership = structures::parties(self, &mut draft);
        let price = solved_price.or(self.option.overrides.price.map(|price| price.get()));
        let operations = operations::add(self, price, &ownership, &mut draft);
        let entity = structures::entity(self, &ownership, &operations, &mut draft);
        draft.deal.add_entity(entity);
        Ok(Run {
            settlement: draft.deal.run()?,
            cast: draft.cast,
            plant_cost: operations.plant_cost,
            subscribed: operations.subscribed,
            solved_price,
        })
    }

    fn explain(&self, error: DealError) -> Notice {
        match error {
            DealError::FinancingDiverges => Notice::error(
                self.path("loans"),
                say!(
                    "Fees, reserves and interest during building grow faster than the loans that pay for them. Lower them, or limit the loans."
                ),
            ),
            _ => Notice::error(
                "costs",
                say!(
                    "Some payments are too large to count exactly. Look for a size, price, cost or growth rate with too many digits."
                ),
            ),
        }
    }
}
