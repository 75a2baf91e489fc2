//! Sales, savings, incentives and subscriptions by year.

use super::builder::DealBuilder;
use super::metered::{self, Output};
use super::{Case, Role, additions};
use finance_core::{Kind, Money, Number, PartyId, Taxed};
use messages::text;
use model::caption::Caption;
use model::file::costs::Part;
use model::file::income::{Customer, Earning, SubscriberClass};
use model::file::tax::TaxProfile;
use model::file::timing::{Growth, grown};
use model::input::CashPerKwh;

/// By year, in major units, for the costs that are a share of them.
pub(super) struct Takings {
    pub from_power: Vec<Number>,
    pub all: Vec<Number>,
    pub subscribed: Vec<Vec<Number>>,
}

impl Case<'_> {
    /// Rounds a worked-out amount for each operating year. Year 0 has none.
    pub(super) fn yearly(&self, mut amount: impl FnMut(usize) -> Number) -> Vec<Money> {
        let currency = self.currency();
        [Money::ZERO]
            .into_iter()
            .chain((1..=self.years()).map(|year| currency.round(amount(year))))
            .collect()
    }

    /// What 1 at year 1's prices has become.
    pub(super) fn inflated(&self, year: usize) -> Number {
        grown(self.inflation(), year)
    }

    pub(super) fn inflation(&self) -> Number {
        self.contents.settings.inflation.number()
    }
}

pub(super) fn add(case: &Case, main_price: Option<Number>, builder: &mut DealBuilder) -> Takings {
    let income = &case.contents.income;
    let project = builder.participants.project;
    let blank = vec![Number::ZERO; case.years() + 1];
    let mut takings = Takings { from_power: blank.clone(), all: blank, subscribed: Vec::new() };
    let subscribed = subscribed_shares(case);
    let outputs: Vec<Output> =
        (0..=case.years()).map(|year| case.output(year, &subscribed)).collect();
    for (index, line) in income.lines.iter().enumerate() {
        let price =
            main_price.filter(|_| income.main_line().is_some_and(|(main, _)| main == index));
        let while_it_runs = |amount: &mut dyn FnMut(usize) -> Number| {
            case.yearly(|year| if line.timing.covers(year) { amount(year) } else { Number::ZERO })
        };
        let mut by_year = while_it_runs(&mut |year| {
            takings.add(
                year,
                (earned(case, &line.earning, year, &outputs[year], price)
                    * case.buyer_change(&line.earning, year))
                .called(|| Caption::money(&line.name, rule(&line.earning)).in_year(year)),
                line.earning.is_for_power(),
            )
        });
        let buyer = match line.earning {
            Earning::Heat { .. } => additions::add_homes(case, line, &outputs, &by_year, builder),
            _ => metered::add_buyer(case, line, &outputs, builder),
        };
        let mut payer = buyer.unwrap_or(PartyId::MARKET);
        if matches!(line.earning, Earning::HostPower { .. }) {
            for (name, paid) in additions::host_payments(case, line, &outputs) {
                builder.line(
                    name,
                    (payer, project),
                    Kind::Sales,
                    case.yearly(|year| takings.add(year, paid[year], false)),
                );
            }
        }
        if let Earning::Sale {
            share,
            buyer: buyer @ (Customer::Host { usual_price } | Customer::Town { usual_price }),
            ..
        } = &line.earning
        {
            payer = builder.the(if matches!(buyer, Customer::Host { .. }) {
                Role::Host
            } else {
                Role::Town
            });
            let avoided = while_it_runs(&mut |year| {
                if !case.has_buyer(year) {
                    return Number::ZERO;
                }
                outputs[year].left_kwh
                    * share.number()
                    * usual_price.number()
                    * case.inflated(year)
                    * case.market_change(year)
            });
            builder.line(
                text!("deal-not-paid-utility"),
                (PartyId::MARKET, payer),
                Kind::BillCredit,
                avoided,
            );
        }
        let kind = if matches!(line.earning, Earning::Incentive { .. }) {
            Kind::Incentive
        } else {
            Kind::Sales
        };
        if let Some(failed) = case.outturn.buyer_fails_in.filter(|_| line.earning.is_on_site()) {
            let mut to_the_grid = by_year.clone();
            to_the_grid[..failed].fill(Money::ZERO);
            by_year[failed..].fill(Money::ZERO);
            builder.line(
                text!("deal-income-sold-grid-instead"),
                (PartyId::MARKET, project),
                kind,
                to_the_grid,
            );
        }
        builder.line(&line.name, (payer, project), kind, by_year);
        // Members' homes pay for heat out of what they save, so that line has no payer of its own.
        if let Some(added) = builder.lines.last_mut().filter(|_| line.earning.is_heat()) {
            added.has_terms = true;
        }
    }
    for ((class, path), shares) in case.subscribers().zip(&subscribed) {
        let party = builder.add(Role::Subscribers, &class.name, &TaxProfile::Exempt, path);
        add_subscribers(case, class, party, shares, &mut takings, builder);
    }
    additions::add_running_costs(case, &outputs, builder);
    Takings { subscribed, ..takings }
}

