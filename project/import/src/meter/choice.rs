//! Which of a file's channels to read, by their words and their values. A real doubt is asked.

use super::channel::{Channel, LONGEST_STEP_MINUTES, Reading, Source, added_up, columns};
use super::doubts::{check_unit, which_column, which_meter};
use super::sun::{follows_the_sun, peaks_by_day};
use crate::terms::{Flow, Term, terms};
use crate::{Meters, Refusal, Replies};
use messages::{Message, say};
use model::FileKind;
use model::readings::Remark;

/// More than this are not compared two by two.
const MOST_COMPARED: usize = 12;

/// The readings that were chosen, added up.
pub(super) struct Chosen {
    pub readings: Vec<Reading>,
    pub exported_kwh: f64,
    pub remarks: Vec<Remark>,
    /// What was worked out about the file, which is shown and not saved.
    pub notes: Vec<Message>,
    pub columns: Vec<usize>,
    pub is_solar: bool,
}

pub(super) fn choose(
    source: &Source,
    kind: FileKind,
    replies: &Replies,
) -> Result<Chosen, Refusal> {
    let mut channels = source.channels.clone();
    let mut notes = Vec::new();
    if kind == FileKind::Load {
        tell_flows(&mut channels, &mut notes);
    }
    let by_meter = by_meter(&channels);
    let mut meters = Vec::new();
    for own in &by_meter {
        let read = within_a_meter(own, kind, source.is_one_customer)?;
        meters.extend((!read.is_empty()).then_some(read));
    }
    if kind != FileKind::Load && meters.iter().any(|read| read[0].flow == Flow::Made) {
        meters.retain(|read| read[0].flow == Flow::Made);
    }
    if meters.iter().any(|read| !terms(&read[0].meter).has(Term::Total)) {
        meters.retain(|read| !terms(&read[0].meter).has(Term::Total));
    }
    let passed_over: Vec<String> = meters.iter().map(|read| read[0].meter.clone()).collect();
    let meters = among_meters(meters, source, replies)?;
    let read: Vec<&Channel> = meters.concat();
    let Some(first) = read.first() else { return Err(nothing_of_the_kind(&channels, kind).into()) };
    check_unit(&read, source)?;

    let is_ours = |channel: &&Channel| {
        !passed_over.contains(&channel.meter) || read.iter().any(|own| own.meter == channel.meter)
    };
    let has_own_exports = kind == FileKind::Load && first.flow != Flow::Net;
    let mut exports = Vec::new();
    for own in by_meter.iter().filter(|_| has_own_exports) {
        let own: Vec<&Channel> =
            own.iter().copied().filter(is_ours).filter(|own| own.flow == Flow::Exported).collect();
        let own = best(own, |channel| usize::from(!channel.unit.is_amount))?;
        exports.extend(distinct(own));
    }
    let mut readings = added_up(read.iter().copied());
    // Some systems count power that leaves the grid, and others power that enters it, as below zero.
    if (kind != FileKind::Load || matches!(first.flow, Flow::Used | Flow::Imported))
        && read.iter().all(|channel| channel.total_kwh() < 0.0 && is_never_positive(channel))
    {
        readings.iter_mut().for_each(|(_, kwh)| *kwh = kwh.map(f64::abs));

        notes.push(say!("import-meter-all-below-zero"));
    }
    if kind != FileKind::Load
        && first.flow == Flow::Exported
        && channels.iter().any(|other| matches!(other.flow, Flow::Used | Flow::Imported))
    {
        notes.push(say!("import-meter-exports-as-output"));
    }
    let amounts: Vec<f64> = first.amounts().collect();
    if !first.is_dial() && amounts.len() >= 3 && amounts.is_sorted_by(|a, b| a < b) {
        notes.push(say!("import-meter-only-rise"));
    }
    Ok(Chosen {
        readings,
        exported_kwh: exports.iter().flat_map(|channel| channel.amounts()).map(f64::abs).sum(),
        remarks: remarks(&read, &channels, meters.len()),
        notes,
        columns: columns(read.iter().chain(&exports).copied()),
        is_solar: source.is_solar || read.iter().any(|channel| channel.terms.has(Term::Solar)),
    })
}

/// Columns go by number, since a heading may hold a name or an account.
fn remarks(read: &[&Channel], all: &[Channel], meters: usize) -> Vec<Remark> {
    let of = columns(all.iter().filter(|channel| channel.flow != Flow::Exported)).len();
    let numbers = columns(read.iter().copied()).into_iter().map(|at| at + 1).collect();
    let mut remarks = Vec::from_iter((of > 1).then_some(Remark::Columns { read: numbers, of }));
    remarks.extend((meters > 1).then_some(Remark::Meters { count: meters }));
    for channel in read {
        let unit = Remark::InUnit { unit: channel.unit.label.into() };
        for remark in [&unit].into_iter().chain(&channel.remarks) {
            if !remarks.contains(remark) && remarks.len() < MOST_COMPARED {
                remarks.push(remark.clone());
            }
        }
    }
    remarks
}

