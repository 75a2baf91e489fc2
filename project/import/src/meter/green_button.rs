//! Green Button: an Atom feed of NAESB's Energy Services Provider Interface.

use super::{LONGEST_STEP_MINUTES, Meter, added_up};
use crate::series::Span;
use messages::{Message, say, text};
use model::file::site::Timekeeping;
use model::readings::Remark;
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

const WATT_HOURS: i64 = 72;
const REVERSE_FLOW: i64 = 19;
/// A net or total channel repeats what the others say.
const FORWARD_FLOW: i64 = 1;
const DEEPEST: usize = 100;
const LAST_SECOND: i64 = 4_200_000_000;

fn named<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.descendants().filter(move |child| child.tag_name().name() == name)
}

fn figure<T: std::str::FromStr>(node: Node, name: &'static str) -> Option<T> {
    named(node, name).next()?.text()?.trim().parse().ok()
}

/// The addresses in the links of one kind, on the entry that holds this node.
fn links<'a>(node: Node<'a, '_>, relation: &'static str) -> Vec<&'a str> {
    let entry = node.ancestors().find(|above| above.tag_name().name() == "entry");
    let links = entry.into_iter().flat_map(|entry| entry.children());
    links
        .filter(|link| link.attribute("rel") == Some(relation))
        .filter_map(|link| link.attribute("href"))
        .collect()
}

/// The parser recurses, so its depth is checked first.
fn is_too_deep(text: &str) -> bool {
    let tags = text.split('<').skip(1).filter(|tag| !tag.starts_with(['!', '?']));
    let mut depths = tags.scan(0usize, |depth, tag| {
        let is_empty = tag.split_once('>').is_some_and(|(inside, _)| {
            inside.ends_with('/') && inside.matches('"').count() % 2 == 0
        });
        *depth = if tag.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            *depth + usize::from(!is_empty)
        };
        Some(*depth)
    });
    depths.any(|depth| depth > DEEPEST)
}

pub(super) fn read(text: &str) -> Result<Meter, Message> {
    let not_ours = || say!("import-meter-xml-file-no-green");
    if !text.contains("IntervalReading") || is_too_deep(text) {
        return Err(not_ours());
    }
    model::readings::check_count(text, b"<=", 5_000_000, "tags")?;
    let document = Document::parse(text)
        .map_err(|error| say!("import-file-damaged-cut-short", error = &*error.to_string()))?;
    let root = document.root();
    let offset = figure::<i64>(root, "tzOffset").filter(|seconds| seconds.abs() <= 16 * 3600);
    let mut meter = Meter::new(
        text!("import-meter-green-button-file"),
        if offset.is_some() { Timekeeping::Standard } else { Timekeeping::Utc },
    );

    // A block belongs to a meter reading, which names its type. Without links, order decides.
    let types: Vec<Node> = named(root, text!("import-meter-readingtype")).collect();
    let channels: Vec<Vec<&str>> = named(root, text!("import-meter-meterreading"))
        .map(|reading| links(reading, "related"))
        .collect();
    let type_of = |block: Node| {
        let parents = links(block, "up");
        let channel =
            channels.iter().find(|related| related.iter().any(|address| parents.contains(address)));
        let linked = types.iter().find(|kind| {
            channel.is_some_and(|related| {
                links(**kind, "self").iter().any(|address| related.contains(address))
            })
        });
        linked
            .or(types.iter().rfind(|kind| kind.range().start < block.range().start))
            .or(types.first())
            .copied()
    };
    let flow = |kind: Option<Node>| {
        kind.and_then(|kind| figure(kind, "flowDirection"))
            .filter(|&flow| flow != 0)
            .unwrap_or(FORWARD_FLOW)
    };
    let has_forward = types.iter().any(|&kind| flow(Some(kind)) == FORWARD_FLOW);
    let mut imports = Vec::new();
    for block in named(root, text!("import-meter-intervalblock")) {
        let kind = type_of(block);
        let is_repeat = has_forward && ![FORWARD_FLOW, REVERSE_FLOW].contains(&flow(kind));
        if is_repeat
            || kind.and_then(|kind| figure(kind, "uom")).is_some_and(|unit: i64| unit != WATT_HOURS)
        {
            continue;
        }
        let channel = (links(block, "up").first().copied(), kind.map(|kind| kind.range().start));
        let power = kind.and_then(|kind| figure::<i8>(kind, "powerOfTenMultiplier")).unwrap_or(0);
        for reading in named(block, "IntervalReading") {
            let seconds = |name| {
                figure::<i64>(reading, name).filter(|seconds| (0..LAST_SECOND).contains(seconds))
            };
            let value = figure::<f64>(reading, "value").filter(|value| value.abs() < 1e15);
            let Some(((start, duration), value)) =
                seconds("start").zip(seconds("duration")).zip(value)
            else {
                let row = document.text_pos_at(reading.range().start).row as usize;
                return Err(say!("import-meter-row-readings-start-duration", row));
            };
            let kwh = value * 10f64.powi(power.clamp(-12, 12).into()) / 1000.0;
            match flow(kind) {
                REVERSE_FLOW => meter.exported_kwh += kwh.abs(),
                _ => {
                    let start = (start + offset.unwrap_or(0)).div_euclid(60);
                    imports.push((channel, (Span { start, minutes: duration / 60 }, Some(kwh))));
                }
            }
        }
    }
    // Daily totals repeat what finer readings say.
    if imports.iter().any(|(_, (span, _))| span.minutes <= LONGEST_STEP_MINUTES) {
        imports.retain(|(_, (span, _))| span.minutes <= LONGEST_STEP_MINUTES);
    }
    // A reading that its own channel sends again is not another meter's.
    let distinct: BTreeMap<_, _> =
        imports.iter().map(|&(channel, reading)| ((channel, reading.0.start), reading)).collect();
    let sums = added_up(distinct.values().copied());
    meter.readings = if sums.len() < distinct.len() {
        let count = distinct.keys().map(|(channel, _)| channel).collect::<BTreeSet<_>>().len();
        meter.remarks.push(Remark::Meters { count });
        sums
    } else {
        imports.into_iter().map(|(_, reading)| reading).collect()
    };
    if meter.readings.is_empty() { Err(not_ours()) } else { Ok(meter) }
}
