//! The first sheet: what the workbook is, and what it does not do.

use super::ABOUT;
use super::pages::{Pages, SHEETS, text};
use model::{Project, Severity};
use office::Look;
use simulation::{Energy, Outcome};

const LIMITS: [&str; 4] = [
    "Output, hourly matching, a solved price and the costs of borrowing are values, and do not follow a change.",
    "Numbers of years, dates, the choice of terms, and inputs that are zero shape the formulas. Change those in Commonwatt.",
    "Commonwatt rounds each payment and the formulas do not, so they can differ by a few cents.",
    "A projection, not financial or tax advice.",
];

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
    line("Option", project.options().nth(option).map_or("", |(name, _)| name));
    line("Made by", concat!("Commonwatt ", env!("CARGO_PKG_VERSION")));
    line(
        "Years",
        &format!(
            "Year 0 is the building time. Year 1 starts on {}.",
            project.settings.in_service()
        ),
    );
    pages.heading(ABOUT, "Sheets");
    for (name, holds) in &SHEETS[1..] {
        if pages.has(name) {
            pages.push(ABOUT, [text(*name, Look::Note), text(*holds, Look::Plain)]);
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
    for (title, lines) in [("Limits", LIMITS.map(String::from).into()), ("Warnings", warnings)] {
        if !lines.is_empty() {
            pages.heading(ABOUT, title);
        }
        lines.into_iter().for_each(|line| pages.push(ABOUT, [text(line, Look::Plain)]));
    }
}
