//! Loans, notes, what members raise, and depreciation, which are the same under every structure.

use super::builder::DealBuilder;
use super::roster::same_name;
use super::{Case, Role, credit};
use finance_core as engine;
use finance_core::{
    Asset, AssetClass, BuyBack, Debt, Funding, Limits, Money, PartyId, Rate, Servicer, Size,
};
use messages::text;
use model::caption::Caption;
use model::file::loans::{Loan, Repayment};
use model::file::offer::{Filler, MAIN_CLASS, NoteRepayment, Notes, Raise};
use model::file::options::Structure;
use model::file::structures::BuyoutPrice;
use model::file::tax::{Schedule, TaxProfile};

pub(super) fn loan(case: &Case, loan: &Loan, path: String, builder: &mut DealBuilder) -> Debt {
    let currency = case.currency();
    let limits = Limits::builder()
        .maybe_amount(loan.amount.map(|amount| currency.money(amount)))
        .maybe_share_of_cost(loan.share_of_cost.map(|share| share.rate()))
        .maybe_cover(loan.min_cover.map(|cover| cover.number()));
    let repayment = match loan.repayment {
        Repayment::Level => engine::Repayment::Level { balloon: Money::ZERO },
        Repayment::FixedPrincipal => engine::Repayment::FixedPrincipal,
        Repayment::Sculpted { cover } => engine::Repayment::Sculpted { cover: cover.number() },
        Repayment::Bullet { sinking_fund } => engine::Repayment::Bullet { sinking_fund },
        Repayment::Bridge => engine::Repayment::Bridge,
    };
    let lender = builder.add(Role::Lender, &loan.name, &TaxProfile::Exempt, path);
    builder.participants.local_lenders.extend(loan.local.then_some(lender));
    Debt::builder()
        .lender(lender)
        .size(Size::Limited(limits.build()))
        .rate(loan.interest_rate.rate())
        .term(loan.term_years.whole())
        .interest_only_years(loan.interest_only_years.whole())
        .repayment(repayment)
        .closing_cost(currency.money(loan.closing_cost))
        .fee_rate(loan.fee_rate.rate())
        .fees_deductible(loan.fees_deductible)
        .reserve_months(loan.reserve_months.number())
        .tax_exempt(loan.tax_exempt)
        .build()
}

/// The loan that makes up for an offer that falls short. In a co-op it also pays its own costs.
pub(super) fn filler(case: &Case, builder: &mut DealBuilder) -> Option<Debt> {
    let Filler::Loan { interest_rate, term_years } =
        case.option.offer.falls_short.as_ref()?.filled_by
    else {
        return None;
    };
    let missing = Some(case.short_offer.iter().map(|&(target, raised)| target - raised).sum())
        .filter(|&missing| missing > Money::ZERO)?;
    let debt = Debt::builder()
        .lender(builder.add(
            Role::Lender,
            text!("deal-financing-lender-shortfall"),
            &TaxProfile::Exempt,
            case.path("offer.falls_short"),
        ))
        .size(Size::Limited(
            Limits::builder()
                .maybe_amount(case.option.cooperative().is_none().then_some(missing))
                .build(),
        ))
        .rate(interest_rate.rate())
        .term(term_years.whole());
    Some(debt.repayment(engine::Repayment::Level { balloon: Money::ZERO }).build())
}

pub(super) fn as_planned(case: &Case, raise: &Raise) -> Funding {
    let funding = Funding::builder();
    match raise {
        Raise::TheRest => funding.the_rest(true).build(),
        Raise::ShareOfCost { share } => funding.share_of_cost(share.rate()).build(),
        Raise::ShareOfEquity { share } => funding.share_of_equity(share.rate()).build(),
        Raise::Amount { amount } => funding.amount(case.currency().money(*amount)).build(),
        Raise::Register => funding.build(),
    }
}

fn on_the_register(amount: Money) -> Money {
    amount.called(|| {
        Caption::money(
            text!("deal-financing-on-the-register"),
            text!("deal-financing-what-members-paid"),
        )
        .at("members")
    })
}

/// What one class of members puts in. The register is fact, unless the offer says to scale it back.
pub(super) fn raise(case: &Case, raise: &Raise, class: &str) -> Funding {
    let index = case.roster.class(class);
    let class = &case.roster.classes[index];
    let planned = match case.short_offer.get(index) {
        Some(&(_, raised)) => Funding::builder().amount(raised).build(),
        None => as_planned(case, raise),
    };
    let registered = on_the_register(class.at_close);
    match (case.option.offer.scale_back, raise) {
        (false, _) => planned.already_paid(registered).awaiting(on_the_register(class.paid_late)),
        (true, Raise::Register) if case.short_offer.is_empty() => planned.at_least(registered),
        (true, _) => planned,
    }
}

/// The members' equity in the project, whether they or their co-op hold it.
pub(super) fn members_stake(case: &Case, terms: &Raise) -> Funding {
    let Some(coop) = case.option.partner_coop() else {
        return raise(case, terms, MAIN_CLASS).after_notes();
    };
    let in_coop =
        case.roster.classes.iter().take(1 + coop.terms.more_classes.len() + coop.terms.bonds.len());
    let registered = on_the_register(in_coop.map(|class| class.at_close).sum());
    let planned = as_planned(case, terms).after_notes();
    // What the project does not need stays in the co-op.
    if *terms == Raise::Register || !case.option.offer.scale_back {
        planned.at_least(registered)
    } else {
        planned
    }
}

