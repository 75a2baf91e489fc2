//! Sales, savings, incentives and subscriptions by year.

use super::Case;
use super::cast::Draft;
use crate::Role;
use crate::file::income::{Earning, SubscriberClass};
use crate::file::tax::TaxProfile;
use finance_core::{Kind, Money, PartyId, Taxed};

/// By year, in major units, for the costs that are a share of them.
pub(super) struct Takings {
    pub from_power: Vec<f64>,
    pub all: Vec<f64>,
    pub subscribed: Vec<Vec<f64>>,
}

impl Case<'_> {
    /// Rounds a worked-out amount for each operating year. Year 0 has none.
    pub(super) fn yearly(&self, mut amount: impl FnMut(usize) -> f64) -> Vec<Money> {
        let currency = self.currency();
        [Money::ZERO]
            .into_iter()
            .chain((1..=self.years()).map(|year| currency.round(amount(year))))
            .collect()
    }

    pub(super) fn inflation(&self) -> f64 {
        self.contents.settings.inflation.get()
    }
}

pub(super) fn add(case: &Case, main_price: Option<f64>, draft: &mut Draft) -> Takings {
    let (income, project) = (&case.contents.income, draft.cast.project);
    let blank = vec![0.0; case.years() + 1];
    let mut takings = Takings {
        from_power: blank.clone(),
        all: blank,
        subscribed: subscribed_shares(&income.subscribers, case.years()),
    };
    for (index, line) in income.lines.iter().enumerate() {
        let price =
            main_price.filter(|_| income.main_line().is_some_and(|(main, _)| main == index));
        let by_year = case.yearly(|year| {
            if !line.timing.covers(year) {
                return 0.0;
            }
            let unsubscribed =
                1.0 - takings.subscribed.iter().map(|shares| shares[year]).sum::<f64>();
            let amount = earned(case, &line.earning, year, unsubscribed.max(0.0), price);
            takings.all[year] += amount;
            takings.from_power[year] += line.earning.output_share().map_or(0.0, |_| amount);
            amount
        });
        let kind = if matches!(line.earning, Earning::Incentive { .. }) {
            Kind::Incentive
        } else {
            Kind::Sales
        };
        draft.line(&line.name, (PartyId::MARKET, project), kind, by_year);
    }
    for (class, shares) in income.subscribers.iter().zip(&takings.subscribed) {
        let party = draft.add(Role::Subscribers, &class.name, &TaxProfile::Exempt);
        let payments = case.yearly(|year| {
            let price = class.price.get() * class.price_growth.factor(case.inflation(), year);
            let amount = case.kwh[year] * shares[year] * price
                + class.fee.get() * class.fee_growth.factor(case.inflation(), year);
            takings.all[year] += amount;
            takings.from_power[year] += amount;
            amount
        });
        let credits = case.yearly(|year| {
            case.kwh[year]
                * shares[year]
                * class.bill_credit.get()
                * class.credit_growth.factor(case.inflation(), year)
        });
        let upfront = vec![case.currency().money(class.upfront)];
        let taxed = if class.upfront_taxable { Taxed::PAYEE } else { Taxed::NEITHER };
        draft.line(&format!("{}: payments", class.name), (party, project), Kind::Sales, payments);
        draft.taxed_line(
            &format!("{}: paid up front", class.name),
            (party, project),
            Kind::Prepayment,
            upfront,
            Some(taxed),
        );
        draft.line("Bill credits", (PartyId::MARKET, party), Kind::BillCredit, credits);
    }
    takings
}

fn earned(
    case: &Case,
    earning: &Earning,
    year: usize,
    unsubscribed: f64,
    main_price: Option<f64>,
) -> f64 {
    let (kwh, inflation) = (case.kwh[year], case.inflation());
    let taken = kwh * unsubscribed * earning.output_share().map_or(0.0, |share| share.get());
    match earning {
        Earning::Sale { price, growth, .. } => {
            taken * main_price.unwrap_or(price.get()) * growth.factor(inflation, year)
        }
        Earning::BillSavings { price, growth, gross_up_tax_rate, .. } => {
            taken * main_price.unwrap_or(price.get()) * growth.factor(inflation, year)
                / (1.0 - gross_up_tax_rate.get())
        }
        Earning::Premium { floor, market_price, lowest_market_price, growth, .. } => {
            let market = market_price.get() * growth.factor(inflation, year);
            let premium = main_price.unwrap_or(floor.get()) - market.max(lowest_market_price.get());
            taken * (market + premium.max(0.0))
        }
        Earning::PricesByYear { prices, .. } => taken * prices.in_year(year),
        Earning::Certificates { price, retired, growth } => {
            kwh / 1000.0 * (1.0 - retired.get()) * price.get() * growth.factor(inflation, year)
        }
        Earning::Incentive { price, growth } => kwh * price.get() * growth.factor(inflation, year),
        Earning::Capacity { amount, growth } => {
            case.contents.plant.capacity_kw() * amount.get() * growth.factor(inflation, year)
        }
        Earning::PerYear { amount, growth } => amount.get() * growth.factor(inflation, year),
        Earning::ByYear { amounts } => amounts.in_year(year),
    }
}

/// When growth would pass the whole output, what is left is split in proportion to that growth.
pub(super) fn subscribed_shares(classes: &[SubscriberClass], years: usize) -> Vec<Vec<f64>> {
    let mut shares: Vec<Vec<f64>> =
        classes.iter().map(|class| vec![0.0, class.share.get()]).collect();
    for year in 1..years {
        let growth: Vec<f64> = classes
            .iter()
            .zip(&shares)
            .map(|(class, shares)| shares[year] * class.share_growth.get())
            .collect();
        let unsold = (1.0 - shares.iter().map(|shares| shares[year]).sum::<f64>()).max(0.0);
        let wanted: f64 = growth.iter().sum();
        let granted = if wanted > unsold { unsold / wanted } else { 1.0 };
        for (shares, growth) in shares.iter_mut().zip(growth) {
            shares.push(shares[year] + growth * granted);
        }
    }
    shares
}
