//! The examples from publications.

use messages::Figure;
use model::examples;

#[test]
fn every_example_runs_and_has_each_figure_that_it_compares() {
    for example in examples() {
        let project = example.project().unwrap();
        let outcome = simulation::evaluate(
            &project,
            project.selected_option(),
            &simulation::energy(&project),
        )
        .unwrap();
        for comparison in &example.comparisons {
            assert_ne!(
                analysis::our_figure(comparison, &outcome),
                Figure::Blank,
                "{}",
                example.key
            );
        }
        let is_real = !example.source().is_empty();
        assert!(!is_real || !example.published().is_empty() && !example.assumed().is_empty());
        assert!(project.member_names().all(|name| name.ends_with("(fictional)")));
    }
}

#[test]
fn the_page_can_open_every_example_without_its_second_part() {
    for example in model::examples() {
        let path =
            format!("{}/../../public/examples/{}.json", env!("CARGO_MANIFEST_DIR"), example.key);
        let quick = model::Project::from_bundled_json(&std::fs::read_to_string(path).unwrap());
        assert_eq!(quick, Some(example.project().unwrap()), "{}", example.key);
    }
}
