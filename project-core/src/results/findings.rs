//! What went wrong or is worth knowing in a run, each tied to the input that can change it.

use super::{Books, labels};
use crate::deal::Case;
use crate::file::loans::Repayment;
use crate::file::options::Structure;
use crate::file::settings::Country;
use crate::file::structures::{Cooperative, Flip, Surplus};
use crate::file::tax::Schedule;
use crate::message::say;
use crate::{Edit, Figure, Notice};
use finance_core::{Kind, Money, PartyId};

pub(super) fn all(case: &Case, books: &Books) -> Vec<Notice> {
    let mut finder = Finder { case, books, notices: Vec::new() };
    finder.gaps();
    finder.loans();
    finder.register();
    finder.credits();
    finder.depreciation();
    match &case.option.structure {
        Structure::Cooperative(terms) => finder.cooperative(terms),
        Structure::Flip(terms) => finder.flip(terms),
        Structure::Crowdfunding(_) => finder.notes(),
        _ => {}
    }
    if let Some(price) = books.run.solved_price {
        let message = say!(
            "The target needs a year 1 power price of {} per kWh. This option's results use it.",
            Figure::Price(price)
        );
        finder.notices.push(Notice::note(case.path("solve_price"), message));
    }
    finder.notices
}

struct Finder<'a> {
    case: &'a Case<'a>,
    books: &'a Books,
    notices: Vec<Notice>,
}

/// The years after year 0 with an amount above zero: the first, how many, and their total.
fn occurrences(by_year: &[Money]) -> Option<(usize, usize, Money)> {
    let years = || by_year.iter().enumerate().skip(1).filter(|(_, amount)| **amount > Money::ZERO);
    Some((years().next()?.0, years().count(), years().map(|(_, &amount)| amount).sum()))
}

