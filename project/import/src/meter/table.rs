//! A table's columns of electricity, as channels.

use super::channel::{Channel, Source};
use super::dial::Dial;
use super::labels::{Label, Labelled};
use crate::question::MOST_CHOICES;
use crate::series::{
    Block, Measured, Readings, SeriesImport, StampsMark, Unit, UnitFrom, is_blank, typical,
};
use crate::terms::{Flow, Term};
use crate::{Choice, Refusal, Reply};
use messages::{Figure, Message, say, text};
use model::FileKind;

/// What a cubic metre of natural gas holds.
const GAS_KWH_PER_M3: std::ops::Range<f64> = 8.0..13.0;
/// Columns times the meters in their rows.
const MOST_CHANNELS: usize = 5000;
const MOST_LABEL_COLUMNS: usize = 40;

pub(super) fn source(import: &SeriesImport) -> Result<Source, Refusal> {
    let is_wanted = |at: &usize| {
        import.picked.is_empty()
            || import.picked.contains(at)
            || (import.columns[*at].measured == Measured::Exported && import.kind == FileKind::Load)
    };
    let columns: Vec<usize> = import.electric().filter(is_wanted).collect();
    let Some(&first) = columns.first() else { return Err(no_electricity(import)) };
    let readings = import.readings()?;

    let has_blocks = readings.blocks.iter().any(Option::is_some);
    let could_be_gas = import.picked.is_empty() && could_be_gas(import, first);
    if could_be_gas && !has_blocks {
        let choices = columns.iter().filter_map(|&at| column_as_it_is(import, at));
        return Err(Refusal::ask(say!("import-doubt-could-be-gas"), choices.take(MOST_CHOICES)));
    }
    let worded: Vec<usize> = import.label_columns().collect();
    let unread = import.unread();
    let is_figures = |at: &usize| {
        unread.contains(at) && import.sample(*at).any(|cell| cell.contains(['.', ',']))
    };
    let others = import
        .all(Measured::Ignored)
        .filter(|at| !worded.contains(at) && !import.columns[*at].terms.has(Term::Stamp));
    let labelled = Labelled {
        rows: &readings.rows,
        starts: readings.spans.iter().map(|span| span.start).collect(),
        blocks: &readings.blocks,
        first: Block {
            flow: import.columns[first].measured.flow().unwrap_or(Flow::Unsaid),
            is_other_commodity: could_be_gas,
        },
        others: others.take(MOST_LABEL_COLUMNS).collect(),
        worded: worded
            .iter()
            .copied()
            .take(MOST_LABEL_COLUMNS)
            .filter(|at| !is_figures(at))
            .collect(),
        readings: first,
        has_row_units: columns.len() == 1,
    };
    let groups = labelled.groups()?;
    if groups.is_empty() {
        return Err(say!("import-meter-only-other-commodities").into());
    }
    if groups.len() * columns.len() > MOST_CHANNELS {
        return Err(say!("import-meter-too-many-meters", most = MOST_CHANNELS).into());
    }
    let mut drafts = Vec::new();
    for (label, places) in &groups {
        let rows = readings.only(places);
        drafts.extend(columns.iter().map(|&at| Draft::new(import, &rows, at, label)));
    }
    let has_dials = drafts.iter().any(|draft| draft.is_dial(false));
    let channels = drafts.into_iter().map(|draft| draft.finish(has_dials)).collect();
    let format = if import.is_stamped() {
        text!("import-meter-table-readings")
    } else {
        text!("import-meter-column-readings")
    };
    Ok(Source {
        times: import.times,
        is_stamped: import.is_stamped(),
        is_solar: import.title.has(Term::Solar),
        rating_kw: import.station.rating_kw.map(|(_, kw)| kw).filter(|&kw| kw > 0.0),
        last_row: readings.rows.last().map(|row| row.line),
        ..Source::new(format, channels)
    })
}

fn column_as_it_is(import: &SeriesImport, at: usize) -> Option<Choice> {
    let mut one = import.clone();
    one.assign(at, Measured::Electricity);
    let sum: f64 = one.readings().ok()?.converted(at).ok()?.into_iter().flatten().sum();
    let what = text!("import-doubt-column", number = at + 1, name = import.column_name(at));
    let label = say!("import-doubt-adds-up-to", what, sum = Figure::Whole(sum));
    Some(Choice { label, reply: Reply::Columns(vec![at]) })
}

/// Offers any columns of figures that could be it.
fn no_electricity(import: &SeriesImport) -> Refusal {
    let open = import.unexplained().into_iter().take(MOST_CHOICES);
    let choices: Vec<Choice> = open.filter_map(|at| column_as_it_is(import, at)).collect();
    if !choices.is_empty() {
        return Refusal::ask(say!("import-doubt-no-known-column"), choices);
    }
    let fault = say!("import-meter-no-column-electricity-found");
    import.left_out(&[]).into_iter().fold(fault, Message::then).into()
}

/// The column of the ratio by which a meter behind a transformer counts too little.
pub(super) fn multiplier(import: &SeriesImport) -> Option<usize> {
    import.all(Measured::Ignored).find(|&at| import.columns[at].terms.has(Term::Multiplier))
}

