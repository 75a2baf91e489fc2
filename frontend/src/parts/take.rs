//! Buttons that take a chart or table away. The page's scripts do the work, from what is drawn.

use yew::prelude::*;

/// What the scripts know it by, and its label.
type Way = (&'static str, &'static str);

pub(crate) const TABLE: [Way; 2] = [("csv", "CSV"), ("copy", "Copy")];
pub(crate) const CHART: [Way; 2] = [("svg", "SVG"), ("png", "PNG")];
pub(crate) const BOTH: [Way; 4] = [CHART[0], CHART[1], TABLE[0], TABLE[1]];

pub(crate) fn around(name: &str, ways: &[Way], contents: Html) -> Html {
    html! {
        <div class="taken">
            { contents }
            <div class="take" data-name={name.to_owned()}>
                for &(key, label) in ways {
                    <button type="button" class="link" data-do={key} aria-label={format!("{label}: {name}")}>{ label }</button>
                }
            </div>
        </div>
    }
}
