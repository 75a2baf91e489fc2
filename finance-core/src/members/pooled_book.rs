//! A book for many runs, whose work grows with a register's events and not with its members.
//!
//! All that happens to a holding between its events is in proportion to it. So a member is taken out of the
//! pool for their first event, and goes back into it after their last. One with an instruction of their own stays out.

use super::book::{Book, ClassTerms, Earned, Followed, Personal};
use super::pool::{Offer, Pool};
use super::pooled_account::{Account, DUST, Standing};
use super::{Change, Election, Event, Instruction, Overdrawn};
use crate::{Kind, Money, Timeline, Year};
use std::rc::Rc;

/// Positions among the accounts. The first is no member's: it shows what has become of an offer of 1.
const UNIT: usize = 0;
const STEADY: usize = 1;
const POOL: usize = 2;
/// The holder that stands for all but the steady one.
const OTHERS: usize = 1;

struct Request {
    mover: usize,
    /// None is everything.
    amount: Option<f64>,
    from_year: Year,
    is_urgent: bool,
}

/// A year once its events have been applied, with everyone back in the pool.
#[derive(Clone)]
struct Opened {
    accounts: [Account; POOL + 1],
    payments: Vec<Personal>,
}
pub(super) struct PooledBook {
    pool: Rc<Pool>,
    timeline: Timeline,
    terms: ClassTerms,
    steady: Option<usize>,
    steady_instruction: Instruction,
    has_instructions: bool,
    /// The steady holder's part of what is paid in on the class's own day.
    share_of_issue: f64,
    /// After the pool come those who are out of it.
    accounts: Vec<Account>,
    /// Who those are, and for each mover where their account is.
    out_of_pool: Vec<usize>,
    places: Vec<Option<usize>>,
    events_done: usize,
    queue: Vec<Request>,
    year: Year,
    /// What rounding has cost the steady holder so far, by kind of payment.
    behind: Vec<(Kind, f64)>,
    /// By year from year 0. A replay has them all from the start, and so needs no events.
    opened: Vec<Opened>,
}

impl PooledBook {
    pub(super) fn new(
        pool: Rc<Pool>,
        capital: Money,
        terms: ClassTerms,
        timeline: Timeline,
    ) -> Self {
        let (capital, offered) = (capital.as_f64(), pool.founders.amount);
        let amount = (capital - offered).max(0.0);
        let to_come =
            Offer { amount, patronage: pool.founders.patronage * amount / offered.max(1.0) };
        let everyone = Offer {
            amount: offered + to_come.amount,
            patronage: pool.founders.patronage + to_come.patronage,
        };
        let balance = if everyone.amount > 0.0 { capital / everyone.amount } else { 0.0 };
        let start =
            Standing { balance, units: if capital > 0.0 { balance } else { 1.0 }, business: 1.0 };
        let unit = match terms.issued {
            Some(_) => Account { unissued: start, ..Account::default() },
            None => Account { now: start, held: start, ..Account::default() },
        };
        let listed = pool.steady.filter(|&(_, at)| pool.movers[at].offer.amount > to_come.amount);
        let steady = listed.map(|(position, at)| (position, pool.movers[at].offer));
        let steady = steady.or((to_come.amount > 0.0).then_some((pool.members, to_come)));
        let own_offer = steady.map(|(_, offer)| offer).unwrap_or_default();
        let (own, mut others) = (Account::of(own_offer, &unit), Account::of(everyone, &unit));
        others.add(&own, -1.0, -1.0);
        let apart: Vec<usize> =
            (0..pool.movers.len()).filter(|&at| pool.movers[at].instruction.is_own()).collect();
        let mut book = Self {
            timeline,
            terms,
            steady_instruction: listed
                .map(|(_, at)| pool.movers[at].instruction)
                .unwrap_or_default(),
            has_instructions: !apart.is_empty(),
            steady: steady.map(|(position, _)| position),
            share_of_issue: own_offer.amount / everyone.amount.max(1.0),
            accounts: vec![unit, own, others],
            opened: vec![Opened { accounts: [unit, own, others], payments: Vec::new() }],
            out_of_pool: Vec::new(),
            places: vec![None; pool.movers.len()],
            events_done: 0,
            queue: Vec::new(),
            year: 0,
            behind: Vec::new(),
            pool,
        };
        for mover in apart.into_iter().filter(|&at| listed.is_none_or(|(_, own)| own != at)) {
            book.account(mover);
        }
        book
    }

