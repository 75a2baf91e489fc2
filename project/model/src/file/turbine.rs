//! A turbine's power curve: bundled, from its maker, or fitted to its own records.

use crate::input::{At, Choice, Control, Edit, FileKind, Input, Notice, fault, no_such_edit};
use crate::library::{self, TurbineModel};
use crate::readings::Plausible;
use energy_core::wind::{CurveError, PowerCurve};
use energy_core::{Kilowatts, MetresPerSecond};
use messages::{Figure, Message, say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Turbine {
    pub name: String,
    /// Wind speed in m/s, and power in kW.
    pub curve: Vec<(f64, f64)>,
    /// A coefficient for each of the curve's points, or none.
    pub thrust: Vec<f64>,
    pub fit: Option<Fit>,
}

/// How a curve came from a turbine's records; see [`energy_core::wind::CurveFit`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Fit {
    pub readings: usize,
    pub impossible: usize,
    pub outliers: usize,
    pub stopped: usize,
    pub filled: usize,
    pub held_out: usize,
    pub fastest_m_s: f64,
    pub mean_kw: f64,
    pub downtime_loss: f64,
    pub mean_error_kw: f64,
    pub normalised_error: f64,
    pub energy_bias: f64,
}

impl Fit {
    fn account(&self) -> Vec<Message> {
        let percent = |share: f64| Figure::Percent((share * 1e3).round() / 1e3);
        vec![
            say!(
                "turbine-fitted-readings-left-out",
                readings = self.readings,
                impossible = self.impossible,
                outliers = self.outliers,
                stopped = self.stopped,
                downtime_loss = percent(self.downtime_loss)
            ),
            say!(
                "turbine-readings-kept-back-test",
                readings = self.held_out,
                mean_error_kw = Figure::Ratio(self.mean_error_kw),
                normalised_error = percent(self.normalised_error),
                energy_bias = percent(self.energy_bias)
            ),
            say!(
                "turbine-gaps-filled-from-curve",
                filled = self.filled,
                kwh = Figure::Whole(self.mean_kw * 8760.0)
            ),
            say!("turbine-records-reach-m-s", fastest_m_s = Figure::Ratio(self.fastest_m_s)),
        ]
    }
}

impl From<&TurbineModel> for Turbine {
    fn from(model: &TurbineModel) -> Self {
        Self {
            name: model.name.clone(),
            curve: model.curve.clone(),
            thrust: model.thrust.clone(),
            fit: None,
        }
    }
}

impl Turbine {
    /// The bundled model that it is, if it is one.
    pub fn bundled(&self) -> Option<&'static TurbineModel> {
        library::turbines()
            .iter()
            .find(|model| model.name == self.name && model.curve == self.curve)
    }

    pub fn power_curve(&self) -> Result<PowerCurve, CurveError> {
        PowerCurve::new(
            self.curve.iter().map(|&(speed, power)| (MetresPerSecond(speed), Kilowatts(power))),
        )
    }

    pub fn peak_kw(&self) -> f64 {
        self.curve.iter().fold(0.0, |peak, &(_, power)| power.max(peak))
    }

    fn check_points(&self) -> Result<(), Message> {
        for &(speed, power) in &self.curve {
            Plausible::WIND.check(speed)?;
            Plausible::TURBINE_POWER.check(power)?;
        }
        Plausible::THRUST.check_all(&self.thrust)?;
        self.power_curve().map(drop).map_err(unusable_curve)
    }
}

impl Input for Turbine {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Data {
            kind: FileKind::Curve,
            name: self.name.clone(),
            summary: Some(say!(
                "turbine-curve-points-peaks-kw",
                count = self.curve.len(),
                peak_kw = Figure::Exact(self.peak_kw())
            )),
            remarks: self.fit.as_ref().map(Fit::account).unwrap_or_default(),
            chosen: self.bundled().map(|model| model.key.as_str()),
            choices: library::turbines()
                .iter()
                .map(|model| Choice::new(&model.key, &model.name))
                .collect(),
        }
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        *self = match edit {
            Edit::Choose(key) => library::turbines()
                .iter()
                .find(|model| model.key == *key)
                .ok_or_else(no_such_edit)?
                .into(),
            _ => edit.value::<Self>().ok_or_else(no_such_edit)?.clone(),
        };
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        self.check_points().map_err(fault)
    }
}

fn unusable_curve(error: CurveError) -> Message {
    match error {
        CurveError::TooShort => say!("turbine-power-curve-unusable-power"),
        CurveError::OutOfOrder { .. } => say!("turbine-power-curve-unusable-wind"),
        CurveError::NoPower => say!("turbine-power-curve-unusable-curve"),
    }
}
