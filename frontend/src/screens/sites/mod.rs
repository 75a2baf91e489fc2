//! The organisation as a whole: its sites, its calendar, the balance sheet that it starts from, and its rounds.

mod parts;
mod question;

mod timeline;

pub(crate) use parts::sites_and_rounds;

use crate::locale;
use crate::parts::form::Form;
use crate::parts::inputs::Select;
use crate::parts::{files, link_to, notices, place};
use crate::rich::rich;
use crate::state::{Action, Session, Step};
use crate::ui::Ui;
use messages::{Figure, text};
use model::file::sites::{SiteInputs, Stage};
use model::{Edit, Severity};
use std::rc::Rc;
use yew::prelude::*;

const CALENDAR: [&str; 4] =
    ["settings.construction_start", "settings.year_end", "settings.years", "settings.last_day"];

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let has_opening = session.project.opening.is_some();
    let is_elsewhere = |path: &str| {
        !["opening", "overheads", "settings"].iter().any(|here| path.starts_with(here))
    };
    let serious =
        session.selected().notices().iter().filter(|notice| notice.severity != Severity::Note);
    html! {
        <>
            <div>{ notices::list(ui, serious.filter(|notice| is_elsewhere(&notice.path))) }</div>
            <section class="card" id="more_sites">
                <h2>{ text!("sites-screen-sites") }</h2>
                <div>{ for session.project.sites().map(|site| row(ui, session, site)) }</div>
                { notices::at(ui, session, "more_sites") }
                <div class="actions">
                    <button type="button" class="add" id="more_sites.add" onclick={ui.edit("more_sites", Edit::Add)}>
                        { text!("sites-screen-add-site") }
                    </button>
                    { import_button(ui, session) }
                </div>
                <p class="help">{ text!("sites-screen-list-columns") }</p>
                <p class="help">{ rich!("sites-screen-later-money", screen = link_to(Step::Ownership)) }</p>
            </section>
            <section class="card">
                <h2>{ text!("sites-screen-calendar") }</h2>
                { form.grid(CALENDAR.iter().filter_map(|path| session.form().find(path))) }
            </section>
            { form.sections(["opening"]) }
            <div>
                if has_opening {
                    <p class="help">{ rich!("sites-screen-register-next", screen = link_to(Step::Members)) }</p>
                }
            </div>
            { form.sections(["overheads"]) }
            <div>{ session.selected().results.as_ref().map(|outcome| sites_and_rounds(ui, outcome)) }</div>
        </>
    }
}

fn import_button(ui: &Ui, session: &Session) -> Html {
    let (dispatch, project) = (ui.dispatch.clone(), session.project.clone());
    let take = move |_, list: Rc<[u8]>| {
        let (dispatch, needs_atlas) = (dispatch.clone(), import::names_places(&project, &list));
        wasm_bindgen_futures::spawn_local(async move {
            let atlas = if needs_atlas { place::atlas().await } else { None };
            dispatch.dispatch(Action::AddSites(list, atlas));
        });
    };
    files::button_for(text!("sites-screen-import-list"), Rc::new(take))
}

fn summary(ui: &Ui, session: &Session, site: SiteInputs) -> String {
    let kw = locale::rough(site.plant.capacity_kw());
    let dates = session.project.dates_of(site);
    let from = ui.locale.figure(&Figure::Date(dates.earns_from));
    let until = model::calendar::day_before(dates.end).year().to_string();
    match site.terms.stage {
        Stage::Planned => text!("sites-screen-planned", kw, from, until),
        Stage::Running { .. } => text!("sites-screen-running", kw, until),
        Stage::Bought { .. } => text!("sites-screen-bought", kw, from, until),
        Stage::MembersOwn { .. } => text!("sites-screen-members-own", kw, until),
    }
}

fn row(ui: &Ui, session: &Session, site: SiteInputs) -> Html {
    let (index, name) = (site.index, site.name());
    let has_others = session.project.site_count() > 1;
    let is_weighed = ui.state.view.weighed_site == Some(index);
    let button = |label: &str, action| {
        let about = text!("caption-at-site", site = name, name = label);
        html! { <button type="button" class="link" aria-label={about} onclick={ui.click(action)}>{ label }</button> }
    };
    let edit = |edit| Action::Edit("more_sites".into(), edit);
    let weigh = Action::look(move |view| view.weighed_site = (!is_weighed).then_some(index));
    html! {
        <div class="item" key={index} role="group" aria-label={name.clone()}>
            <p><strong>{ &name }</strong>{ " " }<span class="help">{ summary(ui, session, site) }</span></p>
            <div class="item-actions">
                { button(text!("sites-screen-edit"), Action::ChooseSite(index, Some(Step::Site))) }
                { button(text!("sites-screen-copy"), edit(Edit::Copy(index))) }
                if has_others && !site.terms.is_running() { { button(text!("sites-screen-should-we-add"), weigh) } }
                if has_others { { button(text!("page-remove"), edit(Edit::RemoveSite(index))) } }
            </div>
            if is_weighed && has_others { { question::view(ui, session, index) } }
        </div>
    }
}

/// Above the screens that show one site at a time.
pub(super) fn switcher(ui: &Ui, session: &Session) -> Html {
    let choices: Vec<_> =
        session.project.sites().map(|site| (site.index.to_string(), site.name())).collect();
    let onchoose = ui.on(|key: String| Action::ChooseSite(key.parse().unwrap_or_default(), None));
    html! {
        if choices.len() > 1 {
            <div class="actions">
                <label for="site">{ text!("sites-screen-site") }</label>
                <Select id="site" chosen={session.site.to_string()} {choices} {onchoose} />
            </div>
        }
    }
}
