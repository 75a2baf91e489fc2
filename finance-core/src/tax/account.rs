//! One taxpayer's returns: how the project changes the tax that it would have paid anyway.

use super::{Items, rules};
use crate::{Money, Rate, Topic, Year};
use bon::Builder;

pub const MOST_TAX_BANDS: usize = 2;

#[derive(Builder, Clone, Copy, Debug)]
pub struct Taxpayer {
    federal_rate: Rate,
    /// Each income above which the federal rate changes, lowest first, with the rate on that part.
    /// They need `other_income`, to know where the project's income starts.
    #[builder(default)]
    higher_rates: [Option<(Money, Rate)>; MOST_TAX_BANDS],
    /// The share of its profit that goes to a reserve which is deducted. CGI art. 209 VIII.
    sheltered: Option<Rate>,
    /// Deducted from federal income.
    #[builder(default)]
    state_rate: Rate,
    /// The yearly income that the project's losses and credits may be set against; for a passive
    /// investor, only passive income. Without it there is no limit.
    other_income: Option<Money>,
    /// From before the deal.
    #[builder(default)]
    losses_brought_forward: Money,
    /// The share of a year's income that earlier losses may cancel. 26 U.S.C. §172(a).
    #[builder(default = Rate::ONE)]
    loss_limit: Rate,
    /// The share of federal tax that credits may cancel. 26 U.S.C. §38(c).
    #[builder(default = Rate::ONE)]
    credit_limit: Rate,
    /// How long an unused credit lasts after its own year. 26 U.S.C. §39(a).
    #[builder(default = 20)]
    credit_carry_years: Year,
    /// Losses still carried are freed on leaving the project; credits are not. 26 U.S.C. §469(g).
    #[builder(default)]
    passive: bool,
}

impl Taxpayer {
    pub fn with_losses(self, losses_brought_forward: Money) -> Self {
        Self { losses_brought_forward, ..self }
    }

    pub fn sheltering(self, sheltered: Option<Rate>) -> Self {
        Self { sheltered, ..self }
    }

    /// What this much income adds to the federal tax on the other.
    fn federal_tax(&self, other: Option<Money>, income: Money) -> Money {
        let mut tax = income.times(self.federal_rate);
        let mut below = self.federal_rate;
        for ((from, rate), other) in self.higher_rates.iter().filter_map(|band| band.zip(other)) {
            let in_band = (other + income - from).positive() - (other - from).positive();
            tax += in_band.times(rate) - in_band.times(below);
            below = rate;
        }
        tax
    }
    /// Tax on income that the project's losses cannot shelter.
    pub fn tax_on(&self, income: Money) -> Money {
        let state = income.times(self.state_rate);
        state + (income - state).times(self.federal_rate)
    }
}

/// Tax is positive when owed and negative when saved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TaxYear {
    /// From the project, before any limit on losses.
    pub taxable_income: Money,
    pub state_tax: Money,
    /// Before credits.
    pub federal_tax: Money,
    pub credits_received: Money,
    pub credits_used: Money,
    pub credits_expired: Money,
    pub credits_carried: Money,
    pub losses_carried: Money,
    /// Credits already used that must be paid back.
    pub recapture_paid: Money,
    /// Credits not yet used that are cancelled instead.
    pub recapture_cancelled: Money,
}

