//! The project with and without one part.

use crate::app::Ui;
use crate::locale;
use crate::parts::{tables, waiting};
use crate::state::Session;
use crate::work::{Answer, Job};
use analysis::{Addition, CaseSummary};
use messages::Figure;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session, addition: Addition, job: &Job) -> Html {
    html! {
        <div class="answer">
            <h3>{ "Is it worth it?" }</h3>
            { waiting::view(ui, session, job, |found| html! { if let Answer::Worth(sides) = found { { told(ui, addition, sides) } } }) }
        </div>
    }
}

fn told(ui: &Ui, addition: Addition, sides: &[CaseSummary; 2]) -> Html {
    let (key, it, headings) = match addition {
        Addition::Renewables => {
            ("off-grid", "the rest of the plant", ["The generator alone", "With the plant"])
        }
        Addition::Battery => ("battery", "the battery", ["Without it", "With it"]),
        Addition::Heat => ("heat", "heat", ["Without it", "With it"]),
        _ => ("demand", "demand management", ["Without it", "With it"]),
    };
    let money = |amount: f64| ui.locale.rough_money(amount);
    let row = |label: &str, cell: &dyn Fn(&CaseSummary) -> Option<String>| {
        let cells = sides.each_ref().map(cell);
        cells
            .iter()
            .any(Option::is_some)
            .then(|| tables::row("", label, cells.map(|cell| cell.unwrap_or("–".into()))))
    };
    let rows = [
        row("I get back", &|side| side.member_back.map(money)),
        row("My return a year (IRR)", &|side| side.member_irr.map(locale::percent)),
        row("The plant earns its owners (NPV)", &|side| Some(money(side.owners_npv))),
        row("Value that stays local", &|side| Some(money(side.local_value))),
        row("Cost to build", &|side| Some(money(side.capital_cost))),
        row("Cost per kWh (LCOE)", &|side| {
            Some(ui.locale.figure(&Figure::Price(side.cost_per_kwh?)))
                .filter(|_| addition == Addition::Renewables)
        }),
        row("CO₂ avoided, in tonnes", &|side| Some(locale::rough(side.co2_tonnes.round()))),
    ];
    let gain = sides[1].owners_npv - sides[0].owners_npv;
    let table = html! {
        <table class="figures brief" data-table={format!("{key}-worth")}>
            { tables::head(["Over the plant's life"].into_iter().chain(headings)) }<tbody>{ for rows.into_iter().flatten() }</tbody>
        </table>
    };
    html! {
        <>
            <p>{ format!("With {it}, the owners are {} {} off in today's value.", money(gain.abs()), if gain < 0.0 { "worse" } else { "better" }) }</p>
            { tables::scroller(&format!("With and without {it}"), table) }
            if addition == Addition::Heat && sides[1].member_back.is_some() {
                <p class="help">{ "If the homes are members' own, what I get back includes one home's saving, however little I put in." }</p>
            }
        </>
    }
}
