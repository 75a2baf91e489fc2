//! A first project from five answers.

use super::Project;
use crate::file::income::{Customer, Earning, IncomeLine};
use crate::file::options::{OwnershipOption, Structure};
use crate::file::organisation::Opening;
use crate::file::site::Place;
use crate::file::sites::Stage;
use crate::file::solar::Mount;
use crate::file::structures::Flip;
use crate::file::tax::TaxProfile;
use crate::file::{Contents, StructureKind};
use crate::input::{Context, Edit, Fresh, n};
use crate::library;
use crate::templates::{Need, Template};
use jiff::civil::Date;
use messages::{Figure, Message, say, text};

/// What a new project builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Technology {
    Solar,
    Wind,
    /// Half of the size each.
    Both,
}

/// Who takes a new project's power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buyer {
    /// A building on the site buys most of it, and the grid the rest.
    Host,
    Grid,
    /// The owner uses most of it, and the grid buys the rest.
    OwnUse,
}

/// All that is asked before a first result.
#[derive(Clone, Debug, PartialEq)]
pub struct Answers {
    pub place: Place,
    pub technology: Technology,
    pub size_kw: f64,
    pub buyer: Buyer,
    pub ownership: &'static Template,
    pub construction_start: Date,
    /// The plant is running, and the plan starts from a balance sheet.
    pub already_exists: bool,
}

impl Answers {
    /// 250 kW of solar for a host, owned by a co-operative.
    pub fn new(place: Place, construction_start: Date) -> Self {
        let technology = Technology::Solar;
        let buyer = Buyer::Host;
        let ownership = Template::bundled(FOR_MEMBERS[0]);
        Self {
            place,
            technology,
            size_kw: Self::usual_size_kw(technology),
            buyer,
            ownership,
            construction_start,
            already_exists: false,
        }
    }

    /// The first day that a project which is being thought of today could start to build.
    pub fn usual_start(today: Date) -> Date {
        crate::calendar::months_after(today.first_of_month(), MONTHS_TO_PREPARE)
    }

    pub fn usual_size_kw(technology: Technology) -> f64 {
        if technology == Technology::Wind { 2500.0 } else { 250.0 }
    }
    /// The answers offered to "Who will own it?". A flip is one only in a country with a credit to use.
    pub fn ownerships(&self) -> impl Iterator<Item = &'static Template> {
        let has_credit = self.place.rule_pack().tax.investment_credit_rate > 0.0;
        let all =
            FOR_MEMBERS.into_iter().chain([FOR_A_FEW[0], FOR_A_TOWN[0]]).map(Template::bundled);
        all.filter(move |template| {
            let can_exist =
                matches!(template.structure, StructureKind::Cooperative | StructureKind::SoleOwner);
            (has_credit || !template.needs_credit() || *template == self.ownership)
                && (can_exist || !self.already_exists)
        })
    }
}

/// The options that a new project starts with, by the keys of their templates.
const FOR_MEMBERS: [&str; 4] = ["cooperative", "flip", "crowdfunding", "lease"];
const FOR_A_FEW: [&str; 2] = ["private_placement", "flip"];
const FOR_A_TOWN: [&str; 4] = ["municipal", "municipal_lease", "third_party_ppa", "crowdfunding"];

pub(super) const USED_ON_SITE: f64 = 0.8;
const EXPORTED: f64 = 0.2;
/// For permits, a grid connection and a share offer.
const MONTHS_TO_PREPARE: i64 = 6;
const LARGEST_ROOF_KW: f64 = 1000.0;

pub(super) fn for_the_town(cx: &Context) -> IncomeLine {
    let customer = Customer::Town { usual_price: n(cx.prices.business) };
    sold_on_site(text!("start-power-towns-buildings"), customer, cx)
}

fn sold_on_site(name: &str, customer: Customer, cx: &Context) -> IncomeLine {
    let mut line = IncomeLine::sale(name, cx.prices.host, USED_ON_SITE, cx);
    if let Earning::Sale { buyer, .. } = &mut line.earning {
        *buyer = customer;
    }
    line
}

pub(super) fn income_lines(buyer: Buyer, cx: &Context) -> Vec<IncomeLine> {
    let prices = &cx.pack.planning;
    let host = Customer::Host { usual_price: n(cx.prices.business) };
    let mut on_site = sold_on_site(text!("editing-power-sold-host"), host, cx);
    if buyer == Buyer::OwnUse
        && let Some(mut savings) = Earning::chosen("bill_savings", cx)
    {
        if let Earning::BillSavings { share, .. } = &mut savings {
            *share = n(USED_ON_SITE);
        }
        on_site =
            IncomeLine { name: text!("start-saved-on-bills").into(), earning: savings, ..on_site };
    }
    let to_grid =
        |share| IncomeLine::sale(text!("start-power-sold-grid"), prices.grid_price, share, cx);
    if buyer == Buyer::Grid { vec![to_grid(1.0)] } else { vec![on_site, to_grid(EXPORTED)] }
}

