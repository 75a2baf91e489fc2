//! What an input can know of the rest of the project.

use crate::rules::{Feature, PlantKind, Prices, RulePack};

/// What defaults and conditional fields may depend on.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    pub pack: &'static RulePack,
    /// At the site.
    pub prices: Prices,
    /// Most of the panels are not on a roof.
    pub on_the_ground: bool,
    pub solar: bool,
    pub wind: bool,
    pub site: Option<Position>,
    /// The sun's path is known, so the panels' details matter.
    pub hourly_sun: bool,
    pub solar_kw: f64,
    pub capacity_kw: f64,
    /// The usual error for the way that each resource was found.
    pub solar_uncertainty: f64,
    pub wind_uncertainty: f64,
    pub shares_by_key: bool,
    pub is_net_billed: bool,
    pub has_host: bool,
    pub is_off_grid: bool,
    pub turbines: f64,
    /// None without that part.
    pub battery_kwh: Option<f64>,
    pub heated_homes: Option<f64>,
    pub years: usize,
    pub minor_digits: u32,
    pub in_service: jiff::civil::Date,
    /// It has several sites, or a balance sheet to start from.
    pub is_organisation: bool,
    pub(crate) any_site_shares: bool,
    pub(crate) another_site_shares: bool,
    /// The form has every site's inputs, and not only the first's.
    pub(crate) lists_every_site: bool,
    /// The form leaves out what the country does not have. Scripts can still reach it.
    pub(crate) only_what_applies: bool,
    /// Tax is taken from members' payments, or reported.
    pub withholds: bool,
    /// Some option is a co-op, or has one.
    pub has_shares: bool,
}

impl Context {
    pub(crate) fn offers(&self, feature: Option<Feature>) -> bool {
        !self.only_what_applies || self.pack.has(feature)
    }

    /// None for a plant of several kinds, or of none that is simulated.
    pub fn plant_kind(&self) -> Option<PlantKind> {
        match (self.solar, self.wind) {
            (true, false) if self.on_the_ground => Some(PlantKind::Ground),
            (true, false) => Some(PlantKind::Roof),
            (false, true) => Some(PlantKind::Wind),
            _ => None,
        }
    }
    pub(crate) fn is_southern(&self) -> bool {
        self.site.is_some_and(|site| site.latitude_deg < 0.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub latitude_deg: f64,
    pub longitude_deg: f64,
    pub utc_offset_h: f64,
}

impl Position {
    /// Whether a place could keep the same time.
    pub fn is_near_meridian(&self, longitude_deg: f64) -> bool {
        (self.longitude_deg - longitude_deg).abs() < 7.5
    }

    pub fn kilometres_to(&self, latitude_deg: f64, longitude_deg: f64) -> f64 {
        let [here, there, apart] =
            [self.latitude_deg, latitude_deg, self.longitude_deg - longitude_deg]
                .map(f64::to_radians);
        6371.0
            * (here.sin() * there.sin() + here.cos() * there.cos() * apart.cos())
                .clamp(-1.0, 1.0)
                .acos()
    }
}
