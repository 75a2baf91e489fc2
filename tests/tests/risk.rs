//! Shocks, swings and futures, on a plant that costs 1,000 and earns 200 a year for ten years.

mod support;

use analysis::{Metric, Risk, Saver, Shock, Shocked};
use messages::Amount;
use model::StructureKind;
use reference_tests::Draft;
use simulation::Role;
use support::{assert_near, assert_row, loan};

/// Nothing is uncertain until a test says so.
fn certain(structure: StructureKind) -> Draft {
    let mut draft = support::selling(structure, 1000.0, 10, 0.0);
    draft
        .at("plant.known_output")
        .set("uncertainty", 0.0)
        .set("variability", 0.0)
        .at("risk")
        .set("futures", 10_000.0);
    for input in [
        "price_drift",
        "building_overrun",
        "building_error",
        "running_error",
        "outage_chance",
        "site_lost_chance",
    ] {
        draft.set(input, 0.0);
    }
    draft.at("");
    draft
}

fn futures(draft: &Draft, option: usize) -> Risk {
    let project = draft.project().unwrap();
    analysis::risk(&project, option, &simulation::energy(&project), &Saver::new(1000.0), drop)
        .unwrap()
}

/// The gain is normal, with a mean of 1,000 and a deviation of 200 × √((10 × 0.2)² + 10 × 0.15²) = 411.1.
/// Each tolerance is three standard errors for 10,000 futures.
#[test]
fn the_gain_matches_its_closed_form() {
    let risk = futures(
        certain(StructureKind::SoleOwner)
            .at("plant.known_output")
            .set("uncertainty", 0.2)
            .set("variability", 0.15),
        0,
    );
    assert_near(risk.mean_gain, 1000.0, 12.4);
    assert_near(risk.gain.p50, 1000.0, 15.5);
    assert_near(risk.gain.p90, 1000.0 - 1.28155 * 411.1, 21.1);
    assert_near(risk.gain.p10, 1000.0 + 1.28155 * 411.1, 21.1);
    // Φ(−1000 ÷ 411.1)
    assert_near(risk.chance_of_loss, 0.0075, 0.0026);
    // After one year: 200 × √(0.2² + 0.15²) = 50.
    assert_near(risk.running_total[1].p90, -800.0 - 1.28155 * 50.0, 2.6);
}

/// Any year without output leaves the bank unpaid: 1 − 0.95¹⁰. A co-op then misses its interest.
#[test]
fn outages_give_the_chance_of_a_gap_and_of_a_missed_payment() {
    let with_outages = |structure| {
        certain(structure).set("risk.outage_chance", 0.05).set("risk.outage_months", 12.0).clone()
    };
    let borrowed = futures(loan(&mut with_outages(StructureKind::SoleOwner), 300.0, 0.05, 10), 0);
    assert_near(borrowed.chance_of_funding_gap, 0.4013, 0.0147);
    let coop = futures(
        with_outages(StructureKind::Cooperative)
            .at_terms()
            .switch("shares.redemption", false)
            .choose("surplus_to", "by_shares"),
        0,
    );
    assert_eq!(
        (coop.chance_of_missed_payment, coop.chance_of_funding_gap),
        (borrowed.chance_of_funding_gap, 0.0)
    );
}

/// With prices fixed for nine years, the last has nine years' drift: 200 × exp(−0.18 − 1.28155 × 0.6).
#[test]
fn prices_drift_only_after_the_contract() {
    let risk = futures(
        certain(StructureKind::SoleOwner)
            .set("risk.price_drift", 0.2)
            .set("risk.fixed_price_years", 9.0),
        0,
    );
    assert_eq!((risk.running_total[9].p90, risk.running_total[9].p10), (800.0, 800.0));
    assert_near(risk.gain.p90, 800.0 + 77.43, 2.4);
}

#[test]
fn futures_with_no_rate_are_counted() {
    let risk = futures(
        certain(StructureKind::SoleOwner)
            .set("risk.outage_chance", 1.0)
            .set("risk.outage_months", 12.0)
            .set("risk.futures", 100.0),
        0,
    );
    assert_eq!(
        (risk.without_irr, risk.irr.p50, risk.chance_of_loss, risk.gain.p10),
        (100, None, 1.0, -1000.0)
    );
}

#[test]
fn the_seed_alone_decides_the_futures() {
    let mut draft = certain(StructureKind::SoleOwner);
    draft
        .set("risk.futures", 200.0)
        .set("risk.price_drift", 0.1)
        .choose("options", "sole_owner")
        .switch("options.1.credit", false);
    assert_eq!(futures(&draft, 0), futures(&draft, 1));
    assert_ne!(futures(&draft, 0), futures(draft.set("risk.seed", 2.0), 0));
}

fn shocked(draft: &Draft, shock: Shock) -> Option<Shocked> {
    let project = draft.project().unwrap();
    let energy = simulation::energy(&project);
    analysis::shocked(
        &project,
        0,
        &energy,
        &simulation::evaluate(&project, 0, &energy).unwrap(),
        shock,
    )
}

