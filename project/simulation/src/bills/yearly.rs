//! Who takes what of a year's output.

macro_rules! totals {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// A year's totals. Savings are at year 1's prices.
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct Use {
            $($(#[$doc])* pub $name: f64,)*
        }

        impl Use {
            pub(super) fn towards(&self, other: &Self, along: f64) -> Self {
                Self { $($name: self.$name + along * (other.$name - self.$name),)* }
            }
        }
    };
}

totals! {
    /// The output that is not curtailed.
    delivered_kwh,
    /// What the grid would take if the building used none.
    exportable_kwh,
    host_kwh,
    /// What the building would take with no battery or demand management, which it pays for apart.
    host_billed_kwh,
    host_saving,
    /// The parts of that saving which those two bring.
    battery_saving,
    managed_saving,
    shared_kwh,
    shared_saving,
    /// Lost in a battery or turned into heat, less what a CHP exports.
    parts_kwh,
    heat_sold_kwh,
    heat_fuel_kwh,
    heat_bought_kwh,
    /// With no grid.
    served_kwh,
    litres,
    generator_hours,
}
