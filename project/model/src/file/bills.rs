//! Who uses the power, hour by hour, and what they pay for the rest.

use super::market::Market;
use super::meter::Load;
use super::tariff::{Tariff, Terms};
use crate::input::*;
use messages::text;

const LOAD: Spec = spec("input-bills-load");
const YEAR_END: Spec = spec("input-bills-year-end");
/// A building that uses about twice what the plant makes, until the user says otherwise.
const HOST_KWH_PER_KW: f64 = 2500.0;

choices! {
    enum Metering(cx) {
        Uncredited "uncredited" "choice-metering.uncredited",
        NetBilling "net_billing" "choice-metering.net-billing",
        Capped "capped_net_billing" "choice-metering.capped",
        Netted "net_metering" "choice-metering.netted" {
            year_end_price: CashPerKwh = n(0.0) => YEAR_END;
        },
    }

    enum SharingRule(cx) {
        Dynamic "dynamic" "choice-sharing-rule.dynamic",
        Static "static" "choice-sharing-rule.static",
        Allotted "allotted" "choice-sharing-rule.allotted",
        Counted "counted" "choice-sharing-rule.counted",
        Virtual "virtual_net_metering" "choice-sharing-rule.virtual" [BillCredits] {
            year_end_price: CashPerKwh = n(0.0) => YEAR_END;
        },
    }
}

inputs! {
    struct Host(cx) {
        load: Load = Load::usual(false, cx) => LOAD;
        yearly_kwh: KwhPerYear = n((cx.capacity_kw * HOST_KWH_PER_KW).round().max(1.0))
            => spec("input-host-yearly-kwh").range(0.1, 1e11);
        metering: Metering = Metering::Uncredited => spec("input-host-metering");
        tariff: Tariff = Tariff::flat(cx.prices.business, cx) => spec("input-host-tariff");
    }

    struct Households(cx) {
        name: String = text!("bills-households").into() => spec("input-households-name");
        count: Count = n(cx.capacity_kw.round().clamp(1.0, 200_000.0))
            => spec("input-households-count").range(1.0, 200_000.0);
        yearly_kwh: KwhPerYear = n(cx.pack.planning.household_kwh)
            => spec("input-households-yearly-kwh").range(0.1, 1e9).planning();
        key: Percent = n(1.0) => spec("input-households-key"), if cx.shares_by_key;
        load: Load = Load::usual(true, cx) => LOAD;
    }

    struct Sharing(cx) {
        rule: SharingRule = SharingRule::Dynamic => spec("input-sharing-rule");
        network_charge: CashPerKwh = n(cx.pack.planning.network_charge)
            => spec("input-sharing-network-charge").planning();
        #[serde(default, skip_serializing_if = "is_unused")]
        network_discount: Option<Percent> = None => spec("input-sharing-network-discount").by_scheme().expert();
        groups: Vec<Households> = vec![Households::fresh(cx)] => spec("input-sharing-groups").range(1.0, 50.0);
        tariff: Tariff = Tariff(Terms::fresh(cx)) => spec("input-sharing-tariff");
    }

    struct Bills(cx) {
        host: Option<Host> = None => spec("input-bills-host");
        sharing: Option<Sharing> = None => spec("input-bills-sharing");
        #[serde(default, skip_serializing_if = "is_unused")]
        market: Option<Market> = None => spec("input-bills-market");
    }
}

impl SharingRule {
    /// Rather than by what each is using.
    pub fn goes_by_keys(&self) -> bool {
        !matches!(self, Self::Dynamic | Self::Counted)
    }
}

impl Sharing {
    /// On each shared kWh.
    pub fn network_charge_due(&self) -> f64 {
        self.network_charge.get() * (1.0 - self.network_discount.map_or(0.0, |off| off.get()))
    }
}

impl Bills {
    /// Whether some bill is credited with an export price.
    pub(super) fn credits_exports(&self) -> bool {
        self.host
            .iter()
            .any(|host| matches!(host.metering, Metering::NetBilling | Metering::Capped))
            || self.sharing.iter().any(|sharing| sharing.rule == SharingRule::Allotted)
    }

    /// Power is shared on paper only: no bill changes, and all of it is still sold.
    pub fn only_counts_sharing(&self) -> bool {
        self.sharing.iter().any(|sharing| sharing.rule == SharingRule::Counted)
    }
}
