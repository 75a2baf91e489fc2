//! One option, in the terms that a council compares it by.

use crate::value::{self, Item, Value};
use crate::{refusal, shocks, tax_basis, worth};
use finance_core::{Kind, Money, Number, PartyId, Posting};
use messages::{Amount, Message, say, text};
use model::Project;
use model::caption::Caption;
use model::file::options::{OwnershipOption, Structure};
use model::file::structures::Owner;
use serde::Serialize;
use simulation::{Accounts, Concern, Energy, Outcome, Outturn, Role};

/// One year with the weather that is beaten 9 years in 10.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct BadYear {
    pub year: usize,
    /// How much less all local people and bodies get in that year.
    pub local_loss: Amount,
    /// The share of their usual payment that members still get.
    pub members_get: Option<f64>,
    pub funding_gap: Amount,
}

/// Values are in today's money, at the project's discount rate.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Standing {
    /// None for doing nothing.
    pub option: Option<usize>,
    pub name: String,
    /// From 0 to 1, on what the project says matters.
    pub score: f64,
    /// Why its figures cannot be taken as they stand. A flagged option ranks below all others.
    pub flags: Vec<Message>,
    /// What else is worth knowing before choosing it.
    pub cautions: Vec<Message>,
    /// Its values then end with that year, and it has no rates.
    pub fails_in: Option<usize>,
    /// Its terms cannot be run, so it has no figures.
    pub is_impossible: bool,
    /// Who puts up how much.
    pub funders: Vec<Item>,
    pub local_money: Amount,
    /// From year 0. Empty if the town has no part.
    pub town_by_year: Vec<Amount>,
    pub town_value: Amount,
    /// As in its results. Losing everything is -100%.
    pub member_irr: Option<f64>,
    /// On the ranking's tax basis, as are the values below.
    pub member_irr_compared: Option<f64>,
    pub local_value: Amount,
    /// These add up to `local_value`, and are the same list for every option.
    pub sources: Vec<Item>,
    pub leaving_value: Amount,
    /// Credits, grants and incentives at face value.
    pub incentives_captured: Amount,
    pub incentives_wasted: Amount,
    /// The year after which locals own most of it: 0 from the start, and None if they never do.
    pub locally_owned_after: Option<usize>,
    pub min_debt_cover: Option<f64>,
    pub bad_year: BadYear,
    pub co2_tonnes: f64,
}

impl Standing {
    pub fn doing_nothing() -> Self {
        Self::empty(None, text!("standing-do-nothing"))
    }

    fn empty(option: Option<usize>, name: &str) -> Self {
        Self { option, name: name.into(), sources: Value::none().sources, ..Self::default() }
    }

    /// What takes this option's local value to the other's. The steps add up to the difference exactly.
    pub fn bridge_to(&self, other: &Self) -> Vec<Item> {
        let steps = self.sources.iter().zip(&other.sources);
        let steps = steps.map(|(from, to)| Item {
            name: from.name,
            amount: difference(to.amount, from.amount, from.name),
        });
        steps.filter(|step| !step.amount.exact().is_zero()).collect()
    }
}

/// The difference between two options' amounts.
fn difference(second: Amount, first: Amount, name: &str) -> Amount {
    let side = |amount: Amount, caption: &dyn Fn() -> String| {
        Number::from(amount.as_f64())
            .following(amount.trace())
            .called(|| Caption::money(&caption(), ""))
    };
    let difference = (side(second, &|| text!("standing-second-option", name))
        - side(first, &|| text!("standing-first-option", name)))
    .called(|| Caption::money(name, text!("standing-difference-between-two-options")));
    Amount::traced(second.exact() - first.exact(), difference.trace())
}

/// A co-op that holds a stake is left out for those who fund it.
fn raised(accounts: &Accounts, posting: &Posting) -> Option<&'static str> {
    use Kind::*;
    let is_hub =
        |party| accounts.run.settlement.entities.iter().any(|entity| entity.party == party);
    // What a balance sheet brings forward was put up long ago.
    let is_new = posting.is_capital || (posting.when.year() == 0 && !accounts.run.has_opening);
    let is_funding = is_new
        && matches!(
            posting.kind,
            Contribution
                | ShareIssue
                | Subscription
                | LoanDraw
                | Grant
                | Prepayment
                | Gap
                | UnpaidBills
        );
    let role = accounts.run.participants.get(posting.from).map(|participant| participant.role);
    (is_funding && !is_hub(posting.from)).then(|| match role {
        Some(Role::Lender) => text!("standing-lenders"),
        Some(role) => role.name(),
        None if posting.kind == UnpaidBills => Role::Members.name(),
        None if posting.from == PartyId::FUNDING_GAP => text!("standing-nobody-yet"),
        None => text!("analysis-grants"),
    })
}

