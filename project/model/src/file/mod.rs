//! The project: everything the user has entered, as it is saved.

pub mod actuals;
pub mod additions;
pub mod bills;
pub mod closed;
pub mod cooperative;
pub mod costs;
pub mod deadlines;
pub mod decision;
pub mod heat;
pub mod household;
pub mod income;
pub mod issues;
pub mod loans;
pub mod market;
pub mod members;
pub mod meter;
pub mod offer;
pub mod options;
pub mod organisation;
pub mod plan;
pub mod plant;
pub mod prospectus;
pub mod rates;
#[cfg(test)]
mod schema;
pub mod settings;
pub mod site;
pub mod sites;
pub mod solar;
pub mod structures;
pub mod support;
pub mod tariff;
pub mod tax;
pub mod timing;
pub mod turbine;
mod usual_credit;
pub mod weather;
pub mod when;
pub mod wind;
pub mod wind_record;
pub mod withholding;

pub use options::StructureKind;

use crate::input::*;
use crate::rules::RulePack;
use actuals::ActualYear;
use bills::Bills;
use closed::ClosedYears;
use costs::Costs;
use decision::{Decision, Sizing, Uncertainty};
use household::Household;
use income::Income;
use members::{ExpectedMembers, REGISTER, Register};
use messages::text;
use options::OwnershipOption;
use organisation::{Opening, Overhead};
use plant::Plant;
use settings::Settings;
use sites::{MOST_SITES, MoreSites, SiteInputs, SiteTerms};
use solar::Solar;
use wind::Wind;

pub(crate) const FORMAT: &str = "commonwatt";
/// The latest. A project that uses nothing new is still saved as the first.
pub(crate) const VERSION: f64 = 2.0;
pub(crate) const FIRST_VERSION: f64 = 1.0;

inputs! {
    /// The project file.
    struct Contents(cx) {
        format: String = FORMAT.into() => spec("input-project-format"), if false;
        version: Count = n(FIRST_VERSION) => spec("input-project-version"), if false;
        name: String = text!("project-my-project").into() => spec("input-project-name");
        notes: String = String::new() => spec("input-project-notes");
        settings: Settings = Settings::fresh(cx) => spec("input-project-settings");
        #[serde(default, skip_serializing_if = "is_unused")]
        site_terms: SiteTerms = SiteTerms::default() => spec("input-project-site-terms");
        plant: Plant = Plant::fresh(cx) => spec("input-project-plant");
        bills: Bills = Bills::fresh(cx) => spec("input-project-bills");
        costs: Costs = Costs::fresh(cx) => spec("input-project-costs");
        income: Income = Income::fresh(cx) => spec("input-project-income");
        #[serde(default, skip_serializing_if = "is_unused")]
        more_sites: MoreSites = MoreSites::default()
            => spec("input-project-more-sites").range(0.0, (MOST_SITES - 1) as f64);
        #[serde(default, skip_serializing_if = "is_unused")]
        overheads: Vec<Overhead> = Vec::new() => spec("input-project-overheads");
        #[serde(default, skip_serializing_if = "is_unused")]
        opening: Option<Opening> = None => spec("input-project-opening");
        options: Vec<OwnershipOption> = vec![OwnershipOption::fresh(cx)]
            => spec("input-project-options").range(1.0, 40.0);
        selected_option: Count = n(0.0) => spec("input-project-selected-option").range(0.0, 39.0), if false;
        comparison: Decision = Decision::fresh(cx) => spec("input-project-comparison");
        risk: Uncertainty = Uncertainty::fresh(cx) => spec("input-project-risk");
        sizing: Option<Sizing> = None => spec("input-project-sizing");
        household: Option<Household> = None => spec("input-project-household");
        actual_years: Vec<ActualYear> = Vec::new() => spec("input-project-actual-years").range(0.0, 50.0);
        #[serde(default, skip_serializing_if = "is_unused")]
        closed_years: ClosedYears = ClosedYears::default()
            => spec("input-project-closed-years").range(0.0, MOST_YEARS as f64 + 1.0), if false;
        #[serde(default, skip_serializing_if = "is_unused")]
        withholding: Option<withholding::Withholding> = None => spec("input-project-withholding");
        #[serde(default, skip_serializing_if = "is_unused")]
        prospectus: Option<prospectus::Prospectus> = None => spec("input-project-prospectus");
        expected_members: Option<ExpectedMembers> = None => spec("input-project-expected-members");
        members: Register = Register::default() => REGISTER;
    }
}

