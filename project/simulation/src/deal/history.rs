//! Turns members' dated changes into engine events, and says which cannot happen as entered.

use finance_core::{self as engine, Event, Money, Order};
use jiff::civil::Date;
use messages::{Message, say};
use model::calendar::years_after;
use model::file::Contents;
use model::file::members::{Change, Member};
use model::file::settings::Settings;
use model::input::Cash;
use model::{Calendar, Notice};
use std::collections::HashMap;

/// A long register could otherwise bury every other notice.
const MOST_NOTICES: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rules {
    /// Co-op shares, which can be joined or left at any time.
    Open { lock_in_years: usize },
    /// Bonds and notes. Payments in their first year count from its start, and later ones from their day.
    Lent,
    /// Paid for all at once, at the end of this year.
    Closed { after_year: usize },
    /// The option has no place for members' money.
    Unused,
}

#[derive(Clone, Default)]
pub(super) struct History {
    pub at_close: Money,
    /// Paid in during year 1.
    pub paid_late: Money,
    pub events: Vec<Event>,
    /// Some event moves money between them and the organisation.
    pub comes_or_goes: bool,
    pub extremes: [Money; 2],
}

/// One change, with its member's position in the class. Their first payment has no index.
struct Step {
    date: Date,
    position: usize,
    index: Option<usize>,
    change: Change,
}

