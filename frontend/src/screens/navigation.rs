//! The four parts of a project, each with its steps.

use crate::state::{Part, Route, Session, Step};
use messages::text;
use yew::prelude::*;

fn is_shown(session: &Session, step: Step, current: Step) -> bool {
    step != Step::Sites || step == current || session.project.is_organisation()
}

/// A phone shows only the current part's steps.
pub(super) fn view(session: &Session, current: Step) -> Html {
    let part = |part: Part| {
        let class = (part == current.part()).then_some("current");
        let first = part.steps().next().unwrap_or(current);
        html! {
            <>
                <a class={classes!("part", class)} href={Route::Step(first).href()}>{ part.title() }</a>
                <div class={classes!("steps", class)}>
                    for step in part.steps().filter(|&step| is_shown(session, step, current)) {
                        <a href={Route::Step(step).href()} aria-current={(step == current).then_some("page")}>
                            { step.title() }
                        </a>
                    }
                    if part == Part::Share {
                        <a href={Route::Offer.href()}>{ text!("page-what-a-member-sees") }</a>
                    }
                </div>
            </>
        }
    };
    html! { <nav aria-label={text!("workspace-screen-steps")}>{ for Part::ALL.map(part) }</nav> }
}

pub(super) fn next(current: Step) -> Html {
    let next = match current {
        // A first project needs none of the steps between.
        Step::Essentials => Some(Step::Results),
        _ => Step::ALL.into_iter().skip_while(|&step| step != current).nth(1),
    };
    html! {
        if let Some(next) = next {
            <p class="next">
                <a class="button" href={Route::Step(next).href()}>
                    { text!("workspace-screen-next", title = next.title()) }
                </a>
            </p>
        }
    }
}
