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

/// Each member's name and what they hold.
fn holdings(text: &str) -> Vec<(String, f64)> {
    let list = import::RegisterImport::read(text.replace('|', "\n").as_bytes(), 2).unwrap();
    let edit = list.whole().unwrap_or_else(|fault| panic!("{text}: {fault}")).edit();
    let project = crate::meters::project().edit("members", &edit).unwrap();
    let held = |member: &model::file::members::Member| {
        (member.name.clone(), messages::decimal::to_f64(member.net_amount()))
    };
    project.members.0.iter().map(held).collect()
}

#[test]
fn what_is_held_is_told_from_what_was_asked_for_or_held_once() {
    for text in [
        "Name,Subscribed,Paid,Balance|Ann,900,600,300|Bo,500,500,0",
        "Name;Gezeichnet;Eingezahlt|Ann;900;600|Bo;500;500",
        "Nom;Montant souscrit;Montant libéré|Ann;900;600|Bo;500;500",
        "Nombre;Capital suscrito;Capital desembolsado|Ann;900;600|Bo;500;500",
        "Naam;Beginsaldo;Bijgestort;Terugbetaald;Eindsaldo|Ann;900;100;400;600|Bo;500;0;0;500",
        "name,openingBalance,additions,withdrawals|Ann,900,100,400|Bo,0,500,",
        "Name,Invested,Withdrawn,Balance|Ann,900,300,600|Bo,500,0,500",
        "Nr;Name;Datum;Vorgang;Betrag|1;Ann;15.01.2027;Einzahlung;900|2;Bo;15.01.2027;Beitritt;500|1;Ann;15.01.2030;Auszahlung;300",
        "No,Name,Date,Action,Amount,Balance|1,Ann,2027-01-15,Buy,900,900|2,Bo,2027-01-15,Buy,500,500|1,Ann,2030-01-15,Sell,300,600",
        "No,Name,Type,Amount|1,Ann,Purchase,600|2,Bo,Purchase,500|2,Bo,Donation,50",
        "Name,Amount,Status|Ann,600,Active|Cy,70,Cancelled|Bo,500,Active",
        "Nominativo;N. quote;Valore nominale|Ann;6;100|Bo;5;100",
    ] {
        assert_eq!(holdings(text), [("Ann".into(), 600.0), ("Bo".into(), 500.0)], "{text}");
    }
}

#[test]
fn names_keep_their_parts_and_a_company_is_the_member() {
    for (text, name) in [
        ("Voorletters;Tussenvoegsel;Achternaam;Inleg|A.;van der;Proef;5", "A. van der Proef"),
        (
            "Nombre;Primer apellido;Segundo apellido;Importe|Ana;Prueba;Ejemplo;5",
            "Ana Prueba Ejemplo",
        ),
        ("Cognome;Nome;Importo|Prova;Ada;5", "Ada Prova"),
        ("Raison sociale;Prenom;Nom;Montant|Essai SARL;Ada;Essai;5", "Essai SARL"),
    ] {
        assert_eq!(holdings(text)[0].0, name);
    }
}

#[test]
fn a_birth_date_is_never_kept() {
    for heading in
        ["Date of birth", "Geb.-Datum", "geboortedatum", "Fecha nac.", "Nato il", "DOB", "Date"]
    {
        let list = read(
            FileKind::Members,
            &format!("Name,{heading},Amount\nAnn,14/03/1975,5\nBo,22/11/1958,5"),
        );
        assert!(!list.to_string().contains("1975"), "{heading}");
    }
}

#[test]
fn a_leaver_is_paid_back_on_that_day() {
    let list = read(FileKind::Members, "Name,Joined,Left,Amount\nAnn,2027-01-15,2031-06-30,500");
    assert_eq!(
        list["members"][0]["events"],
        json!([{"date": "2031-06-30", "change": {"repaid": {"amount": 500}}}])
    );
    crate::assert_noted(&list, &["date of leaving: 1"]);
}

#[test]
fn a_list_must_agree_with_itself() {
    for (text, words) in [
        ("Name,Shares,Price,Amount\nA,2,50,100\nB,3,50,200", ["Row 3", "come to 150"]),
        ("Name,Opening,Added,Closing\nA,100,50,150\nB,100,50,100", ["Row 3", "come to 150"]),
        ("No,Name,Type,Amount\n1,A,Purchase,9\n1,A,Transfer,5", ["Row 3", "pays in or takes out"]),
        ("Name,Paid 2027,Paid 2028\nA,100,50", ["Which is it?", "differ"]),
    ] {
        assert_refused(FileKind::Members, text, &words);
    }
    crate::assert_noted(
        &read(FileKind::Members, "Name,Amount,Bonus\nA,5,7"),
        &["Not read: “Bonus”"],
    );
}
