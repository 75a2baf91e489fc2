//! The project: everything the user has entered, as it is saved.

pub(crate) mod additions;
pub(crate) mod bills;
pub(crate) mod cooperative;
pub(crate) mod costs;
pub(crate) mod deadlines;
pub(crate) mod decision;
mod dropped;
mod follow_up;
pub(crate) mod heat;
pub(crate) mod household;
pub(crate) mod income;
mod json;
pub(crate) mod loans;
pub(crate) mod members;
pub(crate) mod meter;
pub(crate) mod offer;
pub(crate) mod options;
pub(crate) mod plan;
pub(crate) mod plant;
pub(crate) mod remark;
#[cfg(test)]
pub(crate) mod schema;
pub(crate) mod series;
pub(crate) mod settings;
pub(crate) mod site;
pub(crate) mod solar;
mod start;
pub(crate) mod structures;
pub(crate) mod tariff;
pub(crate) mod tax;
mod templates;
pub(crate) mod timing;
pub(crate) mod turbine;
mod usual_credit;
pub(crate) mod weather;
pub(crate) mod when;
pub(crate) mod wind;
pub(crate) mod wind_record;

pub use options::StructureKind;
pub use start::{Answers, Buyer, Technology};
pub(crate) use templates::Need;
pub use templates::{Template, templates};

use crate::input::*;
use crate::{Message, RulePack};
use bills::{Bills, Metering, SharingRule};
use costs::Costs;
use decision::{Decision, Sizing, Uncertainty};
use household::Household;
use income::Income;
use members::{ActualYear, ExpectedMembers, Member, REGISTER, Register};
use options::OwnershipOption;
use plant::Plant;
use settings::Settings;
use solar::Solar;
use wind::Wind;

const ROOT: Spec = spec("Project");

inputs! {
    struct Contents(cx) {
        format: String = json::FORMAT.into() => spec("Format"), if false;
        version: Count = n(json::VERSION) => spec("Version"), if false;
        name: String = "My project".into() => spec("Project name");
        notes: String = String::new() => spec("Notes").help("Shown above the results.");
        settings: Settings = Settings::fresh(cx) => spec("Country, currency and dates");
        plant: Plant = Plant::fresh(cx) => spec("Plant");
        bills: Bills = Bills::fresh(cx) => spec("Bills and sharing");
        costs: Costs = Costs::fresh(cx) => spec("Costs");
        income: Income = Income::fresh(cx) => spec("Income");
        options: Vec<OwnershipOption> = vec![OwnershipOption::fresh(cx)] => spec("Options").each("option").range(1.0, 40.0);
        selected_option: Count = n(0.0) => spec("Selected option").range(0.0, 39.0), if false;
        comparison: Decision = Decision::fresh(cx) => spec("Comparing the options");
        risk: Uncertainty = Uncertainty::fresh(cx) => spec("How uncertain things are");
        sizing: Option<Sizing> = None => spec("Search for the best sizes")
            .help("Tries solar, turbines and the battery together, as far as the plant has them. Costs that are a set sum stay as they are.");
        household: Option<Household> = None => spec("Own roof, or a share?")
            .help("For one household: its own panels, turbine or heat pump, beside the same money in the project.");
        actual_years: Vec<ActualYear> = Vec::new() => spec("What really happened").each("year").range(0.0, 50.0)
            .help("These replace the forecast for their years, and the forecast goes on from there.");
        expected_members: Option<ExpectedMembers> = None => spec("Describe the members we expect")
            .help("No list is needed: a number and a range show what small and large holders get.");
        members: Register = Register::default() => REGISTER;
    }
}

/// A site, a plant, its costs and income, its members, and one or more ways to own it.
#[derive(Clone, Debug, PartialEq)]
pub struct Project(pub(crate) Contents);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MemberOrder {
    #[default]
    AsEntered,
    Name,
    Amount,
    Class,
    Date,
}

/// The option that a path lies in, and the rest of the path.
fn option_at(path: &str) -> Option<(usize, &str)> {
    let within = path.strip_prefix("options.")?;
    let (index, rest) = within.split_once('.').unwrap_or((within, ""));
    Some((index.parse().ok()?, rest))
}

impl Context {
    pub(crate) fn of_country(pack: &'static RulePack) -> Self {
        Self {
            pack,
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
        }
    }
}

