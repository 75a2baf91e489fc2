//! Choices about what to look at. They are not part of the project.

use super::Session;
use analysis::Metric;
use simulation::MoneyBasis;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct View {
    /// "If I put in", as typed.
    pub amount: String,
    pub kwh: String,
    /// For "how many shares cover my bill?".
    pub bill: String,
    pub share_price: String,
    /// The class that it is for, by name.
    pub class: String,
    pub diagram_year: Option<usize>,
    pub payout_year: Option<usize>,
    /// The site whose lines are on show beside a year's actual figures.
    pub actuals_site: usize,
    /// What reopening the last closed year would change is on show.
    pub is_reopening: bool,
    /// Something that is being printed from the year's end, with a count so that it can be asked for twice.
    pub printing: Option<(Printed, u32)>,
    /// The site that "Should we add it?" is asked about.
    pub weighed_site: Option<usize>,
    /// Which of the orders on offer, and the register's positions in it.
    pub sorted: Option<(usize, Rc<[usize]>)>,
    pub table: usize,
    pub basis: MoneyBasis,
    pub to_the_cent: bool,
    pub search: String,
    pub page: usize,
    pub member: Option<usize>,
    /// The options at each end of the bridge.
    pub bridge: [String; 2],
    pub solving: Solving,
    /// The result that the tornado shows, and the paths of the two-way table's inputs.
    pub watched: Option<Metric>,
    pub two_way: [String; 2],
    pub document: Option<Document>,

    /// Documents leave out their appendix of assumptions.
    pub without_appendix: bool,
    /// Positions on the register.
    pub statements: Option<Range<usize>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Document {
    Offer,
    Options,
    Lender,
    Statement,
    Meeting,
    Certificate,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Printed {
    Meeting,
    /// By positions on the register.
    Statements(Range<usize>),
    Certificates(Rc<[usize]>),
}

impl View {
    /// The one chosen, or else the latest that has been started.
    pub(crate) fn year(&self, session: &Session) -> usize {
        let latest = session.project.last_actual_year();
        self.payout_year.unwrap_or(latest).min(session.project.calendar().years()).max(1)
    }
    /// Until one is chosen: the offer, if there is one.
    pub(crate) fn document(&self, session: &Session) -> Document {
        let has_offer =
            session.current().is_none_or(|outcome| !outcome.members_capital.exact().is_zero());
        self.document.unwrap_or(if has_offer { Document::Offer } else { Document::Options })
    }

    pub(super) fn fresh(amount: String) -> Self {
        Self { amount, bill: "1000".into(), share_price: "100".into(), ..Self::default() }
    }
}

/// A usual question, and whatever the user has changed in it.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Solving {
    pub preset: &'static str,
    pub input: String,
    pub metric: Option<Metric>,
    pub target: String,
    pub is_typed: bool,
    pub at_p90: Option<bool>,
}
