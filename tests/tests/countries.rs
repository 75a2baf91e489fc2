//! What a new project starts with in each country, and the sunlight that it is given.

mod support;

use import::Atlas;
use jiff::civil::date;
use model::file::costs::{Charge, OneOff};
use model::file::tax::CreditKind;
use model::{Answers, Buyer, Control, Edit, Place, Project, Severity, Technology, Verification};
use reference_tests::Draft;
use std::collections::BTreeMap;
use std::sync::LazyLock;
use support::{assert_near, outside};

static ATLAS: LazyLock<Atlas> = LazyLock::new(Atlas::bundled);

fn answers(town: &str) -> Answers {
    Answers::new(ATLAS.best_match(town).unwrap(), date(2027, 3, 1))
}

fn at(town: &str) -> Project {
    Project::start(answers(town)).unwrap()
}

fn sunlight(text: &str) -> Option<f64> {
    Some(ATLAS.best_match(text)?.site?.0.climate?.yearly_sunlight())
}

#[test]
fn the_median_error_of_sunlight_is_within_two_and_a_half_percent_in_each_country() {
    let Some(file) = outside("sunlight.csv") else { return };
    let mut errors = BTreeMap::<String, Vec<f64>>::new();
    for row in csv::Reader::from_path(file).unwrap().records().map(Result::unwrap) {
        let ours = sunlight(&format!("{}, {}", &row[2], &row[3]));
        let error = ours.map(|ours| ours / row[4].parse::<f64>().unwrap() - 1.0);
        errors.entry(row[1].into()).or_default().extend(error);
    }
    errors.retain(|_, errors| errors.len() >= 10);
    assert_eq!(errors.len(), 7);
    for (country, mut errors) in errors {
        errors.sort_by(f64::total_cmp);
        let median = (errors[errors.len() / 2] + errors[(errors.len() - 1) / 2]) / 2.0;
        println!("{country}: {} places, median {median:.4}", errors.len());
        assert!(median.abs() <= 0.025, "{country}: {median}");
    }
}

/// Installers' tables give Lewes 1,105 kWh per kW. Honolulu's TMY3 year has about 1,950 kWh/m².
#[test]
fn every_town_has_an_estimate() {
    let without: Vec<_> = ATLAS.coverage().filter(|(_, has_one)| !has_one).take(5).collect();
    assert_eq!(without, []);
    assert_near(simulation::energy(&at("Lewes")).annual_kwh / 250.0, 1105.0, 110.0);
    assert_near(sunlight("Honolulu").unwrap(), 1950.0, 0.15 * 1950.0);
    assert_eq!(at("Honolulu").plant.solar.as_ref().unwrap().uncertainty.get(), 0.15);
    assert!(sunlight("Penzance") > sunlight("Kirkwall"));
}

#[test]
fn a_yearly_figure_from_an_atlas_scales_the_months() {
    let mut draft = Draft::from(at("Freiburg"));
    let kwh = |draft: &Draft| simulation::energy(&draft.project().unwrap()).annual_kwh;
    let (estimate, ours) = (kwh(&draft), sunlight("Freiburg").unwrap());
    draft.open("plant.solar.basis", "yearly_sunlight").set("kwh_per_m2", ours);
    assert_near(kwh(&draft), estimate, 1.0);
    // A duller sky is also more diffuse, so a tilted panel loses a little more than its share.
    assert!((0.85..0.9).contains(&(kwh(draft.set("kwh_per_m2", 0.9 * ours)) / estimate)));
}

#[test]
fn a_saved_site_keeps_its_sunlight_until_the_newer_is_taken() {
    let saved = include_bytes!("../../project/core/tests/pinned/projects/german-coop.json");
    let saved = import::open_project(saved).unwrap();
    let newer = ATLAS.newer_climate(saved.plant.site.as_ref().unwrap()).unwrap();
    let updated = saved.edit("plant.site", &Edit::put(newer)).unwrap();
    assert!(simulation::energy(&updated).annual_kwh > 1.05 * simulation::energy(&saved).annual_kwh);
    assert_eq!(ATLAS.newer_climate(updated.plant.site.as_ref().unwrap()), None);
}

fn cost_per_kw(project: &Project) -> f64 {
    let OneOff::PerKw { amount, .. } = project.costs.capital[0].cost else { panic!() };
    amount.get()
}

