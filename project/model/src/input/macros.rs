//! Each field is written `key: Type = default => spec`, with `, if condition` when it is shown only
//! sometimes. Defaults and conditions can use the [`Context`](super::Context) named in brackets;
//! a struct's conditions can also use the struct itself, under the second name.

macro_rules! inputs {
    ($(
        $(#[$doc:meta])*
        struct $name:ident($cx:ident $(, $this:ident)?) {
            $($(#[$attribute:meta])* $key:ident: $type:ty = $default:expr => $spec:expr $(, if $shown:expr)?;)*
        }
    )*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields)]
        pub struct $name {
            $(
                $(#[$attribute])*
                #[cfg_attr(test, schemars(transform = $crate::input::schema::described($spec)))]
                pub $key: $type,
            )*
        }

        impl $crate::input::Fresh for $name {
            fn fresh($cx: &$crate::input::Context) -> Self {
                let _ = $cx;
                Self { $($key: $default,)* }
            }
        }

        impl $crate::input::Input for $name {
            fn control(&self, usual: &Self, at: $crate::input::At) -> $crate::input::Control {
                let $cx = at.cx;
                let _ = $cx;
                $(let $this = self;)?
                let mut fields = Vec::new();
                $(if true $(&& $shown)? {
                    self.$key.add_field(&usual.$key, stringify!($key), &const { $spec }, &at, &mut fields);
                })*
                $crate::input::Control::Group(fields)
            }

            fn edit(
                &mut self,
                path: &[&str],
                edit: &$crate::input::Edit,
                at: $crate::input::At,
            ) -> Result<(), messages::Message> {
                match path {
                    $([stringify!($key), rest @ ..] => {
                        self.$key.edit(rest, edit, $crate::input::At { spec: &const { $spec }, ..at })
                    })*
                    _ => Err($crate::input::no_such_edit()),
                }
            }

            fn check(&self, at: $crate::input::At) -> Result<(), Box<$crate::input::Notice>> {
                $(self.$key.check_under(stringify!($key), &const { $spec }, &at)?;)*
                Ok(())
            }
        }
    )*};
}

/// Each alternative is written `Variant "saved_key" "message-key"`, then `[Feature]` if only some countries
/// have it, and then its fields in braces if it has any.
macro_rules! choices {
    ($(
        $(#[$doc:meta])*
        enum $name:ident($cx:ident) {$(
            $variant:ident $tag:literal $label:literal $([$feature:ident])?
            $({ $($(#[$attribute:meta])* $key:ident: $type:ty = $default:expr => $spec:expr;)* })?
        ),* $(,)?}
    )*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields)]
        #[allow(clippy::large_enum_variant, reason = "a project holds few of each")]
        pub enum $name {
            $(
                #[serde(rename = $tag)]
                $variant $({$(
                    $(#[$attribute])*
                    #[cfg_attr(test, schemars(transform = $crate::input::schema::described($spec)))]
                    $key: $type,
                )*})?,
            )*
        }

        impl $name {
            pub fn tag(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => $tag,)*
                }
            }

            /// An alternative with its fields at their defaults.
            pub fn chosen(tag: &str, $cx: &$crate::input::Context) -> Option<Self> {
                let _ = $cx;
                match tag {
                    $($tag => Some(Self::$variant $({ $($key: $default,)* })?),)*
                    _ => None,
                }
            }
        }

        impl $crate::input::Input for $name {
            #[allow(unused_variables, unused_mut, irrefutable_let_patterns)]
            fn control(&self, usual: &Self, at: $crate::input::At) -> $crate::input::Control {
                let other = (usual.tag() != self.tag()).then(|| Self::chosen(self.tag(), at.cx)).flatten();
                let usual = other.as_ref().unwrap_or(usual);
                let path = at.child(self.tag());
                let at = $crate::input::At { path: &path, ..at };
                let mut fields = Vec::new();
                match self {$(
                    Self::$variant { $($($key,)*)? } => {$($(
                        let value = $key;
                        let usual_value = if let Self::$variant { $key, .. } = usual { $key } else { value };
                        value.add_field(usual_value, stringify!($key), &const { $spec }, &at, &mut fields);
                    )*)?}
                )*};
                let all = const {
                    [$(($tag, messages::Text($label), [$(Some($crate::input::Feature::$feature),)? None][0]),)*]
                };
                let choices = $crate::input::Choice::offered(&all, self.tag(), at.cx);
                $crate::input::Control::Choice { chosen: self.tag(), choices, fields }
            }

            fn edit(
                &mut self,
                path: &[&str],
                edit: &$crate::input::Edit,
                at: $crate::input::At,
            ) -> Result<(), messages::Message> {
                match (&mut *self, path, edit) {
                    (_, [], $crate::input::Edit::Choose(tag)) => {
                        if tag != self.tag() {
                            *self = Self::chosen(tag, at.cx).ok_or_else($crate::input::no_such_edit)?;
                        }
                        Ok(())
                    }
                    $($($((Self::$variant { $key, .. }, [$tag, stringify!($key), rest @ ..], _) => {
                        $key.edit(rest, edit, $crate::input::At { spec: &const { $spec }, ..at })
                    })*)?)*
                    _ => Err($crate::input::no_such_edit()),
                }
            }

            #[allow(unused_variables)]
            fn check(&self, at: $crate::input::At) -> Result<(), Box<$crate::input::Notice>> {
                match self {$(
                    Self::$variant { $($($key,)*)? } => {
                        $($($key.check_under(concat!($tag, ".", stringify!($key)), &const { $spec }, &at)?;)*)?
                    }
                )*}
                Ok(())
            }
        }
    )*};
}

pub(crate) use {choices, inputs};
