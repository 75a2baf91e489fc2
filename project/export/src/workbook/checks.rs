//! Sums that must agree, whatever the inputs.

use super::formula::{Address, text_in_formula};
use super::members::Balance;
use super::pages::{Pages, Placed, column_heading, live, text};
use super::{CHECKS, Recorded};
use finance_core::Money;
use messages::text;
use office::Look;
use simulation::{Outcome, RowStyle};

/// For each entity, what was raised or granted and not needed.
pub(super) fn spare_at_close(outcome: &Outcome) -> impl Iterator<Item = Money> {
    outcome.accounts.run.settlement.entities.iter().map(|entity| entity.held[0])
}

fn check(
    pages: &mut Pages,
    what: &str,
    (formula, difference): (String, f64),
    verdict_if_not: &str,
    remedy: &str,
) {
    let line = pages.next_row(CHECKS) + 1;
    let passed = text!("workbook-ok");
    let verdict = format!(
        "IF(ABS(B{line})<1,{},{})",
        text_in_formula(passed),
        text_in_formula(verdict_if_not)
    );
    let found = if difference.abs() < 1.0 { passed } else { verdict_if_not };
    let difference = live(formula, difference, Look::Plain, pages.money());
    pages.push(
        CHECKS,
        [
            text(what, Look::Plain),
            difference,
            live(verdict, found, Look::Total, ""),
            text(remedy, Look::Note),
        ],
    );
}

pub(super) fn add(
    pages: &mut Pages,
    recorded: &Recorded,
    placed: &[Placed],
    values: &[(String, Address, f64)],
    members: &[Balance],
) {
    let heading = |pages: &mut Pages, title: &str| {
        pages.push(CHECKS, []);
        pages.push(
            CHECKS,
            [
                text(title, Look::Heading),
                column_heading(text!("workbook-difference")),
                text(text!("workbook-result"), Look::Heading),
                text("", Look::Heading),
            ],
        );
    };
    heading(pages, text!("workbook-workbook-holds-together"));
    let side = |key: &'static str| {
        placed
            .iter()
            .filter(move |placed| placed.table.key == "balance_sheet" && placed.row.key == key)
    };
    for (assets, claims) in side("assets").zip(side("liabilities_and_equity")) {
        let formula = format!("SUMPRODUCT(ABS({}-{}))", assets.range(), claims.range());
        check(
            pages,
            &text!("workbook-balances-every-year", title = assets.table.title),
            (formula, 0.0),
            "FAILS",
            "",
        );
    }
    let cash = || {
        placed
            .iter()
            .filter(|placed| placed.table.key == "cash" && placed.row.style == RowStyle::Item)
    };
    if let Some((first, last)) = cash().next().zip(cash().next_back()) {
        let end = last.in_year(last.row.values.len() - 1);
        let formula =
            format!("SUM({}:{})", first.start.seen_from(CHECKS), end.seen_from(end.sheet));
        check(pages, text!("workbook-all-cash-comes-paid"), (formula, 0.0), "FAILS", "");
    }
    for Balance { class, formula, difference } in members {
        let remedy = text!("workbook-rows-values-do-not");
        check(
            pages,
            &text!("workbook-register-adds-up", class),
            (formula.clone(), *difference),
            text!("workbook-out-of-date"),
            remedy,
        );
    }
    for spare in spare_at_close(&recorded.outcome).filter(|spare| spare.trace().index().is_some()) {
        let formula = format!(
            "{}-{}",
            pages.settings.currency.amount(spare).exact(),
            format_args!("({})", pages.formula(spare.trace(), CHECKS))
        );
        let remedy = text!("workbook-add-difference-costs-borrowing");
        check(
            pages,
            text!("workbook-money-raised-meets-cost"),
            (formula, 0.0),
            text!("workbook-out-of-date"),
            remedy,
        );
    }

    heading(pages, text!("workbook-present-values-those-commonwatt"));
    for (party, address, value) in values {
        let formula = format!("{}-({value})", address.seen_from(CHECKS));
        check(
            pages,
            party,
            (formula, 0.0),
            text!("workbook-changed"),
            text!("workbook-moves-once-you-change"),
        );
    }
}
