//! The country's rules and schemes behind the defaults: how far each was checked, and what an update would change.

use super::report::basis;
use crate::browser;
use crate::locale::{self, Locale};
use crate::parts::form::Form;
use crate::parts::grid::{Grid, Row, scroller};
use crate::parts::place;
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::{Figure, text};
use model::file::site::{Climate, Site};
use model::rules::PlanningFigure;
use model::{Edit, Field, RuleChange, RulePack, Verification};
use yew::prelude::*;

fn tag(verification: Verification) -> Html {
    let (class, mark) = match verification {
        Verification::LegalText => ("", text!("ownership-screen-checked-against-law")),
        Verification::SecondarySource => ("", text!("ownership-screen-secondary-source")),
        Verification::Unverified => ("attention", text!("ownership-screen-unverified")),
    };
    html! { <span class={classes!("tag", class)}>{ mark }</span> }
}

/// Nothing while the pack is under a year old.
pub(super) fn age(locale: Locale, pack: &RulePack) -> Html {
    let date = locale.figure(&Figure::Date(pack.as_of));
    html! {
        if pack.is_over_a_year_old(browser::today()) {
            <p class="notice warning">
                { text!("rules-screen-over-a-year-old", country = pack.name(), date) }
            </p>
        }
    }
}

/// The choice of a scheme, where the country has any.
pub(super) fn scheme(form: &Form) -> Html {
    let project = &form.session.project;
    let Some(field) = form.session.form().find("income.scheme") else { return Html::default() };
    let cx = project.context();
    html! {
        <section class="card scheme">
            { form.grid([field]) }
            if let Some(scheme) = project.income.scheme.scheme(&cx) {
                <p>{ scheme.about() }</p>
                <p class="help">
                    { text!("screen-source", source = scheme.source()) }
                    { " " }
                    { tag(scheme.verification) }
                </p>
                if !scheme.fits(cx.plant_kind(), cx.capacity_kw) {
                    <p class="notice warning">{ text!("rules-screen-scheme-does-not-fit") }</p>
                }
            }
        </section>
    }
}

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let pack = session.project.rule_pack();
    let rules = pack.rules.iter().map(|rule| {
        html! {
            <div>
                <dt>{ rule.topic() }{ tag(rule.verification) }</dt>
                <dd>
                    { rule.text() }
                    <span class="help">{ text!("screen-source", source = rule.source()) }</span>
                </dd>
            </div>
        }
    });
    let date = ui.locale.figure(&Figure::Date(pack.as_of));
    html! {
        <>
            { age(ui.locale, pack) }
            { update(ui, session) }
            <details class="fold">
                <summary>{ text!("ownership-screen-tax-rules", country = pack.name(), date) }</summary>
                <section class="card">
                    <p>{ text!("ownership-screen-these-fill-defaults-your") }</p>
                    <dl class="rules">{ for rules }</dl>
                    <h2>{ text!("rules-screen-planning-figures") }</h2>
                    <dl class="rules">
                        for (figure, label) in PlanningFigure::ALL { { source(ui, pack, figure, label.get()) } }
                    </dl>
                </section>
            </details>
        </>
    }
}

fn source(ui: &Ui, pack: &RulePack, figure: PlanningFigure, label: &str) -> Html {
    let (citation, date, verification) = match pack.guide().source(figure) {
        Some(source) => (source.citation(), source.date, source.verification),
        None => (text!("rules-screen-our-estimate"), pack.as_of, Verification::Unverified),
    };
    let date = ui.locale.figure(&Figure::Date(date));
    html! {
        <div>
            <dt>{ label }{ tag(verification) }</dt>
            <dd>{ citation }<span class="help">{ text!("rules-screen-as-of", date) }</span></dd>
        </div>
    }
}

/// Nothing if the project's tax figures are those of the rules.
fn update(ui: &Ui, session: &Session) -> Html {
    let changes = session.project.rule_changes();
    if changes.is_empty() {
        return Html::default();
    }
    let shown = |field: &Option<Field>| {
        field
            .as_ref()
            .map_or(text!("rules-screen-none").into(), |field| basis::value(ui, session, field))
    };
    let of_option = |changes: &[RuleChange]| {
        let row = |change: &RuleChange| {
            Row::new(change.name.clone(), [shown(&change.now), shown(&change.updated)])
        };
        let heading = Row::heading(session.project.options[changes[0].option].title());
        [heading].into_iter().chain(changes.iter().map(row)).collect::<Vec<_>>()
    };
    let rows = changes.chunk_by(|a, b| a.option == b.option).flat_map(of_option);
    let head =
        [text!("rules-screen-input"), text!("rules-screen-yours"), text!("rules-screen-current")];
    let title = text!("rules-screen-update");
    html! {
        <details class="fold rule-update">
            <summary>{ title }</summary>
            <section class="card">
                <p>{ text!("rules-screen-figures-differ") }</p>
                { effect(ui, session) }
                { Grid::new(head, rows).key("rule_changes").framed(title, |table| scroller(title, table)) }
                <button type="button" onclick={ui.edit("", Edit::UseCountryRules)}>
                    { text!("ownership-screen-refill-every-options-tax") }
                </button>
            </section>
        </details>
    }
}

/// The selected option's return, before and after.
fn effect(ui: &Ui, session: &Session) -> Option<Html> {
    let now = ui.locale.rate_of_return(&session.selected().results.as_ref()?.main_party()?.returns);
    let updated = session.project.edit("", &Edit::UseCountryRules).ok()?;
    let outcome =
        simulation::run(&updated, updated.selected_option(), &session.energy, None).ok()?;
    let party = outcome.main_party()?;
    let after = ui.locale.rate_of_return(&party.returns);
    Some(html! { <p>{ text!("rules-screen-effect", party = party.name.as_str(), now, after) }</p> })
}

#[derive(PartialEq, Properties)]
struct SunlightProps {
    site: Site,
    onupdate: Callback<Climate>,
}

/// Offers today's estimate for a site whose saved one differs.
pub(super) fn newer_sunlight(ui: &Ui, session: &Session) -> Html {
    let plant = &session.project.plant;
    let uses_the_maps = plant.solar.as_ref().is_some_and(|solar| solar.weather.is_none());
    let onupdate = ui.on(|climate: Climate| Action::Edit("plant.site".into(), Edit::put(climate)));
    html! {
        if let Some(site) = plant.site.clone().filter(|_| uses_the_maps) {
            <NewerSunlight {site} {onupdate} />
        }
    }
}

#[component]
fn NewerSunlight(props: &SunlightProps) -> Html {
    let newer = use_state(|| None::<(Site, Climate)>);
    use_effect_with(props.site.clone(), {
        let newer = newer.clone();
        move |site: &Site| {
            let site = site.clone();
            wasm_bindgen_futures::spawn_local(async move {
                let climate = place::atlas().await.and_then(|atlas| atlas.newer_climate(&site));
                newer.set(climate.map(|climate| (site, climate)));
            });
        }
    });
    let Some((_, climate)) = (*newer).clone().filter(|(site, _)| *site == props.site) else {
        return Html::default();
    };
    let kwh = locale::whole((climate.yearly_sunlight() / 10.0).round() * 10.0);
    html! {
        <p class="notice note">
            { text!("rules-screen-newer-sunlight", kwh) }
            { " " }
            <button type="button" onclick={props.onupdate.reform(move |_| climate.clone())}>
                { text!("rules-screen-use-newer-sunlight") }
            </button>
        </p>
    }
}
