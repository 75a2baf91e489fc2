//! Finds the table in a file, and guesses what its columns hold.

use super::cells::{MOST_COLUMNS, SAMPLE_ROWS, is_blank, is_figure, typical};
use super::columns::{Column, Flow, Measured, is_other_commodity, mentions};
use super::electricity::{unit_in_labels, unit_in_titles};
use super::stamps::{MINUTES_IN_DAY, StampColumns, clock_time, moments, offset, usual_step};
use super::{SeriesImport, StampsMark, Station, Unit};
use crate::sheet::{Row, Sheet, words};
use messages::{DecimalMark, Message, number, say};
use model::FileKind;
use std::rc::Rc;

/// A shorter run of figures, such as PVGIS's list of months, is not the table.
const SHORTEST_TABLE: usize = 20;
/// A logger puts rows of units and methods under its headings.
const HEADING_ROWS: usize = 4;

pub(super) fn from_headings(sheet: &Rc<Sheet>) -> Result<SeriesImport, Message> {
    let rows = &sheet.rows;
    let first_row = table_start(rows).ok_or_else(|| say!("import-table-no-readings-were-found"))?;
    // A row of units alone is the heading only if no other row says anything.
    let known = |at: &usize| {
        let cells =
            || rows[*at].cells().filter(|cell| Measured::from_heading(cell) != Measured::Ignored);
        (cells().filter(|cell| words(cell).len() > 3).count(), cells().count())
    };
    let header = (first_row.saturating_sub(HEADING_ROWS)..first_row)
        .filter(|&at| 2 * rows[at].width() > rows[first_row].width() && !is_note(&rows[at]))
        .max_by_key(known);
    let sample = &rows[first_row..rows.len().min(first_row + SAMPLE_ROWS)];
    let width = sample
        .iter()
        .take(SHORTEST_TABLE)
        .chain(header.map(|at| &rows[at]))
        .map(Row::width)
        .max()
        .unwrap_or_default();
    let titles = &rows[..header.unwrap_or(first_row).min(60)];
    let elsewhere = unit_in_labels(sample[0].cells()).or_else(|| unit_in_titles(titles));
    let column = |at: usize| {
        let heading = header.map_or("", |header| rows[header].cell(at));
        let unit = header
            .filter(|header| header + 1 < first_row)
            .map_or("", |header| rows[header + 1].cell(at));
        guess_column(
            heading,
            &[
                heading,
                unit,
                sample[0].cell(at),
                sample[0].cell(at + 1).split(char::is_numeric).next().unwrap_or_default(),
            ],
            elsewhere,
            (sample, at),
        )
    };
    let mut import = SeriesImport::new(
        FileKind::Load,
        sheet,
        first_row,
        (0..width.min(MOST_COLUMNS)).map(column).collect(),
    );
    import.station = Station::above(titles);
    import.keep_one_of_each();
    import.take_lone_column(titles);
    import.rivals = import.all(Measured::Electricity).collect();
    import.choose_electricity();
    import.guess_timing(&rows[..first_row]);
    import.guess_kind();
    import.choose_electricity();
    Ok(import)
}

fn is_note(row: &Row) -> bool {
    row.width() == 1 && (row.cell(0).starts_with('#') || row.cell(0).contains(": "))
}

fn table_start(rows: &[Row]) -> Option<usize> {
    let is_data = |row: &Row| {
        3 * row.cells().filter(|cell| is_figure(cell)).count()
            >= row.cells().filter(|cell| !is_blank(cell)).count()
    };
    let kinds: Vec<bool> = rows.iter().take(2000).map(is_data).collect();
    let runs = kinds
        .chunk_by(|a, b| a == b)
        .scan(0, |next, run| Some((std::mem::replace(next, *next + run.len()), run)));
    let tables: Vec<(usize, usize)> = runs
        .filter(|(_, run)| run[0])
        .map(|(start, run)| (start, run.len().min(SHORTEST_TABLE)))
        .collect();
    tables.into_iter().rev().max_by_key(|&(_, length)| length).map(|(start, _)| start)
}

