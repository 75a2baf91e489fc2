//! Prints a document without leaving the year's end.

use super::Year;
use crate::screens::report::{certificate, meeting, statement};
use crate::state::{Action, Printed};
use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

pub(super) fn button(year: &Year, label: &str, printed: Printed) -> Html {
    let onclick = year.ui.click(Action::look(move |view| {
        let asked = view.printing.as_ref().map_or(0, |(_, asked)| asked.wrapping_add(1));
        view.printing = Some((printed.clone(), asked));
    }));
    html! { <button type="button" disabled={year.is_stale()} {onclick}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
struct Props {
    asked: u32,
    ondone: Callback<()>,
    children: Html,
}

#[component]
fn OnPaper(props: &Props) -> Html {
    let ondone = props.ondone.clone();
    use_effect_with(props.asked, move |_| {
        let listener = EventListener::once(&window(), "afterprint", move |_| ondone.emit(()));
        crate::browser::after_painting(|| _ = window().print());
        move || drop(listener)
    });
    html! { <div class="paper-only">{ props.children.clone() }</div> }
}

pub(super) fn view(year: &Year) -> Html {
    let Year { ui, session, outcome, .. } = *year;
    let Some((printed, asked)) = &ui.state.view.printing else { return Html::default() };
    let pages = match printed {
        Printed::Meeting => meeting::view(ui, session, outcome).unwrap_or_default(),
        Printed::Statements(members) => {
            statement::of_the_year(ui, session, outcome, members.clone())
        }
        Printed::Certificates(members) => {
            certificate::pages(ui, session, outcome, members.iter().copied()).unwrap_or_default()
        }
    };
    let ondone = ui.on(|()| Action::look(|view| view.printing = None));
    html! { <OnPaper asked={*asked} {ondone}>{ pages }</OnPaper> }
}
