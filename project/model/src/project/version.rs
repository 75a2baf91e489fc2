//! Which version of the file a project needs. An older release then refuses it as newer, and not as damaged.

use crate::file::bills::{Bills, Metering, SharingRule};
use crate::file::{Contents, FIRST_VERSION, VERSION};

/// The keys that version 1 lacks. Each is left out of the file until it is used.
const SINCE_VERSION_1: &[&str] = &[
    "bonus_limit",
    "by_latitude",
    "deductible",
    "direct_rebuilt",
    "scaled_pattern",
    "spread_over_gaps",
    "timed_by_the_sun",
    "feed_in_tariff",
    "follows_size",
    "higher_rates",
    "useful_life",
    "market",
    "network_discount",
    "quarter_hours",
    "scheme",
    "support",
    "writes_off_rest",
    "yearly_sunlight",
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
    "prospectus",
    "tax_standing",
    "withholding",
    "without_credit",
    "year_end",
    "yearly_shares",
    "years_paid",
];
/// Of loans, classes of shares and bonds.
const LONGEST_IN_VERSION_1: usize = 10;
const COUNTRIES_IN_VERSION_1: [&str; 5] = ["us", "ca", "uk", "de", "other"];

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

/// Choices that have no inputs of their own, and so no keys, and a range that was narrower.
fn has_new_values(contents: &Contents) -> bool {
    let is_new = |bills: &Bills| {
        bills.host.iter().any(|host| host.metering == Metering::Capped)
            || bills
                .sharing
                .iter()
                .any(|sharing| matches!(sharing.rule, SharingRule::Allotted | SharingRule::Counted))
    };
    let coops = contents.options.iter().filter_map(|option| option.cooperative());
    let mut reserves = coops.filter_map(|(terms, _)| terms.statutory_reserve.as_ref());
    !COUNTRIES_IN_VERSION_1.contains(&contents.settings.country.key())
        || contents.sites().any(|site| is_new(site.bills))
        || reserves.any(|reserve| reserve.up_to.get() > 1.0)
        || contents.members.0.iter().any(|member| member.died_on().is_some())
}
/// Marks JSON of these contents with the earliest version that can hold them. Quotes in users' text are
/// escaped, so that none of it can pass for a key.
pub(super) fn marked(json: String, contents: &Contents) -> String {
    let is_new =
        |piece: &str| piece.rsplit_once('"').is_some_and(|(_, key)| SINCE_VERSION_1.contains(&key));

    if !json.split("\":").any(is_new) && !has_longer_lists(contents) && !has_new_values(contents) {
        return json;
    }
    let Some((before, after)) = json.split_once("\"version\":") else { return json };
    format!(
        "{before}\"version\":{}",
        after.replacen(&FIRST_VERSION.to_string(), &VERSION.to_string(), 1)
    )
}