#[test]
fn costs_follow_size_and_mounting_until_they_are_typed() {
    let mut draft = Draft::from(at("Freiburg"));
    let cost = |draft: &Draft| cost_per_kw(&draft.project().unwrap());
    assert_eq!(cost(&draft), 1000.0);
    // Half way from 10 to 250 kW, in doublings.
    assert_eq!(cost(draft.set("plant.solar.arrays.0.capacity_kw", 50.0)), 1300.0);
    draft.set("plant.solar.arrays.0.capacity_kw", 10_000.0);
    assert_eq!(cost(draft.choose("plant.solar.arrays.0.mount", "rack")), 700.0);
    draft.set("costs.capital.0.cost.per_kw.amount", 777.0);
    assert_eq!(cost(draft.set("plant.solar.arrays.0.capacity_kw", 50.0)), 777.0);
}

#[test]
fn a_us_host_pays_less_than_its_own_states_utility_charges() {
    for (town, business, household) in
        [("Austin", 0.0864, 0.1547), ("34.05, -118.24", 0.2636, 0.3254)]
    {
        let project = at(town);
        let prices = project.context().prices;
        assert_eq!((prices.business, prices.household), (business, household));
        assert_near(project.income.main_line().unwrap().1.get(), 0.9 * business, 0.0005);
    }
}

#[test]
fn rivals_are_ranked_after_tax_and_a_society_has_a_fixed_cost() {
    for town in ["Lewes", "Freiburg", "Toronto", "Austin"] {
        let project = at(town);
        assert_eq!(
            analysis::footing(&project).members_tax_rate.map(|rate| (rate * 100.0).round()),
            Some(22.0)
        );
        assert!(
            project.costs.running.iter().any(|cost| matches!(cost.charge, Charge::PerYear { .. }))
        );
        assert_eq!(project.rule_changes(), []);
    }
}

#[test]
fn canadas_credit_halves_in_2034_and_needs_a_taxpayer() {
    let late =
        Project::start(Answers { construction_start: date(2034, 1, 1), ..answers("Toronto") })
            .unwrap();
    let credit = late.options[0].credit.as_ref().unwrap();
    assert!(matches!(credit.kind, CreditKind::Investment { rate, .. } if rate.get() == 0.15));
    assert!(late.can_earn(credit));
    let mut draft = Draft::from(at("Toronto"));
    draft.choose("options.0.structure.cooperative.tax", "exempt");
    assert!(support::run(&draft).notices().contains("Only a taxable corporation"));
}

#[test]
fn only_patronage_is_deducted() {
    let mut draft = Draft::from(at("Austin"));
    let deducts = |draft: &Draft| {
        draft.project().unwrap().options[0].cooperative().unwrap().0.surplus_deductible
    };
    draft.at("options.0.structure.cooperative");
    assert!(deducts(draft.choose("surplus_to", "by_patronage")));
    assert!(!deducts(draft.choose("surplus_to", "by_shares")));
    assert!(
        support::run(draft.switch("surplus_deductible", true)).notices().contains("Only patronage")
    );
}

#[test]
fn a_saved_project_shows_what_the_current_rules_would_change() {
    let saved = model::examples().iter().find(|example| example.key == "uk-society").unwrap();
    let saved = saved.project().unwrap();
    let changes = saved.rule_changes();
    let allowance = changes.iter().find(|change| change.name.contains("Deducted at once")).unwrap();
    assert_eq!(allowance.now, None);
    assert!(matches!(
        allowance.updated.as_ref().unwrap().control,
        Control::Number { value: Some(100.0), .. }
    ));
    let updated = saved.edit("", &Edit::UseCountryRules).unwrap();
    assert_eq!((updated.rule_changes(), &updated.costs), (vec![], &saved.costs));
}

#[test]
fn the_page_offers_only_what_the_country_has_and_scripts_reach_the_rest() {
    let (british, american) = (at("Lewes"), at("Austin"));
    for path in ["options.0.credit", "options.0.new_markets", "comparison.means.pace"] {
        assert!(
            british.form_of_first_site().find(path).is_none()
                && british.form().find(path).is_some()
        );
        assert!(american.form_of_first_site().find(path).is_some());
    }
    let in_use = british.edit("options.0.credit", &Edit::Switch(true)).unwrap();
    assert!(in_use.form_of_first_site().find("options.0.credit").is_some());
    let flips = |project: &Project| {
        let offered = model::templates()
            .iter()
            .filter(|template| template.is_offered_in(project.rule_pack()));
        offered.filter(|template| template.key.contains("flip")).count()
    };
    assert_eq!([flips(&british), flips(&american)], [0, 4]);
    assert_eq!(british.options[0].name, "Community benefit society");
}

