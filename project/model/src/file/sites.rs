//! The organisation's sites. The first keeps its inputs at the top of the file, and the code sees one list.

use super::bills::Bills;
use super::costs::Costs;
use super::income::Income;
use super::plant::Plant;
use super::solar::Solar;
use super::wind::Wind;
use crate::input::*;
use jiff::civil::Date;
use messages::{Message, text};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub const MOST_SITES: usize = 1000;

const FIGURES_ARE_CURRENT: Spec = spec("input-site-figures-are-current");

choices! {
    enum Stage(cx) {
        Planned "planned" "choice-site-stage.planned",
        Running "running" "choice-site-stage.running" {
            figures_are_current: bool = true => FIGURES_ARE_CURRENT;
        },
        Bought "bought" "choice-site-stage.bought" {
            figures_are_current: bool = true => FIGURES_ARE_CURRENT;
        },
        MembersOwn "members_own" "choice-site-stage.members-own" {
            price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-site-members-own-price").planning();
        },
    }
}

inputs! {
    struct Vat(cx) {
        rate: Percent = n(0.2) => spec("input-vat-rate").range(0.0, 0.5).planning();
        months: WholeMonths = n(4.0) => spec("input-vat-months").planning();
    }

    struct SiteTerms(cx, site) {
        name: String = String::new() => spec("input-site-name");
        stage: Stage = Stage::Planned => spec("input-site-stage");
        in_service: Option<Date> = None => spec("input-site-in-service");
        paid_on: Option<Date> = None => spec("input-site-paid-on"), if site.is_paid_for();
        years: Option<Years> = None => spec("input-site-years");
        joins_sharing: bool = false => spec("input-site-joins-sharing"),
            if site.joins_sharing || cx.another_site_shares;
        vat: Option<Vat> = None => spec("input-site-vat"), if site.is_paid_for();
    }

    struct OtherSite(cx) {
        site_terms: SiteTerms = SiteTerms::default() => spec("input-project-site-terms");
        plant: Plant = Plant::fresh(cx) => spec("input-project-plant");
        bills: Bills = Bills::fresh(cx) => spec("input-project-bills");
        costs: Costs = Costs::fresh(cx) => spec("input-project-costs");
        income: Income = Income::fresh(cx) => spec("input-project-income");
    }
}

impl Default for SiteTerms {
    fn default() -> Self {
        let (name, in_service, paid_on, years, joins_sharing, vat) = Default::default();
        Self { name, stage: Stage::Planned, in_service, paid_on, years, joins_sharing, vat }
    }
}

impl SiteTerms {
    /// Whether building or buying it is part of the plan.
    pub fn is_paid_for(&self) -> bool {
        matches!(self.stage, Stage::Planned | Stage::Bought { .. })
    }

    pub fn is_members_own(&self) -> bool {
        matches!(self.stage, Stage::MembersOwn { .. })
    }
    pub fn is_running(&self) -> bool {
        matches!(self.stage, Stage::Running { .. })
    }

    /// Whether members who share at another site take its spare power too.
    pub fn feeds_sharing(&self) -> bool {
        self.joins_sharing || self.is_members_own()
    }
}

/// One site's inputs, wherever the file keeps them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SiteInputs<'a> {
    /// Its position among all the sites.
    pub index: usize,
    pub terms: &'a SiteTerms,
    pub plant: &'a Plant,
    pub bills: &'a Bills,
    pub costs: &'a Costs,
    pub income: &'a Income,
}

impl SiteInputs<'_> {
    pub fn name(&self) -> String {
        match self.terms.name.trim() {
            "" => text!("sites-site", number = self.index + 1),
            name => name.into(),
        }
    }

    /// The path in the file of one of its inputs.
    pub fn path(&self, own: &str) -> String {
        path_at_site(self.index, own)
    }
}

/// Where the file keeps an input, given its path for the first site. Other paths stay as they are.
pub fn path_at_site(site: usize, path: &str) -> String {
    match site.checked_sub(1) {
        Some(other) if is_a_sites_own(path) => format!("more_sites.{other}.{path}"),
        _ => path.into(),
    }
}

