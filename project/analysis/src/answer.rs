//! A solution in words.

use crate::{Goal, Metric, Solution, Verdict, levers};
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
        Verdict::AtMost => say!("answer-at-most", subject, value),
        Verdict::AtLeast => say!("answer-at-least", subject, value),
        Verdict::Best => say!("answer-best-at", subject, value),
        Verdict::BestAtLimit if only_loses => {
            say!("answer-every-value-tried-loses", subject, value)
        }
        Verdict::BestAtLimit => {
            say!("answer-nothing-project-sets-best", subject, value)
        }
        Verdict::OutOfReach if metric.is_rate() && nothing_put_in => {
            say!("answer-owners-put-nothing-they")
        }
        Verdict::OutOfReach => {
            say!("answer-no-value-meets-target", subject, value)
        }
        Verdict::AlwaysMet => say!("answer-target-met-any-value"),
        Verdict::NotNeeded => say!("answer-none-is-needed"),
        Verdict::NoEffect => {
            say!("answer-no-value-helps-because")
        }
    };
    let name = metric.name(&outcome);
    let result = metric.figure(metric.of(&outcome));
    let mut then = if goal.at_p90 {
        say!("answer-output-p90-then", name = name.as_str(), result)
    } else {
        say!("answer-is-then", name = name.as_str(), result)
    };
    let is_for_members = outcome.main_party().is_some_and(|party| party.role == Role::Members);
    if is_for_members && metric != Metric::Return {
        then = then.then(say!(
            "answer-members-own-return",
            rate = Metric::Return.figure(Metric::Return.of(&outcome))
        ));
    }
    if let Some(fund) = outcome.party(Role::CommunityFund) {
        let total = Amount::rough(fund.returns.got_back().as_f64().round());
        then = then.then(say!("answer-community-fund-gets-all", total));
    }
    let warnings = outcome
        .notices
        .iter()
        .filter(|notice| solution.verdict.is_found() && notice.severity != Severity::Note);
    [answer, then].into_iter().chain(warnings.map(|notice| notice.message.clone())).collect()
}
