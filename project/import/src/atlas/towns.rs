//! Finds towns by name or by position.

use model::file::site::SummerTime;
use model::input::Position;
use serde::Deserialize;
use std::cmp::Reverse;
use std::collections::BTreeMap;

const LONGEST_QUERY: usize = 200;
const MOST_SLIPS: usize = 3;
/// Spellings that mean the same once accents are gone.
const ALIKE: [(&str, &str); 7] = [
    ("ae", "a"),
    ("oe", "o"),
    ("ue", "u"),
    ("sainte", "st"),
    ("saint", "st"),
    ("sankt", "st"),
    ("mount", "mt"),
];

/// Towns that share a region and a clock.
#[derive(Deserialize)]
pub(super) struct Area {
    pub country_code: String,
    country: String,
    region: String,
    also_called: Vec<String>,
    pub utc_offset_h: f64,
    pub summer_time: SummerTime,
    towns: usize,
}

#[derive(Deserialize)]
struct Index {
    areas: Vec<Area>,
    plain_letters: BTreeMap<char, String>,
}

struct Entry {
    area: usize,
    position: (f64, f64),
    /// The population's length in bits.
    size: u8,
}

pub(super) struct Towns {
    index: Index,
    entries: Vec<Entry>,
    /// A line for each town, with `|` between its names, and the same as [`Index::plain`].
    names: String,
    plain_names: String,
}

pub(super) struct Town<'a> {
    pub name: String,
    pub position: (f64, f64),
    pub area: &'a Area,
}

impl Index {
    /// Lower case, with no accents, spaces or punctuation but the list's own separators.
    fn plain(&self, text: &str) -> String {
        let mut plain = String::with_capacity(text.len());
        for letter in text.chars().flat_map(char::to_lowercase) {
            match self.plain_letters.get(&letter) {
                Some(letters) => plain.push_str(letters),
                None if letter.is_alphanumeric() || matches!(letter, '|' | '\n') => {
                    plain.push(letter)
                }
                None => {}
            }
        }
        ALIKE.iter().fold(plain, |text, (long, short)| text.replace(long, short))
    }
}

/// Hundredths of a degree, stored as differences with all their low bytes first.
fn degrees(planes: &[u8]) -> impl Iterator<Item = f64> {
    let (low, high) = planes.split_at(planes.len() / 2);
    low.iter().zip(high).scan(0i16, |total, (&low, &high)| {
        *total = total.wrapping_add(i16::from_le_bytes([low, high]));
        Some(f64::from(*total) / 100.0)
    })
}

impl Towns {
    pub(super) fn positions(&self) -> impl Iterator<Item = (f64, f64)> {
        self.entries.iter().map(|entry| entry.position)
    }

