//! The register of members.

use crate::input::*;
use jiff::civil::Date;
use messages::Message;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub const REGISTER: Spec = spec("Members").each("member").range(0.0, 200_000.0);

choices! {
    enum Change(cx) {
        PayIn "pay_in" "Puts in more" {
            amount: Cash = n(500.0) => spec("Amount");
        },
        Withdraw "withdraw" "Asks to withdraw" {
            amount: Option<Cash> = None => spec("Amount").if_empty("everything");
        },
        Repaid "repaid" "Has already been paid back" {
            amount: Option<Cash> = None => spec("Amount").if_empty("everything");
        },
        Transfer "transfer" "Transfers to another member" {
            to: String = String::new() => spec("To").help("Their member number or name.");
            amount: Option<Cash> = None => spec("Amount").if_empty("everything");
        },
    }
}

// A register can be long, so what a member does not have is left out of the file.
inputs! {
    struct MemberEvent(cx) {
        date: Date = cx.in_service.saturating_add(jiff::Span::new().months(6)) => spec("On");
        change: Change = Change::PayIn { amount: n(500.0) } => spec("What");
    }

    struct Member(cx, member) {
        name: String = String::new() => spec("Name");
        amount: Cash = n(500.0) => spec("Puts in");
        #[serde(default, skip_serializing_if = "Option::is_none")]
        date: Option<Date> = None => spec("Paid on").help("Leave it empty for money paid before the plant runs.");
        #[serde(default, skip_serializing_if = "String::is_empty")]
        class: String = String::new() => spec("Class").help("The name of a share class or bond. Empty is the main one.");
        #[serde(default, skip_serializing_if = "String::is_empty")]
        number: String = String::new() => spec("Member number");
        #[serde(default, skip_serializing_if = "Option::is_none")]
        kwh_per_year: Option<KwhPerYear> = None => spec("Uses").if_empty("not known").help("For a refund by use.");
        #[serde(default, skip_serializing_if = "Option::is_none")]
        tax_rate: Option<Percent> = None => spec("Income tax rate").range(0.0, 0.7).if_empty("left out").help("On their last unit of income.");
        #[serde(default, skip_serializing_if = "Option::is_none")]
        passive_income: Option<CashPerYear> = None => spec("Other passive income").if_empty("none")
            .help("A partner can set losses and credits only against this."), if member.tax_rate.is_some();
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        events: Vec<MemberEvent> = Vec::new() => spec("Later changes").each("change").range(0.0, 1000.0);
    }

    struct ExpectedMembers(cx) {
        count: Count = n(300.0) => spec("How many").range(1.0, 200_000.0);
        smallest: Cash = n(100.0) => spec("From");
        largest: Cash = n(20_000.0) => spec("To");
    }

    struct ActualYear(cx) {
        year: Year = n(1.0) => spec("For").help("Year 1 starts on the day that the plant does.");
        kwh: Option<KwhPerYear> = None => spec("Output").if_empty("as forecast");
        income: Option<Cash> = None => spec("Income").if_empty("as forecast");
        costs: Option<Cash> = None => spec("Running costs").if_empty("as forecast").help("With any rent or fees to partners. Without loan payments, tax or savings for replacements.");
        declared_rate: Option<PercentPerYear> = None => spec("Share interest declared").if_empty("as planned")
            .help("For a co-op's main shares.");
    }
}

impl ActualYear {
    /// Income and running costs count only together, since some costs follow income.
    pub fn money(&self) -> Option<[Cash; 2]> {
        Some([self.income?, self.costs?])
    }
}

impl Member {
    pub fn new(name: String, amount: Cash) -> Self {
        let (class, number, events) = Default::default();
        Self {
            name,
            amount,
            date: None,
            class,
            number,
            kwh_per_year: None,
            tax_rate: None,
            passive_income: None,
            events,
        }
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
            ([], Edit::Put(_)) => self.clone_from(edit.value().ok_or_else(no_such_edit)?),
            ([], Edit::Switch(false)) => *self = Self::default(),
            _ => Rc::make_mut(&mut self.0).edit(path, edit, at)?,
        }
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.0.check(at)
    }
}
