//! Options are ranked on one footing.

use crate::plant::*;
use analysis::Standing;
use model::{Answers, Edit, Place, Project};
use serde_json::json;

fn with_option(plan: Plan, template: &str) -> Plan {
    Plan(plan.0.edit("options", &Edit::Choose(template.into())).unwrap())
}

fn standing(plan: &Plan, option: usize) -> Standing {
    analysis::standing(&plan.0, option, &simulation::energy(&plan.0)).unwrap()
}

fn started(country: &str, year: i16) -> Project {
    let place = Place::countries().into_iter().find(|place| place.name == country).unwrap();
    Project::start(Answers::new(place, jiff::civil::date(year, 3, 1))).unwrap()
}

/// The same company twice, with money valued at its face. The first one's members pay 20%.
fn twice() -> Plan {
    let taxed = json!({"": "individuals", ".individuals.federal_rate": 0.2});
    with_option(plant("sole_owner").with("structure.sole_owner.tax", taxed), "sole_owner")
        .with("/", json!({"options.1.credit": false, "settings.discount_rate": 0}))
}

#[test]
fn leaving_tax_out_wins_nothing() {
    let plan = twice();
    // The gain is 100,000 before tax.
    assert_eq!([0, 1].map(|option| standing(&plan, option).local_value.as_f64()), [80_000.0; 2]);
    let [taxed, untaxed] = [0, 1].map(|option| standing(&plan, option));
    assert_eq!(untaxed.member_irr_compared, taxed.member_irr);
    assert!(untaxed.member_irr > taxed.member_irr);
    let footing = analysis::footing(&plan.0);
    assert!(
        (footing.members_tax_rate.unwrap() - 0.2).abs() < 1e-12 && footing.differences.is_empty()
    );
}

#[test]
fn a_grant_that_one_option_has_is_shown_and_can_go_to_all() {
    let plan = twice().with("grants", json!({"": "+", ".0.amount": 10_000}));
    let remedy = analysis::footing(&plan.0).differences.remove(0).remedy.unwrap();
    let shared = Plan(plan.0.edit(&remedy.path, remedy.edit().unwrap()).unwrap());
    // The grant is taxed at 20%.
    assert_eq!([0, 1].map(|option| standing(&shared, option).local_value.as_f64()), [88_000.0; 2]);
    assert!(analysis::footing(&shared.0).differences.is_empty());
}

#[test]
fn every_starting_option_has_the_credit_that_its_owners_could() {
    let credits = |project: &Project| -> Vec<(f64, f64)> {
        let of = |option| {
            simulation::evaluate(project, option, &simulation::energy(project)).unwrap().credits
        };
        (0..project.options().len())
            .map(of)
            .map(|credits| (credits.sold.as_f64(), credits.earned.as_f64()))
            .collect()
    };
    // In order: a co-op, a flip, crowdfunding and a lease.
    let us = started("United States", 2026);
    let sells: Vec<bool> =
        credits(&us).iter().map(|&(sold, earned)| sold > 0.0 && sold == earned).collect();
    assert_eq!(sells, [true, false, false, true]);
    assert!(
        credits(&us).iter().all(|&(_, earned)| earned > 0.0)
            && analysis::footing(&us).differences.is_empty()
    );

    let without = us.edit("comparison.without_credit", &Edit::Switch(true)).unwrap();
    assert_eq!(credits(&without), [(0.0, 0.0); 4]);

    // Canada's is for corporations, which members who lease are not.
    let canada = started("Canada", 2026);
    assert_eq!(
        credits(&canada).iter().map(|&(_, earned)| earned > 0.0).collect::<Vec<_>>(),
        [true, true, true, false]
    );
    assert!(analysis::footing(&canada).differences[0].message.to_string().contains("cannot claim"));
}

#[test]
fn an_unclaimed_credit_is_shown_and_can_be_claimed() {
    let us = started("United States", 2026);
    let unclaimed = us.edit("options.0.credit", &Edit::Switch(false)).unwrap();
    let remedy = analysis::footing(&unclaimed).differences.remove(0).remedy.unwrap();
    assert_eq!(unclaimed.edit(&remedy.path, remedy.edit().unwrap()).unwrap(), us);
}

#[test]
fn a_flip_is_offered_only_with_a_credit_to_use() {
    let has_flip = |project: Project| project.options().any(|(_, template)| template.key == "flip");
    let projects = [
        ("United States", 2026),
        ("United States", 2028),
        ("United Kingdom", 2026),
        ("Germany", 2026),
    ];
    assert_eq!(
        projects.map(|(country, year)| has_flip(started(country, year))),
        [true, false, false, false]
    );
}
