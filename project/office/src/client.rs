//! The way to [`serve`], which a page loads only when it is needed.

use crate::{Task, serve};
use messages::{Message, say};
use std::cell::Cell;

type Server = fn(u8, &[u8]) -> Vec<u8>;

thread_local!(static LOADED: Cell<Option<Server>> = const { Cell::new(None) });

/// Stands in for [`serve`], in a build without the `linked` feature.
pub fn register(serve: Server) {
    LOADED.set(Some(serve));
}

/// Has a task done, by the code that is linked in or by what was [registered](register).
pub fn ask(task: Task, input: &[u8]) -> Result<Vec<u8>, Message> {
    let serve = if cfg!(feature = "linked") { Some(serve as Server) } else { LOADED.get() };
    serve
        .map(|serve| serve(task as u8, input))
        .filter(|output| !output.is_empty())
        .ok_or_else(|| say!("client-part-commonwatt-handles-spreadsheets"))
}
