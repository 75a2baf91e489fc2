//! A tariff from OpenEI's Utility Rate Database, as the same terms that a user could type.

use crate::decode;
use messages::{Message, phrase, say, text};
use model::file::tariff::{
    Days, DemandCharge, DemandTier, Origin, Period, Terms, Tier, TierBasis, Window,
};
use model::file::when::{HourSet, MonthSet};
use model::input::{At, Context, Fresh, Input, n, spec};
use model::readings::Remark;
use serde_json::Value;

/// Anything this large means "no limit".
const UNLIMITED: f64 = 1e9;

/// Keys of the charges that are not modelled, and what to call them.
fn left_out_charges() -> [(&'static str, &'static str); 7] {
    [
        ("lookbackpercent", text!("import-urdb-a-demand-ratchet")),
        ("demandratchetpercentage", text!("import-urdb-a-demand-ratchet")),
        ("coincidentratestructure", text!("import-urdb-charge-demand-grids-peak")),
        ("demandreactivepowercharge", text!("import-urdb-charge-reactive-power")),
        ("fueladjustmentsmonthly", text!("import-urdb-monthly-fuel-adjustments")),
        ("annualmincharge", text!("import-urdb-a-yearly-minimum")),
        ("fixedchargeeaaddl", text!("import-urdb-charge-further-meters")),
    ]
}

/// Period numbers by weekday or weekend, month and hour.
type Schedule = [[[usize; 24]; 12]; 2];

pub(super) fn is_tariff(text: &str) -> bool {
    text.trim_start().starts_with(['{', '[', '"'])
        && ["ratestructure", "flatdemandstructure", "RateStrux", "\"items\""]
            .iter()
            .any(|key| text.contains(key))
}

fn figure(value: &Value) -> Option<f64> {
    value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok())
        .filter(|number: &f64| number.is_finite())
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The database's bulk download spells keys its own way, and wraps each period's tiers in a record.
fn as_the_api_spells_it(rate: &Value) -> Value {
    let entry = |(key, value): (&String, &Value)| {
        let key = match key.to_lowercase().replace("strux", "structure") {
            key if key.ends_with("sched") => key + "ule",
            key if key == "ratename" => "name".into(),
            key if key == "utilityname" => "utility".into(),
            key if key == "flatdemandunits" || key == "demandrateunits" => {
                key.replace("units", "unit")
            }
            key => key,
        };
        let tiers = |period: &Value| {
            let wrapped = period
                .as_object()
                .and_then(|period| period.iter().find(|(key, _)| key.ends_with("Tiers")));
            wrapped.map_or(period, |(_, tiers)| tiers).clone()
        };
        let value = if key.ends_with("structure") {
            list(value).iter().map(tiers).collect()
        } else {
            value.clone()
        };
        (key, value)
    };
    Value::Object(rate.as_object().into_iter().flatten().map(entry).collect())
}

fn has_yearly_minimum(rate: &Value) -> bool {
    rate["minchargeunits"] == "$/year"
}
fn terms(bytes: &[u8], cx: &Context) -> Result<Terms, Message> {
    let parse = |text: &str| {
        model::readings::check_json_size(text)?;
        serde_json::from_str::<Value>(text).map_err(|error| {
            say!("import-urdb-not-tariff-from-utility", error = &*error.to_string())
        })
    };
    let file = parse(&decode(bytes)?)?;
    // Some tools save the reply as one JSON string.
    let file = file.as_str().map(parse).transpose()?.unwrap_or(file);
    let tariffs = file.get("items").unwrap_or(&file);
    let mut rate = as_the_api_spells_it(list(tariffs).first().unwrap_or(tariffs));
    // A twelfth of it each month would charge for months that the rest of the year makes up for.
    if has_yearly_minimum(&rate) && figure(&rate["mincharge"]).is_some() {
        rate["annualmincharge"] = rate["mincharge"].take();
    }
    let rate = &rate;
    if list(&rate["energyratestructure"]).is_empty() {
        return Err(say!("import-urdb-file-no-energyratestructure-gives"));
    }
    check_figures(rate)?;
    let (periods, tiers_count) = energy(rate)?;
    let monthly = |keys: [&str; 3]| {
        let times = match rate[keys[2]].as_str() {
            Some("$/day") => 365.0 / 12.0,
            Some("$/year") => 1.0 / 12.0,
            _ => 1.0,
        };
        n(figure(&rate[keys[0]])
            .map(|amount| amount * times)
            .or(figure(&rate[keys[1]]))
            .unwrap_or(0.0))
    };
    let name: Vec<&str> = ["utility", "name"].iter().filter_map(|key| rate[key].as_str()).collect();
    let name = if name.is_empty() {
        text!("import-urdb-tariff-from-utility-rate").into()
    } else {
        name.join(": ").chars().take(200).collect()
    };
    Ok(Terms {
        origin: Some(Origin { name, remarks: remarks(rate, list(tariffs).len()) }),
        periods,
        tiers_count,
        demand: demand(rate)?,
        fixed_per_month: monthly([
            "fixedchargefirstmeter",
            "fixedmonthlycharge",
            "fixedchargeunits",
        ]),
        minimum_per_month: monthly(["mincharge", "minmonthlycharge", "minchargeunits"]),
        ..Terms::fresh(cx)
    })
}

