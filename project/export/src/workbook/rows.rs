//! Sorts the workings' cells into sheets, rows and years.

use super::terms::{Graph, Node};
use super::{DEBT, FUNDING, INPUTS, OPERATIONS, PARTNERS, TAX, TAX_ROUNDS, WATERFALL, WORKINGS};
use finance_core::{Kind, Label, Step, Topic};
use messages::{Text, text};
use std::collections::{BTreeMap, BTreeSet};

pub(super) struct Line {
    pub sheet: Text,
    pub label: String,
    /// Each node, with its year unless it holds for all.
    pub cells: Vec<(Option<usize>, usize)>,
}

fn sheet_of(step: &Step) -> Option<Text> {
    use Topic::*;
    Some(match step.label.as_deref()? {
        Label::Own(_) => OPERATIONS,
        Label::Payment(posting) if posting.line.is_some() => OPERATIONS,
        Label::Payment(posting)
            if posting.kind.is_income_tax() || posting.kind == Kind::CreditCash =>
        {
            TAX
        }
        Label::Payment(posting) if posting.when.year() == 0 => FUNDING,
        Label::Payment(_) => WATERFALL,
        Label::Figure { topic, .. } => match topic {
            CostBeforeFinancing | CostToRaise | StillNeeded | Lent | Drawn | MonthlyBalances => {
                FUNDING
            }
            AnnuityFactor | LevelPayment | PlannedBalance | PlannedInterest | DebtService
            | DebtReserve | CashForDebt | RoomForDebt | SculptedBalance | IncomeShared
            | Receivable | DebtCover => DEBT,
            DepreciableCost | Basis | QualifyingCost | DeductedSoFar | Depreciation | TaxValue
            | CreditEarned | CreditAllowed | CreditRoom | CreditsCarried | TaxableIncome
            | IncomeAfterLosses | LossesCarried | NeverRepaid | BasisSold => TAX,
            CapitalAccount | OutsideBasis | SuspendedLosses | Cushion | MinimumGain | StepUp
            | CashForgone | CreditUnvested | InStage(_) | StageEnds(_) | InvestorCashShare
            | InvestorTaxShare | InvestorCashSoFar | InvestorAfterTax | InvestorWorthSoFar
            | ShareEarnedOn => PARTNERS,
            _ => WATERFALL,
        },
    })
}

fn is_sized(step: &Step) -> bool {
    use Topic::*;
    matches!(
        step.label.as_deref(),
        Some(Label::Figure { topic: CostOfBorrowing | ExpectedInterest | ExpectedExemptDebt, .. })
    )
}

/// What the cells that use a cell say about it.
#[derive(Clone, Copy)]
struct Usage {
    /// The earliest of them.
    user: Option<usize>,
    /// Their first and last years. Those that hold for all years add none.
    years: Option<(usize, usize)>,
    is_for_all_years: bool,
}

#[derive(Clone, Default)]
struct Spot {
    sheet: Text,
    name: String,
    year: Option<usize>,
    user: Option<usize>,
    round: u8,
    is_payment: bool,
    /// Its name says too little to tell other rows by.
    is_vague: bool,
}

/// Only for the cells that something shown depends on. `roots` come with their years.
fn spots(graph: &Graph, roots: &[(usize, Option<usize>)]) -> Vec<Option<Spot>> {
    let mut usages: Vec<Option<Usage>> = vec![None; graph.nodes.len()];
    let note = |usages: &mut [Option<Usage>], node: usize, user, year: Option<usize>| {
        let usage =
            usages[node].get_or_insert(Usage { user, years: None, is_for_all_years: false });
        usage.user = user.or(usage.user);
        usage.is_for_all_years |= year.is_none();
        if let Some(year) = year {
            usage.years = Some(
                usage.years.map_or((year, year), |(first, last)| (first.min(year), last.max(year))),
            );
        }
    };
    roots.iter().for_each(|&(node, year)| note(&mut usages, node, None, year));
    let mut spots: Vec<Option<Spot>> = vec![None; graph.nodes.len()];
    for (at, Node { trace, caption, term, is_shown }) in graph.nodes.iter().enumerate().rev() {
        let Some((usage, step)) = usages[at].zip(graph.steps.step(*trace)) else { continue };
        let is_single = caption.as_ref().is_some_and(|caption| caption.is_input) || is_sized(step);
        let by_use = usage
            .years
            .filter(|(first, last)| last - first <= 1 && !usage.is_for_all_years && !is_single);
        let own = if *is_shown {
            roots.iter().find(|(node, _)| *node == at).and_then(|(_, year)| *year)
        } else {
            None
        };
        let year = own
            .or(caption.as_ref().and_then(|caption| caption.year))
            .or(by_use.map(|(first, _)| first));
        let user = usage.user.filter(|&user| !graph.nodes[user].is_shown);
        let sheet = match (term, step.round) {
            (None, _) => INPUTS,
            (_, 1..) => TAX_ROUNDS,
            _ => (caption.as_ref().and(sheet_of(step)))
                .or(user.and_then(|user| Some(spots[user].as_ref()?.sheet)))
                .unwrap_or(WORKINGS),
        };
        let name = caption
            .as_ref()
            .map_or(text!("workbook-subtotal").into(), |caption| caption.name.clone());
        let round = if term.is_some() { step.round } else { 0 };
        let label = step.label.as_deref();
        let is_payment = matches!(label, Some(Label::Payment(_)));
        let is_vague = caption.is_none()
            || matches!(
                label,
                Some(Label::Figure { topic: Topic::CashInHand | Topic::StillNeeded, .. })
            );
        spots[at] = Some(Spot { sheet, name, year, user, round, is_payment, is_vague });
        term.iter()
            .for_each(|term| term.visit_cells(&mut |node| note(&mut usages, node, Some(at), year)));
    }
    spots
}