impl Contents {
    pub(crate) fn context(&self) -> Context {
        let plant = &self.plant;
        let pack = RulePack::of(&self.settings.country);
        Context {
            pack,
            solar: plant.solar.is_some(),
            wind: plant.wind.is_some(),
            site: plant.position(),
            hourly_sun: plant.position().is_some(),
            solar_kw: plant.solar_kw(),
            capacity_kw: plant.capacity_kw(),
            solar_uncertainty: Solar::usual_uncertainty(
                plant.solar.as_ref(),
                plant.site.as_ref(),
                pack.planning.solar_kwh_per_kw,
            ),
            wind_uncertainty: Wind::usual_uncertainty(plant.wind.as_ref()),
            shares_by_key: self
                .bills
                .sharing
                .as_ref()
                .is_some_and(|sharing| sharing.rule != SharingRule::Dynamic),
            is_net_billed: self
                .bills
                .host
                .as_ref()
                .is_some_and(|host| host.metering == Metering::NetBilling),
            has_host: self.bills.host.is_some(),
            is_off_grid: plant.off_grid.is_some(),
            turbines: plant.wind.as_ref().map_or(0.0, Wind::turbines),
            battery_kwh: plant.battery.as_ref().map(|battery| battery.capacity_kwh.get()),
            heated_homes: plant.heat.as_ref().map(|heat| heat.homes.get()),
            years: self.settings.years.whole(),
            minor_digits: self.settings.currency.minor_digits(),
            in_service: self.settings.in_service(),
        }
    }

    /// 0 if there is none.
    pub(crate) fn last_actual_year(&self) -> usize {
        self.actual_years.iter().map(|actual| actual.year.whole()).max().unwrap_or(0)
    }

    /// A new project of the same kind, to tell defaults from the user's own figures.
    fn usual(&self, cx: &Context) -> Self {
        let mut usual = Self::fresh(cx);
        usual.options = self.options.iter().map(|option| option.template().option(cx)).collect();
        let offered: Vec<_> = [Buyer::Host, Buyer::OwnUse, Buyer::Grid]
            .iter()
            .flat_map(|&buyer| start::income_lines(buyer, cx))
            .chain([start::for_the_town(cx)])
            .collect();
        let counterpart = |line: &income::IncomeLine| {
            let namesakes = || offered.iter().filter(|offer| offer.name == line.name);
            let same_share = namesakes()
                .find(|offer| offer.earning.output_share() == line.earning.output_share());
            same_share.or(namesakes().next()).cloned().unwrap_or_else(|| Fresh::fresh(cx))
        };
        usual.income.lines = self.income.lines.iter().map(counterpart).collect();
        usual
    }

    /// Other options' grants of the same name are taken to be the same grant.
    fn share_grant(&mut self, path: &str) -> Option<()> {
        let (option, rest) = option_at(path)?;
        let position: usize = rest.strip_prefix("grants.")?.parse().ok()?;
        let grant = self.options.get(option)?.grants.get(position)?.clone();
        self.options[option].grants.remove(position);
        for (_, other) in self.options.iter_mut().enumerate().filter(|(index, _)| *index != option)
        {
            other.grants.retain(|own| own.name != grant.name);
        }
        self.costs.grants.push(grant);
        Some(())
    }

    fn add_option(&mut self, option: OwnershipOption, at: At) -> Result<(), Message> {
        let added = self.options.len();
        self.edit(&["options"], &Edit::Add, at)?;
        (self.options[added], self.selected_option) = (option, n(added as f64));
        Ok(())
    }
}

#[doc(hidden)]
impl Project {
    fn checked(contents: Contents) -> Result<Self, Message> {
        let cx = contents.context();
        let at = At::new("", &ROOT, &cx);
        contents.check(at).map_err(|notice| json::at_path(&notice.path, notice.message))?;
        if contents.selected_option.whole() >= contents.options.len() {
            let fault = crate::message::say!(
                "There are only {} options, counted from 0.",
                contents.options.len()
            );
            return Err(json::at_path("selected_option", fault));
        }
        Ok(Self(contents))
    }

