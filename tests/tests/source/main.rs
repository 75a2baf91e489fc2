//! Checks on the source code that the compiler cannot make.

mod files;
mod input_paths;
mod layout;
