//! Years in which the cash does not meet what must be paid.

use super::{ConcernKind, Judge, occurrences};
use finance_core::{EntityOutcome, Kind, Money};
use messages::{Figure, say};
use model::file::options::Structure;

/// Cover that rounds to 1.00 is what a loan sized on all the cash has.
const LEAST_COVER: f64 = 0.995;

impl Judge<'_> {
    /// The input that is likeliest to mend it.
    pub(super) fn cause_of_shortfall(&self, entity: &EntityOutcome) -> String {
        let case = self.case;
        match case.option.structure {
            _ if entity.party != self.accounts.project().party => case.path("through_coop"),
            _ if !case.option.loans.is_empty() => case.path("loans"),
            _ if !entity.rounds.is_empty() => case.path("structure"),
            Structure::Lease(_) => case.term("term_years"),
            _ => "costs.running".into(),
        }
    }

    pub(super) fn cash(&mut self, entity: &EntityOutcome) {
        self.gaps(entity);
        self.overdraft(entity);
        self.calls(entity);
        self.debt_cover(entity);
    }

    fn gaps(&mut self, entity: &EntityOutcome) {
        let accounts = self.accounts;
        let path = self.cause_of_shortfall(entity);
        let gaps = accounts.ledger().net(entity.party, |posting| posting.kind == Kind::Gap);
        if let Some((first, count, total)) = occurrences(&gaps) {
            let message = say!(
                "judgement-funding-gap-cash-runs",
                year = self.accounts.calendar.name(first),
                first_gap = accounts.amount(gaps[first]),
                count,
                amount = accounts.amount(total)
            );
            self.find(ConcernKind::FundingGap, path, message)
                .advise(say!("judgement-borrow-less-spread-payments"));
        } else if let Some((first, _, total)) = occurrences(&entity.reserve_drawn) {
            let message = say!(
                "judgement-from-year-reserves-cover",
                year = self.accounts.calendar.name(first),
                amount = accounts.amount(total)
            );
            self.find(ConcernKind::ReservesDrawn, path, message);
        }
    }

    /// A year that ends with a gap has been reported already.
    fn overdraft(&mut self, entity: &EntityOutcome) {
        let accounts = self.accounts;
        let overdrawn = accounts
            .cash_on_the_day(entity)
            .into_iter()
            .find(|&(when, cash)| cash < Money::ZERO && entity.gap[when.year()] == Money::ZERO);
        if let Some((when, cash)) = overdrawn {
            let message = say!(
                "judgement-overdrawn",
                date = accounts.calendar.date_of(when),
                amount = accounts.amount(-cash)
            );
            self.find(ConcernKind::Overdrawn, self.case.path("structure"), message)
                .advise(say!("judgement-overdrawn-advice"));
        }
    }
    fn calls(&mut self, entity: &EntityOutcome) {
        let accounts = self.accounts;
        let calls =
            accounts.ledger().net(entity.party, |posting| posting.kind == Kind::Contribution);
        let Some((first, _, total)) = occurrences(&calls) else { return };
        let message = say!(
            "judgement-owners-must-pay-another",
            amount = accounts.amount(total),
            year = self.accounts.calendar.name(first)
        );
        let path = self.case.path("reserves.shortfall");
        if accounts.cash_calls() > Money::ZERO {
            self.find(ConcernKind::CashCall, path, message);
        } else {
            let covered = say!("judgement-what-they-save-their");
            self.find(ConcernKind::OwnersTopUp, path, message.then(covered));
        }
    }

    fn debt_cover(&mut self, entity: &EntityOutcome) {
        let covers = entity
            .debt_cover
            .iter()
            .enumerate()
            .filter_map(|(year, cover)| Some((year, (*cover)?.get())));
        if let Some((year, cover)) =
            covers.min_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, cover)| *cover < LEAST_COVER)
        {
            let message = say!(
                "judgement-debt-cover-falls-year",
                cover = Figure::Ratio(cover),
                year = self.accounts.calendar.name(year)
            );
            let path = self.cause_of_shortfall(entity);
            self.find(ConcernKind::LowDebtCover, path, message)
                .advise(say!("judgement-lenders-usually-ask-1"));
        }
        if let Some(first) = entity.locked_up.iter().position(|&locked| locked) {
            let years = entity.locked_up.iter().filter(|&&locked| locked).count();
            let message = say!(
                "judgement-debt-cover-too-low",
                year = self.accounts.calendar.name(first),
                years
            );
            self.find(
                ConcernKind::PayoutsLockedUp,
                self.case.path("reserves.lock_up_cover"),
                message,
            );
        }
    }
}
