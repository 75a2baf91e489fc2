//! Explanations are checked by doing their arithmetic again.

mod support;

use export::{Arithmetic, Explanation};
use messages::{Amount, Figure};
use model::{Answers, Edit, Place, Project, StructureKind, examples, templates};
use simulation::{Credits, Energy, MoneyBasis, Table};
use std::collections::HashSet;

fn money_in(table: &Table) -> impl Iterator<Item = Amount> {
    table.rows.iter().flat_map(|row| &row.values).filter_map(|value| match value {
        Figure::Money(amount) => Some(*amount),
        _ => None,
    })
}

/// Every amount that the page shows for one option, other than zeros.
fn amounts(project: &Project, option: usize, energy: &Energy) -> Vec<Amount> {
    let Ok(outcome) = simulation::evaluate(project, option, energy) else { return Vec::new() };
    let mut all = vec![
        outcome.capital_cost,
        outcome.net_capital_cost,
        outcome.members_capital,
        outcome.funding_gap,
        outcome.missed_payments,
    ];
    let Credits { earned, cut, used, sold, refunded, recaptured, wasted, .. } = outcome.credits;
    all.extend([earned, cut, used, sold, refunded, recaptured, wasted]);
    let members = [outcome.member(0), outcome.member(3), outcome.if_i_put_in(0, 500.into(), None)];
    let members: Vec<_> = members.into_iter().flatten().collect();
    for returns in outcome
        .parties
        .iter()
        .map(|party| &party.returns)
        .chain(members.iter().map(|member| &member.returns))
    {
        all.extend([returns.paid_in, returns.total_back, returns.total_back_today, returns.npv]);
    }
    for member in &members {
        all.extend(
            money_in(&member.payments)
                .chain([member.savings.left_in_account, member.savings.with_project]),
        );
    }
    all.extend(outcome.tables(MoneyBasis::Nominal).iter().flat_map(money_in));
    all.extend(money_in(&outcome.tables(MoneyBasis::Today)[0]));
    let list = outcome.payment_list(4);
    all.extend(
        list.rows
            .iter()
            .take(5)
            .flat_map(|row| row.amounts.iter().copied().chain([row.average_holding]))
            .chain(list.totals),
    );
    let [own, first] =
        [option, 0].map(|option| analysis::standing(project, option, energy).unwrap());
    all.extend([
        own.local_value,
        own.leaving_value,
        own.local_money,
        own.incentives_captured,
        own.incentives_wasted,
        own.bad_year.local_loss,
    ]);
    all.extend(own.funders.iter().chain(&own.bridge_to(&first)).map(|item| item.amount));
    all.retain(|amount| !amount.exact().is_zero());
    all
}

fn redone(explanation: &Explanation, parts: &[Explanation]) -> f64 {
    let values = || parts.iter().map(|part| part.value);
    let signed = |part: &Explanation| if part.is_inverse { -part.value } else { part.value };
    let result = match explanation.arithmetic {
        Arithmetic::Sum => parts.iter().map(signed).sum(),
        Arithmetic::Product => {
            parts.iter().map(|part| part.value.powi(if part.is_inverse { -1 } else { 1 })).product()
        }
        Arithmetic::Least => values().fold(f64::MAX, f64::min),
        Arithmetic::Greatest => values().fold(f64::MIN, f64::max),
        Arithmetic::Power => parts[0].value.powf(parts[1].value),
        Arithmetic::Annuity if parts[0].value == 0.0 => parts[1].value,
        Arithmetic::Annuity => {
            (1..=parts[1].value as i32).map(|year| (1.0 + parts[0].value).powi(-year)).sum()
        }
        _ => explanation.value,
    };
    if explanation.is_negated { -result } else { result }
}