impl Takings {
    fn add(&mut self, year: usize, amount: Number, is_for_power: bool) -> Number {
        self.all[year] = self.all[year] + amount;
        if is_for_power {
            self.from_power[year] = self.from_power[year] + amount;
        }
        amount
    }
}

fn add_subscribers(
    case: &Case,
    class: &SubscriberClass,
    party: PartyId,
    shares: &[Number],
    takings: &mut Takings,
    builder: &mut DealBuilder,
) {
    let project = builder.participants.project;
    let inflation = case.inflation();
    let kwh = |year: usize| case.kwh(year) * shares[year];
    let credit = |year: usize| {
        class.bill_credit.number()
            * class.credit_growth.factor(inflation, year)
            * case.market_change(year)
    };
    let payments = case.yearly(|year| {
        let set_price = class.price.number()
            * class.price_growth.factor(inflation, year)
            * case.contract_change(year);
        let price =
            class.discount.map_or(set_price, |discount| credit(year) * (1.0 - discount.number()));
        takings.add(
            year,
            kwh(year) * price + class.fee.number() * class.fee_growth.factor(inflation, year),
            true,
        )
    });
    let adder = if class.low_income { class.low_income_adder.number() } else { Number::ZERO };
    // Leavers are a share of all places, and `shares` counts only the occupied ones.
    let leaving = if class.occupancy().get() > 0.0 {
        class.churn.number() / class.occupancy()
    } else {
        Number::ZERO
    };
    let refilled_kw = |year: usize| case.kilowatts(&Part::All) * shares[year] * leaving;
    let label = |what: &str| format!("{}: {what}", class.name);
    let taxed = if class.upfront_taxable { Taxed::PAYEE } else { Taxed::NEITHER };
    builder.line(&label(text!("deal-income-payments")), (party, project), Kind::Sales, payments);
    builder.taxed_line(
        &label(text!("deal-income-paid-up-front")),
        (party, project),
        Kind::Prepayment,
        vec![case.currency().money(class.upfront)],
        Some(taxed),
    );
    builder.line(
        text!("deal-income-bill-credits"),
        (PartyId::MARKET, party),
        Kind::BillCredit,
        case.yearly(|year| kwh(year) * credit(year)),
    );
    builder.line(
        &label(text!("deal-income-low-income-payment")),
        (PartyId::MARKET, project),
        Kind::Incentive,
        case.yearly(|year| takings.add(year, kwh(year) * adder, false)),
    );
    let refills =
        case.yearly(|year| refilled_kw(year) * class.refill_cost.number() * case.inflated(year));
    builder.line(
        &label(text!("deal-income-finding-new-ones")),
        (project, PartyId::MARKET),
        Kind::OperatingCost,
        refills,
    );
}

fn rule(earning: &Earning) -> &'static str {
    match earning {
        Earning::OwnBill => text!("deal-income-what-plant-takes-off"),
        _ if earning.is_for_power() => text!("deal-income-power-line-takes-years"),
        _ => "",
    }
}