pub(super) fn funders(accounts: &Accounts) -> Vec<Item> {
    let mut totals: Vec<(&str, Money)> = Vec::new();
    for (posting, name) in accounts
        .ledger()
        .postings()
        .iter()
        .filter_map(|posting| Some((posting, raised(accounts, posting)?)))
    {
        match totals.iter_mut().find(|(known, _)| *known == name) {
            Some((_, total)) => *total += posting.amount,
            None => totals.push((name, posting.amount)),
        }
    }
    totals
        .into_iter()
        .map(|(name, total)| Item {
            name,
            amount: accounts.named(name, text!("standing-put-up-before-plant"), total),
        })
        .collect()
}

fn gained_in(accounts: &Accounts, year: usize, is_counted: impl Fn(PartyId) -> bool) -> Money {
    let postings =
        accounts.ledger().postings().iter().filter(|posting| posting.when.year() == year);
    let sides =
        postings.flat_map(|posting| [posting.from, posting.to].map(|party| (posting, party)));
    sides
        .filter(|&(_, party)| is_counted(party))
        .map(|(posting, party)| posting.net_for(party))
        .sum()
}

fn members_rate(outcome: &Outcome) -> Option<f64> {
    let members = outcome.main_party().filter(|party| party.role == Role::Members)?;
    Some(members.returns.rate().max(-1.0))
        .filter(|rate| rate.is_finite() && outcome.judgement.failure.is_none())
}

fn locally_owned_after(option: &OwnershipOption, outcome: &Outcome) -> Option<usize> {
    let is_local = |owner: &Owner| Role::of_owner(owner).is_local();
    let handed = option
        .structure
        .handover()
        .filter(|(handover, _)| is_local(&handover.buyer) && handover.share.get() > 0.5);
    let handed = handed.map(|(handover, _)| handover.year.whole());
    match &option.structure {
        Structure::Cooperative(_) => Some(0),
        Structure::Lease(terms) => {
            Some(if outcome.party(Role::Lessor).is_some() { terms.term_years.whole() } else { 0 })
        }
        Structure::SoleOwner(terms) => is_local(&terms.owner).then_some(0).or(handed),
        Structure::Crowdfunding(_) => handed,
        Structure::Partnership(terms) => {
            // The shares follow what each partner pays in.
            let paid = |side: usize| outcome.accounts.project().stakes[side].balance[0].as_f64();
            let local = Some(paid(0) / (paid(0) + paid(1)))
                .filter(|share| (share - terms.local_share.get()).abs() > 1e-6)
                .unwrap_or(terms.local_share.get());
            let shares = [(&terms.local, local), (&terms.partner, 1.0 - local)];
            (shares
                .iter()
                .filter(|(owner, _)| is_local(owner))
                .map(|(_, share)| share)
                .sum::<f64>()
                > 0.5)
                .then_some(0)
        }
        Structure::SaleLeaseback(terms) => {
            let lessee = is_local(&terms.lessee).then_some(0).or(handed)?;
            Some(terms.buy_back.as_ref()?.year.whole().max(lessee))
        }
        Structure::Flip(terms) => {
            let shares = terms
                .stages
                .iter()
                .map(|stage| stage.investor_cash)
                .chain([terms.last_stage.investor_cash]);
            let investors_last = shares.enumerate().filter(|(_, share)| share.get() >= 0.5).last();
            let ends = &outcome.flip.as_ref()?.stage_end_years;
            let flipped = investors_last.map_or(Some(0), |(stage, _)| ends.get(stage).copied());
            flipped.into_iter().chain(terms.buyout.as_ref().map(|buyout| buyout.year.whole())).min()
        }
    }
}

