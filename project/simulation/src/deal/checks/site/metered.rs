//! Income lines that go by hourly use must match the users under Bills and sharing.

use crate::deal::site::SiteCase;
use messages::{Figure, say, text};
use model::file::income::{Customer, Earning, IncomeLine};
use model::{Edit, Notice, RulePack};

const DEAREST_KWH: f64 = 2.5;

pub(super) fn all(site: &SiteCase) -> Vec<Notice> {
    let bills = site.bills;
    let plant = site.plant;
    // A member's own roof needs its home's use, to know what is spare, and earns us nothing by it.
    let host = check(site, "bills.host", bills.host.is_some(), Earning::is_for_host)
        .filter(|_| !site.phase.is_members_own());
    let is_guessed = |line: &IncomeLine| {
        matches!(
            line.earning,
            Earning::Sale { buyer: Customer::Host { .. } | Customer::Town { .. }, .. }
                | Earning::BillSavings { .. }
        )
    };
    let is_guessed = bills.host.is_none()
        && plant.off_grid.is_none()
        && site.income.lines.iter().any(is_guessed);
    let warn = |path: &str, message| {
        Notice::warning(path, message).remedy_at(
            "bills.host".into(),
            say!("check-serve-building-first"),
            Edit::Switch(true),
        )
    };
    let displaced = (is_guessed && bills.sharing.is_some())
        .then(|| warn("bills.sharing", say!("check-members-served-first-building")));
    let limited = (is_guessed && site.energy.curtailed_kwh >= 1.0)
        .then(|| warn("plant.export_limit_kw", say!("check-limit-also-cuts-power")));
    host.into_iter()
        .chain(displaced)
        .chain(limited)
        .chain(prices_in_cents(site))
        .chain(sharing(site))
        .chain(check(site, "plant.heat", plant.heat.is_some(), Earning::is_heat))
        .chain(check(site, "plant.off_grid", plant.off_grid.is_some(), Earning::is_off_grid))
        .collect()
}

/// Power that is only counted as shared earns support, and cannot be sold to the members as well.
fn sharing(site: &SiteCase) -> Option<Notice> {
    let first = |is_it: fn(&Earning) -> bool| {
        site.income.lines.iter().position(|line| is_it(&line.earning))
    };
    let (is_on, is_supported) =
        (site.bills.sharing.is_some(), first(Earning::is_support_for_sharing).is_some());
    if !is_on && is_supported {
        return check(site, "bills.sharing", false, Earning::is_support_for_sharing);
    }
    if !site.bills.only_counts_sharing() {
        return check(site, "bills.sharing", is_on, Earning::is_shared);
    }
    match first(Earning::is_shared) {
        Some(index) => {
            let notice = Notice::error(
                format!("income.lines.{index}.earning"),
                say!("check-counted-power-is-sold"),
            );
            Some(notice.remedy_at(
                "income.lines".into(),
                say!("check-remove-that-line"),
                Edit::Remove(index),
            ))
        }
        None => (!is_supported)
            .then(|| Notice::warning("bills.sharing", say!("check-no-income-line-goes"))),
    }
}
/// Judged only in the country's own currency, where we know what power costs.
fn prices_in_cents(site: &SiteCase) -> Vec<Notice> {
    let pack = RulePack::of(site.case.contents.settings.country);
    let lines = site.income.lines.iter().enumerate().filter_map(|(index, line)| {
        Some((format!("income.lines.{index}.earning"), line.earning.main_price()?))
    });
    let host = site.bills.host.iter().map(|host| ("host", &host.tariff));
    let tariffs = host
        .chain(site.phase.site.bills.sharing.iter().map(|sharing| ("sharing", &sharing.tariff)));
    let periods = tariffs.flat_map(|(owner, tariff)| {
        let prices = tariff.0.periods.iter().enumerate();
        prices.map(move |(index, period)| {
            (format!("bills.{owner}.tariff.periods.{index}.price"), period.price)
        })
    });
    let dear = lines
        .chain(periods)
        .filter(|(_, price)| price.get() > DEAREST_KWH && pack.currency == site.currency());
    dear.map(|(path, price)| {
        let [typed, meant] = [price.get(), price.get() / 100.0].map(Figure::Price);
        Notice::warning(path, say!("check-per-kwh-far-above", typed, meant))
    })
    .collect()
}

fn check(
    site: &SiteCase,
    users: &str,
    are_on: bool,
    is_theirs: fn(&Earning) -> bool,
) -> Option<Notice> {
    let lines: Vec<_> =
        site.income.lines.iter().enumerate().filter(|(_, line)| is_theirs(&line.earning)).collect();
    let at = |index: usize| format!("income.lines.{index}.earning");
    match (lines.first(), are_on) {
        (Some(&(index, _)), false) => {
            let notice = Notice::error(
                at(index),
                say!(
                    "check-line-needs-hourly-use",
                    screen = if users.starts_with("bills") {
                        text!("check-bills-and-sharing")
                    } else {
                        text!("check-storage-and-heat")
                    }
                ),
            );
            Some(notice.remedy_at(users.into(), say!("check-switch-that-on"), Edit::Switch(true)))
        }
        (None, true) => Some(Notice::warning(users, say!("check-no-income-line-goes"))),
        _ => (1..=site.years()).find_map(|year| {
            let &(index, _) = lines.iter().filter(|(_, line)| line.timing.covers(year)).nth(1)?;
            Some(Notice::error(at(index), say!("check-year-another-line-already", year)))
        }),
    }
}
