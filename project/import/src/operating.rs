//! A power curve fitted to a running turbine's own records.

use crate::Refusal;
use crate::series::{MINUTES_IN_DAY, Measured, SeriesImport};
use energy_core::wind::{Observation, fit_curve};
use energy_core::{Kilowatts, MetresPerSecond};
use messages::say;
use model::file::turbine::{Fit, Turbine};
use model::readings::Plausible;

/// Records seldom reach the speed at which a turbine stops, so the curve runs level to the usual one.
const CUT_OUT_M_S: f64 = 25.0;
const MOST_STEPS: i64 = 2_000_000;

/// The power that the user chose, or else the first that is not the turbine's own use.
pub(crate) fn power_column(import: &SeriesImport) -> Option<usize> {
    let is_use =
        |&at: &usize| matches!(import.columns[at].measured, Measured::Used | Measured::Imported);
    import.picked.first().copied().or(import.electric().min_by_key(is_use))
}

pub(crate) fn read(import: &SeriesImport) -> Result<Turbine, Refusal> {
    let Some((speed, power)) = import.first(Measured::Speed).zip(power_column(import)) else {
        return Err(say!("import-operating-turbines-records-need-columns").into());
    };
    let readings = import.readings()?;
    readings.check_one_place(power)?;
    let speeds = readings.converted(speed)?;
    let powers = readings.as_rates(power, readings.converted(power)?);
    let step = readings.step_minutes;
    let starts = || readings.spans.iter().map(|span| span.start);
    let last = starts().max().unwrap_or_default();
    let first = starts().filter(|start| (last - start) / step < MOST_STEPS).min().unwrap_or(last);
    let empty = |at: i64| Observation {
        day: (at * step / MINUTES_IN_DAY) as usize,
        speed: None,
        power: None,
    };
    let mut record: Vec<Observation> = (0..=(last - first) / step).map(empty).collect();
    for (start, (speed, power)) in
        starts().zip(speeds.into_iter().zip(powers)).filter(|(start, _)| *start >= first)
    {
        let observation = &mut record[((start - first) / step) as usize];
        (observation.speed, observation.power) = (speed.map(MetresPerSecond), power.map(Kilowatts));
    }
    let fit = fit_curve(&record).ok_or_else(|| {
        readings.rows[readings.rows.len() - 1].fault(say!("import-operating-record-ends-here-too"))
    })?;
    let mut curve: Vec<(f64, f64)> = fit
        .points
        .iter()
        .map(|(speed, power)| (super::rounded(speed.0), super::rounded(power.0)))
        .collect();
    curve.dedup_by_key(|point| point.0);
    for &(_, power) in &curve {
        Plausible::TURBINE_POWER
            .check(power)
            .map_err(|fault| say!("import-operating-fitted-curve").then(fault))?;
    }
    let (fastest_m_s, top_kw) = curve.last().copied().unwrap_or_default();
    curve.extend((fastest_m_s < CUT_OUT_M_S).then_some((CUT_OUT_M_S, top_kw)));
    let fit = Fit {
        readings: readings.rows.len(),
        impossible: fit.impossible,
        outliers: fit.outliers,
        stopped: fit.stopped,
        filled: fit.filled,
        held_out: fit.held_out,
        fastest_m_s,
        mean_kw: fit.mean_power.0,
        downtime_loss: fit.downtime_loss.0,
        mean_error_kw: fit.mean_error.0,
        normalised_error: fit.normalised_error.0,
        energy_bias: fit.energy_bias.0,
    };
    Ok(Turbine { name: import.name.clone(), curve, thrust: Vec::new(), fit: Some(fit) })
}
