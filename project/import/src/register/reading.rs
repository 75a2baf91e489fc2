//! What a member list comes to, or what must be settled first.

use super::columns::{is_number, price_in};
use super::list::List;
use super::meaning::Meaning::{self, *};
use super::meaning::{HOLDINGS, NAMES};
use super::money::Ledger;
use super::rows::Reader;
use super::terms::{Term, terms};
use super::{ImportedMembers, Question, RegisterImport, RegisterReading};
use crate::sheet::Row;
use crate::{DateOrder, dates};
use messages::number::{self, Unreadable};
use messages::{DecimalMark, Message, phrase, say};
use model::file::members::Register;
use std::collections::HashSet;
use std::rc::Rc;

const COLUMNS_NAMED: usize = 12;

impl RegisterImport {
    pub(super) fn columns(&self, meaning: Meaning) -> impl Iterator<Item = usize> {
        (0..self.meanings.len()).filter(move |&at| self.meanings[at] == meaning)
    }

    pub(super) fn column(&self, meaning: Meaning) -> Option<usize> {
        self.columns(meaning).next()
    }

    pub(super) fn has(&self, meanings: &[Meaning]) -> bool {
        self.meanings.iter().any(|meaning| meanings.contains(meaning))
    }

    pub(super) fn heading(&self, column: usize) -> &str {
        self.heading_row().map_or("", |row| row.cell(column))
    }

    fn cells(&self, meanings: &'static [Meaning]) -> impl Iterator<Item = &str> {
        let columns: Vec<usize> =
            meanings.iter().flat_map(|&meaning| self.columns(meaning)).collect();
        self.rows()
            .iter()
            .flat_map(move |row| columns.clone().into_iter().map(|column| row.cell(column)))
    }

    /// Those that could each be what a member holds.
    fn rivals(&self) -> Vec<usize> {
        (0..self.meanings.len())
            .filter(|&at| matches!(self.meanings[at], Amount | Balance))
            .collect()
    }

    /// Answers [`Question::Amount`]. Several columns are added up.
    pub fn take_amount_from(&mut self, columns: &[usize]) {
        for at in self.rivals().into_iter().filter(|at| !columns.contains(at)) {
            self.meanings[at] = Nothing;
        }
        for (place, &at) in columns.iter().enumerate() {
            if let Some(meaning) =
                self.meanings.get_mut(at).filter(|own| columns.len() > 1 || **own != Balance)
            {
                *meaning = if place == 0 { Amount } else { Added };
            }
        }
    }

    fn which_amount(&self, rivals: &[usize]) -> Result<Question, Question> {
        let choice = |columns: Vec<usize>| {
            let mut import = self.clone();
            import.take_amount_from(&columns);
            let names =
                columns.iter().map(|&at| phrase::quoted(&format!("{:.80}", self.heading(at))));
            let what = names.collect::<Vec<_>>().join(" + ");
            Ok((say!("import-register-gives", what, total = import.reading()?.total), columns))
        };
        let are_payments = rivals.iter().all(|&at| self.meanings[at] == Amount);
        let each = rivals.iter().take(COLUMNS_NAMED).map(|&at| vec![at]);
        each.chain(are_payments.then(|| rivals.to_vec()))
            .map(choice)
            .collect::<Result<_, _>>()
            .map(Question::Amount)
    }

    /// What the list says with the present choices, or what must be settled first.
    pub fn reading(&self) -> Result<RegisterReading, Question> {
        if !self.has(NAMES) || !self.has(HOLDINGS) {
            return Err(Question::Columns);
        }
        if let rivals @ [_, _, ..] = &self.rivals()[..] {
            return Err(self.which_amount(rivals)?);
        }
        let share_price =
            self.share_price.or(self.column(Shares).and_then(|at| price_in(self.heading(at))));
        if !self.has(&[Amount, Balance, Opening, Price]) && share_price.is_none() {
            return Err(Question::SharePrice);
        }
        let reader = Reader {
            import: self,
            share_price,
            mark: self.settled_mark()?,
            order: self.settled_order()?,
        };
        let is_repeated_heading =
            |row: &&Row| self.heading_row().is_some_and(|heading| row.cells().eq(heading.cells()));
        let rows: Vec<&Row> = self.rows().iter().filter(|row| !is_repeated_heading(row)).collect();
        let ledger = Ledger::new(&reader, &rows);
        let mut list = List::new(self.join_names);
        for rows in rows.chunk_by(|_, later| ledger.is_payment(later)) {
            let outcome = if reader.is_total(rows[0], &list) {
                reader.check_total(rows[0], &list)
            } else {
                ledger.add(rows[0], &rows[1..], &mut list)
            };
            list.faults.extend(outcome.err());
        }
        list.finish();
        let names: HashSet<String> =
            list.members.iter().map(|member| member.name.to_lowercase()).collect();
        Ok(RegisterReading {
            count: list.members.len(),
            total: messages::Amount::of(list.total),
            namesakes: list.members.len() - names.len(),
            notes: self.notes(&list),
            faults: list.faults,
            members: ImportedMembers(Register(Rc::new(list.members))),
        })
    }

