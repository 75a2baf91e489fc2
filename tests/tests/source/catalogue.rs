//! The code and the English messages agree, and no sentence is left in the code.

use crate::files;
use crate::literals::{self, Literal};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use model::{Place, examples, templates};
use std::collections::{BTreeMap, BTreeSet};

/// Each takes a key first. The macros take the message's arguments after it.
const MACROS: [&str; 3] = ["text!", "say!", "rich!"];
const FUNCTIONS: [&str; 2] = ["Text", "spec"];
const INPUT_ATTRIBUTES: [&str; 4] = ["help", "source", "each", "empty"];
/// The command answers in English alone, and the engines' own errors are for programmers.
/// The last two give headings to files that have none, for the importer to read.
const NOT_TRANSLATED: [&str; 6] = [
    "project/core/",
    "energy-core/",
    "finance-core/",
    "project/office/src/module.rs",
    "project/import/src/curve/wasp.rs",
    "project/import/src/series/fixed_width.rs",
];
/// Capitalised words that are not shown, are names, or belong to a file's format.
const NOT_PROSE: [&str; 28] = [
    "Book",
    "Workbook",
    "Tiers",
    "Nominal power: {}",
    "Commonwatt",
    "Commonwatt ",
    "Members",
    "General",
    "Euro",
    "Fr.",
    "Enter",
    "Irradiance Time Offset (h)",
    "New York, New York",
    "Golden, Colorado",
    "Miami, Florida",
    "Sand Point, Alaska",
    "Jan",
    "Feb",
    "Mar",
    "Apr",
    "May",
    "Jun",
    "Jul",
    "Aug",
    "Sep",
    "Oct",
    "Nov",
    "Dec",
];

#[derive(Default)]
struct Catalogue {
    /// The variables of each `key` and `key.attribute`.
    variables: BTreeMap<String, BTreeSet<String>>,
    /// Messages that other messages quote.
    quoted: BTreeSet<String>,
}

impl Catalogue {
    fn english() -> Self {
        let mut catalogue = Self::default();
        for file in files::root().join("locales/en").read_dir().unwrap() {
            catalogue.read(&std::fs::read_to_string(file.unwrap().path()).unwrap());
        }
        catalogue
    }

