//! A later member list, laid over the register.

use import::{Decisions, Difference, RegisterImport, RegisterUpdate, Standing};
use jiff::civil::{Date, date};
use model::file::members::Takes;
use model::{Project, examples};
use rust_decimal::Decimal;

const REGISTER: &str =
    "Member no,Name,Amount\n1,Ann Lee,500\n2,Jörg Müller,1000\n3,Cy Twombly,250\n";
const YEAR_END: Date = date(2029, 12, 31);

fn registered(list: &str) -> Project {
    let members = RegisterImport::read(list.as_bytes(), 2).unwrap().whole().unwrap();
    examples()[0].project().unwrap().edit("members", &members.edit()).unwrap()
}

fn laid_over(
    project: &Project,
    list: &str,
    holdings: &[[Decimal; 3]],
    decisions: &Decisions,
) -> RegisterUpdate {
    let standing = Standing {
        register: &project.members,
        classes: &["Members", "Bonds"],
        year: date(2029, 1, 1)..date(2030, 1, 1),
        open_from: Some(date(2029, 1, 1)),
        holdings,
    };
    RegisterUpdate::new(
        &RegisterImport::read(list.as_bytes(), 2).unwrap().whole().unwrap(),
        &standing,
        decisions,
    )
}

fn at_year_end() -> Decisions {
    Decisions { day: Some(YEAR_END), ..Decisions::default() }
}

fn update(register: &str, list: &str) -> RegisterUpdate {
    laid_over(&registered(register), list, &[], &at_year_end())
}

fn money(update: &RegisterUpdate) -> Vec<(&str, f64, Option<Date>, bool)> {
    let moving = update.proposals.iter().filter_map(|own| Some((own, own.amount()?.as_f64())));
    moving.map(|(own, amount)| (own.name.as_str(), amount, own.date, own.is_approved)).collect()
}

#[test]
fn the_same_list_changes_nothing_however_it_is_spelt() {
    for list in [
        REGISTER,
        "Name;Amount\nMUELLER, Joerg;1000\nlee ann;500\nCy  Twombly;250",
        "Member no,Name,Amount\n003,Cy Twombly,250\n2.0,Jörg Müller,1000\n01,Ann Lee,500",
    ] {
        let update = update(REGISTER, list);
        assert_eq!(
            (update.unchanged, update.proposals.len(), update.questions.len()),
            (3, 0, 0),
            "{list}"
        );
    }
}

#[test]
fn changes_have_their_dates_and_are_made_once() {
    let list = "Member no,Name,Amount,Date\n1,Ann Lee,700,\n2,Jörg Müller,600,2029-03-01\n4,Di New,100,2029-05-01\n5,Ed Old,50,2020-01-01";
    let project = registered(REGISTER);
    let update = laid_over(&project, list, &[], &at_year_end());
    let expected = [
        ("Di New", 100.0, Some(date(2029, 5, 1)), true),
        // Their own date is in a closed year.
        ("Ed Old", 50.0, Some(YEAR_END), true),
        ("Ann Lee", 200.0, Some(YEAR_END), true),
        ("Jörg Müller", -400.0, Some(date(2029, 3, 1)), true),
        ("Cy Twombly", -250.0, Some(YEAR_END), false),
    ];
    assert_eq!(money(&update), expected);
    let updated = project.edit("members", &update.edit().unwrap()).unwrap();
    assert_eq!(updated.member_names().len(), 5);
    assert_eq!(laid_over(&updated, list, &[], &at_year_end()).approved().count(), 0);
}

#[test]
fn a_list_of_payments_adds_only_the_new_ones() {
    let before = "Member no,Name,Amount,Date\n1,Ann Lee,500,2027-01-15\n1,Ann Lee,100,2029-02-15\n";
    let update =
        update(before, &format!("{before}1,Ann Lee,100,2029-08-15\n1,Ann Lee,-50,2029-09-15"));
    assert_eq!(
        money(&update),
        [
            ("Ann Lee", 100.0, Some(date(2029, 8, 15)), true),
            ("Ann Lee", -50.0, Some(date(2029, 9, 15)), true)
        ]
    );
}

