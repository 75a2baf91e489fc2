//! Turns the engine's steps into cells and the formulas that join them.
//!
//! A named step becomes a cell. The steps between names become its formula.

use crate::explain::Steps;
use finance_core::{Label, Operation, Step, Topic, Trace};
use model::caption::Caption;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The most cells that a formula may mention before a part of it gets a cell of its own: where
/// that part is used again, and where it is not.
const LONGEST_SHARED: usize = 5;
const LONGEST: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Term {
    Number(f64),
    /// A position in [`Graph::nodes`].
    Cell(usize),
    /// Each part with whether it is taken away.
    Sum(Rc<[(bool, Term)]>),
    Apply(Operation, Rc<[Term; 2]>),
    /// To a whole unit of the currency.
    Round(Rc<Term>),
}

impl Term {
    pub(super) fn visit_cells(&self, visit: &mut dyn FnMut(usize)) {
        match self {
            Self::Number(_) => {}
            Self::Cell(node) => visit(*node),
            Self::Sum(parts) => parts.iter().for_each(|(_, part)| part.visit_cells(visit)),
            Self::Apply(_, parts) => parts.iter().for_each(|part| part.visit_cells(visit)),
            Self::Round(part) => part.visit_cells(visit),
        }
    }

    fn size(&self) -> usize {
        let mut size = 0;
        self.visit_cells(&mut |_| size += 1);
        size
    }

    /// Opens inner sums, and cancels what is both added and taken away.
    fn sum(parts: impl IntoIterator<Item = (bool, Self)>) -> Self {
        let mut flat: Vec<(bool, Self)> = Vec::new();
        for (is_taken, part) in parts {
            let inner =
                if let Self::Sum(inner) = &part { inner.to_vec() } else { vec![(false, part)] };
            for (turns, part) in inner.into_iter().filter(|(_, part)| *part != Self::Number(0.0)) {
                match flat
                    .iter()
                    .position(|(was, other)| *was != is_taken ^ turns && *other == part)
                {
                    Some(at) => drop(flat.remove(at)),
                    None => flat.push((is_taken ^ turns, part)),
                }
            }
        }
        match &flat[..] {
            [] => Self::Number(0.0),
            [(false, only)] => only.clone(),
            _ => Self::Sum(flat.into()),
        }
    }

    fn apply(operation: Operation, parts: [Self; 2]) -> Self {
        use Operation::*;
        let [zero, one] = [0.0, 1.0].map(Self::Number);
        match (operation, parts) {
            (Multiply | Divide | Share, [a, _]) | (Multiply, [_, a]) if a == zero => zero,
            (Power, [a, _]) if a == one => one,
            (Multiply | Divide | Power, [a, b]) | (Multiply, [b, a]) if b == one => a,
            (Multiply, [a, Self::Apply(Divide, parts)]) if parts[0] == one => {
                Self::apply(Divide, [a, parts[1].clone()])
            }
            (Least | Greatest, [a, b]) if a == b => a,
            (_, parts) => Self::Apply(operation, parts.into()),
        }
    }
}

pub(super) struct Node {
    /// The step that it stands for.
    pub trace: Trace,
    /// None for a part of a formula that grew too long.
    pub caption: Option<Caption>,
    /// None for an input or a plain value.
    pub term: Option<Term>,
    /// A table shows it, so it needs no row among the workings.
    pub is_shown: bool,
}

pub(super) struct Graph<'a> {
    pub steps: &'a Steps,
    pub nodes: Vec<Node>,
    /// By step: how later formulas refer to it.
    terms: Vec<Term>,
    /// Positions of nodes by name, to make one cell of a figure that was worked out twice.
    by_name: BTreeMap<(String, Option<usize>), Vec<usize>>,
    /// A currency with no minor unit is rounded as the engine does, or the errors would show.
    rounds: bool,
}

/// Counts that would only hide a formula's meaning if they had cells.
fn is_literal(step: &Step, caption: &Caption) -> bool {
    use Topic::*;
    let topic = match step.label.as_deref() {
        Some(Label::Figure { topic, .. }) => Some(*topic),
        _ => None,
    };
    caption.is_count || matches!(topic, Some(InstalmentsDone | Instalments | YearsLeft))
}

