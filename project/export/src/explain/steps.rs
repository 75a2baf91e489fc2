//! Gathers the engine's steps, which take two parts each, into sums and products of named figures.

use super::{Arithmetic, Caption, Explanation, Names, words};
use finance_core::{Label, Operation, Step, Trace, Workings};
use messages::{phrase, text};
use model::caption::AtSite;
use model::currency::Currency;
use std::rc::Rc;

/// Beyond this, what is left of a long sum stays in larger pieces.
const MOST_PARTS: usize = 120;
const PARTS_IN_A_NAME: usize = 3;
const DEEPEST_NAME: usize = 2;

pub(crate) struct Steps {
    workings: Workings,
    currency: Currency,
    /// The positions of each run's [`Names`].
    runs: Vec<usize>,
    /// The positions of the steps that say which site the next ones are for.
    sites: Vec<usize>,
}

fn own<T: 'static>(step: &Step) -> Option<&T> {
    match step.label.as_deref()? {
        Label::Own(label) => label.downcast_ref(),
        _ => None,
    }
}

fn arithmetic(operation: Operation) -> Arithmetic {
    match operation {
        Operation::Given | Operation::Reaches => Arithmetic::Given,
        Operation::Same | Operation::Negate | Operation::Add | Operation::Subtract => {
            Arithmetic::Sum
        }
        Operation::Multiply | Operation::Divide | Operation::Share => Arithmetic::Product,
        Operation::Least => Arithmetic::Least,
        Operation::Greatest => Arithmetic::Greatest,
        Operation::Power => Arithmetic::Power,
        Operation::Annuity => Arithmetic::Annuity,
    }
}

impl Steps {
    pub(crate) fn new(workings: Workings, currency: Currency) -> Self {
        let marked = |is_mark: fn(&Step) -> bool| -> Vec<usize> {
            workings
                .steps()
                .iter()
                .enumerate()
                .filter(|(_, step)| is_mark(step))
                .map(|(at, _)| at)
                .collect()
        };
        let runs = marked(|step| own::<Names>(step).is_some());
        let sites = marked(|step| own::<AtSite>(step).is_some());
        Self { workings, currency, runs, sites }
    }

    pub(crate) fn all(&self) -> &[Step] {
        self.workings.steps()
    }

    pub(crate) fn step(&self, trace: Trace) -> Option<&Step> {
        self.workings.steps().get(trace.index()?)
    }

    /// Money is in major units.
    pub(crate) fn value(&self, step: &Step) -> f64 {
        if step.is_money {
            step.value / 10f64.powi(self.currency.minor_digits() as i32)
        } else {
            step.value
        }
    }

    pub(crate) fn caption(&self, trace: Trace) -> Option<Caption> {
        let step = self.step(trace)?;
        let run = self.runs.iter().rfind(|&&at| Some(at) < trace.index());
        let names = run.and_then(|&at| own::<Names>(&self.workings.steps()[at]));
        match step.label.as_deref()? {
            Label::Payment(posting) => Some(words::payment(posting, names?)),
            &Label::Figure { topic, party, year } => {
                Some(words::figure(topic, party.zip(names), step.is_money).in_year(year))
            }
            Label::Own(_) => {
                let caption: Caption = own(step).cloned()?;
                let marks =
                    &self.sites[..self.sites.partition_point(|&at| Some(at) < trace.index())];
                let site = marks.last().and_then(|&at| own::<AtSite>(&self.workings.steps()[at]));
                Some(site.into_iter().fold(caption, |caption, site| site.place(caption)))
            }
        }
    }

    pub(super) fn explain(self: &Rc<Self>, trace: Trace) -> Option<Explanation> {
        self.explain_to(trace, DEEPEST_NAME)
    }

    /// One figure can have several names, as a payment that is also a table's cell does. The first
    /// is kept, with all their rules.
    fn explain_to(self: &Rc<Self>, trace: Trace, name_depth: usize) -> Option<Explanation> {
        let top = self.step(trace)?;
        let mut source = trace;
        let mut is_negated = false;
        let mut captions: Vec<Caption> = self.caption(trace).into_iter().collect();
        let mut is_money = top.is_money;
        loop {
            let step = self.step(source)?;
            if !matches!(step.operation, Operation::Same | Operation::Negate) {
                break;
            }
            let next = self.caption(step.parts[0]);
            let is_input = next.as_ref().is_some_and(|caption| caption.path.is_some());
            if is_input
                && (is_negated || step.operation == Operation::Negate || !captions.is_empty())
            {
                break;
            }
            is_negated ^= step.operation == Operation::Negate;
            is_money |= step.is_money;
            captions.extend(next);
            source = step.parts[0];
        }
        let arithmetic = arithmetic(self.step(source)?.operation);
        let value = self.value(top);
        let plain = if is_money { Caption::money("", "") } else { Caption::number("", "") };
        let first = captions.first().unwrap_or(&plain);
        let mut rules: Vec<&str> =
            captions.iter().map(|caption| caption.rule).filter(|rule| !rule.is_empty()).collect();
        rules.dedup();
        let mut explanation = Explanation {
            name: first.name.clone(),
            year: first.year,
            figure: first.figure(value, self.currency),
            unit: first.unit,
            value,
            rule: rules[..rules.len().min(2)].join(" "),
            input: captions.iter().find_map(|caption| caption.path.clone()),
            arithmetic,
            is_negated: is_negated && arithmetic != Arithmetic::Given,
            is_inverse: false,
            steps: self.clone(),
            source,
        };
        if captions.is_empty() && arithmetic != Arithmetic::Given {
            explanation.name = explanation.name_by_parts(name_depth);
        }
        Some(explanation)
    }

