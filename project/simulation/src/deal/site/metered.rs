//! Income from those whose hourly use is known, and what they save on their bills.

use super::SiteCase;
use crate::bills::Use;
use crate::deal::Role;
use crate::deal::builder::DealBuilder;
use finance_core::{Kind, Number, PartyId};
use messages::text;
use model::caption::Caption;
use model::file::income::{Earning, IncomeLine};
use model::file::tariff::Tariff;
use model::file::tax::TaxProfile;

/// A year's output, as the income lines find it.
#[derive(Clone, Copy)]
pub(in crate::deal) struct Output {
    pub metered: Use,
    /// What subscribers, the host and sharing members leave for the lines that take a share.
    pub left_kwh: Number,
}

fn saved_on_bills() -> &'static str {
    text!("deal-metered-saved-bills-year-1s")
}

fn by_the_hour() -> &'static str {
    text!("deal-metered-found-matching-output-use")
}

pub(super) fn simulated(
    value: f64,
    caption: impl FnOnce() -> Caption,
    year: Option<usize>,
) -> Number {
    Number::from(value)
        .called(|| Caption { rule: by_the_hour(), ..caption() }.in_year(year).at("plant"))
}

fn matched(kwh: f64, name: &'static str, year: usize) -> Number {
    Number::from(kwh).called(|| Caption::kwh(name, by_the_hour()).in_year(year).at("bills"))
}

impl Output {
    pub(super) fn host_kwh(&self, year: usize) -> Number {
        matched(self.metered.host_kwh, text!("deal-metered-power-building-takes"), year)
    }

    pub(super) fn host_billed_kwh(&self, year: usize) -> Number {
        if self.metered.host_billed_kwh == self.metered.host_kwh {
            self.host_kwh(year)
        } else {
            matched(
                self.metered.host_billed_kwh,
                text!("deal-metered-power-building-would-take"),
                year,
            )
        }
    }

    pub(super) fn shared_kwh(&self, year: usize) -> Number {
        matched(self.metered.shared_kwh, text!("deal-metered-power-members-share"), year)
    }
}

impl SiteCase<'_> {
    /// `subscribed` is each subscriber class's share by year.
    pub(in crate::deal) fn output(&self, year: usize, subscribed: &[Vec<Number>]) -> Output {
        let unsubscribed = 1.0 - subscribed.iter().map(|shares| shares[year]).sum::<Number>();
        let kwh = self.kwh(year) * unsubscribed.positive();
        let output = Output {
            metered: self.energy.use_of(kwh.get(), self.battery_year(year)),
            left_kwh: kwh,
        };
        if output.metered == Use::default() {
            return output;
        }
        let running = || self.income.lines.iter().filter(|line| line.timing.covers(year));
        let mut left = if running().any(|line| line.earning.is_for_host()) {
            kwh - output.host_kwh(year)
        } else if self.plant.export_limit_kw.is_some() && output.metered.host_kwh > 0.0 {
            matched(output.metered.exportable_kwh, text!("deal-metered-power-grid-can-take"), year)
        } else {
            kwh
        };
        if running().any(|line| line.earning.is_shared()) {
            left = left - output.shared_kwh(year);
        }
        left = match self.plant.off_grid {
            Some(_) => Number::ZERO,
            None => {
                left - simulated(
                    output.metered.parts_kwh,
                    || Caption::kwh(text!("deal-metered-power-lost-battery-used"), ""),
                    Some(year),
                )
            }
        };
        Output {
            left_kwh: left
                .positive()
                .called(|| Caption::kwh(text!("deal-metered-power-left-sell"), "").in_year(year)),
            ..output
        }
    }

    /// A battery that is added later is younger than its site.
    fn battery_year(&self, year: usize) -> usize {
        let added_on = self.plant.battery.as_ref().and_then(|battery| battery.added_on);
        let before = added_on.map_or(0, |day| self.phase.dates.age_on(day) as usize);
        year.saturating_sub(before).max(year.min(1))
    }
    fn at_later_prices(
        &self,
        saving: f64,
        name: &str,
        tariff: Option<&Tariff>,
        year: usize,
    ) -> Number {
        let saving = Number::from(saving)
            .called(|| Caption::money(name, by_the_hour()).in_year(year).at("bills"));
        tariff.map_or(Number::ZERO, |tariff| {
            saving * self.grown(&tariff.0.growth, year) * self.market_change(year)
        })
    }

    pub(super) fn at_host_prices(&self, saving: f64, name: &str, year: usize) -> Number {
        self.at_later_prices(saving, name, self.bills.host.as_ref().map(|host| &host.tariff), year)
    }

    pub(super) fn host_saving(&self, output: &Output, year: usize) -> Number {
        self.at_host_prices(output.metered.host_saving, saved_on_bills(), year)
    }
}

/// Adds the buyer's saving on its bills, and returns the buyer, for a line that has a metered one.
pub(super) fn add_buyer(
    site: &SiteCase,
    line: &IncomeLine,
    outputs: &[Output],
    builder: &mut DealBuilder,
) -> Option<PartyId> {
    let runs =
        |year| line.timing.covers(year) && (site.has_buyer(year) || !line.earning.is_on_site());
    let while_it_runs = |saving: &dyn Fn(usize) -> Number| {
        site.yearly(|year| if runs(year) { saving(year) } else { Number::ZERO })
    };
    let (buyer, kind, saved) = match line.earning {
        Earning::HostPower { is_town, .. } => {
            let buyer = builder.the(if is_town { Role::Town } else { Role::Host });
            (buyer, Kind::BillCredit, while_it_runs(&|year| site.host_saving(&outputs[year], year)))
        }
        Earning::SharedPower { .. } => {
            let tariff = site.bills.sharing.as_ref().map(|sharing| &sharing.tariff);
            let buyer = if site.case.roster.has_members() {
                builder.class(
                    site.case,
                    &site.case.roster.classes[0].name,
                    &TaxProfile::Exempt,
                    String::new(),
                )
            } else {
                builder.once(
                    Role::Subscribers,
                    text!("deal-metered-households-that-share"),
                    &TaxProfile::Exempt,
                    site.case
                        .contents
                        .sharing_site()
                        .unwrap_or(site.phase.site)
                        .path("bills.sharing"),
                )
            };
            (
                buyer,
                Kind::BillSaving,
                while_it_runs(&|year| {
                    site.at_later_prices(
                        outputs[year].metered.shared_saving,
                        saved_on_bills(),
                        tariff,
                        year,
                    )
                }),
            )
        }
        _ => return None,
    };
    builder.line(text!("deal-not-paid-utility"), (PartyId::MARKET, buyer), kind, saved);
    Some(buyer)
}
