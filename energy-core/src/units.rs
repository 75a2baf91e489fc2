//! Quantities that carry their unit.

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
        pub struct $name(pub f64);
    )*};
}

units! {
    Celsius,
    /// A-weighted.
    Decibels,
    Degrees,
    /// A share of a whole: 0.14 is 14%.
    Fraction,
    Hours,
    KilowattHours,
    Kilowatts,
    Metres,
    MetresPerSecond,
}

/// For hourly loops, since `f64::max` and `f64::min` are library calls in WebAssembly.
pub trait Bounded {
    fn at_least(self, lowest: f64) -> f64;
    fn at_most(self, highest: f64) -> f64;
}

impl Bounded for f64 {
    #[inline]
    fn at_least(self, lowest: f64) -> f64 {
        if self > lowest { self } else { lowest }
    }

    #[inline]
    fn at_most(self, highest: f64) -> f64 {
        if self < highest { self } else { highest }
    }
}
