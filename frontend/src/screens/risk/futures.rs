//! One member's money over many futures.

use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::grid::{Grid, Row};
use crate::parts::{member, option_name, tables, waiting};
use crate::rich::rich;
use crate::state::{Session, View};
use crate::ui::Ui;
use crate::work::{Answer, Job};
use analysis::{Risk, Saver, Spread};
use messages::{read_amount, text};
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
            if member::chosen_class(ui, outcome).is_some() || job.is_none() {
                { member::amount_question(ui, Some(outcome)) }
            }
            <div
                class="answer tall"
            >
                if let Some(job) = job {
                    { waiting::view(
                        ui,
                        session,
                        &job,
                        |found| html! { if let Answer::Risk(risk) = found { { told(ui, risk) }{ fan(ui, risk) } } },
                    ) }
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
    let poor = html! { <strong data-figure="p90">{ back(risk.gain.p90) }</strong> };
    let poor = match risk.party.clone() {
        Some(party) => rich!("risk-screen-9-10-futures-gains", amount = poor, party),
        None => rich!("risk-screen-9-10-futures-you", amount = poor),
    };
    let middle = text!("risk-screen-half-them-least", amount = back(risk.gain.p50));
    let with_rate = |outcome: Html, rate: Option<f64>| match rate {
        Some(rate) => rich!("risk-screen-return-year", rate = locale::percent(rate), outcome),
        None => rich!("risk-screen-outcome", outcome),
    };
    let chance = |key: &'static str, label: &str, chance: f64| {
        html! {
            <div><dt>{ label }</dt><dd data-figure={key}>{ ui.locale.say(&risk.say(chance)) }</dd></div>
        }
    };
    html! {
        <>
            <p class="sentence">{ with_rate(poor, risk.irr.p90) }</p>
            <p class="help">
                if risk.party.is_some() { { text!("risk-screen-adds-up-all-years") }{ " " } }
                { with_rate(middle.into(), risk.irr.p50) }
                { " " }
                { text!("risk-screen-we-tried-futures-other", futures = locale::whole(risk.futures as f64)) }
                { " " }
                if risk.without_irr > 0 {
                    { text!("risk-screen-them-no-single-rate", without_irr = locale::whole(risk.without_irr as f64)) }
                    { " " }
                }
            </p>
            <p>{ text!("risk-screen-these-chances-rough-leave") }</p>
            <dl class="facts">
                { chance("loss", text!("risk-screen-chance-losing-money"), risk.chance_of_loss) }
                if risk.irr.p50.is_some() {
                    { chance(
                        "below-savings",
                        text!("risk-screen-doing-worse-than-savings"),
                        risk.chance_below_savings,
                    ) }
                }
                if risk.party.is_none() {
                    { chance("missed", text!("risk-screen-missed-late-payment"), risk.chance_of_missed_payment) }
                }
                { chance("gap", text!("risk-screen-project-running-out-cash"), risk.chance_of_funding_gap) }
                if risk.chance_of_failure >= risk.chance_step {
                    { chance("failure", text!("risk-screen-failing-good"), risk.chance_of_failure) }
                }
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
        title: text!("risk-screen-ahead-behind-end-each"),
        axis: chart::years(ui, 0, years),
        series: vec![
            line(text!("risk-screen-beaten-9-times-10"), "c-members faintest", |spread| spread.p90),
            line(text!("risk-screen-3-times-4"), "c-members faint", |spread| spread.p75),
            line(text!("risk-screen-the-middle-future"), "c-members", |spread| spread.p50),
            line(text!("risk-screen-1-time-4"), "c-members faint", |spread| spread.p25),
            line(text!("risk-screen-1-time-10"), "c-members faintest", |spread| spread.p10),
        ],
        format: &|value| ui.locale.short_money(value),
    };
    html! { <>{ fan.fan() }{ tables::of_yearly_chart(ui, &fan, 0) }</> }
}

pub(super) fn every_option(ui: &Ui, session: &Session) -> Html {
    let jobs: Vec<Job> = (0..session.project.options().len())
        .filter_map(|option| job(&ui.state.view, option))
        .collect();
    let row = |(option, job): (_, &Job)| match session.answers.to(job)? {
        Ok(Answer::Risk(risk)) => {
            let name = risk.party.as_ref().map_or(option_name(option), |party| {
                text!("risk-screen-what-gains", option_name = option_name(option), party)
            });
            let back = [risk.gain.p90, risk.gain.p50]
                .map(|gain| Cell::rough_money(ui, stake(ui, risk) + gain));
            let chances =
                [risk.chance_of_loss, risk.chance_of_missed_payment, risk.chance_of_funding_gap]
                    .map(|chance| ui.locale.say(&risk.say(chance)).into());
            Some(Row::new(name, back.into_iter().chain(chances)))
        }
        _ => Some(Row::new(option_name(option), vec![Cell::blank(); 5])),
    };
    let head = [
        text!("risk-screen-option"),
        text!("risk-screen-back-9-10"),
        text!("risk-screen-back-in-half"),
        text!("risk-screen-chance-loss"),
        text!("risk-screen-missed-late-payment"),
        text!("risk-screen-running-out-cash"),
    ];
    let table =
        Grid::new(head, session.project.options().zip(&jobs).filter_map(row)).key("futures");
    let waiting = jobs.iter().find(|job| session.answers.to(job).is_none());
    html! {
        if jobs.len() > 1 {
            <section class="card result">
                <h2>{ text!("risk-screen-every-option-same-futures") }</h2>
                { table.view(text!("risk-screen-every-options-risk")) }
                { waiting.map(|job| waiting::view(ui, session, job, |_| Html::default())) }
            </section>
        }
    }
}
