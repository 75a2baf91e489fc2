//! What a council paper opens with: which option, why, what it does to the budget, and how the others fall short.

use super::Column;
use crate::ui::Ui;
use analysis::Standing;
use messages::text;
use yew::prelude::*;

fn budget(ui: &Ui, first: &Standing) -> String {
    let by_year: Vec<f64> = first.town_by_year.iter().map(|amount| amount.as_f64()).collect();
    if by_year.iter().all(|&amount| amount == 0.0) {
        return text!("recommendation-no-effect").into();
    }
    let money = |amount: f64| ui.locale.rough_money(amount.abs());
    let dearest = by_year.iter().copied().enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
    let cost = match dearest.filter(|&(_, amount)| amount < 0.0) {
        Some((year, amount)) => text!(
            "recommendation-costs-in-years",
            years = by_year.iter().filter(|&&amount| amount < 0.0).count(),
            most = money(amount),
            year = ui.locale.year(year)
        ),
        None => text!("recommendation-never-costs").into(),
    };
    let value = first.town_value.as_f64();
    let in_all = if value < 0.0 {
        text!("recommendation-budget-loses", amount = money(value))
    } else {
        text!("recommendation-budget-gains", amount = money(value))
    };
    format!("{in_all} {cost}")
}

fn gap(ui: &Ui, first: &Standing, other: &Standing) -> String {
    let flags = other.flags.iter().map(|flag| ui.locale.say(flag));
    if other.is_impossible {
        return flags.collect::<Vec<_>>().join(" ");
    }
    let difference = other.local_value.as_f64() - first.local_value.as_f64();
    let amount = ui.locale.rough_money(difference.abs());
    let steps = first.bridge_to(other).into_iter();
    let weight = |amount: messages::Amount| amount.as_f64() * difference.signum();
    let largest = steps.max_by(|a, b| weight(a.amount).total_cmp(&weight(b.amount)));
    let told = match largest.filter(|_| difference != 0.0 && other.option.is_some()) {
        Some(step) if difference < 0.0 => text!("recommendation-less", amount, cause = step.name),
        Some(step) => text!("recommendation-more", amount, cause = step.name),
        None if difference == 0.0 => text!("recommendation-same").into(),
        None if difference < 0.0 => text!("recommendation-forgoes", amount),
        None => text!("recommendation-avoids", amount),
    };
    [told].into_iter().chain(flags).collect::<Vec<_>>().join(" ")
}

/// `priorities` are what the columns are ranked by.
pub(super) fn view(ui: &Ui, columns: &[Column], priorities: &str) -> Html {
    let Some((Column { standing: first, .. }, others)) = columns.split_first() else {
        return Html::default();
    };
    let value = ui.locale.rough_money(first.local_value.as_f64());
    html! {
        <div data-figure="recommendation">
            <h3>{ text!("recommendation-title") }</h3>
            if first.option.is_none() {
                <p class="sentence">{ text!("recommendation-do-nothing") }</p>
            } else if priorities.is_empty() {
                <p class="sentence">{ text!("recommendation-no-priorities") }</p>
            } else {
                <p class="sentence">{ text!("recommendation-choose", option = first.name) }</p>
                <p>
                    { text!("recommendation-reasons", priorities, value) }
                    for caution in &first.cautions { { " " }{ ui.locale.say(caution) } }
                </p>
                <p><strong>{ text!("recommendation-budget") }{ " " }</strong>{ budget(ui, first) }</p>
            }
            <p class="title">{ text!("recommendation-others", option = first.name) }</p>
            <ul class="direct">
                for Column { standing, .. } in others {
                    <li><strong>{ &standing.name }{ ". " }</strong>{ gap(ui, first, standing) }</li>
                }
            </ul>
        </div>
    }
}
