//! An open project, with its results, what is being typed into it, and its history.

use super::answers::Answers;
use crate::storage::Slot;
use analysis::SiteCase;
use import::{Atlas, Replies, Review, Upload};
use messages::Message;
use model::file::sites::{path_at_site, site_of_path};
use model::{Control, Edit, Example, Field, Notice, Project, Severity};
use simulation::{Energy, Outcome, YearEnd};
use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

const UNDO_STEPS: usize = 100;

/// An edit that was refused. What was typed stays on show until it is mended.
#[derive(Clone)]
pub(crate) struct Refusal {
    pub typed: Option<String>,
    pub message: Message,
}

pub(crate) struct Evaluation {
    /// The latest results, which are out of date while the terms are impossible.
    pub results: Option<Rc<Outcome>>,
    failure: Option<Vec<Notice>>,
}

impl Evaluation {
    pub(crate) fn notices(&self) -> &[Notice] {
        self.failure
            .as_deref()
            .or(self.results.as_ref().map(|results| &results.notices[..]))
            .unwrap_or_default()
    }

    pub(crate) fn error(&self) -> Option<&Notice> {
        self.notices().iter().find(|notice| notice.severity == Severity::Error)
    }
}

type Weighed = Rc<Result<SiteCase, Message>>;
type Reviewed = Option<Rc<YearEnd>>;
#[derive(Clone)]
pub(crate) struct Session {
    pub slot: Slot,
    /// The example that it began as, while it stays open.
    pub origin: Option<&'static Example>,
    pub project: Rc<Project>,
    /// The one whose inputs the form has, at the paths of the first.
    pub site: usize,
    form: Rc<OnceCell<Field>>,
    pub energy: Rc<Energy>,
    /// Each is worked out when it is first looked at.
    evaluations: Rc<[OnceCell<Evaluation>]>,
    /// Each option's results from before the latest change, to show if its terms are now impossible.
    earlier_results: Vec<Option<Rc<Outcome>>>,
    /// The site that was last weighed, and its case.
    weighed: Rc<RefCell<Option<(usize, Weighed)>>>,
    /// The year that was last looked into.
    year_end: Rc<RefCell<Option<(usize, Reviewed)>>>,
    pub answers: Answers,
    pub refusals: BTreeMap<String, Refusal>,
    /// The input being typed in and its exact text, so that "1." is not tidied to "1" mid-number.
    typing: Option<(String, String)>,
    /// For each group that was switched off, the project just before, to bring its settings back.
    switched_off: BTreeMap<String, Rc<Project>>,
    past: Vec<Rc<Project>>,
    future: Vec<Rc<Project>>,
}

/// Which item of a top-level list a path lies in.
pub(super) fn position_in(list: &str, path: &str) -> Option<usize> {
    path.strip_prefix(list)?.strip_prefix('.')?.split('.').next()?.parse().ok()
}

impl Session {
    pub(super) fn new(slot: Slot, project: Project) -> Self {
        let origin = model::examples()
            .iter()
            .find(|example| matches!(&slot, Slot::Example(key) if *key == example.key));
        let options = project.options().len();
        Self {
            slot,
            origin,
            site: 0,
            form: Rc::default(),
            energy: Rc::new(simulation::energy(&project)),
            evaluations: (0..options).map(|_| OnceCell::new()).collect(),
            earlier_results: vec![None; options],
            weighed: Rc::default(),
            year_end: Rc::default(),
            project: Rc::new(project),
            answers: Answers::default(),
            refusals: BTreeMap::new(),
            typing: None,
            switched_off: BTreeMap::new(),
            past: Vec::new(),
            future: Vec::new(),
        }
    }

    pub(crate) fn form(&self) -> &Field {
        self.form.get_or_init(|| self.project.at_site(self.site).form_of_first_site())
    }

    /// Where the file keeps the input that the form has at a path.
    pub(crate) fn file_path(&self, path: &str) -> String {
        path_at_site(self.site, path)
    }

    /// For the screens that show one site: the chosen one stands first, with the whole project's results.
    pub(crate) fn at_its_site(&self) -> Self {
        self.selected();
        self.form();
        let project = Rc::new(self.project.at_site(self.site));
        Self { project, energy: Rc::new(self.energy.site(self.site).clone()), ..self.clone() }
    }

