//! Who uses the output in each hour. All series are in kWh, on one clock.

use crate::{Bounded, Fraction, Kilowatts};

/// What a load on the site takes of the output.
pub fn used_on_site(output: &[f64], load: &[f64]) -> Vec<f64> {
    output.iter().zip(load).map(|(output, load)| output.at_most(*load)).collect()
}

/// What is left for the grid, up to the connection's limit.
pub fn exported(output: &[f64], used: &[f64], limit: Option<Kilowatts>) -> Vec<f64> {
    let limit = limit.map_or(f64::INFINITY, |limit| limit.0);
    output.iter().zip(used).map(|(output, used)| (output - used).at_most(limit)).collect()
}

/// A fixed key: what the member does not use is exported, not offered to the others.
pub fn static_share(output: &[f64], load: &[f64], key: Fraction) -> Vec<f64> {
    output.iter().zip(load).map(|(output, load)| load.at_most(key.0 * output)).collect()
}

/// A key that follows each hour's use, so nothing is exported while any member buys.
pub fn dynamic_share(output: &[f64], load: &[f64], all_loads: &[f64]) -> Vec<f64> {
    let hours = output.iter().zip(load).zip(all_loads);
    hours
        .map(|((output, load), all)| if all > output { load * output / all } else { *load })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 10 kWh between members who use 2 and 18, on equal keys or by use.
    #[test]
    fn a_static_key_wastes_what_a_dynamic_one_shares() {
        let shares = |rule: &dyn Fn(&[f64]) -> Vec<f64>| [rule(&[2.0])[0], rule(&[18.0])[0]];
        assert_eq!(shares(&|load| static_share(&[10.0], load, Fraction(0.5))), [2.0, 5.0]);
        assert_eq!(shares(&|load| dynamic_share(&[10.0], load, &[20.0])), [1.0, 9.0]);
        assert_eq!(shares(&|load| dynamic_share(&[30.0], load, &[20.0])), [2.0, 18.0]);
        assert_eq!(dynamic_share(&[0.0], &[0.0], &[0.0]), [0.0]);
    }

    #[test]
    fn the_limit_applies_to_what_the_site_leaves() {
        let output = [10.0, 10.0, 3.0];
        let used = used_on_site(&output, &[1.0, 7.0, 7.0]);
        assert_eq!(used, [1.0, 7.0, 3.0]);
        assert_eq!(exported(&output, &used, Some(Kilowatts(5.0))), [5.0, 3.0, 0.0]);
    }
}
