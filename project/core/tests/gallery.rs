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
