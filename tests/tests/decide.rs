//! Solving and comparing, on a plant that costs 1,000 and earns 200 a year for ten years.

mod support;

use analysis::{Goal, Lever, Metric, Shock, Solution, Verdict};
use import::Atlas;
use messages::Amount;
use model::{Answers, Project, StructureKind, Technology, templates};
use reference_tests::Draft;
use simulation::Role;
use support::{assert_near, assert_row, loan};

const PRICE: &str = "income.lines.0.earning.sale.price";

fn selling(structure: StructureKind) -> Draft {
    support::selling(structure, 1000.0, 10, 0.0)
}

fn solve(draft: &Draft, goal: &Goal) -> Solution {
    let project = draft.project().unwrap();
    analysis::solve(&project, 0, &simulation::energy(&project), goal).unwrap()
}

fn ask(draft: &Draft, key: &str, target: Option<f64>) -> Solution {
    let project = draft.project().unwrap();
    let mut preset = analysis::goal_presets(&project, 0, &simulation::energy(&project))
        .into_iter()
        .find(|preset| preset.key == key)
        .unwrap();
    preset.goal.target = target.or(preset.goal.target);
    solve(&Draft::from(project.edit("", &preset.setup).unwrap()), &preset.goal)
}

/// Ten years of 1 are worth 7.360087 at 6%, and 7.721735 at 5%.
#[test]
fn the_usual_questions_by_hand() {
    let owned = selling(StructureKind::SoleOwner);
    let price = ask(&owned, "price", None);
    assert_eq!(price.verdict, Verdict::AtLeast);
    assert_near(price.value, 1.0 / 7.360087, 1e-5);
    assert_near(ask(&owned, "payback", Some(8.0)).value, 0.125, 1e-5);
    let cost = ask(&owned, "cost", None);
    assert_eq!((cost.verdict, cost.value), (Verdict::AtMost, 1472.01));
    let mut borrowing = owned.clone();
    loan(&mut borrowing, 100.0, 0.05, 10);
    assert_near(ask(&borrowing, "loan", Some(2.0)).value, 772.17, 0.05);
}

#[test]
fn no_interest_is_safe_without_repayment_and_a_grant_closes_a_gap() {
    let mut coop = selling(StructureKind::Cooperative);
    coop.at("plant.known_output")
        .set("uncertainty", 0.1)
        .set("variability", 0.0)
        .at_terms()
        .switch("shares.redemption", false);
    // The fund takes each year's surplus, so at no rate is there anything to repay the shares with.
    assert_eq!(ask(&coop, "interest", None).verdict, Verdict::OutOfReach);
    coop.switch("shares.redemption", true)
        .open("shares.members_put_in", "amount")
        .set("amount", 640.0);
    assert_eq!(ask(&coop, "grant", None).value, 360.0);
}

/// At P90 the co-op has 174.37 a year. With 100 of shares due, that leaves 74.37 for interest on 1,000.
#[test]
fn the_promised_interest_keeps_share_repayments_on_time() {
    let mut coop = selling(StructureKind::Cooperative);
    coop.at("plant.known_output").set("uncertainty", 0.1).set("variability", 0.0);
    coop.at_terms().set("shares.redemption.first_year", 1.0);
    assert_near(ask(&coop, "interest", None).value, 7.437, 0.001);
}

/// The investor gets 160 a year, which at 7.5% for four years is worth 535.89.
#[test]
fn the_investors_part_for_a_flip_in_year_4() {
    let solution = ask(&selling(StructureKind::Flip), "flip", Some(4.0));
    assert_eq!(solution.result, Some(4.0));
    assert_near(
        solution.funders.iter().find(|(name, _)| name == "Investor").unwrap().1,
        535.89,
        0.02,
    );
}

#[test]
fn with_no_answer_it_gives_the_nearest() {
    let mut coop = selling(StructureKind::Cooperative);
    coop.at_terms().set("shares.interest", 0.04);
    let capped = solve(&coop, &Goal::new(PRICE, Metric::Return, Some(0.08)));
    assert_eq!(capped.verdict, Verdict::OutOfReach);
    assert_near(capped.result.unwrap(), 0.04, 1e-4);
    assert_eq!(
        solve(&coop, &Goal::new("settings.savings_rate", Metric::Return, Some(0.08))).verdict,
        Verdict::NoEffect
    );
    assert_eq!(
        solve(&coop, &Goal::new(PRICE, Metric::OwnersGain, Some(-5000.0))).verdict,
        Verdict::AlwaysMet
    );
    assert_eq!(
        solve(&coop, &Goal::new(PRICE, Metric::OwnersGain, None)).verdict,
        Verdict::BestAtLimit
    );
}

fn started(technology: Technology) -> Project {
    let mut answers = Answers::new(
        Atlas::bundled().search("Northfield, Minnesota").remove(0),
        jiff::civil::date(2026, 1, 1),
    );
    answers.technology = technology;
    Project::start(answers).unwrap()
}

