//! Checks on one site's own plant, income and costs. Their paths are written as for the first site.

mod additions;
mod metered;
mod support;

use super::{Checker, SharesOf};
use crate::deal::site::{SiteCase, income};
use finance_core::Money;
use messages::{Figure, say};
use model::{Edit, Notice};

/// For a site's last phase, which has all its parts.
pub(super) fn all(site: &SiteCase) -> Vec<Notice> {
    let mut checker = Checker { case: site.case, notices: additions::all(site) };
    checker.plant(site);
    checker.income(site);
    if !site.phase.is_members_own() {
        checker.shares_of_output(site);
        checker.running_costs("costs.running", &site.costs.running);
        checker.grants("costs.grants", &site.costs.grants, site.years());
    }
    checker.notices
}

impl Checker<'_> {
    fn plant(&mut self, site: &SiteCase) {
        if site.plant.is_empty() {
            let notice = Notice::error("plant.solar", say!("check-no-plant-yet-switch"));
            self.notices.push(notice.remedy(say!("check-add-solar-panels"), Edit::Switch(true)));
        } else if site.phase.site.terms.is_paid_for()
            && site.case.standing_cost(site.phase) == Money::ZERO
        {
            self.notices
                .push(Notice::warning("costs.capital", say!("check-plant-costs-nothing-build")));
        }
    }

    fn income(&mut self, site: &SiteCase) {
        let pack = model::RulePack::of(self.case.contents.settings.country);
        for (index, line) in site.income.lines.iter().enumerate() {
            self.timing(format!("income.lines.{index}"), &line.timing);
            let price = line.earning.main_price().filter(|_| pack.currency == site.currency());
            let price = price.map_or(0.0, |price| price.get());
            if price > pack.planning.household_price * 10.0 {
                let message = say!(
                    "check-price-per-kwh-far",
                    price = Figure::Price(price),
                    meant = Figure::Price(price / 100.0)
                );
                self.notices
                    .push(Notice::warning(format!("income.lines.{index}.earning"), message));
            }
        }
        let shares = site.subscribers().map(|(class, path)| (format!("{path}.share"), class.share));
        self.at_most_whole(SharesOf::Subscribers, shares.collect());
        self.notices.extend(metered::all(site));
        self.notices.extend(support::all(site));
    }

    fn shares_of_output(&mut self, site: &SiteCase) {
        let subscribed = income::subscribed_shares(site);
        let dates = site.phase.dates;
        let mut first_unsold = None;
        for year in dates.age_on(dates.earns_from) as usize + 1..=site.years() {
            let active =
                site.income.lines.iter().enumerate().filter(|(_, line)| line.timing.covers(year));
            let shares: Vec<_> = active
                .filter_map(|(index, line)| Some((index, line, line.earning.output_share()?)))
                .collect();
            let sold: f64 = shares.iter().map(|(.., share)| share.get()).sum();
            if sold > 1.0 {
                let paths = shares.iter().map(|(index, line, share)| {
                    (format!("income.lines.{index}.earning.{}.share", line.earning.tag()), *share)
                });
                if !self.at_most_whole(SharesOf::Output { year }, paths.collect()) {
                    return;
                }
            }
            if first_unsold.is_none() && sold < 1.0 {
                let left = site.output(year, &subscribed).left_kwh.get();
                let unsold = (1.0 - sold) * left / site.outturn.kwh[year].max(1e-9);
                first_unsold = (unsold > 1e-4).then_some((year, unsold));
            }
        }
        if let Some((year, share)) = first_unsold {
            let message =
                say!("check-year-nobody-pays-output", year, share = Figure::Percent(share));
            self.notices.push(Notice::warning("income.lines", message));
        }
    }
}
