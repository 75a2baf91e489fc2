//! Tariffs and subsidies must fit the plant, and prices the market's file.

use crate::deal::site::SiteCase;
use messages::{Figure, decimal, say};
use model::file::income::Earning;
use model::{Edit, Notice};

const FAR_FROM_THE_FILE: f64 = 0.1;

pub(super) fn all(site: &SiteCase) -> Vec<Notice> {
    let lines = site.income.lines.iter().enumerate();
    let of_line = |(index, line): (usize, &model::file::income::IncomeLine)| {
        let path = format!("income.lines.{index}.earning");
        let earning = &line.earning;
        [
            beyond_bands(site, earning, &path),
            no_market(site, earning, &path),
            far_from_file(site, earning, &path),
        ]
    };
    lines.flat_map(of_line).flatten().collect()
}

fn beyond_bands(site: &SiteCase, earning: &Earning, path: &str) -> Option<Notice> {
    let (Earning::Tariff { bands, .. } | Earning::Support { bands, .. }) = earning else {
        return None;
    };
    let most = bands.iter().map(|band| band.up_to_kw.get()).reduce(f64::max)?;
    let message = || say!("check-plant-beyond-bands", most = Figure::Whole(most));
    (site.plant.capacity_kw() > most).then(|| Notice::warning(path, message()))
}

fn no_market(site: &SiteCase, earning: &Earning, path: &str) -> Option<Notice> {
    let stops = matches!(
        earning,
        Earning::Tariff { stops_when_negative: true, .. }
            | Earning::Support { stops_when_negative: true, .. }
    );
    (stops && site.bills.market.is_none()).then(|| {
        let notice = Notice::warning(path, say!("check-negative-prices-unknown"));
        notice.remedy_at("bills.market".into(), say!("check-switch-that-on"), Edit::Switch(true))
    })
}

/// The file gives the prices' pattern, and the line their level.
fn far_from_file(site: &SiteCase, earning: &Earning, path: &str) -> Option<Notice> {
    let mean = (site.bills.market.as_ref()?.prices.as_ref()?.mean_per_kwh() * 1e4).round() / 1e4;
    let typed = earning.market_price()?.get();
    let key = match earning {
        Earning::Sale { .. } => "price",
        Earning::Support { .. } => "sliding.market_price",
        _ => "market_price",
    };
    ((typed - mean).abs() > FAR_FROM_THE_FILE * mean).then(|| {
        let use_it = Edit::Set(decimal::from_f64(mean).unwrap_or_default());
        let [typed, mean] = [typed, mean].map(Figure::Price);
        Notice::warning(
            format!("{path}.{}.{key}", earning.tag()),
            say!("check-price-far-from-file", typed, mean),
        )
        .remedy(say!("check-use-files-average"), use_it)
    })
}
