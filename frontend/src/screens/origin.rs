//! For an example of a real project: what was published, what we assumed, and how the two compare.

use crate::parts::cell::Cell;
use crate::parts::explain::amount_in;
use crate::parts::grid::{Grid, Row};
use crate::ui::Ui;
use messages::text;
use model::Example;
use simulation::Outcome;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, example: &'static Example, outcome: &Outcome) -> Html {
    let list = |title: &str, items: &[&str]| {
        html! {
            if !items.is_empty() {
                <div>
                    <p class="title">{ title }</p>
                    <ul>{ for items.iter().map(|item| html! { <li>{ *item }</li> }) }</ul>
                </div>
            }
        }
    };
    let rows = example.comparisons.iter().map(|comparison| {
        let ours = analysis::our_figure(comparison, outcome);
        let ours = match amount_in(&ours) {
            Some(_) => Cell::of(ui, ours).explained_in_results(ui, |outcome| {
                amount_in(&analysis::our_figure(comparison, outcome))
            }),
            None => Cell::of(ui, ours),
        };
        Row::new(comparison.what(), [comparison.published().into(), ours])
    });
    let table = Grid::new(
        [
            text!("origin-screen-figure"),
            text!("origin-screen-published"),
            text!("origin-screen-ours"),
        ],
        rows,
    )
    .key("published");
    html! {
        if !example.assumed().is_empty() {
            <section class="card">
                <h2>{ text!("origin-screen-about-this-example") }</h2>
                if !example.comparisons.is_empty() {
                    { table.view(text!("origin-screen-published-results-beside-ours")) }
                    for comparison in &example.comparisons {
                        <p class="help">{ comparison.remark() }</p>
                    }
                }
                <details
                    open=true
                >
                    <summary>
                        { if example.published().is_empty() {
                            text!("origin-screen-what-we-assumed")
                        } else {
                            text!("origin-screen-what-published-what-we")
                        } }
                    </summary>
                    <div class="columns">
                        { list(text!("origin-screen-published"), &example.published()) }
                        { list(text!("origin-screen-our-assumptions"), &example.assumed()) }
                    </div>
                    if !example.source().is_empty() {
                        <p class="help">{ text!("screen-source", source = example.source()) }</p>
                    }
                </details>
            </section>
        }
    }
}
