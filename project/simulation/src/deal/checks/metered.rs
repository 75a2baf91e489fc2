//! Income lines that go by hourly use must match the users under Bills and sharing.

use crate::deal::Case;
use messages::{Figure, say, text};
use model::file::income::{Customer, Earning, IncomeLine};
use model::{Edit, Notice, RulePack};

const DEAREST_KWH: f64 = 2.5;

pub(super) fn all(case: &Case) -> Vec<Notice> {
    let bills = &case.contents.bills;
    let plant = &case.contents.plant;
    let host = check(case, "bills.host", bills.host.is_some(), Earning::is_for_host);
    let is_guessed = |line: &IncomeLine| {
        matches!(
            line.earning,
            Earning::Sale { buyer: Customer::Host { .. } | Customer::Town { .. }, .. }
                | Earning::BillSavings { .. }
        )
    };
    let is_guessed = bills.host.is_none()
        && plant.off_grid.is_none()
        && case.contents.income.lines.iter().any(is_guessed);
    let warn = |path: &str, message| {
        Notice::warning(path, message).remedy_at(
            "bills.host".into(),
            say!("check-serve-building-first"),
            Edit::Switch(true),
        )
    };
    let displaced = (is_guessed && bills.sharing.is_some())
        .then(|| warn("bills.sharing", say!("check-members-served-first-building")));
    let limited = (is_guessed && case.energy.curtailed_kwh >= 1.0)
        .then(|| warn("plant.export_limit_kw", say!("check-limit-also-cuts-power")));
    host.into_iter()
        .chain(displaced)
        .chain(limited)
        .chain(prices_in_cents(case))
        .chain(check(case, "bills.sharing", bills.sharing.is_some(), Earning::is_shared))
        .chain(check(case, "plant.heat", plant.heat.is_some(), Earning::is_heat))
        .chain(check(case, "plant.off_grid", plant.off_grid.is_some(), Earning::is_off_grid))
        .collect()
}

/// Judged only in the country's own currency, where we know what power costs.
fn prices_in_cents(case: &Case) -> Vec<Notice> {
    let contents = case.contents;
    let pack = RulePack::of(case.contents.settings.country);
    let lines = contents.income.lines.iter().enumerate().filter_map(|(index, line)| {
        Some((format!("income.lines.{index}.earning"), line.earning.main_price()?))
    });
    let host = contents.bills.host.iter().map(|host| ("host", &host.tariff));
    let tariffs =
        host.chain(contents.bills.sharing.iter().map(|sharing| ("sharing", &sharing.tariff)));
    let periods = tariffs.flat_map(|(owner, tariff)| {
        let prices = tariff.0.periods.iter().enumerate();
        prices.map(move |(index, period)| {
            (format!("bills.{owner}.tariff.periods.{index}.price"), period.price)
        })
    });
    let dear = lines
        .chain(periods)
        .filter(|(_, price)| price.get() > DEAREST_KWH && pack.currency == case.currency());
    dear.map(|(path, price)| {
        let [typed, meant] = [price.get(), price.get() / 100.0].map(Figure::Price);
        Notice::warning(path, say!("check-per-kwh-far-above", typed, meant))
    })
    .collect()
}

fn check(
    case: &Case,
    users: &str,
    are_on: bool,
    is_theirs: fn(&Earning) -> bool,
) -> Option<Notice> {
    let lines: Vec<_> = case
        .contents
        .income
        .lines
        .iter()
        .enumerate()
        .filter(|(_, line)| is_theirs(&line.earning))
        .collect();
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
        _ => (1..=case.years()).find_map(|year| {
            let &(index, _) = lines.iter().filter(|(_, line)| line.timing.covers(year)).nth(1)?;
            Some(Notice::error(at(index), say!("check-year-another-line-already", year)))
        }),
    }
}
