//! Groups of inputs that can be switched off or repeated.

use super::{At, Control, Edit, Fresh, Input, Notice, Spec, fault, no_such_edit, spec, under};
use messages::{Message, say};

const USUAL_LENGTHS: (f64, f64) = (0.0, 100.0);

impl<T: Fresh> Input for Option<T> {
    fn control(&self, usual: &Self, at: At) -> Control {
        let Some(value) = self else { return Control::Optional(None) };
        let control = match usual {
            Some(usual) => value.control(usual, at),
            None => value.control(&T::fresh(at.cx), at),
        };
        match control {
            Control::Group(fields) => Control::Optional(Some(fields)),
            other => other,
        }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        match (&mut *self, path, edit) {
            (_, [], Edit::Switch(on)) => {
                if *on != self.is_some() {
                    *self = on.then(|| T::fresh(at.cx));
                }
                Ok(())
            }
            (Some(value), _, _) => value.edit(path, edit, at),
            (None, _, _) => Err(no_such_edit()),
        }
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.as_ref().map_or(Ok(()), |value| value.check(at))
    }
}

fn lengths(spec: &Spec) -> (usize, usize) {
    let (fewest, most) = spec.range.unwrap_or(USUAL_LENGTHS);
    (fewest as usize, most as usize)
}

pub(crate) fn fits(length: usize, spec: &Spec) -> Result<(), Message> {
    let (fewest, most) = lengths(spec);
    if (fewest..=most).contains(&length) {
        Ok(())
    } else {
        Err(say!("input-list-takes-from-entries", fewest, most, length))
    }
}

impl<T: Fresh> Input for Vec<T> {
    fn control(&self, usual: &Self, at: At) -> Control {
        let fresh = T::fresh(at.cx);
        let noun = at.spec.words().attribute("each");
        let mut items = Vec::new();
        for (index, item) in self.iter().enumerate() {
            let usual = usual.get(index).unwrap_or(&fresh);
            item.add_field(usual, &index.to_string(), &spec(""), &at, &mut items);
        }
        items.iter_mut().for_each(|item| item.label = noun);
        let (fewest, most) = lengths(at.spec);
        Control::List { items, noun, can_add: self.len() < most, can_remove: self.len() > fewest }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        match (path, edit) {
            ([], Edit::Add) => self.push(T::fresh(at.cx)),
            ([], &Edit::Remove(index)) if index < self.len() => drop(self.remove(index)),
            ([], &Edit::MoveUp(index)) if (1..self.len()).contains(&index) => {
                self.swap(index - 1, index)
            }
            ([index, rest @ ..], _) => {
                let item = index.parse().ok().and_then(|index: usize| self.get_mut(index));
                item.ok_or_else(no_such_edit)?.edit(rest, edit, at)?;
            }
            _ => return Err(no_such_edit()),
        }
        fits(self.len(), at.spec)
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        fits(self.len(), at.spec).map_err(fault)?;
        self.iter()
            .enumerate()
            .try_for_each(|(index, item)| item.check(at).map_err(|notice| under(&index, notice)))
    }
}
