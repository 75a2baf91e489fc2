//! A class's share register with every member's own account, to the minor unit.

mod account;
mod earnings;

use super::book::{Book, ClassTerms, Earned, Followed, Personal, events_of, needed_for};
use super::remainder::{apportion, largest_remainder, weight};
use super::{Change, Election, Event, Holding, Overdrawn};
use crate::{Kind, Money, Timeline, Topic, Year};
use account::Account;
use std::cell::Cell;
use std::mem::take;
use std::rc::Rc;

/// Positions among the carries of rounding.
const ON_INTEREST: usize = 0;
const ON_THE_REST: usize = 1;
const ON_DIVIDENDS: usize = 2;

struct Request {
    member: usize,
    /// None is everything.
    amount: Option<Money>,
    from_year: Year,
    is_urgent: bool,
}

pub(super) struct ShareBook {
    listed: Rc<[Holding]>,
    closed_years: Year,
    /// Whether anyone has an instruction of their own.
    has_instructions: bool,
    /// The last answer of [`Book::elected`], since a year is tried several times to find its tax.
    last_elected: Cell<Option<(Earned, [Money; 2])>>,
    /// The kinds of a closed year's payments that have been handed out.
    settled: Vec<Kind>,
    timeline: Timeline,
    terms: ClassTerms,
    /// What each pays in on the class's own day, with the units that it buys.
    issue: Vec<(Money, f64)>,
    /// One for each holding, and a last for those who have yet to join.
    accounts: Vec<Account>,
    /// Latest first.
    events: Vec<(Event, usize)>,
    queue: Vec<Request>,
    year: Year,
    /// What each had of this year's interest, and of its dividend. Empty until it is paid.
    earned: [Vec<Money>; 2],
    /// Who takes it in cash whatever the class does, because they are leaving or have left.
    leaving: Vec<bool>,
    overdrawn: Vec<Overdrawn>,
    /// What rounding has cost each so far.
    behind: [Vec<f64>; 3],
}

impl ShareBook {
    /// If the holdings offer more than the capital, each is scaled back.
    pub(super) fn new(
        (holdings, closed_years): (Rc<[Holding]>, Year),
        capital: Money,
        terms: ClassTerms,
        timeline: Timeline,
    ) -> Self {
        let offered: Money = holdings.iter().map(|holding| holding.amount).sum();
        let to_come = (capital - offered).positive();
        let amounts: Vec<u64> =
            holdings.iter().map(|holding| holding.amount).chain([to_come]).map(weight).collect();
        let balances = apportion(capital, amounts.iter().copied());
        // Those yet to join are taken to do as much business for their money as the rest.
        let known = holdings.iter().map(|holding| holding.patronage as f64);
        let founders = holdings.iter().filter(|holding| holding.amount > Money::ZERO);
        let expected = founders.map(|holding| holding.patronage as f64).sum::<f64>()
            * to_come.as_f64()
            / offered.as_f64().max(1.0);
        let is_scaled_back = capital > Money::ZERO && offered > capital;
        let scale = if is_scaled_back { capital.as_f64() / offered.as_f64() } else { 1.0 };
        let accounts = balances.iter().zip(&amounts).zip(known.chain([expected])).map(
            |((&balance, &amount), patronage)| {
                // Shares follow the exact offers, so that an odd cent from scaling back changes none.
                let units = amount as f64 * scale;
                Account { balance, units, patronage, ..Account::default() }
            },
        );
        let mut accounts: Vec<Account> = accounts.collect();
        let waiting = accounts.iter_mut().filter(|_| terms.issued.is_some());
        let issue =
            waiting.map(|account| (take(&mut account.balance), take(&mut account.units))).collect();

        let behind = [0; 3].map(|_| vec![0.0; amounts.len()]);
        Self {
            closed_years,
            has_instructions: holdings.iter().any(|holding| holding.instruction.is_own()),
            last_elected: Cell::new(None),
            settled: Vec::new(),
            timeline,
            terms,
            issue,
            accounts,
            events: events_of(&holdings),
            queue: Vec::new(),
            year: 0,
            earned: Default::default(),
            leaving: Vec::new(),
            overdrawn: Vec::new(),
            behind,
            listed: holdings,
        }
    }

    /// How far an entry goes beyond what the member holds. It stands all the same, and is noted.
    fn beyond_balance(&mut self, member: usize, entered: Option<Money>) -> Money {
        let held = self.accounts[member].balance;
        let Some(entered) = entered.filter(|&entered| entered > held) else { return Money::ZERO };
        self.overdrawn.push(Overdrawn { member, year: self.year, entered, held });
        entered - held
    }

    fn note_spoken_for(&mut self) {
        let needed = needed_for(&self.events, self.accounts.len());
        for (account, needed) in self.accounts.iter_mut().zip(needed) {
            account.spoken_for = needed.min(account.balance);
        }
    }

