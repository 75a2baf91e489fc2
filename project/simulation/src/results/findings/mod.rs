//! What went wrong or is worth knowing in a run, each tied to the input that can change it.

mod actuals;
mod members;
mod organisation;
mod register;

use super::{Accounts, labels};
use crate::deal::{Case, Role};
use finance_core::{EntityOutcome, Kind, Limit, Money, PartyId};
use messages::{Figure, say};
use model::file::options::Structure;
use model::file::structures::Flip;
use model::file::tax::Schedule;
use model::rules::Country;
use model::{Edit, Notice};

/// For US plants begun from this year.
const FIVE_YEAR_CLASS_NARROWED: i16 = 2025;

pub(super) fn all(case: &Case, accounts: &Accounts) -> Vec<Notice> {
    let mut finder = Finder { case, accounts, notices: Vec::new() };
    if accounts.run.has_opening {
        finder.brought_forward(accounts.project());
    } else {
        accounts.run.settlement.entities.iter().for_each(|entity| finder.closing(entity));
    }
    finder.unfunded_building();
    finder.beyond_profit();
    finder.loans();
    finder.idle_repayments();
    finder.actual_years();
    finder.unplanned_figures();
    finder.closed_years();
    finder.early_repayments();
    finder.members();
    finder.low_income();
    finder.buyers();
    finder.credits();
    finder.depreciation();
    if let Structure::Flip(terms) = &case.option.structure {
        finder.flip(terms);
    }
    if let Some(price) = accounts.run.solved_price {
        let message = say!("findings-target-needs-year-1", price = Figure::Price(price));
        finder.notices.push(Notice::note(case.path("solve_price"), message));
    }
    finder.notices
}

struct Finder<'a> {
    case: &'a Case<'a>,
    accounts: &'a Accounts,
    notices: Vec<Notice>,
}

