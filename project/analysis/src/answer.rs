//! A solution in words.

use crate::levers;
use crate::{Goal, Metric, Solution, Verdict};
use messages::{Amount, Message, say};
use model::{Project, Severity};
use simulation::{Energy, Role};

/// The results that an option has, by name. Too little money to build does not stop them.
pub fn metrics(project: &Project, option: usize, energy: &Energy) -> Vec<(Metric, String)> {
    let Ok(outcome) = simulation::run(project, option, energy, None) else { return Vec::new() };
    // A question may be about a loan that has no size yet.
    let has_loans = !outcome.loans.is_empty();
    let applies = |metric: &&Metric| {
        metric.applies_to(&outcome) || (**metric == Metric::DebtCover && has_loans)
    };
    Metric::ALL.iter().filter(applies).map(|&metric| (metric, metric.name(&outcome))).collect()
}

/// The answer, then what it leads to, then any warnings, all from the run that the goal asks about. With no
/// `subject`, the input's own name is used.
pub fn describe(
    project: &Project,
    option: usize,
    energy: &Energy,
    (goal, subject): (&Goal, Option<&str>),
    solution: &Solution,
) -> Vec<Message> {
    let Ok(lever) = levers::lever(project, option, &goal.input) else { return Vec::new() };
    let Ok(outcome) =
        levers::with_levers(project, option, energy, &[(&lever, solution.value)], goal.at_p90)
    else {
        return Vec::new();
    };
    let value = lever.say(solution.value);
    let metric = goal.metric;
    let subject = subject.unwrap_or(&lever.name);
    let only_loses = metric.is_better_high() && solution.result < Some(0.0);
    let nothing_put_in = outcome.owners.returns.by_year[0].exact().is_zero()
        && outcome.members_capital.exact().is_zero();
    let answer = match solution.verdict {
        Verdict::AtMost => say!("{}: at most", subject).then(value),
        Verdict::AtLeast => say!("{}: at least", subject).then(value),
        Verdict::Best => say!("{}: best at", subject).then(value),
        Verdict::BestAtLimit if only_loses => {
            say!("Every value tried loses money. {} loses least at", subject).then(value)
        }
        Verdict::BestAtLimit => {
            say!("Nothing in the project sets a best value. {} still does better at", subject)
                .then(value)
        }
        Verdict::OutOfReach if metric.is_rate() && nothing_put_in => {
            say!(
                "The owners put nothing in, so they have no rate of return. Aim at their gain (NPV) instead."
            )
        }
        Verdict::OutOfReach => {
            say!("No value meets the target. {} comes nearest at", subject).then(value)
        }
        Verdict::AlwaysMet => say!("The target is met at any value."),
        Verdict::NotNeeded => say!("None is needed."),
        Verdict::NoEffect => {
            say!("No value helps, because this input does not change that result.")
        }
    };
    let name = metric.name(&outcome);
    let result = metric.figure(metric.of(&outcome));
    let mut then = if goal.at_p90 {
        say!("With output at its P90, “{}” is then {}.", name.as_str(), result)
    } else {
        say!("“{}” is then {}.", name.as_str(), result)
    };
    let is_for_members = outcome.main_party().is_some_and(|party| party.role == Role::Members);
    if is_for_members && metric != Metric::Return {
        then = then.then(say!(
            "Members' own return is {}.",
            Metric::Return.figure(Metric::Return.of(&outcome))
        ));
    }
    if let Some(fund) = outcome.party(Role::CommunityFund) {
        let total = Amount::rough(fund.returns.got_back().as_f64().round());
        then = then.then(say!("The community fund gets {} in all.", total));
    }
    let warnings = outcome
        .notices
        .iter()
        .filter(|notice| solution.verdict.is_found() && notice.severity != Severity::Note);
    [answer, then].into_iter().chain(warnings.map(|notice| notice.message.clone())).collect()
}
