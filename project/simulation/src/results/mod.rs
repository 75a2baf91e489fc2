//! What an option comes to. Every figure here is a query on its ledger.

mod accounts;
mod capital;
mod cost;
mod cover;
mod diagram;
mod financing;
mod findings;
mod holders;
mod judgement;
pub mod labels;
mod members;
mod parties;
mod payments;

mod rounds;
mod shared_power;
mod sites;
mod statements;
mod table;
mod trials;
mod withholding;
mod workings;
mod year_end;

pub use accounts::Accounts;
pub use cover::BillCover;
pub use diagram::{Arrow, Diagram, Hub};
pub use financing::{Credits, Flip, Loan};
pub use judgement::{Concern, ConcernKind, Failure, Judgement, UntilFailure};

pub use capital::{CapitalAccount, Movement};
pub use members::{MemberResult, Savings};
pub use parties::{Party, Payout, Returns};
pub use payments::{PaymentList, PaymentRow, TaxList};

pub use rounds::{FundingRound, LowestCash, RoundItem};
pub use sites::SitePart;
pub use table::{MoneyBasis, Row, RowStyle, Table};
pub use trials::Trials;
pub use year_end::{
    AccountsLine, Bound, Changed, Comparison, Effects, Lesson, PayoutLimits, RegisterChange,
    Reopening, Variance, YearAccounts, YearEnd,
};

use crate::deal::{Case, Outturn, Role};
use crate::energy::Energy;
use finance_core::{Kind, Money, Order};
use messages::{Amount, say, text};
use model::calendar::Period;
use model::{Notice, Project, Severity};
use serde::Serialize;
use shared_power::SharedPower;
use std::cell::OnceCell;

/// One option's results.
#[derive(Serialize)]
pub struct Outcome {
    /// From year 0, as every list by year is.
    pub calendar: Vec<Period>,
    /// The project's own capital cost lines, for all that it builds or buys.
    pub plant_cost: Amount,
    /// With fees, reserves and interest during building, less grants at the start.
    pub net_capital_cost: Amount,
    /// That, before grants and advance payments.
    pub capital_cost: Amount,
    /// All the classes together.
    pub members_capital: Amount,
    /// The main class first.
    pub classes: Vec<Class>,
    /// The share of the project's income that it pays to local people and bodies.
    pub local_share: f64,
    /// All the money that nobody has agreed to provide, over the plant's life.
    pub funding_gap: Amount,
    /// What owners must find from their own pockets to meet shortfalls, where the terms say that they do.
    pub cash_calls: Amount,
    /// What members were promised and did not get on time. Share capital counts only if it is
    /// still unpaid at the end.
    pub missed_payments: Amount,
    pub min_debt_cover: Option<f64>,
    /// The year 1 power price, if the option asks for it to be worked out.
    pub solved_price: Option<f64>,
    /// The nominal rate behind every present value.
    pub discount_rate: f64,
    /// What everything costs in today's value: sales less what the owners gain.
    pub present_cost: Amount,
    /// The level price per kWh that pays that cost (nominal LCOE).
    pub cost_per_kwh: Option<f64>,
    /// The year 1 price that pays it if it rises with inflation (real LCOE).
    pub real_cost_per_kwh: Option<f64>,
    /// All who hold the equity or take what it earns, together.
    pub owners: Party,
    pub parties: Vec<Party>,
    pub loans: Vec<Loan>,
    /// Empty for one plant with no opening position.
    pub sites: Vec<SitePart>,
    /// Those after the start.
    pub rounds: Vec<FundingRound>,
    pub flip: Option<Flip>,
    pub credits: Credits,
    pub judgement: Judgement,
    /// With one for each of the judgement's concerns.
    pub notices: Vec<Notice>,
    #[serde(skip)]
    pub accounts: Accounts,
}

/// Members who hold the same shares or notes. Its returns are those of the party with its name.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Class {
    pub name: String,
    /// Put in at close, or else to buy in later.
    pub capital: Amount,
}

/// Runs one option on the plant's [`Energy`]. If its terms are impossible, the
/// notices say why.
pub fn evaluate(project: &Project, option: usize, energy: &Energy) -> Result<Outcome, Vec<Notice>> {
    let outcome = run(project, option, energy, None)?;
    if outcome.notices.first().is_some_and(|notice| notice.severity == Severity::Error) {
        Err(outcome.notices)
    } else {
        Ok(outcome)
    }
}

/// As [`evaluate`], but too little money to build is only a funding gap.
pub fn run(
    project: &Project,
    option: usize,
    energy: &Energy,
    outturn: Option<Outturn>,
) -> Result<Outcome, Vec<Notice>> {
    let Some(mut case) = Case::new(project, option, energy) else {
        return Err(vec![Notice::error("options", say!("results-no-such-option"))]);
    };
    Outcome::of(&mut case, outturn)
}