    /// For a name that matches none: those that are a slip or two away, the nearest and then the largest first.
    pub(super) fn spelt_like(&self, text: &str, most: usize) -> Vec<Town<'_>> {
        let name: String =
            text.split(',').next().unwrap_or_default().chars().take(LONGEST_QUERY).collect();
        let name = self.index.plain(&name);
        let allowed = (name.len() / 3).clamp(1, MOST_SLIPS);
        let towns = self.plain_names.split('\n').zip(&self.entries).enumerate();
        let near = towns.filter_map(|(at, (names, entry))| {
            let spellings = names
                .split('|')
                .enumerate()
                .filter(|(_, plain)| plain.len().abs_diff(name.len()) <= allowed);
            let (slips, spelling) = spellings
                .map(|(spelling, plain)| (strsim::osa_distance(plain, &name), spelling))
                .min()?;
            (slips <= allowed).then_some((slips, Reverse(entry.size), at, spelling))
        });
        let mut found: Vec<_> = near.collect();
        found.sort();
        found.into_iter().take(most).map(|(_, _, at, spelling)| self.town(at, spelling)).collect()
    }
    pub(super) fn read<'a>(section: &mut impl FnMut() -> Option<&'a [u8]>) -> Option<Self> {
        let index: Index = serde_json::from_slice(section()?).ok()?;
        let names = String::from_utf8(section()?.to_vec()).ok()?;
        let areas = index
            .areas
            .iter()
            .enumerate()
            .flat_map(|(at, area)| std::iter::repeat_n(at, area.towns));
        let entries = degrees(section()?).zip(degrees(section()?)).zip(section()?).zip(areas);
        let entries =
            entries.map(|((position, &size), area)| Entry { area, position, size }).collect();
        Some(Self { plain_names: index.plain(&names), index, entries, names })
    }

    fn town(&self, at: usize, spelling: usize) -> Town<'_> {
        let entry = &self.entries[at];
        let names = self.names.lines().nth(at).unwrap_or_default();
        let area = &self.index.areas[entry.area];
        let parts =
            [names.split('|').nth(spelling).unwrap_or_default(), &area.region, &area.country];
        Town {
            name: parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", "),
            position: entry.position,
            area,
        }
    }

    pub(super) fn nearest(&self, latitude_deg: f64, longitude_deg: f64) -> Option<(Town<'_>, f64)> {
        let from = Position { latitude_deg, longitude_deg, utc_offset_h: 0.0 };
        let distances =
            self.entries.iter().map(|entry| from.kilometres_to(entry.position.0, entry.position.1));
        distances
            .enumerate()
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(at, kilometres)| (self.town(at, 0), kilometres))
    }

    /// The most words that give any match are taken as the name, and the rest as where it is.
    pub(super) fn matching(&self, text: &str, most: usize) -> Vec<Town<'_>> {
        let text: String = text
            .chars()
            .take(LONGEST_QUERY)
            .filter(|letter| !matches!(letter, '|' | '\n'))
            .collect();
        let (name, after) = text.split_once(',').unwrap_or((&text, ""));
        let words: Vec<&str> = name.split_whitespace().collect();
        let attempts = (words.len().saturating_sub(4).max(1)..=words.len()).rev().map(|count| {
            let rest = words[count..].concat();
            let wheres = after.split(',').chain([rest.as_str()]).map(|part| self.index.plain(part));
            self.ranked(&self.index.plain(&words[..count].concat()), &wheres.collect::<Vec<_>>())
        });
        let found = attempts.into_iter().find(|found| !found.is_empty()).unwrap_or_default();
        found.into_iter().take(most).map(|(at, spelling)| self.town(at, spelling)).collect()
    }

    pub(super) fn is_a_region(&self, text: &str) -> bool {
        let plain = self.index.plain(text);
        self.index.areas.iter().any(|area| self.index.plain(&area.region) == plain)
    }

    /// Whole names first and then by size, each as its place in the list and among its spellings.
    fn ranked(&self, name: &str, wheres: &[String]) -> Vec<(usize, usize)> {
        let fits = |area: &Area| {
            let labels = || {
                [&area.country_code, &area.country, &area.region]
                    .into_iter()
                    .chain(&area.also_called)
            };
            wheres.iter().all(|wanted| {
                wanted.is_empty()
                    || labels().any(|label| self.index.plain(label).starts_with(wanted))
            })
        };
        let areas: Vec<bool> = self.index.areas.iter().map(fits).collect();
        let towns = self
            .plain_names
            .split('\n')
            .zip(&self.entries)
            .enumerate()
            .filter(|(_, (_, entry))| areas[entry.area] && !name.is_empty());
        let mut found: Vec<_> = towns
            .filter_map(|(at, (names, entry))| {
                // A foreign spelling counts only in full, or it would crowd out what is being typed.
                let fitting = names.split('|').enumerate().filter(|&(spelling, plain)| {
                    plain == name || (spelling == 0 && plain.starts_with(name))
                });
                let (is_partial, spelling) =
                    fitting.map(|(spelling, plain)| (plain != name, spelling)).min()?;
                Some((is_partial, Reverse(entry.size), spelling, at))
            })
            .collect();
        found.sort();
        found.into_iter().map(|(_, _, spelling, at)| (at, spelling)).collect()
    }
}
