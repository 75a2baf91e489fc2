//! The flags that settle what a file leaves open, and refusals that name them.

use import::{DateOrder, Doubt, Meters, Question, Refusal, RegisterImport, Replies, Reply};
use messages::{DecimalMark, Message};
use model::file::site::Timekeeping;

use std::num::NonZeroU16;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Times {
    Utc,
    /// Local time, all year as in winter
    Standard,
    /// Local time, with summer time
    Clock,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a file that leaves something open")]
pub(crate) struct FileAnswers {
    /// The column to read, counted from 1. Several are added up
    #[arg(long, global = true, value_name = "N", value_delimiter = ',')]
    column: Vec<NonZeroU16>,
    /// The meter to read: its place in the file counted from 1, its number, or "all"
    #[arg(long, global = true, value_name = "METER")]
    meter: Option<String>,
    /// The unit of a table's electricity
    #[arg(long, global = true, ignore_case = true, value_parser = ["kWh", "Wh", "MWh", "kW", "W", "MW"])]
    unit: Option<String>,
    /// The clock that its times keep
    #[arg(long, global = true, value_name = "CLOCK")]
    times: Option<Times>,
    /// How to read a date like 03/04/2027
    #[arg(long, global = true, value_name = "ORDER")]
    dates: Option<DateOrder>,
    /// The decimal mark in a member list, for a number like 1.250
    #[arg(long, global = true, value_name = "MARK")]
    decimal: Option<DecimalMark>,
    /// The price of a share, for a member list with no amounts
    #[arg(long, global = true, value_name = "PRICE", value_parser = price)]
    share_price: Option<rust_decimal::Decimal>,
    /// Take rows with one name as one member
    #[arg(long, global = true)]
    join_names: bool,
}

fn price(text: &str) -> Result<rust_decimal::Decimal, String> {
    messages::read_amount(text, DecimalMark::Point).map_err(|fault| fault.to_string())
}

fn flag(reply: &Reply) -> String {
    match reply {
        Reply::Columns(columns) => {
            let numbers: Vec<String> = columns.iter().map(|at| (at + 1).to_string()).collect();
            format!("--column {}", numbers.join(","))
        }
        Reply::Meters(Meters::All) => "--meter all".into(),
        Reply::Meters(Meters::One(place)) => format!("--meter {place}"),
        Reply::Unit(unit) => format!("--unit {unit}"),
        Reply::Times(Timekeeping::Utc) => "--times utc".into(),
        Reply::Times(Timekeeping::Standard) => "--times standard".into(),
        Reply::Times(Timekeeping::Clock) => "--times clock".into(),
        Reply::Dates(DateOrder::DayFirst) => "--dates day-first".into(),
        Reply::Dates(DateOrder::MonthFirst) => "--dates month-first".into(),
    }
}

fn with_flags(question: &Message, choices: impl Iterator<Item = (Message, Reply)>) -> String {
    let choices = choices.map(|(label, reply)| format!(" {label} Say with {}.", flag(&reply)));
    question.to_string() + &choices.collect::<String>()
}

pub(crate) fn explain(refusal: Refusal) -> String {
    match refusal {
        Refusal::Fault(message) => message.to_string(),
        Refusal::Doubt(Doubt { question, choices }) => {
            with_flags(&question, choices.into_iter().map(|choice| (choice.label, choice.reply)))
        }
    }
}

impl FileAnswers {
    pub(crate) fn replies(&self) -> Replies {
        let meters =
            |meter: &String| if meter == "all" { Meters::All } else { Meters::One(meter.clone()) };
        Replies {
            columns: self.column.iter().map(|&number| usize::from(number.get()) - 1).collect(),
            meters: self.meter.as_ref().map(meters),
            unit: self.unit.clone(),
            times: self.times.map(|times| match times {
                Times::Utc => Timekeeping::Utc,
                Times::Standard => Timekeeping::Standard,
                Times::Clock => Timekeeping::Clock,
            }),
            dates: self.dates,
        }
    }

    /// A member list that leaves nothing open.
    pub(crate) fn list(&self, bytes: &[u8], minor_digits: u32) -> Result<RegisterImport, String> {
        let mut list =
            RegisterImport::read(bytes, minor_digits).map_err(|fault| fault.to_string())?;
        (list.date_order, list.decimal_mark) = (self.dates, self.decimal);
        (list.share_price, list.join_names) = (self.share_price, self.join_names);
        if !self.column.is_empty() {
            list.take_amount_from(&self.replies().columns);
        }
        let Err(question) = list.reading() else { return Ok(list) };
        let asked = question.message();
        Err(match question {
            Question::DateOrder(_) => format!("{asked} Say with --dates day-first or month-first."),
            Question::DecimalMark(_) => format!("{asked} Say with --decimal point or comma."),
            Question::SharePrice => format!("{asked} Say with --share-price."),
            Question::Amount(choices) => with_flags(
                &asked,
                choices.into_iter().map(|(label, columns)| (label, Reply::Columns(columns))),
            ),
            Question::Columns => asked.to_string(),
        })
    }
}
