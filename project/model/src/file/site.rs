//! Where the plant is, its climate, and its clock.

use crate::input::*;
use crate::readings::Plausible;
use crate::rules::{Country, RulePack};
use energy_core::HOURS_IN_YEAR;
use messages::{Message, say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Site {
    pub name: String,
    pub latitude_deg: f64,
    pub longitude_deg: f64,
    /// None far out at sea and near the poles, and on some islands in files of version 1.
    pub climate: Option<Box<Climate>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Climate {
    pub sunlight_kwh_m2: [f64; 12],
    /// For each month, the 10th to 90th percentiles of its days' sunlight over their mean.
    pub daily_spread: [[f64; 5]; 12],
    pub temperature_c: [f64; 12],
    pub wind_m_s: f64,
    /// The maps have nothing near, as on remote islands, so it is that of coasts at the same latitude.
    #[serde(default, skip_serializing_if = "is_unused")]
    pub by_latitude: bool,
}

/// An answer to "where?": a town, a pair of coordinates, or only a country.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub name: String,
    pub country: Country,
    pub site: Option<(Site, Clock)>,
}

impl Place {
    pub fn kilometres_from(&self, other: Position) -> Option<f64> {
        let (site, _) = self.site.as_ref()?;
        Some(other.kilometres_to(site.latitude_deg, site.longitude_deg))
    }

    /// Each country that has its own rules, and last the rest of the world.
    pub fn countries() -> Vec<Self> {
        Country::all().map(Self::of_country).collect()
    }

    /// Somewhere in it, with no town.
    pub fn of_country(country: Country) -> Self {
        Self { name: RulePack::of(country).name().into(), country, site: None }
    }

    /// Latitude and longitude.
    pub fn position(&self) -> Option<(f64, f64)> {
        self.site.as_ref().map(|(site, _)| (site.latitude_deg, site.longitude_deg))
    }

    pub fn rule_pack(&self) -> &'static RulePack {
        RulePack::of(self.country)
    }
}

/// The clock that a record's hours are counted on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Timekeeping {
    /// As on the wall, with any summer time.
    Clock,
    Standard,
    Utc,
}

choices! {
    enum SummerTime(cx) {
        Unused "none" "choice-summer-time.unused",
        NorthAmerica "north_america" "choice-summer-time.north-america",
        Europe "europe" "choice-summer-time.europe",
        Southern "southern" "choice-summer-time.southern",
    }
}

inputs! {
    struct Clock(cx) {
        utc_offset_h: HoursAhead = n(cx.site.map_or(0.0, |site| site.utc_offset_h)) => spec("input-clock-utc-offset-h");
        summer_time: SummerTime = SummerTime::Unused => spec("input-clock-summer-time");
    }
}

impl Clock {
    /// Moves a year of hourly amounts onto the wall clock, which prices and habits follow.
    pub fn on_the_wall(&self, hourly: &[f64], times: Timekeeping) -> Vec<f64> {
        match times {
            Timekeeping::Clock => hourly.to_vec(),
            Timekeeping::Standard => self.shifted(hourly, 0.0),
            Timekeeping::Utc => self.shifted(hourly, self.utc_offset_h.get().round()),
        }
    }

    /// For a year whose first hour is this many after 00:00 standard time.
    pub fn shifted(&self, hourly: &[f64], first_hour: f64) -> Vec<f64> {
        let is_summer = |day: usize| match self.summer_time {
            SummerTime::Unused => false,
            SummerTime::NorthAmerica => (69..307).contains(&day),
            SummerTime::Europe => (83..300).contains(&day),
            SummerTime::Southern => !(90..279).contains(&day),
        };
        let mut moved = vec![0.0; HOURS_IN_YEAR + 1];
        let first_hour = first_hour.rem_euclid(HOURS_IN_YEAR as f64) as usize;
        let mut standard = hourly.to_vec();
        standard.resize(HOURS_IN_YEAR, 0.0);
        standard.rotate_right(first_hour % HOURS_IN_YEAR);
        for (day, hours) in standard.as_chunks::<24>().0.iter().enumerate() {
            let on_the_wall = &mut moved[24 * day + usize::from(is_summer(day))..];
            on_the_wall.iter_mut().zip(hours).for_each(|(sum, amount)| *sum += amount);
        }
        moved[0] += moved.pop().unwrap_or_default();
        moved
    }
}

impl Climate {
    /// In kWh on a level square metre.
    pub fn yearly_sunlight(&self) -> f64 {
        self.sunlight_kwh_m2.iter().sum()
    }
}
impl Site {
    fn check(&self) -> Result<(), Message> {
        Plausible::LATITUDE.check(self.latitude_deg)?;
        Plausible::LONGITUDE.check(self.longitude_deg)?;
        self.climate.as_ref().map_or(Ok(()), |climate| {
            Plausible::MONTHLY_SUNLIGHT.check_all(&climate.sunlight_kwh_m2)?;
            Plausible::RATIO.check_all(climate.daily_spread.as_flattened())?;
            Plausible::TEMPERATURE.check_all(&climate.temperature_c)?;
            Plausible::WIND.check_all(&[climate.wind_m_s])
        })
    }
}

impl Input for Option<Site> {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        let summary = self.as_ref().map(|site| match &site.climate {
            Some(climate) => {
                let kwh =
                    messages::Figure::Whole((climate.yearly_sunlight() / 10.0).round() * 10.0);
                let about = say!("site-about-kwh-sunlight-falls", kwh);
                if climate.by_latitude {
                    about.then(say!("site-sunlight-by-latitude"))
                } else {
                    about
                }
            }
            None => say!("site-bundled-maps-no-sunlight"),
        });
        Control::Place {
            name: self.as_ref().map(|site| site.name.clone()).unwrap_or_default(),
            position: self.as_ref().map(|site| (site.latitude_deg, site.longitude_deg)),
            summary,
        }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        if let Some((site, climate)) = self.as_mut().zip(edit.value::<Climate>()) {
            site.climate = Some(Box::new(climate.clone()));
            return Ok(());
        }
        let place: &Place = edit.value().ok_or_else(no_such_edit)?;
        *self = place.site.as_ref().map(|(site, _)| site.clone());
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        self.as_ref().map_or(Ok(()), Site::check).map_err(fault)
    }
}
