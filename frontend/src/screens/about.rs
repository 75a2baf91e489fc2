//! What Commonwatt is, and whose data it carries.

use crate::parts::heading;
use yew::prelude::*;

pub(super) fn view() -> Html {
    html! {
        <main class="start">
            { heading("About Commonwatt") }
            <p>{ concat!("Version ", env!("CARGO_PKG_VERSION"), ". Free software under the MIT licence.") }</p>
            <p>{ "It runs on your device, with no account or server. Your projects are kept in this browser; save a file to keep one safe or pass it on." }</p>
            <p>{ "Its results are projections from the figures you enter. Have them checked by someone qualified before anyone puts money in." }</p>
            <h2>{ "Methods and data" }</h2>
            <p>{ "Solar and wind output follow the published methods of NREL's PVWatts and System Advisor Model, and are tested against them." }</p>
            <p>{ "The bundled weather years are from NREL's National Solar Radiation Database and TMY3 set, as distributed with the pvdeg and pvlib packages. The power curves are from NREL's turbine-models package." }</p>
            <details>
                <summary>{ "Their licences" }</summary>
                <pre>{ include_str!("../../../public/data/LICENCES.txt") }</pre>
            </details>
        </main>
    }
}
