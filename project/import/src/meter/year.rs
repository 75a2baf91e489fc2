//! A meter's readings as the year that a project keeps.

use super::Meter;
use super::channel::LONGEST_STEP_MINUTES;
use super::pattern::Pattern;
use super::sun;
use crate::Refusal;
use crate::series::{Filled, MINUTES_IN_DAY, Span, Year, date_of};
use messages::{Figure, Message, say};
use model::FileKind;
use model::file::meter::Metered;
use model::file::site::Timekeeping;
use model::input::Context;
use model::readings::{Remark, Series};

const FEWEST_DAYS_OF_USE: usize = 7;
/// Output follows the seasons, so little of it may be missing.
const FEWEST_DAYS_OF_OUTPUT: usize = 345;
/// Cold, bright hours take panels a little above their rating.
const ABOVE_RATING: f64 = 1.25;

/// Each quarter's share of its hour. An hour that was not wholly measured is taken to be steady.
fn quarter_hours(spans: &[Span], kilowatts: &[Option<f64>]) -> Box<[Series; 4]> {
    let means = Year::new(spans, 4).means(kilowatts);
    let shares = |quarter: usize| {
        let share = |hour: &[Option<f64>]| {
            let whole = hour.iter().copied().sum::<Option<f64>>().filter(|&whole| whole > 0.0);
            whole.zip(hour[quarter]).map_or(0.25, |(whole, own)| own / whole)
        };
        Series::pack(&means.chunks(4).map(share).collect::<Vec<_>>(), 2)
    };
    Box::new(std::array::from_fn(shares))
}

impl Meter {
    fn fault(&self, message: Message) -> Message {
        let place = self.source.last_row;
        place.map_or(say!("import-meter-end-file"), |row| say!("import-row", row)).then(message)
    }

    /// None for readings that have hours of their own.
    fn pattern(&self, cx: &Context) -> Option<Pattern> {
        let totals = &self.chosen.readings;
        let in_months = |months: std::ops::RangeInclusive<i8>| -> f64 {
            let own =
                totals.iter().filter(|(span, _)| months.contains(&date_of(span.start).month()));
            own.filter_map(|total| total.1).sum()
        };
        // Panels make far more in summer. Wind and water do not.
        let peaks_in_summer = || {
            let [june, december] = [in_months(5..=7), in_months(11..=12) + in_months(1..=1)];
            let is_southern = cx.site.is_some_and(|site| site.latitude_deg < 0.0);
            if is_southern { december > 1.2 * june } else { june > 1.2 * december }
        };
        (self.step_minutes() > LONGEST_STEP_MINUTES).then(|| match self.kind {
            FileKind::Load => Pattern::of_use(totals, cx),
            _ if self.chosen.is_solar || peaks_in_summer() => Pattern::of_the_sun(cx),
            _ => Pattern::steady(),
        })
    }

    pub(crate) fn year(&self, cx: &Context) -> Result<Metered, Refusal> {
        let is_use = self.kind == FileKind::Load;
        let step = self.step_minutes();
        let pattern = self.pattern(cx);
        let spread = pattern.as_ref().map(|pattern| pattern.spread(&self.chosen.readings));
        let timed = || {
            spread
                .as_ref()
                .unwrap_or(&self.chosen.readings)
                .iter()
                .filter(|(span, _)| span.minutes > 0)
        };
        let spans: Vec<Span> = timed().map(|(span, _)| *span).collect();
        let kilowatts: Vec<Option<f64>> =
            timed().map(|(span, kwh)| kwh.map(|kwh| kwh.max(0.0) / span.hours())).collect();
        let mut year = Year::new(&spans, 1);
        let mut means = year.means(&kilowatts);
        let is_never_read = |hour: usize| means.iter().skip(hour).step_by(24).all(Option::is_none);
        let omits_nights = !is_use && (0..24).any(is_never_read);
        for day in
            means.chunks_mut(24).filter(|day| omits_nights && day.iter().any(Option::is_some))
        {
            day.iter_mut().for_each(|hour| *hour = hour.or(Some(0.0)));
        }
        let days = means.iter().flatten().count() / 24;
        let fewest = if is_use { FEWEST_DAYS_OF_USE } else { FEWEST_DAYS_OF_OUTPUT };
        let filled = match &pattern {
            Some(pattern) => Some(Filled {
                values: pattern.filled(&means, &year.dates),
                is_filled: means.iter().map(Option::is_none).collect(),
            }),
            None => year.fill(&means, is_use),
        };
        let Some(filled) = filled.filter(|_| days >= fewest) else {
            return Err(self
                .fault(say!("import-meter-record-ends-here-after", days, fewest))
                .into());
        };
        let peak = filled.values.iter().copied().fold(0.0, f64::max);
        self.check_peak(peak, &filled.values)?;

        let (times, retimed) = match (self.source.times, &pattern) {
            (_, Some(_)) => (if is_use { Timekeeping::Clock } else { Timekeeping::Standard }, None),
            (Some(times), _) if is_use || self.is_timed => (times, None),
            (None, _) if is_use && self.source.is_stamped => (Timekeeping::Clock, None),
            (None, _) if is_use => (Timekeeping::Standard, None),
            (said, _) => sun::timekeeping(&filled.values, said, cx.site)?,
        };
        let exported = self.all_exported_kwh();
        let days_apart = (step as f64 / MINUTES_IN_DAY as f64 * 100.0).round() / 100.0;
        let mut remarks = vec![Remark::Read {
            readings: self.chosen.readings.len(),
            step_minutes: step.unsigned_abs(),
        }];
        remarks
            .extend(self.chosen.remarks.iter().cloned().chain(std::mem::take(&mut year.remarks)));
        remarks.extend(
            [
                pattern.map(|_| Remark::ScaledPattern { days_apart }),
                omits_nights.then_some(Remark::NoNights),
                Remark::filled(filled.hours()),
                retimed,
                (is_use && exported > 0.0).then_some(Remark::Exports { kwh: exported.round() }),
            ]
            .into_iter()
            .flatten(),
        );
        Ok(Metered {
            name: self.source.format.into(),
            remarks,
            times,
            dates: year.dates.with_gaps(&filled.missing_days(), true),
            quarter_hours: (is_use && step <= 15).then(|| quarter_hours(&spans, &kilowatts)),
            kw: Series::pack(&filled.values, (7.0 - peak.log10().ceil()).clamp(0.0, 4.0) as u8),
        })
    }

    /// A file that is above the rating in its own heading contradicts itself.
    fn check_peak(&self, peak: f64, hourly: &[f64]) -> Result<(), Message> {
        if !(1e-3..=2e6).contains(&peak) {
            return Err(say!("import-meter-highest-reading-kw-which", kw = Figure::Exact(peak)));
        }
        let rating = self.source.rating_kw.filter(|_| self.kind != FileKind::Load);
        rating.and_then(|kw| above_rating(hourly, kw)).map_or(Ok(()), Err)
    }
}

/// What to say if the output is more than a plant of this size can make.
pub(crate) fn above_rating(hourly: &[f64], rating_kw: f64) -> Option<Message> {
    let hours = hourly.iter().filter(|&&kw| kw > ABOVE_RATING * rating_kw).count();
    let peak = Figure::Ratio(hourly.iter().copied().fold(0.0, f64::max));
    let rating = Figure::Exact(rating_kw);
    (hours > 0).then(|| say!("import-meter-above-rating", hours, peak, rating))
}
