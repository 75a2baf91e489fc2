//! Where actual figures and closed years disagree with the plan. They stand, and these say so.

use super::Finder;
use crate::deal::closed::sum_in;
use messages::say;
use model::file::actuals::ItemFigure;
use model::{Edit, Notice};
use std::collections::BTreeSet;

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
            let message = match conflict.is_income {
                _ if entered.is_some_and(|(_, entered)| entered.has_itemised_money()) => {
                    say!("findings-actual-total-below-parts", year, actual, by_terms)
                }
                true => say!("findings-actual-income-too-low", year, actual, by_terms),
                false => say!("findings-actual-costs-too-low", year, actual, by_terms),
            };
            let key = if conflict.is_income { "income" } else { "costs" };
            self.notices.push(Notice::warning(format!("actual_years.{index}.{key}"), message));
        }
    }

    /// A closed year's totals no longer depend on its lines.
    pub(super) fn unplanned_figures(&mut self) {
        let accounts = self.accounts;
        let years = self.case.contents.actual_years.iter().enumerate();
        let open =
            years.filter(|(_, actual)| accounts.closed_years.get(actual.year.whole()).is_none());
        let entries: Vec<(usize, usize, &ItemFigure)> = open
            .flat_map(|(index, actual)| {
                actual
                    .itemised
                    .entries()
                    .iter()
                    .map(move |entry| (index, actual.year.whole(), entry))
            })
            .collect();
        if entries.is_empty() {
            return;
        }
        let lines = &accounts.run.lines;
        let at_sites = lines.iter().map(|line| {
            (line.asset.and_then(|asset| accounts.run.site_of(asset)), line.name.as_str())
        });
        let of_one_plant = accounts.run.participants.lines.iter().filter(|_| lines.is_empty());
        let of_one_plant =
            of_one_plant.flat_map(|name| [(Some(0), name.as_str()), (None, name.as_str())]);
        let planned: BTreeSet<_> = at_sites.chain(of_one_plant).collect();
        let is_lost = |entry: &ItemFigure| {
            entry.line.as_deref().is_some_and(|line| !planned.contains(&(entry.site, line)))
        };
        for (index, year, entry) in
            entries.into_iter().filter(|(.., entry)| is_lost(entry)).take(MOST_NOTICES)
        {
            let message = say!(
                "findings-actual-line-is-gone",
                year = accounts.calendar.name(year),
                line = entry.line.as_deref().unwrap_or_default(),
                amount = accounts.amount(accounts.settings.currency.money(entry.value))
            );
            self.notices.push(Notice::warning(format!("actual_years.{index}"), message).remedy_at(
                format!("actual_years.{index}.itemised.{}", entry.item().path()),
                say!("findings-remove-the-figure"),
                Edit::Switch(false),
            ));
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
