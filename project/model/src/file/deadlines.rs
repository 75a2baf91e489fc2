//! Whether a plant is built in time for its tax credit.

use super::tax::Credit;
use jiff::civil::Date;

/// When work on a plant starts, and when it is running.
#[derive(Clone, Copy)]
pub struct Building {
    pub starts: Date,
    pub in_service: Date,
}
#[derive(PartialEq)]
pub enum Timeliness {
    Clear,
    /// Only because the plant is running by this day.
    RunningBy(Date),
    TooLate,
}

impl Credit {
    pub fn work_began(&self, building: Building) -> Date {
        let start = building.starts;
        let entered = self.deadlines.as_ref().and_then(|deadlines| deadlines.work_began);
        entered.map_or(start, |began| began.min(start))
    }

    /// 26 U.S.C. §§45Y(d)(4) and 48E(e)(4), with the dates taken from the project.
    pub fn timeliness(&self, building: Building) -> Timeliness {
        let Some(deadlines) = &self.deadlines else { return Timeliness::Clear };
        let began = self.work_began(building);
        let running = building.in_service;
        let finish_by = began.year() + deadlines.years_to_finish.whole() as i16;
        if began <= deadlines.begin_by && running.year() <= finish_by {
            Timeliness::Clear
        } else if running <= deadlines.or_in_service_by {
            Timeliness::RunningBy(deadlines.or_in_service_by)
        } else {
            Timeliness::TooLate
        }
    }

    pub fn is_in_time(&self, building: Building) -> bool {
        self.timeliness(building) != Timeliness::TooLate
    }
}
