//! Inputs that are read from a user's file, or chosen from those bundled.

use super::{Choice, Context, Control, Edit, FileKind, no_such_edit};
use crate::readings::Remark;
use messages::Message;

pub const NO_FILE: &str = "none";

pub struct Shown<'a> {
    pub name: &'a str,
    pub summary: Option<Message>,
    pub remarks: &'a [Remark],
}

pub trait FromFile: Clone + 'static {
    const KIND: FileKind;

    fn bundled() -> Vec<Choice> {
        Vec::new()
    }

    /// Which of those it is, if it is one.
    fn bundled_key(&self) -> Option<&'static str> {
        None
    }

    fn from_bundle(_key: &str, _cx: &Context) -> Option<Self> {
        None
    }

    fn shown(&self) -> Shown<'_>;

    fn check_values(&self) -> Result<(), Message>;
}

/// `without` labels the choice of having none, where that is allowed.
pub(crate) fn file_control<T: FromFile>(value: Option<&T>, without: Option<&str>) -> Control {
    let choices: Vec<Choice> =
        without.map(|label| Choice::new(NO_FILE, label)).into_iter().chain(T::bundled()).collect();
    let shown = value.map(T::shown).unwrap_or(Shown {
        name: without.unwrap_or_default(),
        summary: None,
        remarks: &[],
    });
    let chosen = value.map_or(without.map(|_| NO_FILE), T::bundled_key);
    let choice = choices.iter().find(|choice| Some(choice.key) == chosen);
    Control::Data {
        kind: T::KIND,
        name: choice.map_or(shown.name, |choice| &choice.label).into(),
        summary: shown.summary,
        remarks: shown.remarks.iter().map(Remark::message).collect(),
        chosen,
        choices,
    }
}

pub(crate) fn file_from<T: FromFile>(edit: &Edit, cx: &Context) -> Result<T, Message> {
    let value = match edit {
        Edit::Choose(key) => T::from_bundle(key, cx).ok_or_else(no_such_edit)?,
        _ => edit.value::<T>().ok_or_else(no_such_edit)?.clone(),
    };
    // Whatever is accepted must open again once it is saved.
    value.check_values().map(|()| value)
}

/// Makes `Option<Type>` an input. A blanket impl would overlap with the one for optional groups.
macro_rules! optional_file {
    ($type:ty, $without:expr) => {
        impl $crate::input::Input for Option<$type> {
            fn control(&self, _usual: &Self, _at: $crate::input::At) -> $crate::input::Control {
                $crate::input::file_control(self.as_ref(), Some($without))
            }

            fn edit(&mut self, _path: &[&str], edit: &Edit, at: $crate::input::At) -> Result<(), Message> {
                let is_none = matches!(edit, Edit::Choose(key) if key == $crate::input::NO_FILE);
                *self = (!is_none).then(|| $crate::input::file_from(edit, at.cx)).transpose()?;
                Ok(())
            }

            fn check(&self, _at: $crate::input::At) -> Result<(), Box<$crate::input::Notice>> {
                self.as_ref().map_or(Ok(()), FromFile::check_values).map_err($crate::input::fault)
            }
        }
    };
}

pub(crate) use optional_file;
