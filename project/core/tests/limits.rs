//! Past a limit, the command refuses in plain words, within a cap on memory and processor time.
#![cfg(target_os = "linux")]

use model::examples;
use serde_json::{Value, json};
use std::io::{Cursor, Write};
use std::process::Command;

const CAPS: &str = "ulimit -v 1000000 && ulimit -t 60 && exec \"$@\"";

#[track_caller]
fn assert_refused(arguments: &str, contents: impl AsRef<[u8]>, words: &str) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(contents.as_ref()).unwrap();
    assert_file_refused(arguments, file.path(), words);
}

#[track_caller]
fn assert_file_refused(arguments: &str, file: &std::path::Path, words: &str) {
    let capped = ["-c", CAPS, "sh", env!("CARGO_BIN_EXE_commonwatt")];
    let output =
        Command::new("sh").args(capped).args(arguments.split(' ')).arg(file).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(1) && message.contains(words),
        "{}: {message:.600}",
        output.status
    );
    assert!(message.len() < 1000, "{message:.600}");
}

fn project_with(pointer: &str, value: Value) -> String {
    let flip = examples().iter().find(|example| example.key == "flip").unwrap();
    let mut project: Value = serde_json::from_str(&flip.project().unwrap().to_json()).unwrap();
    *project.pointer_mut(pointer).unwrap() = value;
    project.to_string()
}

/// With JSON text in place of a value.
fn project_holding(pointer: &str, text: &str) -> String {
    project_with(pointer, "HERE".into()).replace("\"HERE\"", text)
}

fn list_of(item: &str, count: usize) -> String {
    format!("[{}{item}]", format!("{item},").repeat(count - 1))
}

fn archive(parts: &[(&str, &[u8], usize)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for &(name, contents, copies) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        (0..copies).for_each(|_| archive.write_all(contents).unwrap());
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_huge_file_is_not_read_whole() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(8 << 30).unwrap();
    for arguments in ["run", "inspect weather", "inspect members"] {
        assert_file_refused(arguments, file.path(), "larger than 64 MB");
    }
}

#[test]
fn tables_with_too_much_in_them() {
    assert_refused("inspect load", "1\n".repeat(30_000_000), "more than 2000000 rows");
    assert_refused("inspect members", ",".repeat(60_000_000), "more than 20000000 cells");
    let tags = format!("<feed><IntervalReading/>{}</feed>", "<a/>".repeat(15_000_000));
    assert_refused("inspect load", tags, "more than 5000000 tags");
    assert_refused("inspect tariff", list_of("0", 30_000_000), "more than 5000000 values");
}

#[test]
fn workbooks_that_unpack_to_too_much() {
    assert_refused(
        "inspect members",
        archive(&[("xl/workbook.xml", &[b' '; 1 << 20], 201)]),
        "unpacks to more than 200 MB",
    );
    let parts = [("a.csv", &[b'1'; 1 << 20][..], 40), ("b.csv", &[b'1'; 1 << 20], 40)];
    assert_refused("inspect load", archive(&parts), "unpacks to more than 64 MB");
    for (rows, columns, text, words) in [
        (1_000_000, 90, 1, "more than 5000000 cells"),
        (10_000, 90, 50_000, "unpacks to more than 200 MB"),
    ] {
        let content = format!(
            r#"<table:table><table:table-row table:number-rows-repeated="{rows}"><table:table-cell table:number-columns-repeated="{columns}" office:value-type="string"><text:p>{}</text:p></table:table-cell></table:table-row></table:table>"#,
            "x".repeat(text)
        );
        assert_refused(
            "inspect members",
            archive(&[("content.xml", content.as_bytes(), 1)]),
            words,
        );
    }
}

#[test]
fn too_many_members() {
    let rows: String = (0..200_001).map(|index| format!("M{index},10\n")).collect();
    assert_refused("inspect members", format!("Name,Amount\n{rows}"), "full at 200000 members");
    let member = r#"{"name":"","amount":1}"#;
    assert_refused(
        "run",
        project_holding("/members", &list_of(member, 200_001)),
        "0 to 200000 entries",
    );
    assert_refused(
        "run",
        project_holding("/members", &list_of(member, 2_400_000)),
        "more than 1000000 records",
    );
}

#[test]
fn too_many_years_options_or_digits() {
    assert_refused("run", project_with("/settings/years", json!(51)), "from 1 to 50");
    let option =
        serde_json::from_str::<Value>(&project_with("/name", json!(""))).unwrap()["options"][0]
            .take();
    assert_refused("run", project_with("/options", vec![option; 41].into()), "1 to 40 entries");
    assert_refused(
        "run",
        project_with("/members/0/amount", json!(1.1e12)),
        "from 0 to 1000000000000",
    );
    assert_refused("run", project_with("/members/0/amount", json!(1e300)), "too large");
    assert_refused(
        "run",
        project_with("/name", "x".repeat(50_000_000).into()),
        "Shorten it to 1000",
    );
}

#[test]
fn a_long_key_or_value_is_not_repeated_whole() {
    let long = "x".repeat(1_000_000);
    assert_refused("run", project_with("/settings/years", json!(long)), "settings.years");
    assert_refused("run", project_with("/settings", json!({ long.clone(): 1 })), "unknown field");
    assert_refused("inspect curve", format!("Speed,Power\n3,0\n5,{long}\n9,100\n"), "Row 3");
}

#[test]
fn nesting_too_deep() {
    assert_refused(
        "run",
        project_holding("/name", &("[".repeat(500_000) + &"]".repeat(500_000))),
        "At name",
    );
    assert_refused("inspect tariff", "[".repeat(500_000), "recursion limit");
    assert_refused(
        "inspect load",
        "<a>".repeat(500_000) + "<IntervalReading/>",
        "no Green Button readings",
    );
}

#[test]
fn packed_series_that_unpack_to_too_much() {
    use base64::Engine;
    let zeros = base64::prelude::BASE64_STANDARD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(&[0; 4 * 8760], 9));
    let levels = list_of(&format!(r#"{{"height_m":10,"values":"0:{zeros}"}}"#), 100_000);
    let record = format!(
        r#"{{"name":"","remarks":[],"times":"clock","dates":{{"first_day":null,"gaps":[]}},"speed_m_s":{levels},"direction_deg":[],"temperature_c":[],"pressure_pa":[]}}"#
    );
    assert_refused("run", project_holding("/plant/wind/record", &record), "more than 50 heights");
}

#[test]
fn links_that_are_or_unpack_too_long() {
    use base64::Engine;
    let refusal = |link: &str| export::from_link(link).unwrap_err().to_string();
    assert!(refusal(&"A".repeat(1_000_001)).contains("longer than 1000000 characters"));
    let spaces = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 100 << 20], 1);
    assert!(
        refusal(&base64::prelude::BASE64_URL_SAFE_NO_PAD.encode(spaces))
            .contains("more than 16 MB")
    );
}
