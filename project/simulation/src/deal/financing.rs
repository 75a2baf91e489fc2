//! Loans, notes and what members raise, which are the same under every structure.

use super::builder::DealBuilder;
use super::roster::same_name;
use super::{Case, Role};
use finance_core as engine;
use finance_core::{Day, Debt, Funding, Limits, Money, Rate, Servicer, Size};
use messages::text;
use model::caption::Caption;
use model::file::loans::{Loan, Repayment};
use model::file::offer::{Filler, MAIN_CLASS, NoteRepayment, Notes, Raise};
use model::file::options::Structure;
use model::file::rates::BuyoutLoan;
use model::file::structures::BuyoutPrice;
use model::file::tax::TaxProfile;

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
    let drawn = case.day_raised(loan.raised_on);
    let rates = case.rates(loan.interest_rate, loan.rate_terms.as_ref(), drawn);
    let is_new = !case.is_brought_forward(drawn);
    Debt::builder()
        .lender(lender)
        .size(Size::Limited(limits.build()))
        .maybe_drawn(drawn)
        .rate(rates.first().copied().unwrap_or(loan.interest_rate.rate()))
        .rates(rates)
        .on_original_sum(loan.rate_terms.as_ref().is_some_and(|terms| terms.on_original_sum))
        .early(case.early_repayments(&loan.early_repayments))
        .term(loan.term_years.whole())
        .interest_only_years(loan.interest_only_years.whole())
        .repayment(repayment)
        .maybe_closing_cost(is_new.then(|| currency.money(loan.closing_cost)))
        .maybe_fee_rate(is_new.then(|| loan.fee_rate.rate()))
        .fees_deductible(loan.fees_deductible)
        .reserve_months(loan.reserve_months.number())
        .tax_exempt(loan.tax_exempt)
        .build()
}

/// Drawn on the day of the sale.
pub(super) fn for_buyout(case: &Case, builder: &mut DealBuilder) -> Option<Debt> {
    let (terms, year, path) = case.buyout_loan()?;
    let limits = Limits::builder().share_of_cost(terms.share.rate());
    let debt = Debt::builder()
        .lender(builder.add(Role::Lender, &terms.name, &TaxProfile::Exempt, path))
        .size(Size::Limited(limits.build()))
        .drawn(Day { year, elapsed: 1.0 })
        .rate(terms.interest_rate.rate())
        .term(terms.term_years.whole());
    Some(debt.repayment(engine::Repayment::Level { balloon: Money::ZERO }).build())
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
    let planned = match case.short_offer.get(index).filter(|_| class.raised_on.is_none()) {
        Some(&(_, raised)) => Funding::builder().amount(raised).build(),
        None => as_planned(case, raise),
    };
    let registered = on_the_register(class.at_close);
    match (case.option.offer.scale_back, raise) {
        (false, _) => planned.already_paid(registered).awaiting(on_the_register(class.paid_late)),
        (true, Raise::Register) if case.short_offer.is_empty() || class.raised_on.is_some() => {
            planned.at_least(registered)
        }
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
    let registered = on_the_register(
        in_coop.filter(|class| class.raised_on.is_none()).map(|class| class.at_close).sum(),
    );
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
    let drawn = case.day_raised(notes.raised_on);
    let varies = notes
        .rate_terms
        .as_ref()
        .filter(|_| !matches!(repayment, engine::Repayment::RevenueShare { .. }));
    let lenders = &case.roster.classes[case.roster.class(&notes.name)];
    Debt::builder()
        .maybe_holdings(lenders.is_open_debt.then(|| lenders.holdings.clone()))
        .maybe_drawn(drawn)
        .rates(case.rates(notes.coupon, varies, drawn))
        .on_original_sum(varies.is_some_and(|terms| terms.on_original_sum))
        .early(case.early_repayments(&notes.early_repayments))
        .lender(builder.class(case, &notes.name, &notes.members_tax, case.path(path)))
        .size(Size::Subscribed(raise(case, &notes.members_put_in, &notes.name)))
        .rate(rate)
        .term(handed_in.unwrap_or(notes.term_years.whole()))
        .maybe_due_in(handed_in)
        .repayment(repayment)
        .maybe_repaid_by(handed_in.and(builder.participants.seller))
        .deferrable(true)
        .maybe_fee_rate((!case.is_brought_forward(drawn)).then(|| notes.raise_fee.rate()))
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
    /// Whether money raised on this day is already on an opening balance sheet.
    pub(super) fn is_brought_forward(&self, day: Option<Day>) -> bool {
        day.is_none() && self.contents.opening.is_some()
    }

    /// With the year of the sale, and its path. A buy-back has one only if no handover does.
    pub(super) fn buyout_loan(&self) -> Option<(&BuyoutLoan, usize, String)> {
        let structure = &self.option.structure;
        let handover =
            structure.handover().map(|(sale, _)| (&sale.buyout_loan, sale.year, "handover"));
        let own = match structure {
            Structure::Flip(terms) => {
                terms.buyout.as_ref().map(|sale| (&sale.buyout_loan, sale.year, "buyout"))
            }
            Structure::SaleLeaseback(terms) => {
                terms.buy_back.as_ref().map(|sale| (&sale.buyout_loan, sale.year, "buy_back"))
            }
            _ => None,
        };
        handover.into_iter().chain(own).find_map(|(loan, year, sale)| {
            Some((loan.as_ref()?, year.whole(), self.term(format_args!("{sale}.buyout_loan"))))
        })
    }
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
