//! Every internal rate of return of a series of dated flows.
//!
//! With x = ln(1 + rate), the present value is a sum of exponentials. Multiplying by one more
//! exponential and differentiating removes one change of sign from the amounts, and by Rolle's
//! theorem the roots of that simpler sum separate the roots of this one. So none is missed.

use crate::Order;
use roots::{Convergency, find_root_brent};

/// Rates are sought from -100% to where ln(1 + rate) reaches this.
const LARGEST_LOG_GROWTH: f64 = 600.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Irr {
    Unique(f64),
    /// Lowest first.
    Several(Vec<f64>),
    Undefined(NoIrr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoIrr {
    NoFlows,
    NothingPaidIn,
    NothingPaidBack,
    /// The flows are worth more than nothing at every rate.
    AlwaysAhead,
    AlwaysBehind,
}

impl Irr {
    /// Takes (years, amount) pairs in time order, with at most one for each time.
    pub fn of(flows: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let terms: Vec<_> = flows.into_iter().filter(|&(_, amount)| amount != 0.0).collect();
        let gains = terms.iter().filter(|(_, amount)| *amount > 0.0).count();
        let rates: Vec<f64> = log_roots(&terms).into_iter().map(f64::exp_m1).collect();
        match rates[..] {
            [rate] => Self::Unique(rate),
            [_, _, ..] => Self::Several(rates),
            [] if terms.is_empty() => Self::Undefined(NoIrr::NoFlows),
            [] if gains == terms.len() => Self::Undefined(NoIrr::NothingPaidIn),
            [] if gains == 0 => Self::Undefined(NoIrr::NothingPaidBack),
            [] if worth(&terms, 0.0) > 0.0 => Self::Undefined(NoIrr::AlwaysAhead),
            [] => Self::Undefined(NoIrr::AlwaysBehind),
        }
    }
}

fn log_roots(terms: &[(f64, f64)]) -> Vec<f64> {
    let mut changes = terms.windows(2).filter(|pair| (pair[0].1 > 0.0) != (pair[1].1 > 0.0));
    let Some(change) = changes.next() else {
        return Vec::new();
    };
    let mut turns = match changes.next() {
        Some(_) if has_one_at_most_each_side(terms) => Vec::new(),
        Some(_) => log_roots(&derivative(terms, (change[0].0 + change[1].0) / 2.0)),
        None => match usual_root(terms) {
            Some(root) => return vec![root],
            None => Vec::new(),
        },
    };
    // Extra cuts cost nothing in correctness and give ordinary rates a narrow bracket.
    turns.extend([-LARGEST_LOG_GROWTH, -1.0, 0.0, 0.25, 2.0, LARGEST_LOG_GROWTH]);
    turns.order_by(f64::total_cmp);
    turns.dedup();

    let mut roots = Vec::new();
    let mut before: Option<(f64, f64)> = None;
    for x in turns {
        let value = worth_or_zero(terms, x);
        match before {
            // Two neighbours that both round to zero are one root that touches the axis.
            Some((_, 0.0)) => {}
            _ if value == 0.0 => roots.push(x),
            Some((low, at_low)) if (at_low > 0.0) != (value > 0.0) => {
                roots.extend(find_root_brent(low, x, |x| worth(terms, x), &mut Precision).ok());
            }
            _ => {}
        }
        before = Some((x, value));
    }
    roots
}

/// Laguerre's rule: the running total changes sign at least as often as there are roots above zero, and the
/// total from the end does so for those below. Members who pay in and out on many days seldom change either.
fn has_one_at_most_each_side(terms: &[(f64, f64)]) -> bool {
    let unclear = 1e-12 * terms.iter().map(|(_, amount)| amount.abs()).sum::<f64>();
    let turns_once_at_most = |terms: &mut dyn Iterator<Item = &(f64, f64)>| {
        let (mut total, mut turns) = (0.0, 0);
        for (_, amount) in terms {
            turns += usize::from(total * (total + amount) < 0.0);
            total += amount;
            if turns > 1 || f64::abs(total) <= unclear {
                return false;
            }
        }
        true
    };
    turns_once_at_most(&mut terms.iter()) && turns_once_at_most(&mut terms.iter().rev())
}

/// With one change of sign there is one root. One at zero is left for the search, which is exact there.
fn usual_root(terms: &[(f64, f64)]) -> Option<f64> {
    // Newton's method on the logarithm of gains over costs, which is nearly a straight line.
    let mut x = 0.0f64;
    for _ in 0..8 {
        let [mut gains, mut costs] = [(0.0, 0.0); 2];
        let mut factor = 1.0;
        let mut previous = terms[0].0;
        let mut gap = 0.0;
        let mut shrink = 1.0;
        for &(time, amount) in terms {
            if (time - previous - gap).abs() > 1e-12 {
                gap = time - previous;
                shrink = (-x * gap).exp();
            }
            (previous, factor) = (time, factor * shrink);
            let side = if amount > 0.0 { &mut gains } else { &mut costs };
            *side = (side.0 + amount * factor, side.1 + amount * factor * time);
        }
        let step = (gains.0 / -costs.0).ln() / (gains.1 / gains.0 - costs.1 / costs.0);
        x += step;
        if step.abs() < 1e-8 {
            return (x.abs() > 1e-9).then_some(x);
        }
    }
    None
}

fn derivative(terms: &[(f64, f64)], pivot: f64) -> Vec<(f64, f64)> {
    let largest = terms.iter().fold(0.0, |most, (_, amount)| amount.abs().max(most));
    terms.iter().map(|&(time, amount)| (time, amount / largest * (pivot - time))).collect()
}

/// The present value, as zero when it is within rounding error of that.
fn worth_or_zero(terms: &[(f64, f64)], x: f64) -> f64 {
    let value = worth(terms, x);
    let size = horner(terms.iter().map(|&(time, amount)| (time, amount.abs())), x);
    if value.abs() <= size * 1e-14 { 0.0 } else { value }
}

fn worth(terms: &[(f64, f64)], x: f64) -> f64 {
    horner(terms.iter().copied(), x)
}

/// The present value times a positive factor, summed in whichever direction cannot overflow.
fn horner(terms: impl DoubleEndedIterator<Item = (f64, f64)>, x: f64) -> f64 {
    let mut previous = None;
    let mut gap = 0.0;
    let mut shrink = 1.0;
    let step = |sum: f64, (time, amount): (f64, f64)| {
        let since = (time - previous.replace(time).unwrap_or(time)).abs();
        if (since - gap).abs() > 1e-12 {
            (gap, shrink) = (since, (-x.abs() * since).exp());
        }
        sum * shrink + amount
    };
    if x < 0.0 { terms.fold(0.0, step) } else { terms.rfold(0.0, step) }
}

struct Precision;

impl Convergency<f64> for Precision {
    fn is_root_found(&mut self, value: f64) -> bool {
        value == 0.0
    }

    fn is_converged(&mut self, a: f64, b: f64) -> bool {
        (a - b).abs() <= 1e-12 * (1.0 + a.abs())
    }

    fn is_iteration_limit_reached(&mut self, iterations: usize) -> bool {
        iterations > 500
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn irr(amounts: &[f64]) -> Irr {
        Irr::of(amounts.iter().enumerate().map(|(year, &amount)| (year as f64, amount)))
    }

    /// (g - 1.1)(g - 1.101)(g - 1.3), with g = 1 + rate.
    #[test]
    fn separates_roots_that_lie_close_together() {
        let Irr::Several(rates) = irr(&[1.0, -3.501, 4.0724, -1.57443]) else { panic!() };
        assert_eq!(rates.len(), 3);
        for (rate, expected) in rates.iter().zip([0.1, 0.101, 0.3]) {
            assert!((rate - expected).abs() < 1e-8, "{rates:?}");
        }
    }

    /// -(10g - 11)² touches zero at 10% without crossing.
    #[test]
    fn finds_a_double_root_once() {
        let Irr::Unique(rate) = irr(&[-100.0, 220.0, -121.0]) else { panic!() };
        assert!((rate - 0.1).abs() < 1e-7);
    }

    #[test]
    fn money_back_and_no_more_is_exactly_zero() {
        assert_eq!(irr(&[-90.0, 30.0, 30.0, 30.0]), Irr::Unique(0.0));
    }

    #[test]
    fn says_why_there_is_none() {
        assert_eq!(irr(&[0.0, 0.0]), Irr::Undefined(NoIrr::NoFlows));
        assert_eq!(irr(&[100.0, 50.0]), Irr::Undefined(NoIrr::NothingPaidIn));
        assert_eq!(irr(&[-100.0, 0.0]), Irr::Undefined(NoIrr::NothingPaidBack));
        assert_eq!(irr(&[100.0, -150.0, 100.0]), Irr::Undefined(NoIrr::AlwaysAhead));
        assert_eq!(irr(&[-100.0, 150.0, -100.0]), Irr::Undefined(NoIrr::AlwaysBehind));
    }
}
