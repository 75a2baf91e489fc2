//! A year of electricity used or made, hour by hour.

use super::site::Timekeeping;
use crate::input::{
    self, At, Choice, Context, Control, Edit, FileKind, FromFile, Input, Notice, Shown, fault,
    optional_file,
};
use crate::library::{self, LoadShape};
use crate::readings::{Dates, Plausible, Remark, Series};

use energy_core::HOURS_IN_YEAR;
use messages::{Figure, Message, Words, say, text};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Metered {
    pub name: String,
    pub remarks: Vec<Remark>,
    pub times: Timekeeping,
    pub dates: Dates,
    pub kw: Series,
    /// Each hour's four quarters, as shares of that hour. Only sharing needs them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quarter_hours: Option<Box<[Series; 4]>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct Load(pub Metered);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct Production(pub Metered);

impl Metered {
    pub fn annual_kwh(&self) -> f64 {
        self.kw.values().iter().sum()
    }

    /// As it is shown in the field that can rescale it.
    pub(crate) fn rounded_kwh(&self) -> f64 {
        (self.annual_kwh() * 10.0).round() / 10.0
    }

    pub fn peak_kw(&self) -> f64 {
        self.kw.values().iter().copied().fold(0.0, f64::max)
    }

    pub fn scaled_to(&self, annual_kwh: f64) -> Vec<f64> {
        let scale =
            if annual_kwh == self.rounded_kwh() { 1.0 } else { annual_kwh / self.annual_kwh() };
        self.kw.values().iter().map(|kw| kw * scale).collect()
    }

    fn shown(&self) -> Shown<'_> {
        let summary = say!(
            "meter-comes-kwh-year-highest",
            annual_kwh = Figure::Whole(self.annual_kwh()),
            peak_kw = Figure::Ratio(self.peak_kw())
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
        for quarter in self.quarter_hours.iter().flat_map(|quarters| quarters.iter()) {
            quarter.check(HOURS_IN_YEAR, Plausible::RATIO)?;
        }
        if self.annual_kwh() >= 1e-3 && self.kw.values().iter().all(|&kw| kw >= 0.0) {
            Ok(())
        } else {
            Err(say!("meter-readings-must-0-more"))
        }
    }
}

impl Load {
    /// South of the equator the seasons are swapped, by whole weeks so that weekends stay put.
    pub fn of_shape(shape: &LoadShape, cx: &Context) -> Self {
        let (winter, summer) = shape.kw.values().split_at(26 * 7 * 24);
        let (summer, last_day) = summer.split_at(26 * 7 * 24);
        let kw = if cx.is_southern() {
            Series::pack(&[summer, winter, &summer[..last_day.len()]].concat(), 2)
        } else {
            shape.kw.clone()
        };
        Self(Metered {
            name: shape.name.clone(),
            remarks: Vec::new(),
            times: Timekeeping::Clock,
            dates: Dates::from(Some(shape.first_day)),
            quarter_hours: None,
            kw,
        })
    }

    pub fn usual(is_home: bool, cx: &Context) -> Self {
        let local = cx.pack.planning.load_shapes.as_ref();
        let [home, business] = local.map_or(["household", "business"], |[a, b]| [a.as_str(), b]);
        let key = if is_home { home } else { business };
        let shapes = library::load_shapes();
        Self::of_shape(shapes.iter().find(|shape| shape.key == key).unwrap_or(&shapes[0]), cx)
    }
}

impl FromFile for Production {
    const KIND: FileKind = FileKind::Production;

    fn shown(&self) -> Shown<'_> {
        self.0.shown()
    }

    fn check_values(&self) -> Result<(), Message> {
        self.0.check()
    }
}

optional_file!(Production, text!("meter-no-file-same-every"));

impl FromFile for Load {
    const KIND: FileKind = FileKind::Load;

    fn bundled() -> Vec<Choice> {
        library::load_shapes()
            .iter()
            .map(|shape| Choice::new(&shape.key, Words::of_entry("load", &shape.key).value()))
            .collect()
    }

    fn bundled_key(&self) -> Option<&'static str> {
        library::load_shapes()
            .iter()
            .find(|shape| shape.name == self.0.name)
            .map(|shape| shape.key.as_str())
    }

    fn from_bundle(key: &str, cx: &Context) -> Option<Self> {
        library::load_shapes()
            .iter()
            .find(|shape| shape.key == key)
            .map(|shape| Load::of_shape(shape, cx))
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