    pub(super) fn choose_site(&mut self, site: usize) {
        if site != self.site && site < self.project.site_count() {
            (self.site, self.form, self.typing) = (site, Rc::default(), None);
            self.refusals.retain(|path, _| site_of_path(path).is_none());
        }
    }

    pub(crate) fn with_and_without(&self, site: usize) -> Weighed {
        let mut weighed = self.weighed.borrow_mut();
        weighed.take_if(|(known, _)| *known != site);
        let option = self.project.selected_option();
        let weigh =
            || (site, analysis::with_and_without(&self.project, option, &self.energy, site).into());
        weighed.get_or_insert_with(weigh).1.clone()
    }

    /// Of the selected option.
    pub(crate) fn year_end(&self, year: usize) -> Reviewed {
        let mut known = self.year_end.borrow_mut();
        known.take_if(|(known, _)| *known != year);
        let option = self.project.selected_option();
        let review =
            || (year, YearEnd::new(&self.project, option, &self.energy, year).map(Rc::new));
        known.get_or_insert_with(review).1.clone()
    }
    pub(crate) fn selected(&self) -> &Evaluation {
        self.evaluation(self.project.selected_option())
    }

    pub(crate) fn evaluation(&self, option: usize) -> &Evaluation {
        self.evaluations[option].get_or_init(|| {
            match simulation::evaluate(&self.project, option, &self.energy) {
                Ok(outcome) => Evaluation { results: Some(Rc::new(outcome)), failure: None },
                Err(notices) => Evaluation {
                    results: self.earlier_results[option].clone(),
                    failure: Some(notices),
                },
            }
        })
    }

    /// None while the selected option's terms are impossible.
    pub(crate) fn current(&self) -> Option<&Outcome> {
        self.selected().results.as_deref().filter(|_| self.selected().error().is_none())
    }

    pub(crate) fn typed(&self, path: &str) -> Option<&str> {
        let refused = self.refusals.get(path).and_then(|refusal| refusal.typed.as_deref());
        refused.or(self.typing.as_ref().filter(|(at, _)| at == path).map(|(_, text)| text.as_str()))
    }

    pub(crate) fn member_being_typed(&self) -> Option<usize> {
        position_in("members", &self.typing.as_ref()?.0)
    }

    pub(super) fn list_length(&self, path: &str) -> usize {
        let length = |form: &Field| form.find(path).map_or(0, |list| list.children().len());
        match position_in("members", path).and_then(|index| self.project.member_form(index)) {
            _ if path == "members" => self.project.member_names().len(),
            Some(member) => length(&member),
            None => length(self.form()),
        }
    }

