//! Sets of months and of hours, written as people write them: `Nov-Feb, Jun` and `7-11, 17-21`.

use crate::input::{At, Control, Edit, Input, no_such_edit};
use messages::{Message, say};
use serde::{Deserialize, Serialize};

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// One bit for each of `SIZE` places in a cycle, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(try_from = "String", into = "String")]
pub struct Cycle<const SIZE: usize>(u32);

pub type MonthSet = Cycle<12>;
pub type HourSet = Cycle<24>;

impl<const SIZE: usize> Cycle<SIZE> {
    pub const ALL: Self = Self((1 << SIZE) - 1);
    const IS_MONTHS: bool = SIZE == MONTHS.len();

    pub fn of(places: impl IntoIterator<Item = usize>) -> Self {
        places.into_iter().fold(Self(0), Self::with)
    }

    pub fn with(self, place: usize) -> Self {
        Self(self.0 | 1 << (place % SIZE))
    }

    pub fn has(self, place: usize) -> bool {
        self.0 >> place & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    fn place(word: &str) -> Option<usize> {
        if Self::IS_MONTHS {
            let named = MONTHS.iter().position(|month| word.starts_with(&month.to_lowercase()));
            return named
                .or_else(|| word.parse::<usize>().ok()?.checked_sub(1))
                .filter(|&month| month < SIZE);
        }
        let hour: usize = word
            .trim_end_matches(['a', 'p', 'm', 'h', ' '])
            .trim_end_matches(":00")
            .parse()
            .ok()?;
        let on_a_dial = |afternoon: usize| (hour <= 12).then_some(hour % 12 + afternoon);
        if word.ends_with("pm") {
            on_a_dial(12)
        } else if word.ends_with("am") {
            on_a_dial(0)
        } else {
            (hour <= SIZE).then_some(hour)
        }
    }

    /// A range of months takes in its last, while one of hours stops as its last begins.
    fn read(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace(['–', '—'], "-").replace(" to ", "-");
        let mut set = Self(0);
        for part in text.split([',', ';']).map(str::trim).filter(|part| !part.is_empty()) {
            let (first, last) = match part.split_once('-') {
                Some((first, last)) => (
                    Self::place(first.trim())?,
                    Self::place(last.trim())? + SIZE - usize::from(!Self::IS_MONTHS),
                ),
                None if part == "all" => (0, SIZE - 1),
                None => (Self::place(part)?, Self::place(part)?),
            };
            set = (first..=first + (last + SIZE - first) % SIZE).fold(set, Self::with);
        }
        (!set.is_empty()).then_some(set)
    }
}

impl<const SIZE: usize> From<Cycle<SIZE>> for String {
    fn from(set: Cycle<SIZE>) -> Self {
        let places: Vec<usize> = (0..SIZE).filter(|&place| set.has(place)).collect();
        let run = |run: &[usize]| match (run[0], run[run.len() - 1]) {
            (first, last) if !Cycle::<SIZE>::IS_MONTHS => format!("{first}-{}", last + 1),
            (first, last) if first == last => MONTHS[first].into(),
            (first, last) => format!("{}-{}", MONTHS[first], MONTHS[last]),
        };
        places.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(", ")
    }
}

impl<const SIZE: usize> TryFrom<String> for Cycle<SIZE> {
    type Error = Message;

    fn try_from(text: String) -> Result<Self, Message> {
        Self::read(&text).ok_or_else(|| {
            if Self::IS_MONTHS {
                say!("when-write-months-like-jun")
            } else {
                say!("when-write-whole-hours-like")
            }
        })
    }
}

impl<const SIZE: usize> Input for Cycle<SIZE> {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Text((*self).into())
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let Edit::Type(text, _) = edit else { return Err(no_such_edit()) };
        *self = text.clone().try_into()?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_wrap_and_are_written_back_plainly() {
        let months = |text| MonthSet::read(text).map(String::from);
        let hours = |text| HourSet::read(text).map(String::from);
        assert_eq!(months("November to Feb; 6").unwrap(), "Jan-Feb, Jun, Nov-Dec");
        assert_eq!(months("1-12").unwrap(), "Jan-Dec");
        assert_eq!(hours("4pm – 9 pm").unwrap(), "16-21");
        assert_eq!(hours("22:00-07:00").unwrap(), "0-7, 22-24");
        assert_eq!(HourSet::read("0-24"), Some(HourSet::ALL));
        assert_eq!(
            [months("13"), months(""), hours("16:30-19"), hours("7-25")],
            [None, None, None, None]
        );
    }
}
