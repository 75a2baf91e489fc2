//! How the wind grows with height.

use crate::{Metres, MetresPerSecond};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shear {
    Power { exponent: f64 },
    Logarithmic { roughness: Metres },
}

impl Shear {
    /// The speed at one height over that at another.
    pub fn factor(self, from: Metres, to: Metres) -> f64 {
        match self {
            Self::Power { exponent } => (to.0 / from.0).powf(exponent),
            Self::Logarithmic { roughness } => {
                // The law has no meaning down among the roughness itself.
                let log = |height: Metres| (height.0 / roughness.0).max(2.0).ln();
                log(to) / log(from)
            }
        }
    }

    /// The power law's exponent that joins two measured means.
    pub fn exponent_between(
        low: (Metres, MetresPerSecond),
        high: (Metres, MetresPerSecond),
    ) -> f64 {
        (high.1.0 / low.1.0).ln() / (high.0.0 / low.0.0).ln()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Pal (1981), table 2.3: Brunswick, Boston and New York, to 0.002. Units cancel.
    #[test]
    fn exponents_agree_with_pal() {
        for (z2, u2, z1, u1, published) in [
            (65.0, 9.44, 14.0, 6.98, 0.197),
            (70.0, 14.85, 31.0, 13.10, 0.155),
            (50.3, 12.73, 30.8, 12.06, 0.110),
        ] {
            let at = |height, speed| (Metres(height), MetresPerSecond(speed));
            assert!((Shear::exponent_between(at(z1, u1), at(z2, u2)) - published).abs() < 0.002);
        }
    }

    /// ln(100/0.1) / ln(10/0.1) = 3/2.
    #[test]
    fn the_log_law_is_a_ratio_of_logarithms() {
        let shear = Shear::Logarithmic { roughness: Metres(0.1) };
        assert!((shear.factor(Metres(10.0), Metres(100.0)) - 1.5).abs() < 1e-12);
    }
}
