//! What to pay each member at the end of one year, and what the tax office is told.

use super::withholding::{REPORTED_KEYS, Reported, Source, TaxAtSource};
use super::{Accounts, Outcome, labels};
use crate::deal::closed::{by_kind, saved, sum_in, sums};
use finance_core::{Kind, Money, Order};
use jiff::civil::Date;
use messages::{Amount, text};
use model::caption::Caption;
use model::file::closed::YearPaid;
use model::file::members::Member;
use std::collections::{BTreeMap, BTreeSet};

const WITHHELD_KEY: &str = "withheld";

/// What to pay each member for one year.
#[derive(Clone, Debug, PartialEq)]
pub struct PaymentList {
    pub first_day: Date,
    pub last_day: Date,
    /// The label of each amount: each kind of payment, any tax withheld, and last what to pay.
    pub columns: Vec<&'static str>,
    /// The register in order, then any members yet to join.
    pub rows: Vec<PaymentRow>,
    pub totals: Vec<Amount>,
    pub tax_list: TaxList,
}

/// One member's line of a [`PaymentList`].
#[derive(Clone, Debug, PartialEq)]
pub struct PaymentRow {
    pub number: String,
    pub name: String,
    pub class: String,
    /// The first row with the same number and name, who is the same person. None for those yet to join.
    pub person: Option<usize>,
    /// Their capital over the year, by days held.
    pub average_holding: Amount,
    pub amounts: Vec<Amount>,
    /// These three come off the gross sum.
    pub withheld: Amount,
    pub reinvested: Amount,
    pub given: Amount,
    /// What is owed to them is then their estate's.
    pub has_died: bool,
}

/// Those whom the tax office is to hear of, with only the columns that any of them has.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TaxList {
    pub columns: Vec<&'static str>,
    /// Each with their row of the payment list.
    pub people: Vec<(usize, Vec<Amount>)>,
}

impl PaymentRow {
    /// With their number, if they have one.
    pub fn label(&self) -> String {
        if self.number.is_empty() {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.number)
        }
    }

    pub fn gross(&self) -> Amount {
        let parts = [self.to_pay(), self.withheld, self.reinvested, self.given];
        Amount::of(parts.iter().map(|part| part.exact()).sum())
    }
    pub fn to_pay(&self) -> Amount {
        self.amounts.last().copied().unwrap_or_default()
    }
}

/// One holder's year.
#[derive(Default)]
pub(super) struct Entry<'a> {
    pub member: Option<&'a Member>,
    person: Option<usize>,
    pub class: usize,
    average_holding: Money,
    paid: BTreeMap<Kind, Money>,
    withheld: Money,
    /// On a person's first row.
    reported: Option<Reported>,
}

impl Accounts {
    fn entry(&self, (class, position): (usize, usize), year: usize) -> Entry<'_> {
        let mut paid = BTreeMap::<Kind, Money>::new();
        for (when, kind, amount) in self.split(class).member(position) {
            if when.year() == year && amount != Money::ZERO && kind.is_paid_at_year_end() {
                *paid.entry(kind).or_default() += amount;
            }
        }
        let average_holding = self.split(class).average_holding(position, year);
        Entry { class, average_holding, paid, ..Entry::default() }
    }

    fn closed_entry(&self, class: usize, facts: Option<&YearPaid>) -> Entry<'_> {
        let Some(facts) = facts else { return Entry { class, ..Entry::default() } };
        let currency = self.settings.currency;
        let reported = REPORTED_KEYS.map(|key| sum_in(&facts.paid, key, currency));
        Entry {
            class,
            average_holding: currency.money(facts.average_holding),
            paid: by_kind(&facts.paid, currency).collect(),
            withheld: sum_in(&facts.paid, WITHHELD_KEY, currency),
            reported: Some(reported).filter(|sums| *sums != Reported::default()),
            ..Entry::default()
        }
    }

    /// As closing the year would save it. None if there is nothing to save.
    pub(super) fn as_facts(&self, entry: &Entry, year: usize) -> Option<YearPaid> {
        let currency = self.settings.currency;
        let paid = entry.paid.iter().map(|(&kind, &amount)| (labels::kind(kind).0, amount));
        let tax = REPORTED_KEYS.into_iter().zip(entry.reported.unwrap_or_default());
        let paid = sums(paid.chain([(WITHHELD_KEY, entry.withheld)]).chain(tax), currency);
        (!paid.is_empty() || entry.average_holding != Money::ZERO).then(|| YearPaid {
            year,
            average_holding: saved(entry.average_holding, currency),
            paid,
        })
    }

    /// The register's, and then those of any classes that have yet to fill.
    pub(super) fn entries(&self, year: usize) -> Vec<Entry<'_>> {
        let closed = self.closed_years.get(year);
        let mut first_rows = BTreeMap::new();
        let registered = self.register.0.iter().zip(&self.roster.places).enumerate();
        let registered = registered.map(|(row, (member, &place))| {
            // Namesakes with no number may be two people.
            let person = match member.number.trim() {
                "" => row,
                _ => *first_rows.entry(member.identity()).or_insert(row),
            };
            let entry = match closed {
                Some(_) => self.closed_entry(place.0, member.years_paid.get(year)),
                None => self.entry(place, year),
            };
            Entry { member: Some(member), person: Some(person), ..entry }
        });
        let to_come = self.roster.classes.iter().enumerate().map(|(index, class)| match closed {
            Some(closed) => self.closed_entry(index, closed.unregistered.get(&class.name)),
            None => self.entry((index, class.members.len()), year),
        });
        let mut entries: Vec<_> =
            registered.chain(to_come.filter(|entry| !entry.paid.is_empty())).collect();
        if closed.is_none() {
            self.withhold(&mut entries);
        }
        entries
    }

    /// A person's tax details can be on any of their rows.
    fn withhold(&self, entries: &mut [Entry]) {
        let Some(rules) = &self.withholding else { return };
        let mut details = BTreeMap::<usize, Member>::new();
        for (person, member) in entries.iter().filter_map(|entry| entry.person.zip(entry.member)) {
            details.entry(person).or_insert_with(|| member.clone()).fill_tax_details(member);
        }
        let mut people = BTreeMap::new();
        for entry in entries.iter_mut() {
            let Some(person) = entry.person else { continue };
            let own = people.entry(person).or_insert_with(|| {
                TaxAtSource::new(rules, &details[&person], self.settings.currency)
            });
            let are_notes = self.roster.classes[entry.class].are_notes;
            let taxable = entry
                .paid
                .iter()
                .filter_map(|(&kind, &gross)| Some((Source::of(kind, are_notes)?, gross)));
            entry.withheld = taxable.map(|(source, gross)| own.pay(source, gross)).sum();
        }
        people.iter().for_each(|(&row, own)| entries[row].reported = own.reported());
    }

    fn tax_list(&self, entries: &[Entry]) -> TaxList {
        let labels = [
            text!("payments-on-shares"),
            labels::kind(Kind::Patronage).1,
            text!("payments-interest"),
            text!("payments-exempted"),
            text!("payments-tax"),
            text!("payments-surcharge"),
            text!("payments-church-tax"),
        ];
        let reported =
            entries.iter().enumerate().filter_map(|(row, entry)| Some((row, entry.reported?)));
        let reported: Vec<_> = reported.collect();
        let is_used =
            |&column: &usize| reported.iter().any(|(_, sums)| sums[column] != Money::ZERO);
        let used: Vec<usize> = (0..labels.len()).filter(is_used).collect();
        let shown = |sums: &[Money]| used.iter().map(|&column| self.amount(sums[column])).collect();
        TaxList {
            columns: used.iter().map(|&column| labels[column]).collect(),
            people: reported.iter().map(|(row, sums)| (*row, shown(sums))).collect(),
        }
    }
}