    /// The part of an account's interest and dividend that goes this way.
    fn going(&self, way: Election, place: usize, [interest, dividend]: [f64; 2]) -> f64 {
        if way == Election::Reinvest && self.accounts[place].is_leaving {
            return 0.0;
        }
        let mover = place.checked_sub(POOL + 1).map(|nth| &self.pool.movers[self.out_of_pool[nth]]);
        let (own, heads) = match mover {
            Some(mover) => (&mover.instruction, mover.heads),
            None if place == STEADY => (&self.steady_instruction, 1.0),
            None => (&Instruction::default(), 1.0),
        };
        let net =
            |gross: f64, earlier: f64| own.tax.roughly_net(gross / heads, earlier / heads) * heads;
        match own.sends(way, self.terms.election) {
            [true, true] => net(interest, 0.0) + net(dividend, interest),
            [true, false] => net(interest, 0.0),
            _ => 0.0,
        }
    }

    fn sent(&self, way: Election, place: usize) -> f64 {
        let account = &self.accounts[place];
        self.going(way, place, [account.interest_paid, account.dividend_paid])
    }

    /// A closed year's total need not be what today's choices come to.
    fn reinvest(&mut self, total: f64) {
        let mut parts: Vec<f64> =
            (0..self.accounts.len()).map(|place| self.sent(Election::Reinvest, place)).collect();
        if parts[STEADY..].iter().sum::<f64>() <= DUST {
            parts = self.accounts.iter().map(|account| account.now.balance).collect();
        }
        let scale = total / parts[STEADY..].iter().sum::<f64>().max(DUST);
        for (account, part) in self.accounts.iter_mut().zip(parts) {
            account.now.balance += part * scale;
            account.now.units += part * scale;
        }
    }

    fn total(&self, measure: impl Fn(&Account) -> f64) -> f64 {
        self.accounts[STEADY..].iter().map(measure).sum()
    }

    /// An amount over the whole of some measure, or nothing if that is.
    fn per(&self, amount: Money, measure: impl Fn(&Account) -> f64) -> f64 {
        let whole = self.total(measure);
        if whole > DUST { amount.as_f64() / whole } else { 0.0 }
    }

    /// Takes the member out of the pool, if they are in it.
    fn account(&mut self, mover: usize) -> &mut Account {
        let place = *self.places[mover].get_or_insert_with(|| {
            let own = Account::of(self.pool.movers[mover].offer, &self.accounts[UNIT]);
            self.accounts[POOL].add(&own, -1.0, -1.0);
            self.accounts.push(own);
            self.out_of_pool.push(mover);
            self.accounts.len() - 1
        });
        &mut self.accounts[place]
    }

    /// Those with nothing ahead of them go back, unless they have left and are still owed interest.
    fn return_to_pool(&mut self) {
        let mut is_queuing = vec![false; self.accounts.len()];
        for place in self.queue.iter().filter_map(|request| self.places[request.mover]) {
            is_queuing[place] = true;
        }
        for nth in (0..self.out_of_pool.len()).rev() {
            let (mover, place) = (self.out_of_pool[nth], POOL + 1 + nth);
            let own = &self.accounts[place];
            let stays_out = is_queuing[place]
                || self.pool.movers[mover].last_year > self.year
                || (own.now.units <= DUST && own.interest_owed > DUST);
            if !stays_out {
                let own = self.accounts.swap_remove(place);
                self.accounts[POOL].add(&own, 1.0, 1.0);
                self.out_of_pool.swap_remove(nth);
                if let Some(&moved) = self.out_of_pool.get(nth) {
                    self.places[moved] = Some(place);
                }
                self.places[mover] = None;
            }
        }
    }

