//! A year of wholesale prices: ENTSO-E's and SMARD's downloads, or any table of times and prices.

use crate::series::{self, StampsMark, Year, clock_time, likely_order, moments, offset_in_heading};
use crate::sheet::{Row, Sheet};
use crate::{Choice, DateOrder, Refusal, Replies, Reply};
use messages::{Figure, Message, decimal, number, phrase, say, text};
use model::file::market::MarketPrices;
use model::file::site::Timekeeping;
use model::readings::{Plausible, Remark, Series};
use std::collections::BTreeMap;

/// Prices follow the seasons, so little of the year may be missing.
const FEWEST_DAYS: usize = 345;
const MOST_MARKETS: usize = 30;
const HEADINGS_WITHIN_ROWS: usize = 20;
const NO_PRICE: [&str; 6] = ["", "-", "n/e", "n/a", "na", "null"];
/// Each unit as a heading spells it, with what turns it into a price per MWh. The first that is found applies.
const UNITS: [(&str, f64); 9] = [
    ("mwh", 1.0),
    (" ct kwh", 10.0),
    (" cent kwh", 10.0),
    (" cents kwh", 10.0),
    (" c eur kwh", 10.0),
    (" c kwh", 10.0),
    (" p kwh", 10.0),
    (" pence kwh", 10.0),
    ("kwh", 1000.0),
];

/// What turns a column into prices per MWh, if its heading is that of a price with its unit.
fn scale(heading: &str) -> Option<f64> {
    let heading = heading.to_lowercase();
    let is_price = ["/", "price", "preis", "prix", "prijs", "precio", "prezzo"]
        .iter()
        .any(|word| heading.contains(word));
    let spelt = heading.replace('€', " eur ").replace('¢', " c ");
    let words = spelt.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !["", "per", "pro"].contains(word)).collect();
    let words = format!(" {}", words.join(" "));
    UNITS.iter().find(|(unit, _)| is_price && words.contains(unit)).map(|&(_, scale)| scale)
}

/// `headings` are those of the date and the time. An offset that never changes is taken as standard time.
fn timekeeping(headings: &str, stamps: &[&str]) -> Timekeeping {
    let all_end_in = |ending: &str| stamps.iter().all(|stamp| stamp.ends_with(ending));
    let one_offset =
        stamps[0].rsplit_once('+').filter(|(_, offset)| all_end_in(&format!("+{offset}")));
    match offset_in_heading(headings) {
        _ if ["Z", "UTC", "+00:00", "+0000"].into_iter().any(all_end_in) => Timekeeping::Utc,
        Some(0) => Timekeeping::Utc,
        Some(_) => Timekeeping::Standard,
        None if one_offset.is_some() => Timekeeping::Standard,
        None => Timekeeping::Clock,
    }
}

fn headings(sheet: &Sheet) -> Option<usize> {
    let has_price = |row: &Row| row.width() > 1 && row.cells().any(|cell| scale(cell).is_some());
    sheet.rows.iter().take(HEADINGS_WITHIN_ROWS).position(has_price)
}

/// A meter's file can list prices too, beside the kWh that it is about.
pub(super) fn has_headings(sheet: &Sheet) -> bool {
    let is_reading = |cell: &str| scale(cell).is_none() && cell.to_lowercase().contains("kw");
    let is_wholesale = |cell: &str| scale(cell) == Some(1.0);
    headings(sheet)
        .map(|at| &sheet.rows[at])
        .is_some_and(|row| row.cells().any(is_wholesale) && !row.cells().any(is_reading))
}

