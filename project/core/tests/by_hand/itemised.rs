//! Actual figures by site and by line: entered, pasted and metered, beside the forecast, and carried into it.

use crate::plant::*;
use jiff::civil::date;
use model::Edit;
use model::file::actuals::Measured;
use serde_json::json;
use simulation::{Comparison, Role, Variance, YearEnd};

/// Upkeep is 2,000 a year, and the landowner has 10% of income.
fn plan() -> Plan {
    let named = |plan: Plan, at: usize, name: &str| {
        let typed = Edit::Type(name.into(), messages::DecimalMark::Point);
        Plan(plan.0.edit(&format!("costs.running.{at}.name"), &typed).unwrap())
    };
    let rent = json!({"": "+", ".1.charge": "share_of_income", ".1.charge.share_of_income.share": 0.1, ".1.paid_to": "landowner"});
    let plan = plant("sole_owner")
        .with("/costs.running", json!({"": "+", ".0.charge.per_year.amount": 2000}))
        .with("/costs.running", rent);
    named(named(plan, 0, "Upkeep"), 1, "Rent")
}

fn variance(plan: &Plan) -> Variance {
    YearEnd::new(&plan.0, 0, &simulation::energy(&plan.0), 1).unwrap().variance
}

fn pasted(plan: Plan, table: &str) -> Result<Plan, String> {
    let plan = plan.with("/actual_years", json!({"": "+"}));
    let lines = variance(&plan).items;
    let planned: Vec<_> = lines.iter().map(Comparison::item).collect();
    let edit = import::read_actuals(&plan.0, 0, &planned, table.as_bytes());
    edit.and_then(|edit| plan.0.edit("", &edit)).map(Plan).map_err(|why| why.to_string())
}

fn learnt(plan: &Plan, of: Measured) -> Plan {
    let lesson = variance(plan).lessons.into_iter().find(|lesson| lesson.of == of).unwrap();
    let revisions = lesson.applied_to(&plan.0.actual_years[0].revisions, true);
    Plan(plan.0.edit("actual_years.0.revisions", &Edit::put(revisions)).unwrap())
}

const A_POOR_YEAR: &str =
    "Output\t90000\nSales\t19800\nUpkeep\t2500\nOther costs\t100\nOther costs\t20";

#[test]
fn the_difference_is_put_down_to_output_price_and_cost() {
    let plan = pasted(plan(), A_POOR_YEAR).unwrap();
    // The rent follows its terms, on the actual sales.
    assert_eq!(cash(&plan.run(), Role::Landowner)[1..3], [1980.0, 2000.0]);
    assert_eq!(cash(&plan.run(), Role::Members)[1..3], [15_200.0, 16_000.0]);
    // 10,000 kWh at 0.20, less rent; 0.02 on 90,000 kWh; and 500, 120 and 180 more in costs.
    let effects = variance(&plan).effects;
    assert_eq!(
        numbers(&[effects.output, effects.price, effects.cost, effects.in_all]),
        [-1800.0, 1800.0, -800.0, -800.0]
    );
}

#[test]
fn what_is_learnt_changes_later_years_and_no_other() {
    let plan = pasted(plan(), A_POOR_YEAR).unwrap();
    let members = |plan: &Plan| cash(&plan.run(), Role::Members)[..3].to_vec();
    // The estimate and the weather are equally unsure, so half of the 10% lasts.
    assert_eq!(members(&learnt(&plan, Measured::Output)), [-100_000.0, 15_200.0, 15_100.0]);
    let all =
        [Measured::Income, Measured::Costs].into_iter().fold(plan, |plan, of| learnt(&plan, of));
    // 22,000, less 2,200 of rent and 2,500 of upkeep. The other costs were for that year alone.
    assert_eq!(members(&all), [-100_000.0, 15_200.0, 17_300.0]);
}

#[test]
fn each_site_has_its_own_output_and_total() {
    let table = "Site,kWh,Income,Upkeep\nSite 1,80000,,\nSite 1 (copy),,25000,1000\n";
    let plan = pasted(plan().second_site("2029-01-01"), table).unwrap();
    let outcome = plan.run();
    // 16,000 less 2,000 and 1,600; and 25,000 less 1,000 and 2,500.
    assert_eq!([0, 1].map(|site| outcome.sites[site].by_year[1].as_f64()), [12_400.0, 21_500.0]);
    let without_first = Plan(plan.0.edit("more_sites", &Edit::RemoveSite(0)).unwrap());
    assert_eq!(cash(&without_first.run(), Role::Landowner)[1], 2500.0);
}