    /// The project with one input changed, or why that change is refused.
    ///
    /// At the path `options`, [`Edit::Choose`] with a [`Template::key`] adds and selects an
    /// option from that template. At `plant`, a file goes to its [`home_for`](Self::home_for).
    pub fn edit(&self, path: &str, edit: &Edit) -> Result<Self, Message> {
        if let Edit::All(edits) = edit {
            return edits
                .iter()
                .try_fold(self.clone(), |project, (path, edit)| project.edit(path, edit));
        }
        if let ("plant", Edit::Load(..) | Edit::Series(_)) = (path, edit) {
            return self.with_file(edit);
        }
        let mut contents = self.0.clone();
        let cx = self.0.context();
        let at = At::new("", &ROOT, &cx);
        match (path, edit) {
            ("", Edit::UseCountryRules) => {
                contents.options.iter_mut().for_each(|option| option.use_country_rules(&cx))
            }
            (_, Edit::ShareGrant) => contents.share_grant(path).ok_or_else(no_such_edit)?,
            (_, Edit::ClaimCredit) => {
                let option = option_at(path).and_then(|(index, _)| contents.options.get_mut(index));
                option.ok_or_else(no_such_edit)?.claim_usual_credit(&cx)
            }
            (_, Edit::Improve) => contents.plant.improve(path)?,
            ("format" | "version", _) => return Err(no_such_edit()),
            ("options", Edit::Choose(key)) => {
                let template = Template::find(key).ok_or_else(no_such_edit)?;
                contents.add_option(template.option(&cx), at)?;
            }
            ("options", &Edit::Copy(index)) => {
                let mut copy = contents.options.get(index).ok_or_else(no_such_edit)?.clone();
                let name = if copy.name.is_empty() { &copy.template().name } else { &copy.name };
                copy.name = format!("{name:.100} (copy)");
                contents.add_option(copy, at)?;
            }
            _ => contents.edit(&path.split('.').collect::<Vec<_>>(), edit, at)?,
        }
        contents.follow_up(&self.0, path, edit)?;
        // A line added by `follow_up` could overfill its list.
        contents.costs.check(at).and(contents.income.check(at)).map_err(|notice| notice.message)?;
        Ok(Self(contents))
    }

    /// Every input that applies at present, as one tree. The register's rows are left out.
    pub fn form(&self) -> Field {
        let cx = self.0.context();
        self.0.field(&self.0.usual(&cx), At::new("", &ROOT, &cx))
    }

    pub fn member_form(&self, index: usize) -> Option<Field> {
        let cx = self.0.context();
        let path = format!("members.{index}");
        let at = At::new(&path, &REGISTER, &cx);
        Some(self.0.members.0.get(index)?.field(&Member::fresh(&cx), at))
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub fn notes(&self) -> &str {
        &self.0.notes
    }

    /// The ISO 4217 code, and the number of decimals in a payment.
    pub fn currency(&self) -> (&'static str, u32) {
        (self.0.settings.currency.code(), self.0.settings.currency.minor_digits())
    }

    pub fn rule_pack(&self) -> &'static RulePack {
        RulePack::of(&self.0.settings.country)
    }

    /// Each option's name, and the template that it began as.
    pub fn options(&self) -> impl ExactSizeIterator<Item = (&str, &'static Template)> {
        self.0.options.iter().map(|option| (option.name.as_str(), option.template()))
    }

    pub fn selected_option(&self) -> usize {
        self.0.selected_option.whole()
    }

    /// The register's positions, in the order of one of its columns.
    pub fn members_in_order(&self, order: MemberOrder) -> Vec<usize> {
        let members = &self.0.members.0;
        let mut positions: Vec<usize> = (0..members.len()).collect();
        let names: Vec<String> = match order {
            MemberOrder::Name => members.iter().map(|member| member.name.to_lowercase()).collect(),
            _ => Vec::new(),
        };
        positions.sort_by(|&a, &b| match order {
            MemberOrder::AsEntered => a.cmp(&b),
            MemberOrder::Name => names[a].cmp(&names[b]),
            MemberOrder::Amount => members[a].amount.0.cmp(&members[b].amount.0),
            MemberOrder::Class => members[a].class.cmp(&members[b].class),
            MemberOrder::Date => members[a].date.cmp(&members[b].date),
        });
        positions
    }

    /// Whether a member's name, number or class contains this lower-case text.
    pub fn member_matches(&self, index: usize, text: &str) -> bool {
        let member = self.0.members.0.get(index);
        member.is_some_and(|member| {
            [&member.name, &member.number, &member.class]
                .iter()
                .any(|field| field.to_lowercase().contains(text))
        })
    }

    /// The years whose real figures have been entered.
    pub fn actual_years(&self) -> Vec<usize> {
        let entered = self.0.actual_years.iter().filter(|actual| actual.money().is_some());
        entered.map(|actual| actual.year.whole()).collect()
    }

    pub fn member_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.members.0.iter().map(|member| member.name.as_str())
    }
}
