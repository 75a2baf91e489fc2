//! What the plant earns.

use super::support::{Band, MARKET_GROWTH, MARKET_PRICE, PaidOn, SchemeKey, Sliding};
use super::timing::{Growth, Timing};
use crate::caption::Caption;
use crate::input::*;
use finance_core::Number;
use messages::text;

const OUTPUT_SHARE: Spec = spec("input-income-output-share");

fn contract_growth() -> Growth {
    Growth::Fixed { rate: n(0.02) }
}

const USUAL_PRICE: Spec = spec("input-income-usual-price").planning();
const BANDS: Spec = spec("input-support-bands");
const BY_SLICE: Spec = spec("input-support-by-slice").expert();
const SUPPORT_YEARS: Spec = spec("input-support-years").by_scheme().expert();
const STOPS_WHEN_NEGATIVE: Spec = spec("input-support-stops-when-negative").expert();

choices! {
    enum Customer(cx) {
        Market "market" "choice-customer.market",
        Host "host" "choice-customer.host" {
            usual_price: CashPerKwh = n(cx.prices.business) => USUAL_PRICE;
        },
        Town "town" "choice-customer.town" {
            usual_price: CashPerKwh = n(cx.prices.business) => USUAL_PRICE;
        },
    }

    enum Earning(cx) {
        Sale "sale" "choice-earning.sale" {
            price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-earning-sale-price").planning();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = contract_growth() => spec("input-earning-sale-growth");
            buyer: Customer = Customer::Market => spec("input-earning-sale-buyer").expert();
        },
        BillSavings "bill_savings" "choice-earning.bill-savings" {
            price: CashPerKwh = n(cx.prices.business) => spec("input-earning-bill-savings-price").planning();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = Growth::with_inflation() => spec("input-earning-bill-savings-growth");
            gross_up_tax_rate: Percent = n(0.0) => spec("input-earning-bill-savings-gross-up-tax-rate").range(0.0, 0.7)
                .expert();
        },
        HostPower "host_power" "choice-earning.host-power" {
            price: CashPerKwh = n(cx.prices.host) => spec("input-earning-host-power-price").planning();
            growth: Growth = contract_growth() => spec("input-earning-host-power-growth");
            is_town: bool = false => spec("input-earning-host-power-is-town").expert();
        },
        OwnBill "own_bill" "choice-earning.own-bill",
        SharedPower "shared_power" "choice-earning.shared-power" {
            price: CashPerKwh = n(cx.prices.shared)
                => spec("input-earning-shared-power-price").planning();
            growth: Growth = contract_growth() => spec("input-earning-shared-power-growth");
        },
        OffGridPower "off_grid_power" "choice-earning.off-grid-power" {
            price: CashPerKwh = n((cx.pack.planning.diesel_price * 40.0).round() / 100.0)
                => spec("input-earning-off-grid-power-price").planning();
            growth: Growth = Growth::with_inflation() => spec("input-earning-off-grid-power-growth");
        },
        Heat "heat" "choice-earning.heat" {
            price: CashPerKwh = n((cx.pack.planning.fuel_price * 1100.0).round() / 1000.0)
                => spec("input-earning-heat-price").planning();
            growth: Growth = Growth::with_inflation() => spec("input-earning-heat-growth");
        },
        Premium "market_premium" "choice-earning.premium" {
            floor: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-earning-premium-floor").planning();
            market_price: CashPerKwh = n(cx.pack.planning.grid_price * 0.75)
                => spec("input-earning-premium-market-price").planning();
            lowest_market_price: CashPerKwh = n(0.0) => spec("input-earning-premium-lowest-market-price").expert();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = contract_growth() => spec("input-earning-premium-growth");
        },
        Tariff "feed_in_tariff" "choice-earning.tariff" {
            bands: Vec<Band> = vec![Band::fresh(cx)] => BANDS.range(1.0, 10.0);
            years: Years = n(20.0) => SUPPORT_YEARS;
            market_price: CashPerKwh = n(cx.pack.planning.grid_price) => MARKET_PRICE;
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = Growth::Fixed { rate: n(0.0) } => spec("input-earning-tariff-growth").expert();
            market_growth: Growth = contract_growth() => MARKET_GROWTH;
            by_slice: bool = true => BY_SLICE;
            is_floor: bool = false => spec("input-earning-tariff-is-floor").expert();
            stops_when_negative: bool = false => STOPS_WHEN_NEGATIVE;
        },
        Support "support" "choice-earning.support" {
            paid_on: PaidOn = PaidOn::Output => spec("input-earning-support-paid-on").expert();
            bands: Vec<Band> = vec![Band::fresh(cx)] => BANDS.range(0.0, 10.0);
            years: Years = n(15.0) => SUPPORT_YEARS;
            sliding: Option<Sliding> = None => spec("input-earning-support-sliding");
            bonus: CashPerKwh = n(0.0) => spec("input-earning-support-bonus").by_scheme().expert();
            cut: Percent = n(0.0) => spec("input-earning-support-cut").expert();
            most_hours: Option<HoursPerYear> = None => spec("input-earning-support-most-hours").by_scheme().expert();
            by_slice: bool = false => BY_SLICE;
            stops_when_negative: bool = false => STOPS_WHEN_NEGATIVE;
        },
        PricesByYear "prices_by_year" "choice-earning.prices-by-year" {
            prices: Yearly<CashPerKwh> = Yearly(Vec::new()) => spec("input-earning-prices-by-year-prices");
            share: Percent = n(1.0) => OUTPUT_SHARE;
        },
        Certificates "certificates" "choice-earning.certificates" {
            price: CashPerMwh = n(5.0) => spec("input-earning-certificates-price").planning();
            retired: Percent = n(0.0) => spec("input-earning-certificates-retired");
            growth: Growth = Growth::Fixed { rate: n(0.0) } => spec("input-earning-certificates-growth");
        },
        Incentive "production_incentive" "choice-earning.incentive" {
            price: CashPerKwh = n(0.0) => spec("input-earning-incentive-price");
            growth: Growth = Growth::Fixed { rate: n(0.0) } => spec("input-earning-incentive-growth");
        },
        Capacity "capacity" "choice-earning.capacity" {
            amount: CashPerKwYear = n(0.0) => spec("input-earning-capacity-amount");
            growth: Growth = Growth::with_inflation() => spec("input-earning-capacity-growth");
        },
        PerYear "per_year" "choice-earning.per-year" {
            amount: CashPerYear = n(0.0) => spec("input-earning-per-year-amount");
            growth: Growth = Growth::with_inflation() => spec("input-earning-per-year-growth");
        },
        ByYear "by_year" "choice-earning.by-year" {
            amounts: Yearly<CashPerYear> = Yearly(Vec::new()) => spec("input-earning-by-year-amounts");
        },
    }
}

