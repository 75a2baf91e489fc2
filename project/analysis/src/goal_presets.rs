//! The usual questions, as goals for the solver.

use crate::{Goal, Metric, Seek, price_held};
use messages::text;
use model::file::costs::OneOff;
use model::file::income::Earning;
use model::file::offer::NoteRepayment;
use model::file::options::{OwnershipOption, Structure};
use model::file::structures::Until;
use model::{Edit, Project};
use simulation::Energy;

const USUAL_RETURN: f64 = 0.06;
const USUAL_PAYBACK_YEARS: usize = 12;
const USUAL_COVER: f64 = 1.3;
const USUAL_FLIP_YEAR: usize = 10;

/// A usual question for the goal seek.
#[derive(Clone, Debug, PartialEq)]
pub struct GoalPreset {
    pub key: &'static str,
    pub question: &'static str,
    /// What the answer is a value of.
    pub subject: &'static str,
    /// Made first, for any input that the question needs and the project lacks.
    pub setup: Edit,
    pub goal: Goal,
}

/// Edits at paths within one option.
type Setup = Vec<(String, Edit)>;

fn promised_rate(option: &OwnershipOption) -> Option<String> {
    let shares = option.cooperative().map(|(_, path)| format!("{path}.shares.interest"));
    let notes = option
        .project_notes()
        .filter(|(notes, _)| !matches!(notes.repayment, NoteRepayment::RevenueShare { .. }));
    shares.or(notes.map(|(_, path)| format!("{path}.coupon")))
}

/// The first loan that is repaid from income, or a new one, with no limit but its sum.
fn free_loan(option: &OwnershipOption) -> (Setup, String) {
    let found = option
        .loans
        .iter()
        .position(|loan| loan.repayment != model::file::loans::Repayment::Bridge);
    let path = |key: &str| format!("loans.{}.{key}", found.unwrap_or(option.loans.len()));
    let added = found.is_none().then(|| ("loans".to_owned(), Edit::Add));
    let unlimited = ["share_of_cost", "min_cover"].map(|key| (path(key), Edit::Switch(false)));
    (added.into_iter().chain(unlimited).collect(), path("amount"))
}

