//! Hourly solar yield, by the steps of NREL's PVWatts version 8.

mod cover;
mod inverter;
mod module;
mod plane;
mod rows;
mod sun;

use crate::{Degrees, Fraction, HOURS_IN_YEAR, HourlyOutput, Hours, Kilowatts, Metres};
use bon::Builder;
use cover::Cover;
pub use module::Module;
use plane::{Plane, Sky};
use rows::Rows;
use sun::Sun;

/// A year of hourly weather. Each slice holds [`HOURS_IN_YEAR`] values from 1 January.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Weather<'a> {
    latitude: Degrees,
    longitude: Degrees,
    elevation: Metres,
    /// The instant that the first row describes, after 00:00 UTC on 1 January.
    first_instant: Hours,
    direct_normal_w_m2: &'a [f64],
    diffuse_horizontal_w_m2: &'a [f64],
    air_celsius: &'a [f64],
    wind_m_s: &'a [f64],
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Mount {
    /// Close to a roof: hotter, and with no rows to shade each other.
    Roof,
    /// Open rows. The coverage is the panels' slant length over the row pitch.
    Rack { ground_coverage: Fraction },
}

/// Panels that face one way, with their own inverter.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Array {
    dc_capacity: Kilowatts,
    mount: Mount,
    tilt: Degrees,
    /// Clockwise from north.
    azimuth: Degrees,
    module: Module,
    dc_ac_ratio: f64,
    inverter_efficiency: Fraction,
    system_losses: Fraction,
    albedo: Fraction,
}

/// The AC output of all the arrays together in their first year.
pub fn simulate(weather: &Weather, arrays: &[Array]) -> HourlyOutput {
    let arrays: Vec<Prepared> = arrays.iter().map(Prepared::new).collect();
    let mut output = vec![0.0; HOURS_IN_YEAR];
    let light = (weather.direct_normal_w_m2.iter()).zip(weather.diffuse_horizontal_w_m2);
    let air = weather.air_celsius.iter().zip(weather.wind_m_s);
    for (hour, ((&direct, &diffuse), (&celsius, &wind))) in
        light.zip(air).take(HOURS_IN_YEAR).enumerate()
    {
        if direct <= 0.0 && diffuse <= 0.0 {
            continue;
        }
        let instant = Hours(weather.first_instant.0 + hour as f64);
        let Some(sun) = Sun::above_horizon(weather.latitude, weather.longitude, instant) else {
            continue;
        };
        let sky = Sky::new(sun, direct.max(0.0), diffuse.max(0.0), instant);
        let spectrum = module::spectral_factor(&sun, weather.elevation);
        output[hour] =
            (arrays.iter()).map(|array| array.ac_kw(&sky, spectrum, celsius, wind)).sum();
    }
    HourlyOutput(output)
}

/// An array with everything that does not change by the hour worked out.
struct Prepared<'a> {
    array: &'a Array,
    plane: Plane,
    rows: Option<Rows>,
    cover: Cover,
}

impl<'a> Prepared<'a> {
    fn new(array: &'a Array) -> Self {
        let plane = Plane::new(array.tilt, array.azimuth, array.albedo);
        let rows = match array.mount {
            Mount::Roof => None,
            Mount::Rack { ground_coverage } => {
                Some(Rows::new(array.dc_capacity, ground_coverage, plane))
            }
        };
        let cover = Cover::new(array.tilt);
        Self { array, plane, rows, cover }
    }

    fn ac_kw(&self, sky: &Sky, spectrum: f64, air_celsius: f64, wind_m_s: f64) -> f64 {
        let array = self.array;
        let open = self.plane.irradiance(sky);
        let incident = self.rows.map_or(open, |rows| rows.shade(open, sky));
        let absorbed = self.cover.transmit(incident) * spectrum;
        let cell = (array.module).cell_celsius(array.mount, absorbed, air_celsius, wind_m_s);
        let dc = array.dc_capacity.0
            * array.module.relative_power(absorbed, cell)
            * (1.0 - array.system_losses.0);
        let rating = Kilowatts(array.dc_capacity.0 / array.dc_ac_ratio);
        inverter::ac_power(Kilowatts(dc), rating, array.inverter_efficiency).0
    }
}
