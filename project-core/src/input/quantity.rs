//! Exact numbers that carry their unit.

use super::{At, Input, fault, no_such_edit};
use crate::explain::Caption;
use crate::message::say;
use crate::{Control, Edit, Figure, Message, Notice, Unit, number};
use finance_core::{Number, Rate};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::marker::PhantomData;

pub(crate) trait Measure: Copy + PartialEq {
    const UNIT: Unit;
    const RANGE: (f64, f64);
    const FORM: Form;
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Plain,
    Whole,
    /// Saved as a fraction and shown as a percentage.
    Percent,
    /// No finer than the currency's minor unit, when typed.
    Payable,
}

macro_rules! measures {
    ($($name:ident: $form:ident, $money:literal, $before:literal, $after:literal, $range:expr;)*) => {
        pub(crate) mod measure {$(
            #[derive(Clone, Copy, Debug, PartialEq)]
            pub(crate) enum $name {}
        )*}
        $(
            impl Measure for measure::$name {
                const UNIT: Unit = Unit { money: $money, before: $before, after: $after };
                const RANGE: (f64, f64) = $range;
                const FORM: Form = Form::$form;
            }
            pub(crate) type $name = Quantity<measure::$name>;
        )*
    };
}

pub(crate) const MOST_YEARS: usize = 50;

