//! What the plant earns.

use super::timing::{Growth, Timing};
use crate::caption::Caption;
use crate::input::*;
use finance_core::Number;

const OUTPUT_SHARE: Spec = spec("Share of the output");
const METERED: &str = "The kWh come from Bills and sharing. Other lines share what is left.";

fn contract_growth() -> Growth {
    Growth::Fixed { rate: n(0.02) }
}

const USUAL_PRICE: Spec =
    spec("Its usual price").help("What it saves on each kWh, rising with inflation.").planning();

choices! {
    enum Customer(cx) {
        Market "market" "A utility or the market",
        Host "host" "The building's owner" {
            usual_price: CashPerKwh = n(cx.pack.planning.retail_price) => USUAL_PRICE;
        },
        Town "town" "The town" {
            usual_price: CashPerKwh = n(cx.pack.planning.retail_price) => USUAL_PRICE;
        },
    }

    enum Earning(cx) {
        Sale "sale" "Power sold (PPA, feed-in tariff or market)" {
            price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("Price in year 1").planning();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = contract_growth() => spec("Rises");
            buyer: Customer = Customer::Market => spec("Bought by").expert();
        },
        BillSavings "bill_savings" "Power used by the owner, saving on its bills" {
            price: CashPerKwh = n(cx.pack.planning.retail_price) => spec("Price avoided in year 1").planning();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = Growth::with_inflation() => spec("Rises");
            gross_up_tax_rate: Percent = n(0.0) => spec("Count as pre-tax household income at").range(0.0, 0.7)
                .help("A household pays its bills from taxed income. This is a comparison, not cash: leave it at 0 for any organisation.")
                .expert();
        },
        HostPower "host_power" "Power sold to the building, by its hourly use" {
            price: CashPerKwh = n(cx.pack.planning.host_price) => spec("Price in year 1").help(METERED).planning();
            growth: Growth = contract_growth() => spec("Rises");
            is_town: bool = false => spec("The building is the town's").expert();
        },
        OwnBill "own_bill" "The owner's saving on its bills, by its hourly use",
        SharedPower "shared_power" "Power shared with members, by their hourly use" {
            price: CashPerKwh = n(cx.pack.planning.shared_price()) => spec("Price in year 1").help(METERED).planning();
            growth: Growth = contract_growth() => spec("Rises");
        },
        OffGridPower "off_grid_power" "Power sold on our own grid, by its hourly use" {
            price: CashPerKwh = n((cx.pack.planning.diesel_price * 40.0).round() / 100.0) => spec("Price in year 1").help("The kWh come from Storage and heat.").planning();
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        Heat "heat" "Heat sold to homes" {
            price: CashPerKwh = n((cx.pack.planning.fuel_price * 1100.0).round() / 1000.0) => spec("Price in year 1").help("Per kWh of heat. The kWh come from Storage and heat.").planning();
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        Premium "market_premium" "Power sold on the market, topped up to a floor" {
            floor: CashPerKwh = n(cx.pack.planning.grid_price) => spec("Guaranteed price").help("It does not rise.").planning();
            market_price: CashPerKwh = n(cx.pack.planning.grid_price * 0.75) => spec("Market price in year 1").planning();
            lowest_market_price: CashPerKwh = n(0.0) => spec("The top-up ignores market prices below")
                .help("As in the Dutch scheme for co-operatives.").expert();
            share: Percent = n(1.0) => OUTPUT_SHARE;
            growth: Growth = contract_growth() => spec("The market price rises");
        },
        PricesByYear "prices_by_year" "Power sold at a list of yearly prices" {
            prices: Yearly<CashPerKwh> = Yearly(Vec::new()) => spec("Prices from year 1");
            share: Percent = n(1.0) => OUTPUT_SHARE;
        },
        Certificates "certificates" "Renewable certificates (RECs)" {
            price: CashPerMwh = n(5.0) => spec("Price in year 1").planning();
            retired: Percent = n(0.0) => spec("Share retired").help("Retired certificates earn nothing, but let you claim the green power.");
            growth: Growth = Growth::Fixed { rate: n(0.0) } => spec("Rises");
        },
        Incentive "production_incentive" "A production incentive" {
            price: CashPerKwh = n(0.0) => spec("Payment in year 1").help("Taxable. Lenders are taken not to count it.");
            growth: Growth = Growth::Fixed { rate: n(0.0) } => spec("Rises");
        },
        Capacity "capacity" "Capacity payments" {
            amount: CashPerKwYear = n(0.0) => spec("Payment in year 1");
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        PerYear "per_year" "A yearly sum" {
            amount: CashPerYear = n(0.0) => spec("Amount in year 1");
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        ByYear "by_year" "A list of yearly sums" {
            amounts: Yearly<CashPerYear> = Yearly(Vec::new()) => spec("Amounts from year 1");
        },
    }
}

inputs! {
    struct IncomeLine(cx) {
        name: String = "Other income".into() => spec("Name");
        earning: Earning = Earning::PerYear { amount: n(0.0), growth: Growth::with_inflation() } => spec("Kind");
        timing: Timing = Timing::fresh(cx) => spec("").expert();
    }

    struct SubscriberClass(cx, class) {
        name: String = "Subscribers".into() => spec("Name");
        share: Percent = n(0.5) => spec("Share of the output in year 1");
        bill_credit: CashPerKwh = n(cx.pack.planning.retail_price) => spec("Their utility credits them").planning();
        discount: Option<Percent> = Some(n(0.1)) => spec("They pay that, less").if_empty("a set price").planning();
        price: CashPerKwh = n(cx.pack.planning.host_price) => spec("They pay the project").planning(), if class.discount.is_none();
        low_income: bool = false => spec("This is a low-income class");
        low_income_adder: CashPerKwh = n(0.0) => spec("A programme pays the project extra"), if class.low_income;
        churn: PercentPerYear = n(0.0) => spec("Share who leave").range(0.0, 1.0).expert();
        months_vacant: Months = n(3.0) => spec("A place stays empty for").range(0.0, 12.0).planning().expert(), if class.churn.get() > 0.0;
        refill_cost: CashPerKw = n(50.0) => spec("Filling it costs").planning().expert(), if class.churn.get() > 0.0;
        upfront: Cash = n(0.0) => spec("They pay up front, in all").expert();
        fee: CashPerYear = n(0.0) => spec("They pay in fees, in all").expert();
        share_growth: PercentPerYear = n(0.0) => spec("Their share grows by").help("Until all the output is taken.").expert();
        price_growth: Growth = Growth::with_inflation() => spec("The price rises").expert(), if class.discount.is_none();
        credit_growth: Growth = Growth::with_inflation() => spec("The credit rises").expert();
        fee_growth: Growth = Growth::with_inflation() => spec("The fees rise").expert();
        upfront_taxable: bool = true => spec("Up-front payments are taxable income").expert();
    }

    struct Income(cx) {
        lines: Vec<IncomeLine> = Vec::new() => spec("Income").each("income line")
            .help("For a tariff that ends, give it a last year under More settings, and add a line for the market price after it.");
        subscribers: Vec<SubscriberClass> = Vec::new() => spec("Subscribers").each("subscriber class").range(0.0, 20.0)
            .help("People who own nothing, but pay for a share of the output and get a credit on their bills. The income lines share what they leave.");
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
            | Self::PricesByYear { share, .. } => Some(*share),
            _ => None,
        }
    }

    pub(crate) fn output_share_mut(&mut self) -> Option<&mut Percent> {
        match self {
            Self::Sale { share, .. }
            | Self::BillSavings { share, .. }
            | Self::Premium { share, .. }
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
        filled.called(|| Caption::percent("Share of places filled", ""))
    }
}
