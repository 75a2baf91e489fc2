//! Sales, savings, incentives and subscriptions by year.

use super::metered::{self, Output};
use super::{SiteCase, additions, support};
use crate::deal::Role;
use crate::deal::builder::DealBuilder;
use finance_core::{Kind, Money, Number, PartyId, Taxed};
use messages::text;
use model::caption::Caption;
use model::file::costs::Part;
use model::file::income::{Customer, Earning, IncomeLine, SubscriberClass};
use model::file::sites::Stage;
use model::file::tax::TaxProfile;
use model::file::timing::Growth;
use model::input::CashPerKwh;

/// By year, in major units, for the costs that are a share of them.
pub(in crate::deal) struct Takings {
    pub from_power: Vec<Number>,
    pub all: Vec<Number>,
    /// Each class of subscribers, with its share of the output.
    pub subscribed: Vec<(PartyId, Vec<Number>)>,
}

pub(in crate::deal) fn add(
    site: &SiteCase,
    main_price: Option<Number>,
    builder: &mut DealBuilder,
) -> Takings {
    let income = site.income;
    let project = builder.participants.project;
    let blank = vec![Number::ZERO; site.years() + 1];
    let mut takings = Takings { from_power: blank.clone(), all: blank, subscribed: Vec::new() };
    let subscribed = subscribed_shares(site);
    let outputs: Vec<Output> =
        (0..=site.years()).map(|year| site.output(year, &subscribed)).collect();
    // All else that a member's own roof earns stays with them.
    let is_ours = |line: &IncomeLine| line.earning.is_shared() || !site.phase.is_members_own();
    for (index, line) in income.lines.iter().enumerate().filter(|(_, line)| is_ours(line)) {
        let price =
            main_price.filter(|_| income.main_line().is_some_and(|(main, _)| main == index));
        let while_it_runs = |amount: &mut dyn FnMut(usize) -> Number| {
            site.yearly(|year| if line.timing.covers(year) { amount(year) } else { Number::ZERO })
        };
        let mut by_year = while_it_runs(&mut |year| {
            takings.add(
                year,
                (earned(site, &line.earning, year, &outputs[year], price)
                    * site.buyer_change(&line.earning, year))
                .called(|| Caption::money(&line.name, rule(&line.earning)).in_year(year)),
                line.earning.is_for_power(),
            )
        });
        let buyer = match line.earning {
            Earning::Heat { .. } => additions::add_homes(site, line, &outputs, &by_year, builder),
            _ => metered::add_buyer(site, line, &outputs, builder),
        };
        let mut payer = buyer.unwrap_or(PartyId::MARKET);
        if matches!(line.earning, Earning::HostPower { .. }) {
            for (name, paid) in additions::host_payments(site, line, &outputs) {
                builder.line(
                    name,
                    (payer, project),
                    Kind::Sales,
                    site.yearly(|year| takings.add(year, paid[year], false)),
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
                if !site.has_buyer(year) {
                    return Number::ZERO;
                }
                outputs[year].left_kwh
                    * share.number()
                    * usual_price.number()
                    * site.inflated(year)
                    * site.market_change(year)
            });
            builder.line(
                text!("deal-not-paid-utility"),
                (PartyId::MARKET, payer),
                Kind::BillCredit,
                avoided,
            );
        }
        let kind = if matches!(line.earning, Earning::Incentive { .. } | Earning::Support { .. }) {
            Kind::Incentive
        } else {
            Kind::Sales
        };
        if let Some(failed) = site.outturn.buyer_fails_in.filter(|_| line.earning.is_on_site()) {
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
        let added = builder.line(&line.name, (payer, project), kind, by_year);
        // Members' homes pay for heat out of what they save, so that line has no payer of its own.
        added.has_terms |= line.earning.is_heat();
        added.follows_output = !matches!(
            line.earning,
            Earning::Heat { .. }
                | Earning::OffGridPower { .. }
                | Earning::Capacity { .. }
                | Earning::PerYear { .. }
                | Earning::ByYear { .. }
        );
        if let (Stage::MembersOwn { price }, Earning::SharedPower { growth, .. }) =
            (&site.phase.site.terms.stage, &line.earning)
        {
            let owed = while_it_runs(&mut |year| {
                outputs[year].shared_kwh(year) * price.number() * site.grown(growth, year)
            });
            let parties = (project, builder.the(Role::Producers));
            builder
                .line(text!("deal-income-paid-to-producers"), parties, Kind::OperatingCost, owed)
                .follows_output = true;
        }
    }
    for (index, ((class, path), shares)) in site.subscribers().zip(subscribed).enumerate() {
        let party = builder.once(Role::Subscribers, &class.name, &TaxProfile::Exempt, path);
        let is_home = index < income.subscribers.len()
            || site.phase.site.index == site.case.lead().site.index;
        add_subscribers(site, (class, is_home), party, &shares, &mut takings, builder);
        takings.subscribed.push((party, shares));
    }
    if !site.phase.is_members_own() {
        additions::add_running_costs(site, &outputs, builder);
    }
    takings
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

/// An option's own class takes its share of every site, and pays its fixed sums at one: its home.
fn add_subscribers(
    site: &SiteCase,
    (class, is_home): (&SubscriberClass, bool),
    party: PartyId,
    shares: &[Number],
    takings: &mut Takings,
    builder: &mut DealBuilder,
) {
    let project = builder.participants.project;
    let kwh = |year: usize| site.kwh(year) * shares[year];
    let credit = |year: usize| {
        class.bill_credit.number()
            * site.grown(&class.credit_growth, year)
            * site.market_change(year)
    };
    let fee = if is_home { class.fee.number() } else { Number::ZERO };
    let pays_upfront = is_home && site.phase.is_paid_for() && site.phase.added_on.is_none();
    let payments = site.yearly(|year| {
        let set_price = class.price.number()
            * site.grown(&class.price_growth, year)
            * site.contract_change(year);
        let price =
            class.discount.map_or(set_price, |discount| credit(year) * (1.0 - discount.number()));
        takings.add(year, kwh(year) * price + fee * site.grown(&class.fee_growth, year), true)
    });
    let adder = if class.low_income { class.low_income_adder.number() } else { Number::ZERO };
    // Leavers are a share of all places, and `shares` counts only the occupied ones.
    let leaving = if class.occupancy().get() > 0.0 {
        class.churn.number() / class.occupancy()
    } else {
        Number::ZERO
    };
    let refilled_kw = |year: usize| site.kilowatts(&Part::All) * shares[year] * leaving;
    let label = |what: &str| format!("{}: {what}", class.name);
    let taxed = if class.upfront_taxable { Taxed::PAYEE } else { Taxed::NEITHER };
    builder.line(&label(text!("deal-income-payments")), (party, project), Kind::Sales, payments);
    builder.taxed_line(
        &label(text!("deal-income-paid-up-front")),
        (party, project),
        Kind::Prepayment,
        vec![if pays_upfront { site.currency().money(class.upfront) } else { Money::ZERO }],
        Some(taxed),
    );
    builder.line(
        text!("deal-income-bill-credits"),
        (PartyId::MARKET, party),
        Kind::BillCredit,
        site.yearly(|year| kwh(year) * credit(year)),
    );
    builder.line(
        &label(text!("deal-income-low-income-payment")),
        (PartyId::MARKET, project),
        Kind::Incentive,
        site.yearly(|year| takings.add(year, kwh(year) * adder, false)),
    );
    let refills =
        site.yearly(|year| refilled_kw(year) * class.refill_cost.number() * site.inflated(year));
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
    site: &SiteCase,
    earning: &Earning,
    year: usize,
    output: &Output,
    main_price: Option<Number>,
) -> Number {
    let kwh = site.kwh(year);
    let change = match earning {
        Earning::Sale { buyer: Customer::Market, .. } | Earning::PricesByYear { .. }
            if !site.outturn.grid_is_contracted =>
        {
            site.market_change(year)
        }
        Earning::BillSavings { .. } => site.market_change(year),
        _ => site.contract_change(year),
    };
    let taken =
        output.left_kwh * earning.output_share().map_or(Number::ZERO, |share| share.number());
    let priced = |kwh: Number, price: &CashPerKwh, growth: &Growth| {
        kwh * main_price.unwrap_or(price.number()) * site.grown(growth, year) * change
    };
    match earning {
        Earning::Sale { price, growth, buyer: Customer::Market, .. }
            if site.bills.market.is_some() =>
        {
            priced(taken, price, growth) * site.capture_rate()
        }
        Earning::Tariff { .. } | Earning::Support { .. } => {
            support::earned(site, earning, year, output)
        }
        Earning::Sale { price, growth, .. } => priced(taken, price, growth),
        Earning::BillSavings { price, growth, gross_up_tax_rate, .. } => {
            priced(taken, price, growth) / (1.0 - gross_up_tax_rate.number())
        }
        Earning::HostPower { price, growth, .. } => {
            priced(output.host_billed_kwh(year), price, growth)
        }
        Earning::OffGridPower { price, growth } => priced(output.served_kwh(year), price, growth),
        Earning::Heat { price, growth } => {
            output.heat_sold_kwh(year) * price.number() * site.grown(growth, year)
        }
        Earning::OwnBill => site.host_saving(output, year),
        Earning::SharedPower { price, growth } => priced(output.shared_kwh(year), price, growth),
        Earning::Premium { floor, market_price, lowest_market_price, growth, .. } => {
            let market = site.market_price(market_price, growth, year);
            let premium =
                main_price.unwrap_or(floor.number()) - market.max(lowest_market_price.number());
            taken
                * (market + premium.positive())
                    .called(|| Caption::price(text!("deal-income-price-top-up"), "").in_year(year))
        }
        Earning::PricesByYear { prices, .. } => taken * prices.in_year(year) * change,
        Earning::Certificates { price, retired, growth } => {
            kwh / 1000.0 * (1.0 - retired.number()) * price.number() * site.grown(growth, year)
        }
        Earning::Incentive { price, growth } => kwh * price.number() * site.grown(growth, year),
        Earning::Capacity { amount, growth } => {
            site.kilowatts(&Part::All) * amount.number() * site.grown(growth, year)
        }
        Earning::PerYear { amount, growth } => amount.number() * site.grown(growth, year),
        Earning::ByYear { amounts } => amounts.in_year(year),
    }
}

/// When growth would pass the whole output, what is left is split in proportion to that growth.
/// Places that stand empty between subscribers are left out.
pub(in crate::deal) fn subscribed_shares(site: &SiteCase) -> Vec<Vec<Number>> {
    let classes: Vec<_> = site.subscribers().map(|(class, _)| class).collect();
    let mut shares: Vec<Vec<Number>> =
        classes.iter().map(|class| vec![Number::ZERO, class.share.number()]).collect();
    for year in 1..site.years() {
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