fn nothing_of_the_kind(channels: &[Channel], kind: FileKind) -> Message {
    match (channels, kind) {
        ([], _) => say!("import-meter-no-column-electricity-found"),
        (_, FileKind::Load) => say!("import-meter-only-output"),
        _ => say!("import-meter-only-use"),
    }
}

fn is_never_positive(channel: &Channel) -> bool {
    channel.amounts().all(|kwh| kwh <= 0.0)
}

/// Where no word tells, values do. Exports are below zero, or rise and fall with the sun while imports pause.
/// A net channel is the difference of two others.
fn tell_flows(channels: &mut Vec<Channel>, notes: &mut Vec<Message>) {
    if !(2..=MOST_COMPARED).contains(&channels.len()) {
        return;
    }
    for at in 0..channels.len() {
        let own = &channels[at];
        let pauses = |other: &Channel| {
            !std::ptr::eq(own, other)
                && other.flow != Flow::Exported
                && !other.is_idle()
                && own.takes_turns_with(other)
        };
        let is_open = matches!(own.flow, Flow::Unsaid | Flow::Used)
            && !own.terms.has(Term::Band)
            && !own.is_idle();
        let is_unsaid =
            own.flow == Flow::Unsaid || channels.iter().all(|other| other.column == own.column);
        if is_open
            && (is_never_positive(own)
                || (is_unsaid && peaks_by_day(&own.typical_day()) && channels.iter().any(pauses)))
        {
            notes.push(say!("import-meter-taken-as-exports", name = own.name()));
            channels[at].flow = Flow::Exported;
        }
    }
    // A plant runs while the building uses power. "Generation" that never does is the meter's export.
    let has_exports = channels.iter().any(|channel| channel.flow == Flow::Exported);
    let used = channels.iter().position(|channel| channel.flow == Flow::Used && !channel.is_idle());
    if let Some((made, used)) =
        channels.iter().position(|channel| channel.flow == Flow::Made).zip(used)
        && !has_exports
        && channels[made].takes_turns_with(&channels[used])
    {
        channels[made].flow = Flow::Exported;
    }
    let is_net = |own: &Channel| {
        let exports = channels.iter().filter(|other| other.flow == Flow::Exported);
        own.flow != Flow::Exported
            && own.amounts().any(|kwh| kwh < 0.0)
            && exports.flat_map(|export| channels.iter().map(move |import| (import, export))).any(
                |(import, export)| {
                    let sign = -export.total_kwh().signum();
                    !std::ptr::eq(import, own) && own.is_sum_of(&[(1.0, import), (sign, export)])
                },
            )
    };
    let mut are_net = channels.iter().map(is_net).collect::<Vec<_>>().into_iter();
    channels.retain(|_| are_net.next() != Some(true));
}

/// In the order that the file first has them.
fn by_meter(channels: &[Channel]) -> Vec<Vec<&Channel>> {
    let mut meters: Vec<Vec<&Channel>> = Vec::new();
    for channel in channels {
        match meters.iter_mut().find(|own| own[0].meter == channel.meter) {
            Some(own) => own.push(channel),
            None => meters.push(vec![channel]),
        }
    }
    meters
}

/// Lower is better. None if it cannot be what the file is wanted for.
fn rank(channel: &Channel, kind: FileKind) -> Option<usize> {
    use Flow::*;
    if kind == FileKind::Load {
        return [Used, Imported, Unsaid, Net].iter().position(|&flow| flow == channel.flow);
    }
    match channel.flow {
        Made if channel.terms.has(Term::AtGrid) => Some(0),
        Made => Some(1),
        Exported => Some(2),
        Unsaid | Net => Some(3),
        Used | Imported => follows_the_sun(&channel.typical_day()).then_some(4),
    }
}

/// Those of the lowest rank among any that ever run. One that cannot be read must not give way to a worse one.
fn best<R: Ord>(
    mut channels: Vec<&Channel>,
    rank: impl Fn(&Channel) -> R,
) -> Result<Vec<&Channel>, Message> {
    if channels.iter().any(|channel| !channel.is_idle()) {
        channels.retain(|channel| !channel.is_idle());
    }
    let lowest = channels.iter().map(|channel| rank(channel)).min();
    channels.retain(|channel| Some(rank(channel)) == lowest);
    channels.iter().find_map(|channel| channel.fault.clone()).map_or(Ok(channels), Err)
}

