//! What the plant costs to build, run, renew and take down.

use super::loans::Grant;
use super::timing::{Growth, Timing};
use crate::input::*;
use messages::text;

/// A year's billing and bookkeeping, on top of a society's fixed cost.
const SOCIETY_COST_PER_KW: f64 = 1.0;
choices! {
    enum Part(cx) {
        All "all" "choice-part.all",
        Solar "solar" "choice-part.solar",
        Wind "wind" "choice-part.wind",
    }

    enum OneOff(cx) {
        Amount "amount" "choice-one-off.amount" {
            amount: Cash = n(0.0) => spec("input-one-off-amount-amount");
        },
        PerKw "per_kw" "choice-one-off.per-kw" {
            amount: CashPerKw = n(0.0) => spec("input-one-off-per-kw-amount").planning();
            of: Part = Part::All => spec("input-one-off-per-kw-of").expert();
        },
    }

    enum Payee(cx) {
        Supplier "supplier" "choice-payee.supplier",
        Landowner "landowner" "choice-payee.landowner",
        Town "town" "choice-payee.town",
        Manager "manager" "choice-payee.manager",
    }

    enum Charge(cx) {
        PerYear "per_year" "choice-charge.per-year" {
            amount: CashPerYear = n(0.0) => spec("input-charge-per-year-amount").planning();
            growth: Growth = Growth::with_inflation() => spec("input-charge-per-year-growth");
        },
        PerKw "per_kw" "choice-charge.per-kw" {
            amount: CashPerKwYear = n(0.0) => spec("input-charge-per-kw-amount").planning();
            of: Part = Part::All => spec("input-charge-per-kw-of").expert();
            growth: Growth = Growth::with_inflation() => spec("input-charge-per-kw-growth");
        },
        PerMwh "per_mwh" "choice-charge.per-mwh" {
            amount: CashPerMwh = n(0.0) => spec("input-charge-per-mwh-amount");
            growth: Growth = Growth::with_inflation() => spec("input-charge-per-mwh-growth");
        },
        ShareOfCost "share_of_cost" "choice-charge.share-of-cost" {
            rate: PercentPerYear = n(0.004) => spec("input-charge-share-of-cost-rate").planning();
            growth: Growth = Growth::with_inflation() => spec("input-charge-share-of-cost-growth");
        },
        ShareOfIncome "share_of_income" "choice-charge.share-of-income" {
            share: Percent = n(0.03) => spec("input-charge-share-of-income-share").planning();
        },
        ShareOfOutput "share_of_output" "choice-charge.share-of-output" {
            share: Percent = n(0.05) => spec("input-charge-share-of-output-share").planning();
        },
        PropertyTax "property_tax" "choice-charge.property-tax" {
            rate: PercentPerYear = n(0.01) => spec("input-charge-property-tax-rate").planning();
            assessed: Percent = n(1.0) => spec("input-charge-property-tax-assessed").range(0.0, 2.0);
            decline: Percent = n(0.0) => spec("input-charge-property-tax-decline");
        },
        ByYear "by_year" "choice-charge.by-year" {
            amounts: Yearly<CashPerYear> = Yearly(Vec::new()) => spec("input-charge-by-year-amounts");
        },
    }
}

inputs! {
    struct CapitalCost(cx) {
        name: String = text!("costs-other-cost").into() => spec("input-capital-cost-name");
        cost: OneOff = OneOff::Amount { amount: n(0.0) } => spec("input-capital-cost-cost").generic();
        depreciable: bool = true => spec("input-capital-cost-depreciable").expert();
    }

    struct RunningCost(cx) {
        name: String = text!("costs-other-running-cost").into() => spec("input-running-cost-name");
        charge: Charge = Charge::PerYear { amount: n(0.0), growth: Growth::with_inflation() }
            => spec("input-running-cost-charge").generic();
        paid_to: Payee = Payee::Supplier => spec("input-running-cost-paid-to").expert();
        timing: Timing = Timing::fresh(cx) => spec("").expert();
    }

    struct Replacement(cx) {
        name: String = text!("costs-replacement").into() => spec("input-replacement-name");
        cost: OneOff = OneOff::Amount { amount: n(0.0) } => spec("input-replacement-cost").generic();
        every_years: Years = n(13.0) => spec("input-replacement-every-years").planning();
        save_up: bool = true => spec("input-replacement-save-up");
        #[serde(default, skip_serializing_if = "is_unused")]
        in_last_year: bool = false => spec("input-replacement-in-last-year").expert();
    }

    struct Decommissioning(cx) {
        cost: OneOff = OneOff::PerKw { amount: n(30.0), of: Part::All } => spec("input-decommissioning-cost").generic();
        save_years: Years = n(5.0) => spec("input-decommissioning-save-years");
    }

    struct Costs(cx) {
        capital: Vec<CapitalCost> = Part::present(cx).map(|part| CapitalCost::typical(part, cx)).collect()
            => spec("input-costs-capital");
        running: Vec<RunningCost> = RunningCost::typical_set(cx) => spec("input-costs-running");
        replacements: Vec<Replacement> = cx.solar.then(|| Replacement::inverters(cx)).into_iter().collect()
            => spec("input-costs-replacements");
        decommissioning: Option<Decommissioning> = None => spec("input-costs-decommissioning");
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        grants: Vec<Grant> = Vec::new() => spec("input-costs-grants");
        salvage: Percent = n(0.0) => spec("input-costs-salvage");
        #[serde(default, skip_serializing_if = "is_unused")]
        follows_size: bool = true => spec("input-costs-follows-size"), if false;
    }
}

