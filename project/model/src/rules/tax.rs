//! A country's tax on the plant's owner, and on what members are paid. What is left out is nothing.

use super::preset::Preset;
use jiff::civil::Date;
use serde::Deserialize;

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TaxRules {
    pub company_rate: f64,
    pub small_company_rate: f64,
    /// Each profit above which a small company's rate changes, with the rate on that part.
    pub higher_rates: Vec<(f64, f64)>,
    pub loss_limit: Option<f64>,
    pub credit_limit: Option<f64>,
    pub share_interest_deductible: bool,
    pub patronage_deductible: bool,
    /// The first that fits applies, and the last fits any plant.
    depreciation: Vec<Allowance>,
    /// What is not yet deducted when the business ends is deducted then.
    pub writes_off_rest: bool,
    pub investment_credit_rate: f64,
    pub production_credit: f64,
    pub basis_cut: f64,
    pub recapture_years: f64,
    pub bond_cut_limit: f64,
    pub credit_use: Option<Preset>,
    pub credit_deadlines: Preset,
    /// For a plant that just misses those deadlines.
    pub last_credit: Option<LastCredit>,
    /// A battery begun by then keeps an investment credit that the plant is too late for.
    pub storage_credit_until: Option<Date>,
    pub credit_needs_taxpayer: bool,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LastCredit {
    pub rate: f64,
    pub until: Date,
}

/// How a plant that starts running between two days is written off.
#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Allowance {
    from: Option<Date>,
    until: Option<Date>,
    /// It is for turbines only.
    wind: bool,
    pub schedule: Preset,
    /// The share that is deducted at once, and the most that can be.
    pub bonus: f64,
    pub bonus_limit: Option<f64>,
}

impl TaxRules {
    pub(crate) fn allowance(&self, in_service: Date, is_wind: bool) -> &Allowance {
        let fits = |allowance: &&Allowance| {
            allowance.from.is_none_or(|from| from <= in_service)
                && allowance.until.is_none_or(|until| in_service <= until)
                && (is_wind || !allowance.wind)
        };
        self.depreciation.iter().find(fits).unwrap_or(self.lasting_allowance())
    }

    /// For what is bought later, when today's reliefs may have ended.
    pub(crate) fn lasting_allowance(&self) -> &Allowance {
        &self.depreciation[self.depreciation.len() - 1]
    }
}

/// What a payer takes from members' payments, and reports.
#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct WithholdingRules {
    pub shares: AtSourceRule,
    pub patronage: AtSourceRule,
    pub bonds: AtSourceRule,
    pub notes: AtSourceRule,
    pub only_without_tax_number: bool,
    /// A share of the tax.
    pub surcharge: f64,
    /// Of a person's interest and dividends in a year.
    pub allowance: f64,
}

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct AtSourceRule {
    pub rate: f64,
    pub free: f64,
    pub report_from: Option<f64>,
}
