//! Every option side by side, ranked by what matters to the user.

mod bridge;
mod recommendation;
mod table;

use crate::parts::chart::{self, Chart, Series};
use crate::parts::form::Form;
use crate::parts::{fold, member, notices, option_name, tables};
use crate::rich::rich;
use crate::state::{Action, Session};
use crate::ui::Ui;
use analysis::{Footing, Standing};
use messages::{phrase, text};
use model::Severity;
use simulation::{MemberResult, Outcome};
use yew::prelude::*;

/// For the first few, which are as many as a chart can keep apart.
const COLOURS: [&str; 6] =
    ["c-option-1", "c-option-2", "c-option-3", "c-option-4", "c-option-5", "c-option-6"];

const COLUMNS_ON_PAPER: usize = 5;

struct Column<'a> {
    standing: Standing,
    /// None for doing nothing, and while the option's terms are impossible.
    outcome: Option<&'a Outcome>,
    member: Option<MemberResult>,
}

fn columns<'a>(ui: &Ui, session: &'a Session) -> Vec<Column<'a>> {
    let column = |standing: Standing| {
        let evaluation = standing.option.map(|option| session.evaluation(option));
        let outcome = evaluation
            .filter(|evaluation| evaluation.error().is_none())
            .and_then(|evaluation| evaluation.results.as_deref());
        Column {
            standing,
            outcome,
            member: outcome.and_then(|outcome| member::illustration(ui, outcome)),
        }
    };
    analysis::compare(&session.project, &session.energy).into_iter().map(column).collect()
}

/// As many as fit across a page. Doing nothing has no figures, so it gets no table to itself.
fn parts_on_paper<'a>(columns: &'a [Column<'a>]) -> impl Iterator<Item = &'a [Column<'a>]> {
    columns
        .chunks(COLUMNS_ON_PAPER)
        .filter(|part| part.iter().any(|column| column.standing.option.is_some()))
}

pub(super) fn on_paper(ui: &Ui, session: &Session) -> Html {
    let columns = columns(ui, session);
    let footing = analysis::footing(&session.project);
    let priorities = analysis::assumptions(&session.project, &["comparison.priorities"]);
    let priorities: Vec<String> =
        priorities.iter().map(|priority| phrase::in_sentence(priority.field.label)).collect();
    let format = |value| ui.locale.short_money(value);
    let charts = over_time(ui, &format, &columns, session.project.selected_option());
    html! {
        <>
            { recommendation::view(ui, &columns, &priorities.join("; ")) }
            <h3>{ text!("recommendation-ranking") }</h3>
            { ranking(
                ui,
                &columns,
                &text!("compare-screen-ranked-each-counts-equally", priorities = priorities.join("; ")),
            ) }
            { footing_notes(ui, &footing, false) }
            <h3>{ text!("compare-screen-side-by-side") }</h3>
            <p class="help">
                { text!(
                    "compare-screen-i-am-resident-who",
                    symbol = ui.locale.symbol(),
                    amount = ui.state.view.amount
                ) }
            </p>
            for some in parts_on_paper(&columns) {
                { table::view(ui, some, &columns, &footing) }
            }
            <div
                class="charts"
            >
                { for charts.iter().flatten().map(Chart::lines) }
            </div>
            if let Some(chart) = &charts[0] { { tables::of_yearly_chart(ui, chart, 0) } }
            { bridge::on_paper(ui, &columns) }
            if columns.iter().any(|column| !column.standing.town_by_year.is_empty()) {
                <h3>{ text!("compare-screen-towns-budget-year-year") }</h3>
                for some in parts_on_paper(&columns) { { table::town_by_year(ui, some) } }
            }
        </>
    }
}

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let columns = columns(ui, session);
    let footing = analysis::footing(&session.project);
    let format = |value| ui.locale.short_money(value);
    let charts = over_time(ui, &format, &columns, session.project.selected_option());
    let members_tax = footing.members_tax_rate.map(|_| "comparison.members_tax_rate");
    let assumed =
        ["comparison.investor_return", "comparison.co2_kg_per_kwh"].into_iter().chain(members_tax);
    html! {
        <>
            <p class="lead">{ text!("compare-screen-same-plant-under-each") }</p>
            { notices::list(ui, session.energy.notices.iter().filter(|notice| notice.severity != Severity::Note)) }
            <section class="card result">
                <h2>{ text!("compare-screen-what-matters-most") }</h2>
                { form.switches("comparison.priorities") }
                { ranking(ui, &columns, text!("compare-screen-each-thing-you-tick")) }
                if footing.has_credit { { form.grid(session.form().find("comparison.without_credit")) } }
                { footing_notes(ui, &footing, true) }
            </section>
            <section class="card result">
                <h2>{ text!("compare-screen-side-by-side") }</h2>
                { member::amount_question(ui, None) }
                { table::view(ui, &columns, &columns, &footing) }
                <p class="help">{ text!("compare-screen-todays-value-counts-later") }</p>
                <div class="charts">{ for charts.iter().flatten().map(Chart::lines) }</div>
                if let Some(town) = table::town_by_year(ui, &columns) {
                    <details>
                        <summary>{ text!("compare-screen-towns-budget-year-year") }</summary>
                        { town }
                    </details>
                }
                if let Some(chart) = &charts[0] {
                    { tables::of_yearly_chart(ui, chart, 0) }
                }
            </section>
            { fold::section(text!("compare-screen-fold-bridge"), bridge::view(ui, &columns)) }
            { fold::section(text!("compare-screen-fold-others"), every_structure(form)) }
            { form.fold(
                text!("compare-screen-fold-assumed"),
                &["comparison"],
                html! {
                    <section class="card">
                        <h2>{ text!("compare-screen-what-comparison-assumes") }</h2>
                        { form.grid(assumed.filter_map(|path| session.form().find(path))) }
                    </section>
                },
            ) }
            { warnings(ui, session) }
        </>
    }
}

