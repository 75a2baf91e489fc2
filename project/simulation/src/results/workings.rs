//! The yearly tables behind the results: the project's cash, its debts, tax and partners.

use super::table::{changes, negated, sum};
use super::{Accounts, Row, RowStyle, Table};

use RowStyle::{Item, Memo, Total};
use finance_core::{EntityOutcome, Kind, Money, PartnerYear, StakeOutcome, TaxYear};
use messages::{Figure, text};

pub(super) fn tables(accounts: &Accounts) -> Vec<Table> {
    let mut tables = vec![
        cash(accounts),
        sources_and_uses(accounts),
        debt(accounts),
        tax(accounts),
        shares(accounts),
        partners(accounts),
        subscribers(accounts),
    ];
    tables.retain(|table| !table.rows.is_empty());
    tables
}

fn cash(accounts: &Accounts) -> Table {
    let project = accounts.project();
    let kwh = accounts
        .run
        .kwh
        .iter()
        .enumerate()
        .map(|(year, &kwh)| if year == 0 { Figure::Blank } else { Figure::Whole(kwh) });
    let mut rows = vec![Row::memo("energy_kwh", text!("workings-output-kwh"), kwh)];
    rows.extend(accounts.item_rows(accounts.run.participants.project, true));
    let in_bank = sum(&[&project.reserve, &project.held]);
    rows.push(accounts.row(
        Item,
        "reserve_change",
        text!("workings-put-taken-from-reserves"),
        &negated(&changes(&in_bank)),
    ));
    rows.push(accounts.row(
        Memo,
        "reserve_balance",
        text!("workings-reserves-years-end"),
        &project.reserve,
    ));
    rows.push(accounts.row(
        Memo,
        "working_capital",
        text!("workings-working-capital-hold"),
        &project.working_capital_target,
    ));
    rows.push(accounts.row(
        Memo,
        "cash_held",
        text!("workings-cash-held-back-years"),
        &project.held,
    ));
    let note = text!("workings-money-coming-positive-money");
    Table::new("cash", text!("workings-the-projects-cash"), note, rows)
}

fn sources_and_uses(accounts: &Accounts) -> Table {
    let project = accounts.project();
    let items = accounts
        .itemised(project.party, true)
        .into_iter()
        .map(|(key, label, by_year)| (key, label, by_year[0]));
    let in_bank = if accounts.run.has_opening {
        text!("workings-cash-in-the-bank")
    } else {
        text!("workings-cash-not-needed")
    };
    let kept = [
        ("reserves", text!("results-reserves"), project.reserve[0]),
        ("raised_ahead", text!("workings-kept-for-later-sites"), project.raised_ahead),
        ("cash_held", in_bank, project.held[0] - project.raised_ahead),
    ];
    let all: Vec<_> =
        items.chain(kept.map(|(key, label, amount)| (key, label.to_owned(), -amount))).collect();
    let mut rows = Vec::new();
    for (is_source, key, title) in [
        (true, "total_sources", text!("workings-where-comes-from-all")),
        (false, "total_uses", text!("workings-what-pays-all")),
    ] {
        let mut total = Money::ZERO;
        for (key, label, amount) in &all {
            let amount = if is_source { *amount } else { -*amount }.positive();
            total += amount;
            rows.push(accounts.row(Item, key, label, &[amount]));
        }
        rows.push(accounts.row(Total, key, title, &[total]));
    }
    Table::new(
        "sources_and_uses",
        text!("workings-sources-and-uses"),
        text!("workings-money-raised-start-service"),
        rows,
    )
}

fn debt(accounts: &Accounts) -> Table {
    let project = accounts.project();
    let mut rows = Vec::new();
    for debt in accounts
        .run
        .settlement
        .entities
        .iter()
        .flat_map(EntityOutcome::all_debts)
        .filter(|debt| debt.amount > Money::ZERO)
    {
        let label = |what: &str| format!("{}: {what}", accounts.name(debt.lender));
        let paid = |kind: Kind| accounts.ledger().net(debt.lender, |posting| posting.kind == kind);
        rows.push(accounts.row(
            Item,
            "interest",
            label(text!("workings-interest")),
            &paid(Kind::Interest),
        ));
        rows.push(accounts.row(
            Item,
            "principal",
            label(text!("workings-capital-repaid")),
            &sum(&[&paid(Kind::Principal), &paid(Kind::BuyoutLoanRepaid)]),
        ));
        rows.push(accounts.row(
            Total,
            "balance",
            label(text!("workings-owed-years-end")),
            &debt.balance,
        ));
        rows.push(accounts.row(
            Memo,
            "arrears",
            label(text!("workings-of-which-overdue")),
            &debt.arrears,
        ));
    }
    if !rows.is_empty() {
        rows.push(accounts.row(
            Memo,
            "cash_for_debt",
            text!("workings-cash-available-debt-cfads"),
            &project.cash_for_debt,
        ));
        let cover = project
            .debt_cover
            .iter()
            .map(|cover| cover.map_or(Figure::Blank, |cover| Figure::Ratio(cover.get())));
        rows.push(Row::memo("debt_cover", text!("workings-debt-cover-dscr"), cover));
        rows.push(accounts.row(
            Memo,
            "reserve_drawn",
            text!("workings-drawn-from-reserves"),
            &project.reserve_drawn,
        ));
    }
    Table::new("debt", text!("workings-debt"), text!("workings-debt-cover-years-cash"), rows)
}

type Column<T> = (&'static str, &'static str, fn(&T) -> Money);