/// In the order of a year's calculation.
pub(super) fn lines(graph: &Graph, roots: &[(usize, Option<usize>)]) -> Vec<Line> {
    let spots = spots(graph, roots);
    let mut by_year: BTreeMap<Option<usize>, Vec<(usize, &Spot)>> = BTreeMap::new();
    let mut lines: Vec<Line> = Vec::new();
    for (at, spot) in spots.iter().enumerate().filter(|(at, _)| !graph.nodes[*at].is_shown) {
        let Some(spot) = spot else { continue };
        match graph.nodes[at].caption.as_ref().filter(|caption| caption.is_input) {
            Some(caption) => {
                let is_same = |line: &Line| {
                    graph.nodes[line.cells[0].1]
                        .caption
                        .as_ref()
                        .is_some_and(|other| other.path == caption.path)
                };
                match lines.last_mut().filter(|line| is_same(line)) {
                    Some(line) => line.cells.push((caption.year, at)),
                    None => lines.push(Line {
                        sheet: INPUTS,
                        label: spot.name.clone(),
                        cells: vec![(caption.year, at)],
                    }),
                }
            }
            None => by_year.entry(spot.year).or_default().push((at, spot)),
        }
    }

    // A name that comes twice in a year is told apart by what each goes into.
    let mut is_repeated: BTreeMap<(Text, u8, &str), bool> = BTreeMap::new();
    for cells in by_year.values() {
        let mut seen = BTreeSet::new();
        for (_, spot) in cells {
            let key = (spot.sheet, spot.round, spot.name.as_str());
            *is_repeated.entry(key).or_default() |=
                (!seen.insert(key) && !spot.is_payment) || spot.is_vague;
        }
    }
    let label = |spot: &Spot| {
        let users = std::iter::successors(spot.user, |&user| spots[user].as_ref()?.user);
        let user = users
            .filter_map(|user| spots[user].as_ref())
            .find(|user| user.name != spot.name && !user.is_vague);
        let name = match user.filter(|_| is_repeated[&(spot.sheet, spot.round, spot.name.as_str())])
        {
            Some(user) => text!("workbook-for", label = spot.name, purpose = user.name),
            None => spot.name.clone(),
        };
        if spot.round > 0 {
            text!("workbook-round", round = usize::from(spot.round), name)
        } else {
            name
        }
    };

    let mut order: Vec<usize> = (0..lines.len()).collect();
    let mut known: BTreeMap<(Text, String, bool), usize> = BTreeMap::new();
    // Year 0 is unlike the others, so it is fitted in after them.
    let (at_close, others): (Vec<_>, Vec<_>) =
        by_year.into_iter().partition(|(year, _)| *year == Some(0));
    for (year, cells) in others.into_iter().chain(at_close) {
        let mut counts: BTreeMap<(Text, String), usize> = BTreeMap::new();
        let mut previous: BTreeMap<Text, usize> = BTreeMap::new();
        for (at, spot) in cells {
            let label = label(spot);
            let count = *counts
                .entry((spot.sheet, label.clone()))
                .and_modify(|count| *count += 1)
                .or_insert(1);
            let label = if count > 1 { format!("{label} ({count})") } else { label };
            let line =
                *known.entry((spot.sheet, label.clone(), year.is_some())).or_insert_with(|| {
                    let after = previous
                        .get(&spot.sheet)
                        .and_then(|previous| order.iter().position(|line| line == previous));
                    let first_yearly = || {
                        order.iter().position(|&line| {
                            lines[line].sheet == spot.sheet
                                && spot.sheet != INPUTS
                                && lines[line].cells[0].0.is_some()
                        })
                    };
                    order.insert(
                        after.map(|after| after + 1).or_else(first_yearly).unwrap_or(order.len()),
                        lines.len(),
                    );
                    lines.push(Line { sheet: spot.sheet, label, cells: Vec::new() });
                    lines.len() - 1
                });
            lines[line].cells.push((year, at));
            previous.insert(spot.sheet, line);
        }
    }
    let mut lines: Vec<Option<Line>> = lines.into_iter().map(Some).collect();
    order.into_iter().filter_map(|line| lines[line].take()).collect()
}
