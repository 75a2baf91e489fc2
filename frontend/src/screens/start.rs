//! Five questions that make a first project.

use crate::browser;
use crate::locale::{self, Locale};
use crate::parts::heading;
use crate::parts::inputs::{Select, typed_text, with_unit};
use crate::parts::place::{self, PlaceSearch};
use messages::{Message, read_amount, text};
use model::rules::Country;
use model::{Answers, Buyer, Place, Project, Technology};
use rust_decimal::prelude::ToPrimitive;
use yew::prelude::*;

const TOWN_OWNED: &str = "municipal";
#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub already_exists: bool,

    pub is_town: bool,
    pub onstart: Callback<Project>,
}

/// A guess from the browser's language, such as en-GB.
fn likely_country() -> Place {
    let language = browser::language().to_lowercase();
    let region = language.rsplit('-').next().unwrap_or_default();
    let country =
        if region == "en" { Country::UNITED_STATES } else { Country::of_iso_code(region) };
    Place::of_country(country)
}

/// A town that was typed but not picked from the list is taken as its best match.
async fn project(
    mut answers: Answers,
    town: String,
    size: String,
) -> Result<Project, (&'static str, String)> {
    if !town.trim().is_empty() {
        let found = place::atlas().await.and_then(|atlas| atlas.best_match(&town));
        answers.place =
            found.ok_or(("place", text!("start-screen-type-nearest-town-choose").to_owned()))?;
    }
    let at_size = |message: Message| ("size", Locale::WITHOUT_A_PROJECT.say(&message));
    answers.size_kw =
        read_amount(&size, locale::decimal_mark()).map_err(at_size)?.to_f64().unwrap_or_default();
    Project::start(answers).map_err(at_size)
}

/// One radio button for each value, with its label and explanation.
fn radios<T: Copy + PartialEq + 'static>(
    answers: &UseStateHandle<Answers>,
    question: &'static str,
    part: fn(&mut Answers) -> &mut T,
    choices: impl IntoIterator<Item = (T, &'static str, &'static str)>,
) -> Html {
    let choices = choices.into_iter().map(|(value, label, about)| {
        let handle = answers.clone();
        let mut changed = (**answers).clone();
        let checked = std::mem::replace(part(&mut changed), value) == value;
        html! {
            <label class="pick">
                <input
                    type="radio"
                    name={question}
                    {checked}
                    onchange={move |_| handle.set(changed.clone())}
                />
                <span>
                    <strong>{ label }</strong>
                    if !about.is_empty() { <span class="help">{ about }</span> }
                </span>
            </label>
        }
    });
    html! {
        <fieldset><legend>{ question }</legend><div class="picks">{ for choices }</div></fieldset>
    }
}

