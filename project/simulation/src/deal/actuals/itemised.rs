//! Figures that are entered for one line or one site, and what they have taught about later years.

use super::Conflict;
use super::lines::{Lines, measured_by};
use super::takings::Fit;
use crate::deal::Case;
use crate::deal::builder::{DealBuilder, Line, in_one_year};
use finance_core::{Money, Number};
use messages::text;
use model::caption::Caption;
use model::file::actuals::{ActualYear, Item, ItemFigure, Measured};
use std::collections::BTreeMap;

/// Returns the changes to each site's lines.
pub(super) fn enter(
    case: &Case,
    of: Measured,
    builder: &mut DealBuilder,
    conflicts: &mut Vec<Conflict>,
) -> BTreeMap<usize, Vec<Fit>> {
    let has_items = |actual: &&ActualYear| {
        !actual.itemised.of(of).is_empty() || !actual.revisions.of(of).is_empty()
    };
    let actuals: Vec<&ActualYear> =
        (1..=case.years()).filter_map(|year| case.actual(year)).filter(has_items).collect();
    let mut by_site = BTreeMap::<Option<usize>, Vec<&mut Line>>::new();
    for line in builder.lines.iter_mut().filter(|_| !actuals.is_empty()) {
        by_site.entry(case.site_of(line.asset)).or_default().push(line);
    }
    let (mut fits, mut others) = (BTreeMap::new(), Vec::new());
    for (site, lines) in by_site {
        let mut own = SiteLines { case, of, site, lines };
        let before: Vec<_> = (0..=case.years()).map(|year| own.in_year(year).taken()).collect();
        let mut rest = in_one_year(case.years(), Money::ZERO);
        for actual in &actuals {
            rest[actual.year.whole()] = own.enter(actual, conflicts);
            own.revise(actual);
        }
        let changes = before.into_iter().enumerate().skip(1).map(|(year, before)| {
            let mut after = own.in_year(year).taken();
            after.all += rest[year];
            Fit { year, before, after }
        });
        let changes: Vec<Fit> = changes.collect();
        fits.extend(site.map(|site| (site, changes)));
        if rest.iter().any(|sum| !sum.is_nothing()) {
            others.push((site, rest));
        }
    }
    for (site, rest) in others {
        // Each year's goes with the phase that is running then.
        for phase in case.phases.iter().filter(|phase| Some(phase.site.index) == site) {
            let is_its_own = |year| {
                let running = case.phases.iter().rfind(|other| {
                    Some(other.site.index) == site && other.slices.financial_years().start <= year
                });
                running.map_or(phase.added_on.is_none(), |running| running.asset == phase.asset)
            };
            let own = rest.iter().enumerate();
            let own = own.map(|(year, &sum)| if is_its_own(year) { sum } else { Money::ZERO });
            builder.add_other(of, Some(phase.asset), own.collect());
        }
    }
    fits
}

/// One site's, or those that belong to none.
struct SiteLines<'a> {
    case: &'a Case<'a>,
    of: Measured,
    site: Option<usize>,
    lines: Vec<&'a mut Line>,
}

impl SiteLines<'_> {
    fn in_year(&mut self, year: usize) -> Lines<'_> {
        Lines::new(self.lines.iter_mut().map(|line| &mut **line), self.of, year)
    }

    fn own<'e>(&self, entries: &'e [ItemFigure]) -> &'e [ItemFigure] {
        let from = entries.partition_point(|entry| entry.site < self.site);
        &entries[from..entries.partition_point(|entry| entry.site <= self.site)]
    }

    /// Returns the part of the site's total that none of its lines can take.
    fn enter(&mut self, actual: &ActualYear, conflicts: &mut Vec<Conflict>) -> Money {
        let (year, currency) = (actual.year.whole(), self.case.currency());
        let entries = self.own(actual.itemised.of(self.of));
        let knows_output =
            self.site.is_none_or(|site| self.case.actual_output(year, site).is_some());
        let total =
            self.site.and(actual.itemised.get(Item { of: self.of, site: self.site, line: None }));
        let as_entered = |name: &str, value| {
            let caption = || Caption::money(name, text!("deal-actuals-as-entered")).in_year(year);
            currency.money(value).called(caption)
        };
        let mut lines = self.in_year(year);

        let named =
            || entries.iter().filter_map(|entry| Some((entry.line.as_deref()?, entry.value)));
        named().for_each(|(name, value)| lines.enter(name, as_entered(name, value)));
        let has_lines = named().next().is_some();
        let Some(total) = total else { return Money::ZERO };
        let rest = lines.fit(currency.money(total), knows_output || has_lines, conflicts);
        lines.mark_entered();
        rest
    }

    fn revise(&mut self, actual: &ActualYear) {
        let (of, later) = (self.of, actual.year.whole() + 1);
        for revision in self.own(actual.revisions.of(of)) {
            let multiple = Number::from(revision.value.get()).called(|| {
                Caption::percent(text!("deal-actuals-revision"), "").in_year(actual.year.whole())
            });
            let is_meant = |line: &Line| {
                measured_by(line) == Some(of) && Some(&line.name) == revision.line.as_ref()
            };
            for line in self.lines.iter_mut().filter(|line| is_meant(line)) {
                line.by_year
                    .iter_mut()
                    .skip(later)
                    .for_each(|amount| *amount = amount.scaled(multiple));
            }
        }
    }
}
