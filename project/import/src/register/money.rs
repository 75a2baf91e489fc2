//! What each row adds to a member's holding, checked against the list's own arithmetic.

use super::columns::is_status;
use super::list::{LARGEST_AMOUNT, List};
use super::meaning::Meaning::{self, *};
use super::rows::{DUST, Reader};
use super::terms::{Movement, Term, terms};
use crate::sheet::Row;
use messages::{Figure, Message, decimal, say, text};
use model::file::members::Member;
use rust_decimal::Decimal;
use std::collections::BTreeMap;

fn exact(value: Decimal) -> Figure {
    Figure::Exact(decimal::to_f64(value))
}

impl Reader<'_> {
    fn sum(&self, row: &Row, meaning: Meaning) -> Result<Decimal, Message> {
        self.import.columns(meaning).try_fold(Decimal::ZERO, |sum, column| {
            let figure = self
                .number_in(row, column, text!("import-register-amount-inline"))?
                .unwrap_or_default();
            Ok(sum.saturating_add(if meaning == Withdrawn { figure.abs() } else { figure }))
        })
    }

    /// What was there or was paid, with what came and went.
    fn after_movements(&self, row: &Row) -> Result<Option<Decimal>, Message> {
        let what = text!("import-register-amount-inline");
        let net = self.sum(row, Added)?.saturating_sub(self.sum(row, Withdrawn)?);
        let start = self.number(row, Amount, what)?.or(self.number(row, Opening, what)?);
        let start = start
            .or((!net.is_zero() && self.import.has(&[Amount, Opening])).then_some(Decimal::ZERO));
        Ok(start.map(|start| start.saturating_add(net)))
    }

    fn by_shares(&self, row: &Row) -> Result<Option<Decimal>, Message> {
        let price = self.number(row, Price, text!("import-register-price"))?.or(self.share_price);
        let shares = price
            .map(|_| self.number(row, Shares, text!("import-register-number-of-shares-inline")));
        Ok(shares
            .transpose()?
            .flatten()
            .zip(price)
            .map(|(shares, price)| shares.saturating_mul(price)))
    }

    pub(super) fn amount(&self, row: &Row) -> Result<Decimal, Message> {
        let stated = match self.number(row, Balance, text!("import-register-amount-inline"))? {
            None => self.after_movements(row)?,
            balance => balance,
        };
        let amount = stated.map_or_else(|| self.by_shares(row), |amount| Ok(Some(amount)))?;
        self.payable(
            row,
            amount.ok_or_else(|| row.fault(say!("import-register-amount-missing-fill-remove")))?,
        )
    }

    fn payable(&self, row: &Row, amount: Decimal) -> Result<Decimal, Message> {
        // A spreadsheet's sums can leave dust in the fifteenth digit.
        let payable = amount.round_dp(self.import.minor_digits);
        if amount.abs() > LARGEST_AMOUNT || (amount - payable).abs() > DUST {
            return Err(
                row.fault(say!("import-register-amount-too-large-more", amount = exact(amount)))
            );
        }
        Ok(payable)
    }

    /// The sum of a row's opening balance and movements, if its closing balance is another.
    fn unbalanced(&self, row: &Row) -> Option<Decimal> {
        let closing = self.number(row, Balance, "").ok()??;
        self.after_movements(row).ok()?.filter(|sum| sum.saturating_sub(closing).abs() > DUST)
    }
}

/// A column that says what kind of row each is.
struct Kinds<'a> {
    column: usize,
    movements: BTreeMap<&'a str, Option<Movement>>,
    /// It names payments in or out, so a word that is neither cannot be passed over.
    is_strict: bool,
}

pub(super) struct Ledger<'a> {
    reader: &'a Reader<'a>,
    kinds: Vec<Kinds<'a>>,
    /// Every movement is in a column that is read, so each row must add up.
    must_balance: bool,
    /// The amounts are what has been paid, which may be only part of the shares' price.
    may_be_part_paid: bool,
}

