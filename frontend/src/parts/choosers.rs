//! Controls that ask something of the results, and are no part of the project.

use super::inputs::Select;
use crate::state::{Action, View};
use crate::ui::Ui;
use analysis::{Lever, Metric};
use yew::prelude::*;

pub(crate) fn field(class: &'static str, id: &'static str, label: &str, control: Html) -> Html {
    html! { <div {class}><div class="label"><label for={id}>{ label }</label></div>{ control }</div> }
}

pub(crate) fn levers(levers: &[Lever]) -> Vec<(String, String)> {
    levers.iter().map(|lever| (lever.path.clone(), lever.name.clone())).collect()
}

pub(crate) fn metric(
    ui: &Ui,
    id: &'static str,
    chosen: Metric,
    names: Vec<(Metric, String)>,
    set: fn(&mut View, Metric),
) -> Html {
    let key = |metric: Metric| format!("{metric:?}");
    let choices: Vec<_> = names.into_iter().map(|(metric, name)| (key(metric), name)).collect();
    let onchoose = ui.on(move |picked: String| {
        let metric =
            Metric::ALL.iter().copied().find(|&metric| key(metric) == picked).unwrap_or(chosen);
        Action::look(move |view| set(view, metric))
    });
    html! { <Select {id} chosen={key(chosen)} {choices} {onchoose} /> }
}
