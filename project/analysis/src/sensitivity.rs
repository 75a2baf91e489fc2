//! How a result moves when one input changes, or two.

use crate::{Lever, Metric, levers, refusal};
use messages::{Message, text};
use model::Project;
use model::file::sites::site_of_path;
use serde::{Deserialize, Serialize};
use simulation::{Energy, Outturn};

const SWING: f64 = 0.1;
const MOST_SWINGS: usize = 12;
const TWO_WAY: [f64; 5] = [0.8, 0.9, 1.0, 1.1, 1.2];

/// Results are None where they have no value or the terms are impossible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tornado {
    pub planned: Option<f64>,
    /// The widest first.
    pub swings: Vec<Swing>,
}

/// How far one input moves the result, in a [`Tornado`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swing {
    pub name: String,
    pub path: String,
    /// With the input 10% lower, and 10% higher.
    pub results: [Option<f64>; 2],
}

/// A result for each pair of values of two inputs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TwoWay {
    /// Each input's values, the first's being the rows.
    pub values: [Vec<f64>; 2],
    pub results: Vec<Vec<Option<f64>>>,
}

/// The output stands for the plant's many inputs. `progress` hears the share that is done.
pub fn tornado(
    project: &Project,
    option: usize,
    energy: &Energy,
    metric: Metric,
    mut progress: impl FnMut(f64),
) -> Result<Tornado, Message> {
    let outcome = simulation::run(project, option, energy, None).map_err(refusal)?;
    let planned = metric.of(&outcome);
    let held = crate::with_price_held(project, option, &outcome);
    let multiples = [1.0 - SWING, 1.0 + SWING];
    let at_output = |multiple: f64| {
        let outturn = Outturn::with_resource(project, |_, _| multiple);
        metric.of(&simulation::run(project, option, energy, Some(outturn)).ok()?)
    };
    let mut swings = vec![Swing {
        name: text!("sensitivity-output").into(),
        path: "plant".into(),
        results: multiples.map(at_output),
    }];
    let mut levers = levers::levers(&held, option);
    levers.retain(|lever| {
        let own = site_of_path(&lever.path).map_or("", |(_, own)| own);
        let is_plants = own.starts_with("plant.") && own != "plant.wind.mean_speed_m_s";
        let is_count = lever.decimals == Some(0) && !lever.unit.is_money();
        // Shares of the output add up to a whole, so none can move alone.
        let is_share = own.starts_with("income.lines.") && lever.path.ends_with(".share");
        let is_left_out =
            is_plants || is_count || is_share || lever.path == "settings.discount_rate";
        !is_left_out && lever.value.is_some_and(|value| value != 0.0)
    });
    for (done, lever) in levers.iter().enumerate() {
        progress(done as f64 / levers.len() as f64);
        let at = |multiple: f64| {
            let value = lever.nearest(lever.value? * multiple);
            metric.of(&levers::with_levers(&held, option, energy, &[(lever, value)], false).ok()?)
        };
        swings.push(Swing {
            name: lever.name.clone(),
            path: lever.path.clone(),
            results: multiples.map(at),
        });
    }
    let width = |swing: &Swing| {
        let values = || swing.results.into_iter().chain([planned]).flatten();
        values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
    };
    swings.retain(|swing| width(swing) > 1e-6);
    swings.sort_by(|a, b| width(b).total_cmp(&width(a)));
    swings.truncate(MOST_SWINGS);
    Ok(Tornado { planned, swings })
}

/// Two [`Lever`]s, each from 20% lower to 20% higher.
pub fn two_way(
    project: &Project,
    option: usize,
    energy: &Energy,
    metric: Metric,
    paths: [&str; 2],
) -> Result<TwoWay, Message> {
    let rows = levers::lever(project, option, paths[0])?;
    let columns = levers::lever(project, option, paths[1])?;
    let values = [&rows, &columns].map(|lever: &Lever| {
        let mut values: Vec<f64> = TWO_WAY
            .map(|multiple| lever.nearest(lever.value.unwrap_or_default() * multiple))
            .into();
        values.dedup();
        values
    });
    let held = crate::with_price_held(
        project,
        option,
        &simulation::run(project, option, energy, None).map_err(refusal)?,
    );
    let cell = |row, column| {
        metric.of(&levers::with_levers(
            &held,
            option,
            energy,
            &[(&rows, row), (&columns, column)],
            false,
        )
        .ok()?)
    };
    let results =
        values[0].iter().map(|&row| values[1].iter().map(|&column| cell(row, column)).collect());
    Ok(TwoWay { results: results.collect(), values })
}
