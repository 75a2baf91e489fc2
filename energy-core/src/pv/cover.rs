//! Light lost to reflection and absorption in the glass. De Soto, Klein and Beckman (2006).

use super::plane::Irradiance;
use crate::Degrees;

const GLASS_INDEX: f64 = 1.526;
const COATING_INDEX: f64 = 1.3;
/// Extinction of 4 per metre through 2 mm.
const GLASS_OPTICAL_DEPTH: f64 = 0.008;
/// PVWatts measures transmission against a reference a little below normal incidence.
const BEAM_NORMALISATION: f64 = 1.039;
const DIFFUSE_NORMALISATION: f64 = 1.017;

#[derive(Clone, Copy, Debug)]
pub(super) struct Cover {
    beam_scale: f64,
    sky: f64,
    ground: f64,
}

impl Cover {
    pub(super) fn new(Degrees(tilt): Degrees) -> Self {
        // Brandemuehl and Beckman's equivalent angles for diffuse light.
        let diffuse = |angle: f64| {
            let relative = glass(1.0, angle.to_radians().cos()) / glass(1.0, 1.0);
            (relative * DIFFUSE_NORMALISATION).clamp(0.0, 1.0)
        };
        Self {
            beam_scale: BEAM_NORMALISATION / coated_glass(1.0),
            sky: diffuse(59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt),
            ground: diffuse(90.0 - 0.5788 * tilt + 0.002693 * tilt * tilt),
        }
    }

    /// W/m² reaching the cells.
    pub(super) fn transmit(&self, light: Irradiance) -> f64 {
        let beam = (coated_glass(light.cos_incidence) * self.beam_scale).clamp(0.0, 1.0);
        light.beam * beam + light.sky * self.sky + light.ground * self.ground
    }
}

fn coated_glass(cos_incidence: f64) -> f64 {
    let (passed, cos_inside) = fresnel(1.0, COATING_INDEX, cos_incidence);
    passed * glass(COATING_INDEX, cos_inside)
}

fn glass(outer_index: f64, cos_incidence: f64) -> f64 {
    let (passed, cos_inside) = fresnel(outer_index, GLASS_INDEX, cos_incidence);
    passed * (-GLASS_OPTICAL_DEPTH / cos_inside).exp()
}

/// The share of unpolarised light that enters a denser medium, and its cosine there.
fn fresnel(outer: f64, inner: f64, cos_outside: f64) -> (f64, f64) {
    let cos_inside = (1.0 - (outer / inner).powi(2) * (1.0 - cos_outside * cos_outside)).sqrt();
    let reflected = |a: f64, b: f64| ((a - b) / (a + b)).powi(2);
    let perpendicular = reflected(outer * cos_outside, inner * cos_inside);
    let parallel = reflected(outer * cos_inside, inner * cos_outside);
    (1.0 - (perpendicular + parallel) / 2.0, cos_inside)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// pvlib 0.16.1 `iam.physical(60)`.
    #[test]
    fn transmission_at_sixty_degrees_agrees_with_pvlib() {
        assert!((glass(1.0, 0.5) / glass(1.0, 1.0) - 0.94600).abs() < 1e-5);
    }

    /// By the sine and tangent form of Fresnel's equations: 60° bends to 41.77°, then 34.58°.
    #[test]
    fn coated_glass_multiplies_two_faces_and_absorption() {
        assert!((coated_glass(0.5) - 0.92922).abs() < 1e-5);
    }
}
