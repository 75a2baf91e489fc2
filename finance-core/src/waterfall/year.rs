//! One year's cash, spent in order: debt that must be paid, old gaps, reserves, debt that can
//! wait, then the tiers.

use crate::closing::Closing;
use crate::entity::Operations;
use crate::time::in_year;
use crate::{
    Entity, Kind, Ledger, Moment, Money, PartyId, Posting, Shortfall, Tier, Timeline, Year,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Owed {
    pub principal: Money,
    pub interest: Money,
}

impl Owed {
    fn new(principal: Money) -> Self {
        Self { principal, interest: Money::ZERO }
    }

    pub(super) fn total(self) -> Money {
        self.principal + self.interest
    }
}

/// What carries from one year to the next.
#[derive(Clone, Debug)]
pub(super) struct Position {
    pub held: Money,
    pub reserve: Money,
    pub gap: Money,
    pub debts: Vec<Owed>,
    pub stakes: Vec<Owed>,
}

impl Position {
    pub(super) fn opening(closing: &Closing) -> Self {
        Self {
            held: closing.spare,
            reserve: closing.reserve,
            gap: closing.gap,
            debts: closing.borrowings.iter().map(|debt| Owed::new(debt.amount)).collect(),
            stakes: closing.stakes.iter().copied().map(Owed::new).collect(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct YearEnd {
    pub residual: Money,
    pub reserve_drawn: Money,
    pub share_interest_lost: Money,
    pub locked_up: bool,
}

/// Everything about the years that does not depend on how they go.
pub(super) struct Terms<'a> {
    entity: &'a Entity,
    operations: &'a Operations,
    closing: &'a Closing,
    fixed_cash: Vec<Money>,
    pub timeline: Timeline,
    pub cover: Vec<Option<f64>>,
}

impl<'a> Terms<'a> {
    pub(super) fn new(
        entity: &'a Entity,
        operations: &'a Operations,
        closing: &'a Closing,
        ledger: &Ledger,
    ) -> Self {
        let cover = operations.cash_for_debt.iter().enumerate().map(|(year, cash)| {
            let firm =
                entity.debts.iter().zip(&closing.borrowings).filter(|(debt, _)| !debt.deferrable);
            let service: Money = firm.map(|(_, borrowing)| borrowing.plan.service[year]).sum();
            // A sculpted year with no cash leaves at most a unit of rounding.
            (service > Money::from_minor(1)).then(|| cash.as_f64() / service.as_f64())
        });
        Self {
            entity,
            operations,
            closing,
            fixed_cash: ledger.net(entity.party, |_| true),
            timeline: ledger.timeline(),
            cover: cover.collect(),
        }
    }

    /// Moves the position on by a year, and replaces `payments` with that year's.
    pub(super) fn pay(
        &self,
        year: Year,
        tax: Money,
        position: &mut Position,
        payments: &mut Vec<Posting>,
    ) -> YearEnd {
        payments.clear();
        let mut till = Till {
            cash: self.fixed_cash[year] + std::mem::take(&mut position.held) - tax,
            party: self.entity.party,
            when: self.timeline.settlement(year),
            payments,
        };
        let interest = position.reserve.times(self.entity.reserves.interest);
        till.receive(PartyId::MARKET, Kind::ReserveInterest, interest);
        self.pay_debts(year, false, position, &mut till);
        let mut end = YearEnd {
            reserve_drawn: self.balance_reserves(year, position, &mut till),
            ..YearEnd::default()
        };

        let below_covenant = self.cover[year]
            .zip(self.entity.lock_up_cover)
            .is_some_and(|(cover, least)| cover < least - 1e-6);
        if below_covenant && year < self.timeline.last_year() {
            position.held = till.cash.positive();
            till.cash -= position.held;
            end.locked_up = true;
        }
        self.pay_debts(year, true, position, &mut till);
        till.save(till.affordable(self.reserve_target(year, true) - position.reserve), position);
        for tier in &self.entity.tiers {
            end.share_interest_lost += self.pay_tier(tier, year, position, &mut till);
        }
        end.residual = till.cash;
        end
    }

    fn pay_debts(&self, year: Year, deferrable: bool, position: &mut Position, till: &mut Till) {
        let debts = self.entity.debts.iter().zip(&self.closing.borrowings).zip(&mut position.debts);
        for ((debt, borrowing), owed) in
            debts.filter(|((debt, _), _)| debt.deferrable == deferrable)
        {
            let (plan, opening) = (&borrowing.plan, owed.total());
            owed.interest +=
                plan.interest[year] + (opening - plan.balance[year - 1]).times(debt.rate);
            let due = owed.total() - plan.balance[year];
            let (paid, interest) = if deferrable {
                let paid = till.affordable(due);
                (paid, paid.min(owed.interest))
            } else {
                (due, owed.interest)
            };
            owed.interest -= till.pay(debt.lender, Kind::Interest, interest);
            owed.principal -= till.pay(debt.lender, Kind::Principal, paid - interest);
            if let Some(servicer) = debt.servicer {
                let fee = opening.times(servicer.yearly_fee).min(paid);
                till.payments.push(Posting::new(
                    till.when,
                    debt.lender,
                    servicer.party,
                    Kind::ServicingFee,
                    fee,
                ));
            }
        }
    }

    /// What should be in reserve, with or without the savings for debt that can wait.
    fn reserve_target(&self, year: Year, with_deferrable: bool) -> Money {
        let debts = self.entity.debts.iter().zip(&self.closing.borrowings);
        let counted = debts.filter(|(debt, _)| with_deferrable || !debt.deferrable);
        let for_debts: Money = counted.map(|(_, borrowing)| borrowing.plan.reserve[year]).sum();
        self.operations.working_capital[year] + self.operations.savings[year] + for_debts
    }

    /// Meets a shortfall, repays old gaps and refills reserves. Returns what was drawn.
    fn balance_reserves(&self, year: Year, position: &mut Position, till: &mut Till) -> Money {
        let senior = self.reserve_target(year, false);
        let released = (position.reserve - self.reserve_target(year, true)).positive();
        till.save(-released, position);
        let Shortfall::FundingGap { interest } = self.entity.shortfall else {
            till.save((senior - position.reserve).positive(), position);
            return Money::ZERO;
        };
        till.pay(PartyId::FUNDING_GAP, Kind::Interest, position.gap.times(interest));
        let drawn = (-till.cash).positive().min(position.reserve);
        till.save(-drawn, position);
        position.gap += till.receive(PartyId::FUNDING_GAP, Kind::Gap, (-till.cash).positive());
        position.gap -=
            till.pay(PartyId::FUNDING_GAP, Kind::GapRepayment, till.affordable(position.gap));
        till.save(till.affordable(senior - position.reserve), position);
        drawn
    }

    /// Returns any share interest that is lost for good.
    fn pay_tier(&self, tier: &Tier, year: Year, position: &mut Position, till: &mut Till) -> Money {
        let stake = |holder| self.entity.stakes.iter().position(|stake| stake.holder == holder);
        match *tier {
            Tier::ShareInterest { holder, rate, cumulative, deductible } => {
                if let Some(index) = stake(holder) {
                    let owed = &mut position.stakes[index];
                    owed.interest += owed.principal.times(rate);
                    owed.interest -=
                        till.pay(holder, Kind::ShareInterest, till.affordable(owed.interest));
                    till.mark_last_deductible(deductible);
                    if !cumulative {
                        return std::mem::take(&mut owed.interest);
                    }
                }
            }
            Tier::Redemption { holder, first_year, last_year } => {
                if let Some(index) = stake(holder).filter(|_| year >= first_year) {
                    let (capital, owed) = (self.closing.stakes[index], &mut position.stakes[index]);
                    let count = last_year.saturating_sub(first_year) + 1;
                    let scheduled = capital - capital.instalments(year - first_year + 1, count);
                    let due = till.affordable(owed.principal - scheduled);
                    owed.principal -= till.pay(holder, Kind::Redemption, due);
                }
            }
            Tier::CapitalFirst { holder, last_year } => {
                if let Some(index) = stake(holder).filter(|_| year <= last_year) {
                    let owed = &mut position.stakes[index];
                    owed.principal -=
                        till.pay(holder, Kind::CapitalReturn, till.affordable(owed.principal));
                }
            }
            Tier::Surplus { to, kind, deductible } => {
                till.pay(to, kind, till.cash.positive());
                till.mark_last_deductible(deductible);
            }
            Tier::Rent { lessor, ref margin, .. } => {
                let mut kept = in_year(margin, year);
                if year == self.timeline.last_year() {
                    kept += self.operations.working_capital[year - 1];
                }
                till.pay(lessor, Kind::Rent, (till.cash - kept).positive());
            }
        }
        Money::ZERO
    }
}

/// The cash in hand, and the payments made from it so far.
struct Till<'a> {
    cash: Money,
    party: PartyId,
    when: Moment,
    payments: &'a mut Vec<Posting>,
}

impl Till<'_> {
    fn affordable(&self, due: Money) -> Money {
        due.min(self.cash).positive()
    }

    fn save(&mut self, amount: Money, position: &mut Position) {
        self.cash -= amount;
        position.reserve += amount;
    }

    fn pay(&mut self, to: PartyId, kind: Kind, amount: Money) -> Money {
        self.cash -= amount;
        self.payments.push(Posting::new(self.when, self.party, to, kind, amount));
        amount
    }

    fn receive(&mut self, from: PartyId, kind: Kind, amount: Money) -> Money {
        self.cash += amount;
        self.payments.push(Posting::new(self.when, from, self.party, kind, amount));
        amount
    }

    fn mark_last_deductible(&mut self, deductible: bool) {
        if let Some(payment) = self.payments.last_mut() {
            payment.taxed.payer_deducts = deductible;
        }
    }
}