fn earned(
    case: &Case,
    earning: &Earning,
    year: usize,
    output: &Output,
    main_price: Option<Number>,
) -> Number {
    let kwh = case.kwh(year);
    let inflation = case.inflation();
    let change = match earning {
        Earning::Sale { buyer: Customer::Market, .. } | Earning::PricesByYear { .. }
            if !case.outturn.grid_is_contracted =>
        {
            case.market_change(year)
        }
        Earning::BillSavings { .. } | Earning::Premium { .. } => case.market_change(year),
        _ => case.contract_change(year),
    };
    let taken =
        output.left_kwh * earning.output_share().map_or(Number::ZERO, |share| share.number());
    let priced = |kwh: Number, price: &CashPerKwh, growth: &Growth| {
        kwh * main_price.unwrap_or(price.number()) * growth.factor(inflation, year) * change
    };
    match earning {
        Earning::Sale { price, growth, .. } => priced(taken, price, growth),
        Earning::BillSavings { price, growth, gross_up_tax_rate, .. } => {
            priced(taken, price, growth) / (1.0 - gross_up_tax_rate.number())
        }
        Earning::HostPower { price, growth, .. } => {
            priced(output.host_billed_kwh(year), price, growth)
        }
        Earning::OffGridPower { price, growth } => priced(output.served_kwh(year), price, growth),
        Earning::Heat { price, growth } => {
            output.heat_sold_kwh(year) * price.number() * growth.factor(inflation, year)
        }
        Earning::OwnBill => case.host_saving(output, year),
        Earning::SharedPower { price, growth } => priced(output.shared_kwh(year), price, growth),
        Earning::Premium { floor, market_price, lowest_market_price, growth, .. } => {
            let market = (market_price.number() * growth.factor(inflation, year) * change)
                .called(|| Caption::price(text!("deal-income-market-price"), "").in_year(year));
            let premium =
                main_price.unwrap_or(floor.number()) - market.max(lowest_market_price.number());
            taken
                * (market + premium.positive())
                    .called(|| Caption::price(text!("deal-income-price-top-up"), "").in_year(year))
        }
        Earning::PricesByYear { prices, .. } => taken * prices.in_year(year) * change,
        Earning::Certificates { price, retired, growth } => {
            kwh / 1000.0
                * (1.0 - retired.number())
                * price.number()
                * growth.factor(inflation, year)
        }
        Earning::Incentive { price, growth } => {
            kwh * price.number() * growth.factor(inflation, year)
        }
        Earning::Capacity { amount, growth } => {
            case.kilowatts(&Part::All) * amount.number() * growth.factor(inflation, year)
        }
        Earning::PerYear { amount, growth } => amount.number() * growth.factor(inflation, year),
        Earning::ByYear { amounts } => amounts.in_year(year),
    }
}

/// When growth would pass the whole output, what is left is split in proportion to that growth.
/// Places that stand empty between subscribers are left out.
pub(super) fn subscribed_shares(case: &Case) -> Vec<Vec<Number>> {
    let classes: Vec<_> = case.subscribers().map(|(class, _)| class).collect();
    let mut shares: Vec<Vec<Number>> =
        classes.iter().map(|class| vec![Number::ZERO, class.share.number()]).collect();
    for year in 1..case.years() {
        let growth: Vec<Number> = classes
            .iter()
            .zip(&shares)
            .map(|(class, shares)| shares[year] * class.share_growth.number())
            .collect();
        let unsold = (1.0 - shares.iter().map(|shares| shares[year]).sum::<Number>()).positive();
        let wanted: Number = growth.iter().copied().sum();
        let granted = if wanted > unsold { unsold / wanted } else { Number::ONE };
        for (shares, growth) in shares.iter_mut().zip(growth) {
            let share = shares[year] + growth * granted;
            shares.push(share.called(|| {
                Caption::percent(text!("deal-income-subscribers-share"), "").in_year(year + 1)
            }));
        }
    }
    for (class, shares) in classes.iter().zip(&mut shares) {
        shares.iter_mut().for_each(|share| *share = *share * class.occupancy());
    }
    shares
}