    /// An earlier request for everything does not take what comes in after it.
    fn add(&mut self, mover: usize, added: (f64, f64), year_left: f64) {
        let (balance, patronage) =
            (self.account(mover).now.balance, self.pool.movers[mover].offer.patronage);
        for request in self.queue.iter_mut().filter(|request| request.mover == mover) {
            request.amount.get_or_insert(balance);
        }
        self.account(mover).change(added, patronage, year_left);
    }

    /// Returns the capital and units given up.
    fn give_up(&mut self, mover: usize, amount: Option<f64>, year_left: f64) -> (f64, f64) {
        let patronage = self.pool.movers[mover].offer.patronage;
        let account = self.account(mover);
        let (capital, units) = account.part(amount);
        account.change((-capital, -units), patronage, year_left);
        (capital, units)
    }

    /// Returns what it brings in, what it repays, and what it pays beyond the member's capital.
    fn apply(&mut self, event: Event, mover: usize) -> [f64; 3] {
        let year_left = 1.0 - event.day.elapsed;
        match event.change {
            Change::PayIn(amount) => {
                self.add(mover, (amount.as_f64(), amount.as_f64()), year_left);
                return [-amount.as_f64(), 0.0, 0.0];
            }
            Change::Repurchase(amount) => {
                let amount = amount.map(Money::as_f64);
                let (capital, _) = self.give_up(mover, amount, year_left);
                return [0.0, capital, amount.map_or(0.0, |amount| (amount - capital).max(0.0))];
            }
            Change::Withdraw { amount, from_year, is_urgent } => {
                self.account(mover);
                let place = self.queue.partition_point(|ahead| ahead.is_urgent || !is_urgent);
                let amount = amount.map(Money::as_f64);
                self.queue.insert(place, Request { mover, amount, from_year, is_urgent });
            }
            Change::Transfer { to, amount } => {
                let moved = self.give_up(mover, amount.map(Money::as_f64), year_left);
                self.add(to, moved, year_left);
            }
        }
        [0.0; 3]
    }

    /// For each request that is due: where its account is, and what it asks for.
    fn due(&self) -> impl Iterator<Item = (usize, Option<f64>)> {
        let due = self.queue.iter().filter(|request| request.from_year <= self.year);
        due.filter_map(|request| Some((self.places[request.mover]?, request.amount)))
    }

    fn note_leavers(&mut self) {
        for account in &mut self.accounts[POOL + 1..] {
            account.is_leaving = account.now.units <= DUST;
        }
        if self.queue.is_empty() {
            return;
        }
        let mut left: Vec<f64> = self.accounts.iter().map(|account| account.now.balance).collect();
        for (place, amount) in self.due().collect::<Vec<_>>() {
            left[place] -= amount.unwrap_or(left[place]);
            self.accounts[place].is_leaving |= left[place] <= DUST;
        }
    }

    /// The cash is rounded, so a request that it meets to within half a unit is met.
    fn serve_queue(&mut self, mut cash: f64) {
        let mut queue = std::mem::take(&mut self.queue);
        queue.retain_mut(|Request { mover, amount: wanted, from_year, .. }| {
            if *from_year > self.year {
                return true;
            }
            let account = self.account(*mover);
            let (in_full, _) = account.part(*wanted);
            if cash <= 0.0 && in_full > 0.5 {
                return true;
            }
            let free = in_full.min(account.free_balance());
            let (paid, _) =
                self.give_up(*mover, Some(if free <= cash + 0.5 { free } else { cash }), 0.0);
            cash -= paid;
            *wanted = wanted.map(|wanted| wanted - paid);
            paid < in_full - DUST
        });
        self.queue = queue;
    }

    fn earns_on(&self) -> impl Fn(&Account) -> f64 + Copy + use<> {
        let on_original_sum = self.terms.on_original_sum;
        move |account| if on_original_sum { account.held.units } else { account.held.balance }
    }

    /// The steady holder's part by some measure or, with none of that, by units.
    fn part_by(&self, total: Money, measure: impl Fn(&Account) -> f64 + Copy) -> f64 {
        let own = &self.accounts[STEADY];
        match self.per(total, measure) {
            0.0 => own.held.units * self.per(total, |account| account.held.units),
            each => measure(own) * each,
        }
    }

