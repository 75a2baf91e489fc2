//! The way to the `office` crate, which a page loads only when it is needed.

use crate::Message;
use crate::message::say;
use std::cell::Cell;

type Server = fn(u8, &[u8]) -> Vec<u8>;

thread_local!(static LENT: Cell<Option<Server>> = const { Cell::new(None) });

/// Stands in for `office::serve`, in a build without the `office` feature.
#[doc(hidden)]
pub fn register_office(serve: Server) {
    LENT.set(Some(serve));
}

pub(crate) fn ask(task: office::Task, input: &[u8]) -> Result<Vec<u8>, Message> {
    let serve = if cfg!(feature = "office") { Some(office::serve as Server) } else { LENT.get() };
    serve.map(|serve| serve(task as u8, input)).filter(|output| !output.is_empty()).ok_or_else(|| {
        say!("The part of Commonwatt that handles spreadsheets did not run. Reload the page while online, and try again.")
    })
}
