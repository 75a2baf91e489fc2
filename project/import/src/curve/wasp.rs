//! WAsP's turbine file, as a table of its curve for the air that is nearest to standard.

use crate::sheet::Sheet;
use crate::xml::{self, named};
use crate::{archive, decode};
use messages::{Message, say};
use roxmltree::Node;
use std::collections::BTreeMap;

const MOST_TABLES: usize = 90;

pub(crate) fn is_wasp(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<WindTurbineGenerator")
}

fn figure(node: Node, name: &str) -> Option<f64> {
    node.attribute(name)?.trim().parse().ok().filter(|value: &f64| value.is_finite())
}

/// None for any other file.
pub(super) fn sheet(bytes: &[u8]) -> Option<Result<Sheet, Message>> {
    let text = Some(bytes)
        .filter(|bytes| !archive::is_workbook(bytes))
        .and_then(|bytes| decode(bytes).ok())?;
    is_wasp(&text).then(|| table(&text))
}

/// Quieter modes make less, so of the tables for one density the most productive is the usual one.
fn table(text: &str) -> Result<Sheet, Message> {
    let no_curve = || say!("import-curve-no-power-curve-found");
    let document = xml::parse(text, no_curve)?;
    let output = |table: &Node| {
        named(*table, "DataPoint").filter_map(|point| figure(point, "PowerOutput")).sum::<f64>()
    };
    let mut by_density = BTreeMap::new();
    for table in named(document.root(), "PerformanceTable").take(MOST_TABLES) {
        let density = figure(table, "AirDensity").unwrap_or(super::STANDARD_AIR);
        let best = by_density
            .entry(((density - super::STANDARD_AIR).abs() * 1e4) as i64)
            .or_insert((density, table));
        if output(&table) > output(&best.1) {
            *best = (density, table);
        }
    }
    let (density, table) = by_density.into_values().next().ok_or_else(no_curve)?;
    let cut_out =
        named(table, "StartStopStrategy").find_map(|strategy| figure(strategy, "HighSpeedCutOut"));
    let runs = |point: &Node| {
        cut_out.zip(figure(*point, "WindSpeed")).is_none_or(|(most, speed)| speed <= most)
    };
    let row = |point: Node| {
        // A bare "1.225" could be thousands.
        let cell = |name| {
            figure(point, name).map_or_else(
                || point.attribute(name).unwrap_or_default().into(),
                |value| format!("{value:.6}"),
            )
        };
        (
            document.text_pos_at(point.range().start).row as usize,
            ["WindSpeed", "PowerOutput", "ThrustCoEfficient"].map(cell).into(),
        )
    };
    let headings = vec!["Wind speed (m/s)".into(), format!("Power (W) {density:.3}"), "Ct".into()];
    let points = named(table, "DataPoint").filter(runs).take(super::MOST_POINTS + 1).map(row);
    Ok(Sheet::from_cells([(1, headings)].into_iter().chain(points)))
}
