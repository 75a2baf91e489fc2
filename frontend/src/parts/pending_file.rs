//! A file before it counts: what it comes to, or the question that it raises.

use super::chart::{self, Chart, Series};
use super::mapper;
use crate::state::{Action, PENDING_FILE_ID};
use crate::ui::Ui;
use import::{Doubt, Preview, Quantity, Refusal, Review};
use messages::{Figure, say, text};
use yew::prelude::*;

/// Goes under the input that the file was given to.
pub(super) fn view(ui: &Ui, path: &str) -> Html {
    let Some(file) = ui.state.pending.as_ref().filter(|file| file.path == path) else {
        return Html::default();
    };
    let (contents, accept) = match &*file.finding {
        Ok(review) => (findings(ui, review, &file.home), Some(text!("pending-file-use"))),
        Err(Refusal::Doubt(doubt)) => (question(ui, doubt), None),
        Err(Refusal::Fault(_)) => return mapper::view(ui, file),
    };
    html! {
        <div
            class="item pending-file"
            id={PENDING_FILE_ID}
            role="group"
            aria-label={text!("pending-file-title")}
        >
            <p class="title">{ text!("pending-file-title") }</p>
            { contents }
            { mapper::view(ui, file) }
            if !file.shows_columns {
                <div class="actions">
                    if let Some(accept) = accept {
                        <button
                            type="button"
                            class="primary"
                            onclick={ui.click(Action::AcceptFile)}
                        >
                            { accept }
                        </button>
                    }
                    <button
                        type="button"
                        class="link"
                        onclick={ui.click(Action::DiscardFile)}
                    >
                        { text!("page-cancel") }
                    </button>
                </div>
            }
        </div>
    }
}

fn question(ui: &Ui, doubt: &Doubt) -> Html {
    html! {
        <>
            <p class="notice warning" role="alert">{ ui.locale.say(&doubt.question) }</p>
            <div class="replies">
                for choice in &doubt.choices {
                    <button type="button" onclick={ui.click(Action::Reply(choice.reply.clone()))}>
                        { ui.locale.say(&choice.label) }
                    </button>
                }
            </div>
        </>
    }
}

fn findings(ui: &Ui, review: &Review, home: &str) -> Html {
    html! {
        <>
            if let Some(preview) = &review.preview {
                <p data-figure="file-total"><strong>{ headline(ui, preview, home) }</strong></p>
                { charts(ui, preview) }
            }
            <ul class="help">
                for note in &review.notes { <li>{ ui.locale.say(note) }</li> }
            </ul>
        </>
    }
}

fn figure(value: f64) -> Figure {
    if value.abs() < 100.0 {
        Figure::Exact((value * 100.0).round() / 100.0)
    } else {
        Figure::Whole(value)
    }
}

fn headline(ui: &Ui, preview: &Preview, home: &str) -> String {
    let (total, peak) = (figure(preview.total), figure(preview.peak));
    ui.locale.say(&match preview.quantity {
        Quantity::Electricity if home.ends_with(".load") => say!("pending-file-used", total, peak),
        Quantity::Electricity => say!("pending-file-made", total, peak),
        Quantity::Sunlight => say!("pending-file-sunlight", total, peak),
        Quantity::Wind => say!("pending-file-wind", total, peak),
        Quantity::Prices => say!("pending-file-prices", total, peak),
    })
}

fn charts(ui: &Ui, preview: &Preview) -> Html {
    let (rate, total) = match preview.quantity {
        Quantity::Electricity => (text!("pending-file-kw"), text!("pending-file-kwh")),
        Quantity::Sunlight => (text!("pending-file-w-m2"), text!("pending-file-kwh-m2")),
        Quantity::Wind => (text!("pending-file-m-s"), text!("pending-file-m-s")),
        Quantity::Prices => (text!("pending-file-per-mwh"), text!("pending-file-per-mwh")),
    };
    let format = |value: f64| ui.locale.figure(&figure(value));
    let day_title = text!("pending-file-typical-day", unit = rate);
    let months_title = text!("pending-file-months", unit = total);
    let of = |title, axis, values: &[f64]| {
        let series =
            vec![Series { label: String::from(title), colour: "c-members", values: values.into() }];
        Chart { title, axis, series, format: &format }
    };
    let day = preview.typical_day.as_ref().map(|day| of(day_title.as_str(), chart::hours(), day));
    let months = of(months_title.as_str(), chart::months(), &preview.months);
    let all: Vec<_> =
        day.iter().chain([&months]).map(|chart| (chart, chart.axis.names.clone())).collect();
    html! {
        <>
            <div class="charts">{ for all.iter().map(|(chart, _)| chart.bars()) }</div>
            { super::tables::of_charts(&all) }
        </>
    }
}
