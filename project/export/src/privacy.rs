//! Copies of a project that say nothing about any one member.

use messages::text;
use model::file::bills::{Bills, Households};
use model::file::members::{Member, Register};
use model::file::meter::Load;
use model::file::plant::Plant;

use model::input::{Cash, Context, n};
use model::{Project, library};
use rust_decimal::Decimal;
use simulation::same_name;
use std::collections::BTreeMap;

/// With no register. If the amounts raised or the refunds depend on it, each class has as many
/// nameless members as before, all alike, with the same totals. Later changes are left out.
pub fn without_members(project: &Project) -> Project {
    let register = &project.members.0;
    let mut empty = project.clone();
    empty.unchecked_mut().members = Register::default();
    for bills in empty.unchecked_mut().each_site_mut().into_iter().map(|(_, bills)| bills) {
        let Some(sharing) = &mut bills.sharing else { continue };
        let is_a_member = |name: &str| {
            !name.trim().is_empty()
                && register
                    .iter()
                    .any(|member| same_name(&member.name, name) || same_name(&member.number, name))
        };
        for group in sharing
            .groups
            .iter_mut()
            .filter(|group| group.count.whole() == 1 || is_a_member(&group.name))
        {
            group.name = text!("export-privacy-a-household").into();
        }
    }
    for index in 0..empty.site_count() {
        if empty.site(index).terms.is_members_own() {
            let mut roof = empty.at_site(index);
            roof.unchecked_mut().site_terms.name = text!("export-privacy-a-household").into();
            empty = roof.at_site(index);
        }
    }
    let mut pooled = empty.clone();
    pooled.unchecked_mut().members = Register(averaged_members(project).into());

    let energy = simulation::energy(&empty);
    let figures = |copy: &Project, option| {
        let outcome = simulation::evaluate(copy, option, &energy).ok()?;
        let asks_use: Vec<bool> =
            (0..outcome.classes.len()).map(|class| outcome.pays_by_use(class)).collect();
        Some((outcome.parties, asks_use))
    };
    let is_needed = (0..project.options.len())
        .any(|option| figures(&empty, option) != figures(&pooled, option));
    if is_needed { pooled } else { empty }
}

fn averaged_members(project: &Project) -> Vec<Member> {
    let in_service = project.first_day();
    let later: Vec<_> = project.options.iter().flat_map(|option| option.issues()).collect();
    // A later offer's members pay after the start, and are in time for it all the same.
    let is_in_time = |member: &&Member| {
        member.date.is_none_or(|date| date < in_service)
            || later
                .iter()
                .any(|issue| issue.raised_on.is_some() && same_name(issue.name, &member.class))
    };
    let mut classes = BTreeMap::<&str, Vec<&Member>>::new();
    for member in project.members.0.iter().filter(is_in_time) {
        classes.entry(member.class.trim()).or_default().push(member);
    }
    let currency = project.settings.currency;
    let alike = |(class, members): (&str, Vec<&Member>)| {
        let (count, class) = (members.len(), class.to_owned());
        let total: finance_core::Money =
            members.iter().map(|member| currency.money(member.amount)).sum();
        let kwh: f64 =
            members.iter().filter_map(|member| member.kwh_per_year).map(|kwh| kwh.get()).sum();
        (0..count).map(move |done| {
            let amount: Decimal = currency
                .amount(total.instalments(done + 1, count) - total.instalments(done, count))
                .exact();
            let kwh_per_year = (kwh > 0.0).then(|| n(kwh / count as f64));
            Member {
                class: class.clone(),
                kwh_per_year,
                ..Member::new(
                    text!("export-privacy-an-average-member").into(),
                    Cash::exactly(amount),
                )
            }
        })
    };
    classes.into_iter().flat_map(alike).collect()
}

/// Meter readings give way to a standard pattern with the same yearly total, and single
/// households to their average.
pub fn without_meter_data(project: &Project) -> Project {
    let mut copy = project.clone();
    for (plant, bills) in copy.unchecked_mut().each_site_mut() {
        standardise(plant, bills, project.context());
    }
    copy
}

fn standardise(plant: &mut Plant, bills: &mut Bills, cx: Context) {
    let cx = cx.at_site(plant, bills);
    if let Some(host) = &mut bills.host {
        host.load = standard(&host.load, false, &cx);
    }
    if let Some(island) = &mut plant.off_grid {
        island.load = standard(&island.load, true, &cx);
    }
    if let Some(sharing) = &mut bills.sharing {
        let (single, mut groups): (Vec<_>, Vec<_>) =
            sharing.groups.drain(..).partition(|group| group.count.whole() == 1);
        groups.iter_mut().for_each(|group| group.load = standard(&group.load, true, &cx));
        let total = |part: fn(&Households) -> f64| single.iter().map(part).sum::<f64>();
        groups.extend(single.first().map(|first| Households {
            name: text!("export-privacy-other-households").into(),
            count: n(single.len() as f64),
            yearly_kwh: n(
                (total(|group| group.yearly_kwh.get()) / single.len() as f64).round().max(1.0),
            ),
            key: n(total(|group| group.key.get()).min(1.0)),
            load: standard(&first.load, true, &cx),
        }));
        sharing.groups = groups;
    }
}

fn standard(load: &Load, is_home: bool, cx: &Context) -> Load {
    let bundled = library::load_shapes().iter().find(|shape| shape.name == load.0.name);
    bundled.map_or_else(|| Load::usual(is_home, cx), |shape| Load::of_shape(shape, cx))
}