    fn read(&mut self, text: &str) {
        let resource = fluent_syntax::parser::parse(text).map_err(|(_, faults)| faults).unwrap();
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let own = message.value.map(|pattern| (message.id.name.to_owned(), pattern));
            let attributes = message.attributes.into_iter().map(|attribute| {
                (format!("{}.{}", message.id.name, attribute.id.name), attribute.value)
            });
            for (key, pattern) in own.into_iter().chain(attributes) {
                let mut variables = BTreeSet::new();
                self.in_pattern(&pattern, &mut variables);
                assert!(
                    self.variables.insert(key.clone(), variables).is_none(),
                    "{key} is there twice"
                );
            }
        }
    }

    fn in_pattern(&mut self, pattern: &Pattern<&str>, variables: &mut BTreeSet<String>) {
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { .. } => {}
                PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                    self.in_line(inline, variables)
                }
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    self.in_line(selector, variables);
                    variants.iter().for_each(|variant| self.in_pattern(&variant.value, variables));
                }
            }
        }
    }

    fn in_line(&mut self, inline: &InlineExpression<&str>, variables: &mut BTreeSet<String>) {
        match inline {
            InlineExpression::VariableReference { id } => _ = variables.insert(id.name.into()),
            InlineExpression::MessageReference { id, .. } => _ = self.quoted.insert(id.name.into()),
            InlineExpression::FunctionReference { id, arguments } => {
                assert_eq!(id.name, "LOWER", "no other function is provided");
                arguments.positional.iter().for_each(|argument| self.in_line(argument, variables));
            }
            _ => {}
        }
    }

    fn has(&self, key: &str) -> bool {
        self.variables.contains_key(key)
    }

    /// The keys that a literal stands for, and the arguments that it gives them.
    fn wanted_by(&self, literal: &Literal) -> Vec<(String, BTreeSet<String>)> {
        let callee = literal.passed_to.as_str();
        let key = literal.text.clone();
        if MACROS.contains(&callee) {
            return vec![(key, literal.arguments.iter().cloned().collect())];
        }
        let is_key = FUNCTIONS.contains(&callee) || literal.follows_a_literal;
        let attributes = INPUT_ATTRIBUTES.iter().map(|name| format!("{key}.{name}"));
        let mut keys: Vec<String> =
            attributes.filter(|key| callee == "spec" && self.has(key)).collect();
        // An input may have help and no label.
        if is_key && !key.is_empty() && (keys.is_empty() || self.has(&key)) {
            keys.push(key);
        }
        keys.into_iter().map(|key| (key, BTreeSet::new())).collect()
    }

    /// The keys that follow from the bundled data.
    fn wanted_by_data(&self) -> Vec<String> {
        let mut keys = Vec::new();
        let mut entry = |key: String, attributes: &[&str]| {
            keys.extend(attributes.iter().map(|name| format!("{key}.{name}")));
            keys.push(key);
        };
        for template in templates() {
            entry(format!("template-{}", template.key), &["about", "suits", "catch"]);
            entry(format!("template-group-{}", template.group), &[]);
        }
        let local = Place::countries()
            .into_iter()
            .map(|place| format!("rules/{}/figures.json", place.country.key()));
        let read = |file: String| {
            std::fs::read_to_string(files::root().join("project/model").join(file)).unwrap()
        };
        let edits: String = local.chain(["templates.json".into()]).map(read).collect();
        for name in edits.split(r#"{ "name": ""#).skip(1).filter_map(|rest| rest.split('"').next())
        {
            entry(format!("template-name-{name}"), &[]);
        }
        for pack in Place::countries().iter().map(Place::rule_pack) {
            let law = pack.crowdfunding.as_ref().map(|_| "crowdfunding-law");
            let local =
                templates().iter().filter(|template| template.name_in(pack) != template.name());
            let attributes: Vec<&str> =
                local.map(|template| template.key.as_str()).chain(law).collect();
            entry(format!("rules-{}", pack.country.key()), &attributes);
            for scheme in &pack.guide().schemes {
                let attributes: Vec<&str> = scheme.line_keys().chain(["about", "source"]).collect();
                entry(format!("scheme-{}", scheme.key), &attributes);
            }
            for (figure, _) in model::rules::PlanningFigure::ALL {
                pack.guide()
                    .source(figure)
                    .inspect(|source| entry(format!("source-{}", source.key), &[]));
            }
            pack.rules
                .iter()
                .for_each(|rule| entry(format!("rule-{}", rule.key), &["text", "source"]));
        }
        for shape in model::library::load_shapes() {
            entry(format!("load-{}", shape.key), &[]);
        }
        for example in examples() {
            let key = format!("example-{}", example.key);
            let is_there = |name: &String| self.has(&format!("{key}.{name}"));
            let list = |name: &'static str| {
                (1..).map(move |number| format!("{name}-{number}")).take_while(is_there)
            };
            let optional = list("published")
                .chain(list("assumed"))
                .chain(Some("source".into()).filter(is_there));
            let attributes: Vec<String> = optional.chain(["summary".into()]).collect();
            entry(key, &attributes.iter().map(String::as_str).collect::<Vec<_>>());
            for comparison in &example.comparisons {
                entry(format!("comparison-{}", comparison.key), &["published", "remark"]);
            }
        }
        keys
    }

    /// Missing and unused messages, and wrong arguments.
    fn faults(&self, literals: &[Literal], data: Vec<String>) -> Vec<String> {
        let mut wanted: Vec<_> =
            literals.iter().flat_map(|literal| self.wanted_by(literal)).collect();
        wanted
            .extend(data.into_iter().chain(self.quoted.clone()).map(|key| (key, BTreeSet::new())));
        let wrong = wanted.iter().filter_map(|(key, given)| match self.variables.get(key) {
            None => Some(format!("{key} is missing")),
            Some(needed) => {
                (needed != given).then(|| format!("{key} takes {needed:?}, not {given:?}"))
            }
        });
        let used: BTreeSet<&String> = wanted.iter().map(|(key, _)| key).collect();
        let unused = self.variables.keys().filter(|key| !used.contains(key));
        wrong.chain(unused.map(|key| format!("{key} is not used"))).collect()
    }
}

#[test]
fn every_key_has_a_message_with_its_arguments_and_every_message_is_used() {
    let catalogue = Catalogue::english();
    let faults = catalogue.faults(&literals::all(), catalogue.wanted_by_data());
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_file_of_messages_is_built_in() {
    let plain =
        Catalogue::english().variables.into_iter().filter(|(_, variables)| variables.is_empty());
    let absent =
        plain.map(|(key, _)| key).filter(|key| messages::Text(key.clone().leak()).get().is_empty());
    assert_eq!(absent.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_kind_of_fault_is_caught() {
    let mut catalogue = Catalogue::default();
    catalogue.read("greeting = Hello, { $name }\nspare = Unused\n");
    let call = |key: &str| Literal {
        file: String::new(),
        text: key.into(),
        passed_to: "say!".into(),
        arguments: vec!["who".into()],
        follows_a_literal: false,
    };
    assert_eq!(
        catalogue.faults(&[call("greeting"), call("greting")], Vec::new()),
        [r#"greeting takes {"name"}, not {"who"}"#, "greting is missing", "spare is not used"]
    );
}

/// Lower-case phrases can be class names or headings to look for, so those are left to the pseudo-locale.
#[test]
fn no_sentence_or_label_is_written_in_the_code() {
    let is_prose = |text: &str| {
        let first =
            text.split([' ', '.', ',', ':', '?']).find(|word| !word.is_empty()).unwrap_or_default();
        let mut letters = first.chars();
        first.len() > 2
            && letters.next().is_some_and(char::is_uppercase)
            && letters.all(char::is_lowercase)
    };
    let mut found = literals::all();
    found.retain(|literal| is_prose(&literal.text) && !NOT_PROSE.contains(&literal.text.as_str()));
    found.retain(|literal| {
        !NOT_TRANSLATED.iter().any(|place| literal.file.starts_with(place))
            && !literal.file.ends_with("schema.rs")
    });
    assert_eq!(
        found
            .iter()
            .map(|literal| format!("{} in {}", literal.text, literal.file))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}