/// Unranked. [`compare`](crate::compare) gives them all, with scores.
pub fn standing(project: &Project, index: usize, energy: &Energy) -> Option<Standing> {
    let option = project.options.get(index)?;
    let blank = Standing::empty(Some(index), option.title());
    let outcome = match simulation::run(project, index, energy, None) {
        Ok(outcome) => outcome,
        Err(notices) => {
            return Some(Standing { flags: vec![refusal(notices)], is_impossible: true, ..blank });
        }
    };
    let levelled =
        tax_basis::on_one_tax_basis(&crate::with_price_held(project, index, &outcome), index);
    let levelled =
        levelled.and_then(|levelled| simulation::run(&levelled, index, energy, None).ok());
    let compared = levelled.as_ref().unwrap_or(&outcome);
    let accounts = &outcome.accounts;
    let credits = &compared.credits;
    let town = outcome.party(Role::Town);
    let value = value::value(&compared.accounts);
    let money = |amount| accounts.settings.currency.money(amount);
    let total = |counts: &dyn Fn(&Posting) -> bool| -> Money {
        accounts
            .ledger()
            .postings()
            .iter()
            .filter(|posting| counts(posting))
            .map(|posting| posting.amount)
            .sum()
    };
    let given = total(&|posting| {
        matches!(posting.kind, Kind::Grant | Kind::Incentive) && !accounts.is_local(posting.from)
    });
    let kept = money(credits.used) + money(credits.sold) + money(credits.refunded);
    let lost = money(credits.wasted) + money(credits.cut) + money(credits.recaptured);

    let (flags, cautions): (Vec<&Concern>, Vec<_>) =
        outcome.judgement.concerns.iter().partition(|concern| concern.kind.is_flag());
    Some(Standing {
        flags: flags.iter().map(|flag| flag.message.clone()).collect(),
        cautions: cautions
            .iter()
            .map(|caution| caution.message.clone())
            .chain(at_low_output(project, index, energy, &outcome))
            .collect(),
        fails_in: accounts.fails_in(),
        funders: funders(accounts),
        local_money: accounts.named(
            text!("standing-local-money-put"),
            text!("standing-start-buy-later"),
            total(&|posting| {
                (raised(accounts, posting).is_some() || posting.kind == Kind::Buyout)
                    && (accounts.is_local(posting.from) || posting.kind == Kind::UnpaidBills)
            }),
        ),
        town_by_year: town.map(|town| town.returns.years_run().to_vec()).unwrap_or_default(),
        town_value: town.map(|town| town.returns.worth()).unwrap_or_default(),
        member_irr: members_rate(&outcome),
        member_irr_compared: members_rate(compared),
        local_value: value.local,
        sources: value.sources,
        leaving_value: value.leaving,
        incentives_captured: accounts.named(
            text!("standing-incentives-captured"),
            text!("standing-credits-kept-grants-incentives"),
            kept + given,
        ),
        incentives_wasted: accounts.named(
            text!("standing-incentives-wasted"),
            text!("standing-credits-earned-then-cut"),
            lost,
        ),
        locally_owned_after: locally_owned_after(option, &outcome)
            .filter(|&year| year < accounts.calendar.years()),
        min_debt_cover: outcome.min_debt_cover,
        bad_year: bad_year(project, index, energy, accounts).unwrap_or_default(),
        co2_tonnes: worth::co2_tonnes(project, energy, &accounts.run.site_kwh),
        ..blank
    })
}

fn bad_year(
    project: &Project,
    option: usize,
    energy: &Energy,
    usual: &Accounts,
) -> Option<BadYear> {
    let year = shocks::trial_year(project);
    let outturn = Outturn::with_resource(project, |site, other| {
        if other == year { energy.site(site).resource_at_p90(1) } else { 1.0 }
    });
    let bad = simulation::run(project, option, energy, Some(outturn)).ok()?.accounts;
    let caption = |name| move || model::caption::Caption::money(name, "").in_year(year);
    let locals = [
        (usual, text!("standing-locals-get-usual-year")),
        (&bad, text!("standing-locals-get-bad-year")),
    ]
    .map(|(accounts, name)| {
        gained_in(accounts, year, |party| accounts.is_local(party)).called(caption(name))
    });
    let members = [usual, &bad].map(|accounts| {
        gained_in(accounts, year, |party| accounts.run.participants.classes.contains(&party))
            .as_f64()
    });
    Some(BadYear {
        year,
        local_loss: usual.named(text!("standing-locals-lose-bad-year"), "", locals[0] - locals[1]),
        members_get: (members[0] > 0.0).then(|| members[1] / members[0]),
        funding_gap: usual.named(
            text!("standing-funding-gap-from-bad"),
            "",
            (bad.cash_short() - usual.cash_short()).positive(),
        ),
    })
}

/// What goes wrong at P90 that is not already wrong as planned.
fn at_low_output(
    project: &Project,
    option: usize,
    energy: &Energy,
    planned: &Outcome,
) -> Option<Message> {
    let low =
        simulation::run(project, option, energy, Some(shocks::at_p90(project, energy))).ok()?;
    let concern = low
        .judgement
        .concerns
        .iter()
        .find(|concern| concern.kind.is_about_cash() && !planned.judgement.has(concern.kind))?;
    Some(say!("standing-if-output-low-p90").then(concern.message.clone()))
}
