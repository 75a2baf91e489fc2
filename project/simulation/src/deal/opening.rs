//! A running organisation's last balance sheet, as the payments of year 0.

use super::Case;
use super::builder::DealBuilder;
use super::site::Phase;
use finance_core::{AssetId, Kind, Money, PartyId};
use messages::text;
use model::file::organisation::Opening;

/// With the figures that were left empty filled in.
pub struct BalanceSheet {
    pub plant: Money,
    /// With debtors and creditors taken as settled.
    pub cash: Money,
    pub assets: Money,
    /// Everything on the other side but the retained profit.
    pub claims: Money,
    /// As entered, or else what balances.
    pub retained_profit: Money,
    /// The running sites, each with the weight of its part of the plant.
    sites: Vec<(AssetId, Money)>,
}

impl<'a> Case<'a> {
    /// Cost less depreciation up to the start.
    fn book_value(&self, phase: &Phase<'a>) -> Money {
        let (cost, dates) = (self.standing_cost(phase), phase.dates);
        cost - cost.accrued(dates.age_on(self.calendar.first_day()), dates.years as f64)
    }

    pub fn opening_balance_sheet(&self) -> Option<BalanceSheet> {
        let opening: &Opening = self.contents.opening.as_ref()?;
        let money = |amount| self.currency().money(amount);
        let running = || {
            self.phases
                .iter()
                .filter(|phase| phase.site.terms.is_running() && phase.added_on.is_none())
        };
        let mut sites: Vec<_> =
            running().map(|phase| (phase.asset, self.book_value(phase))).collect();
        let by_cost: Money = sites.iter().map(|&(_, value)| value).sum();
        let plant = opening.plant.map_or(by_cost, money);
        if opening.plant.is_some() && sites.iter().any(|&(_, value)| value <= Money::ZERO) {
            let by_size = |phase: &Phase| {
                (phase.asset, Money::nearest(phase.plant.capacity_kw().max(1.0) * 1e3))
            };
            sites = running().map(by_size).collect();
        }
        let assets = plant + money(opening.cash) + money(opening.owed_to_us);
        let claims = [
            opening.loans,
            opening.owed_by_us,
            opening.grants,
            opening.shares,
            opening.statutory_reserve,
        ];
        let claims: Money = claims.into_iter().map(money).sum();
        Some(BalanceSheet {
            plant,
            cash: money(opening.cash) + money(opening.owed_to_us) - money(opening.owed_by_us),
            assets,
            claims,
            retained_profit: opening.reserves.map_or(assets - claims, money),
            sites,
        })
    }
}

impl BalanceSheet {
    /// Running totals are rounded, so the parts add up exactly. With no running site, none is any site's.
    fn by_site(&self, total: Money) -> Vec<(Option<AssetId>, Money)> {
        let whole: Money = self.sites.iter().map(|&(_, weight)| weight).sum();
        if whole <= Money::ZERO {
            return vec![(None, total)];
        }
        let (mut weighed, mut given) = (Money::ZERO, Money::ZERO);
        let part = |&(asset, weight): &(AssetId, Money)| {
            weighed += weight;
            let so_far = total.portion(weighed, whole);
            (Some(asset), so_far - std::mem::replace(&mut given, so_far))
        };
        self.sites.iter().map(part).collect()
    }
}

/// Its loans and shares are raised at close like any others, and so come to what is left.
pub(super) fn add(case: &Case, builder: &mut DealBuilder) -> Option<finance_core::Opening> {
    let (opening, sheet) = case.contents.opening.as_ref().zip(case.opening_balance_sheet())?;
    let project = builder.participants.project;
    let (inward, outward) = ((PartyId::MARKET, project), (project, PartyId::MARKET));
    for (asset, value) in sheet.by_site(sheet.plant) {
        builder.line("", outward, Kind::PlantBroughtForward, vec![value]).asset = asset;
    }
    for (asset, value) in sheet.by_site(case.currency().money(opening.grants)) {
        builder.line("", inward, Kind::GrantsBroughtForward, vec![value]).asset = asset;
    }
    let statutory = case.currency().money(opening.statutory_reserve);
    let name = text!("labels-reserves-brought-forward");
    builder.line(
        name,
        inward,
        Kind::ReservesBroughtForward,
        vec![sheet.retained_profit + statutory],
    );
    Some(finance_core::Opening::builder().cash(sheet.cash).statutory_reserve(statutory).build())
}
