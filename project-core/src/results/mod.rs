//! What an option comes to. Every figure here is a query on its ledger.

mod cover;
mod diagram;
mod findings;
pub(crate) mod labels;
mod members;
mod parties;
mod payments;
mod report;
mod shared_power;
mod statements;
mod table;
mod workings;

pub use cover::BillCover;
pub use diagram::{Arrow, Diagram, Hub};
pub use labels::Role;
pub use members::{MemberResult, Savings};
pub use parties::{Party, Payout, Returns};
pub use payments::{PaymentList, PaymentRow};
pub use report::Report;
pub use table::{MoneyBasis, Row, RowStyle, Table};

use crate::deal::{Case, Outturn, Roster, Run, gain_as_owners};
use crate::explain::Caption;
use crate::file::members::{ExpectedMembers, Register};
use crate::file::settings::Settings;
use crate::message::say;
use crate::{Amount, Energy, Notice, Project, Severity};
use finance_core::{
    ClassSplit, EntityOutcome, Kind, Ledger, Money, Number, PartyId, Posting, TaxStatus,
};
use serde::Serialize;
use shared_power::SharedPower;
use std::cell::OnceCell;
use std::rc::Rc;

#[derive(Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The project's own capital cost lines.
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
    pub flip: Option<Flip>,
    pub credits: Credits,
    pub notices: Vec<Notice>,
    #[serde(skip)]
    pub(crate) books: Books,
}

/// Members who hold the same shares or notes. Its returns are those of the party with its name.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Class {
    pub name: String,
    /// Put in at close, or else to buy in later.
    pub capital: Amount,
}

/// A loan, an issue of notes or a lease-purchase.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Loan {
    pub lender: String,
    pub amount: Amount,
    /// What stops it from being larger: `amount`, `share_of_cost`, `cover`, `receivables` or `need`.
    pub limit: Option<&'static str>,
    pub level_payment: Option<Amount>,
    pub unpaid_at_end: Amount,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Flip {
    /// The names of the two partners.
    pub investor: String,
    pub owner: String,
    /// The last year of each stage that ended.
    pub stage_end_years: Vec<usize>,
    /// On its flows after tax up to the end of the first stage.
    pub investor_irr_at_flip: Option<f64>,
    pub buyout_price: Option<Amount>,
}

/// Tax credits at face value. The other amounts add up to `earned`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Credits {
    pub earned: Amount,
    pub cut: Amount,
    pub used: Amount,
    pub sold: Amount,
    pub refunded: Amount,
    pub recaptured: Amount,
    pub wasted: Amount,
}

/// A run, with what is needed to put it into words and currency.
pub(crate) struct Books {
    pub run: Rc<Run>,
    pub settings: Settings,
    pub register: Register,
    pub roster: Rc<Roster>,
    shared_power: SharedPower,
    expected_members: Option<ExpectedMembers>,
    splits: OnceCell<Vec<ClassSplit>>,
}

impl Books {
    /// The same people and terms, after other years.
    pub(crate) fn replace_run(&mut self, run: Rc<Run>) {
        (self.run, self.splits) = (run, OnceCell::new());
    }

    pub(crate) fn ledger(&self) -> &Ledger {
        &self.run.settlement.ledger
    }

    /// Every deal has the project as its first entity.
    pub(crate) fn project(&self) -> &EntityOutcome {
        &self.run.settlement.entities[0]
    }

    pub(crate) fn amount(&self, money: Money) -> Amount {
        self.settings.currency.amount(money)
    }

    pub(crate) fn named(&self, name: &str, rule: &'static str, money: Money) -> Amount {
        self.amount(money.called(|| Caption::money(name, rule)))
    }

    pub(crate) fn total(&self, party: PartyId, kinds: &[Kind]) -> Money {
        let postings =
            self.ledger().postings().iter().filter(|posting| kinds.contains(&posting.kind));
        postings.map(|posting| posting.net_for(party)).sum()
    }

    fn funding_gap(&self) -> Money {
        -self.total(PartyId::FUNDING_GAP, &[Kind::Gap])
    }

