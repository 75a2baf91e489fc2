//! Adding, copying and removing sites, and working on one of them as if it were the first.

use super::{Buyer, Project, start};
use crate::file::Contents;
use crate::file::costs::Costs;
use crate::file::income::Income;
use crate::file::plant::Plant;
use crate::file::sites::{MOST_SITES, OtherSite, SiteTerms, path_at_site};
use crate::file::solar::{Basis, Solar};
use crate::input::{Context, Edit, Fresh, n, no_such_edit};
use messages::{Message, say, text};
use std::mem::swap;
use std::rc::Rc;

/// A school's or a hall's roof.
const NEW_SITE_KW: f64 = 50.0;

impl Edit {
    /// Several edits that are written for the first site, for another one.
    pub fn at_site(self, site: usize) -> Self {
        let Self::All(edits) = self else { return self };
        Self::All(edits.into_iter().map(|(path, edit)| (path_at_site(site, &path), edit)).collect())
    }
}

impl Project {
    /// A copy in which a site has changed places with the first, so that the first's paths reach it.
    /// Doing it twice gives the project back.
    pub fn at_site(&self, index: usize) -> Self {
        let mut contents = self.0.clone();
        contents.swap_with_first(index);
        Self(contents)
    }

    /// Changes one site, by a change that is written for the first.
    pub fn change_site(
        &self,
        index: usize,
        change: impl FnOnce(&Self) -> Result<Self, Message>,
    ) -> Result<Self, Message> {
        match index {
            0 => change(self),
            _ if index < self.site_count() => Ok(change(&self.at_site(index))?.at_site(index)),
            _ => Err(no_such_edit()),
        }
    }

    /// A roof in the same place as the first site, with the country's usual costs and prices.
    fn new_site(&self) -> OtherSite {
        let cx = Context { solar: true, wind: false, ..self.context() };
        let mut solar = Solar::fresh(&cx);
        solar.weather = self.plant.solar.as_ref().and_then(|first| first.weather.clone());
        solar.arrays.iter_mut().for_each(|array| array.capacity_kw = n(NEW_SITE_KW));
        let place = Plant {
            site: self.plant.site.clone(),
            clock: self.plant.clock.clone(),
            ..Plant::fresh(&cx)
        };
        let mut plant = Plant { solar: Some(solar), ..place };
        let has_weather = plant.has_weather();
        let usual_error = Solar::usual_uncertainty(plant.solar.as_ref(), plant.site.as_ref(), 0.0);
        if let Some(solar) = &mut plant.solar {
            solar.uncertainty = n(if has_weather {
                usual_error
            } else {
                Solar::usual_uncertainty(None, None, 0.0)
            });
            if !has_weather {
                solar.basis = Basis::PerKw { kwh_per_kw: n(cx.pack.planning.solar_kwh_per_kw) };
            }
        }
        let cx = cx.at_site(&plant, &Fresh::fresh(&cx));
        let mut lines = start::income_lines(Buyer::Host, &cx);
        if self.earnings().any(|earning| earning.is_for_the_town()) {
            lines[0] = start::for_the_town(&cx);
        }
        OtherSite {
            site_terms: SiteTerms::default(),
            plant,
            bills: Fresh::fresh(&cx),
            costs: Costs::fresh(&cx),
            income: Income { lines, ..Income::fresh(&cx) },
        }
    }

    /// An edit at `more_sites` itself.
    pub(super) fn edit_sites(&self, edit: &Edit) -> Result<Self, Message> {
        let mut contents = self.0.clone();
        match *edit {
            Edit::Add => contents.more_sites.0.push(self.new_site().into()),
            Edit::Copy(index) if index < self.site_count() => {
                let site = self.site(index);
                let mut copy = OtherSite::from(site);
                copy.site_terms.name = text!("edit-copy", name = format!("{:.100}", site.name()));
                // The same households cannot be served twice over, so the copy joins them.
                copy.site_terms.joins_sharing |= copy.bills.sharing.take().is_some();
                contents.more_sites.0.push(copy.into());
            }
            Edit::Remove(other) => {
                return self.edit_sites(&Edit::RemoveSite(other.saturating_add(1)));
            }
            Edit::RemoveSite(index) if index < self.site_count() => contents.remove_site(index)?,
            _ => return Err(no_such_edit()),
        }
        if contents.site_count() > MOST_SITES {
            return Err(say!("sites-at-most", most = MOST_SITES));
        }
        let project = Self::checked(contents)?;
        if *edit != Edit::Add {
            return Ok(project);
        }
        // Whether members share its power is a choice of its own.
        project.change_site(self.site_count(), |site| {
            site.clone().under(site.usual_scheme(false, false))
        })
    }
}

impl Contents {
    fn swap_with_first(&mut self, index: usize) {
        let Some(other) = index.checked_sub(1).and_then(|other| self.more_sites.0.get_mut(other))
        else {
            return;
        };
        let other = Rc::make_mut(other);
        swap(&mut self.site_terms, &mut other.site_terms);
        swap(&mut self.plant, &mut other.plant);
        swap(&mut self.bills, &mut other.bills);
        swap(&mut self.costs, &mut other.costs);
        swap(&mut self.income, &mut other.income);
    }

    fn remove_site(&mut self, index: usize) -> Result<(), Message> {
        if self.site_count() == 1 {
            return Err(say!("sites-needs-one"));
        }
        let sharing = self.site(index).bills.sharing.clone();
        if index == 0 {
            self.swap_with_first(1);
        }
        self.more_sites.0.remove(index.saturating_sub(1));
        self.forget_site(index);
        // The members who share stay, with the first of the sites that still feed them.
        let heir =
            self.sites().position(|site| site.terms.feeds_sharing()).filter(|_| sharing.is_some());
        if let Some(heir) = heir {
            self.swap_with_first(heir);
            (self.bills.sharing, self.site_terms.joins_sharing) = (sharing, false);
            self.swap_with_first(heir);
        }
        Ok(())
    }
}
