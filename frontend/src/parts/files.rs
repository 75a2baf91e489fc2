//! Choosing and dropping files.

use super::{notices, pending_file};
use crate::browser;
use crate::state::{Action, Session};
use crate::ui::Ui;
use import::{ANYWHERE, Upload};
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

type WithFile = Rc<dyn Fn(String, Rc<[u8]>) -> Action>;
type Taker = dyn Fn(String, Rc<[u8]>);

/// Loads the file into the input at this path.
pub(crate) fn into_input(path: &str) -> WithFile {
    let path = path.to_owned();
    Rc::new(move |name, bytes| Action::Upload(path.clone(), Upload::File(name, bytes)))
}

fn dispatching(ui: &Ui, action: WithFile) -> Rc<Taker> {
    let dispatch = ui.dispatch.clone();
    Rc::new(move |name, bytes| dispatch.dispatch(action(name, bytes)))
}

fn deliver(take: Rc<Taker>) -> impl Fn(Option<web_sys::FileList>) + use<> {
    move |files| {
        if let Some(file) = files.and_then(|files| files.get(0)) {
            let take = take.clone();
            browser::read_file(file, move |name, bytes| take(name, bytes));
        }
    }
}

pub(crate) fn button(ui: &Ui, label: &str, action: WithFile) -> Html {
    button_for(label, dispatching(ui, action))
}

/// For a file that needs more to be loaded before it can be acted on.
pub(crate) fn button_for(label: &str, take: Rc<Taker>) -> Html {
    let deliver = deliver(take);
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        deliver(input.files());
        // Lets the same file be chosen again after it has been mended.
        input.set_value("");
    };
    html! { <label class="button file"><input type="file" {onchange} />{ label }</label> }
}

/// An area that takes a dropped file, which the browser would otherwise open in place of the page.
pub(crate) fn drop_target(ui: &Ui, class: &'static str, action: WithFile, contents: Html) -> Html {
    let deliver = deliver(dispatching(ui, action));
    let ondrop = move |event: DragEvent| {
        let files = event
            .data_transfer()
            .and_then(|transfer| transfer.files())
            .filter(|files| files.length() > 0);
        if files.is_some() {
            event.prevent_default();
            event.stop_propagation();
            deliver(files);
        }
    };
    html! {
        <div {class} {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            { contents }
        </div>
    }
}

pub(crate) fn drop_zone(ui: &Ui, path: &str, label: &str, hint: &str) -> Html {
    drop_target(
        ui,
        "dropzone",
        into_input(path),
        html! { <>{ button(ui, label, into_input(path)) }<span>{ hint }</span></> },
    )
}

/// What there is to say about a file that was dropped on the page and not taken.
pub(crate) fn any_file(ui: &Ui, session: &Session) -> Html {
    html! {
        <div id={ANYWHERE}>
            { notices::at(ui, session, ANYWHERE) }
            { pending_file::view(ui, ANYWHERE) }
        </div>
    }
}
