//! The questions about a meter's file, each with what its answers would give.

use super::channel::{Channel, LONGEST_STEP_MINUTES, Source, columns};
use crate::question::MOST_CHOICES;
use crate::series::UnitFrom;
use crate::{Choice, Meters, Refusal, Reply};
use messages::{Figure, Message, say, text};

/// Whole numbers this large in a step are as likely to be Wh as kWh, as are any twice as large.
const LARGE_FOR_KWH: f64 = 50.0;

fn gives(what: String, read: &[&Channel]) -> Message {
    let kwh: f64 = read.iter().map(|channel| channel.total_kwh()).sum();
    say!("import-doubt-gives-kwh", what, kwh = amount(kwh))
}

fn amount(kwh: f64) -> Figure {
    if kwh.abs() < 100.0 { Figure::Ratio(kwh) } else { Figure::Whole(kwh) }
}

pub(super) fn which_column(rivals: &[&Channel]) -> Refusal {
    let choice = |label: String, read: &[&Channel]| Choice {
        label: gives(label, read),
        reply: Reply::Columns(columns(read.iter().copied())),
    };
    let mut in_order = rivals.to_vec();
    in_order.sort_by_key(|channel| channel.column.clone());
    let numbered = |channel: &Channel| {
        let (at, name) = channel.column.clone().unwrap_or_default();
        text!("import-doubt-column", number = at + 1, name)
    };
    let each =
        in_order.iter().take(MOST_CHOICES).map(|&channel| choice(numbered(channel), &[channel]));
    let together = choice(text!("import-doubt-all-added", count = rivals.len()), rivals);
    Refusal::ask(say!("import-doubt-which-column"), each.chain([together]))
}

pub(super) fn which_meter(question: Message, meters: &[Vec<&Channel>]) -> Refusal {
    let each = (1..).zip(meters).take(MOST_CHOICES).map(|(place, read): (usize, _)| Choice {
        label: gives(read[0].name(), read),
        reply: Reply::Meters(Meters::One(place.to_string())),
    });
    let all = gives(text!("import-doubt-all-added", count = meters.len()), &meters.concat());
    Refusal::ask(question, each.chain([Choice { label: all, reply: Reply::Meters(Meters::All) }]))
}

/// With no unit, a quarter hour's figure could be kWh or kW, and a large whole number could be Wh.
pub(super) fn check_unit(read: &[&Channel], source: &Source) -> Result<(), Refusal> {
    let Some(own) =
        read.iter().find(|channel| channel.unit_from >= UnitFrom::Word && !channel.is_idle())
    else {
        return Ok(());
    };
    let step = own.step_minutes();
    let hours = step as f64 / 60.0;
    let written = |kwh: f64| if own.unit.is_amount { kwh } else { kwh / hours };
    let running: Vec<f64> = own.amounts().filter(|&kwh| kwh != 0.0).map(written).collect();
    let are_whole = running.iter().all(|figure| (figure - figure.round()).abs() < 1e-6);
    let could_be_small = step <= LONGEST_STEP_MINUTES
        && source.is_stamped
        && (are_whole || running.iter().sum::<f64>() >= 2.0 * LARGE_FOR_KWH * running.len() as f64)
        && running.iter().sum::<f64>() >= LARGE_FOR_KWH * running.len() as f64;
    let could_be_rate = own.unit_from == UnitFrom::Nothing && source.is_stamped && step < 60;
    let units = [
        ("kWh", 1.0, true),
        ("kW", hours, false),
        ("Wh", 0.001, true),
        ("W", hours / 1000.0, false),
    ];
    let is_plausible = |&(label, _, is_amount): &(&str, f64, bool)| {
        (could_be_rate || is_amount == own.unit.is_amount)
            && (could_be_small || label.starts_with('k'))
    };
    let total: f64 = read.iter().map(|channel| written(channel.total_kwh())).sum();
    let choice = |(label, scale, _): (&str, f64, bool)| Choice {
        label: say!(
            "import-doubt-gives-kwh",
            what = text!("import-doubt-in-unit", unit = label),
            kwh = amount(total * scale)
        ),
        reply: Reply::Unit(label.into()),
    };
    let choices: Vec<Choice> = units.into_iter().filter(is_plausible).map(choice).collect();
    if choices.len() < 2 {
        Ok(())
    } else {
        Err(Refusal::ask(say!("import-doubt-which-unit"), choices))
    }
}
