//! A whole deal: who is in it, what is fixed, and who shares out the rest.

use crate::error::DealError;
use crate::tax::{Items, TaxAllocations};
use crate::{
    AssetId, ClosedYear, CreditTally, Day, Entity, EntityOutcome, Kind, Ledger, LineId, Moment,
    Money, PartyId, Posting, TaxStatus, TaxYear, Taxed, Timeline,
};
use bon::Builder;

/// Payments that are known in advance and do not depend on how much cash there is.
#[derive(Builder, Clone, Debug)]
pub struct Flow {
    from: PartyId,
    to: PartyId,
    kind: Kind,
    by_year: Vec<Money>,
    /// The first amount falls on this day and not in year 0, as a part of a later round's cost.
    on: Option<Day>,
    line: Option<LineId>,
    asset: Option<AssetId>,
    /// Overrides what is usual for the kind.
    taxed: Option<Taxed>,
}

impl Flow {
    /// Building costs are paid in equal parts at the start of each month of construction.
    fn post(&self, ledger: &mut Ledger) {
        let timeline = ledger.timeline();
        let Self { from, to, kind, line, asset, .. } = *self;
        let taxed = self.taxed.unwrap_or(kind.usual_tax());
        let posting = |when, amount| Posting {
            when,
            from,
            to,
            kind,
            amount,
            line,
            asset,
            is_capital: false,
            is_debt: false,
            taxed,
        };
        for (year, &amount) in self.by_year.iter().enumerate().take(timeline.last_year() + 1) {
            if let (0, Some(day)) = (year, self.on) {
                ledger.push(posting(timeline.during(day), amount).labelled().as_capital());
            } else if year == 0 && kind == Kind::Construction {
                // The months have no names, so in an explanation they cancel down to their total.
                let months = timeline.construction_months().max(1);
                let mut paid = Money::ZERO;
                for month in 0..months {
                    let before =
                        std::mem::replace(&mut paid, amount.instalments(month + 1, months));
                    ledger.push(posting(Moment::building(month), paid - before));
                }
            } else if !amount.is_nothing() {
                ledger.push(posting(timeline.settlement(year), amount).labelled());
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Deal {
    timeline: Timeline,
    parties: Vec<TaxStatus>,
    flows: Vec<Flow>,
    entities: Vec<Entity>,
}

impl Deal {
    pub fn new(timeline: Timeline) -> Self {
        let parties = vec![TaxStatus::Exempt; PartyId::BUILT_IN];
        Self { timeline, parties, flows: Vec::new(), entities: Vec::new() }
    }

    pub fn add_party(&mut self, tax: TaxStatus) -> PartyId {
        self.parties.push(tax);
        PartyId(self.parties.len() - 1)
    }

    pub fn set_tax(&mut self, party: PartyId, tax: TaxStatus) {
        self.parties.get_mut(party.0).into_iter().for_each(|status| *status = tax);
    }

    pub fn add_flow(&mut self, flow: Flow) {
        self.flows.push(flow);
    }

    /// Add an entity before any entity that holds a stake in it.
    pub fn add_entity(&mut self, entity: Entity) {
        self.entities.push(entity);
    }

    /// Sizes loans and opening reserves on an earlier run of the same entities and years, so that
    /// actual figures do not change the money that was raised.
    pub fn finance_as(&mut self, forecast: &Settlement) {
        if forecast.ledger.timeline().last_year() == self.timeline.last_year() {
            for (entity, outcome) in self.entities.iter_mut().zip(&forecast.entities) {
                entity.forecast = Some(outcome.forecast.clone());
            }
        }
    }

    /// For each entity in turn, its years from the first.
    pub fn close(&mut self, closed: Vec<Vec<ClosedYear>>) {
        self.entities.iter_mut().zip(closed).for_each(|(entity, years)| entity.closed = years);
    }

    /// In place of what an entity was to save towards large bills.
    pub fn set_savings(&mut self, party: PartyId, by_year: Vec<Money>) {
        if let Some(entity) = self.entities.iter_mut().find(|entity| entity.party == party) {
            entity.reserves.savings = by_year;
        }
    }

    pub fn run(&self) -> Result<Settlement, DealError> {
        self.run_with(&[])
    }

    /// With more flows, for this run alone.
    pub fn run_with(&self, more: &[Flow]) -> Result<Settlement, DealError> {
        let mut ledger = Ledger::new(self.timeline, self.parties.len());
        let mut allocations = TaxAllocations::new(&self.parties, self.timeline);
        for flow in self.flows.iter().chain(more) {
            flow.post(&mut ledger);
        }
        let entities = (self.entities.iter())
            .map(|entity| entity.run(&mut ledger, &mut allocations))
            .collect::<Result<_, _>>()?;
        let allocated = allocations.allocated.clone();
        let (tax, credits) = allocations.close(&mut ledger);
        let largest = -Money::LARGEST_PAYMENT..=Money::LARGEST_PAYMENT;
        if !ledger.postings().iter().all(|posting| largest.contains(&posting.amount)) {
            return Err(DealError::TooLarge);
        }
        Ok(Settlement { ledger, entities, credits, tax, allocated })
    }
}

#[derive(Clone, Debug)]
pub struct Settlement {
    pub ledger: Ledger,
    /// In the order added.
    pub entities: Vec<EntityOutcome>,
    pub credits: CreditTally,
    tax: Vec<Vec<TaxYear>>,
    /// By party and year: the tax items that come with no payment.
    pub(crate) allocated: Vec<Vec<Items>>,
}

impl Settlement {
    /// A taxpayer's workings by year; empty for a party that pays no income tax.
    pub fn tax_of(&self, party: PartyId) -> &[TaxYear] {
        self.tax.get(party.0).map_or(&[], Vec::as_slice)
    }
}
