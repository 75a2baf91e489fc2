//! Collects a deal's parties and lines while its forms are read.

use super::participants::{Participant, Participants};
use super::roster::Class;
use super::{Case, Role};
use finance_core::Order;
use finance_core::{
    AssetId, Day, Deal, Flow, Kind, LineId, Money, PartyId, TaxStatus, Taxed, Taxpayer,
};
use model::currency::Currency;
use model::file::cooperative::Cooperative;
use model::file::options::Structure;
use model::file::tax::TaxProfile;
use std::collections::BTreeMap;

/// A deal being put together.
pub(super) struct DealBuilder {
    pub deal: Deal,
    pub participants: Participants,
    pub lines: Vec<Line>,
    currency: Currency,
}

/// Payments that do not depend on how much cash there is.
pub(crate) struct Line {
    pub name: String,
    /// The phase of a site that it belongs to.
    pub asset: Option<AssetId>,
    /// The first amount is a cost of building, or comes with one, and falls on this day.
    pub on: Option<Day>,
    /// In a part of a year, it goes by the output and not by the days.
    pub(super) follows_output: bool,
    pub from: PartyId,
    pub to: PartyId,
    pub kind: Kind,
    pub by_year: Vec<Money>,
    /// It is with a party to the deal, whose terms say what it comes to.
    pub has_terms: bool,
    /// The years whose amounts are actual figures of its own.
    pub(super) entered_in: Vec<usize>,
    /// It takes the actual income or costs that the plan has no line for.
    pub is_other: bool,
    taxed: Option<Taxed>,
}

impl DealBuilder {
    pub(super) fn new(case: &Case) -> Self {
        let mut deal = Deal::new(case.calendar.timeline());
        let project = deal.add_party(match &case.option.structure {
            Structure::Cooperative(terms) => with_losses(cooperative_status(terms, case), case),
            _ => TaxStatus::PassThrough,
        });
        let participants = Participants {
            all: Vec::new(),
            lines: Vec::new(),
            project,
            classes: Vec::new(),
            shareholders: Vec::new(),
            seller: None,
            local_lenders: Vec::new(),
            owners: Vec::new(),
            goal: Vec::new(),
        };
        Self { deal, participants, lines: Vec::new(), currency: case.currency() }
    }

    pub(super) fn add(
        &mut self,
        role: Role,
        name: &str,
        tax: &TaxProfile,
        path: String,
    ) -> PartyId {
        self.add_with(role, name, status(tax, self.currency), path)
    }

    /// One that several sites, or several passes over a site, bring in by the same input.
    pub(super) fn once(
        &mut self,
        role: Role,
        name: &str,
        tax: &TaxProfile,
        path: String,
    ) -> PartyId {
        let known =
            self.participants.all.iter().find(|other| other.role == role && other.path == path);
        known.map(|known| known.id).unwrap_or_else(|| self.add(role, name, tax, path))
    }

    /// For a co-op that holds a stake in the plant.
    pub(super) fn add_cooperative(&mut self, case: &Case, terms: &Cooperative) -> PartyId {
        self.add_with(
            Role::Cooperative,
            "",
            cooperative_status(terms, case),
            case.path("through_coop"),
        )
    }
    /// Gives a taxpayer the losses on the opening balance sheet.
    pub(super) fn bring_losses_forward(&mut self, party: PartyId, case: &Case) {
        if let Some(participant) = self.participants.all.iter_mut().find(|other| other.id == party)
        {
            participant.tax = with_losses(participant.tax, case);
            self.deal.set_tax(party, participant.tax);
        }
    }

    fn add_with(&mut self, role: Role, name: &str, tax: TaxStatus, path: String) -> PartyId {
        let id = self.deal.add_party(tax);
        let name = if name.trim().is_empty() { role.name() } else { name };
        // Two loans from "Bank" must still be told apart in tables.
        let is_free = |name: &String| {
            self.participants.all.iter().all(|other| other.role != role || other.name != *name)
        };
        let name = [name.into()]
            .into_iter()
            .chain((2..).map(|nth| format!("{name} {nth}")))
            .find(is_free)
            .unwrap_or_default();
        self.participants.all.push(Participant { id, role, name, tax, path });
        id
    }

