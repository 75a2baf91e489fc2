//! Starting, editing, saving and opening projects.

use messages::{DecimalMark, Figure};
use model::{Answers, Control, Edit, Place, Project, Severity, Technology, Verification, examples};
use rust_decimal::dec;
use simulation::{MoneyBasis, Role};

fn example(key: &str) -> Project {
    examples().iter().find(|example| example.key == key).unwrap().project().unwrap()
}

fn typed(project: &Project, path: &str, text: &str, mark: DecimalMark) -> Result<Project, String> {
    project.edit(path, &Edit::Type(text.into(), mark)).map_err(|message| message.to_string())
}

fn shown(project: &Project, path: &str) -> (Option<f64>, bool) {
    let field = project.form().find(path).unwrap().clone();
    let Control::Number { value, .. } = field.control else { panic!("{path} is not a number") };
    (value, field.is_default)
}

#[test]
fn every_example_is_viable_under_its_own_structure() {
    for (key, structure) in [
        ("coop", "cooperative"),
        ("flip", "flip"),
        ("crowdfunding", "crowdfunding"),
        ("lease", "lease"),
    ] {
        let project = example(key);
        assert_eq!(project.options().nth(project.selected_option()).unwrap().1.key, structure);
        let outcome = simulation::evaluate(
            &project,
            project.selected_option(),
            &simulation::energy(&project),
        )
        .unwrap();
        assert!(
            outcome.notices.iter().all(|notice| notice.severity == Severity::Note),
            "{key}: {:?}",
            outcome.notices
        );
        assert!(
            (0.03..0.2).contains(&outcome.party(Role::Members).unwrap().returns.irr.unwrap()),
            "{key}"
        );
        assert!(project.member_names().all(|name| name.ends_with("(fictional)")));
    }
}

#[test]
fn every_set_of_answers_gives_members_their_money_back() {
    for place in Place::countries() {
        for technology in [Technology::Solar, Technology::Wind, Technology::Both] {
            let mut answers = Answers::new(place.clone(), jiff::civil::date(2026, 12, 20));
            (answers.technology, answers.size_kw) = (technology, 2500.0);
            let project = Project::start(answers).unwrap();
            let energy = simulation::energy(&project);
            assert!(energy.is_estimate);
            let outcome = simulation::evaluate(&project, 0, &energy).unwrap();
            let pays_back = outcome.party(Role::Members).unwrap().returns.payback_year.is_some();
            assert!(pays_back, "{} {technology:?}", place.name);
        }
    }
}

#[test]
fn every_ownership_starts_selected_and_beside_rivals_that_run() {
    for (place, ownership) in Place::countries().iter().flat_map(|place| {
        let answers = Answers::new(place.clone(), jiff::civil::date(2026, 12, 20));
        answers.ownerships().map(|one| (place, one)).collect::<Vec<_>>()
    }) {
        let mut answers = Answers::new(place.clone(), jiff::civil::date(2026, 12, 20));
        answers.ownership = ownership;
        let project = Project::start(answers).unwrap();
        assert_eq!(project.options().nth(project.selected_option()).unwrap().1, ownership);
        let energy = simulation::energy(&project);
        assert!(
            (0..project.options().len())
                .all(|option| simulation::evaluate(&project, option, &energy).is_ok())
        );
    }
}

#[test]
fn a_copied_option_is_selected_and_has_the_same_results() {
    let project = example("flip").edit("options", &Edit::Copy(1)).unwrap();
    let copy = project.options().len() - 1;
    let energy = simulation::energy(&project);
    assert_eq!(project.selected_option(), copy);
    assert!(project.options().nth(copy).unwrap().0.ends_with(" (copy)"));
    let parties = |option| simulation::evaluate(&project, option, &energy).unwrap().parties;
    assert_eq!(parties(copy), parties(1));
    assert!(project.edit("options", &Edit::Copy(99)).is_err());
}

#[test]
fn sun_and_wind_add_up_and_age_at_their_own_rates() {
    let both = example("coop").edit("plant.wind", &Edit::Switch(true)).unwrap();
    let both = both.edit("plant.wind.degradation", &Edit::Set(dec!(0.1))).unwrap();
    let energy = simulation::energy(&both);
    assert_eq!(energy.solar_kwh, simulation::energy(&example("coop")).annual_kwh);
    assert_eq!(energy.annual_kwh, energy.solar_kwh + energy.wind_kwh);
    let outcome = simulation::evaluate(&both, 0, &energy).unwrap();
    let Figure::Whole(second_year) = outcome.tables(MoneyBasis::Nominal)[0].rows[0].values[2]
    else {
        panic!()
    };
    assert!((second_year - (energy.solar_kwh * 0.995 + energy.wind_kwh * 0.9)).abs() < 1e-6);
    // The turbine brought its costs with it: 900 kW at 3,420.
    assert_eq!(outcome.plant_cost.exact(), dec!(425_000) + dec!(3_078_000));
}

