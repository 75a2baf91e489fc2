//! Each structure's form as engine parts. A structure is only this: who owns, who lends, and
//! which tiers spend the cash.

use super::builder::{DealBuilder, in_one_year};
use super::credit::recapture_years;
use super::parts::Parts;
use super::site::costs::kilowatts;
use super::{Case, Role, cooperative, financing};
use finance_core::{
    Buyout, BuyoutPrice, CapitalRules, Debt, Funding, Kind, Number, Partnership, PartyId, Rate,
    Repayment, Size, Stage, Stake, Tier, Trigger,
};
use messages::text;
use model::file::costs::Part;
use model::file::offer::{MAIN_CLASS, Raise};
use model::file::options::Structure;
use model::file::structures::{self as form, Owner, Until};
use model::file::tax::TaxProfile;

/// Also fills in the owners, and those whose return a solved price aims at.
pub(super) fn parts(case: &Case, builder: &mut DealBuilder) -> Parts {
    let mut parts = match &case.option.structure {
        Structure::Cooperative(terms) => {
            cooperative::parts(case, terms, "structure.cooperative", builder)
        }
        Structure::Flip(terms) => flip(case, terms, builder),
        Structure::Crowdfunding(terms) => {
            let parts = sole_owner(case, &Owner::Company, &terms.sponsor_tax, builder);
            Parts { developer: Some(parts.owner), ..parts }
        }
        Structure::Lease(terms) => lease(case, terms, builder),
        Structure::SoleOwner(terms) => {
            let mut parts = sole_owner(case, &terms.owner, &terms.tax, builder);
            if terms.paid_as_bill_credits
                && terms.owner == Owner::Members
                && terms.handover.is_none()
            {
                parts.tiers.push(Tier::Surplus {
                    to: parts.owner,
                    kind: Kind::BillCredit,
                    deductible: false,
                });
            }
            parts
        }
        Structure::Partnership(terms) => partnership(case, terms, builder),
        Structure::SaleLeaseback(terms) => sale_leaseback(case, terms, builder),
    };
    if builder.participants.goal.is_empty() {
        builder.participants.goal = builder.participants.owners.clone();
    }
    if let Some((handover, _)) = case.option.structure.handover() {
        hand_over(case, handover, &mut parts, builder);
    }
    parts.debts.extend(
        case.option
            .project_notes()
            .map(|(notes, path)| financing::notes(case, notes, path, builder)),
    );
    if let Some((lessor, _)) = parts.title_holder {
        builder.participants.owners = vec![lessor];
    }
    parts
}

/// Members are their co-op, if they have one.
fn owner(case: &Case, who: &Owner, tax: &TaxProfile, builder: &mut DealBuilder) -> PartyId {
    let party = match (who, case.option.partner_coop()) {
        (Owner::Members, Some(coop)) => builder.add_cooperative(case, &coop.terms),
        (Owner::Members, None) => builder.class(case, MAIN_CLASS, tax, case.path("structure")),
        (Owner::Company, _) => {
            let name = match case.option.structure {
                Structure::Crowdfunding(_) => "",
                Structure::SaleLeaseback(_) => text!("deal-structures-lessee"),
                _ => text!("deal-structures-the-company"),
            };
            builder.add(Role::Sponsor, name, tax, case.path("structure"))
        }
        _ => builder.add(Role::of_owner(who), "", tax, case.path("structure")),
    };
    builder.participants.owners.push(party);
    party
}

fn outsider(case: &Case, role: Role, tax: &TaxProfile, builder: &mut DealBuilder) -> PartyId {
    let party = builder.add(role, "", tax, case.path("structure"));
    builder.participants.owners.push(party);
    builder.participants.goal = vec![party];
    party
}

fn stake(holder: PartyId, funding: Funding) -> Stake {
    Stake::builder().holder(holder).funding(funding).build()
}

fn the_rest() -> Funding {
    Funding::builder().the_rest(true).build()
}

fn even_stage(share: Rate) -> Vec<Stage> {
    vec![Stage::builder().cash(share).tax(share).build()]
}

fn sole_owner(case: &Case, who: &Owner, tax: &TaxProfile, builder: &mut DealBuilder) -> Parts {
    let owner = owner(case, who, tax, builder);
    let mut funding = the_rest();
    if *who == Owner::Members && !case.option.offer.scale_back {
        // However the offer goes, nobody else is there to put in the rest.
        funding = financing::members_stake(case, &Raise::TheRest).or_the_rest();
    }
    Parts { stakes: vec![stake(owner, funding)], ..Parts::owned_by(owner) }
}

fn buyout_price(case: &Case, price: &form::BuyoutPrice) -> BuyoutPrice {
    match *price {
        form::BuyoutPrice::PresentValue { discount_rate } => {
            BuyoutPrice::PresentValue(discount_rate.rate())
        }
        form::BuyoutPrice::Fixed { amount } => BuyoutPrice::Fixed(case.currency().money(amount)),
        form::BuyoutPrice::Loan => BuyoutPrice::OwnersLoan,
    }
}

/// To the engine the first owner is an investor with every share, who is then bought out.
fn hand_over(case: &Case, terms: &form::Handover, parts: &mut Parts, builder: &mut DealBuilder) {
    let buyout = Buyout::builder()
        .year(terms.year.whole())
        .share(terms.share.rate())
        .price(buyout_price(case, &terms.price));
    let partnership = Partnership::builder()
        .investor(parts.owner)
        .stages(even_stage(Rate::ONE))
        .buyout(buyout.build());
    parts.partnership = Some(partnership.recapture_years(recapture_years(case)).build());
    builder.participants.seller = Some(parts.owner);
    parts.owner = owner(case, &terms.buyer, &terms.buyer_tax, builder);
}

