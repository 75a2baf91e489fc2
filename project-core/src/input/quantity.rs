//! Exact numbers that carry their unit.

use super::scale::as_saved;
use super::{At, Input, Measure, fault};
use crate::caption::Caption;
use crate::{Control, Edit, Message, Notice, number};
use finance_core::{Number, Rate};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quantity<M>(pub Decimal, Number, PhantomData<M>);

/// A quantity in the file's units, of whichever kind the place needs.
#[inline(never)]
pub(crate) fn n<M>(value: f64) -> Quantity<M> {
    Quantity::of(number::from_f64(value).unwrap_or_default())
}

impl<M> Quantity<M> {
    #[inline(never)]
    pub(super) fn of(value: Decimal) -> Self {
        Self(value, number::to_f64(value).into(), PhantomData)
    }
}

impl<M: Measure> Quantity<M> {
    pub(crate) fn exactly(value: Decimal) -> Self {
        Self::of(as_saved(value))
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
        let value = number::from_f64(f64::deserialize(deserializer)?);
        value.map(Self::of).ok_or_else(|| serde::de::Error::custom("the number is too large"))
    }
}

impl<M: Measure> Input for Quantity<M> {
    fn control(&self, _usual: &Self, at: At) -> Control {
        M::SCALE.control(Some(self.0), "", at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = match at.caption {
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
        M::SCALE.control(self.map(|value| value.0), at.spec.noun, at)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = match edit {
            _ if at.caption.is_some() => {
                self.zip(at.caption).map(|(value, caption)| value.captioned(caption))
            }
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