    /// An owner that saves more on its bills than it is asked for has nothing to find.
    fn cash_calls(&self) -> Money {
        let calls = self
            .ledger()
            .postings()
            .iter()
            .filter(|posting| posting.kind == Kind::Contribution && posting.when.year() > 0);
        calls
            .map(|call| {
                let that_year =
                    self.ledger().postings().iter().filter(|posting| posting.when == call.when);
                call.amount
                    .min(-that_year.map(|posting| posting.net_for(call.from)).sum::<Money>())
                    .positive()
            })
            .sum()
    }

    pub(crate) fn cash_short(&self) -> Money {
        self.funding_gap() + self.cash_calls()
    }

    pub(crate) fn missed_payments(&self, is_counted: impl Fn(PartyId) -> bool) -> Money {
        let worst = |by_year: &[Money]| by_year.iter().copied().max().unwrap_or_default();
        let entities = || self.run.settlement.entities.iter();
        let on_shares = entities()
            .flat_map(|entity| &entity.stakes)
            .filter(|stake| is_counted(stake.holder))
            .map(|stake| {
                let never_repaid = stake.redemption_behind.last().copied().unwrap_or_default();
                stake.interest_lost.iter().copied().sum::<Money>()
                    + worst(&stake.interest_owed)
                    + never_repaid
            });
        let on_notes =
            entities().flat_map(|entity| &entity.debts).filter(|debt| is_counted(debt.lender));
        on_shares.chain(on_notes.map(|debt| worst(&debt.arrears))).sum()
    }

    pub(crate) fn is_local(&self, party: PartyId) -> bool {
        let cast = &self.run.cast;
        cast.player(party)
            .is_some_and(|player| player.role.is_local() || cast.local_lenders.contains(&party))
    }

    fn local_share(&self) -> f64 {
        let cast = &self.run.cast;
        let operating =
            || self.ledger().postings().iter().filter(|posting| posting.when.year() > 0);
        let to_locals =
            operating().filter(|posting| posting.from == cast.project && self.is_local(posting.to));
        let income = self.total(cast.project, &[Kind::Sales, Kind::Incentive]).as_f64();
        if income > 0.0 {
            to_locals.map(|posting| posting.amount.as_f64()).sum::<f64>() / income
        } else {
            0.0
        }
    }

    fn present_cost(&self) -> Money {
        let cast = &self.run.cast;
        let taxpayer = cast.owners.iter().find_map(|&owner| match cast.player(owner)?.tax {
            TaxStatus::Taxed(payer) if !self.settings.cost_includes_tax_on_sales => Some(payer),
            _ => None,
        });
        let cost = |posting: &Posting| {
            let sales = if posting.kind == Kind::Sales {
                posting.net_for(cast.project)
            } else {
                Money::ZERO
            };
            let tax_on_sales = taxpayer.map_or(Money::ZERO, |payer| payer.tax_on(sales));
            sales
                - tax_on_sales
                - gain_as_owners(posting, &cast.owners, cast)
                - cast.gain_by_gaps(posting)
        };
        self.settings
            .discount(self.settings.nominal_discount_rate())
            .value(self.ledger().by_moment(cost))
    }

    /// In today's value, with what whoever fills any funding gap loses.
    pub(crate) fn cost_to_owners(&self) -> Amount {
        let cast = &self.run.cast;
        let gain = |posting: &Posting| {
            gain_as_owners(posting, &cast.owners, cast) + cast.gain_by_gaps(posting)
        };
        self.amount(
            -self
                .settings
                .discount(self.settings.nominal_discount_rate())
                .value(self.ledger().by_moment(gain)),
        )
    }

    /// None if some of the cost is for heat. Inflation runs from the start of service, so building time is discounted at the full rate.
    fn cost_per_kwh(&self, energy: &Energy, cost: Amount, rate: Number) -> Option<f64> {
        if energy.additions.heat.is_some() {
            return None;
        }
        let sold = |year, kwh| {
            if energy.additions.off_grid.is_some() {
                energy.use_of(kwh, year).served_kwh
            } else {
                kwh
            }
        };
        let timeline = self.ledger().timeline();
        let output = self
            .run
            .kwh
            .iter()
            .enumerate()
            .map(|(year, &kwh)| (timeline.settlement(year), sold(year, kwh)));
        let building_years = self.settings.construction_months.get() / 12.0;
        let wait = ((1.0 + rate) / (1.0 + self.settings.nominal_discount_rate()))
            .get()
            .powf(building_years);
        Some(cost.as_f64() / (self.settings.discount(rate).worth(output) * wait))
            .filter(|cost| cost.is_finite())
    }

