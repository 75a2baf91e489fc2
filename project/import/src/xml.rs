//! XML, within limits.

use messages::{Message, say};
use roxmltree::{Document, Node};

const DEEPEST: usize = 100;

pub(crate) fn named<'a, 'i>(
    node: Node<'a, 'i>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'i>> {
    node.descendants().filter(move |child| child.tag_name().name() == name)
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

/// `not_ours` is the refusal for one that is nested too deeply to be any file that we read.
pub(crate) fn parse(text: &str, not_ours: fn() -> Message) -> Result<Document<'_>, Message> {
    if is_too_deep(text) {
        return Err(not_ours());
    }
    model::readings::check_count(text, b"<=", 5_000_000, "tags")?;
    Document::parse(text.trim_start())
        .map_err(|error| say!("import-file-damaged-cut-short", error = &*error.to_string()))
}
