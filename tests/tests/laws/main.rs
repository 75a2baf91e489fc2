//! What money should do, beyond adding up. Each law is tried on every template and stack, and on
//! seeded random projects. Where a law has a true exception, it is named beside the law.

mod cases;
mod closing;
mod deciding;
mod members;
#[path = "../support/mod.rs"]
mod support;
mod trials;
mod years;
