//! Each phase of each site as an asset, with its own depreciation and credit.

use super::builder::DealBuilder;
use super::site::{Phase, Sides};
use super::{Case, credit};
use finance_core as engine;
use finance_core::{Asset, AssetClass, AssetId, BuyBack, PartyId};
use model::file::options::Structure;
use model::file::tax::Schedule;

/// Returns them with the one that takes the costs which belong to no site. Unless some site is paid for at
/// close, that is one more: the organisation's own, which also has any pool from before.
pub(super) fn all(
    case: &Case,
    sites: &[Sides],
    tax_owner: Option<PartyId>,
    builder: &mut DealBuilder,
) -> (Vec<Asset>, AssetId) {
    let mut assets: Vec<Asset> =
        sites.iter().map(|site| of_phase(case, site, tax_owner, builder)).collect();
    if case.lead().is_paid_at_close() {
        return (assets, case.lead().asset);
    }
    let pool = case.contents.opening.as_ref().map(|opening| {
        (case.currency().money(opening.tax_pool), schedule(&opening.pool_schedule, case.years()))
    });
    let replacements = schedule(&case.option.depreciation.replacements, case.years());
    assets.push(
        Asset::builder()
            .classes(classes(case))
            .replacements(replacements)
            .maybe_pool(pool)
            .writes_off_rest(case.option.depreciation.writes_off_rest)
            .build(),
    );
    (assets, AssetId(sites.len() as u16))
}

fn classes(case: &Case) -> Vec<AssetClass> {
    let classes = case.option.depreciation.classes.iter().map(|class| {
        AssetClass::builder()
            .share(class.share.rate())
            .schedule(schedule(&class.schedule, case.years()))
            .federal_bonus(class.federal_bonus.rate())
            .state_bonus(class.state_bonus.rate())
            .maybe_bonus_limit(class.bonus_limit.map(|most| case.currency().money(most)))
            .qualifies(class.earns_credit)
            .build()
    });
    classes.collect()
}

fn of_phase<'a>(
    case: &Case<'a>,
    site: &Sides<'a>,
    tax_owner: Option<PartyId>,
    builder: &mut DealBuilder,
) -> Asset {
    let phase = site.first().phase;
    let off_basis = case.granted(phase).into_iter().filter(|granted| granted.grant.reduces_basis);
    let only_storage = credit::is_for_storage_alone(case, phase);
    let outside_credit = case.outlays(phase).into_iter();
    let outside_credit = outside_credit
        .filter(|outlay| !outlay.earns_credit || (only_storage && !outlay.is_storage));
    Asset::builder()
        .first_year(phase.first_year)
        .life(phase.life.clone())
        .maybe_tax_owner(tax_owner)
        .maybe_buy_back(buy_back(case, phase))
        .classes(classes(case))
        .basis_reduction(off_basis.map(|granted| granted.amount).sum())
        .outside_credit(outside_credit.map(|outlay| outlay.amount).sum())
        .replacements(schedule(&case.option.depreciation.replacements, case.years()))
        .writes_off_rest(case.option.depreciation.writes_off_rest)
        .maybe_credit(credit::claim(case, site, builder))
        .build()
}

fn buy_back<'a>(case: &Case<'a>, phase: &Phase<'a>) -> Option<BuyBack> {
    let Structure::SaleLeaseback(terms) = &case.option.structure else { return None };
    let sale = terms.buy_back.as_ref()?;
    let price = case.cost_of(phase).times(sale.price.rate());
    Some(
        BuyBack::builder()
            .year(sale.year.whole())
            .price(price)
            .recapture_years(credit::recapture_years(case))
            .build(),
    )
}

fn schedule(schedule: &Schedule, years: usize) -> engine::Schedule {
    match schedule {
        Schedule::Macrs5 => engine::Schedule::macrs_5(),
        Schedule::Macrs5FourthQuarter => engine::Schedule::macrs_5_fourth_quarter(),
        Schedule::Macrs7 => engine::Schedule::macrs_7(),
        Schedule::Macrs15 => engine::Schedule::macrs_15(),
        Schedule::Macrs20 => engine::Schedule::macrs_20(),
        Schedule::StraightLine { years, half_year } => {
            engine::Schedule::straight_line(years.whole(), *half_year)
        }
        Schedule::DecliningBalance { rate, first_year_rate, useful_life: Some(life) } => {
            engine::Schedule::declining_then_straight(
                first_year_rate.get(),
                rate.get(),
                life.whole(),
            )
        }
        Schedule::DecliningBalance { rate, first_year_rate, useful_life: None } => {
            engine::Schedule::declining_balance(first_year_rate.get(), rate.get(), years)
        }
        Schedule::Table { shares } => {
            engine::Schedule::from_shares(shares.0.iter().map(|share| share.get()).collect())
        }
    }
}
