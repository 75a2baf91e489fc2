//! Who has been allocated which tax items, and the returns filed on them.

use super::{Account, CreditTally, Items, TaxStatus, TaxYear};
use crate::{Kind, Ledger, Money, PartyId, Timeline, Topic, Year};

pub(crate) struct TaxAllocations<'a> {
    statuses: &'a [TaxStatus],
    timeline: Timeline,
    /// By party, then by year; empty for a party that has none.
    pub allocated: Vec<Vec<Items>>,
    filed: Vec<Vec<TaxYear>>,
    left_in: Vec<Year>,
    pub credits: CreditTally,
}

impl<'a> TaxAllocations<'a> {
    pub(crate) fn new(statuses: &'a [TaxStatus], timeline: Timeline) -> Self {
        Self {
            statuses,
            timeline,
            allocated: vec![Vec::new(); statuses.len()],
            filed: vec![Vec::new(); statuses.len()],
            left_in: vec![timeline.last_year(); statuses.len()],
            credits: CreditTally::new(timeline),
        }
    }

    pub(crate) fn status(&self, party: PartyId) -> TaxStatus {
        self.statuses.get(party.0).copied().unwrap_or(TaxStatus::Exempt)
    }

    fn items_of(&mut self, party: PartyId, year: Year) -> Option<&mut Items> {
        let years = self.allocated.get_mut(party.0)?;
        if years.is_empty() {
            *years = self.timeline.blank();
        }
        years.get_mut(year)
    }

    pub(crate) fn allocate(&mut self, party: PartyId, year: Year, items: Items) {
        if let Some(so_far) = self.items_of(party, year) {
            *so_far = *so_far + items;
        }
    }

    /// National, and then state.
    pub(crate) fn allocate_income(&mut self, party: PartyId, year: Year, income: [Money; 2]) {
        if let Some(so_far) = self.items_of(party, year) {
            so_far.federal_income += income[0];
            so_far.state_income += income[1];
        }
    }

    pub(crate) fn mark_leaving(&mut self, party: PartyId, year: Year) {
        if let Some(left_in) = self.left_in.get_mut(party.0) {
            *left_in = year;
        }
    }

    /// Hands over a party's allocations with its taxable payments added. Year 0's fall in year 1.
    pub(crate) fn take_items(&mut self, party: PartyId, ledger: &Ledger) -> Vec<Items> {
        let mut items = self.allocated.get_mut(party.0).map(std::mem::take).unwrap_or_default();
        items.resize(self.timeline.last_year() + 1, Items::default());
        let mut paid = ledger.net(party, |posting| posting.is_taxable_for(party));
        let at_close = std::mem::take(&mut paid[0]);
        paid[1] += at_close;
        for (year, (items, paid)) in items.iter_mut().zip(paid).enumerate() {
            for income in [&mut items.federal_income, &mut items.state_income] {
                *income = (*income + paid).named(Topic::TaxableIncome, party, year);
            }
        }
        items
    }

    /// None unless the party pays tax. An entity files as it goes, since tax comes out of its cash.
    pub(crate) fn open_filing(&mut self, party: PartyId, ledger: &Ledger) -> Option<Filing> {
        let TaxStatus::Taxed(payer) = self.status(party) else {
            return None;
        };
        Some(Filing {
            party,
            account: Account::new(payer),
            items: self.take_items(party, ledger),
            leaves_in: self.left_in[party.0],
            filed: self.timeline.blank(),
        })
    }

    pub(crate) fn file(&mut self, filing: Filing) {
        self.credits.count(&filing.filed);
        self.filed[filing.party.0] = filing.filed;
    }

    /// Files for everyone who has not yet, and counts what became of the credits.
    pub(crate) fn close(mut self, ledger: &mut Ledger) -> (Vec<Vec<TaxYear>>, CreditTally) {
        for party in (0..self.statuses.len()).map(PartyId) {
            if self.filed[party.0].is_empty()
                && let Some(mut filing) = self.open_filing(party, ledger)
            {
                for year in 1..=self.timeline.last_year() {
                    filing.settle(year, Money::ZERO, ledger);
                }
                self.file(filing);
                self.tax_fees(party, ledger);
            }
            self.credits.wasted +=
                self.allocated[party.0].iter().map(|items| items.credits()).sum();
        }
        self.credits.charge_recapture();
        (self.filed, self.credits)
    }

    /// A development fee is earned income, which losses from the project do not shelter.
    fn tax_fees(&self, party: PartyId, ledger: &mut Ledger) {
        if let TaxStatus::Taxed(payer) = self.status(party) {
            let fee =
                ledger.net(party, |posting| posting.kind == Kind::DevelopmentFee)[0].positive();
            ledger.post(
                self.timeline.settlement(1),
                party,
                PartyId::TAX_AUTHORITY,
                Kind::FeeTax,
                payer.tax_on(fee),
            );
        }
    }
}

/// A taxpayer's returns in progress.
pub(crate) struct Filing {
    party: PartyId,
    account: Account,
    items: Vec<Items>,
    leaves_in: Year,
    filed: Vec<TaxYear>,
}

impl Filing {
    pub(crate) fn top_rate(&self) -> f64 {
        self.account.top_rate()
    }

    /// The year's tax if there were this much more income.
    pub(crate) fn quote(&self, year: Year, more_income: Money) -> Money {
        let items = self.items[year].with_income(more_income);
        self.account.clone().file(year, items, year == self.leaves_in).total()
    }

    pub(crate) fn settle(&mut self, year: Year, more_income: Money, ledger: &mut Ledger) {
        let items = self.items[year].with_income(more_income);
        let tax = self.account.file(year, items, year == self.leaves_in);
        let when = ledger.timeline().settlement(year);
        for (kind, amount) in [
            (Kind::StateTax, tax.state_tax),
            (Kind::FederalTax, tax.federal_tax),
            (Kind::TaxCredit, -tax.credits_used),
            (Kind::Recapture, tax.recapture_paid),
        ] {
            ledger.post(when, self.party, PartyId::TAX_AUTHORITY, kind, amount);
        }
        self.filed[year] = tax;
    }
}