#[test]
fn a_total_leaves_entered_lines_alone() {
    let outcome = pasted(
        plan(),
        "Line;Forecast;Actual\nRent;2000;1500,50\nAll running costs;4000;5000\nIncome;;",
    )
    .unwrap()
    .run();
    assert_eq!(
        [Role::Landowner, Role::Members].map(|role| cash(&outcome, role)[1]),
        [1500.5, 15_000.0]
    );
}

#[test]
fn a_figure_follows_its_line_and_is_missed_when_that_goes() {
    let plan = pasted(plan(), "Upkeep,-3000").unwrap();
    let renamed = Plan(
        plan.0
            .edit(
                "costs.running.0.name",
                &Edit::Type("O&M 2.0".into(), messages::DecimalMark::Point),
            )
            .unwrap(),
    );
    assert_eq!(cash(&renamed.run(), Role::Members)[1], 15_000.0);
    let removed = Plan(renamed.0.edit("costs.running", &Edit::Remove(0)).unwrap()).run();
    assert!(says(&removed, "3000.00 for “O&M 2.0”, and this option has no such line"));
}

#[test]
fn a_buyers_bill_with_no_output_changes_nobodys_saving() {
    let town = json!({"buyer": "town", "buyer.town.usual_price": 0.3});
    let plan = pasted(plan().with("/income.lines.0.earning.sale.", town), "Sales,22000").unwrap();
    assert_eq!(cash(&plan.run(), Role::Town)[1..3], [8000.0, 10_000.0]);
}

#[test]
fn output_that_cannot_count_is_reported() {
    let differs = pasted(
        plan().second_site("2029-01-01"),
        "Site,kWh\nSite 1,10\nSite 1 (copy),20\nTotal,90000",
    )
    .unwrap();
    assert!(says(&differs.run(), "add up to 30 kWh"));
    let too_soon = pasted(plan().second_site("2031-01-01"), "Site,kWh\nSite 1 (copy),20").unwrap();
    assert!(says(&too_soon.run(), "site 2, which is not running then"));
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    let two = || plan().second_site("2029-01-01");
    let refusals = [
        (
            pasted(plan(), "Upkeep,10\nInsurance,20"),
            "Row 2: The plan has no line called “Insurance”",
        ),
        (pasted(plan(), "Upkeep,10,20"), "Add a row of headings"),
        (pasted(plan(), "Line,2028,2029\nUpkeep,10,20"), "Add a row of headings"),
        (
            pasted(plan(), "Line,Budget,Last year,Actual\nUpkeep,1,2,3"),
            "No site is called “Upkeep”",
        ),
        (pasted(plan(), "Upkeep,10\nupkeep,20"), "Row 2: An earlier row"),
        (pasted(plan(), "Sales,-10"), "below zero"),
        (pasted(plan(), "Sales\t1.250"), "thousands"),
        (pasted(plan(), "Sales"), "No figures"),
        (pasted(two(), "Upkeep,10"), "Several lines are called"),
        (pasted(two(), "Hall,Upkeep,10"), "No site is called “Hall”"),
    ];
    for (result, words) in refusals {
        let why = result.err().unwrap();
        assert!(why.contains(words), "{why}");
    }
}

#[test]
fn a_meter_file_is_read_for_the_years_own_days() {
    let read = |rows: String| {
        let file = format!("Date,Generation kWh\n{rows}");
        import::output_between(file.as_bytes(), date(2029, 1, 1)..date(2030, 1, 1), 100.0)
            .map_err(|why| why.to_string())
    };
    let every = |step: jiff::Span, count: usize, value: &dyn Fn(usize) -> usize| -> String {
        let moments = date(2028, 12, 1).at(0, 0, 0, 0).series(step).take(count).enumerate();
        moments
            .map(|(at, moment)| format!("{},{}\n", moment.strftime("%F %R"), value(at)))
            .collect()
    };
    let span = jiff::Span::new();
    assert_eq!(read(every(span.hours(1), 10_000, &|hour| hour % 2 * 20)), Ok(87_600.0));
    assert_eq!(read(every(span.days(1), 420, &|day| 200 + day % 5)), Ok(73_730.0));
    assert_eq!(read(every(span.months(1), 15, &|month| 5000 + month % 2 * 1000)), Ok(66_000.0));
    assert_eq!(read(every(span.months(1), 15, &|month| 400_000 + month * 7000)), Ok(84_000.0));
    assert_eq!(read(every(span.days(1), 420, &|day| 400_000 + day * 200)), Ok(73_000.0));
    assert!(
        read(every(span.days(1), 331, &|day| 200 + day % 5))
            .unwrap_err()
            .contains("cover 300 days")
    );
    assert!(
        read(every(span.months(1), 9, &|month| 400_000 + month * 7000))
            .unwrap_err()
            .contains("dial")
    );
    assert!(
        read(every(span.days(1), 420, &|day| 200_000 + day % 5)).unwrap_err().contains("at most")
    );
}
