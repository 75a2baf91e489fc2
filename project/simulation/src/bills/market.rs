//! What a plant's exports earn on a market whose price changes by the hour.

use model::file::market::MarketPrices;
use model::file::site::Clock;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Capture {
    /// The mean price of what is sold, over the mean price of all hours. Never below zero, as a plant would stop.
    pub rate: f64,
    /// The share of what is sold that is made while the price is below zero.
    pub negative_share: f64,
}

impl Capture {
    /// `sold` is by the wall clock. None if nothing is.
    pub(crate) fn of(sold: &[f64], prices: &MarketPrices, clock: &Clock) -> Option<Self> {
        // The hour that the clock repeats holds two prices, and the one that it skips holds none.
        let hours = clock.on_the_wall(&vec![1.0; sold.len()], prices.times);
        let sums = clock.on_the_wall(prices.per_mwh.values(), prices.times);
        let (mut kwh, mut earned, mut negative) = (0.0, 0.0, 0.0);
        for ((sold, sum), hours) in sold.iter().zip(sums).zip(hours) {
            let sold = sold.max(0.0);
            kwh += sold;
            earned += sold * sum / hours.max(1.0);
            negative += if sum < 0.0 { sold } else { 0.0 };
        }
        (kwh > 0.0).then(|| Self {
            rate: (earned / kwh / prices.per_mwh.mean()).max(0.0),
            negative_share: negative / kwh,
        })
    }
}
