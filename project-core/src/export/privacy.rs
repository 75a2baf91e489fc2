//! Copies of a project that say nothing about any one member.

use crate::deal::same_name;
use crate::file::bills::Households;
use crate::file::members::{Member, Register};
use crate::file::meter::Load;
use crate::input::{Cash, Context, n};
use crate::{Project, library};
use rust_decimal::Decimal;
use std::collections::BTreeMap;

#[doc(hidden)]
impl Project {
    /// With no register. If the amounts raised or the refunds depend on it, each class has as many
    /// nameless members as before, all alike, with the same totals. Later changes are left out.
    pub fn without_members(&self) -> Self {
        let register = &self.0.members.0;
        let mut empty = self.clone();
        empty.0.members = Register::default();
        if let Some(sharing) = &mut empty.0.bills.sharing {
            let is_a_member = |name: &str| {
                !name.trim().is_empty()
                    && register.iter().any(|member| {
                        same_name(&member.name, name) || same_name(&member.number, name)
                    })
            };
            for group in sharing
                .groups
                .iter_mut()
                .filter(|group| group.count.whole() == 1 || is_a_member(&group.name))
            {
                group.name = "A household".into();
            }
        }
        let mut pooled = empty.clone();
        pooled.0.members = Register(self.averaged_members().into());

        let energy = empty.energy();
        let figures = |project: &Self, option| {
            let outcome = project.evaluate(option, &energy).ok()?;
            let asks_use: Vec<bool> =
                (0..outcome.classes.len()).map(|class| outcome.pays_by_use(class)).collect();
            Some((outcome.parties, asks_use))
        };
        let is_needed = (0..self.0.options.len())
            .any(|option| figures(&empty, option) != figures(&pooled, option));
        if is_needed { pooled } else { empty }
    }

    fn averaged_members(&self) -> Vec<Member> {
        let in_service = self.0.settings.in_service();
        let mut classes = BTreeMap::<&str, Vec<&Member>>::new();
        for member in self
            .0
            .members
            .0
            .iter()
            .filter(|member| member.date.is_none_or(|date| date < in_service))
        {
            classes.entry(member.class.trim()).or_default().push(member);
        }
        let currency = self.0.settings.currency;
        let alike = |(class, members): (&str, Vec<&Member>)| {
            let (count, class) = (members.len(), class.to_owned());
            let total: finance_core::Money =
                members.iter().map(|member| currency.money(member.amount)).sum();
            let kwh: f64 =
                members.iter().filter_map(|member| member.kwh_per_year).map(|kwh| kwh.get()).sum();
            (0..count).map(move |done| {
                let amount: Decimal = currency
                    .amount(total.instalments(done + 1, count) - total.instalments(done, count))
                    .0;
                let kwh_per_year = (kwh > 0.0).then(|| n(kwh / count as f64));
                Member {
                    class: class.clone(),
                    kwh_per_year,
                    ..Member::new("An average member".into(), Cash::exactly(amount))
                }
            })
        };
        classes.into_iter().flat_map(alike).collect()
    }

    /// Meter readings give way to a standard pattern with the same yearly total, and single
    /// households to their average.
    pub fn without_meter_data(&self) -> Self {
        let mut contents = self.0.clone();
        let cx = self.0.context();
        if let Some(host) = &mut contents.bills.host {
            host.load = standard(&host.load, false, &cx);
        }
        if let Some(island) = &mut contents.plant.off_grid {
            island.load = standard(&island.load, true, &cx);
        }
        if let Some(sharing) = &mut contents.bills.sharing {
            let (single, mut groups): (Vec<_>, Vec<_>) =
                sharing.groups.drain(..).partition(|group| group.count.whole() == 1);
            groups.iter_mut().for_each(|group| group.load = standard(&group.load, true, &cx));
            let total = |part: fn(&Households) -> f64| single.iter().map(part).sum::<f64>();
            groups.extend(single.first().map(|first| Households {
                name: "Other households".into(),
                count: n(single.len() as f64),
                yearly_kwh: n(
                    (total(|group| group.yearly_kwh.get()) / single.len() as f64).round().max(1.0),
                ),
                key: n(total(|group| group.key.get()).min(1.0)),
                load: standard(&first.load, true, &cx),
            }));
            sharing.groups = groups;
        }
        Self(contents)
    }
}

fn standard(load: &Load, is_home: bool, cx: &Context) -> Load {
    let bundled = library::load_shapes().iter().find(|shape| shape.name == load.0.name);
    bundled.map_or_else(|| library::usual_load(is_home, cx), |shape| shape.load(cx))
}