fn partnership(case: &Case, terms: &form::Partnership, builder: &mut DealBuilder) -> Parts {
    let local = owner(case, &terms.local, &terms.local_tax, builder);
    let partner = match terms.partner {
        Owner::Company => outsider(case, Role::Investor, &terms.partner_tax, builder),
        _ => owner(case, &terms.partner, &terms.partner_tax, builder),
    };
    let notes_take_the_rest = case
        .option
        .project_notes()
        .is_some_and(|(notes, _)| notes.members_put_in == Raise::TheRest);
    let local_raise = if notes_take_the_rest {
        Raise::Register
    } else {
        Raise::ShareOfEquity { share: terms.local_share }
    };
    let funding = |who: &Owner, raise: &Raise| match who {
        Owner::Members => financing::members_stake(case, raise),
        _ => financing::as_planned(case, raise).after_notes(),
    };
    let mut local_funding = funding(&terms.local, &local_raise);
    if terms.partner == Owner::Members
        && terms.local != Owner::Members
        && !case.short_offer.is_empty()
        && case.option.partner_coop().is_none()
    {
        local_funding = local_funding.or_the_rest();
    }
    let stages = even_stage(terms.local_share.rate().rest());
    Parts {
        stakes: vec![
            stake(local, local_funding),
            stake(partner, funding(&terms.partner, &Raise::TheRest)),
        ],
        partnership: Some(
            Partnership::builder().investor(partner).stages(stages).follows_capital(true).build(),
        ),
        ..Parts::owned_by(local)
    }
}

fn flip(case: &Case, terms: &form::Flip, builder: &mut DealBuilder) -> Parts {
    let members = owner(case, &Owner::Members, &terms.members_tax, builder);
    let investor = outsider(case, Role::Investor, &terms.investor_tax, builder);
    builder.participants.seller = Some(investor);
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
        Buyout::builder().year(buyout.year.whole()).price(buyout_price(case, &buyout.price)).build()
    });
    let capital_rules = terms.capital_accounts.as_ref().map(|rules| {
        CapitalRules::builder()
            .deficit_limit(rules.deficit_limit.rate())
            .credits_follow_losses(rules.credits_follow_losses)
            .build()
    });
    let partnership = Partnership::builder()
        .investor(investor)
        .stages(stages.chain([last.build()]).collect())
        .maybe_buyout(buyout)
        .maybe_capital_rules(capital_rules)
        .recapture_years(recapture_years(case));
    Parts {
        stakes: vec![
            stake(members, financing::members_stake(case, &terms.members_put_in)),
            stake(investor, the_rest()),
        ],
        tiers: vec![Tier::CapitalFirst {
            holder: members,
            last_year: terms.members_first_years.whole(),
        }],
        partnership: Some(partnership.build()),
        developer: Some(members),
        ..Parts::owned_by(members)
    }
}

/// A lease-purchase is a financing: the members own the plant for tax, and deduct its interest.
fn lease(case: &Case, terms: &form::Lease, builder: &mut DealBuilder) -> Parts {
    let members = owner(case, &Owner::Members, &terms.members_tax, builder);
    let lease = Debt::builder()
        .lender(builder.add(Role::Lessor, "", &TaxProfile::Exempt, case.path("structure")))
        .size(Size::Subscribed(if terms.members_put_in == Raise::TheRest {
            Funding::default()
        } else {
            the_rest()
        }))
        .rate(terms.lessor_rate.rate())
        .term(terms.term_years.whole())
        .repayment(Repayment::Level {
            balloon: case.plant_cost_at_close().times(terms.purchase.rate()),
        });
    let stakes = vec![stake(members, financing::members_stake(case, &terms.members_put_in))];
    Parts { stakes, debts: vec![lease.build()], ..Parts::owned_by(members) }
}

fn sale_leaseback(case: &Case, terms: &form::SaleLeaseback, builder: &mut DealBuilder) -> Parts {
    let lessee = owner(case, &terms.lessee, &terms.lessee_tax, builder);
    let lessor = outsider(case, Role::Lessor, &terms.lessor_tax, builder);
    let first_margin = terms.margin.number()
        * case
            .phases
            .iter()
            .filter(|phase| phase.is_paid_at_close())
            .map(|phase| kilowatts(&phase.plant, &Part::All))
            .sum::<Number>();
    let margin =
        case.yearly(|year| first_margin * terms.margin_growth.factor(case.inflation(), year));
    let last_year = terms.buy_back.as_ref().map_or(case.years(), |buy_back| buy_back.year.whole());
    if let Some(buy_back) = &terms.buy_back {
        let by_year =
            in_one_year(last_year, case.plant_cost_at_close().times(buy_back.price.rate()));
        builder.taxed_line(
            text!("deal-structures-buying-plant-back"),
            (lessee, lessor),
            Kind::Salvage,
            by_year,
            Some(finance_core::Taxed::PAYEE),
        );
    }
    Parts {
        stakes: vec![
            stake(lessee, Funding::builder().working_capital(true).build()),
            stake(lessor, the_rest()),
        ],
        tiers: vec![Tier::Rent {
            lessor,
            lessee,
            margin,
            deposit_months: terms.deposit_months.number(),
            last_year,
        }],
        developer: Some(lessee),
        title_holder: Some((lessor, terms.buy_back.as_ref().map_or(usize::MAX, |_| last_year))),
        ..Parts::owned_by(lessee)
    }
}
