//! Splits a class's payments over its members so that they add up exactly.

use crate::ledger::totals_by_key;
use crate::{Kind, Ledger, Moment, Money, PartyId};
use bon::Builder;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Holding {
    amount: Money,
    /// Business done with the co-op, in any unit that all members share.
    #[builder(default)]
    patronage: u64,
}

/// Each member's part of each of a class's payments.
#[derive(Clone, Debug)]
pub struct ClassSplit {
    payments: Vec<(Moment, Kind, Vec<Money>)>,
}

impl ClassSplit {
    /// Patronage follows business done, if any was. Capital goes back in proportion to what each
    /// is still owed, so that everyone gets back exactly their own. The rest follows amounts.
    pub fn new(ledger: &Ledger, class: PartyId, holdings: &[Holding]) -> Self {
        let weight = |amount: Money| amount.positive().minor().unsigned_abs();
        let amounts: Vec<u64> = holdings.iter().map(|holding| weight(holding.amount)).collect();
        let patronage: Vec<u64> = holdings.iter().map(|holding| holding.patronage).collect();
        let any = |weights: &[u64]| weights.iter().any(|&weight| weight > 0);
        let mut owed = vec![0; holdings.len()];
        let mut behind = vec![0.0; holdings.len()];

        let totals = (ledger.postings().iter())
            .filter(|posting| posting.net_for(class) != Money::ZERO)
            .map(|posting| ((posting.when, posting.kind), posting.net_for(class)));
        let payments = totals_by_key(totals.collect()).into_iter().map(|((when, kind), total)| {
            let repays = matches!(kind, Kind::Redemption | Kind::Principal);
            let weights = match kind {
                Kind::Patronage if any(&patronage) => &patronage,
                _ if repays && any(&owed) => &owed,
                _ => &amounts,
            };
            // What is owed already remembers its own rounding.
            let carried = if repays { &mut vec![0.0; holdings.len()] } else { &mut behind };
            let parts = largest_remainder(total, weights, carried);
            if repays || (when.year() == 0 && matches!(kind, Kind::Contribution | Kind::LoanDraw)) {
                for (owed, part) in owed.iter_mut().zip(&parts) {
                    *owed = owed.saturating_add_signed((-*part).minor());
                }
            }
            (when, kind, parts)
        });
        Self { payments: payments.collect() }
    }

    /// One member's payments in time order, positive when received.
    pub fn member(&self, index: usize) -> impl Iterator<Item = (Moment, Kind, Money)> {
        (self.payments.iter())
            .filter_map(move |(when, kind, parts)| Some((*when, *kind, *parts.get(index)?)))
    }
}

/// Everyone gets their share rounded down; the units left over go to the largest remainders, and
/// on a tie to the earlier in the list. `behind` carries what rounding has cost each so far and
/// counts towards their remainder, so that nobody loses the same tie year after year.
fn largest_remainder(total: Money, weights: &[u64], behind: &mut [f64]) -> Vec<Money> {
    let whole: u128 = weights.iter().map(|&weight| u128::from(weight)).sum();
    if whole == 0 {
        return vec![Money::ZERO; weights.len()];
    }
    let (units, sign) = (u128::from(total.minor().unsigned_abs()), total.minor().signum());
    let mut claims = Vec::with_capacity(weights.len());
    let mut parts = Vec::with_capacity(weights.len());
    for (index, &weight) in weights.iter().enumerate() {
        let product = units * u128::from(weight);
        let part = product / whole;
        parts.push(part);
        if product > part * whole {
            behind[index] += sign as f64 * (product - part * whole) as f64 / whole as f64;
            claims.push((sign as f64 * behind[index], index));
        }
    }
    let left_over = (units - parts.iter().sum::<u128>()) as usize;
    if left_over > 0 {
        claims
            .select_nth_unstable_by(left_over - 1, |a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        for &(_, index) in &claims[..left_over] {
            parts[index] += 1;
            behind[index] -= sign as f64;
        }
    }
    parts.into_iter().map(|part| Money::from_minor((part as i64).saturating_mul(sign))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn split(total: i64, weights: &[u64]) -> Vec<i64> {
        largest_remainder(Money::from_minor(total), weights, &mut vec![0.0; weights.len()])
            .iter()
            .map(|m| m.minor())
            .collect()
    }

    #[test]
    fn spare_units_go_to_the_largest_remainders_then_the_earliest() {
        assert_eq!(split(100, &[1, 1, 1]), [34, 33, 33]);
        assert_eq!(split(-100, &[1, 1, 1]), [-34, -33, -33]);
        // 1.43, 2.86 and 5.71.
        assert_eq!(split(10, &[1, 2, 4]), [1, 3, 6]);
        assert_eq!(split(5, &[0, 7]), [0, 5]);
    }

    #[test]
    fn equal_members_take_turns_at_the_spare_unit() {
        let mut behind = [0.0; 2];
        let mut pay = || largest_remainder(Money::from_minor(5), &[1, 1], &mut behind)[0].minor();
        assert_eq!([pay(), pay(), pay(), pay()], [3, 2, 3, 2]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]
        #[test]
        fn parts_add_up_and_are_within_a_unit_of_fair(
            total in -1_000_000_000_000i64..1_000_000_000_000,
            weights in prop::collection::vec(1u64..1_000_000_000_000, 1..50),
        ) {
            let parts = split(total, &weights);
            prop_assert_eq!(parts.iter().sum::<i64>(), total);
            let whole = weights.iter().sum::<u64>() as f64;
            for (part, weight) in parts.iter().zip(&weights) {
                prop_assert!((*part as f64 - total as f64 * *weight as f64 / whole).abs() < 1.001);
            }
        }
    }
}
