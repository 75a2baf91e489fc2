//! The messages under `locales`, in the language that is in use.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        [$(include_str!(concat!("../../../locales/en/", $name, ".ftl"))),*]
    };
}

const ENGLISH: &[&str] = &files![
    "analysis",
    "common",
    "countries",
    "deal",
    "editing",
    "energy",
    "examples",
    "page",
    "results",
    "screens",
    "templates"
];
/// Only code in the page's second part uses these, so they are left out of its first.
const ENGLISH_LATE: &[&str] = &files![
    "bank",
    "documents",
    "explain",
    "export",
    "import",
    "inputs",
    "rules",
    "schemes",
    "steps",
    "year"
];

const LATE_FROM_THE_START: &[&str] = if cfg!(target_family = "wasm") { &[] } else { ENGLISH_LATE };
/// A language that messages can be shown in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    /// English with every letter accented, so that any text that bypasses the catalogue stands out.
    Pseudo,
}

thread_local! {
    static IN_USE: Cell<Language> = const { Cell::new(Language::English) };
    static LATE: Cell<&'static [&'static str]> = const { Cell::new(LATE_FROM_THE_START) };
    static CATALOGUES: [OnceCell<Catalogue>; 2] = const { [OnceCell::new(), OnceCell::new()] };
}

/// For the page, once its second part has loaded. Everything else has every message from the start.
pub fn add_late_messages() {
    if LATE.replace(ENGLISH_LATE).is_empty() {
        CATALOGUES.with(|all| {
            all.iter().filter_map(OnceCell::get).for_each(|catalogue| catalogue.add(ENGLISH_LATE))
        });
    }
}

impl Language {
    /// The nearest to a tag such as `en-GB`. The pseudo-locale is `en-XA`, as in Chrome and Android.
    pub fn of_tag(tag: &str) -> Self {
        if tag.eq_ignore_ascii_case("en-XA") { Self::Pseudo } else { Self::English }
    }

    /// From now on, on this thread. It is English until this is called.
    pub fn put_in_use(self) {
        IN_USE.set(self);
    }
}

/// A message that takes no arguments: its text, and its attributes.
#[derive(Debug, Default)]
pub struct Words {
    value: String,
    attributes: Vec<(String, String)>,
}

impl Words {
    /// Empty if there is no such message.
    pub fn of(key: &str) -> &'static Self {
        Catalogue::with(|catalogue| catalogue.words(key))
    }

    /// Those of one entry in a file of bundled data: `template-flip` for `("template", "flip")`.
    pub fn of_entry(kind: &str, key: &str) -> &'static Self {
        Self::of(&[kind, "-", key].concat())
    }

    pub fn value(&self) -> &str {
        &self.value
    }

    /// Empty if it has none of that name.
    pub fn attribute(&self, name: &str) -> &str {
        self.attributes.iter().find(|(own, _)| own == name).map_or("", |(_, text)| text)
    }

    /// The attributes `name-1`, `name-2` and so on.
    pub fn list(&self, name: &str) -> Vec<&str> {
        let items = (1..).map(|number| self.attribute(&format!("{name}-{number}")));
        items.take_while(|text| !text.is_empty()).collect()
    }
}

struct Catalogue {
    bundle: RefCell<FluentBundle<FluentResource>>,
    /// Labels are wanted thousands of times, so each is formatted once and kept for good.
    kept: RefCell<FxHashMap<Box<str>, &'static Words>>,
}

impl Catalogue {
    fn with<T>(read: impl FnOnce(&Self) -> T) -> T {
        let language = IN_USE.get();
        CATALOGUES.with(|all| read(all[language as usize].get_or_init(|| Self::new(language))))
    }

    fn new(language: Language) -> Self {
        let mut bundle = FluentBundle::new(vec!["en".parse().unwrap_or_default()]);
        // Marks of direction would end up in CSV files and JSON.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(as_written));
        bundle.set_transform((language == Language::Pseudo).then_some(accented));
        _ = bundle.add_function("LOWER", lower_case);
        let catalogue = Self { bundle: bundle.into(), kept: RefCell::default() };
        catalogue.add(ENGLISH);
        catalogue.add(LATE.get());
        catalogue
    }

    /// A test finds bad syntax and repeated keys.
    fn add(&self, files: &[&str]) {
        for &file in files {
            let resource =
                FluentResource::try_new(file.into()).unwrap_or_else(|(readable, _)| readable);
            self.bundle.borrow_mut().add_resource_overriding(resource);
        }
    }

    fn words(&self, key: &str) -> &'static Words {
        if let Some(words) = self.kept.borrow().get(key) {
            return words;
        }
        let bundle = self.bundle.borrow();
        let plain = |pattern| bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned();
        let words = bundle.get_message(key).map(|message| Words {
            value: message.value().map(plain).unwrap_or_default(),
            attributes: message
                .attributes()
                .map(|attribute| (attribute.id().into(), plain(attribute.value())))
                .collect(),
        });
        let words = Box::leak(Box::new(words.unwrap_or_default()));
        self.kept.borrow_mut().insert(key.into(), words);
        words
    }
}

/// The key itself if there is no such message, which a test rules out.
pub(crate) fn format(key: &str, arguments: &FluentArgs) -> String {
    Catalogue::with(|catalogue| {
        let bundle = catalogue.bundle.borrow();
        match bundle.get_message(key).and_then(|message| message.value()) {
            Some(pattern) => {
                bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned()
            }
            None => key.into(),
        }
    })
}

/// A number that picks a plural by its value, and is shown as it has already been written.
pub(crate) fn written_number(value: f64, written: String) -> FluentValue<'static> {
    // Fluent's plural rules panic on a number with too many digits. As text, it gets the default form.
    if value.fract() != 0.0 || value.abs() >= 1e12 {
        return written.into();
    }
    let mut number = fluent_bundle::types::FluentNumber::from(value);
    // It is the only option that holds free text. A number that has it matches no variant such as `[0]`.
    if number.as_string() != written {
        number.options.currency = Some(written);
    }
    number.into()
}

fn as_written<M>(value: &FluentValue, _: &M) -> Option<String> {
    if let FluentValue::Number(number) = value { number.options.currency.clone() } else { None }
}

fn lower_case<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match arguments {
        [FluentValue::String(text)] => text.to_lowercase().into(),
        _ => FluentValue::Error,
    }
}

fn accented(text: &str) -> Cow<'_, str> {
    const SMALL: &str = "áƀçðéƒĝĥíĵķļɱñóþɋŕšţúṽŵẋýž";
    const CAPITAL: &str = "ÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞɊŔŠŢÚṼŴẊÝŽ";
    let accent = |letter: char| match letter {
        'a'..='z' => SMALL.chars().nth(letter as usize - 'a' as usize),
        'A'..='Z' => CAPITAL.chars().nth(letter as usize - 'A' as usize),
        _ => None,
    };
    text.chars().map(|letter| accent(letter).unwrap_or(letter)).collect()
}
