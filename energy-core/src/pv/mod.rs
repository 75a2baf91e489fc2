//! Hourly solar yield, by the steps of NREL's PVWatts version 8.

mod cover;
mod estimate;
mod inverter;
mod module;
mod plane;
mod rows;
mod sun;
mod sunlight;
mod tracker;

use crate::{
    Bounded, Degrees, Fraction, HOURS_IN_YEAR, HourlyOutput, Hours, KilowattHours, Kilowatts,
    Metres, month_of_day,
};
use bon::Builder;
use cover::Cover;
pub use estimate::{Climate, EstimatedYear};
pub use module::Module;
use plane::{Plane, Sky};
use rows::Rows;
use sun::Sun;
pub use sunlight::Viewpoint;

/// A year of weather from 1 January. Each slice holds the same whole number of values an hour.
#[derive(Builder, Clone, Copy, Debug)]
pub struct Weather<'a> {
    viewpoint: Viewpoint,
    elevation: Metres,
    direct_normal_w_m2: &'a [f64],
    diffuse_horizontal_w_m2: &'a [f64],
    air_celsius: &'a [f64],
    wind_m_s: &'a [f64],
    /// In place of the arrays' own, wherever it lies between 0 and 1.
    albedo: Option<&'a [f64]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mount {
    /// Close to a roof: hotter, and with no rows to shade each other.
    Roof,
    /// Open rows. The coverage is the panels' slant length over the row pitch.
    Rack { ground_coverage: Fraction },
    /// Rows that turn about a level north-south axis. The array's tilt and azimuth are unused.
    Tracker { ground_coverage: Fraction, rotation_limit: Degrees, backtracks: bool },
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
    /// The light that dirt and snow keep from the cells, in each month.
    #[builder(default)]
    covered: [Fraction; 12],
}

/// The year's energy after each step from the sun to the inverter. Light counts as the energy
/// that it would give at the panels' rated efficiency.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stages {
    pub on_level_ground: KilowattHours,
    pub on_the_panels: KilowattHours,
    pub after_row_shade: KilowattHours,
    pub after_dirt_and_snow: KilowattHours,
    pub through_the_glass: KilowattHours,
    pub from_the_cells: KilowattHours,
    pub after_system_losses: KilowattHours,
    pub before_clipping: KilowattHours,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Yield {
    pub hourly: HourlyOutput,
    pub stages: Stages,
}

/// One daylight step of the weather.
struct Daylight {
    hour: usize,
    length: Hours,
    month: usize,
    sky: Sky,
    spectrum: f64,
    air_celsius: f64,
    wind_m_s: f64,
    albedo: Option<Fraction>,
}

impl Weather<'_> {
    fn daylight(&self) -> impl Iterator<Item = Daylight> {
        let light = self.direct_normal_w_m2.iter().zip(self.diffuse_horizontal_w_m2);
        let per_hour = (light.len() / HOURS_IN_YEAR).max(1);
        let steps = light.zip(self.air_celsius.iter().zip(self.wind_m_s));
        let path = self.viewpoint.path(per_hour * HOURS_IN_YEAR);
        let spectrum = module::spectral_factor(self.elevation);
        let lit = steps.take(per_hour * HOURS_IN_YEAR).enumerate();
        lit.filter(|(_, ((direct, diffuse), _))| **direct > 0.0 || **diffuse > 0.0).filter_map(
            move |(step, ((direct, diffuse), (&air_celsius, &wind_m_s)))| {
                let sky = Sky::new(
                    path.sun(step)?,
                    direct.at_least(0.0),
                    diffuse.at_least(0.0),
                    path.instant(step),
                );
                let albedo = self.albedo.and_then(|albedo| albedo.get(step).copied());
                Some(Daylight {
                    hour: step / per_hour,
                    length: Hours(1.0 / per_hour as f64),
                    month: month_of_day(step / per_hour / 24),
                    spectrum: spectrum(sky.air_mass),
                    sky,
                    air_celsius,
                    wind_m_s,
                    albedo: albedo.filter(|&share| share > 0.0 && share < 1.0).map(Fraction),
                })
            },
        )
    }
}

/// Hourly means, for uses other than panels.
#[derive(Clone, Debug)]
pub struct Exposure {
    pub air_celsius: Vec<f64>,
    pub wind_m_s: Vec<f64>,
    /// W/m² on level ground, and on the plane asked for.
    pub level: Vec<f64>,
    pub tilted: Vec<f64>,
}

