//! Files that are dropped or chosen: where each goes, and what is kept of it while it is checked.

use super::{Route, Session, State, Step, View};
use crate::browser;
use import::{
    ANYWHERE, Decisions, Question, RegisterImport, RegisterReading, SeriesImport, Upload,
};
use jiff::civil::Date;
use model::calendar::day_before;
use std::rc::Rc;

/// A member list that is being checked before it is taken.
#[derive(Clone)]
pub(crate) struct Import {
    pub name: String,
    pub list: RegisterImport,
    pub reading: Rc<Result<RegisterReading, Question>>,
    /// The financial year at whose end it is compared with the register. None before the plant runs.
    pub year: Option<usize>,
    pub decisions: Decisions,
}

impl Import {
    fn new(name: String, list: RegisterImport, when: Option<(usize, Date)>) -> Self {
        let (year, day) = when.unzip();
        let decisions = Decisions { day, ..Decisions::default() };
        Self { name, reading: Rc::new(list.reading()), list, year, decisions }
    }

    /// Read another way, it has other changes to decide on.
    pub(super) fn adjust(&mut self, change: &dyn Fn(&mut RegisterImport)) {
        change(&mut self.list);
        self.reading = Rc::new(self.list.reading());
        self.decisions = Decisions { day: self.decisions.day, ..Decisions::default() };
    }
}

/// The year that a member list is for, and the day of any change that it gives none for.
fn time_of_list(session: &Session, view: &View, route: Route) -> Option<(usize, Date)> {
    let (project, calendar) = (&session.project, session.project.calendar());
    let open_from = project.open_from().unwrap_or(calendar.first_day());
    let day = match route {
        Route::Step(Step::YearEnd) => day_before(calendar.end_of(view.year(session))),
        _ if project.actual_years.is_empty() && browser::today() < open_from => return None,
        _ => browser::today(),
    };
    let day = day.max(open_from);
    Some((calendar.day(day)?.year, day))
}

/// The last table of readings, kept so that its columns can be read another way.
#[derive(Clone)]
pub(crate) struct TableFile {
    /// The input that it was given to.
    pub path: String,
    pub import: Rc<SeriesImport>,
    pub is_open: bool,
}

impl State {
    /// Whether a file should be opened as a project, and not added to the one on show.
    pub(super) fn is_project(&self, name: &str, bytes: &Rc<[u8]>) -> bool {
        let Some(session) = self.session.as_ref().filter(|_| matches!(self.route, Route::Step(_)))
        else {
            return true;
        };
        let is_for_an_input = || {
            import::home_for(&session.project, &Upload::File(name.into(), bytes.clone())).is_ok()
        };
        import::open_project(bytes).is_ok()
            || (name.to_lowercase().ends_with(".json") && !is_for_an_input())
    }

    pub(super) fn take_file(&mut self, path: &str, file: &Upload) {
        let Some(session) = &mut self.session else { return };
        let home = if path == ANYWHERE {
            import::home_for(&session.project.at_site(session.site), file).unwrap_or(path)
        } else {
            path
        };
        if let ("members", Upload::File(name, bytes)) = (home, file)
            && let Ok(list) = RegisterImport::read(bytes, session.project.currency().1)
        {
            session.refusals.remove(home);
            self.import = Some(Import::new(
                name.clone(),
                list,
                time_of_list(session, &self.view, self.route),
            ));
            // Pasted cells have no name, and the keyboard stays in their box.
            if !name.is_empty() {
                if self.route != Route::Step(Step::YearEnd) {
                    self.show_step(Step::Members);
                }
                self.move_focus("import");
            }
            return;
        }
        let is_taken = session.load(path, file);
        let place = if is_taken { home } else { path };
        self.table = match file {
            Upload::Table(import) => {
                Some(TableFile { path: place.into(), import: import.clone(), is_open: !is_taken })
            }
            Upload::File(name, bytes) if home != "members" => {
                import::read_table(name, bytes).ok().map(|import| TableFile {
                    path: place.into(),
                    import: Rc::new(import),
                    is_open: false,
                })
            }
            _ => None,
        };
        if place != ANYWHERE || self.route != Route::Step(Step::Bills) {
            self.show_step(Step::of(place));
        }
        self.move_focus(place);
    }

    fn show_step(&mut self, step: Step) {
        if self.route != Route::Step(step) {
            self.go(step);
        }
    }
}
