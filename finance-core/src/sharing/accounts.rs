//! Each partner's capital account and outside basis, and the limits they put on tax losses.
//! 26 U.S.C. §§704(b), 704(d), 705, 731 and 752.

use super::distributable::Distributable;
use crate::partnership::{CapitalRules, PartnerYear, PartnershipOutcome};
use crate::tax::Items;
use crate::{Money, PartyId, Rate, Topic};

/// Half of an investment credit comes off basis, so half of any recapture goes back on.
const BASIS_RESTORED: f64 = 0.5;

#[derive(Clone, Copy, Default)]
struct Partner {
    now: PartnerYear,
    paid_in: Money,
    debt_share: Money,
    /// The deductions it took that only lenders can bear.
    minimum_gain: Money,
}

/// The investor's, then the owner's.
pub(super) struct CapitalAccounts {
    rules: Option<CapitalRules>,
    partners: [Partner; 2],
}

fn split(amount: Money, investor_share: Rate) -> [Money; 2] {
    let part = amount.times(investor_share);
    [part, amount - part]
}

impl CapitalAccounts {
    pub(super) fn open(
        rules: Option<CapitalRules>,
        at_close: Distributable,
        tax_share: Rate,
    ) -> Self {
        let mut accounts = Self { rules, partners: Default::default() };
        accounts.allocate(at_close, [Money::ZERO; 2], tax_share);
        accounts
    }

    pub(super) fn record(&mut self, parties: [PartyId; 2], outcome: &mut PartnershipOutcome) {
        let year = outcome.investor.len();
        for (Partner { now, minimum_gain, .. }, party) in self.partners.iter_mut().zip(parties) {
            *minimum_gain = minimum_gain.named(Topic::MinimumGain, party, year);
            now.capital_account = now.capital_account.named(Topic::CapitalAccount, party, year);
            now.outside_basis = now.outside_basis.named(Topic::OutsideBasis, party, year);
            now.suspended_losses = now.suspended_losses.named(Topic::SuspendedLosses, party, year);
        }
        outcome.investor.push(self.partners[0].now);
        outcome.owner.push(self.partners[1].now);
    }

    /// Books a year, and returns the items that each partner reports.
    pub(super) fn allocate(
        &mut self,
        distributable: Distributable,
        cash: [Money; 2],
        tax_share: Rate,
    ) -> [Items; 2] {
        let to_investor = distributable.items.times(tax_share);
        let mut items = [to_investor, distributable.items - to_investor];
        for (index, partner) in self.partners.iter_mut().enumerate() {
            let taken_out = cash[index] + distributable.already_paid[index];
            let change = items[index].exempt_income - items[index].basis_cut - taken_out;
            partner.paid_in += (-taken_out).positive();
            partner.now.capital_account += change;
            partner.now.outside_basis += change;
            (partner.now.gain, partner.now.reallocated_loss) = (Money::ZERO, Money::ZERO);
        }
        if let Some(rules) = self.rules {
            self.follow_minimum_gain(distributable.minimum_gain, tax_share);
            self.reallocate(rules, &mut items, distributable, tax_share);
        }
        // Debt goes first with minimum gain, and then with profits. 26 CFR 1.752-3(a).
        let other_debt = split(distributable.debt - distributable.minimum_gain, tax_share);
        for (index, partner) in self.partners.iter_mut().enumerate() {
            let income = items[index].federal_income;
            partner.now.allocated = income;
            partner.now.capital_account += income;
            if self.rules.is_some() {
                let reported =
                    partner.limit_to_basis(income, partner.minimum_gain + other_debt[index]);
                items[index] = items[index].with_income(reported - income);
            } else {
                partner.now.outside_basis += income;
            }
        }
        items
    }

    /// A rise goes with the year's deductions, and a fall comes off each partner's own share, so a
    /// flip moves none of it. 26 CFR 1.704-2(g).
    fn follow_minimum_gain(&mut self, total: Money, tax_share: Rate) {
        let [investor, owner] = &mut self.partners;
        let before = investor.minimum_gain + owner.minimum_gain;
        let fall = (before - total).positive().portion(investor.minimum_gain, before);
        investor.minimum_gain += (total - before).positive().times(tax_share) - fall;
        owner.minimum_gain = total - investor.minimum_gain;
    }

    /// Income first cures deficits; losses beyond the investor's floor go to the owner.
    fn reallocate(
        &mut self,
        rules: CapitalRules,
        items: &mut [Items; 2],
        distributable: Distributable,
        tax_share: Rate,
    ) {
        let cushion = self.partners.map(|partner| {
            (partner.now.capital_account + partner.minimum_gain).named(Topic::Cushion, None, None)
        });
        let income = distributable.items.federal_income;
        let by_share = items[0].federal_income;
        let profit = income.positive();
        let loss_by_share = (-by_share).positive();
        let deficits = cushion.map(|cushion| (-cushion).positive());
        let both = deficits[0] + deficits[1];
        let cure = if profit.is_nothing() { profit } else { profit.min(both) };
        let of_profit = cure.portion(deficits[0], both) + (profit - cure).times(tax_share);

        let room = (cushion[0] + self.partners[0].paid_in.times(rules.deficit_limit)).positive();
        let moved = (loss_by_share - room).positive();
        self.partners[0].now.reallocated_loss = -moved;
        self.partners[1].now.reallocated_loss = moved;
        if rules.credits_follow_losses {
            let credits = items[0].production_credit.portion(moved, loss_by_share);
            items[0].production_credit -= credits;
            items[1].production_credit += credits;
        }
        let to_investor = of_profit - (loss_by_share - moved);
        items[0] = items[0].with_income(to_investor - by_share);
        items[1] = items[1].with_income(by_share - to_investor);
    }

    pub(super) fn restore_basis(&mut self, recapture: Money) {
        let investor = &mut self.partners[0].now;
        investor.capital_account += recapture.scaled(BASIS_RESTORED);
        investor.outside_basis += recapture.scaled(BASIS_RESTORED);
    }

    pub(super) fn deduct_step_up(&mut self, deduction: Money) {
        self.partners[1].now.outside_basis -= deduction;
    }

    /// Passes a share of the investor's interest to the owner, and returns the investor's gain.
    /// That share of its suspended losses is lost.
    pub(super) fn sell(&mut self, share: Rate, price: Money) -> Money {
        let [investor, owner] = &mut self.partners;
        let part = |account: &mut Money| {
            let part = account.times(share);
            *account -= part;
            part
        };
        let debt = part(&mut investor.debt_share);
        let gain = price + debt - part(&mut investor.now.outside_basis);
        owner.now.capital_account += part(&mut investor.now.capital_account);
        owner.now.outside_basis += price + debt;
        owner.debt_share += debt;
        owner.minimum_gain += part(&mut investor.minimum_gain);
        part(&mut investor.paid_in);
        part(&mut investor.now.suspended_losses);
        investor.now.gain += gain;
        gain
    }
}

impl Partner {
    /// Basis cannot go below zero: cash beyond it is gain, and losses beyond it wait.
    fn limit_to_basis(&mut self, income: Money, debt_share: Money) -> Money {
        let now = &mut self.now;
        now.outside_basis += income.positive() + debt_share - self.debt_share;
        self.debt_share = debt_share;
        now.gain = (-now.outside_basis).positive();
        now.outside_basis += now.gain;
        now.suspended_losses += (-income).positive();
        let deducted = now.suspended_losses.min(now.outside_basis);
        now.suspended_losses -= deducted;
        now.outside_basis -= deducted;
        income.positive() + now.gain - deducted
    }
}
