//! What comes in and goes out during a year, before its cash is spent at the end.

use super::position::{Position, Shares};
use super::year::Terms;
use crate::members::Book;
use crate::time::in_year;
use crate::totals::totals_by_key;
use crate::working::outside_formulas;
use crate::{Kind, Ledger, Money, PartyId, Posting, Stake, Topic, Year};

impl Terms<'_> {
    pub(super) fn open_year(&mut self, year: Year, position: &mut Position, ledger: &mut Ledger) {
        let stakes = self.entity.stakes.iter().zip(&self.closing.stakes);
        for (at, (stake, raised)) in stakes.enumerate() {
            position.stakes[at].open_year(stake, raised.issued, year);
            self.follow_register(at, year, position, ledger);
        }
        for (at, debt) in self.entity.debts.iter().enumerate() {
            if debt.drawn.is_some_and(|day| day.year == year) {
                position.debts[at].principal += self.closing.borrowings[at].amount;
            }
            self.follow_lenders(at, year, position, ledger);
        }
        if year == 1 {
            let bills: Money = self.closing.stakes.iter().map(|raised| raised.awaited).sum();
            let when = self.timeline.settlement(1);
            ledger.post(when, self.entity.party, PartyId::MARKET, Kind::UnpaidBills, bills);
            position.new_capital -= bills;
        }
        self.build(year, position);
        // Repurchases and building beyond the new capital come out of the year's cash.
        let uncovered = (-position.new_capital).positive();
        position.new_capital += uncovered;
        position.undivided -= uncovered;
    }

    /// Pays for the year's building from what was raised for it, and frees what no later year needs.
    fn build(&self, year: Year, position: &mut Position) {
        let Some(&flow) = self.programme.flow.get(year) else { return };
        position.undivided += self.programme.for_debts[year];
        let in_hand = position.for_building + flow;
        let needed = in_year(&self.programme.needed_after, year);
        position.for_building =
            if self.entity.reserves.pooled { Money::ZERO } else { in_hand.min(needed).positive() };
        let free = in_hand - position.for_building;
        if self.entity.owners_fund_building {
            position.undivided += free;
        } else {
            position.new_capital += free;
        }
    }

    /// What a bond's joiners pay goes into reserve, unless it replaces leavers. The year's cash pays those.
    fn follow_lenders(
        &mut self,
        at: usize,
        year: Year,
        position: &mut Position,
        ledger: &mut Ledger,
    ) {
        let (debt, owed) = (&self.entity.debts[at], &mut position.debts[at]);
        let Some(book) = &mut self.lenders[at] else { return };
        let parties = (self.entity.party, debt.lender);
        let moved = post_register(book.as_mut(), year, parties, Posting::of_debt, ledger);
        let unmoved = Money::nearest(owed.principal.as_f64() * debt.part_held(year));
        let change = Money::from_minor(book.earning().minor() - unmoved.minor());
        owed.by_days_held = change.named(Topic::ChangeByDaysHeld, debt.lender, year);
        owed.requested =
            outside_formulas(|| book.requested()).named(Topic::Requested, debt.lender, year);
        let plan = &self.closing.borrowings[at].plan;
        if debt.on_original_sum {
            let first_sum = Money::nearest(plan.amount.as_f64() * debt.part_held(year));
            owed.lent_beyond =
                (book.subscribed() - first_sum).named(Topic::Holding, debt.lender, year);
        }
        owed.came_in = moved.came_in;
        owed.principal += moved.came_in;
        owed.beyond_at_end = owed.beyond_after(debt, plan, year);
        let more_held = (owed.beyond_plan + moved.came_in).positive() - owed.beyond_plan.positive();
        let reserved = more_held.max(-position.reserve);
        position.reserve += reserved;
        position.undivided += moved.came_in - reserved - moved.overpaid;
        position.retained_profit -= moved.overpaid;
    }

    /// Takes in what members pay during the year, and notes what earns interest and who wants out.
    fn follow_register(
        &mut self,
        at: usize,
        year: Year,
        position: &mut Position,
        ledger: &mut Ledger,
    ) {
        let (holder, party) = (self.entity.stakes[at].holder, self.entity.party);
        let shares = &mut position.stakes[at];
        let Some(book) = &mut self.registers[at] else { return };
        let moved = post_register(book.as_mut(), year, (party, holder), |paid| paid, ledger);
        shares.balance += moved.came_in;
        position.new_capital += moved.came_in;
        position.undivided -= moved.overpaid;
        position.retained_profit -= moved.overpaid;
        shares.earning = book
            .earning()
            .as_value_above(shares.earning, Topic::ChangeByDaysHeld, holder, Some(year))
            .named(Topic::AverageCapital, holder, year);
        shares.requested =
            outside_formulas(|| book.requested()).named(Topic::Requested, holder, year);
        shares.subscribed = book.subscribed().named(Topic::Holding, holder, year);
        shares.patronage = book.patronage();
        shares.spoken_for =
            outside_formulas(|| book.spoken_for()).named(Topic::SpokenFor, holder, year);
    }
}

#[derive(Default)]
struct Moved {
    /// Capital paid in, less capital paid back.
    came_in: Money,
    overpaid: Money,
}

/// Posts what a class's members pay in and are paid back during a year.
fn post_register(
    book: &mut dyn Book,
    year: Year,
    (entity, class): (PartyId, PartyId),
    marked: fn(Posting) -> Posting,
    ledger: &mut Ledger,
) -> Moved {
    let payments = outside_formulas(|| book.open_year(year)).into_iter();
    let by_day = payments.map(|(_, when, kind, amount)| ((when, kind), amount));
    let mut moved = Moved::default();
    for ((when, kind), amount) in totals_by_key(by_day.collect()) {
        let amount = amount.as_value_above(Money::ZERO, Topic::Registered, class, Some(year));
        let payment = match kind {
            Kind::Subscription => Posting::new(when, class, entity, kind, -amount),
            Kind::Repurchase | Kind::Overpayment => Posting::new(when, entity, class, kind, amount),
            _ => continue,
        };
        if kind == Kind::Overpayment {
            moved.overpaid += amount;
            ledger.push(payment);
        } else {
            moved.came_in -= amount;
            ledger.push(marked(payment));
        }
    }
    moved
}

impl Shares {
    /// An offer with a day of its own counts from that day.
    fn open_year(&mut self, stake: &Stake, issued: Money, year: Year) {
        (self.opening, self.earning) = (self.balance, self.balance);
        self.interest_brought_forward = self.interest_owed;
        self.interest_paid = Money::ZERO;
        let Some(day) = stake.issued else { return };
        let held = || issued.for_part_of_year(1.0 - day.elapsed, day.year);
        if year == day.year {
            (self.opening, self.balance) = (issued, issued);
            self.earning = held();
            self.subscribed = self.earning;
        } else if year == day.year + 1 {
            self.subscribed += issued - held();
        }
    }
}
