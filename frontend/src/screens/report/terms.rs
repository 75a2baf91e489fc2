//! The terms of an offer, as someone who may join would ask for them.

use super::basis;
use crate::locale;
use crate::parts::member;
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::{Amount, read_amount, text};
use model::{Control, Field};
use rust_decimal::prelude::ToPrimitive;
use simulation::Outcome;
use yew::prelude::*;

fn of_the_class() -> [(&'static str, &'static str); 5] {
    [
        ("interest", text!("print-terms-share-interest-if-cash")),
        ("coupon", text!("print-terms-interest")),
        ("term_years", text!("print-terms-repaid-over")),
        ("redemption.first_year", text!("print-terms-shares-paid-back-from")),
        ("lock_in_years", text!("print-terms-no-withdrawals-for")),
    ]
}

fn of_the_offer() -> [(&'static str, &'static str); 2] {
    [
        ("offer.smallest", text!("print-terms-smallest-holding")),
        ("offer.largest", text!("print-terms-largest-holding")),
    ]
}

/// The shares or notes with this name.
fn class_in<'a>(field: &'a Field, name: &str) -> Option<&'a Field> {
    let has = |key: &str| field.children().iter().find(|child| child.path.ends_with(key));
    let is_named =
        matches!(has(".name").map(|name| &name.control), Some(Control::Text(text)) if text == name);
    if is_named && has(".members_put_in").is_some() {
        Some(field)
    } else {
        field.children().iter().find_map(|child| class_in(child, name))
    }
}

/// Nothing while the amount that is asked about could be put in.
pub(in crate::screens) fn beyond_the_limits(ui: &Ui, session: &Session) -> Option<Html> {
    let amount = read_amount(&ui.state.view.amount, locale::decimal_mark()).ok()?.to_f64()?;
    let limit = |key: &str| {
        let path = format!("options.{}.offer.{key}", session.project.selected_option());
        match session.form().find(&path)?.control {
            Control::Number { value, .. } => value,
            _ => None,
        }
    };
    let money = |limit| ui.locale.neat_money(Amount::rough(limit));
    let (limit, why) = match (limit("smallest"), limit("largest")) {
        (Some(least), _) if amount < least => {
            (least, text!("offer-screen-below-smallest", limit = money(least)))
        }
        (_, Some(most)) if amount > most => {
            (most, text!("offer-screen-above-largest", limit = money(most)))
        }
        _ => return None,
    };
    let onclick = ui.click(Action::look(move |view| view.amount = locale::editable(limit)));
    Some(html! {
        <p class="notice warning" role="status" data-figure="limit">
            { why }
            { " " }
            <button type="button" class="link" {onclick}>{ text!("offer-screen-try", limit = money(limit)) }</button>
        </p>
    })
}
pub(in crate::screens) fn terms(ui: &Ui, session: &Session, outcome: &Outcome) -> Option<Html> {
    let class = &outcome.classes[member::chosen_class(ui, outcome)?];
    let option = session.form().find(&format!("options.{}", session.project.selected_option()))?;
    let own = class_in(option, &class.name)
        .into_iter()
        .flat_map(|part| of_the_class().map(|term| (part, term)));
    let found =
        own.chain(of_the_offer().map(|term| (option, term))).filter_map(|(part, (key, label))| {
            let field = part.find(&format!("{}.{key}", part.path))?;
            let is_set =
                matches!(field.control, Control::Number { value: Some(value), .. } if value != 0.0);
            is_set.then(|| (label, basis::value(ui, session, field)))
        });
    let total =
        (text!("print-terms-raised-from-members-all"), ui.locale.round_money(class.capital));
    Some(super::facts([total].into_iter().chain(found)))
}
