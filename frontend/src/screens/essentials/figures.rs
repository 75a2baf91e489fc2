//! Picks, from all of a site's inputs, the few that decide most results.

use crate::parts::form::{is_money, is_utility_rate};
use crate::state::Session;
use messages::text;
use model::{Control, Field};

/// An input, with a label that needs no neighbours.
pub(super) struct Essential<'a> {
    pub field: &'a Field,
    pub label: String,
}

/// The inputs that take a number, depth first.
fn numbers(field: &Field) -> Vec<&Field> {
    match field.control {
        Control::Number { .. } => vec![field],
        _ => field.children().iter().flat_map(numbers).collect(),
    }
}

fn name_of(line: &Field) -> String {
    let typed = line.children().iter().find_map(|field| match &field.control {
        Control::Text(name) if !name.trim().is_empty() => Some(name.as_str()),
        _ => None,
    });
    typed.unwrap_or(line.label).into()
}

fn lines<'a>(session: &'a Session, path: &str) -> &'a [Field] {
    session.form().find(path).map(Field::children).unwrap_or_default()
}

fn at<'a>(session: &'a Session, path: &str, label: &str) -> Option<Essential<'a>> {
    Some(Essential { field: session.form().find(path)?, label: label.into() })
}

/// The first sum of each line, or else its first number.
fn sums<'a>(session: &'a Session, path: &str, most: usize) -> Vec<Essential<'a>> {
    let sum = |line: &'a Field| {
        let all = numbers(line);

        // A rate that goes by bands of size is no one figure.
        if all.iter().any(|field| field.path.contains(".bands.1.")) {
            return None;
        }
        let mut plain = all.into_iter().filter(|field| !field.path.contains(".timing."));
        let field = plain.clone().find(|field| is_money(field)).or(plain.next())?;
        Some(Essential { field, label: name_of(line) })
    };
    lines(session, path).iter().filter_map(sum).take(most).collect()
}

pub(super) fn plant(session: &Session) -> Vec<Essential<'_>> {
    let arrays = lines(session, "plant.solar.arrays");
    let panels = arrays.iter().zip(1..).take(2).filter_map(|(array, number)| {
        let label = match arrays.len() {
            1 => text!("essentials-solar").into(),
            _ => text!("essentials-solar-array", number = number as usize),
        };
        at(session, &format!("{}.capacity_kw", array.path), &label)
    });
    let others = [
        ("plant.wind.count", text!("essentials-turbines")),
        ("plant.wind.mean_speed_m_s", text!("essentials-wind-speed")),
        ("plant.known_output.first_year_kwh", text!("essentials-known-output")),
    ];
    panels.chain(others.into_iter().filter_map(|(path, label)| at(session, path, label))).collect()
}

pub(super) fn prices(session: &Session) -> Vec<Essential<'_>> {
    let income = session.form().find("income.lines").map(numbers).unwrap_or_default();
    // A tariff with several prices has no one figure to ask for.
    let on_the_bill = match lines(session, "bills.host.tariff.periods") {
        [only] => only.find(&format!("{}.price", only.path)),
        _ => None,
    };
    let utility_rate = income.into_iter().find(|field| is_utility_rate(field)).or(on_the_bill);
    let label = text!("essentials-utility-rate").into();
    utility_rate
        .map(|field| Essential { field, label })
        .into_iter()
        .chain(sums(session, "income.lines", 3))
        .collect()
}

pub(super) fn costs(session: &Session) -> Vec<Essential<'_>> {
    sums(session, "costs.capital", 2).into_iter().chain(sums(session, "costs.running", 3)).collect()
}

/// What the selected option pays for its money.
pub(super) fn rates(session: &Session) -> Vec<Essential<'_>> {
    let option = format!("options.{}", session.project.selected_option());
    let terms = session.form().find(&option).map(numbers).unwrap_or_default();
    let kinds = [
        (".shares.interest", text!("essentials-share-interest")),
        (".coupon", text!("essentials-coupon")),
        (".interest_rate", text!("essentials-loan-interest")),
    ];
    let first = |(ending, label): (&str, &str)| {
        let field = terms.iter().find(|field| field.path.ends_with(ending))?;
        Some(Essential { field, label: label.into() })
    };
    kinds.into_iter().filter_map(first).collect()
}