#[test]
fn typing_follows_the_locale_and_ends_the_default() {
    let project = example("coop");
    let path = "settings.inflation";
    assert_eq!(shown(&project, path), (Some(2.5), true));
    assert_eq!(
        shown(&typed(&project, path, "3,1 %", DecimalMark::Comma).unwrap(), path),
        (Some(3.1), false)
    );
    let cost = "costs.capital.0.cost.per_kw.amount";
    assert_eq!(
        shown(&typed(&project, cost, "1.250", DecimalMark::Comma).unwrap(), cost).0,
        Some(1250.0)
    );
    assert_eq!(
        shown(&typed(&project, cost, "1.250", DecimalMark::Point).unwrap(), cost).0,
        Some(1.25)
    );
}

#[test]
fn bad_entries_say_what_is_wanted() {
    for (path, text, words) in [
        ("settings.inflation", "80", "from -5 to 50%"),
        ("settings.inflation", "", "Enter a number"),
        ("settings.inflation", "lots", "“lots” is not a number"),
        ("settings.years", "2.5", "whole number"),
        ("settings.construction_start", "2027-02-30", "full date"),
        ("members.0.amount", "1.005", "2 decimals"),
    ] {
        let message = typed(&example("coop"), path, text, DecimalMark::Point).unwrap_err();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn bad_files_name_the_place() {
    let good = example("flip").to_json();
    for (from, to, words) in [
        ("\"inflation\": 0.025", "\"inflaton\": 0.025", "At settings.inflaton"),
        ("\"years\": 25", "\"years\": 500", "At settings.years"),
        (
            "\"investor_tax\": 0.99",
            "\"investor_tax\": \"most\"",
            "At options.1.structure.flip.stages.0.investor_tax",
        ),
        ("\"USD\"", "\"Dollars\"", "ISO currency"),
        ("\"selected_option\": 1", "\"selected_option\": 9", "only 4 options"),
        ("\"version\": 1", "\"version\": 3, \"new\": 1", "newer Commonwatt"),
        ("\"commonwatt\"", "\"other\"", "not a Commonwatt project"),
        ("\"settings\": {", "\"settings\": {{", "line 6"),
    ] {
        assert!(good.contains(from), "{from}");
        let message =
            import::open_project(good.replacen(from, to, 1).as_bytes()).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    let damaged = example("coop").to_json().replace("\"dni_w_m2\": \"0:", "\"dni_w_m2\": \"0:AAAA");
    assert!(
        import::open_project(damaged.as_bytes())
            .unwrap_err()
            .to_string()
            .contains("plant.solar.weather in the project file: the packed values of the direct")
    );
}

#[test]
fn every_member_gets_exactly_their_own_capital_back() {
    let project = example("coop");
    let outcome = simulation::evaluate(&project, 0, &simulation::energy(&project)).unwrap();

    let members = (0..8).map(|index| outcome.member(index).unwrap());
    for member in members.chain(outcome.if_i_put_in(0, dec!(333.33), None)) {
        let repaid =
            &member.payments.rows.iter().find(|row| row.key == "redemption").unwrap().values;
        let repaid = repaid
            .iter()
            .map(|value| if let Figure::Money(amount) = value { amount.exact() } else { panic!() });
        assert_eq!(repaid.sum::<rust_decimal::Decimal>(), member.amount.exact());
    }
}

#[test]
fn a_countrys_rules_refill_tax_and_leave_the_terms() {
    let moved = example("flip").edit("settings.country", &Edit::Choose("uk".into())).unwrap();
    let rate = "options.1.structure.flip.investor_tax.company.federal_rate";
    assert_eq!(shown(&moved, rate), (Some(21.0), false));
    let refilled = moved.edit("", &Edit::UseCountryRules).unwrap();
    assert_eq!(shown(&refilled, rate), (Some(25.0), true));
    assert_eq!(shown(&refilled, "options.1.structure.flip.stages.0.investor_cash").0, Some(70.0));
    assert!(
        simulation::evaluate(&refilled, 1, &simulation::energy(&refilled))
            .unwrap()
            .credits
            .earned
            .exact()
            .is_zero()
    );
}

#[test]
fn a_default_never_rests_silently_on_an_unverified_rule() {
    for place in Place::countries() {
        let project = Project::start(Answers::new(place, jiff::civil::date(2026, 12, 20))).unwrap();
        let notices =
            simulation::evaluate(&project, 0, &simulation::energy(&project)).unwrap().notices;
        for rule in project
            .rule_pack()
            .rules
            .iter()
            .filter(|rule| rule.sets_default && rule.verification == Verification::Unverified)
        {
            assert!(
                notices.iter().any(|notice| notice.message.to_string().contains(rule.text())),
                "{}",
                rule.topic()
            );
        }
    }
}
