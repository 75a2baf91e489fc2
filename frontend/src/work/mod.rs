//! Long calculations, which run in a worker so that the page stays live.

#[cfg(feature = "bench")]
mod bench;
mod job;
mod workers;

#[cfg(feature = "bench")]
pub(crate) use bench::repeat;
pub(crate) use job::{Answer, Job, Reply, reply_to};
pub(crate) use workers::{Heard, Running, start};
