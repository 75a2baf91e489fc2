//! Runs every site's plant, again only where its inputs have changed.

use crate::bills::Bill;
use crate::energy::{Energy, PlantInputs, simulate};
use finance_core::Order;
use model::Project;
use model::file::Contents;
use model::file::bills::Bills;
use model::file::sites::{SiteInputs, Stage};
use model::input::Context;
use std::borrow::Cow;
use std::rc::Rc;

/// Runs each site for a year, and matches its output to those who use it. The result serves every option.
pub fn energy(project: &Project) -> Energy {
    run_sites(project, None)
}

/// Its own, with the members who share at another site if it supplies them too.
pub(crate) fn bills_of<'a>(contents: &Contents, site: SiteInputs<'a>) -> Cow<'a, Bills> {
    let joins = site.terms.feeds_sharing() && site.bills.sharing.is_none();
    match joins.then(|| contents.sharing_site()).flatten() {
        Some(other) => {
            Cow::Owned(Bills { sharing: other.bills.sharing.clone(), ..site.bills.clone() })
        }
        None => Cow::Borrowed(site.bills),
    }
}

/// Members who share are served by the oldest plant first, and by each later one for what is left.
fn supply_order(contents: &Contents) -> Vec<usize> {
    let shares = |site: &SiteInputs| site.bills.sharing.is_some() || site.terms.feeds_sharing();
    let mut sites: Vec<SiteInputs> = contents.sites().filter(shares).collect();
    sites.order_by_key(|&site| contents.dates_of(site).in_service);
    sites.into_iter().map(|site| site.index).collect()
}

fn with_additions(inputs: PlantInputs, cx: &Context) -> Energy {
    let mut days: Vec<_> = inputs.plant.later_parts().into_iter().map(|(day, _)| day).collect();
    days.order_by(Ord::cmp);
    days.dedup();
    let before = |day: jiff::civil::Date| {
        let plant = inputs.plant.as_built_on(model::calendar::day_before(day));
        (day, simulate(PlantInputs { plant, ..inputs.clone() }, cx))
    };
    let before_additions = days.into_iter().map(before).collect();
    let mut energy = simulate(inputs, cx);
    energy.before_additions = before_additions;
    energy
}

fn run_sites(contents: &Contents, earlier: Option<&Energy>) -> Energy {
    let organisation = contents.context();
    let suppliers = supply_order(contents);
    let others = (0..contents.site_count()).filter(|index| !suppliers.contains(index));
    let mut all: Vec<Option<Rc<Energy>>> = vec![None; contents.site_count()];
    let mut shared = Rc::default();
    for index in suppliers.iter().copied().chain(others) {
        let site = contents.site(index);
        let bills = bills_of(contents, site);
        let shared_already =
            if bills.sharing.is_some() { Rc::clone(&shared) } else { Rc::default() };
        let energy = earlier
            .and_then(|earlier| earlier.reuse(site, &bills, &shared_already))
            .unwrap_or_else(|| {
                let cx = organisation.at_site(site.plant, &bills);
                let inputs = PlantInputs {
                    plant: site.plant.clone(),
                    bills: bills.into_owned(),
                    shared_already,
                };
                with_additions(inputs, &cx).into()
            });
        if !energy.shared.is_empty() {
            shared = energy.shared.clone();
        }
        all[index] = Some(energy);
    }
    let mut all: Vec<Rc<Energy>> = all.into_iter().flatten().collect();
    let mut first = Rc::unwrap_or_clone(all.remove(0));
    first.more_sites = all;
    first
}

impl Energy {
    /// The same as [`energy`], and quicker after a small change.
    pub fn updated_for(&self, project: &Project) -> Self {
        run_sites(project, Some(self))
    }

    /// Whether the project's plants, and those who use their power, are the ones that were simulated.
    pub fn is_for(&self, project: &Project) -> bool {
        let mut shared: &[Vec<f64>] = &[];
        let mut follows_on = |index: usize| {
            let energy = self.site(index);
            std::mem::replace(&mut shared, &energy.shared) == &*energy.inputs.shared_already
        };
        self.sites().count() == project.site_count()
            && self
                .sites()
                .zip(project.sites())
                .all(|(energy, site)| energy.is_of(site, &bills_of(project, site)))
            && supply_order(project).into_iter().all(&mut follows_on)
    }

    fn is_of(&self, site: SiteInputs, bills: &Bills) -> bool {
        self.inputs.plant == *site.plant && self.inputs.bills == *bills
    }

    /// A site has usually kept its place in the list, or moved by one.
    fn reuse(&self, site: SiteInputs, bills: &Bills, shared: &[Vec<f64>]) -> Option<Rc<Self>> {
        let fits =
            |energy: &Self| energy.is_of(site, bills) && *energy.inputs.shared_already == *shared;
        let nearby = site.index.saturating_sub(2)..=site.index;
        let other = nearby
            .rev()
            .filter_map(|at| self.more_sites.get(at))
            .find(|energy| fits(energy))
            .cloned();
        other.or_else(|| {
            fits(self).then(|| {
                let mut first = self.clone();
                first.more_sites.clear();
                first.into()
            })
        })
    }

    /// One beyond the last is the first.
    pub fn site(&self, index: usize) -> &Self {
        index
            .checked_sub(1)
            .and_then(|other| self.more_sites.get(other))
            .map_or(self, |other| other)
    }

    pub fn sites(&self) -> impl Iterator<Item = &Self> + Clone {
        [self].into_iter().chain(self.more_sites.iter().map(Rc::as_ref))
    }

    /// Some figure added up over the organisation's own sites.
    pub fn total(&self, contents: &Contents, figure: impl Fn(&Self) -> f64) -> f64 {
        let sites = self.sites().zip(contents.sites());
        let own = sites.filter(|(_, site)| !matches!(site.terms.stage, Stage::MembersOwn { .. }));
        own.map(|(energy, _)| figure(energy)).sum()
    }

    /// Whether any site's output is.
    pub fn rests_on_estimates(&self) -> bool {
        self.sites().any(|site| site.is_estimate)
    }

    /// How far the ten-year P90 is below the estimate, as a share of it.
    pub fn fall_to_p90(&self, contents: &Contents) -> f64 {
        1.0 - self.total(contents, |site| site.ten_years.p90)
            / self.total(contents, |site| site.annual_kwh).max(1e-9)
    }

    /// Each group that shares, with what all the sites together supply and save it.
    pub fn shared_bills(&self, contents: &Contents) -> Vec<Bill> {
        let groups = |index: usize| self.site(index).bills.iter().filter(|bill| !bill.is_host);
        let mut suppliers = supply_order(contents).into_iter();
        let mut bills: Vec<Bill> = suppliers.next().into_iter().flat_map(groups).cloned().collect();
        for supplier in suppliers {
            for (total, more) in bills.iter_mut().zip(groups(supplier)) {
                total.supplied_kwh += more.supplied_kwh;
                total.matched_kwh += more.matched_kwh;
                total.saving += more.saving;
                total.monthly_with = more.monthly_with;
            }
        }
        bills
    }
}
