//! What each party puts in and gets back.

use super::table::{changes, named, negated, sum};
use super::{Accounts, Outcome, Role, Table, labels};
use crate::deal::gain_as_owners;
use finance_core::{Irr, Kind, Moment, Money, PartyId, Posting, Timeline};
use messages::{Amount, text};
use serde::Serialize;

/// What someone puts in and gets back, and what that is worth.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Returns {
    /// Net cash by year from year 0, positive when received.
    pub by_year: Vec<Amount>,
    /// The sum of the days that cost money.
    pub paid_in: Amount,
    /// The sum of the days that bring money.
    pub total_back: Amount,
    /// The same with inflation since financial close taken out.
    pub total_back_today: Amount,
    /// The yearly rate of return as a fraction, when there is exactly one.
    pub irr: Option<f64>,
    /// Every rate at which the flows are worth nothing, lowest first.
    pub irr_roots: Vec<f64>,
    /// Why `irr` is missing.
    pub irr_note: Option<&'static str>,
    pub npv: Amount,
    /// From the end of this year on, the running total never falls below zero.
    pub payback_year: Option<usize>,
    /// The same with a fraction, as if that year's money came in evenly.
    pub payback_years: Option<f64>,
    /// Some of the shares or notes behind these payments are never repaid.
    pub capital_lost: bool,
    /// If the project fails. There is then no rate or payback, and the later years are those
    /// that would follow only if someone made up every shortfall.
    pub until_failure: Option<UntilFailure>,
}

impl Returns {
    /// [`paid_in`](Self::paid_in), as far as the project gets.
    pub fn put_in(&self) -> Amount {
        self.until_failure.map_or(self.paid_in, |until| until.paid_in)
    }

    /// [`total_back`](Self::total_back), as far as the project gets.
    pub fn got_back(&self) -> Amount {
        self.until_failure.map_or(self.total_back, |until| until.back)
    }

    /// [`by_year`](Self::by_year), as far as the project gets.
    pub fn years_run(&self) -> &[Amount] {
        &self.by_year[..self.until_failure.map_or(self.by_year.len(), |until| until.year + 1)]
    }

    /// [`npv`](Self::npv), as far as the project gets.
    pub fn worth(&self) -> Amount {
        self.until_failure.map_or(self.npv, |until| until.npv)
    }

    /// The highest rate that fits. With none, it is a total loss or infinitely good. A project that
    /// fails has a rate only as a loss.
    pub fn rate(&self) -> f64 {
        let unbounded =
            if self.total_back > self.paid_in { f64::INFINITY } else { f64::NEG_INFINITY };
        match self.until_failure {
            Some(until) => until.irr.filter(|&rate| rate < 0.0).unwrap_or(f64::NEG_INFINITY),
            None => self.irr_roots.last().copied().unwrap_or(unbounded),
        }
    }
}

/// Someone in the deal, with their returns.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Party {
    pub role: Role,
    pub name: String,
    /// Its own income tax is modelled.
    pub taxed: bool,
    /// After its income tax, if that is modelled.
    pub returns: Returns,
    pub before_tax_by_year: Vec<Amount>,
}

/// Where part of the project's cash goes in its operating years.
#[derive(Clone, Debug, PartialEq)]
pub struct Payout {
    /// None for costs and tax.
    pub role: Option<Role>,
    pub name: String,
    pub is_tax: bool,
    /// From year 1.
    pub by_year: Vec<Amount>,
}

impl Outcome {
    /// Costs and tax first, with savings in place of the bills they pay; then each party.
    pub fn payouts(&self) -> Vec<Payout> {
        let accounts = &self.accounts;
        let project = self.accounts.project();
        let paid_to = |party: PartyId| {
            accounts.ledger().net(party, |posting| {
                posting.from == project.party
                    && posting.kind != Kind::UnpaidBills
                    && !posting.is_capital
            })
        };
        // Money that is raised or spent on building is no part of where the income goes.
        let building = accounts.ledger().net(project.party, |posting| posting.is_capital);
        let saved = sum(&[&changes(&sum(&[&project.reserve, &project.held])), &negated(&building)]);
        let costs = sum(&[&paid_to(PartyId::MARKET), &paid_to(PartyId::FUNDING_GAP), &saved]);
        let payout = |role, name: &str, by_year: Vec<Money>| Payout {
            role,
            name: name.into(),
            is_tax: false,
            by_year: by_year[1..].iter().map(|&paid| accounts.amount(paid)).collect(),
        };
        let tax = Payout {
            is_tax: true,
            ..payout(None, text!("results-tax"), paid_to(PartyId::TAX_AUTHORITY))
        };
        let parties = accounts
            .active_participants()
            .map(|(id, role, name)| payout(Some(role), name, paid_to(id)));
        let payouts = [payout(None, text!("parties-costs-and-reserves"), costs), tax]
            .into_iter()
            .chain(parties);
        payouts.filter(|payout| payout.by_year.iter().any(|paid| !paid.exact().is_zero())).collect()
    }
}

impl Accounts {
    pub(super) fn returns(&self, measure: impl Fn(&Posting) -> Money) -> Returns {
        self.returns_on(&self.ledger().by_moment(measure))
    }

