//! A year's actual figures from a bookkeeper's table: a row for each line, or a row for each site.

use crate::sheet::{Row, Sheet};
use crate::vocabulary::words;
use crate::workbook;
use messages::{DecimalMark, Message, number, phrase, say, text};
use model::file::actuals::{Item, Measured};
use model::input::CashPerYear;
use model::{Edit, Project};
use rust_decimal::Decimal;
use std::collections::{BTreeMap, BTreeSet};

const NAMES_OFFERED: usize = 12;
const AMOUNT_HEADINGS: [&str; 6] = ["actual", "actuals", "amount", "value", "ist", "betrag"];
const UNUSED_HEADINGS: [&str; 6] = ["forecast", "budget", "plan", "difference", "variance", "year"];
const TOTALS: [(Measured, &[&str]); 3] = [
    (
        Measured::Output,
        &[
            "output",
            "kwh",
            "output kwh",
            "generation",
            "generation kwh",
            "production",
            "production kwh",
        ],
    ),
    (Measured::Income, &["income", "all income", "total income", "revenue", "turnover"]),
    (
        Measured::Costs,
        &[
            "costs",
            "running costs",
            "all running costs",
            "total costs",
            "total running costs",
            "expenses",
        ],
    ),
];
const OTHERS: [(Measured, &[&str]); 2] = [
    (Measured::Income, &["other income"]),
    (Measured::Costs, &["other costs", "other running costs", "other expenses"]),
];

/// Where a figure goes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place<'a> {
    Total(Measured),
    Item(Item<'a>),
}

/// The edit that enters a table's figures in one of the project's actual years. `planned` is that year's lines.
pub fn read_actuals(
    project: &Project,
    position: usize,
    planned: &[Item],
    bytes: &[u8],
) -> Result<Edit, Message> {
    let sheets = workbook::read_or_text(bytes)?;
    let sheet =
        sheets.iter().map(|(_, sheet)| sheet).find(|sheet| sheet.rows.iter().any(has_figure));
    let sheet = sheet.ok_or_else(|| say!("import-actuals-no-figures"))?;
    let figures = Plan::new(project, planned).read(sheet)?;

    let path = |key: &str| format!("actual_years.{position}.{key}");
    let mut itemised =
        project.actual_years.get(position).map(|year| year.itemised.clone()).unwrap_or_default();
    let mut edits = Vec::new();
    for (place, value) in figures {
        match place {
            Place::Total(of) => {
                edits.push((path(["kwh", "income", "costs"][of as usize]), Edit::Set(value)))
            }
            Place::Item(item) => itemised.set(item, Some(CashPerYear::exactly(value))),
        }
    }
    edits.push((path("itemised"), Edit::put(itemised)));
    Ok(Edit::All(edits))
}

fn is_figure(cell: &str) -> bool {
    number::read(cell, Some(DecimalMark::Point)).is_ok()
}

fn has_figure(row: &Row) -> bool {
    row.cells().any(is_figure)
}

/// The names that a table can use, as [`words`].
struct Plan<'a> {
    /// None for a name that several have.
    sites: BTreeMap<String, Option<usize>>,
    site_count: usize,
    lines: BTreeMap<String, Vec<Item<'a>>>,
    minor_digits: u32,
    currency: String,
}

impl<'a> Plan<'a> {
    fn new(project: &Project, planned: &[Item<'a>]) -> Self {
        let (mut sites, mut lines) = (BTreeMap::new(), BTreeMap::<_, Vec<_>>::new());
        for site in project.sites() {
            sites
                .entry(words(&site.name()))
                .and_modify(|known| *known = None)
                .or_insert(Some(site.index));
        }
        for (item, line) in planned.iter().filter_map(|item| Some((item, item.line?))) {
            lines.entry(words(line)).or_default().push(*item);
        }
        let (currency, minor_digits) = project.currency();
        Self {
            sites,
            site_count: project.site_count(),
            lines,
            minor_digits,
            currency: currency.to_lowercase(),
        }
    }

    fn read(&self, sheet: &Sheet) -> Result<BTreeMap<Place<'a>, Decimal>, Message> {
        let first = sheet.rows.iter().position(has_figure).unwrap_or_default();
        let (headings, rows) = (sheet.rows[..first].last(), &sheet.rows[first..]);
        let heading = |column: usize| headings.map_or("", |row| row.cell(column));
        let is_headed =
            |column: usize, known: &[&str]| known.contains(&self.label(heading(column)).as_str());
        let width = rows.iter().map(Row::width).max().unwrap_or_default();
        let (columns, texts): (Vec<usize>, Vec<usize>) = (0..width)
            .filter(|&column| !is_headed(column, &UNUSED_HEADINGS))
            .partition(|&column| {
                let is_numeric = is_headed(column, &AMOUNT_HEADINGS)
                    || rows.iter().any(|row| is_figure(row.cell(column)));
                is_numeric && !is_headed(column, &["site", "line"])
            });
        let is_by_line = |column: usize| {
            is_headed(column, &AMOUNT_HEADINGS)
                || (columns.len() == 1 && !self.knows(heading(column)))
        };
        if columns.len() > 1 && headings.is_none() {
            return Err(rows[0].fault(say!("import-actuals-needs-headings")));
        }
        let mark = sheet.mark(rows, &columns);
        let mut figures = Vec::new();
        for row in rows {
            let mut said: Vec<&str> = texts.iter().map(|&column| row.cell(column)).collect();
            said.retain(|cell| !cell.is_empty());
            for &column in columns.iter().filter(|&&column| !row.cell(column).is_empty()) {
                let (site, label) = match (&said[..], is_by_line(column)) {
                    ([], false) => (None, heading(column)),
                    (&[site], false) => (Some(site), heading(column)),
                    (&[label], true) => (None, label),
                    (&[site, label], true) => (Some(site), label),
                    _ => return Err(row.fault(say!("import-actuals-row-unclear"))),
                };
                let place = self.place(site, label).map_err(|why| row.fault(why))?;
                figures.push((row, place, row.number(column, label, mark)?));
            }
        }
        self.gathered(figures)
    }

