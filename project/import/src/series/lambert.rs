//! The map that DWD's reference years give their places on: ETRS89 Lambert conformal conic (EPSG:3034).
//! Snyder, Map Projections: A Working Manual (1987), section 15.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

const RADIUS_M: f64 = 6_378_137.0;
const ECCENTRICITY: f64 = 0.081_819_191_042_8;
const PARALLELS_DEG: [f64; 2] = [35.0, 65.0];
const ORIGIN_DEG: (f64, f64) = (52.0, 10.0);
const ORIGIN_M: (f64, f64) = (4_000_000.0, 2_800_000.0);

fn flattening(latitude: f64) -> f64 {
    let offset = ECCENTRICITY * latitude.sin();
    ((1.0 - offset) / (1.0 + offset)).powf(ECCENTRICITY / 2.0)
}

/// Latitude and longitude in degrees.
pub(super) fn position(easting_m: f64, northing_m: f64) -> (f64, f64) {
    let m = |at: f64| at.cos() / (1.0 - (ECCENTRICITY * at.sin()).powi(2)).sqrt();
    let t = |at: f64| (FRAC_PI_4 - at / 2.0).tan() / flattening(at);
    let [south, north] = PARALLELS_DEG.map(f64::to_radians);
    let cone = (m(south) / m(north)).ln() / (t(south) / t(north)).ln();
    let scale = RADIUS_M * m(south) / (cone * t(south).powf(cone));
    let across = easting_m - ORIGIN_M.0;
    let down = scale * t(ORIGIN_DEG.0.to_radians()).powf(cone) - (northing_m - ORIGIN_M.1);
    let t_here = (across.hypot(down) / scale).powf(1.0 / cone);
    let latitude =
        (0..6).fold(0.0, |guess, _| FRAC_PI_2 - 2.0 * (t_here * flattening(guess)).atan());
    (latitude.to_degrees(), ORIGIN_DEG.1 + (across.atan2(down) / cone).to_degrees())
}

#[cfg(test)]
mod tests {
    /// DWD names a file after its place: this one is TRY2045_488284093163.
    #[test]
    fn a_reference_years_metres_give_the_place_in_its_name() {
        let (north, east) = super::position(3_951_500.0, 2_459_500.0);
        assert!((north - 48.8284).abs() < 1e-3 && (east - 9.3163).abs() < 1e-3, "{north} {east}");
    }
}
