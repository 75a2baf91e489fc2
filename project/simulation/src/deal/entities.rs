//! Puts the project together, and then any co-op that holds a stake in it.

use super::builder::DealBuilder;
use super::operations::Operations;
use super::parts::Parts;
use super::{Case, Role, cooperative, financing};
use finance_core::{Debt, Entity, Reserves, Shortfall};
use model::file::loans::{self, Loan};

pub(super) fn add(case: &Case, parts: Parts, operations: &Operations, builder: &mut DealBuilder) {
    let option = case.option;
    let policy = &case.option.reserves;
    let shortfall = match policy.shortfall {
        loans::Shortfall::FundingGap { interest } => {
            Shortfall::FundingGap { interest: interest.rate() }
        }
        loans::Shortfall::OwnersPayIn => Shortfall::OwnersPayIn,
    };
    let reserves = || Reserves::builder().interest(policy.interest.rate());
    let debts = ranked(
        case,
        (&option.loans, "loans"),
        parts.debts,
        option.partner_coop().is_none(),
        builder,
    );
    let project = Entity::builder()
        .party(builder.participants.project)
        .owner(parts.owner)
        .debts(debts)
        .stakes(parts.stakes)
        .reserves(
            reserves()
                .working_capital_months(policy.working_capital_months.number())
                .savings(operations.savings.clone())
                .build(),
        )
        .tiers(parts.tiers)
        .maybe_partnership(parts.partnership)
        .shortfall(shortfall)
        .maybe_lock_up_cover(policy.lock_up_cover.map(|cover| cover.number()))
        .asset(financing::asset(case, parts.title_holder.map(|(holder, _)| holder), builder));
    builder.deal.add_entity(project.build());

    if let Some(coop) = option.partner_coop() {
        // To the project, the co-op is the owner; its members are the co-op's own affair.
        let owners = builder.participants.owners.clone();
        let parts = cooperative::parts(case, &coop.terms, "through_coop.terms", builder);
        builder.participants.owners = owners;
        let debts = ranked(case, (&coop.loans, "through_coop.loans"), parts.debts, true, builder);
        let entity = Entity::builder()
            .party(builder.the(Role::Cooperative))
            .owner(parts.owner)
            .debts(debts)
            .stakes(parts.stakes);
        builder.deal.add_entity(
            entity.tiers(parts.tiers).reserves(reserves().build()).shortfall(shortfall).build(),
        );
    }
}

/// Loans, then any loan that fills a short offer, then the structure's own debts.
fn ranked(
    case: &Case,
    (loans, path): (&[Loan], &str),
    own: Vec<Debt>,
    makes_the_offer: bool,
    builder: &mut DealBuilder,
) -> Vec<Debt> {
    let mut debts: Vec<Debt> = loans
        .iter()
        .enumerate()
        .map(|(index, loan)| {
            financing::loan(case, loan, case.path(format_args!("{path}.{index}")), builder)
        })
        .collect();
    if makes_the_offer {
        debts.extend(financing::filler(case, builder));
    }
    debts.extend(own);
    debts
}
