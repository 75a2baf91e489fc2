//! Each party's payments by day, with the spreadsheet's own measures of them.

use super::formula::{Address, column_letters, text_in_formula};
use super::pages::{PERCENT, Pages, Placed, column_heading, live, number, text};
use super::{RETURNS, Recorded};
use finance_core::Moment;
use messages::text;
use office::{Cell, Look};
use simulation::{Party, Role};
use std::collections::BTreeSet;

const FIRST_PARTY: usize = 3;
/// The rows of the heading, four measures, the discount rate and a second heading.
const ROWS_ABOVE: usize = 9;

/// The bottom line of a party's own table.
pub(super) fn net_row<'a>(placed: &'a [Placed], party: usize) -> Option<&'a Placed<'a>> {
    placed.iter().filter(|placed| placed.table.key == "party" && placed.row.key == "net").nth(party)
}

/// Returns each party's name, with the cell and the amount of its present value.
pub(super) fn add(
    pages: &mut Pages,
    recorded: &Recorded,
    placed: &[Placed],
) -> Vec<(String, Address, f64)> {
    let parties = &recorded.outcome.parties;
    let money = pages.money();
    let currency = pages.settings.currency;
    let days: Vec<Moment> = recorded
        .flows
        .iter()
        .flatten()
        .map(|(when, _)| *when)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    let failure = recorded.outcome.judgement.failure.as_ref().map(|failure| {
        text!("workbook-project-fails-year-these", year = pages.calendar.name(failure.year))
    });
    pages.push(RETURNS, failure.map(|words| text(words, Look::Total)));
    let top = pages.next_row(RETURNS);
    let first = top + ROWS_ABOVE;
    let last = top + ROWS_ABOVE + days.len() - usize::from(!days.is_empty());
    let range = |column: usize, from: usize| {
        format!("{0}{1}:{0}{last}", column_letters(column), first + from)
    };

    let mut row = |label: &str, look, cell: &dyn Fn(usize, &Party) -> Cell| {
        let cells = parties.iter().enumerate().map(|(at, party)| cell(at, party));
        pages
            .push(RETURNS, [label, "", ""].map(|label| text(label, look)).into_iter().chain(cells));
    };
    let all = |party: usize| range(FIRST_PARTY + party, 0);
    row("", Look::Heading, &|_, party| column_heading(&party.name));
    row(text!("workbook-puts-in"), Look::Plain, &|at, party| {
        live(
            format!("-SUMIF({},\"<0\")", all(at)),
            party.returns.paid_in.as_f64(),
            Look::Plain,
            money,
        )
    });
    row(text!("export-total-back"), Look::Plain, &|at, party| {
        live(
            format!("SUMIF({},\">0\")", all(at)),
            party.returns.total_back.as_f64(),
            Look::Plain,
            money,
        )
    });
    row(text!("workbook-return-irr"), Look::Plain, &|at, party| {
        // XIRR cannot start on a day with no payment.
        let start = recorded.flows[at]
            .iter()
            .find(|(_, net)| net.minor() != 0)
            .and_then(|(when, _)| days.binary_search(when).ok());
        let from = start.unwrap_or_default();
        let formula = format!(
            "IFERROR(XIRR({},{},{:.3}),{})",
            range(FIRST_PARTY + at, from),
            range(1, from),
            party.returns.irr.unwrap_or(0.05),
            text_in_formula(text!("workbook-none"))
        );
        let no_rate =
            party.returns.until_failure.map_or(text!("workbook-no-single-rate").into(), |until| {
                text!(
                    "workbook-fails-in-year",
                    year = recorded.outcome.accounts.calendar.name(until.year)
                )
            });
        party
            .returns
            .irr
            .map_or(text(no_rate, Look::Note), |irr| live(formula, irr, Look::Plain, PERCENT))
    });
    row(text!("workbook-worth-today-npv"), Look::Total, &|at, party| {
        live(
            format!("SUMPRODUCT({},{})", all(at), range(2, 0)),
            party.returns.npv.as_f64(),
            Look::Total,
            money,
        )
    });

    let rate = recorded.discount_rate;
    let rate_cell = format!("$B${}", top + 6);
    let formula = pages.formula(rate.trace(), RETURNS);
    pages.push(
        RETURNS,
        [
            text(text!("workbook-discount-rate"), Look::Plain),
            live(formula, rate.get(), Look::Plain, PERCENT),
        ],
    );
    pages.push(RETURNS, []);
    let headings =
        [text!("workbook-years-from-close"), text!("workbook-day"), text!("workbook-worth-of-1")]
            .into_iter()
            .chain(parties.iter().map(|party| party.name.as_str()));
    pages.push(RETURNS, headings.map(column_heading));
    let discount = pages.settings.discount(rate.get().into());
    for (line, &when) in (first..).zip(&days) {
        let years = when.years_from_close();
        let spread = if pages.settings.discount_through_year && when.year() > 0 {
            format!("IF({rate_cell}=0,1,{rate_cell}/LN(1+{rate_cell}))")
        } else {
            "1".into()
        };
        let mut cells = vec![
            number(years, Look::Plain, "0.000"),
            live(
                format!("1+ROUND(A{line}*365,0)"),
                1.0 + (years * 365.0).round(),
                Look::Plain,
                "0",
            ),
            live(
                format!("{spread}/(1+{rate_cell})^A{line}"),
                discount.factor(when).get(),
                Look::Plain,
                "0.0000",
            ),
        ];
        for (at, (flows, party)) in recorded.flows.iter().zip(parties).enumerate() {
            let is_whole_year = party.role != Role::Cooperative
                && flows.iter().filter(|(other, _)| other.year() == when.year()).count() == 1;
            cells.push(flows.iter().find(|(other, _)| *other == when).map_or(
                number(0.0, Look::Plain, money),
                |(_, net)| {
                    let formula = match net_row(placed, at).filter(|_| is_whole_year) {
                        Some(row) => row.in_year(when.year()).seen_from(RETURNS),
                        None => pages.formula(net.trace(), RETURNS),
                    };
                    live(formula, currency.amount(*net).as_f64(), Look::Plain, money)
                },
            ));
        }
        pages.push(RETURNS, cells);
    }
    let value = |(at, party): (usize, &Party)| {
        (
            party.name.clone(),
            Address { sheet: RETURNS, row: top + 4, column: FIRST_PARTY + at },
            party.returns.npv.as_f64(),
        )
    };
    parties.iter().enumerate().map(value).collect()
}