impl Context {
    pub fn of_country(pack: &'static RulePack) -> Self {
        Self {
            pack,
            prices: pack.planning.prices(""),
            on_the_ground: false,
            solar: false,
            wind: false,
            site: None,
            hourly_sun: false,
            solar_kw: 0.0,
            capacity_kw: 0.0,
            solar_uncertainty: Solar::usual_uncertainty(None, None, 0.0),
            wind_uncertainty: Wind::usual_uncertainty(None),
            shares_by_key: false,
            is_net_billed: false,
            has_host: false,
            is_off_grid: false,
            turbines: 0.0,
            battery_kwh: None,
            heated_homes: None,
            years: 25,
            minor_digits: pack.currency.minor_digits(),
            in_service: pack.as_of,
            is_organisation: false,
            any_site_shares: false,
            another_site_shares: false,
            lists_every_site: true,
            only_what_applies: false,
            withholds: false,
            has_shares: false,
        }
    }
}

impl Contents {
    /// As the first site sees it.
    pub fn context(&self) -> Context {
        let organisation = Context {
            years: self.settings.years.whole(),
            minor_digits: self.settings.currency.minor_digits(),
            in_service: self.settings.in_service(),
            is_organisation: self.is_organisation(),
            any_site_shares: self.sharing_site().is_some(),
            withholds: self.withholding.is_some(),
            has_shares: self.options.iter().any(|option| option.cooperative().is_some()),
            ..Context::of_country(RulePack::of(self.settings.country))
        };
        organisation.at_site(&self.plant, &self.bills)
    }

    /// Whether it has several sites, or a balance sheet to start from.
    pub fn is_organisation(&self) -> bool {
        self.site_count() > 1 || self.opening.is_some()
    }

    pub fn site_count(&self) -> usize {
        1 + self.more_sites.0.len()
    }

    /// One beyond the last is the first.
    pub fn site(&self, index: usize) -> SiteInputs<'_> {
        match index.checked_sub(1).and_then(|other| self.more_sites.0.get(other)) {
            Some(other) => other.inputs(index),
            None => {
                let Self { site_terms, plant, bills, costs, income, .. } = self;
                SiteInputs { index: 0, terms: site_terms, plant, bills, costs, income }
            }
        }
    }

    pub fn sites(&self) -> impl ExactSizeIterator<Item = SiteInputs<'_>> + Clone {
        (0..self.site_count()).map(|index| self.site(index))
    }

    /// Every site's plant, and those who use its power.
    pub fn each_site_mut(&mut self) -> Vec<(&mut Plant, &mut Bills)> {
        let others = self.more_sites.0.iter_mut().map(std::rc::Rc::make_mut);
        let others = others.map(|site| (&mut site.plant, &mut site.bills));
        [(&mut self.plant, &mut self.bills)].into_iter().chain(others).collect()
    }

    /// The one that lists the members who share power.
    pub fn sharing_site(&self) -> Option<SiteInputs<'_>> {
        self.sites().find(|site| site.bills.sharing.is_some())
    }

    /// Every site's.
    pub fn earnings(&self) -> impl Iterator<Item = &income::Earning> + Clone {
        self.sites().flat_map(|site| &site.income.lines).map(|line| &line.earning)
    }

    /// With its position among those that are entered.
    pub fn actual_year(&self, year: usize) -> Option<(usize, &ActualYear)> {
        self.actual_years.iter().enumerate().find(|(_, actual)| actual.year.whole() == year)
    }

    /// The first day that is in no closed year. None if no year is closed.
    pub fn open_from(&self) -> Option<jiff::civil::Date> {
        let closed = self.closed_years.count();
        (closed > 0).then(|| self.calendar().end_of(closed))
    }

    /// 0 if there is none.
    pub fn last_actual_year(&self) -> usize {
        self.actual_years.iter().map(|actual| actual.year.whole()).max().unwrap_or(0)
    }
}
