//! What the options do not have in common, beyond who owns the plant.

use crate::tax_basis;
use crate::tax_basis::Payer;
use messages::{Figure, Message, say};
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
            option.credit.as_ref().is_some_and(|credit| credit.is_in_time(&contents.settings))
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
                (Some(_), _) => {
                    note(say!("“{}” misses the tax credit's deadline, and others do not.", name))
                }
                (None, Some(_)) => {
                    note(say!("“{}” claims no tax credit, though its owners could.", name))
                        .remedy_at(format!("options.{index}"), say!("Claim it"), Edit::ClaimCredit)
                }
                (None, None) => {
                    note(say!("“{}” has no tax credit, because its owners cannot claim one.", name))
                }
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
                    "“{}” has the grant “{}”, and not every option has the same.",
                    option.title(),
                    grant.name.as_str()
                );
                let note = Notice::note(path(index, &format!("grants.{position}")), message);
                self.differences.push(match grant.giver {
                    Giver::Funder => note.remedy(say!("Any owner could have it"), Edit::ShareGrant),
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
            |name, _| say!("“{}” works out a power price of its own.", name),
        );
        self.unless_alike(
            "overrides.price",
            |option| option.overrides.price.filter(|_| option.solve_price.is_none()),
            |name, price| {
                say!(
                    "“{}” sells at a price of its own, {} per kWh.",
                    name,
                    Figure::Price(price.get())
                )
            },
        );
        self.unless_alike(
            "subscribers",
            |option| Some(option.subscribers.clone()).filter(|own| !own.is_empty()),
            |name, _| say!("“{}” has subscribers of its own.", name),
        );
        self.unless_alike(
            "new_markets",
            |option| option.new_markets.clone(),
            |name, _| say!("“{}” uses the New Markets credit.", name),
        );
        let extra_costs = |option: &OwnershipOption| {
            let own = &option.overrides;
            let fee = (own.development_fee.get() > 0.0).then_some("Development fee");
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
            say!("“{}” has costs of its own: {}.", name, costs.as_str())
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
            say!("“{}” borrows at {}, and “{}” at {}.", name, percent(own), first, percent(usual))
        });
        let payers = [
            (Payer::Members, "members"),
            (Payer::Cooperative, "the co-op"),
            (Payer::Host, "the building's owner"),
            (Payer::Outsider, "the outside company"),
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
                    "Income tax on {} is {} under “{}”, and {} under “{}”.",
                    who,
                    percent(own),
                    name,
                    percent(usual),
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
            say!("“{}” and “{}” deduct the plant's cost differently for tax.", name, first)
        });
    }
}

pub fn footing(project: &Project) -> Footing {
    let options = &project.options[..];
    let mut finder = Finder { project: project, options, differences: Vec::new() };
    finder.credits();
    finder.grants();
    finder.prices_and_costs();
    finder.rates();
    let members_tax_rate =
        tax_basis::members_tax_for_ranking(project).map(|tax| tax_basis::top_rate(&tax));
    let tax_basis = match members_tax_rate {
        Some(rate) => say!(
            "Every option is ranked after all income tax, with members paying {}. An option's own results may leave theirs out.",
            Figure::Percent(rate)
        ),
        None => say!("Every option is ranked after the income tax that its own terms give."),
    };
    let has_credit = options.iter().any(|option| option.credit.is_some());
    Footing { members_tax_rate, tax_basis, differences: finder.differences, has_credit }
}
