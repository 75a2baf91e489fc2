//! What the plant costs to build, run, renew and take down.

use super::loans::Grant;
use super::timing::{Growth, Timing};
use crate::input::*;

choices! {
    enum Part(cx) {
        All "all" "The whole plant",
        Solar "solar" "Solar only",
        Wind "wind" "Wind only",
    }

    enum OneOff(cx) {
        Amount "amount" "A sum" {
            amount: Cash = n(0.0) => spec("Amount");
        },
        PerKw "per_kw" "Per kW" {
            amount: CashPerKw = n(0.0) => spec("Amount").planning();
            of: Part = Part::All => spec("Per kW of").expert();
        },
    }

    enum Payee(cx) {
        Supplier "supplier" "A supplier",
        Landowner "landowner" "The landowner",
        Town "town" "The town",
        Manager "manager" "A managing partner",
    }

    enum Charge(cx) {
        PerYear "per_year" "A yearly sum" {
            amount: CashPerYear = n(0.0) => spec("Amount in year 1").planning();
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        PerKw "per_kw" "Per kW" {
            amount: CashPerKwYear = n(0.0) => spec("Amount in year 1").planning();
            of: Part = Part::All => spec("Per kW of").expert();
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        PerMwh "per_mwh" "Per MWh made" {
            amount: CashPerMwh = n(0.0) => spec("Amount in year 1");
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        ShareOfCost "share_of_cost" "Share of building cost" {
            rate: PercentPerYear = n(0.004) => spec("Share in year 1").planning();
            growth: Growth = Growth::with_inflation() => spec("Rises");
        },
        ShareOfIncome "share_of_income" "Share of all income" {
            share: Percent = n(0.03) => spec("Share").planning();
        },
        ShareOfOutput "share_of_output" "Share of the output" {
            share: Percent = n(0.05) => spec("Share").help("Valued at what the power itself earns.").planning();
        },
        PropertyTax "property_tax" "Property tax" {
            rate: PercentPerYear = n(0.01) => spec("Tax rate").planning();
            assessed: Percent = n(1.0) => spec("Share of the plant's cost assessed").range(0.0, 2.0);
            decline: Percent = n(0.0) => spec("The assessment falls each year by").help("As a share of the first.");
        },
        ByYear "by_year" "A list of yearly sums" {
            amounts: Yearly<CashPerYear> = Yearly(Vec::new()) => spec("Amounts from year 1");
        },
    }
}

inputs! {
    struct CapitalCost(cx) {
        name: String = "Other cost".into() => spec("Name");
        cost: OneOff = OneOff::Amount { amount: n(0.0) } => spec("Priced as");
        depreciable: bool = true => spec("Counts for depreciation and tax credits").help("Land does not.").expert();
    }

    struct RunningCost(cx) {
        name: String = "Other running cost".into() => spec("Name");
        charge: Charge = Charge::PerYear { amount: n(0.0), growth: Growth::with_inflation() } => spec("Priced as");
        paid_to: Payee = Payee::Supplier => spec("Paid to").expert();
        timing: Timing = Timing::fresh(cx) => spec("").expert();
    }

    struct Replacement(cx) {
        name: String = "Replacement".into() => spec("Name");
        cost: OneOff = OneOff::Amount { amount: n(0.0) } => spec("Priced as").help("At year 1 prices; it rises with inflation.");
        every_years: Years = n(13.0) => spec("Every").planning();
        save_up: bool = true => spec("Save up for it in equal yearly parts");
        #[serde(default)]
        in_last_year: bool = false => spec("Buy it even in the plant's last year")
            .help("As NREL's SAM does. Nobody buys new parts on the day that a plant closes.").expert();
    }

    struct Decommissioning(cx) {
        cost: OneOff = OneOff::PerKw { amount: n(30.0), of: Part::All } => spec("Priced as").help("At year 1 prices; it rises with inflation.");
        save_years: Years = n(5.0) => spec("Saved up over the last");
    }

    struct Costs(cx) {
        capital: Vec<CapitalCost> = Part::present(cx).map(|part| CapitalCost::typical(part, cx)).collect()
            => spec("Building it").each("cost").help("Everything paid before the plant runs: equipment, work, grid connection, studies and fees.");
        running: Vec<RunningCost> = RunningCost::typical_set(cx) => spec("Running it").each("running cost");
        replacements: Vec<Replacement> = cx.solar.then(|| Replacement::inverters(cx)).into_iter().collect()
            => spec("Replacing parts").each("replacement");
        decommissioning: Option<Decommissioning> = None => spec("Taking it down at the end");
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        grants: Vec<Grant> = Vec::new() => spec("Grants, whoever owns it").each("grant").help("Every option gets these.");
        salvage: Percent = n(0.0) => spec("Value at the end").help("As a share of the plant's cost, without inflation.");
    }
}

impl Part {
    fn present(cx: &Context) -> impl Iterator<Item = Self> + use<> {
        [cx.solar.then_some(Self::Solar), cx.wind.then_some(Self::Wind)].into_iter().flatten()
    }
}

impl CapitalCost {
    fn typical(part: Part, cx: &Context) -> Self {
        let (name, amount) = match part {
            Part::Wind => ("Turbines, installed", cx.pack.planning.wind_cost_per_kw),
            _ => ("Solar, installed", cx.pack.planning.solar_cost_per_kw),
        };
        Self {
            name: name.into(),
            cost: OneOff::PerKw { amount: n(amount), of: part },
            depreciable: true,
        }
    }
}

impl RunningCost {
    fn upkeep(part: Part, cx: &Context) -> Self {
        let (name, amount) = match part {
            Part::Wind => ("Turbine upkeep", cx.pack.planning.wind_upkeep_per_kw),
            _ => ("Solar upkeep", cx.pack.planning.solar_upkeep_per_kw),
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
            Self::named("Insurance", insurance, cx),
            Self::named("Administration", Charge::ShareOfIncome { share: n(0.03) }, cx),
        ];
        Part::present(cx).map(|part| Self::upkeep(part, cx)).chain(shared).collect()
    }
}

impl Replacement {
    fn inverters(cx: &Context) -> Self {
        Self {
            name: "New inverters".into(),
            cost: OneOff::PerKw { amount: n(70.0), of: Part::Solar },
            ..Self::fresh(cx)
        }
    }
}

impl Costs {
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
