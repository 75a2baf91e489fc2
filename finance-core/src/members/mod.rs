//! The people behind a class: what each holds and when, and each one's part of its payments.

mod book;
mod election;
mod holdings;
mod pool;
mod pooled_account;
mod pooled_book;
mod remainder;
mod share_book;

pub(crate) use book::{Book, ClassTerms, Earned, Followed, Personal, changes_to};
pub use election::{Election, Instruction};
pub use holdings::Holdings;
pub(crate) use remainder::{apportion, apportion_by};

use crate::{Day, Kind, Money, Year};
use bon::Builder;

#[derive(Builder, Clone, Debug)]
pub struct Holding {
    /// Offered at close, or on the class's own day.
    amount: Money,
    /// Business done with the co-op each year, in any unit that all members share.
    #[builder(default)]
    patronage: u64,
    #[builder(default)]
    events: Vec<Event>,
    #[builder(default)]
    instruction: Instruction,
    /// What they had at the ends of closed years, earliest first.
    #[builder(default)]
    paid: Vec<(Year, Kind, Money)>,
}

#[derive(Builder, Clone, Copy, Debug)]
pub struct Event {
    day: Day,
    change: Change,
}

/// With no amount, it is everything that the member holds.
#[derive(Clone, Copy, Debug)]
pub enum Change {
    PayIn(Money),
    /// Joins the queue, which is paid at each year's end in the order of asking.
    Withdraw {
        amount: Option<Money>,
        from_year: Year,
        /// It goes before every request that is not, as after a death.
        is_urgent: bool,
    },
    /// Paid on the day, whatever the queue and the cash.
    Repurchase(Option<Money>),
    /// At par, to the holding at this position.
    Transfer {
        to: usize,
        amount: Option<Money>,
    },
}

/// A repayment or transfer on the register that is more than the member then holds.
#[derive(Clone, Copy, Debug)]
pub struct Overdrawn {
    /// Their position in the class.
    pub member: usize,
    pub year: Year,
    pub entered: Money,
    pub held: Money,
}
