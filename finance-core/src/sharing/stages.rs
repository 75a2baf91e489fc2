//! Walks a partnership through its stages, year by year.

use super::accounts::CapitalAccounts;
use super::distributable::Distributable;
use crate::condition::Condition;
use crate::partnership::{Buyout, BuyoutPrice, Partnership, PartnershipOutcome, Stage, Trigger};
use crate::tax::{Account, Items, rules};
use crate::{Discount, Moment, Money, Number, PartyId, Rate, TaxStatus, Timeline, Topic, Year};

type Shares = [(Money, Items); 2];

pub(super) struct Allocator<'a> {
    pub partnership: &'a Partnership,
    pub partners: [PartyId; 2],
    pub distributables: &'a [Distributable],
    /// What a buyout is valued on, if the years have not gone as planned.
    pub expected: &'a [Distributable],
    /// What the partners pay in for later building, each on its own day.
    pub calls: &'a [(Moment, Money)],
    pub owners_loan: Money,
    pub timeline: Timeline,
    pub investor_tax: TaxStatus,
}

impl Allocator<'_> {
    pub(super) fn share(&self) -> (PartnershipOutcome, Vec<Shares>) {
        let in_time = self
            .partnership
            .buyout
            .filter(|buyout| (1..self.distributables.len()).contains(&buyout.year));
        let sale = in_time.map(|buyout| match buyout.price {
            BuyoutPrice::Fixed(price) => (buyout, price),
            BuyoutPrice::OwnersLoan => (buyout, self.owners_loan),
            BuyoutPrice::PresentValue(rate) => {
                let distributables =
                    if self.expected.is_empty() { self.distributables } else { self.expected };
                let (staying, shares) = Self { distributables, ..*self }.walk(None);
                let worth = (buyout.year + 1..shares.len()).rfold(Number::ZERO, |worth, year| {
                    let called = staying.investor_calls[year];
                    let cash = shares[year][0].0 - called - self.interest_on(called, year, rate);
                    let growth = 1.0 + rate.number() * self.timeline.length(year);
                    ((worth + cash.number()) / growth).named(Topic::CashForgone, None, None)
                });
                (buyout, Money::nearest(worth * buyout.share.number()).positive())
            }
        });
        self.walk(sale)
    }

    /// What the investor's part of a year's calls would have earned from their days to the year's end.
    fn interest_on(&self, part: Money, year: Year, rate: Rate) -> Money {
        let end = self.timeline.settlement(year).years_from_close();
        let interest = |&(when, amount): &(Moment, Money)| {
            let growth = (1.0 + rate.number()).power((end - when.years_from_close()).into());
            amount.portion(part, self.distributables[year].called).scaled(growth - 1.0)
        };
        self.calls.iter().filter(|(when, _)| when.year() == year).map(interest).sum()
    }
    fn walk(&self, sale: Option<(Buyout, Money)>) -> (PartnershipOutcome, Vec<Shares>) {
        let mut stages = Stages::new(&self.partnership.stages);
        let mut stage = stages.in_force();
        let mut accounts = CapitalAccounts::open(
            self.partnership.capital_rules,
            self.distributables[0],
            stage.tax,
        );
        let mut progress = Progress::new(self, self.distributables[0].already_paid[0]);
        let years = self.partnership.recapture_years;
        let mut vesting = Vesting { years, timeline: self.timeline, credits: Vec::new() };
        let mut outcome = PartnershipOutcome {
            buyout_price: sale.map(|(_, price)| price),
            has_limits: self.partnership.capital_rules.is_some(),
            investor_calls: self.timeline.blank(),
            ..Default::default()
        };
        outcome.investor.reserve(self.distributables.len());
        outcome.owner.reserve(self.distributables.len());
        let mut shares = Vec::with_capacity(self.distributables.len());
        shares.push(Shares::default());
        accounts.record(self.partners, &mut outcome);

        let mut sellers_gain = Money::ZERO;
        for (year, mut distributable) in self.distributables.iter().copied().enumerate().skip(1) {
            stage.cash = stage.cash.named_in_formulas(Topic::InvestorCashShare, year);
            stage.tax = stage.tax.named_in_formulas(Topic::InvestorTaxShare, year);
            outcome.investor_calls[year] = distributable.called.times(stage.cash);
            distributable.already_paid[0] -= outcome.investor_calls[year];
            distributable.already_paid[1] -= distributable.called - outcome.investor_calls[year];
            let to_investor =
                distributable.settled.unwrap_or_else(|| distributable.cash.times(stage.cash));
            let cash = [to_investor, distributable.cash - to_investor];
            let mut items = accounts.allocate(distributable, cash, stage.tax);
            vesting.earn(items[0].unvested, year, stage.tax.number());

            if stages.can_change() {
                let forgone = |rate| self.interest_on(outcome.investor_calls[year], year, rate);
                progress.add(year, to_investor + distributable.already_paid[0], items[0], forgone);
                let has_met = |index, next_tax_share: Number| {
                    progress
                        .has_met(index, year, || vesting.clone().recapture(year, next_tax_share))
                };
                if let Some(has_ended) = stages.move_on(year, has_met) {
                    outcome.stage_ends.extend(has_ended.then_some(year));
                    stage = stages.in_force();
                }
            }
            let sold = sale.filter(|(buyout, _)| buyout.year == year);
            if let Some((buyout, _)) = sold {
                stages.kept = buyout.share.rest();
                stage = stages.in_force();
            }
            let recapture = vesting.recapture(year, stage.tax.number());
            items[0].recapture += recapture;
            accounts.restore_basis(recapture);
            if let Some((buyout, price)) = sold {
                sellers_gain = accounts.sell(buyout.share, price);
                items[0] = items[0].with_income(sellers_gain);
            }
            if let Some((buyout, _)) = sale {
                let deduction =
                    rules::step_up(sellers_gain, buyout.year, year, self.timeline.last_year())
                        .named(Topic::StepUp, None, year);
                items[1] = items[1].with_income(-deduction);
                accounts.deduct_step_up(deduction);
            }
            accounts.record(self.partners, &mut outcome);
            shares.push([(cash[0], items[0]), (cash[1], items[1])]);
        }
        (outcome, shares)
    }
}

