//! Every option side by side.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::{member, notices, option_name, tables};
use crate::state::Session;
use project_core::{Figure, MemberResult, Notice, Outcome, Role, Severity};
use yew::prelude::*;

const COLOURS: [&str; 6] =
    ["c-option-1", "c-option-2", "c-option-3", "c-option-4", "c-option-5", "c-option-6"];

struct Column<'a> {
    name: String,
    /// None while the option's terms are impossible.
    outcome: Option<&'a Outcome>,
    member: Option<MemberResult>,
    problems: Vec<&'a Notice>,
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let columns =
        session.project.options().zip(&session.evaluations).map(|(option, evaluation)| {
            let outcome = evaluation
                .results
                .as_ref()
                .filter(|_| evaluation.error().is_none())
                .map(|outcome| &**outcome);
            Column {
                name: option_name(option),
                outcome,
                member: outcome.and_then(|outcome| member::illustration(ui, outcome)),
                problems: evaluation
                    .notices()
                    .iter()
                    .filter(|notice| notice.severity != Severity::Note)
                    .collect(),
            }
        });
    let columns: Vec<Column> = columns.collect();
    let lines = columns.iter().zip(COLOURS.into_iter().cycle()).filter_map(|(column, colour)| {
        Some(Series {
            label: column.name.clone(),
            colour,
            values: member::running_total(column.member.as_ref()?),
        })
    });
    let series: Vec<Series> = lines.collect();
    let axis = chart::years(0, series.first().map_or(0, |series| series.values.len()));
    html! {
        <>
            <p class="lead">{ "The same plant under each option. A higher return usually means that members take more of the risk, or that less goes to the community." }</p>
            <section class="card result">
                { member::amount_question(ui, None) }
                if !series.is_empty() {
                    { Chart { title: "Ahead or behind, at the end of each year", axis, series, format: &|value| ui.locale.short_money(value) }.lines() }
                }
                { table(ui, &columns) }
            </section>
            for column in columns.iter().filter(|column| !column.problems.is_empty()) {
                <section class="card"><h2>{ &column.name }</h2>{ notices::list(ui, column.problems.iter().copied()) }</section>
            }
        </>
    }
}

fn table(ui: &Ui, columns: &[Column]) -> Html {
    let row = |class, label: &str, cell: &dyn Fn(&Column) -> Option<String>| {
        let cells: Vec<_> = columns.iter().map(cell).collect();
        html! { if cells.iter().any(Option::is_some) { { tables::row(class, label, cells.iter().map(|cell| cell.clone().unwrap_or_else(|| "–".into()))) } } }
    };
    let mine = |class, label, cell: &dyn Fn(&MemberResult) -> String| {
        row(class, label, &|column| column.member.as_ref().map(cell))
    };
    let total = |label, amount: &dyn Fn(&Outcome) -> Option<project_core::Amount>| {
        row("", label, &|column| {
            amount(column.outcome?)
                .filter(|amount| !amount.exact().is_zero())
                .map(|amount| ui.locale.round_money(amount))
        })
    };
    let outside = |outcome: &Outcome| {
        [Role::Investor, Role::Sponsor, Role::Lessor]
            .into_iter()
            .find_map(|role| outcome.party(role).cloned())
    };
    let rows = [
        mine("total", "I get back", &|member| ui.locale.money(member.returns.total_back)),
        mine("", "My return a year (IRR)", &|member| locale::rate_of_return(&member.returns)),
        mine("", "My money is back in", &|member| locale::payback(&member.returns)),
        mine("", "Worth today (NPV)", &|member| ui.locale.money(member.returns.npv)),
        total("All members put in", &|outcome| Some(outcome.members_capital)),
        total("The building's owner gains, today's value", &|outcome| {
            Some(outcome.party(Role::Host)?.returns.npv)
        }),
        total("The town gains, today's value", &|outcome| {
            Some(outcome.party(Role::Town)?.returns.npv)
        }),
        row("", "Share of the income paid to locals", &|column| {
            Some(locale::whole(column.outcome?.local_share * 100.0) + "%")
        }),
        total("The community fund gets", &|outcome| {
            Some(outcome.party(Role::CommunityFund)?.returns.total_back)
        }),
        total("The investor, sponsor or lessor puts in", &|outcome| {
            Some(outside(outcome)?.returns.paid_in)
        }),
        row("", "Its return a year (IRR)", &|column| {
            Some(locale::rate_of_return(&outside(column.outcome?)?.returns))
        }),
        total("Tax credits earned", &|outcome| Some(outcome.credits.earned)),
        total("Tax credits cut", &|outcome| Some(outcome.credits.cut)),
        total("Tax credits wasted", &|outcome| Some(outcome.credits.wasted)),
        row("", "Lowest debt cover (DSCR)", &|column| {
            Some(ui.locale.figure(&Figure::Ratio(column.outcome?.min_debt_cover?)))
        }),
        total("Funding gap", &|outcome| Some(outcome.funding_gap)),
        row("total", "Warnings, listed below", &|column| {
            Some(column.problems.len()).filter(|&count| count > 0).map(|count| count.to_string())
        }),
    ];
    let head = tables::head(
        ["Option"].into_iter().chain(columns.iter().map(|column| column.name.as_str())),
    );
    tables::scroller(
        "The options side by side",
        html! { <table class="figures" data-table="compare">{ head }<tbody>{ for rows }</tbody></table> },
    )
}
