//! When things happen.

/// A financial year: 0 runs from close to the start of service, and 1 is the first of operation.
pub type Year = usize;

/// Fine enough that both a month and a day are whole numbers of them.
const TICKS_IN_MONTH: usize = 365;
const TICKS_IN_YEAR: usize = 12 * TICKS_IN_MONTH;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    ticks: u32,
    year: u16,
}

impl Moment {
    pub(crate) const CLOSE: Self = Self::building(0);

    pub(crate) const fn building(month: usize) -> Self {
        Self { ticks: (month * TICKS_IN_MONTH) as u32, year: 0 }
    }

    pub fn year(self) -> Year {
        self.year.into()
    }

    pub fn years_from_close(self) -> f64 {
        f64::from(self.ticks) / TICKS_IN_YEAR as f64
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timeline {
    construction_months: u16,
    years: u16,
}

impl Timeline {
    /// There is always at least one operating year.
    pub fn new(construction_months: u16, operating_years: u16) -> Self {
        Self { construction_months, years: operating_years.max(1) }
    }

    pub fn last_year(self) -> Year {
        self.years.into()
    }

    /// When a year's payments are made: at close for year 0, otherwise at its end.
    #[inline]
    pub fn settlement(self, year: Year) -> Moment {
        match year {
            0 => Moment::CLOSE,
            _ => self.at_tick(year, TICKS_IN_YEAR),
        }
    }

    /// Part of the way through an operating year.
    pub(crate) fn during(self, year: Year, elapsed: f64) -> Moment {
        let into_year = ((elapsed * TICKS_IN_YEAR as f64).round() as usize).clamp(1, TICKS_IN_YEAR);
        self.at_tick(year, into_year)
    }

    #[inline]
    fn at_tick(self, year: Year, into_year: usize) -> Moment {
        let ticks =
            self.construction_months() * TICKS_IN_MONTH + (year - 1) * TICKS_IN_YEAR + into_year;
        Moment { ticks: ticks as u32, year: year as u16 }
    }

    pub(crate) fn construction_months(self) -> usize {
        self.construction_months.into()
    }

    pub(crate) fn in_service(self) -> Moment {
        Moment::building(self.construction_months())
    }

    /// One default value for each year, year 0 included.
    pub fn blank<T: Clone + Default>(self) -> Vec<T> {
        vec![T::default(); self.last_year() + 1]
    }
}

/// A list's value for a year, or the default past its end.
pub(crate) fn in_year<T: Copy + Default>(by_year: &[T], year: Year) -> T {
    by_year.get(year).copied().unwrap_or_default()
}
