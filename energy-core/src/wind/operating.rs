//! A running turbine's own records, cleaned and fitted to a power curve. The steps are those of
//! Morshedizadeh, Carriveau and Ting (2018), and the bins those of IEC 61400-12-1.

use super::PowerCurve;
use crate::{Fraction, Kilowatts, MetresPerSecond};

const BIN_M_S: f64 = 0.5;
const FEWEST_IN_A_BIN: usize = 3;
const FASTEST_M_S: f64 = 60.0;
/// This many odd readings together are a spell of poor running, and are real.
const SHORTEST_SPELL: usize = 3;
/// Every fifth day is kept from the fit, to test it.
const HOLD_OUT_EVERY: usize = 5;

/// One step of the record. A step with no row has neither reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub day: usize,
    pub speed: Option<MetresPerSecond>,
    pub power: Option<Kilowatts>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CurveFit {
    /// Mean speed and mean power in each bin.
    pub points: Vec<(MetresPerSecond, Kilowatts)>,
    /// Counts of steps.
    pub impossible: usize,
    pub outliers: usize,
    pub stopped: usize,
    pub filled: usize,
    pub held_out: usize,
    /// Over the whole record, with its gaps filled.
    pub mean_power: Kilowatts,
    /// The share of what the curve promises that was lost while standing still.
    pub downtime_loss: Fraction,
    /// On the held-out days: the mean absolute error, the norm of the errors over that of the
    /// readings, and how far the curve overstates their energy.
    pub mean_error: Kilowatts,
    pub normalised_error: Fraction,
    pub energy_bias: Fraction,
}

type Reading = (f64, f64);

