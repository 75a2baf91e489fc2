//! All of the page's state, and the one reducer that changes it.

mod answers;
mod files;
mod opening;
mod route;
mod session;
mod view;

pub(crate) use files::{Import, PENDING_FILE_ID, PendingFile};
pub(crate) use opening::{Opening, is_early};
pub(crate) use route::{Part, Route, Step};
pub(crate) use session::{Evaluation, Session};
pub(crate) use view::{Document, Printed, Solving, View};

use crate::browser::{self, HEADING_ID};
use crate::storage::{Found, Keeping, Slot};
use crate::work::{Heard, Job};
use export::Explanation;
use import::{ANYWHERE, Atlas, Decisions, RegisterImport, Replies, Reply, Upload};
use messages::{Amount, Message, text};
use model::file::sites::site_of_path;
use model::{Edit, Fix, Project, Remedy};
use session::position_in;
use simulation::Energy;
use std::rc::Rc;

pub(crate) const MEMBERS_PER_PAGE: usize = 25;

#[derive(Clone)]
pub(crate) struct State {
    pub route: Route,
    pub session: Option<Session>,
    pub view: View,
    pub import: Option<Import>,
    pub pending: Option<PendingFile>,
    pub opening: Option<Opening>,
    /// Why something that was asked for did not happen.
    pub failure: Option<String>,
    pub keeping: Keeping,
    /// The figure being explained, after those that led to it.
    pub trail: Vec<Explanation>,
    /// What to move the keyboard to, with a count so that the same place can be asked for twice.
    pub focus: (u32, Option<String>),
    /// What was asked for before the rest of the app had loaded.
    pub waiting: Vec<Action>,
}

#[derive(Clone)]
pub(crate) enum Action {
    Visit(String),
    Begin(Rc<Project>),
    /// A project, or a file for the one that is open.
    OpenFile(String, Rc<[u8]>),
    OpenStored(String),
    Opened(Opening, Option<Rc<Found>>),
    /// The stored project with this id, if it is open.
    Close(String),
    /// At a path of the form, which has the chosen site's inputs in place of the first's.
    Edit(String, Edit),
    /// The same at a path of the file.
    EditFile(String, Edit),
    /// An edit that has first to be worked out. Why it cannot be is said at the path.
    Attempt(String, Attempt),
    /// Chooses a site, and goes to its inputs if asked to.
    ChooseSite(usize, Option<Step>),
    /// A file for the input at a path.
    Upload(String, Upload),
    /// A list of them, with the atlas if it names places.
    AddSites(Rc<[u8]>, Option<Rc<Atlas>>),
    /// Searches for the best value of the input at a path of the file.
    Improve(String),
    StopTyping,
    Undo,
    Redo,
    /// Goes to the input at a path.
    GoTo(String),
    Look(Rc<dyn Fn(&mut View)>),
    ShowMember(usize),
    AdjustImport(Rc<dyn Fn(&mut RegisterImport)>),
    CloseImport,
    DecideImport(Rc<dyn Fn(&mut Decisions)>),
    AdjustFile(Rc<dyn Fn(&mut PendingFile)>),
    /// Answers the pending file's question.
    Reply(Reply),
    AcceptFile,
    DiscardFile,
    Explain(Pick),
    ExplainPart(Rc<Explanation>),
    /// Keeps this much of the trail.
    ExplainBack(usize),
    /// From the worker, about this project.
    Heard(Rc<Project>, Job, Heard),
    CancelWork(bool),
    Stored(Slot, Keeping),
    /// The rest of the app has loaded, or has failed to.
    RestLoaded,
    Failed(String),
    Dismiss,
}

impl Action {
    pub(crate) fn look(change: impl Fn(&mut View) + 'static) -> Self {
        Self::Look(Rc::new(change))
    }

    pub(crate) fn remedy(Remedy { path, fix, .. }: &Remedy) -> Self {
        match fix {
            Fix::Edit(edit) => Self::EditFile(path.clone(), edit.clone()),
            Fix::Search => Self::Improve(path.clone()),
        }
    }

    pub(crate) fn select_option(index: usize) -> Self {
        Self::Edit("selected_option".into(), Edit::Set(index.into()))
    }
}

impl State {
    pub(crate) fn at_start(fragment: &str) -> Self {
        let view = View::fresh("500".into());
        let mut state = Self {
            route: Route::Home,
            session: None,
            view,
            import: None,
            pending: None,
            opening: None,
            failure: None,
            keeping: Keeping::Kept,
            trail: Vec::new(),
            focus: (0, None),
            waiting: Vec::new(),
        };
        let is_handed_out =
            matches!(fragment, "" | "offer") && !browser::embedded_project().is_empty();
        state.visit(if is_handed_out { "page" } else { fragment });
        state.focus.1 = None;
        state
    }

    pub(crate) fn on_show(&self) -> Option<&Session> {
        self.session.as_ref().filter(|_| self.route.shows_a_project() && self.opening.is_none())
    }

    fn move_focus(&mut self, to: impl Into<String>) {
        self.focus = (self.focus.0.wrapping_add(1), Some(to.into()));
    }

