//! Measured wind: the site's own year, and a nearby station's long record.

use super::site::Timekeeping;
use crate::input::{Edit, FileKind, FromFile, Shown, optional_file};
use crate::readings::{Dates, Plausible, Remark, Series};
use energy_core::HOURS_IN_YEAR;
use finance_core::Order;
use jiff::civil::Date;
use messages::{Figure, Message, say, text};
use serde::{Deserialize, Serialize};

const MOST_HEIGHTS: usize = 50;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct WindRecord {
    pub name: String,
    pub remarks: Vec<Remark>,
    pub times: Timekeeping,
    pub dates: Dates,
    pub speed_m_s: Vec<Level>,
    pub direction_deg: Vec<Level>,
    pub temperature_c: Vec<Level>,
    pub pressure_pa: Vec<Level>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Level {
    pub height_m: f64,
    pub values: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct LongRecord {
    pub name: String,
    pub first_day: Date,
    pub daily_m_s: Series,
}

impl WindRecord {
    /// Highest first.
    pub fn speeds_by_height(&self) -> Vec<&Level> {
        let mut levels: Vec<&Level> = self.speed_m_s.iter().collect();
        levels.order_by(|a, b| b.height_m.total_cmp(&a.height_m));
        levels
    }
}

impl FromFile for WindRecord {
    const KIND: FileKind = FileKind::Wind;

    fn shown(&self) -> Shown<'_> {
        let mean = |level: &Level| {
            say!(
                "wind-record-m-s-m",
                mean = Figure::Ratio(level.values.mean()),
                height_m = Figure::Exact((level.height_m * 10.0).round() / 10.0)
            )
        };
        let summary = self
            .speeds_by_height()
            .into_iter()
            .map(mean)
            .fold(say!("wind-record-mean-speed"), Message::then);
        Shown { name: &self.name, summary: Some(summary), remarks: &self.remarks }
    }

    fn check_values(&self) -> Result<(), Message> {
        if self.speed_m_s.is_empty() || self.speed_m_s.iter().any(|level| level.height_m < 1.0) {
            return Err(say!("wind-record-must-wind-speeds-each"));
        }
        for (levels, plausible) in [
            (&self.speed_m_s, Plausible::WIND),
            (&self.direction_deg, Plausible::DIRECTION),
            (&self.temperature_c, Plausible::TEMPERATURE),
            (&self.pressure_pa, Plausible::PRESSURE),
        ] {
            if levels.len() > MOST_HEIGHTS {
                return Err(say!(
                    "wind-record-given-more-than-heights",
                    quantity = plausible.name(),
                    most = MOST_HEIGHTS
                ));
            }
            for level in levels {
                Plausible::HEIGHT.check(level.height_m)?;
                level.values.check(HOURS_IN_YEAR, plausible)?;
            }
        }
        Ok(())
    }
}

optional_file!(WindRecord, text!("wind-record-no-file-use-mean"));

impl LongRecord {
    pub const MISSING: f64 = -1.0;

    fn measured(&self) -> impl Iterator<Item = f64> {
        self.daily_m_s.values().iter().copied().filter(|&speed| speed != Self::MISSING)
    }

    pub fn mean(&self) -> f64 {
        self.measured().sum::<f64>() / self.measured().count().max(1) as f64
    }

    pub fn on(&self, day: Date) -> Option<f64> {
        let index = usize::try_from(day.duration_since(self.first_day).as_hours() / 24).ok()?;
        self.daily_m_s.values().get(index).copied().filter(|&speed| speed != Self::MISSING)
    }
}

impl FromFile for LongRecord {
    const KIND: FileKind = FileKind::Wind;

    fn shown(&self) -> Shown<'_> {
        let summary = say!(
            "wind-record-days-from-mean-m",
            days = self.measured().count(),
            first_day = self.first_day,
            mean = Figure::Ratio(self.mean())
        );
        Shown { name: &self.name, summary: Some(summary), remarks: &[] }
    }

    fn check_values(&self) -> Result<(), Message> {
        self.daily_m_s.check_unpacks(Plausible::WIND)?;
        self.measured().try_for_each(|speed| Plausible::WIND.check(speed).map(drop))
    }
}

optional_file!(LongRecord, text!("wind-record-no-file-yet"));
