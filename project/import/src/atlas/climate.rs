//! A place's monthly climate from the bundled grids. `scripts/bundle/climate.py` writes them.

use energy_core::DAYS_IN_MONTH;
use model::file::site::Climate;

/// Coastal towns often lie just outside a land cell.
const FARTHEST_CELLS: i32 = 2;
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
        let (row, column) = self.nearest_land(latitude, longitude)?;
        let yearly = |grid: &Grid| Some(f64::from(grid.cell(row, column)?[0]));
        let (shape, daily_spread) = self.seasons(latitude, longitude)?;
        let scale = yearly(&self.yearly_sunlight)? / 30.0 * 365.0 / shape.iter().sum::<f64>();
        let warmth = self
            .monthly_warmth
            .cell(((latitude + 90.0) / 1.875) as i32, (longitude / 1.875).round() as i32)?;
        let mean_celsius = yearly(&self.yearly_temperature)? - 100.0;
        Some(Climate {
            sunlight_kwh_m2: shape.map(|month| (month * scale * 10.0).round() / 10.0),
            daily_spread,
            temperature_c: std::array::from_fn(|month| {
                mean_celsius + f64::from(warmth[month]) - 100.0
            }),
            wind_m_s: (MEAN_OVER_RMS * (yearly(&self.yearly_wind)? - 1.0) * 10.0).round() / 10.0,
        })
    }

    fn nearest_land(&self, latitude: f64, longitude: f64) -> Option<(i32, i32)> {
        let (north, east) = ((latitude + 56.0) * 4.0, (longitude + 180.0) * 4.0);
        let around = |centre: f64| {
            centre.floor() as i32 - FARTHEST_CELLS..=centre.floor() as i32 + FARTHEST_CELLS
        };
        let cells = around(north).flat_map(|row| around(east).map(move |column| (row, column)));
        let distance = |&(row, column): &(i32, i32)| {
            (f64::from(row) + 0.5 - north)
                .hypot((f64::from(column) + 0.5 - east) * latitude.to_radians().cos())
        };
        cells
            .filter(|&(row, column)| self.yearly_sunlight.cell(row, column).is_some())
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Each month's sunlight in any unit, and its days' spread, bilinear between the cells that have data.
    fn seasons(&self, latitude: f64, longitude: f64) -> Option<([f64; 12], [[f64; 5]; 12])> {
        let (north, east) = ((latitude + 57.0) / 3.0, (longitude + 180.0) / 3.0);
        let mut shape = [0.0; 12];
        let mut spread = [[0.0; 5]; 12];
        let mut total = 0.0;
        for (row, column) in [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)]
            .map(|(up, right)| (north.floor() + up, east.floor() + right))
        {
            let weight = (1.0 - (row - north).abs()) * (1.0 - (column - east).abs()) + 1e-9;
            let cell = |grid| Grid::cell(grid, row as i32, column as i32);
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