    fn go(&mut self, step: Step) {
        self.trail.clear();
        (self.route, self.view.printing) = (Route::Step(step), None);
        self.fragment().as_deref().into_iter().for_each(browser::push_fragment);
        self.move_focus(HEADING_ID);
    }

    fn edit(&mut self, path: &str, edit: &Edit) {
        let Some(session) = &mut self.session else { return };
        // Once its input is emptied or its list renumbered, the file no longer belongs there.
        self.pending.take_if(|file| file.path.starts_with(path));
        self.view.printing = None;
        let accepted = session.edit(path, edit);
        let length = session.list_length(path);
        if accepted && path == "members" {
            (self.view.member, self.view.sorted, self.import) = (None, None, None);
        }
        match edit {
            // The plan's own buttons add to lists that are folded away.
            Edit::Add | Edit::Remove(_) if path.starts_with("plant.wind.plan.") => {}
            Edit::Add | Edit::Copy(_) if accepted && path == "more_sites" => {
                session.choose_site(session.project.site_count() - 1);
                // Essentials has the new site's figures too.
                if self.route == Route::Step(Step::Essentials) {
                    self.move_focus("site");
                } else {
                    self.go(Step::Site);
                }
            }
            Edit::All(_) if accepted && path == "actual_years" => {
                let started = session.project.actual_years.last();
                self.view.payout_year = started.map(|actual| actual.year.whole());
                self.move_focus(format!("{path}.{}", length.saturating_sub(1)));
            }
            Edit::Remove(_) if accepted && path == "closed_years" => {
                self.view.is_reopening = false;
                self.move_focus(path);
            }
            Edit::RemoveSite(_) if accepted => {
                self.view.weighed_site = None;
                self.move_focus("more_sites.add");
            }
            Edit::Add if accepted => {
                self.show_input(format!("{path}.{}", length.saturating_sub(1)))
            }
            Edit::Remove(_) if accepted => self.move_focus(format!("{path}.add")),
            Edit::Put(_) if path == "members" => self.move_focus("members"),
            // A part of an option that comes into use moves up the page.
            Edit::Switch(true) if is_part_of_an_option(path) => self.move_focus(path),
            Edit::Choose(_) | Edit::Copy(_) | Edit::All(_) if accepted && path == "options" => {
                self.move_focus(HEADING_ID)
            }
            _ => {}
        }
    }

    /// Chooses the site that a path of the file lies in, and returns the form's path for it.
    fn turn_to_site(&mut self, path: &str) -> String {
        let Some(((site, own), session)) = site_of_path(path).zip(self.session.as_mut()) else {
            return path.into();
        };
        self.pending.take_if(|_| session.site != site);
        session.choose_site(site);
        own.into()
    }

    fn show_input(&mut self, path: String) {
        if let Some(member) = position_in("members", &path) {
            (self.view.search, self.view.sorted, self.view.page) =
                (String::new(), None, member / MEMBERS_PER_PAGE);
            self.view.member = within_item("members", &path).map(|_| member);
        }
        if let Some((session, option)) = self.session.as_mut().zip(position_in("options", &path)) {
            session.edit("selected_option", &Edit::Set(option.into()));
        }
        let entered = self.session.as_ref().zip(position_in("actual_years", &path));
        if let Some(actual) = entered.and_then(|(session, at)| session.project.actual_years.get(at))
        {
            self.view.payout_year = Some(actual.year.whole());
            let site = path.split('.').nth(4).and_then(|site| site.parse().ok());
            self.view.actuals_site = site.unwrap_or(self.view.actuals_site);
        }
        self.go(Step::of(&path));
        self.move_focus(path);
    }

    /// Until the rest of the app has loaded.
    pub(crate) fn apply_early(&mut self, action: Action) {
        match action {
            Action::RestLoaded => {
                (self.failure, self.waiting) =
                    (Some(text!("page-part-commonwatt-did-not").into()), Vec::new());
                self.fragment().as_deref().into_iter().for_each(browser::show_fragment);
            }
            action if !self.waiting.is_empty() => self.waiting.push(action),
            Action::Visit(fragment) if is_early(&fragment) => self.visit(&fragment),
            Action::Opened(asked, found) => self.finish_opening(&asked, found),
            Action::Look(change) => change(&mut self.view),
            Action::Dismiss => self.failure = None,
            action => self.waiting.push(action),
        }
    }

    pub(crate) fn apply(&mut self, action: Action) {
        let needs_balance_sheet =
            matches!(&action, Action::Begin(project) if project.opening.is_some());
        let opened = match action {
            Action::Begin(project) => self.open(Slot::new(), "", Ok(Rc::unwrap_or_clone(project))),
            Action::OpenFile(name, bytes) if !self.is_project(&name, &bytes) => {
                let path =
                    if self.route == Route::Step(Step::Members) { "members" } else { ANYWHERE };
                return self.take_file(path, &Upload::File(name, bytes), Replies::default());
            }
            Action::OpenFile(name, bytes) => self.open(
                Slot::new(),
                &name,
                import::open_project(&bytes).map_err(|fault| fault.to_string()),
            ),
            Action::OpenStored(id) => {
                browser::push_fragment(Route::Step(Step::Results).fragment());
                return self.visit(&Slot::Stored(id).fragment());
            }
            Action::Opened(asked, found) => return self.finish_opening(&asked, found),
            other => return self.change(other),
        };
        if opened {
            self.go(if needs_balance_sheet { Step::Sites } else { Step::Results });
        }
    }

