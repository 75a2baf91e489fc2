//! A page for each member that says what they hold.

use crate::browser;
use crate::state::Session;
use crate::ui::Ui;
use export::Certificate;
use messages::{Figure, text};
use simulation::Outcome;
use yew::prelude::*;

fn one(ui: &Ui, session: &Session, certificate: Certificate) -> Html {
    let Certificate { name, about, day, amount, is_shares } = certificate;
    let (amount, day) = (ui.locale.money(amount), ui.locale.figure(&Figure::Date(day)));
    let organisation = session.project.name();
    let (title, holds) = if is_shares {
        (
            text!("certificate-of-shares"),
            text!("certificate-holds-shares", amount, organisation, day),
        )
    } else {
        (text!("certificate-of-holding"), text!("certificate-holds", amount, organisation, day))
    };
    let contents = html! {
        <div class="certificate">
            <h3>{ title }</h3>
            <p class="sentence">{ name }</p>
            <p class="help">{ about }</p>
            <p>{ holds }</p>
            <p class="help">{ text!("certificate-terms") }</p>
            <div class="signatures">
                <span>{ text!("certificate-director") }</span>
                <span>{ text!("certificate-secretary") }</span>
            </div>
        </div>
    };
    super::record(ui, session, title, contents)
}

/// For these positions on the register, leaving out anyone who holds nothing.
pub(crate) fn pages(
    ui: &Ui,
    session: &Session,
    outcome: &Outcome,
    members: impl Iterator<Item = usize>,
) -> Result<Html, &'static str> {
    if session.project.options[session.project.selected_option()].offer.scale_back {
        return Err(text!("closing-only-offers"));
    }
    let known =
        (session.project.actual_years().into_iter().max().unwrap_or_default(), browser::today());
    let certificates = members.filter_map(|member| Certificate::new(outcome, member, known));
    let pages: Vec<Html> = certificates.map(|certificate| one(ui, session, certificate)).collect();
    if pages.is_empty() {
        Err(text!("certificate-nobody"))
    } else {
        Ok(html! { <div class="statements">{ pages }</div> })
    }
}
