//! The kinds of number that an input can be, each with its unit and usual range.

use super::scale::{Form, Scale};
use super::{Quantity, Unit};

pub trait Measure: Copy + PartialEq {
    const SCALE: &Scale;
}

macro_rules! measures {
    ($($name:ident: $form:ident, $money:literal, $before:literal, $after:literal, $range:expr;)*) => {
        pub mod measure {$(
            #[derive(Clone, Copy, Debug, PartialEq)]
            pub enum $name {}
        )*}
        $(
            impl Measure for measure::$name {
                const SCALE: &Scale = &Scale {
                    unit: Unit { money: $money, before: $before, after: $after },
                    range: $range,
                    form: Form::$form,
                };
            }
            pub type $name = Quantity<measure::$name>;
        )*
    };
}

pub const MOST_YEARS: usize = 50;

measures! {
    Cash: Payable, true, "", "", (0.0, 1e12);
    CashPerYear: Plain, true, "", "a year", (0.0, 1e12);
    CashPerMonth: Plain, true, "", "a month", (0.0, 1e9);
    CashPerKwMonth: Plain, true, "", "per kW a month", (-1e3, 1e6);
    CashPerKw: Plain, true, "", "per kW", (0.0, 1e9);
    CashPerKwYear: Plain, true, "", "per kW a year", (0.0, 1e9);
    CashPerKwh: Plain, true, "", "per kWh", (0.0, 1e5);
    CashPerMwh: Plain, true, "", "per MWh", (0.0, 1e8);
    CashPerKwhStored: Plain, true, "", "per kWh stored", (0.0, 1e8);
    CashPerKwHour: Plain, true, "", "per kW an hour", (0.0, 1e5);
    CashPerLitre: Plain, true, "", "a litre", (0.0, 1e6);
    CashPerSquareMetre: Plain, true, "", "per m²", (0.0, 1e8);
    PercentPerHour: Percent, false, "", "% an hour", (0.0, 0.2);
    SquareMetres: Plain, false, "", "m²", (0.0, 1e7);
    CubicMetresPerHour: Plain, false, "", "m³ an hour", (0.0, 1e7);
    Resistance: Plain, false, "", "m²K/W", (0.1, 20.0);
    WattsPerKelvin: Plain, false, "", "W/K", (0.0, 1e7);
    LossCoefficient: Plain, false, "", "W/m²K", (0.0, 30.0);
    SecondLossCoefficient: Plain, false, "", "W/m²K²", (0.0, 1.0);
    LitresPerDay: Plain, false, "", "litres a day", (0.0, 1e6);
    LitresPerKwh: Plain, false, "", "litres per kWh", (0.0, 2.0);
    LitresPerKwHour: Plain, false, "", "litres an hour", (0.0, 1.0);
    KgPerLitre: Plain, false, "", "kg a litre", (0.0, 4.0);
    Percent: Percent, false, "", "%", (0.0, 1.0);
    PercentPerYear: Percent, false, "", "% a year", (0.0, 0.5);
    Year: Whole, false, "year", "", (1.0, MOST_YEARS as f64);
    Years: Whole, false, "", "years", (1.0, MOST_YEARS as f64);
    WholeMonths: Whole, false, "", "months", (0.0, 60.0);
    Months: Plain, false, "", "months", (0.0, 36.0);
    Count: Whole, false, "", "", (1.0, 1000.0);
    Factor: Plain, false, "", "", (0.0, 10.0);
    Cover: Plain, false, "", "× the payments", (1.0, 10.0);
    Kilowatts: Plain, false, "", "kW", (0.01, 1e7);
    KilowattHours: Plain, false, "", "kWh", (0.0, 1e10);
    KwhPerSquareMetre: Plain, false, "", "kWh/m²", (0.0, 400.0);
    KwhPerYear: Plain, false, "", "kWh a year", (0.0, 1e11);
    KwhPerKw: Plain, false, "", "kWh per kW a year", (100.0, 3500.0);
    Degrees: Plain, false, "", "°", (0.0, 360.0);
    Metres: Plain, false, "", "m", (1.0, 300.0);
    Offset: Plain, false, "", "m", (-5e4, 5e4);
    TipHeights: Plain, false, "", "× tip height", (0.0, 20.0);
    Diameters: Plain, false, "", "× rotor", (0.0, 20.0);
    Decibels: Plain, false, "", "dB(A)", (20.0, 120.0);
    HoursAhead: Plain, false, "", "hours", (-12.0, 14.0);
    Speed: Plain, false, "", "m/s", (1.0, 20.0);
    KgPerKwh: Plain, false, "", "kg per kWh", (0.0, 2.0);
    Celsius: Plain, false, "", "°C", (-40.0, 45.0);
}
