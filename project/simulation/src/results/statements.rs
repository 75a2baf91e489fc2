//! An entity's income statement, cash flow statement and balance sheet.
//!
//! Cash and debts come from the waterfall's own balances and everything else from the ledger, so
//! the balance sheet balancing is a real check on both.

use super::table::{changes, named, negated, running_total, sum};
use super::{Accounts, RowStyle, Table};
use RowStyle::{Item, Memo, Total};
use finance_core::{EntityOutcome, Kind, Money, PartyId, Posting};
use messages::{phrase, text};
use model::caption::Caption;

#[derive(Clone, Copy, PartialEq)]
enum Heading {
    Revenue,
    RunningCost,
    InterestEarned,
    InterestPaid,
    Tax,
    /// Spread over the remaining life, like the plant that it paid for.
    Deferred,
    Plant,
    Investment,
    Borrowing,
    UnpaidBills,
    Gap,
    Capital,
    Payout,
}

fn heading(posting: &Posting, entity: PartyId) -> Heading {
    use Kind::*;
    let pays = posting.from == entity;
    match posting.kind {
        Construction | OtherCapital | FinancingFee | Replacement => Heading::Plant,
        DevelopmentFee | ConstructionInterest if pays => Heading::Plant,
        Grant | Prepayment | CreditCash => Heading::Deferred,
        ReserveInterest => Heading::InterestEarned,
        Interest if pays => Heading::InterestPaid,
        Gap | GapRepayment => Heading::Gap,
        UnpaidBills => Heading::UnpaidBills,
        LoanDraw if !pays => Heading::Borrowing,
        Principal if pays => Heading::Borrowing,
        Contribution | Subscription | Reinvestment | PatronageRetained if !pays => Heading::Capital,
        Redemption | CapitalReturn | Withdrawal | Repurchase | PatronageRevolved if pays => {
            Heading::Capital
        }
        LoanDraw | Principal | Contribution | Subscription | Redemption | CapitalReturn
        | Buyout | Deposit => Heading::Investment,
        Rent | BillCredit | ShareInterest | Distribution | Dividend | Patronage | Donation
        | Overpayment
            if pays =>
        {
            Heading::Payout
        }
        kind if kind.is_income_tax() => Heading::Tax,
        _ if pays => Heading::RunningCost,
        _ => Heading::Revenue,
    }
}

/// Spreads each year's amount evenly from that year, or year 1, to the last.
fn over_remaining_life(name: &str, amounts: &[Money]) -> Vec<Money> {
    let mut spread = vec![Money::ZERO; amounts.len()];
    for (year, amount) in amounts.iter().enumerate().filter(|(_, amount)| !amount.is_nothing()) {
        let amount = amount.called(|| {
            Caption::money(text!("statements-spread-over-remaining-years"), "").in_year(year)
        });
        let years = &mut spread[year.max(1)..];
        let count = years.len();
        for (done, total) in years.iter_mut().enumerate() {
            let after = |done| {
                amount.instalments(done, count).called(|| {
                    Caption::money(
                        text!("statements-spread-so-far"),
                        text!("statements-equal-yearly-parts"),
                    )
                    .in_year(year.max(1) + done - 1)
                })
            };
            *total += after(done + 1) - after(done);
        }
    }
    named(name, &spread)
}

