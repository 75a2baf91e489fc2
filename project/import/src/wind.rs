//! A year of wind, or a long record's daily means, from a table of readings.

use crate::Refusal;
use crate::series::{MINUTES_IN_DAY, Measured, Readings, SeriesImport, Values, Year, date_of};
use messages::{Figure, Message, say};
use model::file::site::Timekeeping;
use model::file::wind_record::{Level, LongRecord, WindRecord};
use model::readings::{Plausible, Remark, Series};
use serde_json::{Value, json};

const FEWEST_DAYS: f64 = 28.0;
const LONGEST_STEP_MINUTES: i64 = 360;
const MOST_YEARS: i64 = 60;
/// An anemometer that reads the same this many times running, near freezing, is iced.
const STUCK_READINGS: usize = 6;
const ICING_BELOW_C: f64 = 2.0;
/// The weather never moves air pressure this far from its mean.
const PRESSURE_SPIKE: f64 = 0.15;

type Averaging = fn(&Year, &[Option<f64>]) -> Vec<Option<f64>>;

pub(crate) struct WindFile<'a> {
    import: &'a SeriesImport,
    readings: Readings<'a>,
    remarks: Vec<Remark>,
    /// The columns that have been used.
    read: Vec<usize>,
}

impl<'a> WindFile<'a> {
    pub(crate) fn new(import: &'a SeriesImport) -> Result<Self, Refusal> {
        let Some(speed) = import.first(Measured::Speed).or(import.first(Measured::Eastward)) else {
            return Err(say!("import-wind-no-wind-speeds-were").into());
        };
        let readings = import.readings()?;
        readings.check_one_place(speed)?;
        let unit = Remark::InUnit { unit: import.columns[speed].unit().label.into() };
        Ok(Self { import, remarks: vec![readings.read_remark(), unit], readings, read: Vec::new() })
    }

    /// Names the columns that were not used for what has been read so far.
    pub(crate) fn left_out(&self) -> Option<Message> {
        self.import.left_out(&self.read)
    }

    /// The measured levels, and those that the wind's two components give by this function of them.
    fn with_components(
        &mut self,
        measured: Measured,
        of: fn(f64, f64) -> f64,
    ) -> Result<Vec<(f64, Values)>, Message> {
        let mut levels = self.levels(measured)?;
        let northward = self.levels(Measured::Northward)?;
        for (height, east) in self.levels(Measured::Eastward)? {
            let north = northward.iter().find(|level| level.0 == height);
            if let Some((_, north)) = north.filter(|_| levels.iter().all(|level| level.0 != height))
            {
                let both = east.values.iter().zip(&north.values);
                let values = both.map(|(east, north)| Some(of((*east)?, (*north)?))).collect();
                levels.push((height, Values { values, spikes: None }));
            }
        }
        Ok(levels)
    }

    /// One column for each height: the first that is at least half full.
    fn levels(&mut self, measured: Measured) -> Result<Vec<(f64, Values)>, Message> {
        let mut levels: Vec<(f64, Values)> = Vec::new();
        let mut columns: Vec<usize> = self.import.all(measured).collect();
        columns.sort_by_key(|at| !self.import.picked.contains(at));
        for at in columns {
            let column = &self.import.columns[at];
            let Some(height) = column.height_m.or((measured != Measured::Speed).then_some(0.0))
            else {
                continue;
            };
            if levels.iter().any(|(taken, _)| *taken == height) {
                continue;
            }
            let values = self.readings.values(at)?;
            if 2 * values.present().count() < values.values.len() {
                self.remarks.push(Remark::EmptyColumn { heading: column.heading.clone() });
                continue;
            }
            if !self.read.contains(&at) {
                self.remarks.extend(values.spikes.clone());
                self.read.push(at);
            }
            levels.push((
                Plausible::HEIGHT
                    .check(height)
                    .map_err(|fault| say!("import-wind-column", number = at + 1).then(fault))?,
                values,
            ));
        }
        Ok(levels)
    }

    fn speeds(&mut self) -> Result<Vec<(f64, Values)>, Message> {
        let speeds = self.with_components(Measured::Speed, f64::hypot)?;
        if speeds.is_empty() || speeds.iter().any(|(height, _)| *height < 1.0) {
            return Err(say!("import-wind-no-wind-speed-file"));
        }
        match speeds.iter().find(|(_, speeds)| speeds.mean() > 16.0) {
            Some((height, speeds)) => Err(self.readings.rows[0].fault(say!(
                "import-wind-from-here-wind-m",
                height = Figure::Exact(*height),
                mean = Figure::Ratio(speeds.mean())
            ))),
            None => Ok(speeds),
        }
    }

    fn remove_faults(
        &mut self,
        speeds: &mut [(f64, Values)],
        celsius: Option<&Values>,
        pressures: &mut [(f64, Values)],
    ) {
        let mut iced = 0;
        for (_, speeds) in speeds.iter_mut().filter(|_| self.readings.step_minutes <= 30) {
            let mut row = 0;
            for run in speeds.values.chunk_by_mut(|a, b| a == b) {
                let is_cold = celsius
                    .and_then(|celsius| celsius.values[row])
                    .is_some_and(|celsius| celsius < ICING_BELOW_C);
                row += run.len();
                if is_cold && run.len() >= STUCK_READINGS && run[0].is_some() {
                    iced += run.len();
                    run.fill(None);
                }
            }
        }
        self.remarks.extend((iced > 0).then_some(Remark::Iced { readings: iced }));
        for (_, pressures) in pressures {
            let mean = pressures.mean();
            let odd =
                pressures.values.iter_mut().zip(&self.readings.rows).filter_map(|(value, row)| {
                    value
                        .take_if(|value| (*value / mean - 1.0).abs() > PRESSURE_SPIKE)
                        .map(|_| row.line)
                });
            let odd: Vec<usize> = odd.collect();
            self.remarks.extend(odd.first().map(|&first_row| Remark::Spikes {
                of: Plausible::PRESSURE.name().into(),
                readings: odd.len(),
                first_row,
            }));
        }
    }

