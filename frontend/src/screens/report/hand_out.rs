//! A page or a link with this project inside.

use crate::browser;
use crate::locale::Locale;
use crate::parts::inputs::{is_checked, with_unit};
use messages::Amount;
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
                    "Saved. Send the file, or put it on your own website."
                } else {
                    "The page could not be made. Connect to the internet once, and try again."
                };
                said.set(Said { words, ..Said::default() });
            });
        })
    };
    let copy_link = |opens: &'static str| {
        let copy = copy.clone();
        let said = said.clone();
        move |_| {
            let link = export::to_link(&copy.0)
                .map(|packed| browser::address_with(&format!("{opens}={packed}")));
            let said = said.clone();
            spawn_local(async move {
                let Some(link) = link else {
                    let words = "This project is too large for a link, because of its hourly data or its register. Send a file instead.";
                    return said.set(Said { words, offers_file: true, ..Said::default() });
                };
                let words = match (browser::copy(&link).await, link.starts_with("file:")) {
                    (false, _) => "Copy the link from this box.",
                    (true, true) => {
                        "Copied. It points to a file on this device, so for anyone else use “Save as a page”."
                    }
                    (true, false) => {
                        "Copied. The project is inside the link, and is not stored on any server."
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
        html! { <label class="switch"><input type="checkbox" {checked} onchange={move |event| state.set(is_checked(event))} /><span>{ label }</span></label> }
    };
    let locale = Locale::new(props.project.currency());
    let money = |back: Option<(bool, Amount)>| {
        back.map_or("nothing".into(), |(_, amount)| locale.round_money(amount))
    };
    let whose = match props.back {
        Some((true, _)) => format!("{} returns", locale.rough_money(SAMPLE.into())),
        _ => "the main party gets back".into(),
    };
    html! {
        <section class="card">
            <h2>{ "Hand it out" }</h2>
            <p class="help">{ "A page opens offline on a " }<a href="#offer">{ "simple view" }</a>{ " for someone who may join. Readers can see every option and assumption." }</p>
            <div class="switches">
                if props.project.member_names().len() > 0 { { switch("Include members' names and holdings", &with_members) } }
                if export::without_meter_data(&props.project) != *props.project { { switch("Include meter readings", &with_meters) } }
            </div>
            if money(copy.1) != money(props.back) {
                <p class="notice warning">{ format!("Without those details, {whose} {} in the copy, and {} here.", money(copy.1), money(props.back)) }</p>
            }
            <div class="actions">
                <button type="button" onclick={save_page}>{ "Save as a page" }</button>
                <button type="button" onclick={copy_link("project")}>{ "Copy link" }</button>
                <button type="button" class="link" onclick={copy_link("offer")}>{ "Copy a link to the simple view" }</button>
            </div>
            <p class="read" role="status">{ said.words }if said.offers_file { { " " }<button type="button" class="link" onclick={save_file}>{ "Save it as a file" }</button> }</p>
            if !said.link.is_empty() { { with_unit("", html! { <input aria-label="The link" readonly=true value={said.link.clone()} /> }, "") } }
        </section>
    }
}
