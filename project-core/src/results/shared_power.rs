//! Each member's part of the power that is shared, and so of what it costs and saves.

use crate::deal::{Roster, same_name};
use crate::file::Contents;
use crate::file::bills::SharingRule;
use crate::{Bill, Energy};
use finance_core::Weights;

/// kWh in the first year.
#[derive(Default)]
pub(super) struct SharedPower {
    /// For each member of the main class, and last for the households not yet on the register.
    pub received: Vec<f64>,
    /// Off their bills, in major units.
    saved: Vec<f64>,
    /// What everyone who takes part uses, and how many they are.
    pub load_kwh: f64,
    pub households: f64,
    /// What a household gets depends on what it uses, and not on a key.
    pub follows_use: bool,
    /// Each member of the main class stands for one of the homes that take heat.
    members: u64,
    heated_homes: u64,
}

impl SharedPower {
    /// A group named after a member is that member's own meter. Other members each stand for a
    /// household in the remaining groups.
    pub(super) fn new(contents: &Contents, roster: &Roster, energy: &Energy) -> Self {
        let heat_alone = Self {
            members: roster.classes[0].members.len() as u64,
            heated_homes: contents.plant.heat.as_ref().map_or(0, |heat| heat.homes.whole() as u64),
            ..Self::default()
        };
        let Some(sharing) = &contents.bills.sharing else { return heat_alone };
        let groups: Vec<_> = energy.bills.iter().filter(|bill| !bill.is_host).collect();
        let members: Vec<_> =
            roster.classes[0].members.iter().map(|&at| &contents.members.0[at]).collect();
        let owner = |group: &Bill| {
            let is_named = |name: &String| !name.trim().is_empty() && same_name(name, &group.name);
            members.iter().position(|member| is_named(&member.number) || is_named(&member.name))
        };
        let owners: Vec<_> = groups.iter().map(|group| owner(group)).collect();
        let pooled = |part: fn(&Bill) -> f64| -> f64 {
            let unnamed = groups.iter().zip(&owners).filter(|(_, owner)| owner.is_none());
            unnamed.map(|(group, _)| group.customers as f64 * part(group)).sum()
        };
        let (pooled_load, pooled_count) = (pooled(|group| group.load_kwh), pooled(|_| 1.0));
        let follows_use = sharing.rule == SharingRule::Dynamic;
        // In ordinary households' worth.
        let size =
            |at: usize| match members[at].kwh_per_year.filter(|_| follows_use && pooled_load > 0.0)
            {
                _ if owners.contains(&Some(at)) => 0.0,
                Some(kwh) => kwh.get() * pooled_count / pooled_load,
                None => 1.0,
            };
        let sizes: Vec<f64> = (0..members.len()).map(size).collect();
        let listed: f64 = sizes.iter().sum();
        let by_member = |part: fn(&Bill) -> f64| {
            let each = pooled(part) / listed.max(pooled_count).max(1.0);
            let mut parts: Vec<f64> = sizes.iter().map(|size| each * size).collect();
            for (group, owner) in groups.iter().zip(&owners) {
                owner.iter().for_each(|&at| parts[at] += group.customers as f64 * part(group));
            }
            parts.push((pooled(part) - each * listed).max(0.0));
            parts
        };
        let total = |part: fn(&Bill) -> f64| {
            groups.iter().map(|group| group.customers as f64 * part(group)).sum()
        };
        Self {
            received: by_member(|group| group.supplied_kwh),
            saved: by_member(|group| group.saving),
            load_kwh: total(|group| group.load_kwh),
            households: total(|_| 1.0),
            follows_use,
            ..heat_alone
        }
    }

    pub(super) fn weights(&self) -> Weights {
        let thousandths = |parts: &[f64]| -> Vec<u64> {
            parts.iter().map(|part| (part * 1000.0).round() as u64).collect()
        };
        let all_save = self.saved.iter().all(|&saved| saved >= 0.0)
            && self.saved.iter().any(|&saved| saved >= 0.001);
        // With more members than homes, all get the average.
        let homes =
            (0..self.members).map(|_| 1).chain([self.heated_homes.saturating_sub(self.members)]);
        Weights {
            power: thousandths(&self.received),
            saving: thousandths(if all_save { &self.saved } else { &self.received }),
            heat: homes.collect(),
        }
    }

    pub(super) fn part_of_heat(&self) -> f64 {
        1.0 / self.heated_homes.max(self.members).max(1) as f64
    }

    /// The part that goes to one household, whose yearly use may be known.
    pub(super) fn part_for(&self, kwh_per_year: Option<f64>) -> f64 {
        let by_use =
            kwh_per_year.filter(|_| self.follows_use).map(|kwh| kwh / self.load_kwh.max(1e-9));
        by_use.unwrap_or(1.0 / self.households.max(1.0)).min(1.0)
    }
}
