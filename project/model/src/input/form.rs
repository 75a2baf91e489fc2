//! A project's inputs as a page shows them.

use super::Unit;
use jiff::civil::Date;
use messages::{Message, Text, text};

/// The keys under which each site has its own inputs.
pub const SITE_KEYS: [&str; 5] = ["site_terms", "plant", "bills", "costs", "income"];

/// One input, or a group of them, with its words and its present value.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// Keys and list positions in the project file, joined by dots.
    pub path: String,
    pub label: &'static str,
    pub help: &'static str,
    /// Where the default comes from, if it is more than zero or off.
    pub source: &'static str,
    /// Most users can leave it alone.
    pub expert: bool,
    /// The label of a button that searches for its best value, if there is a search.
    pub search: &'static str,
    pub is_default: bool,
    pub(crate) is_generic: bool,
    pub control: Control,
}

/// Numbers are in the unit shown, so 5% is 5.
#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Number {
        value: Option<f64>,
        unit: Unit,
        if_empty: &'static str,
        range: (f64, f64),
        /// The most that it takes, if there is a limit.
        decimals: Option<u32>,
    },
    /// One for each year, month or direction.
    Numbers {
        values: Vec<f64>,
        unit: Unit,
        if_empty: &'static str,
    },
    Text(String),
    Date(Option<Date>),
    Switch(bool),
    Choice {
        chosen: &'static str,
        choices: Vec<Choice>,
        fields: Vec<Field>,
    },
    Group(Vec<Field>),
    /// A group that can be switched off, which leaves it with no fields.
    Optional(Option<Vec<Field>>),
    List {
        items: Vec<Field>,
        noun: &'static str,
        can_add: bool,
        can_remove: bool,
    },
    Place {
        name: String,
        /// Latitude and longitude.
        position: Option<(f64, f64)>,
        summary: Option<Message>,
    },
    /// Data that is chosen from those bundled or read from the user's file.
    Data {
        kind: FileKind,
        name: String,
        summary: Option<Message>,
        /// What was read, filled in or left out.
        remarks: Vec<Message>,
        chosen: Option<&'static str>,
        choices: Vec<Choice>,
    },
}

/// One of a [`Control`]'s alternatives. Its key goes back in an `Edit::Choose`.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub key: &'static str,
    pub label: String,
}

impl Choice {
    pub fn new(key: &'static str, label: impl Into<String>) -> Self {
        Self { key, label: label.into() }
    }

    /// Those that the country has, and the one that is chosen.
    #[inline(never)]
    pub fn offered(
        all: &[(&'static str, Text, Option<super::Feature>)],
        chosen: &str,
        cx: &super::Context,
    ) -> Vec<Self> {
        let offered = all.iter().filter(|(key, _, feature)| *key == chosen || cx.offers(*feature));
        offered.map(|&(key, label, _)| Self::new(key, label.get())).collect()
    }
}

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum FileKind {
    /// A solar year: TMY3, EPW, PVGIS, NSRDB or SAM CSV
    Weather,
    /// A wind record: .srw, WIND Toolkit, or a mast's logger file
    Wind,
    /// A turbine's power curve: CSV of m/s and kW
    Curve,
    /// A running turbine's 10-minute wind speed and power, to fit a curve to
    Operating,
    /// A year of hourly output from another tool
    Production,
    /// Electricity used: Green Button, a utility's CSV, NEM12 or a bare column
    Load,
    /// A tariff from the Utility Rate Database, as JSON
    Tariff,
    /// A year of market prices: ENTSO-E, SMARD or a table of times and prices
    Prices,
    /// A member register: CSV, TSV, xlsx or ods with names and amounts
    Members,
}

impl Field {
    pub fn children(&self) -> &[Field] {
        match &self.control {
            Control::Choice { fields, .. }
            | Control::Group(fields)
            | Control::Optional(Some(fields))
            | Control::List { items: fields, .. } => fields,
            _ => &[],
        }
    }

    /// Whether the path is this field's or lies below it.
    pub fn holds(&self, path: &str) -> bool {
        let below = path.strip_prefix(&self.path);
        below.is_some_and(|rest| self.path.is_empty() || rest.is_empty() || rest.starts_with('.'))
    }

    /// Visits every single input, with a name that says what it belongs to.
    pub fn visit_named(&self, visit: &mut dyn FnMut(&Field, &str)) {
        let sites = self.find("more_sites").map(Field::children).unwrap_or_default();
        let first = (!sites.is_empty()).then(|| self.site_name(1));
        for section in self.children().iter().filter(|section| section.path != "more_sites") {
            let is_sites_own = SITE_KEYS.contains(&section.path.as_str());
            section.visit_section(first.as_deref().filter(|_| is_sites_own), visit);
        }
        for (site, number) in sites.iter().zip(2..) {
            let name = site.site_name(number);
            site.children().iter().for_each(|section| section.visit_section(Some(&name), visit));
        }
    }

    fn site_name(&self, number: usize) -> String {
        let terms = self.children().iter().find(|section| section.path.ends_with("site_terms"));
        match terms.and_then(|terms| terms.children().first()).map(|name| &name.control) {
            Some(Control::Text(name)) if !name.trim().is_empty() => name.trim().into(),
            _ => text!("sites-site", number),
        }
    }

    fn visit_section(&self, site: Option<&str>, visit: &mut dyn FnMut(&Field, &str)) {
        let mut at_site = |field: &Field, name: &str| match site {
            Some(site) => visit(field, &format!("{site} › {name}")),
            None => visit(field, name),
        };
        let fields: Vec<&Field> = match &self.control {
            Control::List { items, .. } if self.path == "overheads" => items.iter().collect(),
            Control::List { items, .. } => items.iter().flat_map(Field::children).collect(),
            _ => self.children().iter().collect(),
        };
        fields.into_iter().for_each(|field| field.visit_under(&[], &mut at_site));
    }

    fn visit_under(&self, owners: &[&str], visit: &mut dyn FnMut(&Field, &str)) {
        let own_name = self.children().iter().find_map(|child| match &child.control {
            Control::Text(name) if child.path.ends_with(".name") && !name.trim().is_empty() => {
                Some(name.as_str())
            }
            _ => None,
        });
        let place = self.path.rsplit('.').next().and_then(|key| key.parse::<usize>().ok());
        let numbered = place.map(|place| format!("{} {}", self.label, place + 1));
        let says_little = matches!(self.control, Control::List { .. })
            || self.label.is_empty()
            || self.is_generic;
        let mut owners = owners.to_vec();
        match own_name {
            Some(name) => owners = vec![name],
            None if says_little => {}
            None => owners.push(numbered.as_deref().unwrap_or(self.label)),
        }
        if self.children().is_empty() {
            let name = owners[owners.len().saturating_sub(3)..].join(" › ");
            let mut letters = name.chars();
            visit(
                self,
                &letters
                    .next()
                    .into_iter()
                    .flat_map(char::to_uppercase)
                    .chain(letters)
                    .collect::<String>(),
            );
        }
        self.children().iter().for_each(|child| child.visit_under(&owners, visit));
    }

    pub fn find(&self, path: &str) -> Option<&Field> {
        if self.path == path {
            return Some(self);
        }
        self.children().iter().find(|child| child.holds(path))?.find(path)
    }
}
