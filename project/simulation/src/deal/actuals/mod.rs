//! Puts a year's actual figures in place of the forecast's, line by line, site by site and then in all.
//!
//! The figures are facts. Parties to the deal still pay and are paid by their own terms, and the
//! lines with outsiders take up the difference.

mod itemised;
mod lines;
mod takings;

pub(crate) use lines::measured_by;

use super::Case;
use super::builder::{DealBuilder, Line, in_one_year};
use finance_core::{AssetId, Kind, Money, Order, PartyId};
use lines::Lines;
use messages::text;
use model::file::actuals::{ActualYear, Item, Measured};
use takings::{Fit, Fits, Taken};

/// A total that the parties' own terms cannot add up to, so that their payments gave way too.
pub struct Conflict {
    pub year: usize,
    pub is_income: bool,
    pub by_terms: Money,
    pub actual: Money,
}

impl Case<'_> {
    /// Actual figures count only once the money has been raised on a forecast.
    pub(super) fn actual(&self, year: usize) -> Option<&ActualYear> {
        self.forecast.as_ref()?;
        let stand_in = self.stand_in.as_ref().filter(|actual| actual.year.whole() == year);
        stand_in.or_else(|| Some(self.contents.actual_year(year)?.1))
    }

    /// Whether a year's income and costs have happened, so that nothing varies them.
    pub(super) fn is_known(&self, year: usize) -> bool {
        self.actual(year).is_some_and(ActualYear::has_money)
    }

    fn actual_total(&self, year: usize, of: Measured) -> Option<Money> {
        let actual = self.actual(year).filter(|actual| actual.has_money())?;
        let is_stood_in = self.stand_in.as_ref().is_some_and(|own| own.year == actual.year);
        let closed = self.closed_years().get(year).filter(|_| !is_stood_in);
        let typed = if of == Measured::Income { actual.income } else { actual.costs };
        let typed = typed.map(|total| self.currency().money(total));
        typed.or(closed.map(|closed| self.currency().money(closed.total(of))))
    }

    /// The kWh that a year's figures give for a site or a group that it is in, and what was forecast for the same.
    pub(super) fn actual_output(&self, year: usize, site: usize) -> Option<(f64, f64)> {
        let (actual, forecast) = (self.actual(year)?, self.forecast.as_ref()?);
        let forecast_at = |site: usize| forecast.site_kwh.get(site)?.get(year).copied();
        if let Some(made) = actual.itemised.get(Item::output(site)) {
            return Some((made.get(), forecast_at(site).filter(|&kwh| kwh > 0.0)?));
        }
        let mut rest = (actual.kwh?.get(), *forecast.kwh.get(year)?);
        for entry in actual.itemised.of(Measured::Output) {
            let counted =
                entry.site.filter(|&site| !self.contents.site(site).terms.is_members_own());
            if let Some(forecast) = counted.and_then(forecast_at) {
                rest = ((rest.0 - entry.value.get()).max(0.0), rest.1 - forecast);
            }
        }
        Some(rest)
    }

    /// What earlier years have taught about a site's output, as a multiple of the forecast.
    pub(super) fn revised_output(&self, year: usize, site: usize) -> f64 {
        let earlier = self.contents.actual_years.iter().filter(|actual| actual.year.whole() < year);
        let revisions = earlier.filter_map(|actual| actual.revisions.get(Item::output(site)));
        revisions.map(|multiple| multiple.get()).product()
    }

    pub(super) fn line_names(&self, lines: &[Line]) -> Vec<(Option<usize>, String)> {
        let mut years = self.contents.actual_years.iter();
        let is_asked =
            years.any(|year| year.has_itemised_money() || !year.revisions.entries().is_empty());
        let own = lines.iter().filter(|line| is_asked && measured_by(line).is_some());
        let mut names: Vec<_> =
            own.map(|line| (self.site_of(line.asset), line.name.clone())).collect();
        names.order_by(Ord::cmp);
        names
    }

    pub(super) fn site_of(&self, asset: Option<AssetId>) -> Option<usize> {
        Some(self.phases.get(usize::from(asset?.0))?.site.index)
    }
}

impl DealBuilder {
    /// For what no line of the plan can take.
    fn add_other(&mut self, of: Measured, asset: Option<AssetId>, by_year: Vec<Money>) {
        let project = self.participants.project;
        let (name, parties, kind) = match of {
            Measured::Income => {
                (text!("deal-actuals-other-actual-income"), (PartyId::MARKET, project), Kind::Sales)
            }
            _ => (
                text!("deal-actuals-other-actual-running-costs"),
                (project, PartyId::MARKET),
                Kind::OperatingCost,
            ),
        };
        let line = self.line(name, parties, kind, by_year);
        (line.asset, line.is_other) = (asset, true);
    }
}

/// Returns how the income of each site, and then of all, was changed.
pub(super) fn fit(
    case: &Case,
    of: Measured,
    builder: &mut DealBuilder,
    conflicts: &mut Vec<Conflict>,
) -> Fits {
    if case.forecast.is_none() || (case.contents.actual_years.is_empty() && case.stand_in.is_none())
    {
        return Fits::default();
    }
    let mut others = in_one_year(case.years(), Money::ZERO);
    let by_site = itemised::enter(case, of, builder, conflicts);
    let mut in_all = Vec::new();
    for (year, other) in others.iter_mut().enumerate().skip(1) {
        let Some(actual) = case.actual(year).filter(|actual| actual.has_money()) else { continue };
        let unplanned = actual.itemised.get(Item { of, site: None, line: None });
        *other = unplanned.map_or(Money::ZERO, |sum| case.currency().money(sum));
        let Some(total) = case.actual_total(year, of) else { continue };
        let mut lines = Lines::new(builder.lines.iter_mut(), of, year);
        let before = lines.taken();
        let for_lines = if unplanned.is_some() { (total - *other).positive() } else { total };
        let knows_more = actual.kwh.is_some() || !actual.itemised.entries().is_empty();
        let rest = lines.fit(for_lines, knows_more, conflicts);
        *other = if unplanned.is_some() { total - for_lines + rest } else { rest };
        let after = Taken { all: for_lines, ..lines.taken() };
        in_all.push(Fit { year, before, after });
    }
    if !in_all.is_empty() || others.iter().any(|sum| !sum.is_nothing()) {
        builder.add_other(of, None, others);
    }
    Fits { by_site, in_all }
}
