//! A list of solar sites, one to a row. Each starts as a new site does, and its cells replace the usual figures.

use crate::sheet::{Row, Sheet, words};
use crate::{DateOrder, dates, workbook};
use jiff::civil::Date;
use messages::{DecimalMark, Message, number, say};
use model::{Edit, Project};
use rust_decimal::Decimal;

/// Titles and notes may come before the headings.
const ROWS_ABOVE_HEADINGS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Name,
    Size,
    Output,
    Cost,
    Grant,
    RunningCosts,
    Price,
    Start,
    Life,
    Reference,
}

/// Whole headings, in lower case. A heading with any other unit, such as pence or MW, is not among them.
const HEADINGS: [(Meaning, &[&str]); 10] = [
    (Meaning::Name, &["name", "site", "site name", "roof", "building", "school"]),
    (Meaning::Size, &["kw", "kwp", "size kw", "size kwp", "capacity kw", "capacity kwp"]),
    (Meaning::Output, &["kwh", "kwh a year", "kwh per year", "annual kwh", "output kwh"]),
    (Meaning::Cost, &["cost", "capital cost", "installed cost", "total cost", "capex"]),
    (Meaning::Grant, &["grant", "grants"]),
    (Meaning::RunningCosts, &["running cost", "running costs", "running costs a year", "opex"]),
    (Meaning::Price, &["price", "price per kwh", "price kwh"]),
    (Meaning::Start, &["start", "start date", "running from", "in service", "commissioned"]),
    (Meaning::Life, &["life", "life years", "years"]),
    (Meaning::Reference, &["no", "id", "ref", "number", "postcode", "zip", "zip code"]),
];

struct SiteList<'a> {
    headings: &'a Row,
    /// One for each column.
    meanings: Vec<Option<Meaning>>,
    rows: &'a [Row],
}

/// The project with every site of the list added, or with none if any row is refused.
pub(super) fn add_to(project: &Project, bytes: &[u8]) -> Result<Project, Message> {
    let sheets = workbook::read_or_text(bytes)?;
    let currency = project.currency().0.to_lowercase();
    let (sheet, list) = sheets
        .iter()
        .find_map(|(_, sheet)| Some((sheet, SiteList::find(sheet, &currency)?)))
        .ok_or_else(|| say!("import-sites-no-headings"))?;
    list.check_columns()?;
    let mark = sheet.mark(list.rows, &list.columns_of_figures());
    list.rows.iter().filter(|row| !list.is_total(row)).try_fold(project.clone(), |project, row| {
        let added = project.edit("more_sites", &Edit::Add).map_err(|fault| row.fault(fault))?;
        added.change_site(project.site_count(), |site| list.fill(site, row, mark))
    })
}

impl<'a> SiteList<'a> {
    fn find(sheet: &'a Sheet, currency: &str) -> Option<Self> {
        let meaning = |cell: &str| {
            let heading = words(cell);
            let heading: Vec<_> = heading.split(' ').filter(|word| *word != currency).collect();
            let heading = heading.join(" ");
            HEADINGS.iter().find(|(_, known)| known.contains(&&*heading)).map(|found| found.0)
        };
        sheet.rows.iter().take(ROWS_ABOVE_HEADINGS).enumerate().find_map(|(at, headings)| {
            let meanings = headings.cells().map(meaning).collect();
            let list = Self { headings, meanings, rows: &sheet.rows[at + 1..] };
            let is_whole = list.column(Meaning::Name).and(list.column(Meaning::Size)).is_some();
            (is_whole && !list.rows.is_empty()).then_some(list)
        })
    }

    fn column(&self, meaning: Meaning) -> Option<usize> {
        self.meanings.iter().position(|&found| found == Some(meaning))
    }

    fn columns_of_figures(&self) -> Vec<usize> {
        use Meaning::*;
        [Size, Output, Cost, Grant, RunningCosts, Price]
            .into_iter()
            .filter_map(|meaning| self.column(meaning))
            .collect()
    }

    fn is_total(&self, row: &Row) -> bool {
        let name = self.column(Meaning::Name).map(|column| words(row.cell(column)));
        name.is_some_and(|name| ["total", "totals", "sum"].contains(&&*name))
    }

