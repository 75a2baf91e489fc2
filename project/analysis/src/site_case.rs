//! "Should we add this site?": the organisation without it, and with it.

use crate::refusal;
use finance_core::{Kind, Money};
use messages::{Amount, Figure, Message, say};
use model::{Edit, Project};
use serde::Serialize;
use simulation::{Accounts, Energy, LowestCash, Outcome, Role};

/// What a board weighs.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Society {
    /// For the main class of members, or else the main party.
    pub whose: String,
    pub put_in: Amount,
    pub got_back: Amount,
    pub irr: Option<f64>,
    /// What every class is promised and does not get on time.
    pub missed_payments: Amount,
    pub fund: Amount,
    pub lowest_cash: Option<LowestCash>,
    pub fails_in: Option<String>,
    /// A later site can keep members' capital in for longer.
    pub last_day: Figure,
}

/// The answer for one site.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SiteCase {
    pub without: Society,
    pub with: Society,
    /// The offers and loans that are raised for it alone, and so go when it does.
    pub not_raised: Vec<String>,
}

fn society(outcome: &Outcome) -> Society {
    let main = outcome.main_party();
    let accounts = &outcome.accounts;
    Society {
        whose: main.map(|party| party.name.clone()).unwrap_or_default(),
        put_in: main.map(|party| party.returns.put_in()).unwrap_or_default(),
        got_back: main.map(|party| party.returns.got_back()).unwrap_or_default(),
        irr: main.and_then(|party| party.returns.irr),
        missed_payments: outcome.missed_payments,
        fund: outcome
            .party(Role::CommunityFund)
            .map(|fund| fund.returns.got_back())
            .unwrap_or_default(),
        lowest_cash: accounts.lowest_cash(),
        last_day: Figure::Date(accounts.calendar.last_day()),
        fails_in: accounts.fails_in().map(|year| accounts.calendar.name(year)),
    }
}

/// The path of each later offer and loan that helps to pay for a site, and the share of it that is for other things.
fn raised_for(planned: &Outcome, site: usize) -> Vec<(&str, f64)> {
    let run = &planned.accounts.run;
    let mut found = Vec::new();
    for (entity, round) in run
        .settlement
        .entities
        .iter()
        .flat_map(|entity| entity.rounds.iter().map(move |round| (entity, round)))
    {
        let uses = || round.uses.iter().filter(|used| used.kind != Kind::FinancingFee);
        let own: Money = uses()
            .filter(|used| used.asset.and_then(|asset| run.site_of(asset)) == Some(site))
            .map(|used| used.amount)
            .sum();
        let all: Money = uses().map(|used| used.amount).sum();
        let funders =
            round.sources.iter().filter(|_| own > Money::ZERO).filter_map(|paid| paid.source);
        let paths =
            funders.filter_map(|source| run.participants.get(Accounts::funder(entity, source)));
        found
            .extend(paths.map(|funder| {
                (funder.path.as_str(), (1.0 - own.as_f64() / all.as_f64()).max(0.0))
            }));
    }
    found
}

/// Money that members have paid is a fact, so their offer stays.
fn without(
    project: &Project,
    option: usize,
    planned: &Outcome,
    site: usize,
) -> Result<(Project, Vec<String>), Message> {
    let raised = raised_for(planned, site);
    let (mut edits, mut not_raised) = (Vec::new(), Vec::new());
    // Later items go first, so that the positions of the others hold.
    for issue in project.options[option].issues().into_iter().rev() {
        let path = format!("options.{option}.{}", issue.path);
        let Some(&(_, kept)) = raised.iter().find(|(funder, _)| *funder == path) else { continue };
        let is_paid =
            project.members.0.iter().any(|member| simulation::same_name(&member.class, issue.name));
        let in_list = path.rsplit_once('.').and_then(|(list, at)| Some((list, at.parse().ok()?)));
        if let Some((list, at)) = in_list.filter(|_| kept == 0.0 && !is_paid) {
            edits.push((list.to_owned(), Edit::Remove(at)));
            not_raised.insert(0, issue.name.to_owned());
        } else if let Some((amount, at)) = issue.amount {
            edits.push((
                format!("options.{option}.{at}"),
                crate::Lever::set((amount.get() * kept).round()),
            ));
        }
    }
    edits.push(("more_sites".into(), Edit::RemoveSite(site)));
    Ok((project.edit("", &Edit::All(edits))?, not_raised))
}

/// The plan ends sooner without the site if the other terms allow it, and otherwise on the same day.
pub fn with_and_without(
    project: &Project,
    option: usize,
    energy: &Energy,
    site: usize,
) -> Result<SiteCase, Message> {
    let planned = simulation::run(project, option, energy, None).map_err(refusal)?;
    let held = crate::with_price_held(project, option, &planned);
    let (mut smaller, not_raised) = without(&held, option, &planned, site)?;
    let energy = energy.updated_for(&smaller);
    let outcome = simulation::run(&smaller, option, &energy, None).or_else(|_| {
        smaller.unchecked_mut().settings.last_day = Some(planned.accounts.calendar.last_day());
        simulation::run(&smaller, option, &energy, None)
    });
    let outcome = outcome
        .map_err(|notices| say!("worth-project-cannot-run-without").then(refusal(notices)))?;
    Ok(SiteCase { without: society(&outcome), with: society(&planned), not_raised })
}
