//! The ways that an entity spends what its debts and reserves leave.

use super::position::{CashAccount, Position, Shares};
use super::year::Terms;
use crate::members::{apportion, apportion_by};
use crate::tier::Tier;
use crate::time::in_year;
use crate::{
    Kind, Money, Number, PartyId, Posting, Rate, Room, Stake, Timeline, Topic, Trace, Year,
};
use std::ops::RangeInclusive;

impl Terms<'_> {
    pub(super) fn pay_tier(&self, tier: &Tier, position: &mut Position, account: &mut CashAccount) {
        let year = account.when.year();
        let is_last = year == self.timeline.last_year();
        match *tier {
            Tier::StatutoryReserve { share, up_to, of_profit } if !is_last => {
                let target = position
                    .stakes
                    .iter()
                    .map(|shares| shares.subscribed)
                    .sum::<Money>()
                    .times(up_to);
                let earned =
                    account.profit.filter(|_| of_profit).unwrap_or_else(|| account.new_cash());
                let saved = earned
                    .times(share)
                    .min(target - position.statutory_reserve - position.statutory_in_plant)
                    .min(account.cash)
                    .positive();
                account.cash -= saved;
                position.statutory_reserve += saved;
                account.set_aside(saved);
            }
            Tier::ShareInterest { holder, .. }
            | Tier::Withdrawals { holder, .. }
            | Tier::Redemption { holder, .. }
            | Tier::CapitalFirst { holder, .. } => {
                let index = self.stake_of(holder);
                if let Some(index) = index.filter(|&index| !position.stakes[index].is_idle(tier)) {
                    let all_capital = position.all_capital();
                    let mut class = Class {
                        terms: self,
                        stake: &self.entity.stakes[index],

                        all_capital,
                        shares: &mut position.stakes[index],
                        new_capital: &mut position.new_capital,
                        account,
                    };
                    class.pay(tier);
                    if matches!(tier, Tier::ShareInterest { .. }) {
                        self.elect_interest(index, position, account);
                    }
                }
            }
            Tier::Gift { to, ref by_year, share, deductible } => {
                let sum = self.timeline.pro_rata(in_year(by_year, year), year);
                let left = account.free_profit().unwrap_or_else(|| account.new_cash());
                let amount = account.payable(sum + left.times(share));
                account.pay_out(to, Kind::Donation, amount, deductible);
            }
            Tier::SaveAhead => {
                let needed = in_year(&self.programme.needed_after, year);
                if !needed.is_nothing() {
                    let in_hand = position.for_building + position.new_capital;
                    let saved = account.affordable(needed - in_hand);
                    account.cash -= saved;
                    account.brought_forward = (account.brought_forward - saved).positive();
                    position.held += saved;
                }
            }
            Tier::KeepBack { share, up_to } if !is_last && account.distributable.is_some() => {
                let free = account.free_profit().unwrap_or_default();
                let before = position.profit_kept_back.min(free);
                position.profit_kept_back = (before + (free - before).times(share)).min(up_to);
                account.set_aside(position.profit_kept_back);
            }
            Tier::KeepBack { share, up_to } if !is_last => {
                let kept = account.affordable(
                    (account.brought_forward + account.new_cash().times(share)).min(up_to),
                );
                account.cash -= kept;
                position.held += kept;
            }
            Tier::WindUp { fund } if is_last => self.wind_up(fund, position, account),
            Tier::Dividend { deductible } => {
                self.pay_dividend(self.surplus(account), deductible, position, account)
            }
            Tier::Patronage { retained, years, deductible } => {
                let refunds = apportion(self.surplus(account), business_done(&position.stakes));
                for (class, refund) in
                    self.entity.stakes.iter().map(|stake| stake.holder).zip(refunds)
                {
                    account.pay_out(class, Kind::Patronage, refund, deductible);
                    let kept = if is_last { Money::ZERO } else { refund.times(retained) };
                    let kept = account.pass_on(class, account.party, Kind::PatronageRetained, kept);
                    position.retained.push((year + years, class, kept));
                }
            }
            Tier::Surplus { to, kind, deductible } => {
                account.pay_out(to, kind, self.surplus(account), deductible);
            }
            Tier::Rent { lessor, ref margin, last_year, .. } if year <= last_year => {
                let released =
                    if is_last { self.operations.working_capital[year - 1] } else { Money::ZERO };
                account.pay(
                    lessor,
                    Kind::Rent,
                    (account.cash - self.timeline.pro_rata(in_year(margin, year), year) - released)
                        .positive(),
                );
            }
            Tier::StatutoryReserve { .. }
            | Tier::KeepBack { .. }
            | Tier::WindUp { .. }
            | Tier::Rent { .. } => {}
        }
    }

    /// Pays out the refunds that were kept back, once their time has come.
    pub(super) fn revolve(&self, position: &mut Position, account: &mut CashAccount) {
        let (year, kind) = (account.when.year(), Kind::PatronageRevolved);
        position.retained.retain(|&(due, class, amount)| {
            let waits = match account.closed.and_then(|closed| closed.of(class)) {
                Some(settled) => account.still_to_pay(settled, kind) < amount,
                None => year < self.timeline.last_year() && (due > year || account.locked.holds()),
            };
            if !waits {
                account.payments.push(Posting::new(
                    account.when,
                    account.party,
                    class,
                    kind,
                    amount,
                ));
            }
            waits
        });
    }

    /// All the cash that is left, or the year's share of retained profit until the last year.
    fn surplus(&self, account: &CashAccount) -> Money {
        let goes_on = account.when.year() < self.timeline.last_year();
        match self.entity.profit_rule.zip(account.free_profit()).filter(|_| goes_on) {
            Some((rule, profit)) => account.affordable(profit.times(rule.paid_out)),
            None => account.cash.positive(),
        }
    }

    pub(super) fn refund_unspent(&self, position: &mut Position, account: &mut CashAccount) {
        let all_capital = position.all_capital();
        for (stake, shares) in self.entity.stakes.iter().zip(&mut position.stakes) {
            let due = shares.to_refund;
            if !due.is_nothing() {
                let mut class = Class {
                    terms: self,
                    stake,

                    all_capital,
                    shares,
                    new_capital: &mut position.new_capital,
                    account,
                };
                let paid = class.repay(Kind::CapitalReturn, due);
                shares.to_refund -= paid;
            }
        }
    }

    fn pay_dividend(
        &self,
        total: Money,
        deductible: bool,
        position: &Position,
        account: &mut CashAccount,
    ) {
        let weights = position.stakes.iter().map(|shares| shares.subscribed);
        for (stake, part) in self.entity.stakes.iter().zip(apportion_by(total, weights)) {
            account.pay_out(stake.holder, Kind::Dividend, part, deductible);
        }
    }

    /// If there is too little for all the shares, the classes lose alike.
    fn wind_up(&self, fund: Option<PartyId>, position: &mut Position, account: &mut CashAccount) {
        let released = position.release_earmarked();
        account.cash += released;
        let repaid = account.affordable(position.stakes.iter().map(|shares| shares.balance).sum());
        let parts = apportion_by(repaid, position.stakes.iter().map(|shares| shares.balance));
        for ((stake, shares), part) in
            self.entity.stakes.iter().zip(&mut position.stakes).zip(parts)
        {
            shares.balance -= account.pay(stake.holder, Kind::Redemption, part);
        }
        let left = account.affordable(released);
        match fund {
            Some(fund) => _ = account.pay(fund, Kind::Donation, left),
            None => self.pay_dividend(left, false, position, account),
        }
    }
}

