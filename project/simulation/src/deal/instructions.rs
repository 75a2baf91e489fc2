//! What each member has asked to be done with what their shares earn.

use finance_core::{Election, Instruction};
use model::file::Contents;
use model::file::cooperative::InterestUse;
use model::file::members::{Member, Takes};
use model::file::withholding::TaxStanding;
use model::names::number_key;
use std::cell::OnceCell;
use std::collections::HashMap;

pub(super) fn election_of(usage: &InterestUse) -> Election {
    match usage {
        InterestUse::PaidOut => Election::Cash,
        InterestUse::Reinvested => Election::Reinvest,
        InterestUse::Given => Election::Gift,
    }
}

pub(super) struct Instructions<'a> {
    contents: &'a Contents,
    rows_by_number: OnceCell<HashMap<String, Vec<usize>>>,
}

impl<'a> Instructions<'a> {
    pub(super) fn new(contents: &'a Contents) -> Self {
        Self { contents, rows_by_number: OnceCell::new() }
    }

    /// For a row of the register, in a class of shares that does this with its interest.
    pub(super) fn of(&self, row: usize, of_class: Election) -> Instruction {
        let member = &self.contents.members.0[row];
        let choice = match member.takes {
            Takes::AsClass => None,
            Takes::Cash => Some(Election::Cash).filter(|_| of_class != Election::Cash),
            Takes::Shares => Some(Election::Reinvest),
            Takes::Gift => Some(Election::Gift),
        };
        let rules = self.contents.withholding.as_ref();
        let Some(rules) = rules.filter(|_| choice.unwrap_or(of_class) != Election::Cash) else {
            return Instruction { choice, ..Instruction::default() };
        };
        let rows = self.rows_of(row);
        let mut person = Member::new(String::new(), member.amount);
        rows.iter().for_each(|&own| person.fill_tax_details(&self.contents.members.0[own]));
        // Their first row may use up an exemption order, so a later one keeps back enough for all its tax.
        if rows[0] != row && matches!(person.tax_standing, TaxStanding::ExemptionOrder { .. }) {
            person.tax_standing = TaxStanding::Usual;
        }
        let details = (&person.tax_standing, person.church_tax);
        Instruction {
            choice,
            tax: rules.at_source(&rules.shares, details, self.contents.settings.currency),
        }
    }

    /// All of one person's, earliest first.
    fn rows_of(&self, row: usize) -> Vec<usize> {
        let register = &self.contents.members.0;
        let by_number = self.rows_by_number.get_or_init(|| {
            let mut rows = HashMap::<_, Vec<_>>::new();
            for (row, member) in
                register.iter().enumerate().filter(|(_, own)| !own.number.trim().is_empty())
            {
                rows.entry(number_key(&member.number)).or_default().push(row);
            }
            rows
        });
        let sharing = by_number.get(&number_key(&register[row].number));
        let is_theirs =
            |&other: &usize| other == row || register[other].identity() == register[row].identity();
        sharing.map_or(vec![row], |rows| rows.iter().copied().filter(is_theirs).collect())
    }
}
