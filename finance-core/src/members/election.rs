//! What each member has done with what their shares earn.

use crate::AtSource;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Election {
    #[default]
    Cash,
    /// Added to their shares, except in the last year and when they are leaving.
    Reinvest,
    Gift,
}

/// Only what is left after tax is reinvested or given.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Instruction {
    /// For interest and dividends alike. With none, interest follows the class and dividends are paid.
    pub choice: Option<Election>,
    pub tax: AtSource,
}

impl Instruction {
    pub(super) fn is_own(&self) -> bool {
        *self != Self::default()
    }

    /// Whether their interest, and their dividend, go this way.
    pub(super) fn sends(&self, way: Election, of_class: Election) -> [bool; 2] {
        [self.choice.unwrap_or(of_class) == way, self.choice == Some(way)]
    }
}
