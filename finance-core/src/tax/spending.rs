//! What the ledger has paid and received for each asset, gathered in one pass.

use super::Asset;
use crate::{AssetId, Kind, Ledger, Money, PartyId, Timeline, Year};

#[derive(Clone, Default)]
pub(crate) struct Spending {
    /// All that can be depreciated.
    pub cost: Money,
    /// The year in which the last of that is paid.
    pub paid_in: Year,
    pub grants: Money,
    pub tax_exempt_debt: Money,
    /// With their years.
    pub replacements: Vec<(Year, Money)>,
    /// Grants and VAT that come back after it is paid for.
    awaited: Vec<(Year, Money)>,
}

impl Spending {
    /// For each of an owner's assets. A payment that names none is the lead asset's.
    pub(crate) fn by_asset(
        owner: PartyId,
        assets: &[Asset],
        lead: AssetId,
        ledger: &Ledger,
    ) -> Vec<Self> {
        use Kind::*;
        let mut all = vec![Self::default(); assets.len()];
        for posting in ledger.postings().iter().filter(|posting| posting.involves(owner)) {
            let asset = usize::from(posting.asset.unwrap_or(lead).0);
            let Some(spending) = all.get_mut(asset) else { continue };
            let (year, amount) = (posting.when.year(), posting.amount);
            match posting.kind {
                Construction | DevelopmentFee | ConstructionInterest if posting.from == owner => {
                    spending.cost += amount;
                    spending.paid_in = spending.paid_in.max(year);
                }
                Grant => {
                    spending.grants += amount;
                    spending
                        .awaited
                        .extend((year > 0 && !posting.is_capital).then_some((year, amount)));
                }
                VatRefund if year > 0 => spending.awaited.push((year, amount)),
                Replacement => spending.replacements.push((year, amount)),
                _ => {}
            }
        }
        all
    }

    /// Divides an amount between some assets by their cost.
    pub(crate) fn shares_of(amount: Money, assets: &[AssetId], all: &[Self]) -> Vec<Money> {
        let costs = || assets.iter().map(|asset| all[usize::from(asset.0)].cost);
        if assets.len() == 1 || amount.is_nothing() {
            return vec![amount; assets.len()];
        }
        let whole = costs().sum();
        costs().map(|cost| amount.portion(cost, whole)).collect()
    }

    /// By year, what a bridge loan for these assets can wait for.
    pub(crate) fn receivables(
        owned: &[Asset],
        all: &[Self],
        assets: &[AssetId],
        timeline: Timeline,
    ) -> Vec<Money> {
        let mut by_year: Vec<Money> = timeline.blank();
        let positions = assets.iter().map(|asset| usize::from(asset.0));
        for (asset, spending) in positions.filter_map(|at| owned.get(at).zip(all.get(at))) {
            let credit = asset.investment_credit_cash(spending, timeline);
            for (year, amount) in spending.awaited.iter().copied().chain(credit) {
                by_year[year] += amount;
            }
        }
        by_year
    }
}
