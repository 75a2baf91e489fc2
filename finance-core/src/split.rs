//! Splits a class's payments over its members so that they add up exactly.

use crate::members::{
    Book, ClassTerms, Followed, Holdings, Overdrawn, Personal, apportion, apportion_by,
};
use crate::tax::{Account, Items};
use crate::time::in_year;
use crate::totals::totals_by_key;
use crate::{
    Day, DebtOutcome, Kind, Moment, Money, Number, Order, PartyId, Posting, Settlement,
    StakeOutcome, Taxpayer, Timeline, Topic, Year,
};

#[derive(Clone, Debug)]
struct Shared {
    when: Moment,
    kind: Kind,
    taxable: bool,
    parts: Vec<Money>,
}

/// Each holder's part of each of a class's payments. After the holdings comes one more holder:
/// everyone who has yet to join. Pooled holdings have only two: the steady one, and all the others.
#[derive(Clone, Debug)]
pub struct ClassSplit {
    followed: Followed,
    timeline: Timeline,
    shared: Vec<Shared>,
    /// In the order of members.
    personal: Vec<Personal>,
    /// The class's tax items by year, with each member's share of them.
    allocated: Vec<(Items, Vec<f64>)>,
    /// By year and member.
    holdings: Vec<Vec<Money>>,
    overdrawn: Vec<Overdrawn>,
    /// By member: whether they have chosen otherwise than their class.
    have_chosen: Vec<bool>,
}

/// A holding that stays as it began.
#[derive(Clone, Copy, Debug)]
pub struct SteadyHolder {
    /// Among the split's holders, and among the class's holdings.
    pub holder: usize,
    pub position: usize,
    pub paid_in: Money,
}

/// Divides the payments that follow what members use, and not what they hold.
pub trait Usage {
    /// Each member's weight, and a last for all other users, given the part of the year for which
    /// each was a member. None if this kind of payment follows holdings.
    fn weights(&self, kind: Kind, membership: &[f64]) -> Option<Vec<u64>>;
}

impl Settlement {
    pub fn stake_of(&self, class: PartyId) -> Option<&StakeOutcome> {
        self.entities.iter().flat_map(|entity| &entity.stakes).find(|stake| stake.holder == class)
    }

    /// The bond that a class lends, if its members join and leave it.
    fn open_debt_of(&self, class: PartyId) -> Option<&DebtOutcome> {
        let mut debts = self.entities.iter().flat_map(|entity| &entity.debts);
        debts.find(|debt| debt.lender == class && debt.terms.is_open_debt)
    }

    fn book_of(&self, class: PartyId) -> Option<&dyn Book> {
        let of_debt = || self.open_debt_of(class)?.register.as_deref();
        self.stake_of(class).map_or_else(of_debt, |stake| stake.register.as_deref())
    }

    /// The part of a class's capital that it pays only in the year that follows.
    pub fn awaited_from(&self, class: PartyId) -> Money {
        self.stake_of(class).map_or(Money::ZERO, |stake| stake.awaited)
    }

    fn paid_by(&self, class: PartyId, counts: fn(&Posting) -> bool) -> Money {
        let own = self
            .ledger
            .postings()
            .iter()
            .filter(|posting| posting.from == class && counts(posting));
        own.map(|posting| posting.amount).sum()
    }

    pub fn paid_to_build(&self, class: PartyId) -> Money {
        let at_close = self.paid_by(class, |posting| {
            posting.when.year() == 0 && matches!(posting.kind, Kind::Contribution | Kind::LoanDraw)
        });
        at_close + self.awaited_from(class)
    }

    /// None if it pays in at close.
    pub fn issue_of(&self, class: PartyId) -> Option<Day> {
        let mut debts = self.entities.iter().flat_map(|entity| &entity.debts);
        let lent = || debts.find(|debt| debt.lender == class)?.drawn;
        self.stake_of(class).map_or_else(lent, |stake| stake.issued)
    }

    /// What a class puts in at close or on its own day or, if that is nothing, to buy in later.
    pub fn capital_of(&self, class: PartyId) -> Money {
        let later = self.paid_by(class, |posting| {
            posting.is_capital && matches!(posting.kind, Kind::ShareIssue | Kind::LoanDraw)
        });
        let to_build = self.paid_to_build(class) + later;
        if to_build > Money::ZERO {
            to_build
        } else {
            self.paid_by(class, |posting| posting.kind == Kind::Buyout)
        }
    }

    /// None if the run kept no book for the class, so that only its split can tell.
    pub fn overdrawn(&self, class: PartyId) -> Option<&[Overdrawn]> {
        Some(self.book_of(class)?.overdrawn())
    }

