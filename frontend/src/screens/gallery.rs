//! The examples: a few with pictures, and the rest behind a filter.

use crate::parts::inputs::question;
use messages::text;
use model::{Example, examples};
use yew::prelude::*;

/// Each with a line drawing on a 120 × 60 sheet.
const PICTURED: [(&str, &str); 4] = [
    (
        "coop",
        "M4 56H116M24 56V34H96V56M20 34L32 16H88L100 34ZM46 16L40 34M60 16V34M74 16L80 34M26 25H94\
         M54 56V43H66V56M32 41h12v7H32ZM76 41h12v7H76Z",
    ),
    (
        "flip",
        "M4 56H116M38 56V22M38 22V4M38 22L22 31M38 22L54 31M72 56V33M72 33L63 24M72 33L84 29\
         M72 33L68 45M92 56V46L101 39L110 46V56",
    ),
    (
        "three-schools",
        "M4 56H116M10 56V40H36V56M7 40L13 30H33L39 40ZM23 30V40M45 56V34H75V56M42 34L49 21H71L78 34Z\
         M60 21V34M56 56V46H64V56M84 56V40H110V56M81 40L87 30H107L113 40ZM97 30V40",
    ),
    (
        "us-town",
        "M4 56H116M10 28L36 13L62 28ZM16 28V56M29 28V56M43 28V56M56 28V56M36 13V4H45V8H36\
         M70 49L77 35H113L106 49ZM89 35L82 49M101 35L94 49M78 49V56M100 49V56",
    ),
];

fn card(example: &Example, drawing: Option<&'static str>) -> Html {
    html! {
        <li>
            <a href={format!("#example={}", example.key)}>
                if let Some(drawing) = drawing {
                    <svg viewBox="0 0 120 60" aria-hidden="true">
                        <circle cx="108" cy="11" r="6" />
                        <path d={drawing} />
                    </svg>
                }
                <strong>{ example.title() }</strong>
                <span>{ example.summary() }</span>
            </a>
        </li>
    }
}

#[component]
pub(super) fn Gallery() -> Html {
    let filter = use_state(String::new);
    let wanted = filter.to_lowercase();
    let matches = |example: &&Example| {
        let words = format!("{} {}", example.title(), example.summary()).to_lowercase();
        wanted.split_whitespace().all(|word| words.contains(word))
    };
    let (invented, real): (Vec<_>, Vec<_>) =
        examples().iter().filter(matches).partition(|example| example.source().is_empty());
    let list = |some: &[&Example]| {
        html! { <ul class="examples">{ for some.iter().map(|example| card(example, None)) }</ul> }
    };
    let pictured = PICTURED.into_iter().filter_map(|(key, drawing)| {
        Some(card(examples().iter().find(|example| example.key == key)?, Some(drawing)))
    });
    html! {
        <>
            <h2>{ text!("home-screen-look-example") }</h2>
            <ul class="examples">{ for pictured }</ul>
            <details class="fold gallery">
                <summary>{ text!("home-screen-all-examples", count = examples().len()) }</summary>
                { question("example-filter", text!("home-screen-filter"), "search", &filter) }
                if !invented.is_empty() { { list(&invented) } }
                if !real.is_empty() {
                    <h2>{ text!("home-screen-real-projects-from-their") }</h2>
                    { list(&real) }
                }
                if invented.is_empty() && real.is_empty() {
                    <p role="status">{ text!("home-screen-no-example") }</p>
                }
            </details>
        </>
    }
}