/// The questions that make sense for this option, each with a target that can be changed.
pub fn goal_presets(project: &Project, index: usize, energy: &Energy) -> Vec<GoalPreset> {
    let contents = &project;
    let mut presets = Vec::new();
    let Some((option, outcome)) =
        contents.options.get(index).zip(simulation::run(project, index, energy, None).ok())
    else {
        return presets;
    };
    let own = |path: &str| format!("options.{index}.{path}");
    let mut ask = |key, (question, subject), setup: Setup, goal| {
        let setup = Edit::All(
            setup
                .into_iter()
                .map(|(path, edit)| (own(&path), edit))
                .chain([(String::new(), price_held(index, &outcome))])
                .collect(),
        );
        presets.push(GoalPreset { key, question, subject, setup, goal });
    };
    let within_life = |years: usize| Some(years.min(outcome.accounts.calendar.years()) as f64);
    let invests = |party: &&simulation::Party| !party.returns.paid_in.exact().is_zero();
    let (rate, payback) =
        match (Metric::most_telling(&outcome), outcome.main_party().filter(invests)) {
            // A lessee's margin is set, so it is the lessor's return that a price or a cost moves.
            _ if matches!(option.structure, Structure::SaleLeaseback(_)) => {
                (Metric::OwnersReturn, Metric::OwnersPayback)
            }
            (Metric::OwnersGain, _) | (_, None) => (Metric::OwnersReturn, Metric::OwnersPayback),
            _ => (Metric::Return, Metric::Payback),
        };

    if let Some(path) = promised_rate(option) {
        let goal = Goal { at_p90: true, ..Goal::new(own(&path), Metric::MissedOrLate, Some(0.0)) };
        ask(
            "interest",
            (
                text!("goal-presets-highest-interest-we-can"),
                text!("goal-presets-interest-to-members"),
            ),
            Vec::new(),
            goal,
        );
    }
    // With several sites, the question is about the newest that has yet to be paid for.
    let newest = contents
        .sites()
        .filter(|site| site.terms.is_paid_for())
        .max_by_key(|&site| contents.dates_of(site).earns_from);
    let site = newest.unwrap_or(contents.site(0));
    let listed = site.income.main_line().map(|(line, _)| {
        let earning = &site.income.lines[line].earning;
        let key = if matches!(earning, Earning::Premium { .. }) { "floor" } else { "price" };
        site.path(&format!("income.lines.{line}.earning.{}.{key}", earning.tag()))
    });
    let has_own_price = option.overrides.price.is_some() || outcome.solved_price.is_some();
    if let Some(price) =
        listed.map(|listed| if has_own_price { own("overrides.price") } else { listed })
    {
        let subject = text!("goal-presets-power-price-year-1");
        ask(
            "price",
            (text!("goal-presets-power-price-return"), subject),
            Vec::new(),
            Goal::new(&price, rate, Some(USUAL_RETURN)),
        );
        ask(
            "payback",
            (text!("goal-presets-power-price-payback"), subject),
            Vec::new(),
            Goal::new(price, payback, within_life(USUAL_PAYBACK_YEARS)),
        );
    }
    let size = |cost: &OneOff| match cost {
        OneOff::Amount { amount } => amount.get(),
        OneOff::PerKw { amount, .. } => amount.get() * site.plant.capacity_kw(),
    };
    let costs = site.costs.capital.iter().enumerate().filter(|_| site.terms.is_paid_for());
    if let Some((line, dearest)) = costs.max_by(|a, b| size(&a.1.cost).total_cmp(&size(&b.1.cost)))
    {
        let path = site.path(&format!("costs.capital.{line}.cost.{}.amount", dearest.cost.tag()));
        ask(
            "cost",
            (text!("goal-presets-most-we-can-pay"), text!("goal-presets-plants-main-cost")),
            Vec::new(),
            Goal::new(path, rate, Some(USUAL_RETURN)),
        );
    }
    let (setup, amount) = free_loan(option);
    ask(
        "loan",
        (text!("goal-presets-the-largest-loan"), text!("goal-presets-the-loan")),
        setup,
        Goal {
            seek: Seek::Largest,
            ..Goal::new(own(&amount), Metric::DebtCover, Some(USUAL_COVER))
        },
    );
    if let Structure::Flip(terms) = &option.structure
        && terms.stages.first().is_some_and(|stage| !matches!(stage.until, Until::Year { .. }))
    {
        let raise = "structure.flip.members_put_in";
        let setup = vec![(raise.into(), Edit::Choose("share_of_cost".into()))];
        let goal = Goal::new(
            own(&format!("{raise}.share_of_cost.share")),
            Metric::FlipYear,
            within_life(USUAL_FLIP_YEAR),
        );
        ask(
            "flip",
            (
                text!("goal-presets-investors-part-flip-set"),
                text!("goal-presets-members-share-cost"),
            ),
            setup,
            goal,
        );
    }
    let grant = |key: &str| format!("grants.{}.{key}", option.grants.len());
    let setup = vec![
        ("grants".into(), Edit::Add),
        (grant("taxable"), Edit::Switch(false)),
        (grant("reduces_basis"), Edit::Switch(true)),
    ];
    let goal = Goal {
        seek: Seek::Smallest,
        ..Goal::new(own(&grant("amount")), Metric::Shortfall, Some(0.0))
    };
    ask(
        "grant",
        (text!("goal-presets-grant-closes-gap"), text!("goal-presets-the-grant")),
        setup,
        goal,
    );
    let plant = site.plant;
    if plant.wind.as_ref().is_some_and(|wind| wind.record.is_none()) {
        let goal = Goal::new(site.path("plant.wind.mean_speed_m_s"), Metric::OwnersGain, Some(0.0));
        ask(
            "wind",
            (text!("goal-presets-wind-speed-breaks-even"), text!("goal-presets-mean-wind-speed")),
            Vec::new(),
            goal,
        );
    }
    let arrays = plant.solar.as_ref().map(|_| "plant.solar.arrays.0.capacity_kw");
    let turbines =
        plant.wind.as_ref().filter(|wind| wind.plan.is_none()).map(|_| "plant.wind.count");
    if let Some(path) = arrays.or(turbines).filter(|_| site.terms.is_paid_for()) {
        ask(
            "size",
            (
                text!("goal-presets-the-best-size"),
                if arrays.is_some() {
                    text!("goal-presets-the-arrays-size")
                } else {
                    text!("goal-presets-number-turbines")
                },
            ),
            Vec::new(),
            Goal::new(site.path(path), Metric::OwnersGain, None),
        );
    }
    presets
}
