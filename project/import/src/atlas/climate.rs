//! A place's monthly climate from the bundled grids. `scripts/bundle/climate.py` writes them.

use super::correction;
use energy_core::DAYS_IN_MONTH;
use model::file::site::Climate;

/// Coastal towns often lie just outside a land cell, and islands further. Each reach is tried in turn.
const REACHES_IN_CELLS: [i32; 2] = [2, 8];
/// For a place with no land cell in reach, coasts count within this many rows to the north and south.
const SAME_LATITUDE_ROWS: i32 = 8;
/// The mean of a Rayleigh distribution over its root mean square.
const MEAN_OVER_RMS: f64 = 0.886;

/// Rows from the south, each running east, with some bytes for each cell. Zero means no data.
struct Grid {
    bytes: Vec<u8>,
    columns: i32,
    depth: usize,
}

impl Grid {
    fn cell(&self, row: i32, column: i32) -> Option<&[u8]> {
        let at = usize::try_from(row * self.columns + column.rem_euclid(self.columns)).ok()?
            * self.depth;
        self.bytes.get(at..at + self.depth).filter(|cell| cell[0] != 0)
    }
}

/// Each month's sunlight in any unit, and its days' spread.
type Seasons = ([f64; 12], [[f64; 5]; 12]);
pub(super) struct Grids {
    yearly_sunlight: Grid,
    yearly_temperature: Grid,
    yearly_wind: Grid,
    monthly_sunlight: Grid,
    daily_spread: Grid,
    monthly_warmth: Grid,
}

