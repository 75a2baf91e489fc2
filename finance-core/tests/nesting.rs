//! An entity that invests in another needs nothing but a second `Entity`.

use finance_core::*;
use rust_decimal::dec;

/// The project costs 1,000 and earns 500 a year. A co-op pays 40% for 40% of the cash, with a
/// loan of 100 at 10% and 300 of shares at 5%, and gives the rest to its fund.
#[test]
fn a_co_op_as_the_local_partner() {
    let money = |amounts: &[i64]| {
        amounts.iter().map(|&amount| Money::from_minor(amount * 100)).collect::<Vec<_>>()
    };
    let mut deal = Deal::new(Timeline::new(0, 2));
    let project = deal.add_party(TaxStatus::PassThrough);
    let [investor, coop, members, bank, fund] = [(); 5].map(|()| deal.add_party(TaxStatus::Exempt));
    deal.add_flow(
        Flow::builder()
            .from(project)
            .to(PartyId::MARKET)
            .kind(Kind::Construction)
            .by_year(money(&[1000]))
            .build(),
    );
    deal.add_flow(
        Flow::builder()
            .from(PartyId::MARKET)
            .to(project)
            .kind(Kind::Sales)
            .by_year(money(&[0, 500, 500]))
            .build(),
    );

    let the_rest = |holder| {
        Stake::builder().holder(holder).funding(Funding::builder().the_rest(true).build()).build()
    };
    let sixty = Rate::new(dec!(0.6));
    let investor_stake = Stake::builder()
        .holder(investor)
        .funding(Funding::builder().share_of_cost(sixty).build())
        .build();
    let partnership = Partnership::builder()
        .investor(investor)
        .stages(vec![Stage::builder().cash(sixty).tax(sixty).build()]);
    deal.add_entity(
        Entity::builder()
            .party(project)
            .owner(coop)
            .stakes(vec![investor_stake, the_rest(coop)])
            .partnership(partnership.build())
            .build(),
    );

    let size = Size::Limited(Limits::builder().amount(Money::from_minor(10_000)).build());
    let loan = Debt::builder()
        .lender(bank)
        .size(size)
        .rate(Rate::new(dec!(0.1)))
        .term(2)
        .repayment(Repayment::FixedPrincipal);
    let tiers = vec![
        Tier::ShareInterest {
            holder: members,
            rates: vec![Rate::new(dec!(0.05)); 3],
            cumulative: false,
            deductible: false,
        },
        Tier::Surplus { to: fund, kind: Kind::Donation, deductible: false },
    ];
    deal.add_entity(
        Entity::builder()
            .party(coop)
            .owner(members)
            .debts(vec![loan.build()])
            .stakes(vec![the_rest(members)])
            .tiers(tiers)
            .build(),
    );

    let ledger = deal.run().unwrap().ledger;
    let net = |party| ledger.net(party, |_| true);
    assert_eq!(net(investor), money(&[-600, 300, 300]));
    assert_eq!(net(bank), money(&[-100, 60, 55]));
    assert_eq!(net(members), money(&[-300, 15, 15]));
    assert_eq!(net(fund), money(&[0, 125, 130]));
    assert_eq!([net(project), net(coop)], [money(&[0; 3]), money(&[0; 3])]);
}