impl Finder<'_> {
    fn gaps(&mut self) {
        let (case, books) = (self.case, self.books);
        let project = books.project();
        let gaps = books.ledger().net(project.party, |posting| posting.kind == Kind::Gap);
        if gaps[0] > Money::ZERO {
            let message = say!(
                "The money raised is {} short of the {} needed, so the plant cannot be built on these terms. Raise more from members, or add a loan or grant.",
                books.amount(gaps[0]),
                books.amount(project.net_capital_cost)
            );
            let notice = Notice::error(case.term("members_put_in"), message);
            self.notices.push(
                notice.remedy(say!("Let members put in the rest"), Edit::Choose("the_rest".into())),
            );
        }
        let blame = match case.option.structure {
            _ if !case.option.loans.is_empty() => case.path("loans"),
            Structure::Lease(_) => case.term("term_years"),
            _ => "costs.running".into(),
        };
        if let Some((first, count, total)) = occurrences(&gaps) {
            let message = say!(
                "Funding gap: cash runs out in year {}, by {}. Years affected: {}. In all, someone would have to lend {}. Borrow less, spread payments over longer or keep a reserve.",
                first,
                books.amount(gaps[first]),
                count,
                books.amount(total)
            );
            self.notices.push(Notice::warning(&blame, message));
        } else if let Some((first, _, total)) = occurrences(&project.reserve_drawn) {
            let message = say!(
                "From year {}, reserves have to cover shortfalls of {} in all.",
                first,
                books.amount(total)
            );
            self.notices.push(Notice::note(&blame, message));
        }
        let calls = books.ledger().net(project.party, |posting| posting.kind == Kind::Contribution);
        if let Some((first, _, total)) = occurrences(&calls) {
            let message = say!(
                "The owners must pay in another {} to meet shortfalls, starting in year {}.",
                books.amount(total),
                first
            );
            self.notices.push(Notice::warning(case.path("reserves.shortfall"), message));
        }
        if let Some(first) = project.locked_up.iter().position(|&locked| locked) {
            let years = project.locked_up.iter().filter(|&&locked| locked).count();
            let message = say!(
                "Debt cover is too low for payouts, first in year {}. Years held back: {}.",
                first,
                years
            );
            self.notices.push(Notice::warning(case.path("reserves.lock_up_cover"), message));
        }
        if project.held[0] > Money::from_minor(100) {
            let message = say!(
                "Grants and prepayments are {} more than the cost. That is paid out with year 1's cash.",
                books.amount(project.held[0])
            );
            self.notices.push(Notice::warning(case.path("grants"), message));
        }
    }

    fn loans(&mut self) {
        for (index, debt) in self.books.project().debts.iter().enumerate() {
            let Some(limit) = debt.limit else { continue };
            let (path, lender) =
                (self.case.path(format_args!("loans.{index}")), self.books.name(debt.lender));
            let message = say!(
                "The loan from “{}” is {}, limited by {}.",
                lender,
                self.books.amount(debt.amount),
                labels::limit(limit).1
            );
            self.notices.push(if debt.amount == Money::ZERO {
                Notice::warning(path, message)
            } else {
                Notice::note(path, message)
            });
        }
    }

    fn register(&mut self) {
        let books = self.books;
        let (registered, capital) =
            (books.register.total(books.settings.currency), books.members_capital());
        let [listed, needed] = [registered, capital].map(|money| books.amount(money));
        self.notices.push(match registered {
            Money::ZERO => return,
            _ if registered == capital => return,
            _ if capital == Money::ZERO => Notice::note("members", say!("Members put in nothing under this option.")),
            _ if registered < capital => {
                Notice::note("members", say!("The register has {} of the {} that members put in. The figures assume that others bring the rest.", listed, needed))
            }
            _ => Notice::warning("members", say!("The register adds up to {}, but only {} is needed. Everyone's amount is scaled back in proportion.", listed, needed)),
        });
    }

    fn credits(&mut self) {
        let (tally, path) = (&self.books.run.settlement.credits, self.case.path("credit"));
        let earned: Money = tally.earned_by_year.iter().copied().sum();
        if tally.wasted > Money::ZERO {
            let message = say!(
                "{} of the {} in tax credits is wasted, because those who get it have too little tax to set it against.",
                self.books.amount(tally.wasted),
                self.books.amount(earned)
            );
            // A flip leaves 1% with members as a matter of course.
            self.notices.push(match tally.wasted > earned.scaled(0.02) {
                true => Notice::warning(&path, message),
                false => Notice::note(&path, message),
            });
        }
        if tally.cut > Money::ZERO {
            let message = say!(
                "The rules on bonds, grants and domestic content cut the credit by {}.",
                self.books.amount(tally.cut)
            );
            self.notices.push(Notice::note(&path, message));
        }
        if tally.recaptured > Money::ZERO {
            let message = say!(
                "The investor gives up its share too early, and loses {} of the credit (recapture).",
                self.books.amount(tally.recaptured)
            );
            self.notices.push(Notice::warning(self.case.term("stages"), message));
        }
    }

    fn depreciation(&mut self) {
        let (case, books) = (self.case, self.books);
        let taxed = books.ledger().postings().iter().any(|posting| posting.kind.is_income_tax());
        let five_year = case
            .option
            .depreciation
            .classes
            .iter()
            .position(|class| class.schedule == Schedule::Macrs5);
        let Some(index) =
            five_year.filter(|_| taxed && case.contents.settings.country == Country::UnitedStates)
        else {
            return;
        };
        let path = case.path(format_args!("depreciation.classes.{index}.schedule"));
        let (message, label, schedule) = if books
            .run
            .settlement
            .credits
            .earned_by_year
            .iter()
            .all(|&earned| earned == Money::ZERO)
        {
            (
                say!(
                    "Five-year depreciation is certain only for a plant that qualifies for a credit. Otherwise the class is unsettled."
                ),
                say!("Use 15 years"),
                "macrs_15",
            )
        } else if books.settings.in_service().month() > 9 {
            (
                say!(
                    "A plant that starts in the last quarter of its tax year usually deducts less in that year."
                ),
                say!("Use the fourth-quarter table"),
                "macrs_5_q4",
            )
        } else {
            return;
        };
        self.notices.push(Notice::note(path, message).remedy(label, Edit::Choose(schedule.into())));
    }

    fn cooperative(&mut self, terms: &Cooperative) {
        let (case, books) = (self.case, self.books);
        let (project, path) = (books.project(), case.term("share_interest"));
        if let Some((first, count, total)) = occurrences(&project.share_interest_lost) {
            let message = say!(
                "Cash is too short to pay this interest in full, first in year {}. Members miss {} in all. Years affected: {}.",
                first,
                books.amount(total),
                count
            );
            self.notices.push(Notice::warning(&path, message));
        }
        if let Some((first, ..)) = occurrences(&project.share_interest_owed) {
            let message = say!(
                "Share interest is paid late from year {}. Still owed at the end: {}.",
                first,
                books.amount(project.share_interest_owed[case.years()])
            );
            self.notices.push(Notice::warning(&path, message));
        }
        if case.contents.settings.construction_months.whole() > 0
            && terms.surplus_to == Surplus::CommunityFund
        {
            let message = say!(
                "Shares earn nothing while the plant is being built, so the return is a little under the interest rate."
            );
            self.notices.push(Notice::note(case.path("structure"), message));
        }
        let late = books.ledger().net(project.party, |posting| {
            posting.when.year() > 0 && matches!(posting.kind, Kind::Grant | Kind::CreditCash)
        });
        let bridged = case.option.loans.iter().any(|loan| loan.repayment == Repayment::Bridge);
        if let Some((.., total)) =
            occurrences(&late).filter(|_| !bridged && terms.surplus_to == Surplus::CommunityFund)
        {
            let message = say!(
                "{} in later grants and credits is treated as surplus. A bridge loan would let it pay for the plant instead.",
                books.amount(total)
            );
            let loan =
                |key: &str| case.path(format_args!("loans.{}.{key}", case.option.loans.len()));
            let edits = vec![
                (case.path("loans"), Edit::Add),
                (loan("repayment"), Edit::Choose("bridge".into())),
                (loan("share_of_cost"), Edit::Switch(false)),
            ];
            self.notices.push(
                Notice::warning(case.path("loans"), message)
                    .remedy(say!("Add a bridge loan"), Edit::All(edits)),
            );
        }
        let unredeemed =
            books.members_capital() - books.total(books.run.cast.members, &[Kind::Redemption]);
        if unredeemed > Money::ZERO
            && (terms.redemption.is_some() || terms.surplus_to == Surplus::CommunityFund)
        {
            let message = say!(
                "{} of members' shares is never paid back. Lower the interest, start paying back sooner, or improve the costs and income.",
                books.amount(unredeemed)
            );
            self.notices.push(Notice::warning(case.term("redemption"), message));
        }
        let unknown =
            books.register.0.iter().filter(|member| member.kwh_per_year.is_none()).count();
        if terms.surplus_to == Surplus::ByPatronage && (unknown > 0 || books.register.0.is_empty())
        {
            let message = match unknown == books.register.0.len() {
                true => say!(
                    "No member's yearly use is on the register, so the surplus is shared by amount for now."
                ),
                false => say!(
                    "Members with no yearly use on the register get none of the surplus. There are {}.",
                    unknown
                ),
            };
            self.notices.push(Notice::warning("members", message));
        }
    }

    fn flip(&mut self, terms: &Flip) {
        let (case, books) = (self.case, self.books);
        let Some(partnership) = &books.project().partnership else { return };
        if books.total(books.run.cast.goal[0], &[Kind::Contribution]) == Money::ZERO {
            let message = say!(
                "Members and loans pay for everything, so the investor gets its shares for nothing. Raise less from them, or choose another structure."
            );
            self.notices.push(Notice::warning(case.term("members_put_in"), message));
        }
        let ended = partnership.stage_ends.len();
        if ended < terms.stages.len() {
            let message = say!(
                "Stage {} never ends, so the shares never flip. The investor does not reach its target from its share of the cash and tax.",
                ended + 1
            );
            self.notices
                .push(Notice::warning(case.term(format_args!("stages.{ended}.until")), message));
        }
        if let Some(buyout) = &terms.buyout {
            let short = -books
                .ledger()
                .net(books.run.cast.members, |posting| posting.to != PartyId::TAX_AUTHORITY)
                [buyout.year.whole()];
            if short > Money::ZERO {
                let message = say!(
                    "To buy the investor out, members must find {} beyond their cash in year {}.",
                    books.amount(short),
                    buyout.year.whole()
                );
                self.notices.push(Notice::warning(case.term("buyout"), message));
            }
        }
    }

    fn notes(&mut self) {
        let Some(notes) = self.books.project().debts.last() else { return };
        if let Some((first, ..)) = occurrences(&notes.arrears) {
            let unpaid = self.books.amount(notes.balance[self.case.years()]);
            let message = say!(
                "Payments to members fall behind in year {}. Still unpaid at the end: {}. Try a longer term or a smaller raise.",
                first,
                unpaid
            );
            self.notices.push(Notice::warning(self.case.term("term_years"), message));
        }
    }
}
