//! A project that cannot pay its way.

use super::{ConcernKind, Judge};
use crate::deal::Role;
use crate::results::Accounts;
use crate::results::holders::Payment;
use crate::results::parties::UntilFailure;
use finance_core::{EntityOutcome, Irr, Kind, Moment, Money, PartyId};
use messages::{Amount, say, text};
use serde::Serialize;

/// A lender might bridge a few lean years. Nobody carries a project for longer.
const YEARS_TO_RECOVER: usize = 3;

/// The point from which a project cannot pay its way.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Failure {
    /// The first that it cannot pay for and does not recover from.
    pub year: usize,
    /// What it cannot pay in that year.
    pub short_by: Amount,
    /// Of all that members have put in by then, before any tax relief.
    pub members_lose: Amount,
}

fn fails_in(entity: &EntityOutcome) -> Option<usize> {
    let lasts = |year: usize| {
        entity.gap[year..].iter().take(YEARS_TO_RECOVER + 1).all(|&gap| gap > Money::ZERO)
    };
    (0..entity.gap.len()).find(|&year| lasts(year))
}

impl Accounts {
    fn first_to_fail(&self) -> Option<(usize, &EntityOutcome)> {
        let entities = self.run.settlement.entities.iter();
        entities
            .filter_map(|entity| Some((fails_in(entity)?, entity)))
            .min_by_key(|(year, _)| *year)
    }

    /// The first year with a funding gap that is not cleared within three more, or by the end.
    pub fn fails_in(&self) -> Option<usize> {
        self.first_to_fail().map(|(year, _)| year)
    }

    /// What a lender does not get in the year of failure. The gap falls on the last in rank first.
    pub(in crate::results) fn unpaid_to(&self, lender: PartyId) -> Option<(Moment, Money)> {
        let (year, entity) = self.first_to_fail().filter(|(year, _)| *year > 0)?;
        let mut gap = entity.gap[year];
        for debt in entity.debts.iter().rev() {
            let paid = self.ledger().net(debt.lender, |posting| {
                posting.from == entity.party
                    && matches!(posting.kind, Kind::Interest | Kind::Principal)
            })[year];
            let unpaid = gap.min(paid).positive();
            if debt.lender == lender {
                return Some((self.ledger().timeline().settlement(year), unpaid));
            }
            gap -= unpaid;
        }
        None
    }

    /// None unless the project fails.
    pub(in crate::results) fn until_failure(
        &self,
        flows: &[(Moment, Money)],
    ) -> Option<UntilFailure> {
        let year = self.fails_in()?;
        let flows = || flows.iter().take_while(|(when, _)| when.year() <= year);
        let paid_in: Money = flows().map(|&(_, net)| (-net).positive()).sum();
        let back: Money = flows().map(|(_, net)| net.positive()).sum();
        let irr = match Irr::of(flows().map(|(when, net)| (when.years_from_close(), net.as_f64())))
        {
            Irr::Unique(rate) => Some(rate),
            Irr::Several(rates) => rates.last().copied(),
            Irr::Undefined(_) => (paid_in > back).then_some(-1.0),
        };
        let discount = self.settings.discount(self.settings.nominal_discount_rate());
        Some(UntilFailure {
            year,
            paid_in: self.named(text!("judgement-put-before-fails"), "", paid_in),
            back: self.named(text!("judgement-back-before-fails"), "", back),
            lost: self.named(
                text!("judgement-lost-when-fails"),
                text!("judgement-what-put-less-what"),
                (paid_in - back).positive(),
            ),
            npv: self.named(
                text!("judgement-worth-today-up-failure"),
                "",
                discount.value(flows().copied()),
            ),
            irr,
        })
    }
}

impl Judge<'_> {
    pub(super) fn failure(&mut self) -> Option<Failure> {
        let accounts = self.accounts;
        let (year, entity) = accounts.first_to_fail()?;
        let lost_by = |payments: &mut dyn Iterator<Item = Payment>| {
            let counted =
                payments.filter(|(when, kind, _)| when.year() <= year && !kind.is_income_tax());
            (-counted.map(|(.., amount)| amount).sum::<Money>()).positive()
        };
        let lost: Money = (0..accounts.roster.classes.len())
            .map(|class| accounts.holder_by_holder(class, lost_by))
            .sum();
        let short = accounts.ledger().net(entity.party, |posting| posting.kind == Kind::Gap)[year];
        let failure =
            Failure { year, short_by: accounts.amount(short), members_lose: accounts.amount(lost) };

        let who = if entity.party == accounts.project().party {
            text!("results-the-project")
        } else {
            Role::Cooperative.name()
        };
        let mut message = match year {
            0 => say!("judgement-cannot-built-money-raised", who, short_by = failure.short_by),
            _ => say!(
                "judgement-fails-year-short-what",
                who,
                year = self.accounts.calendar.name(year),
                short_by = failure.short_by
            ),
        };
        if year > 0 && lost > Money::ZERO {
            message = message.then(say!(
                "judgement-members-lose-what-they",
                members_lose = failure.members_lose
            ));
        }
        let path = self.cause_of_shortfall(entity);
        self.find(ConcernKind::Fails, path, message)
            .advise(say!("judgement-borrow-less-spread-payments-over"));
        Some(failure)
    }
}
