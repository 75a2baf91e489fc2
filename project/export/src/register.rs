//! The register as a spreadsheet, with each member's results.

use crate::csv::Csv;
use messages::{DecimalMark, text};
use simulation::Outcome;

/// The whole register with each member's results, for a spreadsheet that uses this decimal mark.
pub fn register_csv(outcome: &Outcome, mark: DecimalMark) -> String {
    let mut csv = Csv::new(mark);
    csv.texts([
        text!("export-member-number"),
        text!("export-name"),
        text!("export-class"),
        text!("export-register-paid-on"),
        text!("export-register-amount"),
        text!("export-register-paid-all"),
        text!("export-total-back"),
    ])
    .end_row();
    for (index, entry) in outcome.accounts.register.0.iter().enumerate() {
        let Some(returns) = outcome.member_returns(index) else { continue };
        let date = entry.date.map(|date| date.to_string()).unwrap_or_default();
        let class = &outcome.classes[outcome.accounts.roster.places[index].0].name;
        let amount =
            outcome.accounts.amount(outcome.accounts.settings.currency.money(entry.amount));
        csv.texts([entry.number.as_str(), &entry.name, class, &date]);
        csv.amounts([&amount, &returns.put_in(), &returns.got_back()]).end_row();
    }
    csv.finish()
}
