//! How a kind of number is typed, shown and limited. It is not generic, so that it is compiled once.

use super::{At, Control, Edit, Unit, no_such_edit};
use messages::{DecimalMark, Figure, Message, decimal, number, say};
use rust_decimal::Decimal;

pub struct Scale {
    pub unit: Unit,
    pub range: (f64, f64),
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Plain,
    Whole,
    /// Saved as a fraction and shown as a percentage.
    Percent,
    /// No finer than the currency's minor unit, when typed.
    Payable,
}

/// The nearest value that is the same after saving and opening.
pub(super) fn as_saved(value: Decimal) -> Decimal {
    decimal::from_f64(decimal::to_f64(value)).unwrap_or_default()
}

impl Scale {
    fn factor(&self) -> Decimal {
        if self.form == Form::Percent { Decimal::ONE_HUNDRED } else { Decimal::ONE }
    }

    pub(super) fn shown(&self, value: Decimal) -> f64 {
        decimal::to_f64(value.saturating_mul(self.factor()))
    }

    pub(super) fn read(&self, text: &str, mark: DecimalMark) -> Result<Decimal, Message> {
        let text = text.trim();
        let text = if self.form == Form::Percent { text.trim_end_matches('%') } else { text };
        Ok(as_saved(number::read_number(text, mark)? / self.factor()))
    }

    pub(super) fn check(&self, value: Decimal, at: At) -> Result<(), Message> {
        let (lowest, highest) = at.spec.range.unwrap_or(self.range);
        let shown = |value| Figure::Exact(self.shown(value));
        if !(lowest..=highest).contains(&decimal::to_f64(value)) {
            let [low, high] =
                [lowest, highest].map(|end| shown(decimal::from_f64(end).unwrap_or_default()));
            let sign = if self.form == Form::Percent { "%" } else { "" };
            Err(say!("input-out-range-enter-number", value = shown(value), low, sign, high))
        } else if self.form == Form::Whole && !value.is_integer() {
            Err(say!("input-not-whole-number-round", value = shown(value)))
        } else {
            Ok(())
        }
    }

    pub(super) fn control(
        &self,
        value: Option<Decimal>,
        if_empty: &'static str,
        at: At,
    ) -> Control {
        let (lowest, highest) = at.spec.range.unwrap_or(self.range);
        let factor = decimal::to_f64(self.factor());
        let decimals = match self.form {
            Form::Whole => Some(0),
            Form::Payable => Some(at.cx.minor_digits),
            Form::Plain | Form::Percent => None,
        };
        Control::Number {
            value: value.map(|value| self.shown(value)),
            unit: self.unit,
            if_empty,
            range: (lowest * factor, highest * factor),
            decimals,
        }
    }

    pub(super) fn edited(&self, edit: &Edit, at: At) -> Result<Decimal, Message> {
        let value = match edit {
            Edit::Type(text, mark) => self.read(text, *mark)?,
            Edit::Set(value) => as_saved(*value),
            _ => return Err(no_such_edit()),
        };
        if self.form == Form::Payable && value.normalize().scale() > at.cx.minor_digits {
            return Err(say!(
                "input-more-than-currencys-decimals",
                value = Figure::Exact(decimal::to_f64(value)),
                minor_digits = at.cx.minor_digits as usize
            ));
        }
        self.check(value, at).map(|()| value)
    }
}