    fn loans(&self) -> Vec<Loan> {
        let loans =
            self.run.settlement.entities.iter().flat_map(|entity| &entity.debts).map(|debt| Loan {
                lender: self.name(debt.lender).into(),
                amount: self.amount(debt.amount),
                limit: debt.limit.map(|limit| labels::limit(limit).0),
                level_payment: debt.level_payment.map(|payment| self.amount(payment)),
                unpaid_at_end: self.amount(debt.balance.last().copied().unwrap_or_default()),
            });
        loans.collect()
    }

    fn flip(&self) -> Option<Flip> {
        let partnership = self.project().partnership.as_ref()?;
        let so_far = |&year: &usize| {
            let counts = |posting: &Posting| posting.when.year() <= year;
            self.returns(|posting| {
                if counts(posting) {
                    gain_as_owners(posting, &self.run.cast.goal, &self.run.cast)
                } else {
                    Money::ZERO
                }
            })
        };
        let [investor, owner] =
            self.project().partners?.map(|partner| self.name(partner).to_owned());
        Some(Flip {
            investor,
            owner,
            stage_end_years: partnership.stage_ends.clone(),
            investor_irr_at_flip: partnership
                .stage_ends
                .first()
                .map(so_far)
                .and_then(|returns| returns.irr_roots.last().copied()),
            buyout_price: partnership.buyout_price.map(|price| self.amount(price)),
        })
    }

    fn credits(&self) -> Credits {
        let tally = &self.run.settlement.credits;
        Credits {
            earned: self.named(
                "Tax credits earned",
                "",
                tally.earned_by_year.iter().copied().sum(),
            ),
            cut: self.named(
                "Tax credits cut",
                "What the rules on bonds, grants and domestic content take off.",
                tally.cut,
            ),
            used: self.named("Tax credits used", "Set against tax, and not paid back.", tally.used),
            sold: self.named("Tax credits sold", "At face value.", tally.sold),
            refunded: self.named("Tax credits refunded", "", tally.refunded),
            recaptured: self.named("Tax credits recaptured", "", tally.recaptured),
            wasted: self.named(
                "Tax credits wasted",
                "Expired, unused at the end, or held by someone who pays no tax.",
                tally.wasted,
            ),
        }
    }
}

impl Project {
    /// Runs one option on the plant's [`energy`](Self::energy). If its terms are impossible, the
    /// notices say why.
    pub fn evaluate(&self, option: usize, energy: &Energy) -> Result<Outcome, Vec<Notice>> {
        let outcome = self.run(option, energy, None)?;
        match outcome.notices.first().is_some_and(|notice| notice.severity == Severity::Error) {
            true => Err(outcome.notices),
            false => Ok(outcome),
        }
    }

    /// As [`evaluate`](Self::evaluate), but too little money to build is only a funding gap.
    pub(crate) fn run(
        &self,
        option: usize,
        energy: &Energy,
        outturn: Option<Outturn>,
    ) -> Result<Outcome, Vec<Notice>> {
        let Some(mut case) = Case::new(&self.0, option, energy) else {
            return Err(vec![Notice::error("options", say!("There is no such option."))]);
        };
        Outcome::of(&mut case, outturn)
    }
}