inputs! {
    struct IncomeLine(cx) {
        name: String = text!("income-other-income").into() => spec("input-income-line-name");
        earning: Earning = Earning::PerYear { amount: n(0.0), growth: Growth::with_inflation() }
            => spec("input-income-line-earning").generic();
        timing: Timing = Timing::fresh(cx) => spec("").expert();
    }

    struct SubscriberClass(cx, class) {
        name: String = text!("income-subscribers").into() => spec("input-subscriber-class-name");
        share: Percent = n(0.5) => spec("input-subscriber-class-share");
        bill_credit: CashPerKwh = n(cx.prices.household)
            => spec("input-subscriber-class-bill-credit").planning();
        discount: Option<Percent> = Some(n(0.1)) => spec("input-subscriber-class-discount").planning();
        price: CashPerKwh = n(cx.prices.host)
            => spec("input-subscriber-class-price").planning(), if class.discount.is_none();
        low_income: bool = false => spec("input-subscriber-class-low-income");
        low_income_adder: CashPerKwh = n(0.0) => spec("input-subscriber-class-low-income-adder"), if class.low_income;
        churn: PercentPerYear = n(0.0) => spec("input-subscriber-class-churn").range(0.0, 1.0).expert();
        months_vacant: Months = n(3.0)
            => spec("input-subscriber-class-months-vacant").range(0.0, 12.0).planning().expert(),
            if class.churn.get() > 0.0;
        refill_cost: CashPerKw = n(50.0)
            => spec("input-subscriber-class-refill-cost").planning().expert(), if class.churn.get() > 0.0;
        upfront: Cash = n(0.0) => spec("input-subscriber-class-upfront").expert();
        fee: CashPerYear = n(0.0) => spec("input-subscriber-class-fee").expert();
        share_growth: PercentPerYear = n(0.0) => spec("input-subscriber-class-share-growth").expert();
        price_growth: Growth = Growth::with_inflation()
            => spec("input-subscriber-class-price-growth").expert(), if class.discount.is_none();
        credit_growth: Growth = Growth::with_inflation() => spec("input-subscriber-class-credit-growth").expert();
        fee_growth: Growth = Growth::with_inflation() => spec("input-subscriber-class-fee-growth").expert();
        upfront_taxable: bool = true => spec("input-subscriber-class-upfront-taxable").expert();
    }

    struct Income(cx) {
        #[serde(default, skip_serializing_if = "is_unused")]
        scheme: SchemeKey = SchemeKey::default() => spec("input-income-scheme"), if !cx.pack.guide().schemes.is_empty();
        lines: Vec<IncomeLine> = Vec::new() => spec("input-income-lines");
        subscribers: Vec<SubscriberClass> = Vec::new() => spec("input-income-subscribers").range(0.0, 20.0);
    }
}