impl Part {
    fn present(cx: &Context) -> impl Iterator<Item = Self> + use<> {
        [cx.solar.then_some(Self::Solar), cx.wind.then_some(Self::Wind)].into_iter().flatten()
    }
}

impl CapitalCost {
    fn typical(part: Part, cx: &Context) -> Self {
        let planning = &cx.pack.planning;
        let panels = if cx.on_the_ground { &planning.ground_cost } else { &planning.roof_cost };
        let (name, amount) = match part {
            Part::Wind => (
                text!("costs-turbines-installed"),
                planning.wind_cost.per_kw(cx.capacity_kw - cx.solar_kw),
            ),
            _ => (text!("costs-solar-installed"), panels.per_kw(cx.solar_kw)),
        };

        Self {
            name: name.into(),
            cost: OneOff::PerKw { amount: n(amount), of: part },
            depreciable: true,
        }
    }
}

impl RunningCost {
    pub fn is_share_of_income(&self) -> bool {
        matches!(self.charge, Charge::ShareOfIncome { .. } | Charge::ShareOfOutput { .. })
    }
    fn upkeep(part: Part, cx: &Context) -> Self {
        let (name, amount) = match part {
            Part::Wind => (text!("costs-turbine-upkeep"), cx.pack.planning.wind_upkeep_per_kw),
            _ => (text!("costs-solar-upkeep"), cx.pack.planning.solar_upkeep_per_kw),
        };
        Self::named(
            name,
            Charge::PerKw { amount: n(amount), of: part, growth: Growth::with_inflation() },
            cx,
        )
    }

    fn named(name: &str, charge: Charge, cx: &Context) -> Self {
        Self { name: name.into(), charge, ..Self::fresh(cx) }
    }

    fn typical_set(cx: &Context) -> Vec<Self> {
        let insurance = Charge::ShareOfCost { rate: n(0.004), growth: Growth::with_inflation() };
        let shared = [
            Self::named(text!("costs-insurance"), insurance, cx),
            Self::named(
                text!("costs-administration"),
                Charge::ShareOfIncome { share: n(0.03) },
                cx,
            ),
        ];
        let per_kw = cx.pack.planning.property_tax_per_kw;
        let property_tax = (per_kw > 0.0 && (cx.wind || cx.on_the_ground)).then(|| {
            let of = if cx.solar && !cx.on_the_ground { Part::Wind } else { Part::All };
            let charge = Charge::PerKw { amount: n(per_kw), of, growth: Growth::with_inflation() };
            Self::named(text!("costs-property-tax"), charge, cx)
        });
        Part::present(cx)
            .map(|part| Self::upkeep(part, cx))
            .chain(shared)
            .chain(property_tax)
            .collect()
    }
}

impl Replacement {
    fn inverters(cx: &Context) -> Self {
        Self {
            name: text!("costs-new-inverters").into(),
            cost: OneOff::PerKw { amount: n(70.0), of: Part::Solar },
            ..Self::fresh(cx)
        }
    }
}

impl Costs {
    /// Accounts, a register and fees cost about the same whatever a society earns.
    pub(crate) fn run_a_society(&mut self, cx: &Context) {
        let sum = cx.pack.planning.society_cost + SOCIETY_COST_PER_KW * cx.capacity_kw;
        let amount = n((sum / 100.0).round() * 100.0);
        let charge = Charge::PerYear { amount, growth: Growth::with_inflation() };
        for line in self.running.iter_mut().filter(|line| line.is_share_of_income()) {
            *line = RunningCost::named(text!("costs-running-the-society"), charge.clone(), cx);
        }
    }

    /// A cost per kW that was left at its default follows the plant's size and mounting.
    pub(crate) fn follow_size(&mut self, was: &Context, cx: &Context) {
        if !self.follows_size {
            return;
        }
        for part in Part::present(cx).filter(|part| Part::present(was).any(|had| had == *part)) {
            let [before, now] = [was, cx].map(|cx| CapitalCost::typical(part.clone(), cx));
            for line in self.capital.iter_mut().filter(|line| line.cost == before.cost) {
                line.cost = now.cost.clone();
            }
        }
    }
    /// Gives a newly added part typical costs, so that it never comes free by oversight.
    pub fn cover(&mut self, part: Part, cx: &Context) {
        let prices = |of: &Part| *of == part || *of == Part::All;
        if !self
            .capital
            .iter()
            .any(|line| matches!(&line.cost, OneOff::PerKw { of, .. } if prices(of)))
        {
            self.capital.push(CapitalCost::typical(part.clone(), cx));
        }
        if !self
            .running
            .iter()
            .any(|line| matches!(&line.charge, Charge::PerKw { of, .. } if prices(of)))
        {
            self.running.push(RunningCost::upkeep(part, cx));
        }
    }
}
