//! Which ways to own the plant are open to this project.

use crate::refusal;
use messages::{Message, say};

use model::rules::Country;
use model::templates::Need;
use model::{Edit, Project, Template};
use simulation::Energy;

fn lacks(project: &Project, need: Need) -> Option<Message> {
    let means = &project.comparison.means;
    let on_site = || project.earnings().filter(|earning| earning.is_on_site());
    let (is_met, why) = match need {
        Need::Members => (means.members, say!("eligibility-needs-local-people-who")),
        Need::Investor => (means.investor, say!("eligibility-needs-outside-company")),
        Need::Town => (means.town, say!("eligibility-needs-town-take-part")),
        Need::Charity => (means.charity, say!("eligibility-needs-charity-gifts-grants")),
        Need::Utility => (means.utility, say!("eligibility-needs-utility-will-credit")),
        Need::Pace => (means.pace, say!("eligibility-needs-pace-programme")),
        Need::LowIncomeArea => (
            means.low_income_area && project.settings.country == Country::UNITED_STATES,
            say!("eligibility-needs-site-us-low"),
        ),
        Need::Building => {
            (on_site().next().is_some(), say!("eligibility-needs-building-uses-power"))
        }
        Need::PrivateBuilding => (
            on_site().any(|earning| !earning.is_for_the_town()),
            say!("eligibility-needs-privately-owned-building"),
        ),
        Need::TaxCredit if project.comparison.without_credit => {
            (false, say!("eligibility-exists-use-tax-credit"))
        }
        Need::TaxCredit => (
            project.rule_pack().tax.investment_credit_rate > 0.0,
            say!("eligibility-exists-use-tax-credit-countrys"),
        ),
        Need::OwnTerms => (false, say!("eligibility-blank-form-terms-your")),
    };
    (!is_met).then_some(why)
}

/// The templates that are not options yet, each with why it is out if it is.
pub fn untried(project: &Project, energy: &Energy) -> Vec<(&'static Template, Option<Message>)> {
    let obstacle = |template: &Template| {
        let tried = || -> Result<(), Message> {
            let added = project.edit("options", &Edit::Choose(template.key.clone()))?;
            let outcome =
                simulation::run(&added, added.selected_option(), energy, None).map_err(refusal)?;
            if template.needs.contains(&Need::TaxCredit) && outcome.credits.earned.exact().is_zero()
            {
                Err(say!("eligibility-exists-use-tax-credit-these"))
            } else {
                Ok(())
            }
        };
        template.needs.iter().find_map(|&need| lacks(project, need)).or_else(|| tried().err())
    };
    let untried = model::templates()
        .iter()
        .filter(|template| template.is_offered_in(project.rule_pack()))
        .filter(|template| project.options().all(|(_, used)| used.key != template.key));
    untried.map(|template| (template, obstacle(template))).collect()
}

/// The edit that adds every one of those that is open, and leaves the same option selected.
pub fn try_every_structure(project: &Project, energy: &Energy) -> Edit {
    let open = untried(project, energy).into_iter().filter(|(_, obstacle)| obstacle.is_none());
    let added =
        open.map(|(template, _)| ("options".to_owned(), Edit::Choose(template.key.clone())));
    Edit::All(
        added
            .chain([("selected_option".into(), Edit::Set(project.selected_option().into()))])
            .collect(),
    )
}
