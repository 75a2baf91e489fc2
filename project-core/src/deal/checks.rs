//! Terms that cannot hold together, or that deserve a second look, found before anything is run.

use super::{Case, credit, income};
use crate::file::costs::RunningCost;
use crate::file::loans::Repayment;
use crate::file::options::Structure;
use crate::file::settings::Country;
use crate::file::structures::{Flip, Until};
use crate::file::tax::{CreditKind, Schedule};
use crate::file::timing::Timing;
use crate::input::{Measure, Percent, Quantity};
use crate::message::say;
use crate::{Edit, Figure, Notice, Verification, number};
use finance_core::Money;
use rust_decimal::{Decimal, dec};

pub(super) fn all(case: &Case) -> Vec<Notice> {
    let mut checker = Checker { case, notices: credit::notices(case) };
    checker.plant();
    checker.income();
    checker.running_costs("costs.running", &case.contents.costs.running);
    checker.running_costs(&case.path("overrides.running"), &case.option.overrides.running);
    checker.financing();
    checker.depreciation();
    checker.structure();
    checker.notices
}

struct Checker<'a> {
    case: &'a Case<'a>,
    notices: Vec<Notice>,
}

fn percent(share: Decimal) -> Figure {
    Figure::Percent(number::to_f64(share))
}

