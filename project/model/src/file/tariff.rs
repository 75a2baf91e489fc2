//! What a utility charges.

use super::timing::Growth;
use super::when::{HourSet, MonthSet};
use crate::input::*;
use crate::readings::Remark;
use messages::{Message, text};
use serde::{Deserialize, Serialize};

choices! {
    enum Days(cx) {
        All "all" "choice-days.all",
        Weekdays "weekdays" "choice-days.weekdays",
        Weekends "weekends" "choice-days.weekends",
    }

    enum TierBasis(cx) {
        Month "month" "choice-tier-basis.month",
        Day "day" "choice-tier-basis.day",
        PeakKw "peak_kw" "choice-tier-basis.peak-kw",
    }
}

inputs! {
    struct Window(cx) {
        months: MonthSet = MonthSet::ALL => spec("input-window-months");
        hours: HourSet = HourSet::of(16..21) => spec("input-window-hours");
        days: Days = Days::Weekdays => spec("input-window-days");
    }

    struct Tier(cx) {
        above: KilowattHours = n(500.0) => spec("input-tier-above");
        price: CashPerKwh = n(cx.prices.household) => spec("input-tier-price").range(-10.0, 1e5);
    }

    struct Period(cx, period) {
        price: CashPerKwh = n(cx.prices.household) => spec("input-period-price").range(-10.0, 1e5).planning();
        export_price: CashPerKwh = n(cx.pack.planning.grid_price)
            => spec("input-period-export-price").range(-10.0, 1e5).planning(), if cx.is_net_billed;
        when: Vec<Window> = vec![Window::fresh(cx)] => spec("input-period-when"), if !period.when.is_empty();
        tiers: Vec<Tier> = Vec::new() => spec("input-period-tiers").range(0.0, 20.0).expert();
    }

    struct DemandTier(cx) {
        above: Kilowatts = n(100.0) => spec("input-demand-tier-above").range(0.0, 1e9);
        price: CashPerKwMonth = n(10.0) => spec("input-demand-tier-price");
    }

    struct DemandCharge(cx) {
        price: CashPerKwMonth = n(10.0) => spec("input-demand-charge-price").planning();
        when: Vec<Window> = Vec::new() => spec("input-demand-charge-when");
        tiers: Vec<DemandTier> = Vec::new() => spec("input-demand-charge-tiers").range(0.0, 20.0).expert();
    }

    struct Terms(cx, terms) {
        origin: Option<Origin> = None => spec("input-terms-origin");
        periods: Vec<Period> = vec![Period { when: Vec::new(), ..Period::fresh(cx) }]
            => spec("input-terms-periods").range(1.0, 50.0);
        fixed_per_month: CashPerMonth = n(0.0) => spec("input-terms-fixed-per-month");
        growth: Growth = Growth::with_inflation() => spec("input-terms-growth");
        demand: Vec<DemandCharge> = Vec::new() => spec("input-terms-demand");
        minimum_per_month: CashPerMonth = n(0.0) => spec("input-terms-minimum-per-month").expert();
        tiers_count: TierBasis = TierBasis::Month
            => spec("input-terms-tiers-count").expert(),
            if terms.periods.iter().any(|period| !period.tiers.is_empty());
    }
}

/// The file that a tariff was read from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Origin {
    pub name: String,
    pub remarks: Vec<Remark>,
}

/// Terms that a file can replace all at once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct Tariff(pub Terms);

impl Window {
    pub const ALWAYS: Self = Self { months: MonthSet::ALL, hours: HourSet::ALL, days: Days::All };

    pub fn covers(&self, month: usize, hour: usize, is_weekend: bool) -> bool {
        let other_days = if is_weekend { Days::Weekdays } else { Days::Weekends };
        self.months.has(month) && self.hours.has(hour) && self.days != other_days
    }
}

impl Tariff {
    pub(super) fn flat(price: f64, cx: &Context) -> Self {
        let mut terms = Terms::fresh(cx);
        terms.periods.iter_mut().for_each(|period| period.price = n(price));
        Self(terms)
    }
}
impl Input for Tariff {
    fn control(&self, usual: &Self, at: At) -> Control {
        self.0.control(&usual.0, at)
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        match (path, edit.value::<Terms>()) {
            (["origin"], Some(terms)) => {
                self.0 = Terms { growth: self.0.growth.clone(), ..terms.clone() }
            }
            _ => self.0.edit(path, edit, at)?,
        }
        // The first period has no times of its own, and every other needs some.
        for (index, period) in self.0.periods.iter_mut().enumerate() {
            match (index, period.when.is_empty()) {
                (0, _) => period.when.clear(),
                (_, true) => period.when.push(Window::fresh(at.cx)),
                _ => {}
            }
        }
        Ok(())
    }

    fn check(&self, at: At) -> Result<(), Box<Notice>> {
        self.0.check(at)
    }
}

impl FromFile for Origin {
    const KIND: FileKind = FileKind::Tariff;

    fn shown(&self) -> Shown<'_> {
        Shown { name: &self.name, summary: None, remarks: &self.remarks }
    }

    fn check_values(&self) -> Result<(), Message> {
        Ok(())
    }
}

optional_file!(Origin, text!("tariff-typed-below"));