    pub(crate) fn returns_on(&self, flows: &[(Moment, Money)]) -> Returns {
        let returns = self.returns_over(self.ledger().timeline(), flows);
        match self.until_failure(flows) {
            None => returns,
            until_failure => Returns {
                irr: None,
                irr_roots: Vec::new(),
                irr_note: Some(text!("parties-no-rate-return-because")),
                payback_year: None,
                payback_years: None,
                until_failure,
                ..returns
            },
        }
    }

    pub fn returns_over(&self, timeline: Timeline, flows: &[(Moment, Money)]) -> Returns {
        let discount = self.settings.discount(self.settings.nominal_discount_rate());
        let returns = finance_core::Returns::of(flows, timeline, discount);
        let mut in_todays_money = self.calendar.in_todays_money(&self.settings);
        let (irr, irr_roots, irr_note) = match returns.irr {
            Irr::Unique(rate) => (Some(rate), vec![rate], None),
            Irr::Several(rates) => (None, rates, Some(text!("parties-money-goes-out-more"))),
            Irr::Undefined(reason) => (None, Vec::new(), Some(labels::no_irr(reason))),
        };
        Returns {
            by_year: named(text!("results-in-the-year"), &returns.by_year)
                .into_iter()
                .map(|net| self.amount(net))
                .collect(),
            paid_in: self.named(
                text!("parties-put-in"),
                text!("parties-years-cost-money-added"),
                returns.paid_in,
            ),
            total_back: self.named(
                text!("parties-total-back"),
                text!("parties-years-bring-money-added"),
                returns.total_back,
            ),
            total_back_today: self.named(
                text!("parties-total-back-todays-money"),
                "",
                flows.iter().map(|(when, net)| in_todays_money(net.positive(), when.year())).sum(),
            ),
            irr,
            irr_roots,
            irr_note,
            npv: self.named(
                text!("parties-worth-today-npv"),
                text!("parties-every-payment-what-worth"),
                returns.npv,
            ),
            payback_year: returns.payback.map(|payback| payback.year),
            payback_years: returns.payback.map(|payback| payback.years),
            capital_lost: false,
            until_failure: None,
        }
    }

    fn party(
        &self,
        role: Role,
        name: &str,
        ids: &[PartyId],
        measure: impl Fn(&Posting) -> Money,
    ) -> Party {
        let untaxed = |posting: &Posting| {
            if posting.kind.is_income_tax() { Money::ZERO } else { measure(posting) }
        };
        let before_tax = self.ledger().by_year(untaxed);
        let mut returns = self.returns(&measure);
        returns.capital_lost = ids.iter().any(|&id| self.loses_capital(id));
        if returns.until_failure.is_some() {
            let mut flows = self.ledger().by_moment(untaxed);
            for (day, unpaid) in ids.iter().filter_map(|&id| self.unpaid_to(id)) {
                flows
                    .iter_mut()
                    .filter(|(when, _)| *when == day)
                    .for_each(|(_, net)| *net -= unpaid);
            }
            returns.until_failure = self.until_failure(&flows);
        }
        Party {
            role,
            name: name.into(),
            taxed: ids.iter().any(|&id| !self.run.settlement.tax_of(id).is_empty()),
            returns,
            before_tax_by_year: before_tax.into_iter().map(|net| self.amount(net)).collect(),
        }
    }

    pub(super) fn owners(&self) -> Party {
        let owners = &self.run.participants.owners;
        self.party(Role::Owners, Role::Owners.name(), owners, |posting| {
            gain_as_owners(posting, owners, &self.run.participants)
        })
    }

    fn active_participants(&self) -> impl Iterator<Item = (PartyId, Role, &str)> {
        let takes_part =
            |id: PartyId| self.ledger().postings().iter().any(|posting| posting.involves(id));
        let all =
            self.run.participants.all.iter().filter(move |participant| takes_part(participant.id));
        all.map(|participant| (participant.id, participant.role, participant.name.as_str()))
    }

    /// A co-op passes on all that it gets, so its return is that of its stake.
    fn gain(&self, id: PartyId, role: Role, posting: &Posting) -> Money {
        match role {
            Role::Cooperative => gain_as_owners(posting, &[id], &self.run.participants),
            _ => posting.net_for(id),
        }
    }

    pub(super) fn parties(&self) -> Vec<Party> {
        let party = |(id, role, name)| {
            self.party(role, name, &[id], |posting| self.gain(id, role, posting))
        };
        self.active_participants().map(party).collect()
    }

    /// What the returns of the parties are measured on.
    pub fn party_flows(&self) -> Vec<Vec<(Moment, Money)>> {
        let flows = |(id, role, _)| self.ledger().by_moment(|posting| self.gain(id, role, posting));
        self.active_participants().map(flows).collect()
    }

    /// One table for each of [`parties`](Self::parties), in the same order.
    pub(super) fn party_tables(&self) -> Vec<Table> {
        let table = |(id, role, name): (PartyId, Role, &str)| {
            let mut rows = self.item_rows(id, role == Role::Cooperative);
            rows.extend(self.net_rows(&self.ledger().net(id, |_| true)));
            Table::new("party", name, text!("parties-money-received-positive-money"), rows)
        };
        self.active_participants().map(table).collect()
    }
}

/// Someone's money up to the end of the year in which the project fails, before their own tax.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct UntilFailure {
    pub year: usize,
    pub paid_in: Amount,
    pub back: Amount,
    pub lost: Amount,
    pub npv: Amount,
    /// The highest rate that fits, or -100% if nothing comes back.
    pub irr: Option<f64>,
}
