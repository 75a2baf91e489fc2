//! Finds each of a list's members on the register, and asks wherever that could double someone or mix two up.

use super::Standing;
use model::file::members::Member;
use rust_decimal::Decimal;
use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

/// Beyond this many pairs the two lists have little in common, and likenesses would be chance.
const MOST_PAIRS_COMPARED: usize = 250_000;
const LETTERS_MISTYPED: usize = 2;

/// A row of the list that may or may not be someone on the register.
#[derive(Clone, Debug, PartialEq)]
pub struct Likeness {
    /// Their positions in the list and on the register.
    pub pair: (usize, usize),
    /// Each one's name, number and amount.
    pub listed: (String, String, Decimal),
    pub registered: (String, String, Decimal),
    pub is_same: Option<bool>,
}

struct Person<'a> {
    member: &'a Member,
    number: String,
    words: Vec<String>,
    /// None if the list has no classes.
    class: Option<usize>,
}

pub(super) struct Matching {
    /// For each of the list's members, their row on the register.
    pub rows: Vec<Option<usize>>,
    pub questions: Vec<Likeness>,
}

struct Matcher<'a> {
    list: Vec<Person<'a>>,
    register: Vec<Person<'a>>,
    standing: &'a Standing<'a>,
    answers: &'a BTreeMap<(usize, usize), bool>,
    is_taken: Vec<bool>,
    found: Matching,
}

impl Person<'_> {
    fn shares_a_word(&self, other: &Self) -> bool {
        self.words.iter().any(|word| word.len() > 1 && other.words.contains(word))
    }

    /// Every word of the shorter name is one of the other's, or its initial.
    fn could_be_called(&self, other: &Self) -> bool {
        let within = |short: &[String], long: &[String]| {
            short.iter().all(|word| {
                long.iter().any(|own| own == word || (word.len() == 1 && own.starts_with(word)))
            })
        };
        self.shares_a_word(other)
            && (within(&self.words, &other.words) || within(&other.words, &self.words))
    }

    fn is_mistyped(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|person| person.words.concat());
        let digits = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
        own.len().abs_diff(others.len()) <= LETTERS_MISTYPED
            && digits(&own) == digits(&others)
            && strsim::osa_distance(&own, &others) <= LETTERS_MISTYPED.min(own.len() / 4)
    }
}

fn by_key<K: Hash + Eq>(people: &[Person], key: impl Fn(&Person) -> K) -> HashMap<K, Vec<usize>> {
    let mut groups = HashMap::<K, Vec<usize>>::new();
    people
        .iter()
        .enumerate()
        .for_each(|(at, person)| groups.entry(key(person)).or_default().push(at));
    groups
}

impl Matching {
    pub(super) fn new(
        list: &[Member],
        standing: &Standing,
        answers: &BTreeMap<(usize, usize), bool>,
    ) -> Self {
        let has_classes = list.iter().any(|member| !member.class.is_empty());
        let person = |member| {
            let member: &Member = member;
            let class = standing
                .classes
                .iter()
                .position(|class| class.trim().eq_ignore_ascii_case(member.class.trim()));
            let (number, words) = member.identity();
            Person {
                member,
                number,
                words,
                class: has_classes.then_some(class.unwrap_or_default()),
            }
        };
        let mut matcher = Matcher {
            list: list.iter().map(person).collect(),
            register: standing.register.0.iter().map(person).collect(),
            standing,
            answers,
            is_taken: vec![false; standing.register.0.len()],
            found: Self { rows: vec![None; list.len()], questions: Vec::new() },
        };
        matcher.by_number();
        matcher.by_name();
        matcher.by_likeness();
        matcher.found
    }
}