fn is_missing(cell: &str) -> bool {
    NO_PRICE.iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// The only column with prices in it, or else the only one that is the country's.
fn price_column(
    sheet: &Sheet,
    at: usize,
    zones: &[String],
    replies: &Replies,
) -> Result<usize, Refusal> {
    let (headings, rows) = (&sheet.rows[at], &sheet.rows[at + 1..]);
    let has_prices = |&at: &usize| {
        scale(headings.cell(at)).is_some() && rows.iter().any(|row| !is_missing(row.cell(at)))
    };
    let all: Vec<usize> = (0..headings.width()).filter(has_prices).collect();
    let is_ours =
        |at: &usize| zones.iter().any(|zone| headings.cell(*at).to_lowercase().starts_with(zone));
    let is_picked =
        |at: &usize| replies.columns == [*at] || (replies.columns.is_empty() && is_ours(at));
    let ours: Vec<usize> = all.iter().copied().filter(is_picked).collect();
    let choice = |&at: &usize| {
        let mark = sheet.mark(rows, &[at]);
        let prices: Vec<f64> = rows
            .iter()
            .filter_map(|row| number::read(row.cell(at), mark).ok())
            .map(decimal::to_f64)
            .collect();
        let mean = Figure::Ratio(prices.iter().sum::<f64>() / prices.len().max(1) as f64);
        let name = phrase::quoted(&format!("{:.80}", headings.cell(at)));
        let what = text!("import-doubt-column", number = at + 1, name);
        Choice { label: say!("import-doubt-averages", what, mean), reply: Reply::Columns(vec![at]) }
    };
    match (&all[..], &ours[..]) {
        ([only], _) | (_, [only]) => Ok(*only),
        ([], _) => Err(headings.fault(say!("import-prices-none-below")).into()),
        _ => {
            let question = say!("import-prices-several-columns", count = all.len());
            Err(Refusal::ask(question, all.iter().take(MOST_MARKETS).map(choice)))
        }
    }
}

/// When a row's period starts. Its time of day may be in the column after its date.
fn start(row: &Row, column: usize) -> [Option<i64>; 2] {
    let cell = row.cell(column);
    let written = cell.split(" - ").next().unwrap_or(cell).split(" (").next().unwrap_or(cell);
    let time = clock_time(row.cell(column + 1)).filter(|_| !written.contains(':')).unwrap_or(0);
    moments(written).map(|moment| Some(moment? + time))
}

/// `zones` are the ways in which the project's own country may head its column.
pub(super) fn read(
    bytes: &[u8],
    zones: &[String],
    replies: &Replies,
) -> Result<MarketPrices, Refusal> {
    let sheet = series::sheet(bytes)?;
    let at = headings(&sheet).ok_or_else(|| say!("import-prices-no-heading"))?;
    let (headings, rows) = (&sheet.rows[at], &sheet.rows[at + 1..]);
    let column = price_column(&sheet, at, zones, replies)?;
    // ENTSO-E lists a second, smaller auction for some countries.
    let sequence = headings.column(|heading| heading.eq_ignore_ascii_case("sequence"));
    let is_main = |row: &&Row| sequence.is_none_or(|at| !row.cell(at).ends_with('2'));
    let priced: Vec<&Row> =
        rows.iter().filter(is_main).filter(|row| !is_missing(row.cell(column))).collect();

    let first = priced.first().ok_or_else(|| headings.fault(say!("import-prices-none-below")))?;
    let is_time = |&at: &usize| at != column && start(first, at) != [None; 2];
    let time = (0..headings.width())
        .find(is_time)
        .ok_or_else(|| first.fault(say!("import-prices-no-times")))?;
    let both_ways: Vec<_> = priced.iter().map(|row| start(row, time)).collect();
    let order = usize::from(
        replies.dates.unwrap_or_else(|| likely_order(&both_ways)) == DateOrder::MonthFirst,
    );
    let mark = sheet.mark(rows, &[column]);
    let to_mwh = scale(headings.cell(column)).unwrap_or(1.0);
    let mut by_start = BTreeMap::<i64, Vec<f64>>::new();
    for (row, stamp) in priced.iter().zip(both_ways) {
        let written = row.cell(time);
        let stamp = stamp[order]
            .ok_or_else(|| row.fault(say!("import-table-not-date-time-like", written)))?;
        let price =
            to_mwh * decimal::to_f64(row.number(column, Plausible::MARKET_PRICE.name(), mark)?);
        Plausible::MARKET_PRICE.check(price).map_err(|fault| row.fault(fault))?;
        by_start.entry(stamp).or_default().push(price);
    }
    // The hour that the clock repeats has two prices each year.
    let disagree = |prices: &&Vec<f64>| prices.iter().any(|&price| price != prices[0]);
    if by_start.values().filter(disagree).count() > 48 {
        return Err(headings.fault(say!("import-prices-several-for-each-time")).into());
    }
    let of_time =
        [time, time + 1].into_iter().filter(|&at| at != column).map(|at| headings.cell(at));
    let stamps: Vec<&str> = priced.iter().map(|row| row.cell(time)).collect();
    let times = replies.times.unwrap_or_else(|| timekeeping(&of_time.collect::<String>(), &stamps));
    let (per_mwh, remarks) = as_a_year(&by_start)?;
    Ok(MarketPrices {
        name: headings.cell(column).chars().take(100).collect(),
        remarks,
        times,
        per_mwh,
    })
}

fn as_a_year(by_start: &BTreeMap<i64, Vec<f64>>) -> Result<(Series, Vec<Remark>), Message> {
    let spans = series::spans(&by_start.keys().copied().collect::<Vec<_>>(), StampsMark::Start);
    let step_minutes = spans[spans.len() / 2].minutes.unsigned_abs();
    if step_minutes > 60 {
        return Err(say!(
            "import-prices-too-far-apart",
            hours = Figure::Whole(step_minutes as f64 / 60.0)
        ));
    }
    let mean = |prices: &Vec<f64>| Some(prices.iter().sum::<f64>() / prices.len() as f64);
    let mut year = Year::new(&spans, 1);
    let means = year.means(&by_start.values().map(mean).collect::<Vec<_>>());
    let days = means.iter().flatten().count() / 24;
    let filled = year.fill(&means, true).filter(|_| days >= FEWEST_DAYS);
    let filled =
        filled.ok_or_else(|| say!("import-prices-too-few-days", days, fewest = FEWEST_DAYS))?;
    let mut remarks = vec![Remark::Read { readings: spans.len(), step_minutes }];
    remarks.append(&mut year.remarks);
    remarks.extend(Remark::filled(filled.hours()));
    Ok((Series::pack(&filled.values, 2), remarks))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_told_by_whole_words() {
        for (heading, expected) in [
            ("Prezzo Centro Nord (EUR/kWh)", Some(1000.0)),
            ("Prix (c€/kWh)", Some(10.0)),
            ("Preis (ct / kWh)", Some(10.0)),
            ("price_p_per_kwh", Some(10.0)),
            ("Frankreich [€/MWh]", Some(1.0)),
            ("Consumption (kWh)", None),
        ] {
            assert_eq!(scale(heading), expected, "{heading}");
        }
    }

    #[test]
    fn the_clock_is_told_by_the_heading_or_the_stamps() {
        use Timekeeping::*;
        for (heading, stamp, expected) in [
            ("Date (UTC+1)", "2025-01-01 00:00", Standard),
            ("time (GMT)", "2025-01-01 00:00", Utc),
            ("time", "2025-01-01T00:00+0000", Utc),
            ("time", "2025-01-01T00:00+01:00", Standard),
            ("MTU (CET/CEST)", "01.01.2025 00:00", Clock),
        ] {
            assert_eq!(timekeeping(heading, &[stamp]), expected, "{heading} {stamp}");
        }
    }
}
