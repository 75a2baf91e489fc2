//! How members fare in a run: their shares, their notes, and the offer's limits.

use super::Finder;
use crate::deal::Role;
use crate::results::judgement::occurrences;
use finance_core::{Kind, Money, StakeOutcome};
use messages::{Figure, say, text};
use model::file::cooperative::{Cooperative, Surplus};
use model::file::loans::Repayment;
use model::file::options::Structure;
use model::file::tax::CreditKind;
use model::{Edit, Notice, RulePack};

/// Minnesota Statutes §216B.1612, as Miller and Carriveau (2018) give it.
const C_BED_LARGEST_OWNER: f64 = 0.15;
const C_BED_LOCAL_SHARE: f64 = 0.51;
const C_BED_EXEMPT_TURBINES: usize = 2;

impl Finder<'_> {
    pub(super) fn members(&mut self) {
        if !self.accounts.run.has_opening {
            self.oversubscribed();
        }
        for class in 0..self.accounts.roster.classes.len() {
            self.register(class);
            self.late_money(class);
            self.overdrawn(class);
            self.holdings(class);
        }
        if let Some((terms, path)) = self.case.option.cooperative() {
            self.cooperative(terms, path);
        }

        self.short_offer();
        self.crowdfunding_limits();
        self.expected_members();
        if self.case.option.offer.c_bed {
            self.c_bed();
        }
    }

    /// Names the first member in a class whose holding fails a test, and counts the others.
    fn failing(&self, class: usize, fails: impl Fn(Money) -> bool) -> Option<(&str, usize)> {
        let accounts = self.accounts;
        let class = &self.accounts.roster.classes[class];
        let members = class.members.iter().zip(&class.extremes);
        let mut found = members
            .filter(|(_, extremes)| extremes.iter().any(|&held| fails(held)))
            .map(|(&at, _)| &accounts.register.0[at]);
        let first = found.next()?.name.as_str();
        Some((first, found.count()))
    }

    fn holdings(&mut self, class: usize) {
        let offer = &self.case.option.offer;
        let currency = self.case.currency();
        let accounts = self.accounts;
        if accounts.capital(class) == Money::ZERO {
            return;
        }
        let by_share = offer.largest_share.map(|share| accounts.capital(class).times(share.rate()));
        if let Some(most) =
            offer.largest.map(|most| currency.money(most)).into_iter().chain(by_share).min()
            && let Some((first, others)) = self.failing(class, |held| held > most)
        {
            self.notices.push(Notice::warning(
                "members",
                say!(
                    "findings-holds-more-than-largest",
                    most = accounts.amount(most),
                    first,
                    others
                ),
            ));
        }
        if let Some(least) = offer.smallest.map(|least| currency.money(least))
            && let Some((first, others)) =
                self.failing(class, |held| held > Money::ZERO && held < least)
        {
            self.notices.push(Notice::warning(
                "members",
                say!(
                    "findings-holds-less-than-smallest",
                    least = accounts.amount(least),
                    first,
                    others
                ),
            ));
        }
    }

    fn crowdfunding_limits(&mut self) {
        let case = self.case;
        let accounts = self.accounts;
        let pack = RulePack::of(accounts.settings.country);
        let through_platform = |notes: &model::file::offer::Notes| {
            matches!(case.option.structure, Structure::Crowdfunding(_))
                || notes.raise_fee.get() > 0.0
        };
        let notes = case
            .option
            .project_notes()
            .filter(|(notes, _)| through_platform(notes) && pack.currency == case.currency());
        let Some(((notes, path), limits)) = notes.zip(pack.crowdfunding.as_ref()) else { return };
        let class = accounts.roster.class(&notes.name);
        let name = pack.crowdfunding_law();
        let [raise, open, most] =
            [limits.largest_raise, limits.open_to_all, limits.largest_holding]
                .map(|limit| case.currency().round(limit));
        if accounts.capital(class) > raise {
            let message = say!(
                "findings-allows-year-raises",
                law = name,
                limit = accounts.amount(raise),
                capital = accounts.amount(accounts.capital(class))
            );
            self.notices
                .push(Notice::warning(case.path(format_args!("{path}.members_put_in")), message));
        }
        if let Some((first, others)) = self.failing(class, |held| held > most) {
            self.notices.push(Notice::warning(
                "members",
                say!(
                    "findings-holds-more-than-allows",
                    limit = accounts.amount(most),
                    law = name,
                    first,
                    others
                ),
            ));
        } else if let Some((first, others)) = self.failing(class, |held| held > open) {
            self.notices.push(Notice::note(
                "members",
                say!(
                    "findings-holds-more-than-allows-only",
                    limit = accounts.amount(open),
                    law = name,
                    first,
                    others
                ),
            ));
        }
    }

    fn c_bed(&mut self) {
        let case = self.case;
        let accounts = self.accounts;
        let path = case.path("offer.c_bed");
        let participants = &accounts.run.participants;
        let local = accounts.local_share();
        let message = say!("findings-income-reaches-local-people", local = Figure::Percent(local));
        self.notices.push(if local < C_BED_LOCAL_SHARE {
            Notice::warning(&path, message)
        } else {
            Notice::note(&path, message)
        });

        let equity: Money = accounts.project().stakes.iter().map(|stake| stake.balance[0]).sum();
        let too_much = |held: Money| held > equity.scaled(C_BED_LARGEST_OWNER);
        let is_one_private_owner = |stake: &&StakeOutcome| {
            participants.get(stake.holder).is_some_and(|participant| {
                !matches!(participant.role, Role::Members | Role::Cooperative | Role::Town)
            })
        };
        let large = accounts
            .project()
            .stakes
            .iter()
            .filter(is_one_private_owner)
            .find(|stake| too_much(stake.balance[0]));
        let who = large
            .map(|stake| (accounts.name(stake.holder), 0))
            .or_else(|| self.failing(0, too_much));
        let few_turbines = case
            .contents
            .plant
            .wind
            .as_ref()
            .is_some_and(|wind| wind.count.whole() <= C_BED_EXEMPT_TURBINES);
        if let Some((first, others)) = who.filter(|_| !few_turbines) {
            self.notices
                .push(Notice::warning(&path, say!("findings-holds-more-than-15", first, others)));
        }
    }

    fn expected_members(&mut self) {
        let accounts = self.accounts;
        let capital = self.accounts.capital(0);
        let Some(expected) = accounts.expected_members.as_ref().filter(|_| capital > Money::ZERO)
        else {
            return;
        };
        let [least, most] = [expected.smallest, expected.largest]
            .map(|each| self.case.currency().money(each).scaled(expected.count.get()));
        if !(least..=most).contains(&capital) {
            let message = say!(
                "findings-these-members-would-put",
                least = accounts.amount(least),
                most = accounts.amount(most),
                capital = accounts.amount(capital),
                average = accounts.amount(capital.scaled(1.0 / expected.count.get()))
            );
            self.notices.push(Notice::warning("expected_members", message));
        }
    }

    fn short_offer(&mut self) {
        let case = self.case;
        let accounts = self.accounts;
        let (target, raised) = case
            .short_offer
            .iter()
            .fold((Money::ZERO, Money::ZERO), |sum, class| (sum.0 + class.0, sum.1 + class.1));
        if raised < target {
            let path = case.path("offer.falls_short");
            let lender =
                accounts.run.participants.all.iter().find(|participant| participant.path == path);
            let filler =
                lender.map_or(text!("findings-the-other-funders"), |_| text!("findings-a-loan"));
            let message = say!(
                "findings-offer-raises-other-comes",
                raised = accounts.amount(raised),
                target = accounts.amount(target),
                rest = accounts.amount(target - raised),
                filler
            );
            self.notices.push(Notice::warning(path, message));
        }
    }

    fn cooperative(&mut self, terms: &Cooperative, path: &str) {
        let case = self.case;
        let accounts = self.accounts;
        let Some(coop) = accounts.run.settlement.entities.last() else { return };
        for ((_, key), shares) in terms.classes().zip(&coop.stakes) {
            self.queue(shares, &case.path(format_args!("{path}.{key}")));
        }
        let to_fund = terms.surplus_to == Surplus::CommunityFund;
        if accounts.ledger().timeline().in_service().years_from_close() > 0.0 && to_fund {
            let message = say!("findings-shares-earn-nothing-while");
            self.notices.push(Notice::note(case.path("structure"), message));
        }
        // A credit for each kWh comes year by year, like other income.
        let is_a_sum = case
            .option
            .credit
            .as_ref()
            .is_some_and(|credit| matches!(credit.kind, CreditKind::Investment { .. }));
        let late = accounts.ledger().net(coop.party, |posting| {
            posting.when.year() > 0
                && !posting.is_capital
                && (posting.kind == Kind::Grant || (posting.kind == Kind::CreditCash && is_a_sum))
        });
        let bridged = case.option.loans.iter().any(|loan| loan.repayment == Repayment::Bridge);
        if let Some((.., total)) =
            occurrences(&late).filter(|_| !bridged && to_fund && terms.profit_limit.is_none())
        {
            let message =
                say!("findings-later-grants-credits-treated", amount = accounts.amount(total));
            let loan =
                |key: &str| case.path(format_args!("loans.{}.{key}", case.option.loans.len()));
            let edits = vec![
                (case.path("loans"), Edit::Add),
                (loan("repayment"), Edit::Choose("bridge".into())),
                (loan("share_of_cost"), Edit::Switch(false)),
            ];
            self.notices.push(
                Notice::warning(case.path("loans"), message)
                    .remedy(say!("findings-add-bridge-loan"), Edit::All(edits)),
            );
        }
        let unknown =
            accounts.register.0.iter().filter(|member| member.kwh_per_year.is_none()).count();
        if matches!(terms.surplus_to, Surplus::ByPatronage { .. })
            && (unknown > 0 || accounts.register.0.is_empty())
        {
            let message = if unknown == accounts.register.0.len() {
                say!("findings-no-members-yearly-use")
            } else {
                say!("findings-members-no-yearly-use", unknown)
            };
            self.notices.push(Notice::warning("members", message));
        }
    }

    fn queue(&mut self, shares: &StakeOutcome, path: &str) {
        if let Some((first, count, _)) = occurrences(&shares.withdrawals_waiting) {
            let message = say!(
                "findings-some-withdrawals-wait-queue",
                year = self.accounts.calendar.name(first),
                count
            );
            self.notices.push(Notice::note(format!("{path}.withdrawal_cap"), message));
        }
    }
}
