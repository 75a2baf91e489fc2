//! Each structure's form as engine parts. A structure is only this: who owns, who lends, and
//! which tiers spend the cash.

use super::cast::Draft;
use super::operations::Operations;
use super::{Case, financing};
use crate::Role;
use crate::file::loans;
use crate::file::options::Structure;
use crate::file::structures::{self as form, NoteRepayment, Owner, Raise, Surplus, Until};
use crate::file::tax::{CreditKind, TaxProfile};
use finance_core::{
    Buyout, BuyoutPrice, CapitalRules, Debt, Entity, Funding, Kind, Money, Partnership, PartyId,
    Repayment, Reserves, Servicer, Shortfall, Size, Stage, Stake, Tier, Trigger,
};

pub(super) struct Ownership {
    /// Takes what is left.
    owner: PartyId,
    /// The investor, lessor, platform or fund.
    other: PartyId,
    /// Who gets a development fee, if it is one of the above.
    pub developer: Option<PartyId>,
    /// Who owns the plant for tax, if not the project.
    pub title_holder: Option<PartyId>,
}

pub(super) fn parties(case: &Case, draft: &mut Draft) -> Ownership {
    let local = |draft: &mut Draft, owner: &Owner, tax: &TaxProfile| {
        let role = match owner {
            Owner::Members => Role::Members,
            Owner::Company => Role::Sponsor,
            Owner::Town => Role::Town,
            Owner::Host => Role::Host,
        };
        draft.add(role, "", tax)
    };
    let members = |draft: &mut Draft, tax| draft.add(Role::Members, "", tax);
    let (owner, other) = match &case.option.structure {
        Structure::Cooperative(terms) => {
            (members(draft, &terms.members_tax), draft.the(Role::CommunityFund))
        }
        Structure::Flip(terms) => {
            (members(draft, &terms.members_tax), draft.add(Role::Investor, "", &terms.investor_tax))
        }
        Structure::Crowdfunding(terms) => {
            members(draft, &terms.members_tax);
            (draft.add(Role::Sponsor, "", &terms.sponsor_tax), draft.the(Role::Platform))
        }
        Structure::Lease(terms) => (members(draft, &terms.members_tax), draft.the(Role::Lessor)),
        Structure::SoleOwner(terms) => (local(draft, &terms.owner, &terms.tax), PartyId::MARKET),
        Structure::SaleLeaseback(terms) => (
            local(draft, &terms.lessee, &terms.lessee_tax),
            draft.add(Role::Lessor, "", &terms.lessor_tax),
        ),
    };
    draft.cast.members = draft.the(Role::Members);
    let (owners, goal, develops) = match case.option.structure {
        Structure::Cooperative(_) => (vec![owner, other], vec![owner, other], false),
        Structure::Flip(_) => (vec![other, owner], vec![other], true),
        Structure::Crowdfunding(_) => (vec![owner], vec![owner], true),
        Structure::Lease(_) | Structure::SoleOwner(_) => (vec![owner], vec![owner], false),
        Structure::SaleLeaseback(_) => (vec![other], vec![other], true),
    };
    (draft.cast.owners, draft.cast.goal) = (owners, goal);
    let title_holder =
        matches!(case.option.structure, Structure::SaleLeaseback(_)).then_some(other);
    Ownership { owner, other, developer: develops.then_some(owner), title_holder }
}

#[derive(Default)]
struct Parts {
    stakes: Vec<Stake>,
    /// Ranks behind the option's loans.
    debt: Option<Debt>,
    tiers: Vec<Tier>,
    partnership: Option<Partnership>,
}