    fn change(&mut self, action: Action) {
        match (action, &mut self.session) {
            (Action::Visit(fragment), _) => self.visit(&fragment),
            (Action::Edit(path, edit), _) => self.edit(&path, &edit),
            (Action::Attempt(path, attempt), Some(session)) => {
                let is_made = session.attempt(&path, attempt(session));
                if is_made && path == "closed_years" {
                    self.move_focus(path);
                }
            }
            (Action::Upload(path, upload), _) => self.take_file(&path, &upload, Replies::default()),
            (Action::Reply(reply), _) => {
                if let Some(mut file) = self.pending.take() {
                    file.replies.add(reply);
                    self.take_file(&file.path, &file.upload, file.replies);
                }
            }
            (Action::AcceptFile, _) => self.accept_file(),
            (Action::DiscardFile, _) => {
                self.pending.take().into_iter().for_each(|file| self.move_focus(file.path))
            }
            (Action::AddSites(list, atlas), Some(session)) => {
                session.add_sites(&list, atlas.as_deref())
            }
            (Action::EditFile(path, edit), _) => {
                let path = self.turn_to_site(&path);
                self.edit(&path, &edit);
            }
            (Action::ChooseSite(site, step), Some(session)) => {
                session.choose_site(site);
                self.pending = None;
                step.into_iter().for_each(|step| self.go(step));
            }
            (Action::Improve(path), _) => {
                let path = self.turn_to_site(&path);
                self.session.iter_mut().for_each(|session| session.improve(&path));
            }
            (Action::GoTo(path), _) => {
                let path = self.turn_to_site(&path);
                self.show_input(path);
            }
            (Action::StopTyping, Some(session)) => session.stop_typing(),
            (way @ (Action::Undo | Action::Redo), Some(session)) => {
                session.travel(matches!(way, Action::Undo));
                self.view.sorted = None;
            }
            (Action::AdjustImport(change), _) => {
                self.import.iter_mut().for_each(|import| import.adjust(&*change))
            }
            (Action::DecideImport(change), _) => {
                self.import.iter_mut().for_each(|import| change(&mut import.decisions))
            }
            (Action::AdjustFile(change), _) => {
                self.pending.iter_mut().for_each(|file| change(file))
            }
            (Action::Explain(pick), Some(Session { project, energy, .. })) => {
                self.trail = export::explain(project, |project| pick(project, energy));
            }
            (Action::ExplainPart(part), _) => {
                self.trail.push(Rc::unwrap_or_clone(part));
                self.move_focus(browser::EXPLANATION_ID);
            }
            (Action::ExplainBack(length), _) => {
                self.trail.truncate(length);
                if length > 0 {
                    self.move_focus(browser::EXPLANATION_ID);
                }
            }
            (Action::Heard(project, job, heard), Some(session))
                if Rc::ptr_eq(&project, &session.project) =>
            {
                session.answers.hear(job, heard)
            }
            (Action::CancelWork(is_cancelled), Some(session)) => {
                (session.answers.is_cancelled, session.answers.progress) = (is_cancelled, 0.0);
            }
            (Action::CloseImport, _) => self.import = None,
            (Action::Look(change), _) => change(&mut self.view),
            (Action::ShowMember(index), _) => {
                self.view.member = Some(index);
                if self.route != Route::Step(Step::Members) {
                    self.go(Step::Members);
                }
                self.move_focus("member");
            }
            (Action::Close(id), session) => {
                _ = session.take_if(|session| session.slot == Slot::Stored(id))
            }
            (Action::Stored(slot, keeping), Some(session)) if slot == session.slot => {
                if keeping == Keeping::ChangedElsewhere {
                    session.slot = Slot::new();
                }
                self.keeping = keeping;
            }
            (Action::Failed(why), _) => self.failure = Some(why),
            (Action::Dismiss, _) => (self.failure, self.keeping) = (None, Keeping::Kept),
            _ => {}
        }
    }
}

/// What follows a list's item in a path that lies inside one.
fn within_item<'a>(list: &str, path: &'a str) -> Option<&'a str> {
    path.strip_prefix(&format!("{list}.{}.", position_in(list, path)?))
}

/// One of an option's own fields, such as its notes, and not something inside one.
fn is_part_of_an_option(path: &str) -> bool {
    within_item("options", path).is_some_and(|key| !key.contains('.'))
}

pub(crate) type Attempt = Rc<dyn Fn(&Session) -> Result<Edit, Message>>;

/// Finds an amount again, in a project that is recording its workings.
pub(crate) type Pick = Rc<dyn Fn(&Project, &Energy) -> Option<Amount>>;
