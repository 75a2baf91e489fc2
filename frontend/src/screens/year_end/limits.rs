//! What we can pay: each limit beside the rate that the board declares, and the paper for the general meeting.

use super::{Year, printing};
use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::year::most_allowed;
use crate::state::Printed;
use crate::ui::Ui;
use messages::{Figure, text};
use simulation::{Bound, PayoutLimits};
use yew::prelude::*;

fn table(ui: &Ui, limits: &PayoutLimits) -> Html {
    let row = |label: &str, bound: Bound| {
        Row::new(
            label,
            [Cell::of(ui, Figure::Percent(bound.rate)), Cell::round_money(ui, bound.amount)],
        )
    };
    let profit = if limits.profit_binds {
        row(text!("year-limit-profit"), limits.profit)
    } else {
        row(text!("year-limit-profit-not-binding"), limits.profit).class("memo")
    };
    let coming = text!("year-limit-coming-years");
    let bear_all = || Row::new(coming, [Cell::from(text!("year-no-lower")), Cell::blank()]);
    let rows = [profit, row(text!("year-limit-cash"), limits.cash)]
        .into_iter()
        .chain(limits.lenders.map(|bound| row(text!("year-limit-lenders"), bound)))
        .chain([
            limits.coming_years.map_or_else(bear_all, |bound| row(coming, bound)),
            row(text!("year-limit-most"), limits.most).class("total"),
            row(text!("year-limit-declared"), limits.declared).class("total"),
        ]);
    let head = [text!("year-limit"), text!("year-rate"), text!("labels-interest")];
    Grid::new(head, rows)
        .key("limits")
        .class("figures narrow brief")
        .view(text!("year-what-we-can-pay"))
}

pub(super) fn view(year: &Year) -> Html {
    let Year { ui, session, .. } = *year;
    let review = session.year_end(year.number);
    let limits = review.as_ref().and_then(|review| review.limits.as_ref());
    let has_shares = !year.outcome.accounts.run.participants.shareholders.is_empty();
    html! {
        <>
            if has_shares {
                <fieldset
                    class="plain"
                    disabled={year.is_closed()}
                    aria-label={text!("year-what-we-can-pay")}
                >
                    { year.form().grid(session.form().find(&year.path("declared_rate"))) }
                </fieldset>
            } else {
                <p>{ text!("year-paid-by-terms") }</p>
            }
            if let Some((limits, (verdict, is_within))) = limits.map(|limits| (limits, most_allowed(ui, limits))) {
                <div class="result">
                    <p
                        class={if is_within { "sentence" } else { "notice warning" }}
                        data-figure="most-rate"
                    >
                        { verdict }
                    </p>
                    { table(ui, limits) }
                </div>
            }
            <div
                class="actions"
            >
                { printing::button(year, text!("year-print-meeting"), Printed::Meeting) }
            </div>
        </>
    }
}