fn ranking(ui: &Ui, columns: &[Column], rule: &str) -> Html {
    let item = |Column { standing, .. }: &Column| {
        let name = match standing.option {
            Some(option) => {
                html! {
                    <button
                        type="button"
                        class="link"
                        onclick={ui.click(Action::GoTo(format!("options.{option}")))}
                    >
                        { &standing.name }
                    </button>
                }
            }
            None => standing.name.clone().into(),
        };
        html! {
            <li>
                <div>
                    <span>{ name }</span>
                    if standing.flags.is_empty() {
                        <meter
                            aria-label={text!("compare-screen-score-of", option = standing.name)}
                            value={standing.score.to_string()}
                        />
                    } else {
                        <p class="flag">
                            <span class="tag attention">{ text!("compare-screen-flagged") }</span>
                            { for standing.flags.iter().map(|flag| html! { <>{ " " }{ ui.locale.say(flag) }</> }) }
                        </p>
                    }
                    if !standing.cautions.is_empty() {
                        <p class="flag" data-figure="cautions">
                            { for standing.cautions.iter().map(|caution| ui.locale.say(caution) + " ") }
                        </p>
                    }
                </div>
            </li>
        }
    };
    let first = &columns[0].standing;
    let level = columns
        .iter()
        .filter(|column| column.standing.flags.is_empty() && column.standing.score == first.score)
        .count()
        - 1;
    html! {
        <>
            <p class="sentence" role="status">
                { rich!(
                    "compare-screen-comes-first",
                    option = html! { <strong data-figure="first">{ &first.name }</strong> }
                ) }
            </p>
            <p class="help">if level > 0 { { text!("compare-screen-others-score-same-ties") }{ " " } }{ rule }</p>
            <ol class="ranking">{ for columns.iter().map(item) }</ol>
        </>
    }
}

fn footing_notes(ui: &Ui, footing: &Footing, can_edit: bool) -> Html {
    let differences = if can_edit {
        Some(notices::list(ui, footing.differences.iter()))
    } else {
        Some(html! {
            <ul class="direct">
                for found in &footing.differences { <li>{ ui.locale.say(&found.message) }</li> }
            </ul>
        })
    };
    html! {
        <div data-figure="footing">
            <p class="help">{ ui.locale.say(&footing.tax_basis) }</p>
            if !footing.differences.is_empty() {
                <h3>{ text!("compare-screen-where-options-assumptions-differ") }</h3>
                { differences }
            }
        </div>
    }
}

