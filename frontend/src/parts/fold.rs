//! Detail that waits behind a line of text.

use yew::prelude::*;

/// A part of a screen.
pub(crate) fn section(title: impl Into<Html>, contents: Html) -> Html {
    html! { <details class="fold section"><summary>{ title.into() }</summary>{ contents }</details> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub summary: Html,
    /// Only its first value counts, so that typing does not fold away what is being typed in.
    pub starts_open: bool,
    pub children: Html,
}

/// The rest of one line of a list.
#[component]
pub(crate) fn Rest(props: &Props) -> Html {
    let open = *use_state(|| props.starts_open);
    html! {
        <details class="more rest" {open}>
            <summary>{ props.summary.clone() }</summary>
            { props.children.clone() }
        </details>
    }
}
