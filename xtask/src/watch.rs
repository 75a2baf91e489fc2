//! Waits for a change to anything that the page is built from.

use crate::machine;
use anyhow::Result;
use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const SOURCES: [&str; 6] =
    ["energy-core", "finance-core", "frontend", "locales", "project", "public"];
/// An editor or a formatter saves several files in a row.
const QUIET: Duration = Duration::from_millis(300);

pub(crate) struct Changes {
    events: Receiver<()>,
    _watcher: RecommendedWatcher,
}

/// A build reads every file, and the page is not built from tests.
fn is_source_change(event: &Event) -> bool {
    let root = machine::root();
    let is_source = |path: &std::path::PathBuf| {
        path.strip_prefix(&root).is_ok_and(|within| within.iter().all(|part| part != "tests"))
    };
    !event.kind.is_access() && event.paths.iter().any(is_source)
}

impl Changes {
    pub(crate) fn watch() -> Result<Self> {
        let (sender, events) = channel();
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            if event.is_ok_and(|event| is_source_change(&event)) {
                // Nobody is listening once the server stops.
                let _ = sender.send(());
            }
        })?;
        for folder in SOURCES {
            watcher.watch(&machine::root().join(folder), RecursiveMode::Recursive)?;
        }
        Ok(Self { events, _watcher: watcher })
    }

    /// Returns once there has been a change, and then a pause.
    pub(crate) fn wait(&self) -> Result<()> {
        self.events.recv()?;
        while self.events.recv_timeout(QUIET).is_ok() {}
        Ok(())
    }
}
