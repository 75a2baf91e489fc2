//! Each ownership mechanism on a plant simple enough to work by hand.

mod actual_years;
mod bank;
mod bonds;
mod choices;
mod closing;
mod comparing;
mod cooperative;
mod facts;
mod itemised;
mod judgement;
mod limits;
mod mishaps;
mod offers;
mod organisation;
mod plant;
mod portfolio;
mod published;
mod register;
mod statements;
mod structures;
mod tax;
mod withholding;
