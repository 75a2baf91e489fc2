//! Guesses what a table's columns hold, from their headings, units and first cells.

use super::cells::{SAMPLE_ROWS, is_blank, is_figure, is_id, typical};
use super::columns::{Column, Measured, UnitFrom};
use super::layout::Layout;
use super::stamps::{clock_time, moments, month_moment, usual_step};
use super::units::{unit_in_labels, unit_in_titles};
use super::{SeriesImport, Station, Unit};
use crate::sheet::{Row, Sheet};
use crate::terms::{Flow, Term, terms};
use crate::vocabulary::{Terms, spaced};
use messages::{DecimalMark, Message, decimal, number, say};
use model::FileKind;
use std::collections::BTreeSet;
use std::rc::Rc;

const STAMP_PARTS: [(Term, Measured, f64); 6] = [
    (Term::Year, Measured::Year, 2100.0),
    (Term::Month, Measured::Month, 12.0),
    (Term::Day, Measured::Day, 31.0),
    (Term::Hour, Measured::Hour, 2400.0),
    (Term::Minute, Measured::Minute, 60.0),
    (Term::Period, Measured::Period, 300.0),
];

pub(super) fn from_headings(sheet: &Rc<Sheet>) -> Result<SeriesImport, Message> {
    let layout =
        Layout::find(&sheet.rows).ok_or_else(|| say!("import-table-no-readings-were-found"))?;
    let guesser = Guesser {
        elsewhere: unit_in_labels(layout.sample[0].cells()).or(unit_in_titles(layout.titles)),
        heights: layout.labelled(Term::Height),
        meters: layout.labelled(Term::Meter),
        layout: &layout,
    };
    let columns = (0..layout.width).map(|at| guesser.column(at)).collect();
    let mut import = SeriesImport::new(FileKind::Load, sheet, layout.first_row, columns);
    import.station = Station::above(layout.titles).or_in(&import.columns, &layout.sample[0]);
    layout.titles.iter().flat_map(Row::cells).for_each(|cell| import.title.merge(&terms(cell)));
    import.keep_one_stamp();
    if let (&[lone], false) = (&import.unexplained()[..], import.has_readings()) {
        let mut column = guesser.as_measured(lone, Measured::Electricity);
        // Simulation tools write a bare year in kW.
        if column.unit_from == UnitFrom::Nothing && !import.is_stamped() {
            column.unit = Unit::labelled("kW").unwrap_or(0);
        }
        import.columns[lone] = column;
    }
    import.guess_timing(&sheet.rows[..layout.first_row]);
    import.guess_kind();
    Ok(import)
}

struct Guesser<'a> {
    layout: &'a Layout<'a>,
    /// A unit of electricity that the titles or the first row give.
    elsewhere: Option<usize>,
    heights: Option<&'a Row>,
    meters: Option<&'a Row>,
}