struct Stages<'a> {
    terms: &'a [Stage],
    /// For each stage, whether it is the one in force.
    in_force: Vec<Condition>,
    /// The part of its interest that the investor has not sold.
    kept: Rate,
}

impl<'a> Stages<'a> {
    fn new(terms: &'a [Stage]) -> Self {
        let in_force = (0..terms.len()).map(|stage| Condition::from(stage == 0)).collect();
        Self { terms, in_force, kept: Rate::ONE }
    }

    fn in_force(&self) -> Stage {
        let share = |pick: fn(&Stage) -> Rate| {
            Rate::chosen(self.terms.iter().map(pick).zip(self.in_force.iter().copied()))
                .of(self.kept)
        };
        Stage { cash: share(|stage| stage.cash), tax: share(|stage| stage.tax), until: None }
    }

    fn can_change(&self) -> bool {
        self.kept.as_f64() > 0.0
            && self.in_force.iter().rev().skip(1).any(|stage| !stage.never_holds())
    }

    /// A stage ends when it is in force and has met its condition, and the next then starts. Later
    /// stages go first, so that only one ends in a year. Says whether one did, or None if none could.
    fn move_on(
        &mut self,
        year: Year,
        has_met: impl Fn(usize, Number) -> Condition,
    ) -> Option<bool> {
        let mut has_ended = None;
        for next in (1..self.terms.len()).rev() {
            let stage = next - 1;
            let is_in_force = self.in_force[stage];
            if is_in_force.never_holds() {
                continue;
            }
            let next_tax_share = self.terms[next].tax.number() * self.kept.number();
            let ends = is_in_force.and(has_met(stage, next_tax_share));
            if ends.never_holds() {
                continue;
            }
            let ends = ends.named_in_formulas(Topic::StageEnds(stage as u8), year);
            self.in_force[stage] = is_in_force.except(ends);
            self.in_force[next] = self.in_force[next].or_else(ends);
            has_ended = Some(has_ended.unwrap_or_default() || ends.holds());
        }
        for (stage, in_force) in self.in_force.iter_mut().enumerate() {
            *in_force = in_force.named_in_formulas(Topic::InStage(stage as u8), year + 1);
        }
        has_ended
    }
}