/// The first tariff in the file, if its prices are all within range.
pub(crate) fn read(bytes: &[u8], cx: &Context) -> Result<Terms, Message> {
    let terms = terms(bytes, cx)?;
    terms.check(At::new("", &spec(""), cx)).map_err(|notice| {
        say!("import-urdb-tariff-cannot-used-because", path = notice.path.as_str())
            .then(notice.message)
    })?;
    Ok(terms)
}

/// A figure may be absent, but one that cannot be read must not pass for nothing.
fn check_figures(rate: &Value) -> Result<(), Message> {
    let check = |value: &Value, place: &dyn Fn() -> String| {
        if value.is_null() || value == "" || figure(value).is_some() {
            Ok(())
        } else {
            Err(say!("import-urdb-tariff-not-number-correct", place = place().as_str()))
        }
    };
    for key in ["fixedchargefirstmeter", "fixedmonthlycharge", "mincharge", "minmonthlycharge"] {
        check(&rate[key], &|| format!("“{key}”"))?;
    }
    for structure in ["energyratestructure", "flatdemandstructure", "demandratestructure"] {
        for (period, tiers) in list(&rate[structure]).iter().enumerate() {
            for (tier, key) in list(tiers)
                .iter()
                .flat_map(|tier| ["rate", "adj", "max", "sell"].map(|key| (tier, key)))
            {
                check(&tier[key], &|| text!("import-urdb-in-period-of", key, period, structure))?;
            }
        }
    }
    Ok(())
}

fn remarks(rate: &Value, tariffs: usize) -> Vec<Remark> {
    let is_set = |value: &Value| {
        figure(value).map_or_else(
            || list(value).iter().any(|item| figure(item) != Some(0.0)),
            |amount| amount != 0.0,
        )
    };
    let mut left_out: Vec<&str> = left_out_charges()
        .iter()
        .filter(|(key, _)| is_set(&rate[key]))
        .map(|&(_, what)| what)
        .collect();
    let has_minimum = ["mincharge", "minmonthlycharge"].iter().any(|key| is_set(&rate[key]));
    if !has_minimum
        && rate["description"]
            .as_str()
            .is_some_and(|text| text.to_lowercase().contains("minimum charge"))
    {
        left_out.push(text!("import-urdb-minimum-charge-only-description"));
    }
    left_out.dedup();
    let credits =
        rate["dgrules"].as_str().map(|by| Remark::Credits { by: by.chars().take(60).collect() });
    let others = (tariffs > 1).then_some(Remark::FirstTariff { of: tariffs });
    left_out
        .into_iter()
        .map(|what| Remark::NotSupported { what: what.into() })
        .chain(credits)
        .chain(others)
        .collect()
}

/// Each tier's price, and the amount above which it starts.
fn tiers(period: &Value) -> Vec<(f64, f64)> {
    let mut from = Some(0.0);
    let mut tiers = Vec::new();
    for tier in list(period) {
        let Some(above) = from else { break };
        tiers.push((
            above,
            figure(&tier["rate"]).unwrap_or(0.0) + figure(&tier["adj"]).unwrap_or(0.0),
        ));
        from = figure(&tier["max"]).filter(|&most| most < UNLIMITED);
    }
    tiers
}

/// Sums of floats, and floats of 32 bits, carry digits that nobody typed.
fn tidy(price: f64) -> f64 {
    (price * 1e8).round() / 1e8
}

