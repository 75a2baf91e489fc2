//! Lowering each month's peak of what is bought. Ma and Venkatesh (2018).

use crate::{Fraction, hours_of_month};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Response {
    /// To the same day's quieter hours.
    Shift,
    /// The energy above the target is not used at all.
    Cut,
}

/// Draws a day's hours towards their mean, until its peak is at the target or the day is level.
pub(crate) fn shift_day(day: &mut [f64], target: f64) {
    let mean = day.iter().sum::<f64>() / day.len() as f64;
    let peak = day.iter().copied().fold(0.0, f64::max);
    if peak > target.max(mean) {
        let kept = (target - mean).max(0.0) / (peak - mean);
        day.iter_mut().for_each(|load| *load = mean + (*load - mean) * kept);
    }
}

/// A year's load once the part that `output` does not meet has been managed.
pub fn managed(load: &[f64], output: &[f64], response: Response, share: Fraction) -> Vec<f64> {
    let bought: Vec<f64> =
        load.iter().zip(output).map(|(load, output)| (load - output).max(0.0)).collect();
    let mut lowered = bought.clone();
    for month in (0..12).map(hours_of_month) {
        let month = &mut lowered[month];
        let target = (1.0 - share.0) * month.iter().copied().fold(0.0, f64::max);
        match response {
            Response::Shift => month.chunks_mut(24).for_each(|day| shift_day(day, target)),
            Response::Cut => month.iter_mut().for_each(|hour| *hour = hour.min(target)),
        }
    }
    load.iter()
        .zip(lowered)
        .zip(bought)
        .map(|((load, now), before)| load + (now - before))
        .collect()
}

#[cfg(test)]
mod tests {
    /// The worked case of the rule: a mean of 90 and a peak of 120 brought to 108.
    #[test]
    fn shifting_keeps_the_days_energy() {
        let mut day = [60.0, 80.0, 120.0, 100.0, 90.0];
        super::shift_day(&mut day, 108.0);
        assert_eq!(day, [72.0, 84.0, 108.0, 96.0, 90.0]);
    }
}
