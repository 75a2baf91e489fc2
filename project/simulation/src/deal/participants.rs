//! The names and roles behind the engine's party and line numbers.

use super::Role;
use finance_core::{Money, Number, PartyId, Posting, TaxStatus};
use model::caption::Names;

pub struct Participant {
    pub id: PartyId,
    pub role: Role,
    pub name: String,
    pub tax: TaxStatus,
    /// The input that brings it into the deal.
    pub path: String,
}

pub struct Participants {
    pub all: Vec<Participant>,
    pub lines: Vec<String>,
    pub project: PartyId,
    /// One for each class of the roster.
    pub classes: Vec<PartyId>,
    /// Those of them that hold a co-op's shares.
    pub shareholders: Vec<PartyId>,
    /// The partner who can be bought out.
    pub seller: Option<PartyId>,
    /// Those who hold the equity, or take what it earns.
    pub owners: Vec<PartyId>,
    /// Those whose return a solved price aims at.
    pub goal: Vec<PartyId>,
    pub local_lenders: Vec<PartyId>,
}

impl Participants {
    /// What whoever fills the project's funding gaps gains by a payment.
    pub(crate) fn gain_by_gaps(&self, posting: &Posting) -> Money {
        if posting.involves(self.project) {
            posting.net_for(PartyId::FUNDING_GAP)
        } else {
            Money::ZERO
        }
    }

    /// Lets explanations put words to the steps that follow.
    pub(super) fn record_names(&self) {
        let parties = || {
            self.all.iter().map(|participant| (participant.id, participant.name.clone())).collect()
        };
        Number::ONE.called(|| Names { parties: parties(), lines: self.lines.clone() });
    }

    pub fn get(&self, id: PartyId) -> Option<&Participant> {
        self.all.iter().find(|participant| participant.id == id)
    }
}
