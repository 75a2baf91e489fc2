//! Sorts the register into an option's classes.

use super::closed::paid_to_member;
use super::history::{History, Reader, Rules};
use super::instructions::{Instructions, election_of};
use finance_core::{Election, Holding, Holdings, Instruction, Kind, Money};
use jiff::civil::Date;
use messages::{phrase, say};
use model::file::Contents;
use model::file::offer::MAIN_CLASS;
use model::file::options::{OwnershipOption, Structure};
use model::file::structures::Owner;
use model::{Calendar, Notice};
use std::collections::BTreeSet;

const FROM_THE_START: Rules = Rules::Closed { after_year: 0 };
const STRAYS_NAMED: usize = 4;

#[derive(Clone)]
pub struct Class {
    pub name: String,
    rules: Rules,
    /// None if it is there from the start.
    pub raised_on: Option<Date>,
    /// Positions on the register.
    pub members: Vec<usize>,
    pub holdings: Holdings,
    /// What each member has paid when the plant starts, or on the class's own day.
    pub paid_at_close: Vec<Money>,
    /// Each member's smallest and largest holding above nothing, by what they paid in and took out.
    pub extremes: Vec<[Money; 2]>,
    pub at_close: Money,
    /// Paid in during the year that follows.
    pub paid_late: Money,
    pub kwh: f64,
    /// Its members do not all fare alike, so that it needs a book.
    pub has_events: bool,
    /// It is of bonds or notes, and someone joins or leaves later.
    pub(crate) is_open_debt: bool,
    /// Someone has chosen otherwise than the class.
    pub(super) has_choices: bool,
    /// It lends through the option's own notes, and not as a co-op's members do.
    pub are_notes: bool,
}

#[derive(Clone, Default)]
pub struct Roster {
    /// The main class comes first, and takes everyone whose class the option does not have.
    pub classes: Vec<Class>,
    /// Each member's class, and position in it.
    pub places: Vec<(usize, usize)>,
    pub notices: Vec<Notice>,
}

/// Whether two names of a class or a member are the same, but for case and outer spaces.
pub fn same_name(a: &str, b: &str) -> bool {
    a.trim().eq_ignore_ascii_case(b.trim())
}

fn classes_of(option: &OwnershipOption) -> Vec<(&str, Rules, Option<Date>)> {
    let mut classes = Vec::new();
    if let Some((coop, _)) = option.cooperative() {
        classes.extend(coop.classes().map(|(class, _)| {
            (
                class.name.as_str(),
                Rules::Open { lock_in_years: class.lock_in_years.whole() },
                class.raised_on,
            )
        }));
        classes.extend(
            coop.bonds.iter().map(|bond| (bond.name.as_str(), Rules::Lent, bond.raised_on)),
        );
    } else if option.structure.members_own() {
        classes.push((MAIN_CLASS, FROM_THE_START, None));
    }
    classes.extend(
        option
            .project_notes()
            .map(|(notes, _)| (notes.name.as_str(), Rules::Lent, notes.raised_on)),
    );
    let buy_in =
        option.structure.handover().filter(|(handover, _)| handover.buyer == Owner::Members);
    let rules = match (&option.structure, buy_in) {
        (Structure::SaleLeaseback(terms), _) if terms.lessee == Owner::Members => {
            Some(FROM_THE_START)
        }
        (_, Some((handover, _))) => Some(Rules::Closed { after_year: handover.year.whole() }),
        _ => classes.is_empty().then_some(Rules::Unused),
    };
    match classes.iter_mut().find(|(name, ..)| same_name(name, MAIN_CLASS)) {
        // Those who lend now and own later have a stake, which cannot be joined or left.
        Some((_, lent @ Rules::Lent, _)) if rules.is_some() => *lent = FROM_THE_START,
        Some(_) => {}
        None => classes.extend(rules.map(|rules| (MAIN_CLASS, rules, None))),
    }
    classes
}