impl TaxYear {
    pub(crate) fn total(&self) -> Money {
        self.state_tax + self.federal_tax - self.credits_used + self.recapture_paid
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Account {
    payer: Taxpayer,
    state_losses: Money,
    federal_losses: Money,
    /// Unused credits with the year each was earned, oldest first.
    credits: Vec<(Year, Money)>,
}

impl Account {
    pub(crate) fn new(payer: Taxpayer) -> Self {
        let losses = payer.losses_brought_forward;
        Self { payer, state_losses: losses, federal_losses: losses, credits: Vec::new() }
    }

    /// On one more unit of income.
    pub(super) fn top_rate(&self) -> f64 {
        let higher = self.payer.higher_rates.iter().flatten().map(|(_, rate)| rate.as_f64());
        let federal = higher.fold(self.payer.federal_rate.as_f64(), f64::max);
        1.0 - (1.0 - self.payer.state_rate.as_f64()) * (1.0 - federal)
    }

    /// Call once for each year in order. `leaving` marks the last year in the project.
    pub(crate) fn file(&mut self, year: Year, items: Items, leaving: bool) -> TaxYear {
        let payer = self.payer;
        let freed = leaving && payer.passive;
        let filing =
            |other_income| Return { year, other_income, loss_limit: payer.loss_limit, freed };
        let state_income =
            filing(payer.other_income).absorb(&mut self.state_losses, items.state_income);
        let state_tax = state_income.times(payer.state_rate);
        // State tax is a deduction like any other, so it too saves tax only where there is income.
        let federal_other = payer.other_income.map(|other| other - other.times(payer.state_rate));
        let federal_income = filing(federal_other)
            .absorb(&mut self.federal_losses, items.federal_income - state_tax);
        let federal_income = payer.sheltered.map_or(federal_income, |share| {
            federal_income - federal_income.positive().times(share)
        });
        let federal_tax = payer.federal_tax(federal_other, federal_income);

        if !items.credits().is_nothing() {
            self.credits.push((year, items.credits()));
        }
        let recapture_cancelled = self.spend_credits(items.recapture);
        let credits_used = match federal_other.filter(|_| !self.credits.is_empty()) {
            Some(other) => {
                let usual_tax = payer.federal_tax(Some(Money::ZERO), other);
                let room = rules::credit_room(usual_tax + federal_tax, payer.credit_limit);
                self.spend_credits(room.named(Topic::CreditRoom, None, year))
            }
            None => self.credits.drain(..).map(|(_, left)| left).sum(),
        };
        let before_expiry = self.credits_left();
        self.credits.retain(|&(earned, left)| {
            !left.is_nothing() && year - earned < payer.credit_carry_years
        });
        TaxYear {
            taxable_income: items.federal_income,
            state_tax,
            federal_tax,
            credits_received: items.credits(),
            credits_used,
            credits_expired: before_expiry - self.credits_left(),
            credits_carried: self.credits_left(),
            losses_carried: self.federal_losses,
            recapture_paid: items.recapture - recapture_cancelled,
            recapture_cancelled,
        }
    }

    fn credits_left(&self) -> Money {
        self.credits.iter().map(|&(_, left)| left).sum()
    }

    fn spend_credits(&mut self, most: Money) -> Money {
        let mut spent = Money::ZERO;
        for (_, left) in &mut self.credits {
            let room = (most - spent).positive();
            if room.is_nothing() {
                break;
            }
            let part = room.min(*left);
            *left = (*left - part).named(Topic::CreditsCarried, None, None);
            spent += part;
        }
        spent
    }
}

/// What limits the use of losses on one year's state or federal return.
struct Return {
    year: Year,
    other_income: Option<Money>,
    loss_limit: Rate,
    /// All losses still carried are deducted.
    freed: bool,
}

impl Return {
    /// The change in taxable income once losses are limited to other income and carried forward.
    fn absorb(self, carried: &mut Money, income: Money) -> Money {
        let Self { year, other_income, loss_limit, freed } = self;
        let Some(other) = other_income else {
            return income - std::mem::take(carried);
        };
        let total = other + income;
        let used = if freed { *carried } else { rules::losses_used(total, *carried, loss_limit) };
        *carried = (*carried - used).named(Topic::LossesCarried, None, year);
        (income - used).named(Topic::IncomeAfterLosses, None, year)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    fn file(payer: Taxpayer, years: &[(i64, i64)]) -> Vec<TaxYear> {
        let mut account = Account::new(payer);
        let file = |(index, &(income, credit)): (usize, &(i64, i64))| {
            let items = Items { investment_credit: Money::from_minor(credit), ..Items::default() };
            account.file(
                index + 1,
                items.with_income(Money::from_minor(income)),
                index + 1 == years.len(),
            )
        };
        years.iter().enumerate().map(file).collect()
    }

    fn totals(years: &[TaxYear]) -> Vec<i64> {
        years.iter().map(|year| year.total().minor()).collect()
    }

    fn limited() -> Taxpayer {
        Taxpayer::builder()
            .federal_rate(Rate::new(dec!(0.2)))
            .other_income(Money::from_minor(1000))
            .build()
    }

    /// State 10% of 1000; federal 20% of the other 900.
    #[test]
    fn state_tax_is_deducted_from_federal_income() {
        let payer = Taxpayer { state_rate: Rate::new(dec!(0.1)), other_income: None, ..limited() };
        assert_eq!(totals(&file(payer, &[(1000, 0), (-1000, 500)])), [280, -780]);
    }

    /// 1000 of the 3000 loss is used at once. Next year 80% of 1500 is cancelled, then the last 800.
    #[test]
    fn losses_beyond_other_income_are_carried_forward() {
        let payer = Taxpayer { loss_limit: Rate::new(dec!(0.8)), ..limited() };
        let years = file(payer, &[(-3000, 0), (500, 0), (500, 0)]);
        assert_eq!(totals(&years), [-200, -140, -60]);
        assert_eq!(years[1].losses_carried.minor(), 800);
    }

    /// 75% of the usual 200 of tax each year, for the credit's own year and one more.
    #[test]
    fn credits_are_limited_carried_and_expire() {
        let payer =
            Taxpayer { credit_limit: Rate::new(dec!(0.75)), credit_carry_years: 1, ..limited() };
        let years = file(payer, &[(0, 500), (0, 0), (0, 0)]);
        assert_eq!(totals(&years), [-150, -150, 0]);
        assert_eq!(years[1].credits_expired.minor(), 200);
    }

    /// With no passive income nothing is saved until leaving frees the 2500 still carried.
    #[test]
    fn leaving_frees_passive_losses_but_not_credits() {
        let payer = Taxpayer { other_income: Some(Money::ZERO), passive: true, ..limited() };
        let years = file(payer, &[(-3000, 900), (500, 0), (0, 0)]);
        assert_eq!(totals(&years), [0, 0, -500]);
        assert_eq!(years[2].credits_carried.minor(), 900);
    }
}
