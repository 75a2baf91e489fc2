//! One page for each member.

use super::{basis, facts};

use crate::parts::chart::{self, Chart, Series};

use crate::parts::inputs::Select;
use crate::parts::year::is_actual;
use crate::parts::{grid, member, tables, take};
use crate::screens::summary;
use crate::state::{Action, Session};
use crate::ui::Ui;
use analysis::Assumption;
use export::Statement;
use messages::{Amount, Figure, text};
use model::Severity;
use simulation::{Outcome, PaymentList};
use std::ops::Range;
use yew::prelude::*;

/// A browser struggles to print many more pages at once.
const BATCH: usize = 250;
/// What fits on the page.
const MOST_WARNINGS: usize = 3;
const MOST_ASSUMPTIONS: usize = 10;
const YEAR_COLUMNS: usize = 3;
const MAIN_ASSUMPTIONS: [&str; 7] =
    ["years", "inflation", "price", "interest", "coupon", "interest_rate", "lessor_rate"];

pub(super) fn chosen(ui: &Ui, session: &Session) -> Range<usize> {
    let count = session.project.member_names().len();
    ui.state
        .view
        .statements
        .clone()
        .filter(|range| range.end <= count)
        .unwrap_or(0..count.min(BATCH))
}

/// Whose pages are wanted, and any other question.
pub(super) fn choices(ui: &Ui, session: &Session, label: &str, other: Html) -> Html {
    let count = session.project.member_names().len();
    let chosen = chosen(ui, session);
    let key = |range: &Range<usize>| format!("{}-{}", range.start, range.end);
    let batches =
        (0..count).step_by(BATCH).map(|first| first..count.min(first + BATCH)).map(|range| {
            (
                key(&range),
                if count <= BATCH {
                    text!("print-statement-every-member").into()
                } else {
                    text!("print-statement-members-to", start = range.start + 1, end = range.end)
                },
            )
        });
    // Single names come from the batch on show, so that the list stays short.
    let first = chosen.start / BATCH * BATCH;
    let names =
        session.project.member_names().enumerate().skip(first).take(BATCH).filter(|_| count > 1);
    let choices: Vec<_> =
        batches.chain(names.map(|(at, name)| (key(&(at..at + 1)), name.to_owned()))).collect();
    let onchoose = ui.on(|key: String| {
        let range = key
            .split_once('-')
            .and_then(|(start, end)| Some(start.parse().ok()?..end.parse().ok()?));
        Action::look(move |view| view.statements.clone_from(&range))
    });
    html! {
        if count > 0 {
            <div class="actions">
                <label for="statements">{ label }</label>
                <Select id="statements" chosen={key(&chosen)} {choices} {onchoose} />
                { other }
            </div>
        }
    }
}

/// The same for everyone.
fn small_print(ui: &Ui, session: &Session) -> Html {
    let all = analysis::assumptions(
        &session.project,
        &["settings", "income", &format!("options.{}", session.project.selected_option())],
    );
    let is_main = |found: &&Assumption| {
        found.field.path.rsplit('.').next().is_some_and(|key| MAIN_ASSUMPTIONS.contains(&key))
    };
    let main: Vec<&Assumption> = all.iter().filter(is_main).take(MOST_ASSUMPTIONS).collect();
    let said = |is_default: bool| {
        let some = main.iter().filter(|found| found.field.is_default == is_default);
        some.map(|found| format!("{}: {}", found.name, basis::value(ui, session, &found.field)))
            .collect::<Vec<_>>()
            .join("; ")
    };
    let sources = [
        (text!("print-statement-entered-project"), said(false)),
        (text!("print-statement-commonwatts-planning-figures"), said(true)),
    ];
    // A warning about the register may name another member.
    let notices = session.selected().notices().iter().filter(|notice| {
        notice.severity == Severity::Warning && !notice.path.starts_with("members")
    });
    let guesses = analysis::guesses(&session.project, &session.energy);
    let warnings: Vec<_> = guesses.iter().chain(notices.map(|notice| &notice.message)).collect();
    html! {
        <div class="sources">
            <p>
                <strong>{ text!("print-statement-assumptions") }{ " " }</strong>
                { summary::plant(session) }
                for (source, list) in sources.iter().filter(|(_, list)| !list.is_empty()) {
                    { format!(" {source}: {list}.") }
                }
                { " " }
                { text!("print-statement-share-offer-lists-them") }
            </p>
            <p>
                <strong>{ text!("print-statement-warnings") }{ " " }</strong>
                if warnings.is_empty() { { text!("print-none") } }
                for warning in warnings.iter().take(MOST_WARNINGS) { { ui.locale.say(warning) + " " } }
                if warnings.len() > MOST_WARNINGS {
                    { text!("print-statement-share-offer-lists-more", count = warnings.len() - MOST_WARNINGS) }
                }
            </p>
        </div>
    }
}

