//! An entity's income statement, cash flow statement and balance sheet.
//!
//! Cash and debts come from the waterfall's own balances and everything else from the ledger, so
//! the balance sheet balancing is a real check on both.

use super::table::{changes, named, negated, running_total, sum};
use super::{Accounts, Row, RowStyle, Table};
use RowStyle::{Item, Memo, Total};
use finance_core::{EntityOutcome, Heading, Money};
use messages::{phrase, text};

/// By year: what is owed in interest and not yet paid.
fn unpaid_interest(entity: &EntityOutcome) -> Vec<Money> {
    (0..entity.gap.len())
        .map(|year| entity.debts.iter().map(|debt| debt.unpaid_interest[year]).sum())
        .collect()
}

/// At each year's end, as the balance sheet has it.
pub(super) fn retained_profit(accounts: &Accounts, entity: &EntityOutcome) -> Vec<Money> {
    let ledger = accounts.ledger();
    let payouts =
        ledger.net(entity.party, |posting| Heading::of(posting, entity.party) == Heading::Payout);
    let kept = running_total(&sum(&[&entity.books.profit_so_far(ledger), &payouts]));
    sum(&[&kept, &negated(&unpaid_interest(entity))])
}

/// Those of the income statement, the cash flow statement and the balance sheet.
pub(super) fn rows(accounts: &Accounts, entity: &EntityOutcome) -> [Vec<Row>; 3] {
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
        vat,
        opening_reserves,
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
        Vat,
        OpeningReserves,
    ]
    .map(|wanted| {
        accounts.ledger().net(entity.party, |posting| Heading::of(posting, entity.party) == wanted)
    });
    let ebitda = named(text!("statements-operating-surplus"), &sum(&[&revenue, &costs]));
    let depreciation = entity.books.depreciation(accounts.ledger());
    let released = entity.books.released(accounts.ledger());
    let interest = sum(&[&interest_paid, &negated(&changes(&unpaid_interest(entity)))]);
    let written_off = entity.books.written_off(accounts.ledger());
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
    let investing = sum(&[&plant, &vat, &investment, &deferred]);
    let financing = sum(&[&borrowing, &bills, &gap, &capital, &opening_reserves, &payouts]);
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
        accounts.row(Item, "vat", text!("statements-vat-less-refunds"), &vat),
        accounts.row(Item, "investments", text!("statements-investments"), &investment),
        accounts.row(Item, "grants", text!("statements-grants-credits-prepayments"), &deferred),
        accounts.row(Total, "investing", text!("statements-from-investing"), &investing),
        accounts.row(Item, "borrowing", text!("statements-borrowed-less-repaid"), &borrowing),
        accounts.row(Item, "unpaid_bills", text!("statements-bills-put-off-less"), &bills),
        accounts.row(Item, "gap", text!("statements-funding-gap-less-repaid"), &gap),
        accounts.row(Item, "capital", text!("statements-capital-paid-less-returned"), &capital),
        accounts.row(
            Item,
            "reserves_brought_forward",
            text!("labels-reserves-brought-forward"),
            &opening_reserves,
        ),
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
    let vat = running_total(&negated(&vat));
    let debts: Vec<Money> = (0..cash.len())
        .map(|year| entity.debts.iter().map(|debt| debt.balance[year]).sum())
        .collect();
    let not_released = running_total(&sum(&[&deferred, &negated(&released)]));
    let capital = running_total(&capital);
    let retained = running_total(&sum(&[&retained, &opening_reserves]));
    let bills = running_total(&bills);
    let balance_sheet = vec![
        accounts.row(Item, "plant", text!("statements-plant-less-depreciation"), &plant_value),
        accounts.row(Item, "investments", text!("statements-investments"), &investments),
        accounts.row(Item, "vat", text!("statements-vat-to-reclaim"), &vat),
        accounts.row(Item, "cash", text!("statements-cash-and-reserves"), &cash),
        accounts.row(
            Total,
            "assets",
            text!("statements-assets"),
            &sum(&[&plant_value, &investments, &vat, &cash]),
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

    [income_statement, cash_flow, balance_sheet]
}

pub(super) fn tables(accounts: &Accounts, entity: &EntityOutcome) -> Vec<Table> {
    let [income_statement, cash_flow, balance_sheet] = rows(accounts, entity);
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
