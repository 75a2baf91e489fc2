//! Anything that holds energy from one hour to the next. Maroufmashat and others (2018), eq. 9.4,
//! with the discharge divided by its efficiency.

use crate::Bounded;

/// All in kWh. With hourly steps, a limit in kW is one in kWh.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Store {
    pub level: f64,
    pub room: f64,
    pub power: f64,
    /// The share that survives going in, and again coming out.
    pub one_way: f64,
}

impl Store {
    /// Returns what it takes.
    pub(crate) fn charge(&mut self, offered: f64) -> f64 {
        let taken = offered
            .at_most(self.power)
            .at_most((self.room - self.level) / self.one_way)
            .at_least(0.0);
        self.level += taken * self.one_way;
        taken
    }

    /// Returns what it gives, without going below `floor`.
    pub(crate) fn discharge(&mut self, wanted: f64, floor: f64) -> f64 {
        let given =
            wanted.at_most(self.power).at_most((self.level - floor) * self.one_way).at_least(0.0);
        self.level = (self.level - given / self.one_way).at_least(0.0);
        given
    }
}

/// The last fortnight, or all of a shorter run. Going through it once from empty gives a level to
/// start on that the run then ends on or above, so a store never gives what it was not given.
pub(crate) fn lead_in(hours: usize) -> std::ops::Range<usize> {
    hours.saturating_sub(14 * 24)..hours
}
