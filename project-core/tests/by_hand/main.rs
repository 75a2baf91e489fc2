//! Each ownership mechanism on a plant simple enough to work by hand.

mod cooperative;
mod offers;
mod plant;
mod register;
mod structures;
