//! Zipped downloads, and Excel 97 workbooks.

use crate::meters::{hourly, kw};
use import::inspect;
use model::FileKind;
use std::io::{Cursor, Write};

const REGISTER: &[u8] = include_bytes!("register.xls");

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_zip_gives_the_readings_in_it() {
    let whole = hourly("Time,Usage (kWh)", |at| kw(at).to_string());
    let (first, second) = whole.split_at(whole.find("2023-01-08").unwrap());
    let second = format!("Time,Usage (kWh)\n{second}");
    for files in [
        &[
            ("data/usage.csv", whole.as_bytes()),
            ("README.txt", b"Dear all"),
            ("__MACOSX/._usage.csv", b"\0"),
        ][..],
        &[("electric.csv", whole.as_bytes()), ("natural_gas.csv", b"Time,therms")],
        &[("week1.csv", first.as_bytes()), ("week2.csv", second.as_bytes())],
    ] {
        assert_eq!(
            inspect(FileKind::Load, &zip(files)).unwrap()["total_kwh"],
            576.0,
            "{}",
            files[0].0
        );
    }
    let two = zip(&[("a.csv", whole.as_bytes()), ("b.csv", b"Name,Amount")]);
    assert!(inspect(FileKind::Load, &two).unwrap_err().to_string().contains("“a.csv” and “b.csv”"));
}

#[test]
fn an_xls_reads_like_its_text_zipped_or_not() {
    let text = "Name,Amount,Date\nZoë Müller,1250.5,2027-04-03\nA Smith,300,2027-12-25\n";
    for bytes in [REGISTER.to_vec(), zip(&[("members.xls", REGISTER)])] {
        assert_eq!(inspect(FileKind::Members, &bytes), inspect(FileKind::Members, text.as_bytes()));
    }
}

#[test]
fn a_damaged_xls_is_read_or_refused_with_a_reason() {
    for (at, flip) in (0..REGISTER.len()).flat_map(|at| [(at, 0x01), (at, 0xF5)]) {
        let mut bytes = REGISTER.to_vec();
        bytes[at] ^= flip;
        if let Err(message) = import::RegisterImport::read(&bytes, 2) {
            assert!(message.to_string().ends_with('.'), "byte {at}");
        }
    }
}
