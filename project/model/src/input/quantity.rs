//! Exact numbers that carry their unit.

use super::scale::as_saved;
use super::{At, Control, Edit, Input, Measure, Notice, fault};
use crate::caption::Caption;
use finance_core::{Number, Rate};
use messages::{Amount, Message, decimal};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity<M>(pub Decimal, Number, PhantomData<M>);

/// A quantity in the file's units, of whichever kind the place needs.
#[inline(never)]
pub fn n<M>(value: f64) -> Quantity<M> {
    Quantity::of(decimal::from_f64(value).unwrap_or_default())
}

impl<M> Quantity<M> {
    #[inline(never)]
    pub(super) fn of(value: Decimal) -> Self {
        Self(value, decimal::to_f64(value).into(), PhantomData)
    }
}

impl<M: Measure> Quantity<M> {
    pub fn exactly(value: Decimal) -> Self {
        Self::of(as_saved(value))
    }

    pub fn get(self) -> f64 {
        self.1.get()
    }

    /// As [`get`](Self::get), for arithmetic that can be explained.
    pub fn number(self) -> Number {
        self.1
    }

    /// Putting a [`Caption`] leaves a number as it is, and only names it for explanations.
    pub(super) fn captioned(self, caption: &Caption) -> Self {
        Self(self.0, self.1.called(|| caption.clone()), PhantomData)
    }

    pub fn whole(self) -> usize {
        self.get() as usize
    }

    pub fn rate(self) -> Rate {
        Rate::traced(self.0, self.1.trace())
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
    #[inline(never)]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = decimal::from_f64(f64::deserialize(deserializer)?);
        value.map(Self::of).ok_or_else(|| serde::de::Error::custom("the number is too large"))
    }
}

impl<M: Measure> Input for Quantity<M> {
    fn control(&self, _usual: &Self, at: At) -> Control {
        M::SCALE.control(Some(self.0), "", at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = match edit.value() {
            Some(caption) => self.captioned(caption),
            None => Self::of(M::SCALE.edited(edit, at)?),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        M::SCALE.check(self.0, at).map_err(fault)
    }
}

impl<M: Measure> Input for Option<Quantity<M>> {
    fn control(&self, _usual: &Self, at: At) -> Control {
        M::SCALE.control(self.map(|value| value.0), at.spec.words().attribute("empty"), at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        if let Some(caption) = edit.value() {
            *self = self.map(|value| value.captioned(caption));
            return Ok(());
        }
        *self = match edit {
            Edit::Type(text, _) if text.trim().is_empty() => None,
            Edit::Switch(false) => None,
            _ => Some(Quantity::of(M::SCALE.edited(edit, at)?)),
        };
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.map_or(Ok(()), |value| value.check(at))
    }
}

impl<M: Measure> From<Quantity<M>> for Amount {
    fn from(sum: Quantity<M>) -> Self {
        Self::traced(sum.0, sum.1.trace())
    }
}