/// Follows every figure back as far as it goes. A payment is rounded by up to a cent, and a member's by one more.
fn check(project: &Project, option: usize, energy: &Energy, what: &str) {
    let shown = amounts(project, option, energy);
    let mut waiting = export::explain(project, |project| amounts(project, option, energy));
    let explained: Vec<_> =
        waiting.iter().map(|explanation| (explanation.value * 100.0).round()).collect();
    assert_eq!(explained.len(), shown.len(), "{what}");
    assert!(
        explained
            .iter()
            .zip(&shown)
            .all(|(cents, amount)| *cents == (amount.as_f64() * 100.0).round()),
        "{what}"
    );
    let mut seen = HashSet::new();
    let form = project.form();
    while let Some(explanation) = waiting.pop() {
        if !seen.insert((explanation.name.clone(), explanation.year, explanation.value.to_bits())) {
            continue;
        }
        let parts = explanation.parts();
        let value = explanation.value;
        let said = || {
            format!(
                "{what}: {} in {:?} is {value}, from {:?}",
                explanation.name,
                explanation.year,
                parts.iter().map(|part| (&part.name, part.value)).collect::<Vec<_>>()
            )
        };
        let rounding = if matches!(explanation.figure, Figure::Money(_)) { 0.0201 } else { 0.0 };
        assert!(
            (redone(&explanation, &parts) - value).abs() <= rounding + 1e-9 * value.abs(),
            "{}",
            said()
        );
        assert!(
            explanation.input.as_ref().is_none_or(|path| form.find(path).is_some()),
            "{}",
            said()
        );
        let is_constant = [0.0, 0.5, 1.0, 12.0, 1000.0].contains(&value);
        assert!(!explanation.name.is_empty() || is_constant, "{}", said());
        for part in &parts {
            assert!(
                !part.name.is_empty() || [0.0, 0.5, 1.0, 12.0, 1000.0].contains(&part.value),
                "{}",
                said()
            );
        }
        waiting.extend(parts);
    }
}

#[test]
fn the_parts_give_the_figure_in_every_example() {
    for example in examples() {
        let project = example.project().unwrap();
        check(&project, project.selected_option(), &simulation::energy(&project), &example.key);
    }
}

#[test]
fn the_parts_give_the_figure_under_every_template() {
    let start =
        Project::start(Answers::new(Place::countries().remove(0), jiff::civil::date(2026, 1, 1)))
            .unwrap();
    let start = start
        .edit("bills.host", &Edit::Switch(true))
        .unwrap()
        .edit("settings.years", &Edit::Set(21.into()))
        .unwrap();
    let energy = simulation::energy(&start);
    for template in templates() {
        let project = start.edit("options", &Edit::Choose(template.key.clone())).unwrap();
        check(&project, project.selected_option(), &energy, &template.key);
    }
}

/// Year 3's sales are 1,000 kWh × 0.20 × 1.1².
#[test]
fn a_sale_leads_back_to_its_inputs() {
    let draft = support::selling(StructureKind::SoleOwner, 100.0, 3, 0.1);
    let project = draft.project().unwrap();
    let sale = |project: &Project| {
        let tables = simulation::evaluate(project, 0, &simulation::energy(project))
            .unwrap()
            .tables(MoneyBasis::Nominal);
        let row = tables[0].rows.iter().find(|row| row.label == "Sales").unwrap();
        if let Figure::Money(amount) = row.values[3] { Some(amount) } else { None }
    };
    let explanation = export::explain(&project, sale).remove(0);
    assert_eq!(
        (explanation.value, explanation.arithmetic, explanation.year),
        (242.0, Arithmetic::Product, Some(3))
    );
    let parts = explanation.parts();
    let shown: Vec<_> =
        parts.iter().map(|part| (part.name.as_str(), part.figure.to_string())).collect();
    let expected = [
        ("Output", "1000"),
        ("Sales › Share of the output", "100.00%"),
        ("Sales › Price in year 1", "0.2000"),
        ("Rise since year 1", "1.21"),
    ];
    assert_eq!(shown, expected.map(|(name, figure)| (name, figure.to_owned())));
    assert_eq!(parts[2].input.as_deref(), Some("income.lines.0.earning.sale.price"));
}