    fn note_leavers(&mut self) {
        let mut left: Vec<Money> = self.accounts.iter().map(|account| account.balance).collect();
        self.leaving = self.accounts.iter().map(|account| account.units <= 0.0).collect();
        for request in self.queue.iter().filter(|request| request.from_year <= self.year) {
            let left = &mut left[request.member];
            *left -= request.amount.unwrap_or(*left);
            self.leaving[request.member] |= *left <= Money::ZERO;
        }
    }

    /// An earlier request for everything does not take what comes in after it.
    fn add(&mut self, member: usize, amount: Money, units: f64, year_left: f64) {
        let account = &mut self.accounts[member];
        for request in self.queue.iter_mut().filter(|request| request.member == member) {
            request.amount.get_or_insert(account.balance);
        }
        account.change(amount, units, year_left);
    }

    /// Once nothing is left that sets one member apart, one account gives the same totals.
    fn join_accounts(&mut self) {
        let sum = |of: fn(&Account) -> f64| self.accounts.iter().map(of).sum();
        let joined = Account {
            balance: self.accounts.iter().map(|account| account.balance).sum(),
            units: sum(|account| account.units),
            patronage: sum(|account| account.patronage * account.standing().membership),
            ..Account::default()
        };
        // A second account shows that there is a register.
        self.accounts.truncate(2);
        self.accounts.fill(Account::default());
        self.accounts[0] = joined;
        self.closed_years = 0;
    }

    fn is_all_capital(&self, total: Money) -> bool {
        -total == self.accounts.iter().map(|account| account.balance).sum()
    }

    fn by_balance(&mut self, total: Money, balance: impl Fn(&Account) -> Money) -> Vec<Money> {
        if self.accounts.iter().any(|account| balance(account) > Money::ZERO) {
            apportion(total, self.accounts.iter().map(balance).map(weight))
        } else {
            self.divide(total, ON_THE_REST, |account| account.held.units)
        }
    }

    fn divide(
        &mut self,
        total: Money,
        carry: usize,
        weight: impl Fn(&Account) -> f64,
    ) -> Vec<Money> {
        let weights = self.weights(weight);
        largest_remainder(total, &weights, &mut self.behind[carry])
    }

    /// With no weight to go by, they follow units; with no members left, all goes to those to come.
    fn weights(&self, weight: impl Fn(&Account) -> f64) -> Vec<u64> {
        let to_come = || {
            (1..=self.accounts.len())
                .map(|position| u64::from(position == self.accounts.len()))
                .collect()
        };
        whole_numbers(self.accounts.iter().map(weight))
            .or_else(|| whole_numbers(self.accounts.iter().map(|account| account.held.units)))
            .unwrap_or_else(to_come)
    }

    /// In a closed year each member has what they were paid, and those to come have any difference.
    fn as_paid(&mut self, kind: Kind, total: Money) -> Option<Vec<Money>> {
        if !(1..=self.closed_years).contains(&self.year) || !kind.is_paid_at_year_end() {
            return None;
        }
        let is_first = !self.settled.contains(&kind);
        self.settled.push(kind);
        let own = |holding: &Holding| {
            let from = holding.paid.partition_point(|&(year, ..)| year < self.year);
            let in_year = holding.paid[from..].iter().take_while(|&&(year, ..)| year == self.year);
            in_year.filter(|paid| is_first && paid.1 == kind).map(|paid| paid.2).sum()
        };
        let mut parts: Vec<Money> = self.listed.iter().map(own).collect();
        parts.push(total - parts.iter().copied().sum());
        Some(parts)
    }

    /// Takes withdrawals that have been paid out of the accounts and the queue.
    fn withdraw(&mut self, parts: &[Money]) {
        let mut unmatched = parts.to_vec();
        for (account, &part) in self.accounts.iter_mut().zip(parts) {
            if part > Money::ZERO {
                account.give_up(Some(part), 0.0);
            }
        }
        self.queue.retain_mut(|Request { member, amount: wanted, .. }| {
            let met = wanted.map_or(unmatched[*member], |wanted| wanted.min(unmatched[*member]));
            unmatched[*member] -= met;
            *wanted = wanted.map(|wanted| wanted - met);
            *wanted != Some(Money::ZERO)
        });
    }

