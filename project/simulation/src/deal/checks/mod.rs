//! Terms that cannot hold together, or that deserve a second look, found before anything is run.

mod additions;
mod metered;
mod structure;

use super::{Case, credit, income};
use finance_core::Money;
use messages::{Figure, Message, decimal, say};
use model::file::costs::RunningCost;
use model::file::loans::Repayment;
use model::file::offer::Filler;
use model::file::tax::Schedule;
use model::file::timing::Timing;
use model::input::{Measure, Percent, Quantity};
use model::{Edit, Notice, Verification};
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
    Figure::Percent(decimal::to_f64(share))
}

/// Parts that must not add up to more than the whole.
enum SharesOf {
    Output { year: usize },
    Subscribers,
    Depreciation,
}

impl SharesOf {
    fn too_much(self, total: Figure, excess: Figure) -> Message {
        match self {
            Self::Output { year } => say!("check-year-shares-output-add", year, total, excess),
            Self::Subscribers => say!("check-subscribers-shares-add-up", total, excess),
            Self::Depreciation => say!("check-depreciation-classes-add-up", total, excess),
        }
    }
}

impl Checker<'_> {
    fn within_life<M: Measure>(
        &mut self,
        what: fn(usize) -> Message,
        path: String,
        year: Quantity<M>,
    ) {
        let last = self.case.years();
        if year.whole() > last {
            let message =
                say!("check-but-plant-runs-only", timing = what(year.whole()), years = last);
            self.notices.push(
                Notice::error(path, message)
                    .remedy(say!("check-make-it", value = last), Edit::Set(last.into())),
            );
        }
    }

    fn in_order(&mut self, path: String, first: usize, last: usize) {
        if last < first {
            let message = say!("check-ends-year-before-starts", year = last, first);
            self.notices.push(
                Notice::error(path, message)
                    .remedy(say!("check-end-in-year", year = first), Edit::Set(first.into())),
            );
        }
    }

    /// Blames the last share that could absorb the excess.
    fn at_most_whole(&mut self, shares_of: SharesOf, shares: Vec<(String, Percent)>) -> bool {
        let total: Decimal = shares.iter().map(|(_, share)| share.0).sum();
        let excess = total - Decimal::ONE;
        // Thirds typed to many places should not count as too much.
        let too_much = excess > dec!(0.000000001);
        if too_much && let Some(last) = shares.last() {
            let (path, share) = shares.iter().rfind(|(_, share)| share.0 >= excess).unwrap_or(last);
            let notice = Notice::error(path, shares_of.too_much(percent(total), percent(excess)));
            let lower = (share.0 - excess).max(Decimal::ZERO);
            self.notices.push(
                notice
                    .remedy(say!("check-lower-this-to", lower = percent(lower)), Edit::Set(lower)),
            );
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
        self.notices.extend(additions::all(self.case));
        if contents.plant.is_empty() {
            let notice = Notice::error("plant.solar", say!("check-no-plant-yet-switch"));
            self.notices.push(notice.remedy(say!("check-add-solar-panels"), Edit::Switch(true)));
        } else if self.case.plant_cost() == Money::ZERO {
            self.notices
                .push(Notice::warning("costs.capital", say!("check-plant-costs-nothing-build")));
        }
        let unverified = model::RulePack::of(contents.settings.country).rules.iter();
        for rule in unverified
            .filter(|rule| rule.sets_default && rule.verification == Verification::Unverified)
        {
            let message =
                say!("check-default-rests-rule-not", topic = rule.topic(), rule = rule.text());
            self.notices.push(Notice::note("options", message));
        }
    }

    fn income(&mut self) {
        let income = &self.case.contents.income;
        let years = self.case.years();
        for (index, line) in income.lines.iter().enumerate() {
            self.timing(format!("income.lines.{index}"), &line.timing);
            let pack = model::RulePack::of(self.case.contents.settings.country);
            let path = format!("income.lines.{index}.earning");
            let price = line
                .earning
                .main_price()
                .filter(|_| pack.currency == self.case.currency())
                .map_or(0.0, |price| price.get());
            if price > pack.planning.retail_price * 10.0 {
                let message = say!(
                    "check-price-per-kwh-far",
                    price = Figure::Price(price),
                    meant = Figure::Price(price / 100.0)
                );
                self.notices.push(Notice::warning(path, message));
            }
        }
        let shares =
            self.case.subscribers().map(|(class, path)| (format!("{path}.share"), class.share));
        self.at_most_whole(SharesOf::Subscribers, shares.collect());
        for (index, actual) in self.case.contents.actual_years.iter().enumerate() {
            let path = format!("actual_years.{index}.year");
            let year = actual.year.whole();
            self.within_life(
                |year| say!("check-actual-figures-year", year),
                path.clone(),
                actual.year,
            );
            if actual.income.is_some() != actual.costs.is_some() {
                let missing = if actual.income.is_some() { "costs" } else { "income" };
                let message = say!("check-year-still-uses-forecast", year);
                self.notices
                    .push(Notice::warning(format!("actual_years.{index}.{missing}"), message));
            }
            if self.case.contents.actual_years[..index]
                .iter()
                .any(|earlier| earlier.year == actual.year)
            {
                self.notices
                    .push(Notice::error(path, say!("check-year-entered-twice-change", year)));
            }
        }

        self.notices.extend(metered::all(self.case));
        let subscribed = income::subscribed_shares(self.case);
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
                if !self.at_most_whole(SharesOf::Output { year }, paths.collect()) {
                    return;
                }
            }
            let unsold = (1.0 - sold) * self.case.output(year, &subscribed).left_kwh.get()
                / self.case.outturn.kwh[year].max(1e-9);
            first_unsold = first_unsold.or((unsold > 1e-4).then_some((year, unsold)));
        }
        if let Some((year, share)) = first_unsold {
            let message =
                say!("check-year-nobody-pays-output", year, share = Figure::Percent(share));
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
        let own = case
            .option
            .loans
            .iter()
            .enumerate()
            .map(|(index, loan)| (loan, format!("loans.{index}")));
        let coops =
            case.option.partner_coop().into_iter().flat_map(|coop| coop.loans.iter().enumerate());
        let loans =
            own.chain(coops.map(|(index, loan)| (loan, format!("through_coop.loans.{index}"))));
        for (loan, path) in loans.filter(|(loan, _)| loan.repayment != Repayment::Bridge) {
            self.within_life(
                |year| say!("check-loan-runs-year", year),
                case.path(format_args!("{path}.term_years")),
                loan.term_years,
            );
            let longest = loan.term_years.whole() - 1;
            if loan.interest_only_years.whole() > longest
                && !matches!(loan.repayment, Repayment::Bullet { .. })
            {
                let message =
                    say!("check-leaves-none-loans-years", term_years = loan.term_years.whole());
                let notice =
                    Notice::error(case.path(format_args!("{path}.interest_only_years")), message);
                self.notices.push(
                    notice
                        .remedy(say!("check-make-it-longest", longest), Edit::Set(longest.into())),
                );
            }
        }
        if let Some(Filler::Loan { term_years, .. }) =
            case.option.offer.falls_short.as_ref().map(|short| &short.filled_by)
        {
            self.within_life(
                |year| say!("check-loan-runs-year", year),
                case.path("offer.falls_short.filled_by.loan.term_years"),
                *term_years,
            );
        }
        for (grant, path) in case.grants() {
            self.within_life(
                |year| say!("check-grant-arrives-year", year),
                format!("{path}.year"),
                grant.year,
            );
        }
        if let Some(goal) = &case.option.solve_price {
            self.within_life(
                |year| say!("check-target-return-year", year),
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
            let notice = Notice::error(case.path(key), say!("check-no-income-line-single"));
            self.notices.push(notice.remedy(say!("check-turn-this-off"), Edit::Switch(false)));
        }
    }

    fn depreciation(&mut self) {
        let case = self.case;
        let depreciation = &self.case.option.depreciation;
        let class_path =
            |index: usize, key: &str| case.path(format_args!("depreciation.classes.{index}.{key}"));
        let classes = || depreciation.classes.iter().enumerate();
        self.at_most_whole(
            SharesOf::Depreciation,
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
                let message = say!("check-these-add-up-no", total = percent(total));
                self.notices.push(Notice::error(format!("{path}.table.shares"), message));
            }
        }
        let accelerated = classes().find(|(_, class)| class.schedule.tag().starts_with("macrs"));
        if let Some((index, _)) =
            accelerated.filter(|_| case.option.loans.iter().any(|loan| loan.tax_exempt))
        {
            let message = say!("check-plant-financed-tax-exempt");
            let notice = Notice::note(class_path(index, "schedule"), message);
            self.notices.push(
                notice
                    .remedy(say!("check-use-straight-line"), Edit::Choose("straight_line".into())),
            );
        }
    }
}
