//! Added parts that cannot work, or have nothing to do.

use crate::deal::Case;
use messages::{Figure, say};
use model::file::additions::Dispatch;
use model::file::income::Earning;
use model::{Edit, Notice};

const WORTH_A_WARNING: f64 = 0.02;

pub(super) fn all(case: &Case) -> Vec<Notice> {
    [battery(case), demand(case)]
        .into_iter()
        .flatten()
        .chain(heat(case))
        .chain(off_grid(case))
        .collect()
}

fn add_a_building(notice: Notice) -> Notice {
    notice.remedy_at("bills.host".into(), say!("Add the building's hourly use"), Edit::Switch(true))
}

fn battery(case: &Case) -> Option<Notice> {
    let plant = &case.contents.plant;
    let host = case.contents.bills.host.as_ref();
    let battery = plant.battery.as_ref()?;
    let facts = case.energy.additions.battery.as_ref()?;
    let warn = |message| Notice::warning("plant.battery.dispatch", message);
    Some(match (&battery.dispatch, host.map(|host| &host.tariff.0)) {
        _ if plant.off_grid.is_some() => return None,
        (Dispatch::Curtailed, _) if plant.export_limit_kw.is_none() => warn(say!(
            "The grid takes everything, so the battery has nothing to catch. Set an export limit under Site and energy, or run it another way."
        )),
        (Dispatch::PeakShaving | Dispatch::TimeOfUse, None) => add_a_building(warn(say!(
            "Running it this way needs a building's hourly use and tariff."
        ))),
        (Dispatch::PeakShaving, Some(tariff)) if tariff.demand.is_empty() => warn(say!(
            "The building's tariff has no demand charge, so a lower peak saves nothing. Add one under Bills and sharing."
        )),
        (Dispatch::TimeOfUse, Some(tariff)) if tariff.periods.len() == 1 => warn(say!(
            "The building pays one price at all times. Add its dear or cheap hours under Bills and sharing."
        )),
        (Dispatch::SelfConsumption, None) if facts.given_kwh < 1.0 => add_a_building(warn(say!(
            "Nobody's hourly use is known, so the battery is paid for and never used."
        ))),
        _ if facts.given_kwh < 1.0 => warn(say!(
            "The battery is never used: there is no spare power to store, or no later use for it."
        )),
        _ if facts.saving < -1.0 => warn(say!(
            "Run this way, the battery raises the building's bill, since its exports already earn as much. Run it another way, or leave it out."
        )),
        _ => return None,
    })
}

fn demand(case: &Case) -> Option<Notice> {
    let bills = &case.contents.bills;
    case.contents.plant.demand.as_ref().filter(|terms| terms.share.get() > 0.0)?;
    let mut tariffs = bills
        .host
        .iter()
        .map(|host| &host.tariff)
        .chain(bills.sharing.iter().map(|sharing| &sharing.tariff))
        .peekable();
    if tariffs.peek().is_none() {
        return Some(add_a_building(Notice::warning(
            "plant.demand",
            say!("There is no building or member on the grid whose peak could be lowered."),
        )));
    }
    tariffs.all(|tariff| tariff.0.demand.is_empty()).then(|| {
        Notice::warning("plant.demand", say!("No tariff has a demand charge, so a lower peak saves little. Add one under Bills and sharing."))
    })
}

fn heat(case: &Case) -> Vec<Notice> {
    let plant = &case.contents.plant;
    let mut notices = Vec::new();
    let Some(heat) = plant.heat.as_ref().filter(|heat| heat.homes.get() > 0.0) else {
        return notices;
    };
    let Some(facts) = &case.energy.additions.heat else {
        return vec![Notice::error(
            "plant.site",
            say!(
                "Heat needs the outdoor temperature. Type a town here, or load a weather file. If the maps have nothing for your town, as on some islands, choose a larger one nearby."
            ),
        )];
    };
    let unmet = 1.0 - facts.sold_kwh / facts.needed_kwh;
    notices.extend((unmet > WORTH_A_WARNING).then(|| {
        let message = say!("{} of the heat is not met, so the homes must keep their old heating. The peak is {} kW; add a boiler or larger heat pumps.", Figure::Percent((unmet * 100.0).round() / 100.0), Figure::Whole(facts.peak_kw));
        Notice::warning("plant.heat", message)
    }));
    if heat
        .chp
        .as_ref()
        .is_some_and(|chp| chp.power_efficiency.get() + chp.heat_efficiency.get() > 1.0)
    {
        notices.push(Notice::error(
            "plant.heat.chp.heat_efficiency",
            say!("The CHP's power and heat add up to more than its fuel. Lower one of them."),
        ));
    }
    for (index, line) in case.contents.income.lines.iter().enumerate() {
        if let Earning::Heat { price, .. } = line.earning
            && price.get() > heat.old_price().get()
        {
            let message = say!(
                "The homes would pay {} per kWh of heat, and now pay {}. They have little reason to connect.",
                Figure::Price(price.get()),
                Figure::Price(heat.old_price().get())
            );
            notices.push(Notice::warning(format!("income.lines.{index}.earning"), message));
        }
    }
    notices
}

fn off_grid(case: &Case) -> Vec<Notice> {
    let contents = case.contents;
    let mut notices = Vec::new();
    let Some(facts) = &case.energy.additions.off_grid else { return notices };
    let on_the_grid = [
        ("bills.host", contents.bills.host.is_some()),
        ("bills.sharing", contents.bills.sharing.is_some()),
    ];
    for (path, _) in on_the_grid.into_iter().filter(|(_, is_on)| *is_on) {
        let notice = Notice::error(
            path,
            say!(
                "With no grid there is no utility bill. All the use belongs with the off-grid supply, under Storage and heat."
            ),
        );
        notices.push(notice.remedy(say!("Switch this off"), Edit::Switch(false)));
    }
    if let Some((_, path)) = case.subscribers().next() {
        notices.push(Notice::error(
            path,
            say!("With no grid there are no bill credits for subscribers. Remove them."),
        ));
    }
    if contents.income.lines.iter().any(|line| line.earning.output_share().is_some()) {
        notices.push(Notice::note(
            "income.lines",
            say!("With no grid, the lines that take a share of the output earn nothing."),
        ));
    }
    notices.extend((facts.unmet_kwh > 0.001 * facts.load_kwh).then(|| {
        let message = say!(
            "The supply falls short in {} hours a year, by {} kWh. The peak is {} kW.",
            facts.unmet_hours,
            Figure::Whole(facts.unmet_kwh),
            Figure::Whole(facts.peak_kw)
        );
        let enough = facts.peak_kw.ceil().min(1e7) as usize;
        Notice::warning("plant.off_grid.generator_kw", message)
            .remedy(say!("Use a generator of {} kW", enough), Edit::Set(enough.into()))
    }));
    notices
}