    /// Each holder's part by the terms, with no change to what they hold.
    fn parts_of(&mut self, kind: Kind, total: Money) -> Vec<Money> {
        match kind {
            _ if self.terms.accrues(kind) => {
                self.divide(total, ON_INTEREST, |account| account.interest_owed)
            }
            Kind::ShareIssue | Kind::LoanDraw if !self.issue.is_empty() => {
                apportion(total, self.issue.iter().map(|&(amount, _)| weight(amount)))
            }
            Kind::InterestGift => {
                self.going(Election::Gift, &self.earned).map(|part| -part).collect()
            }
            Kind::Reinvestment => {
                self.going(Election::Reinvest, &self.earned).map(|part| -part).collect()
            }
            // By what each is still owed, so that everyone gets back exactly their own.
            Kind::Redemption => self.by_balance(total, Account::free_balance),
            Kind::Principal => self.by_balance(total, |account| account.balance),
            Kind::Contribution | Kind::LoanDraw | Kind::Buyout if self.is_all_capital(total) => {
                self.by_balance(total, |account| account.balance)
            }
            // Capital is paid by and to those who hold it on the day.
            Kind::Contribution | Kind::Subscription | Kind::CapitalReturn | Kind::Buyout => {
                self.divide(total, ON_THE_REST, |account| account.units)
            }
            Kind::Patronage => self
                .divide(total, ON_THE_REST, |account| account.patronage * account.held.membership),
            // The waterfall splits nothing else, and must round it as the split does.
            Kind::Dividend if self.has_instructions => {
                self.divide(total, ON_DIVIDENDS, |account| account.held.units)
            }
            _ => self.divide(total, ON_THE_REST, |account| account.held.units),
        }
    }

    fn serve_queue(&mut self, mut cash: Money) -> Vec<Money> {
        let mut parts = vec![Money::ZERO; self.accounts.len()];
        self.queue.retain_mut(|Request { member, amount: wanted, from_year, .. }| {
            if *from_year > self.year {
                return true;
            }
            let account = &mut self.accounts[*member];
            let (in_full, _) = account.part(*wanted);
            let (paid, _) =
                account.give_up(Some(in_full.min(cash).min(account.free_balance())), 0.0);
            parts[*member] += paid.named(Topic::Requested, None, self.year);
            cash -= paid;
            *wanted = wanted.map(|wanted| wanted - paid);
            paid < in_full
        });
        parts
    }
}

impl Book for ShareBook {
    fn open_year(&mut self, year: Year) -> Vec<Personal> {
        self.year = year;
        (self.earned, self.settled, self.last_elected) = Default::default();
        self.accounts.iter_mut().for_each(|account| account.held = account.standing());
        if let Some(day) = self.terms.issued.filter(|day| day.year == year) {
            for (account, &(amount, units)) in self.accounts.iter_mut().zip(&self.issue) {
                account.change(amount, units, 1.0 - day.elapsed);
            }
        }
        let mut payments = Vec::new();
        while let Some((event, member)) = self.events.pop_if(|(event, _)| event.day.year <= year) {
            let when = self.timeline.during(event.day);
            let year_left = 1.0 - event.day.elapsed;
            match event.change {
                Change::PayIn(amount) => {
                    self.add(member, amount, amount.as_f64(), year_left);
                    payments.push((member, when, Kind::Subscription, -amount));
                }
                Change::Withdraw { amount, from_year, is_urgent } => {
                    let place = self.queue.partition_point(|ahead| ahead.is_urgent || !is_urgent);
                    self.queue.insert(place, Request { member, amount, from_year, is_urgent })
                }
                Change::Repurchase(amount) => {
                    let beyond = self.beyond_balance(member, amount);
                    let (capital, _) = self.accounts[member].give_up(amount, year_left);
                    payments.push((member, when, Kind::Repurchase, capital));
                    payments.extend((beyond > Money::ZERO).then_some((
                        member,
                        when,
                        Kind::Overpayment,
                        beyond,
                    )));
                }
                Change::Transfer { to, amount } if to < self.accounts.len() => {
                    let beyond = self.beyond_balance(member, amount);
                    let (capital, units) = self.accounts[member].give_up(amount, year_left);
                    self.add(to, capital, units, year_left);
                    let amount = capital + beyond;
                    payments.extend([
                        (member, when, Kind::Transfer, amount),
                        (to, when, Kind::Transfer, -amount),
                    ]);
                }
                Change::Transfer { .. } => {}
            }
        }
        payments
            .iter_mut()
            .for_each(|(.., amount)| *amount = amount.named(Topic::Registered, None, year));
        // A bond's repayments are owed whatever the register says of later years.
        if !self.terms.is_open_debt {
            self.note_spoken_for();
        }
        self.note_leavers();
        payments
    }

    fn spoken_for(&self) -> Money {
        self.accounts.iter().map(|account| account.spoken_for).sum()
    }

    fn elected(&self, earned: Earned) -> Option<[Money; 2]> {
        if self.all_follow_class() {
            return None;
        }
        let known = self.last_elected.get().filter(|(asked, _)| *asked == earned);
        let totals = known.map_or_else(|| self.try_elections(earned), |(_, totals)| totals);
        self.last_elected.set(Some((earned, totals)));
        Some(totals)
    }

    fn membership(&self) -> Option<Vec<f64>> {
        Some(self.accounts.iter().map(|account| account.held.membership).collect())
    }

