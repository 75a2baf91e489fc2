//! What a heading or a cell in a member list can speak of.

use crate::vocabulary::{Terms, Vocabulary};
use serde::Deserialize;
use std::sync::LazyLock;

/// The keys of `members` in `headings/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Term {
    ExemptionOrder,
    ChurchTax,
    Choice,
    Email,
    Kwh,
    TaxRate,
    Date,
    Joined,
    Born,
    Left,
    Price,
    Class,
    FirstName,
    LastName,
    Particle,
    Company,
    FullName,
    Name,
    Member,
    Amount,
    Holding,
    Total,
    Paid,
    Applied,
    Opening,
    Closing,
    Balance,
    Withdrawn,
    Added,
    Shares,
    Number,
    /// Of transaction.
    Kind,
    Status,
    Purchase,
    Void,
    /// A payment that buys no shares.
    NotCapital,
    /// Interest or dividends.
    Earnings,
    Transfer,
    /// Something about a member that a register does not keep.
    Other,
    /// Only hides the shorter phrases inside it.
    Neutral,
}

/// What a row does to a member's holding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Movement {
    In,
    Out,
    /// It could go either way, or be paid in cash.
    Unclear,
    /// It never happened, it is no capital, or the member has gone.
    Void,
}

pub(super) fn terms(text: &str) -> Terms<Term> {
    static VOCABULARY: LazyLock<Vocabulary<Term>> =
        LazyLock::new(|| Vocabulary::bundled("members"));
    VOCABULARY.terms(text)
}

impl Movement {
    /// A status says how a member stands now, and a kind what one row did.
    pub(super) fn of(cell: &str, is_status: bool) -> Option<Self> {
        use Term::*;
        let terms = terms(cell);
        Some(match () {
            () if terms.has(Void) || (terms.has(NotCapital) && !is_status) => Self::Void,
            () if terms.any(&[Withdrawn, Left]) => {
                if is_status {
                    Self::Void
                } else {
                    Self::Out
                }
            }
            () if terms.has(Added) => Self::In,
            () if terms.any(&[Earnings, Transfer, Closing]) && !is_status => Self::Unclear,
            () if terms.any(&[Purchase, Paid, Joined, Applied, Amount, Opening, Shares]) => {
                Self::In
            }
            () => return None,
        })
    }
}
