//! Sentences with links, buttons or emphasis inside them.

use messages::{Plain, Text};
use yew::Html;

/// As [`messages::text!`], but an argument may be [`Html`], and so is the result.
macro_rules! rich {
    ($key:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::rich::sentence(
            messages::Text($key),
            &[$((stringify!($name), $crate::rich::Part::from(messages::argument!($name $(= $value)?)))),+],
        )
    };
}
pub(crate) use rich;

/// Surrounds a part's position while the words are put in order. No user's text passes by it.
const GAP: char = '\u{e000}';

pub(crate) enum Part {
    /// It can pick a plural.
    Count(usize),
    Node(Html),
}

impl From<usize> for Part {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<Html> for Part {
    fn from(node: Html) -> Self {
        Self::Node(node)
    }
}

impl From<String> for Part {
    fn from(text: String) -> Self {
        Self::Node(text.into())
    }
}

#[inline(never)]
pub(crate) fn sentence(key: Text, parts: &[(&str, Part)]) -> Html {
    let gaps: Vec<String> = (0..parts.len()).map(|at| format!("{GAP}{at}{GAP}")).collect();
    let arguments = parts.iter().zip(&gaps).map(|((name, part), gap)| match part {
        Part::Count(count) => (*name, count as &dyn Plain),
        Part::Node(_) => (*name, gap as &dyn Plain),
    });
    let node_at = |position: &str| match parts.get(position.parse::<usize>().ok()?)? {
        (_, Part::Node(node)) => Some(node.clone()),
        (_, Part::Count(_)) => None,
    };
    let words = key.with(&arguments.collect::<Vec<_>>());
    let pieces = words.split(GAP).enumerate();
    pieces
        .filter_map(|(at, piece)| if at % 2 == 0 { Some(piece.into()) } else { node_at(piece) })
        .collect()
}