    /// Those of figures or dates that have no meaning, apart from such as postcodes.
    pub(super) fn unread(&self) -> Vec<usize> {
        let is_telling = |&at: &usize| {
            let mut cells =
                self.rows().iter().map(|row| row.cell(at)).filter(|cell| !cell.is_empty()).take(30);
            let terms = terms(self.heading(at));
            (!terms.has(Term::Other) || terms.any(&[Term::Amount, Term::Paid, Term::Balance]))
                && cells.any(|cell| is_number(cell) || dates::readings(cell) != [None; 2])
        };
        self.columns(Nothing).take(300).filter(is_telling).collect()
    }

    fn notes(&self, list: &List) -> Vec<Message> {
        let named = |columns: Vec<usize>| {
            let name = |at: usize| match self.heading(at) {
                "" => messages::text!("import-table-column-number", number = at + 1),
                heading => phrase::quoted(&format!("{heading:.80}")),
            };
            (!columns.is_empty())
                .then(|| phrase::all_of(columns.into_iter().take(COLUMNS_NAMED).map(name)))
        };
        let is_applied_for = |&at: &usize| {
            let terms = terms(self.heading(at));
            terms.has(Term::Applied) && !terms.has(Term::Paid)
        };
        let movements = self
            .columns(Added)
            .chain(self.columns(Withdrawn))
            .filter(|_| !self.has(&[Balance]) && self.has(&[Amount, Opening]));
        let first_void = list.void_rows.first();
        [
            named(self.unread()).map(|names| say!("import-table-columns-not-read", names)),
            named(self.columns(Amount).filter(is_applied_for).collect())
                .map(|names| say!("import-register-only-applied-for", names)),
            named(movements.collect())
                .map(|names| say!("import-register-movements-counted", names)),
            first_void.map(|&row| {
                say!("import-register-rows-left-out", rows = list.void_rows.len(), row)
            }),
            (list.leavers > 0)
                .then(|| say!("import-register-leavers-repaid", members = list.leavers)),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// "1,250" in a comma-separated file was quoted for its comma; "1.250" could be either.
    fn settled_mark(&self) -> Result<DecimalMark, Question> {
        let numbers = || {
            self.cells(&[
                Amount,
                Balance,
                Opening,
                Added,
                Withdrawn,
                Payment,
                Shares,
                Price,
                Kwh,
                ExemptionOrder,
            ])
        };
        let unclear =
            || numbers().filter(|cell| number::read(cell, None) == Err(Unreadable::Ambiguous));
        let shows_currency = |cell: &str| cell.contains(['£', '$']) && cell.contains(',');
        let by_habit = unclear().all(|cell| {
            cell.contains(',')
                && (self.sheets[self.sheet].1.is_comma_separated() || shows_currency(cell))
        });
        let mark = self
            .decimal_mark
            .or_else(|| number::evident_mark(numbers()))
            .or(by_habit.then_some(DecimalMark::Point))
            .or_else(|| {
                self.cells(&[Amount, Balance]).find_map(|cell| self.mark_if_thousands(cell))
            });
        mark.ok_or_else(|| Question::DecimalMark(unclear().next().unwrap_or_default().into()))
    }

    /// Money has no third decimal, so "1.255" and "1.250 €" are thousands.
    fn mark_if_thousands(&self, cell: &str) -> Option<DecimalMark> {
        let is_unclear =
            self.minor_digits < 3 && number::read(cell, None) == Err(Unreadable::Ambiguous);
        let has_third_decimal =
            !cell.trim_end_matches(|c: char| !c.is_ascii_digit()).ends_with('0');
        let mark = if cell.contains(',') { DecimalMark::Point } else { DecimalMark::Comma };
        (is_unclear && (has_third_decimal || cell.contains('€'))).then_some(mark)
    }

    fn settled_order(&self) -> Result<DateOrder, Question> {
        // With dots the day comes first, unless another row shows otherwise.
        let unclear = || {
            self.cells(&[Date, Left]).filter(|cell| !cell.contains('.')).find(
                |cell| matches!(dates::readings(cell), [Some(one), Some(other)] if one != other),
            )
        };
        match self.date_order.or_else(|| dates::evident_order(self.cells(&[Date, Left]))) {
            Some(order) => Ok(order),
            None => unclear().map_or(Ok(DateOrder::DayFirst), |example| {
                Err(Question::DateOrder(example.into()))
            }),
        }
    }
}
