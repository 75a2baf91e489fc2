//! The place, the plant, and what it makes.

mod losses;
mod output;
mod wind;

use crate::parts::form::Form;
use crate::parts::{files, fold, place, plan};
use crate::rich::rich;
use crate::state::{Route, Step};
use messages::text;
use model::{Control, Field};
use yew::prelude::*;

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let is_organisation = session.project.is_organisation();
    // Whichever the project has comes first.
    let mut used = Vec::new();
    let mut unused = Vec::new();
    for path in ["plant.solar", "plant.wind", "plant.known_output"] {
        let is_on = session.form().find(path).is_some_and(|part| !part.children().is_empty());
        if is_on { &mut used } else { &mut unused }.push(path);
        used.extend((path == "plant.wind").then_some(plan::PATH));
    }
    unused.push("plant.unusual_years");
    let fields = |paths: &[&str]| -> Vec<&Field> {
        paths.iter().filter_map(|path| session.form().find(path)).collect()
    };
    html! {
        <>
            { files::any_file(ui, session) }
            { form.sections(is_organisation.then_some("site_terms")) }
            <section class="card">
                <h2>{ text!("site-screen-where-it-is") }</h2>
                { form.grid(fields(&["plant.site", "plant.export_limit_kw", "plant.clock"])) }
                { fold::section(text!("site-screen-fold-sources"), sources(session.form().find("plant.site"))) }
                { super::rules::newer_sunlight(ui, session) }
            </section>
            { form.sections(used) }
            <section class="card result">{ output::view(ui, &session.energy) }</section>
            if !session.energy.losses.is_empty() {
                { fold::section(
                    text!("site-screen-fold-losses"),
                    html! { <>{ wind::view(ui, &session.energy) }{ losses::view(&session.energy) }</> },
                ) }
            }
            { form.fold(text!("site-screen-fold-more-plant"), &unused, form.sections(&unused)) }
            { form.fold(
                text!("site-screen-fold-project"),
                &["settings", "name", "notes"],
                html! {
                    <>
                        <section class="card">
                            <h2>{ text!("site-screen-this-project") }</h2>
                            { form.grid(fields(&["name", "notes"])) }
                        </section>
                        { form.sections(["settings"]) }
                    </>
                },
            ) }
            if !is_organisation {
                <details class="fold">
                    <summary>
                        { text!("site-screen-more-sites-dates-vat") }
                        { form.attention(fields(&["site_terms"]).into_iter()) }
                    </summary>
                    <p>
                        <a class="button" href={Route::Step(Step::Sites).href()}>
                            { text!("site-screen-add-sites") }
                        </a>
                    </p>
                    { form.sections(["site_terms"]) }
                </details>
            }
        </>
    }
}

fn sources(site: Option<&Field>) -> Html {
    let position = site.and_then(|site| {
        if let Control::Place { position, .. } = site.control { position } else { None }
    });
    let pvgis = match position {
        Some((latitude, longitude)) => format!(
            "https://re.jrc.ec.europa.eu/api/v5_3/tmy?lat={latitude}&lon={longitude}&outputformat=csv&browser=1"
        ),
        None => "https://re.jrc.ec.europa.eu/pvg_tools/en/".into(),
    };
    let link = |href: String, label: &str| {
        html! {
            <a {href} target="_blank" rel="noopener noreferrer">{ label }</a>
        }
    };
    let wind_atlas =
        link("https://globalwindatlas.info/".into(), text!("site-screen-global-wind-atlas"));
    let for_sun = rich!(
        "site-screen-sun-download-from-drop",
        pvgis = link(pvgis, text!("site-screen-typical-year-from-pvgis")),
        nsrdb = link("https://nsrdb.nlr.gov/data-viewer".into(), text!("site-screen-the-nsrdb"))
    );
    let for_wind = match position.map(place::coordinates) {
        Some(position) => rich!("site-screen-wind-source-at-position", wind_atlas, position),
        None => rich!("site-screen-wind-source", wind_atlas),
    };
    html! {
        <p class="help">
            { text!("site-screen-better-figures-free-online") }
            { " " }
            { for_sun }
            { " " }
            { for_wind }
        </p>
    }
}