    /// Ledgers often show every cost below zero. Only rows of "other" are added up.
    fn gathered(
        &self,
        figures: Vec<(&Row, Place<'a>, Decimal)>,
    ) -> Result<BTreeMap<Place<'a>, Decimal>, Message> {
        let of = |place: &Place| match *place {
            Place::Total(of) | Place::Item(Item { of, .. }) => of,
        };
        let mut costs = figures.iter().filter(|(_, place, _)| of(place) == Measured::Costs);
        let costs_are_negative = costs.all(|(.., value)| *value <= Decimal::ZERO);
        let mut gathered = BTreeMap::new();
        for (row, place, value) in figures {
            let value = if costs_are_negative && of(&place) == Measured::Costs {
                value.abs()
            } else {
                value
            };
            let is_too_fine =
                (value - value.round_dp(self.minor_digits)).abs() > Decimal::new(1, 7);
            if value < Decimal::ZERO
                || value > Decimal::from(1_000_000_000_000u64)
                || (is_too_fine && of(&place) != Measured::Output)
            {
                return Err(
                    row.fault(say!("import-actuals-out-of-range", value = value.to_string()))
                );
            }
            let is_other = matches!(place, Place::Item(Item { site: None, line: None, .. }));
            if gathered.contains_key(&place) && !is_other {
                return Err(row.fault(say!("import-actuals-twice")));
            }
            *gathered.entry(place).or_default() += value.round_dp(self.minor_digits);
        }
        if gathered.is_empty() { Err(say!("import-actuals-no-figures")) } else { Ok(gathered) }
    }

    /// Without the currency's code.
    fn label(&self, text: &str) -> String {
        let all = words(text);
        all.split(' ').filter(|word| *word != self.currency).collect::<Vec<_>>().join(" ")
    }

    fn among(&self, known: &[(Measured, &[&str])], text: &str) -> Option<Measured> {
        let label = self.label(text);
        known.iter().find(|(_, labels)| labels.contains(&label.as_str())).map(|&(of, _)| of)
    }

    fn knows(&self, text: &str) -> bool {
        self.lines.contains_key(&words(text))
            || self.among(&TOTALS, text).or(self.among(&OTHERS, text)).is_some()
    }

    fn site(&self, name: &str) -> Result<Option<usize>, Message> {
        match self.sites.get(&words(name)) {
            Some(&Some(site)) => Ok(Some(site)),
            Some(None) => Err(say!("import-actuals-site-twice", name)),
            None if ["total", "totals", "all sites", "all"].contains(&words(name).as_str()) => {
                Ok(None)
            }
            None => Err(say!("import-actuals-no-such-site", name)),
        }
    }

    fn place(&self, site: Option<&str>, label: &str) -> Result<Place<'a>, Message> {
        let site = site.map(|name| self.site(name)).transpose()?.flatten();
        let named = self.lines.get(&words(label)).map(Vec::as_slice).unwrap_or_default();
        let here: Vec<_> = named.iter().filter(|item| item.site == site).collect();
        let anywhere =
            || named.iter().filter(|item| site.is_none() || item.site.is_none()).collect();
        let candidates = if here.is_empty() && (site.is_none() || self.site_count == 1) {
            anywhere()
        } else {
            here
        };
        match (&candidates[..], self.among(&TOTALS, label), self.among(&OTHERS, label)) {
            (&[&item], ..) => Ok(Place::Item(item)),
            (_, Some(of), _) if site.is_none() || self.site_count == 1 => Ok(Place::Total(of)),
            ([], Some(of), _) => Ok(Place::Item(Item { of, site, line: None })),
            ([], _, Some(of)) => Ok(Place::Item(Item { of, site: None, line: None })),
            ([], ..) => Err(self.no_such_line(site, label)),
            _ => Err(say!("import-actuals-which-site", label)),
        }
    }

    fn no_such_line(&self, site: Option<usize>, label: &str) -> Message {
        let own = self.lines.values().flatten().filter(|item| site.is_none() || item.site == site);
        let names: BTreeSet<&str> = own.filter_map(|item| item.line).collect();
        let others = [text!("year-other-income"), text!("year-other-costs")];
        let names = names.into_iter().take(NAMES_OFFERED).chain(others).map(phrase::quoted);
        say!("import-actuals-no-such-line", label, names = phrase::any_of(names))
    }
}
