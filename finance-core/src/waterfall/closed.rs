//! A closed year's payments. No tier pays more than was paid, and what they fall short by is paid here.

use super::position::{CashAccount, Position};
use super::year::Terms;
use crate::closed::Settled;
use crate::{Kind, Money, Tier};

impl Terms<'_> {
    pub(super) fn pay_as_closed(&self, position: &mut Position, account: &mut CashAccount) {
        let Some(closed) = account.closed else { return };
        for settled in &closed.parties {
            for kind in Kind::SETTLED {
                let rest = account.still_to_pay(settled, kind);
                if !rest.is_nothing() {
                    self.pay_the_rest(settled, (kind, rest), position, account);
                }
            }
            if let Some(at) = self.stake_of(settled.party) {
                let shares = &mut position.stakes[at];
                let unpaid = shares.interest_brought_forward + shares.interest_due
                    - settled.paid(Kind::ShareInterest);
                shares.interest_owed = settled.share_interest_owed;
                shares.interest_lost = (unpaid - shares.interest_owed).positive();
            }
        }
    }

    fn pay_the_rest(
        &self,
        &Settled { party, .. }: &Settled,
        (kind, rest): (Kind, Money),
        position: &mut Position,
        account: &mut CashAccount,
    ) {
        use Kind::*;
        let debt = self.entity.debts.iter().position(|debt| debt.lender == party);
        match (kind, self.stake_of(party), debt) {
            (Interest, _, Some(at)) => {
                position.debts[at].interest -= account.pay(party, kind, rest)
            }
            (Principal | Withdrawal, None, Some(at)) | (Principal, _, Some(at)) => {
                let owed = &mut position.debts[at];
                owed.principal -= account.repay_lender(party, kind, rest.min(owed.principal));
            }
            (ServicingFee, _, Some(at)) => {
                let servicer = self.entity.debts[at].servicer;
                servicer
                    .into_iter()
                    .for_each(|to| _ = account.pass_on(party, to.party, kind, rest));
            }
            (Withdrawal | Redemption | CapitalReturn, Some(at), _) => {
                let shares = &mut position.stakes[at];
                let paid = account.pay(party, kind, rest.min(shares.balance));
                shares.balance -= paid;
                shares.redemption_behind = (shares.redemption_behind - paid).positive();
            }
            (Reinvestment, Some(at), _) => self.elect(at, [rest, Money::ZERO], position, account),
            (InterestGift, Some(at), _) => self.elect(at, [Money::ZERO, rest], position, account),
            (PatronageRetained, ..) => {
                let kept = account.pass_on(party, account.party, kind, rest);
                position.retained.push((account.when.year() + self.revolve_years(), party, kept));
            }
            (Rent, ..) => _ = account.pay(party, kind, rest),
            (ShareInterest | Dividend | Patronage | Donation | BillCredit, ..) => {
                _ = account.pay_out(party, kind, rest, self.deducts(kind))
            }
            _ => {}
        }
    }

    fn revolve_years(&self) -> usize {
        let years = |tier: &Tier| match *tier {
            Tier::Patronage { years, .. } => Some(years),
            _ => None,
        };
        self.entity.tiers.iter().find_map(years).unwrap_or_default()
    }

    fn deducts(&self, kind: Kind) -> bool {
        let is_its_own = |tier: &&Tier| {
            matches!(tier, Tier::ShareInterest { .. }) == (kind == Kind::ShareInterest)
        };
        self.entity.tiers.iter().filter(is_its_own).any(Tier::is_deductible)
    }
}