impl Project {
    /// A project with the chosen ownership and its usual rivals as options, and defaults for everything else.
    pub fn start(answers: Answers) -> Result<Self, Message> {
        if !(1.0..=1e6).contains(&answers.size_kw) {
            return Err(say!("start-enter-size-from-1", kw = Figure::Whole(1e6)));
        }
        let cx = Context {
            solar: answers.technology != Technology::Wind,
            wind: answers.technology != Technology::Solar,
            ..Context::of_country(answers.place.rule_pack())
        };
        let mut contents = Contents::fresh(&cx);
        let mut size_left = answers.size_kw;
        if let Some(wind) = &mut contents.plant.wind {
            let (model, count) =
                library::turbines_for(if cx.solar { size_left / 2.0 } else { size_left });
            (wind.turbine, wind.count, wind.rotor_diameter_m) =
                (model.into(), n(count), n(model.rotor_diameter_m));
            (wind.rated_kw, wind.hub_height_m) = (n(model.rated_kw), n(model.hub_height_m));
            size_left /= 2.0;
        }
        if let Some(solar) = &mut contents.plant.solar {
            let rack = Mount::chosen("rack", &cx).filter(|_| size_left > LARGEST_ROOF_KW);
            for array in &mut solar.arrays {
                (array.capacity_kw, array.mount) =
                    (n(size_left), rack.clone().unwrap_or(Mount::Roof));
            }
        }
        contents.settings.construction_start = answers.construction_start;
        // Costs, prices and allowances depend on the size, the place and the date.
        let mut contents =
            Self::checked(contents)?.edit("plant.site", &Edit::put(answers.place))?.0;
        let cx = contents.context();
        contents.costs = Fresh::fresh(&cx);
        let has_members = answers.ownership.needs.contains(&Need::Members);
        if has_members {
            contents.costs.run_a_society(&cx);
        }
        contents.income.lines = income_lines(answers.buyer, &cx);
        contents.withholding = crate::file::withholding::Withholding::usual(&cx);

        let chosen = answers.ownership.key.as_str();
        let rivals = [&FOR_MEMBERS[..], &FOR_A_FEW, &FOR_A_TOWN];
        let keys = rivals.into_iter().find(|keys| keys.contains(&chosen));
        let keys = keys.map_or(vec![chosen], <[_]>::to_vec);
        contents.options = keys.iter().map(|key| Template::bundled(key).option(&cx)).collect();
        let has_credit = |option: &OwnershipOption| {
            option.credit.as_ref().is_some_and(|credit| contents.can_earn(credit))
        };
        let mut options = contents.options.clone();
        options.retain(|option| {
            option.template == chosen || !option.template().needs_credit() || has_credit(option)
        });
        contents.options = options;
        contents.selected_option =
            n(contents.options.iter().position(|option| option.template == chosen).unwrap_or(0)
                as f64);
        if keys == FOR_A_FEW {
            contents.tax_members_alike(&cx);
        } else if keys == FOR_A_TOWN {
            contents.supply_the_town(answers.buyer, &cx);
        }
        if answers.already_exists {
            contents.carry_on(&cx);
        }
        // A running plant has the terms of its own day.
        let scheme = contents
            .usual_scheme(answers.buyer == Buyer::Grid, has_members)
            .filter(|_| !answers.already_exists);
        let project = Self::checked(contents)?.under(scheme)?;
        match scheme.and_then(|scheme| scheme.plan_years).filter(|_| answers.buyer == Buyer::Grid) {
            Some(years) => project.edit("settings.years", &Edit::Set(years.into())),
            None => Ok(project),
        }
    }
}

impl Contents {
    /// Keeps the chosen option alone, with nothing in it that only a new plant has.
    fn carry_on(&mut self, cx: &Context) {
        self.site_terms.stage = Stage::Running { figures_are_current: true };
        self.opening = Some(Opening::fresh(cx));
        let mut option = self.options.swap_remove(self.selected_option.whole());
        option.loans.clear();
        (self.options, self.selected_option) = (vec![option], n(0.0));
    }

    /// A company's owners are taxed from the start, so the flip beside it is after tax too.
    fn tax_members_alike(&mut self, cx: &Context) {
        for option in &mut self.options {
            if let (Structure::Flip(Flip { members_tax, .. }), Some(individuals)) =
                (&mut option.structure, TaxProfile::chosen("individuals", cx))
            {
                *members_tax = individuals;
            }
        }
    }

    /// The town is the plant's customer under every option, so that it saves whoever owns it.
    fn supply_the_town(&mut self, buyer: Buyer, cx: &Context) {
        self.comparison.means.town = true;
        if buyer != Buyer::Grid {
            self.income.lines = income_lines(Buyer::Host, cx);
            self.income.lines[0] = for_the_town(cx);
        }
    }
}
