//! How the market's price moves with the plant's own output.

use super::site::Timekeeping;
use crate::input::*;
use crate::readings::{Plausible, Remark, Series};
use energy_core::HOURS_IN_YEAR;
use messages::{Figure, Message, say, text};
use serde::{Deserialize, Serialize};

/// A year of wholesale prices, hour by hour.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct MarketPrices {
    pub name: String,
    pub remarks: Vec<Remark>,
    pub times: Timekeeping,
    pub per_mwh: Series,
}

inputs! {
    struct Market(cx, market) {
        prices: Option<MarketPrices> = None => spec("input-market-prices");
        capture_rate: Percent = n(if cx.wind { 0.85 } else { 0.7 })
            => spec("input-market-capture-rate").range(0.0, 2.0).planning(), if market.prices.is_none();
        negative_share: Percent = n(0.0)
            => spec("input-market-negative-share").planning(), if market.prices.is_none();
    }
}

impl MarketPrices {
    pub fn mean_per_kwh(&self) -> f64 {
        self.per_mwh.mean() / 1000.0
    }

    pub fn negative_hours(&self) -> usize {
        self.per_mwh.values().iter().filter(|&&price| price < 0.0).count()
    }
}

impl FromFile for MarketPrices {
    const KIND: FileKind = FileKind::Prices;

    fn shown(&self) -> Shown<'_> {
        let summary = say!(
            "market-prices-average",
            per_mwh = Figure::Whole(self.per_mwh.mean()),
            hours = Figure::Whole(self.negative_hours() as f64)
        );
        Shown { name: &self.name, summary: Some(summary), remarks: &self.remarks }
    }

    fn check_values(&self) -> Result<(), Message> {
        self.per_mwh.check(HOURS_IN_YEAR, Plausible::MARKET_PRICE)?;
        if self.per_mwh.mean() >= 0.01 {
            Ok(())
        } else {
            Err(say!("market-prices-average-nothing"))
        }
    }
}

optional_file!(MarketPrices, text!("market-no-file"));
