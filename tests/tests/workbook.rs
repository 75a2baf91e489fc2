//! Workbooks are recalculated by LibreOffice, and compared with the engine.

mod support;

use calamine::{Data, Range, Reader, Xlsx};
use messages::Figure;
use model::{Edit, Project, examples, templates};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use simulation::MoneyBasis;
use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};
use std::process::Command;

type Book = BTreeMap<String, Range<Data>>;
const FIRST_YEAR: usize = 3;

fn read(bytes: Vec<u8>) -> Book {
    Xlsx::new(Cursor::new(bytes)).unwrap().worksheets().into_iter().collect()
}

fn export(project: &Project) -> Vec<u8> {
    export::workbook(project, project.selected_option(), &simulation::energy(project)).unwrap()
}

/// With these cells of Inputs changed, and every formula's stored result wiped.
fn edited(bytes: &[u8], changes: &[(usize, f64)]) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut new = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..old.len() {
        let mut part = old.by_index(index).unwrap();
        let mut xml = String::new();
        part.read_to_string(&mut xml).unwrap();
        let name = part.name().unwrap().to_string();
        let mut pieces = xml.split("</f><v>");
        let opening = pieces.next().unwrap().to_owned();
        xml = pieces.fold(opening, |xml, piece| xml + "</f>" + piece.split_once("</v>").unwrap().1);
        for (row, value) in changes.iter().filter(|_| name.ends_with("sheet2.xml")) {
            let cell = xml.find(&format!("<c r=\"C{}\"", row + 1)).unwrap();
            let [from, to] = ["<v>", "</v>"].map(|tag| cell + xml[cell..].find(tag).unwrap());
            xml.replace_range(from + 3..to, &value.to_string());
        }
        new.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        new.write_all(xml.as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

fn recalculated(files: Vec<Vec<u8>>) -> Option<Vec<Book>> {
    let folder = tempfile::tempdir().unwrap();
    let names: Vec<String> = (0..files.len()).map(|at| format!("{at}.xlsx")).collect();
    names
        .iter()
        .zip(files)
        .for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    let profile = format!("-env:UserInstallation=file://{}/profile", folder.path().display());
    let arguments = [&profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"];
    if Command::new("soffice").current_dir(&folder).args(arguments).args(&names).output().is_err() {
        eprintln!("SKIPPED: LibreOffice is not installed");
        return None;
    }
    Some(
        names
            .iter()
            .map(|name| read(std::fs::read(folder.path().join("out").join(name)).unwrap()))
            .collect(),
    )
}

fn label(row: &[Data]) -> String {
    row[0].to_string()
}

fn value(cell: &Data) -> f64 {
    match cell {
        Data::Float(number) => *number,
        other => panic!("{other:?} is not a number"),
    }
}

/// Every table's every amount, each party's value and return, each member's gain, and the checks.
fn differences(book: &Book, project: &Project) -> Vec<String> {
    let outcome =
        simulation::evaluate(project, project.selected_option(), &simulation::energy(project))
            .unwrap();
    let mut faults = Vec::new();
    let mut compare = |what: String, got: f64, wanted: f64, within: f64| {
        faults.extend(
            ((got - wanted).abs() >= within).then(|| format!("{what}: {got} for {wanted}")),
        );
    };
    let mut seen = BTreeMap::new();
    for table in
        outcome.tables(MoneyBasis::Nominal).iter().filter(|table| table.key != "subscribers")
    {
        let sheet = match table.key {
            "party" => "Parties",
            "debt" => "Debt",
            "tax" => "Tax",
            "shares" => "Waterfall",
            "partners" => "Partners",
            _ => "Statements",
        };
        let rows: Vec<&[Data]> = book[sheet].rows().collect();
        let titles = (2..rows.len())
            .filter(|&at| label(rows[at]) == table.title && rows[at - 1][0] == Data::Empty);
        let earlier: &mut usize = seen.entry((sheet, table.title.clone())).or_default();
        let title = titles
            .clone()
            .nth(std::mem::replace(earlier, *earlier + 1))
            .unwrap_or_else(|| panic!("no {}", table.title));
        let mut totals = BTreeMap::<(String, usize), [f64; 2]>::new();
        for row in rows[title + 2..]
            .iter()
            .take_while(|row| row[0] != Data::Empty && !label(row).contains("DSCR"))
        {
            for (year, cell) in
                row[FIRST_YEAR..].iter().enumerate().filter(|(_, cell)| **cell != Data::Empty)
            {
                totals.entry((label(row), year)).or_default()[0] += value(cell);
            }
        }
        for row in table.rows.iter().take_while(|row| row.key != "debt_cover") {
            for (year, figure) in row.values.iter().enumerate() {
                if let Figure::Money(amount) = figure {
                    totals.entry((row.label.clone(), year)).or_default()[1] += amount.as_f64();
                }
            }
        }
        for ((row, year), [got, wanted]) in totals {
            compare(format!("{}, {row}, year {year}", table.title), got, wanted, 1.0);
        }
    }
    let row = |sheet: &str, name: &str| book[sheet].rows().find(|row| label(row) == name).unwrap();
    let mut columns = book["Returns"].rows().nth(3).unwrap().iter().enumerate();
    for party in &outcome.parties {
        let (column, _) = columns.find(|(_, name)| name.to_string() == party.name).unwrap();
        let figure = |name| &row("Returns", name)[column];
        compare(
            format!("{}'s NPV", party.name),
            value(figure("Worth today (NPV)")),
            party.returns.npv.as_f64(),
            1.0,
        );
        if let (Some(irr @ -0.2..0.5), Data::Float(got)) =
            (party.returns.irr, figure("Return (IRR)"))
        {
            compare(format!("{}'s IRR", party.name), *got, irr, 5e-4);
        }
    }
    let is_unique = |name: &str| project.member_names().filter(|other| *other == name).count() == 1;
    for member in
        (0..).map_while(|index| outcome.member(index)).filter(|member| is_unique(&member.name))
    {
        let listed =
            book["Members"].rows().find(|row| label(row) == member.name && row[3] != "Values");
        for (year, amount) in member.returns.by_year.iter().enumerate().filter(|_| listed.is_some())
        {
            compare(
                format!("{}, year {year}", member.name),
                value(&listed.unwrap()[7 + year]),
                amount.as_f64(),
                1.0,
            );
        }
    }
    faults.extend(book["Checks"].rows().filter(|row| row[2] == "FAILS").map(label));
    let errors = book
        .iter()
        .filter(|(_, cells)| cells.used_cells().any(|(.., cell)| matches!(cell, Data::Error(_))));
    faults.extend(errors.map(|(sheet, _)| format!("an error on {sheet}")));
    faults
}

/// The workbook of one project, and the project whose results it should have.
type Case = (String, Vec<u8>, Project);

fn check(cases: Vec<Case>) {
    let Some(books) = recalculated(cases.iter().map(|(_, bytes, _)| bytes.clone()).collect())
    else {
        return;
    };
    let faults = cases.iter().zip(books).filter_map(|((name, _, project), book)| {
        let faults = differences(&book, project);
        faults.first().map(|first| format!("{name}: {} differ, such as {first}", faults.len()))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

/// The power price is changed in both. Any cost of borrowing that moves with it is copied over.
fn at_other_prices(name: &str, project: &Project, factors: &[f64]) -> Vec<Case> {
    let bytes = export(project);
    let book = read(bytes.clone());
    let is_price = |row: &&[Data]| {
        label(row).ends_with("(per kWh)")
            && row[1].to_string().ends_with("price")
            && !row[1].to_string().contains("credit")
            && !row[1].to_string().contains("usual")
    };
    let prices: Vec<_> =
        book["Inputs"].rows().enumerate().filter(|(_, row)| is_price(row)).collect();
    let case = |factor: f64| {
        let mut changes: Vec<_> = prices
            .iter()
            .map(|(at, row)| (*at, (value(&row[2]) * factor * 1e6).round() / 1e6))
            .collect();
        let mut draft = reference_tests::Draft::from(project.clone());
        prices
            .iter()
            .zip(&changes)
            .for_each(|((_, row), (_, price))| _ = draft.set(&row[1].to_string(), *price));
        let changed = draft.project().unwrap();
        let again = read(
            export::workbook(&changed, changed.selected_option(), &simulation::energy(&changed))
                .ok()?,
        );
        for (at, row) in
            book["Inputs"].rows().enumerate().filter(|(_, row)| label(row).contains("as sized"))
        {
            changes.push((
                at,
                again["Inputs"]
                    .rows()
                    .find(|other| other[0] == row[0])
                    .map_or(0.0, |other| value(&other[2])),
            ));
        }
        Some((format!("{name} at {factor} × the price"), edited(&bytes, &changes), changed))
    };
    factors
        .iter()
        .filter(|&&factor| factor == 1.0 || !prices.is_empty())
        .filter_map(|&factor| case(factor))
        .collect()
}

fn example(key: &str) -> Project {
    examples().iter().find(|example| example.key == key).unwrap().project().unwrap()
}

#[test]
fn the_main_structures_follow_a_change_of_price() {
    let keys = ["coop", "flip", "crowdfunding", "lease", "us-town", "uk-society", "german-coop"];
    let cases: Vec<_> =
        keys.iter().flat_map(|key| at_other_prices(key, &example(key), &[1.0, 0.6, 1.3])).collect();
    assert_eq!(cases.len(), 3 * keys.len());
    check(cases);
}

#[test]
fn so_do_societies_with_many_sites() {
    let at_prices = |key: &str| at_other_prices(key, &example(key), &[1.0, 0.8]);
    let cases: Vec<_> =
        ["three-schools", "running-society"].into_iter().flat_map(at_prices).collect();
    assert_eq!(cases.len(), 4);
    check(cases);
}

#[test]
fn so_does_a_society_with_choices_a_bond_that_is_left_and_a_closed_year() {
    let mut file: serde_json::Value =
        serde_json::from_str(&example("german-coop").to_json()).unwrap();
    let leaves =
        serde_json::json!([{"date": "2030-02-01", "change": {"withdraw": {"amount": null}}}]);
    file["members"] = serde_json::json!([
        {"name": "A", "amount": 6000, "takes": "shares"},
        {"name": "B", "amount": 2000, "takes": "gift"},
        {"name": "C", "amount": 3000, "class": "Member loans", "events": leaves},
        {"name": "D", "amount": 5000, "class": "Member loans", "date": "2029-01-01"},
    ]);
    let insurance = |value| serde_json::json!([{"of": "costs", "site": 0, "line": "Insurance", "value": value}]);
    file["actual_years"] = serde_json::json!([{"year": 1, "kwh": 380_000, "itemised": insurance(1500.0), "revisions": insurance(1.2)}]);
    let open = import::open_project(file.to_string().as_bytes()).unwrap();
    let outcome =
        simulation::evaluate(&open, open.selected_option(), &simulation::energy(&open)).unwrap();
    let closed = open
        .edit("closed_years", &outcome.closing(&open, 1, jiff::civil::date(2028, 7, 1)).unwrap())
        .unwrap();
    let cases =
        [at_other_prices("open", &open, &[1.0]), at_other_prices("closed", &closed, &[1.0])];
    check(cases.into_iter().flatten().collect());
}

#[test]
fn so_do_the_real_projects_and_every_template() {
    let has_additions = |key: &str| ["school-battery", "village-heat", "island"].contains(&key);
    let real = examples()
        .iter()
        .filter(|example| !example.source().is_empty() || has_additions(&example.key));
    let real = real.map(|example| (example.key.clone(), example.project().unwrap()));
    let made = templates().iter().map(|template| {
        (
            template.key.clone(),
            example("coop").edit("options", &Edit::Choose(template.key.clone())).unwrap(),
        )
    });
    check(
        real.chain(made)
            .flat_map(|(name, project)| at_other_prices(&name, &project, &[0.85]))
            .collect(),
    );
}

#[test]
fn so_do_projects_with_random_terms() {
    let mut runner = TestRunner::deterministic();
    let projects =
        (0..).map(|_| support::random::projects(false).new_tree(&mut runner).unwrap().current());
    let possible = projects
        .filter(|project| simulation::evaluate(project, 0, &simulation::energy(project)).is_ok());
    let count = std::env::var("WORKBOOKS").map_or(24, |count| count.parse().unwrap());
    check(
        possible
            .take(count)
            .enumerate()
            .flat_map(|(at, project)| at_other_prices(&format!("project {at}"), &project, &[1.0]))
            .collect(),
    );
}

#[test]
fn stored_results_are_the_engines_own() {
    for key in ["coop", "flip", "uk-society"] {
        assert_eq!(differences(&read(export(&example(key))), &example(key)), [""; 0]);
    }
}

#[test]
fn a_name_is_never_a_formula() {
    let names = ["=1+1", "<b>x</b>", "</script>"];
    let mut draft = reference_tests::Draft::from(example("coop"));
    names
        .iter()
        .enumerate()
        .for_each(|(at, name)| _ = draft.type_in(&format!("members.{at}.name"), name));
    let bytes = export(&draft.type_in("name", "=1+1").project().unwrap());
    for book in recalculated(vec![bytes.clone()]).into_iter().flatten().chain([read(bytes)]) {
        assert_eq!(book["Members"].rows().skip(4).take(3).map(label).collect::<Vec<_>>(), names);
        assert_eq!(label(book["About"].rows().next().unwrap()), "=1+1");
    }
}

#[test]
fn so_do_tariffs_subsidies_and_rates_by_profit() {
    let scheme = |key| Edit::Choose(String::from(key));
    let german =
        example("german-coop").edit("income.scheme", &scheme("de-tenant-premium")).unwrap();
    let german = german.edit("", &Edit::UseCountryRules).unwrap();
    let others = ["dutch-coop", "italian-community", "french-scic", "irish-sress"]
        .map(|key| (key, example(key)));
    let all = others.into_iter().chain([("german", german)]);
    check(all.flat_map(|(name, project)| at_other_prices(name, &project, &[1.0, 0.8])).collect());
}