    /// Figures that were left out would be replaced by the usual ones without anyone noticing.
    fn check_columns(&self) -> Result<(), Message> {
        let is_figure = |cell: &str| {
            number::read(cell, Some(DecimalMark::Point)).is_ok()
                || dates::readings(cell) != [None; 2]
        };
        for (column, &meaning) in self.meanings.iter().enumerate() {
            let heading = self.headings.cell(column);
            match meaning {
                None if self.rows.iter().any(|row| is_figure(row.cell(column))) => {
                    return Err(say!("import-sites-unknown-column", heading));
                }
                None | Some(Meaning::Name | Meaning::Reference) => {}
                Some(meaning) if self.column(meaning) == Some(column) => {}
                Some(_) => return Err(say!("import-sites-column-twice", heading)),
            }
        }
        match self.rows.iter().find(|row| row.width() > self.meanings.len()) {
            Some(row) => Err(row.fault(say!("import-sites-more-cells-than-headings"))),
            None => Ok(()),
        }
    }

    fn day(&self, row: &Row, column: usize) -> Result<Date, Message> {
        let text = row.cell(column);
        let order = || dates::evident_order(self.rows.iter().map(|row| row.cell(column)));
        match dates::readings(text) {
            [None, None] => Err(row.fault(say!("import-sites-not-a-date", text))),
            [Some(day_first), Some(month_first)] if day_first != month_first => match order() {
                Some(DateOrder::DayFirst) => Ok(day_first),
                Some(DateOrder::MonthFirst) => Ok(month_first),
                None => Err(row.fault(say!("import-sites-date-unclear", text))),
            },
            [Some(day), _] | [_, Some(day)] => Ok(day),
        }
    }

    /// `site` has the new site as its first.
    fn fill(
        &self,
        site: &Project,
        row: &Row,
        mark: Option<DecimalMark>,
    ) -> Result<Project, Message> {
        let typed = |text: String| Edit::Type(text, DecimalMark::Point);
        let mut site = site.clone();
        // In this order, since the size brings a guess at the output with it.
        for (meaning, _) in HEADINGS {
            let Some(column) = self.column(meaning) else { continue };
            let heading = self.headings.cell(column);
            if row.cell(column).is_empty() && meaning != Meaning::Size {
                continue;
            }
            let edits = match meaning {
                Meaning::Reference => continue,
                Meaning::Name => vec![("site_terms.name".into(), typed(row.cell(column).into()))],
                Meaning::Start => {
                    vec![(
                        "site_terms.in_service".into(),
                        typed(self.day(row, column)?.to_string()),
                    )]
                }
                _ => edits_for(meaning, row.number(column, heading, mark)?, &site),
            };
            site = site
                .edit("", &Edit::All(edits))
                .map_err(|fault| row.fault(say!("import-sites-under", heading).then(fault)))?;
        }
        Ok(site)
    }
}

fn edits_for(meaning: Meaning, figure: Decimal, site: &Project) -> Vec<(String, Edit)> {
    let set = |path: &str| (path.to_owned(), Edit::Set(figure));
    let choose = |path: &str, key: &str| (path.to_owned(), Edit::Choose(key.into()));
    let add = |list: &str| (list.to_owned(), Edit::Add);
    match meaning {
        Meaning::Size => vec![set("plant.solar.arrays.0.capacity_kw")],
        Meaning::Output => {
            vec![choose("plant.solar.basis", "per_year"), set("plant.solar.basis.per_year.kwh")]
        }
        Meaning::Cost => {
            vec![
                choose("costs.capital.0.cost", "amount"),
                set("costs.capital.0.cost.amount.amount"),
            ]
        }
        Meaning::Grant if !figure.is_zero() => {
            vec![add("costs.grants"), set("costs.grants.0.amount")]
        }
        Meaning::RunningCosts => {
            let usual =
                site.costs.running.iter().map(|_| ("costs.running".into(), Edit::Remove(0)));
            usual
                .chain([add("costs.running"), set("costs.running.0.charge.per_year.amount")])
                .collect()
        }
        Meaning::Price => vec![set("income.lines.0.earning.sale.price")],
        Meaning::Life => vec![set("site_terms.years")],
        Meaning::Grant | Meaning::Name | Meaning::Start | Meaning::Reference => Vec::new(),
    }
}
