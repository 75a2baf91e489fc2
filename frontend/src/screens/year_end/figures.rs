//! What happened: the year's totals beside the forecast, and what could be learnt from them.

use super::measures::{cell, label_of};
use super::{Year, itemised};
use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::parts::inputs::is_checked;
use crate::parts::notices;
use crate::state::Action;
use messages::{Amount, text};
use model::Edit;
use model::file::actuals::Measured;
use simulation::{Comparison, Lesson, Variance};
use yew::prelude::*;

fn totals(year: &Year, variance: &Variance) -> Html {
    let row = |found: &Comparison| {
        let figures = [found.forecast, found.actual, found.difference()];
        Row::new(
            label_of(found.of),
            figures.map(|amount| {
                if found.of == Measured::Output {
                    cell(year, found.of, amount)
                } else {
                    Cell::round_money(year.ui, amount)
                }
            }),
        )
    };
    let head =
        [&year.name(), text!("year-forecast"), text!("year-actual"), text!("year-difference")];
    Grid::new(head, variance.totals.iter().map(row))
        .key("variance")
        .class("figures narrow brief")
        .view(text!("year-beside-forecast"))
}

fn effects(year: &Year, variance: &Variance) -> Html {
    let (effects, locale) = (variance.effects, year.ui.locale);
    let amount = locale.round_money(Amount::of(effects.in_all.exact().abs()));
    let verdict = match effects.in_all.exact() {
        gain if gain.is_zero() => text!("year-as-forecast").into(),
        gain if gain.is_sign_positive() => text!("year-better", amount),
        _ => text!("year-worse", amount),
    };
    let has_output = !variance.totals[0].difference().exact().is_zero();
    let causes = [
        (text!("year-from-output"), "variance-output", effects.output),
        (
            if has_output { text!("year-from-prices") } else { text!("year-from-income") },
            "variance-price",
            effects.price,
        ),
        (text!("year-from-costs"), "variance-cost", effects.cost),
    ];
    html! {
        <>
            <p class="sentence">{ verdict }</p>
            <dl class="facts">
                for (label, key, effect) in causes.into_iter().filter(|(.., effect)| !effect.exact().is_zero()) {
                    <div>
                        <dt>{ label }</dt>
                        <dd data-figure={key}>
                            if effect.exact().is_sign_positive() { { "+" } }
                            { locale.round_money(effect) }
                        </dd>
                    </div>
                }
            </dl>
        </>
    }
}

/// One that has been taken is listed even if the figures no longer teach it, so that it can be dropped.
fn lessons(year: &Year, variance: &Variance) -> Html {
    let Some((_, actual)) = year.session.project.actual_year(year.number) else {
        return Html::default();
    };
    let switch = |of: Measured| {
        let taken = actual.revisions.of(of);
        let nothing = || Lesson { of, seen: 0.0, carried: 0.0, revisions: Vec::new() };
        let found = variance.lessons.iter().find(|lesson| lesson.of == of).cloned();
        let lesson = found.or_else(|| (!taken.is_empty()).then(nothing))?;
        let [seen, carried] = [lesson.seen, lesson.carried].map(|share| locale::change(share, 1));
        let is_outdated = !taken.is_empty() && taken != lesson.revisions;
        let label = match of {
            Measured::Output => text!("year-learn-output", seen, carried),
            Measured::Income => text!("year-learn-prices", carried),
            Measured::Costs => text!("year-learn-costs", carried),
        };
        let (path, revisions) = (year.path("revisions"), actual.revisions.clone());
        let set = move |is_taken| {
            Action::Edit(path.clone(), Edit::put(lesson.applied_to(&revisions, is_taken)))
        };
        let renew = year.ui.click(set(true));
        let onchange = year.ui.on(move |event| set(is_checked(event)));
        Some(html! {
            <div key={of as usize}>
                <label class="switch">
                    <input type="checkbox" checked={!taken.is_empty()} {onchange} />
                    <span>{ label }</span>
                </label>
                if is_outdated {
                    <p class="notice warning">
                        { text!("year-learnt-earlier") }{ " " }
                        <button type="button" class="link" onclick={renew}>{ text!("year-learn-again") }</button>
                    </p>
                }
            </div>
        })
    };
    let switches: Vec<Html> = [Measured::Output, Measured::Income, Measured::Costs]
        .into_iter()
        .filter_map(switch)
        .collect();
    html! {
        if !switches.is_empty() {
            <p class="title">{ text!("year-learn") }</p>
            <p class="help">{ text!("year-learn-help") }</p>
            <div>{ switches }</div>
        }
    }
}

pub(super) fn view(year: &Year) -> Html {
    let Year { ui, session, .. } = *year;
    let fields = ["kwh", "income", "costs"].map(|key| session.form().find(&year.path(key)));
    let review = session.year_end(year.number);
    let variance = review.as_ref().map(|review| &review.variance);
    let has_figures = |variance: &&Variance| {
        super::is_actual(session, year.number) || !variance.totals[0].difference().exact().is_zero()
    };
    let position = year.position.unwrap_or_default();
    let path = format!("actual_years.{position}");
    html! {
        <div id={path.clone()}>
            <fieldset class="plain" disabled={year.is_closed()} aria-label={text!("year-what-happened")}>
                { year.form().grid(fields.into_iter().flatten()) }
                <div>{ variance.map(|variance| itemised::sources(year, variance)) }</div>
            </fieldset>
            <div>{ notices::at(ui, session, &path) }</div>
            <div>{ variance.map(|variance| itemised::view(year, variance)) }</div>
            if let Some(variance) = variance.filter(has_figures) {
                <div class="result">{ effects(year, variance) }{ totals(year, variance) }</div>
                { lessons(year, variance) }
            }
            if !year.is_closed() {
                <p class="item-actions">
                    <button type="button" class="link" onclick={ui.edit("actual_years", Edit::Remove(position))}>
                        { text!("year-remove", year = year.name()) }
                    </button>
                </p>
            }
        </div>
    }
}
