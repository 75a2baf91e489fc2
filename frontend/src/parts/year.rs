//! What the year's end and its documents both say about a year.

use super::inputs::Select;
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::{Figure, text};
use simulation::{Bound, Outcome, PayoutLimits};
use yew::prelude::*;

/// Whether a year's real figures have been entered.
pub(crate) fn is_actual(session: &Session, year: usize) -> bool {
    session.project.actual_years().contains(&year)
}

pub(crate) fn year_question(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let label = |number: usize| {
        let year = ui.locale.year(number);
        if number <= session.project.closed_years.count() {
            text!("payout-screen-year-closed", year)
        } else if is_actual(session, number) {
            text!("payout-screen-year-actual", year)
        } else {
            text!("payout-screen-year-forecast", year)
        }
    };
    let choices: Vec<_> = (1..=outcome.accounts.calendar.years())
        .map(|year| (year.to_string(), label(year)))
        .collect();
    let onchoose = ui.on(|key: String| {
        Action::look(move |view| {
            (view.payout_year, view.is_reopening, view.printing) = (key.parse().ok(), false, None)
        })
    });
    html! {
        <>
            <label for="payout-year">{ text!("payout-screen-for") }</label>
            <Select id="payout-year" chosen={ui.state.view.year(session).to_string()} {choices} {onchoose} />
        </>
    }
}

fn percent(ui: &Ui, bound: Bound) -> String {
    ui.locale.figure(&Figure::Percent(bound.rate))
}

/// With whether the declared rate is within it.
pub(crate) fn most_allowed(ui: &Ui, limits: &PayoutLimits) -> (String, bool) {
    let [most, declared] = [limits.most, limits.declared].map(|bound| percent(ui, bound));
    let hard_limits =
        [Some(limits.cash), limits.lenders, limits.profit_binds.then_some(limits.profit)];
    let can_be_paid =
        hard_limits.into_iter().flatten().all(|limit| limits.declared.rate <= limit.rate);
    if limits.declared.rate <= limits.most.rate {
        (text!("year-rate-is-within", declared, most), true)
    } else if can_be_paid {
        (text!("year-rate-harms-later", declared, most), false)
    } else {
        (text!("year-rate-cannot-be-paid", declared, most), false)
    }
}
