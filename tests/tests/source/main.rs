//! Checks on the source code that the compiler cannot make.

mod catalogue;
mod files;
mod input_paths;
mod layout;
mod literals;