    /// The parts of a step, with those of any unnamed step of the same kind in its place.
    fn flatten(&self, source: Trace) -> Vec<(Trace, bool)> {
        let Some(kind) = self.step(source).map(|step| arithmetic(step.operation)) else {
            return Vec::new();
        };
        let opened = |step: &Step, is_inverse: bool| {
            let second = matches!(step.operation, Operation::Subtract | Operation::Divide);
            let signs = [step.operation == Operation::Negate, second];
            let parts =
                step.parts.into_iter().zip(signs).filter(|(part, _)| part.index().is_some());
            parts.map(move |(part, turns)| (part, is_inverse ^ turns)).rev()
        };
        let merges = |step: &Step| match step.operation {
            _ if step.label.is_some() => false,
            Operation::Same => self
                .step(step.parts[0])
                .is_some_and(|inner| (self.value(inner) - self.value(step)).abs() < 1e-9),
            Operation::Given | Operation::Power | Operation::Annuity => false,
            other => arithmetic(other) == kind,
        };
        let mut waiting: Vec<_> =
            self.step(source).into_iter().flat_map(|step| opened(step, false)).collect();
        let mut parts = Vec::<(Trace, bool)>::new();
        let mut visits = 0;
        while let Some((trace, is_inverse)) = waiting.pop() {
            visits += 1;
            let has_room = parts.len() + waiting.len() < MOST_PARTS && visits < 20 * MOST_PARTS;
            if let Some(step) = self.step(trace).filter(|step| has_room && merges(step)) {
                waiting.extend(opened(step, is_inverse));
                continue;
            }
            let opposite = parts.iter().position(|&(other, was)| {
                kind == Arithmetic::Sum && other.index() == trace.index() && was != is_inverse
            });
            match opposite {
                Some(at) => drop(parts.remove(at)),
                None => parts.push((trace, is_inverse)),
            }
        }
        parts
    }
}

impl Explanation {
    /// Each can be explained in turn.
    pub fn parts(&self) -> Vec<Self> {
        self.parts_to(DEEPEST_NAME)
    }

    fn parts_to(&self, name_depth: usize) -> Vec<Self> {
        let parts = self.steps.flatten(self.source);
        let explained = |(trace, is_inverse)| {
            Some(Self { is_inverse, ..self.steps.explain_to(trace, name_depth)? })
        };
        parts.into_iter().filter_map(explained).collect()
    }

    /// For a step on the way, which has no name of its own.
    fn name_by_parts(&self, depth: usize) -> String {
        let parts = depth.checked_sub(1).map(|depth| self.parts_to(depth)).unwrap_or_default();
        if !(1..=PARTS_IN_A_NAME).contains(&parts.len()) {
            return text!("explain-a-subtotal").into();
        }
        let names = parts.iter().map(Self::name_as_a_part);
        let with_signs = |signs: [&str; 2]| {
            let terms =
                parts.iter().zip(names.clone()).enumerate().map(|(at, (part, name))| {
                    match (at, part.is_inverse) {
                        (0, false) => name,
                        (_, is_inverse) => format!("{} {name}", signs[usize::from(is_inverse)]),
                    }
                });
            terms.collect::<Vec<_>>().join(" ")
        };
        match self.arithmetic {
            Arithmetic::Product => with_signs(["×", "÷"]),
            Arithmetic::Least => text!("explain-the-lesser-of", parts = phrase::all_of(names)),
            Arithmetic::Greatest => text!("explain-the-greater-of", parts = phrase::all_of(names)),
            Arithmetic::Power => {
                names.reduce(|base, power| text!("explain-power", base, power)).unwrap_or_default()
            }
            _ => with_signs(["+", "−"]),
        }
    }

    fn name_as_a_part(&self) -> String {
        match &self.name {
            own if own.is_empty() => self.figure.to_string(),
            own if own.contains(['+', '−', '×', '÷']) => format!("({own})"),
            own => own.clone(),
        }
    }
}
