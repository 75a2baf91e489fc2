//! One thing going wrong at a time.

use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::{explain, member};
use crate::state::Session;
use crate::ui::Ui;
use analysis::Shock;
use messages::{Amount, text};
use model::Project;
use simulation::{Energy, Outcome, Returns};
use std::rc::Rc;
use yew::prelude::*;

fn under(project: &Project, energy: &Energy, shock: Option<Shock>) -> Option<Outcome> {
    let planned = explain::selected(project, energy)?;
    match shock {
        Some(shock) => Some(
            analysis::shocked(project, project.selected_option(), energy, &planned, shock)?.outcome,
        ),
        None => Some(planned),
    }
}

/// A project that fails has no value over its whole life.
fn gain(returns: &Returns) -> Option<Amount> {
    returns.until_failure.is_none().then_some(returns.npv)
}

/// With this many columns of figures, at most.
pub(super) fn table(ui: &Ui, session: &Session, planned: &Outcome, columns: usize) -> Html {
    let asked = member::asked(ui);
    let is_member = member::chosen_class(ui, planned).is_some();
    let mine: explain::Source<Returns> = Rc::new(move |outcome| {
        if is_member {
            asked(outcome).map(|member| member.returns)
        } else {
            outcome.main_party().map(|party| party.returns.clone())
        }
    });
    let row = |shock: Option<Shock>, label: Cell, outcome: &Outcome| {
        let money = |pick: explain::Source<Amount>| {
            let cell = pick(outcome)
                .filter(|amount| !amount.exact().is_zero())
                .map_or_else(Cell::blank, |amount| Cell::round_money(ui, amount));
            cell.explained(ui, move |project, energy| pick(&under(project, energy, shock)?))
        };
        let own = mine.clone();
        let cells = [
            money(Rc::new(move |outcome| {
                let returns = own(outcome)?;
                if is_member { Some(returns.got_back()) } else { gain(&returns) }
            })),
            mine(outcome).map_or("".into(), |returns| Cell::rate_of_return(ui, &returns)),
            money(Rc::new(|outcome| gain(&outcome.owners.returns))),
            money(Rc::new(|outcome| Some(outcome.missed_payments))),
            money(Rc::new(|outcome| Some(outcome.cash_short()))),
        ];
        Row::new(label, cells.into_iter().take(columns)).class(if shock.is_none() {
            "total"
        } else {
            ""
        })
    };
    let shocks = analysis::every_shock(
        &session.project,
        session.project.selected_option(),
        &session.energy,
        planned,
    );
    let remarks = || shocks.iter().filter_map(|shocked| shocked.remark.as_ref());
    let repeated = remarks().find(|remark| remarks().filter(|other| other == remark).count() > 1);
    let rows = shocks.iter().map(|shocked| {
        let remark = match shocked.remark.as_ref() {
            Some(remark) if Some(remark) == repeated => " †".into(),
            Some(remark) => html! { <span class="help">{ ui.locale.say(remark) }</span> },
            None => Html::default(),
        };
        let name = ui.locale.say(&shocked.name);
        let in_full = shocked
            .remark
            .as_ref()
            .map_or(name.clone(), |remark| format!("{name}. {}", ui.locale.say(remark)));
        let label = Cell::from(in_full).marked_up(|_| html! { <>{ name }{ remark }</> });
        row(Some(shocked.shock), label, &shocked.outcome)
    });
    let first = if is_member {
        text!("screen-i-get-back").into()
    } else {
        text!(
            "risk-screen-gain-npv",
            main_party = planned.main_party().map_or("", |party| &party.name)
        )
    };
    let head = [
        text!("risk-screen-what-if"),
        &first,
        text!("screen-return-irr"),
        text!("screen-plant-earns-owners-npv"),
        text!("risk-screen-members-miss"),
        text!("screen-cash-runs-short"),
    ];
    let as_planned = row(None, text!("risk-screen-as-planned").into(), planned);
    let table = Grid::new(
        head.into_iter().take(columns.saturating_add(1)),
        [as_planned].into_iter().chain(rows),
    )
    .key("shocks")
    .view(text!("risk-screen-named-shocks"));
    html! {
        <>{ table }if let Some(remark) = repeated { <p class="help">{ "† " }{ ui.locale.say(remark) }</p> }</>
    }
}

/// What a member gets back under each, the worst first.
pub(super) fn in_sentences(ui: &Ui, session: &Session, planned: &Outcome) -> Option<Html> {
    let back = |outcome: &Outcome| Some(member::illustration(ui, outcome)?.returns.got_back());
    let option = session.project.selected_option();
    let shocks = analysis::every_shock(&session.project, option, &session.energy, planned);
    let mut told: Vec<_> =
        shocks.iter().filter_map(|shocked| Some((back(&shocked.outcome)?, shocked))).collect();
    told.sort_by_key(|(back, _)| back.exact());
    let money = |amount| ui.locale.round_money(amount);
    Some(html! {
        <>
            <p>{ text!("print-offer-as-planned", back = money(back(planned)?)) }</p>
            <ul class="direct" data-figure="shocks">
                for (back, shocked) in told {
                    <li>
                        { text!("print-offer-shock", shock = ui.locale.say(&shocked.name), back = money(back)) }
                        if let Some(remark) = &shocked.remark { { " " }{ ui.locale.say(remark) } }
                    </li>
                }
            </ul>
        </>
    })
}
pub(super) fn view(ui: &Ui, session: &Session, planned: &Outcome) -> Html {
    html! {
        <>
            <h2>{ text!("risk-screen-if-one-thing-goes") }</h2>
            { table(ui, session, planned, usize::MAX) }
            <p class="help">{ text!("risk-screen-money-raised-forecast-but") }</p>
        </>
    }
}