pub(super) fn tables(accounts: &Accounts, entity: &EntityOutcome) -> Vec<Table> {
    use Heading::*;
    let [
        revenue,
        costs,
        earned,
        interest_paid,
        tax,
        deferred,
        plant,
        investment,
        borrowing,
        bills,
        gap,
        capital,
        payouts,
    ] = [
        Revenue,
        RunningCost,
        InterestEarned,
        InterestPaid,
        Tax,
        Deferred,
        Plant,
        Investment,
        Borrowing,
        UnpaidBills,
        Gap,
        Capital,
        Payout,
    ]
    .map(|wanted| {
        accounts.ledger().net(entity.party, |posting| heading(posting, entity.party) == wanted)
    });
    let across_debts = |pick: fn(&finance_core::DebtOutcome) -> &Vec<Money>| -> Vec<Money> {
        (0..revenue.len())
            .map(|year| entity.debts.iter().map(|debt| pick(debt)[year]).sum())
            .collect()
    };

    let ebitda = named(text!("statements-operating-surplus"), &sum(&[&revenue, &costs]));
    let depreciation = over_remaining_life(text!("statements-depreciation"), &plant);
    let released = over_remaining_life(text!("statements-released"), &deferred);
    let interest =
        sum(&[&interest_paid, &negated(&changes(&across_debts(|debt| &debt.unpaid_interest)))]);
    let written_off = over_remaining_life(text!("statements-stake-written-off"), &investment);
    let profit = named(
        text!("statements-profit"),
        &sum(&[&ebitda, &depreciation, &written_off, &released, &earned, &interest, &tax]),
    );
    let retained = named(text!("statements-kept"), &sum(&[&profit, &payouts]));
    let income_statement = vec![
        accounts.row(Item, "revenue", text!("statements-income"), &revenue),
        accounts.row(Item, "running_costs", text!("results-running-costs"), &costs),
        accounts.row(Total, "ebitda", text!("statements-operating-surplus-ebitda"), &ebitda),
        accounts.row(Item, "depreciation", text!("statements-depreciation"), &depreciation),
        accounts.row(Item, "written_off", text!("statements-stake-written-off"), &written_off),
        accounts.row(
            Item,
            "grants_released",
            text!("statements-grants-credits-prepayments-released"),
            &released,
        ),
        accounts.row(Item, "interest_earned", text!("statements-interest-earned"), &earned),
        accounts.row(Item, "interest", text!("statements-interest-on-debt"), &interest),
        accounts.row(Item, "tax", text!("statements-own-income-tax"), &tax),
        accounts.row(Total, "profit", text!("statements-profit"), &profit),
        accounts.row(Item, "payouts", text!("statements-paid-owners-community"), &payouts),
        accounts.row(Total, "retained", text!("statements-kept"), &retained),
    ];

    let operating = sum(&[&ebitda, &earned, &interest_paid, &tax]);
    let investing = sum(&[&plant, &investment, &deferred]);
    let financing = sum(&[&borrowing, &bills, &gap, &capital, &payouts]);
    let change =
        named(text!("statements-change-in-cash"), &sum(&[&operating, &investing, &financing]));
    let cash_flow = vec![
        accounts.row(Item, "ebitda", text!("statements-operating-surplus-ebitda"), &ebitda),
        accounts.row(
            Item,
            "interest",
            text!("statements-interest-earned-less-paid"),
            &sum(&[&earned, &interest_paid]),
        ),
        accounts.row(Item, "tax", text!("statements-own-income-tax"), &tax),
        accounts.row(Total, "operating", text!("statements-from-operating"), &operating),
        accounts.row(Item, "plant", text!("statements-plant-and-replacements"), &plant),
        accounts.row(Item, "investments", text!("statements-investments"), &investment),
        accounts.row(Item, "grants", text!("statements-grants-credits-prepayments"), &deferred),
        accounts.row(Total, "investing", text!("statements-from-investing"), &investing),
        accounts.row(Item, "borrowing", text!("statements-borrowed-less-repaid"), &borrowing),
        accounts.row(Item, "unpaid_bills", text!("statements-bills-put-off-less"), &bills),
        accounts.row(Item, "gap", text!("statements-funding-gap-less-repaid"), &gap),
        accounts.row(Item, "capital", text!("statements-capital-paid-less-returned"), &capital),
        accounts.row(Item, "payouts", text!("statements-paid-owners-community"), &payouts),
        accounts.row(Total, "financing", text!("statements-from-financing"), &financing),
        accounts.row(Total, "change_in_cash", text!("statements-change-in-cash"), &change),
        accounts.row(
            Memo,
            "cash",
            text!("statements-cash-reserves-years-end"),
            &running_total(&change),
        ),
    ];

    let plant_value = running_total(&sum(&[&negated(&plant), &depreciation]));
    let investments = running_total(&sum(&[&negated(&investment), &written_off]));
    let cash = sum(&[&entity.reserve, &entity.held]);
    let debts = across_debts(|debt| &debt.balance);
    let not_released = running_total(&sum(&[&deferred, &negated(&released)]));
    let capital = running_total(&capital);
    let retained = running_total(&retained);
    let bills = running_total(&bills);
    let balance_sheet = vec![
        accounts.row(Item, "plant", text!("statements-plant-less-depreciation"), &plant_value),
        accounts.row(Item, "investments", text!("statements-investments"), &investments),
        accounts.row(Item, "cash", text!("statements-cash-and-reserves"), &cash),
        accounts.row(
            Total,
            "assets",
            text!("statements-assets"),
            &sum(&[&plant_value, &investments, &cash]),
        ),
        accounts.row(Item, "debt", text!("statements-loans-notes-leases"), &debts),
        accounts.row(Item, "unpaid_bills", text!("statements-bills-not-yet-paid"), &bills),
        accounts.row(Item, "gap", text!("results-funding-gap"), &entity.gap),
        accounts.row(
            Item,
            "deferred_income",
            text!("statements-grants-credits-prepayments-not"),
            &not_released,
        ),
        accounts.row(Item, "capital", text!("statements-capital-paid-in"), &capital),
        accounts.row(Item, "retained", text!("statements-profit-kept"), &retained),
        accounts.row(
            Total,
            "liabilities_and_equity",
            text!("statements-liabilities-and-equity"),
            &sum(&[&debts, &bills, &entity.gap, &not_released, &capital, &retained]),
        ),
    ];

    let title = |title: &str| match accounts.name(entity.party) {
        "" => title.to_owned(),
        name => format!("{name}: {}", phrase::in_sentence(title)),
    };
    vec![
        Table::new(
            "income_statement",
            title(text!("statements-income-statement")),
            text!("statements-plant-financing-fees-any"),
            income_statement,
        ),
        Table::new(
            "cash_flow_statement",
            title(text!("statements-cash-flow-statement")),
            text!("statements-reserves-count-cash"),
            cash_flow,
        ),
        Table::new(
            "balance_sheet",
            title(text!("statements-balance-sheet")),
            text!("statements-each-years-end-profit"),
            balance_sheet,
        ),
    ]
}
