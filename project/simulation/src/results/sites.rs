//! Each site's part in the results, before financing, overheads and tax.

use super::table::named;
use super::{Accounts, Row, RowStyle, Table};
use crate::deal::{Case, Line, Phase};
use finance_core::{Irr, Kind, MomentTotals, Money};
use jiff::civil::Date;
use messages::{Amount, Figure, text};
use model::calendar::day_before;
use serde::Serialize;

/// Amounts are over the whole plan.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SitePart {
    pub name: String,
    /// `planned`, `running`, `bought` or `members_own`.
    pub stage: &'static str,
    pub first_day: Date,
    pub last_day: Date,
    pub capacity_kw: f64,
    /// In a whole first year, with all its parts.
    pub annual_kwh: f64,
    /// To build or buy, less grants.
    pub cost: Amount,
    pub income: Amount,
    /// With replacements and taking it down.
    pub running_costs: Amount,
    /// What those who use its power save, after paying for it.
    pub buyers_save: Amount,
    /// What it brings in less all that it costs, from year 0.
    pub by_year: Vec<Amount>,
    pub gain: Amount,
    /// None unless it is paid for in the plan, and has exactly one.
    pub irr: Option<f64>,
}

impl Accounts {
    /// Empty for one plant.
    pub(super) fn sites(&self, case: &Case) -> Vec<SitePart> {
        if !case.contents.is_organisation() {
            return Vec::new();
        }
        let mut lines: Vec<Vec<&Line>> = vec![Vec::new(); case.contents.site_count()];
        for line in &self.run.lines {
            let phase = line.asset.and_then(|asset| case.phases.get(usize::from(asset.0)));
            phase.into_iter().for_each(|phase| lines[phase.site.index].push(line));
        }
        let first_phases = case.phases.iter().filter(|phase| phase.added_on.is_none());
        first_phases.zip(lines).map(|(phase, lines)| self.site(case, phase, &lines)).collect()
    }

    fn site(&self, case: &Case, phase: &Phase, lines: &[&Line]) -> SitePart {
        use Kind::*;
        let (project, timeline) = (self.run.participants.project, self.ledger().timeline());
        let mut by_year: Vec<Money> = timeline.blank();
        let mut flows = MomentTotals::new(timeline);
        let [mut cost, mut income, mut running, mut saved] = [Money::ZERO; 4];
        for line in lines
            .iter()
            .filter(|line| !matches!(line.kind, PlantBroughtForward | GrantsBroughtForward))
        {
            for (year, &amount) in line.by_year.iter().enumerate().take(by_year.len()) {
                match line.kind {
                    Construction | OtherCapital | DevelopmentFee => cost += amount,
                    Grant | Prepayment => cost -= amount,
                    Sales | Incentive | Salvage => income += amount,
                    OperatingCost | Replacement | Decommissioning => running += amount,
                    BillCredit | BillSaving | HeatSaving => saved += amount,
                    _ => {}
                }
                if line.kind == Sales && line.from != finance_core::PartyId::MARKET {
                    saved -= amount;
                }
                if line.from == project || line.to == project {
                    let when = line
                        .on
                        .filter(|_| year == 0)
                        .map_or(timeline.settlement(year), |day| timeline.during(day));
                    let net = if line.to == project { amount } else { -amount };
                    by_year[when.year()] += net;
                    flows.add(when, net);
                }
            }
        }
        let flows =
            flows.in_order().into_iter().map(|(when, net)| (when.years_from_close(), net.as_f64()));
        let (name, energy) = (phase.site.name(), case.energy.site(phase.site.index));
        let total = |what: &str, amount| {
            self.named(&text!("caption-at-site", site = name, name = what), "", amount)
        };
        SitePart {
            stage: phase.site.terms.stage.tag(),
            first_day: phase.dates.earns_from,
            last_day: day_before(phase.dates.end).min(self.calendar.last_day()),
            capacity_kw: energy.capacity_kw,
            annual_kwh: energy.annual_kwh,
            cost: total(text!("sites-cost-after-grants"), cost),
            income: total(text!("statements-income"), income),
            running_costs: total(text!("results-running-costs"), running),
            buyers_save: total(text!("sites-buyers-save"), saved),
            gain: total(text!("sites-left-after-costs"), by_year.iter().copied().sum()),
            by_year: named(&name, &by_year).into_iter().map(|net| self.amount(net)).collect(),
            irr: match Irr::of(flows) {
                Irr::Unique(rate) if phase.is_paid_for() => Some(rate),
                _ => None,
            },
            name,
        }
    }

    /// None with fewer than two.
    pub(super) fn sites_table(&self, sites: &[SitePart]) -> Option<Table> {
        let money = |site: &SitePart| -> Vec<Money> {
            site.by_year.iter().map(|&net| self.settings.currency.money(net)).collect()
        };
        let nets =
            sites.iter().map(|site| self.row(RowStyle::Item, "site", &site.name, &money(site)));
        let all: Vec<Money> = (0..=self.calendar.years())
            .map(|year| {
                sites.iter().map(|site| self.settings.currency.money(site.by_year[year])).sum()
            })
            .collect();
        let total = self.row(RowStyle::Total, "all_sites", text!("sites-all-sites"), &all);
        let output = sites.iter().zip(&self.run.site_kwh).map(|(site, kwh)| {
            let kwh =
                kwh.iter().map(|&kwh| if kwh > 0.0 { Figure::Whole(kwh) } else { Figure::Blank });
            Row::memo(
                "energy_kwh",
                text!("caption-at-site", site = site.name, name = text!("workings-output-kwh")),
                kwh,
            )
        });
        let rows = || nets.chain([total]).chain(output).collect();
        (sites.len() > 1).then(|| {
            Table::new("sites", text!("sites-each-sites-part"), text!("sites-table-note"), rows())
        })
    }
}