impl IncomeLine {
    pub fn sale(name: &str, price: f64, share: f64, cx: &Context) -> Self {
        let earning = Earning::Sale {
            price: n(price),
            share: n(share),
            growth: contract_growth(),
            buyer: Customer::Market,
        };
        Self { name: name.into(), earning, timing: Timing::fresh(cx) }
    }
}

impl Earning {
    /// The share of the output that this line takes, if it is for the power itself.
    pub fn output_share(&self) -> Option<Percent> {
        match self {
            Self::Sale { share, .. }
            | Self::BillSavings { share, .. }
            | Self::Premium { share, .. }
            | Self::Tariff { share, .. }
            | Self::PricesByYear { share, .. } => Some(*share),
            _ => None,
        }
    }

    pub(crate) fn output_share_mut(&mut self) -> Option<&mut Percent> {
        match self {
            Self::Sale { share, .. }
            | Self::BillSavings { share, .. }
            | Self::Premium { share, .. }
            | Self::Tariff { share, .. }
            | Self::PricesByYear { share, .. } => Some(share),
            _ => None,
        }
    }

    pub fn is_for_host(&self) -> bool {
        matches!(self, Self::HostPower { .. } | Self::OwnBill)
    }

    pub fn is_shared(&self) -> bool {
        matches!(self, Self::SharedPower { .. })
    }

    pub fn is_support_for_sharing(&self) -> bool {
        matches!(self, Self::Support { paid_on: PaidOn::Shared, .. })
    }

    /// What it takes the market's average price to be, if it depends on that.
    pub fn market_price(&self) -> Option<CashPerKwh> {
        match self {
            Self::Sale { buyer: Customer::Market, price, .. }
            | Self::Premium { market_price: price, .. }
            | Self::Tariff { market_price: price, .. }
            | Self::Support { sliding: Some(Sliding { market_price: price, .. }), .. } => {
                Some(*price)
            }
            _ => None,
        }
    }

    /// Whether it answers to some changes in the market's price and not to others.
    pub fn has_floor(&self) -> bool {
        matches!(
            self,
            Self::Premium { .. }
                | Self::Tariff { is_floor: true, .. }
                | Self::Support { sliding: Some(_), .. }
                | Self::Support { most_hours: Some(_), .. }
        )
    }
    pub fn is_off_grid(&self) -> bool {
        matches!(self, Self::OffGridPower { .. })
    }

    pub fn is_heat(&self) -> bool {
        matches!(self, Self::Heat { .. })
    }

    pub fn is_sold_to_users(&self) -> bool {
        matches!(
            self,
            Self::HostPower { .. }
                | Self::SharedPower { .. }
                | Self::Sale { buyer: Customer::Host { .. } | Customer::Town { .. }, .. }
        )
    }

    pub fn is_for_the_town(&self) -> bool {
        matches!(
            self,
            Self::HostPower { is_town: true, .. } | Self::Sale { buyer: Customer::Town { .. }, .. }
        )
    }
    /// Whether it rests on one building's going on using the power.
    pub fn is_on_site(&self) -> bool {
        self.is_for_host()
            || matches!(
                self,
                Self::BillSavings { .. }
                    | Self::Sale { buyer: Customer::Host { .. } | Customer::Town { .. }, .. }
            )
    }

    pub fn is_for_power(&self) -> bool {
        self.output_share().is_some()
            || self.is_for_host()
            || self.is_shared()
            || self.is_off_grid()
    }

    pub fn main_price(&self) -> Option<CashPerKwh> {
        match self {
            Self::Sale { price, .. }
            | Self::BillSavings { price, .. }
            | Self::HostPower { price, .. }
            | Self::SharedPower { price, .. }
            | Self::OffGridPower { price, .. }
            | Self::Premium { floor: price, .. } => Some(*price),
            _ => None,
        }
    }
}

impl Income {
    /// The first line with a single power price, which an option may override or solve for.
    pub fn main_line(&self) -> Option<(usize, CashPerKwh)> {
        self.lines
            .iter()
            .enumerate()
            .find_map(|(index, line)| Some((index, line.earning.main_price()?)))
    }
}

impl SubscriberClass {
    /// The share of its places that are filled, over a year.
    pub fn occupancy(&self) -> Number {
        let filled = 1.0 - self.churn.number() * self.months_vacant.number() / 12.0;
        filled.called(|| Caption::percent(text!("income-share-places-filled"), ""))
    }
}
