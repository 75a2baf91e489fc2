//! Finding a place by typing a town or coordinates.

use super::inputs::{typed_text, with_unit};
use crate::{browser, locale};
use import::Atlas;
use messages::text;
use model::Place;
use std::cell::OnceCell;
use std::rc::Rc;
use yew::prelude::*;

thread_local!(static ATLAS: OnceCell<Rc<Atlas>> = const { OnceCell::new() });

/// Unpacked once, the first time that anyone looks for a town.
pub(crate) async fn atlas() -> Option<Rc<Atlas>> {
    if let Some(atlas) = ATLAS.with(|kept| kept.get().cloned()) {
        return Some(atlas);
    }
    let bytes = browser::asset("atlas.bin").await?;
    ATLAS.with(|kept| {
        kept.get().cloned().or_else(|| {
            Atlas::read(&bytes).map(|atlas| kept.get_or_init(|| Rc::new(atlas)).clone())
        })
    })
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub id: AttrValue,
    /// The name of the place that is chosen now.
    pub chosen: AttrValue,
    pub onchoose: Callback<Place>,
    #[prop_or_default]
    pub ontype: Callback<String>,
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
}

pub(crate) fn coordinates((latitude, longitude): (f64, f64)) -> String {
    let angle = |degrees: f64, sides: [&str; 2]| {
        format!(
            "{}°{}",
            locale::editable((degrees.abs() * 100.0).round() / 100.0),
            sides[usize::from(degrees < 0.0)]
        )
    };
    format!(
        "{} {}",
        angle(latitude, [text!("place-n"), text!("place-s")]),
        angle(longitude, [text!("place-e"), text!("place-w")])
    )
}

#[component]
pub(crate) fn PlaceSearch(props: &Props) -> Html {
    let typed = use_state(|| None::<String>);
    let loaded = use_state(|| None::<Option<Rc<Atlas>>>);
    let load = {
        let loaded = loaded.clone();
        move || {
            let loaded = loaded.clone();
            if !matches!(*loaded, Some(Some(_))) {
                wasm_bindgen_futures::spawn_local(async move { loaded.set(Some(atlas().await)) });
            }
        }
    };
    let wanted = typed.as_deref().map(str::trim).filter(|text| text.chars().count() >= 2);
    let found = wanted
        .zip(loaded.as_ref().and_then(Option::as_ref))
        .map(|(text, atlas)| atlas.search(text))
        .unwrap_or_default();
    let choose = {
        let typed = typed.clone();
        let onchoose = props.onchoose.clone();
        let id = props.id.clone();
        Callback::from(move |place: Place| {
            typed.set(None);
            onchoose.emit(place);
            browser::focus_quietly(&id);
        })
    };
    let oninput = {
        let typed = typed.clone();
        let ontype = props.ontype.clone();
        let load = load.clone();
        move |event| {
            let text = typed_text(event);
            ontype.emit(text.clone());
            typed.set(Some(text));
            load();
        }
    };
    let onkeydown = {
        let first = found.first().cloned();
        let choose = choose.clone();
        move |event: KeyboardEvent| {
            if let Some(place) = first.clone().filter(|_| event.key() == "Enter") {
                event.prevent_default();
                choose.emit(place);
            }
        }
    };
    let status = match (wanted, &*loaded) {
        (Some(_), None) => text!("place-looking"),
        (Some(_), Some(None)) => {
            text!("place-list-towns-could-not")
        }
        (Some(_), _) if found.is_empty() => {
            text!("place-no-such-town-found")
        }
        _ => "",
    };
    let input = html! {
        <input
            id={&props.id}
            type="text"
            autocomplete="off"
            spellcheck="false"
            placeholder={text!("place-town-latitude-longitude")}
            aria-describedby={&props.described_by}
            value={(*typed).clone().unwrap_or_else(|| props.chosen.to_string())}
            {oninput}
            {onkeydown}
            onfocus={move |_| load()}
        />
    };
    html! {
        <div class="place">
            { with_unit("", input, "") }
            <p class="help" role="status">{ status }</p>
            if !found.is_empty() {
                <ul aria-label={text!("place-matching-places")}>
                    for place in found {
                        <li>
                            <button
                                type="button"
                                onclick={choose.reform({ let place = place.clone(); move |_| place.clone() })}
                            >
                                { &place.name }
                                { " " }
                                <span class="help">{ place.position().map(coordinates) }</span>
                            </button>
                        </li>
                    }
                </ul>
            }
        </div>
    }
}
