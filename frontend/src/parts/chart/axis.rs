//! What a chart's columns stand for.

use crate::ui::Ui;
use messages::text;

#[derive(Clone)]
pub(crate) struct Axis {
    pub title: &'static str,
    /// Under each column. Empty ones leave room on small screens.
    pub labels: Vec<String>,
    /// Each column in full.
    pub names: Vec<String>,
}

/// Four figures take room, so a long run has only every fifth.
pub(crate) fn years(ui: &Ui, first: usize, count: usize) -> Axis {
    let step = match count {
        ..=7 => 1,
        8..=12 => 2,
        13..=35 => 5,
        _ => 10,
    };
    let label = |year: usize| match year {
        0 if step == 1 => ui.locale.year_heading(year),
        1.. if ui.locale.year_number(year) % step == 0 => ui.locale.year(year),
        _ => String::new(),
    };
    let labels = (first..first + count).map(label).collect();
    Axis { title: "", labels, names: year_names(ui, first, count) }
}

pub(crate) fn year_names(ui: &Ui, first: usize, count: usize) -> Vec<String> {
    (first..first + count).map(|year| ui.locale.year_heading(year)).collect()
}

pub(crate) fn month_names() -> [&'static str; 12] {
    [
        text!("chart-jan"),
        text!("chart-feb"),
        text!("chart-mar"),
        text!("chart-apr"),
        text!("chart-may"),
        text!("chart-jun"),
        text!("chart-jul"),
        text!("chart-aug"),
        text!("chart-sep"),
        text!("chart-oct"),
        text!("chart-nov"),
        text!("chart-dec"),
    ]
}

pub(crate) fn months() -> Axis {
    let labels = month_names().map(|month| month.chars().take(1).collect()).into();
    Axis { title: "", labels, names: month_names().map(Into::into).into() }
}

pub(crate) fn hours() -> Axis {
    let labels =
        (0..24).map(|hour| if hour % 3 == 0 { hour.to_string() } else { String::new() }).collect();
    Axis { title: text!("chart-hour"), labels, names: clock_hours() }
}

pub(crate) fn clock_hours() -> Vec<String> {
    (0..24).map(|hour| format!("{hour:02}:00")).collect()
}