    /// A class of members, which can both lend and own under one name.
    pub(super) fn class(
        &mut self,
        case: &Case,
        name: &str,
        tax: &TaxProfile,
        path: String,
    ) -> PartyId {
        let name = &case.roster.classes[case.roster.class(name)].name;
        let name = if name.trim().is_empty() { Role::Members.name() } else { name };
        match self
            .participants
            .all
            .iter_mut()
            .find(|participant| participant.role == Role::Members && participant.name == name)
        {
            Some(participant) => {
                if !path.is_empty() {
                    participant.path = path;
                }
                participant.id
            }
            None => self.add(Role::Members, name, tax, path),
        }
    }

    pub(super) fn finish(mut self, case: &Case) -> (Deal, Participants, Vec<Line>) {
        let party =
            |class: &Class| self.class(case, &class.name, &TaxProfile::Exempt, String::new());
        self.participants.classes = case.roster.classes.iter().map(party).collect();
        if case.contents.is_organisation() || case.phases.len() > 1 {
            self.post_joined();
        } else {
            for mut line in std::mem::take(&mut self.lines) {
                let by_year = std::mem::take(&mut line.by_year);
                self.deal.add_flow(line.flow(Some(LineId(self.participants.lines.len())), by_year));
                self.participants.lines.push(line.name);
            }
        }
        self.deal.close(case.closed_for_engine(&self.participants));
        (self.deal, self.participants, self.lines)
    }

    /// Sites' lines of the same name are one line in the ledger, so that its size does not grow with theirs.
    /// What an asset's own tax or depreciation follows is still posted apart.
    fn post_joined(&mut self) {
        let mut joined: Vec<(&Line, Vec<Money>)> = Vec::new();
        let mut known = BTreeMap::<_, Vec<usize>>::new();
        let mut seen = BTreeMap::<_, usize>::new();
        for line in &self.lines {
            let key = (line.kind, line.from, line.to, line.name.as_str());
            // One site's lines stay apart even if they share a name.
            let nth = *seen.entry((line.asset, key)).and_modify(|nth| *nth += 1).or_default();
            let namesakes = known.entry(key).or_default();
            if namesakes.len() == nth {
                namesakes.push(joined.len());
                joined.push((line, Vec::new()));
            }
            let id = namesakes[nth];
            if line.is_recurring() {
                let total = &mut joined[id].1;
                total.resize(total.len().max(line.by_year.len()), Money::ZERO);
                total.iter_mut().zip(&line.by_year).for_each(|(total, &part)| *total += part);
            } else {
                self.deal.add_flow(line.flow(Some(LineId(id)), line.by_year.clone()));
            }
        }
        for (id, (line, total)) in joined.into_iter().enumerate() {
            self.deal.add_flow(line.flow(Some(LineId(id)), total));
            self.participants.lines.push(line.name.clone());
        }
    }

    /// The one party in a role, added as untaxed if it is not there yet.
    pub(super) fn the(&mut self, role: Role) -> PartyId {
        match self.participants.all.iter().find(|participant| participant.role == role) {
            Some(participant) => participant.id,
            None => self.add(role, "", &TaxProfile::Exempt, String::new()),
        }
    }

    pub(super) fn line(
        &mut self,
        name: &str,
        (from, to): (PartyId, PartyId),
        kind: Kind,
        by_year: Vec<Money>,
    ) -> &mut Line {
        self.taxed_line(name, (from, to), kind, by_year, None)
    }

