//! What Commonwatt is, and whose data it carries.

use crate::parts::heading;
use crate::rich::rich;
use messages::text;
use yew::prelude::*;

pub(super) fn view() -> Html {
    let link = |href: &'static str, name: &str| html! { <a {href} rel="noreferrer">{ name }</a> };
    let source = link("https://www.geonames.org/", "GeoNames");
    let licence = link("https://creativecommons.org/licenses/by/4.0/", "CC BY 4.0");
    html! {
        <main class="start">
            { heading(text!("about-screen-about-commonwatt")) }
            <p>{ text!("about-screen-version-free-software-under", version = env!("CARGO_PKG_VERSION")) }</p>
            <p>{ text!("about-screen-runs-your-device-no") }</p>
            <p>{ text!("about-screen-results-projections-from-figures") }</p>
            <h2>{ text!("about-screen-methods-and-data") }</h2>
            <p>{ text!("about-screen-solar-wind-output-follow") }</p>
            <ul>
                <li>{ rich!("about-screen-towns-time-zones-under", source, licence) }</li>
                <li>{ text!("about-screen-yearly-sunlight-temperature-wind") }</li>
                <li>{ text!("about-screen-monthly-sunlight-nasas-merra") }</li>
                <li>{ text!("about-screen-monthly-temperatures-jcm-package") }</li>
                <li>{ text!("about-screen-four-weather-years-nrels") }</li>
                <li>{ text!("about-screen-power-curves-nrels-turbine") }</li>
                <li>{ text!("about-screen-patterns-use-bdews-standard") }</li>
            </ul>
            <details>
                <summary>{ text!("about-screen-their-licences") }</summary>
                <pre>{ include_str!("../../../public/data/LICENCES.txt") }</pre>
            </details>
        </main>
    }
}
