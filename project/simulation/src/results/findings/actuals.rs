//! Where actual figures and closed years disagree with the plan. They stand, and these say so.

use super::Finder;
use crate::deal::closed::sum_in;
use messages::{Figure, Message, say};
use model::file::actuals::{ItemFigure, Measured};
use model::{Edit, Notice};

/// A portfolio could otherwise bury every other notice.
const MOST_NOTICES: usize = 5;

impl Finder<'_> {
    pub(super) fn actual_years(&mut self) {
        let accounts = self.accounts;
        for conflict in accounts.run.conflicts.iter().take(MOST_NOTICES) {
            let entered = self.case.contents.actual_year(conflict.year);
            let index = entered.map_or(0, |(index, _)| index);
            let year = accounts.calendar.name(conflict.year);
            let [actual, by_terms] =
                [conflict.actual, conflict.by_terms].map(|money| accounts.amount(money));
            let message = if entered.is_some_and(|(_, entered)| entered.has_itemised_money()) {
                say!("findings-actual-total-below-parts", year, actual, by_terms)
            } else if conflict.is_income {
                say!("findings-actual-income-too-low", year, actual, by_terms)
            } else {
                say!("findings-actual-costs-too-low", year, actual, by_terms)
            };
            let key = if conflict.is_income { "income" } else { "costs" };
            self.notices.push(Notice::warning(format!("actual_years.{index}.{key}"), message));
        }
    }

    /// A closed year's totals no longer depend on its lines.
    pub(super) fn unplanned_figures(&mut self) {
        let accounts = self.accounts;
        let mut found = Vec::new();
        for (index, actual) in self.case.contents.actual_years.iter().enumerate() {
            let year = actual.year.whole();
            let is_open = accounts.closed_years.get(year).is_none();
            let itemised = actual.itemised.entries().iter().filter(|_| is_open);
            let itemised = itemised
                .filter_map(|entry| Some(("itemised", entry, self.why_uncounted(entry, year)?)));
            let lost = actual.revisions.entries().iter().filter(|entry| !self.is_planned(entry));
            let name = || accounts.calendar.name(year);
            let lost = lost.map(|entry| {
                ("revisions", entry, say!("findings-revision-is-lost", year = name()))
            });
            found.extend(itemised.chain(lost).take(MOST_NOTICES).map(|(list, entry, why)| {
                let path = format!("actual_years.{index}.{list}.{}", entry.item().path());
                let notice = Notice::warning(format!("actual_years.{index}"), why);
                notice.remedy_at(path, say!("findings-remove-the-figure"), Edit::Switch(false))
            }));
            let made = accounts
                .run
                .kwh
                .get(year)
                .filter(|_| !actual.itemised.of(Measured::Output).is_empty());
            if let Some((total, &sites)) =
                actual.kwh.zip(made).filter(|(total, sites)| (total.get() - *sites).abs() > 1.0)
            {
                let [total, sites] = [total.get(), sites].map(Figure::Whole);
                let message = say!("findings-outputs-differ", year = name(), total, sites);
                found.push(Notice::warning(format!("actual_years.{index}.kwh"), message));
            }
        }
        self.notices.extend(found);
    }

    fn why_uncounted(&self, entry: &ItemFigure, year: usize) -> Option<Message> {
        let accounts = self.accounts;
        let mut phases =
            self.case.phases.iter().filter(|phase| Some(phase.site.index) == entry.site);
        let is_running = phases.any(|phase| phase.financial_years().contains(&year));
        let year = accounts.calendar.name(year);
        match (entry.site, &entry.line) {
            (_, Some(line)) if !self.is_planned(entry) => {
                let amount = accounts.amount(accounts.settings.currency.money(entry.value));
                Some(say!("findings-actual-line-is-gone", year, line = line.as_str(), amount))
            }
            (Some(site), None)
                if !is_running
                    && (entry.of == Measured::Output
                        || site >= self.case.contents.site_count()) =>
            {
                Some(say!("findings-actual-site-is-idle", year, site = site.saturating_add(1)))
            }
            _ => None,
        }
    }

    /// Whether it is for a site's output, or for a line that there is.
    fn is_planned(&self, entry: &ItemFigure) -> bool {
        let Some(line) = &entry.line else {
            return entry.of == Measured::Output
                && entry.site < Some(self.case.contents.site_count());
        };
        let found = |site, name: &str| (site, name).cmp(&(entry.site, line));
        self.accounts.run.line_names.binary_search_by(|(site, name)| found(*site, name)).is_ok()
    }

    /// The register's days are not those of the repayment.
    pub(super) fn early_repayments(&mut self) {
        let accounts = self.accounts;
        for issue in
            self.case.option.issues().iter().filter(|issue| !issue.early_repayments.is_empty())
        {
            let mut classes = accounts.roster.classes.iter();
            let Some(class) = classes.find(|class| class.is_open_debt && class.name == issue.name)
            else {
                continue;
            };
            let members = class.members.iter().map(|&row| &accounts.register.0[row]);
            let days = members
                .flat_map(|member| member.events.iter().map(|event| event.date).chain(member.date));
            let year_of = |date| accounts.calendar.day(date).map(|day| day.year);
            let is_repaid_in = |year: &usize| {
                issue.early_repayments.iter().any(|early| year_of(early.date) == Some(*year))
            };
            if let Some(year) = days.filter_map(year_of).find(is_repaid_in) {
                let message = say!(
                    "findings-early-with-movers",
                    class = issue.name,
                    year = accounts.calendar.name(year)
                );
                self.notices.push(Notice::warning(self.case.path(&issue.path), message));
            }
        }
    }

    pub(super) fn closed_years(&mut self) {
        let accounts = self.accounts;
        let year = accounts.closed_years.count();
        let Some((closed, entity)) =
            accounts.closed_years.get(year).zip(accounts.run.settlement.entities.last())
        else {
            return;
        };
        let then = sum_in(&closed.accounts, "balance_sheet/cash", accounts.settings.currency);
        let now = entity
            .reserve
            .iter()
            .zip(&entity.held)
            .nth(year)
            .map(|(&reserve, &held)| reserve + held);
        if let Some(now) = now.filter(|&now| now != then) {
            let [then, now] = [then, now].map(|cash| accounts.amount(cash));
            let message =
                say!("findings-closed-cash-moved", year = accounts.calendar.name(year), then, now);
            self.notices.push(Notice::warning("closed_years", message));
        }
    }
}