/// In several columns, to fit on the page.
fn payments(ui: &Ui, by_year: &[Amount]) -> Html {
    let title = text!("print-statement-payments-by-year");
    let head = [text!("print-statement-year"), text!("print-statement-payment")];
    let lines = by_year.len().div_ceil(YEAR_COLUMNS);
    let pair = |year: usize| {
        html! { <><th scope="row">{ ui.locale.year_heading(year) }</th><td>{ ui.locale.money(by_year[year]) }</td></> }
    };
    let line =
        |line: usize| html! { <tr>{ for (line..by_year.len()).step_by(lines).map(pair) }</tr> };
    let table = html! {
        <table class="by-year">
            { tables::head(head.repeat(YEAR_COLUMNS)) }
            <tbody>{ for (0..lines).map(line) }</tbody>
        </table>
    };
    let figures = by_year
        .iter()
        .enumerate()
        .map(|(year, &amount)| vec![ui.locale.year_heading(year).into(), amount.into()]);
    take::table(
        title,
        [head.map(Figure::from).into()].into_iter().chain(figures).collect(),
        grid::scroller(title, table),
    )
}

/// Which days it covers, and whether its figures are actual.
pub(crate) fn period(ui: &Ui, session: &Session, (list, year): (&PaymentList, usize)) -> String {
    let [from, to] =
        [list.first_day, list.last_day].map(|day| ui.locale.figure(&Figure::Date(day)));
    if is_actual(session, year) {
        text!("print-statement-year-from-actual-figures", year = ui.locale.year(year), from, to)
    } else {
        text!("print-statement-year-from-forecast-figures", year = ui.locale.year(year), from, to)
    }
}

fn the_year(ui: &Ui, statement: &Statement, period: &str) -> Html {
    let last = statement.capital.len() - 1;
    let rows = statement.capital.iter().enumerate().map(|(at, &(date, label, amount))| {
        let cells = [label.into(), ui.locale.money(amount).into()];
        tables::row(
            if at == last { "total" } else { "" },
            ui.locale.figure(&Figure::Date(date)),
            cells as [Html; 2],
        )
    });
    let title = text!("print-statement-your-capital");
    let table = html! {
        <table class="figures narrow" data-table="capital">
            { tables::head([text!("export-journal-date"), title, text!("export-register-amount")]) }
            <tbody>{ for rows }</tbody>
        </table>
    };
    html! {
        <>
            <p class="sentence">{ &statement.name }</p>
            <p class="help">{ &statement.about }</p>
            <h3>{ period }</h3>
            { facts(statement.facts.iter().map(|(label, figure)| (*label, ui.locale.exactly(figure)))) }
            { grid::scroller(title, table) }
        </>
    }
}

/// With no projection, and only for those who had a part in it.
pub(crate) fn of_the_year(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    members: Range<usize>,
) -> Html {
    let year = ui.state.view.year(session);
    let list = outcome.payment_list(year);
    let period = period(ui, session, (&list, year));
    let statements = members.filter_map(|member| Statement::new(outcome, (&list, year), member));
    let pages = statements.filter(|statement| !statement.is_empty).map(|statement| {
        super::record(
            ui,
            session,
            text!("print-statement-members-statement"),
            the_year(ui, &statement, &period),
        )
    });
    html! { <div class="statements">{ for pages }</div> }
}

fn one(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    (index, year): (usize, usize),
    list: &PaymentList,
    small_print: &Html,
) -> Option<Html> {
    let found = outcome.member(index)?;
    let statement = Statement::new(outcome, (list, year), index)?;
    let returns = &found.returns;
    let totals = member::running_total(&found);
    let series = vec![Series {
        label: text!("print-statement-running-total").into(),
        colour: "c-members",
        values: totals,
    }];
    let chart = Chart {
        title: text!("print-statement-ahead-behind-end-each"),
        axis: chart::years(ui, 0, returns.years_run().len()),
        series,
        format: &|value| ui.locale.short_money(value),
    };
    let total_label = if found.before_tax.is_some() && returns.until_failure.is_none() {
        text!("print-statement-total-back-after-tax")
    } else {
        text!("print-statement-total-back-before-tax")
    };
    let contents = html! {
        <>
            { the_year(ui, &statement, &period(ui, session, (list, year))) }
            <h3>{ text!("print-statement-over-plants-life-projected") }</h3>
            { facts([
                (text!("print-statement-you-put-in"), ui.locale.money(returns.put_in())),
                (total_label, ui.locale.money(returns.got_back())),
                (text!("print-return-year-irr"), ui.locale.rate_of_return(returns)),
                (text!("print-money-back"), ui.locale.payback(returns)),
            ]) }
            <div class="projected">{ chart.bars() }{ payments(ui, returns.years_run()) }</div>
            { small_print.clone() }
        </>
    };
    Some(super::document(ui, session, text!("print-statement-members-statement"), contents))
}

pub(super) fn view(ui: &Ui, session: &Session, outcome: &Outcome) -> Result<Html, &'static str> {
    let members = Some(chosen(ui, session))
        .filter(|members| !members.is_empty())
        .ok_or(text!("print-statement-register-empty-add-import"))?;
    member::chosen_class(ui, outcome).ok_or(text!("print-statement-members-put-no-money"))?;
    let year = ui.state.view.year(session);
    let list = outcome.payment_list(year);
    let small_print = small_print(ui, session);
    Ok(html! {
        <>
            if members.len() > 1 {
                <p class="help screen-only">
                    { text!("print-statement-first-pages-shown", count = members.len()) }
                </p>
            }
            <div
                class="statements"
            >
                { for members.filter_map(|index| one(ui, session, outcome, (index, year), &list, &small_print)) }
            </div>
        </>
    })
}
