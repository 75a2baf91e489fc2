//! Collects a deal's parties and lines while its forms are read.

use super::participants::{Participant, Participants};
use super::roster::Class;
use super::{Case, Role};
use finance_core::{Deal, Flow, Kind, LineId, Money, PartyId, TaxStatus, Taxed, Taxpayer};
use model::currency::Currency;
use model::file::options::Structure;
use model::file::tax::TaxProfile;

/// A deal being put together.
pub(super) struct DealBuilder {
    pub deal: Deal,
    pub participants: Participants,
    /// In the order of the participants' names for them.
    pub lines: Vec<Line>,
    currency: Currency,
}

/// Payments that do not depend on how much cash there is.
pub(super) struct Line {
    pub from: PartyId,
    pub to: PartyId,
    pub kind: Kind,
    pub by_year: Vec<Money>,
    /// It is with a party to the deal, whose terms say what it comes to.
    pub has_terms: bool,
    taxed: Option<Taxed>,
}

impl DealBuilder {
    pub(super) fn new(case: &Case) -> Self {
        let mut deal = Deal::new(case.contents.settings.timeline());
        let project = deal.add_party(match &case.option.structure {
            Structure::Cooperative(terms) => status(&terms.tax, case.currency()),
            _ => TaxStatus::PassThrough,
        });
        let participants = Participants {
            all: Vec::new(),
            lines: Vec::new(),
            project,
            classes: Vec::new(),
            shareholders: Vec::new(),
            seller: None,
            local_lenders: Vec::new(),
            owners: Vec::new(),
            goal: Vec::new(),
        };
        Self { deal, participants, lines: Vec::new(), currency: case.currency() }
    }

    pub(super) fn add(
        &mut self,
        role: Role,
        name: &str,
        tax: &TaxProfile,
        path: String,
    ) -> PartyId {
        let tax = status(tax, self.currency);
        let id = self.deal.add_party(tax);
        let name = if name.trim().is_empty() { role.name() } else { name };
        // Two loans from "Bank" must still be told apart in tables.
        let is_free = |name: &String| {
            self.participants.all.iter().all(|other| other.role != role || other.name != *name)
        };
        let name = [name.into()]
            .into_iter()
            .chain((2..).map(|nth| format!("{name} {nth}")))
            .find(is_free)
            .unwrap_or_default();
        self.participants.all.push(Participant { id, role, name, tax, path });
        id
    }

    /// A class of members, which can both lend and own under one name.
    pub(super) fn class(
        &mut self,
        case: &Case,
        name: &str,
        tax: &TaxProfile,
        path: String,
    ) -> PartyId {
        let name = &case.roster.classes[case.roster.class(name)].name;
        let name = if name.trim().is_empty() { Role::Members.name() } else { name };
        match self
            .participants
            .all
            .iter_mut()
            .find(|participant| participant.role == Role::Members && participant.name == name)
        {
            Some(participant) => {
                if !path.is_empty() {
                    participant.path = path;
                }
                participant.id
            }
            None => self.add(Role::Members, name, tax, path),
        }
    }

    pub(super) fn finish(mut self, case: &Case) -> (Deal, Participants) {
        let party =
            |class: &Class| self.class(case, &class.name, &TaxProfile::Exempt, String::new());
        self.participants.classes = case.roster.classes.iter().map(party).collect();
        for (index, Line { from, to, kind, by_year, taxed, .. }) in
            self.lines.into_iter().enumerate()
        {
            let flow = Flow::builder().from(from).to(to).kind(kind).by_year(by_year);
            self.deal.add_flow(flow.line(LineId(index)).maybe_taxed(taxed).build());
        }
        (self.deal, self.participants)
    }

    /// The one party in a role, added as untaxed if it is not there yet.
    pub(super) fn the(&mut self, role: Role) -> PartyId {
        match self.participants.all.iter().find(|participant| participant.role == role) {
            Some(participant) => participant.id,
            None => self.add(role, "", &TaxProfile::Exempt, String::new()),
        }
    }

    pub(super) fn line(
        &mut self,
        name: &str,
        (from, to): (PartyId, PartyId),
        kind: Kind,
        by_year: Vec<Money>,
    ) {
        self.taxed_line(name, (from, to), kind, by_year, None);
    }

    pub(super) fn taxed_line(
        &mut self,
        name: &str,
        (from, to): (PartyId, PartyId),
        kind: Kind,
        by_year: Vec<Money>,
        taxed: Option<Taxed>,
    ) {
        let has_terms = from != PartyId::MARKET && to != PartyId::MARKET;
        self.participants.lines.push(name.into());
        self.lines.push(Line { from, to, kind, by_year, has_terms, taxed });
    }
}

fn status(profile: &TaxProfile, currency: Currency) -> TaxStatus {
    let (TaxProfile::Company {
        federal_rate, state_rate, other_income, credit_carry_years, ..
    }
    | TaxProfile::Individuals {
        federal_rate,
        state_rate,
        other_income,
        credit_carry_years,
        ..
    }) = profile
    else {
        return TaxStatus::Exempt;
    };
    let payer = Taxpayer::builder()
        .federal_rate(federal_rate.rate())
        .state_rate(state_rate.rate())
        .maybe_other_income(other_income.map(|income| currency.money(income)))
        .credit_carry_years(credit_carry_years.whole())
        .passive(matches!(profile, TaxProfile::Individuals { passive: true, .. }));
    TaxStatus::Taxed(match profile {
        TaxProfile::Company { loss_limit, credit_limit, .. } => {
            payer.loss_limit(loss_limit.rate()).credit_limit(credit_limit.rate()).build()
        }
        _ => payer.build(),
    })
}

pub(super) fn in_one_year(year: usize, amount: Money) -> Vec<Money> {
    let mut by_year = vec![Money::ZERO; year];
    by_year.push(amount);
    by_year
}
