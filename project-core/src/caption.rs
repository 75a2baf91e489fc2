//! What a figure is called in an explanation.

use crate::{Figure, Unit};
use finance_core::PartyId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    /// In major units.
    Money,
    Price,
    Percent,
    Whole,
    Number,
}

#[derive(Clone, Debug)]
pub(crate) struct Caption {
    pub name: String,
    pub rule: &'static str,
    pub shape: Shape,
    pub unit: &'static str,
    pub year: Option<usize>,
    pub path: Option<String>,
    /// It is the number at `path`, and not worked out from it.
    pub is_input: bool,
    /// It only counts years or parts.
    pub is_count: bool,
}

/// The words for one run's party and line numbers. They hold for the steps recorded after them.
pub(crate) struct Names {
    pub parties: Vec<(PartyId, String)>,
    pub lines: Vec<String>,
}

impl Caption {
    fn new(shape: Shape, name: &str, rule: &'static str) -> Self {
        Self {
            name: name.into(),
            rule,
            shape,
            unit: "",
            year: None,
            path: None,
            is_input: false,
            is_count: false,
        }
    }

    pub(crate) fn money(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Money, name, rule)
    }

    pub(crate) fn price(name: &str, rule: &'static str) -> Self {
        Self { unit: "per kWh", ..Self::new(Shape::Price, name, rule) }
    }

    pub(crate) fn percent(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Percent, name, rule)
    }

    pub(crate) fn kwh(name: &str, rule: &'static str) -> Self {
        Self { unit: "kWh", ..Self::new(Shape::Whole, name, rule) }
    }

    pub(crate) fn number(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Number, name, rule)
    }

    pub(crate) fn count(name: &str) -> Self {
        Self { is_count: true, ..Self::number(name, "") }
    }

    pub(super) fn input(name: &str, path: &str, unit: Unit) -> Self {
        let (shape, unit) = match unit.after.strip_prefix('%') {
            Some(rest) => (Shape::Percent, rest.trim()),
            None if matches!(unit.after, "per kWh" | "per MWh") => (Shape::Price, unit.after),
            None => (if unit.money { Shape::Money } else { Shape::Number }, unit.after),
        };
        Self { unit, is_input: true, ..Self::new(shape, name, "") }.at(path)
    }

    pub(crate) fn in_year(self, year: impl Into<Option<usize>>) -> Self {
        Self { year: year.into(), ..self }
    }

    /// The input, or the part of the project, that it comes from.
    pub(crate) fn at(self, path: impl Into<String>) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    pub(super) fn figure(&self, value: f64, currency: crate::file::settings::Currency) -> Figure {
        match self.shape {
            Shape::Money => currency.amount(currency.round(value)).into(),
            Shape::Price => Figure::Price(value),
            Shape::Percent => Figure::Percent(value),
            Shape::Whole => Figure::Whole(value),
            Shape::Number => Figure::Exact(format!("{value:.5e}").parse().unwrap_or(value)),
        }
    }
}
