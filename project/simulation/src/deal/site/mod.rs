//! One site's income and costs. They are worked out in its own years, and then placed in the financial years.

mod additions;
pub(super) mod costs;
pub(super) mod income;
mod metered;
mod own_years;
mod phase;
mod slices;
mod support;

pub(crate) use phase::Phase;

use super::Case;
use super::builder::{DealBuilder, Line};
use finance_core::{Kind, Money, Number, Trace};
use model::caption::{AtSite, Caption};
use model::currency::Currency;
use model::file::bills::Bills;
use model::file::costs::Costs;
use model::file::income::{Income, SubscriberClass};
use model::file::plant::Plant;
use model::file::timing::{Growth, grown};
use own_years::OwnYears;

/// One phase of a site under one option. Its years are the site's own.
pub(super) struct SiteCase<'a> {
    pub case: &'a Case<'a>,
    pub phase: &'a Phase<'a>,
    pub plant: &'a Plant,
    pub bills: &'a Bills,
    pub costs: &'a Costs,
    pub income: &'a Income,
    pub energy: &'a crate::energy::Energy,
    pub outturn: OwnYears,
    /// Which of the two financial years that an own year can touch its outturn is from.
    side: usize,
}

impl<'a> SiteCase<'a> {
    pub(super) fn new(case: &'a Case<'a>, phase: &'a Phase<'a>) -> Self {
        Self::on_side(case, phase, 0)
    }

    fn on_side(case: &'a Case<'a>, phase: &'a Phase<'a>, side: usize) -> Self {
        Self {
            case,
            phase,
            plant: &phase.plant,
            bills: &phase.bills,
            costs: phase.site.costs,
            income: phase.site.income,
            energy: phase.energy,
            outturn: OwnYears::new(case, phase, side),
            side,
        }
    }

    pub(super) fn years(&self) -> usize {
        self.phase.dates.years
    }

    pub(super) fn currency(&self) -> Currency {
        self.case.currency()
    }

    /// The financial year whose outturn an own year has.
    pub(super) fn financial_year(&self, own_year: usize) -> usize {
        self.phase.slices.years[self.side][own_year]
    }

    /// Rounds a worked-out amount for each own year. Year 0 has none.
    pub(super) fn yearly(&self, amount: impl FnMut(usize) -> Number) -> Vec<Money> {
        super::yearly(self.currency(), self.years(), amount)
    }

    /// What 1 in the year that its figures are for has become.
    pub(super) fn grown(&self, growth: &Growth, year: usize) -> Number {
        growth.factor(self.case.inflation(), year.saturating_sub(self.phase.ages.years_gone))
    }

    pub(super) fn inflated(&self, year: usize) -> Number {
        grown(self.case.inflation(), year.saturating_sub(self.phase.ages.years_gone))
    }

    /// Whether it carries the option's own sums, which belong to no site in particular.
    pub(super) fn is_lead(&self) -> bool {
        self.phase.asset == self.case.lead().asset
    }

    /// The site's subscribers and the option's own, each with its path.
    pub(super) fn subscribers(&self) -> impl Iterator<Item = (&'a SubscriberClass, String)> {
        let all = super::subscribers_at(self.phase.site).chain(self.case.own_subscribers());
        all.filter(|_| !self.phase.is_members_own())
    }

    /// Lets explanations say which site and year the steps are for.
    pub(super) fn explained<T>(&self, calculate: impl FnOnce() -> T) -> T {
        if !Trace::is_recording() || (self.phase.slices.is_aligned && self.case.phases.len() == 1) {
            return calculate();
        }
        let name = (self.case.contents.site_count() > 1).then(|| self.phase.site.name());
        Number::ONE.called(|| AtSite { name, years: self.phase.slices.years[self.side].clone() });
        let result = calculate();
        Number::ONE.called(AtSite::default);
        result
    }
}

/// A phase as the years turn out. Each financial year has its own weather and prices, so an own year that
/// lies in two is worked out for each.
pub(super) struct Sides<'a>(Vec<SiteCase<'a>>);

impl<'a> Sides<'a> {
    pub(super) fn new(case: &'a Case<'a>, phase: &'a Phase<'a>) -> Self {
        let count = if case.outturn.is_some() && phase.slices.straddles() { 2 } else { 1 };
        Self((0..count).map(|side| SiteCase::on_side(case, phase, side)).collect())
    }

    pub(super) fn first(&self) -> &SiteCase<'a> {
        &self.0[0]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &SiteCase<'a>> {
        self.0.iter()
    }

    /// By financial year.
    pub(super) fn kwh(&self) -> Vec<f64> {
        let [first, last] = [0, self.0.len() - 1].map(|side| &self.0[side].outturn.kwh[..]);
        self.first().phase.slices.kwh([first, last])
    }

    /// Lines that are worked out by own year, placed in the financial years. Returns each side's result.
    pub(super) fn add<T>(
        &self,
        builder: &mut DealBuilder,
        mut add_lines: impl FnMut(usize, &SiteCase, &mut DealBuilder) -> T,
    ) -> Vec<T> {
        let before = builder.lines.len();
        let on_side =
            |(side, site): (usize, &SiteCase)| site.explained(|| add_lines(side, site, builder));
        let results: Vec<T> = self.0.iter().enumerate().map(on_side).collect();
        let each = (builder.lines.len() - before) / self.0.len();
        let second = builder.lines.split_off(before + each);
        for (at, line) in builder.lines[before..].iter_mut().enumerate() {
            self.place(line, second.get(at));
        }
        results
    }

    /// The same for amounts alone, which follow the output.
    pub(super) fn by_output(&self, amounts: impl Fn(&SiteCase) -> Vec<Money>) -> Vec<Money> {
        let sides: Vec<Vec<Money>> =
            self.0.iter().map(|site| site.explained(|| amounts(site))).collect();
        self.first().phase.slices.spread([&sides[0], &sides[sides.len() - 1]], true)
    }

    fn place(&self, line: &mut Line, second: Option<&Line>) {
        use Kind::*;
        let SiteCase { phase, case, .. } = self.first();
        line.asset = Some(phase.asset);
        match line.kind {
            Construction | OtherCapital | DevelopmentFee | Prepayment => line.on = phase.paid,
            _ if phase.slices.is_aligned => {}
            Replacement | Decommissioning | Salvage => {
                line.by_year = phase.slices.at_year_ends(&line.by_year)
            }
            _ => {
                let sides = [&line.by_year[..], &second.unwrap_or(line).by_year];
                line.by_year = phase.slices.spread(sides, line.follows_output);
            }
        }
        if Trace::is_recording() && case.contents.site_count() > 1 {
            let name =
                messages::text!("caption-at-site", site = phase.site.name(), name = line.name);
            for (year, amount) in
                line.by_year.iter_mut().enumerate().filter(|(_, sum)| !sum.is_nothing())
            {
                let year = line.on.map_or(year, |day| day.year);
                *amount = amount.called(|| Caption::money(&name, "").in_year(year));
            }
        }
    }

    /// Balances by own year, by financial year.
    pub(super) fn balances(&self, own: &[Money]) -> Vec<Money> {
        self.first().phase.slices.balances(own)
    }

    /// Shares by own year, by financial year.
    pub(super) fn shares(&self, own: &[Number]) -> Vec<Number> {
        self.first().phase.slices.latest(own)
    }
}