impl<'a> Ledger<'a> {
    pub(super) fn new(reader: &'a Reader<'a>, rows: &[&'a Row]) -> Self {
        let import = reader.import;
        let kinds = |column| {
            let is_status = is_status(import.heading(column));
            let mut movements = BTreeMap::new();
            for cell in rows.iter().map(|row| row.cell(column)) {
                movements.entry(cell).or_insert_with(|| Movement::of(cell, is_status));
            }
            let is_strict = !is_status
                && movements
                    .values()
                    .any(|movement| matches!(movement, Some(Movement::In | Movement::Out)));
            Kinds { column, movements, is_strict }
        };
        let mostly_balances =
            || 2 * rows.iter().filter(|row| reader.unbalanced(row).is_some()).count() <= rows.len();
        Self {
            reader,
            kinds: import.columns(Kind).map(kinds).collect(),
            must_balance: import.has(&[Opening])
                && import.has(&[Added, Withdrawn])
                && (import.unread().is_empty() || mostly_balances()),
            may_be_part_paid: import
                .columns(Amount)
                .any(|at| terms(import.heading(at)).has(Term::Paid)),
        }
    }

    /// Whether it is one of the payments of the member in the row above.
    pub(super) fn is_payment(&self, row: &Row) -> bool {
        !self.reader.text(row, &[Payment]).is_empty() && self.reader.name(row).is_empty()
    }

    fn movement(&self, row: &Row) -> Result<Movement, Message> {
        let of = |kinds: &Kinds| {
            let cell = row.cell(kinds.column);
            match kinds.movements.get(cell).copied().flatten() {
                None | Some(Movement::Unclear) if kinds.is_strict && !cell.is_empty() => {
                    Err(row
                        .fault(say!("import-register-kind-unclear", text = format!("{cell:.80}"))))
                }
                None | Some(Movement::Unclear) => Ok(Movement::In),
                Some(movement) => Ok(movement),
            }
        };
        self.kinds.iter().try_fold(Movement::In, |strongest, kinds| Ok(strongest.max(of(kinds)?)))
    }

    fn check(&self, row: &Row, amount: Decimal) -> Result<(), Message> {
        if let Some(sum) = self.reader.unbalanced(row).filter(|_| self.must_balance) {
            return Err(row.fault(say!(
                "import-register-does-not-balance",
                sum = exact(sum),
                closing = exact(amount)
            )));
        }
        let paid = self.reader.number(row, Amount, "").ok().flatten();
        let is_right = |worth: &Decimal| {
            [Some(amount), paid].into_iter().flatten().any(|amount| {
                let short = worth.abs().saturating_sub(amount.abs());
                short.abs() < Decimal::new(1, self.reader.import.minor_digits)
                    || (self.may_be_part_paid && short > Decimal::ZERO)
            })
        };
        match self.reader.by_shares(row).ok().flatten().filter(|worth| !is_right(worth)) {
            Some(worth) => Err(row.fault(say!(
                "import-register-not-shares-times-price",
                worth = exact(worth),
                amount = exact(amount)
            ))),
            None => Ok(()),
        }
    }

    pub(super) fn add(
        &self,
        row: &'a Row,
        payments: &[&'a Row],
        list: &mut List<'a>,
    ) -> Result<(), Message> {
        let (reader, import) = (self.reader, self.reader.import);
        if row.width() > import.meanings.len() && import.sheets[import.sheet].1.is_comma_separated()
        {
            return Err(row.fault(say!("import-register-more-cells-than-headings")));
        }
        let movement = self.movement(row)?;
        if movement == Movement::Void {
            list.void_rows.push(row.line);
            return Ok(());
        }
        let details = reader.details(row, list)?;
        let amount = reader.amount(row)?;
        self.check(row, amount)?;
        let left = reader.date(row, Left)?;
        let email = reader.text(row, &[Email]);
        if payments.is_empty() {
            let amount = if movement == Movement::Out { -amount.abs() } else { amount };
            return list.add(row, details, email, (amount, left));
        }
        let payment = |&below: &&'a Row| {
            let sum = reader.number(below, Payment, text!("import-register-amount-inline"))?;
            Ok((below, reader.date(below, Date)?, reader.payable(below, sum.unwrap_or_default())?))
        };
        let payments: Vec<_> = payments.iter().map(payment).collect::<Result<_, Message>>()?;
        let sum: Decimal = payments.iter().map(|payment| payment.2).sum();
        if sum != amount {
            return Err(row.fault(say!(
                "import-register-payments-differ",
                sum = exact(sum),
                amount = exact(amount)
            )));
        }
        // Rows are joined by a number or an e-mail address, and the row's own number serves as one.
        let email = if email.is_empty() { row.line.to_string() } else { email };
        payments.into_iter().try_for_each(|(below, date, sum)| {
            let details = Member { date: date.or(details.date), ..details.clone() };
            list.add(below, details, email.clone(), (sum, left))
        })
    }
}
