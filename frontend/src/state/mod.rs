//! All of the page's state, and the one reducer that changes it.

mod route;
mod session;

pub(crate) use route::{Route, Step};
pub(crate) use session::Session;

use crate::browser::{self, HEADING_ID};
use crate::storage::{self, Keeping, Slot};
use project_core::{Edit, Message, MoneyBasis, Project, examples};
use std::rc::Rc;
use yew::Reducible;

pub(crate) const MEMBERS_PER_PAGE: usize = 25;

/// Choices about what to look at. They are not part of the project.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct View {
    /// "If I put in", as typed.
    pub amount: String,
    pub kwh: String,
    pub table: usize,
    pub basis: MoneyBasis,
    pub to_the_cent: bool,
    pub search: String,
    pub page: usize,
    pub member: Option<usize>,
}

/// Why a project did not open.
#[derive(Clone)]
pub(crate) struct Unopened {
    pub name: String,
    pub message: Message,
}

#[derive(Clone)]
pub(crate) struct State {
    pub route: Route,
    pub session: Option<Session>,
    pub view: View,
    pub unopened: Option<Unopened>,
    pub keeping: Keeping,
    /// What to move the keyboard to, with a count so that the same place can be asked for twice.
    pub focus: (u32, Option<String>),
}

#[derive(Clone)]
pub(crate) enum Action {
    Visit(String),
    Begin(Rc<Project>),
    OpenFile(String, Rc<[u8]>),
    OpenStored(String),
    Forget(String),
    Edit(String, Edit),
    StopTyping,
    Undo,
    Redo,
    /// Goes to the input at a path.
    GoTo(String),
    Look(Rc<dyn Fn(&mut View)>),
    ShowMember(usize),
    Stored(Keeping),
    Dismiss,
}

impl Action {
    pub(crate) fn look(change: impl Fn(&mut View) + 'static) -> Self {
        Self::Look(Rc::new(change))
    }

    pub(crate) fn select_option(index: usize) -> Self {
        Self::Edit("selected_option".into(), Edit::Set(index.into()))
    }
}

impl State {
    pub(crate) fn at_start(fragment: &str) -> Self {
        let view = View { amount: "500".into(), ..View::default() };
        let mut state = Self {
            route: Route::Home,
            session: None,
            view,
            unopened: None,
            keeping: Keeping::Kept,
            focus: (0, None),
        };
        state.visit(fragment);
        state.focus.1 = None;
        state
    }

    /// An untouched example keeps its own address while its results are on show.
    pub(crate) fn fragment(&self) -> String {
        match (&self.session, self.route) {
            (Some(Session { slot: Slot::Example(key), .. }), Route::Step(Step::Results)) => {
                format!("example={key}")
            }
            (_, route) => route.fragment().into(),
        }
    }

    fn move_focus(&mut self, to: impl Into<String>) {
        self.focus = (self.focus.0.wrapping_add(1), Some(to.into()));
    }

    fn visit(&mut self, fragment: &str) {
        let example = fragment.strip_prefix("example=").map(|key| Slot::Example(key.into()));
        self.route = if example.is_some() {
            Route::Step(Step::Results)
        } else {
            Route::from_fragment(fragment)
        };
        if matches!(self.route, Route::Step(_)) {
            let open = self.session.as_ref().map(|session| session.slot.clone());
            let wanted = example.or(open.clone()).or_else(storage::current);
            if !wanted.is_some_and(|slot| open.as_ref() == Some(&slot) || self.open_slot(slot)) {
                self.route = Route::Home;
            }
        }
        self.move_focus(HEADING_ID);
    }

    fn open_slot(&mut self, slot: Slot) -> bool {
        let read = match &slot {
            Slot::Example(key) => examples()
                .iter()
                .find(|example| example.key == key)
                .map(|example| example.project()),
            Slot::Stored(id) => storage::open(id),
        };
        read.is_some_and(|read| self.open(slot, "The project kept on this device", read))
    }

    fn open(&mut self, slot: Slot, name: &str, read: Result<Project, Message>) -> bool {
        match read {
            Ok(project) => {
                self.session = Some(Session::new(slot, project));
                self.view = View { amount: self.view.amount.clone(), ..View::default() };
                self.unopened = None;
            }
            Err(message) => self.unopened = Some(Unopened { name: name.into(), message }),
        }
        self.unopened.is_none()
    }

    fn go(&mut self, step: Step) {
        self.route = Route::Step(step);
        browser::push_fragment(&self.fragment());
        self.move_focus(HEADING_ID);
    }

    fn edit(&mut self, path: &str, edit: &Edit) {
        let Some(session) = &mut self.session else { return };
        let accepted = session.edit(path, edit);
        let members = session.project.member_names().len();
        let length = if path == "members" {
            members
        } else {
            session.form.find(path).map_or(0, |list| list.children().len())
        };
        match edit {
            Edit::Add if accepted => self.show_input(format!("{path}.{}", length - 1)),
            Edit::Remove(_) if accepted => self.move_focus(format!("{path}.add")),
            Edit::Load(..) if self.route != Route::Step(Step::of(path)) => self.go(Step::of(path)),
            _ => {}
        }
        if accepted && path == "members" && *edit != Edit::Add {
            self.view.member = None;
        }
    }

    fn show_input(&mut self, path: String) {
        let position =
            |list: &str| path.strip_prefix(list)?.split('.').next()?.parse::<usize>().ok();
        if let Some(member) = position("members.") {
            (self.view.search, self.view.page) = (String::new(), member / MEMBERS_PER_PAGE);
        }
        if let Some((session, option)) = self.session.as_mut().zip(position("options.")) {
            session.edit("selected_option", &Edit::Set(option.into()));
        }
        self.go(Step::of(&path));
        self.move_focus(path);
    }

    fn apply(&mut self, action: Action) {
        let opened = match action {
            Action::Begin(project) => self.open(Slot::new(), "", Ok(Rc::unwrap_or_clone(project))),
            Action::OpenFile(name, bytes) => {
                self.open(Slot::new(), &name, Project::from_json(&bytes))
            }
            Action::OpenStored(id) => self.open_slot(Slot::Stored(id)),
            other => return self.change(other),
        };
        if opened {
            self.go(Step::Results);
        }
    }

    fn change(&mut self, action: Action) {
        match (action, &mut self.session) {
            (Action::Visit(fragment), _) => self.visit(&fragment),
            (Action::Edit(path, edit), _) => self.edit(&path, &edit),
            (Action::GoTo(path), _) => self.show_input(path),
            (Action::StopTyping, Some(session)) => session.stop_typing(),
            (Action::Undo, Some(session)) => session.travel(true),
            (Action::Redo, Some(session)) => session.travel(false),
            (Action::Look(change), _) => change(&mut self.view),
            (Action::ShowMember(index), _) => {
                self.view.member = Some(index);
                self.move_focus("member");
            }
            (Action::Forget(id), _) => {
                storage::remove(&id);
                self.session.take_if(|session| session.slot == Slot::Stored(id));
            }
            (Action::Stored(keeping), Some(session)) => {
                if keeping == Keeping::ChangedElsewhere {
                    session.slot = Slot::new();
                }
                self.keeping = keeping;
            }
            (Action::Dismiss, _) => (self.unopened, self.keeping) = (None, Keeping::Kept),
            _ => {}
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        // Word of a clash with another tab stays until it is dismissed.
        if matches!(action, Action::Stored(Keeping::Kept)) && self.keeping != Keeping::Refused {
            return self;
        }
        let mut state = Rc::unwrap_or_clone(self);
        state.apply(action);
        Rc::new(state)
    }
}
