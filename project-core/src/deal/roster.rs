//! Sorts the register into an option's classes, and members' dates into its years.

use crate::Notice;
use crate::file::Contents;
use crate::file::members::{Change, Member};
use crate::file::offer::MAIN_CLASS;
use crate::file::options::OwnershipOption;
use crate::file::settings::Settings;
use crate::file::structures::Owner;
use crate::message::say;
use finance_core as engine;
use finance_core::{Event, Holding, Money};
use jiff::Span;
use jiff::civil::Date;
use std::collections::HashMap;
use std::rc::Rc;

pub(crate) struct Class {
    pub name: String,
    /// For a class of co-op shares, which alone can be joined or left after close.
    lock_in_years: Option<usize>,
    /// Positions on the register.
    pub members: Vec<usize>,
    pub holdings: Rc<[Holding]>,
    pub at_close: Money,
    pub kwh: f64,
    pub has_events: bool,
}

#[derive(Default)]
pub(crate) struct Roster {
    /// The main class comes first, and takes everyone whose class the option does not have.
    pub classes: Vec<Class>,
    /// Each member's class, and position in it.
    pub places: Vec<(usize, usize)>,
    pub notices: Vec<Notice>,
}

pub(crate) fn same_name(a: &str, b: &str) -> bool {
    a.trim().eq_ignore_ascii_case(b.trim())
}

/// Each class's name and lock-in.
fn classes_of(option: &OwnershipOption) -> Vec<(&str, Option<usize>)> {
    let mut classes = Vec::new();
    if let Some((coop, _)) = option.cooperative() {
        classes.extend(
            coop.classes()
                .map(|(class, _)| (class.name.as_str(), Some(class.lock_in_years.whole()))),
        );
        classes.extend(coop.bonds.iter().map(|bond| (bond.name.as_str(), None)));
    } else if option.structure.members_own() {
        classes.push((MAIN_CLASS, None));
    }
    classes.extend(option.project_notes().map(|(notes, _)| (notes.name.as_str(), None)));
    let buy_in =
        option.structure.handover().is_some_and(|(handover, _)| handover.buyer == Owner::Members);
    let lessee = matches!(&option.structure, crate::file::options::Structure::SaleLeaseback(terms) if terms.lessee == Owner::Members);
    if (buy_in || lessee || classes.is_empty())
        && !classes.iter().any(|(name, _)| same_name(name, MAIN_CLASS))
    {
        classes.push((MAIN_CLASS, None));
    }
    classes
}

impl Settings {
    /// The operating year that a day falls in, and how much of it has gone. Earlier days count as
    /// the very start of year 1.
    fn place_in_year(&self, date: Date) -> (usize, f64) {
        let start = self.in_service();
        let anniversary = |years: i16| start.saturating_add(Span::new().years(years));
        let date = date.max(start);
        let years =
            date.year() - start.year() - i16::from(anniversary(date.year() - start.year()) > date);
        let days = |to: Date| f64::from((to - anniversary(years)).get_days());
        (years as usize + 1, days(date) / days(anniversary(years + 1)))
    }
}

impl Roster {
    pub(crate) fn new(contents: &Contents, option: &OwnershipOption) -> Self {
        let register = &contents.members.0;
        let class = |(name, lock_in_years): (&str, _)| Class {
            name: name.into(),
            lock_in_years,
            members: Vec::new(),
            holdings: Rc::default(),
            at_close: Money::ZERO,
            kwh: 0.0,
            has_events: false,
        };
        let mut roster = Self {
            classes: classes_of(option).into_iter().map(class).collect(),
            places: Vec::new(),
            notices: Vec::new(),
        };
        let mut strays = Vec::new();
        for (index, member) in register.iter().enumerate() {
            let named =
                roster.classes.iter().position(|class| same_name(&class.name, &member.class));
            strays.extend(
                (named.is_none() && !member.class.trim().is_empty())
                    .then_some(member.class.as_str()),
            );
            let members = &mut roster.classes[named.unwrap_or(0)].members;
            roster.places.push((named.unwrap_or(0), members.len()));
            members.push(index);
        }
        if let Some(stray) = strays.first() {
            let message = say!(
                "This option has no class called “{}”. Members in a class that it lacks count as “{}”: {} of them.",
                *stray,
                roster.classes[0].name.as_str(),
                strays.len()
            );
            roster.notices.push(if roster.classes.len() > 1 {
                Notice::warning("members", message)
            } else {
                Notice::note("members", message)
            });
        }
        for index in 0..roster.classes.len() {
            roster.fill(index, contents);
        }
        roster
    }

