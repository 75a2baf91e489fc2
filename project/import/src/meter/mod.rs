//! Electricity used or made over time. Only times and amounts are kept, so no name, address or
//! account number reaches the project.

mod channel;
mod choice;
mod day_rows;
mod dial;
mod doubts;
mod green_button;
mod labels;
mod nem12;
mod pattern;
mod period;
mod sun;
mod table;
mod year;

pub(crate) use year::above_rating;

pub use period::output_between;

use crate::series::{SeriesImport, sheet};
use crate::sheet::Sheet;
use crate::{Refusal, Replies, archive, decode, rounded};
use channel::{Source, step_minutes};
use choice::Chosen;
use messages::{Message, say};
use model::FileKind;

use model::readings::Remark;
use serde_json::{Value, json};
use std::rc::Rc;

/// A file's use or output, as chosen from its channels.
pub(crate) struct Meter {
    kind: FileKind,
    source: Source,
    chosen: Chosen,
    /// The user has said which clock it keeps.
    is_timed: bool,
}

/// A meter's file, or a plain table that could be anything.
pub(super) enum Opened {
    Meter(Source),
    Table(Rc<Sheet>),
}

pub(super) fn open(bytes: &[u8], replies: &Replies) -> Result<Opened, Refusal> {
    if !archive::is_workbook(bytes) {
        let text = decode(bytes)?;
        let opening = text.trim_start().chars().take(600).collect::<String>().to_lowercase();
        if ["<html", "<table", "office:spreadsheet", "<!doctype html"]
            .iter()
            .any(|tag| opening.starts_with('<') && opening.contains(tag))
        {
            return Err(say!("import-meter-web-page").into());
        }
        if opening.starts_with('<') {
            return Ok(Opened::Meter(green_button::source(&text)?));
        }
    }
    let sheet = sheet(bytes)?;
    let nem12 = nem12::source(&sheet).map(|source| Ok(source?));
    match nem12.or_else(|| day_rows::across(&sheet, replies)) {
        Some(source) => source.map(Opened::Meter),
        None => Ok(Opened::Table(Rc::new(sheet))),
    }
}

impl Meter {
    pub(crate) fn read(bytes: &[u8], kind: FileKind, replies: &Replies) -> Result<Self, Refusal> {
        match open(bytes, replies)? {
            Opened::Meter(source) => Self::new(source, kind, replies),
            Opened::Table(sheet) => {
                Self::from_table(SeriesImport::from_sheet("", sheet)?, kind, replies)
            }
        }
    }

    pub(crate) fn from_table(
        import: SeriesImport,
        kind: FileKind,
        replies: &Replies,
    ) -> Result<Self, Refusal> {
        let import = import.settled(kind, replies)?;
        let mut meter = Self::new(table::source(&import)?, kind, replies)?;
        meter.is_timed = import.chosen_times.is_some();
        let has_dials = meter.chosen.remarks.contains(&Remark::RunningTotals);
        if let Some(at) = table::multiplier(&import).filter(|_| has_dials) {
            meter.chosen.notes.push(say!("import-meter-multiplied", name = import.column_name(at)));
            meter.chosen.columns.push(at);
        }
        meter.chosen.notes.extend(import.left_out(&meter.chosen.columns));
        Ok(meter)
    }

    fn new(mut source: Source, kind: FileKind, replies: &Replies) -> Result<Self, Refusal> {
        let chosen = choice::choose(&source, kind, replies)?;
        (source.times, source.channels) = (replies.times.or(source.times), Vec::new());
        Ok(Self { kind, source, chosen, is_timed: replies.times.is_some() })
    }

    /// What was worked out about the file, to show but not to save.
    pub(crate) fn notes(&self) -> &[Message] {
        &self.chosen.notes
    }

    fn amounts(&self) -> impl Iterator<Item = f64> {
        self.chosen.readings.iter().filter_map(|(_, kwh)| *kwh)
    }

    /// A net meter's exports are its readings below zero.
    fn all_exported_kwh(&self) -> f64 {
        self.chosen.exported_kwh - self.amounts().map(|kwh| kwh.min(0.0)).sum::<f64>()
    }

    fn step_minutes(&self) -> i64 {
        step_minutes(&self.chosen.readings)
    }

    /// Plain sums over every reading, before any cleaning.
    pub(super) fn inspect(&self) -> Value {
        let rates = self
            .chosen
            .readings
            .iter()
            .filter_map(|(span, kwh)| Some((*kwh)? / span.hours()).filter(|kw| kw.is_finite()));
        json!({
            "format": self.source.format,
            "readings": self.chosen.readings.len(),
            "step_minutes": self.step_minutes(),
            "total_kwh": rounded(self.amounts().map(|kwh| kwh.max(0.0)).sum()),
            "exported_kwh": rounded(self.all_exported_kwh()),
            "peak_kw": rounded(rates.fold(0.0, f64::max)),
        })
    }
}
