//! A household's own panels, turbine or heat pump, beside the same money in the project.
//! Linn (2014), with upkeep counted once.

use finance_core::{Money, Timeline};
use messages::{Amount, text};
use model::Project;
use model::file::household::Household;
use model::input::{Cash, CashPerYear, Percent, Years};
use simulation::{Energy, MemberResult, Outcome, Returns};

/// Something that a household could buy for itself, beside the same money in the project.
#[derive(Clone, Debug, PartialEq)]
pub struct Alternative {
    pub name: &'static str,
    /// After grants and credits.
    pub cost: Amount,
    pub own: Returns,
    /// None if members put nothing into this option.
    pub share: Option<MemberResult>,
}

struct Purchase {
    name: &'static str,
    cost: Cash,
    incentive: Cash,
    upkeep: CashPerYear,
    life: Years,
}

/// At year 1's prices, in a later year.
fn saved_by_making(home: &Household, kwh: f64, used: Percent, year: usize) -> f64 {
    let made = kwh * (1.0 - home.degradation.get()).powi(year as i32 - 1);
    let at_home = (made * used.get()).min(home.yearly_kwh.get());
    at_home * home.price.get() + (made - at_home) * home.export_price.get()
}

/// Empty unless the project describes a household. `class` is one of the outcome's.
pub fn own_or_share(
    project: &Project,
    energy: &Energy,
    outcome: &Outcome,
    class: Option<usize>,
) -> Vec<Alternative> {
    let (Some(home), settings) = (&project.household, &project.settings) else {
        return Vec::new();
    };
    let compare = |Purchase { name, cost, incentive, upkeep, life },
                   saved: &dyn Fn(usize) -> f64| {
        let currency = settings.currency;
        let timeline = Timeline::new(0, life.whole() as u16);
        let cost = (currency.money(cost) - currency.money(incentive)).positive();
        let net = |year: usize| -> Money {
            currency.round(
                (saved(year) - upkeep.get())
                    * home.growth.factor(settings.inflation.number(), year).get(),
            )
        };
        let later = (1..=life.whole()).map(|year| (timeline.settlement(year), net(year)));
        let flows: Vec<_> = [(timeline.settlement(0), -cost)].into_iter().chain(later).collect();
        let share = class.and_then(|class| {
            outcome.if_i_put_in(class, currency.amount(cost).exact(), Some(home.yearly_kwh.0))
        });
        Alternative {
            name,
            cost: currency.amount(cost),
            own: outcome.accounts.returns_over(timeline, &flows),
            share,
        }
    };
    let solar = home.solar.as_ref().map(|own| {
        let usual = Some(energy.solar_kwh / project.plant.solar_kw()).filter(|kwh| kwh.is_normal());
        let per_kw = own
            .kwh_per_kw
            .map(|kwh| kwh.get())
            .or(usual)
            .unwrap_or(project.rule_pack().planning.solar_kwh_per_kw);
        let purchase = Purchase {
            name: text!("household-panels-roof"),
            cost: own.cost,
            incentive: own.incentive,
            upkeep: own.upkeep,
            life: own.life_years,
        };
        compare(purchase, &|year| saved_by_making(home, own.kw.get() * per_kw, own.used, year))
    });
    let turbine = home.turbine.as_ref().map(|own| {
        let purchase = Purchase {
            name: text!("household-a-small-turbine"),
            cost: own.cost,
            incentive: own.incentive,
            upkeep: own.upkeep,
            life: own.life_years,
        };
        compare(purchase, &|year| saved_by_making(home, own.kwh.get(), own.used, year))
    });
    let heat_pump = home.heat_pump.as_ref().map(|own| {
        let purchase = Purchase {
            name: text!("household-a-heat-pump"),
            cost: own.cost,
            incentive: own.incentive,
            upkeep: own.upkeep,
            life: own.life_years,
        };
        compare(purchase, &|_| {
            own.heat_kwh.get() * (own.old_price.get() - home.price.get() / own.cop.get())
        })
    });
    [solar, turbine, heat_pump].into_iter().flatten().collect()
}
