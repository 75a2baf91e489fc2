//! A year's figures beside its forecast, with the difference put down to output, price and cost.
//!
//! The lines are worked out three times: as forecast, by their terms on the actual output, and as entered.

use crate::deal::{Case, measured_by};
use finance_core::{Money, Order};
use messages::Amount;
use model::file::actuals::{ActualYear, Item, ItemFigure, Itemised, LARGEST_REVISION, Measured};
use model::input::n;
use std::collections::BTreeMap;

/// A revision is a multiple to this many parts, and a smaller one is none.
const REVISION_STEPS: f64 = 10_000.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Variance {
    /// Each site's output, income and costs in turn, and then the organisation's own.
    pub items: Vec<Comparison>,
    /// In kWh or money, in the order of [`Measured`].
    pub totals: [Comparison; 3],
    pub effects: Effects,
    /// What could be carried into the forecast. One with nothing to teach is left out.
    pub lessons: Vec<Lesson>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub of: Measured,
    pub site: Option<usize>,
    pub line: Option<String>,
    pub forecast: Amount,
    /// By its terms, on the actual output.
    pub expected: Amount,
    pub actual: Amount,
}

/// On income less running costs. They add up to its whole difference from the forecast.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effects {
    pub output: Amount,
    pub price: Amount,
    pub cost: Amount,
    pub in_all: Amount,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub of: Measured,
    /// What the year was beyond the forecast, and what later years would be, as shares.
    pub seen: f64,
    pub carried: f64,
    pub revisions: Vec<ItemFigure>,
}

impl Comparison {
    pub fn item(&self) -> Item<'_> {
        Item { of: self.of, site: self.site, line: self.line.as_deref() }
    }

    pub fn difference(&self) -> Amount {
        Amount::of(self.actual.exact() - self.forecast.exact())
    }
}

impl Lesson {
    /// A year's revisions, with this lesson taken or dropped.
    pub fn applied_to(&self, revisions: &Itemised, is_taken: bool) -> Itemised {
        let others = revisions.entries().iter().filter(|entry| entry.of != self.of);
        others.chain(self.revisions.iter().filter(|_| is_taken)).cloned().collect::<Vec<_>>().into()
    }
}

/// Sites come in order, and then the organisation. A total or "other" has no line.
type Key = (usize, Measured, Option<String>);
const NO_SITE: usize = usize::MAX;

/// In kWh or minor units: as forecast, as expected and as it was.
#[derive(Default)]
struct Tally {
    sums: BTreeMap<Key, [f64; 3]>,
    /// Lines in the order of the plan.
    order: Vec<Key>,
}

impl Tally {
    fn add(&mut self, key: Key, run: usize, amount: f64) {
        if !self.sums.contains_key(&key) {
            self.order.push(key.clone());
        }
        self.sums.entry(key).or_default()[run] += amount;
    }

    fn of(case: &mut Case, year: usize) -> Self {
        let entered = case.contents.actual_year(year).map(|(_, actual)| actual);
        let output_alone = entered.map(|actual| ActualYear {
            kwh: actual.kwh,
            itemised: actual.itemised.of(Measured::Output).to_vec().into(),
            ..ActualYear::blank(year)
        });
        let mut tally = Self::default();
        for (run, stand_in) in
            [Some(ActualYear::blank(year)), output_alone, None].into_iter().enumerate()
        {
            case.stand_in = stand_in;
            let (lines, site_kwh) = case.expected_lines();
            for (site, kwh) in site_kwh.iter().enumerate() {
                tally.add((site, Measured::Output, None), run, kwh[year]);
            }
            for (site, line) in lines {
                let Some(of) = measured_by(&line) else { continue };
                let amount = line.by_year.get(year).map_or(0.0, |amount| amount.as_f64());
                if site.is_some() || line.is_other {
                    tally.add((site.unwrap_or(NO_SITE), of, None), run, amount);
                }
                if !line.is_other {
                    tally.add((site.unwrap_or(NO_SITE), of, Some(line.name)), run, amount);
                }
            }
        }
        for of in [Measured::Income, Measured::Costs] {
            tally.add((NO_SITE, of, None), 0, 0.0);
        }
        tally
            .order
            .order_by_key(|(site, of, line)| (*site, *of, line.is_some() != (*site != NO_SITE)));
        tally
    }
}

