//! Sentences for people, the figures in them, and numbers as people write them. Knows no project.
//!
//! It is a part of Commonwatt with no promise of its own; programs should use `project-core`.

mod amount;
pub mod decimal;
mod figure;
mod message;
pub mod number;

pub use amount::Amount;
pub use figure::Figure;
pub use message::Message;
pub use number::{DecimalMark, read_amount, read_number};
