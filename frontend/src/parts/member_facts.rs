//! A member's first three questions: what do I get, when is my money back, and would savings do better?

use crate::ui::Ui;
use messages::{Figure, text};
use simulation::{MemberResult, Outcome};
use yew::prelude::*;

/// The rows of a member's payments that give capital back.
const CAPITAL_BACK: [&str; 2] = ["redemption", "principal"];

fn fact(key: &'static str, label: &str, value: String) -> Html {
    html! { <div><dt>{ label }</dt><dd data-figure={key}>{ value }</dd></div> }
}

/// The first whole year in which something is paid.
fn first_payment(ui: &Ui, outcome: &Outcome, member: &MemberResult) -> Option<Html> {
    let class = outcome.classes.iter().position(|class| class.name == member.class)?;
    let mut years = member.returns.by_year.iter().enumerate().skip(outcome.first_whole_year(class));
    let (year, &amount) = years.find(|(_, amount)| amount.as_f64() > 0.0)?;
    let label = text!("member-paid-in-year", year = ui.locale.year(year));
    Some(fact("first-payment", &label, ui.locale.neat_money(amount)))
}

fn capital_back(ui: &Ui, member: &MemberResult) -> Option<Html> {
    let rows = member.payments.rows.iter().filter(|row| CAPITAL_BACK.contains(&row.key));
    let amounts = rows.flat_map(|row| super::member::amounts(row).into_iter().enumerate());
    let years: Vec<usize> = amounts.filter(|(_, sum)| *sum > 0.0).map(|(year, _)| year).collect();
    let [first, last] =
        [years.iter().min()?, years.iter().max()?].map(|&year| ui.locale.year(year));
    let when = if first == last { first } else { text!("member-in-parts", first, last) };
    let label = if member.returns.capital_lost {
        text!("member-some-capital-repaid")
    } else {
        text!("member-capital-repaid")
    };
    Some(fact("capital-back", label, when))
}

/// Both sides end in the savings account, so that early repayment does not look like a smaller gain.
fn against_savings(ui: &Ui, member: &MemberResult) -> Html {
    let savings = member.savings;
    let ahead = savings.with_project.as_f64() - savings.left_in_account.as_f64();
    let amount = ui.locale.rough_money(ahead.abs());
    let label = text!(
        "member-against-savings",
        rate = ui.locale.figure(&Figure::Percent(savings.rate)),
        year = ui.locale.year(member.returns.by_year.len() - 1)
    );
    let value = if ahead < 0.0 {
        text!("member-worse-off", amount)
    } else {
        text!("member-better-off", amount)
    };
    fact("against-savings", &label, value)
}

pub(super) fn view(ui: &Ui, outcome: &Outcome, member: &MemberResult) -> Html {
    html! {
        <dl class="facts">
            { first_payment(ui, outcome, member) }
            { capital_back(ui, member) }
            { against_savings(ui, member) }
        </dl>
    }
}