impl<'a> Graph<'a> {
    /// Steps from `reading` on only read the results, so their names are left to the tables.
    /// Returns the node of each of `shown`, which is its own unless it is nothing.
    pub(super) fn new(
        steps: &'a Steps,
        reading: usize,
        shown: &[Trace],
        wanted: &[Trace],
        rounds: bool,
    ) -> (Self, Vec<Option<usize>>) {
        let all = steps.all();
        let mut uses = vec![0u32; all.len()];
        shown.iter().chain(wanted).filter_map(|trace| trace.index()).for_each(|at| uses[at] += 1);
        for at in (0..all.len()).rev() {
            if uses[at] > 0 {
                all[at]
                    .parts
                    .iter()
                    .filter_map(|part| part.index())
                    .for_each(|part| uses[part] += 1);
            }
        }
        // A table's cell stands for the earliest step with its value, so that later sums use it.
        let mut claims = BTreeMap::new();
        for (place, mut at) in
            shown.iter().enumerate().filter_map(|(place, trace)| Some((place, trace.index()?)))
        {
            while let Some(inner) = all[at].parts[0].index().filter(|inner| {
                all[at].operation == Operation::Same
                    && *inner >= reading
                    && !claims.contains_key(inner)
            }) {
                at = inner;
            }
            claims.insert(at, place);
        }

        let terms = vec![Term::Number(0.0); all.len()];
        let mut graph = Self { steps, nodes: Vec::new(), terms, by_name: BTreeMap::new(), rounds };
        let mut places = vec![None; shown.len()];
        for at in (0..all.len()).filter(|&at| uses[at] > 0) {
            let trace = Trace::at(at);
            let term = graph.formula(&all[at], &uses);
            graph.terms[at] = match (claims.get(&at), steps.caption(trace).filter(|_| at < reading))
            {
                (Some(&place), _) => {
                    places[place] = Some(graph.nodes.len());
                    graph.add(Node { trace, caption: None, term: Some(term), is_shown: true })
                }
                (None, Some(caption)) if !is_literal(&all[at], &caption) => {
                    graph.name(trace, caption, term)
                }
                _ => term,
            };
        }
        (graph, places)
    }

    pub(super) fn term(&self, trace: Trace) -> Option<&Term> {
        self.terms.get(trace.index()?)
    }

    fn add(&mut self, node: Node) -> Term {
        self.nodes.push(node);
        Term::Cell(self.nodes.len() - 1)
    }

    fn formula(&mut self, step: &Step, uses: &[u32]) -> Term {
        let mut part = |side: usize| {
            let Some(at) = step.parts[side].index() else { return Term::Number(0.0) };
            let longest = if uses[at] > 1 { LONGEST_SHARED } else { LONGEST };
            if step.operation != Operation::Same && self.terms[at].size() > longest {
                let term = Some(self.terms[at].clone());
                self.terms[at] = self.add(Node {
                    trace: step.parts[side],
                    caption: None,
                    term,
                    is_shown: false,
                });
            }
            self.terms[at].clone()
        };
        let (a, b) = (part(0), part(1));
        let is_rounded = self.rounds && step.is_money && step.label.is_none();
        let compares_money = step.parts[0].index().is_some_and(|at| self.steps.all()[at].is_money);
        let term = match step.operation {
            Operation::Given => return Term::Number(self.steps.value(step)),
            Operation::Same if is_rounded => Term::Round(a.into()),
            Operation::Same => a,
            Operation::Negate => Term::sum([(true, a)]),
            Operation::Add => Term::sum([(false, a), (false, b)]),
            Operation::Subtract => Term::sum([(false, a), (true, b)]),
            // A solved price leaves such a test exactly on its mark, where cents must not tip it.
            Operation::Reaches if compares_money => {
                Term::apply(step.operation, [Term::Round(a.into()), b])
            }
            other => Term::apply(other, [a, b]),
        };
        let is_fraction = step.operation == Operation::Divide && !step.is_money;
        if term.size() == 0 && !is_fraction { Term::Number(self.steps.value(step)) } else { term }
    }

    fn name(&mut self, trace: Trace, caption: Caption, term: Term) -> Term {
        let all = self.steps.all();
        let steps = self.steps;
        let Some(step) = steps.step(trace) else { return term };
        if term == Term::Number(0.0)
            || (step.operation != Operation::Given && term.size() == 0 && !step.is_money)
        {
            return term;
        }
        let term = (term.size() > 0).then_some(term);
        let namesakes = self.by_name.entry((caption.name.clone(), caption.year)).or_default();
        let is_twin = |&&other: &&usize| match (&term, &self.nodes[other]) {
            (Some(term), node) => *term == Term::Cell(other) || node.term.as_ref() == Some(term),
            (None, node) => {
                let is_equal =
                    steps.step(node.trace).is_some_and(|other| other.value == step.value);
                !caption.is_input && node.term.is_none() && is_equal
            }
        };
        let cell = match namesakes.iter().find(is_twin) {
            Some(&twin) => {
                // A figure that no trial changes belongs with the year's real payments.
                let is_trial =
                    steps.step(self.nodes[twin].trace).is_some_and(|step| step.round > 0);
                if is_trial && step.round == 0 {
                    self.nodes[twin].trace = trace;
                }
                Term::Cell(twin)
            }
            None => {
                namesakes.push(self.nodes.len());
                self.add(Node { trace, caption: Some(caption), term, is_shown: false })
            }
        };
        // Later steps that use the same figure without its name get the cell too.
        let mut named = step;
        while let Some(inner) = named.parts[0].index().filter(|&inner| {
            named.operation == Operation::Same
                && all[inner].label.is_none()
                && !matches!(self.terms[inner], Term::Cell(_) | Term::Number(_))
                && !(self.rounds && named.label.is_none())
        }) {
            (self.terms[inner], named) = (cell.clone(), &all[inner]);
        }
        cell
    }
}
