//! Who pays whom, in one year or over the plant's life.

use super::{Accounts, Outcome, Role, labels};
use finance_core::{Money, Order, PartyId, Posting};
use messages::{Amount, phrase, text};

/// Who pays whom, in one year or over the plant's life.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    /// The project, and then any co-op that holds a stake in it.
    pub hubs: Vec<Hub>,
    /// Payments that pass through neither.
    pub direct: Vec<Arrow>,
}

/// What comes in adds up to what goes out.
#[derive(Clone, Debug, PartialEq)]
pub struct Hub {
    pub name: String,
    pub coming_in: Vec<Arrow>,
    pub going_out: Vec<Arrow>,
}

/// All that one party pays another.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrow {
    pub from: String,
    pub to: String,
    /// That of the party which is not the hub, if it has one.
    pub role: Option<Role>,
    /// What the payments are for.
    pub what: String,
    pub amount: Amount,
}

/// The payer, the payee, and the kind of payment if it is kept apart.
type Route = (PartyId, PartyId, &'static str);

impl Accounts {
    /// One arrow for each payer and payee, largest first. The market gets one for each kind.
    fn arrows(&self, postings: &[&Posting], hub: Option<PartyId>) -> Vec<Arrow> {
        let mut groups: Vec<(Route, Vec<&str>, Money)> = Vec::new();
        for posting in postings {
            let reversed = posting.amount < Money::ZERO;
            let (from, to, amount) = if reversed {
                (posting.to, posting.from, -posting.amount)
            } else {
                (posting.from, posting.to, posting.amount)
            };
            let what = labels::kind(posting.kind).1;
            let key = (from, to, if [from, to].contains(&PartyId::MARKET) { what } else { "" });
            let index = groups.iter().position(|(known, ..)| *known == key).unwrap_or_else(|| {
                groups.push((key, Vec::new(), Money::ZERO));
                groups.len() - 1
            });
            let (_, whats, total) = &mut groups[index];
            whats.extend((!whats.contains(&what)).then_some(what));
            *total += amount;
        }
        groups.order_by_key(|&(.., total)| -total);
        let arrow = |((from, to, _), whats, total): (_, Vec<&str>, _)| {
            let role = [to, from]
                .into_iter()
                .filter(|&party| Some(party) != hub)
                .find_map(|party| self.run.participants.get(party));
            let name = |party, outsider: &str| {
                if party == PartyId::MARKET {
                    outsider.into()
                } else {
                    self.full_name(party).to_owned()
                }
            };
            Arrow {
                from: name(from, text!("diagram-outside")),
                to: name(to, text!("diagram-suppliers")),
                role: role.map(|participant| participant.role),
                what: phrase::in_sentence(&whats.join(", ")),
                amount: self.amount(total),
            }
        };
        groups.into_iter().map(arrow).collect()
    }
}

impl Outcome {
    /// With no year, for the whole of the plant's life, building included.
    pub fn diagram(&self, year: Option<usize>) -> Diagram {
        let accounts = &self.accounts;
        let postings: Vec<&Posting> = accounts
            .ledger()
            .postings()
            .iter()
            .filter(|posting| year.is_none_or(|year| posting.when.year() == year))
            .collect();
        let chosen = |test: &dyn Fn(&Posting) -> bool| {
            postings.iter().copied().filter(|posting| test(posting)).collect::<Vec<_>>()
        };
        let entities = &accounts.run.settlement.entities;
        let hubs = entities.iter().map(|entity| {
            let party = entity.party;
            let name = accounts.full_name(entity.party).to_owned();
            let mut coming_in = accounts
                .arrows(&chosen(&|posting| posting.net_for(party) > Money::ZERO), Some(party));
            let mut going_out = accounts
                .arrows(&chosen(&|posting| posting.net_for(party) < Money::ZERO), Some(party));
            let saved: Money = postings.iter().map(|posting| posting.net_for(party)).sum();
            let bank = |from: &str, to: &str, what: &str, amount| Arrow {
                from: from.into(),
                to: to.into(),
                role: None,
                what: what.into(),
                amount: accounts.amount(amount),
            };
            going_out.extend((saved > Money::ZERO).then(|| {
                bank(&name, text!("results-reserves"), text!("diagram-set-aside"), saved)
            }));
            coming_in.extend((saved < Money::ZERO).then(|| {
                bank(text!("results-reserves"), &name, text!("diagram-released"), -saved)
            }));
            Hub { name, coming_in, going_out }
        });
        let direct = chosen(&|posting| {
            entities.iter().all(|entity| posting.net_for(entity.party) == Money::ZERO)
        });
        Diagram { hubs: hubs.collect(), direct: accounts.arrows(&direct, None) }
    }
}
