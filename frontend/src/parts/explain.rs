//! Figures that can be chosen, and the panel that says where they come from.

use crate::browser::EXPLANATION_ID;
use crate::state::{Action, Pick};
use crate::ui::Ui;
use export::{Arithmetic, Explanation};
use messages::{Amount, Figure, text};
use model::Project;
use simulation::{Energy, Outcome};
use std::rc::Rc;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// Finds something again in the selected option's results.
pub(crate) type Source<T> = Rc<dyn Fn(&Outcome) -> Option<T>>;

pub(crate) fn selected(project: &Project, energy: &Energy) -> Option<Outcome> {
    simulation::evaluate(project, project.selected_option(), energy).ok()
}

pub(crate) fn amount_in(figure: &Figure) -> Option<Amount> {
    if let Figure::Money(amount) = figure { Some(*amount) } else { None }
}

impl Ui<'_> {
    /// A table's amount. Its table takes the keyboard to it.
    pub(crate) fn why_cell(
        &self,
        text: String,
        pick: impl Fn(&Project, &Energy) -> Option<Amount> + 'static,
    ) -> Html {
        self.choosable(text, "-1", Rc::new(pick))
    }

    /// The same, from the selected option's results.
    pub(crate) fn why_result(
        &self,
        text: String,
        pick: impl Fn(&Outcome) -> Option<Amount> + 'static,
    ) -> Html {
        self.why_cell(text, move |project, energy| pick(&selected(project, energy)?))
    }

    /// One that stands alone.
    pub(crate) fn why(
        &self,
        text: String,
        pick: impl Fn(&Outcome) -> Option<Amount> + 'static,
    ) -> Html {
        self.choosable(text, "0", Rc::new(move |project, energy| pick(&selected(project, energy)?)))
    }

    fn choosable(&self, text: String, tabindex: &'static str, pick: Pick) -> Html {
        if text.contains(|c: char| ('1'..='9').contains(&c)) {
            html! {
                <button
                    type="button"
                    class="why"
                    {tabindex}
                    aria-haspopup="dialog"
                    onclick={self.click(Action::Explain(pick))}
                >
                    { text }
                </button>
            }
        } else {
            text.into()
        }
    }
}

#[derive(PartialEq, Properties)]
struct DialogProps {
    onclose: Callback<Event>,
    children: Html,
}

/// The browser keeps the keyboard inside it, and gives it back on closing.
#[component]
fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal())
    });
    let onclick = {
        let node = node.clone();
        move |event: MouseEvent| {
            let target: web_sys::Element = event.target_unchecked_into();
            if target.tag_name() == "DIALOG" || target.has_attribute("data-close") {
                node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close);
            }
        }
    };
    html! {
        <dialog ref={node} class="explain" aria-labelledby={EXPLANATION_ID} onclose={&props.onclose} {onclick}>
            <div>{ props.children.clone() }</div>
        </dialog>
    }
}

fn title(ui: &Ui, explanation: &Explanation) -> String {
    match explanation.year {
        Some(year) => {
            text!("explain-year", name = explanation.name, year = ui.locale.year_heading(year))
        }
        None => explanation.name.clone(),
    }
}

fn figure(ui: &Ui, explanation: &Explanation) -> Html {
    let text = match &explanation.figure {
        Figure::Money(amount) => ui.locale.neat_money(*amount),
        Figure::Percent(fraction) => crate::locale::fine_percent(*fraction),
        Figure::Price(price) => ui.locale.figure(&Figure::ExactPrice((price * 1e7).round() / 1e7)),
        other => ui.locale.figure(other),
    };
    html! {
        <>{ text }if !explanation.unit.is_empty() { <span class="unit">{ " " }{ explanation.unit }</span> }</>
    }
}

fn parts(ui: &Ui, whole: &Explanation) -> Html {
    let (caption, signs) = match whole.arithmetic {
        Arithmetic::Sum => (text!("explain-added-up"), ["+", "−"]),
        Arithmetic::Product => (
            if whole.parts().iter().any(|part| part.is_inverse) {
                text!("explain-multiplied-or-divided")
            } else {
                text!("explain-multiplied")
            },
            ["×", "÷"],
        ),
        Arithmetic::Least => (text!("explain-the-least-of"), [""; 2]),
        Arithmetic::Greatest => (text!("explain-the-greatest-of"), [""; 2]),
        Arithmetic::Power => (text!("explain-first-power-second"), [""; 2]),
        Arithmetic::Annuity => (text!("explain-1-1-rate-power"), [""; 2]),
        _ => return Html::default(),
    };
    let row = |(at, part): (usize, Explanation)| {
        let sign = if at > 0 || part.is_inverse { signs[usize::from(part.is_inverse)] } else { "" };
        let name = title(ui, &part);
        let value = figure(ui, &part);
        let name = match (&part.input, part.arithmetic) {
            (Some(path), Arithmetic::Given) => {
                html! { <>{ name }{ " " }{ input_link(ui, path, text!("explain-change")) }</> }
            }
            (None, Arithmetic::Given) if part.rule.is_empty() => name.into(),
            _ => {
                html! {
                    <button type="button" class="link" onclick={ui.click(Action::ExplainPart(part.into()))}>
                        { name }
                    </button>
                }
            }
        };
        html! { <tr><td class="sign">{ sign }</td><td class="name">{ name }</td><td>{ value }</td></tr> }
    };
    html! {
        <table data-table="parts">
            <caption>{ caption }</caption>
            <tbody>{ for whole.parts().into_iter().enumerate().map(row) }</tbody>
        </table>
    }
}

fn input_link(ui: &Ui, path: &str, label: &str) -> Html {
    html! {
        <button type="button" class="tag input" onclick={ui.click(Action::GoTo(path.into()))}>{ label }</button>
    }
}

pub(crate) fn view(ui: &Ui) -> Html {
    let Some((whole, earlier)) = ui.state.trail.split_last() else { return Html::default() };
    html! {
        <Dialog onclose={ui.on(|_| Action::ExplainBack(0))}>
            <div class="title-row">
                if let Some(before) = earlier.last() {
                    <button
                        type="button"
                        class="link back"
                        onclick={ui.click(Action::ExplainBack(earlier.len()))}
                    >
                        { format!("← {}", title(ui, before)) }
                    </button>
                } else {
                    <span class="help">{ text!("explain-where-comes-from") }</span>
                }
                <button type="button" data-close="">{ text!("explain-close") }</button>
            </div>
            <h2 id={EXPLANATION_ID} tabindex="-1">{ title(ui, whole) }</h2>
            <p class="sentence"><strong data-figure="explained">{ figure(ui, whole) }</strong></p>
            <p class="help">
                { &whole.rule }
                if whole.is_negated && whole.value < 0.0 {
                    { " " }
                    { text!("explain-minus-because-goes-out") }
                } else if whole.is_negated {
                    { " " }
                    { text!("explain-parts-count-other-way") }
                }
                if let Some(path) = &whole.input { { " " }{ input_link(ui, path, text!("page-go-input")) } }
            </p>
            { parts(ui, whole) }
        </Dialog>
    }
}