#[component]
pub(super) fn Start(props: &Props) -> Html {
    let answers = use_state(|| {
        let today = browser::today();
        let start =
            if props.already_exists { today.first_of_year() } else { Answers::usual_start(today) };
        let mut answers = Answers::new(likely_country(), start);
        answers.already_exists = props.already_exists;
        let by_the_town = answers.ownerships().find(|template| template.key == TOWN_OWNED);
        if let Some(ownership) = by_the_town.filter(|_| props.is_town) {
            (answers.buyer, answers.ownership) = (Buyer::OwnUse, ownership);
        }
        answers
    });
    let typed_size = use_state(|| None::<String>);
    let usual_kw = Answers::usual_size_kw(answers.technology);
    let size = (*typed_size).clone().unwrap_or_else(|| locale::editable(usual_kw));
    let town = use_state(String::new);
    let fault = use_state(|| None::<(&'static str, String)>);
    let onsubmit = {
        let answers = answers.clone();
        let town = town.clone();
        let size = size.clone();
        let fault = fault.clone();
        let onstart = props.onstart.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            let started = project((*answers).clone(), (*town).clone(), size.clone());
            let fault = fault.clone();
            let onstart = onstart.clone();
            wasm_bindgen_futures::spawn_local(async move {
                match started.await {
                    Ok(project) => onstart.emit(project),
                    Err((input, why)) => {
                        fault.set(Some((input, why)));
                        browser::focus(input);
                    }
                }
            });
        }
    };
    let choose_place = {
        let answers = answers.clone();
        let town = town.clone();
        let fault = fault.clone();
        Callback::from(move |place| {
            let mut changed = (*answers).clone();
            changed.place = place;
            answers.set(changed);
            town.set(String::new());
            fault.set(None);
        })
    };
    let ontype = {
        let town = town.clone();
        let choose_place = choose_place.clone();
        let has_town = answers.place.position().is_some();
        move |text: String| {
            if has_town {
                choose_place.emit(likely_country());
            }
            town.set(text);
        }
    };
    let choose_country = choose_place.reform(|key: String| {
        Place::countries()
            .into_iter()
            .find(|place| place.country.key() == key)
            .unwrap_or_else(likely_country)
    });
    let choices: Vec<_> = Place::countries()
        .into_iter()
        .map(|place| (place.country.key().to_owned(), place.name))
        .collect();
    let chosen = answers.place.position().map(|_| answers.place.name.clone());
    let fault_at = |input: &str| {
        let why = fault.as_ref().filter(|(at, _)| *at == input);
        why.map(|(_, why)| html! { <p class="notice error" role="alert">{ why }</p> })
    };
    let size_input = html! {
        <input
            id="size"
            type="text"
            inputmode="decimal"
            autocomplete="off"
            value={size.clone()}
            aria-invalid={fault_at("size").is_some().to_string()}
            oninput={move |event| typed_size.set(Some(typed_text(event)))}
        />
    };
    let who_owns = if props.already_exists {
        text!("start-screen-who-owns-it")
    } else {
        text!("start-screen-who-will-own")
    };
    let ownerships = answers
        .ownerships()
        .map(|template| (template, template.name_in(answers.place.rule_pack()), template.about()));
    html! {
        <main class="start">
            if props.already_exists {
                { heading(text!("page-we-already-exist")) }
                <p class="lead">{ text!("start-screen-about-your-first-site") }</p>
            } else {
                { heading(text!("screen-start-my-project")) }
                <p class="lead">{ text!("start-screen-five-answers-give-first") }</p>
            }
            <form {onsubmit}>
                <div class="ask">
                    <label for="place">{ text!("start-screen-where-is-it") }</label>
                    <PlaceSearch
                        id="place"
                        chosen={chosen.clone().unwrap_or_default()}
                        onchoose={choose_place}
                        {ontype}
                    />
                    { fault_at("place") }
                    if chosen.is_none() && town.trim().is_empty() {
                        <p class="country">
                            <label for="country">{ text!("start-screen-no-town-yet-go") }</label>
                            <Select
                                id="country"
                                chosen={answers.place.country.key()}
                                {choices}
                                onchoose={choose_country}
                            />
                        </p>
                    }
                    <p
                        class="help"
                    >
                        { text!("start-screen-sets-sunshine-currency-typical") }
                    </p>
                    { super::rules::age(Locale::WITHOUT_A_PROJECT, answers.place.rule_pack()) }
                </div>
                { radios(&answers, text!("start-screen-sun-or-wind"), |answers| &mut answers.technology, [
                    (Technology::Solar, text!("start-screen-solar-panels"), ""),
                    (Technology::Wind, text!("start-screen-wind-turbines"), ""),
                    (Technology::Both, text!("start-screen-both"), ""),
                ]) }
                <div class="ask">
                    <label for="size">{ text!("start-screen-how-big") }</label>
                    { with_unit("", size_input, "kW") }
                    { fault_at("size") }
                    <p class="help">{ text!("start-screen-village-halls-roof-takes") }</p>
                </div>
                { radios(&answers, text!("start-screen-who-buys-power"), |answers| &mut answers.buyer, [
                    (Buyer::Host, text!("start-screen-building-site"), text!("start-screen-buys-most-grid-rest")),
                    (Buyer::Grid, text!("start-screen-the-grid"), text!("start-screen-all-under-contract-tariff")),
                    (Buyer::OwnUse, text!("start-screen-we-use-ourselves"), text!("start-screen-lowers-our-own-bills")),
                ]) }
                { radios(&answers, who_owns, |answers| &mut answers.ownership, ownerships) }
                if props.already_exists {
                    <button type="submit" class="primary">
                        { text!("start-screen-next-balance-sheet") }
                    </button>
                } else {
                    <p class="help">{ text!("start-screen-not-sure-pick-any") }</p>
                    <button type="submit" class="primary">
                        { text!("start-screen-show-my-results") }
                    </button>
                }
            </form>
        </main>
    }
}