impl Guesser<'_> {
    fn heading(&self, at: usize) -> &str {
        self.layout.headings.map_or("", |row| row.cell(at)).trim_start_matches(['#', ' '])
    }

    /// One bad cell must not decide what a whole column is.
    fn mostly(&self, at: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = self.layout.sample.iter().map(|row| row.cell(at));
        let cells: Vec<&str> = cells.filter(|cell| !is_blank(cell)).take(9).collect();
        2 * cells.iter().filter(|cell| test(cell)).count() > cells.len()
    }

    fn column(&self, at: usize) -> Column {
        let measured = self.stamp_part(at).unwrap_or_else(|| {
            let is_text = self.mostly(at, |cell| !is_figure(cell) || clock_time(cell).is_some());
            if is_text { Measured::Ignored } else { Measured::from_heading(self.heading(at)) }
        });
        self.as_measured(at, measured)
    }

    fn stamp_part(&self, at: usize) -> Option<Measured> {
        let said = terms(self.heading(at));
        let figure = |cell: &str| number::read(cell, Some(DecimalMark::Point)).map(decimal::to_f64);
        let counts_to = |most: f64| {
            self.mostly(at, |cell| {
                figure(cell)
                    .is_ok_and(|value| value.fract() == 0.0 && (0.0..=most).contains(&value))
            })
        };
        let part =
            STAMP_PARTS.into_iter().find(|&(term, _, most)| said.has(term) && counts_to(most));
        let is_number = self.mostly(at, |cell| figure(cell).is_ok());
        let is_about_time =
            said.any(&[Term::Stamp, Term::Start, Term::End, Term::Day, Term::Month])
                && Measured::from_heading(self.heading(at))
                    .flow()
                    .is_none_or(|_| said.has(Term::Day));
        let could_be_date = is_about_time || !is_number || self.heading(at).contains("YYYYMMDD");
        let is_fraction =
            || typical(self.layout.sample, at).is_some_and(|part| part > 0.0 && part < 1.0);
        Some(match part {
            Some((_, part, _)) => part,
            None if could_be_date && self.mostly(at, |cell| moments(cell) != [None; 2]) => {
                Measured::Date
            }
            None if self.mostly(at, |cell| clock_time(cell).is_some()) => Measured::Time,
            None if could_be_date && self.mostly(at, |cell| month_moment(cell).is_some()) => {
                Measured::Date
            }
            None if spaced(self.heading(at)).ends_with("time") && is_fraction() => Measured::Time,
            None => return None,
        })
    }

    /// The unit may be in the heading, above or under it, in a legend, after the figure, or in the next column.
    fn as_measured(&self, at: usize, measured: Measured) -> Column {
        let (heading, sample) = (self.heading(at), self.layout.sample);
        let first = sample.iter().find(|row| is_figure(row.cell(at))).unwrap_or(&sample[0]);
        let legend = self.layout.legend(heading).unwrap_or_default();
        // "4500 kWh" above a column is a sum or a contract, and no unit. A name there may be anything.
        let stacked =
            self.layout.stacked.iter().filter(|row| !terms(row.cell(0)).has(Term::Private));
        let stacked = stacked.map(|row| row.cell(at)).filter(|cell| !is_figure(cell));
        let own: Vec<&str> = stacked.chain([&*legend, first.cell(at)]).collect();
        let beside = first.cell(at + 1).split(char::is_numeric).next().unwrap_or_default();
        let named = |text: &&str| Unit::named(measured.units(), &spaced(text));

        let mut column = Column::new(heading, measured);
        column.meter = self.meters.map_or("", |row| row.cell(at)).into();
        if let Some(height) = self.heights.and_then(|row| typical(std::slice::from_ref(row), at)) {
            column.height_m = Some(height);
        }
        let found =
            own.iter().find_map(named).map(|unit| (unit, UnitFrom::Heading)).or_else(|| {
                let elsewhere = self.elsewhere.filter(|_| measured.is_electric());
                named(&beside).or(elsewhere).map(|unit| (unit, UnitFrom::Elsewhere))
            });
        if column.unit_from != UnitFrom::Heading {
            (column.unit, column.unit_from) =
                found.unwrap_or_else(|| usual_unit(&column, typical(sample, at)));
        }
        if measured.is_electric() {
            let is_other = |text: &&str| terms(text).has(Term::OtherCommodity);
            if own.iter().any(is_other) && !column.terms.has(Term::Electricity) {
                return Column::new(heading, Measured::Ignored);
            }
            // As in a row of directions, or a name over two rows.
            let mut above = Terms::default();
            own.iter()
                .filter(|_| measured == Measured::Electricity)
                .for_each(|text| above.merge(&terms(text)));
            let flows = Measured::ALL.iter().find(|other| other.flow() == Some(Flow::of(&above)));
            column.measured =
                flows.copied().filter(|_| measured == Measured::Electricity).unwrap_or(measured);
        }
        column
    }
}

/// Where nothing names it.
fn usual_unit(column: &Column, typical: Option<f64>) -> (usize, UnitFrom) {
    let unit = |spelling| Unit::named(column.measured.units(), spelling).unwrap_or(0);
    let said = spaced(&column.heading);
    let terms = &column.terms;
    match (column.measured, typical) {
        (Measured::Pressure, Some(value)) => {
            ([2000.0, 200.0, 2.0].iter().filter(|&&least| value < least).count(), UnitFrom::Word)
        }
        (Measured::Temperature, Some(200.0..)) => (unit("kelvin"), UnitFrom::Word),
        // PVGIS's output and ERA5's sunlight have their units by their names.
        _ if said == "p" => (unit("w"), UnitFrom::Heading),
        _ if ["ssrd", "fdir"].contains(&&*said) => (unit("j m2"), UnitFrom::Heading),
        _ if terms.has(Term::Power) && !terms.has(Term::Energy) => (unit("kw"), UnitFrom::Word),
        _ if terms.any(&[Term::Energy, Term::Dial]) || Flow::of(terms) != Flow::Unsaid => {
            (0, UnitFrom::Word)
        }
        _ => (0, UnitFrom::Nothing),
    }
}

impl SeriesImport {
    pub(crate) fn sample_rows(&self) -> &[Row] {
        &self.rows()[..self.rows().len().min(SAMPLE_ROWS)]
    }

    /// Columns of figures that nothing was made of, apart from a meter's number.
    pub(crate) fn unread(&self) -> Vec<usize> {
        let sample = self.sample_rows();
        let holds_figures = |&at: &usize| {
            let terms = &self.columns[at].terms;
            let cells: BTreeSet<&str> = sample.iter().map(|row| row.cell(at)).collect();
            let are_ids =
                cells.iter().all(|cell| is_id(cell)) && cells.len() <= sample.len().div_ceil(4);
            typical(sample, at).is_some()
                && !are_ids
                && !terms.any(&[Term::Meter, Term::Latitude, Term::Longitude, Term::Stamp])
        };
        self.all(Measured::Ignored).filter(holds_figures).collect()
    }

