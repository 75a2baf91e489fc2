//! Reads and writes the project file.

use super::{Project, ROOT, version};
use crate::file::{Contents, FIRST_VERSION, FORMAT, VERSION};
use crate::input::{At, Input, n};
use crate::readings::check_json_size;
use crate::tree::Tree;
use messages::{Message, say};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_path_to_error::Segment;

/// Read first, so that a newer file is refused for its version and not for its new keys.
#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<f64>,
}

impl Project {
    pub(super) fn checked(mut contents: Contents) -> Result<Self, Message> {
        let cx = contents.context();
        let at = At::new("", &ROOT, &cx);
        contents.check(at).map_err(|notice| at_path(&notice.path, notice.message))?;
        if contents.selected_option.whole() >= contents.options.len() {
            let fault = say!("json-only-options-counted-from", options = contents.options.len());
            return Err(at_path("selected_option", fault));
        }
        // Later versions only add keys, so saving works the number out afresh.
        contents.version = n(FIRST_VERSION);
        Ok(Self(contents))
    }

    /// Opens a project file of any released version.
    pub fn from_json(text: &str) -> Result<Self, Message> {
        let not_ours = || say!("json-not-commonwatt-project-file");
        if !text.trim_start().starts_with('{') {
            return Err(not_ours());
        }
        check_json_size(text)?;
        serde_json::from_str::<IgnoredAny>(text)
            .map_err(|error| say!("json-file-damaged-cut-short", error = &*error.to_string()))?;
        let header: Header = serde_json::from_str(text).map_err(|_| not_ours())?;
        match (header.format.as_deref(), header.version) {
            (Some(FORMAT), Some(version)) if version > VERSION => {
                Err(say!("json-project-saved-newer-commonwatt"))
            }
            (Some(FORMAT), _) => {
                Self::checked(serde_json::from_str(text).or_else(|_| with_paths(text))?)
            }
            _ => Err(not_ours()),
        }
    }

    /// Opens one of the bundled examples, which a test has checked. It neither checks a file nor says what is
    /// wrong with one, so the page can show an example before the code for that has loaded.
    pub fn from_bundled_json(text: &str) -> Option<Self> {
        let contents = Contents::deserialize(Tree(&serde_json::from_str(text).ok()?)).ok()?;
        Some(Self(Contents { version: n(FIRST_VERSION), ..contents }))
    }

    /// This project with one input as it was in an earlier copy, if it still fits.
    pub fn with_input_from(&self, earlier: &Self, path: &str) -> Option<Self> {
        let pointer = format!("/{}", path.replace('.', "/"));
        let [mut now, mut then] = [self, earlier].map(|project| {
            serde_json::from_str::<serde_json::Value>(&project.to_json()).unwrap_or_default()
        });
        // A key that is not in use may be absent.
        let (parent, key) = pointer.rsplit_once('/')?;
        now.pointer_mut(parent)?
            .as_object_mut()?
            .insert(key.into(), then.pointer_mut(&pointer)?.take());
        Self::from_json(&now.to_string()).ok()
    }

    /// The project file.
    pub fn to_json(&self) -> String {
        // Nothing in a project can fail to serialise: it has no maps and no non-finite numbers.
        version::marked(serde_json::to_string_pretty(&self.0).unwrap_or_default(), self) + "\n"
    }

    /// The same with no spaces.
    pub fn to_compact_json(&self) -> String {
        version::marked(serde_json::to_string(&self.0).unwrap_or_default(), self)
    }
}

/// Slower, but it says where a fault is.
fn with_paths(text: &str) -> Result<Contents, Message> {
    serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(text)).map_err(
        |error| {
            let fault = error.inner().to_string().replace("expected f64", "expected a number");
            at_path(&dotted(error.path()), say!("json-fault", fault))
        },
    )
}

/// As inputs' paths are written everywhere else: `options.0.loans.1.term_years`.
fn dotted(path: &serde_path_to_error::Path) -> String {
    let steps = path.iter().filter_map(|segment| match segment {
        Segment::Seq { index } => Some(index.to_string()),
        Segment::Map { key } | Segment::Enum { variant: key } => Some(key.clone()),
        Segment::Unknown => None,
    });
    steps.collect::<Vec<_>>().join(".")
}

fn at_path(path: &str, fault: Message) -> Message {
    let place = if path.is_empty() {
        say!("json-top-project-file")
    } else {
        say!("json-project-file", path)
    };
    place.then(fault).then(say!("json-correct-text-editor"))
}
