//! The arithmetic behind each figure, written down by the arithmetic itself.
//!
//! Inside [`record`], every operation on a traced [`Money`](crate::Money), [`Rate`](crate::Rate) or
//! [`Number`] adds a [`Step`]. Outside it nothing is traced, and an operation costs one more test.
//!
//! At [`Depth::Formulas`] the steps must hold for other inputs too. So a choice that depends on an
//! amount is made with `min`, `max`, `positive` or a `Condition`, and work is skipped only
//! for what `is_nothing`.

mod number;
mod topic;

pub use number::{Compounding, Number};
pub use topic::Topic;

use crate::{PartyId, Payment, Year};
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;

/// Past this, later figures go unexplained rather than fill the memory.
const MOST_STEPS: usize = 4_000_000;

thread_local! {
    static DEPTH: Cell<Option<Depth>> = const { Cell::new(None) };
    static ROUND: Cell<u8> = const { Cell::new(0) };
    static STEPS: RefCell<Vec<Step>> = const { RefCell::new(Vec::new()) };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Only what made this figure what it is.
    Explanation,
    /// Also what happens to be zero, or to lose a comparison. Inputs that are zero are left out.
    Formulas,
}

/// The step that gave a value, if one was recorded. It is no part of the value, so all are equal.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Trace(u32);

impl PartialEq for Trace {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Ord for Trace {
    fn cmp(&self, _: &Self) -> Ordering {
        Ordering::Equal
    }
}

impl PartialOrd for Trace {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// It has no parts.
    Given,
    /// Its first part, under another name or rounded.
    Same,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    /// The worth today of 1 a year, at a rate and for a number of years.
    Annuity,
    Least,
    Greatest,
    /// The first part over the second, or zero if that is zero.
    Share,
    /// 1 if the first part is at least the second, and otherwise 0.
    Reaches,
}

pub enum Label {
    Payment(Payment),
    Figure {
        topic: Topic,
        party: Option<PartyId>,
        year: Option<Year>,
    },
    /// Whatever the caller wants to know it by.
    Own(Box<dyn Any>),
}

pub struct Step {
    pub value: f64,
    /// The value is in minor units of the currency.
    pub is_money: bool,
    pub operation: Operation,
    pub parts: [Trace; 2],
    pub label: Option<Box<Label>>,
    /// Above zero in a trial of a year's payments, made only to find its tax.
    pub round: u8,
}

pub struct Workings(Vec<Step>);

impl Workings {
    /// A [`Trace::index`] is a position in these.
    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    /// False if there were too many to keep.
    pub fn is_complete(&self) -> bool {
        self.0.len() < MOST_STEPS
    }
}

/// Runs a calculation, and returns every step that it took with traced values.
pub fn record<T>(depth: Depth, calculate: impl FnOnce() -> T) -> (T, Workings) {
    let outer = (DEPTH.replace(Some(depth)), STEPS.take());
    let result = calculate();
    DEPTH.set(outer.0);
    (result, Workings(STEPS.replace(outer.1)))
}

/// For searches and work member by member, whose results enter formulas as plain values.
pub fn outside_formulas<T>(calculate: impl FnOnce() -> T) -> T {
    let outer = DEPTH.replace(DEPTH.get().filter(|&depth| depth != Depth::Formulas));
    let result = calculate();
    DEPTH.set(outer);
    result
}

pub(crate) fn in_round<T>(round: u8, calculate: impl FnOnce() -> T) -> T {
    ROUND.set(round);
    let result = calculate();
    ROUND.set(0);
    result
}

/// A value as a step sees it.
#[derive(Clone, Copy)]
pub(crate) struct Operand {
    pub value: f64,
    pub is_money: bool,
    pub trace: Trace,
}

impl Trace {
    pub const NONE: Self = Self(0);

    /// The step at this position.
    pub fn at(index: usize) -> Self {
        Self(index as u32 + 1)
    }

    /// Tells steps apart.
    pub fn index(self) -> Option<usize> {
        (self.0 as usize).checked_sub(1)
    }

    #[inline]
    pub(crate) fn is_some(self) -> bool {
        self.0 != 0
    }

    #[inline]
    pub(crate) fn either(self, other: Self) -> bool {
        self.0 | other.0 != 0
    }

    #[inline]
    pub fn is_recording() -> bool {
        DEPTH.get().is_some()
    }

    #[inline]
    pub(crate) fn is_writing_formulas() -> bool {
        DEPTH.get() == Some(Depth::Formulas)
    }

    /// Whether the value could be different with other inputs, and that is being recorded.
    #[inline]
    pub fn is_formula(self) -> bool {
        self.is_some() && Self::is_writing_formulas()
    }

    fn push(step: Step) -> Self {
        STEPS.with_borrow_mut(|steps| {
            if Self::is_recording() && steps.len() < MOST_STEPS {
                steps.push(step);
                Self(steps.len() as u32)
            } else {
                Self::NONE
            }
        })
    }

    fn is_money(self) -> bool {
        STEPS.with_borrow(|steps| {
            self.index().and_then(|at| steps.get(at)).is_some_and(|step| step.is_money)
        })
    }

    /// A step with one part, or with none if the value has no trace.
    #[cold]
    pub(crate) fn from_one(operation: Operation, result: Operand, label: Option<Label>) -> Self {
        if result.value == 0.0 && !result.trace.is_some() && Self::is_writing_formulas() {
            return Self::NONE;
        }
        Self::push(Step {
            value: result.value,
            is_money: result.is_money,
            operation: if result.trace.is_some() { operation } else { Operation::Given },
            parts: [result.trace, Self::NONE],
            label: label.map(Box::new),
            round: ROUND.get(),
        })
    }

    /// Leaves out what changes nothing, so that explanations stay short.
    #[cold]
    pub(crate) fn from_two(operation: Operation, value: f64, [a, b]: [Operand; 2]) -> Self {
        use Operation::*;
        let is_bare_one =
            |part: Operand| part.value == 1.0 && !part.is_money && !part.trace.is_some();
        let is_nothing = |part: Operand| part.value == 0.0 && !part.trace.is_formula();
        match operation {
            Add | Subtract if is_nothing(b) => return a.trace,
            Add if is_nothing(a) => return b.trace,
            Multiply | Divide | Share
                if Self::is_writing_formulas() && (is_nothing(a) || is_nothing(b)) =>
            {
                return Self::NONE;
            }
            Subtract if is_nothing(a) => {
                return Self::from_one(
                    Negate,
                    Operand { value, is_money: b.trace.is_money(), ..b },
                    None,
                );
            }
            Multiply | Divide if is_bare_one(b) => return a.trace,
            Multiply if is_bare_one(a) => return b.trace,
            _ => {}
        }
        let parts = [a, b].map(|part| {
            let Operand { value, is_money, trace } = part;
            let given = || Step {
                value,
                is_money,
                operation: Given,
                parts: [trace; 2],
                label: None,
                round: 0,
            };
            if trace.is_some() { trace } else { Self::push(given()) }
        });
        let [first, second] = parts.map(Self::is_money);
        let is_money = match operation {
            Divide | Share => first && !second,
            Reaches => false,
            _ => first || second,
        };
        Self::push(Step { value, is_money, operation, parts, label: None, round: ROUND.get() })
    }
}