/// None if too few usable readings are left to give a curve and to test it.
pub fn fit_curve(record: &[Observation]) -> Option<CurveFit> {
    let mut powers: Vec<f64> = record.iter().filter_map(|step| Some(step.power?.0)).collect();
    let rated = percentile(&mut powers, 0.99).filter(|&rated| rated > 0.0)?;
    let mut speeds: Vec<Option<f64>> =
        record.iter().map(|step| step.speed.map(|speed| speed.0)).collect();
    let mut powers: Vec<Option<f64>> =
        record.iter().map(|step| step.power.map(|power| power.0)).collect();
    let mut impossible = 0;
    for (speed, power) in speeds.iter_mut().zip(&mut powers) {
        let bad_speed = speed.take_if(|speed| !(0.0..=FASTEST_M_S).contains(speed));
        // A calm record may never reach the rating, so the upper limit is generous.
        let bad_power = power.take_if(|power| !(-0.2 * rated..=3.0 * rated).contains(power));
        impossible += usize::from(bad_speed.or(bad_power).is_some());
    }

    let readings: Vec<Option<Reading>> =
        speeds.iter().zip(&powers).map(|(speed, power)| speed.zip(*power)).collect();
    let kinds = classify(&readings, rated);
    let mut training = Vec::new();
    let mut testing = Vec::new();
    for (step, (reading, kind)) in readings.iter().zip(&kinds).enumerate() {
        match kind {
            Kind::Outlier => powers[step] = None,
            Kind::Running if record[step].day % HOLD_OUT_EVERY == HOLD_OUT_EVERY - 1 => {
                testing.extend(*reading)
            }
            Kind::Running => training.extend(*reading),
            Kind::Stopped => {}
        }
    }
    let points = bin_means(&training);
    let curve = PowerCurve::new(points.iter().copied()).ok().filter(|_| !testing.is_empty())?;
    let top_speed = points.last()?.0.0;
    let predict = |speed: f64| curve.kilowatts_at(speed.min(top_speed));

    let expected: Vec<f64> = bridged(&speeds).into_iter().map(predict).collect();
    let made = powers.iter().zip(&expected).map(|(power, expected)| power.unwrap_or(*expected));
    let while_stopped = expected.iter().zip(&kinds).filter(|(_, kind)| **kind == Kind::Stopped);
    let pairs: Vec<(f64, f64)> =
        testing.iter().map(|&(speed, power)| (predict(speed), power)).collect();
    let (mean_error, normalised_error, energy_bias) = errors(&pairs);
    let count = |wanted| kinds.iter().filter(|&&kind| kind == wanted).count();
    Some(CurveFit {
        impossible,
        outliers: count(Kind::Outlier),
        stopped: count(Kind::Stopped),
        filled: powers.iter().filter(|power| power.is_none()).count(),
        held_out: testing.len(),
        mean_power: Kilowatts(made.sum::<f64>() / record.len() as f64),
        downtime_loss: Fraction(
            while_stopped.map(|(kw, _)| kw).sum::<f64>() / expected.iter().sum::<f64>().max(1e-9),
        ),
        mean_error,
        normalised_error,
        energy_bias,
        points,
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Running,
    Stopped,
    Outlier,
}

fn classify(readings: &[Option<Reading>], rated: f64) -> Vec<Kind> {
    let mut bins = vec![Vec::new(); bin(FASTEST_M_S) + 1];
    readings.iter().flatten().for_each(|&(speed, power)| bins[bin(speed)].push(power));
    // The median and the distance from it that is odd: four robust standard deviations.
    let usual: Vec<(f64, f64)> = bins
        .iter_mut()
        .map(|powers| {
            let median = percentile(powers, 0.5).unwrap_or_default();
            powers.iter_mut().for_each(|power| *power = (*power - median).abs());
            (median, (4.0 * 1.4826 * percentile(powers, 0.5).unwrap_or_default()).max(0.05 * rated))
        })
        .collect();
    let mut kinds: Vec<Kind> = readings
        .iter()
        .map(|reading| match reading.map(|(speed, power)| (power, usual[bin(speed)])) {
            Some((power, (median, _))) if power <= 0.0 && median > 0.02 * rated => Kind::Stopped,
            Some((power, (median, limit))) if (power - median).abs() > limit => Kind::Outlier,
            _ => Kind::Running,
        })
        .collect();
    for run in kinds.chunk_by_mut(|a, b| a == b) {
        if run[0] == Kind::Outlier && run.len() >= SHORTEST_SPELL {
            run.fill(Kind::Running);
        }
    }
    kinds
}

fn bin(speed: f64) -> usize {
    (speed / BIN_M_S).round() as usize
}

fn bin_means(readings: &[Reading]) -> Vec<(MetresPerSecond, Kilowatts)> {
    let mut bins = vec![(0, 0.0, 0.0); bin(FASTEST_M_S) + 1];
    for &(speed, power) in readings {
        let (count, speeds, powers) = &mut bins[bin(speed)];
        (*count, *speeds, *powers) = (*count + 1, *speeds + speed, *powers + power);
    }
    let full = bins.into_iter().filter(|&(count, ..)| count >= FEWEST_IN_A_BIN);
    full.map(|(count, speeds, powers)| {
        (MetresPerSecond(speeds / count as f64), Kilowatts(powers / count as f64))
    })
    .collect()
}

fn percentile(values: &mut [f64], share: f64) -> Option<f64> {
    let place = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable_by(place, f64::total_cmp).1)
}

/// Fills each gap with a straight line between its ends.
fn bridged(values: &[Option<f64>]) -> Vec<f64> {
    let mut whole: Vec<f64> = Vec::with_capacity(values.len());
    for run in values.chunk_by(|a, b| a.is_none() && b.is_none()) {
        let before = whole.last().copied();
        let after = values.get(whole.len() + run.len()).copied().flatten();
        let from = before.or(after).unwrap_or_default();
        let to = after.or(before).unwrap_or_default();
        let line = |step: usize| from + (to - from) * (step + 1) as f64 / (run.len() + 1) as f64;
        whole.extend(run.iter().enumerate().map(|(step, value)| value.unwrap_or(line(step))));
    }
    whole
}

/// From predicted and actual values.
fn errors(pairs: &[(f64, f64)]) -> (Kilowatts, Fraction, Fraction) {
    let sum = |term: fn(f64, f64) -> f64| {
        pairs.iter().map(|&(predicted, actual)| term(predicted - actual, actual)).sum::<f64>()
    };
    (
        Kilowatts(sum(|error, _| error.abs()) / pairs.len() as f64),
        Fraction(
            (sum(|error, _| error * error) / sum(|_, actual| actual * actual).max(1e-9)).sqrt(),
        ),
        Fraction(sum(|error, _| error) / sum(|_, actual| actual).max(1e-9)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Errors of 10, -10 and 30: 50/3, √(1100/140000) and 30/600.
    #[test]
    fn errors_by_hand() {
        let (mean, normalised, bias) = errors(&[(110.0, 100.0), (190.0, 200.0), (330.0, 300.0)]);
        assert!(
            (mean.0 - 16.667).abs() < 1e-3
                && (normalised.0 - 0.08864).abs() < 1e-5
                && bias.0 == 0.05
        );
    }

    #[test]
    fn gaps_are_bridged() {
        assert_eq!(
            bridged(&[None, Some(2.0), None, None, Some(5.0), None]),
            [2.0, 2.0, 3.0, 4.0, 5.0, 5.0]
        );
    }

    /// Ten days in which the wind rises from 3 to 14 m/s every two hours, making 100 kW per m/s.
    fn record() -> Vec<Observation> {
        let step = |step: usize| {
            let speed = (3 + step % 12) as f64;
            Observation {
                day: step / 144,
                speed: Some(MetresPerSecond(speed)),
                power: Some(Kilowatts(100.0 * speed)),
            }
        };
        (0..1440).map(step).collect()
    }

    #[test]
    fn faults_are_removed_and_gaps_filled_from_the_curve() {
        let mut record = record();
        // The two impossible speeds in table 2.2 of the chapter.
        record[5].speed = Some(MetresPerSecond(90_000_009_536_743.0));
        record[17].speed = Some(MetresPerSecond(10_000_038_146_973.0));
        record[30].power = Some(Kilowatts(100.0));
        (record[40].speed, record[40].power) = (None, None);
        record[120..132].iter_mut().for_each(|step| step.power = Some(Kilowatts(0.0)));
        let fit = fit_curve(&record).unwrap();
        assert_eq!(
            [fit.impossible, fit.outliers, fit.stopped, fit.filled, fit.held_out],
            [2, 1, 12, 2, 288]
        );
        assert!(fit.points.iter().all(|(speed, power)| (power.0 - 100.0 * speed.0).abs() < 1e-9));
        // One cycle in 120 was lost.
        assert!((fit.downtime_loss.0 - 1.0 / 120.0).abs() < 1e-9);
        assert!((fit.mean_power.0 - 850.0 * 119.0 / 120.0).abs() < 1e-9);
        assert!(fit.mean_error.0 < 1e-9);
    }

    /// Half power for one cycle of a held-out day: its 12 readings average 425 kW short, in 288.
    #[test]
    fn a_spell_of_poor_running_is_kept() {
        let mut record = record();
        record[576..588]
            .iter_mut()
            .for_each(|step| step.power = step.power.map(|power| Kilowatts(power.0 / 2.0)));
        let fit = fit_curve(&record).unwrap();
        assert_eq!(fit.outliers, 0);
        assert!((fit.mean_error.0 - 425.0 * 12.0 / 288.0).abs() < 1e-9);
        assert_eq!(fit_curve(&record[..400]), None);
    }
}
