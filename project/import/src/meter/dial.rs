//! Readings that are a running total, such as a meter's dial or an inverter's "yield today".

/// A total that falls below this part of itself has started again, or has dropped out.
const RESTART: f64 = 0.1;
/// Hourly readings that start again every day fall once in 24.
const FALLS_ARE_RARER_THAN: usize = 20;

/// What was added in each step. None if the readings are not running totals.
pub(super) fn differences(values: &[Option<f64>]) -> Option<Vec<Option<f64>>> {
    let present: Vec<(usize, f64)> =
        values.iter().enumerate().filter_map(|(at, value)| Some((at, (*value)?))).collect();
    let steps = || present.windows(2).map(|pair| (pair[0].1, pair[1].1));
    let falls = || steps().filter(|(before, after)| after < before);
    let rises = steps().filter(|(before, after)| after > before).count();
    let is_total = present.len() > 48
        && falls().count() * FALLS_ARE_RARER_THAN < present.len()
        && falls().all(|(before, after)| after <= before * RESTART)
        && rises > 3 * falls().count()
        && rises * FALLS_ARE_RARER_THAN > 2 * present.len();
    let mut totals = is_total.then(|| values.to_vec())?;
    let levels: Vec<_> = present.chunk_by(|a, b| a.1 == b.1).collect();
    for around in levels.windows(3) {
        let [before, low, after] = [0, 1, 2].map(|at| around[at][0].1);
        if low < before && after >= before && around[1].len() < 4 {
            around[1].iter().for_each(|&(at, _)| totals[at] = None);
        }
    }
    let added = totals.windows(2).map(|pair| {
        let (before, after) = pair[0].zip(pair[1])?;
        Some(if after < before { after } else { after - before })
    });
    Some(added.chain([None]).collect())
}
