//! Orders the options by what the user says matters.

use crate::{Standing, standing, tax_basis};
use model::Project;
use simulation::Energy;

/// Higher is better.
type Merit<'a> = &'a dyn Fn(&Standing) -> f64;

/// Every option and doing nothing, best first.
///
/// On each thing that matters the worst scores 0 and the best 1, and the scores are averaged.
pub fn compare(project: &Project, energy: &Energy) -> Vec<Standing> {
    let options =
        (0..project.options.len()).filter_map(|option| standing::standing(project, option, energy));
    let mut standings: Vec<Standing> = options.chain([Standing::doing_nothing()]).collect();
    let wanted = &project.comparison.priorities;
    let (settings, years) = (&project.settings, project.calendar().years());
    // Money that members do not put in stays in their savings.
    let tax =
        tax_basis::members_tax_for_ranking(project).map_or(0.0, |tax| tax_basis::top_rate(&tax));
    let in_savings = settings.savings_rate.get() * (1.0 - tax);
    let member_return = |standing: &Standing| match standing.fails_in {
        Some(_) => -1.0,
        None => standing.member_irr_compared.unwrap_or(in_savings),
    };
    let criteria: [(bool, Merit); 7] = [
        (wanted.local_value, &|standing| standing.local_value.as_f64()),
        (wanted.member_return, &member_return),
        (wanted.town_budget, &|standing| standing.town_value.as_f64()),
        (wanted.little_money, &|standing| -standing.local_money.as_f64()),
        (wanted.early_ownership, &|standing| {
            -(standing.locally_owned_after.unwrap_or(years) as f64)
        }),
        (wanted.safety, &|standing| {
            -standing.bad_year.local_loss.as_f64() - standing.bad_year.funding_gap.as_f64()
        }),
        (wanted.incentives, &|standing| standing.incentives_captured.as_f64()),
    ];
    let chosen: Vec<_> =
        criteria.iter().filter(|(matters, _)| *matters).map(|(_, merit)| merit).collect();
    for merit in &chosen {
        // A flagged option's figures must not stretch the scale that the sound ones are judged on.
        let sound = || standings.iter().filter(|standing| standing.flags.is_empty()).map(merit);
        let worst = sound().fold(f64::MAX, f64::min);
        let best = sound().fold(f64::MIN, f64::max);
        for standing in standings.iter_mut().filter(|standing| !standing.is_impossible) {
            let place = if best > worst {
                (merit(standing) - worst) / (best - worst)
            } else {
                f64::from(merit(standing) >= best)
            };
            standing.score += place.clamp(0.0, 1.0) / chosen.len() as f64;
        }
    }
    standings.sort_by(|a, b| {
        let tier = |standing: &Standing| (standing.is_impossible, !standing.flags.is_empty());
        tier(a)
            .cmp(&tier(b))
            .then(b.score.total_cmp(&a.score))
            .then(b.local_value.cmp(&a.local_value))
    });
    standings
}
