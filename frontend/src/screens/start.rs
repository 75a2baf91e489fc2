//! Five questions that make a first project.

use crate::browser;
use crate::locale::{self, Locale};
use crate::parts::heading;
use crate::parts::inputs::{Select, typed_text, with_unit};
use project_core::{
    Answers, Buyer, Message, Place, Project, StructureKind, Technology, places, read_amount,
};
use rust_decimal::prelude::ToPrimitive;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub onstart: Callback<Project>,
}

/// A guess from the browser's language, such as en-GB.
fn likely_place() -> Place {
    let language = gloo::utils::window().navigator().language().unwrap_or_default().to_lowercase();
    let country = match language.rsplit('-').next().unwrap_or_default() {
        "gb" => "uk",
        "en" => "us",
        country => country,
    };
    let find = |key: &str| places().into_iter().find(|place| place.key == key);
    find(country).or(find("other")).unwrap_or(places()[0])
}

fn project(mut answers: Answers, size: &str) -> Result<Project, Message> {
    answers.size_kw = read_amount(size, locale::decimal_mark())?.to_f64().unwrap_or_default();
    Project::start(answers)
}

/// One radio button for each value, with its label and explanation.
fn radios<T: Copy + PartialEq + 'static>(
    answers: &UseStateHandle<Answers>,
    question: &'static str,
    part: fn(&mut Answers) -> &mut T,
    choices: impl IntoIterator<Item = (T, &'static str, &'static str)>,
) -> Html {
    let choices = choices.into_iter().map(|(value, label, about)| {
        let (handle, mut changed) = (answers.clone(), **answers);
        let checked = std::mem::replace(part(&mut changed), value) == value;
        html! {
            <label class="pick">
                <input type="radio" name={question} {checked} onchange={move |_| handle.set(changed)} />
                <span><strong>{ label }</strong>if !about.is_empty() { <span class="help">{ about }</span> }</span>
            </label>
        }
    });
    html! { <fieldset><legend>{ question }</legend><div class="picks">{ for choices }</div></fieldset> }
}

#[component]
pub(super) fn Start(props: &Props) -> Html {
    let answers = use_state(|| Answers::new(likely_place(), browser::today()));
    let size = use_state(|| locale::editable(answers.size_kw));
    let fault = use_state(|| None::<Message>);
    let onsubmit = {
        let (answers, size, fault, onstart) =
            (answers.clone(), size.clone(), fault.clone(), props.onstart.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            match project(*answers, &size) {
                Ok(project) => onstart.emit(project),
                Err(message) => {
                    fault.set(Some(message));
                    browser::focus("size");
                }
            }
        }
    };
    let choose_place = {
        let answers = answers.clone();
        move |key: String| {
            let mut changed = *answers;
            changed.place =
                places().into_iter().find(|place| place.key == key).unwrap_or(changed.place);
            answers.set(changed);
        }
    };
    let place_label = |place: &Place| {
        if place.has_weather {
            format!("Near {} (with hourly weather)", place.name)
        } else {
            place.name.into()
        }
    };
    let choices: Vec<_> =
        places().iter().map(|place| (place.key.into(), place_label(place))).collect();
    let size_input = html! {
        <input id="size" type="text" inputmode="decimal" autocomplete="off" value={(*size).clone()} aria-invalid={fault.is_some().to_string()}
            oninput={let size = size.clone(); move |event| size.set(typed_text(event))} />
    };
    let main_four = StructureKind::ALL
        .iter()
        .take(4)
        .map(|&kind| (kind, kind.template().name.as_str(), kind.template().about.as_str()));
    html! {
        <main class="start">
            { heading("Start my project") }
            <p class="lead">{ "Five answers give a first result. You can change everything afterwards." }</p>
            <form {onsubmit}>
                <div class="ask">
                    <label for="place">{ "Where is it?" }</label>
                    <Select id="place" chosen={answers.place.key} {choices} onchoose={choose_place} />
                    <p class="help">{ "This sets the currency, typical prices and tax rules. You can add your own weather file later." }</p>
                </div>
                { radios(&answers, "Sun or wind?", |answers| &mut answers.technology, [
                    (Technology::Solar, "Solar panels", ""),
                    (Technology::Wind, "Wind turbines", ""),
                    (Technology::Both, "Both", ""),
                ]) }
                <div class="ask">
                    <label for="size">{ "How big?" }</label>
                    { with_unit("", size_input, "kW") }
                    if let Some(message) = &*fault { <p class="notice error" role="alert">{ Locale::new(("USD", 2)).say(message) }</p> }
                    <p class="help">{ "A village hall's roof takes about 20 kW and a school's 250 kW. One large turbine is 2,500 kW; wind is rounded to whole turbines." }</p>
                </div>
                { radios(&answers, "Who buys the power?", |answers| &mut answers.buyer, [
                    (Buyer::Host, "A building on the site", "It buys most, and the grid the rest."),
                    (Buyer::Grid, "The grid", "All of it, under a contract or tariff."),
                    (Buyer::OwnUse, "We use it ourselves", "It lowers our own bills."),
                ]) }
                { radios(&answers, "Who will own it?", |answers| &mut answers.structure, main_four) }
                <button type="submit" class="primary">{ "Show my results" }</button>
            </form>
        </main>
    }
}
