//! Laws about who on the register gets what.

use crate::cases::*;
use messages::Figure;
use model::Project;
use proptest::prelude::*;
use serde_json::{Value, json};
use simulation::{MemberResult, Outcome};

/// With these members first, so that their positions are known.
fn with_members(project: &Project, members: Value) -> Option<Outcome> {
    run(&changed(project, |file| {
        let others = file["members"].as_array().unwrap().clone();
        file["members"] = members.as_array().unwrap().iter().cloned().chain(others).collect();
    })?)
}

/// A day in the middle of an operating year.
fn during(project: &Project, year: usize) -> Option<String> {
    let list = run(project)?.payment_list(year);
    Some(list.first_day.saturating_add(jiff::Span::new().days(150)).to_string())
}

fn lasts(project: &Project, years: u64) -> bool {
    file(project)["settings"]["years"].as_f64().unwrap() >= years as f64
}

/// The years in which a member has any payment but these.
fn years_with_payments(member: &MemberResult, but: &[&str]) -> Vec<usize> {
    let rows = member
        .payments
        .rows
        .iter()
        .filter(|row| !but.contains(&row.key) && !["net", "running_total"].contains(&row.key));
    let paid = |(year, value): (usize, &Figure)| {
        matches!(value, Figure::Money(amount) if !amount.exact().is_zero()).then_some(year)
    };
    rows.flat_map(|row| row.values.iter().enumerate().filter_map(paid)).collect()
}

/// Exception: the queue pays withdrawals in the order of asking, so these two ask for none.
#[test]
fn equal_holders_get_equal_returns() {
    holds(|project| {
        let twin = |name| json!({"name": name, "amount": 1234, "kwh_per_year": 3000});
        let Some(outcome) = with_members(project, json!([twin("First twin"), twin("Second twin")]))
        else {
            return Ok(());
        };
        let [first, second] = [0, 1].map(|at| outcome.member(at).unwrap());

        // Each kind of payment is rounded on its own.
        let within = coins(project, first.payments.rows.len() as u32);
        for (year, (one, other)) in numbers(&first.returns.by_year)
            .into_iter()
            .zip(numbers(&second.returns.by_year))
            .enumerate()
        {
            prop_assert!((one - other).abs() <= within, "{} and {} in year {}", one, other, year);
        }
        Ok(())
    });
}

/// Exception: those who buy in later are promised their place by an earlier payment, and get
/// nothing before the sale either way.
#[test]
fn nobody_gets_anything_before_joining() {
    holds(|project| {
        let Some(date) = during(project, 4).filter(|_| lasts(project, 5)) else { return Ok(()) };
        let Some(outcome) = with_members(
            project,
            json!([{"name": "Joiner", "amount": 1000, "date": date, "kwh_per_year": 3000}]),
        ) else {
            return Ok(());
        };
        let joiner = outcome.member(0).unwrap();
        let first = years_with_payments(&joiner, &["buyout"]).into_iter().min();
        prop_assert!(first.is_none_or(|year| year >= 4), "paid in year {:?}", first);
        Ok(())
    });
}

/// Exceptions: interest that was already owed, and refunds that were kept back, still follow them.
#[test]
fn nobody_gets_anything_after_leaving() {
    holds(|project| {
        let Some(date) = during(project, 2).filter(|_| lasts(project, 3)) else { return Ok(()) };
        let ways = [
            json!({"transfer": {"to": "Stayer", "amount": null}}),
            json!({"repaid": {"amount": null}}),
            json!({"withdraw": {"amount": null}}),
        ];
        for change in ways {
            let leaver = json!({"name": "Leaver", "amount": 1000, "kwh_per_year": 3000, "tax_rate": 0.2, "events": [{"date": date, "change": change}]});
            let Some(outcome) =
                with_members(project, json!([leaver, {"name": "Stayer", "amount": 1000}]))
            else {
                continue;
            };
            let leaver = outcome.member(0).unwrap();
            let row = |key: &str| leaver.payments.rows.iter().any(|row| row.key == key);
            let all_but = |key: &str| -> Vec<&str> {
                leaver
                    .payments
                    .rows
                    .iter()
                    .map(|row| row.key)
                    .filter(|other| *other != key)
                    .collect()
            };
            let left_in = match ["transfer", "repurchase", "withdrawal"]
                .into_iter()
                .find(|key| row(key))
            {
                // A queue may never get to the end of a request.
                Some("withdrawal") if says(&outcome, "wait in the queue") => continue,
                Some(key) => years_with_payments(&leaver, &all_but(key)).into_iter().max().unwrap(),
                None => continue,
            };
            let owed: &[&str] = if says(&outcome, "paid late")
                || says(&outcome, "fall behind")
                || outcome.judgement.failure.is_some()
                || row("patronage_revolved")
            {
                &[
                    "share_interest",
                    "interest",
                    "servicing_fee",
                    "interest_gift",
                    "patronage_revolved",
                    "federal_tax",
                ]
            } else {
                &[]
            };
            let last = years_with_payments(&leaver, owed).into_iter().max().unwrap();
            prop_assert!(
                last <= left_in,
                "{}: left in year {}, and is paid in year {}",
                change,
                left_in,
                last
            );
        }
        Ok(())
    });
}

