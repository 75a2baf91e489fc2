//! One judgement of a run: whether it fails, and what else is wrong with it.
//!
//! Results, the comparison, solving, shocks and every document quote these same findings, so that
//! they cannot disagree.

mod cash;
mod failure;
mod investors;
mod promises;

pub use super::parties::UntilFailure;
pub use failure::Failure;

use super::{Accounts, Party};
use crate::deal::Case;
use finance_core::{Money, Order};
use messages::Message;
use model::{Notice, Severity};
use serde::Serialize;

/// Whether a run fails or goes short. Everything that says so quotes this.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Judgement {
    pub failure: Option<Failure>,
    /// The gravest first.
    pub concerns: Vec<Concern>,
}

/// From the gravest down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum ConcernKind {
    Fails,
    FundingGap,
    CashCall,
    /// Building is paid for before the money for it comes in.
    Overdrawn,
    LowDebtCover,
    CapitalLost,
    MembersLose,
    PaymentsMissed,
    InvestorShort,
    CapitalLate,
    PayoutsLockedUp,
    ThinEquity,
    /// Owners pay in, but less than they save on their bills.
    OwnersTopUp,
    ReservesDrawn,
}

/// One way in which a run goes short.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Concern {
    pub kind: ConcernKind,
    /// The input that can change it.
    pub path: String,
    pub message: Message,
    /// For whoever can change the inputs.
    #[serde(skip)]
    advice: Option<Message>,
}

impl ConcernKind {
    /// Whether someone goes short, and it is not only a question of who would agree to the terms.
    pub fn is_about_cash(self) -> bool {
        !matches!(self, Self::InvestorShort | Self::ThinEquity)
    }

    /// Whether the option's figures cannot be taken as they stand.
    pub fn is_flag(self) -> bool {
        self <= Self::InvestorShort
    }
}

impl Concern {
    fn advise(&mut self, advice: Message) {
        self.advice = Some(advice);
    }

    pub(super) fn notice(&self) -> Notice {
        let message = self.advice.iter().cloned().fold(self.message.clone(), Message::then);
        let notice = Notice::warning(&self.path, message);
        match self.kind {
            ConcernKind::OwnersTopUp | ConcernKind::ReservesDrawn => {
                Notice { severity: Severity::Note, ..notice }
            }
            _ => notice,
        }
    }
}

impl Judgement {
    pub(super) fn of(case: &Case, accounts: &Accounts, parties: &[Party]) -> Self {
        let mut judge = Judge { case, accounts, parties, concerns: Vec::new() };
        let failure = judge.failure();
        // After a failure, everything else is wrong too and would only bury it.
        if failure.is_none() {
            accounts.run.settlement.entities.iter().for_each(|entity| judge.cash(entity));
            judge.promises();
            judge.investors();
        }
        let mut concerns = judge.concerns;
        concerns.order_by_key(|concern| concern.kind);
        Self { failure, concerns }
    }

    pub fn has(&self, kind: ConcernKind) -> bool {
        self.concerns.iter().any(|concern| concern.kind == kind)
    }

    /// What is wrong here, and is not or is otherwise in the planned run.
    pub fn beyond<'a>(&'a self, planned: &'a Self) -> impl Iterator<Item = &'a Concern> {
        self.concerns.iter().filter(|concern| !planned.concerns.contains(concern))
    }
}

struct Judge<'a> {
    case: &'a Case<'a>,
    accounts: &'a Accounts,
    parties: &'a [Party],
    concerns: Vec<Concern>,
}

impl Judge<'_> {
    fn find(&mut self, kind: ConcernKind, path: String, message: Message) -> &mut Concern {
        let at = self.concerns.len();
        self.concerns.push(Concern { kind, path, message, advice: None });
        &mut self.concerns[at]
    }
}

/// The years after year 0 with an amount above zero: the first, how many, and their total.
pub(super) fn occurrences(by_year: &[Money]) -> Option<(usize, usize, Money)> {
    let years = || by_year.iter().enumerate().skip(1).filter(|(_, amount)| **amount > Money::ZERO);
    Some((years().next()?.0, years().count(), years().map(|(_, &amount)| amount).sum()))
}