/// A loan that is handed in as the price of the plant runs until that day, whatever its own terms.
pub(super) fn notes(case: &Case, notes: &Notes, path: &str, builder: &mut DealBuilder) -> Debt {
    let handed_in = case.loan_handed_in().filter(|_| same_name(&notes.name, MAIN_CLASS));
    let (repayment, rate) = match notes.repayment {
        _ if handed_in.is_some() => {
            (engine::Repayment::Bullet { sinking_fund: false }, notes.coupon.rate())
        }
        NoteRepayment::Level => {
            (engine::Repayment::Level { balloon: Money::ZERO }, notes.coupon.rate())
        }
        NoteRepayment::FixedPrincipal => (engine::Repayment::FixedPrincipal, notes.coupon.rate()),
        NoteRepayment::Bullet => {
            (engine::Repayment::Bullet { sinking_fund: true }, notes.coupon.rate())
        }
        NoteRepayment::RevenueShare { share, multiple } => (
            engine::Repayment::RevenueShare { share: share.rate(), multiple: multiple.number() },
            Rate::ZERO,
        ),
    };
    Debt::builder()
        .lender(builder.class(case, &notes.name, &notes.members_tax, case.path(path)))
        .size(Size::Subscribed(raise(case, &notes.members_put_in, &notes.name)))
        .rate(rate)
        .term(handed_in.unwrap_or(notes.term_years.whole()))
        .repayment(repayment)
        .maybe_repaid_by(handed_in.and(builder.participants.seller))
        .deferrable(true)
        .fee_rate(notes.raise_fee.rate())
        .fees_deductible(true)
        .servicer(
            Servicer::builder()
                .party(builder.the(Role::Platform))
                .yearly_fee(notes.holder_fee.rate())
                .build(),
        )
        .build()
}

impl Case<'_> {
    /// The year of a sale whose price is the members' loan.
    pub(super) fn loan_handed_in(&self) -> Option<usize> {
        let (year, price) = match &self.option.structure {
            Structure::Flip(terms) => {
                terms.buyout.as_ref().map(|buyout| (buyout.year, &buyout.price))?
            }
            other => other.handover().map(|(handover, _)| (handover.year, &handover.price))?,
        };
        (*price == BuyoutPrice::Loan).then(|| year.whole())
    }
}

pub(super) fn asset(case: &Case, tax_owner: Option<PartyId>, builder: &mut DealBuilder) -> Asset {
    let depreciation = &case.option.depreciation;
    let classes = depreciation.classes.iter().map(|class| {
        AssetClass::builder()
            .share(class.share.rate())
            .schedule(schedule(&class.schedule, case.years()))
            .federal_bonus(class.federal_bonus.rate())
            .state_bonus(class.state_bonus.rate())
            .qualifies(class.earns_credit)
            .build()
    });
    let off_basis = case.grants().map(|(grant, _)| grant).filter(|grant| grant.reduces_basis);
    Asset::builder()
        .maybe_tax_owner(tax_owner)
        .maybe_buy_back(buy_back(case))
        .classes(classes.collect())
        .basis_reduction(off_basis.map(|grant| case.grant_amount(grant)).sum())
        .outside_credit(
            case.equipment()
                .iter()
                .filter(|part| !part.earns_credit)
                .map(|part| case.to_install(part))
                .sum(),
        )
        .replacements(schedule(&depreciation.replacements, case.years()))
        .maybe_credit(credit::claim(case, builder))
        .build()
}

fn buy_back(case: &Case) -> Option<BuyBack> {
    let Structure::SaleLeaseback(terms) = &case.option.structure else { return None };
    let sale = terms.buy_back.as_ref()?;
    let price = case.plant_cost().times(sale.price.rate());
    Some(
        BuyBack::builder()
            .year(sale.year.whole())
            .price(price)
            .recapture_years(credit::recapture_years(case))
            .build(),
    )
}

fn schedule(schedule: &Schedule, years: usize) -> engine::Schedule {
    match schedule {
        Schedule::Macrs5 => engine::Schedule::macrs_5(),
        Schedule::Macrs5FourthQuarter => engine::Schedule::macrs_5_fourth_quarter(),
        Schedule::Macrs7 => engine::Schedule::macrs_7(),
        Schedule::Macrs15 => engine::Schedule::macrs_15(),
        Schedule::Macrs20 => engine::Schedule::macrs_20(),
        Schedule::StraightLine { years, half_year } => {
            engine::Schedule::straight_line(years.whole(), *half_year)
        }
        Schedule::DecliningBalance { rate, first_year_rate } => {
            engine::Schedule::declining_balance(first_year_rate.get(), rate.get(), years)
        }
        Schedule::Table { shares } => {
            engine::Schedule::from_shares(shares.0.iter().map(|share| share.get()).collect())
        }
    }
}
