//! What the options do not have in common, beyond who owns the plant.

use crate::tax_basis::{self, Payer};
use messages::{Figure, Message, say, text};
use model::file::loans::{Giver, Repayment};
use model::file::options::OwnershipOption;
use model::{Edit, Notice, Project};
use serde::Serialize;

/// To be read beside the ranking.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Footing {
    /// What members pay on their last unit of income, if the ranking counts their tax.
    pub members_tax_rate: Option<f64>,
    pub tax_basis: Message,
    /// Assumptions that are not the same for every option.
    pub differences: Vec<Notice>,
    /// Some option claims a tax credit.
    #[serde(skip)]
    pub has_credit: bool,
}

struct Finder<'a> {
    project: &'a Project,
    options: &'a [OwnershipOption],
    differences: Vec<Notice>,
}

fn path(option: usize, rest: &str) -> String {
    format!("options.{option}.{rest}")
}

impl Finder<'_> {
    fn credits(&mut self) {
        let contents = &self.project;
        let earns = |option: &OwnershipOption| {
            option.credit.as_ref().is_some_and(|credit| contents.can_earn(credit))
        };
        if contents.comparison.without_credit || !self.options.iter().any(earns) {
            return;
        }
        let cx = contents.context();
        for (index, option) in self.options.iter().enumerate().filter(|(_, option)| !earns(option))
        {
            let note = |message| Notice::note(path(index, "credit"), message);
            let name = option.title();
            self.differences.push(match (&option.credit, option.usual_credit(&cx)) {
                (Some(_), _) => note(say!("footing-misses-tax-credits-deadline", name)),
                (None, Some(_)) => note(say!("footing-claims-no-tax-credit", name)).remedy_at(
                    format!("options.{index}"),
                    say!("footing-claim-it"),
                    Edit::ClaimCredit,
                ),
                (None, None) => note(say!("footing-no-tax-credit-because", name)),
            });
        }
    }

    fn grants(&mut self) {
        let mut seen: Vec<&str> = Vec::new();
        for (index, option) in self.options.iter().enumerate() {
            for (position, grant) in option.grants.iter().enumerate() {
                let is_common = self.options.iter().all(|other| other.grants.contains(grant));
                if is_common || seen.contains(&grant.name.as_str()) {
                    continue;
                }
                seen.push(&grant.name);
                let message = say!(
                    "footing-grant-not-every-option",
                    name = option.title(),
                    grant = grant.name.as_str()
                );
                let note = Notice::note(path(index, &format!("grants.{position}")), message);
                self.differences.push(match grant.giver {
                    Giver::Funder => note.remedy(say!("footing-any-owner-could"), Edit::ShareGrant),
                    Giver::Donors { .. } => note,
                });
            }
        }
    }

    /// Notes each option that has something, unless they all have the same.
    fn unless_alike<T: PartialEq>(
        &mut self,
        input: &str,
        of: impl Fn(&OwnershipOption) -> Option<T>,
        words: impl Fn(&str, T) -> Message,
    ) {
        if self.options.iter().all(|option| of(option) == of(&self.options[0])) {
            return;
        }
        for (index, option) in self.options.iter().enumerate() {
            self.differences.extend(
                of(option).map(|own| Notice::note(path(index, input), words(option.title(), own))),
            );
        }
    }

    fn prices_and_costs(&mut self) {
        self.unless_alike(
            "solve_price",
            |option| option.solve_price.clone(),
            |name, _| say!("footing-works-out-power-price", name),
        );
        self.unless_alike(
            "overrides.price",
            |option| option.overrides.price.filter(|_| option.solve_price.is_none()),
            |name, price| {
                say!("footing-sells-price-own-per", name, price = Figure::Price(price.get()))
            },
        );
        self.unless_alike(
            "subscribers",
            |option| Some(option.subscribers.clone()).filter(|own| !own.is_empty()),
            |name, _| say!("footing-subscribers-own", name),
        );
        self.unless_alike(
            "new_markets",
            |option| option.new_markets.clone(),
            |name, _| say!("footing-uses-new-markets-credit", name),
        );
        let extra_costs = |option: &OwnershipOption| {
            let own = &option.overrides;
            let fee = (own.development_fee.get() > 0.0).then_some(text!("footing-development-fee"));
            let names = own
                .capital
                .iter()
                .map(|cost| cost.name.as_str())
                .chain(own.running.iter().map(|cost| cost.name.as_str()));
            let names = names.chain(fee).collect::<Vec<_>>().join("; ");
            (!names.is_empty())
                .then(|| (names, own.capital.clone(), own.running.clone(), own.development_fee))
        };
        self.unless_alike("overrides", extra_costs, |name, (costs, ..)| {
            say!("footing-costs-own", name, costs = costs.as_str())
        });
    }

    /// Notes each option whose figure is not that of the first to have one.
    fn unlike_the_first<T: PartialEq>(
        &mut self,
        input: &str,
        of: impl Fn(&OwnershipOption) -> Option<T>,
        words: impl Fn([&str; 2], [&T; 2]) -> Message,
    ) {
        let mut having = self
            .options
            .iter()
            .enumerate()
            .filter_map(|(index, option)| Some((index, option.title(), of(option)?)));
        let Some((_, first, usual)) = having.next() else { return };
        for (index, name, own) in having.filter(|(.., own)| *own != usual) {
            self.differences
                .push(Notice::note(path(index, input), words([name, first], [&own, &usual])));
        }
    }

    fn rates(&mut self) {
        let percent = |rate: &f64| Figure::Percent(*rate);
        let loan_rate = |option: &OwnershipOption| {
            Some(
                option
                    .loans
                    .iter()
                    .find(|loan| loan.repayment != Repayment::Bridge)?
                    .interest_rate
                    .get(),
            )
        };
        self.unlike_the_first("loans", loan_rate, |[name, first], [own, usual]| {
            say!("footing-borrows", name, own = percent(own), first, usual = percent(usual))
        });
        let payers = [
            (Payer::Members, text!("footing-members")),
            (Payer::Cooperative, text!("footing-the-co-op")),
            (Payer::Host, text!("footing-the-buildings-owner")),
            (Payer::Outsider, text!("footing-the-outside-company")),
        ];
        let filled_in =
            tax_basis::members_tax_for_ranking(self.project).map(|tax| tax_basis::top_rate(&tax));
        for (payer, who) in payers {
            let tax_rate = |option: &OwnershipOption| {
                let mut option = option.clone();
                let rate = tax_basis::top_rate(
                    tax_basis::tax_profiles(&mut option)
                        .into_iter()
                        .find(|(own, _)| *own == payer)?
                        .1,
                );
                Some(filled_in.filter(|_| payer == Payer::Members && rate == 0.0).unwrap_or(rate))
            };
            self.unlike_the_first("structure", tax_rate, |[name, first], [own, usual]| {
                say!(
                    "footing-income-tax-under-under",
                    who,
                    own = percent(own),
                    name,
                    usual = percent(usual),
                    first
                )
            });
        }
        let depreciation = |option: &OwnershipOption| {
            let is_taxed = tax_basis::tax_profiles(&mut option.clone())
                .iter()
                .any(|(payer, _)| *payer != Payer::PublicBody);
            is_taxed.then(|| option.depreciation.clone())
        };
        self.unlike_the_first("depreciation", depreciation, |[name, first], _| {
            say!("footing-deduct-plants-cost-differently", name, first)
        });
    }
}

/// What the options have in common, and where their assumptions differ.
pub fn footing(project: &Project) -> Footing {
    let options = &project.options[..];
    let mut finder = Finder { project, options, differences: Vec::new() };
    finder.credits();
    finder.grants();
    finder.prices_and_costs();
    finder.rates();
    let members_tax_rate =
        tax_basis::members_tax_for_ranking(project).map(|tax| tax_basis::top_rate(&tax));
    let tax_basis = match members_tax_rate {
        Some(rate) => say!("footing-every-option-ranked-after", rate = Figure::Percent(rate)),
        None => say!("footing-every-option-ranked-after-income"),
    };
    let has_credit = options.iter().any(|option| option.credit.is_some());
    Footing { members_tax_rate, tax_basis, differences: finder.differences, has_credit }
}
