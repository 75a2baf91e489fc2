//! Light on a tilted plane. Perez, Ineichen, Seals, Michalsky and Stewart (1990).

use super::sun::{Sun, above_the_air, air_mass};
use crate::{Bounded, Degrees, Fraction, Hours};

const CLEARNESS_BIN_TOPS: [f64; 7] = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];
/// F11, F12, F13, F21, F22 and F23 for each clearness bin: the all-sites composite of 1990.
const PEREZ: [[f64; 6]; 8] = [
    [-0.008, 0.588, -0.062, -0.060, 0.072, -0.022],
    [0.130, 0.683, -0.151, -0.019, 0.066, -0.029],
    [0.330, 0.487, -0.221, 0.055, -0.064, -0.026],
    [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
    [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
    [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
    [1.060, -1.600, -0.359, 0.264, -1.127, 0.131],
    [0.678, -0.327, -0.250, 0.156, -1.377, 0.251],
];
/// cos 85°: stops the circumsolar term from growing without bound at sunrise.
const LOWEST_COS_ZENITH: f64 = 0.087_155_7;

/// One hour's light in W/m², and how its diffuse part is spread over the sky.
pub(super) struct Sky {
    pub sun: Sun,
    pub direct: f64,
    pub diffuse: f64,
    pub air_mass: f64,
    circumsolar: f64,
    horizon: f64,
}

impl Sky {
    pub(super) fn new(sun: Sun, direct: f64, diffuse: f64, instant: Hours) -> Self {
        let zenith = sun.zenith.0.to_radians();
        let air_mass = air_mass(&sun);
        let brightness = diffuse * air_mass / above_the_air(instant);
        let zenith_term = 1.041 * zenith.powi(3);
        let clearness = (1.0 + direct / diffuse.at_least(1e-9) + zenith_term) / (1.0 + zenith_term);
        let f = PEREZ[CLEARNESS_BIN_TOPS.partition_point(|&top| top <= clearness)];
        Self {
            sun,
            direct,
            diffuse,
            air_mass,
            circumsolar: (f[0] + f[1] * brightness + f[2] * zenith).at_least(0.0),
            horizon: f[3] + f[4] * brightness + f[5] * zenith,
        }
    }

    pub(super) fn horizontal(&self) -> f64 {
        self.direct * self.sun.up + self.diffuse
    }
}

/// Light arriving at the panels, in W/m².
#[derive(Clone, Copy, Debug)]
pub(super) struct Irradiance {
    pub beam: f64,
    pub sky: f64,
    pub ground: f64,
    pub cos_incidence: f64,
}

impl Irradiance {
    pub(super) fn total(&self) -> f64 {
        self.beam + self.sky + self.ground
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Plane {
    pub sin_tilt: f64,
    pub cos_tilt: f64,
    pub albedo: f64,
    faces_east: f64,
    faces_north: f64,
}

impl Plane {
    pub(super) fn new(tilt: Degrees, azimuth: Degrees, albedo: Fraction) -> Self {
        let (sin_tilt, cos_tilt) = tilt.0.to_radians().sin_cos();
        let (faces_east, faces_north) = azimuth.0.to_radians().sin_cos();
        Self { sin_tilt, cos_tilt, albedo: albedo.0, faces_east, faces_north }
    }

    pub(super) fn irradiance(&self, sky: &Sky) -> Irradiance {
        let sun = sky.sun;
        let ahead = sun.east * self.faces_east + sun.north * self.faces_north;
        let cos_incidence = (sun.up * self.cos_tilt + ahead * self.sin_tilt).clamp(0.0, 1.0);
        let sky_share = (1.0 - sky.circumsolar) * (1.0 + self.cos_tilt) / 2.0
            + sky.circumsolar * cos_incidence / sun.up.at_least(LOWEST_COS_ZENITH)
            + sky.horizon * self.sin_tilt;
        Irradiance {
            beam: sky.direct * cos_incidence,
            sky: sky.diffuse * sky_share.at_least(0.0),
            ground: self.albedo * sky.horizontal() * (1.0 - self.cos_tilt) / 2.0,
            cos_incidence,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// pvlib 0.16.1 `get_total_irradiance(model="perez")` with 1367 W/m² above the air.
    #[test]
    fn components_agree_with_pvlib() {
        let sun = Sun::at(Degrees(50.0), Degrees(150.0));
        let sky = Sky::new(sun, 600.0, 150.0, Hours(2190.0));
        let light = Plane::new(Degrees(30.0), Degrees(180.0), Fraction(0.2)).irradiance(&sky);
        assert!((light.beam - 533.026).abs() < 0.01, "{light:?}");
        assert!((light.sky - 192.525).abs() < 0.01, "{light:?}");
        assert!((light.ground - 7.177).abs() < 0.01, "{light:?}");
    }

    /// Moore (2014), tables 25 and 27: 900 W/m² on day 182, three hours after noon at 39.07°N,
    /// falling on upright walls. His sky is evenly bright.
    #[test]
    fn walls_agree_with_moore() {
        let [latitude, declination, hour_angle] = [39.07, 23.120_484, 45.0].map(f64::to_radians);
        let up = latitude.sin() * declination.sin()
            + latitude.cos() * declination.cos() * hour_angle.cos();
        let west_of_south = (declination.cos() * hour_angle.sin() / (1.0 - up * up).sqrt()).asin();
        let sun =
            Sun::at(Degrees(up.acos().to_degrees()), Degrees(180.0 + west_of_south.to_degrees()));
        let (direct, diffuse) = super::super::sunlight::split(900.0, &sun, Hours(182.0 * 24.0));
        let sky = Sky { air_mass: 1.0, sun, direct, diffuse, circumsolar: 0.0, horizon: 0.0 };
        for (azimuth, published) in
            [(180.0, 291.65), (270.0, 836.31), (90.0, 186.75), (0.0, 186.75)]
        {
            let light =
                Plane::new(Degrees(90.0), Degrees(azimuth), Fraction(0.25)).irradiance(&sky);
            assert!((light.total() - published).abs() < 0.05, "{azimuth}: {light:?}");
        }
    }
}
