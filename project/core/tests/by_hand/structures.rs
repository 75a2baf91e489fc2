//! The templates, alone and stacked.

use crate::plant::*;
use model::{Edit, Severity, examples, templates};
use serde_json::json;
use simulation::Role::*;

#[test]
fn every_template_runs_on_solar_and_wind_and_is_described() {
    for example in examples().iter().filter(|example| ["coop", "flip"].contains(&&*example.key)) {
        let project = example.project().unwrap();
        let energy = simulation::energy(&project);
        for template in templates() {
            let project = project.edit("options", &Edit::Choose(template.key.clone())).unwrap();
            let outcome =
                simulation::evaluate(&project, project.selected_option(), &energy).unwrap();
            assert!(outcome.notices.iter().all(|notice| notice.severity != Severity::Error));
            assert!(outcome.main_party().is_some(), "{}", template.key);
            assert!(!outcome.diagram(Some(1)).hubs.is_empty(), "{}", template.key);
            assert!(!template.suits().is_empty() && !template.catch().is_empty());
        }
    }
}

#[test]
fn a_coop_with_bonds_holds_49_percent() {
    let outcome = plant("partnership")
        .with("through_coop", json!({"": true}))
        .with(
            "through_coop.terms.",
            json!({
                "tax": "exempt", "shares.interest": 0.05, "shares.redemption": false,
                "profit_limit": false,
                "bonds": "+", "bonds.0.coupon": 0.04, "bonds.0.repayment": "fixed_principal",
            }),
        )
        .run();
    // Its 49,000 is 9,800 of bonds and 39,200 of shares. It gets 9,800 a year.
    assert_eq!(cash(&outcome, Investor)[..2], [-51_000.0, 10_200.0]);
    assert_eq!(named(&outcome, "Member bonds")[..2], [-9800.0, 980.0 + 392.0]);
    assert_eq!(named(&outcome, "Members")[..2], [-39_200.0, 1960.0]);
    assert_eq!(cash(&outcome, CommunityFund)[1], 9800.0 - 1372.0 - 1960.0);

    let diagram = outcome.diagram(Some(1));
    let [project, coop] = &diagram.hubs[..] else { panic!() };
    let amounts = |arrows: &[simulation::Arrow]| {
        let mut amounts = numbers(&arrows.iter().map(|arrow| arrow.amount).collect::<Vec<_>>());
        amounts.sort_by(f64::total_cmp);
        amounts
    };
    assert_eq!(amounts(&project.going_out), [9800.0, 10_200.0]);
    assert_eq!(amounts(&coop.going_out), [1372.0, 1960.0, 6468.0]);
}

#[test]
fn a_coop_is_the_local_partner_of_a_flip() {
    let outcome = plant("flip")
        .with("structure.flip.stages.0.", json!({"until": "year", "until.year.year": 6}))
        .with(
            "through_coop",
            json!({"": true, ".terms.tax": "exempt", ".terms.profit_limit": false}),
        )
        .with("through_coop.terms.shares.", json!({"interest": 0.08, "redemption": false}))
        .run();
    // It gets 20% of the cash, then 95%. 8% on 25,000 is 2,000.
    assert_eq!(cash(&outcome, Members)[..8], years(&[(1, -25_000), (7, 2000)]));
    assert_eq!(cash(&outcome, CommunityFund)[6..8], [2000.0, 17_000.0]);
}

#[test]
fn a_town_and_a_coop_share_alike() {
    let outcome = plant("town_and_coop").run();
    assert_eq!(cash(&outcome, Town), years(&[(1, -50_000), (10, 10_000)]));
    assert_eq!(cash(&outcome, Members)[0], -50_000.0);
}

#[test]
fn notes_rank_behind_the_bank_under_any_owner() {
    let outcome = plant("sole_owner")
        .with("structure.sole_owner.", json!({"owner": "town"}))
        .with("loans", json!({"": "+", ".0.interest_rate": 0}))
        .with("notes", json!({"": true, ".coupon": 0.1, ".repayment": "fixed_principal"}))
        .lean_year(1, 0.25)
        .run();
    // Of 5,000 the bank takes 4,000. The notes are due 4,000, then 2,000, 3,000 missed and 2,100.
    assert_eq!(cash(&outcome, Lender)[1..3], [4000.0; 2]);
    assert_eq!(cash(&outcome, Members)[..3], [-20_000.0, 1000.0, 7100.0]);
    assert_eq!(cash(&outcome, Town)[..3], [-40_000.0, 0.0, 8900.0]);
}

