//! A treasurer's year on one screen, from what happened to closing it.

mod bank;
mod closing;
mod figures;
mod itemised;
mod limits;
mod measures;
mod movers;
mod pay;
mod printing;
mod tell;

use crate::parts::form::Form;
use crate::parts::year::{is_actual, year_question};
use crate::parts::{notices, option_switcher};
use crate::state::Session;
use crate::ui::Ui;
use crate::{browser, locale};
use messages::{DecimalMark, text};
use model::{Edit, Severity};
use simulation::{Outcome, PaymentList};
use std::rc::Rc;
use yew::prelude::*;

/// The year on show.
struct Year<'a> {
    ui: &'a Ui<'a>,
    session: &'a Session,
    outcome: &'a Rc<Outcome>,
    number: usize,
    /// Among the project's actual years, once it has been started.
    position: Option<usize>,
    list: Rc<PaymentList>,
}

impl Year<'_> {
    fn name(&self) -> String {
        self.ui.locale.year(self.number)
    }

    fn form(&self) -> Form<'_> {
        Form { ui: self.ui, session: self.session }
    }

    fn is_closed(&self) -> bool {
        self.number <= self.session.project.closed_years.count()
    }

    /// The results are from before a change that cannot be worked out.
    fn is_stale(&self) -> bool {
        self.session.stale_because().is_some()
    }

    /// Of one of its actual figures.
    fn path(&self, key: &str) -> String {
        format!("actual_years.{}.{key}", self.position.unwrap_or_default())
    }

    fn csv_button(
        &self,
        label: &str,
        name: String,
        contents: impl Fn(DecimalMark) -> String + 'static,
    ) -> Html {
        let onclick =
            move |_| browser::download(&name, "csv", contents(locale::decimal_mark()).as_bytes());
        html! { <button type="button" disabled={self.is_stale()} {onclick}>{ label }</button> }
    }
}

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let all_notices = session.selected().notices();
    let serious = all_notices.iter().filter(|notice| {
        notice.severity != Severity::Note
            && !notice.path.starts_with("actual_years")
            && notice.path != "closed_years"
    });
    // Only the list of them all can mend a year that is there twice, or lies beyond the plan.
    let has_stray_year = all_notices
        .iter()
        .any(|notice| notice.path.starts_with("actual_years") && notice.path.ends_with(".year"));
    let number = ui.state.view.year(session);
    let results = session
        .selected()
        .results
        .as_ref()
        .filter(|outcome| number <= outcome.accounts.calendar.years());
    let year = results.map(|outcome| Year {
        ui,
        session,
        outcome,
        number,
        position: session.project.actual_year(number).map(|(position, _)| position),
        list: Rc::new(outcome.payment_list(number)),
    });
    html! {
        <>
            <div class={classes!(ui.state.view.printing.is_some().then_some("screen-only"))}>
                <p class="lead">{ text!("year-lead") }</p>
                { option_switcher(ui, session) }
                <div>{ notices::list(ui, serious) }</div>
                if has_stray_year || (year.is_none() && !session.project.actual_years.is_empty()) {
                    { form.sections(["actual_years"]) }
                } else if let Some(year) = &year {
                    { chooser(year) }
                    <div key={number}>{ stages(year) }</div>
                }
            </div>
            if let Some(year) = &year { { printing::view(year) } }
        </>
    }
}

fn stages(year: &Year) -> Html {
    let has_members = year.session.project.member_names().len() > 0;
    let tax_rules = || year.form().sections(has_members.then_some("withholding"));
    if year.position.is_none() {
        let title = html! { <h2>{ text!("payout-screen-payment-list") }</h2> };
        return html! { <><section class="card result">{ title }{ pay::list(year) }</section>{ tax_rules() }</> };
    }
    let stages = [
        (text!("year-what-happened"), Some(figures::view(year))),
        (text!("year-who-came-and-went"), Some(movers::view(year))),
        (text!("year-what-we-can-pay"), Some(limits::view(year))),
        (text!("year-pay"), Some(pay::view(year))),
        (text!("year-bank-file"), has_members.then(|| pay::bank_file(year))),
        (text!("year-tell-the-members"), has_members.then(|| tell::view(year))),
        (text!("year-close-the-year"), Some(closing::view(year))),
    ];
    let stages = stages.into_iter().filter_map(|(title, contents)| Some((title, contents?)));
    html! {
        for (number, (title, contents)) in (1..).zip(stages) {
            <section key={title} class="card stage">
                <h2><span class="stage-number">{ number }</span>{ " " }{ title }</h2>
                { contents }
            </section>
        }
    }
}

fn chooser(year: &Year) -> Html {
    let Year { ui, session, .. } = *year;
    let project = &session.project;
    let next = if year.position.is_some() { year.number + 1 } else { year.number };
    let can_start =
        project.actual_year(next).is_none() && next <= year.outcome.accounts.calendar.years();
    let start = Edit::All(vec![
        ("actual_years".into(), Edit::Add),
        (format!("actual_years.{}.year", project.actual_years.len()), Edit::Set(next.into())),
    ]);
    let is_due = year.position.is_none() || year.is_closed();
    html! {
        <div class="actions" id="actual_years">
            { year_question(ui, session, year.outcome) }
            if can_start {
                <button
                    type="button"
                    id="actual_years.add"
                    class={if is_due { "primary" } else { "link" }}
                    onclick={ui.edit("actual_years", start)}
                >
                    { text!("year-start", year = ui.locale.year(next)) }
                </button>
            }
            { notices::at(ui, session, "actual_years") }
        </div>
    }
}
