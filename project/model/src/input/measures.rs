//! The kinds of number that an input can be, each with its unit and usual range.

use super::scale::{Form, Scale};
use super::{Quantity, Unit, UnitKind};
use messages::Text;

pub trait Measure: Copy + PartialEq {
    const SCALE: &Scale;
}

macro_rules! measures {
    ($($name:ident: $form:ident, $kind:ident, $words:expr, $range:expr;)*) => {
        pub mod measure {$(
            #[derive(Clone, Copy, Debug, PartialEq)]
            pub enum $name {}
        )*}
        $(
            impl Measure for measure::$name {
                const SCALE: &Scale = &Scale {
                    unit: Unit { kind: UnitKind::$kind, words: $words },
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
    Cash: Payable, Money, Text::NONE, (0.0, 1e12);
    CashPerYear: Plain, MoneyPerYear, Text("unit-a-year"), (0.0, 1e12);
    CashPerMonth: Plain, MoneyPerOther, Text("unit-a-month"), (0.0, 1e9);
    CashPerKwMonth: Plain, MoneyPerOther, Text("unit-per-kw-a-month"), (-1e3, 1e6);
    CashPerKw: Plain, MoneyPerOther, Text("unit-per-kw"), (0.0, 1e9);
    CashPerKwYear: Plain, MoneyPerOther, Text("unit-per-kw-a-year"), (0.0, 1e9);
    CashPerKwh: Plain, PricePerKwh, Text("unit-per-kwh"), (0.0, 1e5);
    CashPerMwh: Plain, PricePerMwh, Text("unit-per-mwh"), (0.0, 1e8);
    CashPerKwhStored: Plain, MoneyPerOther, Text("unit-per-kwh-stored"), (0.0, 1e8);
    CashPerKwHour: Plain, MoneyPerOther, Text("unit-per-kw-an-hour"), (0.0, 1e5);
    CashPerLitre: Plain, MoneyPerOther, Text("unit-a-litre"), (0.0, 1e6);
    CashPerSquareMetre: Plain, MoneyPerOther, Text("unit-per-m2"), (0.0, 1e8);
    PercentPerHour: Percent, Percent, Text("unit-an-hour"), (0.0, 0.2);
    SquareMetres: Plain, Number, Text("unit-m2"), (0.0, 1e7);
    CubicMetresPerHour: Plain, Number, Text("unit-m3-an-hour"), (0.0, 1e7);
    Resistance: Plain, Number, Text("unit-m2k-per-w"), (0.1, 20.0);
    WattsPerKelvin: Plain, Number, Text("unit-w-per-k"), (0.0, 1e7);
    LossCoefficient: Plain, Number, Text("unit-w-per-m2k"), (0.0, 30.0);
    SecondLossCoefficient: Plain, Number, Text("unit-w-per-m2k2"), (0.0, 1.0);
    LitresPerDay: Plain, Number, Text("unit-litres-a-day"), (0.0, 1e6);
    LitresPerKwh: Plain, Number, Text("unit-litres-per-kwh"), (0.0, 2.0);
    LitresPerKwHour: Plain, Number, Text("unit-litres-an-hour"), (0.0, 1.0);
    KgPerLitre: Plain, Number, Text("unit-kg-a-litre"), (0.0, 4.0);
    Percent: Percent, Percent, Text::NONE, (0.0, 1.0);
    PercentPerYear: Percent, Percent, Text("unit-a-year"), (0.0, 0.5);
    Year: Whole, WhichYear, Text("unit-year"), (1.0, MOST_YEARS as f64);
    Years: Whole, Years, Text("unit-years"), (1.0, MOST_YEARS as f64);
    WholeMonths: Whole, Months, Text("unit-months"), (0.0, 60.0);
    Months: Plain, Months, Text("unit-months"), (0.0, 36.0);
    Count: Whole, Number, Text::NONE, (1.0, 1000.0);
    Factor: Plain, Number, Text::NONE, (0.0, 10.0);
    Cover: Plain, Number, Text("unit-times-the-payments"), (1.0, 10.0);
    Kilowatts: Plain, Number, Text("unit-kw"), (0.01, 1e7);
    KilowattHours: Plain, Number, Text("unit-kwh"), (0.0, 1e10);
    KwhPerSquareMetre: Plain, Number, Text("unit-kwh-per-m2"), (0.0, 400.0);
    KwhPerYear: Plain, Number, Text("unit-kwh-a-year"), (0.0, 1e11);
    KwhPerKw: Plain, Number, Text("unit-kwh-per-kw-a-year"), (100.0, 3500.0);
    Degrees: Plain, Angle, Text::NONE, (0.0, 360.0);
    Metres: Plain, Number, Text("unit-m"), (1.0, 300.0);
    Offset: Plain, Number, Text("unit-m"), (-5e4, 5e4);
    TipHeights: Plain, Number, Text("unit-times-tip-height"), (0.0, 20.0);
    Diameters: Plain, Number, Text("unit-times-rotor"), (0.0, 20.0);
    Decibels: Plain, Number, Text("unit-db-a"), (20.0, 120.0);
    HoursPerYear: Plain, Number, Text("unit-hours"), (0.0, 8760.0);
    HoursAhead: Plain, Number, Text("unit-hours"), (-12.0, 14.0);
    Speed: Plain, Number, Text("unit-m-per-s"), (1.0, 20.0);
    KgPerKwh: Plain, Number, Text("unit-kg-per-kwh"), (0.0, 2.0);
    Celsius: Plain, Number, Text("unit-deg-c"), (-40.0, 45.0);
}
