//! The interest and dividends that members reinvest or give away.

use super::position::{CashAccount, Position};
use super::year::Terms;
use crate::members::{Earned, Election};
use crate::{Kind, Money, Topic, outside_formulas};

impl Terms<'_> {
    /// Straight after the interest is paid, so that what is reinvested can repay other capital.
    pub(super) fn elect_interest(
        &self,
        at: usize,
        position: &mut Position,
        account: &mut CashAccount,
    ) {
        let (stake, year) = (&self.entity.stakes[at], account.when.year());
        let paid = position.stakes[at].interest_paid;
        let by_class = [Election::Reinvest, Election::Gift]
            .map(|way| if stake.election == way { paid } else { Money::ZERO });
        let mut totals = by_class;
        if let Some(elected) = self.elected(at, Money::ZERO, position) {
            for (nth, topic) in
                [Topic::ReinvestedByChoice, Topic::GivenByChoice].into_iter().enumerate()
            {
                let change = Money::from_minor(elected[nth].minor() - by_class[nth].minor());
                totals[nth] += change.named(topic, stake.holder, year);
            }
        }
        self.elect(at, self.unless_ending(totals, account), position, account);
    }

    pub(super) fn elect_dividends(&self, position: &mut Position, account: &mut CashAccount) {
        for (at, stake) in self.entity.stakes.iter().enumerate().filter(|(_, own)| own.has_choices)
        {
            let dividend = account.paid_to(stake.holder, Kind::Dividend);
            if dividend == Money::ZERO {
                continue;
            }
            let [without, with] = [Money::ZERO, dividend]
                .map(|sum| self.elected(at, sum, position).unwrap_or_default());
            let more = |nth: usize, topic| {
                (with[nth] - without[nth]).named(topic, stake.holder, account.when.year())
            };
            let totals = [more(0, Topic::DividendReinvested), more(1, Topic::DividendGiven)];
            self.elect(at, self.unless_ending(totals, account), position, account);
        }
    }

    fn elected(&self, at: usize, dividend: Money, position: &Position) -> Option<[Money; 2]> {
        let shares = &position.stakes[at];
        let [due, interest, dividend] = [shares.interest_due, shares.interest_paid, dividend]
            .map(|amount| Money::from_minor(amount.minor()));
        outside_formulas(|| {
            self.registers[at].as_ref()?.elected(Earned { due, interest, dividend })
        })
    }

    fn unless_ending(&self, [reinvested, given]: [Money; 2], account: &CashAccount) -> [Money; 2] {
        let goes_on = account.when.year() < self.timeline.last_year();
        [if goes_on { reinvested } else { Money::ZERO }, given]
    }

    pub(super) fn elect(
        &self,
        at: usize,
        [reinvested, given]: [Money; 2],
        position: &mut Position,
        account: &mut CashAccount,
    ) {
        let stake = &self.entity.stakes[at];
        if !reinvested.is_nothing() {
            let added =
                account.pass_on(stake.holder, account.party, Kind::Reinvestment, reinvested);
            position.stakes[at].reinvested += added;
            position.new_capital += added;
        }
        if let Some(fund) = stake.gives_to.filter(|_| !given.is_nothing()) {
            account.pass_on(stake.holder, fund, Kind::InterestGift, given);
        }
    }
}