impl Outcome {
    pub(crate) fn of(case: &mut Case, outturn: Option<Outturn>) -> Result<Self, Vec<Notice>> {
        let (contents, mut notices) = (case.contents, case.energy.notices.clone());
        let outturn =
            outturn.or_else(|| (!contents.actual_years.is_empty()).then(|| case.outturn.clone()));
        let run = case.plan(&mut notices).and_then(|planned| match outturn {
            Some(outturn) => case.play_out(outturn).map_err(|fault| notices.push(*fault)).ok(),
            None => Some(planned),
        });
        let Some(run) = run else {
            tiny_sort::stable::sort_by_key(&mut notices, |notice| notice.severity);
            return Err(notices);
        };
        let books = Books {
            run,
            settings: contents.settings.clone(),
            register: contents.members.clone(),
            shared_power: SharedPower::new(contents, &case.roster, case.energy),
            roster: case.roster.clone(),
            expected_members: contents.expected_members.clone(),
            splits: OnceCell::new(),
        };
        notices.extend(findings::all(case, &books));
        tiny_sort::stable::sort_by_key(&mut notices, |notice| notice.severity);

        let capitals = || (0..books.roster.classes.len()).map(|class| books.capital(class));
        let present_cost = books.amount(books.present_cost());
        let given = books.ledger().net(books.run.cast.project, |posting| {
            matches!(posting.kind, Kind::Grant | Kind::Prepayment)
        })[0];
        Ok(Outcome {
            plant_cost: books.amount(case.plant_cost()),
            net_capital_cost: books.amount(books.project().net_capital_cost),
            capital_cost: books.named(
                "Cost to build",
                "All that is paid for before the plant runs, whoever pays.",
                books.project().net_capital_cost + given,
            ),
            members_capital: books.named("Members put in", "", capitals().sum()),
            classes: books
                .roster
                .classes
                .iter()
                .zip(capitals())
                .map(|(class, capital)| Class {
                    name: class.name.clone(),
                    capital: books.amount(capital),
                })
                .collect(),
            local_share: books.local_share(),
            funding_gap: books.named(
                "Funding gap",
                "All the money that nobody has agreed to provide.",
                books.funding_gap(),
            ),
            cash_calls: books.named("Owners pay in later", "", books.cash_calls()),
            missed_payments: books.named(
                "Payments that members miss",
                "Interest missed, the most that is overdue, and shares never paid back.",
                books.missed_payments(|party| books.run.cast.classes.contains(&party)),
            ),
            min_debt_cover: books
                .project()
                .debt_cover
                .iter()
                .flatten()
                .map(|cover| cover.get())
                .reduce(f64::min),
            solved_price: books.run.solved_price,
            discount_rate: books.settings.nominal_discount_rate().get(),
            present_cost,
            cost_per_kwh: books.cost_per_kwh(
                case.energy,
                present_cost,
                books.settings.nominal_discount_rate(),
            ),
            real_cost_per_kwh: books.cost_per_kwh(
                case.energy,
                present_cost,
                books.settings.discount_rate.number(),
            ),
            owners: books.owners(),
            parties: books.parties(),
            loans: books.loans(),
            flip: books.flip(),
            credits: books.credits(),
            notices,
            books,
        })
    }

    /// Funding gaps and cash calls together.
    pub fn cash_short(&self) -> Amount {
        self.books.named(
            "Cash runs short by",
            "Funding gaps, and what owners must pay in.",
            self.books.cash_short(),
        )
    }

    pub fn party(&self, role: Role) -> Option<&Party> {
        self.parties.iter().find(|party| party.role == role)
    }

    /// Whose return heads the results: the main class if it puts money in, or else the local body
    /// with most at stake, or else the first owner.
    pub fn main_party(&self) -> Option<&Party> {
        let investing = self.classes.iter().find(|class| !class.capital.0.is_zero());
        let class = investing.and_then(|class| {
            self.parties
                .iter()
                .find(|party| party.role == Role::Members && party.name == class.name)
        });
        let owns = |role| {
            self.books.run.cast.players.iter().any(|player| {
                player.role == role && self.books.run.cast.owners.contains(&player.id)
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
        let books = &self.books;
        let all = [
            workings::tables(books),
            books
                .run
                .settlement
                .entities
                .iter()
                .flat_map(|entity| statements::tables(books, entity))
                .collect(),
            books.party_tables(),
        ];
        all.into_iter().flatten().map(|table| table.in_basis(basis, &books.settings)).collect()
    }
}