/// A thousandth further, the target is missed.
#[test]
fn applying_any_answer_meets_its_target_and_only_just() {
    let mut answered = 0;
    for project in [Technology::Solar, Technology::Wind].map(started) {
        let energy = simulation::energy(&project);
        for (option, preset) in (0..4).flat_map(|option| {
            analysis::goal_presets(&project, option, &energy)
                .into_iter()
                .map(move |preset| (option, preset))
        }) {
            let project = project.edit("", &preset.setup).unwrap();
            let goal = &preset.goal;
            let Some(target) = goal.target else { continue };
            let solution = analysis::solve(&project, option, &energy, goal).unwrap();
            let meets = |value: f64| {
                let applied = project.edit(&goal.input, &Lever::set(value)).ok()?;
                let energy = simulation::energy(&applied);
                let planned = simulation::evaluate(&applied, option, &energy).ok()?;
                let outcome = if goal.at_p90 {
                    analysis::shocked(&applied, option, &energy, &planned, Shock::P90)?.outcome
                } else {
                    planned
                };
                let result = goal.metric.of(&outcome)?;
                Some(if goal.metric.is_better_high() { result >= target } else { result <= target })
            };
            let beyond = match solution.verdict {
                Verdict::AtMost => 1.001,
                Verdict::AtLeast => 0.999,
                _ => continue,
            };
            assert_eq!(meets(solution.value), Some(true), "{option} {}", preset.key);
            assert_ne!(meets(solution.value * beyond), Some(true), "{option} {}", preset.key);
            answered += 1;
        }
    }
    assert!(answered >= 30, "{answered}");
}

/// Power beyond the building's use earns nothing, so the gain has a peak.
#[test]
fn the_best_size_beats_its_neighbours() {
    let mut draft = Draft::from(started(Technology::Solar));
    draft
        .switch("bills.host", true)
        .set("plant.export_limit_kw", 0.0)
        .set("income.lines.0.earning.host_power.price", 0.15);
    let best = ask(&draft, "size", None);
    assert_eq!(best.verdict, Verdict::Best);
    for multiple in [0.98, 1.02] {
        let project =
            draft.set("plant.solar.arrays.0.capacity_kw", best.value * multiple).project().unwrap();
        assert!(
            Metric::OwnersGain.of(&simulation::evaluate(
                &project,
                0,
                &simulation::energy(&project)
            )
            .unwrap())
                < best.result
        );
    }
}

/// Discounted at 10%, the sales are worth 1,228.91. A loan of 500 at 20% costs 119.26 a year, worth 732.80.
#[test]
fn the_bridge_puts_the_difference_down_to_interest() {
    let mut draft = selling(StructureKind::SoleOwner);
    draft
        .choose("options", "sole_owner")
        .switch("options.1.credit", false)
        .set("comparison.co2_kg_per_kwh", 0.4);
    loan(&mut draft, 500.0, 0.2, 10).switch("share_of_cost", false);
    let project = draft.project().unwrap();
    let ranked = analysis::compare(&project, &simulation::energy(&project));
    assert_eq!(
        ranked.iter().map(|standing| standing.option).collect::<Vec<_>>(),
        [Some(1), None, Some(0)]
    );
    let cash = &ranked[0];
    let borrowed = &ranked[2];
    let amounts = [
        cash.local_value,
        cash.leaving_value,
        borrowed.local_value,
        borrowed.leaving_value,
        borrowed.local_money,
    ];
    assert_row(amounts.map(Amount::as_f64).into(), &[228.91, 0.0, -3.89, 232.80, 500.0]);
    let steps: Vec<_> =
        cash.bridge_to(borrowed).iter().map(|step| (step.name, step.amount.as_f64())).collect();
    assert_eq!(steps, [("Interest", -232.80)]);
    assert_eq!((cash.co2_tonnes, cash.locally_owned_after), (4.0, Some(0)));

    let project = draft
        .at("comparison.priorities")
        .switch("local_value", false)
        .switch("little_money", true)
        .project()
        .unwrap();
    let scores: Vec<_> = analysis::compare(&project, &simulation::energy(&project))
        .iter()
        .map(|standing| (standing.option, standing.score))
        .collect();
    assert_eq!(scores, [(None, 1.0), (Some(0), 0.5), (Some(1), 0.0)]);
}

/// One year at P90 is 1.28155 × 10% below 200.
#[test]
fn a_bad_year_by_hand() {
    let project = selling(StructureKind::SoleOwner)
        .at("plant.known_output")
        .set("uncertainty", 0.06)
        .set("variability", 0.08)
        .project()
        .unwrap();
    let bad = analysis::standing(&project, 0, &simulation::energy(&project)).unwrap().bad_year;
    assert_row(vec![bad.local_loss.as_f64(), bad.members_get.unwrap() * 100.0], &[25.63, 87.19]);
}