/// A class with no register is taken to do as much business for its money as the others. If no
/// business is known, money stands in for it.
fn business_done(classes: &[Shares]) -> impl Iterator<Item = u64> {
    let money = |shares: &Shares| shares.subscribed.positive().as_f64();
    let known = || classes.iter().filter(|shares| shares.patronage.is_some());
    let done: f64 = known().filter_map(|shares| shares.patronage).sum();
    let for_money = done / known().map(money).sum::<f64>().max(1.0);
    let business = move |shares: &Shares| {
        if done > 0.0 {
            shares.patronage.unwrap_or(for_money * money(shares))
        } else {
            money(shares)
        }
    };
    let largest = classes.iter().map(business).fold(f64::MIN_POSITIVE, f64::max);
    classes.iter().map(move |shares| (business(shares) / largest * 1e15) as u64)
}

impl Shares {
    /// The tier has nothing to pay this class, or to change in it.
    fn is_idle(&self, tier: &Tier) -> bool {
        let amounts = match tier {
            Tier::Withdrawals { .. } => return self.requested.is_nothing(),
            Tier::ShareInterest { .. } => {
                [self.earning, self.interest_owed, self.interest_due, self.interest_lost]
            }
            _ => [self.balance, self.spoken_for, self.redemption_behind, Money::ZERO],
        };
        !Trace::is_recording() && amounts.iter().all(|amount| amount.is_nothing())
    }

