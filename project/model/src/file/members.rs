//! The register of members.

use super::closed::YearsPaid;
use super::withholding::TaxStanding;
use crate::input::*;
use crate::names::{name_words, number_key};
use jiff::civil::Date;
use messages::Message;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

pub const REGISTER: Spec = spec("input-members-register").range(0.0, 200_000.0);

choices! {
    enum Change(cx) {
        PayIn "pay_in" "choice-change.pay-in" {
            amount: Cash = n(500.0) => spec("input-change-pay-in-amount");
        },
        Withdraw "withdraw" "choice-change.withdraw" {
            amount: Option<Cash> = None => spec("input-change-withdraw-amount");
        },
        Repaid "repaid" "choice-change.repaid" {
            amount: Option<Cash> = None => spec("input-change-repaid-amount");
        },
        Transfer "transfer" "choice-change.transfer" {
            to: String = String::new() => spec("input-change-transfer-to");
            amount: Option<Cash> = None => spec("input-change-transfer-amount");
        },
        Dies "dies" "choice-change.dies",
    }

    enum Takes(cx) {
        AsClass "as_class" "choice-takes.as-class",
        Cash "cash" "choice-takes.cash",
        Shares "shares" "choice-takes.shares",
        Gift "gift" "choice-takes.gift",
    }
}

// A register can be long, so what a member does not have is left out of the file.
inputs! {
struct MemberEvent(cx) {
    date: Date = cx.in_service.saturating_add(jiff::Span::new().months(6)) => spec("input-member-event-date");
    change: Change = Change::PayIn { amount: n(500.0) } => spec("input-member-event-change");
}

struct Member(cx, member) {
    name: String = String::new() => spec("input-member-name");
    amount: Cash = n(500.0) => spec("input-member-amount");
    #[serde(default, skip_serializing_if = "Option::is_none")]
    date: Option<Date> = None => spec("input-member-date");
    #[serde(default, skip_serializing_if = "String::is_empty")]
    class: String = String::new() => spec("input-member-class");
    #[serde(default, skip_serializing_if = "String::is_empty")]
    number: String = String::new() => spec("input-member-number");
    #[serde(default = "Takes::usual", skip_serializing_if = "Takes::is_usual")]
    takes: Takes = Takes::AsClass => spec("input-member-takes"), if cx.has_shares || !member.takes.is_usual();
    #[serde(default, skip_serializing_if = "Option::is_none")]
    kwh_per_year: Option<KwhPerYear> = None => spec("input-member-kwh-per-year");
    #[serde(default, skip_serializing_if = "Option::is_none")]
    tax_rate: Option<Percent> = None => spec("input-member-tax-rate").range(0.0, 0.7);
    #[serde(default, skip_serializing_if = "Option::is_none")]
    passive_income: Option<CashPerYear> = None => spec("input-member-passive-income"), if member.tax_rate.is_some();
    #[serde(default = "TaxStanding::usual", skip_serializing_if = "TaxStanding::is_usual")]
    tax_standing: TaxStanding = TaxStanding::Usual => spec("input-member-tax-standing"), if cx.withholds;
    #[serde(default, skip_serializing_if = "Option::is_none")]
    church_tax: Option<Percent> = None => spec("input-member-church-tax").range(0.0, 0.1),
        if cx.withholds && (cx.pack.withholding.surcharge > 0.0 || member.church_tax.is_some());
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    events: Vec<MemberEvent> = Vec::new() => spec("input-member-events").range(0.0, 1000.0);
    #[serde(default, skip_serializing_if = "is_unused")]
    years_paid: YearsPaid = YearsPaid::default() => spec("input-member-years-paid"), if false;
}

struct ExpectedMembers(cx) {
    count: Count = n(300.0) => spec("input-expected-members-count").range(1.0, 200_000.0);
    smallest: Cash = n(100.0) => spec("input-expected-members-smallest");
    largest: Cash = n(20_000.0) => spec("input-expected-members-largest");
}

}