pub(super) fn entity(
    case: &Case,
    ownership: &Ownership,
    operations: &Operations,
    draft: &mut Draft,
) -> Entity {
    let Ownership { owner, other, .. } = *ownership;
    let parts = match &case.option.structure {
        Structure::Cooperative(terms) => cooperative(case, terms, owner, other),
        Structure::Flip(terms) => flip(case, terms, owner, other),
        Structure::Crowdfunding(terms) => {
            crowdfunding(case, terms, draft.cast.members, owner, other)
        }
        Structure::Lease(terms) => lease(case, terms, owner, other, operations.plant_cost),
        Structure::SoleOwner(_) => {
            Parts { stakes: vec![stake(owner, the_rest())], ..Parts::default() }
        }
        Structure::SaleLeaseback(terms) => sale_leaseback(case, terms, owner, other),
    };
    let loans = case.option.loans.iter().map(|loan| financing::loan(case, loan, draft));
    let debts = loans.chain(parts.debt).collect();
    let policy = &case.option.reserves;
    let reserves = Reserves::builder()
        .working_capital_months(policy.working_capital_months.get())
        .savings(operations.savings.clone())
        .interest(policy.interest.rate());
    Entity::builder()
        .party(draft.cast.project)
        .owner(owner)
        .debts(debts)
        .stakes(parts.stakes)
        .reserves(reserves.build())
        .tiers(parts.tiers)
        .maybe_partnership(parts.partnership)
        .shortfall(match policy.shortfall {
            loans::Shortfall::FundingGap { interest } => {
                Shortfall::FundingGap { interest: interest.rate() }
            }
            loans::Shortfall::OwnersPayIn => Shortfall::OwnersPayIn,
        })
        .maybe_lock_up_cover(policy.lock_up_cover.map(|cover| cover.get()))
        .asset(financing::asset(case, ownership.title_holder))
        .build()
}

fn stake(holder: PartyId, funding: Funding) -> Stake {
    Stake::builder().holder(holder).funding(funding).build()
}

fn the_rest() -> Funding {
    Funding::builder().the_rest(true).build()
}

fn raise(case: &Case, raise: &Raise) -> Funding {
    let registered = case.contents.members.total(case.currency());
    let funding = |amount: Money| Funding::builder().amount(amount.max(registered));
    match raise {
        Raise::TheRest => funding(Money::ZERO).the_rest(true).build(),
        Raise::ShareOfCost { share } => funding(Money::ZERO).share_of_cost(share.rate()).build(),
        Raise::ShareOfEquity { share } => {
            funding(Money::ZERO).share_of_equity(share.rate()).build()
        }
        Raise::Amount { amount } => funding(case.currency().money(*amount)).build(),
        Raise::Register => funding(Money::ZERO).build(),
    }
}

fn cooperative(case: &Case, terms: &form::Cooperative, members: PartyId, fund: PartyId) -> Parts {
    let interest = Tier::ShareInterest {
        holder: members,
        rate: terms.share_interest.rate(),
        cumulative: terms.interest_cumulative,
        deductible: terms.interest_deductible,
    };
    let redemption = terms.redemption.as_ref().map(|years| Tier::Redemption {
        holder: members,
        first_year: years.first_year.whole(),
        last_year: years.last_year.whole(),
    });
    let (to, kind) = match terms.surplus_to {
        Surplus::CommunityFund => (fund, Kind::Donation),
        Surplus::ByShares => (members, Kind::Dividend),
        Surplus::ByPatronage => (members, Kind::Patronage),
    };
    let surplus = Tier::Surplus { to, kind, deductible: terms.surplus_deductible };
    Parts {
        stakes: vec![stake(members, raise(case, &terms.members_put_in))],
        tiers: [Some(interest), redemption, Some(surplus)].into_iter().flatten().collect(),
        ..Parts::default()
    }
}

