//! Files that are dropped or chosen: where each goes, and what is kept of it while it is checked.

use super::{Route, Session, State, Step, View};
use crate::browser;
use import::{
    ANYWHERE, Decisions, Question, Refusal, RegisterImport, RegisterReading, Replies, Review,
    SeriesImport, Upload,
};
use jiff::civil::Date;
use model::calendar::day_before;
use std::rc::Rc;

pub(crate) const PENDING_FILE_ID: &str = "pending-file";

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

/// A file that does not count yet: its readings are on show, it has raised a question, or it was refused.
#[derive(Clone)]
pub(crate) struct PendingFile {
    /// The input that it was given to.
    pub path: String,
    /// The input that it would go into.
    pub home: String,
    pub upload: Upload,
    pub replies: Replies,
    pub finding: Rc<Result<Review, Refusal>>,
    /// Its columns, if it is a table, which can be read another way.
    pub table: Option<Rc<SeriesImport>>,
    pub shows_columns: bool,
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

    pub(super) fn take_file(&mut self, path: &str, file: &Upload, replies: Replies) {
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
        let finding = session.review(path, file, &replies);
        self.pending = None;
        match &finding {
            // A tariff or a plain power curve goes into a form, where it can be seen whole.
            Ok(Review { preview: None, notes, .. }) if notes.is_empty() => {
                session.load(path, finding.map_err(Refusal::message));
                return self.show_place(home);
            }
            Err(Refusal::Fault(fault)) => _ = session.load(path, Err(fault.clone())),
            _ => _ = session.refusals.remove(path),
        }
        let table = match file {
            Upload::Table(table) => Some(table.clone()),
            Upload::File(name, bytes) if home != "members" => {
                import::read_table(name, bytes).ok().map(Rc::new)
            }
            _ => None,
        };
        let is_refused = matches!(finding, Err(Refusal::Fault(_)));
        self.pending = Some(PendingFile {
            path: path.into(),
            home: home.into(),
            upload: file.clone(),
            replies,
            finding: Rc::new(finding),
            table,
            shows_columns: is_refused && matches!(file, Upload::Table(_)),
        });
        self.show_place(path);
        if !is_refused {
            self.move_focus(PENDING_FILE_ID);
        }
    }

    /// It is read again, since the project may have changed while it was on show.
    pub(super) fn accept_file(&mut self) {
        let Some((file, session)) = self.pending.take().zip(self.session.as_mut()) else { return };
        let reviewed = session.review(&file.path, &file.upload, &file.replies);
        let is_taken = session.load(&file.path, reviewed.map_err(Refusal::message));
        self.show_place(if is_taken { &file.home } else { &file.path });
    }

    fn show_place(&mut self, place: &str) {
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