impl Roster {
    pub fn new(contents: &Contents, calendar: &Calendar, option: &OwnershipOption) -> Self {
        let register = &contents.members.0;
        let class = |(name, rules, date): (&str, _, _)| Class {
            name: name.into(),
            rules,
            raised_on: contents.date_raised(date),
            members: Vec::new(),
            extremes: Vec::new(),
            holdings: Holdings::default(),
            paid_at_close: Vec::new(),
            at_close: Money::ZERO,
            paid_late: Money::ZERO,
            kwh: 0.0,
            has_events: false,
            is_open_debt: false,
            has_choices: false,
            are_notes: option
                .project_notes()
                .is_some_and(|(notes, _)| same_name(&notes.name, name)),
        };
        let mut roster = Self {
            classes: classes_of(option).into_iter().map(class).collect(),
            places: Vec::new(),
            notices: Vec::new(),
        };
        let mut strays = Vec::new();
        let mut last_named = None;
        for (index, member) in register.iter().enumerate() {
            let named = match last_named {
                Some((name, named)) if name == &member.class => named,
                _ => roster.classes.iter().position(|class| same_name(&class.name, &member.class)),
            };
            last_named = Some((&member.class, named));
            strays.extend(
                (named.is_none() && !member.class.trim().is_empty())
                    .then_some(member.class.as_str()),
            );
            let members = &mut roster.classes[named.unwrap_or(0)].members;
            roster.places.push((named.unwrap_or(0), members.len()));
            members.push(index);
        }
        if !strays.is_empty() && roster.classes[0].rules != Rules::Unused {
            let names: BTreeSet<&str> = strays.iter().copied().collect();
            let names = phrase::any_of(names.into_iter().take(STRAYS_NAMED).map(phrase::quoted));
            let message = say!(
                "deal-roster-option-no-class-called",
                main_class = roster.classes[0].name.as_str(),
                count = strays.len(),
                names
            );
            roster.notices.push(if roster.classes.len() > 1 {
                Notice::warning("members", message)
            } else {
                Notice::note("members", message)
            });
        }
        let instructions = Instructions::new(contents);
        let shares = option.cooperative().into_iter().flat_map(|(coop, _)| coop.classes());
        let elections: Vec<_> = shares.map(|(class, _)| election_of(&class.interest_use)).collect();
        // A copy for handing out has the closed years' totals, and no member's own part.
        let has_facts = register.iter().any(|member| !member.years_paid.0.is_empty());
        let closed =
            if option.has_closed_years && has_facts { contents.closed_years.count() } else { 0 };
        for index in 0..roster.classes.len() {
            let shares = elections.get(index).map(|&election| (&instructions, election));
            roster.fill(index, (contents, calendar), shares, closed);
        }
        roster
    }

    fn fill(
        &mut self,
        index: usize,
        (contents, calendar): (&Contents, &Calendar),
        shares: Option<(&Instructions, Election)>,
        closed_years: usize,
    ) {
        let class = &mut self.classes[index];
        let register = &contents.members.0;
        let members: Vec<_> = class.members.iter().map(|&at| (at, &register[at])).collect();
        let histories = Reader::new((contents, calendar), (class.rules, class.raised_on), &members)
            .read(&class.name, &mut self.notices);
        let mut holdings = Vec::with_capacity(members.len());
        for (History { at_close, paid_late, events, comes_or_goes, extremes }, (row, member)) in
            histories.into_iter().zip(members)
        {
            let used = member.kwh_per_year.map_or(0.0, |kwh| kwh.get());
            class.at_close += at_close;
            class.paid_at_close.push(at_close);
            class.paid_late += paid_late;
            class.kwh += used;
            let instruction =
                shares.map(|(all, election)| all.of(row, election)).unwrap_or_default();
            let years =
                member.years_paid.0.get(..).filter(|_| closed_years > 0).unwrap_or_default();
            let paid = paid_to_member(years, contents.settings.currency);
            let had = |kind| paid.iter().any(|&(_, own, _)| own == kind);
            let has_moved = comes_or_goes || had(Kind::Withdrawal);
            let is_unlike_class = shares.is_some_and(|(_, election)| {
                had(Kind::Reinvestment) != (election == Election::Reinvest) && !paid.is_empty()
            });
            class.is_open_debt |= has_moved && class.rules == Rules::Lent;
            class.has_choices |= instruction.choice.is_some();
            class.has_events |= has_moved
                || is_unlike_class
                || !events.is_empty()
                || instruction != Instruction::default();
            class.extremes.push(extremes);
            let patronage = (used * 1000.0).round() as u64;
            let holding = Holding::builder().amount(at_close).patronage(patronage).events(events);
            holdings.push(holding.instruction(instruction).paid(paid).build());
        }
        class.holdings = Holdings::new(holdings, closed_years);
    }

    /// For trials, which ask only how each class and one steady member fare.
    pub(crate) fn pooled(&self) -> Self {
        let mut roster = self.clone();
        // A main class that is raised later can be paid a surplus before anyone holds it, which no pool can follow.
        let unpooled = usize::from(self.classes[0].raised_on.is_some());
        for class in &mut roster.classes[unpooled..] {
            class.holdings = class.holdings.pooled();
        }
        roster
    }

    /// Whether members hold anything in this option from the start.
    pub fn has_members(&self) -> bool {
        matches!(self.classes[0].rules, Rules::Open { .. } | Rules::Lent | FROM_THE_START)
    }

    pub fn class(&self, name: &str) -> usize {
        self.classes.iter().position(|class| same_name(&class.name, name)).unwrap_or(0)
    }
}