    /// In the first of these years. With no share of its own, the capital goes back evenly over them.
    fn redemption_due(
        &self,
        share: Option<Rate>,
        years: RangeInclusive<Year>,
        timeline: Timeline,
    ) -> Money {
        let (year, last) = years.into_inner();
        let free = self.balance - self.spoken_for;
        let behind = match self.redemption_behind {
            behind if behind.is_nothing() => Money::ZERO,
            behind => behind.min(free),
        };
        match share {
            _ if year >= last => free,
            Some(share) => (behind + self.subscribed.max(self.balance).times(share)).min(free),
            None => {
                let years_left = timeline.elapsed(last) - timeline.elapsed(year - 1);
                behind + (free - behind).accrued(timeline.length(year), years_left)
            }
        }
    }
}
struct Class<'a, 'b> {
    terms: &'a Terms<'a>,
    stake: &'a Stake,

    shares: &'a mut Shares,
    new_capital: &'a mut Money,
    /// Of every class, with this year's reinvested interest.
    all_capital: Money,
    account: &'a mut CashAccount<'b>,
}

impl Class<'_, '_> {
    fn pay(&mut self, tier: &Tier) {
        let year = self.account.when.year();
        let timeline = self.terms.timeline;
        match *tier {
            Tier::ShareInterest { ref rates, cumulative, deductible, .. } => {
                let shares = &mut *self.shares;
                let account = &mut *self.account;
                let earning = if self.stake.on_original_sum {
                    shares.earning.number().reaches(Number::ONE).then(shares.subscribed)
                } else {
                    shares.earning
                };
                let by_terms = || timeline.pro_rata(earning.times(in_year(rates, year)), year);
                let settled = account.closed.and_then(|closed| closed.of(self.stake.holder));
                shares.interest_due = settled
                    .map_or_else(by_terms, |settled| settled.share_interest_due)
                    .named(Topic::InterestDue, self.stake.holder, year);
                let profit =
                    account.distributable.map(|profit| profit.minor() - account.paid_out.minor());
                shares.room = Room { cash: account.cash, profit: profit.map(Money::from_minor) };
                let owed = shares.interest_owed + shares.interest_due;
                let is_limited =
                    self.terms.entity.profit_rule.is_some_and(|rule| rule.limits_interest);
                let allowed =
                    if is_limited { account.payable(owed) } else { account.affordable(owed) };
                let paid =
                    account.pay_out(self.stake.holder, Kind::ShareInterest, allowed, deductible);
                (shares.interest_owed, shares.interest_lost) = if cumulative {
                    (owed - paid, Money::ZERO)
                } else {
                    (Money::ZERO, owed - paid)
                };
                shares.interest_paid = paid;
            }
            Tier::Withdrawals { yearly_cap, .. } => {
                let cap = timeline.pro_rata(self.shares.opening.times(yearly_cap), year);
                let paid = self.repay(Kind::Withdrawal, self.shares.requested.min(cap));
                self.shares.requested -= paid;
            }
            Tier::Redemption { first_year, last_year, ref shares, .. } if year >= first_year => {
                let scheduled = (!shares.is_empty()).then(|| in_year(shares, year - first_year));
                let due = self.shares.redemption_due(scheduled, year..=last_year, timeline);
                let due = due.named(Topic::RedemptionDue, self.stake.holder, year);
                // Taking more from it would free this year's income for the surplus, and leave later years short.
                let own_part = due.portion(*self.new_capital, self.all_capital);
                let from_new_capital = if self.new_capital.is_nothing() {
                    Money::ZERO
                } else {
                    own_part.max(due - self.account.cash).min(due)
                };
                self.shares.redemption_behind =
                    due - self.repay_with(Kind::Redemption, due, from_new_capital);
            }
            Tier::CapitalFirst { last_year, .. } if year <= last_year => {
                _ = self.repay(Kind::CapitalReturn, self.shares.balance)
            }
            _ => {}
        }
    }

    /// New capital is used before the year's cash.
    fn repay(&mut self, kind: Kind, due: Money) -> Money {
        self.repay_with(kind, due, due)
    }

    fn repay_with(&mut self, kind: Kind, due: Money, from_new_capital: Money) -> Money {
        if !self.new_capital.is_nothing() {
            self.account.draw(self.new_capital, (!self.account.locked).then(from_new_capital));
        }
        let paid = self.account.pay(self.stake.holder, kind, self.account.affordable(due));
        self.shares.balance -= paid;
        paid
    }
}