#[test]
fn in_a_wisconsin_flip_the_loan_pays_for_the_plant() {
    let outcome = plant("wisconsin_flip")
        .with("", json!({"notes.coupon": 0.07, "structure.sole_owner.handover.year": 6}))
        .run();
    assert_eq!(cash(&outcome, Members), years(&[(1, -20_000), (6, 1400), (4, 20_000)]));
    assert_eq!(cash(&outcome, Sponsor), years(&[(1, -80_000), (6, 18_600), (4, 0)]));
}

#[test]
fn locals_buy_a_quarter_at_the_worth_of_its_cash() {
    let terms = json!({"year": 8, "price.present_value.discount_rate": 0.25});
    let outcome = plant("locals_buy_in").with("structure.sole_owner.handover.", terms).run();
    // 5,000 / 1.25 + 5,000 / 1.25².
    assert_eq!(cash(&outcome, Members), years(&[(8, 0), (1, -7200), (2, 5000)]));
    assert_eq!(cash(&outcome, Sponsor)[8..], [27_200.0, 15_000.0, 15_000.0]);
}

#[test]
fn a_revenue_share_stops_at_its_multiple() {
    let terms = json!({"raise_fee": 0, "holder_fee": 0, "term_years": 10});
    let outcome = plant("revenue_share").with("structure.crowdfunding.notes.", terms).run();
    // 45% of 20,000 until 1.5 × 50,000 is paid.
    assert_eq!(cash(&outcome, Members), years(&[(1, -50_000), (8, 9000), (1, 3000), (1, 0)]));
}

#[test]
fn a_host_that_owns_nothing_saves_the_difference_in_price() {
    let buyer = json!({"": "host", ".host.usual_price": 0.23});
    let outcome = plant("third_party_ppa").with("/income.lines.0.earning.sale.buyer", buyer).run();
    assert_eq!(cash(&outcome, Host), years(&[(1, 0), (10, 3000)]));
}

#[test]
fn a_lessee_keeps_its_margin_until_it_buys_the_plant_back() {
    let terms = json!({"deposit_months": 0, "buy_back": true, "buy_back.year": 7});
    let outcome = plant("sale_leaseback").with("structure.sale_leaseback.", terms).run();
    // The margin is 12 for each of 100 kW, and the price 15% of the cost.
    assert_eq!(cash(&outcome, Sponsor), years(&[(1, 0), (6, 1200), (1, -13_800), (3, 20_000)]));
    assert_eq!(cash(&outcome, Lessor), years(&[(1, -100_000), (6, 18_800), (1, 33_800), (3, 0)]));
}

#[test]
fn new_markets_credits_are_39_percent_over_seven_years() {
    let terms = json!({"": true, ".deal_costs": 2300});
    let outcome = plant("sole_owner").with("new_markets", terms).run();
    // The investor pays 70% of 39,000.
    let investor = numbers(&outcome.party(CreditInvestor).unwrap().returns.by_year);
    assert_eq!(investor, years(&[(1, -27_300), (3, 5000), (4, 6000), (3, 0)]));
    assert_eq!(cash(&outcome, Members)[0], -100_000.0 + 27_300.0 - 2300.0);
}

#[test]
fn an_inverted_lease_passes_the_credit_to_an_investor() {
    let terms = json!({
        "": true, ".deadlines": false, ".kind": "investment", ".kind.investment.rate": 0.3,
        ".usage": "inverted_lease", ".usage.inverted_lease.investor_tax.company.federal_rate": 0.2,
    });
    let outcome = plant("third_party_ppa").with("credit", terms).run();
    // It pays 85% of 30,000, and counts half the credit as income over five years (§50(d)(5)).
    let investor = numbers(&outcome.party(CreditInvestor).unwrap().returns.by_year);
    assert_eq!(investor[..2].iter().sum::<f64>(), -25_500.0 + 30_000.0 - 600.0);
    assert_eq!(investor[2..7], [-600.0, -600.0, -600.0, -600.0, 0.0]);
    assert_eq!(cash(&outcome, Sponsor)[..2].iter().sum::<f64>(), -80_000.0 + 25_500.0);
}

#[test]
fn gifts_and_a_grant_pay_for_a_charitys_plant() {
    let outcome = plant("non_profit").run();
    assert_eq!(numbers(&[outcome.capital_cost, outcome.net_capital_cost]), [100_000.0, 0.0]);
    assert_eq!(cash(&outcome, Charity), years(&[(1, 0), (10, 20_000)]));
    // 50,000 given, less 22% saved in tax.
    let donors = numbers(&outcome.party(Donors).unwrap().returns.by_year);
    assert_eq!(donors.iter().sum::<f64>(), -39_000.0);
}

#[test]
fn panel_owners_are_paid_on_their_bills() {
    let member = plant("special_purpose").run().if_i_put_in(0, 1000.into(), None).unwrap();
    assert_eq!(paid(&member, "bill_credit"), years(&[(1, 0), (10, 200)]));
}
