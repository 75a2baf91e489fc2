//! Laws about years that are closed.

use crate::cases::*;
use messages::DecimalMark;
use model::{Control, Edit, Field, Project};
use proptest::prelude::*;
use simulation::{MoneyBasis, Outcome};

const CLOSED: usize = 3;

/// With its first years entered, each a little off the forecast.
fn with_actual_years(project: &Project) -> Option<Project> {
    let mut project = changed(project, |file| file["actual_years"] = serde_json::json!([]))?;
    (project.calendar().years() > CLOSED && !project.options[0].offer.scale_back).then_some(())?;
    for year in 1..=CLOSED {
        let forecast = simulation::YearEnd::new(&project, 0, &simulation::energy(&project), year)?
            .variance
            .totals;
        let figure = |key: &str, at: usize, multiple: f64| {
            let amount = (forecast[at].forecast.as_f64() * multiple).round() as i64;
            (format!("actual_years.{}.{key}", year - 1), Edit::Set(amount.into()))
        };
        // The second year is by line.
        let costs =
            if year == 2 { figure("itemised.costs.-", 2, 0.1) } else { figure("costs", 2, 1.05) };
        let edits = vec![
            ("actual_years".into(), Edit::Add),
            figure("income", 1, 0.9 + 0.05 * year as f64),
            costs,
        ];
        project = project.edit("", &Edit::All(edits)).ok()?;
    }
    Some(project)
}

fn closed(project: &Project) -> Option<Project> {
    (1..=CLOSED).try_fold(project.clone(), |project, year| {
        let closing =
            run(&project)?.closing(&project, year, jiff::civil::date(2030, 1, 1)).unwrap();
        Some(changed(&project.edit("closed_years", &closing).unwrap(), |_| ()).unwrap())
    })
}

fn figures(outcome: &Outcome) -> String {
    let members: Vec<_> = (0..outcome.accounts.register.0.len())
        .map(|at| outcome.member(at).map(|own| own.payments))
        .collect();
    let lists: Vec<_> = (1..=CLOSED + 1)
        .map(|year| export::payments_csv(&outcome.payment_list(year), DecimalMark::Point))
        .collect();
    let statements = outcome
        .tables(MoneyBasis::Nominal)
        .into_iter()
        .filter(|table| table.key == "balance_sheet");
    serde_json::to_string_pretty(&(members, lists, statements.collect::<Vec<_>>())).unwrap()
}

#[test]
fn closing_changes_no_figure() {
    holds(|project| {
        // A solved price is searched for afresh, and only to the nearest unit of money.
        let project = &project.edit("options.0.solve_price", &Edit::Switch(false)).unwrap();
        let Some((open, closed)) =
            with_actual_years(project).and_then(|open| Some((run(&open)?, closed(&open)?)))
        else {
            return Ok(());
        };
        same_money(&open, run(&closed), 0.0)?;
        let [before, after] = [figures(&open), figures(&run(&closed).unwrap())];
        prop_assert_eq!(
            before.lines().zip(after.lines()).enumerate().find(|(_, (was, is))| was != is),
            None
        );
        Ok(())
    });
}

/// Every number is moved, wherever that is allowed and the option still runs.
fn with_other_numbers(project: &Project, factor: f64) -> Project {
    let mut forms = vec![project.form()];
    forms.extend(project.member_form(0));
    let mut fields: Vec<&Field> = Vec::new();
    forms.iter().for_each(|form| crate::support::random::all_fields(form, &mut fields));
    let is_about_money = |field: &&Field| {
        ["options.0", "income", "costs", "members", "withholding"]
            .iter()
            .any(|part| field.path.starts_with(part))
    };
    let energy = simulation::energy(project);
    fields.into_iter().filter(is_about_money).step_by(2).fold(project.clone(), |project, field| {
        let Control::Number { value: Some(value), decimals, .. } = field.control else {
            return project;
        };
        let text = format!("{:.*}", decimals.unwrap_or(4) as usize, value * factor);
        let edited = project.edit(&field.path, &Edit::Type(text, DecimalMark::Point)).ok();
        edited.filter(|edited| simulation::evaluate(edited, 0, &energy).is_ok()).unwrap_or(project)
    })
}

#[test]
fn no_later_edit_changes_what_was_paid_and_the_books_still_balance() {
    holds(|project| {
        let Some(closed) = with_actual_years(project).and_then(|open| closed(&open)) else {
            return Ok(());
        };
        let factor = if project.to_json().len() % 2 == 0 { 1.3 } else { 0.7 };
        let (then, now) =
            (run(&closed).unwrap(), run(&with_other_numbers(&closed, factor)).unwrap());
        for year in 1..=CLOSED {
            prop_assert_eq!(then.payment_list(year), now.payment_list(year));
            prop_assert_eq!(
                then.accounts
                    .of_year(year)
                    .lines()
                    .map(|line| line.amounts[0])
                    .filter(|sum| sum.as_f64() != 0.0)
                    .collect::<Vec<_>>(),
                now.accounts
                    .of_year(year)
                    .lines()
                    .map(|line| line.amounts[0])
                    .filter(|sum| sum.as_f64() != 0.0)
                    .collect::<Vec<_>>()
            );
        }
        for table in
            now.tables(MoneyBasis::Nominal).iter().filter(|table| table.key == "balance_sheet")
        {
            let side = |key| &table.rows.iter().find(|row| row.key == key).unwrap().values;
            prop_assert_eq!(side("assets"), side("liabilities_and_equity"));
        }
        Ok(())
    });
}