/// The unit may be in the heading, under it, after the figure, or in the next column. That of
/// electricity may also be given `elsewhere`.
fn guess_column(
    heading: &str,
    unit_texts: &[&str],
    elsewhere: Option<usize>,
    (sample, at): (&[Row], usize),
) -> Column {
    // One bad cell must not decide what a whole column is.
    let most = |test: &dyn Fn(&str) -> bool| {
        2 * sample.iter().take(9).filter(|row| test(row.cell(at))).count() > sample.len().min(9)
    };
    let said = words(heading);
    let is_about_time =
        ["time", "date", "datum", "zeit", "start", "period"].iter().any(|word| said.contains(word));
    let is_number = most(&|cell| number::read(cell, Some(DecimalMark::Point)).is_ok());
    let measured = match Measured::from_heading(heading) {
        part @ (Measured::Year
        | Measured::Month
        | Measured::Day
        | Measured::Hour
        | Measured::Minute)
            if is_number =>
        {
            part
        }
        _ if (is_about_time || !is_number) && most(&|cell| moments(cell) != [None; 2]) => {
            Measured::Date
        }
        _ if most(&|cell| clock_time(cell).is_some()) => Measured::Time,
        _ if said.ends_with("time")
            && typical(sample, at).is_some_and(|part| part > 0.0 && part < 1.0) =>
        {
            Measured::Time
        }
        _ if most(&|cell| !is_blank(cell) && !is_figure(cell)) => Measured::Ignored,
        Measured::Electricity | Measured::Exported
            if Unit::named(Unit::ELECTRICITY, &said).is_none()
                && unit_texts.iter().any(|text| is_other_commodity(text)) =>
        {
            Measured::Ignored
        }
        measured => measured,
    };
    let mut column = Column::new(heading, measured);
    let named = unit_texts.iter().find_map(|text| Unit::named(measured.units(), &words(text)));
    let is_electric = matches!(measured, Measured::Electricity | Measured::Exported);
    column.unit = named.or(elsewhere.filter(|_| is_electric)).unwrap_or_else(|| {
        match (measured, typical(sample, at)) {
            (Measured::Pressure, Some(value)) => {
                [2000.0, 200.0, 2.0].iter().filter(|&&least| value < least).count()
            }
            (Measured::Temperature, Some(value)) if value > 200.0 => unit("kelvin", measured),
            (Measured::Electricity, _) if said == "p" => unit("w", measured),
            (Measured::Electricity, _)
                if ["power", "demand", "load", "leistung"]
                    .iter()
                    .any(|word| said.contains(word)) =>
            {
                unit("kw", measured)
            }
            _ => 0,
        }
    });
    column
}

fn unit(spelling: &str, measured: Measured) -> usize {
    Unit::named(measured.units(), spelling).unwrap_or(0)
}

fn marks_an_end(column: &Column) -> bool {
    mentions(&words(&column.heading), &["end", "ending", "to", "bis", "ende"])
}

impl SeriesImport {
    /// Of several stamps the start counts, and of several readings of exports the amount.
    fn keep_one_of_each(&mut self) {
        for measured in [Measured::Date, Measured::Time, Measured::Exported] {
            let rank =
                |&at: &usize| (marks_an_end(&self.columns[at]), !self.columns[at].unit().is_amount);
            let kept = self.all(measured).min_by_key(rank);
            let all = self.all(measured).collect::<Vec<_>>();
            all.into_iter()
                .filter(|&at| Some(at) != kept)
                .for_each(|at| self.columns[at].measured = Measured::Ignored);
        }
    }

    fn sample_stamps(&self) -> Vec<i64> {
        let columns = StampColumns::of(self);
        self.rows()
            .iter()
            .take(SAMPLE_ROWS)
            .filter_map(|row| columns.read(row).into_iter().flatten().next())
            .collect()
    }

