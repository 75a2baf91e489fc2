//! Keeps what refers to a member, a line or a site pointing at it, when its name or place changes.

use crate::file::Contents;
use crate::file::actuals::{Item, ItemFigure, Measured};
use crate::file::members::{Change, Member};
use crate::file::sites::site_of_path;
use std::rc::Rc;

/// As a transfer's recipient is looked for.
pub(super) fn key(text: &str) -> String {
    text.trim().to_lowercase()
}

/// The position in `list.3.field`.
fn position(path: &str, list: &str, field: &str) -> Option<usize> {
    path.strip_prefix(list)?.strip_suffix(field)?.trim_matches('.').parse().ok()
}

impl Member {
    pub(super) fn answers_to(&self, wanted: &str) -> bool {
        key(&self.name) == wanted || key(&self.number) == wanted
    }
}

/// Transfers to the member in this row follow their new name or number, if either meant nobody else.
pub fn redirect_transfers(members: &mut [Member], row: usize, old: &str, new: &str) {
    let (old_key, new_key) = (key(old), key(new));
    let is_theirs =
        |change: &Change| matches!(change, Change::Transfer { to, .. } if key(to) == old_key);
    if old_key.is_empty() || new_key.is_empty() {
        return;
    }
    let mut events = members.iter().flat_map(|member| &member.events);
    if !events.any(|event| is_theirs(&event.change)) {
        return;
    }
    let class = key(&members[row].class);
    let others =
        members.iter().enumerate().filter(|&(at, other)| at != row && key(&other.class) == class);
    if others.into_iter().any(|(_, other)| other.answers_to(&old_key) || other.answers_to(&new_key))
    {
        return;
    }
    let givers = members.iter_mut().filter(|member| key(&member.class) == class);
    for event in
        givers.flat_map(|member| &mut member.events).filter(|event| is_theirs(&event.change))
    {
        if let Change::Transfer { to, .. } = &mut event.change {
            *to = new.into();
        }
    }
}

impl Contents {
    pub(super) fn follow_member(&mut self, before: &Self, path: &str) {
        type Part = fn(&Member) -> &String;
        let fields: [(&str, Part); 2] =
            [("name", |member| &member.name), ("number", |member| &member.number)];
        for (field, text) in fields {
            if let Some(row) = position(path, "members", field) {
                let members = Rc::make_mut(&mut self.members.0);
                let new = text(&members[row]).clone();
                redirect_transfers(members, row, text(&before.members.0[row]), &new);
            }
        }
    }

    /// The line whose name is at a path.
    fn line_named_at(&self, path: &str) -> Option<Item<'_>> {
        let Some((site, own)) = site_of_path(path) else {
            let overhead = self.overheads.get(position(path, "overheads", "name")?)?;
            return Some(Item { of: Measured::Costs, site: None, line: Some(&overhead.name) });
        };
        let inputs = self.site(site);
        let (of, name) = match position(own, "income.lines", "name") {
            Some(at) => (Measured::Income, &inputs.income.lines.get(at)?.name),
            None => (
                Measured::Costs,
                &inputs.costs.running.get(position(own, "costs.running", "name")?)?.name,
            ),
        };
        Some(Item { of, site: Some(site), line: Some(name) })
    }

    pub(super) fn follow_line(&mut self, before: &Self, path: &str) {
        let Some(old) = before.line_named_at(path).filter(|_| !self.actual_years.is_empty()) else {
            return;
        };
        let name = self.line_named_at(path).and_then(|new| new.line).map(String::from);
        let new = Item { line: name.as_deref(), ..old };
        let lists =
            self.actual_years.iter_mut().flat_map(|year| [&mut year.itemised, &mut year.revisions]);
        for list in lists.filter(|list| list.get(new).is_none()) {
            list.set(new, list.get(old));
            list.set(old, None);
        }
    }

    /// A removed site's own figures go with it. A closed year keeps its totals all the same.
    pub(super) fn forget_site(&mut self, removed: usize) {
        let moved_up = |entry: ItemFigure| {
            let site = entry.site.map(|site| site - usize::from(site > removed));
            (entry.site != Some(removed)).then_some(ItemFigure { site, ..entry })
        };
        for year in &mut self.actual_years {
            (year.itemised, year.revisions) =
                (year.itemised.changed(moved_up), year.revisions.changed(moved_up));
        }
    }
}
