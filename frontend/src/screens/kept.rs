//! The projects on this device.

use crate::state::Action;
use crate::storage::{self, Keeping, Listing, Slot};
use crate::{browser, late, locale};
use messages::{DecimalMark, text};
use model::Edit;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub onaction: Callback<Action>,
}

#[derive(Clone, Copy)]
enum Change {
    Duplicate,
    Delete,
    Restore,
}

#[derive(Clone, Default)]
struct Shelf {
    listings: Vec<Listing>,
    deleted: Option<Listing>,
    fault: &'static str,
}

async fn after(change: Option<(Change, Listing)>) -> Shelf {
    let (deleted, fault) = match change {
        Some((Change::Duplicate, one)) if !duplicate(&one.id).await => {
            (None, text!("kept-screen-not-copied-either-cannot"))
        }
        Some((Change::Delete, one)) => {
            if storage::remove(&one.id).await {
                (Some(one), "")
            } else {
                (None, text!("kept-screen-browser-would-not-delete"))
            }
        }
        Some((Change::Restore, one)) if !storage::restore(&one.id).await => {
            (Some(one), text!("kept-screen-browser-would-not-store"))
        }
        _ => (None, ""),
    };
    let unreadable = text!("kept-screen-browsers-storage-blocked-cannot");
    match storage::list().await {
        Some(listings) => Shelf { listings, deleted, fault },
        None => Shelf { deleted, fault: unreadable, ..Shelf::default() },
    }
}

async fn duplicate(id: &str) -> bool {
    let (Some(late), Slot::Stored(copy_id)) = (late::load().await, Slot::new()) else {
        return false;
    };
    let original =
        storage::text(id, false).await.and_then(|text| (late.from_json)(text.as_bytes()).ok());
    let Some(original) = original else { return false };
    let name = Edit::Type(text!("page-copy", name = original.name()), DecimalMark::Point);
    let copy = (late.edit)(&original, "name", &name).unwrap_or(original);
    storage::keep(&copy_id, &copy, late.to_json).await == Keeping::Kept
}

fn name(listing: &Listing) -> &str {
    if listing.name.trim().is_empty() {
        text!("kept-screen-unnamed-project")
    } else {
        &listing.name
    }
}

#[component]
pub(super) fn Kept(props: &Props) -> Html {
    let shelf = use_state(Shelf::default);
    let apply = {
        let shelf = shelf.setter();
        let onaction = props.onaction.clone();
        Callback::from(move |change: Option<(Change, Listing)>| {
            if let Some((Change::Delete, listing)) = &change {
                onaction.emit(Action::Close(listing.id.clone()));
            }
            let shelf = shelf.clone();
            spawn_local(async move { shelf.set(after(change).await) });
        })
    };
    use_effect_with((), {
        let apply = apply.clone();
        move |()| apply.emit(None)
    });
    let button = |label: &str, listing: &Listing, onclick: Callback<MouseEvent>| {
        html! {
            <button type="button" class="link" aria-label={format!("{label}: {}", name(listing))} {onclick}>
                { label }
            </button>
        }
    };
    let change = |change: Change, listing: &Listing| {
        let listing = listing.clone();
        apply.reform(move |_| Some((change, listing.clone())))
    };
    let row = |listing: &Listing| {
        let id = listing.id.clone();
        let one = listing.clone();
        let download = Callback::from(move |_| {
            let one = one.clone();
            spawn_local(async move {
                browser::download(
                    name(&one),
                    "json",
                    storage::text(&one.id, false).await.unwrap_or_default().as_bytes(),
                )
            });
        });
        html! {
            <li key={listing.id.clone()}>
                <button
                    type="button"
                    class="link name"
                    onclick={props.onaction.reform(move |_| Action::OpenStored(id.clone()))}
                >
                    { name(listing) }
                </button>
                <span class="help">
                    { text!("kept-screen-changed", date = locale::day(listing.changed.clamp(0.0, 8e15), None)) }
                </span>
                { button(text!("kept-screen-save-file"), listing, download) }
                { button(text!("kept-screen-duplicate"), listing, change(Change::Duplicate, listing)) }
                { button(text!("kept-screen-delete"), listing, change(Change::Delete, listing)) }
            </li>
        }
    };
    html! {
        <section>
            if !shelf.listings.is_empty() || shelf.deleted.is_some() {
                <h2>{ text!("kept-screen-your-projects-device") }</h2>
            }
            <div
                role="status"
            >
                if !shelf.fault.is_empty() { <p class="notice warning">{ shelf.fault }</p> }
                if let Some(deleted) = &shelf.deleted {
                    <p class="notice">
                        { text!("kept-screen-was-deleted", name = name(deleted)) }
                        { " " }
                        { button(text!("kept-screen-undo"), deleted, change(Change::Restore, deleted)) }
                    </p>
                }
            </div>
            if !shelf.listings.is_empty() { <ul class="kept">{ for shelf.listings.iter().map(row) }</ul> }
        </section>
    }
}
