//! A buyer that fails, a site that is lost, and how finely their chances are told.

use crate::plant::*;
use analysis::{Risk, Saver, Shock};
use model::examples;
use serde_json::{Value, json};
use simulation::{Outcome, Role};

/// The host would otherwise pay 0.30, and running costs are 2,000.
fn for_a_host() -> Plan {
    plant("sole_owner")
        .with(
            "/income.lines.0.earning.sale.",
            json!({"buyer": "host", "buyer.host.usual_price": 0.3}),
        )
        .with("/costs.running", json!({"": "+", ".0.charge.per_year.amount": 2000}))
}

fn under(plan: &Plan, shock: Shock) -> Option<Outcome> {
    Some(analysis::shocked(&plan.0, 0, &simulation::energy(&plan.0), &plan.run(), shock)?.outcome)
}

/// With nothing else uncertain.
fn futures(chances: Value) -> Risk {
    let certain = json!({
        "price_drift": 0, "building_overrun": 0, "building_error": 0, "running_error": 0, "outage_chance": 0,
        "buyer_fails_chance": 0, "site_lost_chance": 0, "futures": 4000,
    });
    let plan = for_a_host()
        .with("/plant.known_output.", json!({"uncertainty": 0, "variability": 0}))
        .with("/risk.", certain)
        .with("/risk.", chances);
    analysis::risk(&plan.0, 0, &simulation::energy(&plan.0), &Saver::new(1000.0), drop).unwrap()
}

#[test]
fn when_the_buyer_fails_the_grid_pays_less_and_nobody_saves() {
    let outcome = under(&for_a_host(), Shock::BuyerFails).unwrap();
    assert_eq!(cash(&outcome, Role::Members)[4..6], [18_000.0, 7000.0]);
    assert_eq!(cash(&outcome, Role::Host)[4..6], [10_000.0, 0.0]);
    assert!(under(&plant("sole_owner"), Shock::BuyerFails).is_none());
}

#[test]
fn a_lost_site_stops_income_and_costs_but_not_the_loan() {
    assert_eq!(
        cash(&under(&for_a_host(), Shock::SiteLost).unwrap(), Role::Members),
        years(&[(1, -100_000), (4, 18_000), (6, 0)])
    );
    let in_debt = under(&for_a_host().with("loans", free_loan(50_000)), Shock::SiteLost).unwrap();
    assert_eq!(in_debt.judgement.failure.unwrap().year, 5);
}

/// The limits are three standard errors of 4,000 futures.
#[test]
fn the_chance_of_a_loss_is_that_of_an_early_mishap() {
    // Five years of 18,000 are not enough, so a site lost in years 1 to 6 is a loss.
    let lost = futures(json!({"site_lost_chance": 0.05}));
    assert!(
        (lost.chance_of_loss - (1.0 - 0.95f64.powi(6))).abs() < 0.021,
        "{}",
        lost.chance_of_loss
    );
    // 18,000 twice and 7,000 eight times is 92,000, and one more good year makes it 103,000.
    let failed = futures(json!({"buyer_fails_chance": 0.1}));
    assert!(
        (failed.chance_of_loss - (1.0 - 0.9f64.powi(3))).abs() < 0.021,
        "{}",
        failed.chance_of_loss
    );
}

#[test]
fn chances_are_coarser_while_the_inputs_are_guesses() {
    let entered = for_a_host().0;
    assert_eq!(analysis::guesses(&entered, &simulation::energy(&entered)), None);
    let told = |risk: &Risk| [0.0, 0.13, 0.99].map(|chance| risk.say(chance).to_string());
    assert_eq!(told(&futures(json!({"futures": 100}))), ["under 5%", "about 15%", "over 95%"]);

    let society = examples().iter().find(|example| example.key == "uk-society").unwrap();
    let guessed = Plan(society.project().unwrap()).with("/risk.", json!({"futures": 100})).0;
    let energy = simulation::energy(&guessed);
    assert!(
        analysis::guesses(&guessed, &energy)
            .unwrap()
            .to_string()
            .contains("the cost of building; running costs; prices; the plant's output")
    );
    assert_eq!(
        told(&analysis::risk(&guessed, 0, &energy, &Saver::new(500.0), drop).unwrap()),
        ["under 10%", "about 10%", "over 90%"]
    );
}
