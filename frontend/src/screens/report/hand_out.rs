//! A page or a link with this project inside.

use crate::browser;
use crate::locale::Locale;
use crate::parts::inputs::{is_checked, with_unit};
use crate::rich::rich;
use messages::{Amount, text};
use model::Project;
use simulation::Outcome;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const SAMPLE: u16 = 1000;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub project: Rc<Project>,
    /// The [`total_back`] of the whole project.
    pub back: Option<(bool, Amount)>,
}

/// What a sample amount returns to a member, or else to the main party; with whether it is the former.
pub(super) fn total_back(outcome: &Outcome) -> Option<(bool, Amount)> {
    let member = (0..outcome.classes.len())
        .find_map(|class| outcome.if_i_put_in(class, SAMPLE.into(), None));
    member
        .map(|member| (true, member.returns.got_back()))
        .or(outcome.main_party().map(|party| (false, party.returns.got_back())))
}

#[derive(Clone, Default, PartialEq)]
struct Said {
    words: &'static str,
    link: String,
    offers_file: bool,
}

#[component]
pub(super) fn HandOut(props: &Props) -> Html {
    let with_members = use_state(|| false);
    let with_meters = use_state(|| false);
    let said = use_state_eq(Said::default);
    let wanted = (props.project.clone(), *with_members, *with_meters);
    let copy = use_memo(wanted.clone(), |(project, with_members, with_meters)| {
        let project = if *with_meters {
            Project::clone(project)
        } else {
            export::without_meter_data(project)
        };
        let project = if *with_members { project } else { export::without_members(&project) };
        let back = simulation::evaluate(
            &project,
            project.selected_option(),
            &simulation::energy(&project),
        )
        .ok()
        .as_ref()
        .and_then(total_back);
        (project, back)
    });
    use_effect_with(wanted, {
        let said = said.clone();
        move |_| said.set(Said::default())
    });
    let save_page = {
        let copy = copy.clone();
        let said = said.clone();
        Callback::from(move |_| {
            let copy = copy.clone();
            let said = said.clone();
            spawn_local(async move {
                let words = if browser::save_page(copy.0.name(), &export::to_packed(&copy.0)).await
                {
                    text!("print-hand-out-saved-send-file-put")
                } else {
                    text!("print-hand-out-page-could-not-made")
                };
                said.set(Said { words, ..Said::default() });
            });
        })
    };
    let copy_link = |opens: &'static str| {
        let copy = copy.clone();
        let said = said.clone();
        move |_| {
            let link = export::to_link(&super::prospectus::without_pictures(&copy.0))
                .map(|packed| browser::address_with(&format!("{opens}={packed}")));
            let said = said.clone();
            spawn_local(async move {
                let Some(link) = link else {
                    let words = text!("print-hand-out-project-too-large-link");
                    return said.set(Said { words, offers_file: true, ..Said::default() });
                };
                let words = match (browser::copy(&link).await, link.starts_with("file:")) {
                    (false, _) => text!("print-hand-out-copy-link-from-box"),
                    (true, true) => {
                        text!("print-hand-out-copied-points-file-device")
                    }
                    (true, false) => {
                        text!("print-hand-out-copied-project-inside-link")
                    }
                };
                said.set(Said { words, link, offers_file: false });
            });
        }
    };
    let save_file = {
        let copy = copy.clone();
        move |_| browser::download(copy.0.name(), "json", copy.0.to_json().as_bytes())
    };
    let switch = |label: &str, state: &UseStateHandle<bool>| {
        let checked = **state;
        let state = state.clone();
        html! {
            <label class="switch">
                <input type="checkbox" {checked} onchange={move |event| state.set(is_checked(event))} />
                <span>{ label }</span>
            </label>
        }
    };
    let locale = Locale::of(&props.project);
    let money = |back: Option<(bool, Amount)>| {
        back.map_or(text!("print-hand-out-nothing").into(), |(_, amount)| {
            locale.round_money(amount)
        })
    };
    let [in_copy, here] = [money(copy.1), money(props.back)];
    let difference = match props.back {
        Some((true, _)) => text!(
            "print-hand-out-without-those-details-returns",
            amount = locale.rough_money(SAMPLE.into()),
            in_copy,
            here
        ),
        _ => text!("print-hand-out-without-those-details-main", in_copy, here),
    };
    let link = html! { <a href="#offer">{ text!("print-hand-out-simple-view") }</a> };
    html! {
        <section class="card">
            <h2>{ text!("print-hand-out-hand-it-out") }</h2>
            <p class="help">{ rich!("print-hand-out-page-opens-offline-someone", link) }</p>
            <div class="switches">
                if props.project.member_names().len() > 0 {
                    { switch(text!("print-hand-out-include-members-names-holdings"), &with_members) }
                }
                if export::without_meter_data(&props.project) != *props.project {
                    { switch(text!("print-hand-out-include-meter-readings"), &with_meters) }
                }
            </div>
            if in_copy != here { <p class="notice warning">{ difference }</p> }
            <div class="actions">
                <button type="button" onclick={save_page}>{ text!("print-hand-out-save-page") }</button>
                <button type="button" onclick={copy_link("project")}>
                    { text!("print-hand-out-copy-link") }
                </button>
                <button type="button" class="link" onclick={copy_link("offer")}>
                    { text!("print-hand-out-copy-link-simple-view") }
                </button>
            </div>
            <p class="read" role="status">
                { said.words }
                if said.offers_file {
                    { " " }
                    <button type="button" class="link" onclick={save_file}>
                        { text!("print-hand-out-save-file") }
                    </button>
                }
            </p>
            if !said.link.is_empty() {
                { with_unit(
                    "",
                    html! {
                        <input
                            aria-label={text!("print-hand-out-the-link")}
                            readonly=true
                            value={said.link.clone()}
                        />
                    },
                    "",
                ) }
            }
        </section>
    }
}