/// The selected option, and the best that are not flagged.
fn over_time<'a>(
    ui: &Ui,
    format: &'a dyn Fn(f64) -> String,
    columns: &[Column],
    selected: usize,
) -> [Option<Chart<'a>>; 2] {
    let (own, others): (Vec<_>, Vec<_>) =
        columns.iter().partition(|column| column.standing.option == Some(selected));
    let drawn: Vec<&Column> = own
        .into_iter()
        .chain(others.into_iter().filter(|column| column.standing.flags.is_empty()))
        .collect();
    let chart = |title, values: &dyn Fn(&Column) -> Option<Vec<f64>>| {
        let line = |(column, colour): (&Column, _)| {
            Some(Series { label: column.standing.name.clone(), colour, values: values(column)? })
        };
        let series: Vec<Series> = drawn.iter().copied().zip(COLOURS).filter_map(line).collect();
        Some(Chart {
            title,
            axis: chart::years(ui, 0, series.first()?.values.len()),
            series,
            format,
        })
    };
    let town = |column: &Column| {
        Some(column.standing.town_by_year.iter().map(|amount| amount.as_f64()).collect::<Vec<_>>())
            .filter(|values| !values.is_empty())
    };
    [
        chart(text!("compare-screen-me-ahead-behind-end"), &|column| {
            column.member.as_ref().map(member::running_total)
        }),
        chart(text!("compare-screen-towns-budget-gained-paid"), &town),
    ]
}

fn every_structure(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let (open, out): (Vec<_>, Vec<_>) = analysis::untried(&session.project, &session.energy)
        .into_iter()
        .partition(|(_, why)| why.is_none());
    let project = session.project.clone();
    let energy = session.energy.clone();
    let add_all = ui.on(move |_| {
        Action::Edit("options".into(), analysis::try_every_structure(&project, &energy))
    });
    html! {
        <section class="card">
            <h2>{ text!("compare-screen-what-else-open-you") }</h2>
            { form.switches("comparison.means") }
            <div class="actions">
                <button
                    type="button"
                    class="primary"
                    disabled={open.is_empty()}
                    onclick={add_all}
                >
                    { text!("compare-screen-try-every-structure") }
                </button>
                <span class="help">
                    { if open.is_empty() {
                        text!("compare-screen-every-one-open-you").into()
                    } else {
                        text!("compare-screen-adds-more-typical-terms", count = open.len())
                    } }
                </span>
            </div>
            { notices::at(ui, session, "options") }
            if !out.is_empty() {
                <details>
                    <summary>{ text!("compare-screen-why-out-why-out", count = out.len()) }</summary>
                    <ul class="direct" data-figure="ruled-out">
                        for (template, why) in &out {
                            <li>
                                <strong>{ template.name() }{ ". " }</strong>
                                { why.as_ref().map(|why| ui.locale.say(why)) }
                            </li>
                        }
                    </ul>
                </details>
            }
        </section>
    }
}

fn warnings(ui: &Ui, session: &Session) -> Html {
    let of_option =
        |(option, evaluation): (_, &crate::state::Evaluation)| {
            let serious: Vec<_> = evaluation
                .notices()
                .iter()
                .filter(|notice| notice.severity != Severity::Note)
                .collect();
            (!serious.is_empty()).then(|| html! {
            <details>
                <summary>{ format!("{} ({})", option_name(option), serious.len()) }</summary>
                { notices::list(ui, serious.iter().copied()) }
            </details>
        })
        };
    let all: Vec<Html> = session
        .project
        .options()
        .zip((0..).map(|option| session.evaluation(option)))
        .filter_map(of_option)
        .collect();
    html! {
        if !all.is_empty() {
            <section class="card"><h2>{ text!("compare-screen-warnings") }</h2>{ for all.into_iter() }</section>
        }
    }
}
