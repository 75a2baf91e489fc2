//! The results that can be aimed at or watched.

use crate::value;
use messages::{Amount, Figure, text};
use serde::{Deserialize, Serialize};
use simulation::{Outcome, Party, Returns, Role};

/// The first three are for the [`main_party`](Outcome::main_party).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "snake_case")]
pub enum Metric {
    /// Members' IRR, or the main party's
    Return,
    /// Their NPV
    Gain,
    /// Their years to pay back
    Payback,
    /// The IRR of all owners and the community fund together
    OwnersReturn,
    /// Their NPV
    OwnersGain,
    /// Their years to pay back
    OwnersPayback,
    /// The outside investor's IRR after tax
    InvestorReturn,
    /// The NPV of all local people and bodies
    LocalValue,
    /// Funding gaps and payments that members miss
    Shortfall,
    /// The same, with share capital that is paid back late
    MissedOrLate,
    /// The lowest debt cover
    DebtCover,
    /// The last year before the flip
    FlipYear,
    /// The level cost of a kWh
    CostPerKwh,
}

fn payback(returns: &Returns) -> f64 {
    let never = returns.total_back < returns.paid_in || returns.until_failure.is_some();
    returns.payback_years.unwrap_or(if never { f64::INFINITY } else { 0.0 })
}

/// The outside owner or lessor with most at stake.
pub fn outside_investor(outcome: &Outcome) -> Option<&Party> {
    outcome
        .parties
        .iter()
        .filter(|party| party.role.is_outside_equity())
        .max_by_key(|party| party.returns.paid_in)
}

impl Metric {
    pub const ALL: &[Self] = &[
        Self::Return,
        Self::Gain,
        Self::Payback,
        Self::OwnersReturn,
        Self::OwnersGain,
        Self::OwnersPayback,
        Self::InvestorReturn,
        Self::LocalValue,
        Self::Shortfall,
        Self::MissedOrLate,
        Self::DebtCover,
        Self::FlipYear,
        Self::CostPerKwh,
    ];

    pub fn name(self, outcome: &Outcome) -> String {
        let main = outcome.main_party().map_or("", |party| &party.name);
        let owners = if outcome.party(Role::CommunityFund).is_some() {
            text!("metric-members-fund")
        } else {
            text!("metric-all-owners")
        };
        match self {
            Self::Return => text!("metric-return-irr", party = main),
            Self::Gain => text!("metric-gain-npv", party = main),
            Self::Payback => text!("metric-years-pay-back", party = main),
            Self::OwnersReturn => text!("metric-return-irr", party = owners),
            Self::OwnersGain => text!("metric-gain-npv", party = owners),
            Self::OwnersPayback => text!("metric-years-pay-back", party = owners),
            Self::InvestorReturn => text!("metric-outside-investor-return-irr").into(),
            Self::LocalValue => text!("analysis-value-stays-local").into(),
            Self::Shortfall => text!("metric-funding-gaps-missed-payments").into(),
            Self::MissedOrLate => text!("metric-funding-gaps-missed-late").into(),
            Self::DebtCover => text!("metric-lowest-debt-cover-dscr").into(),
            Self::FlipYear => text!("metric-year-flip").into(),
            Self::CostPerKwh => text!("metric-cost-per-kwh-lcoe").into(),
        }
    }

    pub fn applies_to(self, outcome: &Outcome) -> bool {
        match self {
            Self::InvestorReturn => outside_investor(outcome).is_some(),
            Self::DebtCover => outcome.min_debt_cover.is_some(),
            Self::FlipYear => outcome.flip.is_some(),
            _ => true,
        }
    }

    /// Members with a set rate feel nothing until cash runs out, so for them it is what the plant gains.
    pub fn most_telling(outcome: &Outcome) -> Self {
        match outcome.main_party() {
            Some(party) if party.role != Role::Members => Self::Gain,
            _ if outcome.accounts.run.participants.all.iter().any(|participant| {
                matches!(participant.role, Role::CommunityFund | Role::Sponsor)
            }) =>
            {
                Self::OwnersGain
            }
            _ => Self::Return,
        }
    }

    pub fn is_better_high(self) -> bool {
        !matches!(
            self,
            Self::Payback
                | Self::OwnersPayback
                | Self::Shortfall
                | Self::MissedOrLate
                | Self::FlipYear
                | Self::CostPerKwh
        )
    }

    /// Its values are fractions.
    pub fn is_rate(self) -> bool {
        matches!(self, Self::Return | Self::OwnersReturn | Self::InvestorReturn)
    }

    /// Its values are in major units.
    pub fn is_money(self) -> bool {
        matches!(
            self,
            Self::Gain | Self::OwnersGain | Self::LocalValue | Self::Shortfall | Self::MissedOrLate
        )
    }

    pub fn figure(self, value: Option<f64>) -> Figure {
        match (self, value) {
            (Self::Payback | Self::OwnersPayback | Self::FlipYear, None) => {
                text!("metric-never").into()
            }
            (_, None) => text!("metric-none").into(),
            (_, Some(value)) if self.is_rate() => Figure::Percent(value),
            (Self::CostPerKwh, Some(value)) => Figure::Price(value),
            (Self::Payback | Self::OwnersPayback | Self::DebtCover, Some(value)) => {
                Figure::Ratio(value)
            }
            (_, Some(value)) if self.is_money() => Amount::rough(value.round()).into(),
            (_, Some(value)) => Figure::Whole(value),
        }
    }

    /// None where it has no value, as when the money never comes back.
    pub fn of(self, outcome: &Outcome) -> Option<f64> {
        Some(self.unbounded(outcome)).filter(|value| value.is_finite())
    }

    /// Whether it still says something about a project that fails.
    pub(super) fn measures_shortfall(self) -> bool {
        matches!(self, Self::Shortfall | Self::MissedOrLate | Self::DebtCover | Self::CostPerKwh)
    }

    /// Higher is better.
    pub(super) fn merit(self, value: f64) -> f64 {
        if self.is_better_high() { value } else { -value }
    }

    pub(super) fn unbounded(self, outcome: &Outcome) -> f64 {
        let main = outcome.main_party().map(|party| &party.returns);
        let owners = &outcome.owners.returns;

        match self {
            Self::Return => main.map_or(f64::NEG_INFINITY, Returns::rate),
            Self::Gain => main.map_or(0.0, |returns| returns.worth().as_f64()),
            Self::Payback => main.map_or(f64::INFINITY, payback),
            Self::OwnersReturn => owners.rate(),
            Self::OwnersGain => owners.worth().as_f64(),
            Self::OwnersPayback => payback(owners),
            Self::InvestorReturn => {
                outside_investor(outcome).map_or(f64::INFINITY, |party| party.returns.rate())
            }
            Self::LocalValue => value::value(&outcome.accounts).local.as_f64(),
            Self::Shortfall => outcome.cash_short().as_f64() + outcome.missed_payments.as_f64(),
            Self::MissedOrLate => {
                let late = outcome.accounts.amount(outcome.accounts.capital_paid_late(|_| true));
                Self::Shortfall.unbounded(outcome) + late.as_f64()
            }
            Self::DebtCover => outcome.min_debt_cover.unwrap_or(f64::INFINITY),
            Self::FlipYear => outcome
                .flip
                .as_ref()
                .and_then(|flip| flip.stage_end_years.first())
                .map_or(f64::INFINITY, |&year| year as f64),
            Self::CostPerKwh => outcome.cost_per_kwh.unwrap_or(f64::INFINITY),
        }
    }
}
