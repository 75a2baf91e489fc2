//! What the words of a heading mean, from the lists in `headings/`.
//!
//! A phrase there is whole words, unless `*` lets it run on into a compound or `=` makes it the whole
//! heading. One that lies inside a longer match does not count, so "teruglevering" is no "levering".

use serde::de::DeserializeOwned;
use std::collections::BTreeMap;
use std::ops::Range;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const LANGUAGES: [&str; 7] = [
    include_str!("../headings/en.json"),
    include_str!("../headings/de.json"),
    include_str!("../headings/fr.json"),
    include_str!("../headings/nl.json"),
    include_str!("../headings/es.json"),
    include_str!("../headings/it.json"),
    include_str!("../headings/codes.json"),
];
const LONGEST_HEADING: usize = 300;

struct Phrase<T> {
    /// As [`spaced`], with a space at each end that must be a word's end.
    pattern: String,
    is_whole: bool,
    term: T,
}

pub(crate) struct Vocabulary<T> {
    by_first_word: BTreeMap<String, Vec<Phrase<T>>>,
    in_compounds: Vec<Phrase<T>>,
}

/// What one heading or label speaks of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Terms<T>(Vec<T>);

impl<T> Default for Terms<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Copy + PartialEq> Terms<T> {
    pub(crate) fn has(&self, term: T) -> bool {
        self.0.contains(&term)
    }

    pub(crate) fn any(&self, terms: &[T]) -> bool {
        terms.iter().any(|&term| self.has(term))
    }

    pub(crate) fn add(&mut self, terms: &[T]) {
        self.0.extend(terms);
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        self.add(&other.0);
    }
}

impl<T: Copy + Ord + DeserializeOwned> Vocabulary<T> {
    /// One section of every language's file.
    pub(crate) fn bundled(section: &str) -> Self {
        let mut vocabulary = Self { by_first_word: BTreeMap::new(), in_compounds: Vec::new() };
        for language in LANGUAGES {
            let lists = serde_json::from_str::<serde_json::Value>(language)
                .and_then(|file| serde_json::from_str(&file[section].to_string()));
            let lists: BTreeMap<T, Vec<String>> = lists.expect("the lists are checked by a test");
            for (term, phrases) in lists {
                phrases.iter().for_each(|phrase| vocabulary.learn(phrase, term));
            }
        }
        vocabulary
    }

    fn learn(&mut self, written: &str, term: T) {
        let words = folded(written);
        let [before, after] = [written.starts_with('*'), written.ends_with('*')]
            .map(|runs_on| if runs_on { "" } else { " " });
        let pattern = format!("{before}{words}{after}");
        let phrase = Phrase { pattern, is_whole: written.starts_with('='), term };
        if written.contains('*') {
            self.in_compounds.push(phrase);
        } else {
            let first = words.split(' ').next().unwrap_or_default();
            self.by_first_word.entry(first.into()).or_default().push(phrase);
        }
    }

    pub(crate) fn terms(&self, heading: &str) -> Terms<T> {
        let text = format!(" {} ", folded(heading));
        let starting = text.split(' ').filter_map(|word| self.by_first_word.get(word)).flatten();
        let mut found: Vec<(Range<usize>, T)> = Vec::new();
        for phrase in starting.chain(&self.in_compounds) {
            if text.contains(&phrase.pattern) && (!phrase.is_whole || text == phrase.pattern) {
                let skipped = usize::from(phrase.pattern.starts_with(' '));
                let starts = text.match_indices(&phrase.pattern).map(|(at, _)| at + skipped);
                let length = phrase.pattern.trim().len();
                found.extend(starts.map(|start| (start..start + length, phrase.term)));
            }
        }
        let is_inside_another = |own: &Range<usize>| {
            found
                .iter()
                .any(|(other, _)| other != own && other.start <= own.start && own.end <= other.end)
        };
        Terms(found.iter().filter(|(at, _)| !is_inside_another(at)).map(|found| found.1).collect())
    }
}

/// Lower case, with everything but letters and digits as single spaces, and "k W" joined up.
pub(crate) fn words(text: &str) -> String {
    let lower = text.to_lowercase();
    let words: Vec<&str> =
        lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    format!(" {}", words.join(" ")).replace(" k w", " kw").trim_start().into()
}

/// Lower-case words with no accents, split where they are run together, as in `Spd80mNStd` or `importKWh`.
/// A sign on a lone letter is spelt out, as in "A+".
pub(crate) fn spaced(heading: &str) -> String {
    let letters: Vec<char> =
        heading.chars().take(LONGEST_HEADING).nfkd().filter(|&c| !is_combining_mark(c)).collect();
    let letter = |at: Option<usize>| at.and_then(|at| letters.get(at)).copied().unwrap_or(' ');
    let mut text = String::new();
    for (at, &this) in letters.iter().enumerate() {
        let behind = |count: usize| letter(at.checked_sub(count));
        let ahead = |count: usize| letter(Some(at + count));
        let opens_word = this.is_uppercase()
            && ([1, 2].map(ahead).iter().all(|c| c.is_lowercase())
                || [1, 2, 3].map(behind).iter().all(|c| c.is_lowercase()));
        if opens_word || this.is_ascii_digit() != behind(1).is_ascii_digit() {
            text.push(' ');
        }
        let sign = |c: char| match c {
            '+' => Some(" plus "),
            '-' | '−' | '–' => Some(" minus "),
            _ => None,
        };
        let is_code = |c: char| matches!(c, 'A' | 'P' | 'E' | 'R' | 'Q');
        let stands_alone =
            |before: char, after: char| !before.is_alphanumeric() && !after.is_alphanumeric();
        match (sign(this), sign(behind(1))) {
            (Some(sign), _) if is_code(behind(1)) && stands_alone(behind(2), ahead(1)) => {
                text.push_str(sign);
            }
            (_, Some(sign)) if is_code(this) && stands_alone(behind(2), ahead(1)) => {
                text.push(this);
                text.push_str(sign);
            }
            _ => text.push(this),
        }
    }
    words(&text.replace('ß', "ss"))
}

/// As [`spaced`], with "ae", "oe" and "ue" as the umlauts that they stand for.
fn folded(heading: &str) -> String {
    let fold = |word: &str| match word.len() {
        ..=3 => word.to_owned(),
        _ => word.replace("ae", "a").replace("oe", "o").replace("ue", "u"),
    };
    spaced(heading).split(' ').map(fold).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_heading_come_to_the_same_words() {
        for (spellings, words) in [
            (&["Zählerstand", "ZAEHLERSTAND", "Za\u{308}hlerstand"][..], "zahlerstand"),
            (&["importKWh", "Import_kWh", "ImportKwh", "import (kWh)"], "import kwh"),
            (&["Energija A+", "Energija +A"], "energija a plus"),
            (&["A- (kWh)", "A− [kWh]"], "a minus kwh"),
            (&["Phase A-B"], "phase a b"),
        ] {
            assert!(spellings.iter().all(|text| folded(text) == words), "{words}");
        }
    }
}
