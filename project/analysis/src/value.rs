//! Where the value that stays local comes from, and where the rest goes.
//!
//! What locals gain is all that enters the deal from outside it, less what outside parties gain.
//! Every payment is on one side of that or the other, so the sources add up exactly.

use finance_core::{Kind, Money, PartyId, Posting};
use messages::{Amount, text};
use serde::Serialize;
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

fn sources_of_value() -> [(Source, &'static str, &'static str); 11] {
    [
        (Source::Income, text!("value-sales-and-savings"), text!("value-what-power-earns-saves")),
        (Source::Building, text!("value-building"), text!("value-in-todays-value")),
        (
            Source::Running,
            text!("value-running-costs"),
            text!("value-paid-suppliers-replacements-todays"),
        ),
        (Source::Grants, text!("analysis-grants"), text!("value-in-todays-value")),
        (Source::Credits, text!("value-tax-credits"), text!("value-used-sold-refunded-whoever")),
        (Source::Tax, text!("value-income-tax"), text!("value-paid-saved-anyone-deal")),
        (Source::Gap, text!("value-funding-gaps"), text!("value-money-nobody-agreed-provide")),
        (Source::Reserves, text!("value-cash-in-reserve"), text!("value-what-money-earns-loses")),
        (Source::Interest, text!("value-interest"), text!("value-what-outside-lenders-get")),
        (Source::Fees, text!("value-fees"), text!("value-paid-platforms-managers-developers")),
        (
            Source::Investors,
            text!("value-investors-return"),
            text!("value-what-outside-owners-get"),
        ),
    ]
}

pub(super) struct Value {
    /// The same names in the same order for every option.
    pub sources: Vec<Item>,
    pub local: Amount,
    pub leaving: Amount,
}

impl Value {
    pub(super) fn none() -> Self {
        let sources =
            sources_of_value().map(|(_, name, _)| Item { name, amount: Amount::default() });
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
            .flat_map(finance_core::EntityOutcome::all_debts)
            .any(|debt| debt.lender == party)
    };
    if accounts.run.settlement.entities.iter().any(|entity| entity.party == party) {
        return Some(Source::Reserves);
    }
    let Some(participant) = accounts.run.participants.get(party) else {
        return Some(match posting.kind {
            _ if party == PartyId::FUNDING_GAP => Source::Gap,
            TaxCredit | Recapture | CreditCash => Source::Credits,
            Vat | VatRefund | PlantBroughtForward => Source::Building,
            _ if party == PartyId::TAX_AUTHORITY => Source::Tax,
            Construction | OtherCapital | UnpaidBills => Source::Building,
            OperatingCost | Replacement | Decommissioning => Source::Running,
            Grant | Incentive | GrantsBroughtForward => Source::Grants,
            ReserveInterest | Deposit | ReservesBroughtForward => Source::Reserves,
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
    let worth = sources_of_value().map(|(source, name, rule)| {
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
            text!("analysis-value-stays-local"),
            text!("value-what-all-local-people"),
            total(|_| true),
        ),
        leaving: accounts.named(
            text!("value-value-that-leaves"),
            text!("value-what-outside-lenders-go"),
            leaving,
        ),
        sources: worth.into_iter().map(|(_, item)| item).collect(),
    }
}

/// One named part of a total.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Item {
    pub name: &'static str,
    pub amount: Amount,
}