    /// The holdings must be those that the class's stake was given, if it was given any.
    pub fn split(&self, class: PartyId, holdings: &Holdings, usage: &dyn Usage) -> ClassSplit {
        let timeline = self.ledger.timeline();
        let stake = self.stake_of(class);
        let debt = self.open_debt_of(class);
        let involved =
            self.ledger.postings().iter().filter(|posting| posting.net_for(class) != Money::ZERO);
        let keyed = involved.map(|posting| {
            (
                (posting.when, posting.kind.turn(), posting.taxable_for(class) != Money::ZERO),
                posting.net_for(class),
            )
        });
        let mut totals = totals_by_key(keyed.collect())
            .into_iter()
            .filter(|(_, total)| *total != Money::ZERO)
            .peekable();

        let at_close = self.capital_of(class) - self.awaited_from(class);
        let is_partner = self
            .allocated
            .get(class.0)
            .into_iter()
            .flatten()
            .any(|items| *items != Items::default());
        let terms = stake.map(|stake| stake.terms).or(debt.map(|debt| debt.terms));
        let terms = ClassTerms { issued: self.issue_of(class), ..terms.unwrap_or_default() };
        let replay = self.book_of(class).and_then(Book::replay);
        let mut book = replay.unwrap_or_else(|| holdings.open(at_close, terms, timeline));
        let interest = stake.map(|stake| (&stake.interest_due[..], &stake.interest_owed[..]));
        let on_debt = debt.map(|debt| (&debt.interest_due[..], &debt.unpaid_interest[..]));
        let (interest_due, interest_owed) = interest.or(on_debt).unwrap_or_default();
        let mut split = ClassSplit {
            followed: book.followed(),
            timeline,
            shared: Vec::new(),
            personal: Vec::new(),
            allocated: Vec::new(),
            holdings: Vec::new(),
            overdrawn: Vec::new(),
            have_chosen: match book.followed() {
                Followed::Everyone => holdings.have_chosen().collect(),
                Followed::Steady(_) => Vec::new(),
            },
        };
        for year in 0..=timeline.last_year() {
            let personal = book.open_year(year);
            let has_own_subscriptions =
                personal.iter().any(|&(_, _, kind, _)| kind == Kind::Subscription);
            split.personal.extend(personal);
            split.holdings.push(book.holdings());
            if let Some(items) = self.allocated.get(class.0).and_then(|years| years.get(year)) {
                split.allocated.push((*items, book.shares()));
            }
            book.accrue_interest(in_year(interest_due, year));
            while let Some(((when, (_, kind), taxable), total)) =
                totals.next_if(|((when, ..), _)| when.year() == year)
            {
                let parts = match kind {
                    Kind::Subscription if has_own_subscriptions => continue,
                    Kind::Repurchase | Kind::Overpayment => continue,
                    Kind::Sales | Kind::BillSaving | Kind::HeatSaving => {
                        match book.membership().and_then(|times| usage.weights(kind, &times)) {
                            Some(weights) => apportion(total, weights),
                            None => book.split(kind, total),
                        }
                    }
                    Kind::FeeTax => split
                        .following(total, |payment| payment.kind == Kind::DevelopmentFee)
                        .unwrap_or_else(|| book.split(kind, total)),
                    Kind::ServicingFee if terms.is_open_debt => {
                        split.fee(when, total).unwrap_or_else(|| book.split(kind, total))
                    }
                    Kind::StateTax | Kind::FederalTax if !is_partner => split
                        .following(total, |payment| {
                            payment.taxable && payment.when.year().max(1) == year
                        })
                        .unwrap_or_else(|| book.split(kind, total)),
                    Kind::PatronageRetained => split.retained(total),
                    Kind::PatronageRevolved => split.revolved(total),
                    _ => book.split(kind, total),
                };
                split.shared.push(Shared { when, kind, taxable, parts });
            }
            book.finish_year(in_year(interest_owed, year));
        }
        split.personal.order_by_key(|&(member, ..)| member);
        split.overdrawn = book.overdrawn().to_vec();
        split
    }
}

impl ClassSplit {
    fn of_kind(&self, kind: Kind) -> impl DoubleEndedIterator<Item = &[Money]> {
        self.shared
            .iter()
            .filter(move |payment| payment.kind == kind)
            .map(|payment| &payment.parts[..])
    }

    /// In proportion to what each received of some earlier payments, if anyone did.
    fn following(&self, total: Money, counts: impl Fn(&Shared) -> bool) -> Option<Vec<Money>> {
        let mut received: Vec<Money> = Vec::new();
        for payment in self.shared.iter().filter(|payment| counts(payment)) {
            received.resize(payment.parts.len().max(received.len()), Money::ZERO);
            received.iter_mut().zip(&payment.parts).for_each(|(sum, &part)| *sum += part);
        }
        let any = received.iter().any(|&sum| sum > Money::ZERO);
        any.then(|| apportion_by(total, received.iter().copied()))
    }

    /// It comes out of each holder's interest or, if that is too little, of all that they are paid with it.
    fn fee(&self, when: Moment, total: Money) -> Option<Vec<Money>> {
        let is_interest = |payment: &Shared| payment.when == when && payment.kind == Kind::Interest;
        let interest = self
            .shared
            .iter()
            .filter(|payment| is_interest(payment))
            .flat_map(|payment| &payment.parts);
        if interest.copied().sum::<Money>() >= -total {
            self.following(total, is_interest)
        } else {
            self.following(total, |payment| payment.when == when)
        }
    }

