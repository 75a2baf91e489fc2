//! The terms of an offer, as someone who may join would ask for them.

use super::basis;
use crate::app::Ui;
use crate::parts::member;
use crate::state::Session;
use model::{Control, Field};
use simulation::Outcome;
use yew::prelude::*;

const OF_THE_CLASS: [(&str, &str); 5] = [
    ("interest", "Share interest, if cash allows"),
    ("coupon", "Interest"),
    ("term_years", "Repaid over"),
    ("redemption.first_year", "Shares paid back from"),
    ("lock_in_years", "No withdrawals for"),
];
const OF_THE_OFFER: [(&str, &str); 2] =
    [("offer.smallest", "Smallest holding"), ("offer.largest", "Largest holding")];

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

pub(in crate::screens) fn terms(ui: &Ui, session: &Session, outcome: &Outcome) -> Option<Html> {
    let class = &outcome.classes[member::chosen_class(ui, outcome)?];
    let option = session.form().find(&format!("options.{}", session.project.selected_option()))?;
    let own = class_in(option, &class.name)
        .into_iter()
        .flat_map(|part| OF_THE_CLASS.map(|term| (part, term)));
    let found =
        own.chain(OF_THE_OFFER.map(|term| (option, term))).filter_map(|(part, (key, label))| {
            let field = part.find(&format!("{}.{key}", part.path))?;
            let is_set =
                matches!(field.control, Control::Number { value: Some(value), .. } if value != 0.0);
            is_set.then(|| (label, basis::value(ui, field)))
        });
    let total = ("Raised from members, in all", ui.locale.round_money(class.capital));
    Some(super::facts([total].into_iter().chain(found)))
}
