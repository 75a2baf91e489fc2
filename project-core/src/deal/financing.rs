//! Loans and depreciation, which are the same under every structure.

use super::cast::Draft;
use super::{Case, credit};
use crate::Role;
use crate::file::loans::{Loan, Repayment};
use crate::file::tax::{Schedule, TaxProfile};
use finance_core as engine;
use finance_core::{Asset, AssetClass, Debt, Limits, Money, PartyId, Size};

pub(super) fn loan(case: &Case, loan: &Loan, draft: &mut Draft) -> Debt {
    let currency = case.currency();
    let limits = Limits::builder()
        .maybe_amount(loan.amount.map(|amount| currency.money(amount)))
        .maybe_share_of_cost(loan.share_of_cost.map(|share| share.rate()))
        .maybe_cover(loan.min_cover.map(|cover| cover.get()));
    let repayment = match loan.repayment {
        Repayment::Level => engine::Repayment::Level { balloon: Money::ZERO },
        Repayment::FixedPrincipal => engine::Repayment::FixedPrincipal,
        Repayment::Sculpted { cover } => engine::Repayment::Sculpted { cover: cover.get() },
        Repayment::Bullet { sinking_fund } => engine::Repayment::Bullet { sinking_fund },
        Repayment::Bridge => engine::Repayment::Bridge,
    };
    Debt::builder()
        .lender(draft.add(Role::Lender, &loan.name, &TaxProfile::Exempt))
        .size(Size::Limited(limits.build()))
        .rate(loan.interest_rate.rate())
        .term(loan.term_years.whole())
        .interest_only_years(loan.interest_only_years.whole())
        .repayment(repayment)
        .closing_cost(currency.money(loan.closing_cost))
        .fee_rate(loan.fee_rate.rate())
        .fees_deductible(loan.fees_deductible)
        .reserve_months(loan.reserve_months.get())
        .tax_exempt(loan.tax_exempt)
        .build()
}

pub(super) fn asset(case: &Case, tax_owner: Option<PartyId>) -> Asset {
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
    let off_basis = case.option.grants.iter().filter(|grant| grant.reduces_basis);
    Asset::builder()
        .maybe_tax_owner(tax_owner)
        .classes(classes.collect())
        .basis_reduction(off_basis.map(|grant| case.currency().money(grant.amount)).sum())
        .replacements(schedule(&depreciation.replacements, case.years()))
        .maybe_credit(credit::claim(case))
        .build()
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
