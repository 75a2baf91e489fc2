//! What each member is told of a year, and their certificate.

mod files;

pub use files::statement_files;

use jiff::civil::Date;
use messages::{Amount, Figure, text};
use simulation::{Outcome, PaymentList};

/// For one row of the register.
pub struct Statement {
    pub name: String,
    /// Their class, and any number.
    pub about: String,
    /// What is due, what it is made of, their average holding and the rate.
    pub facts: Vec<(&'static str, Figure)>,
    /// The opening balance, each movement, and the closing balance.
    pub capital: Vec<(Date, &'static str, Amount)>,
    /// They held nothing and were paid nothing.
    pub is_empty: bool,
}

fn about(class: &str, number: &str) -> String {
    match number {
        "" => class.into(),
        _ => format!("{class} · {}", text!("print-statement-member", number)),
    }
}

impl Statement {
    /// From that year's payment list.
    pub fn new(
        outcome: &Outcome,
        (list, year): (&PaymentList, usize),
        member: usize,
    ) -> Option<Self> {
        let (row, account) = (list.rows.get(member)?, outcome.capital_account(member, year)?);
        let parts = list.columns.iter().copied().zip(row.amounts.split_last()?.1.iter().copied());
        let parts: Vec<_> = parts.filter(|(_, amount)| !amount.exact().is_zero()).collect();
        let is_empty =
            parts.is_empty() && account.movements.is_empty() && account.opening.exact().is_zero();
        let amounts = parts.into_iter().chain([
            (text!("print-statement-due-to-you"), row.to_pay()),
            (text!("print-statement-your-average-holding"), row.average_holding),
        ]);
        let rates = [
            (text!("print-statement-rate-declared"), account.declared_rate),
            (text!("print-statement-rate-paid"), account.paid_rate),
        ];
        let rates =
            rates.into_iter().filter_map(|(label, rate)| Some((label, Figure::Percent(rate?))));
        let movements =
            account.movements.iter().map(|moved| (moved.date, moved.label, moved.amount));
        let capital = [(list.first_day, text!("print-statement-opening-balance"), account.opening)]
            .into_iter()
            .chain(movements)
            .chain([(list.last_day, text!("print-statement-closing-balance"), account.closing)]);
        Some(Self {
            name: row.name.clone(),
            about: about(&row.class, &row.number),
            facts: amounts.map(|(label, amount)| (label, amount.into())).chain(rates).collect(),
            capital: capital.collect(),
            is_empty,
        })
    }
}

/// What one member holds on a day, by the register and the actual years alone.
pub struct Certificate {
    pub name: String,
    pub about: String,
    pub day: Date,
    pub amount: Amount,
    /// Otherwise it is a loan or a direct stake.
    pub is_shares: bool,
}

impl Certificate {
    /// For today, kept within the year after the last actual one. None if they hold nothing.
    pub fn new(
        outcome: &Outcome,
        member: usize,
        (last_actual_year, today): (usize, Date),
    ) -> Option<Self> {
        let accounts = &outcome.accounts;
        let (entry, &(class, _)) =
            accounts.register.0.get(member).zip(accounts.roster.places.get(member))?;
        let [start, end] =
            [last_actual_year, last_actual_year + 1].map(|year| accounts.calendar.end_of(year));
        let [known_until, last_day] = [start, end].map(model::calendar::day_before);
        let day = if last_actual_year == 0 { today } else { today.max(known_until) }.min(last_day);
        let account = outcome.capital_account(member, last_actual_year + 1)?;
        let since =
            account.movements.iter().filter(|moved| moved.date <= day && !moved.is_at_year_end);
        let held = since.fold(account.opening.exact(), |held, moved| held + moved.amount.exact());
        let participants = &accounts.run.participants;
        (held.is_sign_positive() && !held.is_zero()).then(|| Self {
            name: entry.name.clone(),
            about: about(&accounts.roster.classes[class].name, &entry.number),
            day,
            amount: Amount::of(held),
            is_shares: participants.shareholders.contains(&participants.classes[class]),
        })
    }
}