/// Without those that repeat another in other steps or units. A total replaces its parts.
fn distinct(mut channels: Vec<&Channel>) -> Vec<&Channel> {
    channels.sort_by_key(|channel| {
        (channel.step_minutes(), std::cmp::Reverse(channel.amounts().count()))
    });
    if channels.len() > MOST_COMPARED {
        return channels;
    }
    let mut kept: Vec<&Channel> = Vec::new();
    for own in channels {
        let repeats = |other: &&Channel| {
            let are_parts = [own, *other].iter().all(|one| one.terms.has(Term::Band))
                && own.step_minutes() == other.step_minutes();
            !are_parts && own.is_sum_of(&[(1.0, other)])
        };
        if !kept.iter().any(repeats) {
            kept.push(own);
        }
    }
    let is_total = |&at: &usize| {
        let others = kept.iter().enumerate().filter(|&(other, _)| other != at);
        let parts: Vec<(f64, &Channel)> = others.map(|(_, part)| (1.0, *part)).collect();
        let are_bands = parts.iter().all(|(_, part)| part.terms.has(Term::Band));
        kept[at].step_minutes() == kept[0].step_minutes()
            && (!kept[at].terms.has(Term::Band) || kept[at].terms.has(Term::Total))
            && ((parts.len() > 1 && kept[at].is_sum_of(&parts))
                || (are_bands && kept[at].terms.has(Term::Total)))
    };
    match (0..kept.len()).find(is_total) {
        Some(total) => vec![kept[total]],
        None => kept,
    }
}

/// The channels that add up to one meter's use or output.
fn within_a_meter<'a>(
    all: &[&'a Channel],
    kind: FileKind,
    adds_up: bool,
) -> Result<Vec<&'a Channel>, Refusal> {
    let wanted: Vec<&Channel> =
        all.iter().copied().filter(|channel| rank(channel, kind).is_some()).collect();
    let is_band = |channel: &Channel| channel.terms.has(Term::Band);
    // "Off-peak (kWh)" beside "Peak use (kWh)" is use too.
    let of_bands = wanted
        .iter()
        .filter(|channel| is_band(channel))
        .filter_map(|channel| rank(channel, kind))
        .min();
    let fitness = |channel: &Channel| {
        let own = if is_band(channel) && channel.flow == Flow::Unsaid {
            of_bands
        } else {
            rank(channel, kind)
        };
        (
            own,
            channel.step_minutes() > LONGEST_STEP_MINUTES,
            !channel.unit.is_amount,
            adds_up && channel.is_dial(),
        )
    };
    let rivals = distinct(best(wanted.clone(), fitness)?);
    let take_turns = || {
        let pairs = rivals
            .iter()
            .enumerate()
            .flat_map(|(at, one)| rivals[..at].iter().map(move |other| (one, other)));
        rivals.len() <= MOST_COMPARED
            && rivals.iter().all(|channel| channel.flow != Flow::Unsaid)
            && pairs.into_iter().all(|(one, other)| one.takes_turns_with(other))
    };
    let are_picked = rivals.iter().all(|channel| channel.is_picked);
    let is_one_column = columns(rivals.iter().copied()).len() < rivals.len();
    if rivals.len() < 2
        || adds_up
        || are_picked
        || is_one_column
        || rivals.iter().all(|channel| is_band(channel))
        || take_turns()
    {
        return Ok(rivals);
    }
    Err(which_column(&rivals))
}

fn among_meters<'a>(
    mut meters: Vec<Vec<&'a Channel>>,
    source: &Source,
    replies: &Replies,
) -> Result<Vec<Vec<&'a Channel>>, Refusal> {
    let are_picked = meters.iter().flatten().all(|channel| channel.is_picked)
        && columns(meters.iter().flatten().copied()).len() >= meters.len();
    let wanted = match &replies.meters {
        Some(Meters::One(wanted)) if !meters.is_empty() => wanted,
        Some(_) => return Ok(meters),
        None if meters.len() < 2 || source.is_one_customer || are_picked => return Ok(meters),
        None => {
            return Err(which_meter(
                say!("import-doubt-which-meter", count = meters.len()),
                &meters,
            ));
        }
    };
    let by_place = wanted.parse::<usize>().ok().filter(|place| (1..=meters.len()).contains(place));
    match by_place
        .map(|place| place - 1)
        .or(meters.iter().position(|read| read[0].meter == *wanted))
    {
        Some(at) => Ok(vec![meters.swap_remove(at)]),
        None => {
            Err(which_meter(say!("import-doubt-no-such-meter", wanted = wanted.as_str()), &meters))
        }
    }
}
