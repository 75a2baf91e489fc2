//! Whether the option works, in one sentence.

use crate::locale;
use crate::parts::member;
use crate::state::Session;
use crate::ui::Ui;
use analysis::{Shock, Shocked};
use messages::{Figure, text};
use simulation::{ConcernKind, Outcome, Role};
use yew::prelude::*;

/// The selected option with output at its ten-year P90. None if it fails even as planned.
pub(super) fn with_low_output(session: &Session) -> Option<Shocked> {
    let planned = session.selected().results.as_deref();
    let planned = planned.filter(|planned| planned.judgement.failure.is_none())?;
    let option = session.project.selected_option();
    analysis::shocked(&session.project, option, &session.energy, planned, Shock::P90)
}

/// How much lower that output is.
pub(super) fn shortfall(ui: &Ui, session: &Session) -> String {
    let fall = session.energy.fall_to_p90(&session.project);
    ui.locale.figure(&Figure::Percent((fall * 100.0).round() / 100.0))
}

/// Why its figures cannot be taken as they stand.
fn flaw(ui: &Ui, outcome: &Outcome) -> Option<String> {
    if let Some(failure) = &outcome.judgement.failure {
        return Some(text!("verdict-cash-runs-out", year = ui.locale.year(failure.year)));
    }
    let gravest = outcome.judgement.concerns.first().filter(|concern| concern.kind.is_flag())?;
    let reason = match gravest.kind {
        ConcernKind::CashCall => text!("verdict-owners-pay-more"),
        ConcernKind::LowDebtCover => text!("verdict-little-cover"),
        ConcernKind::CapitalLost => text!("verdict-capital-lost"),
        ConcernKind::MembersLose => text!("verdict-members-lose"),
        ConcernKind::PaymentsMissed => text!("verdict-payments-missed"),
        ConcernKind::InvestorShort => text!("verdict-investor-short"),
        _ => text!("verdict-short-of-cash"),
    };
    Some(reason.into())
}

/// For an option that is not for members: why its main party would do better without it.
fn loss(ui: &Ui, outcome: &Outcome) -> Option<String> {
    let party = outcome.main_party().filter(|party| party.role != Role::Members)?;
    let loss = -party.returns.npv.as_f64();
    (loss > 0.0)
        .then(|| text!("verdict-worse-off", name = party.name, loss = ui.locale.rough_money(loss)))
}

/// Its `data-verdict`, and its words.
fn judge(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    low: Option<&Outcome>,
) -> (&'static str, String) {
    if session.stale_because().is_some() {
        return ("none", text!("verdict-none").into());
    }
    if let Some(reason) = flaw(ui, outcome) {
        return match outcome.judgement.failure {
            Some(_) => ("fails", text!("verdict-does-not-pay", reason)),
            None => ("fails", text!("verdict-not-as-it-stands", reason)),
        };
    }
    if let Some(reason) = loss(ui, outcome) {
        return ("fails", text!("verdict-does-not-pay", reason));
    }
    let member = member::illustration(ui, outcome);
    let savings = member.as_ref().map(|member| member.savings);
    if let Some(savings) = savings.filter(|savings| savings.with_project < savings.left_in_account)
    {
        return ("close", text!("verdict-below-savings", rate = locale::percent(savings.rate)));
    }
    let shortfall = shortfall(ui, session);
    let Some(low) = low else { return ("close", text!("verdict-works-as-planned").into()) };
    if let Some(reason) = flaw(ui, low).or_else(|| loss(ui, low)) {
        return ("close", text!("verdict-close", shortfall, reason));
    }
    let is_paid_alike = member
        .zip(member::illustration(ui, low))
        .is_some_and(|(planned, low)| planned.returns.by_year == low.returns.by_year);
    if is_paid_alike {
        ("works", text!("verdict-paid-in-full", shortfall))
    } else {
        ("works", text!("verdict-works", shortfall))
    }
}

pub(super) fn view(ui: &Ui, session: &Session, low: Option<&Shocked>) -> Html {
    let Some(outcome) = session.selected().results.as_deref() else { return Html::default() };
    let (kind, words) = judge(ui, session, outcome, low.map(|low| &low.outcome));
    html! { <p class="verdict" data-figure="verdict" data-verdict={kind}>{ words }</p> }
}
