//! Which version of the file a project needs. An older release then refuses it as newer, and not as damaged.

use crate::file::{Contents, FIRST_VERSION, VERSION};

/// The keys that version 1 lacks. Each is left out of the file until it is used.
const SINCE_VERSION_1: [&str; 30] = [
    "added_on",
    "buyer_fails_chance",
    "buyout_loan",
    "church_tax",
    "closed_years",
    "early_repayments",
    "has_closed_years",
    "in_last_year",
    "itemised",
    "last_day",
    "members_tax_rate",
    "more_sites",
    "of_profit",
    "one_pot",
    "opening",
    "overheads",
    "price_without_buyer",
    "profit_limit",
    "raised_on",
    "rate_terms",
    "revisions",
    "site_lost_chance",
    "site_terms",
    "takes",
    "tax_standing",
    "withholding",
    "without_credit",
    "year_end",
    "yearly_shares",
    "years_paid",
];
/// Of loans, classes of shares and bonds.
const LONGEST_IN_VERSION_1: usize = 10;

fn has_longer_lists(contents: &Contents) -> bool {
    let mut lengths = contents.options.iter().flat_map(|option| {
        let partner = option.through_coop.as_ref();
        let coops = option
            .cooperative()
            .map(|(terms, _)| terms)
            .into_iter()
            .chain(partner.map(|coop| &coop.terms));
        let issues = coops.flat_map(|terms| [terms.more_classes.len(), terms.bonds.len()]);
        issues.chain([option.loans.len()]).chain(partner.map(|coop| coop.loans.len()))
    });
    lengths.any(|length| length > LONGEST_IN_VERSION_1) || !contents.costs.grants.is_empty()
}

/// Marks JSON of these contents with the earliest version that can hold them. Quotes in users' text are
/// escaped, so that none of it can pass for a key.
pub(super) fn marked(json: String, contents: &Contents) -> String {
    let is_new =
        |piece: &str| piece.rsplit_once('"').is_some_and(|(_, key)| SINCE_VERSION_1.contains(&key));
    let has_deaths = contents.members.0.iter().any(|member| member.died_on().is_some());
    if !json.split("\":").any(is_new) && !has_longer_lists(contents) && !has_deaths {
        return json;
    }
    let Some((before, after)) = json.split_once("\"version\":") else { return json };
    format!(
        "{before}\"version\":{}",
        after.replacen(&FIRST_VERSION.to_string(), &VERSION.to_string(), 1)
    )
}
