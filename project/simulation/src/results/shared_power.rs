//! Each member's part of the power and heat that are shared, and so of what they cost and save.

use crate::bills::Bill;
use crate::deal::{Roster, same_name};
use crate::energy::Energy;
use finance_core::{Kind, Money, Usage};
use model::file::Contents;
use model::file::members::Member;

/// kWh in the first year. Lists are by member of the main class.
#[derive(Default)]
pub(super) struct SharedPower {
    received: Quantity,
    /// Off their bills, in major units.
    saved: Quantity,
    /// How many ordinary households each stands for, in the groups that are nobody's own meter.
    sizes: Vec<f64>,
    pooled_households: f64,
    /// They take part from the start, though they never hold shares.
    customers_only: Vec<bool>,
    /// What everyone who takes part uses, and how many they are.
    pub load_kwh: f64,
    pub households: f64,
    /// What a household gets depends on what it uses, and not on a key.
    pub follows_use: bool,
    /// Each member stands for one of the homes that take heat.
    heated_homes: f64,
}

/// Something that is shared: what is on each member's own meter, and the rest.
#[derive(Default)]
struct Quantity {
    own: Vec<f64>,
    pooled: f64,
}

impl Quantity {
    fn total(&self) -> f64 {
        self.own.iter().sum::<f64>() + self.pooled
    }
}

impl SharedPower {
    /// A group named after a member is that member's own meter. Other members each stand for a
    /// household in the remaining groups.
    pub(super) fn new(contents: &Contents, roster: &Roster, energy: &Energy) -> Self {
        let class = &roster.classes[0];
        let members: Vec<_> = class.members.iter().map(|&at| &contents.members.0[at]).collect();
        let in_service = contents.first_day();
        let is_customer_only = |(member, [_, most]): (&&Member, &[Money; 2])| {
            *most == Money::ZERO && member.date.is_none_or(|date| date <= in_service)
        };
        let heat_alone = Self {
            customers_only: members.iter().zip(&class.extremes).map(is_customer_only).collect(),
            heated_homes: contents
                .sites()
                .filter_map(|site| site.plant.heat.as_ref())
                .map(|heat| heat.homes.get())
                .sum(),
            ..Self::default()
        };
        let Some(sharing) = contents.sharing_site().and_then(|site| site.bills.sharing.as_ref())
        else {
            return heat_alone;
        };
        let groups = energy.shared_bills(contents);
        let owner = |group: &Bill| {
            let is_named = |name: &String| !name.trim().is_empty() && same_name(name, &group.name);
            members.iter().position(|member| is_named(&member.number) || is_named(&member.name))
        };
        let owners: Vec<_> = groups.iter().map(owner).collect();
        let quantity = |part: fn(&Bill) -> f64| {
            let mut quantity = Quantity { own: vec![0.0; members.len()], pooled: 0.0 };
            for (group, owner) in groups.iter().zip(&owners) {
                let total = owner.map_or(&mut quantity.pooled, |at| &mut quantity.own[at]);
                *total += group.customers as f64 * part(group);
            }
            quantity
        };
        let load = quantity(|group| group.load_kwh);
        let households = quantity(|_| 1.0);
        let follows_use = !sharing.rule.goes_by_keys();
        let size =
            |at: usize| match members[at].kwh_per_year.filter(|_| follows_use && load.pooled > 0.0)
            {
                _ if owners.contains(&Some(at)) => 0.0,
                Some(kwh) => kwh.get() * households.pooled / load.pooled,
                None => 1.0,
            };
        Self {
            received: quantity(|group| group.supplied_kwh),
            saved: quantity(|group| group.saving),
            sizes: (0..members.len()).map(size).collect(),
            pooled_households: households.pooled,
            load_kwh: load.total(),
            households: households.total(),
            follows_use,
            ..heat_alone
        }
    }

    pub(super) fn supplied_kwh(&self) -> f64 {
        self.received.total()
    }

    /// Each member's part for the time that they take part, and last that of all other households.
    fn parts(&self, quantity: &Quantity, taking_part: &[f64]) -> Vec<f64> {
        let listed: f64 = self.sizes.iter().zip(taking_part).map(|(size, time)| size * time).sum();
        let each = quantity.pooled / listed.max(self.pooled_households).max(1.0);
        let members = || quantity.own.iter().zip(&self.sizes).zip(taking_part);
        let vacated: f64 = members().map(|((own, _), time)| own * (1.0 - time)).sum();
        let others = (quantity.pooled - each * listed).max(0.0) + vacated;
        members().map(|((own, size), time)| (own + each * size) * time).chain([others]).collect()
    }

    pub(super) fn part_of_heat(&self) -> f64 {
        1.0 / self.heated_homes.max(self.customers_only.len() as f64).max(1.0)
    }

    /// The part that goes to one household, whose yearly use may be known.
    pub(super) fn part_for(&self, kwh_per_year: Option<f64>) -> f64 {
        let by_use =
            kwh_per_year.filter(|_| self.follows_use).map(|kwh| kwh / self.load_kwh.max(1e-9));
        by_use.unwrap_or(1.0 / self.households.max(1.0)).min(1.0)
    }
}

impl Usage for SharedPower {
    fn weights(&self, kind: Kind, membership: &[f64]) -> Option<Vec<u64>> {
        let time = |(&always, &time): (&bool, &f64)| if always { 1.0 } else { time };
        let taking_part: Vec<f64> = self.customers_only.iter().zip(membership).map(time).collect();
        let parts = match kind {
            // With more members than homes, all get the average.
            Kind::HeatSaving => {
                let others = (self.heated_homes - taking_part.iter().sum::<f64>()).max(0.0);
                taking_part.into_iter().chain([others]).collect()
            }
            Kind::BillSaving => {
                let saved = self.parts(&self.saved, &taking_part);
                let all_save = saved.iter().all(|&saved| saved >= 0.0)
                    && saved.iter().any(|&saved| saved >= 0.001);
                if all_save { saved } else { self.parts(&self.received, &taking_part) }
            }
            _ => self.parts(&self.received, &taking_part),
        };
        let thousandths: Vec<u64> =
            parts.iter().map(|part| (part * 1000.0).round() as u64).collect();
        thousandths.iter().any(|&part| part > 0).then_some(thousandths)
    }
}
