//! A class's members, as its book is to follow them.

use super::Holding;
use super::book::{Book, ClassTerms};
use super::pool::Pool;
use super::pooled_book::PooledBook;
use super::share_book::ShareBook;
use crate::{Money, Timeline, Year};
use std::fmt::Debug;
use std::rc::Rc;

/// A trait, so that the page need not load the pooled book before it is used.
trait Opens: Debug {
    fn open(self: Rc<Self>, capital: Money, terms: ClassTerms, timeline: Timeline)
    -> Box<dyn Book>;
}

impl Opens for Pool {
    fn open(
        self: Rc<Self>,
        capital: Money,
        terms: ClassTerms,
        timeline: Timeline,
    ) -> Box<dyn Book> {
        Box::new(PooledBook::new(self, capital, terms, timeline))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Holdings {
    listed: Rc<[Holding]>,
    pool: Option<Rc<dyn Opens>>,
    /// For these first years, each member's part is what they were paid.
    closed_years: Year,
}

impl Holdings {
    pub fn new(listed: Vec<Holding>, closed_years: Year) -> Self {
        Self { listed: listed.into(), pool: None, closed_years }
    }

    /// For each, whether they have chosen otherwise than their class.
    pub(crate) fn have_chosen(&self) -> impl Iterator<Item = bool> {
        self.listed.iter().map(|holding| holding.instruction.choice.is_some())
    }

    /// For many runs. The class is paid the same but for rounding, and a split tells only one member from the rest.
    pub fn pooled(&self) -> Self {
        Self { pool: Some(Rc::new(Pool::new(&self.listed))), ..self.clone() }
    }

    pub(crate) fn open(
        &self,
        capital: Money,
        terms: ClassTerms,
        timeline: Timeline,
    ) -> Box<dyn Book> {
        match &self.pool {
            Some(pool) => pool.clone().open(capital, terms, timeline),
            None => {
                let listed = (self.listed.clone(), self.closed_years);
                Box::new(ShareBook::new(listed, capital, terms, timeline))
            }
        }
    }
}
