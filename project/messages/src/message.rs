//! Sentences for people. Figures stay apart from the words, so the reader's locale can format them.

use crate::Figure;
use serde::{Serialize, Serializer};
use std::fmt;

/// Plain text, never markup. `Display` and JSON give it with unlocalised figures.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    parts: Vec<(&'static str, Vec<Figure>)>,
}

/// Builds a [`Message`] from words with a `{}` for each figure.
#[macro_export]
macro_rules! say {
    ($words:expr $(, $figure:expr)* $(,)?) => {
        $crate::Message::new($words, vec![$($crate::Figure::from($figure)),*])
    };
}

impl Message {
    pub fn new(words: &'static str, figures: Vec<Figure>) -> Self {
        Self { parts: vec![(words, figures)] }
    }

    pub fn then(mut self, next: Self) -> Self {
        self.parts.extend(next.parts);
        self
    }

    pub fn render(&self, format: impl Fn(&Figure) -> String) -> String {
        let sentence = |(words, figures): &(&str, Vec<Figure>)| -> String {
            let mut figures = figures.iter().map(&format);
            words
                .split("{}")
                .flat_map(|text| [text.to_owned(), figures.next().unwrap_or_default()])
                .collect()
        };
        self.parts.iter().map(sentence).collect::<Vec<_>>().join(" ")
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(Figure::to_string))
    }
}

impl std::error::Error for Message {}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn braces_in_a_name_are_not_placeholders() {
        assert_eq!(say!("“{}” in row {}.", "a{}b", 7).to_string(), "“a{}b” in row 7.");
    }
}
