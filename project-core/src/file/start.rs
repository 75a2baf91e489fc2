//! A first project from five answers.

use super::income::{Customer, Earning, IncomeLine};
use super::{Contents, Project, StructureKind};
use crate::input::{Context, Fresh, n};
use crate::message::say;
use crate::{Edit, Figure, Message, Place, library};
use jiff::civil::Date;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Technology {
    Solar,
    Wind,
    /// Half of the size each.
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Buyer {
    /// A building on the site buys most of it, and the grid the rest.
    Host,
    Grid,
    /// The owner uses most of it, and the grid buys the rest.
    OwnUse,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answers {
    pub place: Place,
    pub technology: Technology,
    pub size_kw: f64,
    pub buyer: Buyer,
    pub structure: StructureKind,
    pub construction_start: Date,
}

impl Answers {
    /// 250 kW of solar for a host, owned by a co-operative.
    pub fn new(place: Place, construction_start: Date) -> Self {
        let (technology, buyer, structure) =
            (Technology::Solar, Buyer::Host, StructureKind::Cooperative);
        Self { place, technology, size_kw: 250.0, buyer, structure, construction_start }
    }
}

pub(super) const USED_ON_SITE: f64 = 0.8;
const EXPORTED: f64 = 0.2;

pub(super) fn income_lines(buyer: Buyer, cx: &Context) -> Vec<IncomeLine> {
    let prices = &cx.pack.planning;
    let mut on_site =
        IncomeLine::sale("Power sold to the host", prices.host_price, USED_ON_SITE, cx);
    if let Earning::Sale { buyer, .. } = &mut on_site.earning {
        *buyer = Customer::Host { usual_price: n(prices.retail_price) };
    }
    if buyer == Buyer::OwnUse
        && let Some(mut savings) = Earning::chosen("bill_savings", cx)
    {
        if let Earning::BillSavings { share, .. } = &mut savings {
            *share = n(USED_ON_SITE);
        }
        on_site = IncomeLine { name: "Saved on bills".into(), earning: savings, ..on_site };
    }
    let to_grid = |share| IncomeLine::sale("Power sold to the grid", prices.grid_price, share, cx);
    if buyer == Buyer::Grid { vec![to_grid(1.0)] } else { vec![on_site, to_grid(EXPORTED)] }
}

#[doc(hidden)]
impl Project {
    /// A project with the four main structures as options, and defaults for everything else.
    pub fn start(answers: Answers) -> Result<Self, Message> {
        if !(1.0..=1e6).contains(&answers.size_kw) {
            return Err(say!("Enter a size from 1 to {} kW.", Figure::Whole(1e6)));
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
                (model.turbine(), n(count), n(model.rotor_diameter_m));
            (wind.rated_kw, wind.hub_height_m) = (n(model.rated_kw), n(model.hub_height_m));
            size_left /= 2.0;
        }
        if let Some(solar) = &mut contents.plant.solar {
            solar.arrays.iter_mut().for_each(|array| array.capacity_kw = n(size_left));
        }
        contents.settings.construction_start = answers.construction_start;
        contents.income.lines = income_lines(answers.buyer, &cx);

        use StructureKind::*;
        let mut kinds = vec![Cooperative, Flip, Crowdfunding, Lease];
        if !kinds.contains(&answers.structure) {
            kinds.push(answers.structure);
        }
        contents.options = kinds.iter().map(|&kind| kind.template().option(&cx)).collect();
        contents.selected_option =
            n(kinds.iter().position(|&kind| kind == answers.structure).unwrap_or(0) as f64);
        Self::checked(contents)?.edit("plant.site", &Edit::Place(answers.place.into()))
    }
}
