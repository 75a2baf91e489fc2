//! Adds up payments by the moment at which they are made.

use crate::{Moment, Money, Timeline};

/// Nearly all fall on a year's settlement, and those need no sorting.
pub struct MomentTotals {
    settled: Vec<(Moment, Option<Money>)>,
    between: Vec<(Moment, Money)>,
}

impl MomentTotals {
    pub fn new(timeline: Timeline) -> Self {
        let settled = (0..timeline.last_year() + 1).map(|year| (timeline.settlement(year), None));
        Self { settled: settled.collect(), between: Vec::new() }
    }

    #[inline(always)]
    pub fn add(&mut self, when: Moment, amount: Money) {
        match self.settled.get_mut(when.year()) {
            _ if amount.is_nothing() => {}
            Some((moment, Some(total))) if *moment == when => *total += amount,
            Some((moment, first)) if *moment == when => *first = Some(amount),
            _ => self.between.push((when, amount)),
        }
    }

    pub fn in_order(self) -> Vec<(Moment, Money)> {
        let mut all = Vec::with_capacity(self.settled.len() + self.between.len());
        let mut between = totals_by_key(self.between).into_iter().peekable();
        for (when, total) in self.settled {
            all.extend(std::iter::from_fn(|| between.next_if(|(earlier, _)| *earlier < when)));
            all.extend(total.map(|total| (when, total)));
        }
        all.extend(between);
        all
    }
}

/// Sorts by key and adds up the amounts that share one.
pub(crate) fn totals_by_key<K: Copy + Ord>(mut entries: Vec<(K, Money)>) -> Vec<(K, Money)> {
    entries.sort_by_key(|(key, _)| *key);
    entries.dedup_by(|next, kept| {
        let same = next.0 == kept.0;
        if same {
            kept.1 += next.1;
        }
        same
    });
    entries
}
