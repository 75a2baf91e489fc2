//! The society's own part of an offer: where it is entered, and how it is shown.

use crate::browser::{self, Raster};
use crate::parts::form::Form;
use crate::parts::{files, member, notices};
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::{Amount, Figure, text};
use model::file::prospectus::Prospectus;
use model::{Edit, Project};
use simulation::Outcome;
use std::rc::Rc;
use yew::prelude::*;

const LOGO: &str = "prospectus.logo";
const PHOTOGRAPH: &str = "prospectus.photograph";

fn no_picture() -> Edit {
    Edit::put(String::new())
}

/// An address has no room for them.
pub(super) fn without_pictures(project: &Project) -> Project {
    let removed = [LOGO, PHOTOGRAPH].map(|path| (path.into(), no_picture()));
    project.edit("", &Edit::All(removed.into())).unwrap_or_else(|_| project.clone())
}

fn picture_button(ui: &Ui, path: &'static str, label: &str, raster: Raster) -> Html {
    let dispatch = ui.dispatch.clone();
    let take = move |name: String, bytes: Rc<[u8]>| {
        let dispatch = dispatch.clone();
        wasm_bindgen_futures::spawn_local(async move {
            dispatch.dispatch(match browser::redrawn(&bytes, raster).await {
                Some(address) => Action::Edit(path.into(), Edit::put(address)),
                None => Action::Attempt(
                    path.into(),
                    Rc::new(move |_| {
                        Err(messages::say!("prospectus-not-a-picture", name = &*name))
                    }),
                ),
            })
        });
    };
    files::button_for(label, Rc::new(take))
}

/// What this offer raises. Other classes, and later rounds, have offers of their own.
fn target(ui: &Ui, outcome: &Outcome) -> Amount {
    let class = member::chosen_class(ui, outcome).and_then(|class| outcome.classes.get(class));
    class.map_or(outcome.members_capital, |class| class.capital)
}
fn doubts(ui: &Ui, own: &Prospectus, outcome: &Outcome) -> Html {
    let is_reversed = own.opens.zip(own.closes).is_some_and(|(opens, closes)| closes < opens);
    let target = target(ui, outcome);
    let is_too_high = own.minimum.is_some_and(|minimum| minimum.get() > target.as_f64());
    html! {
        <>
            if is_reversed { <p class="notice warning">{ text!("prospectus-closes-first") }</p> }
            if is_too_high {
                <p class="notice warning">
                    { text!("prospectus-minimum-above-target", target = ui.locale.round_money(target)) }
                </p>
            }
        </>
    }
}

pub(super) fn editor(form: &Form, outcome: &Outcome) -> Html {
    let (ui, session) = (form.ui, form.session);
    let logo = Raster { media_type: "image/png", longest_side_px: 320.0 };
    let photograph = Raster { media_type: "image/jpeg", longest_side_px: 1000.0 };
    let remove = |path: &str, label: &str| {
        html! { <button type="button" class="link" onclick={ui.edit(path, no_picture())}>{ label }</button> }
    };
    html! {
        <>
            { form.grid(session.form().find("prospectus")) }
            if let Some(own) = &session.project.prospectus {
                <div class="actions">
                    { picture_button(ui, LOGO, text!("prospectus-choose-logo"), logo) }
                    { own.logo.address().map(|_| remove(LOGO, text!("prospectus-remove-logo"))) }
                    { picture_button(ui, PHOTOGRAPH, text!("prospectus-choose-photograph"), photograph) }
                    { own.photograph.address().map(|_| remove(PHOTOGRAPH, text!("prospectus-remove-photograph"))) }
                </div>
                { notices::at(ui, session, LOGO) }
                { notices::at(ui, session, PHOTOGRAPH) }
                { doubts(ui, own, outcome) }
            }
        </>
    }
}

fn own_words(words: &str) -> Option<Html> {
    (!words.trim().is_empty()).then(|| html! { <p class="own-words">{ words.trim() }</p> })
}

/// The society's name, pictures and purpose.
pub(in crate::screens) fn opening(session: &Session) -> Option<Html> {
    let own = session.project.prospectus.as_ref()?;
    let society = Some(own.society.trim()).filter(|name| !name.is_empty());
    let name = society.unwrap_or(session.project.name());
    Some(html! {
        <>
            <div class="society">
                if let Some(address) = own.logo.address() {
                    <img src={address.to_owned()} alt={text!("prospectus-logo-of", society = name)} />
                }
                if let Some(society) = society { <strong>{ society }</strong> }
            </div>
            if let Some(address) = own.photograph.address() {
                <img
                    class="photograph"
                    src={address.to_owned()}
                    alt={text!("prospectus-photograph-of", society = name)}
                />
            }
            { own_words(&own.purpose) }
        </>
    })
}

/// When the offer runs, and what it has to raise.
pub(in crate::screens) fn timetable(ui: &Ui, session: &Session, outcome: &Outcome) -> Option<Html> {
    let own = session.project.prospectus.as_ref()?;
    let day = |day| ui.locale.figure(&Figure::Date(day));
    let minimum = own.minimum.map(|minimum| ui.locale.round_money(Amount::rough(minimum.get())));
    let facts = [
        own.opens.map(|opens| (text!("prospectus-opens"), day(opens))),
        own.closes.map(|closes| (text!("prospectus-closes"), day(closes))),
        minimum.map(|minimum| (text!("prospectus-minimum"), minimum)),
        Some((text!("prospectus-target"), ui.locale.round_money(target(ui, outcome)))),
    ];
    Some(html! {
        <>
            { super::facts(facts.into_iter().flatten()) }
            if own.minimum.is_some() { <p>{ text!("prospectus-returned") }</p> }
        </>
    })
}

/// How the society is run and how to join it, each under a heading if it has been written.
pub(in crate::screens) fn closing(session: &Session, heading: fn(&str) -> Html) -> Option<Html> {
    let own = session.project.prospectus.as_ref()?;
    let part = |title, words| Some(html! { <>{ heading(title) }{ own_words(words)? }</> });
    let parts = [
        part(text!("prospectus-how-we-are-run"), &own.governance),
        part(text!("prospectus-how-to-join"), &own.how_to_join),
    ];
    parts.iter().any(Option::is_some).then(|| parts.into_iter().flatten().collect())
}
