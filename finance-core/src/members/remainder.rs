//! Divides an amount in whole units so that the parts add up exactly.

use crate::{Money, Number, Topic};

/// Everyone gets their share rounded down; the units left over go to the largest remainders, and
/// on a tie to the earlier in the list. `behind` carries what rounding has cost each so far and
/// counts towards their remainder, so that nobody loses the same tie year after year.
pub(crate) fn largest_remainder(total: Money, weights: &[u64], behind: &mut [f64]) -> Vec<Money> {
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
    let paid = |(part, &weight): (u128, &u64)| {
        let share = Number::from(weight as f64 / whole as f64).named(Topic::Weight, None, None);
        Money::from_minor((part as i64).saturating_mul(sign))
            .following((total.number() * share).trace())
    };
    parts.into_iter().zip(weights).map(paid).collect()
}

/// The same for one payment alone, with nothing carried.
pub(crate) fn apportion(total: Money, weights: impl IntoIterator<Item = u64>) -> Vec<Money> {
    let weights: Vec<u64> = weights.into_iter().collect();
    largest_remainder(total, &weights, &mut vec![0.0; weights.len()])
}

/// In proportion to amounts, which formulas can then follow.
pub(crate) fn apportion_by(
    total: Money,
    amounts: impl Iterator<Item = Money> + Clone,
) -> Vec<Money> {
    let mut parts = apportion(total, amounts.clone().map(weight));
    if total.trace().is_formula() {
        let (whole, is_alone) =
            (amounts.clone().sum::<Money>(), parts.len() == 1 && parts[0] == total);
        for (part, amount) in parts.iter_mut().zip(amounts) {
            *part =
                part.following(if is_alone { total } else { total.portion(amount, whole) }.trace());
        }
    }
    parts
}

pub(crate) fn weight(amount: Money) -> u64 {
    amount.positive().minor().unsigned_abs()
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