fn rows_of<T>(accounts: &Accounts, name: &str, years: &[T], columns: &[Column<T>]) -> Vec<Row> {
    let row = |(key, label, pick): &Column<T>| {
        accounts.row(
            Item,
            key,
            format!("{name}: {label}"),
            &years.iter().map(pick).collect::<Vec<_>>(),
        )
    };
    columns.iter().map(row).collect()
}

fn tax(accounts: &Accounts) -> Table {
    let project = accounts.project();
    let settlement = &accounts.run.settlement;
    let columns: [Column<TaxYear>; 8] = [
        ("taxable_income", text!("workings-taxable-income"), |year| year.taxable_income),
        ("losses_carried", text!("workings-losses-carried-forward"), |year| year.losses_carried),
        ("state_tax", text!("workings-state-tax"), |year| year.state_tax),
        ("federal_tax", text!("workings-national-tax-before-credits"), |year| year.federal_tax),
        ("credits_used", text!("workings-credits-used"), |year| year.credits_used),
        ("credits_carried", text!("workings-credits-carried-forward"), |year| year.credits_carried),
        ("credits_expired", text!("workings-credits-expired"), |year| year.credits_expired),
        ("recapture", text!("workings-credits-paid-back"), |year| year.recapture_paid),
    ];
    let all = accounts
        .run
        .participants
        .all
        .iter()
        .map(|participant| (participant.id, participant.name.as_str()));
    let payers = [(project.party, text!("workings-project"))].into_iter().chain(all);
    let returns: Vec<Row> = payers
        .flat_map(|(id, name)| rows_of(accounts, name, settlement.tax_of(id), &columns))
        .filter(|row| !row.values.is_empty())
        .collect();
    let mut rows = Vec::new();
    if !returns.is_empty() {
        rows.push(accounts.row(
            Memo,
            "federal_depreciation",
            text!("workings-depreciation-national"),
            &project.federal_depreciation,
        ));
        rows.push(accounts.row(
            Memo,
            "state_depreciation",
            text!("workings-depreciation-state"),
            &project.state_depreciation,
        ));
    }
    rows.push(accounts.row(
        Memo,
        "credits_earned",
        text!("results-tax-credits-earned"),
        &settlement.credits.earned_by_year,
    ));
    rows.extend(returns);
    Table::new("tax", text!("results-tax"), text!("workings-tax-positive-when-owed"), rows)
}

fn shares(accounts: &Accounts) -> Table {
    let entities = accounts.run.settlement.entities.iter();
    let earning = |shares: &&StakeOutcome| shares.interest_due.iter().any(|&due| due > Money::ZERO);
    let mut rows = Vec::new();
    for entity in entities {
        for shares in entity.stakes.iter().filter(earning) {
            let row = |key, what: &str, by_year| {
                accounts.row(
                    Item,
                    key,
                    format!("{}: {what}", accounts.name(shares.holder)),
                    by_year,
                )
            };
            rows.extend([
                row("balance", text!("workings-shares-years-end"), &shares.balance),
                row("interest_due", text!("workings-interest-due"), &shares.interest_due),
                row(
                    "interest_owed",
                    text!("workings-interest-owed-from-earlier"),
                    &shares.interest_owed,
                ),
                row("interest_lost", text!("workings-interest-missed"), &shares.interest_lost),
                row(
                    "redemption_behind",
                    text!("workings-repayments-behind"),
                    &shares.redemption_behind,
                ),
                row(
                    "withdrawals_waiting",
                    text!("workings-withdrawals-queue"),
                    &shares.withdrawals_waiting,
                ),
            ]);
        }
        rows.push(accounts.row(
            Memo,
            "statutory_reserve",
            text!("workings-statutory-reserve"),
            &entity.statutory_reserve,
        ));
    }
    Table::new("shares", text!("workings-share-capital"), text!("workings-each-class-co-ops"), rows)
}

fn partners(accounts: &Accounts) -> Table {
    let columns: [Column<PartnerYear>; 6] = [
        ("allocated", text!("workings-profit-loss-allocated"), |year| year.allocated),
        ("reallocated_loss", text!("workings-loss-taken-over-given"), |year| year.reallocated_loss),
        ("capital_account", text!("workings-capital-account"), |year| year.capital_account),
        ("outside_basis", text!("workings-outside-basis"), |year| year.outside_basis),
        ("suspended_losses", text!("workings-suspended-losses"), |year| year.suspended_losses),
        ("gain", text!("workings-gain-cash-beyond-basis"), |year| year.gain),
    ];
    let rows = accounts.project().partnership.iter().flat_map(|partnership| {
        let partners = accounts
            .project()
            .partners
            .into_iter()
            .flatten()
            .zip([&partnership.investor, &partnership.owner]);
        partners.map(|(partner, years)| rows_of(accounts, accounts.name(partner), years, &columns))
    });
    let note = text!("workings-each-partners-tax-accounts");
    let has_limits = accounts.project().partnership.as_ref().is_some_and(|terms| terms.has_limits);
    // Under the limits, that no gain arises is a result too.
    let rows = rows.flatten().filter(|row| !row.is_empty() || (has_limits && row.key == "gain"));
    Table {
        key: "partners",
        title: text!("workings-partners-accounts").into(),
        note,
        rows: rows.collect(),
    }
}

fn subscribers(accounts: &Accounts) -> Table {
    let rows = accounts.run.subscribed.iter().map(|(class, shares)| {
        Row::memo(
            "share",
            accounts.name(*class),
            shares.iter().map(|&share| Figure::Percent(share.get())),
        )
    });
    Table::new(
        "subscribers",
        text!("workings-subscribers-shares"),
        text!("workings-each-classs-share-output"),
        rows.collect(),
    )
}
