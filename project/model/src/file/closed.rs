//! Years that have been closed: what was paid at their ends, as facts.

use super::actuals::Measured;
use crate::input::*;
use jiff::civil::Date;
use messages::{Message, say};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const EITHER_WAY: Spec = spec("").range(-1e13, 1e13);

/// Amounts by the keys that results have for them, such as `share_interest`.
pub type Sums = BTreeMap<String, CashPerYear>;

/// From year 1, with none left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct ClosedYears(pub Vec<Rc<ClosedYear>>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ClosedYear {
    pub closed_on: Date,
    pub income: CashPerYear,
    pub costs: CashPerYear,
    /// As the general meeting had them.
    pub accounts: Sums,
    /// The project, and then any co-op that holds a stake in it.
    pub payers: Vec<Payer>,
    /// By class, for those who were not on the register.
    pub unregistered: BTreeMap<String, YearPaid>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Payer {
    pub left_for_owners: CashPerYear,
    pub investors_part: CashPerYear,
    pub payees: Vec<Payee>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[cfg_attr(test, schemars(rename = "ClosedPayee"))]
pub struct Payee {
    pub role: String,
    /// Only for a class or a lender, since there can be several.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// On their shares.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rate: Option<PercentPerYear>,
    /// With the interest that fell due, and any that was carried forward.
    #[serde(default, skip_serializing_if = "Sums::is_empty")]
    pub paid: Sums,
}

/// One member's line of a closed year's payment list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct YearPaid {
    pub year: usize,
    pub average_holding: CashPerYear,
    /// With any tax withheld, and what the tax office was told.
    #[serde(default, skip_serializing_if = "Sums::is_empty")]
    pub paid: Sums,
}

/// Earliest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct YearsPaid(pub Rc<[YearPaid]>);

/// All that closing a year adds to a project. It is put at `closed_years`.
#[derive(Clone)]
pub struct Closing {
    pub year: usize,
    pub option: usize,
    pub facts: Rc<ClosedYear>,
    /// One for each row of the register. None if the year had nothing to do with them.
    pub members: Vec<Option<YearPaid>>,
}

impl ClosedYears {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn get(&self, year: usize) -> Option<&ClosedYear> {
        Some(self.0.get(year.checked_sub(1)?)?)
    }
}

impl ClosedYear {
    pub fn total(&self, of: Measured) -> CashPerYear {
        if of == Measured::Income { self.income } else { self.costs }
    }

    fn amounts(&self) -> impl Iterator<Item = &CashPerYear> {
        let payers = self.payers.iter().flat_map(|payer| {
            let paid = payer.payees.iter().flat_map(|payee| payee.paid.values());
            paid.chain([&payer.left_for_owners, &payer.investors_part])
        });
        let unregistered = self.unregistered.values().flat_map(YearPaid::amounts);
        [&self.income, &self.costs]
            .into_iter()
            .chain(self.accounts.values())
            .chain(payers)
            .chain(unregistered)
    }
}

impl YearPaid {
    fn amounts(&self) -> impl Iterator<Item = &CashPerYear> {
        self.paid.values().chain([&self.average_holding])
    }
}

impl YearsPaid {
    pub fn get(&self, year: usize) -> Option<&YearPaid> {
        self.0.iter().find(|paid| paid.year == year)
    }
}

fn in_range<'a>(
    mut amounts: impl Iterator<Item = &'a CashPerYear>,
    at: At,
) -> Result<(), Box<Notice>> {
    amounts.try_for_each(|amount| amount.check(At { spec: &EITHER_WAY, ..at }))
}

/// Years are closed and reopened by [`Project::edit`](crate::Project::edit), and never changed.
impl Input for ClosedYears {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Group(Vec::new())
    }

    fn edit(&mut self, _path: &[&str], _edit: &Edit, _at: At) -> Result<(), Message> {
        Err(no_such_edit())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        fits(self.count(), at.spec).map_err(fault)?;
        in_range(self.0.iter().flat_map(|year| year.amounts()), at)
    }
}

impl Input for YearsPaid {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Group(Vec::new())
    }

    fn edit(&mut self, _path: &[&str], _edit: &Edit, _at: At) -> Result<(), Message> {
        Err(no_such_edit())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        if !self.0.is_sorted_by(|a, b| a.year < b.year) {
            return Err(fault(say!("input-years-out-of-order")));
        }
        in_range(self.0.iter().flat_map(YearPaid::amounts), at)
    }
}
