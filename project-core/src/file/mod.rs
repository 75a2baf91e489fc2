//! The project: everything the user has entered, as it is saved.

pub(crate) mod cooperative;
pub(crate) mod costs;
pub(crate) mod income;
mod json;
pub(crate) mod loans;
pub(crate) mod members;
pub(crate) mod offer;
pub(crate) mod options;
pub(crate) mod plant;
pub(crate) mod resource;
pub(crate) mod series;
pub(crate) mod settings;
mod start;
pub(crate) mod structures;
pub(crate) mod tax;
mod templates;
pub(crate) mod timing;

pub use options::StructureKind;
pub use start::{Answers, Buyer, Technology};
pub use templates::{Template, templates};

use crate::input::*;
use crate::{Message, RulePack, library};
use costs::{Costs, Part};
use income::Income;
use members::{ActualYear, ExpectedMembers, Member, REGISTER, Register};
use options::OwnershipOption;
use plant::Plant;
use settings::Settings;

const ROOT: Spec = spec("Project");

inputs! {
    struct Contents(cx) {
        format: String = json::FORMAT.into() => spec("Format"), if false;
        version: Count = n(json::VERSION) => spec("Version"), if false;
        name: String = "My project".into() => spec("Project name");
        notes: String = String::new() => spec("Notes").help("Shown above the results.");
        settings: Settings = Settings::fresh(cx) => spec("Place and time");
        plant: Plant = Plant::fresh(cx) => spec("Plant");
        costs: Costs = Costs::fresh(cx) => spec("Costs");
        income: Income = Income::fresh(cx) => spec("Income");
        options: Vec<OwnershipOption> = vec![OwnershipOption::fresh(cx)] => spec("Options").each("option").range(1.0, 20.0);
        selected_option: Count = n(0.0) => spec("Selected option").range(0.0, 19.0), if false;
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

impl Context {
    pub(crate) fn of_country(pack: &'static RulePack) -> Self {
        Self {
            pack,
            solar: false,
            wind: false,
            hourly_sun: false,
            years: 25,
            minor_digits: pack.currency.minor_digits(),
            in_service: pack.as_of,
        }
    }
}

impl Contents {
    fn context(&self) -> Context {
        Context {
            pack: RulePack::of(&self.settings.country),
            solar: self.plant.solar.is_some(),
            wind: self.plant.wind.is_some(),
            hourly_sun: self.plant.solar.as_ref().is_some_and(|solar| solar.weather.is_some()),
            years: self.settings.years.whole(),
            minor_digits: self.settings.currency.minor_digits(),
            in_service: self.settings.in_service(),
        }
    }

    /// A new project of the same kind, to tell defaults from the user's own figures.
    fn usual(&self, cx: &Context) -> Self {
        let mut usual = Self::fresh(cx);
        usual.options = self.options.iter().map(|option| option.template().option(cx)).collect();
        let offered: Vec<_> = [Buyer::Host, Buyer::OwnUse, Buyer::Grid]
            .iter()
            .flat_map(|&buyer| start::income_lines(buyer, cx))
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

    /// Changes that follow from another: a new turbine brings its rating, a new part its costs.
    fn follow_up(&mut self, before: &Self, path: &str, edit: &Edit) {
        let cx = self.context();
        if cx.solar && before.plant.solar.is_none() {
            self.costs.cover(Part::Solar, &cx);
        }
        if cx.wind && before.plant.wind.is_none() {
            self.costs.cover(Part::Wind, &cx);
        }
        if let Some(wind) = self.plant.wind.as_mut().filter(|_| path == "plant.wind.turbine") {
            let bundled = library::bundled_turbine(&wind.turbine);
            wind.rated_kw =
                n(bundled.map_or(wind.turbine.peak_kw().max(0.01), |model| model.rated_kw));
            wind.hub_height_m = bundled.map_or(wind.hub_height_m, |model| n(model.hub_height_m));
        }
        // A sum typed for a new loan is meant, so the default share must not undercut it.
        for (option, earlier) in
            self.options.iter_mut().zip(&before.options).filter(|_| path.ends_with(".amount"))
        {
            for (loan, earlier) in option.loans.iter_mut().zip(&earlier.loans) {
                if loan.amount.is_some()
                    && earlier.amount.is_none()
                    && loan.share_of_cost == loans::Loan::fresh(&cx).share_of_cost
                {
                    loan.share_of_cost = None;
                }
            }
        }
        if let ("actual_years", Edit::Add, [.., before, added]) =
            (path, edit, &mut self.actual_years[..])
        {
            added.year = n((before.year.whole() + 1).min(MOST_YEARS) as f64);
        }
        let mut selected = self.selected_option.whole();
        if path == "options" && matches!(edit, Edit::Remove(removed) if *removed < selected) {
            selected -= 1;
        }
        self.selected_option = n(selected.min(self.options.len().saturating_sub(1)) as f64);
    }
}

impl Project {
    fn checked(contents: Contents) -> Result<Self, Message> {
        let at = At { path: "", spec: &ROOT, cx: &contents.context() };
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
    /// option from that template. At `plant`, [`Edit::Load`] puts a weather file, wind file or power
    /// curve wherever it belongs.
    pub fn edit(&self, path: &str, edit: &Edit) -> Result<Self, Message> {
        if let Edit::All(edits) = edit {
            return edits
                .iter()
                .try_fold(self.clone(), |project, (path, edit)| project.edit(path, edit));
        }
        if let ("plant", Edit::Load(_, bytes)) = (path, edit) {
            return self.edit(self.0.plant.home_for(bytes)?, edit);
        }
        let (mut contents, cx) = (self.0.clone(), self.0.context());
        let at = At { path: "", spec: &ROOT, cx: &cx };
        match (path, edit) {
            ("", Edit::UseCountryRules) => {
                contents.options.iter_mut().for_each(|option| option.use_country_rules(&cx))
            }
            ("format" | "version", _) => return Err(no_such_edit()),
            ("options", Edit::Choose(key)) => {
                let template = templates()
                    .iter()
                    .find(|template| template.key == *key)
                    .ok_or_else(no_such_edit)?;
                let added = contents.options.len();
                contents.edit(&["options"], &Edit::Add, at)?;
                contents.options[added] = template.option(&cx);
                contents.selected_option = n(added as f64);
            }
            _ => contents.edit(&path.split('.').collect::<Vec<_>>(), edit, at)?,
        }
        contents.follow_up(&self.0, path, edit);
        // A cost added by `follow_up` could overfill its list.
        contents.costs.check(at).map_err(|notice| notice.message)?;
        Ok(Self(contents))
    }

    /// Every input that applies at present, as one tree. The register's rows are left out.
    pub fn form(&self) -> Field {
        let cx = self.0.context();
        self.0.field(&self.0.usual(&cx), At { path: "", spec: &ROOT, cx: &cx })
    }

    pub fn member_form(&self, index: usize) -> Option<Field> {
        let cx = self.0.context();
        let at = At { path: &format!("members.{index}"), spec: &REGISTER, cx: &cx };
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
        match order {
            MemberOrder::AsEntered => {}
            MemberOrder::Name => {
                positions.sort_by_cached_key(|&at| members[at].name.to_lowercase())
            }
            MemberOrder::Amount => positions.sort_by_key(|&at| members[at].amount.0),
            MemberOrder::Class => positions.sort_by_key(|&at| &members[at].class),
            MemberOrder::Date => positions.sort_by_key(|&at| members[at].date),
        }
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