impl Grids {
    pub(super) fn read<'a>(section: &mut impl FnMut() -> Option<&'a [u8]>) -> Option<Self> {
        let mut grid = |columns, depth| Some(Grid { bytes: section()?.to_vec(), columns, depth });
        Some(Self {
            yearly_sunlight: grid(1440, 1)?,
            yearly_temperature: grid(1440, 1)?,
            yearly_wind: grid(1440, 1)?,
            monthly_sunlight: grid(120, 12)?,
            daily_spread: grid(120, 60)?,
            monthly_warmth: grid(192, 12)?,
        })
    }

    /// The coarse monthly map is far too sunny in cloudy places, so it gives only the seasons'
    /// shape, and the fine yearly one gives the level.
    pub(super) fn at(&self, latitude: f64, longitude: f64) -> Option<Climate> {
        let cell = REACHES_IN_CELLS
            .iter()
            .find_map(|&reach| self.nearest_land(latitude, longitude, reach))?;
        let seasons =
            self.seasons(latitude, longitude).or_else(|| self.seasons_all_round(latitude))?;
        self.mean_of(&[cell], seasons, latitude, longitude)
    }

    /// For a remote island: the mean of all coasts at its latitude.
    pub(super) fn by_latitude(&self, latitude: f64, longitude: f64) -> Option<Climate> {
        let middle = ((latitude + 56.0) * 4.0).floor() as i32;
        let is_land = |row, column| self.yearly_sunlight.cell(row, column).is_some();
        let rows = middle - SAME_LATITUDE_ROWS..=middle + SAME_LATITUDE_ROWS;
        let cells =
            rows.flat_map(|row| (0..self.yearly_sunlight.columns).map(move |column| (row, column)));
        let coasts: Vec<(i32, i32)> = cells
            .filter(|&(row, column)| {
                is_land(row, column) && !(is_land(row, column - 1) && is_land(row, column + 1))
            })
            .collect();
        let climate =
            self.mean_of(&coasts, self.seasons_all_round(latitude)?, latitude, longitude)?;
        Some(Climate { by_latitude: true, ..climate })
    }

    fn mean_of(
        &self,
        cells: &[(i32, i32)],
        (shape, daily_spread): Seasons,
        latitude: f64,
        longitude: f64,
    ) -> Option<Climate> {
        let yearly = |grid: &Grid| {
            let values = || {
                cells
                    .iter()
                    .filter_map(|&(row, column)| Some(f64::from(grid.cell(row, column)?[0])))
            };
            Some(values().reduce(|sum, value| sum + value)? / values().count() as f64)
        };
        let scale = correction::factor(latitude, longitude) * yearly(&self.yearly_sunlight)? / 30.0
            * 365.0
            / shape.iter().sum::<f64>();
        let warmth = self
            .monthly_warmth
            .cell(((latitude + 90.0) / 1.875) as i32, (longitude / 1.875).round() as i32)?;
        let mean_celsius = yearly(&self.yearly_temperature)?.round() - 100.0;
        Some(Climate {
            sunlight_kwh_m2: shape.map(|month| (month * scale * 10.0).round() / 10.0),
            daily_spread,
            temperature_c: std::array::from_fn(|month| {
                mean_celsius + f64::from(warmth[month]) - 100.0
            }),
            wind_m_s: (MEAN_OVER_RMS * (yearly(&self.yearly_wind)? - 1.0) * 10.0).round() / 10.0,
            by_latitude: false,
        })
    }

    fn nearest_land(&self, latitude: f64, longitude: f64, reach: i32) -> Option<(i32, i32)> {
        let (north, east) = ((latitude + 56.0) * 4.0, (longitude + 180.0) * 4.0);
        let around = |centre: f64| centre.floor() as i32 - reach..=centre.floor() as i32 + reach;
        let cells = around(north).flat_map(|row| around(east).map(move |column| (row, column)));
        let distance = |&(row, column): &(i32, i32)| {
            (f64::from(row) + 0.5 - north)
                .hypot((f64::from(column) + 0.5 - east) * latitude.to_radians().cos())
        };
        cells
            .filter(|&(row, column)| self.yearly_sunlight.cell(row, column).is_some())
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Bilinear between the cells that have data.
    fn seasons(&self, latitude: f64, longitude: f64) -> Option<Seasons> {
        let (north, east) = ((latitude + 57.0) / 3.0, (longitude + 180.0) / 3.0);
        let corner = |(up, right): (f64, f64)| {
            let (row, column) = (north.floor() + up, east.floor() + right);
            let weight = (1.0 - (row - north).abs()) * (1.0 - (column - east).abs()) + 1e-9;
            (row as i32, column as i32, weight)
        };
        self.blended(&[(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)].map(corner))
    }

    fn seasons_all_round(&self, latitude: f64) -> Option<Seasons> {
        let rows = self.monthly_sunlight.bytes.len() / 12 / self.monthly_sunlight.columns as usize;
        let row = (((latitude + 57.0) / 3.0).round() as i32).clamp(0, rows as i32 - 1);
        self.blended(
            &(0..self.monthly_sunlight.columns)
                .map(|column| (row, column, 1.0))
                .collect::<Vec<_>>(),
        )
    }

    /// From rows and columns of the coarse map, each with its weight.
    fn blended(&self, cells: &[(i32, i32, f64)]) -> Option<Seasons> {
        let mut shape = [0.0; 12];
        let mut spread = [[0.0; 5]; 12];
        let mut total = 0.0;
        for &(row, column, weight) in cells {
            let cell = |grid| Grid::cell(grid, row, column);
            let Some((means, days)) = cell(&self.monthly_sunlight).zip(cell(&self.daily_spread))
            else {
                continue;
            };
            for (month, (sum, &root)) in shape.iter_mut().zip(means).enumerate() {
                *sum += weight * (f64::from(root) - 1.0).powi(2) * DAYS_IN_MONTH[month] as f64;
            }
            spread
                .as_flattened_mut()
                .iter_mut()
                .zip(days)
                .for_each(|(sum, &ratio)| *sum += weight * f64::from(ratio) / 25.0);
            total += weight;
        }
        shape.iter().any(|&month| month > 0.0).then(|| {
            (shape, spread.map(|days| days.map(|sum| (sum / total * 100.0).round() / 100.0)))
        })
    }
}
