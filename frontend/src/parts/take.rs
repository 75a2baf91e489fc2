//! Buttons that take a chart or table away. The page's scripts do the work, from what is drawn.

use messages::text;
use yew::prelude::*;

#[derive(Clone, Copy)]
pub(crate) enum Way {
    Svg,
    Png,
    Csv,
    Copy,
}

pub(crate) const TABLE: [Way; 2] = [Way::Csv, Way::Copy];
pub(crate) const CHART: [Way; 2] = [Way::Svg, Way::Png];
pub(crate) const BOTH: [Way; 4] = [Way::Svg, Way::Png, Way::Csv, Way::Copy];

pub(crate) fn around(name: &str, ways: &[Way], contents: Html) -> Html {
    let button = |way: &Way| {
        let (key, label) = match way {
            Way::Svg => ("svg", "SVG"),
            Way::Png => ("png", "PNG"),
            Way::Csv => ("csv", "CSV"),
            Way::Copy => ("copy", text!("take-copy")),
        };
        html! { <button type="button" class="link" data-do={key} aria-label={format!("{label}: {name}")}>{ label }</button> }
    };
    html! {
        <div class="taken">
            { contents }
            <div class="take" data-name={name.to_owned()}>{ for ways.iter().map(button) }</div>
        </div>
    }
}
