//! Puts the options on one tax basis.
//!
//! A co-op pays tax before its members are paid, while a lease or a flip passes its profit on to be
//! taxed in their hands. So once any option counts local income tax, every option counts members' too.

use model::Project;
use model::file::cooperative::Cooperative;
use model::file::options::{OwnershipOption, Structure};
use model::file::structures::{Handover, Owner};
use model::file::tax::TaxProfile;
use model::input::{Percent, n};

/// Who a tax profile in an option's terms belongs to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Payer {
    Members,
    Cooperative,
    Host,
    /// An investor, sponsor, lessor or utility.
    Outsider,
    /// A town or a charity.
    PublicBody,
}

type Profiles<'a> = Vec<(Payer, &'a mut TaxProfile)>;

fn payer(owner: &Owner) -> Payer {
    match owner {
        Owner::Members => Payer::Members,
        Owner::Host => Payer::Host,
        Owner::Company | Owner::Utility => Payer::Outsider,
        Owner::Town | Owner::Charity => Payer::PublicBody,
    }
}

fn of_cooperative(terms: &mut Cooperative) -> Profiles<'_> {
    let shares = [&mut terms.shares]
        .into_iter()
        .chain(&mut terms.more_classes)
        .map(|class| &mut class.members_tax);
    let members = shares.chain(terms.bonds.iter_mut().map(|bond| &mut bond.members_tax));
    members.map(|tax| (Payer::Members, tax)).chain([(Payer::Cooperative, &mut terms.tax)]).collect()
}

fn with_buyer<'a>(mut profiles: Profiles<'a>, handover: &'a mut Option<Handover>) -> Profiles<'a> {
    profiles.extend(handover.as_mut().map(|sale| (payer(&sale.buyer), &mut sale.buyer_tax)));
    profiles
}

/// Every profile that bears on its results.
pub(super) fn tax_profiles(option: &mut OwnershipOption) -> Profiles<'_> {
    let has_coop = option.partner_coop().is_some();
    let has_notes = option.project_notes().is_some_and(|(_, path)| path == "notes");
    let mut profiles = match &mut option.structure {
        Structure::Cooperative(terms) => of_cooperative(terms),
        Structure::Flip(terms) => vec![
            (Payer::Members, &mut terms.members_tax),
            (Payer::Outsider, &mut terms.investor_tax),
        ],
        Structure::Crowdfunding(terms) => with_buyer(
            vec![
                (Payer::Members, &mut terms.notes.members_tax),
                (Payer::Outsider, &mut terms.sponsor_tax),
            ],
            &mut terms.handover,
        ),
        Structure::Lease(terms) => vec![(Payer::Members, &mut terms.members_tax)],
        Structure::SoleOwner(terms) => {
            with_buyer(vec![(payer(&terms.owner), &mut terms.tax)], &mut terms.handover)
        }
        Structure::Partnership(terms) => vec![
            (payer(&terms.local), &mut terms.local_tax),
            (payer(&terms.partner), &mut terms.partner_tax),
        ],
        Structure::SaleLeaseback(terms) => with_buyer(
            vec![
                (payer(&terms.lessee), &mut terms.lessee_tax),
                (Payer::Outsider, &mut terms.lessor_tax),
            ],
            &mut terms.handover,
        ),
    };
    if let Some(coop) = option.through_coop.as_mut().filter(|_| has_coop) {
        // The co-op stands in for its members, with its own tax.
        profiles.retain(|(payer, _)| *payer != Payer::Members);
        profiles.extend(of_cooperative(&mut coop.terms));
    }
    profiles.extend(
        option
            .notes
            .as_mut()
            .filter(|_| has_notes)
            .map(|notes| (Payer::Members, &mut notes.members_tax)),
    );
    profiles
}

/// On one more unit of income, with state tax deducted from national.
pub(super) fn top_rate(tax: &TaxProfile) -> f64 {
    match tax {
        TaxProfile::Exempt => 0.0,
        TaxProfile::Company { federal_rate, state_rate, .. }
        | TaxProfile::Individuals { federal_rate, state_rate, .. } => {
            1.0 - (1.0 - federal_rate.get()) * (1.0 - state_rate.get())
        }
    }
}

fn individuals_at(federal_rate: Percent) -> TaxProfile {
    TaxProfile::Individuals {
        federal_rate,
        state_rate: n(0.0),
        other_income: Some(n(0.0)),
        passive: true,
        credit_carry_years: n(20.0),
    }
}

/// What members are taken to pay where an option leaves it out. None if nothing needs levelling.
pub(super) fn members_tax_for_ranking(project: &Project) -> Option<TaxProfile> {
    let mut options = project.options.clone();
    let profiles: Profiles = options.iter_mut().flat_map(tax_profiles).collect();
    let taxed = || profiles.iter().filter(|(_, tax)| top_rate(tax) > 0.0);
    let counts_local_tax = taxed().any(|(payer, _)| *payer != Payer::Outsider);
    let has_members = profiles.iter().any(|(payer, _)| *payer == Payer::Members);
    let entered =
        taxed().find(|(payer, _)| *payer == Payer::Members).map(|(_, tax)| (**tax).clone());
    (project.options.len() > 1 && counts_local_tax && has_members)
        .then(|| entered.unwrap_or(individuals_at(project.comparison.members_tax_rate)))
}

/// None if the option already counts all that the ranking does.
pub(super) fn on_one_tax_basis(project: &Project, option: usize) -> Option<Project> {
    let members_tax = members_tax_for_ranking(project)?;
    let mut levelled = project.clone();
    let mut profiles = tax_profiles(levelled.unchecked_mut().options.get_mut(option)?);
    profiles.retain(|(payer, tax)| *payer == Payer::Members && **tax == TaxProfile::Exempt);
    let is_left_out = !profiles.is_empty();
    profiles.into_iter().for_each(|(_, tax)| tax.clone_from(&members_tax));
    is_left_out.then_some(levelled)
}