    fn fill(&mut self, index: usize, contents: &Contents) {
        let (class, register) = (&mut self.classes[index], &contents.members.0);
        let mut reader = Reader {
            settings: &contents.settings,
            lock_in_years: class.lock_in_years,
            recipients: HashMap::new(),
            moved: 0,
            notices: &mut self.notices,
        };
        let members = || class.members.iter().map(|&at| (at, &register[at]));
        if members().any(|(_, member)| {
            member.events.iter().any(|event| matches!(event.change, Change::Transfer { .. }))
        }) {
            for (position, (_, member)) in members().enumerate() {
                for key in [&member.name, &member.number] {
                    let known = reader
                        .recipients
                        .entry(key.trim().to_lowercase())
                        .or_insert(Some(position));
                    *known = known.filter(|&first| first == position);
                }
            }
        }
        let (mut at_close, mut kwh, mut has_events) = (Money::ZERO, 0.0, false);
        let holding = |(at, member): (usize, &Member)| {
            let (amount, events) = reader.history(at, member);
            let used = member.kwh_per_year.map_or(0.0, |kwh| kwh.get());
            (at_close, kwh, has_events) =
                (at_close + amount, kwh + used, has_events || !events.is_empty());
            Holding::builder()
                .amount(amount)
                .patronage((used * 1000.0).round() as u64)
                .events(events)
                .build()
        };
        let holdings = members().map(holding).collect();
        (class.holdings, class.at_close, class.kwh, class.has_events) =
            (holdings, at_close, kwh, has_events);
        if reader.moved > 0 {
            let message = say!(
                "“{}” cannot be joined or left once the plant runs. Later payments count from the start and withdrawals are left out: {} in all.",
                class.name.as_str(),
                reader.moved
            );
            self.notices.push(Notice::note("members", message));
        }
    }

    pub(crate) fn class(&self, name: &str) -> usize {
        self.classes.iter().position(|class| same_name(&class.name, name)).unwrap_or(0)
    }
}

struct Reader<'a> {
    settings: &'a Settings,
    lock_in_years: Option<usize>,
    /// By lower-case name or number: a position in the class, or none if several have it.
    recipients: HashMap<String, Option<usize>>,
    /// Events that this kind of class cannot have.
    moved: usize,
    notices: &'a mut Vec<Notice>,
}

impl Reader<'_> {
    /// What a member pays at close, and everything after.
    fn history(&mut self, at: usize, member: &Member) -> (Money, Vec<Event>) {
        let (settings, mut at_close, mut events) = (self.settings, Money::ZERO, Vec::new());
        let money = |amount| settings.currency.money(amount);
        if member.date.is_none() && member.events.is_empty() {
            return (money(member.amount), events);
        }
        let (joined, first) = (
            member.date.unwrap_or(settings.construction_start),
            Change::PayIn { amount: member.amount },
        );
        let later = member.events.iter().map(|event| (event.date, &event.change));
        for (index, (mut date, change)) in [(joined, &first)].into_iter().chain(later).enumerate() {
            let path = |key: &str| {
                if index == 0 {
                    format!("members.{at}.date")
                } else {
                    format!("members.{at}.events.{}.{key}", index - 1)
                }
            };
            let change = match (change, self.lock_in_years) {
                (Change::PayIn { amount }, Some(_)) if date > settings.in_service() => {
                    engine::Change::PayIn(money(*amount))
                }
                (Change::PayIn { amount }, _) => {
                    self.moved += usize::from(date > settings.in_service());
                    at_close += money(*amount);
                    continue;
                }
                (Change::Withdraw { amount }, Some(years)) => {
                    date = date.max(joined.saturating_add(Span::new().years(years as i64)));
                    engine::Change::Withdraw(amount.map(money))
                }
                (Change::Withdraw { .. }, None) => {
                    self.moved += 1;
                    continue;
                }
                (Change::Transfer { to, amount }, _) => match self
                    .recipients
                    .get(&to.trim().to_lowercase())
                    .filter(|_| !to.trim().is_empty())
                {
                    Some(&Some(to)) => engine::Change::Transfer { to, amount: amount.map(money) },
                    _ => {
                        let message = say!(
                            "{}'s transfer is left out, because “{}” is not the name or number of exactly one member in the same class.",
                            member.name.as_str(),
                            to.as_str()
                        );
                        self.notices.push(Notice::warning(path("change.transfer.to"), message));
                        continue;
                    }
                },
            };
            let (year, elapsed) = settings.place_in_year(date);
            if year > settings.years.whole() {
                let message = say!(
                    "{}'s change on {} is left out, because the plant has closed by then.",
                    member.name.as_str(),
                    date
                );
                self.notices.push(Notice::warning(path("date"), message));
            }
            events.push(Event::builder().year(year).elapsed(elapsed).change(change).build());
        }
        (at_close, events)
    }
}
