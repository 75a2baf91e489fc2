//! The money that is raised after the start, round by round, and the bank balance between the years' ends.

use super::{Accounts, labels};
use crate::deal::Case;
use finance_core::{EntityOutcome, Kind, Moment, Money, Order, Round, RoundUse, Source};
use jiff::civil::Date;
use messages::{Amount, phrase, text};
use model::calendar::day_before;
use serde::Serialize;

/// Its sources add up to its uses.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct FundingRound {
    /// Of its first source or, with none, its first use.
    pub date: Date,
    pub sources: Vec<RoundItem>,
    pub uses: Vec<RoundItem>,
    pub total: Amount,
}

/// One of a [`FundingRound`]'s sources or uses.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct RoundItem {
    pub name: String,
    pub amount: Amount,
}

/// The least that is in the bank, at a year's end or on a day that building is paid for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct LowestCash {
    /// With reserves. Negative if it is overdrawn, or has a funding gap.
    pub amount: Amount,
    pub date: Date,
}

impl Accounts {
    pub(super) fn rounds(&self, case: &Case) -> Vec<FundingRound> {
        let entities = self.run.settlement.entities.iter();
        let all =
            entities.flat_map(|entity| entity.rounds.iter().map(move |round| (entity, round)));
        let mut rounds: Vec<_> =
            all.filter_map(|(entity, round)| self.round(case, entity, round)).collect();
        rounds.order_by_key(|round| round.date);
        rounds
    }

    /// The party that a source is, unless it is the owners.
    pub fn funder(entity: &EntityOutcome, source: Source) -> finance_core::PartyId {
        match source {
            Source::Debt(at) => entity.debts[at].lender,
            Source::Stake(at) => entity.stakes[at].holder,
        }
    }

    fn use_name(&self, case: &Case, used: &RoundUse) -> String {
        let what = match used.kind {
            Kind::Principal => text!("rounds-repaid-early"),
            Kind::OtherCapital => labels::kind(Kind::Construction).1,
            kind => labels::kind(kind).1,
        };
        let site = used
            .asset
            .and_then(|asset| case.phases.get(usize::from(asset.0)))
            .map(|phase| phase.site.name());
        match site.or(used.lender.map(|lender| self.name(lender).into())) {
            Some(whose) => format!("{whose}: {}", phrase::in_sentence(what)),
            None => what.into(),
        }
    }

    fn round(&self, case: &Case, entity: &EntityOutcome, round: &Round) -> Option<FundingRound> {
        let raised = round.sources.iter().map(|paid| match paid.source {
            Some(source) => (self.name(Self::funder(entity, source)).to_owned(), paid.amount),
            None => (text!("rounds-the-owners").to_owned(), paid.amount),
        });
        let spent = round.uses.iter().map(|used| (self.use_name(case, used), -used.amount));
        let bank = if round.left_over > Money::ZERO {
            text!("rounds-left-in-bank")
        } else {
            text!("rounds-from-bank")
        };
        let mut nets: Vec<(String, Money)> = Vec::new();
        for (name, amount) in raised.chain(spent).chain([(bank.to_owned(), -round.left_over)]) {
            match nets.iter_mut().find(|(known, _)| *known == name) {
                Some((_, net)) => *net += amount,
                None => nets.push((name, amount)),
            }
        }
        let side = |sign: fn(Money) -> Money| -> Vec<RoundItem> {
            let nets = nets.iter().filter(|&&(_, net)| sign(net) > Money::ZERO);
            nets.map(|(name, net)| RoundItem {
                name: name.clone(),
                amount: self.named(name, "", sign(*net)),
            })
            .collect()
        };
        let total: Money = nets.iter().map(|(_, net)| net.positive()).sum();
        let first = round
            .sources
            .iter()
            .map(|paid| paid.when)
            .min()
            .or(round.uses.first().map(|used| used.when))?;
        (total > Money::ZERO).then(|| FundingRound {
            date: self.calendar.date_of(first),
            sources: side(|net| net),
            uses: side(|net| -net),
            total: self.amount(total),
        })
    }

    /// The bank balance after each day with a payment for building, with the year's trading so far.
    pub(super) fn cash_on_the_day(&self, entity: &EntityOutcome) -> Vec<(Moment, Money)> {
        let (ledger, timeline) = (self.ledger(), self.ledger().timeline());
        if !ledger.postings().iter().any(|posting| posting.is_capital) {
            return Vec::new();
        }
        let trading = ledger.net(entity.party, |posting| {
            matches!(posting.kind, Kind::Sales | Kind::Incentive | Kind::OperatingCost)
        });
        let mut dated = ledger.by_moment(|posting| {
            let is_dated =
                posting.when.year() > 0 && posting.when < timeline.settlement(posting.when.year());
            if is_dated { posting.net_for(entity.party) } else { Money::ZERO }
        });
        let repaid = entity
            .rounds
            .iter()
            .flat_map(|round| &round.uses)
            .filter(|used| used.kind == Kind::Principal);
        dated.extend(repaid.map(|used| (used.when, -used.amount)));
        dated.order_by_key(|&(when, net)| (when, -net));
        let (mut year, mut so_far) = (0, Money::ZERO);
        let balance = |(when, net): (Moment, Money)| {
            if std::mem::replace(&mut year, when.year()) != year {
                so_far = entity.reserve[year - 1] + entity.held[year - 1];
            }
            so_far += net;
            (net < Money::ZERO)
                .then(|| (when, so_far + trading[year].scaled(timeline.gone_by(when))))
        };
        dated.into_iter().filter_map(balance).collect()
    }

    /// Of the members' own body, until it winds up.
    pub fn lowest_cash(&self) -> Option<LowestCash> {
        let entity = self.run.settlement.entities.last()?;
        let at_year_ends = (1..self.calendar.years()).map(|year| {
            (
                day_before(self.calendar.end_of(year)),
                entity.reserve[year] + entity.held[year] - entity.gap[year],
            )
        });
        let on_the_day = self
            .cash_on_the_day(entity)
            .into_iter()
            .map(|(when, cash)| (self.calendar.date_of(when), cash));
        let (date, cash) =
            at_year_ends.chain(on_the_day).min_by_key(|&(date, cash)| (cash, date))?;
        Some(LowestCash { amount: self.named(text!("rounds-lowest-cash"), "", cash), date })
    }

    /// What is spent on building after the start, before and after the grants that come with it.
    pub(super) fn built_later(&self) -> [Money; 2] {
        let of_kinds = |kinds: &[Kind]| -> Money {
            let later = self
                .ledger()
                .postings()
                .iter()
                .filter(|posting| posting.is_capital && kinds.contains(&posting.kind));
            later.map(|posting| -posting.net_for(self.run.participants.project)).sum()
        };
        let gross = of_kinds(&[
            Kind::Construction,
            Kind::OtherCapital,
            Kind::DevelopmentFee,
            Kind::FinancingFee,
            Kind::Vat,
        ]);
        [gross, gross + of_kinds(&[Kind::Grant, Kind::Prepayment])]
    }
}