    fn holdings(&self) -> Vec<Money> {
        let held = |account: &Account| {
            Money::nearest(account.held.balance).named(Topic::AverageCapital, None, self.year)
        };
        self.accounts.iter().map(held).collect()
    }

    fn subscribed(&self) -> Money {
        Money::nearest(self.accounts.iter().map(|account| account.held.units).sum::<f64>())
    }

    fn patronage(&self) -> Option<f64> {
        let done = self.accounts.iter().map(|account| account.patronage * account.held.membership);
        (self.accounts.len() > 1).then(|| done.sum())
    }

    fn earning(&self) -> Money {
        Money::nearest(self.accounts.iter().map(|account| account.held.balance).sum::<f64>())
    }

    fn requested(&self) -> Money {
        if self.queue.is_empty() {
            return Money::ZERO;
        }
        let mut left: Vec<Money> = self.accounts.iter().map(Account::free_balance).collect();
        let due = self.queue.iter().filter(|request| request.from_year <= self.year);
        let wants = due.map(|&Request { member, amount, .. }| {
            let wanted = amount.map_or(left[member], |amount| amount.min(left[member]));
            left[member] -= wanted;
            wanted
        });
        wants.sum()
    }

    fn shares(&self) -> Vec<f64> {
        let all: f64 = self.accounts.iter().map(|account| account.held.units).sum();
        self.accounts
            .iter()
            .map(|account| if all > 0.0 { account.held.units / all } else { 0.0 })
            .collect()
    }

    fn accrue_interest(&mut self, due: Money) {
        let accrued = self.accrual(due);
        self.accounts.iter_mut().for_each(|account| account.interest_owed += accrued(account));
    }

    fn finish_year(&mut self, still_owed: Money) {
        if !self.queue.is_empty() {
            self.serve_queue(Money::ZERO);
        }
        if still_owed == Money::ZERO {
            self.accounts.iter_mut().for_each(|account| account.interest_owed = 0.0);
        }
    }

    fn split(&mut self, kind: Kind, total: Money) -> Vec<Money> {
        let as_paid = self.as_paid(kind, total);
        if kind == Kind::Withdrawal {
            as_paid.iter().for_each(|parts| self.withdraw(parts));
            return as_paid.unwrap_or_else(|| self.serve_queue(total));
        }
        // Worked out even in a closed year, so that later years are rounded as they would have been.
        let by_terms = self.parts_of(kind, total);
        let parts = as_paid.unwrap_or(by_terms);
        for (account, &part) in self.accounts.iter_mut().zip(&parts) {
            match kind {
                _ if self.terms.accrues(kind) => {
                    account.interest_owed = (account.interest_owed - part.as_f64()).max(0.0)
                }
                Kind::Redemption | Kind::Principal => account.balance -= part,
                Kind::Reinvestment => account.change(-part, -part.as_f64(), 0.0),
                _ => {}
            }
        }
        match kind {
            Kind::ShareInterest => self.earned[0].clone_from(&parts),
            Kind::Dividend if self.has_instructions => self.earned[1].clone_from(&parts),
            _ => {}
        }
        parts
    }

    fn close_year(&mut self, changes: &[(Kind, Money)], due: Money, still_owed: Money) {
        let follows_earnings = self.has_instructions
            || self.terms.election == Election::Reinvest
            || self.closed_years > 0;
        if follows_earnings {
            self.accrue_interest(due);
        }
        for &(kind, total) in changes {
            let is_earned = self.terms.accrues(kind) || kind == Kind::Dividend;
            if follows_earnings || !is_earned {
                self.split(kind, total);
            }
        }
        self.finish_year(still_owed);
        let is_issued = self.terms.issued.is_none_or(|day| day.year <= self.year);
        let is_past_facts = self.year >= self.closed_years;
        let is_uniform = !self.has_instructions && self.terms.election != Election::Reinvest;
        if is_uniform
            && is_issued
            && is_past_facts
            && self.events.is_empty()
            && self.queue.is_empty()
        {
            self.join_accounts();
        }
    }

    fn overdrawn(&self) -> &[Overdrawn] {
        &self.overdrawn
    }

    fn followed(&self) -> Followed {
        Followed::Everyone
    }
}

/// In the same proportions. None if they come to nothing.
fn whole_numbers(weights: impl Iterator<Item = f64>) -> Option<Vec<u64>> {
    let weights: Vec<f64> = weights.map(|weight| if weight > 0.0 { weight } else { 0.0 }).collect();
    let sum: f64 = weights.iter().sum();
    // A power of two keeps equal and simple ratios exact.
    let scale = (60.0 - sum.log2().ceil()).exp2();
    (sum > 1e-9).then(|| weights.into_iter().map(|weight| (weight * scale) as i64 as u64).collect())
}