    /// Returns the steady holder's part.
    fn repay(&mut self, total: Money, balance: impl Fn(&Account) -> f64 + Copy) -> f64 {
        let (share, before) = (self.per(total, balance), self.accounts[STEADY].now.balance);
        for account in &mut self.accounts {
            account.now.balance -= balance(account) * share;
        }
        before - self.accounts[STEADY].now.balance
    }

    /// Carries what rounding leaves, so that capital comes back to the unit.
    fn rounded(&mut self, kind: Kind, part: f64) -> Money {
        let at = self.behind.iter().position(|&(known, _)| known == kind).unwrap_or_else(|| {
            self.behind.push((kind, 0.0));
            self.behind.len() - 1
        });
        let behind = &mut self.behind[at].1;
        let paid = Money::nearest(part + *behind);
        *behind += part - paid.as_f64();
        paid
    }
}

impl PooledBook {
    /// Beside a steady holder nobody's dates are asked for, so the payments are the year's totals.
    fn apply_events(&mut self) -> Vec<Personal> {
        let year = self.year;
        let issued_for =
            self.terms.issued.filter(|day| day.year == year).map(|day| 1.0 - day.elapsed);
        self.accounts.iter_mut().for_each(|account| account.open_year(issued_for));
        let pool = self.pool.clone();
        let mut by_moment = Vec::<(_, [f64; 3])>::new();
        let ahead = pool.events[self.events_done..].iter();
        for &(event, mover) in ahead.take_while(|(event, _)| event.day.year <= year) {
            self.events_done += 1;
            let paid = self.apply(event, mover);
            match by_moment.last_mut().filter(|_| self.steady.is_some()) {
                Some((_, totals)) => {
                    totals.iter_mut().zip(paid).for_each(|(sum, more)| *sum += more)
                }
                None => by_moment.push((self.timeline.during(event.day), paid)),
            }
        }
        let is_shares = !self.terms.is_open_debt;
        for &(mover, needed) in pool.needed.get(year).filter(|_| is_shares).into_iter().flatten() {
            let account = self.account(mover);
            account.spoken_for = needed.min(account.now.balance);
        }
        self.note_leavers();
        let kinds = [Kind::Subscription, Kind::Repurchase, Kind::Overpayment];
        let payments = by_moment.into_iter().flat_map(|(when, totals)| {
            kinds
                .into_iter()
                .zip(totals)
                .map(move |(kind, sum)| (OTHERS, when, kind, Money::nearest(sum)))
        });
        payments.filter(|(.., amount)| *amount != Money::ZERO).collect()
    }
}

impl Book for PooledBook {
    fn replay(&self) -> Option<Box<dyn Book>> {
        Some(Box::new(Self {
            pool: self.pool.clone(),
            accounts: Vec::new(),
            out_of_pool: Vec::new(),
            places: Vec::new(),
            queue: Vec::new(),
            behind: Vec::new(),
            opened: self.opened.clone(),
            ..*self
        }))
    }

    fn followed(&self) -> Followed {
        Followed::Steady(self.steady)
    }

    fn open_year(&mut self, year: Year) -> Vec<Personal> {
        self.year = year;
        if let Some(Opened { accounts, payments }) = self.opened.get_mut(year) {
            self.accounts.clear();
            self.accounts.extend_from_slice(accounts);
            return std::mem::take(payments);
        }
        let payments = self.apply_events();
        let mut accounts = [UNIT, STEADY, POOL].map(|place| self.accounts[place]);
        self.accounts[POOL + 1..].iter().for_each(|own| accounts[POOL].add(own, 1.0, 1.0));
        self.opened.push(Opened { accounts, payments: payments.clone() });
        payments
    }

    fn earning(&self) -> Money {
        Money::nearest(self.total(|account| account.held.balance))
    }

    fn subscribed(&self) -> Money {
        Money::nearest(self.total(|account| account.held.units))
    }

    fn patronage(&self) -> Option<f64> {
        let done = self.total(|account| account.held.business);
        (self.pool.members > 0).then_some(if done > DUST { done } else { 0.0 })
    }

