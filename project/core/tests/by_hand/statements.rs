//! A file for each member, the list that sends them, and certificates.

use crate::plant::*;
use export::Certificate;
use jiff::civil::date;
use messages::{DecimalMark, Figure};
use serde_json::json;
use std::io::{Cursor, Read};

fn society() -> Plan {
    coop(json!({})).members(json!([
        {"name": "<b>Zoë</b> ../x", "number": "7", "amount": 60_000, "takes": "shares"},
        {"name": "=B", "amount": 40_000},
        {"name": "Later", "amount": 500, "date": "2030-05-01"},
    ]))
}

#[test]
fn each_member_has_a_page_and_a_row_of_the_mail_merge() {
    let outcome = society().run();
    let year = (&outcome.payment_list(1), 1);
    let bytes = export::statement_files(
        &outcome,
        year,
        ("<Co-op>", "2029"),
        (&Figure::to_string, DecimalMark::Point),
    );
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes.unwrap())).unwrap();
    assert_eq!(archive.len(), 3);
    let mut text = |name: &str| {
        let mut text = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    let rows = [
        "7,<b>Zoë</b> ../x,0001-b-zoe-b-x.html,3000.00,0.00,3000.00,0.00,0.00,63000.00",
        ",'=B,0002-b.html,2000.00,0.00,0.00,0.00,2000.00,40000.00",
    ];
    assert_eq!(text("mail-merge.csv").lines().skip(1).collect::<Vec<_>>(), rows);
    let page = text("0001-b-zoe-b-x.html");
    assert!(
        page.contains("&lt;b&gt;Zoë")
            && !page.contains("<b>")
            && !page.contains("<Co-op>")
            && !page.contains("=B")
    );
    assert!(page.contains("<td>Closing balance</td><td>63000.00</td>"));
}

#[test]
fn a_certificate_counts_only_what_has_happened() {
    let outcome = society().run();
    let held = |member, known| {
        Certificate::new(&outcome, member, known).map(|own| (own.amount.as_f64(), own.day))
    };
    // With no actual year, the interest that is forecast for A is not theirs yet.
    assert_eq!(held(0, (0, date(2033, 1, 1))), Some((60_000.0, date(2029, 12, 31))));
    assert_eq!(held(0, (1, date(2030, 2, 1))), Some((63_000.0, date(2030, 2, 1))));
    assert_eq!(
        [date(2030, 2, 1), date(2030, 5, 1)].map(|today| held(2, (1, today)).is_some()),
        [false, true]
    );
}
