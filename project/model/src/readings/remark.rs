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
                say!("{} hourly readings were read.", *readings)
            }
            Self::Read { readings, step_minutes } => say!(
                "{} readings were read, {} minutes apart.",
                *readings,
                Figure::Whole(*step_minutes as f64)
            ),
            Self::InUnit { unit } => say!("They were taken to be in {}.", unit.as_str()),
            Self::Columns { read, of } => {
                let read: Vec<String> = read.iter().map(usize::to_string).collect();
                say!(
                    "It has {} columns of electricity, and they came from column {}, counting from the left.",
                    *of,
                    &*read.join(" + ")
                )
            }
            Self::Meters { count } => say!("The readings of {} meters were added up.", *count),
            Self::NoNights => say!("It leaves out the nights, which are taken as 0."),
            Self::Filled { hours } => {
                say!("Hours with no reading, filled in from other days: {}.", *hours)
            }
            Self::Repeated { readings } => {
                say!("Readings with the same time as another, which were averaged: {}.", *readings)
            }
            Self::Spikes { of, readings, first_row } => say!(
                "Impossible values of {} that were left out: {}, the first in row {}.",
                of.as_str(),
                *readings,
                *first_row
            ),
            Self::Iced { readings } => {
                say!("Readings left out because the anemometer seems iced up: {}.", *readings)
            }
            Self::EmptyColumn { heading } => {
                say!("The column “{}” is mostly empty, and was left out.", heading.as_str())
            }
            Self::LeapDay => say!("29 February was left out."),
            Self::LatestYear { days } => {
                say!("Of its {} days, the latest 365 are used.", Figure::Whole(*days as f64))
            }
            Self::Retimed { minutes } => say!(
                "Its sunlight fits the sun's position {} minutes {} than its times say, so that was used.",
                usize::from(minutes.unsigned_abs()),
                if *minutes > 0 { "later" } else { "earlier" }
            ),
            Self::SplitSunlight => say!("Direct and diffuse light were estimated from the total."),
            Self::NoTemperature => say!("It has no temperatures, so 15 °C is assumed."),
            Self::NoWind => say!("It has no wind, so 2 m/s is assumed."),
            Self::RunningTotals => {
                say!("They are a meter's running totals, so their differences are used.")
            }
            Self::Exports { kwh } => say!(
                "It also shows {} kWh exported, which is not counted as use.",
                Figure::Whole(*kwh)
            ),
            Self::NotSupported { what } => say!("Not supported, and left out: {}.", what.as_str()),
            Self::Credits { by } => {
                say!("The database says that surplus power is credited by “{}”.", by.as_str())
            }
            Self::FirstTariff { of } => {
                say!("The file has {} tariffs, and the first was taken.", *of)
            }
        }
    }
}
