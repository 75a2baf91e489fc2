//! An entity's accounts: what each payment counts as, and the costs that are spread over the years.

use crate::{AssetId, Kind, Ledger, Money, PartyId, Posting, Timeline, Topic, Year};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Where a payment stands in the financial statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Revenue,
    RunningCost,
    InterestEarned,
    InterestPaid,
    Tax,
    /// Spread over the remaining life, like the plant that it paid for.
    Deferred,
    Plant,
    Vat,
    Investment,
    Borrowing,
    UnpaidBills,
    Gap,
    Capital,
    OpeningReserves,
    Payout,
}

impl Heading {
    pub fn of(posting: &Posting, entity: PartyId) -> Self {
        use Kind::*;
        let pays = posting.from == entity;
        match posting.kind {
            _ if posting.is_debt => Self::Borrowing,
            Construction | OtherCapital | FinancingFee | Replacement | PlantBroughtForward => {
                Self::Plant
            }
            DevelopmentFee | ConstructionInterest if pays => Self::Plant,
            Grant | Prepayment | CreditCash | GrantsBroughtForward => Self::Deferred,
            Vat | VatRefund => Self::Vat,
            ReservesBroughtForward => Self::OpeningReserves,
            ReserveInterest => Self::InterestEarned,
            Interest if pays => Self::InterestPaid,
            Gap | GapRepayment => Self::Gap,
            UnpaidBills => Self::UnpaidBills,
            LoanDraw if !pays => Self::Borrowing,
            Principal if pays => Self::Borrowing,
            Contribution | ShareIssue | Subscription | Reinvestment | PatronageRetained
                if !pays =>
            {
                Self::Capital
            }
            Redemption | CapitalReturn | Withdrawal | Repurchase | PatronageRevolved if pays => {
                Self::Capital
            }
            LoanDraw | Principal | Contribution | Subscription | Redemption | CapitalReturn
            | Buyout | Deposit => Self::Investment,
            Rent | BillCredit | ShareInterest | Distribution | Dividend | Patronage | Donation
            | Overpayment
                if pays =>
            {
                Self::Payout
            }
            kind if kind.is_income_tax() => Self::Tax,
            _ if pays => Self::RunningCost,
            _ => Self::Revenue,
        }
    }
}

/// How far an asset is through its working life, in its own years.
#[derive(Clone, Debug)]
pub struct Life {
    /// At the end of each year. Year 0's is its age when the entity comes to own it.
    ages: Rc<[f64]>,
    years: f64,
}

impl Life {
    pub fn new(ages: Rc<[f64]>, years: f64) -> Self {
        Self { ages, years }
    }

    /// As long as the deal itself.
    pub fn of(timeline: Timeline) -> Self {
        let last = timeline.last_year();
        Self::new((0..=last).map(|year| timeline.elapsed(year)).collect(), timeline.elapsed(last))
    }

    /// Evenly, from the start of that year, or of year 1, to the end of the life.
    fn spread(&self, amount: Money, paid_in: Year, by_year: &mut [Money]) {
        let amount = amount.named(Topic::ToSpread, None, paid_in);
        let first = paid_in.max(1);
        let begun = self.ages[first - 1];
        let mut before = Money::ZERO;
        for (year, (total, &age)) in by_year.iter_mut().zip(&*self.ages).enumerate().skip(first) {
            let so_far = amount.accrued(age - begun, self.years - begun).named(
                Topic::SpreadSoFar,
                None,
                year,
            );
            *total += so_far - std::mem::replace(&mut before, so_far);
            if age >= self.years {
                break;
            }
        }
    }
}

/// What decides how an entity's lasting costs are spread.
#[derive(Clone, Debug)]
pub struct Books {
    pub(crate) entity: PartyId,
    /// In the order of its assets.
    pub(crate) lives: Vec<Life>,
    /// Takes the costs that belong to no asset, such as those of borrowing.
    pub(crate) lead: AssetId,
}

impl Books {
    /// By year, negative.
    pub fn depreciation(&self, ledger: &Ledger) -> Vec<Money> {
        self.spread(ledger, Heading::Plant, Topic::BookDepreciation)
    }

    /// The part of grants, credits and prepayments that counts as each year's income.
    pub fn released(&self, ledger: &Ledger) -> Vec<Money> {
        self.spread(ledger, Heading::Deferred, Topic::Released)
    }

    /// By year, negative: the cost of a stake in another entity.
    pub fn written_off(&self, ledger: &Ledger) -> Vec<Money> {
        self.spread(ledger, Heading::Investment, Topic::WrittenOff)
    }

    fn spread(&self, ledger: &Ledger, heading: Heading, topic: Topic) -> Vec<Money> {
        let mut amounts = BTreeMap::<(AssetId, Year), Money>::new();
        for posting in ledger.postings().iter().filter(|posting| posting.involves(self.entity)) {
            let asset = posting.asset.unwrap_or(self.lead);
            if Heading::of(posting, self.entity) == heading {
                *amounts.entry((asset, posting.when.year())).or_default() +=
                    posting.net_for(self.entity);
            }
        }
        let mut by_year: Vec<Money> = ledger.timeline().blank();
        for ((asset, year), amount) in amounts.into_iter().filter(|(_, sum)| !sum.is_nothing()) {
            match self.lives.get(usize::from(asset.0)) {
                Some(life) => life.spread(amount, year, &mut by_year),
                None => Life::of(ledger.timeline()).spread(amount, year, &mut by_year),
            }
        }
        by_year.iter().enumerate().map(|(year, amount)| amount.named(topic, None, year)).collect()
    }

    /// By year, from the postings so far, and so without interest that is owed and not paid.
    /// Year 0 has the reserves brought forward.
    pub fn profit_so_far(&self, ledger: &Ledger) -> Vec<Money> {
        use Heading::*;
        let mut profit = ledger.net(self.entity, |posting| {
            matches!(
                Heading::of(posting, self.entity),
                Revenue | RunningCost | InterestEarned | InterestPaid | Tax | OpeningReserves
            )
        });
        for part in [self.depreciation(ledger), self.released(ledger), self.written_off(ledger)] {
            profit.iter_mut().zip(part).for_each(|(profit, part)| *profit += part);
        }
        profit
    }
}