    /// The input that makes the selected option's results out of date, if any does.
    pub(crate) fn stale_because(&self) -> Option<&str> {
        let mistyped = self.refusals.iter().find(|(_, refusal)| refusal.typed.is_some());
        mistyped
            .map(|(path, _)| path.as_str())
            .or(self.selected().error().map(|error| error.path.as_str()))
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Returns whether the edit was accepted.
    pub(super) fn edit(&mut self, path: &str, edit: &Edit) -> bool {
        let last = match edit {
            // A box can make the line that it types into.
            Edit::All(edits) => edits.last().filter(|(at, _)| *at == self.file_path(path)),
            _ => None,
        };
        let typed = match last.map_or(edit, |(_, last)| last) {
            Edit::Type(text, _) => Some(text.clone()),
            _ => None,
        };
        let edited = self
            .project
            .edit(&self.file_path(path), edit)
            .map(|project| self.with_earlier_settings(project, path, edit));
        self.take(path, edited, typed, matches!(edit, Edit::Add))
    }

    /// At the chosen site.
    pub(super) fn review(
        &self,
        path: &str,
        upload: &Upload,
        replies: &Replies,
    ) -> Result<Review, import::Refusal> {
        import::review(&self.project.at_site(self.site), path, upload, replies)
    }

    /// Returns whether the file was accepted.
    pub(super) fn load(&mut self, path: &str, reviewed: Result<Review, Message>) -> bool {
        let loaded = reviewed.map(|review| review.project.at_site(self.site));
        self.take(path, loaded, None, false)
    }

    /// For an edit that has first to be worked out, and may not be possible. Returns whether it was made.
    pub(super) fn attempt(&mut self, path: &str, edit: Result<Edit, Message>) -> bool {
        self.take(path, edit.and_then(|edit| self.project.edit(path, &edit)), None, false)
    }
    pub(super) fn add_sites(&mut self, list: &[u8], atlas: Option<&Atlas>) {
        self.take("more_sites", import::add_sites(&self.project, list, atlas), None, false);
    }

    pub(super) fn improve(&mut self, path: &str) {
        let improved =
            self.project.change_site(self.site, |project| simulation::improve(project, path));
        self.take(path, improved, None, false);
    }

    /// Moves on to the project that a change at `path` gave, or keeps the reason that it gave none.
    fn take(
        &mut self,
        path: &str,
        changed: Result<Project, Message>,
        typed: Option<String>,
        keeps_rows: bool,
    ) -> bool {
        let project = match changed {
            Ok(project) => project,
            Err(message) => {
                self.refusals.insert(path.into(), Refusal { typed, message });
                return false;
            }
        };
        let continues = typed.is_some() && self.typing.as_ref().is_some_and(|(at, _)| at == path);
        self.refusals
            .retain(|at, _| at != path && (keeps_rows || !at.starts_with(&format!("{path}."))));
        self.typing = typed.map(|text| (path.into(), text));
        if project == *self.project {
            return true;
        }
        // Looking at another option is neither a step to undo nor a reason to keep an example.
        if path != "selected_option" {
            if !continues || self.past.is_empty() {
                self.past.push(self.project.clone());
                self.past.drain(..self.past.len().saturating_sub(UNDO_STEPS));
            }
            self.future.clear();
            if !matches!(self.slot, Slot::Stored(_)) {
                self.slot = Slot::new();
            }
        }
        self.show(Rc::new(project));
        true
    }

    fn with_earlier_settings(&mut self, project: Project, path: &str, edit: &Edit) -> Project {
        let is_group = self
            .form()
            .find(path)
            .is_some_and(|field| matches!(field.control, Control::Optional(_)));
        let path = &self.file_path(path);
        match edit {
            Edit::Switch(false) if is_group => {
                drop(self.switched_off.insert(path.into(), self.project.clone()))
            }
            Edit::Switch(true) if is_group => {
                return self
                    .switched_off
                    .remove(path)
                    .and_then(|earlier| project.with_input_from(&earlier, path))
                    .unwrap_or(project);
            }
            Edit::Remove(_) | Edit::RemoveSite(_) | Edit::MoveUp(_) => self.switched_off.clear(),
            _ => {}
        }
        project
    }

    pub(super) fn stop_typing(&mut self) {
        self.typing = None;
    }

    pub(super) fn travel(&mut self, back: bool) {
        let (from, to) = if back {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        if let Some(project) = from.pop() {
            to.push(self.project.clone());
            self.refusals.clear();
            self.typing = None;
            self.show(project);
        }
    }

    fn show(&mut self, project: Rc<Project>) {
        if !self.energy.is_for(&project) {
            self.energy = Rc::new(self.energy.updated_for(&project));
        }
        self.site = self.site.min(project.site_count() - 1);
        for (earlier, evaluation) in self.earlier_results.iter_mut().zip(&*self.evaluations) {
            *earlier = evaluation.get().map_or(earlier.take(), |latest| latest.results.clone());
        }
        if project.options().len() != self.evaluations.len() {
            self.earlier_results = vec![None; project.options().len()];
        }
        self.evaluations = project.options().map(|_| OnceCell::new()).collect();
        (self.project, self.form, self.answers) = (project, Rc::default(), Answers::default());
        (self.weighed, self.year_end) = Default::default();
        let mut refusals = std::mem::take(&mut self.refusals);
        let is_outside_form =
            |path: &str| path.starts_with("members") || path.contains(".itemised.");
        refusals.retain(|path, _| is_outside_form(path) || self.form().find(path).is_some());
        self.refusals = refusals;
    }
}
