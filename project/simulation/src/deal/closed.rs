//! Closed years as the file keeps them, and as the engine takes them.

use super::participants::{Participant, Participants};
use super::{Case, Role, kind_keys};
use finance_core::{self as engine, Kind, Money, Settled, Year};
use model::currency::Currency;
use model::file::closed::{ClosedYears, Payee, Sums, YearPaid};
use model::input::CashPerYear;

const INTEREST_KEYS: [&str; 3] = ["debt_interest_due", "share_interest_due", "share_interest_owed"];

pub(crate) fn sum_in(sums: &Sums, key: &str, currency: Currency) -> Money {
    sums.get(key).map_or(Money::ZERO, |&sum| currency.money(sum))
}

pub(crate) fn saved(amount: Money, currency: Currency) -> CashPerYear {
    CashPerYear::exactly(currency.amount(amount).exact())
}

/// Nothing is left out but what is nothing.
pub(crate) fn sums<'a>(
    amounts: impl Iterator<Item = (&'a str, Money)>,
    currency: Currency,
) -> Sums {
    let some = amounts.filter(|&(_, amount)| amount != Money::ZERO);
    some.map(|(key, amount)| (key.into(), saved(amount, currency))).collect()
}

impl Participant {
    fn saved_name(&self) -> &str {
        if matches!(self.role, Role::Members | Role::Lender) { &self.name } else { "" }
    }

    pub(crate) fn is(&self, payee: &Payee) -> bool {
        payee.role == self.role.key() && payee.name == self.saved_name()
    }

    pub(crate) fn as_payee(&self, settled: &Settled, currency: Currency) -> Payee {
        let payments =
            settled.payments.iter().map(|&(kind, amount)| (kind_keys::key_of(kind), amount));
        let interest =
            [settled.debt_interest_due, settled.share_interest_due, settled.share_interest_owed];
        Payee {
            role: self.role.key(),
            name: self.saved_name().into(),
            rate: None,
            paid: sums(payments.chain(INTEREST_KEYS.into_iter().zip(interest)), currency),
        }
    }
}

pub(crate) fn by_kind(sums: &Sums, currency: Currency) -> impl Iterator<Item = (Kind, Money)> {
    sums.iter().filter_map(move |(key, &sum)| Some((kind_keys::kind_of(key)?, currency.money(sum))))
}

/// A member's own, positive when received.
pub(super) fn paid_to_member(years: &[YearPaid], currency: Currency) -> Vec<(Year, Kind, Money)> {
    let each = years.iter().flat_map(|year| {
        by_kind(&year.paid, currency).map(|(kind, amount)| (year.year, kind, amount))
    });
    each.collect()
}

impl<'a> Case<'a> {
    /// None are, for an option that is only a might-have-been.
    pub(crate) fn closed_years(&self) -> &'a ClosedYears {
        const NONE: &ClosedYears = &ClosedYears(Vec::new());
        if self.option.has_closed_years { &self.contents.closed_years } else { NONE }
    }

    /// The rate that a class of shares had in a closed year.
    pub(super) fn closed_rate(&self, year: usize, class: &str) -> Option<finance_core::Rate> {
        let payers =
            self.closed_years().get(year).filter(|_| self.forecast.is_some())?.payers.iter();
        let mut own = payers.flat_map(|payer| &payer.payees).filter(|payee| payee.name == class);
        own.find_map(|payee| Some(payee.rate?.rate()))
    }

    /// By entity and then by year. The forecast that raises the money has none.
    pub(super) fn closed_for_engine(
        &self,
        participants: &Participants,
    ) -> Vec<Vec<engine::ClosedYear>> {
        let currency = self.currency();
        let mut entities = Vec::new();
        // Loans can share a name, and are then told apart by their order.
        let settled = |payee: &Payee, earlier: &[Payee]| {
            let namesakes = earlier
                .iter()
                .filter(|other| (&other.role, &other.name) == (&payee.role, &payee.name));
            let [debt_interest_due, share_interest_due, share_interest_owed] =
                INTEREST_KEYS.map(|key| sum_in(&payee.paid, key, currency));
            Some(Settled {
                party: participants
                    .all
                    .iter()
                    .filter(|party| party.is(payee))
                    .nth(namesakes.count())?
                    .id,
                payments: by_kind(&payee.paid, currency).collect(),
                debt_interest_due,
                share_interest_due,
                share_interest_owed,
            })
        };
        for year in self.closed_years().0.iter().filter(|_| self.forecast.is_some()) {
            entities.resize(entities.len().max(year.payers.len()), Vec::new());
            for (years, payer) in entities.iter_mut().zip(&year.payers) {
                years.push(engine::ClosedYear {
                    parties: (payer.payees.iter().enumerate())
                        .filter_map(|(at, payee)| settled(payee, &payer.payees[..at]))
                        .collect(),
                    residual: currency.money(payer.left_for_owners),
                    to_investor: currency.money(payer.investors_part),
                });
            }
        }
        entities
    }
}
