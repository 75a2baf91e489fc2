//! Payouts beyond profit, building that nothing pays for, and an opening position that the terms do not match.

use super::Finder;
use crate::results::statements::retained_profit;
use finance_core::{EntityOutcome, Heading, Kind, Money, Order, outside_formulas};
use messages::{DecimalMark, say, text};
use model::calendar::day_before;
use model::{Edit, Notice};

impl Finder<'_> {
    /// For a co-op that is a warning. Other owners expect their capital back in what they are paid.
    pub(super) fn beyond_profit(&mut self) {
        let (case, accounts) = (self.case, self.accounts);
        let Some(entity) = accounts.run.settlement.entities.last() else { return };
        let (retained, paid) = outside_formulas(|| {
            let is_payout = |posting: &_| Heading::of(posting, entity.party) == Heading::Payout;
            let paid = accounts
                .ledger()
                .net(entity.party, |posting| is_payout(posting) && posting.kind != Kind::Rent);
            (retained_profit(accounts, entity), paid)
        });
        let rounding = case.currency().round(1.0);
        let beyond = || {
            (1..accounts.calendar.years())
                .filter(|&year| paid[year] < -rounding && retained[year] < -rounding)
        };
        let Some((first, worst)) = beyond().next().zip(beyond().map(|year| retained[year]).min())
        else {
            return;
        };
        let (year, lowest) = (accounts.calendar.name(first), accounts.amount(worst));
        self.notices.push(match case.option.cooperative() {
            Some((terms, path)) => {
                let limit = case.path(format_args!("{path}.profit_limit"));
                let message = say!("findings-pays-beyond-profit", year, lowest);
                let switch = if terms.profit_limit.is_some() {
                    format!("{limit}.interest_too")
                } else {
                    limit
                };
                Notice::warning(switch, message)
                    .remedy(say!("findings-pay-only-profit"), Edit::Switch(true))
            }
            None => {
                Notice::note(case.path("structure"), say!("findings-payouts-include-capital", year))
            }
        });
    }

    /// The first round that the bank must pay for and cannot.
    pub(super) fn unfunded_building(&mut self) {
        let (case, accounts) = (self.case, self.accounts);
        let Some(((terms, path), coop)) =
            case.option.cooperative().zip(accounts.run.settlement.entities.last())
        else {
            return;
        };
        let overdrawn = accounts.cash_on_the_day(coop);
        let unfunded =
            coop.rounds.iter().filter(|round| round.left_over < Money::ZERO).find_map(|round| {
                let due = round.uses.first()?.when;
                let is_short = coop.gap[due.year()] > Money::ZERO
                    || overdrawn.iter().any(|&(when, cash)| when == due && cash < Money::ZERO);
                is_short.then(|| (accounts.calendar.date_of(due), -round.left_over))
            });
        let Some((date, amount)) = unfunded else { return };
        let classes = case.path(format_args!("{path}.more_classes"));
        let added = |key: &str| format!("{classes}.{}.{key}", terms.more_classes.len());
        let typed = |text: String| Edit::Type(text, DecimalMark::Point);
        let name = (1..).map(|nth| text!("findings-offer-of", year = date.year().to_string(), nth));
        let name =
            name.into_iter().find(|name| terms.classes().all(|(class, _)| class.name != *name));
        let edits = vec![
            (classes.clone(), Edit::Add),
            (added("name"), typed(name.unwrap_or_default())),
            (
                added("raised_on"),
                typed(date.min(day_before(accounts.calendar.last_day())).to_string()),
            ),
            (added("members_put_in"), Edit::Choose("the_rest".into())),
            (added("interest"), Edit::Set(terms.shares.interest.0)),
        ];
        let message = say!("findings-nothing-raised-for", amount = accounts.amount(amount), date);
        self.notices.insert(
            0,
            Notice::warning(classes, message)
                .remedy(say!("findings-add-share-offer"), Edit::All(edits)),
        );
    }

    /// Early repayments of a debt that is already cleared.
    pub(super) fn idle_repayments(&mut self) {
        let (case, run) = (self.case, &self.accounts.run);
        let debts = || run.settlement.entities.iter().flat_map(|entity| &entity.debts);
        for issue in
            case.option.issues().into_iter().filter(|issue| !issue.early_repayments.is_empty())
        {
            let path = case.path(&issue.path);
            let Some(lender) = run.participants.all.iter().find(|lender| lender.path == path)
            else {
                continue;
            };
            let Some(debt) = debts().find(|debt| debt.lender == lender.id) else { continue };
            let mut in_order: Vec<_> = issue.early_repayments.iter().enumerate().collect();
            in_order.order_by_key(|(_, early)| early.date);
            for ((index, early), &repaid) in in_order.into_iter().zip(&debt.repaid_early) {
                if repaid == Money::ZERO && early.amount.is_none_or(|amount| amount.get() > 0.0) {
                    let message = say!(
                        "findings-nothing-left-to-repay",
                        lender = lender.name.as_str(),
                        date = early.date
                    );
                    self.notices.push(Notice::warning(
                        format!("{path}.early_repayments.{index}.date"),
                        message,
                    ));
                }
            }
        }
    }

    /// What the option has from the start must be what the balance sheet says.
    pub(super) fn brought_forward(&mut self, entity: &EntityOutcome) {
        let (case, accounts) = (self.case, self.accounts);
        let Some(opening) = &case.contents.opening else { return };
        let lent: Money = entity.debts.iter().map(|debt| debt.balance[0]).sum();
        let held: Money = entity.stakes.iter().map(|stake| stake.balance[0]).sum();
        let [loans, shares] =
            [opening.loans, opening.shares].map(|amount| case.currency().money(amount));
        let registered: Money = accounts
            .roster
            .classes
            .iter()
            .filter(|class| class.raised_on.is_none())
            .map(|class| class.at_close)
            .sum();
        let [lent_sum, loans_sum, held_sum, shares_sum] =
            [lent, loans, held, shares].map(|money| accounts.amount(money));
        self.notices.push(
            if entity.oversubscribed > Money::ZERO || (held > shares && registered >= held) {
                let message = say!(
                    "findings-register-above-balance-sheet",
                    registered = accounts.amount(registered),
                    shares = shares_sum
                );
                Notice::error("opening.shares", message)
            } else if lent != loans {
                Notice::error(
                    case.path("loans"),
                    say!("findings-loans-differ", lent = lent_sum, loans = loans_sum),
                )
            } else if held != shares {
                Notice::error(
                    "opening.shares",
                    say!(
                        "check-organisation-classes-differ",
                        classes = held_sum,
                        shares = shares_sum
                    ),
                )
            } else {
                return;
            },
        );
    }
}
