//! The register, with each member's payments as a share of their class's.

use super::formula::{column_letters, sheet_in_formula};
use super::pages::{Pages, Placed, column_heading, live, number, text};
use super::returns::net_row;
use super::{MEMBERS, Recorded};
use messages::text;
use office::Look;
use simulation::{MemberResult, Outcome, Role};

/// A longer register has totals alone, since a spreadsheet would crawl.
const MOST_WITH_YEARS: usize = 5000;
const TOTAL: usize = 6;

/// A formula for what a class's members get beyond what the class does, and its result.
pub(super) struct Balance {
    pub class: String,
    pub formula: String,
    pub difference: f64,
}

pub(super) fn add(
    pages: &mut Pages,
    recorded: &Recorded,
    plain: &Outcome,
    placed: &[Placed],
) -> Vec<Balance> {
    let register = &plain.accounts.register.0;
    let money = pages.money();
    let currency = pages.settings.currency;
    let years = if register.len() <= MOST_WITH_YEARS { pages.calendar.years() + 1 } else { 0 };
    pages.push(MEMBERS, [text(text!("workbook-row-marked-values-does"), Look::Note)]);
    let headings = [
        text!("export-name"),
        text!("workbook-number"),
        text!("export-class"),
        text!("workbook-worked-out-as"),
    ]
    .map(|heading| text(heading, Look::Heading));
    let figures = [
        text!("workbook-puts-start").into(),
        text!("workbook-share").into(),
        text!("workbook-gain-in-all").into(),
    ]
    .into_iter()
    .chain((0..years).map(|year| pages.calendar.heading(year)));
    pages.push(MEMBERS, headings.into_iter().chain(figures.map(column_heading)));

    let mut balances = Vec::new();
    let to_come = plain.members_to_come();
    for (class, &capital) in plain.accounts.roster.classes.iter().zip(&recorded.capitals) {
        let party = plain
            .parties
            .iter()
            .position(|party| party.role == Role::Members && party.name == class.name);
        let Some((party, net)) =
            party.and_then(|at| Some((&recorded.outcome.parties[at], net_row(placed, at)?)))
        else {
            continue;
        };
        let first = pages.next_row(MEMBERS) + 1;
        let raised = pages.formula(capital.trace(), MEMBERS);
        let last = first + class.members.len();
        let registered =
            if last > first { format!("SUM($E${first}:$E${})", last - 1) } else { "0".into() };
        let listed = class.members.iter().zip(&class.paid_at_close).filter_map(|(&at, &paid)| {
            let member = MemberResult { amount: currency.amount(paid), ..plain.member(at)? };
            Some((register[at].number.as_str(), member))
        });
        let rest = to_come.iter().find(|rest| rest.class == class.name);
        let whole = currency.amount(class.at_close).as_f64()
            + rest.map_or(0.0, |rest| rest.amount.as_f64());
        let mut gain = 0.0;
        let mut has_own_tax = false;
        let class_gain: f64 = party.returns.by_year.iter().map(|amount| amount.as_f64()).sum();
        let nobody = (rest.is_none()).then_some((
            text!("workbook-not-yet-register").into(),
            0.0,
            vec![0.0; party.returns.by_year.len()],
        ));
        let figures = |member: &MemberResult| -> (String, f64, Vec<f64>) {
            (
                member.name.clone(),
                member.amount.as_f64(),
                member.returns.by_year.iter().map(|amount| amount.as_f64()).collect(),
            )
        };
        let rows = listed
            .map(|(number, member)| (number, figures(&member)))
            .chain(rest.map(figures).or(nobody).map(|rest| ("", rest)));
        for (line, (member_number, (name, amount, by_year))) in (first..).zip(rows) {
            let share = if whole > 0.0 { amount / whole } else { 0.0 };
            let in_step =
                |(own, all): (&f64, &messages::Amount)| (own - share * all.as_f64()).abs() < 1.0;
            let is_live = !class.has_events
                && whole > 0.0
                && by_year.iter().zip(&party.returns.by_year).all(in_step);
            let total: f64 = by_year.iter().sum();
            let mut cells = vec![
                text(name, Look::Plain),
                text(member_number, Look::Plain),
                text(&class.name, Look::Plain),
            ];
            cells.push(text(
                if is_live { text!("workbook-share-class") } else { text!("workbook-values") },
                Look::Note,
            ));
            cells.push(if line == last && is_live {
                live(format!("MAX({raised}-{registered},0)"), amount, Look::Plain, money)
            } else {
                number(amount, Look::Value, money)
            });
            cells.push(if is_live {
                live(format!("E{line}/$E${}", last + 1), share, Look::Plain, "0.0000%")
            } else {
                Default::default()
            });
            cells.push(match (years, is_live) {
                (0, true) => {
                    live(format!("F{line}*SUM({})", net.range()), total, Look::Plain, money)
                }
                (0, false) => number(total, Look::Value, money),
                _ => live(
                    format!(
                        "SUM({}{line}:{}{line})",
                        column_letters(TOTAL + 1),
                        column_letters(TOTAL + years)
                    ),
                    total,
                    Look::Plain,
                    money,
                ),
            });
            cells.extend(by_year.iter().enumerate().take(years).map(|(year, &own)| {
                if is_live {
                    live(
                        format!("$F{line}*{}", net.in_year(year).seen_from(MEMBERS)),
                        own,
                        Look::Plain,
                        money,
                    )
                } else {
                    number(own, Look::Value, money)
                }
            }));
            pages.push(MEMBERS, cells);
            gain += total;
            has_own_tax |=
                class.members.get(line - first).is_some_and(|&at| register[at].tax_rate.is_some());
        }
        let sum = |column: &str, result: f64| {
            live(format!("SUM({column}{first}:{column}{last})"), result, Look::Total, money)
        };
        let label = [
            text!("workbook-all-of", class = class.name),
            String::new(),
            String::new(),
            String::new(),
        ]
        .map(|label| text(label, Look::Total));
        pages.push(
            MEMBERS,
            label.into_iter().chain([sum("E", whole), text("", Look::Total), sum("G", gain)]),
        );
        balances.extend((!has_own_tax).then(|| Balance {
            class: class.name.clone(),
            formula: format!("{}!G{}-SUM({})", sheet_in_formula(MEMBERS), last + 1, net.range()),
            difference: gain - class_gain,
        }));
    }
    if pages.next_row(MEMBERS) == 4 {
        pages.push(MEMBERS, [text(text!("workbook-members-no-part-option"), Look::Plain)]);
    }
    balances
}
