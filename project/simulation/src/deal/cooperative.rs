//! A co-operative's rules as stakes, debts and tiers.

use super::builder::DealBuilder;
use super::dated::years_before;
use super::instructions::election_of;
use super::parts::Parts;
use super::{Case, Role, financing};
use finance_core::{Kind, PartyId, ProfitRule, Stake, Tier};
use model::file::cooperative::{Cooperative, InterestKind, ShareClass, Surplus, WindUp};

pub(super) fn parts(
    case: &Case,
    terms: &Cooperative,
    path: &str,
    builder: &mut DealBuilder,
) -> Parts {
    let with_party = |(class, key): (_, String)| -> (&ShareClass, PartyId) {
        let class: &ShareClass = class;
        (
            class,
            builder.class(
                case,
                &class.name,
                &class.members_tax,
                case.path(format_args!("{path}.{key}")),
            ),
        )
    };
    let classes: Vec<_> = terms.classes().map(with_party).collect();
    let bonds = terms.bonds.iter().enumerate().map(|(index, bond)| {
        financing::notes(case, bond, &format!("{path}.bonds.{index}"), builder)
    });
    let debts = bonds.collect();
    let fund = builder.the(Role::CommunityFund);
    let deductible = terms.surplus_deductible;
    let listed = |class: &ShareClass| &case.roster.classes[case.roster.class(&class.name)];
    let interest = |kind: InterestKind| {
        let of_kind =
            classes.iter().enumerate().filter(move |(_, (class, _))| class.interest_kind == kind);
        of_kind
            .map(|(index, &(class, holder))| share_interest(case, terms, class, index == 0, holder))
    };

    let mut tiers = Vec::new();
    tiers.extend(terms.statutory_reserve.as_ref().map(|rule| Tier::StatutoryReserve {
        share: rule.share.rate(),
        up_to: rule.up_to.rate(),
        of_profit: rule.of_profit,
    }));
    tiers.extend(interest(InterestKind::Target));
    tiers.extend(classes.iter().map(|&(class, holder)| Tier::Withdrawals {
        holder,
        yearly_cap: class.withdrawal_cap.rate(),
    }));
    tiers.extend(classes.iter().filter_map(|&(class, holder)| {
        let years = class.redemption.as_ref()?;
        let before = years_before(case.day_raised(class.raised_on));
        Some(Tier::Redemption {
            holder,
            first_year: before + years.first_year.whole(),
            last_year: years.last_year.map_or(case.years(), |year| before + year.whole()),
            shares: years.yearly_shares.0.iter().map(|share| share.rate()).collect(),
        })
    }));
    if terms.funds_first() {
        let by_year = case.yearly(|year| terms.fund_sum.number() * case.inflated(year));
        tiers.push(Tier::Gift { to: fund, by_year, share: terms.fund_share.rate(), deductible });
    }
    tiers.extend(interest(InterestKind::Capped));
    tiers.extend((!case.option.reserves.one_pot).then_some(Tier::SaveAhead));
    tiers.extend(terms.keep_back.as_ref().map(|rule| Tier::KeepBack {
        share: rule.share.rate(),
        up_to: case.currency().money(rule.up_to),
    }));
    tiers.push(Tier::WindUp { fund: (terms.wind_up_to == WindUp::CommunityFund).then_some(fund) });
    tiers.push(match terms.surplus_to {
        Surplus::CommunityFund => Tier::Surplus { to: fund, kind: Kind::Donation, deductible },
        Surplus::ByShares => Tier::Dividend { deductible },
        Surplus::ByPatronage { cash_share, revolve_years } => {
            let retained = cash_share.rate().rest();
            Tier::Patronage { retained, years: revolve_years.whole(), deductible }
        }
    });

    let stake = |&(class, holder): &(&ShareClass, PartyId)| {
        let shares_by_use =
            classes.len() > 1 && matches!(terms.surplus_to, Surplus::ByPatronage { .. });
        let holdings =
            (listed(class).has_events || shares_by_use).then(|| listed(class).holdings.clone());
        Stake::builder()
            .holder(holder)
            .funding(financing::raise(case, &class.members_put_in, &class.name))
            .maybe_holdings(holdings)
            .maybe_issued(case.day_raised(class.raised_on))
            .on_original_sum(class.rate_terms.as_ref().is_some_and(|terms| terms.on_original_sum))
            .keeps_unspent(true)
            .election(election_of(&class.interest_use))
            .has_choices(listed(class).has_choices)
            .gives_to(fund)
            .build()
    };
    builder.participants.shareholders = classes.iter().map(|&(_, holder)| holder).collect();
    builder.participants.owners.extend(classes.iter().map(|&(_, holder)| holder).chain([fund]));
    let profit_rule = terms.profit_limit.as_ref().map(|limit| {
        let rule = ProfitRule::builder()
            .limits_interest(limit.interest_too)
            .paid_out(limit.paid_out.rate());
        rule.interest(limit.deposit_rate.rate()).build()
    });
    Parts {
        profit_rule,
        stakes: classes.iter().map(stake).collect(),
        debts,
        tiers,
        ..Parts::owned_by(classes[0].1)
    }
}

fn share_interest(
    case: &Case,
    terms: &Cooperative,
    class: &ShareClass,
    is_main: bool,
    holder: PartyId,
) -> Tier {
    let issued = case.day_raised(class.raised_on);
    let by_terms = case.rates(class.interest, class.rate_terms.as_ref(), issued);
    let rate = |year: usize| {
        let by_the_board =
            case.actual(year).filter(|_| is_main).and_then(|actual| actual.declared_rate);
        let declared =
            class.declared_rates.0.get(year.wrapping_sub(years_before(issued) + 1)).copied();
        let usual = || by_terms.get(year).copied().unwrap_or(class.interest.rate());
        let by_terms = || by_the_board.or(declared).map_or_else(usual, |rate| rate.rate());
        case.closed_rate(year, &class.name).unwrap_or_else(by_terms)
    };
    Tier::ShareInterest {
        holder,
        rates: (0..=case.years()).map(rate).collect(),
        cumulative: class.interest_cumulative,
        deductible: terms.interest_deductible,
    }
}
