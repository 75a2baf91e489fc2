//! How a cost is deducted over the years.

use crate::Year;

/// The share of the basis deducted in each year from the first.
#[derive(Clone, Debug, PartialEq)]
pub struct Schedule(Vec<f64>);

impl Schedule {
    pub fn from_shares(shares: Vec<f64>) -> Self {
        Self(shares)
    }

    fn from_percent(table: &[f64]) -> Self {
        Self(table.iter().map(|percent| percent / 100.0).collect())
    }

    /// IRS Publication 946, table A-1: the half-year convention, as are the other classes.
    pub fn macrs_5() -> Self {
        Self::from_percent(&[20.0, 32.0, 19.2, 11.52, 11.52, 5.76])
    }

    /// The mid-quarter convention, for a plant placed in service in the fourth quarter.
    pub fn macrs_5_fourth_quarter() -> Self {
        Self::from_percent(&[5.0, 38.0, 22.8, 13.68, 10.94, 9.58])
    }

    pub fn macrs_7() -> Self {
        Self::from_percent(&[14.29, 24.49, 17.49, 12.49, 8.93, 8.92, 8.93, 4.46])
    }

    pub fn macrs_15() -> Self {
        Self::from_percent(&[
            5.0, 9.5, 8.55, 7.7, 6.93, 6.23, 5.9, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 2.95,
        ])
    }

    pub fn macrs_20() -> Self {
        Self::from_percent(&[
            3.75, 7.219, 6.677, 6.177, 5.713, 5.285, 4.888, 4.522, 4.462, 4.461, 4.462, 4.461,
            4.462, 4.461, 4.462, 4.461, 4.462, 4.461, 4.462, 4.461, 2.231,
        ])
    }

    /// With `half_year`, the first year and one more at the end each take half a year's share.
    pub fn straight_line(years: Year, half_year: bool) -> Self {
        let years = years.max(1);
        let mut shares = vec![1.0 / years as f64; years];
        if half_year {
            shares[0] /= 2.0;
            shares.push(shares[0]);
        }
        Self(shares)
    }

    /// A share of what is left each year, for as long as the project lasts.
    pub fn declining_balance(first_year_rate: f64, rate: f64, years: Year) -> Self {
        let later =
            (0..years).map(|year| (1.0 - first_year_rate) * rate * (1.0 - rate).powi(year as i32));
        Self([first_year_rate].into_iter().chain(later).collect())
    }

    /// The same until equal parts of the rest, over what is left of its life, come to more. EStG §7(3).
    pub fn declining_then_straight(first_year_rate: f64, rate: f64, life: Year) -> Self {
        let mut left = 1.0;
        let share = |year: Year| {
            let declining = if year == 0 { first_year_rate } else { rate };
            let share = left * declining.max(1.0 / (life - year) as f64);
            left -= share;
            share
        };
        Self((0..life).map(share).collect())
    }
    pub(super) fn shares(&self) -> &[f64] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 26 U.S.C. §168(b): declining balance, switching to straight line when that gives more.
    fn by_statute(class: f64, factor: f64, first_year: f64) -> Vec<f64> {
        let mut left = 1.0 - factor / class * first_year;
        let mut shares = vec![1.0 - left];
        let mut years_left = class - first_year;
        while years_left > 0.0 {
            let share = left * (factor / class).max(1.0 / years_left.max(1.0));
            shares.push(share);
            left -= share;
            years_left -= 1.0;
        }
        shares
    }

    #[test]
    fn tables_follow_the_statute_to_their_rounding_and_add_to_one() {
        for (table, exact) in [
            (Schedule::macrs_5(), by_statute(5.0, 2.0, 0.5)),
            (Schedule::macrs_5_fourth_quarter(), by_statute(5.0, 2.0, 0.125)),
            (Schedule::macrs_7(), by_statute(7.0, 2.0, 0.5)),
            (Schedule::macrs_15(), by_statute(15.0, 1.5, 0.5)),
            (Schedule::macrs_20(), by_statute(20.0, 1.5, 0.5)),
        ] {
            assert_eq!(table.0.len(), exact.len());
            assert!(table.0.iter().zip(&exact).all(|(a, b)| (a - b).abs() < 1e-4), "{exact:?}");
            assert!((table.0.iter().sum::<f64>() - 1.0).abs() < 1e-12);
        }
    }

    #[test]
    fn straight_line_and_declining_balance() {
        assert_eq!(Schedule::straight_line(2, true).0, [0.25, 0.5, 0.25]);
        assert_eq!(Schedule::straight_line(2, false).0, [0.5, 0.5]);
        assert_eq!(Schedule::declining_balance(0.25, 0.5, 2).0, [0.25, 0.375, 0.1875]);
    }
}
