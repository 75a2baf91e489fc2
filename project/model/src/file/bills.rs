//! Who uses the power, hour by hour, and what they pay for the rest.

use super::meter::Load;
use super::tariff::{Tariff, Terms};
use crate::input::*;

const LOAD: Spec = spec("Pattern of use").help(
    "Choose a standard one, or load meter readings: Green Button, NEM12 or the utility's CSV. Names and account numbers are not kept.",
);
const YEAR_END: Spec = spec("What is left in December is paid at");
/// A building that uses about twice what the plant makes, until the user says otherwise.
const HOST_KWH_PER_KW: f64 = 2500.0;

choices! {
    enum Metering(cx) {
        Uncredited "uncredited" "Sold by the project, under its other income",
        NetBilling "net_billing" "Credited to the bill at an export price (net billing)",
        Netted "net_metering" "Set against later use, kWh for kWh (net metering)" {
            year_end_price: CashPerKwh = n(0.0) => YEAR_END;
        },
    }

    enum SharingRule(cx) {
        Dynamic "dynamic" "Each hour, by what each is using (dynamic key)",
        Static "static" "Each hour, by fixed shares (static key)",
        Virtual "virtual_net_metering" "Each month, by fixed shares (virtual net metering)" {
            year_end_price: CashPerKwh = n(0.0) => YEAR_END;
        },
    }
}

inputs! {
    struct Host(cx) {
        load: Load = Load::usual(false, cx) => LOAD;
        yearly_kwh: KwhPerYear = n((cx.capacity_kw * HOST_KWH_PER_KW).round().max(1.0)) => spec("It uses").range(0.1, 1e11)
            .help("From a year of bills. The pattern is scaled to this.").source("A placeholder, not a figure for your building.");
        metering: Metering = Metering::Uncredited => spec("Power that it does not use at once is");
        tariff: Tariff = Tariff(Terms::fresh(cx)) => spec("Its tariff");
    }

    struct Households(cx) {
        name: String = "Households".into() => spec("Name").help("A member's name or number makes this their own meter.");
        count: Count = n(cx.capacity_kw.round().clamp(1.0, 200_000.0)) => spec("How many").range(1.0, 200_000.0)
            .source("A placeholder of one for each kW.");
        yearly_kwh: KwhPerYear = n(cx.pack.planning.household_kwh) => spec("Each uses").range(0.1, 1e9).planning();
        key: Percent = n(1.0) => spec("Their share of the power").help("Split equally between them."), if cx.shares_by_key;
        load: Load = Load::usual(true, cx) => LOAD;
    }

    struct Sharing(cx) {
        rule: SharingRule = SharingRule::Dynamic => spec("The power is shared out")
            .help("The rules differ most when groups use power at different times.");
        network_charge: CashPerKwh = n(cx.pack.planning.network_charge) => spec("Still due on shared power")
            .help("The network charges and levies in the usual price.").planning();
        groups: Vec<Households> = vec![Households::fresh(cx)] => spec("Who takes part").each("group or meter").range(1.0, 50.0);
        tariff: Tariff = Tariff(Terms::fresh(cx)) => spec("Their tariff");
    }

    struct Bills(cx) {
        host: Option<Host> = None => spec("A building on the site uses the power")
            .help("Matches the output to its use in every hour, in place of a guessed share, and works out its bills.");
        sharing: Option<Sharing> = None => spec("Members share the power through the grid")
            .help("They get what the building leaves. What they save counts in their returns.");
    }
}
