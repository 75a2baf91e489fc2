//! An entity's income statement, cash flow statement and balance sheet.
//!
//! Cash and debts come from the waterfall's own balances and everything else from the ledger, so
//! the balance sheet balancing is a real check on both.

use super::table::{changes, named, negated, running_total, sum};
use super::{Accounts, RowStyle, Table};
use RowStyle::{Item, Memo, Total};
use finance_core::{EntityOutcome, Kind, Money, PartyId, Posting};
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
        let amount = amount
            .called(|| Caption::money("To be spread over the remaining years", "").in_year(year));
        let years = &mut spread[year.max(1)..];
        let count = years.len();
        for (done, total) in years.iter_mut().enumerate() {
            let after = |done| {
                amount.instalments(done, count).called(|| {
                    Caption::money("Spread so far", "In equal yearly parts.")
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

    let ebitda = named("Operating surplus", &sum(&[&revenue, &costs]));
    let depreciation = over_remaining_life("Depreciation", &plant);
    let released = over_remaining_life("Released", &deferred);
    let interest =
        sum(&[&interest_paid, &negated(&changes(&across_debts(|debt| &debt.unpaid_interest)))]);
    let written_off = over_remaining_life("Stake written off", &investment);
    let profit = named(
        "Profit",
        &sum(&[&ebitda, &depreciation, &written_off, &released, &earned, &interest, &tax]),
    );
    let retained = named("Kept", &sum(&[&profit, &payouts]));
    let income_statement = vec![
        accounts.row(Item, "revenue", "Income", &revenue),
        accounts.row(Item, "running_costs", "Running costs", &costs),
        accounts.row(Total, "ebitda", "Operating surplus (EBITDA)", &ebitda),
        accounts.row(Item, "depreciation", "Depreciation", &depreciation),
        accounts.row(Item, "written_off", "Stake written off", &written_off),
        accounts.row(
            Item,
            "grants_released",
            "Grants, credits and prepayments released",
            &released,
        ),
        accounts.row(Item, "interest_earned", "Interest earned", &earned),
        accounts.row(Item, "interest", "Interest on debt", &interest),
        accounts.row(Item, "tax", "Its own income tax", &tax),
        accounts.row(Total, "profit", "Profit", &profit),
        accounts.row(Item, "payouts", "Paid to owners and the community", &payouts),
        accounts.row(Total, "retained", "Kept", &retained),
    ];

    let operating = sum(&[&ebitda, &earned, &interest_paid, &tax]);
    let investing = sum(&[&plant, &investment, &deferred]);
    let financing = sum(&[&borrowing, &bills, &gap, &capital, &payouts]);
    let change = named("Change in cash", &sum(&[&operating, &investing, &financing]));
    let cash_flow = vec![
        accounts.row(Item, "ebitda", "Operating surplus (EBITDA)", &ebitda),
        accounts.row(
            Item,
            "interest",
            "Interest earned less paid",
            &sum(&[&earned, &interest_paid]),
        ),
        accounts.row(Item, "tax", "Its own income tax", &tax),
        accounts.row(Total, "operating", "From operating", &operating),
        accounts.row(Item, "plant", "Plant and replacements", &plant),
        accounts.row(Item, "investments", "Investments", &investment),
        accounts.row(Item, "grants", "Grants, credits and prepayments", &deferred),
        accounts.row(Total, "investing", "From investing", &investing),
        accounts.row(Item, "borrowing", "Borrowed less repaid", &borrowing),
        accounts.row(Item, "unpaid_bills", "Bills put off less paid", &bills),
        accounts.row(Item, "gap", "Funding gap less repaid", &gap),
        accounts.row(Item, "capital", "Capital paid in less returned", &capital),
        accounts.row(Item, "payouts", "Paid to owners and the community", &payouts),
        accounts.row(Total, "financing", "From financing", &financing),
        accounts.row(Total, "change_in_cash", "Change in cash", &change),
        accounts.row(Memo, "cash", "Cash and reserves at the year's end", &running_total(&change)),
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
        accounts.row(Item, "plant", "Plant, less depreciation", &plant_value),
        accounts.row(Item, "investments", "Investments", &investments),
        accounts.row(Item, "cash", "Cash and reserves", &cash),
        accounts.row(Total, "assets", "Assets", &sum(&[&plant_value, &investments, &cash])),
        accounts.row(Item, "debt", "Loans, notes and leases", &debts),
        accounts.row(Item, "unpaid_bills", "Bills not yet paid", &bills),
        accounts.row(Item, "gap", "Funding gap", &entity.gap),
        accounts.row(
            Item,
            "deferred_income",
            "Grants, credits and prepayments not yet released",
            &not_released,
        ),
        accounts.row(Item, "capital", "Capital paid in", &capital),
        accounts.row(Item, "retained", "Profit kept", &retained),
        accounts.row(
            Total,
            "liabilities_and_equity",
            "Liabilities and equity",
            &sum(&[&debts, &bills, &entity.gap, &not_released, &capital, &retained]),
        ),
    ];

    let title = |title: &str| match accounts.name(entity.party) {
        "" => title.to_owned(),
        name => format!("{name}: {}", title.to_lowercase()),
    };
    vec![
        Table::new(
            "income_statement",
            title("Income statement"),
            "The plant, its financing fees and any grants are spread evenly over its remaining life. Tax uses its own depreciation.",
            income_statement,
        ),
        Table::new(
            "cash_flow_statement",
            title("Cash flow statement"),
            "Reserves count as cash.",
            cash_flow,
        ),
        Table::new(
            "balance_sheet",
            title("Balance sheet"),
            "At each year's end. Profit kept is negative when owners have been paid more than the profit, which returns their capital.",
            balance_sheet,
        ),
    ]
}
