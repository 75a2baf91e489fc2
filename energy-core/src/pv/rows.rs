//! What rows of panels hide from each other: linear shading, with no electrical mismatch.

use super::plane::{Irradiance, Plane, Sky};
use crate::{Bounded, Fraction, Kilowatts};

const NOMINAL_MODULE_KW: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Rows {
    /// Row pitch in panel lengths.
    pitch: f64,
    /// The share of rows that have another in front.
    behind: f64,
}

impl Rows {
    /// Lays the array out as a roughly square block, as PVWatts does.
    pub(super) fn new(capacity: Kilowatts, ground_coverage: Fraction, modules_deep: u8) -> Self {
        let rows =
            (capacity.0 / NOMINAL_MODULE_KW / f64::from(modules_deep)).sqrt().ceil().at_least(1.0);
        Self { pitch: 1.0 / ground_coverage.0, behind: (rows - 1.0) / rows }
    }

    pub(super) fn shade(&self, plane: &Plane, open: Irradiance, sky: &Sky) -> Irradiance {
        let pitch = self.pitch;
        let up = sky.sun.up;
        let gap = (pitch * pitch - 2.0 * pitch * plane.cos_tilt + 1.0).at_least(0.0).sqrt();
        // The view factor from a panel to a strip of ground at its foot.
        let ground_view = |width: f64| {
            (1.0 + width - (width * width + 2.0 * width * plane.cos_tilt + 1.0).sqrt()) / 2.0
        };
        // A row casts a shadow cos(incidence)/cos(zenith) long; what passes the pitch is on the next.
        let shaded = (1.0 - pitch * up / open.cos_incidence.at_least(1e-9)).clamp(0.0, 1.0);
        let shadow = plane.cos_tilt + plane.sin_tilt * (1.0 - up * up).sqrt() / up;
        let sunlit = (pitch - shadow).at_least(0.0);
        let ground_behind = plane.albedo
            * (ground_view(sunlit) * sky.direct * up + ground_view(pitch) * sky.diffuse);
        Irradiance {
            beam: open.beam * (1.0 - shaded * self.behind),
            sky: open.sky * (1.0 + pitch - gap) / (1.0 + plane.cos_tilt),
            ground: open.ground + (ground_behind - open.ground) * self.behind,
            ..open
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::sun::Sun;
    use super::*;
    use crate::{Degrees, Hours};

    /// Upright rows one panel-length apart, with the sun straight ahead at slope 1/2: the
    /// lower half of each row but the first is in shade. 60 kW makes ten rows.
    #[test]
    fn low_sun_shades_the_rows_behind() {
        let plane = Plane::new(Degrees(90.0), Degrees(180.0), Fraction(0.0));
        let sun = Sun::at(Degrees(2f64.atan().to_degrees()), Degrees(180.0));
        let sky = Sky::new(sun, 800.0, 100.0, Hours(0.0));
        let open = plane.irradiance(&sky);
        let shaded = Rows::new(Kilowatts(60.0), Fraction(1.0), 2).shade(&plane, open, &sky);
        assert!((shaded.beam / open.beam - 0.55).abs() < 1e-9);
        assert!((shaded.sky / open.sky - (2.0 - 2f64.sqrt())).abs() < 1e-9);
    }
}
