//! Member lists as treasurers keep them. Each must give the same register as the clean file.

use import::{DateOrder, ImportedMembers, Meaning, Question, RegisterImport};
use messages::DecimalMark;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use std::io::{Cursor, Write};

const CLEAN: &str = "Name,Amount,Date\nZoë Müller,1250.5,2027-04-03\nA Smith,300,2027-12-25\n";

fn open(bytes: impl AsRef<[u8]>) -> RegisterImport {
    RegisterImport::read(bytes.as_ref(), 2).unwrap()
}

#[track_caller]
fn members(bytes: impl AsRef<[u8]>) -> ImportedMembers {
    open(bytes).whole().unwrap()
}

fn xlsx() -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Minutes of the meeting").unwrap();
    let sheet = book.add_worksheet();
    sheet.write(1, 1, "Share register").unwrap();
    sheet.write_row(3, 1, ["NAME", "Amount (£)", "Date paid"]).unwrap();
    let as_date = Format::new().set_num_format("dd/mm/yyyy");
    for (row, name, amount, month, day) in
        [(4, "Zoë Müller", 1250.5, 4, 3), (6, "A Smith", 300.0, 12, 25)]
    {
        sheet.write(row, 1, name).unwrap().write(row, 2, amount).unwrap();
        let date = ExcelDateTime::from_ymd(2027, month, day).unwrap();
        sheet.write_with_format(row, 3, date, &as_date).unwrap();
    }
    sheet.write(7, 1, "Total").unwrap().write(7, 2, 1550.5).unwrap();
    book.save_to_buffer().unwrap()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        r#"<office:document-content><office:body><office:spreadsheet><table:table table:name="A">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"#
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest></manifest:manifest>"),
        ("content.xml", &content),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn ods_row(cells: [&str; 3]) -> String {
    let cell = |text: &str| {
        let kind = match text.parse::<f64>() {
            Ok(_) => format!(r#""currency" office:value="{text}""#),
            _ if text.starts_with("2027") => format!(r#""date" office:date-value="{text}""#),
            _ => r#""string""#.into(),
        };
        format!(
            "<table:table-cell office:value-type={kind}><text:p>{text}</text:p></table:table-cell>"
        )
    };
    format!("<table:table-row>{}</table:table-row>", cells.map(cell).concat())
}

#[test]
fn workbooks_read_like_the_clean_file() {
    assert_eq!(members(xlsx()), members(CLEAN));
    let rows = [
        ["Name", "Amount", "Date"],
        ["Zoë Müller", "1250.5", "2027-04-03"],
        ["A Smith", "300", "2027-12-25"],
    ];
    let to_the_edge = r#"<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>"#;
    assert_eq!(members(ods(&(rows.map(ods_row).concat() + to_the_edge))), members(CLEAN));
}

#[test]
fn a_damaged_workbook_is_refused_or_read_whole() {
    let whole = xlsx();
    for at in (0..whole.len()).step_by(37) {
        let mut flipped = whole.clone();
        flipped[at] ^= 0x55;
        for bytes in [&whole[..at], &flipped] {
            let read = RegisterImport::read(bytes, 2).and_then(|import| import.whole());
            assert!(read.is_err() || read == Ok(members(CLEAN)), "byte {at}");
        }
    }
}

#[test]
fn dates_are_read_in_any_common_spelling() {
    for [first, second] in [
        ["03/04/2027", "25/12/2027"],
        ["4/3/27", "12/25/27"],
        ["3.4.2027", "25.12.2027"],
        ["3 April 2027", "25-Dec-27"],
        ["April 3rd, 2027", "Dec 25, 2027"],
        ["2027/04/03", "2027-12-25 00:00:00"],
    ] {
        let pasted =
            format!("Name\tAmount\tDate\nZoë Müller\t1250.5\t{first}\nA Smith\t300\t{second}");
        assert_eq!(members(pasted), members(CLEAN), "{first}");
    }
}

#[test]
fn what_could_be_read_two_ways_is_asked_once() {
    let mut import = open("Name;Amount;Date\nA;1.250;03/04/2027\nB;2.000;05/06/2027");
    assert_eq!(import.reading(), Err(Question::DecimalMark("1.250".into())));
    import.decimal_mark = Some(DecimalMark::Comma);
    assert_eq!(import.reading(), Err(Question::DateOrder("03/04/2027".into())));
    import.date_order = Some(DateOrder::MonthFirst);
    assert_eq!(
        import.whole(),
        Ok(members("Name,Amount,Date\nA,1250,2027-03-04\nB,2000,2027-05-06"))
    );
}

#[test]
fn a_guess_at_the_columns_can_be_corrected() {
    let mut import = open("Name,Amount,Really\nA,5,7");
    import.meanings = vec![Meaning::Name, Meaning::Nothing, Meaning::Shares];
    assert_eq!(import.reading(), Err(Question::SharePrice));
    import.share_price = Some(50.into());
    assert_eq!(import.whole(), Ok(members("Name,Amount\nA,350")));
}

#[test]
fn rows_with_one_number_are_one_member_and_namesakes_stay_two() {
    let reading = open("Member number,Name,Amount\n1,A Smith,100\n2,A Smith,50\n1,A Smith,200")
        .reading()
        .unwrap();
    assert_eq!((reading.count, reading.namesakes), (2, 1));
    assert_eq!(reading.members, members("Member number,Name,Amount\n1,A Smith,300\n2,A Smith,50"));
}

#[test]
fn totals_titles_and_other_columns_change_nothing() {
    let clean = members("Name,Amount\nA,500\nB,1000");
    for text in [
        "Name,Amount|A,500|B,1000|Total invested,1500",
        "Name,Amount|A,500|B,1000|Total (2 members),1500|Checked by the treasurer,",
        "Name;Geschäftsanteile;Geschäftsguthaben|A;1;500,00|B;2;1.000,00|Insgesamt;3;1.500,00",
        "Name,Balance|A,500|B,1000|,1500",
        "Member share register,Total raised||Name,Invested to date|A,500|B,1000",
        "Share capital,as at 31 March,Member list|Name,Amount,Last dividend|A,500,5|B,1000,10",
        "Name,Units,Unit value|A,10,50|B,20,50",
        "Name,Shares,Nominal value|A,10,50|B,20,50",
        "Name,Shares,Nominal value|A,10,500|B,20,1000",
        "Name,Shares,Cost each ($)|A,10,50|B,20,50",
        "Name,Share holding,Share price|A,10,50|B,20,50",
        "Name,Shares (£50 each)|A,10|B,20",
        "Name,Shares,Price,Fee paid,Interest to date|A,10,50,5,12.5|B,20,50,5,25",
        "Name,Shares,Price,Paid|A,10,50,yes|B,20,50,yes",
        "Name;Amount|A;500,00 €|B;£1,000",
        "Name;Amount|A;500 Euro|B;1.000 €",
    ] {
        let reading = open(text.replace('|', "\n")).reading().unwrap();
        assert_eq!(reading.members, clean, "{text}");
        assert_eq!(reading.faults.len(), usize::from(text.contains("Checked")), "{text}");
    }
}

#[test]
fn a_name_that_begins_like_a_total_is_a_member() {
    let text =
        "Last name,First name,Amount\nSum,Wei,100\nEnergy Ltd,Total,50\nWu,Sum,150\nB,Bo,200";
    assert_eq!(open(text).reading().unwrap().count, 4);
}

#[test]
fn a_members_rows_are_joined_however_they_are_written() {
    let clean = members(
        "Member number,Name,Amount,Date\n1,Ann Lee,500,2027-04-03\n1,Ann Lee,-100,2031-04-25",
    );
    for text in [
        "Member #,Name,Amount,Date|1,Ann Lee,500,2027-04-03|1,A. Lee,-100,2031-04-25",
        "Member,Name,Amount,Date|1,Ann Lee,500,04.03.2027|1,,-100,04.25.2031",
        "#,Name,Amount,Date|1,Ann Lee,-100,25.4.2031|1,Ann Lee,500,3.4.2027",
    ] {
        assert_eq!(members(text.replace('|', "\n")), clean, "{text}");
    }
}
