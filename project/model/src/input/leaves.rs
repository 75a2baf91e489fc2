//! Inputs that are not numbers: text, switches and dates.

use super::{At, Control, Edit, Input, Notice, fault, no_such_edit};
use jiff::civil::Date;
use messages::{Message, say};

const LONGEST_TEXT: usize = 1000;

fn short_enough(text: &str) -> Result<(), Message> {
    match text.chars().count() {
        length if length > LONGEST_TEXT => {
            Err(say!("input-characters-shorten", characters = length, most = LONGEST_TEXT))
        }
        _ => Ok(()),
    }
}

impl Input for String {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Text(self.clone())
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let Edit::Type(text, _) = edit else { return Err(no_such_edit()) };
        short_enough(text)?;
        self.clone_from(text);
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        short_enough(self).map_err(fault)
    }
}

impl Input for bool {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Switch(*self)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let Edit::Switch(on) = edit else { return Err(no_such_edit()) };
        *self = *on;
        Ok(())
    }
}

fn plausible(date: Option<Date>) -> Result<Date, Message> {
    date.filter(|date| (1970..=2100).contains(&date.year()))
        .ok_or_else(|| say!("input-enter-full-date-between"))
}

impl Input for Date {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Date(Some(*self))
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let Edit::Type(text, _) = edit else { return Err(no_such_edit()) };
        *self = plausible(text.trim().parse().ok())?;
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        plausible(Some(*self)).map(drop).map_err(fault)
    }
}

impl Input for Option<Date> {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Date(*self)
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        if matches!(edit, Edit::Type(text, _) if text.trim().is_empty()) {
            *self = None;
            return Ok(());
        }
        let mut date = Date::ZERO;
        date.edit(path, edit, at)?;
        *self = Some(date);
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.map_or(Ok(()), |date| date.check(at))
    }
}