/// The site that a path lies in, and the same path for the first site.
pub fn site_of_path(path: &str) -> Option<(usize, &str)> {
    let Some(within) = path.strip_prefix("more_sites.") else {
        return is_a_sites_own(path).then_some((0, path));
    };
    let (other, own) = within.split_once('.')?;
    Some((other.parse::<usize>().ok()?.checked_add(1)?, own))
}

fn is_a_sites_own(path: &str) -> bool {
    path.split('.').next().is_some_and(|key| SITE_KEYS.contains(&key))
}

impl OtherSite {
    pub(crate) fn inputs(&self, index: usize) -> SiteInputs<'_> {
        let Self { site_terms, plant, bills, costs, income } = self;
        SiteInputs { index, terms: site_terms, plant, bills, costs, income }
    }
}

impl From<SiteInputs<'_>> for OtherSite {
    fn from(site: SiteInputs) -> Self {
        Self {
            site_terms: site.terms.clone(),
            plant: site.plant.clone(),
            bills: site.bills.clone(),
            costs: site.costs.clone(),
            income: site.income.clone(),
        }
    }
}

impl Context {
    /// The same organisation, seen from one of its sites.
    pub fn at_site(&self, plant: &Plant, bills: &Bills) -> Self {
        Self {
            prices: self.pack.planning.prices(plant.site.as_ref().map_or("", |site| &site.name)),
            on_the_ground: plant.solar.as_ref().is_some_and(Solar::is_on_the_ground),
            solar: plant.solar.is_some(),
            wind: plant.wind.is_some(),
            site: plant.position(),
            hourly_sun: plant.position().is_some(),
            solar_kw: plant.solar_kw(),
            capacity_kw: plant.capacity_kw(),
            solar_uncertainty: Solar::usual_uncertainty(
                plant.solar.as_ref(),
                plant.site.as_ref(),
                self.pack.planning.solar_kwh_per_kw,
            ),
            wind_uncertainty: Wind::usual_uncertainty(plant.wind.as_ref()),
            shares_by_key: bills
                .sharing
                .as_ref()
                .is_some_and(|sharing| sharing.rule.goes_by_keys()),
            is_net_billed: bills.credits_exports(),
            has_host: bills.host.is_some(),
            is_off_grid: plant.off_grid.is_some(),
            turbines: plant.wind.as_ref().map_or(0.0, Wind::turbines),
            battery_kwh: plant.battery.as_ref().map(|battery| battery.capacity_kwh.get()),
            heated_homes: plant.heat.as_ref().map(|heat| heat.homes.get()),
            another_site_shares: self.any_site_shares && bills.sharing.is_none(),
            ..*self
        }
    }
}

/// Every site after the first. Each is shared between copies of a project until it changes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct MoreSites(pub Vec<Rc<OtherSite>>);

impl PartialEq for MoreSites {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len()
            && self.0.iter().zip(&other.0).all(|(a, b)| Rc::ptr_eq(a, b) || a == b)
    }
}

impl Input for MoreSites {
    fn control(&self, _usual: &Self, at: At) -> Control {
        let field = |(index, site): (usize, &Rc<OtherSite>)| {
            let cx = at.cx.at_site(&site.plant, &site.bills);
            let path = at.child(&index.to_string());
            site.field(&OtherSite::fresh(&cx), At::new(&path, &const { spec("") }, &cx))
        };
        let listed = self.0.iter().enumerate().filter(|_| at.cx.lists_every_site);
        Control::List {
            items: listed.map(field).collect(),
            noun: at.spec.words().attribute("each"),
            can_add: self.0.len() + 1 < MOST_SITES,
            can_remove: true,
        }
    }

    /// Sites are added, copied and removed by [`Project::edit`](crate::Project::edit).
    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        let (index, rest) = path.split_first().ok_or_else(no_such_edit)?;
        let site = index.parse().ok().and_then(|index: usize| self.0.get_mut(index));
        Rc::make_mut(site.ok_or_else(no_such_edit)?).edit(rest, edit, at)
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        fits(self.0.len(), at.spec).map_err(fault)?;
        let check = |(index, site): (usize, &Rc<OtherSite>)| {
            site.check(at).map_err(|notice| under(&index, notice))
        };
        self.0.iter().enumerate().try_for_each(check)
    }
}