impl Variance {
    pub(super) fn new(case: &mut Case, year: usize) -> Self {
        let Tally { sums, order } = Tally::of(case, year);
        let (contents, currency) = (case.contents, case.currency());
        let entered = contents
            .actual_year(year)
            .map(|(_, actual)| actual.itemised.clone())
            .unwrap_or_default();
        let comparison = |(site, of, line): Key, sums: [f64; 3]| {
            let [forecast, expected, actual] = sums.map(|sum| match of {
                Measured::Output => Amount::of((sum.round() as i64).into()),
                _ => currency.amount(Money::nearest(sum)),
            });
            Comparison {
                of,
                site: Some(site).filter(|&site| site != NO_SITE),
                line,
                forecast,
                expected,
                actual,
            }
        };
        let mut totals = [[0.0; 3]; 3];
        for ((site, of, line), own) in &sums {
            let is_members = *of == Measured::Output && contents.site(*site).terms.is_members_own();
            if (line.is_none() || *site == NO_SITE) && !is_members {
                totals[*of as usize].iter_mut().zip(own).for_each(|(total, part)| *total += part);
            }
        }
        let items =
            order.into_iter().map(|key| comparison(key.clone(), sums[&key])).filter(|found| {
                let has_figures =
                    [found.forecast, found.actual].iter().any(|sum| !sum.exact().is_zero());
                has_figures
                    || entered.get(found.item()).is_some()
                    || (found.site, &found.line) == (None, &None)
            });
        let items: Vec<_> = items.collect();
        let surplus = |run: usize| totals[1][run] - totals[2][run];
        let money = |minor: f64| currency.amount(Money::nearest(minor));
        let kinds = [Measured::Output, Measured::Income, Measured::Costs];
        Self {
            effects: Effects {
                output: money(surplus(1) - surplus(0)),
                price: money(totals[1][2] - totals[1][1]),
                cost: money(totals[2][1] - totals[2][2]),
                in_all: money(surplus(2) - surplus(0)),
            },
            totals: kinds.map(|of| comparison((NO_SITE, of, None), totals[of as usize])),
            lessons: kinds.into_iter().filter_map(|of| lesson(case, (of, year), &items)).collect(),
            items,
        }
    }
}

/// How much of a year's surprise in output is an error in the estimate, and not weather. Each earlier year that
/// has been learnt from leaves less to learn. It is the usual update of a normal mean.
fn lasting_share(case: &Case, site: usize, year: usize) -> f64 {
    let spread = case.energy.site(site).spread;
    let (bias, weather) = (spread.bias.0.powi(2), spread.yearly.0.powi(2));
    let earlier = case.contents.actual_years.iter().filter(|actual| {
        actual.year.whole() < year && actual.revisions.get(Item::output(site)).is_some()
    });
    let whole = bias * (earlier.count() + 1) as f64 + weather;
    if whole > 0.0 { bias / whole } else { 1.0 }
}

fn lesson(case: &Case, (of, year): (Measured, usize), items: &[Comparison]) -> Option<Lesson> {
    let (mut whole, mut seen, mut carried, mut revisions) = (0.0, 0.0, 0.0, Vec::new());
    // A cost that is a share of income follows a revised price by itself.
    let follows_income = |found: &Comparison| {
        let own = found.site.into_iter().flat_map(|site| &case.contents.site(site).costs.running);
        let mut costs = own.chain(&case.option.overrides.running);
        of == Measured::Costs
            && costs
                .any(|cost| Some(&cost.name) == found.line.as_ref() && cost.is_share_of_income())
    };
    let is_output = of == Measured::Output;
    for found in items.iter().filter(|found| found.of == of && (is_output || found.line.is_some()))
    {
        let basis = if is_output { found.forecast } else { found.expected }.as_f64();
        let surprise = found.actual.as_f64() / basis - 1.0;
        if basis <= 0.0 || follows_income(found) {
            continue;
        }
        let lasting =
            found.site.filter(|_| is_output).map_or(1.0, |site| lasting_share(case, site, year));
        let multiple = ((1.0 + surprise * lasting) * REVISION_STEPS).round() / REVISION_STEPS;
        (whole, seen) = (whole + basis, seen + basis * surprise);
        if multiple != 1.0 && (0.0..=LARGEST_REVISION).contains(&multiple) {
            carried += basis * (multiple - 1.0);
            revisions.push(found.item().with(n(multiple)));
        }
    }
    (!revisions.is_empty() && year < case.years()).then(|| Lesson {
        of,
        seen: seen / whole,
        carried: carried / whole,
        revisions,
    })
}
