//! The numbers that can be varied to see what they do.

use crate::{refusal, shocks};
use messages::{Amount, DecimalMark, Figure, Message, say};
use model::file::sites::site_of_path;
use model::{Control, Edit, Project, Unit};
use simulation::{Energy, Outcome};

/// Numbers are in the unit shown, so 5% is 5.
#[derive(Clone, Debug, PartialEq)]
pub struct Lever {
    pub path: String,
    pub name: String,
    /// None for a limit that is not set.
    pub value: Option<f64>,
    pub unit: Unit,
    pub(super) range: (f64, f64),
    pub(super) decimals: Option<u32>,
}

impl Lever {
    /// The edit that gives it this value.
    pub fn set(value: f64) -> Edit {
        Edit::Type(value.to_string(), DecimalMark::Point)
    }

    /// A value with its unit.
    pub fn say(&self, value: f64) -> Message {
        self.unit.say(match self.unit {
            unit if unit.is_price() => Figure::ExactPrice(value),
            unit if unit.is_money() => Amount::rough(value).into(),
            _ => Figure::Exact(value),
        })
    }

    /// The nearest value that it takes, to six figures.
    pub(super) fn nearest(&self, value: f64) -> f64 {
        let step = self.step_near(value);
        tidy((value / step).round() * step).clamp(self.range.0, self.range.1)
    }

    pub(super) fn step_near(&self, size: f64) -> f64 {
        let sixth_figure = 10f64.powi(size.abs().max(1e-4).log10().floor() as i32 - 5);
        self.decimals
            .map_or(sixth_figure, |decimals| sixth_figure.max(10f64.powi(-(decimals as i32))))
    }
}

/// Without the last digits' noise.
pub(super) fn tidy(value: f64) -> f64 {
    format!("{value:.12e}").parse().unwrap_or(value) + 0.0
}

/// Every single number that bears on this option's results.
pub fn levers(project: &Project, option: usize) -> Vec<Lever> {
    let mut levers = Vec::new();
    let own = format!("options.{option}.");
    let counts = |path: &str| match site_of_path(path) {
        Some((_, at_site)) => !at_site.starts_with("plant.clock"),
        None => ["settings.", "overheads.", &own].iter().any(|part| path.starts_with(part)),
    };
    project.form().visit_named(&mut |field, name| {
        if let Control::Number { value, unit, range, decimals, .. } = field.control
            && counts(&field.path)
        {
            levers.push(Lever {
                path: field.path.clone(),
                name: name.into(),
                value,
                unit,
                range,
                decimals,
            });
        }
    });
    levers
}

pub(super) fn lever(project: &Project, option: usize, path: &str) -> Result<Lever, Message> {
    let found = levers(project, option).into_iter().find(|lever| lever.path == path);
    found.ok_or_else(|| say!("levers-not-number-option-uses", path))
}

/// The results with some levers moved. The plant is simulated again only if they change it.
pub(super) fn with_levers(
    project: &Project,
    option: usize,
    energy: &Energy,
    moves: &[(&Lever, f64)],
    at_p90: bool,
) -> Result<Outcome, Message> {
    let edits = moves.iter().map(|(lever, value)| (lever.path.clone(), Lever::set(*value)));
    let edited = project.edit("", &Edit::All(edits.collect()))?;
    let changed = (!energy.is_for(&edited)).then(|| energy.updated_for(&edited));
    let energy = changed.as_ref().unwrap_or(energy);
    simulation::run(&edited, option, energy, at_p90.then(|| shocks::at_p90(&edited, energy)))
        .map_err(refusal)
}
