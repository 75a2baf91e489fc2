//! Makes a year's payments facts, and says what would change if they were worked out again.

use crate::deal::closed::saved;
use crate::energy::Energy;
use crate::results::{Accounts, Outcome, PaymentList, evaluate};
use finance_core::{EntityOutcome, Kind, Money};
use jiff::civil::Date;
use messages::{Amount, Message, say};
use model::file::closed::{ClosedYear, Closing, Payee, Payer};
use model::input::PercentPerYear;
use model::{Edit, Project};

/// A figure as it was closed, and as it would now be.
#[derive(Clone, Debug, PartialEq)]
pub struct Changed {
    pub label: String,
    pub closed: Amount,
    pub reopened: Amount,
}

/// The last closed year, if it were opened again.
#[derive(Clone, Debug, PartialEq)]
pub struct Reopening {
    /// To be made at `closed_years`.
    pub edit: Edit,
    /// What each would be paid, if any of their amounts would change.
    pub members: Vec<Changed>,
    /// The payment list's totals, and then the accounts.
    pub totals: Vec<Changed>,
}

impl Accounts {
    fn as_payer(&self, entity: &EntityOutcome, year: usize) -> Payer {
        let (participants, currency) = (&self.run.participants.all, self.settings.currency);
        let closed = entity.closed(year, self.ledger(), participants.iter().map(|party| party.id));
        let payees = participants.iter().zip(&closed.parties).map(|(party, settled)| {
            let shares = entity.stakes.iter().find(|stake| stake.holder == party.id);
            let rate = shares.and_then(|shares| shares.rates.get(year));
            let rate = rate.map(|rate| PercentPerYear::exactly(rate.exact()));
            Payee { rate, ..party.as_payee(settled, currency) }
        });
        Payer {
            left_for_owners: saved(closed.residual, currency),
            investors_part: saved(closed.to_investor, currency),
            payees: payees.collect(),
        }
    }

    fn trading(&self, year: usize, kinds: &[Kind]) -> Money {
        let own = self
            .ledger()
            .postings()
            .iter()
            .filter(|paid| paid.when.year() == year && kinds.contains(&paid.kind));
        own.map(|paid| paid.amount).sum()
    }
}

impl Outcome {
    /// Why a year of the selected option, whose results these must be, cannot be closed yet.
    pub fn bar_to_closing(&self, project: &Project, year: usize) -> Option<Message> {
        let calendar = &self.accounts.calendar;
        let next = project.closed_years.count() + 1;
        if next > 1 && self.accounts.closed_years.count() == 0 {
            Some(say!("closing-other-option"))
        } else if year != next {
            Some(say!("closing-in-order", year = calendar.name(next)))
        } else if !project.actual_years().contains(&year) {
            Some(say!("closing-needs-figures", year = calendar.name(year)))
        } else {
            project.options[project.selected_option()]
                .offer
                .scale_back
                .then(|| say!("closing-only-offers"))
        }
    }

    /// The edit at `closed_years` that closes it.
    pub fn closing(&self, project: &Project, year: usize, today: Date) -> Result<Edit, Message> {
        self.bar_to_closing(project, year).map_or(Ok(()), Err)?;
        let (accounts, option) = (&self.accounts, project.selected_option());
        let currency = accounts.settings.currency;
        let entries = accounts.entries(year);
        let (registered, to_come) = entries.split_at(accounts.register.0.len());
        let unregistered = to_come.iter().filter_map(|entry| {
            Some((
                accounts.roster.classes[entry.class].name.clone(),
                accounts.as_facts(entry, year)?,
            ))
        });
        let facts = ClosedYear {
            closed_on: today,
            income: saved(accounts.trading(year, &[Kind::Sales, Kind::Incentive]), currency),
            costs: saved(accounts.trading(year, &[Kind::OperatingCost]), currency),
            accounts: accounts.accounts_as_facts(year),
            payers: accounts
                .run
                .settlement
                .entities
                .iter()
                .map(|payer| accounts.as_payer(payer, year))
                .collect(),
            unregistered: unregistered.collect(),
        };
        let members = registered.iter().map(|entry| accounts.as_facts(entry, year)).collect();
        Ok(Edit::put(Closing { year, option, facts: facts.into(), members }))
    }
}

/// Each label's amount in either, where the two differ.
fn differences([closed, reopened]: [Vec<(&str, Amount)>; 2]) -> Vec<Changed> {
    let amount = |list: &[(&str, Amount)], label| {
        list.iter().find(|(own, _)| *own == label).map(|&(_, amount)| amount).unwrap_or_default()
    };
    let added = reopened.iter().filter(|(label, _)| closed.iter().all(|(own, _)| own != label));
    let all = closed.iter().chain(added).map(|&(label, _)| Changed {
        label: label.into(),
        closed: amount(&closed, label),
        reopened: amount(&reopened, label),
    });
    all.filter(|found| found.closed.exact() != found.reopened.exact()).collect()
}

fn by_column<'a>(list: &PaymentList, amounts: &[Amount]) -> Vec<(&'a str, Amount)> {
    list.columns.iter().copied().zip(amounts.iter().copied()).collect()
}

impl Reopening {
    /// For the selected option, whose results these are. None if it has no closed year.
    pub fn new(project: &Project, energy: &Energy, closed: &Outcome) -> Option<Self> {
        let year = closed.accounts.closed_years.count();
        let edit = Edit::Remove(year.checked_sub(1)?);
        let reopened = project.edit("closed_years", &edit).ok()?;
        let reopened = evaluate(&reopened, project.selected_option(), energy).ok()?;
        let [then, now] = [closed, &reopened].map(|outcome| outcome.payment_list(year));
        let rows = then.rows.iter().zip(&now.rows).filter(|(row, _)| row.person.is_some());
        let members = rows
            .filter(|(was, is)| {
                !differences([by_column(&then, &was.amounts), by_column(&now, &is.amounts)])
                    .is_empty()
            })
            .map(|(was, is)| Changed {
                label: was.label(),
                closed: was.to_pay(),
                reopened: is.to_pay(),
            });
        let accounts = [closed, &reopened].map(|outcome| outcome.accounts.of_year(year));
        let lines = accounts.each_ref().map(|accounts| {
            let shown = accounts.lines().filter(|line| {
                ["income_statement/profit", "payouts/donation", "balance_sheet/cash"]
                    .contains(&line.key.as_str())
            });
            shown.map(|line| (line.label.as_str(), line.amounts[0])).collect()
        });
        let mut totals = differences([&then, &now].map(|list| by_column(list, &list.totals)));
        totals.extend(differences(lines));
        Some(Self { edit, members: members.collect(), totals })
    }
}