impl Takes {
    fn usual() -> Self {
        Self::AsClass
    }

    pub fn is_usual(&self) -> bool {
        *self == Self::AsClass
    }
}

impl Member {
    pub fn new(name: String, amount: Cash) -> Self {
        let (class, number, events, years_paid) = Default::default();
        Self {
            name,
            amount,
            date: None,
            class,
            number,
            kwh_per_year: None,
            tax_rate: None,
            passive_income: None,
            tax_standing: TaxStanding::Usual,
            church_tax: None,
            takes: Takes::AsClass,
            years_paid,
            events,
        }
    }

    /// The same for every row of one person, however it is spelt.
    pub fn identity(&self) -> (String, Vec<String>) {
        (number_key(&self.number), name_words(&self.name))
    }

    pub fn died_on(&self) -> Option<Date> {
        self.events.iter().find(|event| event.change == Change::Dies).map(|event| event.date)
    }

    fn has_own_details(&self) -> bool {
        self.tax_standing != TaxStanding::Usual
            || self.church_tax.is_some()
            || !self.takes.is_usual()
    }

    /// Takes those that it lacks from another row of the same person.
    pub fn fill_tax_details(&mut self, other: &Self) {
        if self.tax_standing == TaxStanding::Usual {
            self.tax_standing = other.tax_standing.clone();
        }
        self.church_tax = self.church_tax.or(other.church_tax);
    }

    /// All that the member pays in, less any set sums that they ask to withdraw.
    pub fn net_amount(&self) -> Decimal {
        let change = |event: &MemberEvent| match event.change {
            Change::PayIn { amount } => amount.0,
            Change::Withdraw { amount: Some(amount) } | Change::Repaid { amount: Some(amount) } => {
                -amount.0
            }
            _ => Decimal::ZERO,
        };
        self.amount.0 + self.events.iter().map(change).sum::<Decimal>()
    }
}

/// Shared between copies of a project, since it can be long and seldom changes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct Register(pub Rc<Vec<Member>>);

impl PartialEq for Register {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Register {
    /// Those who stay keep the tax details and choices that a new list lacks. Namesakes with no number do not.
    fn keep_own_details(&mut self, earlier: &Self) {
        if !earlier.0.iter().any(Member::has_own_details) {
            return;
        }
        let mut known = BTreeMap::<_, Vec<&Member>>::new();
        earlier
            .0
            .iter()
            .for_each(|member| known.entry(member.identity()).or_default().push(member));
        let mut claimants = BTreeMap::<_, usize>::new();
        self.0.iter().for_each(|member| *claimants.entry(member.identity()).or_default() += 1);
        for member in Rc::make_mut(&mut self.0) {
            let identity = member.identity();
            let is_one_person = |rows: &&Vec<&Member>| {
                !identity.0.is_empty() || (rows.len(), claimants[&identity]) == (1, 1)
            };
            for row in known.get(&identity).filter(is_one_person).into_iter().flatten() {
                member.fill_tax_details(row);
                if member.takes.is_usual() && row.class == member.class {
                    member.takes = row.takes.clone();
                }
            }
        }
    }
}

impl Input for Register {
    /// Rows are asked for one by one, through [`Project::member_form`](crate::project::Project::member_form).
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Data {
            kind: FileKind::Members,
            name: String::new(),
            summary: None,
            remarks: Vec::new(),
            chosen: None,
            choices: Vec::new(),
        }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        match (path, edit) {
            ([], Edit::Put(_)) => {
                let earlier =
                    std::mem::replace(self, edit.value::<Self>().ok_or_else(no_such_edit)?.clone());
                self.keep_own_details(&earlier);
            }
            ([], Edit::Switch(false)) => *self = Self::default(),
            _ => Rc::make_mut(&mut self.0).edit(path, edit, at)?,
        }
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.0.check(at)
    }
}
