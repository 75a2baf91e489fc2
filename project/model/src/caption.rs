//! What a figure is called in an explanation.

use crate::currency::Currency;
use finance_core::PartyId;
use messages::{Figure, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// In major units.
    Money,
    Price,
    Percent,
    Whole,
    Number,
}

#[derive(Clone, Debug)]
pub struct Caption {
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
pub struct Names {
    pub parties: Vec<(PartyId, String)>,
    pub lines: Vec<String>,
}

/// The site whose own years the steps recorded after it are in. With no name, they are the organisation's again.
#[derive(Default)]
pub struct AtSite {
    pub name: Option<String>,
    /// The financial year that each of its own is counted in.
    pub years: Vec<usize>,
}

impl AtSite {
    pub fn place(&self, caption: Caption) -> Caption {
        let name = match &self.name {
            Some(site) if !caption.name.is_empty() => {
                text!("caption-at-site", site, name = caption.name)
            }
            _ => caption.name,
        };
        let year = caption.year.map(|own| self.years.get(own).copied().unwrap_or(own));
        Caption { name, year, ..caption }
    }
}
impl Names {
    pub fn of(&self, party: PartyId) -> Option<&str> {
        self.parties.iter().find(|(id, _)| *id == party).map(|(_, name)| name.as_str())
    }
}

impl Caption {
    pub(super) fn new(shape: Shape, name: &str, rule: &'static str) -> Self {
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

    pub fn money(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Money, name, rule)
    }

    pub fn price(name: &str, rule: &'static str) -> Self {
        Self { unit: text!("caption-per-kwh"), ..Self::new(Shape::Price, name, rule) }
    }

    pub fn percent(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Percent, name, rule)
    }

    pub fn kwh(name: &str, rule: &'static str) -> Self {
        Self { unit: "kWh", ..Self::new(Shape::Whole, name, rule) }
    }

    pub fn number(name: &str, rule: &'static str) -> Self {
        Self::new(Shape::Number, name, rule)
    }

    pub fn count(name: &str) -> Self {
        Self { is_count: true, ..Self::number(name, "") }
    }

    pub fn in_year(self, year: impl Into<Option<usize>>) -> Self {
        Self { year: year.into(), ..self }
    }

    /// The input, or the part of the project, that it comes from.
    pub fn at(self, path: impl Into<String>) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    pub fn figure(&self, value: f64, currency: Currency) -> Figure {
        match self.shape {
            Shape::Money => currency.amount(currency.round(value)).into(),
            Shape::Price => Figure::Price(value),
            Shape::Percent => Figure::Percent(value),
            Shape::Whole => Figure::Whole(value),
            Shape::Number => Figure::Exact(format!("{value:.5e}").parse().unwrap_or(value)),
        }
    }
}
