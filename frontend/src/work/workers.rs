//! The page's side: it starts a job in a worker, and hears back. public/worker.js passes the job on.

use super::job::{Job, Reply};
use crate::browser;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use js_sys::{Object, Reflect};
use messages::text;
use model::Project;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

/// So that each keystroke does not start a job and stop it again.
const WAIT_MS: u32 = 120;

// In public/scripts.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = workerAddress)]
    fn worker_address() -> String;
    /// A new object with the app's two compiled modules, which a worker runs too.
    #[wasm_bindgen(js_name = compiledApp)]
    fn compiled_app() -> Object;
}

thread_local!(static IDLE: RefCell<Vec<Worker>> = RefCell::default());

#[derive(Clone)]
pub(crate) enum Heard {
    Progress(f64),
    Reply(Rc<Reply>),
}

/// Dropping it stops the job.
pub(crate) struct Running {
    _waiting: Timeout,
    _started: Rc<OnceCell<Started>>,
}

struct Started {
    worker: Worker,
    is_done: Rc<Cell<bool>>,
    _listeners: [EventListener; 2],
}

/// A worker that has finished is used again. The only way to stop one that has not is to end it.
impl Drop for Started {
    fn drop(&mut self) {
        if self.is_done.get() {
            IDLE.with_borrow_mut(|idle| idle.push(self.worker.clone()));
        } else {
            self.worker.terminate();
        }
    }
}

fn failure() -> Heard {
    Heard::Reply(Rc::new(Err(text!("page-could-not-worked-out").into())))
}

/// A worker sends the shares done, and then its reply as JSON, or null if it fails.
fn heard(message: &JsValue) -> Heard {
    let reply = || Some(Heard::Reply(Rc::new(serde_json::from_str(&message.as_string()?).ok()?)));
    message.as_f64().map(Heard::Progress).or_else(reply).unwrap_or_else(failure)
}

impl Started {
    fn new(project: &Project, job: &str, tell: Rc<dyn Fn(Heard)>) -> Result<Self, JsValue> {
        let worker =
            IDLE.with_borrow_mut(Vec::pop).map_or_else(|| Worker::new(&worker_address()), Ok)?;
        let is_done = Rc::new(Cell::new(false));
        let on_message = EventListener::new(&worker, "message", {
            let is_done = is_done.clone();
            let tell = tell.clone();
            move |event| {
                let message = event.unchecked_ref::<MessageEvent>().data();
                is_done.set(message.is_string());
                tell(heard(&message));
            }
        });
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            event.prevent_default();
            tell(failure());
        });
        let message = compiled_app();
        for (key, text) in
            [("project", project.to_json()), ("job", job.into()), ("language", browser::language())]
        {
            Reflect::set(&message, &key.into(), &text.into())?;
        }
        worker.post_message(&message)?;
        Ok(Self { worker, is_done, _listeners: [on_message, on_error] })
    }
}

pub(crate) fn start(project: Rc<Project>, job: &Job, tell: Box<dyn Fn(Heard)>) -> Running {
    let job = serde_json::to_string(job).unwrap_or_default();
    let started = Rc::new(OnceCell::new());
    let slot = Rc::downgrade(&started);
    let begin = move || {
        let tell: Rc<dyn Fn(Heard)> = tell.into();
        match (Started::new(&project, &job, tell.clone()), slot.upgrade()) {
            (Ok(started), Some(slot)) => _ = slot.set(started),
            _ => tell(failure()),
        }
    };
    Running { _waiting: Timeout::new(WAIT_MS, begin), _started: started }
}
