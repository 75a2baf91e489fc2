//! What really happened in a year: its totals, and any figures for one site or one line.

use crate::input::*;
use finance_core::Order;
use messages::{Message, say};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const FIGURE: Spec = spec("");
const MOST_FIGURES: usize = 50_000;
/// A forecast that is out by more is a slip in typing, and not something to learn from.
pub const LARGEST_REVISION: f64 = 10.0;

inputs! {
    struct ActualYear(cx) {
        year: Year = n(1.0) => spec("input-actual-year-year");
        kwh: Option<KwhPerYear> = None => spec("input-actual-year-kwh");
        income: Option<Cash> = None => spec("input-actual-year-income");
        costs: Option<Cash> = None => spec("input-actual-year-costs");
        declared_rate: Option<PercentPerYear> = None => spec("input-actual-year-declared-rate");
        #[serde(default, skip_serializing_if = "is_unused")]
        itemised: Itemised = Itemised::default() => spec("input-actual-year-itemised"), if false;
        #[serde(default, skip_serializing_if = "is_unused")]
        revisions: Itemised = Itemised::default()
            => spec("input-actual-year-revisions").range(0.0, LARGEST_REVISION), if false;
    }
}

impl ActualYear {
    pub fn blank(year: usize) -> Self {
        let (kwh, income, costs, declared_rate, itemised, revisions) = Default::default();
        Self { year: n(year as f64), kwh, income, costs, declared_rate, itemised, revisions }
    }

    pub fn has_itemised_money(&self) -> bool {
        self.itemised.entries().last().is_some_and(|entry| entry.of != Measured::Output)
    }

    /// Totals alone count only together, since some costs follow income.
    pub fn has_money(&self) -> bool {
        self.has_itemised_money() || (self.income.is_some() && self.costs.is_some())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Measured {
    Output,
    Income,
    Costs,
}

/// What a figure is for. With no site it is the organisation's own. With no line it is the site's total or, for
/// the organisation, whatever the plan has no line for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item<'a> {
    pub of: Measured,
    pub site: Option<usize>,
    pub line: Option<&'a str>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ItemFigure {
    pub of: Measured,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub site: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<String>,
    /// In kWh or money, or for a revision a multiple of the forecast.
    pub value: CashPerYear,
}

/// In the order of their items. There can be thousands, so they are no part of the form.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(from = "Vec<ItemFigure>")]
pub struct Itemised(Rc<Vec<ItemFigure>>);

const KEYS: [(Measured, &str); 3] =
    [(Measured::Output, "output"), (Measured::Income, "income"), (Measured::Costs, "costs")];

impl<'a> Item<'a> {
    pub fn output(site: usize) -> Self {
        Self { of: Measured::Output, site: Some(site), line: None }
    }

    /// Below the path of its list: `income.0.Sales`, or `costs.-` for the organisation's other costs.
    pub fn path(&self) -> String {
        let site = self.site.map_or("-".into(), |site| site.to_string());
        let steps = [KEYS[self.of as usize].1, &site].into_iter().chain(self.line);
        steps.collect::<Vec<_>>().join(".")
    }

    fn at(path: &'a str) -> Option<Self> {
        let mut steps = path.splitn(3, '.');
        let key = steps.next()?;
        let (of, _) = KEYS.into_iter().find(|(_, own)| *own == key)?;
        let site = match steps.next()? {
            "-" => None,
            site => Some(site.parse().ok()?),
        };
        Some(Self { of, site, line: steps.next() })
    }

    /// Output is by site, and has no lines.
    fn is_whole(&self) -> bool {
        self.of != Measured::Output || (self.site.is_some() && self.line.is_none())
    }

    pub fn with(self, value: CashPerYear) -> ItemFigure {
        ItemFigure { of: self.of, site: self.site, line: self.line.map(Into::into), value }
    }
}

impl ItemFigure {
    pub fn item(&self) -> Item<'_> {
        Item { of: self.of, site: self.site, line: self.line.as_deref() }
    }
}

impl From<Vec<ItemFigure>> for Itemised {
    fn from(mut entries: Vec<ItemFigure>) -> Self {
        entries.order_by(|a, b| a.item().cmp(&b.item()));
        Self(entries.into())
    }
}

impl Itemised {
    pub fn entries(&self) -> &[ItemFigure] {
        &self.0
    }

    pub fn of(&self, of: Measured) -> &[ItemFigure] {
        let from = self.0.partition_point(|entry| entry.of < of);
        &self.0[from..self.0.partition_point(|entry| entry.of <= of)]
    }

    pub fn get(&self, item: Item) -> Option<CashPerYear> {
        Some(self.0[self.place_of(item).ok()?].value)
    }

    fn place_of(&self, item: Item) -> Result<usize, usize> {
        self.0.binary_search_by(|entry| entry.item().cmp(&item))
    }

    pub fn set(&mut self, item: Item, value: Option<CashPerYear>) {
        match (self.place_of(item), value) {
            (Ok(at), Some(value)) => Rc::make_mut(&mut self.0)[at].value = value,
            (Ok(at), None) => drop(Rc::make_mut(&mut self.0).remove(at)),
            (Err(at), Some(value)) => Rc::make_mut(&mut self.0).insert(at, item.with(value)),
            (Err(_), None) => {}
        }
    }

    /// The box for one item. `path` is the list's own.
    pub fn field_for(&self, item: Item, path: &str, cx: &Context) -> Field {
        let path = format!("{path}.{}", item.path());
        let (at, value) = (At::new(&path, &FIGURE, cx), self.get(item).map(|value| value.0));
        match item.of {
            Measured::Output => value.map(KilowattHours::exactly).field(&None, at),
            _ => value.map(Cash::exactly).field(&None, at),
        }
    }

    /// With each entry changed, or left out.
    pub fn changed(&self, change: impl FnMut(ItemFigure) -> Option<ItemFigure>) -> Self {
        self.0.iter().cloned().filter_map(change).collect::<Vec<_>>().into()
    }
}

impl Input for Itemised {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Group(Vec::new())
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        if path.is_empty() {
            *self = edit.value::<Self>().ok_or_else(no_such_edit)?.clone();
            return self.check(at).map_err(|notice| notice.message);
        }
        let path = path.join(".");
        let item = Item::at(&path).ok_or_else(no_such_edit)?;
        let at = At { spec: &FIGURE, ..at };
        let value = if item.of == Measured::Output {
            let mut kwh = None::<KwhPerYear>;
            kwh.edit(&[], edit, at).map(|()| kwh.map(|kwh| kwh.0))
        } else {
            let mut cash = None::<Cash>;
            cash.edit(&[], edit, at).map(|()| cash.map(|cash| cash.0))
        };
        self.set(item, value?.map(CashPerYear::exactly));
        if item.is_whole() { Ok(()) } else { Err(no_such_edit()) }
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        fits(self.0.len(), &const { spec("").range(0.0, MOST_FIGURES as f64) }).map_err(fault)?;
        if self.0.windows(2).any(|pair| pair[0].item() == pair[1].item()) {
            return Err(fault(say!("input-figure-given-twice")));
        }
        if !self.0.iter().all(|entry| entry.item().is_whole()) {
            return Err(fault(say!("input-output-is-by-site")));
        }
        self.0.iter().try_for_each(|entry| entry.value.check(at))
    }
}
