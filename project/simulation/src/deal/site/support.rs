//! Tariffs and subsidies that a country's scheme sets, and the market prices that they rest on.

use super::SiteCase;
use super::metered::{Output, simulated};
use finance_core::{Number, Order};
use messages::text;
use model::caption::Caption;
use model::file::costs::Part;
use model::file::income::Earning;
use model::file::support::{Band, PaidOn, Sliding};
use model::file::timing::Growth;
use model::input::CashPerKwh;

impl SiteCase<'_> {
    /// What the plant's exports earn, over the market's average price.
    pub(super) fn capture_rate(&self) -> Number {
        match &self.bills.market {
            None => Number::ONE,
            Some(market) if market.prices.is_none() => market.capture_rate.number(),
            Some(_) => {
                let rate = self.energy.capture.map_or(1.0, |capture| capture.rate);
                simulated(rate, || Caption::percent(text!("deal-support-capture-rate"), ""), None)
            }
        }
    }

    /// The share of the exports that is made while prices are not below zero, if that matters.
    fn share_supported(&self, stops_when_negative: bool) -> Number {
        let negative = match self.bills.market.as_ref().filter(|_| stops_when_negative) {
            None => return Number::ONE,
            Some(market) if market.prices.is_none() => market.negative_share.number(),
            Some(_) => {
                let share = self.energy.capture.map_or(0.0, |capture| capture.negative_share);
                simulated(
                    share,
                    || Caption::percent(text!("deal-support-negative-share"), ""),
                    None,
                )
            }
        };
        1.0 - negative
    }

    /// What the market pays for this plant's kWh in a year.
    pub(super) fn market_price(
        &self,
        average: &CashPerKwh,
        growth: &Growth,
        year: usize,
    ) -> Number {
        let price = average.number() * self.grown(growth, year) * self.market_change(year);
        (price * self.capture_rate())
            .called(|| Caption::price(text!("deal-income-market-price"), "").in_year(year))
    }

    /// Capacity beyond the last band earns nothing. By slice, that lowers the rate; otherwise it ends it.
    fn banded(&self, bands: &[Band], by_slice: bool) -> Number {
        let kw = self.kilowatts(&Part::All);
        let mut bands: Vec<&Band> = bands.iter().collect();
        bands.order_by(|a, b| a.up_to_kw.get().total_cmp(&b.up_to_kw.get()));
        let rate = if by_slice && kw.get() > 0.0 {
            let mut below = Number::ZERO;
            let slice = |band: &&Band| {
                let top = kw.min(band.up_to_kw.number());
                (top - std::mem::replace(&mut below, top)) * band.price.number()
            };
            bands.iter().map(slice).sum::<Number>() / kw
        } else {
            let rate_if_within = |above: Number, band: &&Band| {
                band.up_to_kw.number().if_at_least(kw, band.price.number(), above)
            };
            bands.iter().rev().fold(Number::ZERO, rate_if_within)
        };
        rate.called(|| Caption::price(text!("deal-support-rate-for-size"), ""))
    }

    fn slid(&self, terms: &Sliding, year: usize) -> Number {
        let market = self.market_price(&terms.market_price, &terms.growth, year);
        let correction =
            market.max(terms.lowest_market_price.number()) + terms.certificates.number();
        let gap = (terms.base.number() - correction).positive();
        terms.most.map_or(gap, |most| gap.min(most.number()))
    }

    fn supported_kwh(&self, paid_on: &PaidOn, output: &Output, year: usize) -> Number {
        let lines = self.income.lines.iter().filter(|line| line.timing.covers(year));
        let mut on_site = lines.map(|line| &line.earning).filter(|earning| earning.is_on_site());
        let shares = on_site.clone().filter_map(|earning| Some(earning.output_share()?.number()));
        let guessed = output.left_kwh * shares.sum::<Number>().min(Number::ONE);
        match paid_on {
            PaidOn::Output => self.kwh(year),
            PaidOn::Shared => output.shared_kwh(year),
            PaidOn::Exports => output.left_kwh - guessed,
            PaidOn::OnSite if !self.has_buyer(year) => Number::ZERO,
            PaidOn::OnSite if on_site.any(Earning::is_for_host) => output.host_kwh(year) + guessed,
            PaidOn::OnSite => guessed,
        }
    }
}

/// A year's income from a tariff or a subsidy. The law sets its rate, so no shock to prices moves that.
pub(super) fn earned(site: &SiteCase, earning: &Earning, year: usize, output: &Output) -> Number {
    match earning {
        Earning::Tariff {
            bands,
            years,
            market_price,
            share,
            growth,
            market_growth,
            by_slice,
            is_floor,
            stops_when_negative,
        } => {
            let market = || site.market_price(market_price, market_growth, year);
            let tariff = || site.banded(bands, *by_slice) * site.grown(growth, year);
            let supported = || site.share_supported(*stops_when_negative);
            let price = if year > years.whole() {
                market()
            } else if *is_floor {
                let market = market();
                market + (tariff() - market).positive() * supported()
            } else {
                tariff() * supported()
            };
            output.left_kwh
                * share.number()
                * price.called(|| Caption::price(text!("deal-support-price"), "").in_year(year))
        }
        Earning::Support {
            paid_on,
            bands,
            years,
            sliding,
            bonus,
            cut,
            most_hours,
            by_slice,
            stops_when_negative,
        } if year <= years.whole() => {
            let slid = sliding.as_ref().map_or(Number::ZERO, |terms| site.slid(terms, year));
            let rate =
                (site.banded(bands, *by_slice) + slid + bonus.number()) * (1.0 - cut.number());
            // A plant that is too large for every band is outside the scheme altogether.
            let largest = bands.iter().map(|band| band.up_to_kw.number()).reduce(Number::max);
            let rate = largest.filter(|_| !by_slice).map_or(rate, |largest| {
                largest.if_at_least(site.kilowatts(&Part::All), rate, Number::ZERO)
            });
            let kwh = site.supported_kwh(paid_on, output, year)
                * site.share_supported(*stops_when_negative);
            let kwh = most_hours
                .map_or(kwh, |hours| kwh.min(site.kilowatts(&Part::All) * hours.number()));
            kwh * rate.called(|| Caption::price(text!("deal-support-rate"), "").in_year(year))
        }
        _ => Number::ZERO,
    }
}
