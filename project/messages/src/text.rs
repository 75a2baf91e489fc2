//! Text that is wanted at once: labels, names, and sentences whose figures are already written.

use crate::catalogue::{self, Words};
use fluent_bundle::{FluentArgs, FluentValue};

/// The text of the message with this key.
///
/// With no arguments it is a `&'static str`, and with them a `String`. An argument is `name = value`, or
/// just `name` for a variable of that name.
///
/// ```
/// assert_eq!(messages::text!("list-and", first = "sun", last = "wind"), "sun and wind");
/// ```
#[macro_export]
macro_rules! text {
    ($key:literal $(,)?) => {
        $crate::Text($key).get()
    };
    ($key:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::Text($key).with(&[$((stringify!($name), &$crate::argument!($name $(= $value)?))),+])
    };
}

/// An argument's value, which is the variable of its name unless another is given.
#[doc(hidden)]
#[macro_export]
macro_rules! argument {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}

/// A message's key, for constants. `key.name` is one of its attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Text(pub &'static str);

impl Text {
    /// Stands for no words.
    pub const NONE: Self = Self("");

    /// In the language that is in use.
    #[inline(never)]
    pub fn get(self) -> &'static str {
        match self.0.split_once('.') {
            Some((key, name)) => Words::of(key).attribute(name),
            None => Words::of(self.0).value(),
        }
    }

    /// Use [`text!`](crate::text!), so that a test can check the names.
    #[inline(never)]
    pub fn with(self, arguments: &[(&str, &dyn Plain)]) -> String {
        let arguments: FluentArgs =
            arguments.iter().map(|(name, value)| (*name, value.value())).collect();
        catalogue::format(self.0, &arguments)
    }
}

/// An argument that is shown as it stands: text, or a small whole number.
pub trait Plain {
    fn value(&self) -> FluentValue<'_>;
}

impl Plain for str {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Plain for String {
    fn value(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

impl Plain for usize {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl<T: Plain + ?Sized> Plain for &T {
    fn value(&self) -> FluentValue<'_> {
        T::value(self)
    }
}