#[test]
fn each_shock_by_hand() {
    let mut draft = certain(StructureKind::SoleOwner);
    draft.set("plant.known_output.uncertainty", 0.1);
    let owners = |shock| shocked(&draft, shock).unwrap().outcome.owners.returns;
    let gain = |shock| owners(shock).total_back.as_f64() - owners(shock).paid_in.as_f64();
    // At P90 a year makes 200 × (1 − 0.128155) = 174.37.
    assert_row(
        [Shock::P90, Shock::Outage, Shock::PriceFall, Shock::Overrun, Shock::Delay]
            .map(gain)
            .into(),
        &[743.7, 800.0, 600.0, 800.0, 1000.0],
    );
    // 200 × 6.14457 ÷ 1.1 − 1,000
    assert_near(owners(Shock::Delay).npv.as_f64(), 117.19, 0.01);
    assert!(
        shocked(&draft, Shock::CreditLost).is_none()
            && shocked(&draft, Shock::Withdrawals).is_none()
    );
}

/// The loan that 200 a year covers twice is 100 × 7.72173, whatever prices then do.
#[test]
fn a_shock_does_not_resize_the_loan() {
    let mut draft = certain(StructureKind::SoleOwner);
    loan(&mut draft, 5000.0, 0.05, 10).switch("share_of_cost", false).set("min_cover", 2.0);
    let outcome = shocked(&draft, Shock::PriceFall).unwrap().outcome;
    assert_near(outcome.loans[0].amount.as_f64(), 772.17, 0.01);
    assert_near(outcome.min_debt_cover.unwrap(), 1.6, 1e-4);
}

fn with_a_sold_credit() -> Draft {
    let mut draft = certain(StructureKind::SoleOwner);
    draft
        .at("options.0")
        .open("credit", "")
        .choose("kind", "investment")
        .open("usage", "sold")
        .set("price", 1.0);
    draft
}

#[test]
fn a_lost_credit_and_a_run_of_withdrawals() {
    let draft = with_a_sold_credit();
    assert_eq!(
        shocked(&draft, Shock::CreditLost).unwrap().outcome.owners.returns.total_back.as_f64(),
        2000.0
    );
    // 250 leaves at 10% of the capital a year: 100, 90 and 60.
    let mut coop = certain(StructureKind::Cooperative);
    coop.at_terms().switch("shares.redemption", false).set("shares.withdrawal_cap", 0.1);
    assert_eq!(
        shocked(&coop, Shock::Withdrawals).unwrap().remark.unwrap().to_string(),
        "The last of them is paid in 2032."
    );
}

/// At 10%, the sales are worth 1,228.91 and the cost 1,000.
#[test]
fn the_tornado_and_the_two_way_table() {
    let project = certain(StructureKind::SoleOwner).project().unwrap();
    let energy = simulation::energy(&project);
    let tornado = analysis::tornado(&project, 0, &energy, Metric::Gain, drop).unwrap();
    let results = tornado.swings.iter().flat_map(|swing| swing.results).map(Option::unwrap);
    assert_row(results.collect(), &[106.02, 351.80, 106.02, 351.80, 328.91, 128.91]);
    let paths = ["income.lines.0.earning.sale.price", "costs.capital.0.cost.amount.amount"];
    let table = analysis::two_way(&project, 0, &energy, Metric::Gain, paths).unwrap();
    assert_eq!(
        table.values,
        [vec![0.16, 0.18, 0.2, 0.22, 0.24], vec![800.0, 900.0, 1000.0, 1100.0, 1200.0]]
    );
    assert_row(
        vec![table.results[0][4].unwrap(), table.results[4][0].unwrap()],
        &[-216.87, 674.70],
    );
}

/// The bridge of 300 falls due in year 1, when there is only 200.
#[test]
fn a_bridge_loan_still_falls_due_when_the_credit_is_lost() {
    let mut draft = with_a_sold_credit();
    draft.at("options.0").add("loans").choose("repayment", "bridge").set("interest_rate", 0.0);
    assert_eq!(shocked(&draft, Shock::CreditLost).unwrap().outcome.funding_gap.as_f64(), 100.0);
}

/// The town pays 0.20 for what would have cost it 0.25, and then 0.20.
#[test]
fn cheaper_grid_power_takes_a_buyers_whole_gain() {
    let mut draft = certain(StructureKind::SoleOwner);
    draft.at("income.lines.0.earning.sale").open("buyer", "town").set("usual_price", 0.25);
    let outcome = shocked(&draft, Shock::MarketFall).unwrap().outcome;
    assert_row(
        [outcome.party(Role::Town).unwrap().returns.npv, outcome.owners.returns.total_back]
            .map(Amount::as_f64)
            .into(),
        &[0.0, 2000.0],
    );
}