fn says(outcome: &Outcome, words: &str) -> bool {
    outcome.notices.iter().any(|notice| notice.message.to_string().contains(words))
}

/// Exception: heat and shared power go by household, so two members have twice one's part of them.
#[test]
fn splitting_a_member_changes_no_total() {
    holds(|project| {
        let member =
            |name, amount: u32| json!({"name": name, "amount": amount, "kwh_per_year": amount});
        let Some(whole) = with_members(project, json!([member("Whole", 3000)])) else {
            return Ok(());
        };
        let halves = json!([member("One part", 1000), member("The other", 2000)]);
        // A leaver's part of the interest is rounded among more members. And classes share a dividend by
        // their holdings, which are in whole cents.
        let payments = whole.parties.iter().flat_map(|party| numbers(&party.returns.by_year));
        let by_holdings = match whole.classes.len() {
            0 | 1 => 0.0,
            _ => payments.fold(0.0, f64::max) / whole.members_capital.as_f64().max(1.0),
        };
        let within = coins(project, 5) + coins(project, 1) * by_holdings;
        same_money(&whole, with_members(project, halves.clone()), within)?;
        let split = with_members(project, halves).unwrap();
        let gain = |outcome: &Outcome, at| {
            let member = outcome.member(at).unwrap();
            let rows = member.payments.rows.iter().filter(|row| {
                !["bill_saving", "heat_saving", "shared_power", "net", "running_total"]
                    .contains(&row.key)
            });
            let amounts: Vec<f64> = rows
                .flat_map(|row| &row.values)
                .filter_map(|value| {
                    if let Figure::Money(amount) = value { Some(amount.as_f64()) } else { None }
                })
                .collect();
            (amounts.iter().sum::<f64>(), amounts.len() as u32)
        };
        let (as_one, payments) = gain(&whole, 0);
        let as_two = gain(&split, 0).0 + gain(&split, 1).0;
        let holding = whole.member(0).unwrap().returns.paid_in.as_f64().max(1.0);
        // Weights follow holdings, which are in whole cents.
        let within = coins(project, 2 * payments) + coins(project, 2) / holding * as_one.abs();
        prop_assert!((as_one - as_two).abs() <= within, "{} became {}", as_one, as_two);
        Ok(())
    });
}

/// Exceptions: an offer that says to scale back; and a class whose stake is a later purchase or a
/// lessee's working capital, where the amounts only say who takes what part.
#[test]
fn what_a_member_has_paid_is_never_scaled() {
    holds(|project| {
        let option = &file(project)["options"][0];
        if option["offer"]["scale_back"] == true || !option["structure"]["sale_leaseback"].is_null()
        {
            return Ok(());
        }
        let Some(outcome) = with_members(
            project,
            json!([{"name": "Small", "amount": 500}, {"name": "Huge", "amount": 50_000_000}]),
        ) else {
            return Ok(());
        };
        let small = outcome.member(0).unwrap();
        let paid_in = small
            .payments
            .rows
            .iter()
            .filter(|row| ["contribution", "share_issue", "loan_draw"].contains(&row.key));
        // A class that is raised later is paid for in that year.
        let roster = &outcome.accounts.roster;
        let class = roster.classes.iter().find(|class| class.members.contains(&0));
        let raised = class.and_then(|class| outcome.accounts.calendar.day(class.raised_on?));
        let year = raised.map_or(0, |day| day.year);
        let at_close: f64 = paid_in
            .map(|row| match row.values[year] {
                Figure::Money(amount) => amount.as_f64(),
                _ => 0.0,
            })
            .sum();
        let has_no_stake = at_close == 0.0
            && (outcome.flip.is_some() || outcome.members_capital.exact().is_zero());
        prop_assert!(at_close == -500.0 || has_no_stake, "500 became {}", -at_close);
        Ok(())
    });
}