    pub fn holders(&self) -> usize {
        match self.followed {
            Followed::Everyone => self.holdings.first().map_or(0, Vec::len),
            Followed::Steady(_) => 2,
        }
    }

    /// The largest that nobody adds to or takes from.
    pub fn steady_holder(&self) -> Option<SteadyHolder> {
        let is_paying_in = |payment: &&Shared| {
            payment.kind == Kind::ShareIssue
                || (payment.when.year() == 0 && payment.kind == Kind::Contribution)
        };
        let paying_in: Vec<&Shared> = self.shared.iter().filter(is_paying_in).collect();
        let paid_by = |holder: usize| -> Money {
            paying_in.iter().map(|payment| -in_year(&payment.parts, holder)).sum()
        };
        let (holder, position) = match self.followed {
            Followed::Steady(position) => (0, position?),
            Followed::Everyone => {
                let has_changed = self.has_changed();
                let unchanged = (0..self.holders()).filter(|&holder| !has_changed[holder]);
                unchanged.max_by_key(|&holder| paid_by(holder)).map(|holder| (holder, holder))?
            }
        };
        let paid_in = paid_by(holder);
        (paid_in > Money::ZERO).then_some(SteadyHolder { holder, position, paid_in })
    }

    fn has_changed(&self) -> Vec<bool> {
        let mut has_changed = self.have_chosen.clone();
        has_changed.resize(self.holders(), false);
        for &(holder, _, kind, amount) in &self.personal {
            has_changed[holder] |= amount != Money::ZERO && kind != Kind::Overpayment;
        }
        for parts in self.of_kind(Kind::Subscription).chain(self.of_kind(Kind::Withdrawal)) {
            for (has_changed, &part) in has_changed.iter_mut().zip(parts) {
                *has_changed |= part != Money::ZERO;
            }
        }
        has_changed
    }

    pub fn overdrawn(&self) -> &[Overdrawn] {
        &self.overdrawn
    }

    /// Out of each member's own refund.
    fn retained(&self, total: Money) -> Vec<Money> {
        let refunds = self.of_kind(Kind::Patronage).next_back().unwrap_or_default();
        apportion(total, refunds.iter().map(|refund| refund.minor().unsigned_abs()))
    }

    /// Whole years come back, oldest first, to those they were kept from.
    fn revolved(&self, total: Money) -> Vec<Money> {
        let earlier: Money = self.of_kind(Kind::PatronageRevolved).flatten().copied().sum();
        let mut kept_so_far = Money::ZERO;
        let mut parts = Vec::new();
        for kept in self.of_kind(Kind::PatronageRetained) {
            kept_so_far -= kept.iter().copied().sum();
            if kept_so_far > earlier && kept_so_far <= earlier + total {
                parts.resize(kept.len(), Money::ZERO);
                parts.iter_mut().zip(kept).for_each(|(part, &kept)| *part -= kept);
            }
        }
        parts
    }

    /// A member's capital over a year, by days held.
    pub fn average_holding(&self, index: usize, year: Year) -> Money {
        self.holdings.get(year).map_or(Money::ZERO, |members| in_year(members, index))
    }

    /// One member's payments, positive when received, in no particular order.
    pub fn member(&self, index: usize) -> impl Iterator<Item = (Moment, Kind, Money)> {
        let from = self.personal.partition_point(|&(member, ..)| member < index);
        let own = self.personal[from..].iter().take_while(move |&&(member, ..)| member == index);
        let shared = self
            .shared
            .iter()
            .map(move |payment| (payment.when, payment.kind, in_year(&payment.parts, index)));
        own.map(|&(_, when, kind, amount)| (when, kind, amount)).chain(shared)
    }

    /// A member's income tax as a taxpayer in their own right, positive when saved. The allowance is on each
    /// year's interest and dividends.
    pub fn own_tax(&self, index: usize, payer: Taxpayer, allowance: Money) -> Vec<(Moment, Money)> {
        let mut income: Vec<Money> = self.timeline.blank();
        for payment in self.shared.iter().filter(|payment| payment.taxable) {
            income[payment.when.year().max(1)] += in_year(&payment.parts, index);
        }
        for income in income.iter_mut().filter(|_| !allowance.is_nothing()) {
            *income -= income.positive().min(allowance);
        }
        let fee: Money =
            self.of_kind(Kind::DevelopmentFee).map(|parts| in_year(parts, index)).sum();
        let items_in = |year: Year| {
            let share = self.allocated.get(year).map(|(items, shares)| {
                items.scaled(Number::from(in_year(shares, index)).named(Topic::Weight, None, None))
            });
            share.unwrap_or_default().with_income(income[year])
        };
        let last = self.timeline.last_year();
        let leaves_in = (1..=last).rfind(|&year| items_in(year) != Items::default());
        let mut account = Account::new(payer);
        let file = |year: Year| {
            let tax = account.file(year, items_in(year), Some(year) == leaves_in);
            let on_fee = if year == 1 { payer.tax_on(fee) } else { Money::ZERO };
            (self.timeline.settlement(year), -tax.total() - on_fee)
        };
        (1..=last).map(file).collect()
    }
}