/// The investor pays 990 for 1% of the cash, which leaves members best off of all.
#[test]
fn an_option_that_cheats_its_investor_or_lacks_money_cannot_win() {
    let mut draft = selling(StructureKind::Flip);
    draft
        .at_terms()
        .set("members_put_in.share_of_cost.share", 0.01)
        .set("stages.0.investor_cash", 0.01);
    draft
        .at("")
        .choose("options", "cooperative")
        .switch("options.1.credit", false)
        .at("options.1.structure.cooperative.shares")
        .open("members_put_in", "amount")
        .set("amount", 100.0);
    let project = draft.project().unwrap();
    let ranked = analysis::compare(&project, &simulation::energy(&project));
    assert!(ranked[0].option.is_none() && ranked[1].local_value > ranked[0].local_value);
    let flags = |option| {
        ranked.iter().find(|standing| standing.option == Some(option)).unwrap().flags[0].to_string()
    };
    assert!(
        flags(0).contains("needs 7.50%") && flags(1).contains("the money raised is 900.00 short"),
        "{}",
        flags(0)
    );
}

#[test]
fn every_structure_adds_up_and_those_that_are_out_say_why() {
    let mut draft = Draft::from(started(Technology::Solar));
    // At this price no option leaves a debt unpaid, which no party's own results would show.
    draft.set("income.lines.0.earning.sale.price", 0.18);
    let out = |project: &Project| -> Vec<String> {
        let untried = analysis::untried(project, &simulation::energy(project)).into_iter();
        untried.filter_map(|(template, why)| Some(format!("{}: {}", template.key, why?))).collect()
    };
    assert!(
        out(&draft.project().unwrap())
            .contains(&"municipal: It needs the town to take part.".into())
    );
    for means in ["town", "charity", "utility", "pace", "low_income_area"] {
        draft.at("comparison.means").switch(means, true);
    }
    let project = draft.project().unwrap();
    let energy = simulation::energy(&project);
    let project = project.edit("", &analysis::try_every_structure(&project, &energy)).unwrap();
    assert_eq!((project.options().len(), out(&project).len()), (templates().len() - 2, 2));

    let ranked = analysis::compare(&project, &energy);
    for standing in &ranked {
        let steps: rust_decimal::Decimal =
            ranked[0].bridge_to(standing).iter().map(|step| step.amount.exact()).sum();
        assert_eq!(ranked[0].local_value.exact() + steps, standing.local_value.exact());
        let Some(outcome) =
            standing.option.map(|option| simulation::evaluate(&project, option, &energy).unwrap())
        else {
            continue;
        };

        use Role::*;
        let locals = outcome.parties.iter().filter(|party| {
            [Members, CommunityFund, Town, Host, Charity, Subscribers, Donors].contains(&party.role)
        });
        // Each source and each party's value is rounded to the cent.
        let in_results: f64 = locals.map(|party| party.returns.npv.as_f64()).sum();
        let adds_members_tax = standing.member_irr_compared != standing.member_irr;
        if !adds_members_tax {
            assert_near(in_results, standing.local_value.as_f64(), 0.08);
        }
        assert_near(
            standing.funders.iter().map(|item| item.amount.as_f64()).sum(),
            outcome.capital_cost.as_f64(),
            0.005,
        );
    }
}

#[test]
fn no_grant_is_invented_and_no_missing_result_is_met() {
    let owned = selling(StructureKind::SoleOwner);
    assert_eq!(ask(&owned, "grant", None).verdict, Verdict::NotNeeded);
    let project = owned.project().unwrap();
    assert!(
        analysis::solve(
            &project,
            0,
            &simulation::energy(&project),
            &Goal::new(PRICE, Metric::DebtCover, Some(1.3))
        )
        .is_err()
    );
}

#[test]
fn a_solved_price_is_held_while_another_input_moves() {
    let mut draft = selling(StructureKind::SoleOwner);
    draft.at("options.0").open("solve_price", "").set("target_irr", 0.1);
    // The price gives 162.745 a year, which is worth 1,197.82 at 6%.
    let cost = ask(&draft, "cost", None);
    assert_eq!(cost.verdict, Verdict::AtMost);
    assert_near(cost.value, 1197.82, 0.05);
}

/// 900 over two years with no interest leaves 250 to find in each.
#[test]
fn owners_paying_in_is_flagged_like_a_gap() {
    let mut draft = selling(StructureKind::SoleOwner);
    loan(&mut draft, 900.0, 0.0, 2)
        .switch("share_of_cost", false)
        .at("options.0")
        .choose("reserves.shortfall", "owners_pay_in");
    let project = draft.project().unwrap();
    assert_eq!(
        analysis::standing(&project, 0, &simulation::energy(&project)).unwrap().flags[0]
            .to_string(),
        "The owners must pay in another 500.00 to meet shortfalls, starting in 2026."
    );
}