impl Weather<'_> {
    pub fn exposure(&self, tilt: Degrees, azimuth: Degrees) -> Exposure {
        let hourly = |steps: &[f64]| -> Vec<f64> {
            let hours = steps.chunks((steps.len() / HOURS_IN_YEAR).max(1)).take(HOURS_IN_YEAR);
            hours.map(|hour| hour.iter().sum::<f64>() / hour.len() as f64).collect()
        };
        let (mut level, mut tilted) = (vec![0.0; HOURS_IN_YEAR], vec![0.0; HOURS_IN_YEAR]);
        let plane = Plane::new(tilt, azimuth, Fraction(0.2));
        for step in self.daylight() {
            level[step.hour] += step.sky.horizontal() * step.length.0;
            tilted[step.hour] += plane.irradiance(&step.sky).total() * step.length.0;
        }
        Exposure {
            air_celsius: hourly(self.air_celsius),
            wind_m_s: hourly(self.wind_m_s),
            level,
            tilted,
        }
    }
}

/// The AC output of all the arrays together in their first year.
pub fn simulate(weather: &Weather, arrays: &[Array]) -> Yield {
    let arrays: Vec<Prepared> = arrays.iter().map(Prepared::new).collect();
    let mut output = vec![0.0; HOURS_IN_YEAR];
    let mut stages = Stages::default();
    for step in weather.daylight() {
        output[step.hour] += arrays.iter().map(|array| array.kwh(&step, &mut stages)).sum::<f64>();
    }
    Yield { hourly: HourlyOutput(output), stages }
}

/// The whole number of degrees at which a fixed array makes most in a year.
pub fn best_tilt(weather: &Weather, array: &Array) -> Degrees {
    let daylight: Vec<Daylight> = weather.daylight().collect();
    let annual = |tilt: u8| -> f64 {
        let tilted = Array { tilt: Degrees(tilt.into()), ..*array };
        let prepared = Prepared::new(&tilted);
        daylight.iter().map(|step| prepared.kwh(step, &mut Stages::default())).sum()
    };
    // Output has one peak, so the answer is the first tilt that the next does not beat.
    let tilts: Vec<u8> = (0..90).collect();
    Degrees(tilts.partition_point(|&tilt| annual(tilt + 1) > annual(tilt)) as f64)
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
        let rows = match array.mount {
            Mount::Roof => None,
            Mount::Rack { ground_coverage } => {
                Some(Rows::new(array.dc_capacity, ground_coverage, 2))
            }
            Mount::Tracker { ground_coverage, .. } => {
                Some(Rows::new(array.dc_capacity, ground_coverage, 1))
            }
        };
        let plane = Plane::new(array.tilt, array.azimuth, array.albedo);
        Self { array, plane, rows, cover: Cover::new(array.tilt) }
    }

    fn facing(&self, sun: &Sun) -> (Plane, Cover) {
        let Mount::Tracker { ground_coverage, rotation_limit, backtracks } = self.array.mount
        else {
            return (self.plane, self.cover);
        };
        let eastward =
            tracker::rotation(sun, rotation_limit, backtracks.then_some(ground_coverage));
        let tilt = Degrees(eastward.0.abs());
        let azimuth = Degrees(90f64.copysign(eastward.0));
        (Plane::new(tilt, azimuth, self.array.albedo), Cover::new(tilt))
    }

    fn kwh(&self, step: &Daylight, stages: &mut Stages) -> f64 {
        let array = self.array;
        let sky = &step.sky;
        let (mut plane, cover) = self.facing(&sky.sun);
        plane.albedo = step.albedo.map_or(plane.albedo, |albedo| albedo.0);
        let open = plane.irradiance(sky);
        let incident = self.rows.map_or(open, |rows| rows.shade(&plane, open, sky));
        let clear = 1.0 - array.covered[step.month].0;
        let absorbed = cover.transmit(incident) * clear * step.spectrum;
        let cell =
            array.module.cell_celsius(array.mount, absorbed, step.air_celsius, step.wind_m_s);
        let from_cells = array.dc_capacity.0 * array.module.relative_power(absorbed, cell);
        let dc = from_cells * (1.0 - array.system_losses.0);
        let rating = Kilowatts(array.dc_capacity.0 / array.dc_ac_ratio);
        let ac = inverter::unclipped_power(Kilowatts(dc), rating, array.inverter_efficiency).0;

        let rated = array.dc_capacity.0 / 1000.0;
        for (stage, kilowatts) in [
            (&mut stages.on_level_ground, rated * sky.horizontal()),
            (&mut stages.on_the_panels, rated * open.total()),
            (&mut stages.after_row_shade, rated * incident.total()),
            (&mut stages.after_dirt_and_snow, rated * incident.total() * clear),
            (&mut stages.through_the_glass, rated * absorbed),
            (&mut stages.from_the_cells, from_cells),
            (&mut stages.after_system_losses, dc),
            (&mut stages.before_clipping, ac),
        ] {
            stage.0 += kilowatts * step.length.0;
        }
        ac.at_most(rating.0) * step.length.0
    }
}