#[test]
fn a_new_project_takes_the_scheme_for_its_size_place_and_buyer() {
    let scheme = |town, size_kw, buyer| {
        let project = Project::start(Answers { size_kw, buyer, ..answers(town) }).unwrap();
        project.income.scheme.scheme(&project.context()).map_or("", |scheme| &scheme.key)
    };
    let ownership =
        model::templates().iter().find(|template| template.key == "third_party_ppa").unwrap();
    let without_members = Project::start(Answers { ownership, ..answers("Milan") }).unwrap();
    assert_eq!(without_members.bills.sharing, None);
    assert_eq!(scheme("Freiburg", 30.0, Buyer::Host), "de-surplus");
    assert_eq!(scheme("Freiburg", 400.0, Buyer::Grid), "de-full-premium");
    assert_eq!(scheme("Freiburg", 4000.0, Buyer::Grid), "de-ground");
    assert_eq!(
        ["Milan", "Rome", "Palermo"].map(|town| scheme(town, 100.0, Buyer::Grid)),
        ["it-cer-north", "it-cer-centre", "it-cer"]
    );
    assert_eq!(
        [Buyer::Host, Buyer::Grid].map(|buyer| scheme("Graz", 100.0, buyer)),
        ["at-local", ""]
    );
}

#[test]
fn every_scheme_has_its_words_follows_every_other_and_runs() {
    for place in Place::countries() {
        let guide = place.rule_pack().guide();
        for (technology, buyer) in
            [(Technology::Solar, Buyer::Host), (Technology::Wind, Buyer::Grid)]
        {
            let answers = Answers {
                technology,
                buyer,
                size_kw: 90.0,
                ..Answers::new(place.clone(), date(2027, 3, 1))
            };
            let mut project = Project::start(answers).unwrap();
            for scheme in guide.schemes.iter().chain(guide.schemes.first()) {
                assert!(
                    [scheme.name(), scheme.about(), scheme.source()]
                        .iter()
                        .all(|words| !words.is_empty())
                );
                project = project.edit("income.scheme", &Edit::Choose(scheme.key.clone())).unwrap();
                assert!(
                    project.income.lines.iter().all(|line| !line.name.is_empty()),
                    "{}",
                    scheme.key
                );
                let outcome =
                    simulation::evaluate(&project, 0, &simulation::energy(&project)).unwrap();
                let is_fault = |notice: &&model::Notice| {
                    notice.severity == Severity::Error
                        || notice.message.to_string().contains("nobody pays")
                };
                assert_eq!(outcome.notices.iter().find(is_fault), None, "{}", scheme.key);
                assert_eq!(Project::from_json(&project.to_json()).unwrap(), project);
            }
        }
    }
}

#[test]
fn packs_age_and_what_results_quote_is_in_the_pages_first_part() {
    let early = include_str!("../../locales/en/countries.ftl");
    for pack in Place::countries().iter().map(Place::rule_pack) {
        assert!(!pack.is_over_a_year_old(pack.as_of) && pack.is_over_a_year_old(date(2100, 1, 1)));
        for rule in pack.rules.iter().filter(|rule| rule.sets_default) {
            let is_early = early.contains(&format!("rule-{} =", rule.key));
            assert_eq!(is_early, rule.verification == Verification::Unverified, "{}", rule.key);
        }
    }
    assert_eq!(Answers::usual_start(date(2026, 12, 24)), date(2027, 6, 1));
}

#[test]
fn a_scheme_reaches_an_added_site_and_follows_its_size_until_it_is_edited() {
    let schemes = |draft: &Draft| {
        let project = draft.project().unwrap();
        let key = |site| project.at_site(site).income.scheme.scheme(&project.context()).unwrap();
        [0, 1].map(|site| key(site).key.as_str())
    };
    let size = "more_sites.0.plant.solar.arrays.0.capacity_kw";
    let mut draft = Draft::from(at("Freiburg"));
    draft.edit("more_sites", Edit::Add);
    assert_eq!(schemes(&draft), ["de-surplus-premium", "de-surplus"]);
    assert_eq!(schemes(draft.set(size, 300.0))[1], "de-surplus-premium");
    assert_eq!(schemes(draft.set(size, 3.0))[1], "de-surplus");
    draft.set("more_sites.0.income.lines.1.earning.feed_in_tariff.years", 12.0);
    assert_eq!(schemes(draft.set(size, 300.0))[1], "de-surplus");
}

#[test]
fn a_new_project_that_sells_only_to_the_grid_does_not_outlive_its_support() {
    for (town, years) in [("Utrecht", 15), ("Freiburg", 20)] {
        let answers = Answers { size_kw: 90.0, buyer: Buyer::Grid, ..answers(town) };
        let project = Project::start(answers).unwrap();
        assert_eq!(project.settings.years.whole(), years);
        let energy = simulation::energy(&project);
        for option in 0..project.options.len() {
            assert!(simulation::evaluate(&project, option, &energy).is_ok(), "{town} {option}");
        }
    }
}
