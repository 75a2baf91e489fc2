//! Long calculations, which run in a worker so that the page stays live.

#[cfg(feature = "bench")]
mod bench;
mod job;

#[cfg(feature = "bench")]
pub(crate) use bench::repeat;
pub(crate) use job::{Answer, Job, Reply, reply_to};

use gloo::timers::callback::Timeout;
use js_sys::Function;
use messages::text;
use model::Project;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// So that each keystroke does not start a job and stop it again.
const WAIT_MS: u32 = 120;

#[wasm_bindgen]
extern "C" {
    /// In public/scripts. `hear` gets shares done and then the reply, or null if the worker fails.
    /// The function that it returns stops the job.
    #[wasm_bindgen(js_name = commonwattWork)]
    fn start_in_worker(project: &str, job: &str, hear: &Closure<dyn Fn(JsValue)>) -> Function;
}

#[derive(Clone)]
pub(crate) enum Heard {
    Progress(f64),
    Reply(Rc<Reply>),
}

/// Dropping it stops the job.
pub(crate) struct Running {
    _waiting: Timeout,
    stop: Rc<RefCell<Option<Function>>>,
    _hear: Rc<Closure<dyn Fn(JsValue)>>,
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.stop.take().map(|stop| stop.call0(&JsValue::NULL));
    }
}

pub(crate) fn start(project: Rc<Project>, job: &Job, tell: Box<dyn Fn(Heard)>) -> Running {
    let hear = Rc::new(Closure::<dyn Fn(JsValue)>::new(move |message: JsValue| {
        tell(message.as_f64().map(Heard::Progress).unwrap_or_else(|| {
            let reply = message.as_string().and_then(|text| serde_json::from_str(&text).ok());
            let failed = || Err(text!("page-could-not-worked-out").into());
            Heard::Reply(Rc::new(reply.unwrap_or_else(failed)))
        }))
    }));
    let stop = Rc::new(RefCell::new(None));
    let job = serde_json::to_string(job).unwrap_or_default();
    let begin = {
        let stop = stop.clone();
        let hear = hear.clone();
        move || drop(stop.replace(Some(start_in_worker(&project.to_json(), &job, &hear))))
    };
    Running { _waiting: Timeout::new(WAIT_MS, begin), stop, _hear: hear }
}