impl Outcome {
    pub fn payment_list(&self, year: usize) -> PaymentList {
        let accounts = &self.accounts;
        let entries = accounts.entries(year);
        let tax_list = accounts.tax_list(&entries);
        let kinds: BTreeSet<Kind> =
            entries.iter().flat_map(|entry| entry.paid.keys().copied()).collect();
        let mut kinds = Vec::from_iter(kinds);
        kinds.order_by_key(|kind| matches!(kind, Kind::Reinvestment | Kind::InterestGift));
        let withholds = entries.iter().any(|entry| entry.withheld != Money::ZERO);
        let mut columns: Vec<_> = kinds.iter().map(|&kind| labels::kind(kind).1).collect();
        columns.extend(withholds.then_some(text!("payments-tax-withheld")));
        columns.push(text!("payments-to-pay"));

        let mut totals = vec![Money::ZERO; columns.len()];
        let dead =
            entries.iter().filter(|entry| entry.member.is_some_and(|own| own.died_on().is_some()));
        let dead: BTreeSet<usize> = dead.filter_map(|entry| entry.person).collect();
        let rows = entries.into_iter().map(|entry| {
            let withheld =
                entry.withheld.called(|| Caption::money(text!("payments-tax-withheld"), ""));
            let parts = kinds.iter().map(|kind| entry.paid.get(kind).copied().unwrap_or_default());
            let to_pay = entry.paid.values().copied().sum::<Money>() - withheld;
            let amounts = parts.chain(withholds.then(|| -withheld)).chain([to_pay]);
            let amounts = amounts.zip(&mut totals).map(|(amount, total)| {
                *total += amount;
                accounts.amount(amount)
            });
            let taken_off =
                |kind| accounts.amount(-entry.paid.get(&kind).copied().unwrap_or_default());
            PaymentRow {
                reinvested: taken_off(Kind::Reinvestment),
                given: taken_off(Kind::InterestGift),
                has_died: entry.person.is_some_and(|person| dead.contains(&person)),
                number: entry.member.map(|member| member.number.clone()).unwrap_or_default(),
                name: entry
                    .member
                    .map_or(text!("results-not-yet-register"), |member| &member.name)
                    .into(),
                class: accounts.roster.classes[entry.class].name.clone(),
                person: entry.person,
                average_holding: accounts.amount(entry.average_holding),
                amounts: amounts.collect(),
                withheld: accounts.amount(withheld),
            }
        });
        let end = accounts.calendar.end_of(year);
        PaymentList {
            first_day: accounts.calendar.end_of(year.saturating_sub(1)),
            last_day: end.yesterday().unwrap_or(end),
            rows: rows.collect(),
            columns,
            totals: totals.into_iter().map(|total| accounts.amount(total)).collect(),
            tax_list,
        }
    }
}