/// How the investor has done so far.
struct Progress<'a> {
    stages: &'a [Stage],
    timeline: Timeline,
    cash: Money,
    /// For each stage: its flows after tax, valued at any rate that the stage waits for.
    worth: Vec<Number>,
    account: Option<Account>,
}

fn at_close(amount: Money, when: Moment, rate: Rate) -> Number {
    amount.number() * Discount::at_year_end(rate.number()).factor(when)
}

impl<'a> Progress<'a> {
    fn new(allocator: &Allocator<'a>, cash: Money) -> Self {
        let account = match allocator.investor_tax {
            TaxStatus::Taxed(payer) => Some(Account::new(payer)),
            _ => None,
        };
        let stages = &allocator.partnership.stages[..];
        Self {
            stages,
            timeline: allocator.timeline,
            cash,
            worth: vec![cash.number(); stages.len()],
            account,
        }
    }

    /// `forgone` is the interest, at a rate, on what was paid in before the year's end.
    fn add(&mut self, year: Year, cash: Money, items: Items, forgone: impl Fn(Rate) -> Money) {
        let tax = self
            .account
            .as_mut()
            .map_or(Money::ZERO, |account| account.file(year, items, false).total());
        self.cash = (self.cash + cash).named_in_formulas(Topic::InvestorCashSoFar, year);
        let after_tax = (cash - tax).named_in_formulas(Topic::InvestorAfterTax, year);
        for (stage, worth) in self.stages.iter().zip(&mut self.worth) {
            if let Some(Trigger::Irr(rate)) = stage.until {
                let more =
                    at_close(after_tax - forgone(rate), self.timeline.settlement(year), rate);
                *worth = (*worth + more).named_in_formulas(Topic::InvestorWorthSoFar, year);
            }
        }
    }

    /// A return counts only if it survives the recapture that flipping now would cause.
    fn has_met(&self, stage: usize, year: Year, recapture: impl FnOnce() -> Money) -> Condition {
        let ahead = match self.stages[stage].until {
            None => return Condition::NEVER,
            Some(Trigger::Year(last)) => return Condition::from(year >= last),
            Some(Trigger::CapitalReturned) => self.cash,
            Some(Trigger::Irr(rate)) => Money::nearest(
                self.worth[stage] - at_close(recapture(), self.timeline.settlement(year), rate),
            ),
        };
        ahead.number().reaches(Number::ZERO)
    }
}

/// The investor's investment credits while they can still be clawed back.
#[derive(Clone)]
struct Vesting {
    years: Year,
    timeline: Timeline,
    credits: Vec<Tranche>,
}

/// One year's.
#[derive(Clone)]
struct Tranche {
    earned_in: Year,
    credit: Money,
    /// The tax share that the remaining credit was earned on.
    share: Number,
}

impl Vesting {
    fn earn(&mut self, credit: Money, earned_in: Year, share: Number) {
        if !credit.is_nothing() {
            self.credits.push(Tranche { earned_in, credit, share });
        }
    }

    /// When the investor's tax share becomes this at the end of a year.
    fn recapture(&mut self, year: Year, share: Number) -> Money {
        let recapture = |tranche: &mut Tranche| {
            let years_held = self.timeline.whole_years(tranche.earned_in, year);
            if years_held >= self.years {
                return Money::ZERO;
            }
            rules::unvested(tranche.give_up(year, share), years_held, self.years)
        };
        self.credits.iter_mut().map(recapture).sum()
    }
}

impl Tranche {
    /// Falling below two thirds of that share counts as disposing of the part given up.
    /// 26 U.S.C. §50(a); 26 CFR 1.47-6(a)(2).
    fn give_up(&mut self, year: Year, share: Number) -> Money {
        if self.credit.is_nothing() {
            return Money::ZERO;
        }
        let falls = !(share * 3.0).reaches(self.share * 2.0);
        if falls.never_holds() {
            return Money::ZERO;
        }
        let given_up = self.credit.scaled(falls.then_number(1.0 - share.share_of(self.share)));
        let given_up = given_up.named(Topic::CreditUnvested, None, year);
        self.credit -= given_up;
        self.share = falls.choose(share, self.share).named_in_formulas(Topic::ShareEarnedOn, year);
        given_up
    }
}
