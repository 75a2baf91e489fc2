//! Laws about what solving, comparing and the results say of one another.

use crate::cases::*;
use analysis::Verdict as Solved;
use analysis::{Lever, Shock};
use proptest::prelude::*;

#[test]
fn a_solved_value_when_entered_gives_the_stated_result() {
    holds_for_templates(|project| {
        let energy = simulation::energy(project);
        // These two simulate the plant again for each trial, and do not depend on who owns it.
        for preset in analysis::goal_presets(project, 0, &energy)
            .into_iter()
            .filter(|preset| !["wind", "size"].contains(&preset.key))
        {
            let ready = project.edit("", &preset.setup).unwrap();
            let Ok(solution) = analysis::solve(&ready, 0, &energy, &preset.goal) else { continue };
            let entered = ready.edit(&preset.goal.input, &Lever::set(solution.value)).unwrap();
            let Some(mut outcome) = run(&entered).filter(|_| solution.verdict.is_found()) else {
                continue;
            };
            if preset.goal.at_p90 {
                let low = analysis::shocked(&entered, 0, &energy, &outcome, Shock::P90).unwrap();
                let remark = low.remark.map(|remark| remark.to_string()).unwrap_or_default();
                prop_assert!(!remark.contains("late") && !remark.contains("behind"), "{}", remark);
                outcome = low.outcome;
            }
            prop_assert!(
                outcome.judgement.failure.is_none() || preset.key == "loan",
                "{} fails",
                preset.key
            );
            prop_assert_eq!(preset.goal.metric.of(&outcome), solution.result, "{}", preset.key);
            if preset.key == "loan" && solution.verdict == Solved::AtMost {
                let is_lent =
                    outcome.loans.iter().any(|loan| loan.amount.as_f64() == solution.value);
                prop_assert!(is_lent, "{} is not among {:?}", solution.value, outcome.loans);
            }
        }
        Ok(())
    });
}

#[test]
fn results_and_the_comparison_give_one_judgement() {
    holds(|project| {
        let Some(outcome) = run(project) else { return Ok(()) };
        let standing = analysis::standing(project, 0, &simulation::energy(project)).unwrap();
        for concern in &outcome.judgement.concerns {
            let words = concern.message.to_string();
            prop_assert!(
                outcome.notices.iter().any(|notice| notice.message.to_string().starts_with(&words))
            );
            let listed = if concern.kind.is_flag() { &standing.flags } else { &standing.cautions };
            prop_assert!(listed.contains(&concern.message), "{}", words);
        }
        let goes_short = [outcome.funding_gap, outcome.cash_calls, outcome.missed_payments]
            .iter()
            .any(|amount| !amount.exact().is_zero());
        let is_uncovered = outcome.min_debt_cover.is_some_and(|cover| cover < 0.99);
        prop_assert!(!(goes_short || is_uncovered) || !standing.flags.is_empty());
        if outcome.judgement.failure.is_some() {
            prop_assert_eq!(standing.member_irr, None);
            prop_assert!(
                outcome.parties.iter().all(|party| party.returns.irr_roots.is_empty()
                    && party.returns.payback_year.is_none())
            );
        }
        Ok(())
    });
}
