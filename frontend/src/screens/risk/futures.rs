//! One member's money over many futures.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::{member, option_name, tables, waiting};
use crate::state::{Session, View};
use crate::work::{Answer, Job};
use analysis::{Risk, Saver, Spread};
use messages::read_amount;
use rust_decimal::prelude::ToPrimitive;
use simulation::Outcome;
use yew::prelude::*;

pub(crate) fn saver(view: &View) -> Option<Saver> {
    let read = |text| read_amount(text, locale::decimal_mark()).ok()?.to_f64();
    let mut saver = Saver::new(read(&view.amount).filter(|&amount| amount > 0.0)?);
    (saver.kwh_per_year, saver.class) = (read(&view.kwh), view.class.clone());
    Some(saver)
}

pub(super) fn job(view: &View, option: usize) -> Option<Job> {
    Some(Job::Risk { option, saver: saver(view)? })
}

/// A member's gain is told with their money added back, and anyone else's as it is.
fn stake(ui: &Ui, risk: &Risk) -> f64 {
    saver(&ui.state.view).filter(|_| risk.party.is_none()).map_or(0.0, |saver| saver.amount)
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let job = job(&ui.state.view, session.project.selected_option());
    html! {
        <>
            if member::chosen_class(ui, outcome).is_some() || job.is_none() { { member::amount_question(ui, Some(outcome)) } }
            <div class="answer tall">
                if let Some(job) = job {
                    { waiting::view(ui, session, &job, |found| html! { if let Answer::Risk(risk) = found { { told(ui, risk) }{ fan(ui, risk) } } }) }
                }
            </div>
        </>
    }
}

pub(super) fn in_words(ui: &Ui, session: &Session) -> Html {
    let job = job(&ui.state.view, session.project.selected_option());
    job.map(|job| {
        waiting::view(
            ui,
            session,
            &job,
            |found| html! { if let Answer::Risk(risk) = found { { told(ui, risk) } } },
        )
    })
    .unwrap_or_default()
}

fn told(ui: &Ui, risk: &Risk) -> Html {
    let back = |gain: f64| ui.locale.rough_money(stake(ui, risk) + gain);
    let who = risk.party.as_ref().map_or("you get back".into(), |party| format!("“{party}” gains"));
    let rate = |rate: Option<f64>| {
        rate.map(|rate| format!(", a return of {} a year", locale::percent(rate)))
            .unwrap_or_default()
    };
    let chance = |key: &'static str, label: &str, chance: f64| html! { <div><dt>{ label }</dt><dd data-figure={key}>{ ui.locale.say(&risk.say(chance)) }</dd></div> };
    html! {
        <>
            <p class="sentence">{ format!("In 9 of 10 futures {who} at least ") }<strong data-figure="p90">{ back(risk.gain.p90) }</strong>{ rate(risk.irr.p90) }{ "." }</p>
            <p class="help">
                if risk.party.is_some() { { "That adds up all the years, with nothing off for waiting. " } }
                { format!("In half of them it is at least {}{}. ", back(risk.gain.p50), rate(risk.irr.p50)) }
                { format!("We tried {} futures, with other weather, prices, costs and outages. In some the buyer or the site is lost. ", locale::whole(risk.futures as f64)) }
                if risk.without_irr > 0 { { format!("{} of them have no single rate of return, and still count. ", locale::whole(risk.without_irr as f64)) } }
            </p>
            <p>{ "These chances are rough, and leave out fraud and changes in the law." }</p>
            <dl class="facts">
                { chance("loss", "Chance of losing money", risk.chance_of_loss) }
                if risk.irr.p50.is_some() { { chance("below-savings", "Of doing worse than savings", risk.chance_below_savings) } }
                if risk.party.is_none() { { chance("missed", "Of a missed or late payment", risk.chance_of_missed_payment) } }
                { chance("gap", "Of the project running out of cash", risk.chance_of_funding_gap) }
                if risk.chance_of_failure >= risk.chance_step { { chance("failure", "Of it failing for good", risk.chance_of_failure) } }
            </dl>
        </>
    }
}

fn fan(ui: &Ui, risk: &Risk) -> Html {
    let line = |label: &str, colour, pick: fn(&Spread<f64>) -> f64| Series {
        label: label.into(),
        colour,
        values: risk.running_total.iter().map(pick).collect(),
    };
    let years = risk.running_total.len();
    let fan = Chart {
        title: "Ahead or behind, at the end of each year",
        axis: chart::years(0, years),
        series: vec![
            line("Beaten 9 times in 10", "c-members faintest", |spread| spread.p90),
            line("3 times in 4", "c-members faint", |spread| spread.p75),
            line("The middle future", "c-members", |spread| spread.p50),
            line("1 time in 4", "c-members faint", |spread| spread.p25),
            line("1 time in 10", "c-members faintest", |spread| spread.p10),
        ],
        format: &|value| ui.locale.short_money(value),
    };
    html! { <>{ fan.fan() }{ tables::of_yearly_chart(&fan, 0) }</> }
}

pub(super) fn every_option(ui: &Ui, session: &Session) -> Html {
    let jobs: Vec<Job> = (0..session.project.options().len())
        .filter_map(|option| job(&ui.state.view, option))
        .collect();
    let row = |(option, job): (_, &Job)| match session.answers.to(job)? {
        Ok(Answer::Risk(risk)) => {
            let name = risk.party.as_ref().map_or(option_name(option), |party| {
                format!("{}: what “{party}” gains", option_name(option))
            });
            let back = [risk.gain.p90, risk.gain.p50]
                .map(|gain| ui.locale.rough_money(stake(ui, risk) + gain));
            let chances =
                [risk.chance_of_loss, risk.chance_of_missed_payment, risk.chance_of_funding_gap]
                    .map(|chance| ui.locale.say(&risk.say(chance)));
            Some(tables::row("", name, back.into_iter().chain(chances)))
        }
        _ => Some(tables::row("", option_name(option), ["–"; 5])),
    };
    let head = tables::head([
        "Option",
        "Back in 9 of 10",
        "Back in half",
        "Chance of a loss",
        "Of a missed or late payment",
        "Of running out of cash",
    ]);
    let table = html! { <table class="figures" data-table="futures">{ head }<tbody>{ for session.project.options().zip(&jobs).filter_map(row) }</tbody></table> };
    let waiting = jobs.iter().find(|job| session.answers.to(job).is_none());
    html! {
        if jobs.len() > 1 {
            <section class="card result">
                <h2>{ "Every option, in the same futures" }</h2>
                { tables::scroller("Every option's risk", table) }
                { waiting.map(|job| waiting::view(ui, session, job, |_| Html::default())) }
            </section>
        }
    }
}