    fn guess_timing(&mut self, above: &[Row]) {
        let stamp_columns = || {
            [Measured::Date, Measured::Time, Measured::Hour]
                .into_iter()
                .filter_map(|part| self.first(part))
        };
        let said = |wanted: &[&str]| {
            stamp_columns().any(|at| mentions(&words(&self.columns[at].heading), wanted))
        };
        let noted = |wanted: &str| above.iter().any(|row| words(row.cell(0)).contains(wanted));
        let offsets: Vec<Option<&str>> = self
            .first(Measured::Date)
            .into_iter()
            .flat_map(|at| self.rows().iter().step_by(97).map(move |row| offset(row.cell(at))))
            .collect();
        let fixed = offsets
            .first()
            .copied()
            .flatten()
            .filter(|_| offsets.iter().all(|other| *other == offsets[0]));
        let is_utc = said(&["utc", "gmt"])
            || fixed.is_some_and(|fixed| fixed.trim_matches(['+', '-', '0', ':']).is_empty());
        let has_fixed_offset = fixed.is_some();

        let stamps = self.sample_stamps();
        let opens_a_step_late = stamps
            .first()
            .is_some_and(|first| first.rem_euclid(MINUTES_IN_DAY) == usual_step(&stamps));
        let columns = StampColumns::of(self);
        let last = self
            .rows()
            .iter()
            .rev()
            .take(40)
            .find_map(|row| columns.read(row).into_iter().flatten().next());
        let closes_at_midnight = last.is_some_and(|last| last.rem_euclid(MINUTES_IN_DAY) == 0);
        let has_hour_24 = stamp_columns().any(|at| {
            self.rows().iter().take(SAMPLE_ROWS).any(|row| {
                matches!(row.cell(at), "24" | "2400")
                    || clock_time(row.cell(at)) == Some(MINUTES_IN_DAY)
            })
        });
        let is_modelled = self.first(Measured::Minute).is_some()
            || self.columns.iter().any(|column| words(&column.heading) == "time utc");
        let mark = match () {
            () if said(&["start", "from", "beginning", "von"])
                || noted("beginning of the time step") =>
            {
                StampsMark::Start
            }
            () if stamp_columns().any(|at| marks_an_end(&self.columns[at]))
                || noted("end of the time step")
                || noted("toa5") =>
            {
                StampsMark::End
            }
            () if has_hour_24 || (opens_a_step_late && closes_at_midnight) => StampsMark::End,
            () if is_modelled => StampsMark::Instant,
            () => StampsMark::Start,
        };
        (self.stamps_mark, self.is_utc, self.has_fixed_offset) = (mark, is_utc, has_fixed_offset);
    }

    pub(super) fn guess_kind(&mut self) {
        let has = |measured| self.first(measured).is_some();
        let has_light = has(Measured::Global) || has(Measured::Direct);
        // Weather files have many columns, so there only a stated unit shows one to be electricity.
        let is_sure = |&at: &usize| {
            !has_light
                || Unit::named(Unit::ELECTRICITY, &words(&self.columns[at].heading)).is_some()
        };
        self.kind = match self
            .first(Measured::Electricity)
            .or(self.first(Measured::Exported))
            .filter(is_sure)
        {
            Some(_)
                if has(Measured::Speed) && !has_light && usual_step(&self.sample_stamps()) < 30 =>
            {
                FileKind::Operating
            }
            Some(at)
                if matches!(Flow::of(&self.columns[at].heading), Flow::Made | Flow::Metered)
                    || has(Measured::Speed)
                    || self.is_often_zero(at) =>
            {
                FileKind::Production
            }
            Some(_) => FileKind::Load,
            None if has(Measured::Speed) && !has_light => FileKind::Wind,
            None => FileKind::Weather,
        };
    }

    /// A building always uses something, unless its heading says that this is a meter's import.
    fn is_often_zero(&self, at: usize) -> bool {
        let is_use = matches!(Flow::of(&self.columns[at].heading), Flow::Used | Flow::Imported);
        let sample = self.rows().iter().take(SAMPLE_ROWS);
        let zeros = sample.clone().filter(|row| {
            number::read(row.cell(at), Some(DecimalMark::Point)).is_ok_and(|value| value.is_zero())
        });
        !is_use && 3 * zeros.count() > sample.len()
    }
}