    pub(crate) fn year(&mut self) -> Result<WindRecord, Message> {
        let mut speeds = self.speeds()?;
        // A wind is named by where it comes from.
        let whence = |east: f64, north: f64| (-east).atan2(-north).to_degrees().rem_euclid(360.0);
        let directions = self.with_components(Measured::Direction, whence)?;
        let celsius = self.levels(Measured::Temperature)?;
        let mut pressures = self.levels(Measured::Pressure)?;
        self.remove_faults(&mut speeds, celsius.first().map(|(_, values)| values), &mut pressures);
        let readings = &self.readings;
        let mut year = Year::new(&self.readings.spans, 1);
        if readings.step_minutes > LONGEST_STEP_MINUTES {
            return Err(readings.rows[0].fault(say!(
                "import-wind-readings-hours-apart-which",
                hours = Figure::Whole(readings.step_minutes as f64 / 60.0)
            )));
        }
        let highest = speeds
            .iter()
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, speeds)| year.means(&speeds.values))
            .unwrap_or_default();
        let days = highest.iter().flatten().count() as f64 / 24.0;
        let Some(main) = year.fill(&highest, false).filter(|_| days >= FEWEST_DAYS) else {
            return Err(readings.rows[readings.rows.len() - 1].fault(say!(
                "import-wind-record-ends-here-after",
                days = Figure::Exact((days * 10.0).round() / 10.0),
                fewest_days = Figure::Whole(FEWEST_DAYS)
            )));
        };
        let packed = |levels: &[(f64, Values)], means: Averaging, decimals| -> Vec<Level> {
            let level = |(height_m, values): &(f64, Values)| {
                Some(Level {
                    height_m: *height_m,
                    values: Series::pack(
                        &year.fill(&means(&year, &values.values), false)?.values,
                        decimals,
                    ),
                })
            };
            levels.iter().filter_map(level).collect()
        };
        let station = &self.import.station;
        let is_utc = self.import.is_read_in_utc()
            || station
                .zone
                .zip(station.local_zone)
                .is_some_and(|(stamps, place)| stamps.1 == 0.0 && place.1 != 0.0);
        let speed_m_s = packed(&speeds, Year::means, 3);
        let direction_deg = packed(&directions, Year::mean_directions, 1);
        let temperature_c = packed(&celsius, Year::means, 2);
        let pressure_pa = packed(&pressures, Year::means, 0);
        self.remarks.append(&mut year.remarks);
        self.remarks.extend(Remark::filled(main.hours()));
        Ok(WindRecord {
            name: self.import.name.clone(),
            remarks: self.remarks.clone(),
            times: if is_utc { Timekeeping::Utc } else { Timekeeping::Standard },
            dates: year.dates.with_gaps(&main.missing_days(), self.import.is_stamped()),
            speed_m_s,
            direction_deg,
            temperature_c,
            pressure_pa,
        })
    }

    /// From the highest level, whose height need not be known.
    pub(crate) fn daily_means(&mut self) -> Result<LongRecord, Message> {
        let height = |&at: &usize| self.import.columns[at].height_m.unwrap_or(0.0) as i64;
        let speeds = match self.import.all(Measured::Speed).max_by_key(height) {
            Some(at) => {
                self.read.push(at);
                self.readings.values(at)?
            }
            None => {
                let highest = self.speeds()?.into_iter().max_by(|a, b| a.0.total_cmp(&b.0));
                highest.ok_or_else(|| say!("import-wind-no-wind-speeds-were"))?.1
            }
        };
        let days = || self.readings.spans.iter().map(|span| span.start.div_euclid(MINUTES_IN_DAY));
        let last = days().max().unwrap_or_default();
        let first = days().min().unwrap_or_default().max(last - MOST_YEARS * 365);
        let mut sums = vec![(0.0, 0.0); (last - first + 1) as usize];
        for (day, speed) in days()
            .zip(&speeds.values)
            .filter_map(|(day, speed)| Some((usize::try_from(day - first).ok()?, (*speed)?)))
        {
            sums[day] = (sums[day].0 + speed, sums[day].1 + 1.0);
        }
        let measured = sums.iter().filter(|(_, count)| *count > 0.0).count();
        if measured < 360 || !self.import.is_stamped() {
            return Err(say!(
                "import-wind-long-record-needs-dated",
                days = if self.import.is_stamped() { measured } else { 0 }
            ));
        }
        let means: Vec<f64> = sums
            .iter()
            .map(|&(sum, count)| if count > 0.0 { sum / count } else { LongRecord::MISSING })
            .collect();
        Ok(LongRecord {
            name: self.import.name.clone(),
            first_day: date_of(first * MINUTES_IN_DAY),
            daily_m_s: Series::pack(&means, 2),
        })
    }

    /// Plain means over every row, before any cleaning.
    pub(super) fn inspect(mut self) -> Result<Value, Message> {
        let means = |levels: Vec<(f64, Values)>| -> Vec<Value> {
            levels
                .iter()
                .map(|(height, values)| (height, super::rounded(values.mean())))
                .map(|(height, mean)| json!({ "height_m": height, "mean": mean }))
                .collect()
        };
        Ok(json!({
            "rows": self.readings.rows.len(),
            "step_minutes": self.readings.step_minutes,
            "speed_m_s": means(self.speeds()?),
            "temperature_c": means(self.levels(Measured::Temperature)?),
            "pressure_pa": means(self.levels(Measured::Pressure)?),
        }))
    }
}