impl Finder<'_> {
    fn closing(&mut self, entity: &EntityOutcome) {
        let case = self.case;
        let accounts = self.accounts;
        let gaps = accounts.ledger().net(entity.party, |posting| posting.kind == Kind::Gap);
        if gaps[0] > Money::ZERO {
            let message = say!(
                "findings-money-raised-short-needed",
                shortfall = accounts.amount(gaps[0]),
                needed = accounts.amount(entity.net_capital_cost)
            );
            let (path, label, edit) =
                match (&case.option.offer.falls_short, case.option.cooperative()) {
                    (Some(_), _) => (
                        case.path("offer.falls_short.filled_by"),
                        say!("findings-borrow-the-rest"),
                        "loan",
                    ),
                    (None, Some((_, terms))) => (
                        case.path(format_args!("{terms}.shares.members_put_in")),
                        say!("findings-let-members-put-rest"),
                        "the_rest",
                    ),
                    (None, None) => (
                        case.term("members_put_in"),
                        say!("findings-let-members-put-rest"),
                        "the_rest",
                    ),
                };
            self.notices
                .push(Notice::error(path, message).remedy(label, Edit::Choose(edit.into())));
        }

        let granted_beyond = -entity.net_capital_cost;
        if granted_beyond > Money::from_minor(100) {
            let message = say!(
                "findings-grants-prepayments-more-than",
                granted_beyond = accounts.amount(granted_beyond)
            );
            self.notices.push(Notice::warning(case.path("grants"), message));
        }
    }

    fn loans(&mut self) {
        for debt in self.accounts.run.settlement.entities.iter().flat_map(|entity| &entity.debts) {
            let Some((limit, participant)) =
                debt.limit.zip(self.accounts.run.participants.get(debt.lender))
            else {
                continue;
            };
            if self.accounts.run.has_opening && debt.drawn.is_none() {
                continue;
            }
            // A bridge with nothing to wait for is simply not taken.
            if debt.amount == Money::ZERO && limit == Limit::Receivables {
                continue;
            }
            let path = &participant.path;
            let lender = participant.name.as_str();
            let message = say!(
                "findings-loan-from-limited",
                lender,
                amount = self.accounts.amount(debt.amount),
                limit = labels::limit(limit).1
            );
            self.notices.push(if debt.amount == Money::ZERO {
                Notice::warning(path, message)
            } else {
                Notice::note(path, message)
            });
        }
    }

    fn credits(&mut self) {
        let tally = &self.accounts.run.settlement.credits;
        let path = self.case.path("credit");
        let earned: Money = tally.earned_by_year.iter().copied().sum();
        if tally.wasted > Money::ZERO {
            let message = say!(
                "findings-tax-credits-wasted-because",
                wasted = self.accounts.amount(tally.wasted),
                earned = self.accounts.amount(earned)
            );
            // A flip leaves 1% with members as a matter of course.
            self.notices.push(if tally.wasted > earned.scaled(0.02) {
                Notice::warning(&path, message)
            } else {
                Notice::note(&path, message)
            });
        }
        if tally.cut > Money::ZERO {
            let message =
                say!("findings-rules-bonds-grants-domestic", cut = self.accounts.amount(tally.cut));
            self.notices.push(Notice::note(&path, message));
        }
        if tally.recaptured > Money::ZERO {
            let message = say!(
                "findings-investor-lessor-leaves-too",
                recaptured = self.accounts.amount(tally.recaptured)
            );
            self.notices.push(Notice::warning(self.case.path("structure"), message));
        }
    }

    fn depreciation(&mut self) {
        let case = self.case;
        let accounts = self.accounts;
        let participants = &accounts.run.participants;
        let pays_tax = |party: &PartyId| !accounts.run.settlement.tax_of(*party).is_empty();
        let taxed = participants.owners.iter().chain([&participants.project]).any(pays_tax);
        let five_year = case
            .option
            .depreciation
            .classes
            .iter()
            .position(|class| class.schedule == Schedule::Macrs5);
        let Some(index) =
            five_year.filter(|_| taxed && case.contents.settings.country == Country::UNITED_STATES)
        else {
            return;
        };
        let path = case.path(format_args!("depreciation.classes.{index}.schedule"));
        let (message, label, schedule) = if accounts.settings.construction_start.year()
            >= FIVE_YEAR_CLASS_NARROWED
            && accounts
                .run
                .settlement
                .credits
                .earned_by_year
                .iter()
                .all(|&earned| earned == Money::ZERO)
        {
            (
                say!("findings-five-year-depreciation-certain"),
                say!("findings-use-15-years"),
                "macrs_15",
            )
        } else if accounts.settings.in_service().month() > 9 {
            (
                say!("findings-plant-starts-last-quarter"),
                say!("findings-use-fourth-quarter-table"),
                "macrs_5_q4",
            )
        } else {
            return;
        };
        self.notices.push(Notice::note(path, message).remedy(label, Edit::Choose(schedule.into())));
    }

    fn flip(&mut self, terms: &Flip) {
        let case = self.case;
        let accounts = self.accounts;
        let Some(partnership) = &accounts.project().partnership else { return };
        let investor = accounts.run.participants.goal[0];
        if accounts.total(investor, &[Kind::Contribution]) == Money::ZERO {
            let message = say!("findings-members-loans-pay-everything");
            self.notices.push(Notice::warning(case.term("members_put_in"), message));
        }

        let ended = partnership.stage_ends.len();
        if ended < terms.stages.len() {
            let message = say!("findings-stage-never-ends-shares", stage = ended + 1);
            self.notices
                .push(Notice::warning(case.term(format_args!("stages.{ended}.until")), message));
        }
        if let Some(buyout) = &terms.buyout {
            let short = -accounts.ledger().net(
                accounts.project().partners.map_or(PartyId::MARKET, |[_, owner]| owner),
                |posting| posting.to != PartyId::TAX_AUTHORITY,
            )[buyout.year.whole()];
            if short > Money::ZERO {
                let message = say!(
                    "findings-buy-investor-out-members",
                    amount = accounts.amount(short),
                    year = self.accounts.calendar.name(buyout.year.whole())
                );
                self.notices.push(Notice::warning(case.term("buyout"), message));
            }
        }
    }

    fn buyers(&mut self) {
        let accounts = self.accounts;
        let buyers = accounts.run.participants.all.iter().filter(|participant| {
            matches!(participant.role, Role::Host | Role::Town | Role::Members | Role::Subscribers)
        });
        for participant in buyers {
            let of = |kinds: &[Kind]| {
                accounts.ledger().net(participant.id, |posting| kinds.contains(&posting.kind))[1]
            };
            let saved = of(&[Kind::BillCredit, Kind::BillSaving]);
            let paid = -of(&[Kind::Sales]);
            if paid > saved.positive() {
                let message = say!(
                    "findings-power-costs-year-1",
                    participant = participant.name.as_str(),
                    paid = accounts.amount(paid),
                    saved = accounts.amount(saved)
                );
                self.notices.push(Notice::warning("income.lines", message));
            }
        }
    }

    fn low_income(&mut self) {
        let accounts = self.accounts;
        for (class, path) in self.case.subscribers().filter(|(class, _)| class.low_income) {
            let found = accounts.run.subscribed.iter().find_map(|(party, shares)| {
                Some((
                    accounts.run.participants.get(*party).filter(|party| party.path == path)?,
                    shares,
                ))
            });
            if let Some((participant, shares)) = found {
                let saved = accounts.amount(accounts.ledger().net(participant.id, |_| true)[1]);
                let message = say!(
                    "findings-low-income-subscribers-take",
                    class = class.name.as_str(),
                    share = Figure::Percent(shares[1].get()),
                    saved
                );
                self.notices.push(Notice::note(path, message));
            }
        }
    }
}
