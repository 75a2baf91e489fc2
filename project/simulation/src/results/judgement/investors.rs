//! Returns that are too low for an outsider to accept, or too high to believe.

use super::{ConcernKind, Judge};
use crate::deal::Role;
use crate::results::Party;
use finance_core::Money;
use messages::{Figure, say};
use model::file::options::Structure;
use model::file::structures::Until;

/// Under this share of the cost, a return above the next says more about the borrowing than the plant.
const THIN_EQUITY: f64 = 0.1;
const HIGH_RETURN: f64 = 0.2;
/// A flip or a solved price meets its target only to the rounding of the payments.
const RATE_MARGIN: f64 = 1e-5;

impl Judge<'_> {
    pub(super) fn investors(&mut self) {
        let accounts = self.accounts;
        let lends = |party: &Party| {
            let mut debts =
                accounts.run.settlement.entities.iter().flat_map(|entity| &entity.debts);
            debts.any(|debt| accounts.name(debt.lender) == party.name)
        };
        for party in
            self.parties.iter().filter(|party| party.role.is_outside_equity() && !lends(party))
        {
            self.outside_return(party);
        }
        self.thin_equity();
    }

    /// The return that the option's own terms give the party as a target.
    fn own_target(&self, party: &Party) -> Option<f64> {
        let Structure::Flip(terms) = &self.case.option.structure else { return None };
        let target = terms.stages.iter().find_map(|stage| match stage.until {
            Until::Irr { rate } => Some(rate.get()),
            _ => None,
        });
        target.filter(|_| party.role == Role::Investor)
    }

    fn outside_return(&mut self, party: &Party) {
        let case = self.case;
        let target =
            self.own_target(party).unwrap_or(case.contents.comparison.investor_return.get());
        let earned = party.returns.rate();
        if earned >= target - RATE_MARGIN {
            return;
        }
        let name = party.name.as_str();
        let message = if earned > -1.0 {
            say!(
                "judgement-earns-needs-unlikely-take",
                name,
                earned = Figure::Percent(earned),
                target = Figure::Percent(target)
            )
        } else {
            say!("judgement-loses-money-unlikely-take", name)
        };
        let advice = match case.option.structure {
            Structure::Flip(_) if case.option.credit.is_none() => {
                say!("judgement-flip-usually-needs-tax")
            }
            _ => say!("judgement-figures-everyone-else-too"),
        };
        self.find(ConcernKind::InvestorShort, case.path("structure"), message).advise(advice);
    }

    fn thin_equity(&mut self) {
        let accounts = self.accounts;
        let cost = accounts.project().net_capital_cost;
        for stake in accounts.run.settlement.entities.iter().flat_map(|entity| &entity.stakes) {
            let equity = stake.balance[0] + stake.awaited;
            let Some(participant) = accounts
                .run
                .participants
                .get(stake.holder)
                .filter(|participant| participant.role.is_local())
            else {
                continue;
            };
            let party = self
                .parties
                .iter()
                .find(|party| party.role == participant.role && party.name == participant.name);
            let rate = party.map_or(0.0, |party| party.returns.rate());
            if stake.issued.is_none()
                && equity > Money::ZERO
                && equity < cost.scaled(THIN_EQUITY)
                && rate > HIGH_RETURN
            {
                let share = Figure::Percent(equity.as_f64() / cost.as_f64());
                let message = say!(
                    "judgement-put-only-money-their",
                    participant = participant.name.as_str(),
                    share
                );
                self.find(ConcernKind::ThinEquity, self.case.path("structure"), message)
                    .advise(say!("judgement-go-sums-see-risk"));
            }
        }
    }
}
