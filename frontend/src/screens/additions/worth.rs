//! The project with and without one part.

use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::waiting;
use crate::state::Session;
use crate::ui::Ui;
use crate::work::{Answer, Job};
use analysis::{Addition, CaseSummary};
use messages::{Figure, text};
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session, addition: Addition, job: &Job) -> Html {
    html! {
        <div class="answer">
            <h3>{ text!("additions-screen-worth") }</h3>
            { waiting::view(
                ui,
                session,
                job,
                |found| html! { if let Answer::Worth(sides) = found { { told(ui, addition, sides) } } },
            ) }
        </div>
    }
}

fn told(ui: &Ui, addition: Addition, sides: &[CaseSummary; 2]) -> Html {
    let (key, it, headings) = match addition {
        Addition::Renewables => (
            "off-grid",
            text!("additions-screen-rest-plant"),
            [
                text!("additions-screen-the-generator-alone"),
                text!("additions-screen-with-the-plant"),
            ],
        ),
        Addition::Battery => (
            "battery",
            text!("additions-screen-the-battery"),
            [text!("additions-screen-without-it"), text!("screen-with-it")],
        ),
        Addition::Heat => (
            "heat",
            text!("additions-screen-heat"),
            [text!("additions-screen-without-it"), text!("screen-with-it")],
        ),
        _ => (
            "demand",
            text!("additions-screen-demand-management"),
            [text!("additions-screen-without-it"), text!("screen-with-it")],
        ),
    };
    let money = |amount: f64| Cell::rough_money(ui, amount);
    let row = |label: &str, cell: &dyn Fn(&CaseSummary) -> Option<Cell>| {
        let cells = sides.each_ref().map(cell);
        cells
            .iter()
            .any(Option::is_some)
            .then(|| Row::new(label, cells.map(|cell| cell.unwrap_or_else(Cell::blank))))
    };
    let rows = [
        row(text!("screen-i-get-back"), &|side| side.member_back.map(money)),
        row(text!("screen-my-return-year-irr"), &|side| side.member_irr.map(Cell::percent)),
        row(text!("screen-plant-earns-owners-npv"), &|side| Some(money(side.owners_npv))),
        row(text!("screen-value-stays-local"), &|side| Some(money(side.local_value))),
        row(text!("screen-cost-to-build"), &|side| Some(money(side.capital_cost))),
        row(text!("additions-screen-cost-per-kwh-lcoe"), &|side| {
            Some(Cell::of(ui, Figure::Price(side.cost_per_kwh?)))
                .filter(|_| addition == Addition::Renewables)
        }),
        row(text!("screen-co2-avoided-tonnes"), &|side| Some(Cell::rough(side.co2_tonnes.round()))),
    ];
    let gain = sides[1].owners_npv - sides[0].owners_npv;
    let amount = ui.locale.rough_money(gain.abs());
    let verdict = if gain < 0.0 {
        text!("additions-screen-owners-worse-off-todays", addition = it, amount)
    } else {
        text!("additions-screen-owners-better-off-todays", addition = it, amount)
    };
    let head = [text!("additions-screen-over-plants-life")].into_iter().chain(headings);
    let table = Grid::new(head, rows.into_iter().flatten())
        .key(&format!("{key}-worth"))
        .class("figures brief");
    html! {
        <>
            <p>{ verdict }</p>
            { table.view(&text!("additions-screen-with-and-without", addition =it)) }
            if addition == Addition::Heat && sides[1].member_back.is_some() {
                <p class="help">{ text!("additions-screen-if-homes-members-own") }</p>
            }
        </>
    }
}
