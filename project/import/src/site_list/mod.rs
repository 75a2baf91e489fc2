//! A list of solar sites, one to a row. Each starts as a new site does, and its cells replace the usual figures.

mod place;

use crate::sheet::{Row, Sheet};
use crate::vocabulary::words;
use crate::{Atlas, DateOrder, dates, workbook};
use jiff::civil::Date;
use messages::{DecimalMark, Message, number, say};
use model::{Edit, Project};
use rust_decimal::Decimal;

/// Titles and notes may come before the headings.
const ROWS_ABOVE_HEADINGS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Name,
    Town,
    Latitude,
    Longitude,
    Stage,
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
const HEADINGS: [(Meaning, &[&str]); 14] = [
    (Meaning::Name, &["name", "site", "site name", "roof", "building", "school"]),
    (Meaning::Town, &["town", "nearest town", "place", "city", "village"]),
    (Meaning::Latitude, &["latitude", "lat"]),
    (Meaning::Longitude, &["longitude", "long", "lon", "lng"]),
    (Meaning::Stage, &["stage", "status"]),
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

/// Each with the key of its choice.
const STAGES: [(&str, &[&str]); 2] = [
    ("planned", &["planned", "to be built", "new", "proposed"]),
    ("running", &["running", "ours already", "existing", "operating", "operational", "installed"]),
];

struct SiteList<'a> {
    headings: &'a Row,
    /// One for each column.
    meanings: Vec<Option<Meaning>>,
    rows: &'a [Row],
    date_order: Option<DateOrder>,
}

/// Whether [`add_sites`] needs the atlas for this list.
pub fn names_places(project: &Project, bytes: &[u8]) -> bool {
    let sheets = workbook::read_or_text(bytes).unwrap_or_default();
    let mut lists = sheets.iter().filter_map(|(_, sheet)| SiteList::find(sheet, project));
    lists
        .next()
        .is_some_and(|list| list.column(Meaning::Town).or(list.column(Meaning::Latitude)).is_some())
}

/// The project with every site of the list added, or with none if any row is refused.
pub fn add_sites(
    project: &Project,
    bytes: &[u8],
    atlas: Option<&Atlas>,
) -> Result<Project, Message> {
    let sheets = workbook::read_or_text(bytes)?;

    let (sheet, list) = sheets
        .iter()
        .find_map(|(_, sheet)| Some((sheet, SiteList::find(sheet, project)?)))
        .ok_or_else(|| say!("import-sites-no-headings"))?;
    list.check_columns()?;
    let mark = sheet.mark(list.rows, &list.columns_of_figures());
    list.rows.iter().filter(|row| !list.is_total(row)).try_fold(project.clone(), |project, row| {
        let added = project.edit("more_sites", &Edit::Add).map_err(|fault| row.fault(fault))?;
        added.change_site(project.site_count(), |site| list.fill(site, row, mark, atlas))
    })
}

impl<'a> SiteList<'a> {
    fn find(sheet: &'a Sheet, project: &Project) -> Option<Self> {
        let currency = project.currency().0.to_lowercase();
        let meaning = |cell: &str| {
            let heading = words(cell);
            let heading: Vec<_> = heading.split(' ').filter(|word| *word != currency).collect();
            let heading = heading.join(" ");
            HEADINGS.iter().find(|(_, known)| known.contains(&&*heading)).map(|found| found.0)
        };
        sheet.rows.iter().take(ROWS_ABOVE_HEADINGS).enumerate().find_map(|(at, headings)| {
            let meanings = headings.cells().map(meaning).collect();
            let mut list =
                Self { headings, meanings, rows: &sheet.rows[at + 1..], date_order: None };
            list.column(Meaning::Name).and(list.column(Meaning::Size)).and(list.rows.first())?;
            list.date_order = list.column(Meaning::Start).and_then(|column| {
                dates::evident_order(list.rows.iter().map(|row| row.cell(column)))
            });
            Some(list)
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

        match dates::readings(text) {
            [None, None] => Err(row.fault(say!("import-sites-not-a-date", text))),
            [Some(day_first), Some(month_first)] if day_first != month_first => {
                match self.date_order {
                    Some(DateOrder::DayFirst) => Ok(day_first),
                    Some(DateOrder::MonthFirst) => Ok(month_first),
                    None => Err(row.fault(say!("import-sites-date-unclear", text))),
                }
            }
            [Some(day), _] | [_, Some(day)] => Ok(day),
        }
    }

    /// As the atlas takes it: the coordinates if there are any, or else the town.
    fn place(&self, row: &Row) -> Result<String, Message> {
        let cell = |meaning| self.column(meaning).map_or("", |column| row.cell(column));
        match [Meaning::Latitude, Meaning::Longitude].map(|meaning| cell(meaning).replace(',', "."))
        {
            [north, east] if north.is_empty() && east.is_empty() => Ok(cell(Meaning::Town).into()),
            [north, east] => Some(format!("{north}, {east}"))
                .filter(|text| Atlas::is_position(text))
                .ok_or_else(|| say!("import-sites-not-a-position")),
        }
    }
    /// `site` has the new site as its first.
    fn fill(
        &self,
        site: &Project,
        row: &Row,
        mark: Option<DecimalMark>,
        atlas: Option<&Atlas>,
    ) -> Result<Project, Message> {
        let typed = |text: String| Edit::Type(text, DecimalMark::Point);
        let mut site = site.clone();
        let place = self.place(row).map_err(|fault| row.fault(fault))?;
        if !place.is_empty() {
            let edits = place::edits(atlas, &place, &site);
            site = edits
                .and_then(|edits| site.edit("", &Edit::All(edits)))
                .map_err(|fault| row.fault(fault))?;
        }
        // In this order, since the size brings a guess at the output with it.
        for (meaning, _) in HEADINGS {
            let Some(column) = self.column(meaning) else { continue };
            let heading = self.headings.cell(column);
            if row.cell(column).is_empty() && meaning != Meaning::Size {
                continue;
            }
            let edits = match meaning {
                Meaning::Reference | Meaning::Town | Meaning::Latitude | Meaning::Longitude => {
                    continue;
                }
                Meaning::Stage => {
                    let text = row.cell(column);
                    let stage = STAGES.iter().find(|(_, known)| known.contains(&&*words(text)));
                    let (key, _) =
                        stage.ok_or_else(|| row.fault(say!("import-sites-not-a-stage", text)))?;
                    vec![("site_terms.stage".into(), Edit::Choose((*key).into()))]
                }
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
        _ => Vec::new(),
    }
}