/// Its title speaks of gas alone, or its kWh go with a volume beside them as gas's do.
fn could_be_gas(import: &SeriesImport, at: usize) -> bool {
    let sample = import.sample_rows();
    let is_its_volume = |other: usize| {
        let ratio = |row| {
            let [kwh, volume] =
                [at, other].map(|column| typical(std::slice::from_ref(row), column));
            Some(kwh? / volume.filter(|&volume| volume > 0.0)?)
        };
        let ratios: Vec<f64> = sample.iter().filter_map(ratio).collect();
        import.columns[other].terms.has(Term::OtherCommodity)
            && ratios.len() > 2
            && ratios.iter().all(|ratio| GAS_KWH_PER_M3.contains(ratio))
    };
    let is_titled_gas = import.title.has(Term::Gas) && !import.title.has(Term::Electricity);
    import.electric().all(|at| !import.columns[at].terms.has(Term::Electricity))
        && (is_titled_gas || import.all(Measured::Ignored).any(is_its_volume))
}
/// A channel whose figures may yet turn out to be a dial's.
struct Draft<'a> {
    channel: Channel,
    rows: Readings<'a>,
    column: usize,
    written: Vec<Option<f64>>,
    dial: Option<Dial>,
}

impl<'a> Draft<'a> {
    fn new(import: &SeriesImport, all: &Readings<'a>, at: usize, label: &Label) -> Self {
        let column = &import.columns[at];
        let own_unit = label.unit.filter(|_| column.unit_from != UnitFrom::Heading);
        let unit = own_unit.map_or(column.unit(), |unit| Unit::ELECTRICITY[unit]);
        let own_flow = match column.measured.flow() {
            Some(Flow::Unsaid) if column.terms.has(Term::Net) => Flow::Net,
            flow => flow.unwrap_or(Flow::Unsaid),
        };
        let meter = format!("{} {}", column.meter, label.meter);
        let mut channel = Channel {
            terms: column.terms.clone(),
            column: Some((at, import.column_name(at))),
            is_picked: import.picked.contains(&at),
            unit_from: own_unit.map_or(column.unit_from, |_| UnitFrom::Elsewhere),
            ..Channel::new(
                if label.is_of_a_block { label.flow } else { own_flow.in_row(label.flow) },
                meter.trim(),
                unit,
            )
        };
        channel.terms.merge(&label.terms());
        // An hour's sums may stand in every fourth row.
        let places: Vec<usize> = (0..all.rows.len()).collect();
        let filled: Vec<usize> =
            places.iter().copied().filter(|&row| !is_blank(all.rows[row].cell(at))).collect();
        let sparse = all.only(&filled);
        let rows = if filled.len() > 1 && sparse.step_minutes != all.step_minutes {
            sparse
        } else {
            all.only(&places)
        };
        let written = rows.in_unit(at, unit).unwrap_or_else(|fault| {
            channel.fault = Some(fault);
            Vec::new()
        });
        let instants =
            rows.spans.iter().enumerate().map(|(row, span)| match rows.stamps.get(row) {
                Some(&stamp) if import.stamps_mark != StampsMark::End => stamp,
                _ if import.stamps_mark == StampsMark::End => span.end(),
                _ => span.start,
            });
        let times = multiplier(import)
            .and_then(|at| typical(import.sample_rows(), at))
            .filter(|&times| times > 0.0);
        let shown = written.iter().map(|value| value.map(|value| value * times.unwrap_or(1.0)));
        let dial = unit.is_amount.then(|| Dial::new(instants.zip(shown)));
        Self { channel, rows, column: at, written, dial }
    }

    fn is_dial(&self, is_expected: bool) -> bool {
        let is_expected = is_expected
            || self.channel.terms.has(Term::Dial) && self.dial.as_ref().is_some_and(Dial::moves);
        self.dial.as_ref().is_some_and(|dial| dial.is_one(is_expected))
    }

    fn finish(mut self, has_dials: bool) -> Channel {
        if let Some(dial) = self.dial.as_ref().filter(|_| self.is_dial(has_dials)) {
            (self.channel.readings, self.channel.remarks) = dial.differences();
            self.channel.unit_from = self.channel.unit_from.min(UnitFrom::Word);
            return self.channel;
        }
        let hours = |at: usize| self.rows.spans[at].hours();
        let rate = |(at, value): (usize, Option<f64>)| {
            value.map(|value| if self.channel.unit.is_amount { value / hours(at) } else { value })
        };
        let rates = self.written.into_iter().enumerate().map(rate).collect();
        match self.rows.without_spikes(self.column, rates) {
            Ok(rates) => {
                let amounts = rates
                    .values
                    .into_iter()
                    .enumerate()
                    .map(|(at, kw)| kw.map(|kw| kw * hours(at)));
                self.channel.readings = self.rows.spans.iter().copied().zip(amounts).collect();
                self.channel.remarks.extend(rates.spikes);
            }
            Err(fault) => self.channel.fault = Some(fault),
        }
        self.channel
    }
}
