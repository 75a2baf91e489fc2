//! A run's ledger, and the totals that every result starts from.

use super::shared_power::SharedPower;
use crate::deal::{Roster, Run};
use finance_core::{ClassSplit, EntityOutcome, Kind, Ledger, Money, PartyId};
use messages::Amount;
use model::Calendar;
use model::caption::Caption;
use model::file::closed::ClosedYears;
use model::file::members::{ExpectedMembers, Register};
use model::file::settings::Settings;
use model::file::withholding::Withholding;
use std::cell::OnceCell;
use std::rc::Rc;

/// A run, with what is needed to put it into words and currency.
pub struct Accounts {
    pub run: Rc<Run>,
    pub settings: Settings,
    pub calendar: Calendar,
    pub register: Register,
    pub roster: Rc<Roster>,
    pub(super) shared_power: SharedPower,
    pub(super) expected_members: Option<ExpectedMembers>,
    pub(super) withholding: Option<Withholding>,
    /// None are, unless they were paid under this option.
    pub closed_years: ClosedYears,
    pub(super) splits: Vec<OnceCell<ClassSplit>>,
}

impl Accounts {
    /// The same people and terms, after other years.
    pub(super) fn replace_run(&mut self, run: Rc<Run>) {
        self.run = run;
        self.splits.fill_with(OnceCell::new);
    }

    pub fn ledger(&self) -> &Ledger {
        &self.run.settlement.ledger
    }

    /// Every deal has the project as its first entity.
    pub fn project(&self) -> &EntityOutcome {
        &self.run.settlement.entities[0]
    }

    pub fn amount(&self, money: Money) -> Amount {
        self.settings.currency.amount(money)
    }

    /// Takes the inflation out of amounts, each with its year.
    pub(super) fn in_todays_money(&self) -> impl FnMut(Money, usize) -> Money + use<> {
        self.calendar.in_todays_money(&self.settings)
    }

    pub fn named(&self, name: &str, rule: &'static str, money: Money) -> Amount {
        self.amount(money.called(|| Caption::money(name, rule)))
    }

    pub fn total(&self, party: PartyId, kinds: &[Kind]) -> Money {
        let postings =
            self.ledger().postings().iter().filter(|posting| kinds.contains(&posting.kind));
        postings.map(|posting| posting.net_for(party)).sum()
    }

    pub(super) fn funding_gap(&self) -> Money {
        -self.total(PartyId::FUNDING_GAP, &[Kind::Gap])
    }

    /// An owner that saves more on its bills than it is asked for has nothing to find.
    pub(super) fn cash_calls(&self) -> Money {
        let calls = self
            .ledger()
            .postings()
            .iter()
            .filter(|posting| posting.kind == Kind::Contribution && posting.when.year() > 0);
        calls
            .map(|call| {
                let that_year =
                    self.ledger().postings().iter().filter(|posting| posting.when == call.when);
                call.amount
                    .min(-that_year.map(|posting| posting.net_for(call.from)).sum::<Money>())
                    .positive()
            })
            .sum()
    }

    pub fn cash_short(&self) -> Money {
        self.funding_gap() + self.cash_calls()
    }

    pub fn is_local(&self, party: PartyId) -> bool {
        let participants = &self.run.participants;
        participants.get(party).is_some_and(|participant| {
            participant.role.is_local() || participants.local_lenders.contains(&party)
        })
    }

    pub(super) fn local_share(&self) -> f64 {
        let participants = &self.run.participants;
        let operating =
            || self.ledger().postings().iter().filter(|posting| posting.when.year() > 0);
        let to_locals = operating()
            .filter(|posting| posting.from == participants.project && self.is_local(posting.to));
        let income = self.total(participants.project, &[Kind::Sales, Kind::Incentive]).as_f64();
        if income > 0.0 {
            to_locals.map(|posting| posting.amount.as_f64()).sum::<f64>() / income
        } else {
            0.0
        }
    }
}
