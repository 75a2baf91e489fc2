//! A page for each person that opens in any browser, and the list that a mail merge sends them by.

use super::Statement;
use crate::csv::Csv;
use html_escape::encode_safe;
use messages::{Amount, DecimalMark, Figure, Message, text};
use model::names::without_accents;
use office::Task;
use simulation::{Outcome, PaymentList, PaymentRow};
use std::collections::BTreeMap;

const STYLE: &str = "body{max-width:40rem;margin:2rem auto;padding:0 1rem;font:1rem/1.5 system-ui,sans-serif}\
table{width:100%;margin:1rem 0;border-collapse:collapse}\
th,td{padding:.3rem 0;border-bottom:1px solid #ccc;font-weight:400;text-align:left}\
tr>:last-child{text-align:right}";
const LONGEST_STEM: usize = 40;

type Write<'a> = &'a dyn Fn(&Figure) -> String;

fn tagged(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", encode_safe(text))
}

fn section(statement: &Statement, write: Write) -> String {
    let row = |cells: &[String]| ["<tr>", &cells.concat(), "</tr>"].concat();
    let facts = statement
        .facts
        .iter()
        .map(|(label, figure)| row(&[tagged("th", label), tagged("td", &write(figure))]));
    let capital = statement.capital.iter().map(|&(date, label, amount)| {
        row(&[&write(&Figure::Date(date)), label, &write(&amount.into())]
            .map(|cell| tagged("td", cell)))
    });
    let [facts, capital]: [String; 2] = [facts.collect(), capital.collect()];
    let [about, heading] =
        [tagged("h2", &statement.about), tagged("h3", text!("print-statement-your-capital"))];
    format!("{about}\n<table>{facts}</table>\n{heading}\n<table>{capital}</table>\n")
}

fn page(organisation: &str, period: &str, statements: &[Statement], write: Write) -> String {
    let title = format!("{organisation}: {}", text!("print-statement-members-statement"));
    let sections: String = statements.iter().map(|statement| section(statement, write)).collect();
    let top =
        [tagged("p", &title), tagged("h1", &statements[0].name), tagged("p", period)].join("\n");
    format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n\
         {}<style>{STYLE}</style>\n{top}\n{sections}</html>\n",
        tagged("title", &title)
    )
}

/// It starts with their row's number, so that no two are the same.
fn file_name(row: usize, person: &PaymentRow) -> String {
    let plain = without_accents(&person.name).to_lowercase();
    let words =
        plain.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let stem = [format!("{:04}", row + 1)]
        .into_iter()
        .chain(words.map(Into::into))
        .collect::<Vec<_>>()
        .join("-");
    format!("{stem:.LONGEST_STEM$}.html")
}

fn merge_row(csv: &mut Csv, rows: &[&PaymentRow], statements: &[Statement], file: &str) {
    let picks: [fn(&PaymentRow) -> Amount; 5] = [
        PaymentRow::gross,
        |row| row.withheld,
        |row| row.reinvested,
        |row| row.given,
        PaymentRow::to_pay,
    ];
    let paid = picks.map(|pick| Amount::of(rows.iter().map(|row| pick(row).exact()).sum()));
    let held = statements.iter().filter_map(|own| Some(own.capital.last()?.2.exact()));
    csv.texts([rows[0].number.as_str(), &rows[0].name, file]);
    csv.amounts(&paid).amounts([&Amount::of(held.sum())]).end_row();
}

/// A zip file. `period` says which days it covers, and `write` gives figures in the reader's way.
pub fn statement_files(
    outcome: &Outcome,
    (list, year): (&PaymentList, usize),
    (organisation, period): (&str, &str),
    (write, mark): (Write, DecimalMark),
) -> Result<Vec<u8>, Message> {
    let mut people = BTreeMap::<usize, (Vec<&PaymentRow>, Vec<Statement>)>::new();
    for (at, row) in list.rows.iter().enumerate() {
        let statement = Statement::new(outcome, (list, year), at).filter(|own| !own.is_empty);
        if let Some((person, statement)) = row.person.zip(statement) {
            let (rows, statements) = people.entry(person).or_default();
            rows.push(row);
            statements.push(statement);
        }
    }
    let mut merge = Csv::new(mark);
    merge.texts([text!("export-member-number"), text!("export-name"), text!("export-merge-file")]);
    merge.texts([
        text!("export-merge-gross"),
        text!("payments-tax-withheld"),
        text!("labels-interest-added-shares"),
    ]);
    merge.texts([text!("labels-interest-given-fund"), text!("payments-to-pay")]);
    merge.texts([text!("print-statement-closing-balance")]).end_row();
    let mut files = Vec::new();
    for (person, (rows, statements)) in people {
        let name = file_name(person, rows[0]);
        merge_row(&mut merge, &rows, &statements, &name);
        files.push((name, page(organisation, period, &statements, write)));
    }
    files.push(("mail-merge.csv".into(), merge.finish()));
    office::ask(Task::WriteArchive, &serde_json::to_vec(&files).unwrap_or_default())
}