fn flip(case: &Case, terms: &form::Flip, members: PartyId, investor: PartyId) -> Parts {
    let stages = terms.stages.iter().map(|stage| {
        let until = match stage.until {
            Until::Irr { rate } => Trigger::Irr(rate.rate()),
            Until::CapitalReturned => Trigger::CapitalReturned,
            Until::Year { year } => Trigger::Year(year.whole()),
        };
        Stage::builder()
            .cash(stage.investor_cash.rate())
            .tax(stage.investor_tax.rate())
            .until(until)
            .build()
    });
    let last = Stage::builder()
        .cash(terms.last_stage.investor_cash.rate())
        .tax(terms.last_stage.investor_tax.rate());
    let buyout = terms.buyout.as_ref().map(|buyout| {
        let price = match buyout.price {
            form::BuyoutPrice::PresentValue { discount_rate } => {
                BuyoutPrice::PresentValue(discount_rate.rate())
            }
            form::BuyoutPrice::Fixed { amount } => {
                BuyoutPrice::Fixed(case.currency().money(amount))
            }
        };
        Buyout::builder().year(buyout.year.whole()).price(price).build()
    });
    let capital_rules = terms.capital_accounts.as_ref().map(|rules| {
        CapitalRules::builder()
            .deficit_limit(rules.deficit_limit.rate())
            .credits_follow_losses(rules.credits_follow_losses)
            .build()
    });
    let recapture_years = match case.option.credit.as_ref().map(|credit| &credit.kind) {
        Some(CreditKind::Investment { recapture_years, .. }) => recapture_years.whole(),
        _ => 0,
    };
    let partnership = Partnership::builder()
        .investor(investor)
        .stages(stages.chain([last.build()]).collect())
        .maybe_buyout(buyout)
        .maybe_capital_rules(capital_rules)
        .recapture_years(recapture_years);
    Parts {
        stakes: vec![
            stake(members, raise(case, &terms.members_put_in)),
            stake(investor, the_rest()),
        ],
        tiers: vec![Tier::CapitalFirst {
            holder: members,
            last_year: terms.members_first_years.whole(),
        }],
        partnership: Some(partnership.build()),
        debt: None,
    }
}

fn crowdfunding(
    case: &Case,
    terms: &form::Crowdfunding,
    members: PartyId,
    sponsor: PartyId,
    platform: PartyId,
) -> Parts {
    let notes = Debt::builder()
        .lender(members)
        .size(Size::Subscribed(raise(case, &terms.members_put_in)))
        .rate(terms.coupon.rate())
        .term(terms.term_years.whole())
        .repayment(match terms.repayment {
            NoteRepayment::Level => Repayment::Level { balloon: Money::ZERO },
            NoteRepayment::FixedPrincipal => Repayment::FixedPrincipal,
            NoteRepayment::Bullet => Repayment::Bullet { sinking_fund: true },
        })
        .deferrable(true)
        .fee_rate(terms.raise_fee.rate())
        .fees_deductible(true)
        .servicer(Servicer::builder().party(platform).yearly_fee(terms.holder_fee.rate()).build());
    Parts {
        stakes: vec![stake(sponsor, the_rest())],
        debt: Some(notes.build()),
        ..Parts::default()
    }
}

/// A lease-purchase is a financing: the members own the plant for tax, and deduct its interest.
fn lease(
    case: &Case,
    terms: &form::Lease,
    members: PartyId,
    lessor: PartyId,
    plant_cost: Money,
) -> Parts {
    let lease = Debt::builder()
        .lender(lessor)
        .size(Size::Subscribed(match terms.members_put_in {
            Raise::TheRest => Funding::default(),
            _ => the_rest(),
        }))
        .rate(terms.lessor_rate.rate())
        .term(terms.term_years.whole())
        .repayment(Repayment::Level { balloon: plant_cost.times(terms.purchase.rate()) });
    Parts {
        stakes: vec![stake(members, raise(case, &terms.members_put_in))],
        debt: Some(lease.build()),
        ..Parts::default()
    }
}

fn sale_leaseback(
    case: &Case,
    terms: &form::SaleLeaseback,
    lessee: PartyId,
    lessor: PartyId,
) -> Parts {
    let first_margin = terms.margin.get() * case.contents.plant.capacity_kw();
    let margin =
        case.yearly(|year| first_margin * terms.margin_growth.factor(case.inflation(), year));
    Parts {
        stakes: vec![
            stake(lessee, Funding::builder().working_capital(true).build()),
            stake(lessor, the_rest()),
        ],
        tiers: vec![Tier::Rent { lessor, margin, deposit_months: terms.deposit_months.get() }],
        ..Parts::default()
    }
}