impl Checker<'_> {
    fn within_life<M: Measure>(&mut self, what: &str, path: String, year: Quantity<M>) {
        let last = self.case.years();
        if year.whole() > last {
            let message =
                say!("{} year {}, but the plant runs for only {} years.", what, year.whole(), last);
            self.notices.push(
                Notice::error(path, message)
                    .remedy(say!("Make it {}", last), Edit::Set(last.into())),
            );
        }
    }

    fn in_order(&mut self, path: String, first: usize, last: usize) {
        if last < first {
            let message = say!("This ends in year {}, before it starts in year {}.", last, first);
            self.notices.push(
                Notice::error(path, message)
                    .remedy(say!("End in year {}", first), Edit::Set(first.into())),
            );
        }
    }

    /// Blames the last share that could absorb the excess.
    fn at_most_whole(&mut self, what: crate::Message, shares: Vec<(String, Percent)>) -> bool {
        let total: Decimal = shares.iter().map(|(_, share)| share.0).sum();
        let excess = total - Decimal::ONE;
        // Thirds typed to many places should not count as too much.
        let too_much = excess > dec!(0.000000001);
        if too_much && let Some(last) = shares.last() {
            let (path, share) = shares.iter().rfind(|(_, share)| share.0 >= excess).unwrap_or(last);
            let notice = Notice::error(
                path,
                what.then(say!(
                    "add up to {}, which is {} too much.",
                    percent(total),
                    percent(excess)
                )),
            );
            let lower = (share.0 - excess).max(Decimal::ZERO);
            self.notices
                .push(notice.remedy(say!("Lower this to {}", percent(lower)), Edit::Set(lower)));
        }
        !too_much
    }

    fn timing(&mut self, line_path: String, timing: &Timing) {
        if let Some(last) = timing.last_year {
            self.in_order(
                format!("{line_path}.timing.last_year"),
                timing.first_year.whole(),
                last.whole(),
            );
        }
    }

    fn plant(&mut self) {
        let contents = self.case.contents;
        if contents.plant.capacity_kw() == 0.0 {
            let notice = Notice::error(
                "plant.solar",
                say!("There is no plant yet. Switch on solar panels or wind turbines."),
            );
            self.notices.push(notice.remedy(say!("Add solar panels"), Edit::Switch(true)));
        } else if contents
            .costs
            .capital
            .iter()
            .all(|line| self.case.one_off(&line.cost, 0) == Money::ZERO)
        {
            self.notices.push(Notice::warning(
                "costs.capital",
                say!("The plant costs nothing to build. Add what it will cost."),
            ));
        }
        let unverified = crate::RulePack::of(&contents.settings.country).rules.iter();
        for rule in unverified
            .filter(|rule| rule.sets_default && rule.verification == Verification::Unverified)
        {
            let message = say!(
                "A default rests on a rule that has not been verified. {}: {}",
                rule.topic.as_str(),
                rule.text.as_str()
            );
            self.notices.push(Notice::note("options", message));
        }
    }

    fn income(&mut self) {
        let (income, years) = (&self.case.contents.income, self.case.years());
        for (index, line) in income.lines.iter().enumerate() {
            self.timing(format!("income.lines.{index}"), &line.timing);
            let (pack, path) = (
                crate::RulePack::of(&self.case.contents.settings.country),
                format!("income.lines.{index}.earning"),
            );
            let price = line
                .earning
                .main_price()
                .filter(|_| pack.currency == self.case.currency())
                .map_or(0.0, |price| price.get());
            if price > pack.planning.retail_price * 10.0 {
                let message = say!(
                    "A price of {} per kWh is far above any usual one. If you meant {}, enter that.",
                    Figure::Price(price),
                    Figure::Price(price / 100.0)
                );
                self.notices.push(Notice::warning(path, message));
            }
        }
        let classes = income.subscribers.iter().enumerate();
        let shares = classes
            .map(|(index, class)| (format!("income.subscribers.{index}.share"), class.share));
        self.at_most_whole(say!("Subscribers' shares"), shares.collect());

        let subscribed = income::subscribed_shares(&income.subscribers, years);
        let mut first_unsold = None;
        for year in 1..=years {
            let active =
                income.lines.iter().enumerate().filter(|(_, line)| line.timing.covers(year));
            let shares: Vec<_> = active
                .filter_map(|(index, line)| Some((index, line, line.earning.output_share()?)))
                .collect();
            let sold: f64 = shares.iter().map(|(.., share)| share.get()).sum();
            if sold > 1.0 {
                let paths = shares.iter().map(|(index, line, share)| {
                    (format!("income.lines.{index}.earning.{}.share", line.earning.tag()), *share)
                });
                if !self.at_most_whole(
                    say!("In year {} the shares of the output", year),
                    paths.collect(),
                ) {
                    return;
                }
            }
            let unsold =
                (1.0 - sold) * (1.0 - subscribed.iter().map(|shares| shares[year]).sum::<f64>());
            first_unsold = first_unsold.or((unsold > 1e-4).then_some((year, unsold)));
        }
        if let Some((year, share)) = first_unsold {
            let message = say!(
                "In year {} nobody pays for {} of the output. Add an income line for it, or raise a share.",
                year,
                Figure::Percent(share)
            );
            self.notices.push(Notice::warning("income.lines", message));
        }
    }

    fn running_costs(&mut self, path: &str, costs: &[RunningCost]) {
        for (index, cost) in costs.iter().enumerate() {
            self.timing(format!("{path}.{index}"), &cost.timing);
        }
    }

    fn financing(&mut self) {
        let case = self.case;
        for (index, loan) in case
            .option
            .loans
            .iter()
            .enumerate()
            .filter(|(_, loan)| loan.repayment != Repayment::Bridge)
        {
            self.within_life(
                "A loan runs to",
                case.path(format_args!("loans.{index}.term_years")),
                loan.term_years,
            );
            let longest = loan.term_years.whole() - 1;
            if loan.interest_only_years.whole() > longest
                && !matches!(loan.repayment, Repayment::Bullet { .. })
            {
                let path = case.path(format_args!("loans.{index}.interest_only_years"));
                let notice = Notice::error(
                    path,
                    say!(
                        "That leaves none of the loan's {} years to repay it in.",
                        loan.term_years.whole()
                    ),
                );
                self.notices
                    .push(notice.remedy(say!("Make it {}", longest), Edit::Set(longest.into())));
            }
        }
        for (index, grant) in case.option.grants.iter().enumerate() {
            self.within_life(
                "A grant arrives in",
                case.path(format_args!("grants.{index}.year")),
                grant.year,
            );
        }
        if let Some(goal) = &case.option.solve_price {
            self.within_life(
                "The target return is for",
                case.path("solve_price.by_year"),
                goal.by_year,
            );
        }
        let priced = [
            ("solve_price", case.option.solve_price.is_some()),
            ("overrides.price", case.option.overrides.price.is_some()),
        ];
        for (key, _) in priced
            .into_iter()
            .filter(|&(_, used)| used && case.contents.income.main_line().is_none())
        {
            let notice = Notice::error(
                case.path(key),
                say!(
                    "No income line has a single power price to change. Add one under Costs and income."
                ),
            );
            self.notices.push(notice.remedy(say!("Turn this off"), Edit::Switch(false)));
        }
    }

    fn depreciation(&mut self) {
        let (case, depreciation) = (self.case, &self.case.option.depreciation);
        let class_path =
            |index: usize, key: &str| case.path(format_args!("depreciation.classes.{index}.{key}"));
        let classes = || depreciation.classes.iter().enumerate();
        self.at_most_whole(
            say!("The depreciation classes"),
            classes().map(|(index, class)| (class_path(index, "share"), class.share)).collect(),
        );
        let schedules =
            classes().map(|(index, class)| (class_path(index, "schedule"), &class.schedule));
        for (path, schedule) in
            schedules.chain([(case.path("depreciation.replacements"), &depreciation.replacements)])
        {
            let Schedule::Table { shares } = schedule else { continue };
            let total: Decimal = shares.0.iter().map(|share| share.0).sum();
            if total > dec!(1.000000001) {
                let message = say!(
                    "These add up to {}. No more than the whole cost can be deducted.",
                    percent(total)
                );
                self.notices.push(Notice::error(format!("{path}.table.shares"), message));
            }
        }
        let accelerated = classes().find(|(_, class)| class.schedule.tag().starts_with("macrs"));
        if let Some((index, _)) =
            accelerated.filter(|_| case.option.loans.iter().any(|loan| loan.tax_exempt))
        {
            let message = say!(
                "A plant financed with tax-exempt bonds must use straight-line depreciation. This matters only if an owner pays tax."
            );
            let notice = Notice::note(class_path(index, "schedule"), message);
            self.notices.push(
                notice.remedy(say!("Use straight line"), Edit::Choose("straight_line".into())),
            );
        }
    }

    fn structure(&mut self) {
        let case = self.case;
        match &case.option.structure {
            Structure::Cooperative(terms) => {
                if let Some(years) = &terms.redemption {
                    self.within_life(
                        "Paying back shares starts in",
                        case.term("redemption.first_year"),
                        years.first_year,
                    );
                    self.within_life(
                        "Paying back shares runs to",
                        case.term("redemption.last_year"),
                        years.last_year,
                    );
                    self.in_order(
                        case.term("redemption.last_year"),
                        years.first_year.whole(),
                        years.last_year.whole(),
                    );
                }
            }
            Structure::Flip(terms) => {
                for (index, stage) in terms.stages.iter().enumerate() {
                    if let Until::Year { year } = stage.until {
                        self.within_life(
                            "A stage runs to",
                            case.term(format_args!("stages.{index}.until.year.year")),
                            year,
                        );
                    }
                }
                if let Some(buyout) = &terms.buyout {
                    self.within_life("The buyout is in", case.term("buyout.year"), buyout.year);
                }
                if case.contents.settings.country == Country::UnitedStates
                    && case.option.credit.is_some()
                {
                    self.safe_harbour(terms);
                }
            }
            Structure::Crowdfunding(terms) => {
                self.within_life("The notes run to", case.term("term_years"), terms.term_years)
            }
            Structure::Lease(terms) => {
                self.within_life("The lease runs to", case.term("term_years"), terms.term_years)
            }
            Structure::SaleLeaseback(_) if !case.option.loans.is_empty() => {
                let notice = Notice::error(
                    case.path("loans"),
                    say!(
                        "The lessor pays for the whole plant, so the project has nothing to borrow for."
                    ),
                );
                self.notices.push(notice.remedy(say!("Remove the loan"), Edit::Remove(0)));
            }
            Structure::SoleOwner(_) | Structure::SaleLeaseback(_) => {}
        }
    }

    /// Rev. Proc. 2007-65, as revised by Announcement 2009-69.
    fn safe_harbour(&mut self, terms: &Flip) {
        let case = self.case;
        let stages = terms
            .stages
            .iter()
            .enumerate()
            .map(|(index, stage)| (format!("stages.{index}"), stage.investor_tax.0));
        let shares: Vec<_> =
            stages.chain([("last_stage".into(), terms.last_stage.investor_tax.0)]).collect();
        let floor = shares.iter().map(|(_, share)| *share).max().unwrap_or_default() * dec!(0.05);
        for (stage, share) in shares {
            let (message, limit) = match share {
                _ if share > dec!(0.99) => (
                    say!(
                        "The IRS safe harbour for flips needs members to keep at least 1% of every tax item."
                    ),
                    dec!(0.99),
                ),
                _ if share < floor => (
                    say!(
                        "The IRS safe harbour for flips needs the investor to keep 5% of its highest share, here {}.",
                        percent(floor)
                    ),
                    floor,
                ),
                _ => continue,
            };
            let notice = Notice::warning(case.term(format_args!("{stage}.investor_tax")), message);
            self.notices.push(notice.remedy(say!("Make it {}", percent(limit)), Edit::Set(limit)));
        }
        if terms.buyout.as_ref().is_some_and(|buyout| buyout.year.whole() < 5) {
            let message = say!(
                "A buyout within five years is thought to fall outside the IRS safe harbour for flips. This rule is unverified."
            );
            self.notices.push(
                Notice::warning(case.term("buyout.year"), message)
                    .remedy(say!("Make it year 5"), Edit::Set(5.into())),
            );
        }
        let production = case
            .option
            .credit
            .as_ref()
            .is_some_and(|credit| matches!(credit.kind, CreditKind::Production { .. }));
        if !production || case.contents.plant.solar.is_some() {
            let message = say!(
                "The IRS safe harbour for flips covers only wind with the production credit. Other flips follow it by custom; take advice."
            );
            self.notices.push(Notice::note(case.path("credit"), message));
        }
    }
}
