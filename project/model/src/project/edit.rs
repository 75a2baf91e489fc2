//! Changes to a project, each checked as it is made.

use super::{Project, ROOT, option_at, schemes};
use crate::file::Contents;
use crate::file::options::OwnershipOption;
use crate::file::sites::site_of_path;
use crate::input::{At, Edit, Input, n, no_such_edit};
use crate::templates::Template;
use messages::{Message, text};

impl Project {
    /// The project with one input changed, or why that change is refused.
    ///
    /// At the path `options`, [`Edit::Choose`] with a [`Template::key`] adds and selects an
    /// option from that template.
    pub fn edit(&self, path: &str, edit: &Edit) -> Result<Self, Message> {
        if let Edit::All(edits) = edit {
            return edits
                .iter()
                .try_fold(self.clone(), |project, (path, edit)| project.edit(path, edit));
        }
        if path == "closed_years" {
            return self.close_or_reopen(edit);
        }
        let mut edited = self.edit_unguarded(path, edit)?;
        edited.0.follow_member(&self.0, path);
        edited.0.keeps_closed_years(&self.0, path)?;
        edited.0.follow_line(&self.0, path);
        Ok(edited)
    }

    pub(super) fn edit_unguarded(&self, path: &str, edit: &Edit) -> Result<Self, Message> {
        if let Some((site @ 1.., own)) = site_of_path(path) {
            return self.change_site(site, |project| project.edit_unguarded(own, edit));
        }
        if path == "more_sites" {
            return self.edit_sites(edit);
        }
        let mut contents = self.0.clone();
        let cx = self.0.context();
        let at = At::new("", &ROOT, &cx);
        match (path, edit) {
            ("", Edit::UseCountryRules) => {
                contents.options.iter_mut().for_each(|option| option.use_country_rules(&cx))
            }
            (_, Edit::ShareGrant) => contents.share_grant(path).ok_or_else(no_such_edit)?,
            (_, Edit::ClaimCredit) => {
                let option = option_at(path).and_then(|(index, _)| contents.options.get_mut(index));
                option.ok_or_else(no_such_edit)?.claim_usual_credit(&cx)
            }

            ("format" | "version", _) => return Err(no_such_edit()),
            _ if path.ends_with(".has_closed_years") && option_at(path).is_some() => {
                return Err(no_such_edit());
            }
            ("options", Edit::Choose(key)) => {
                let template = Template::find(key).ok_or_else(no_such_edit)?;
                contents.add_option(template.option(&cx), at)?;
            }
            ("options", &Edit::Copy(index)) => {
                let mut copy = contents.options.get(index).ok_or_else(no_such_edit)?.clone();
                let name = if copy.name.is_empty() { copy.template().name() } else { &copy.name };
                copy.name = text!("edit-copy", name = format!("{name:.100}"));
                contents.add_option(copy, at)?;
            }
            _ => contents.edit(&path.split('.').collect::<Vec<_>>(), edit, at)?,
        }
        contents.follow_up(&self.0, path, edit)?;
        if path == schemes::PATH {
            contents = Self(contents).follow_scheme()?.0;
        }
        // A line added by `follow_up` could overfill its list.
        contents.costs.check(at).and(contents.income.check(at)).map_err(|notice| notice.message)?;
        let resized = path.starts_with("plant.").then(|| contents.scheme_for_new_size(&self.0));
        Self(contents).under(resized.flatten())
    }
}

impl Contents {
    /// Other options' grants of the same name are taken to be the same grant.
    fn share_grant(&mut self, path: &str) -> Option<()> {
        let (option, rest) = option_at(path)?;
        let position: usize = rest.strip_prefix("grants.")?.parse().ok()?;
        let grant = self.options.get(option)?.grants.get(position)?.clone();
        self.options[option].grants.remove(position);
        for (_, other) in self.options.iter_mut().enumerate().filter(|(index, _)| *index != option)
        {
            other.grants.retain(|own| own.name != grant.name);
        }
        self.costs.grants.push(grant);
        Some(())
    }

    fn add_option(&mut self, option: OwnershipOption, at: At) -> Result<(), Message> {
        let added = self.options.len();
        self.edit(&["options"], &Edit::Add, at)?;
        (self.options[added], self.selected_option) = (option, n(added as f64));
        Ok(())
    }
}
