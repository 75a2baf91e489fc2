//! A site for as long as its plant stays the same. Each part that is added later starts another phase.

use super::slices::Slices;
use crate::energy::{Ages, Energy};
use crate::portfolio::bills_of;
use finance_core::{AssetId, Day, Life};
use jiff::civil::Date;
use model::Calendar;
use model::calendar::{SiteDates, day_before};
use model::file::Contents;
use model::file::bills::Bills;
use model::file::deadlines::Building;
use model::file::plant::Plant;
use model::file::sites::{SiteInputs, Stage};
use std::borrow::Cow;

pub(crate) struct Phase<'a> {
    pub site: SiteInputs<'a>,
    pub dates: SiteDates,
    /// Its position among every site's phases.
    pub asset: AssetId,
    /// None for a site's first.
    pub added_on: Option<Date>,
    /// None if the money raised at the start pays for it.
    pub(in crate::deal) paid: Option<Day>,
    pub(in crate::deal) plant: Cow<'a, Plant>,
    pub(in crate::deal) bills: Cow<'a, Bills>,
    pub(in crate::deal) energy: &'a Energy,
    pub(in crate::deal) slices: Slices,
    pub(in crate::deal) ages: Ages,
    /// The financial year in which it starts to earn.
    pub(in crate::deal) first_year: usize,
    pub(in crate::deal) life: Life,
}

impl<'a> Phase<'a> {
    /// Site by site, and then in order of time.
    pub(in crate::deal) fn all(
        contents: &'a Contents,
        calendar: &Calendar,
        energy: &'a Energy,
    ) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for site in contents.sites() {
            let (dates, energy) = (contents.dates_of(site), energy.site(site.index));
            let end = dates.end.min(calendar.end_of(calendar.years()));
            let earlier = energy.before_additions.iter().filter(|(day, _)| *day > dates.earns_from);
            let stages = earlier.map(|(day, energy)| (Some(*day), energy)).chain([(None, energy)]);
            let mut added_on = None;
            let mut wear = Ages { years_gone: years_gone(site, dates), later_arrays: Vec::new() };
            for (until, energy) in stages {
                if let Some((day, before)) = added_on.zip(all.last()) {
                    let added_kwh = energy.solar_kwh - before.energy.solar_kwh;
                    wear.later_arrays.push((added_kwh, dates.age_on(day) as usize));
                }
                let span = added_on.unwrap_or(dates.earns_from)..until.unwrap_or(end).min(end);
                let seasons =
                    (energy.has_seasons && energy.annual_kwh > 0.0).then_some(&energy.monthly_kwh);
                let ages = (0..=calendar.years())
                    .map(|year| dates.age_on(calendar.end_of(year).max(span.start)));
                all.push(Self {
                    site,
                    dates,
                    asset: AssetId(all.len() as u16),
                    added_on,
                    paid: added_on.or(dates.paid_on).and_then(|day| calendar.day(day)),
                    plant: until.map_or(Cow::Borrowed(site.plant), |day| {
                        Cow::Owned(site.plant.as_built_on(day_before(day)))
                    }),
                    bills: bills_of(contents, site),
                    energy,
                    slices: Slices::new(calendar, dates, &span, seasons),
                    ages: wear.clone(),
                    first_year: calendar.day(span.start).map_or(calendar.years(), |day| day.year),
                    life: Life::new(ages.collect(), dates.years as f64),
                });
                added_on = until;
            }
        }
        all
    }

    /// A financial year's output with this much sun and wind, as a multiple of the forecast's.
    pub(in crate::deal) fn output_with(&self, resource: f64, year: usize) -> f64 {
        if !self.energy.uses.curtails() {
            return resource.max(0.0);
        }
        let own_year = self.slices.own_year_in(year);
        let [made, forecast] =
            [resource, 1.0].map(|resource| self.energy.in_year(own_year, &self.ages, resource));
        if forecast > 0.0 { made / forecast } else { resource.max(0.0) }
    }

    /// Those in which it earns.
    pub(crate) fn financial_years(&self) -> std::ops::Range<usize> {
        self.slices.financial_years()
    }

    pub(crate) fn is_members_own(&self) -> bool {
        self.site.terms.is_members_own()
    }

    /// Whether building or buying it is part of the plan.
    pub(crate) fn is_paid_for(&self) -> bool {
        self.site.terms.is_paid_for() || (self.added_on.is_some() && !self.is_members_own())
    }

    pub(in crate::deal) fn is_paid_at_close(&self) -> bool {
        self.is_paid_for() && self.paid.is_none()
    }

    /// None unless it is new plant, which alone can earn a tax credit.
    pub(in crate::deal) fn building(&self, contents: &Contents) -> Option<Building> {
        match self.added_on {
            Some(day) if !self.is_members_own() => Some(Building { starts: day, in_service: day }),
            _ => (self.site.terms.stage == Stage::Planned).then(|| contents.building_of(self.site)),
        }
    }
}

fn years_gone(site: SiteInputs, dates: SiteDates) -> usize {
    match site.terms.stage {
        Stage::Planned
        | Stage::Running { figures_are_current: false }
        | Stage::Bought { figures_are_current: false } => 0,
        _ => dates.age_on(dates.earns_from) as usize,
    }
}
