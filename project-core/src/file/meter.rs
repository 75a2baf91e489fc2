//! A year of electricity used or made, hour by hour.

use super::remark::Remark;
use super::series::{Dates, Series};
use super::site::Timekeeping;
use crate::import::{self, Meter, Plausible};
use crate::input::{self, At, Context, FromFile, Input, Shown, fault, optional_file};
use crate::message::say;
use crate::{Choice, Control, Edit, Figure, FileKind, Message, Notice, library};
use energy_core::HOURS_IN_YEAR;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Metered {
    pub name: String,
    pub remarks: Vec<Remark>,
    pub times: Timekeeping,
    pub dates: Dates,
    pub kw: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub(crate) struct Load(pub Metered);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub(crate) struct Production(pub Metered);

impl Metered {
    fn read(edit: &Edit, kind: FileKind) -> Result<Self, Message> {
        match edit {
            Edit::Load(_, bytes) => Meter::read(bytes, kind),
            _ => Meter::from_table(&import::table_in(edit)?, kind),
        }?
        .year(kind)
    }

    pub(crate) fn annual_kwh(&self) -> f64 {
        self.kw.values().iter().sum()
    }

    /// As it is shown in the field that can rescale it.
    pub(crate) fn rounded_kwh(&self) -> f64 {
        (self.annual_kwh() * 10.0).round() / 10.0
    }

    pub(crate) fn peak_kw(&self) -> f64 {
        self.kw.values().iter().copied().fold(0.0, f64::max)
    }

    pub(crate) fn scaled_to(&self, annual_kwh: f64) -> Vec<f64> {
        let scale =
            if annual_kwh == self.rounded_kwh() { 1.0 } else { annual_kwh / self.annual_kwh() };
        self.kw.values().iter().map(|kw| kw * scale).collect()
    }

    fn shown(&self) -> Shown<'_> {
        let summary = say!(
            "It comes to {} kWh a year, and its highest hour is {} kW.",
            Figure::Whole(self.annual_kwh()),
            Figure::Ratio(self.peak_kw())
        );
        // A standard shape has no readings, and no size until it is given one.
        Shown {
            name: &self.name,
            summary: Some(summary).filter(|_| !self.remarks.is_empty()),
            remarks: &self.remarks,
        }
    }

    fn check(&self) -> Result<(), Message> {
        self.kw.check(HOURS_IN_YEAR, Plausible::METERED)?;
        if self.annual_kwh() >= 1e-3 && self.kw.values().iter().all(|&kw| kw >= 0.0) {
            Ok(())
        } else {
            Err(say!("the readings must be 0 or more, and not all 0."))
        }
    }
}

impl FromFile for Production {
    const KIND: FileKind = FileKind::Production;

    fn read(edit: &Edit, _cx: &Context) -> Result<Self, Message> {
        Metered::read(edit, Self::KIND).map(Self)
    }

    fn shown(&self) -> Shown<'_> {
        self.0.shown()
    }

    fn check_values(&self) -> Result<(), Message> {
        self.0.check()
    }
}

optional_file!(Production, "No file: the same in every hour");

impl FromFile for Load {
    const KIND: FileKind = FileKind::Load;

    fn read(edit: &Edit, _cx: &Context) -> Result<Self, Message> {
        Metered::read(edit, Self::KIND).map(Self)
    }

    fn bundled() -> Vec<Choice> {
        library::load_shapes().iter().map(|shape| Choice::new(&shape.key, &shape.name)).collect()
    }

    fn from_bundle(key: &str, cx: &Context) -> Option<Self> {
        library::load_shapes().iter().find(|shape| shape.key == key).map(|shape| shape.load(cx))
    }

    fn shown(&self) -> Shown<'_> {
        self.0.shown()
    }

    fn check_values(&self) -> Result<(), Message> {
        self.0.check()
    }
}

impl Input for Load {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        input::file_control(Some(self), None)
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        *self = input::file_from(edit, at.cx)?;
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        self.0.check().map_err(fault)
    }
}
