//! What an importer read, mended or left out. It is saved, so the project keeps saying so.

use messages::{Figure, Message, say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Remark {
    Read { readings: usize, step_minutes: u64 },
    InUnit { unit: String },
    Columns { read: Vec<usize>, of: usize },
    Meters { count: usize },
    NoNights,
    Filled { hours: usize },
    Repeated { readings: usize },
    Spikes { of: String, readings: usize, first_row: usize },
    Iced { readings: usize },
    EmptyColumn { heading: String },
    LeapDay,
    LatestYear { days: u64 },
    Retimed { minutes: i8 },
    SplitSunlight,
    NoTemperature,
    NoWind,
    RunningTotals,
    Exports { kwh: f64 },
    NotSupported { what: String },
    Credits { by: String },
    FirstTariff { of: usize },

    SpreadOverGaps { hours: usize },
    ScaledPattern { days_apart: f64 },
    TimedByTheSun { in_utc: bool },
    DirectRebuilt { off_by: f64 },
}

impl Remark {
    pub fn filled(hours: usize) -> Option<Self> {
        (hours > 0).then_some(Self::Filled { hours })
    }

    pub fn filled_in(remarks: &[Self]) -> usize {
        remarks
            .iter()
            .find_map(
                |remark| if let Self::Filled { hours } = remark { Some(*hours) } else { None },
            )
            .unwrap_or(0)
    }

    pub fn readings_in(remarks: &[Self]) -> Option<usize> {
        remarks.iter().find_map(|remark| {
            if let Self::Read { readings, .. } = remark { Some(*readings) } else { None }
        })
    }

    pub fn message(&self) -> Message {
        match self {
            Self::Read { readings, step_minutes: 60 } => {
                say!("remark-hourly-readings-were-read", readings = *readings)
            }
            Self::Read { readings, step_minutes: 1440.. } => {
                say!("remark-totals-were-read", readings = *readings)
            }
            Self::Read { readings, step_minutes } => say!(
                "remark-readings-were-read-minutes",
                readings = *readings,
                step_minutes = Figure::Whole(*step_minutes as f64)
            ),
            Self::InUnit { unit } => say!("remark-they-were-taken", unit = unit.as_str()),
            Self::Columns { read, of } => {
                let read: Vec<String> = read.iter().map(usize::to_string).collect();
                say!(
                    "remark-columns-electricity-they-came",
                    columns = *of,
                    read = &*read.join(" + ")
                )
            }
            Self::Meters { count } => say!("remark-readings-meters-were-added", count = *count),
            Self::NoNights => say!("remark-leaves-out-nights-which"),
            Self::Filled { hours } => {
                say!("remark-hours-no-reading-filled", hours = *hours)
            }
            Self::Repeated { readings } => {
                say!("remark-readings-same-time-another", readings = *readings)
            }
            Self::Spikes { of, readings, first_row } => say!(
                "remark-impossible-values-were-left",
                quantity = of.as_str(),
                readings = *readings,
                first_row = *first_row
            ),
            Self::Iced { readings } => {
                say!("remark-readings-left-out-because", readings = *readings)
            }
            Self::EmptyColumn { heading } => {
                say!("remark-column-mostly-empty-left", heading = heading.as_str())
            }
            Self::LeapDay => say!("remark-29-february-left-out"),
            Self::LatestYear { days } => {
                say!("remark-days-latest-365-used", days = Figure::Whole(*days as f64))
            }
            Self::Retimed { minutes: late @ 1.. } => {
                say!("remark-sunlight-is-later", minutes = usize::from(late.unsigned_abs()))
            }
            Self::Retimed { minutes: early } => {
                say!("remark-sunlight-is-earlier", minutes = usize::from(early.unsigned_abs()))
            }
            Self::SplitSunlight => say!("remark-direct-diffuse-light-were"),
            Self::NoTemperature => say!("remark-no-temperatures-15-c"),
            Self::NoWind => say!("remark-no-wind-2-m"),
            Self::RunningTotals => {
                say!("remark-they-meters-running-totals")
            }
            Self::Exports { kwh } => {
                say!("remark-also-shows-kwh-exported", kwh = Figure::Whole(*kwh))
            }
            Self::NotSupported { what } => {
                say!("remark-not-supported-left-out", what = what.as_str())
            }
            Self::Credits { by } => {
                say!("remark-database-says-surplus-power", by = by.as_str())
            }
            Self::SpreadOverGaps { hours } => say!("remark-spread-over-gaps", hours = *hours),
            Self::ScaledPattern { days_apart } => {
                say!("remark-scaled-pattern", days = Figure::Exact(*days_apart))
            }
            Self::TimedByTheSun { in_utc: true } => say!("remark-timed-in-utc"),
            Self::TimedByTheSun { in_utc: false } => say!("remark-timed-on-the-clock"),
            Self::DirectRebuilt { off_by } => {
                say!("remark-direct-rebuilt", off_by = Figure::WholePercent(*off_by))
            }
            Self::FirstTariff { of } => {
                say!("remark-file-tariffs-first-taken", tariffs = *of)
            }
        }
    }
}
