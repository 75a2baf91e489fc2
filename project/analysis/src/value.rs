//! Where the value that stays local comes from, and where the rest goes.
//!
//! What locals gain is all that enters the deal from outside it, less what outside parties gain.
//! Every payment is on one side of that or the other, so the sources add up exactly.

use crate::Item;
use finance_core::{Kind, Money, PartyId, Posting};
use messages::Amount;
use simulation::{Accounts, Role};

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Income,
    Building,
    Running,
    Grants,
    Credits,
    Tax,
    Gap,
    Reserves,
    Interest,
    Fees,
    Investors,
}

const SOURCES: [(Source, &str, &str); 11] = [
    (Source::Income, "Sales and savings", "What the power earns or saves, in today's value."),
    (Source::Building, "Building", "In today's value."),
    (Source::Running, "Running costs", "Paid to suppliers, with replacements, in today's value."),
    (Source::Grants, "Grants", "In today's value."),
    (
        Source::Credits,
        "Tax credits",
        "Used, sold or refunded, whoever gets them, in today's value.",
    ),
    (Source::Tax, "Income tax", "Paid or saved by anyone in the deal, in today's value."),
    (
        Source::Gap,
        "Funding gaps",
        "Money that nobody has agreed to provide, less what is repaid, in today's value.",
    ),
    (
        Source::Reserves,
        "Cash in reserve",
        "What money earns or loses by waiting in the bank, in today's value.",
    ),
    (
        Source::Interest,
        "Interest",
        "What outside lenders get back beyond what they lend, in today's value.",
    ),
    (
        Source::Fees,
        "Fees",
        "Paid to platforms, managers, developers and lenders, in today's value.",
    ),
    (
        Source::Investors,
        "Investors' return",
        "What outside owners get beyond what they put in, after tax and in today's value.",
    ),
];

pub(super) struct Value {
    /// The same names in the same order for every option.
    pub sources: Vec<Item>,
    pub local: Amount,
    pub leaving: Amount,
}

impl Value {
    pub(super) fn none() -> Self {
        let sources = SOURCES.map(|(_, name, _)| Item { name, amount: Amount::default() });
        Self { sources: sources.into(), local: Amount::default(), leaving: Amount::default() }
    }
}

/// What a party's side of a payment counts as, unless the party is local.
fn source_of(accounts: &Accounts, posting: &Posting, party: PartyId) -> Option<Source> {
    use Kind::*;
    let lends = || {
        accounts
            .run
            .settlement
            .entities
            .iter()
            .flat_map(|entity| &entity.debts)
            .any(|debt| debt.lender == party)
    };
    if accounts.run.settlement.entities.iter().any(|entity| entity.party == party) {
        return Some(Source::Reserves);
    }
    let Some(participant) = accounts.run.participants.get(party) else {
        return Some(match posting.kind {
            _ if party == PartyId::FUNDING_GAP => Source::Gap,
            TaxCredit | Recapture | CreditCash => Source::Credits,
            _ if party == PartyId::TAX_AUTHORITY => Source::Tax,
            Construction | OtherCapital | UnpaidBills => Source::Building,
            OperatingCost | Replacement | Decommissioning => Source::Running,
            Grant | Incentive => Source::Grants,
            ReserveInterest | Deposit => Source::Reserves,
            _ => Source::Income,
        });
    };
    (!accounts.is_local(party)).then(|| match (participant.role, posting.kind) {
        (Role::Platform | Role::Manager | Role::Developer, _) | (_, FinancingFee) => Source::Fees,
        _ if lends() => Source::Interest,
        _ => Source::Investors,
    })
}

pub(super) fn value(accounts: &Accounts) -> Value {
    let discount = accounts.settings.discount(accounts.settings.nominal_discount_rate());
    let ends_in = accounts.fails_in().unwrap_or(usize::MAX);
    let worth = SOURCES.map(|(source, name, rule)| {
        let given = |posting: &Posting| {
            let sides = [posting.from, posting.to].into_iter().filter(|&party| {
                posting.when.year() <= ends_in
                    && source_of(accounts, posting, party) == Some(source)
            });
            sides.map(|party| -posting.net_for(party)).sum()
        };
        (
            source,
            Item {
                name,
                amount: accounts.named(
                    name,
                    rule,
                    discount.value(accounts.ledger().by_moment(given)),
                ),
            },
        )
    });
    let total = |counts: fn(Source) -> bool| -> Money {
        worth
            .iter()
            .filter(|(source, _)| counts(*source))
            .map(|(_, item)| accounts.settings.currency.money(item.amount))
            .sum()
    };
    let leaving =
        -total(|source| matches!(source, Source::Interest | Source::Fees | Source::Investors));
    Value {
        local: accounts.named(
            "Value that stays local",
            "What all local people and bodies gain, in today's value.",
            total(|_| true),
        ),
        leaving: accounts.named(
            "Value that leaves",
            "What outside lenders, go-betweens and owners gain, in today's value.",
            leaving,
        ),
        sources: worth.into_iter().map(|(_, item)| item).collect(),
    }
}
