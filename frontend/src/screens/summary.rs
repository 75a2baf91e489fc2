//! The project in a sentence or two, for the simple view and the documents.

use crate::locale;
use crate::parts::option_name;
use crate::state::Session;
use messages::text;
use simulation::{Additions, Energy};

pub(super) fn at_risk() -> &'static str {
    text!("offer-screen-your-money-risk-you")
}

/// The plant in a sentence.
pub(super) fn plant(session: &Session) -> String {
    let (energy, project) = (&session.energy, &session.project);
    let total = |figure: fn(&Energy) -> f64| energy.total(project, figure);
    let kw = locale::rough(total(|site| site.capacity_kw));
    let mut plant = match (total(|site| site.solar_kwh) > 0.0, total(|site| site.wind_kwh) > 0.0) {
        (true, true) => text!("offer-screen-kw-solar-wind", kw),
        (true, false) => text!("offer-screen-kw-of-solar", kw),
        (false, true) => text!("offer-screen-kw-of-wind", kw),
        (false, false) => format!("{kw} kW"),
    };
    if project.site_count() > 1 {
        plant = text!("offer-screen-on-sites", plant, sites = project.site_count());
    } else if let Some(place) = project.plant.site.as_ref().filter(|place| !place.name.is_empty()) {
        plant = text!("offer-screen-at", place = place.name, plant);
    }
    let kwh = locale::rough(total(|site| site.annual_kwh));
    let has = |part: fn(&Additions) -> bool| energy.sites().any(|site| part(&site.additions));
    let output = if energy.rests_on_estimates() {
        text!("offer-screen-making-estimated-kwh-year", plant, kwh)
    } else {
        text!("offer-screen-making-about-kwh-year", plant, kwh)
    };
    let sentences = [
        Some(output.as_str()),
        has(|parts| parts.battery.is_some()).then(|| text!("offer-screen-battery")),
        has(|parts| parts.heat.is_some()).then(|| text!("offer-screen-also-sells-heat")),
        has(|parts| parts.off_grid.is_some()).then(|| text!("offer-screen-runs-own-grid")),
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
