//! When things happen.

/// A financial year: 0 runs from close to the start of service, and 1 is the first of operation.
pub type Year = usize;

/// Parts of years are counted in days, so two that make a year can miss it by a leap day.
pub(crate) const LEAP_MARGIN: f64 = 1.5 / 365.0;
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

/// A day in an operating year.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Day {
    pub year: Year,
    /// The share of that year's days that have gone by.
    pub elapsed: f64,
}

/// The months of building, and then the financial years. The first and last of those may be short.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timeline {
    construction_months: u16,
    years: u16,
    first_length: f64,
    last_length: f64,
}

impl Timeline {
    /// There is always at least one operating year.
    pub fn new(construction_months: u16, operating_years: u16) -> Self {
        let years = operating_years.max(1);
        Self { construction_months, years, first_length: 1.0, last_length: 1.0 }
    }

    /// Each is a share of a whole financial year's days. With one year in all, the first counts.
    pub fn with_part_years(self, first_length: f64, last_length: f64) -> Self {
        Self { first_length, last_length, ..self }
    }

    /// As a share of a whole financial year.
    #[inline]
    pub fn length(self, year: Year) -> f64 {
        match year {
            0 => 0.0,
            1 => self.first_length,
            _ if year == self.last_year() => self.last_length,
            _ => 1.0,
        }
    }

    /// The years from the start of service to the end of this one.
    #[inline]
    pub fn elapsed(self, year: Year) -> f64 {
        match year {
            0 | 1 => self.length(year),
            _ => self.first_length + (year - 2) as f64 + self.length(year),
        }
    }

    /// The years from a day, or else from the start of service, to the end of a year. Never negative.
    pub(crate) fn years_since(self, day: Option<Day>, year: Year) -> f64 {
        let before = day.map_or(0.0, |day| {
            self.elapsed(day.year) - self.length(day.year) * (1.0 - day.elapsed)
        });
        (self.elapsed(year) - before).max(0.0)
    }

    /// The whole years from the start of one year to the end of another.
    pub(crate) fn whole_years(self, first: Year, last: Year) -> Year {
        (self.elapsed(last) - self.elapsed(first.saturating_sub(1)) + LEAP_MARGIN) as Year
    }

    /// From a day, or else from the start of service, to the end of the last year.
    pub fn whole_years_after(self, day: Option<Day>) -> Year {
        (self.years_since(day, self.last_year()) + LEAP_MARGIN) as Year
    }

    pub fn last_year(self) -> Year {
        self.years.into()
    }

    /// When a year's payments are made: at close for year 0, otherwise at its end.
    #[inline]
    pub fn settlement(self, year: Year) -> Moment {
        match year {
            0 => Moment::CLOSE,
            _ => Moment { ticks: self.end_tick(year), year: year as u16 },
        }
    }

    /// Part of the way through an operating year.
    pub fn during(self, Day { year, elapsed }: Day) -> Moment {
        let [start, end] = [year.saturating_sub(1), year].map(|year| self.end_tick(year));
        let into_year = (elapsed * f64::from(end - start)).round() as u32;
        Moment { ticks: (start + into_year.max(1)).min(end), year: year as u16 }
    }

    /// The share of its year that has gone by at a moment.
    pub fn gone_by(self, when: Moment) -> f64 {
        let year = when.year();
        let [start, end] = [year.saturating_sub(1), year].map(|year| self.end_tick(year));
        f64::from(when.ticks.saturating_sub(start)) / f64::from((end - start).max(1))
    }

    #[inline]
    fn end_tick(self, year: Year) -> u32 {
        let operating = self.elapsed(year) * TICKS_IN_YEAR as f64 + 0.5;
        (self.construction_months() * TICKS_IN_MONTH) as u32 + operating as u32
    }

    pub(crate) fn construction_months(self) -> usize {
        self.construction_months.into()
    }

    pub fn in_service(self) -> Moment {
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