fn energy(rate: &Value) -> Result<(Vec<Period>, TierBasis), Message> {
    let structure = list(&rate["energyratestructure"]);
    // A period often gives its unit on the first tier only.
    let unit_of = |tier: &Value, period: &Value| {
        tier["unit"].as_str().or(period[0]["unit"].as_str()).unwrap_or("kWh").to_lowercase()
    };
    let tiers_and_periods =
        structure.iter().flat_map(|period| list(period).iter().map(move |tier| (tier, period)));
    let limited = tiers_and_periods
        .filter(|(tier, _)| figure(&tier["max"]).is_some_and(|most| most < UNLIMITED));
    let mut units: Vec<String> = limited.map(|(tier, period)| unit_of(tier, period)).collect();
    units.dedup();
    let basis = match units.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] | ["kwh"] => TierBasis::Month,
        ["kwh daily"] => TierBasis::Day,
        ["kwh/kw"] => TierBasis::PeakKw,
        _ => {
            return Err(say!(
                "import-urdb-tiers-not-supported-type",
                units = phrase::all_of(units.iter().map(|unit| unit.to_string()))
            ));
        }
    };
    let schedule = schedule(rate, "energy", structure.len())?;
    let period = |(number, period): (usize, &Value)| {
        let tiers = tiers(period);
        let when = windows(&schedule, number);
        (!when.is_empty()).then(|| Period {
            price: n(tidy(tiers.first().map_or(0.0, |tier| tier.1))),
            export_price: n(tidy(figure(&period[0]["sell"]).unwrap_or(0.0))),
            when,
            tiers: tiers
                .iter()
                .skip(1)
                .map(|&(above, price)| Tier { above: n(above), price: n(tidy(price)) })
                .collect(),
        })
    };
    let mut periods: Vec<Period> = structure.iter().enumerate().filter_map(period).collect();
    // The first period covers whatever the others do not, so the one hardest to describe goes there.
    periods.sort_by_key(|period| std::cmp::Reverse(period.when.len()));
    periods.iter_mut().take(1).for_each(|period| period.when.clear());
    Ok((periods, basis))
}

fn demand(rate: &Value) -> Result<Vec<DemandCharge>, Message> {
    let mut charges = Vec::new();
    for (structure, unit) in
        [("flatdemandstructure", "flatdemandunit"), ("demandratestructure", "demandrateunit")]
    {
        let periods = list(&rate[structure]);
        if periods.is_empty() {
            continue;
        }
        if let Some(unit) = rate[unit]
            .as_str()
            .or(rate["demandunits"].as_str())
            .filter(|unit| !unit.eq_ignore_ascii_case("kw"))
        {
            return Err(say!("import-urdb-demand-charges-not-supported", unit));
        }
        let schedule = match structure {
            "flatdemandstructure" => {
                [numbers::<12>(&rate["flatdemandmonths"], "flatdemandmonths", periods.len())?
                    .map(|period| [period; 24]); 2]
            }
            _ => schedule(rate, "demand", periods.len())?,
        };
        for (number, period) in periods.iter().enumerate() {
            let tiers = tiers(period);
            let when = windows(&schedule, number);
            if !when.is_empty() && tiers.iter().any(|&(_, price)| price != 0.0) {
                let later = tiers[1..]
                    .iter()
                    .map(|&(above, price)| DemandTier { above: n(above), price: n(tidy(price)) });
                let when = if when == [Window::ALWAYS] { Vec::new() } else { when };
                charges.push(DemandCharge {
                    price: n(tidy(tiers[0].1)),
                    when,
                    tiers: later.collect(),
                });
            }
        }
    }
    Ok(charges)
}

/// With one period there is nothing to schedule, so the list may be absent.
fn numbers<const COUNT: usize>(
    row: &Value,
    key: &str,
    periods: usize,
) -> Result<[usize; COUNT], Message> {
    let number = |value| {
        figure(value)
            .filter(|number| number.fract() == 0.0 && (0.0..periods as f64).contains(number))
            .map(|number| number as usize)
    };
    let read = list(row)
        .iter()
        .map(number)
        .collect::<Option<Vec<_>>>()
        .and_then(|numbers| numbers.try_into().ok());
    read.or((periods == 1 && row.is_null()).then_some([0; COUNT])).ok_or_else(|| {
        say!("import-urdb-row-does-not-period", key, count = COUNT, last = periods - 1)
    })
}

fn schedule(rate: &Value, kind: &str, periods: usize) -> Result<Schedule, Message> {
    let mut schedule = [[[0; 24]; 12]; 2];
    for (months, days) in schedule.iter_mut().zip(["weekday", "weekend"]) {
        let key = format!("{kind}{days}schedule");
        for (month, hours) in months.iter_mut().enumerate() {
            *hours = numbers(&rate[&key][month], &key, periods)?;
        }
    }
    Ok(schedule)
}

/// Gathers the months that have the same hours in a period.
fn windows(schedule: &Schedule, period: usize) -> Vec<Window> {
    let mut windows: Vec<Window> = Vec::new();
    for month in 0..12 {
        let [weekday, weekend] = schedule
            .map(|months| HourSet::of((0..24).filter(|&hour| months[month][hour] == period)));
        let parts = if weekday == weekend {
            vec![(Days::All, weekday)]
        } else {
            vec![(Days::Weekdays, weekday), (Days::Weekends, weekend)]
        };
        for (days, hours) in parts.into_iter().filter(|(_, hours)| !hours.is_empty()) {
            match windows.iter_mut().find(|window| window.days == days && window.hours == hours) {
                Some(window) => window.months = window.months.with(month),
                None => windows.push(Window { months: MonthSet::of([month]), hours, days }),
            }
        }
    }
    windows
}
