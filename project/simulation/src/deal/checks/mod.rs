//! Terms that cannot hold together, or that deserve a second look, found before anything is run.

mod dates;
mod organisation;
mod site;
mod structure;

use super::site::SiteCase;
use super::{Case, credit};
use finance_core::Day;
use messages::{Figure, Message, decimal, say};
use model::file::costs::RunningCost;
use model::file::loans::Grant;
use model::file::loans::Repayment;
use model::file::offer::Filler;
use model::file::sites::{SiteInputs, path_at_site};
use model::file::tax::Schedule;
use model::file::timing::Timing;
use model::input::{Measure, Percent, Quantity};
use model::{Edit, Notice, Verification};
use rust_decimal::{Decimal, dec};

/// Notices that say the same of more sites than this are counted, and not listed.
const MOST_ALIKE: usize = 3;

/// Gives notices that were written for the first site the paths and names of their own.
pub(super) fn at_sites<'a>(
    case: &Case,
    notices: impl Iterator<Item = (SiteInputs<'a>, Notice)>,
) -> Vec<Notice> {
    if case.contents.site_count() == 1 {
        return notices.map(|(_, notice)| notice).collect();
    }
    let mut groups: Vec<(Notice, Vec<SiteInputs>)> = Vec::new();
    for (site, notice) in notices {
        match groups.iter_mut().find(|(known, _)| *known == notice) {
            Some((_, sites)) => sites.push(site),
            None => groups.push((notice, vec![site])),
        }
    }
    let placed = |notice: &Notice, site: SiteInputs, others: usize| {
        let mut notice = notice.clone();
        notice.path = path_at_site(site.index, &notice.path);
        notice
            .remedy
            .iter_mut()
            .for_each(|remedy| remedy.path = path_at_site(site.index, &remedy.path));
        Notice {
            message: say!("check-at-site", site = site.name(), others).then(notice.message),
            ..notice
        }
    };
    let listed = groups.iter().flat_map(|(notice, sites)| match sites.len() {
        count if count > MOST_ALIKE => vec![placed(notice, sites[0], count - 1)],
        _ => sites.iter().map(|&site| placed(notice, site, 0)).collect(),
    });
    listed.collect()
}

pub(super) fn all(case: &Case) -> Vec<Notice> {
    let mut checker = Checker { case, notices: credit::notices(case) };
    checker.dates();
    checker.organisation();
    let last_phases =
        case.phases.chunk_by(|a, b| a.site.index == b.site.index).filter_map(<[_]>::last);
    let of_sites = last_phases.flat_map(|phase| {
        site::all(&SiteCase::new(case, phase)).into_iter().map(|notice| (phase.site, notice))
    });
    checker.notices.extend(at_sites(case, of_sites));
    checker.rules();
    checker.actual_years();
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
        self.within(what, path, year, self.case.years());
    }

    /// For a term in years, from a day or else from the start.
    fn term_fits<M: Measure>(
        &mut self,
        what: fn(usize) -> Message,
        path: String,
        years: Quantity<M>,
        from: Option<Day>,
    ) {
        let left = self.case.years_left(from).max(1);
        if from.is_none() {
            self.within(what, path, years, left);
        } else if years.whole() > left {
            let message =
                say!("check-term-outlasts-plan", left, last_day = self.case.calendar.last_day());
            let shorten = say!("check-make-it", value = left);
            self.notices.push(Notice::error(path, message).remedy(shorten, Edit::Set(left.into())));
        }
    }

    fn within<M: Measure>(
        &mut self,
        what: fn(usize) -> Message,
        path: String,
        year: Quantity<M>,
        last: usize,
    ) {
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

    fn rules(&mut self) {
        let unverified = model::RulePack::of(self.case.contents.settings.country).rules.iter();
        for rule in unverified
            .filter(|rule| rule.sets_default && rule.verification == Verification::Unverified)
        {
            let message =
                say!("check-default-rests-rule-not", topic = rule.topic(), rule = rule.text());
            self.notices.push(Notice::note("options", message));
        }
    }

    fn actual_years(&mut self) {
        for (index, actual) in self.case.contents.actual_years.iter().enumerate() {
            let path = format!("actual_years.{index}.year");
            let year = actual.year.whole();
            self.within_life(
                |year| say!("check-actual-figures-year", year),
                path.clone(),
                actual.year,
            );
            if actual.income.is_some() != actual.costs.is_some() && !actual.has_money() {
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
    }

    fn grants(&mut self, path: &str, grants: &[Grant], last: usize) {
        for (index, grant) in grants.iter().enumerate() {
            self.within(
                |year| say!("check-grant-arrives-year", year),
                format!("{path}.{index}.year"),
                grant.year,
                last,
            );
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
            self.term_fits(
                |year| say!("check-loan-runs-year", year),
                case.path(format_args!("{path}.term_years")),
                loan.term_years,
                case.day_raised(loan.raised_on),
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
        if let Some((terms, year, path)) =
            case.buyout_loan().filter(|(_, year, _)| *year <= case.years())
        {
            let sold = Some(Day { year, elapsed: 1.0 });
            let what = |year| say!("check-loan-runs-year", year);
            self.term_fits(what, format!("{path}.term_years"), terms.term_years, sold);
        }
        self.grants(&case.path("grants"), &case.option.grants, case.lead().dates.years);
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
        for (key, _) in priced.into_iter().filter(|&(_, used)| {
            used && case.contents.sites().all(|site| site.income.main_line().is_none())
        }) {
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