    /// Those of them whose headings do not rule out electricity.
    pub(crate) fn unexplained(&self) -> Vec<usize> {
        use Term::*;
        let known = [
            NotAReading,
            OtherCommodity,
            Multiplier,
            Aside,
            Tilted,
            SeaLevel,
            Plan,
            Year,
            Month,
            Period,
        ];
        let is_open = |&at: &usize| {
            let terms = &self.columns[at].terms;
            !(terms.any(&known) || (terms.has(Use) && terms.has(Made)))
        };
        self.unread().into_iter().filter(is_open).collect()
    }

    /// Of several stamps, one that moves on counts, then the start, and then one that is not local.
    fn keep_one_stamp(&mut self) {
        let sample = self.sample_rows();
        let distinct =
            |at: usize| sample.iter().map(|row| row.cell(at)).collect::<BTreeSet<_>>().len();
        let best = |measured| {
            let most = self.all(measured).map(distinct).max()?;
            self.all(measured).min_by_key(|&at| {
                let terms = &self.columns[at].terms;
                (
                    2 * distinct(at) < most,
                    terms.has(Term::End) && !terms.has(Term::Start),
                    terms.has(Term::Local),
                )
            })
        };
        let date = best(Measured::Date);
        let has_own_times = date.is_some_and(|at| {
            sample.iter().map(|row| clock_time(row.cell(at))).collect::<BTreeSet<_>>().len() > 2
        });
        let time = best(Measured::Time).filter(|_| !has_own_times);
        // Two tables side by side each have their own dates. The shorter, such as one of daily totals, is left out.
        let filled = |at: usize| sample.iter().filter(|row| !row.cell(at).is_empty()).count();
        let shorter = self
            .all(Measured::Date)
            .find(|&at| date.is_some_and(|own| 2 * filled(at) < filled(own)));
        let beside: Vec<usize> = (shorter.into_iter())
            .flat_map(|first| (first..self.columns.len()).take_while(|&at| Some(at) != date))
            .collect();
        let has_hours = has_own_times || time.is_some() || self.first(Measured::Hour).is_some();
        for (at, column) in self.columns.iter_mut().enumerate() {
            let is_spare = match column.measured {
                Measured::Date => Some(at) != date,
                Measured::Time => Some(at) != time,
                Measured::Hour => has_own_times,
                Measured::Period => has_hours,
                _ => false,
            };
            if is_spare {
                column.measured = Measured::Ignored;
                column.terms.add(&[Term::Stamp]);
            } else if beside.contains(&at) {
                column.measured = Measured::Ignored;
                column.terms.add(&[Term::Aside]);
            }
        }
    }

    pub(super) fn guess_kind(&mut self) {
        let has = |measured| self.first(measured).is_some();
        let has_light = has(Measured::Global) || has(Measured::Direct);
        let has_wind = has(Measured::Speed) || has(Measured::Eastward);
        // Weather files have many columns, so there only a stated unit shows one to be electricity.
        let is_sure = |&at: &usize| !has_light || self.columns[at].unit_from == UnitFrom::Heading;
        let is_use = has(Measured::Used) || has(Measured::Imported);
        let is_titled_output =
            self.title.has(Term::Made) && !self.title.any(&[Term::Use, Term::Import]);
        let electric = self.electric().find(is_sure);
        self.kind = match electric {
            Some(_) if has_wind && !has_light && usual_step(&self.sample_stamps()) < 30 => {
                FileKind::Operating
            }
            Some(_) if is_use => FileKind::Load,
            Some(at) => match self.flow_of_labels() {
                Flow::Used | Flow::Imported | Flow::Net => FileKind::Load,
                Flow::Made => FileKind::Production,
                _ if has(Measured::Made) || has_wind || is_titled_output => FileKind::Production,
                _ if self.columns[at].measured == Measured::Exported || self.is_often_zero(at) => {
                    FileKind::Production
                }
                _ => FileKind::Load,
            },
            None if has_wind && !has_light => FileKind::Wind,
            None => FileKind::Weather,
        };
    }

    /// The first, in the order of [`Flow`], that the first rows' own words give.
    fn flow_of_labels(&self) -> Flow {
        let sample = self.sample_rows();
        let labels = self.label_columns().flat_map(|at| sample.iter().map(move |row| row.cell(at)));
        let labels: BTreeSet<&str> = labels.filter(|cell| !is_figure(cell)).collect();
        labels.into_iter().map(|label| Flow::of(&terms(label))).min().unwrap_or(Flow::Unsaid)
    }

    /// A building always uses something.
    fn is_often_zero(&self, at: usize) -> bool {
        let is_zero = |row: &&Row| {
            number::read(row.cell(at), Some(DecimalMark::Point)).is_ok_and(|value| value.is_zero())
        };
        3 * self.sample_rows().iter().filter(is_zero).count() > self.sample_rows().len()
    }
}
