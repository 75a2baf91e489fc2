//! Added parts that cannot work, or have nothing to do.

use crate::deal::site::SiteCase;
use messages::{Figure, say};
use model::file::additions::Dispatch;
use model::file::income::Earning;
use model::{Edit, Notice};

const WORTH_A_WARNING: f64 = 0.02;

pub(super) fn all(site: &SiteCase) -> Vec<Notice> {
    [battery(site), demand(site)]
        .into_iter()
        .flatten()
        .chain(heat(site))
        .chain(off_grid(site))
        .collect()
}

fn add_a_building(notice: Notice) -> Notice {
    notice.remedy_at(
        "bills.host".into(),
        say!("check-add-buildings-hourly-use"),
        Edit::Switch(true),
    )
}

fn battery(site: &SiteCase) -> Option<Notice> {
    let plant = site.plant;
    let host = site.bills.host.as_ref();
    let battery = plant.battery.as_ref()?;
    let facts = site.energy.additions.battery.as_ref()?;
    let warn = |message| Notice::warning("plant.battery.dispatch", message);
    Some(match (&battery.dispatch, host.map(|host| &host.tariff.0)) {
        _ if plant.off_grid.is_some() => return None,
        (Dispatch::Curtailed, _) if plant.export_limit_kw.is_none() => {
            warn(say!("check-grid-takes-everything-battery"))
        }
        (Dispatch::PeakShaving | Dispatch::TimeOfUse, None) => {
            add_a_building(warn(say!("check-running-way-needs-buildings")))
        }
        (Dispatch::PeakShaving, Some(tariff)) if tariff.demand.is_empty() => {
            warn(say!("check-buildings-tariff-no-demand"))
        }
        (Dispatch::TimeOfUse, Some(tariff)) if tariff.periods.len() == 1 => {
            warn(say!("check-building-pays-one-price"))
        }
        (Dispatch::SelfConsumption, None) if facts.given_kwh < 1.0 => {
            add_a_building(warn(say!("check-nobodys-hourly-use-known")))
        }
        _ if facts.given_kwh < 1.0 => warn(say!("check-battery-never-used-no")),
        _ if facts.saving < -1.0 => warn(say!("check-run-way-battery-raises")),
        _ => return None,
    })
}

fn demand(site: &SiteCase) -> Option<Notice> {
    let bills = site.bills;
    site.plant.demand.as_ref().filter(|terms| terms.share.get() > 0.0)?;
    let mut tariffs = bills
        .host
        .iter()
        .map(|host| &host.tariff)
        .chain(bills.sharing.iter().map(|sharing| &sharing.tariff))
        .peekable();
    if tariffs.peek().is_none() {
        return Some(add_a_building(Notice::warning(
            "plant.demand",
            say!("check-no-building-member-grid"),
        )));
    }
    tariffs
        .all(|tariff| tariff.0.demand.is_empty())
        .then(|| Notice::warning("plant.demand", say!("check-no-tariff-demand-charge")))
}

fn heat(site: &SiteCase) -> Vec<Notice> {
    let plant = site.plant;
    let mut notices = Vec::new();
    let Some(heat) = plant.heat.as_ref().filter(|heat| heat.homes.get() > 0.0) else {
        return notices;
    };
    let Some(facts) = &site.energy.additions.heat else {
        return vec![Notice::error("plant.site", say!("check-heat-needs-outdoor-temperature"))];
    };
    let unmet = 1.0 - facts.sold_kwh / facts.needed_kwh;
    notices.extend((unmet > WORTH_A_WARNING).then(|| {
        let message = say!(
            "check-heat-not-met-homes",
            unmet = Figure::Percent((unmet * 100.0).round() / 100.0),
            peak_kw = Figure::Whole(facts.peak_kw)
        );
        Notice::warning("plant.heat", message)
    }));
    if heat
        .chp
        .as_ref()
        .is_some_and(|chp| chp.power_efficiency.get() + chp.heat_efficiency.get() > 1.0)
    {
        notices.push(Notice::error(
            "plant.heat.chp.heat_efficiency",
            say!("check-chps-power-heat-add"),
        ));
    }
    for (index, line) in site.income.lines.iter().enumerate() {
        if let Earning::Heat { price, .. } = line.earning
            && price.get() > heat.old_price().get()
        {
            let message = say!(
                "check-homes-would-pay-per",
                price = Figure::Price(price.get()),
                old_price = Figure::Price(heat.old_price().get())
            );
            notices.push(Notice::warning(format!("income.lines.{index}.earning"), message));
        }
    }
    notices
}

fn off_grid(site: &SiteCase) -> Vec<Notice> {
    let mut notices = Vec::new();
    let Some(facts) = &site.energy.additions.off_grid else { return notices };
    let on_the_grid = [
        ("bills.host", site.bills.host.is_some()),
        ("bills.sharing", site.bills.sharing.is_some()),
    ];
    for (path, _) in on_the_grid.into_iter().filter(|(_, is_on)| *is_on) {
        let notice = Notice::error(path, say!("check-no-grid-no-utility"));
        notices.push(notice.remedy(say!("check-switch-this-off"), Edit::Switch(false)));
    }
    if let Some((_, path)) = site.subscribers().next() {
        notices.push(Notice::error(path, say!("check-no-grid-no-bill")));
    }
    if site.income.lines.iter().any(|line| line.earning.output_share().is_some()) {
        notices.push(Notice::note("income.lines", say!("check-no-grid-lines-take")));
    }
    notices.extend((facts.unmet_kwh > 0.001 * facts.load_kwh).then(|| {
        let message = say!(
            "check-supply-falls-short-hours",
            unmet_hours = facts.unmet_hours,
            unmet_kwh = Figure::Whole(facts.unmet_kwh),
            peak_kw = Figure::Whole(facts.peak_kw)
        );
        let enough = facts.peak_kw.ceil().min(1e7) as usize;
        Notice::warning("plant.off_grid.generator_kw", message)
            .remedy(say!("check-use-generator-kw", kw = enough), Edit::Set(enough.into()))
    }));
    notices
}
