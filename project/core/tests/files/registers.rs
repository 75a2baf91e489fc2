use crate::{assert_refused, read};
use import::inspect;
use model::FileKind;
use serde_json::json;

pub(crate) const REGISTER: &str = "Name,Amount\nZoë Müller,1250.5\nA Smith,300\nA Smith,300\n";

#[test]
fn registers_read_the_same_however_they_were_kept() {
    let expected = read(FileKind::Members, REGISTER);
    assert_eq!((&expected["count"], &expected["total_amount"]), (&json!(3), &json!(1850.5)));
    for text in [
        "Share register 2027\n\nNAME;Betrag\nZoë Müller;1.250,50 €\n;\nA Smith;300\nA Smith;300,00\nSumme;1.850,50",
        "Town,First name,Surname,Shares (£)\nX,Zoë,Müller,\"£1,250.50\"\nX,A,Smith,£300\nX, A , Smith ,300",
        "Member\tShares\tPrice per share\rZoë Müller\t2501\t0.5\rA Smith\t600\t0.5\rA Smith\t3\t100",
        "Zoë Müller,1250.5\nA Smith,300\nA Smith,300",
    ] {
        assert_eq!(read(FileKind::Members, text), expected, "{text}");
    }
    let latin: Vec<u8> = REGISTER.chars().map(|c| c as u8).collect();
    let utf16: Vec<u8> = REGISTER.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let pounds = "Name,Amount\nZoë Müller,£1250.5\nA Smith,£300\nA Smith,£300"
        .chars()
        .map(|c| c as u8)
        .collect();
    for bytes in [pounds, latin, utf16, [b"\xEF\xBB\xBF", REGISTER.as_bytes()].concat()] {
        assert_eq!(inspect(FileKind::Members, &bytes).unwrap(), expected);
    }
}

#[test]
fn bad_rows_are_all_listed_and_none_is_dropped() {
    let kind = FileKind::Members;
    assert_refused(
        kind,
        "Name,Amount\nA,lots\nB,5\n,7\nC,-1\nD,",
        &["Row 2", "lots", "Row 4", "Row 5", "Row 6"],
    );
    assert_refused(kind, "Name,Amount\nA,1,250", &["Row 2", "more cells than headings"]);
    assert_refused(kind, "Name;Amount\nA;1.250", &["1.250", "thousands"]);
    assert_refused(kind, "Name,Amount\nA,1.250", &["1.250", "thousands"]);
    assert_refused(kind, "Name,Amount\nA,5\nTotal,6", &["Row 3", "add up to 5"]);
    assert_refused(kind, "Who,What\nA,B", &["headings"]);
    assert_refused(kind, "Name,Amount\nZo\u{fffd},5", &["Row 2", "cannot be read"]);
}
