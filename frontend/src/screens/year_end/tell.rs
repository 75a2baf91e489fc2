//! Statements and certificates for the members, and the journal for the bookkeeper.

use super::{Year, printing};
use crate::screens::report::statement;
use crate::state::{Action, Printed};
use crate::{browser, locale};
use messages::text;
use std::collections::BTreeSet;
use yew::prelude::*;

/// A browser struggles to print many more pages at once.
const BATCH: usize = 1000;

fn files(year: &Year) -> Html {
    let (outcome, list, number) = (year.outcome.clone(), year.list.clone(), year.number);
    let (project, locale, dispatch) =
        (year.session.project.clone(), year.ui.locale, year.ui.dispatch.clone());
    let period = statement::period(year.ui, year.session, (&list, number));
    let name = text!("year-statements-file", project = project.name(), year = year.name());
    let save = std::rc::Rc::new(move || {
        let figures = (&|figure: &_| locale.exactly(figure)) as &dyn Fn(&_) -> _;
        match export::statement_files(
            &outcome,
            (&list, number),
            (project.name(), &period),
            (figures, locale::decimal_mark()),
        ) {
            Ok(bytes) => browser::download(&name, "zip", &bytes),
            Err(why) => dispatch.dispatch(Action::Failed(locale.say(&why))),
        }
    });
    let onclick = move |_| {
        let save = save.clone();
        browser::with_office(move || save())
    };
    html! {
        <button type="button" disabled={year.is_stale()} {onclick}>
            { text!("year-save-statements") }
        </button>
    }
}

pub(super) fn view(year: &Year) -> Html {
    let count = year.session.project.member_names().len();
    let batches = (0..count).step_by(BATCH).map(|first| {
        let end = count.min(first + BATCH);
        let label = if count <= BATCH {
            text!("year-print-statements").into()
        } else {
            text!("year-print-statements-from", start = first + 1, end)
        };
        printing::button(year, &label, Printed::Statements(first..end))
    });
    let changed: BTreeSet<usize> =
        year.outcome.register_changes(year.number).iter().map(|change| change.member).collect();
    let (outcome, number) = (year.outcome.clone(), year.number);
    let journal = text!(
        "payout-screen-journal-file",
        project = year.session.project.name(),
        year = year.name()
    );
    let csv = move |mark| export::journal_csv(&outcome, number, mark);
    let certificates =
        (!changed.is_empty()).then(|| Printed::Certificates(changed.into_iter().collect()));
    html! {
        <>
            <p class="help">{ text!("year-statements-help") }</p>
            <div class="actions">
                { for batches }
                { files(year) }
                { certificates.map(|pages| printing::button(year, text!("year-print-certificates"), pages)) }
            </div>
            <p class="title">{ text!("payout-screen-journal") }</p>
            <p class="help">{ text!("payout-screen-journal-help") }</p>
            <div class="actions">
                { year.csv_button(text!("payout-screen-download-journal"), journal, csv) }
            </div>
        </>
    }
}