#[test]
fn balances_are_compared_with_balances_and_sums_paid_with_sums_paid() {
    // A tenth has been repaid on schedule.
    let holdings =
        [[450, 400, 500], [900, 800, 1000], [225, 200, 250]].map(|held| held.map(Decimal::from));
    for [ann, joerg, cy] in [[450, 900, 325], [400, 800, 300], [500, 1000, 350]] {
        let list = format!("Name,Amount\nAnn Lee,{ann}\nJörg Müller,{joerg}\nCy Twombly,{cy}");
        let update = laid_over(&registered(REGISTER), &list, &holdings, &at_year_end());
        assert_eq!(money(&update), [("Cy Twombly", 100.0, Some(YEAR_END), true)]);
    }
}

#[test]
fn anyone_who_could_be_doubled_or_mixed_up_is_asked_about() {
    let doubtful = [
        "Name,Amount\nA. Lee,600",
        "Name,Amount\nAnn Leee,600",
        "Name,Amount\nAnn Smith,500",
        "Member no,Name,Amount\n1,Bo Diddley,600",
        "Member no,Name,Amount\n9,Ann Lee,600",
        "Name,Amount\nAnn Lee,500\nAnn Lee,100",
    ];
    for list in doubtful {
        let (project, list) = (registered(REGISTER), list);
        let asked = laid_over(&project, list, &[], &at_year_end());
        assert_eq!((asked.questions.len(), asked.edit()), (1, None), "{list}");
        let members_if = |is_same| {
            let decisions = Decisions {
                same_person: [(asked.questions[0].pair, is_same)].into(),
                ..at_year_end()
            };
            let edit = laid_over(&project, list, &[], &decisions).edit().unwrap();
            project.edit("members", &edit).unwrap().member_names().len()
        };
        assert_eq!([true, false].map(members_if), [3, 4], "{list}");
    }
}

#[test]
fn a_member_who_takes_a_bond_too_has_a_second_row() {
    let update =
        update(REGISTER, "Member no,Name,Amount,Class\n1,Ann Lee,500,Members\n1,Ann Lee,300,Bonds");
    assert!(
        matches!(&update.proposals[0].difference, Difference::Joins(member) if member.class == "Bonds")
    );
    assert_eq!((update.unchanged, update.questions.len()), (1, 0));
}

#[test]
fn before_the_plant_runs_a_change_corrects_what_was_paid() {
    let project = registered(REGISTER);
    let decisions = Decisions { approved: [(2, true)].into(), ..Decisions::default() };
    let update = laid_over(&project, "Name,Amount\nAnn Lee,700\nJörg Müller,900", &[], &decisions);
    let updated = project.edit("members", &update.edit().unwrap()).unwrap();
    assert_eq!(
        updated.members,
        registered("Member no,Name,Amount\n1,Ann Lee,700\n2,Jörg Müller,900").members
    );
}

#[test]
fn choices_and_tax_details_come_with_the_list() {
    let project = registered(REGISTER);
    let list = "Mitgliedsnummer;Name;Betrag;Choice;Freistellungsauftrag;Kirchensteuer\n1;Ann Lee;500;Reinvest;801;9%\n2;Jörg Müller;1000;;;";
    let updated = project
        .edit("members", &laid_over(&project, list, &[], &at_year_end()).edit().unwrap())
        .unwrap();
    let ann = serde_json::to_value(&updated.members.0[0]).unwrap();
    assert_eq!(
        (&updated.members.0[0].takes, &updated.members.0[1]),
        (&Takes::Shares, &project.members.0[1])
    );
    assert_eq!(
        (ann["tax_standing"]["exemption_order"]["amount"].as_f64(), ann["church_tax"].as_f64()),
        (Some(801.0), Some(0.09))
    );
    let unknown =
        RegisterImport::read(b"Name,Amount,Choice\nA,1,cash\nB,1,maybe", 2).unwrap().whole();
    assert!(unknown.unwrap_err().to_string().contains("“maybe” is not a way"));
}