    pub(super) fn taxed_line(
        &mut self,
        name: &str,
        (from, to): (PartyId, PartyId),
        kind: Kind,
        by_year: Vec<Money>,
        taxed: Option<Taxed>,
    ) -> &mut Line {
        let at = self.lines.len();
        self.lines.push(Line {
            name: name.into(),
            asset: None,
            on: None,
            follows_output: matches!(
                kind,
                Kind::Sales | Kind::Incentive | Kind::BillCredit | Kind::BillSaving
            ),
            from,
            to,
            kind,
            by_year,
            has_terms: from != PartyId::MARKET && to != PartyId::MARKET,
            entered_in: Vec::new(),
            is_other: false,
            taxed,
        });
        &mut self.lines[at]
    }
}

impl Line {
    /// It comes of running the plant, year after year.
    pub(super) fn is_recurring(&self) -> bool {
        use Kind::*;
        matches!(
            self.kind,
            Sales | Incentive | BillCredit | BillSaving | HeatSaving | OperatingCost
        )
    }

    /// With its site gone, it stops. Taking the plant down is still to be paid for.
    pub(super) fn ends_with_site(&self) -> bool {
        self.is_recurring() || matches!(self.kind, Kind::Salvage | Kind::Replacement)
    }

    pub(super) fn flow(&self, id: Option<LineId>, by_year: Vec<Money>) -> Flow {
        let flow = Flow::builder()
            .from(self.from)
            .to(self.to)
            .kind(self.kind)
            .by_year(by_year)
            .maybe_line(id);
        let asset = self.asset.filter(|_| !self.is_recurring());
        flow.maybe_on(self.on).maybe_asset(asset).maybe_taxed(self.taxed).build()
    }
}

fn with_losses(status: TaxStatus, case: &Case) -> TaxStatus {
    match (status, &case.contents.opening) {
        (TaxStatus::Taxed(payer), Some(opening)) => {
            TaxStatus::Taxed(payer.with_losses(case.currency().money(opening.tax_losses)))
        }
        _ => status,
    }
}

fn cooperative_status(terms: &Cooperative, case: &Case) -> TaxStatus {
    let reserve = terms.statutory_reserve.as_ref().filter(|reserve| reserve.deductible);
    match status(&terms.tax, case.currency()) {
        TaxStatus::Taxed(payer) => {
            TaxStatus::Taxed(payer.sheltering(reserve.map(|reserve| reserve.share.rate())))
        }
        untaxed => untaxed,
    }
}
fn status(profile: &TaxProfile, currency: Currency) -> TaxStatus {
    let (TaxProfile::Company {
        federal_rate, state_rate, other_income, credit_carry_years, ..
    }
    | TaxProfile::Individuals {
        federal_rate,
        state_rate,
        other_income,
        credit_carry_years,
        ..
    }) = profile
    else {
        return TaxStatus::Exempt;
    };
    let payer = Taxpayer::builder()
        .federal_rate(federal_rate.rate())
        .state_rate(state_rate.rate())
        .maybe_other_income(other_income.map(|income| currency.money(income)))
        .credit_carry_years(credit_carry_years.whole())
        .passive(matches!(profile, TaxProfile::Individuals { passive: true, .. }));
    TaxStatus::Taxed(match profile {
        TaxProfile::Company { loss_limit, credit_limit, higher_rates, .. } => {
            let mut bands: Vec<_> = higher_rates.iter().collect();
            bands.order_by(|a, b| a.above.get().total_cmp(&b.above.get()));
            let band = |at: usize| {
                bands.get(at).map(|band| (currency.money(band.above), band.rate.rate()))
            };
            payer
                .higher_rates(std::array::from_fn(band))
                .loss_limit(loss_limit.rate())
                .credit_limit(credit_limit.rate())
                .build()
        }
        _ => payer.build(),
    })
}

pub(super) fn in_one_year(year: usize, amount: Money) -> Vec<Money> {
    let mut by_year = vec![Money::ZERO; year];
    by_year.push(amount);
    by_year
}