    fn requested(&self) -> Money {
        if self.queue.is_empty() {
            return Money::ZERO;
        }
        let mut left: Vec<f64> = self.accounts.iter().map(Account::free_balance).collect();
        let wants = self.due().map(|(place, amount)| {
            let wanted = amount.map_or(left[place], |amount| amount.min(left[place]));
            left[place] -= wanted;
            wanted
        });
        Money::nearest(wants.sum::<f64>())
    }

    fn spoken_for(&self) -> Money {
        Money::nearest(self.total(|account| account.spoken_for))
    }

    fn elected(&self, earned: Earned) -> Option<[Money; 2]> {
        if !self.has_instructions && self.terms.election != Election::Reinvest {
            return None;
        }
        let earns_on = self.earns_on();
        let rate = self.per(earned.due, earns_on);
        let owed = |account: &Account| account.interest_owed + earns_on(account) * rate;
        let paid_share = self.per(earned.interest, owed);
        let per_unit = self.per(earned.dividend, |account| account.held.units);
        Some([Election::Reinvest, Election::Gift].map(|way| {
            let accounts = self.accounts.iter().enumerate().skip(STEADY);
            let parts = accounts.map(|(place, account)| {
                self.going(way, place, [owed(account) * paid_share, account.held.units * per_unit])
            });
            Money::nearest(parts.sum::<f64>())
        }))
    }

    fn membership(&self) -> Option<Vec<f64>> {
        None
    }

    fn holdings(&self) -> Vec<Money> {
        Vec::new()
    }

    fn shares(&self) -> Vec<f64> {
        let own = self.part_by(Money::from_minor(1), |account| account.held.units);
        vec![own, 1.0 - own]
    }

    fn overdrawn(&self) -> &[Overdrawn] {
        &[]
    }

    fn accrue_interest(&mut self, due: Money) {
        let earns_on = self.earns_on();
        let rate = self.per(due, earns_on);
        for account in &mut self.accounts {
            account.interest_owed += earns_on(account) * rate;
        }
    }

    fn split(&mut self, kind: Kind, total: Money) -> Vec<Money> {
        let balance = |account: &Account| account.now.balance;
        let own = match kind {
            _ if self.terms.accrues(kind) => {
                let share = self.per(total, |account| account.interest_owed);
                for account in &mut self.accounts {
                    account.interest_paid = account.interest_owed * share;
                    account.interest_owed =
                        (account.interest_owed - account.interest_paid).max(0.0);
                }
                self.accounts[STEADY].interest_paid
            }
            Kind::ShareIssue | Kind::LoanDraw if self.terms.issued.is_some() => {
                total.as_f64() * self.share_of_issue
            }
            Kind::Dividend if self.has_instructions => {
                let per_unit = self.per(total, |account| account.held.units);
                for account in &mut self.accounts {
                    account.dividend_paid = account.held.units * per_unit;
                }
                self.accounts[STEADY].dividend_paid
            }
            Kind::InterestGift => -self.sent(Election::Gift, STEADY),
            Kind::Reinvestment => {
                self.reinvest(-total.as_f64());
                -self.sent(Election::Reinvest, STEADY)
            }
            Kind::Withdrawal if self.queue.is_empty() => {
                let others = &mut self.accounts[POOL];
                let (capital, units) = others.part(Some(total.as_f64()));
                others.now.balance -= capital;
                others.now.units -= units;
                0.0
            }
            Kind::Withdrawal => {
                self.serve_queue(total.as_f64());
                0.0
            }
            Kind::Redemption => self.repay(total, Account::free_balance),
            Kind::Principal => self.repay(total, balance),
            Kind::Contribution
            | Kind::LoanDraw
            | Kind::Subscription
            | Kind::CapitalReturn
            | Kind::Buyout => self.part_by(total, |account| account.now.units),
            Kind::Patronage => self.part_by(total, |account| account.held.business),
            _ => self.part_by(total, |account| account.held.units),
        };
        let own = self.rounded(kind, own);
        vec![own, total - own]
    }

    fn finish_year(&mut self, still_owed: Money) {
        self.serve_queue(0.0);
        if still_owed == Money::ZERO {
            self.accounts.iter_mut().for_each(|account| account.interest_owed = 0.0);
        }
        if !self.out_of_pool.is_empty() {
            self.return_to_pool();
        }
    }
}