impl Outcome {
    pub fn of(case: &mut Case, outturn: Option<Outturn>) -> Result<Self, Vec<Notice>> {
        let contents = case.contents;
        let mut notices = Vec::new();
        let outturn = outturn.or_else(|| {
            (!contents.actual_years.is_empty()).then(|| Outturn::as_forecast(contents))
        });
        let run = case.plan(&mut notices).and_then(|planned| match outturn {
            Some(outturn) => case.play_out(outturn).map_err(|fault| notices.push(*fault)).ok(),
            None => Some(planned),
        });
        let Some(run) = run else {
            notices.order_by_key(|notice| notice.severity);
            return Err(notices);
        };
        let accounts = Accounts {
            run,
            settings: contents.settings.clone(),
            calendar: case.calendar.clone(),
            register: contents.members.clone(),
            shared_power: SharedPower::new(contents, &case.roster, case.energy),
            roster: case.roster.clone(),
            expected_members: contents.expected_members.clone(),
            withholding: contents.withholding.clone(),
            closed_years: case.closed_years().clone(),
            splits: vec![OnceCell::new(); case.roster.classes.len()],
        };
        let parties = accounts.parties();
        let judgement = Judgement::of(case, &accounts, &parties);
        notices.splice(0..0, judgement.concerns.iter().map(Concern::notice));
        notices.extend(findings::all(case, &accounts));
        notices.order_by_key(|notice| notice.severity);

        let capitals = || (0..accounts.roster.classes.len()).map(|class| accounts.capital(class));
        let present_cost = accounts.amount(accounts.present_cost());
        let given = accounts.ledger().net(accounts.run.participants.project, |posting| {
            matches!(posting.kind, Kind::Grant | Kind::Prepayment)
        })[0];
        // What an opening position brings forward was built long ago.
        let project = accounts.project();
        let at_close = if accounts.run.has_opening {
            Money::ZERO
        } else {
            project.net_capital_cost - project.raised_ahead
        };
        let [later, later_net] = accounts.built_later();
        Ok(Outcome {
            calendar: accounts.calendar.periods(),
            plant_cost: accounts.amount(case.plant_cost()),
            net_capital_cost: accounts.amount(at_close + later_net),
            capital_cost: accounts.named(
                text!("results-cost-to-build"),
                text!("results-all-paid-before-plant"),
                at_close + given + later,
            ),
            members_capital: accounts.named(text!("results-members-put-in"), "", capitals().sum()),
            classes: accounts
                .roster
                .classes
                .iter()
                .zip(capitals())
                .map(|(class, capital)| Class {
                    name: class.name.clone(),
                    capital: accounts.amount(capital),
                })
                .collect(),
            local_share: accounts.local_share(),
            funding_gap: accounts.named(
                text!("results-funding-gap"),
                text!("results-all-money-nobody-agreed"),
                accounts.funding_gap(),
            ),
            cash_calls: accounts.named(
                text!("results-owners-pay-later"),
                "",
                accounts.cash_calls(),
            ),
            missed_payments: accounts.named(
                text!("results-payments-members-miss"),
                text!("results-interest-missed-most-overdue"),
                accounts
                    .missed_payments(|party| accounts.run.participants.classes.contains(&party)),
            ),
            min_debt_cover: accounts
                .project()
                .debt_cover
                .iter()
                .flatten()
                .map(|cover| cover.get())
                .reduce(f64::min),
            solved_price: accounts.run.solved_price,
            discount_rate: accounts.settings.nominal_discount_rate().get(),
            present_cost,
            cost_per_kwh: accounts.cost_per_kwh(
                case,
                present_cost,
                accounts.settings.nominal_discount_rate(),
            ),
            real_cost_per_kwh: accounts.cost_per_kwh(
                case,
                present_cost,
                accounts.settings.discount_rate.number(),
            ),
            owners: accounts.owners(),
            parties,
            loans: accounts.loans(),
            sites: accounts.sites(case),
            rounds: accounts.rounds(case),
            flip: accounts.flip(),
            credits: accounts.credits(),
            judgement,
            notices,
            accounts,
        })
    }

    /// Funding gaps and cash calls together.
    pub fn cash_short(&self) -> Amount {
        self.accounts.named(
            text!("results-cash-runs-short"),
            text!("results-funding-gaps-what-owners"),
            self.accounts.cash_short(),
        )
    }

    pub fn party(&self, role: Role) -> Option<&Party> {
        self.parties.iter().find(|party| party.role == role)
    }

    /// Whose return heads the results: the main class if it puts money in, or else the local body
    /// with most at stake, or else the first owner.
    pub fn main_party(&self) -> Option<&Party> {
        let investing = self.classes.iter().find(|class| !class.capital.exact().is_zero());
        let class = investing.and_then(|class| {
            self.parties
                .iter()
                .find(|party| party.role == Role::Members && party.name == class.name)
        });
        let owns = |role| {
            self.accounts.run.participants.all.iter().any(|participant| {
                participant.role == role
                    && self.accounts.run.participants.owners.contains(&participant.id)
            })
        };
        let bodies = [Role::Town, Role::Charity, Role::Host, Role::Subscribers];
        let by_role = bodies.into_iter().filter(|&role| owns(role)).chain(bodies.into_iter().rev());
        let lessee = self.party(Role::Lessor).and(self.party(Role::Sponsor));
        class
            .or(lessee)
            .or_else(|| by_role.into_iter().find_map(|role| self.party(role)))
            .or(self.parties.first())
    }

    /// The project's cash by year, then the workings and statements that apply to this option.
    pub fn tables(&self, basis: MoneyBasis) -> Vec<Table> {
        let accounts = &self.accounts;
        let all = [
            workings::tables(accounts),
            accounts
                .run
                .settlement
                .entities
                .iter()
                .flat_map(|entity| statements::tables(accounts, entity))
                .collect(),
            accounts.party_tables(),
            accounts.sites_table(&self.sites).into_iter().collect(),
        ];
        all.into_iter().flatten().map(|table| table.in_basis(basis, accounts)).collect()
    }
}