impl Matcher<'_> {
    fn pair(&mut self, entry: usize, row: usize) {
        (self.found.rows[entry], self.is_taken[row]) = (Some(row), true);
    }

    /// Until it is answered they count as one, so that nobody else is asked about for either.
    fn ask(&mut self, entry: usize, row: usize) {
        if self.found.questions.iter().any(|asked| asked.pair == (entry, row)) {
            return;
        }
        let is_same = self.answers.get(&(entry, row)).copied();
        let described =
            |member: &Member, amount| (member.name.clone(), member.number.clone(), amount);
        let listed = self.list[entry].member;
        self.found.questions.push(Likeness {
            pair: (entry, row),
            listed: described(listed, listed.net_amount()),
            registered: described(self.register[row].member, self.standing.holding(row, 0)),
            is_same,
        });
        if is_same != Some(false) {
            self.pair(entry, row);
        }
    }

    fn unmatched(&self) -> Vec<usize> {
        (0..self.list.len()).filter(|&entry| self.found.rows[entry].is_none()).collect()
    }

    fn holds_as_listed(&self, entry: usize, row: usize) -> bool {
        (0..3)
            .any(|basis| self.standing.holding(row, basis) == self.list[entry].member.net_amount())
    }

    /// Among several rows that could be the entry's, one that is free and holds the same is.
    fn best(&self, entry: usize, rows: &[usize]) -> Option<usize> {
        rows.iter()
            .copied()
            .min_by_key(|&row| (self.is_taken[row], !self.holds_as_listed(entry, row)))
    }

    /// A household may share a number, and a number may have been given to someone new.
    fn by_number(&mut self) {
        let numbered = by_key(&self.register, |person| (person.number.clone(), person.class));
        for is_sure in [true, false] {
            for entry in self.unmatched() {
                let own = &self.list[entry];
                let rows = numbered
                    .get(&(own.number.clone(), own.class))
                    .filter(|_| !own.number.is_empty());
                let mut rows = rows.cloned().unwrap_or_default();
                rows.retain(|&row| {
                    if is_sure {
                        own.could_be_called(&self.register[row])
                            || own.words == self.register[row].words
                    } else {
                        !self.is_taken[row]
                    }
                });
                match self.best(entry, &rows) {
                    Some(row) if is_sure => self.pair(entry, row),
                    Some(row) => self.ask(entry, row),
                    None => {}
                }
            }
        }
    }

    fn by_name(&mut self) {
        let key = |person: &Person| (person.words.clone(), person.class);
        let (named, listed) = (by_key(&self.register, key), by_key(&self.list, key));
        for is_sure in [true, false] {
            for entry in self.unmatched() {
                let own = &self.list[entry];
                let rows = named.get(&key(own)).map(Vec::as_slice).unwrap_or_default();
                let Some(row) = self.best(entry, rows) else { continue };
                let is_alone = rows.len() == 1 && listed[&key(own)].len() == 1;
                let has_other_number =
                    !own.number.is_empty() && !self.register[row].number.is_empty();
                match (is_sure, self.is_taken[row]) {
                    (true, false)
                        if !has_other_number && (is_alone || self.holds_as_listed(entry, row)) =>
                    {
                        self.pair(entry, row)
                    }
                    // Two numbers that are both in the list are two people.
                    (false, is_taken) if !(is_taken && has_other_number) => self.ask(entry, row),
                    _ => {}
                }
            }
        }
    }

    /// Someone new beside someone missing may be one person, with a new name or a slip in it.
    fn by_likeness(&mut self) {
        let missing: Vec<usize> =
            (0..self.register.len()).filter(|&row| !self.is_taken[row]).collect();
        let new = self.unmatched();
        for &entry in new.iter().filter(|_| new.len() * missing.len() <= MOST_PAIRS_COMPARED) {
            let own = &self.list[entry];
            let is_like = |&row: &usize| {
                let other = &self.register[row];
                let is_numbered = !own.number.is_empty() && !other.number.is_empty();
                !self.is_taken[row]
                    && own.class == other.class
                    && !is_numbered
                    && (own.could_be_called(other)
                        || own.is_mistyped(other)
                        || (own.shares_a_word(other) && self.holds_as_listed(entry, row)))
            };
            if let Some(row) = missing.iter().copied().find(is_like) {
                self.ask(entry, row);
            }
        }
    }
}
