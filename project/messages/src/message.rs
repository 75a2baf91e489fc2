//! Sentences for people. Figures stay apart from the words, so the reader's locale can format them.

use crate::{Figure, Text, catalogue};
use fluent_bundle::{FluentArgs, FluentValue};
use serde::{Serialize, Serializer};
use std::fmt;

/// Plain text, never markup. `Display` and JSON give it with unlocalised figures.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    sentences: Vec<(Text, Vec<(&'static str, Argument)>)>,
}

/// What fills a gap in a [`Message`].
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Figure(Figure),
    Message(Message),
}

/// The [`Message`] with this key. Arguments are written as in [`text!`](crate::text!), and each is anything
/// that makes a [`Figure`], or another message.
#[macro_export]
macro_rules! say {
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message::new(
            $crate::Text($key),
            vec![$((stringify!($name), $crate::Argument::from($crate::argument!($name $(= $value)?)))),*],
        )
    };
}

impl Message {
    /// Use [`say!`](crate::say!), so that a test can check the names.
    pub fn new(key: Text, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self { sentences: vec![(key, arguments)] }
    }

    /// With another sentence after it.
    pub fn then(mut self, next: Self) -> Self {
        self.sentences.extend(next.sentences);
        self
    }

    /// In the language that is in use, with each figure as `write` gives it.
    pub fn render(&self, write: &dyn Fn(&Figure) -> String) -> String {
        let sentences = self.sentences.iter().map(|(key, arguments)| {
            let arguments: FluentArgs =
                arguments.iter().map(|(name, argument)| (*name, argument.value(write))).collect();
            catalogue::format(key.0, &arguments)
        });
        sentences.collect::<Vec<_>>().join(" ")
    }
}

impl Argument {
    fn value(&self, write: &dyn Fn(&Figure) -> String) -> FluentValue<'static> {
        match self {
            Self::Figure(figure @ Figure::Whole(count)) => {
                catalogue::written_number(count.round(), write(figure))
            }
            Self::Figure(figure @ Figure::Exact(count)) => {
                catalogue::written_number(*count, write(figure))
            }
            Self::Figure(figure) => write(figure).into(),
            Self::Message(message) => message.render(write).into(),
        }
    }
}

impl<F: Into<Figure>> From<F> for Argument {
    fn from(figure: F) -> Self {
        Self::Figure(figure.into())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(&Figure::to_string))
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
    use crate::{Figure, Language};

    #[test]
    fn braces_in_a_name_are_not_placeholders() {
        assert_eq!(say!("list-or", first = "{ $last }", last = 7).to_string(), "{ $last } or 7");
    }

    #[test]
    fn a_plural_follows_the_number_and_not_how_it_is_written() {
        let years = |count| say!("quantity-years", value = Figure::Whole(count));
        assert_eq!(years(1.0).render(&|_| "one".into()), "one year");
        assert_eq!(years(1000.0).render(&|_| "1.000".into()), "1.000 years");
        assert_eq!(years(f64::NAN).to_string(), "NaN years");
        assert_eq!(years(f64::INFINITY).to_string(), "inf years");
        assert_eq!(years(1e30).render(&|_| "many".into()), "many years");
    }

    #[test]
    fn a_number_can_have_a_variant_of_its_own() {
        let holders = |others: usize| {
            say!("findings-holds-more-than-largest", first = "A", others, most = 5).to_string()
        };
        assert!(holders(0).starts_with("“A” holds more"));
        assert!(holders(2).starts_with("“A” and 2 more hold more"));
    }

    #[test]
    fn the_pseudo_locale_accents_the_words_but_not_the_arguments() {
        let message = say!("list-and", first = "sun", last = "wind");
        Language::Pseudo.put_in_use();
        assert_eq!(message.to_string(), "sun áñð wind");
    }
}
