//! Terms in a spreadsheet's notation.

use super::terms::Term;
use finance_core::Operation;
use messages::Text;

/// Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Address {
    pub sheet: Text,
    pub row: usize,
    pub column: usize,
}

pub(super) fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}

impl Address {
    /// As a formula on this sheet writes it.
    pub(super) fn seen_from(self, sheet: Text) -> String {
        let fixed = if self.column < super::FIRST_YEAR { "$" } else { "" };
        let cell = format!("{fixed}{}{fixed}{}", column_letters(self.column), self.row + 1);
        match self.sheet {
            own if own == sheet => cell,
            other => format!("{}!{cell}", sheet_in_formula(other)),
        }
    }
}

/// How tightly a piece of a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Whole,
}

pub(super) fn write(term: &Term, cell: &dyn Fn(usize) -> String) -> String {
    piece(term, Binding::Sum, cell)
}

fn piece(term: &Term, needed: Binding, cell: &dyn Fn(usize) -> String) -> String {
    use Binding::*;
    let part = |term, needed| piece(term, needed, cell);
    let (text, binding) = match term {
        Term::Number(number) => (number.to_string(), if *number < 0.0 { Sum } else { Whole }),
        Term::Cell(node) => (cell(*node), Whole),
        Term::Round(inner) => (format!("ROUND({},0)", part(inner, Sum)), Whole),
        Term::Sum(parts) => {
            let signed =
                parts.iter().enumerate().map(|(at, (is_taken, term))| match (at, is_taken) {
                    (0, false) => part(term, Product),
                    // In a spreadsheet a leading minus binds tighter than a power.
                    (0, true) => format!("-{}", part(term, Whole)),
                    _ => format!("{}{}", if *is_taken { '-' } else { '+' }, part(term, Product)),
                });
            (signed.collect(), Sum)
        }
        Term::Apply(operation, parts) => {
            let [a, b] = &**parts;
            match operation {
                Operation::Multiply => {
                    (format!("{}*{}", part(a, Product), part(b, Product)), Product)
                }
                Operation::Divide => (format!("{}/{}", part(a, Product), part(b, Power)), Product),
                Operation::Power => (format!("{}^{}", part(a, Whole), part(b, Whole)), Power),
                Operation::Annuity => (format!("PV({},{},-1)", part(a, Sum), part(b, Sum)), Whole),
                Operation::Share => {
                    (format!("IF({1}=0,0,{0}/{1})", part(a, Product), part(b, Power)), Whole)
                }
                Operation::Reaches => {
                    (format!("IF({}>={},1,0)", part(a, Sum), part(b, Sum)), Whole)
                }
                Operation::Least => (format!("MIN({})", listed(term, *operation, cell)), Whole),
                _ => (format!("MAX({})", listed(term, *operation, cell)), Whole),
            }
        }
    };
    if binding < needed { format!("({text})") } else { text }
}

fn listed(term: &Term, operation: Operation, cell: &dyn Fn(usize) -> String) -> String {
    match term {
        Term::Apply(inner, parts) if *inner == operation => {
            format!("{},{}", listed(&parts[0], operation, cell), listed(&parts[1], operation, cell))
        }
        _ => write(term, cell),
    }
}

/// A sheet's name as it stands before a `!`.
pub(super) fn sheet_in_formula(sheet: Text) -> String {
    match sheet.get() {
        name if name.chars().all(|letter| letter.is_ascii_alphabetic()) => name.into(),
        name => format!("'{}'", name.replace('\'', "''")),
    }
}

/// Words that a formula gives as its result.
pub(super) fn text_in_formula(words: &str) -> String {
    format!("\"{}\"", words.replace('"', "\"\""))
}
