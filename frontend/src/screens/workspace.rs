//! An open project: the steps, the headline figures, and the current step.

use super::{
    additions, bills, compare, costs, essentials, members, navigation, ownership, report, results,
    risk, site, sites, solve, year_end,
};
use crate::parts::form::Form;
use crate::parts::{heading, option_name};
use crate::rich::rich;
use crate::state::{Action, Route, Session, Step};
use crate::ui::Ui;
use crate::{late, locale};
use messages::text;
use model::Severity;
use simulation::{Outcome, Role};
use yew::prelude::*;

pub(crate) fn contents(ui: &Ui, session: &Session, step: Step) -> Html {
    if !step.is_for_one_site() {
        return inputs_and_results(ui, session, step);
    }
    let at_site = (session.site > 0).then(|| session.at_its_site());
    html! {
        <>
            <div>{ sites::switcher(ui, session) }</div>
            <div key={session.site}>
                { inputs_and_results(ui, at_site.as_ref().unwrap_or(session), step) }
            </div>
        </>
    }
}

fn inputs_and_results(ui: &Ui, session: &Session, step: Step) -> Html {
    let form = Form { ui, session };
    match step {
        Step::Essentials => essentials::view(&form),
        Step::Sites => sites::view(&form),
        Step::Site => site::view(&form),
        Step::Bills => bills::view(&form),
        Step::Additions => additions::view(&form),
        Step::Costs => costs::view(&form),
        Step::Ownership => ownership::view(&form),
        Step::Members => members::view(&form),
        Step::YearEnd => year_end::view(&form),
        Step::Results => results::view(ui, session),
        Step::Compare => compare::view(&form),
        Step::Solve => solve::view(ui, session),
        Step::Report => report::view(ui, session),
        Step::Risk => risk::view(&form),
    }
}

pub(super) fn view(ui: &Ui, session: &Session, step: Step) -> Html {
    let contents = match late::loaded() {
        Some(late) => (late.step)(ui, session, step),
        None => results::view(ui, session),
    };

    html! {
        <div class={classes!("workspace", session.stale_because().map(|_| "stale"))}>
            { navigation::view(session, step) }
            { headline(ui, session, step) }
            <main key={Route::Step(step).fragment()}>
                { heading(step.title()) }
                if matches!(step, Step::Essentials | Step::Site | Step::Additions | Step::Costs | Step::Ownership) {
                    <p class="help">
                        { rich!(
                            "workspace-screen-figures-marked-our-starting",
                            tag = html! { <span class="tag">{ text!("workspace-screen-default") }</span> }
                        ) }
                    </p>
                }
                { contents }
                { navigation::next(step) }
            </main>
        </div>
    }
}

fn headline(ui: &Ui, session: &Session, step: Step) -> Html {
    let evaluation = session.selected();
    let outcome = evaluation.results.as_deref();
    let main = outcome.and_then(Outcome::main_party);
    let returns = main.map(|party| &party.returns);
    let (whose, key, value, of_whom) = match main.filter(|party| party.role != Role::Members) {
        Some(party) if party.returns.until_failure.is_some() => (
            text!("screen-return"),
            "owner-npv",
            Some(ui.locale.rate_of_return(&party.returns).into()),
            format!(": {}", party.name),
        ),
        Some(party) => (
            text!("screen-gain-npv"),
            "owner-npv",
            Some(ui.why(ui.locale.short_money(party.returns.npv.as_f64()), |outcome| {
                Some(outcome.main_party()?.returns.npv)
            })),
            format!(": {}", party.name),
        ),
        None => (
            text!("workspace-screen-member-return"),
            "member-irr",
            returns.map(|returns| ui.locale.rate_of_return(returns).into()),
            String::new(),
        ),
    };
    let figure = |label: &str, key: &'static str, value: Option<Html>| {
        html! {
            <div>
                <dt>{ label }</dt>
                <dd data-figure={key}>{ value.unwrap_or_else(|| "–".into()) }</dd>
            </div>
        }
    };
    let warnings =
        evaluation.notices().iter().filter(|notice| notice.severity == Severity::Warning).count();
    let annual_kwh = session.energy.total(&session.project, |site| site.annual_kwh);
    let loses = main.is_some_and(|party| match party.role {
        Role::Members => party.returns.got_back() < party.returns.put_in(),
        _ => party.returns.npv.as_f64() < 0.0,
    });
    let fails = loses || outcome.is_some_and(|outcome| outcome.judgement.failure.is_some());
    let output = if session.energy.rests_on_estimates() {
        text!("workspace-screen-output-estimated")
    } else {
        text!("workspace-screen-output-a-year")
    };
    html! {
        <section
            class={classes!("headline", fails.then_some("fails"))}
            aria-label={text!("workspace-screen-headline-figures")}
        >
            <dl>
                { figure(whose, key, value) }
                { figure(
                    text!("screen-money-back"),
                    "payback",
                    returns.map(|returns| ui.locale.payback(returns).into()),
                ) }
                { figure(
                    text!("screen-cost-to-build"),
                    "cost",
                    outcome.map(|outcome| {
                        ui.why(ui.locale.short_money(outcome.capital_cost.as_f64()), |outcome| {
                            Some(outcome.capital_cost)
                        })
                    }),
                ) }
                { figure(output, "energy", Some(format!("{} kWh", locale::short(annual_kwh)).into())) }
            </dl>
            <p class="status" role="status">
                <span>
                    { session.project.options().nth(session.project.selected_option()).map(option_name) }
                    { of_whom }
                </span>
                if let Some(path) = session.stale_because() {
                    <button
                        type="button"
                        class="tag error"
                        onclick={ui.click(Action::GoTo(path.into()))}
                    >
                        { text!("workspace-screen-out-date-fix-input") }
                    </button>
                } else if warnings > 0 && step != Step::Results {
                    <a class="tag attention" href={Route::Step(Step::Results).href()}>
                        { text!("workspace-screen-warnings", warnings) }
                    </a>
                }
            </p>
        </section>
    }
}
