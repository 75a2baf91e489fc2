//! What the ledger has paid and received for each asset, gathered in one pass.

use crate::{AssetId, Kind, Ledger, Money, PartyId, Year};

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
    pub(super) awaited: Vec<(Year, Money)>,
}

impl Spending {
    /// For each of an owner's assets. A payment that names none is the lead asset's.
    pub(crate) fn by_asset(
        owner: PartyId,
        assets: usize,
        lead: AssetId,
        ledger: &Ledger,
    ) -> Vec<Self> {
        use Kind::*;
        let mut all = vec![Self::default(); assets];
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
}
