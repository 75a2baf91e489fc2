//! The project in a sentence or two, for the simple view and the documents.

use crate::locale;
use crate::parts::option_name;
use crate::state::Session;
use messages::text;
use model::Control;

pub(super) fn at_risk() -> &'static str {
    text!("offer-screen-your-money-risk-you")
}

/// The plant in a sentence.
pub(super) fn plant(session: &Session) -> String {
    let energy = &session.energy;
    let kw = locale::rough(energy.capacity_kw);
    let mut plant = match (energy.solar_kwh > 0.0, energy.wind_kwh > 0.0) {
        (true, true) => text!("offer-screen-kw-solar-wind", kw),
        (true, false) => text!("offer-screen-kw-of-solar", kw),
        (false, true) => text!("offer-screen-kw-of-wind", kw),
        (false, false) => format!("{kw} kW"),
    };
    if let Some(Control::Place { name, .. }) =
        session.form().find("plant.site").map(|site| &site.control)
        && !name.is_empty()
    {
        plant = text!("offer-screen-at", place = name, plant);
    }
    let kwh = locale::rough(energy.annual_kwh);
    let output = if energy.is_estimate {
        text!("offer-screen-making-estimated-kwh-year", plant, kwh)
    } else {
        text!("offer-screen-making-about-kwh-year", plant, kwh)
    };
    let sentences = [
        Some(output.as_str()),
        energy.additions.battery.as_ref().map(|_| text!("offer-screen-battery")),
        energy.additions.heat.as_ref().map(|_| text!("offer-screen-also-sells-heat")),
        energy.additions.off_grid.as_ref().map(|_| text!("offer-screen-runs-own-grid")),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The same, and who owns it.
pub(super) fn plant_and_owner(session: &Session) -> String {
    format!("{} {}", plant(session), text!("offer-screen-ownership", option = option(session)))
}

pub(super) fn option(session: &Session) -> String {
    session
        .project
        .options()
        .nth(session.project.selected_option())
        .map(option_name)
        .unwrap_or_default()
}
