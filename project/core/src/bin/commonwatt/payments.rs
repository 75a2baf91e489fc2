//! `commonwatt payments`: a year's payment list, or the file for the bank.

use crate::answers::FileAnswers;
use crate::inputs::{ProjectFiles, about, read};
use crate::summary::printable;
use export::{BankFormat, Payees, Payer};
use jiff::civil::Date;
use messages::DecimalMark;
use model::{Project, Severity};
use serde_json::json;
use simulation::{PaymentList, PaymentRow, same_name};
use std::path::PathBuf;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Bank {
    Sepa,
    Bacs,
    Nacha,
}

#[derive(clap::Args)]
pub(crate) struct Payments {
    #[command(flatten)]
    files: ProjectFiles,
    /// The year's number from 1, or the calendar year in which it ends
    #[arg(long, value_name = "N")]
    year: usize,
    /// Print a file for the bank in place of the list
    #[arg(long, requires_all = ["accounts", "from"])]
    bank: Option<Bank>,
    /// Your list of members' accounts (CSV, xlsx or ods)
    #[arg(long, value_name = "FILE", requires = "bank")]
    accounts: Option<PathBuf>,
    /// The account that pays: an IBAN, or a sort code or routing number and then the account number
    #[arg(long, value_name = "ACCOUNT", requires = "bank")]
    from: Option<String>,
    /// The name on that account, if it is not the project's
    #[arg(long, value_name = "NAME", requires = "bank")]
    payer: Option<String>,
    /// Your Bacs service user number, or your ACH company ID
    #[arg(long, value_name = "ID", requires = "bank")]
    originator: Option<String>,
    /// The day to pay on. Otherwise it is the third weekday from now
    #[arg(long, value_name = "YYYY-MM-DD", requires = "bank")]
    pay_on: Option<Date>,
    /// A member's name or number, to leave them out of the file. It can be given again
    #[arg(long, value_name = "MEMBER", requires = "bank")]
    leave_out: Vec<String>,
}

fn is_called(row: &PaymentRow, name: &str) -> bool {
    !name.trim().is_empty() && (same_name(&row.name, name) || same_name(&row.number, name))
}

fn called(row: &PaymentRow) -> String {
    printable(&row.label())
}

fn as_json(list: &PaymentList) -> String {
    let member = |row: &PaymentRow| {
        json!({
            "number": row.number, "name": row.name, "class": row.class, "gross": row.gross(),
            "tax_withheld": row.withheld, "reinvested": row.reinvested, "given": row.given, "net": row.to_pay(),
        })
    };
    let members: Vec<_> = list.rows.iter().map(member).collect();
    format!(
        "{:#}",
        json!({"first_day": list.first_day, "last_day": list.last_day, "members": members})
    )
}

impl Payments {
    pub(crate) fn execute(self, answers: &FileAnswers, json: bool) -> Result<String, String> {
        let project = self.files.open(answers)?;
        let outcome = self.files.evaluate(&project, &simulation::energy(&project))?;
        let calendar = &outcome.accounts.calendar;
        let is_meant =
            |&year: &usize| year == self.year || calendar.name(year) == self.year.to_string();
        let year = (1..=calendar.years()).find(is_meant).ok_or_else(|| {
            let (years, last) = (calendar.years(), calendar.name(calendar.years()));
            format!(
                "There is no year {}. Give 1 to {years}, or {} to {last}.",
                self.year,
                calendar.name(1)
            )
        })?;
        if !project.actual_years().contains(&year) {
            eprintln!(
                "commonwatt: {} has no actual figures, so these payments are a forecast.",
                calendar.name(year)
            );
        }
        for notice in outcome.notices.iter().filter(|notice| notice.severity == Severity::Warning) {
            eprintln!("commonwatt: Warning: {}", printable(&notice.message.to_string()));
        }
        let list = outcome.payment_list(year);
        match self.bank {
            Some(bank) => self.bank_file(bank, &project, &list),
            None if json => Ok(as_json(&list)),
            None => Ok(export::payments_csv(&list, DecimalMark::Point)
                .trim_start_matches('\u{feff}')
                .into()),
        }
    }

    fn bank_file(
        self,
        bank: Bank,
        project: &Project,
        list: &PaymentList,
    ) -> Result<String, String> {
        let format = match bank {
            Bank::Sepa => BankFormat::Sepa,
            Bank::Bacs => BankFormat::Bacs,
            Bank::Nacha => BankFormat::Nacha,
        };
        if let Some(name) =
            self.leave_out.iter().find(|name| !list.rows.iter().any(|row| is_called(row, name)))
        {
            return Err(format!(
                "--leave-out: nobody on the register has the name or number “{name}”."
            ));
        }
        let file = self.accounts.unwrap_or_default();
        let accounts = import::read_accounts(&read(&file)?).map_err(about(&file))?;
        let is_left_out = |row: &PaymentRow| self.leave_out.iter().any(|name| is_called(row, name));
        let payees = Payees::new(list, (project.currency().0, format), &accounts, is_left_out)
            .map_err(self.files.about())?;
        for doubt in &payees.doubts {
            let state = if doubt.is_left_out {
                "is left out".into()
            } else {
                printable(&doubt.why.to_string())
            };
            eprintln!(
                "commonwatt: {}, owed {}: {state}",
                called(&list.rows[doubt.row]),
                doubt.amount
            );
        }
        for &row in &payees.owing {
            eprintln!(
                "commonwatt: {} owes money for this year, and is not in the file.",
                called(&list.rows[row])
            );
        }
        if !payees.unregistered.is_zero() {
            eprintln!(
                "commonwatt: {} is for people who are not on the register, and is not paid.",
                payees.unregistered
            );
        }
        let made_at = jiff::Timestamp::now().to_zoned(jiff::tz::TimeZone::UTC).datetime();
        let payer = Payer {
            name: self.payer.unwrap_or_else(|| project.name().into()),
            account: self.from.unwrap_or_default(),
            originator: self.originator.unwrap_or_default(),
            pay_on: self.pay_on.unwrap_or_else(|| export::usual_pay_day(made_at.date())),
            made_at,
        };
        let has_doubts = payees.doubts.iter().any(|doubt| !doubt.is_left_out);
        let hint = if has_doubts { " Leave one out with --leave-out NAME." } else { "" };
        payees.bank_file(&payer).map_err(|why| format!("{why}{hint}"))
    }
}
