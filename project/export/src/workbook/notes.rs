//! The first sheet: what the workbook is, and what it does not do.

use super::ABOUT;
use super::pages::{Pages, SHEETS, text};
use messages::text;
use model::{Project, Severity};
use office::Look;
use simulation::{Energy, Outcome};

fn limits() -> [&'static str; 4] {
    [
        text!("workbook-output-hourly-matching-solved"),
        text!("workbook-numbers-years-dates-choice"),
        text!("workbook-commonwatt-rounds-each-payment"),
        text!("workbook-projection-not-financial-tax"),
    ]
}

pub(super) fn add(
    pages: &mut Pages,
    project: &Project,
    option: usize,
    outcome: &Outcome,
    energy: &Energy,
) {
    pages.push(ABOUT, [text(project.name(), Look::Title)]);
    let mut line = |label: &str, words: &str| {
        pages.push(ABOUT, [text(label, Look::Note), text(words, Look::Plain)])
    };
    line(text!("workbook-option"), project.options().nth(option).map_or("", |(name, _)| name));
    line(text!("workbook-made-by"), concat!("Commonwatt ", env!("CARGO_PKG_VERSION")));
    line(
        text!("workbook-years"),
        &text!("workbook-year-0-building-time", date = project.settings.in_service().to_string()),
    );
    pages.heading(ABOUT, text!("workbook-sheets"));
    for (name, holds) in &SHEETS[1..] {
        if pages.has(*name) {
            pages.push(ABOUT, [text(name.get(), Look::Note), text(holds.get(), Look::Plain)]);
        }
    }
    let warnings: Vec<String> = outcome
        .notices
        .iter()
        .filter(|notice| notice.severity == Severity::Warning)
        .map(|notice| notice.message.clone())
        .chain(analysis::guesses(project, energy))
        .map(|message| message.to_string())
        .collect();
    for (title, lines) in [
        (text!("workbook-limits"), limits().map(String::from).into()),
        (text!("workbook-warnings"), warnings),
    ] {
        if !lines.is_empty() {
            pages.heading(ABOUT, title);
        }
        lines.into_iter().for_each(|line| pages.push(ABOUT, [text(line, Look::Plain)]));
    }
}
