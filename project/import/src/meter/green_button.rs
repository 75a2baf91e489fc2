//! Green Button: an Atom feed of NAESB's Energy Services Provider Interface, whose codes are those of IEC 61968-9.

use super::channel::{Channel, LONGEST_STEP_MINUTES, Source};
use super::dial::Dial;
use crate::series::{Span, Unit};
use crate::terms::{Flow, Term};
use crate::xml::{self, named};
use messages::{Message, say, text};
use model::file::site::Timekeeping;
use roxmltree::Node;
use std::collections::BTreeMap;

const WATT_HOURS: i64 = 72;
const WATTS: i64 = 38;
/// Not said, and metered on either side of the transformer.
const ELECTRICITY: [i64; 3] = [0, 1, 2];
const ELECTRIC_SERVICE: i64 = 0;
/// Bulk quantity, continuous cumulative, cumulative and summation.
const REGISTER_READINGS: [i64; 4] = [1, 2, 3, 9];
const MAXIMUM_OR_MINIMUM: [i64; 2] = [8, 9];
const LAST_SECOND: i64 = 4_200_000_000;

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

/// What a reading type says of its values.
struct Kind {
    flow: Flow,
    unit: Unit,
    scale: f64,
    is_register: bool,
}

impl Kind {
    /// None for anything but active electricity.
    fn of(node: Option<Node>) -> Option<Self> {
        let code = |name| node.and_then(|node| figure::<i64>(node, name));
        let flow = match code("flowDirection") {
            None | Some(0 | 1) => Flow::Imported,
            Some(19) => Flow::Exported,
            Some(4) => Flow::Net,
            _ => return None,
        };
        let unit = match code("uom") {
            None | Some(WATT_HOURS) => "Wh",
            Some(WATTS) => "W",
            _ => return None,
        };
        let is_wanted = code("commodity").is_none_or(|commodity| ELECTRICITY.contains(&commodity))
            && code("dataQualifier").is_none_or(|code| !MAXIMUM_OR_MINIMUM.contains(&code));
        Some(Self {
            flow,
            unit: Unit::ELECTRICITY[Unit::labelled(unit).filter(|_| is_wanted)?],
            scale: 10f64.powi(code("powerOfTenMultiplier").unwrap_or(0).clamp(-12, 12) as i32),
            is_register: code("accumulationBehaviour")
                .is_some_and(|code| REGISTER_READINGS.contains(&code)),
        })
    }
}

/// How a feed's entries belong together. A block belongs to a meter reading, which names its type.
struct Feed<'a, 'i> {
    types: Vec<Node<'a, 'i>>,
    /// By each address that they are related to.
    types_of_readings: BTreeMap<&'a str, Node<'a, 'i>>,
    /// The addresses of usage points for gas or water.
    other_services: Vec<&'a str>,
}

impl<'a, 'i> Feed<'a, 'i> {
    fn new(root: Node<'a, 'i>) -> Self {
        let types: Vec<Node> = named(root, "ReadingType").collect();
        let by_address: BTreeMap<&str, Node> = types
            .iter()
            .flat_map(|&kind| links(kind, "self").into_iter().map(move |own| (own, kind)))
            .collect();
        let mut types_of_readings = BTreeMap::new();
        for related in named(root, "MeterReading").map(|reading| links(reading, "related")) {
            if let Some(&kind) = related.iter().find_map(|address| by_address.get(address)) {
                types_of_readings.extend(related.into_iter().map(|address| (address, kind)));
            }
        }
        let is_other =
            |point: &Node| figure(*point, "kind").is_some_and(|kind: i64| kind != ELECTRIC_SERVICE);
        let other_services = named(root, "UsagePoint")
            .filter(is_other)
            .flat_map(|point| links(point, "self"))
            .collect();
        Self { types, types_of_readings, other_services }
    }

    /// Without links, order decides.
    fn type_of(&self, block: Node<'a, 'i>) -> Option<Node<'a, 'i>> {
        let linked =
            links(block, "up").into_iter().find_map(|address| self.types_of_readings.get(address));
        let before = self.types.partition_point(|kind| kind.range().start < block.range().start);
        linked.or(self.types.get(before.saturating_sub(1))).copied()
    }
}

fn not_ours() -> Message {
    say!("import-meter-xml-file-no-green")
}

pub(super) fn source(text: &str) -> Result<Source, Message> {
    if !text.contains("IntervalReading") {
        return Err(not_ours());
    }
    let document = xml::parse(text, not_ours)?;
    let feed = Feed::new(document.root());
    let offset =
        figure::<i64>(document.root(), "tzOffset").filter(|seconds| seconds.abs() <= 16 * 3600);
    let mut channels = BTreeMap::new();
    for block in named(document.root(), "IntervalBlock") {
        let address = links(block, "up").first().copied().unwrap_or_default();
        let usage_point = address.split_once("/MeterReading").map_or("", |(point, _)| point);
        let node = feed.type_of(block);
        let Some(kind) = Kind::of(node).filter(|_| !feed.other_services.contains(&usage_point))
        else {
            continue;
        };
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
            let span = Span {
                start: (start + offset.unwrap_or(0)).div_euclid(60),
                minutes: duration / 60,
            };
            let hours = if kind.unit.is_amount { 1.0 } else { span.hours() };
            // Daily totals may share a channel with the hours that they repeat.
            let key = (
                usage_point,
                address,
                node.map(|node| node.range().start),
                span.minutes > LONGEST_STEP_MINUTES,
            );
            let meter = usage_point.rsplit('/').next().unwrap_or_default();
            let (channel, _) = channels
                .entry(key)
                .or_insert_with(|| (Channel::new(kind.flow, meter, kind.unit), kind.is_register));
            channel.readings.push((span, Some(kind.unit.convert(value * kind.scale) * hours)));
        }
    }
    let finish = |(mut channel, is_register): (Channel, bool)| {
        let dial = Dial::new(channel.readings.iter().map(|(span, kwh)| (span.start, *kwh)));
        if channel.unit.is_amount && dial.is_one(is_register) {
            (channel.readings, channel.remarks) = dial.differences();
        }
        channel.terms.add(&[Term::Band]);
        channel
    };
    let channels: Vec<Channel> = channels.into_values().map(finish).collect();
    if channels.is_empty() {
        return Err(say!("import-meter-only-other-commodities"));
    }
    Ok(Source {
        times: Some(if offset.is_some() { Timekeeping::Standard } else { Timekeeping::Utc }),
        is_one_customer: true,
        ..Source::new(text!("import-meter-green-button-file"), channels)
    })
}
