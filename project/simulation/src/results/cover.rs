//! What the power costs those who use it, and "how many shares cover my bill?"

use super::Outcome;
use crate::bills::Bill;
use crate::deal::Role;
use finance_core::{Kind, Money};
use messages::Amount;
use rust_decimal::Decimal;

/// What a member would need to hold. Either amount may be more than the whole class.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BillCover {
    /// Whose slice of the plant makes as much power in year 1 as they use.
    pub for_the_power: Option<Amount>,
    /// Whose earnings pay what sharing leaves of the bill, on average over the years that it is
    /// held and in today's money. Their own capital coming back does not count. None if it earns nothing.
    pub for_the_money: Option<Amount>,
    /// What sharing the power saves them in an average year, in today's money.
    pub saved_by_sharing: Amount,
}

impl Outcome {
    /// What that customer pays the project for its power in year 1, in major units.
    pub fn paid_for(&self, bill: &Bill) -> f64 {
        let accounts = &self.accounts;
        let participants = &self.accounts.run.participants;
        let postings =
            || accounts.ledger().postings().iter().filter(|posting| posting.when.year() == 1);
        let is_buyer = |party| {
            if bill.is_host {
                participants
                    .get(party)
                    .is_some_and(|participant| matches!(participant.role, Role::Host | Role::Town))
            } else {
                postings().any(|posting| posting.kind == Kind::BillSaving && posting.to == party)
            }
        };
        let paid =
            postings().filter(|posting| posting.kind == Kind::Sales && is_buyer(posting.from));
        let shared_kwh = accounts.shared_power.supplied_kwh();
        let part = if bill.is_host { 1.0 } else { bill.supplied_kwh / shared_kwh.max(1e-9) };
        accounts.amount(paid.map(|posting| posting.amount).sum()).as_f64() * part
    }

    /// For a member of one of the [`classes`](Self::classes). The bill is a year's, at today's prices.
    pub fn to_cover(
        &self,
        class: usize,
        yearly_bill: Decimal,
        kwh_per_year: Option<Decimal>,
    ) -> Option<BillCover> {
        let accounts = &self.accounts;
        let kwh = kwh_per_year.map(messages::decimal::to_f64);
        let capital =
            self.classes.get(class).filter(|class| class.capital.exact() > Decimal::ZERO)?.capital;
        let payments = accounts.illustration(class, accounts.capital(class), kwh);
        let (power, stake): (Vec<_>, Vec<_>) = payments.into_iter().partition(|&(_, kind, _)| {
            matches!(kind, Kind::BillSaving | Kind::HeatSaving | Kind::Sales)
        });
        let today = |payments: &[(finance_core::Moment, Kind, Money)]| -> f64 {
            payments
                .iter()
                .map(|&(when, _, paid)| accounts.in_todays_money()(paid, when.year()).as_f64())
                .sum()
        };
        // Capital goes back at its face value, so what is left over is what it earned.
        let (back, net) = stake.iter().fold((0.0, 0.0), |(back, net), (.., paid)| {
            (back + paid.positive().as_f64(), net + paid.as_f64())
        });
        let received: Vec<_> =
            stake.iter().copied().filter(|&(.., paid)| paid > Money::ZERO).collect();
        let years = received.iter().map(|(when, ..)| when.year()).max().unwrap_or(1).max(1) as f64;
        let earned = today(&received) * net / f64::max(back, 1.0) / years;
        let saved = today(&power) / accounts.ledger().timeline().elapsed(accounts.calendar.years());
        let minor_units = 10f64.powi(accounts.settings.currency.minor_digits() as i32);
        let whole = |amount: f64| {
            (amount < 1e13)
                .then(|| accounts.amount(accounts.settings.currency.round(amount.max(0.0).ceil())))
        };
        let unpaid = messages::decimal::to_f64(yearly_bill) * minor_units - saved;
        Some(BillCover {
            for_the_power: kwh.and_then(|kwh| {
                whole(self.capital_cost.as_f64() * kwh / accounts.first_full_year_kwh())
            }),
            for_the_money: (earned > 0.0)
                .then(|| whole(capital.as_f64() * unpaid / earned))
                .flatten(),
            saved_by_sharing: accounts.amount(Money::nearest(saved)),
        })
    }
}
