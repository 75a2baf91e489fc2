//! In the pseudo-locale every letter of every message has an accent, so a plain word has bypassed the catalogue.
//! The screens and printed documents are tried in `tests/browser/language.test.js`.

use calamine::{Data, Reader, Xlsx};
use messages::{DecimalMark, Language};
use model::{Answers, Edit, Place, Project, templates};
use std::collections::BTreeSet;
use std::io::Cursor;

/// The main class's name is part of the saved file.
const NOT_WORDS: [&str; 4] = ["Commonwatt", "Members", "USD", "kWh"];

/// Its default names come from the catalogue too.
fn project_with(template: &str) -> Project {
    let answers = Answers::new(Place::countries().remove(0), jiff::civil::date(2026, 1, 1));
    let edits = [("options", Edit::Choose(template.into())), ("members", Edit::Add)];
    Project::start(answers)
        .unwrap()
        .edit("", &Edit::All(edits.map(|(path, edit)| (path.into(), edit)).into()))
        .unwrap()
}

fn has_a_plain_word(text: &str) -> bool {
    // The workbook gives each input's path in the project file.
    if text.contains('.')
        && !text.contains(' ')
        && text.starts_with(|letter: char| letter.is_ascii_lowercase())
    {
        return false;
    }
    let ours = NOT_WORDS
        .iter()
        .fold(text.to_lowercase(), |left, name| left.replace(&name.to_lowercase(), " "));
    ours.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic))
}

fn texts_in(workbook: Vec<u8>) -> Vec<String> {
    let sheets = Xlsx::new(Cursor::new(workbook)).unwrap().worksheets();
    let mut texts = Vec::new();
    for (name, cells) in sheets {
        texts.push(name);
        texts.extend(cells.used_cells().filter_map(|(.., cell)| {
            if let Data::String(text) = cell { Some(text.clone()) } else { None }
        }));
    }
    texts
}

#[test]
fn no_workbook_spreadsheet_or_notice_holds_a_plain_word() {
    Language::Pseudo.put_in_use();
    let mut texts = BTreeSet::new();
    for template in templates() {
        let project = project_with(&template.key);
        let energy = simulation::energy(&project);
        let option = project.selected_option();
        let outcome = simulation::evaluate(&project, option, &energy).unwrap();
        texts.extend(outcome.notices.iter().map(|notice| notice.message.to_string()));
        texts.insert(export::register_csv(&outcome, DecimalMark::Point));
        texts.insert(export::payments_csv(&outcome.payment_list(1), DecimalMark::Point));
        texts.extend(texts_in(export::workbook(&project, option, &energy).unwrap()));
    }
    assert!(texts.len() > 500, "only {} texts were found", texts.len());
    assert!(has_a_plain_word("left behind"));
    assert_eq!(texts.iter().filter(|text| has_a_plain_word(text)).collect::<Vec<_>>(), [""; 0]);
}