pub(super) struct Reader<'a> {
    settings: &'a Settings,
    calendar: &'a Calendar,
    /// None if the class is there from the start.
    raised_on: Option<Date>,
    /// Its capital at the start is on a balance sheet, so no later payment is part of it.
    is_brought_forward: bool,
    rules: Rules,
    /// With their positions on the register.
    members: &'a [(usize, &'a Member)],
    /// By lower-case name or number: a position in the class, or none if several have it.
    recipients: HashMap<String, Option<usize>>,
    histories: Vec<History>,
    held: Vec<Money>,
    /// Payments to a closed class that count from its start, though they came in its first year.
    moved: usize,
    /// Changes that a closed class cannot have.
    left_out: usize,
    notices: Vec<Notice>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(
        (contents, calendar): (&'a Contents, &'a Calendar),
        (rules, raised_on): (Rules, Option<Date>),
        members: &'a [(usize, &'a Member)],
    ) -> Self {
        let mut recipients = HashMap::new();
        let mut events = members.iter().flat_map(|(_, member)| &member.events);
        if events.any(|event| matches!(event.change, Change::Transfer { .. })) {
            recipients.reserve(members.len());
            for (position, (_, member)) in members.iter().enumerate() {
                for key in [&member.name, &member.number].into_iter().filter(|key| !key.is_empty())
                {
                    let known =
                        recipients.entry(key.trim().to_lowercase()).or_insert(Some(position));
                    *known = known.filter(|&first| first == position);
                }
            }
            recipients.remove("");
        }
        let histories = vec![History::default(); members.len()];
        let held = vec![Money::ZERO; members.len()];
        Self {
            settings: &contents.settings,
            calendar,
            raised_on,
            is_brought_forward: contents.opening.is_some() && raised_on.is_none(),
            rules,
            members,
            recipients,
            histories,
            held,
            moved: 0,
            left_out: 0,
            notices: Vec::new(),
        }
    }

    pub(super) fn read(mut self, class: &str, notices: &mut Vec<Notice>) -> Vec<History> {
        let mut steps = Vec::new();
        for (position, (_, member)) in self.members.iter().enumerate() {
            let first = Change::PayIn { amount: member.amount };
            steps.push(Step {
                date: member.date.unwrap_or(Date::MIN),
                position,
                index: None,
                change: first,
            });
            steps.extend(member.events.iter().enumerate().map(|(index, event)| Step {
                date: event.date,
                position,
                index: Some(index),
                change: event.change.clone(),
            }));
        }
        steps.order_by_key(|step| (step.date, step.index.is_some()));
        for step in &steps {
            if let Err((key, why)) = self.take(step) {
                let name = self.members[step.position].1.name.as_str();
                let message =
                    say!("deal-history-change-left-out", name, date = step.date).then(why);
                self.notices.push(Notice::warning(self.path(step, key), message));
            }
        }
        if self.moved > 0 {
            let message = say!("deal-history-paid-all-once-payments", class, moved = self.moved);
            self.notices.insert(0, Notice::note("members", message));
        }
        if let Some(raised_on) = self.raised_on {
            let is_early = |step: &&Step| {
                matches!(step.change, Change::PayIn { .. })
                    && (Date::MIN < step.date && years_after(step.date, 1) <= raised_on)
            };
            if let Some(first) = steps.iter().find(is_early) {
                let early = steps.iter().filter(is_early).count();
                let message = say!("deal-history-paid-before-offer", class, raised_on, early);
                self.notices.insert(0, Notice::warning(self.path(first, "date"), message));
            }
        }
        if self.left_out > 0 {
            let message =
                say!("deal-history-under-option-cannot-joined", class, left_out = self.left_out);
            self.notices.insert(0, Notice::warning("members", message));
        }
        self.notices.order_by_key(|notice| notice.severity);
        if self.rules != Rules::Unused {
            notices.extend(self.notices.into_iter().take(MOST_NOTICES));
        }
        self.histories
    }

    fn path(&self, step: &Step, key: &str) -> String {
        let at = self.members[step.position].0;
        step.index.map_or(format!("members.{at}.date"), |index| {
            format!("members.{at}.events.{index}.{key}")
        })
    }

    /// Fails with the input at fault, and why.
    fn take(&mut self, step: &Step) -> Result<(), (&'static str, Message)> {
        let settings = self.settings;
        let member = self.members[step.position].1;
        let starts = self.raised_on.unwrap_or(self.calendar.first_day());
        let is_late = step.date > starts || (self.is_brought_forward && step.date == starts);
        let Some(day) = self.calendar.day(step.date.max(starts)) else {
            return Err(("date", say!("deal-history-plant-closed-then")));
        };
        let year = day.year;
        // Money that comes this soon is still part of the offer.
        let is_in_time = || match self.rules {
            _ if self.is_brought_forward => !is_late,
            Rules::Closed { after_year } if self.raised_on.is_none() => year <= after_year + 1,
            Rules::Lent if self.raised_on.is_none() => year == 1,
            // It counts from the start, so it must not earn in a year that ended before it was paid.
            Rules::Closed { .. } | Rules::Lent => {
                self.calendar.day(starts).is_some_and(|day| day.year == year)
            }
            _ => step.date < years_after(starts, 1) && (self.raised_on.is_some() || year == 1),
        };
        let change = match (&step.change, self.rules) {
            (Change::PayIn { .. }, Rules::Closed { .. }) if !is_in_time() => {
                self.left_out += 1;
                return Ok(());
            }
            (&Change::PayIn { amount }, rules) => {
                let amount = settings.currency.money(amount);
                let is_awaited = is_late && is_in_time();
                self.book(step.position, amount);
                let history = &mut self.histories[step.position];
                let (is_dated, starts_after) = match rules {
                    Rules::Open { .. } => (is_late, 0),
                    Rules::Lent => (is_late && !is_awaited, 0),
                    Rules::Closed { after_year } => (false, after_year),
                    Rules::Unused => (false, year),
                };
                if !is_dated {
                    self.moved += usize::from(is_late && year > starts_after);
                    history.at_close += amount;
                    return Ok(());
                }
                if is_awaited {
                    history.paid_late += amount;
                }
                engine::Change::PayIn(amount)
            }
            _ if member.date.is_some_and(|joined| step.date < joined) => {
                return Err(("date", say!("deal-history-they-not-joined-then")));
            }
            (&Change::Repaid { amount }, _)
                if !is_late && self.is_refund(step.position, amount) =>
            {
                let (_, refunded) = self.give_up(step, amount);
                self.histories[step.position].at_close -= refunded;
                return Ok(());
            }
            (Change::Transfer { .. }, Rules::Closed { after_year }) if year <= after_year => {
                return Err((
                    "date",
                    say!(
                        "deal-history-members-buy-only-end",
                        year = self.calendar.name(after_year)
                    ),
                ));
            }
            (Change::Transfer { to, amount }, _) => {
                let Some(&Some(to)) = self.recipients.get(&to.trim().to_lowercase()) else {
                    let why = say!("deal-history-not-name-number-exactly", to = to.as_str());
                    return Err(("change.transfer.to", why));
                };
                let (amount, moved) = self.give_up(step, *amount);
                self.book(to, moved);
                engine::Change::Transfer { to, amount }
            }
            (Change::Dies, Rules::Open { .. } | Rules::Lent) => {
                self.give_up(step, None);
                engine::Change::Withdraw { amount: None, from_year: year, is_urgent: true }
            }
            // The stake passes to their heirs, by a transfer.
            (Change::Dies, _) => return Ok(()),
            (&Change::Withdraw { amount }, Rules::Lent) => {
                let (amount, _) = self.give_up(step, amount);
                engine::Change::Withdraw { amount, from_year: year, is_urgent: false }
            }
            (&Change::Repaid { amount }, Rules::Open { .. } | Rules::Lent) => {
                engine::Change::Repurchase(self.give_up(step, amount).0)
            }
            (&Change::Withdraw { amount }, Rules::Open { lock_in_years }) => {
                let joined = member.date.max(self.raised_on);
                // Those who were members before the plan began, and have no date, are taken to be free.
                let joined =
                    joined.or((!self.is_brought_forward).then_some(settings.construction_start));
                let free = joined.map_or(starts, |joined| years_after(joined, lock_in_years));
                let from_year =
                    self.calendar.day(free).map_or(self.calendar.years() + 1, |day| day.year);
                if from_year > year {
                    let message = say!(
                        "deal-history-shares-locked-in",
                        member = member.name.as_str(),
                        free,
                        year = self.calendar.name(from_year)
                    );
                    self.notices.push(Notice::note(self.path(step, "date"), message));
                }
                let (amount, given) = self.give_up(step, amount);
                if amount.is_some_and(|asked| asked > given) {
                    let message = say!(
                        "deal-history-put-only-withdrawal-limited",
                        member = member.name.as_str(),
                        amount = settings.currency.amount(given),
                        date = step.date
                    );
                    self.notices
                        .push(Notice::warning(self.path(step, "change.withdraw.amount"), message));
                }
                engine::Change::Withdraw { amount, from_year, is_urgent: false }
            }
            _ => {
                self.left_out += 1;
                return Ok(());
            }
        };
        self.histories[step.position].comes_or_goes |=
            !matches!(change, engine::Change::Transfer { .. });
        let event = Event::builder().day(day).change(change).build();
        self.histories[step.position].events.push(event);
        Ok(())
    }

    /// Whether it only gives back some of the member's own payments so far, which then never build anything.
    fn is_refund(&self, position: usize, amount: Option<Cash>) -> bool {
        let paid = self.histories[position].at_close;
        self.held[position] == paid
            && amount.is_none_or(|amount| self.settings.currency.money(amount) <= paid)
    }

    /// Returns what was asked for, and how much of it the member has paid in.
    fn give_up(&mut self, step: &Step, asked: Option<Cash>) -> (Option<Money>, Money) {
        let currency = self.settings.currency;
        let held = self.held[step.position];
        let asked = asked.map(|asked| currency.money(asked));

        let given = asked.map_or(held, |asked| asked.min(held));
        self.book(step.position, -given);
        (asked, given)
    }

    fn book(&mut self, position: usize, change: Money) {
        self.held[position] += change;
        let held = self.held[position];
        let [least, most] = &mut self.histories[position].extremes;
        if held > Money::ZERO && (*least == Money::ZERO || held < *least) {
            *least = held;
        }
        *most = held.max(*most);
    }
}