measures! {
    Cash: Payable, true, "", "", (0.0, 1e12);
    CashPerYear: Plain, true, "", "a year", (0.0, 1e12);
    CashPerMonth: Plain, true, "", "a month", (0.0, 1e9);
    CashPerKwMonth: Plain, true, "", "per kW a month", (-1e3, 1e6);
    CashPerKw: Plain, true, "", "per kW", (0.0, 1e9);
    CashPerKwYear: Plain, true, "", "per kW a year", (0.0, 1e9);
    CashPerKwh: Plain, true, "", "per kWh", (0.0, 1e5);
    CashPerMwh: Plain, true, "", "per MWh", (0.0, 1e8);
    CashPerKwhStored: Plain, true, "", "per kWh stored", (0.0, 1e8);
    CashPerKwHour: Plain, true, "", "per kW an hour", (0.0, 1e5);
    CashPerLitre: Plain, true, "", "a litre", (0.0, 1e6);
    CashPerSquareMetre: Plain, true, "", "per m²", (0.0, 1e8);
    PercentPerHour: Percent, false, "", "% an hour", (0.0, 0.2);
    SquareMetres: Plain, false, "", "m²", (0.0, 1e7);
    CubicMetresPerHour: Plain, false, "", "m³ an hour", (0.0, 1e7);
    Resistance: Plain, false, "", "m²K/W", (0.1, 20.0);
    WattsPerKelvin: Plain, false, "", "W/K", (0.0, 1e7);
    LossCoefficient: Plain, false, "", "W/m²K", (0.0, 30.0);
    SecondLossCoefficient: Plain, false, "", "W/m²K²", (0.0, 1.0);
    LitresPerDay: Plain, false, "", "litres a day", (0.0, 1e6);
    LitresPerKwh: Plain, false, "", "litres per kWh", (0.0, 2.0);
    LitresPerKwHour: Plain, false, "", "litres an hour", (0.0, 1.0);
    KgPerLitre: Plain, false, "", "kg a litre", (0.0, 4.0);
    Percent: Percent, false, "", "%", (0.0, 1.0);
    PercentPerYear: Percent, false, "", "% a year", (0.0, 0.5);
    Year: Whole, false, "year", "", (1.0, MOST_YEARS as f64);
    Years: Whole, false, "", "years", (1.0, MOST_YEARS as f64);
    WholeMonths: Whole, false, "", "months", (0.0, 60.0);
    Months: Plain, false, "", "months", (0.0, 36.0);
    Count: Whole, false, "", "", (1.0, 1000.0);
    Factor: Plain, false, "", "", (0.0, 10.0);
    Cover: Plain, false, "", "× the payments", (1.0, 10.0);
    Kilowatts: Plain, false, "", "kW", (0.01, 1e7);
    KilowattHours: Plain, false, "", "kWh", (0.0, 1e10);
    KwhPerSquareMetre: Plain, false, "", "kWh/m²", (0.0, 400.0);
    KwhPerYear: Plain, false, "", "kWh a year", (0.0, 1e11);
    KwhPerKw: Plain, false, "", "kWh per kW a year", (100.0, 3500.0);
    Degrees: Plain, false, "", "°", (0.0, 360.0);
    Metres: Plain, false, "", "m", (1.0, 300.0);
    Offset: Plain, false, "", "m", (-5e4, 5e4);
    TipHeights: Plain, false, "", "× tip height", (0.0, 20.0);
    Diameters: Plain, false, "", "× rotor", (0.0, 20.0);
    Decibels: Plain, false, "", "dB(A)", (20.0, 120.0);
    HoursAhead: Plain, false, "", "hours", (-12.0, 14.0);
    Speed: Plain, false, "", "m/s", (1.0, 20.0);
    KgPerKwh: Plain, false, "", "kg per kWh", (0.0, 2.0);
    Celsius: Plain, false, "", "°C", (-40.0, 45.0);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quantity<M>(pub Decimal, Number, PhantomData<M>);

/// A quantity in the file's units, of whichever kind the place needs.
pub(crate) fn n<M>(value: f64) -> Quantity<M> {
    Quantity::of(number::from_f64(value).unwrap_or_default())
}

impl<M> Quantity<M> {
    fn of(value: Decimal) -> Self {
        Self(value, number::to_f64(value).into(), PhantomData)
    }
}

impl<M: Measure> Quantity<M> {
    pub(crate) fn exactly(value: Decimal) -> Self {
        n(number::to_f64(value))
    }

    pub(crate) fn get(self) -> f64 {
        self.1.get()
    }

    /// As [`get`](Self::get), for arithmetic that can be explained.
    pub(crate) fn number(self) -> Number {
        self.1
    }

    pub(super) fn captioned(self, caption: &Caption) -> Self {
        Self(self.0, self.1.called(|| caption.clone()), PhantomData)
    }

    pub(crate) fn whole(self) -> usize {
        self.get() as usize
    }

    pub(crate) fn rate(self) -> Rate {
        Rate::traced(self.0, self.1.trace())
    }

    pub(super) fn shown(self) -> f64 {
        number::to_f64(self.0.saturating_mul(Self::scale()))
    }

    fn scale() -> Decimal {
        if M::FORM == Form::Percent { Decimal::ONE_HUNDRED } else { Decimal::ONE }
    }

    pub(super) fn read(text: &str, mark: crate::DecimalMark) -> Result<Self, Message> {
        let text = text.trim();
        let text = if M::FORM == Form::Percent { text.trim_end_matches('%') } else { text };
        Ok(Self::exactly(number::read_number(text, mark)? / Self::scale()))
    }

    pub(super) fn in_range(self, range: Option<(f64, f64)>) -> Result<Self, Message> {
        let (lowest, highest) = range.unwrap_or(M::RANGE);
        let [shown, low, high] =
            [self, n(lowest), n(highest)].map(|value| Figure::Exact(value.shown()));
        let sign = if M::FORM == Form::Percent { "%" } else { "" };
        if !(lowest..=highest).contains(&self.get()) {
            Err(say!(
                "{}{} is out of range. Enter a number from {} to {}{}.",
                shown,
                sign,
                low,
                high,
                sign
            ))
        } else if M::FORM == Form::Whole && !self.0.is_integer() {
            Err(say!("{} is not a whole number. Round it up or down.", shown))
        } else {
            Ok(self)
        }
    }

    fn shown_as(value: Option<Self>, if_empty: &'static str, at: At) -> Control {
        let ((lowest, highest), scale) =
            (at.spec.range.unwrap_or(M::RANGE), number::to_f64(Self::scale()));
        let decimals = match M::FORM {
            Form::Whole => Some(0),
            Form::Payable => Some(at.cx.minor_digits),
            Form::Plain | Form::Percent => None,
        };
        Control::Number {
            value: value.map(Self::shown),
            unit: M::UNIT,
            if_empty,
            range: (lowest * scale, highest * scale),
            decimals,
        }
    }

    fn edited(edit: &Edit, at: At) -> Result<Self, Message> {
        let value = match edit {
            Edit::Type(text, mark) => Self::read(text, *mark)?,
            Edit::Set(value) => Self::exactly(*value),
            _ => return Err(no_such_edit()),
        };
        if M::FORM == Form::Payable && value.0.normalize().scale() > at.cx.minor_digits {
            let digits = at.cx.minor_digits as usize;
            return Err(say!(
                "{} has more than this currency's {} decimals. Check the decimal mark.",
                Figure::Exact(value.get()),
                digits
            ));
        }
        value.in_range(at.spec.range)
    }
}

impl<M: Measure> Serialize for Quantity<M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_i64().filter(|_| self.0.is_integer()) {
            Some(whole) => serializer.serialize_i64(whole),
            None => serializer.serialize_f64(self.get()),
        }
    }
}

impl<'de, M> Deserialize<'de> for Quantity<M> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = number::from_f64(f64::deserialize(deserializer)?);
        value.map(Self::of).ok_or_else(|| serde::de::Error::custom("the number is too large"))
    }
}

impl<M: Measure> Input for Quantity<M> {
    fn control(&self, _usual: &Self, at: At) -> Control {
        Self::shown_as(Some(*self), "", at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = match at.caption {
            Some(caption) => self.captioned(caption),
            None => Self::edited(edit, at)?,
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.in_range(at.spec.range).map(drop).map_err(|message| fault(at, message))
    }
}

impl<M: Measure> Input for Option<Quantity<M>> {
    fn control(&self, _usual: &Self, at: At) -> Control {
        Quantity::shown_as(*self, at.spec.noun, at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = match edit {
            _ if at.caption.is_some() => {
                self.zip(at.caption).map(|(value, caption)| value.captioned(caption))
            }
            Edit::Type(text, _) if text.trim().is_empty() => None,
            Edit::Switch(false) => None,
            _ => Some(Quantity::edited(edit, at)?),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.map_or(Ok(()), |value| value.check(at))
    }
}
