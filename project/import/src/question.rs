//! What a file of readings leaves open, and the replies that settle it.

use crate::DateOrder;
use messages::{Message, say};
use model::file::site::Timekeeping;

/// A question lists no more than this many answers.
pub(crate) const MOST_CHOICES: usize = 12;

/// Why a file was not taken.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    Fault(Message),
    /// Two readings of it are plausible, and they differ.
    Doubt(Doubt),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    pub question: Message,
    pub choices: Vec<Choice>,
}

/// One way to read the file.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// Says what it would give.
    pub label: Message,
    pub reply: Reply,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// Counted from 0. Several are added up.
    Columns(Vec<usize>),
    Meters(Meters),
    /// By its label, such as "kW".
    Unit(String),
    Times(Timekeeping),
    Dates(DateOrder),
}

/// Which of a file's meters to read.
#[derive(Clone, Debug, PartialEq)]
pub enum Meters {
    All,
    /// Its number as the file gives it, or its place among them, counted from 1.
    One(String),
}

/// Every [`Reply`] so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Replies {
    pub columns: Vec<usize>,
    pub meters: Option<Meters>,
    pub unit: Option<String>,
    pub times: Option<Timekeeping>,
    pub dates: Option<DateOrder>,
}

impl Replies {
    pub fn add(&mut self, reply: Reply) {
        match reply {
            Reply::Columns(columns) => self.columns = columns,
            Reply::Meters(meters) => self.meters = Some(meters),
            Reply::Unit(unit) => self.unit = Some(unit),
            Reply::Times(times) => self.times = Some(times),
            Reply::Dates(order) => self.dates = Some(order),
        }
    }
}

impl Refusal {
    pub(crate) fn ask(question: Message, choices: impl IntoIterator<Item = Choice>) -> Self {
        Self::Doubt(Doubt { question, choices: choices.into_iter().collect() })
    }

    /// For a caller that cannot ask.
    pub fn message(self) -> Message {
        match self {
            Self::Fault(message) => message,
            Self::Doubt(Doubt { question, choices }) => choices
                .into_iter()
                .fold(question, |message, choice| message.then(choice.label))
                .then(say!("import-doubt-mend-the-file")),
        }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self::Fault(message)
    }
}
