//! Lets a cost that is a share of income be a share of the actual income.

use crate::deal::site::SiteCase;
use crate::deal::site::income::Takings;
use finance_core::{Money, Number};
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub(super) struct Taken {
    pub all: Money,
    pub sales: Money,
}

/// How a year's income was changed.
pub(super) struct Fit {
    pub year: usize,
    pub before: Taken,
    pub after: Taken,
}

#[derive(Default)]
pub(in crate::deal) struct Fits {
    pub(super) by_site: BTreeMap<usize, Vec<Fit>>,
    /// After those.
    pub(super) in_all: Vec<Fit>,
}

impl Takings {
    pub(in crate::deal) fn follow(&mut self, site: &SiteCase, fits: &Fits) {
        if let Some(own) = fits.by_site.get(&site.phase.site.index) {
            self.follow_each(site, own, site.phase.added_on.is_none());
        }
        self.follow_each(site, &fits.in_all, site.is_lead());
    }

    /// With nothing forecast, one phase takes it all.
    fn follow_each(&mut self, site: &SiteCase, fits: &[Fit], takes_all: bool) {
        let scaled =
            |taken: Number, after: Money, before: Money| taken * (after.number() / before.number());
        for own in (1..=site.years()).filter(|_| !fits.is_empty()) {
            let Some(Fit { before, after, .. }) =
                fits.iter().find(|fit| fit.year == site.financial_year(own))
            else {
                continue;
            };
            if before.all > Money::ZERO {
                self.all[own] = scaled(self.all[own], after.all, before.all);
            } else if takes_all {
                self.all[own] = site.currency().in_major_units(after.all);
            }
            if before.sales > Money::ZERO {
                self.from_power[own] = scaled(self.from_power[own], after.sales, before.sales);
            }
        }
    }
}
