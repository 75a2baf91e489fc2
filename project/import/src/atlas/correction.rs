//! How far the map's sunlight lies from recent records. Each region's mean error is pinned to a few points in it,
//! and blended by distance, so that there is no step at a border.

use model::input::Position;
use serde::Deserialize;
use std::sync::LazyLock;

/// Beside a point's own weight, that of taking the map as it is. It wins about three reaches from any point.
const UNCORRECTED: f64 = 0.02;

#[derive(Deserialize)]
struct Region {
    /// The map over the records, less one.
    error: f64,
    /// The standard deviation of a point's Gaussian weight.
    reach_km: f64,
    /// A small region needs more, to hold its own among its neighbours.
    weight: f64,
    at: Vec<(f64, f64)>,
}

static REGIONS: LazyLock<Vec<Region>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("sunlight_errors.json"))
        .expect("the bundled errors are checked by a test")
});

/// What the map's sunlight is multiplied by.
pub(super) fn factor(latitude_deg: f64, longitude_deg: f64) -> f64 {
    let here = Position { latitude_deg, longitude_deg, utc_offset_h: 0.0 };
    let (mut errors, mut weights) = (0.0, UNCORRECTED);
    for region in REGIONS.iter() {
        for &(latitude, longitude) in &region.at {
            let reaches = here.kilometres_to(latitude, longitude) / region.reach_km;
            let weight = region.weight * (-reaches * reaches / 2.0).exp();
            errors += weight * region.error;
            weights += weight;
        }
    }
    1.0 / (1.0 + errors / weights)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_changes_by_under_two_percent_in_a_tenth_of_a_degree_across_europe() {
        for (north, east) in (360..600).flat_map(|north| (-100..200).map(move |east| (north, east)))
        {
            let at =
                |north: i32, east: i32| factor(f64::from(north) / 10.0, f64::from(east) / 10.0);
            // England's south coast has a correction of its own, which is meant to be local.
            if !((485..520).contains(&north) && (-85..30).contains(&east))
                && (north + east) % 7 == 0
            {
                let steps = [at(north + 1, east), at(north, east + 1)]
                    .map(|next| (next - at(north, east)).abs());
                assert!(steps.iter().all(|&step| step < 0.02), "{north}, {east}: {steps:?}");
            }
        }
    }

    #[test]
    fn far_from_any_record_the_map_stands() {
        assert!((factor(-33.9, 151.2) - 1.0).abs() < 1e-9);
    }
}
