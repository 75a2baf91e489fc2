//! The yearly tables behind the results: the project's cash, its debts, tax and partners.

use super::table::{changes, negated, sum};
use super::{Accounts, Row, RowStyle, Table};
use crate::deal::Role;
use RowStyle::{Item, Memo, Total};
use finance_core::{Kind, Money, PartnerYear, StakeOutcome, TaxYear};
use messages::Figure;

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
    let mut rows = vec![Row::memo("energy_kwh", "Output (kWh)", kwh)];
    rows.extend(accounts.item_rows(accounts.run.participants.project, true));
    let in_bank = sum(&[&project.reserve, &project.held]);
    rows.push(accounts.row(
        Item,
        "reserve_change",
        "Put in or taken from reserves",
        &negated(&changes(&in_bank)),
    ));
    rows.push(accounts.row(
        Memo,
        "reserve_balance",
        "Reserves at the year's end",
        &project.reserve,
    ));
    rows.push(accounts.row(
        Memo,
        "working_capital",
        "Working capital to hold",
        &project.working_capital_target,
    ));
    rows.push(accounts.row(Memo, "cash_held", "Cash held back at the year's end", &project.held));
    let note = "Money coming in is positive and money going out is negative, so each year's payments add up to zero. Year 0 is the building time.";
    Table::new("cash", "The project's cash", note, rows)
}

fn sources_and_uses(accounts: &Accounts) -> Table {
    let project = accounts.project();
    let items = accounts
        .itemised(project.party, true)
        .into_iter()
        .map(|(key, label, by_year)| (key, label, by_year[0]));
    let kept = [
        ("reserves", "Reserves", project.reserve[0]),
        ("cash_held", "Cash not needed", project.held[0]),
    ];
    let all: Vec<_> =
        items.chain(kept.map(|(key, label, amount)| (key, label.to_owned(), -amount))).collect();
    let mut rows = Vec::new();
    for (is_source, key, title) in [
        (true, "total_sources", "Where it comes from, in all"),
        (false, "total_uses", "What it pays for, in all"),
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
        "Sources and uses",
        "The money raised by the start of service, and what it pays for.",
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
        .flat_map(|entity| &entity.debts)
        .filter(|debt| debt.amount > Money::ZERO)
    {
        let label = |what: &str| format!("{}: {what}", accounts.name(debt.lender));
        let paid = |kind: Kind| accounts.ledger().net(debt.lender, |posting| posting.kind == kind);
        rows.push(accounts.row(Item, "interest", label("interest"), &paid(Kind::Interest)));
        rows.push(accounts.row(Item, "principal", label("capital repaid"), &paid(Kind::Principal)));
        rows.push(accounts.row(Total, "balance", label("owed at the year's end"), &debt.balance));
        rows.push(accounts.row(Memo, "arrears", label("of which overdue"), &debt.arrears));
    }
    if !rows.is_empty() {
        rows.push(accounts.row(
            Memo,
            "cash_for_debt",
            "Cash available for debt (CFADS)",
            &project.cash_for_debt,
        ));
        let cover = project
            .debt_cover
            .iter()
            .map(|cover| cover.map_or(Figure::Blank, |cover| Figure::Ratio(cover.get())));
        rows.push(Row::memo("debt_cover", "Debt cover (DSCR)", cover));
        rows.push(accounts.row(
            Memo,
            "reserve_drawn",
            "Drawn from reserves",
            &project.reserve_drawn,
        ));
    }
    Table::new(
        "debt",
        "Debt",
        "Debt cover is the year's cash over the loan and lease payments that cannot be put off.",
        rows,
    )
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
        ("taxable_income", "taxable income", |year| year.taxable_income),
        ("losses_carried", "losses carried forward", |year| year.losses_carried),
        ("state_tax", "state tax", |year| year.state_tax),
        ("federal_tax", "national tax before credits", |year| year.federal_tax),
        ("credits_used", "credits used", |year| year.credits_used),
        ("credits_carried", "credits carried forward", |year| year.credits_carried),
        ("credits_expired", "credits expired", |year| year.credits_expired),
        ("recapture", "credits paid back", |year| year.recapture_paid),
    ];
    let all = accounts
        .run
        .participants
        .all
        .iter()
        .map(|participant| (participant.id, participant.name.as_str()));
    let payers = [(project.party, "Project")].into_iter().chain(all);
    let returns: Vec<Row> = payers
        .flat_map(|(id, name)| rows_of(accounts, name, settlement.tax_of(id), &columns))
        .filter(|row| !row.values.is_empty())
        .collect();
    let mut rows = Vec::new();
    if !returns.is_empty() {
        rows.push(accounts.row(
            Memo,
            "federal_depreciation",
            "Depreciation, national",
            &project.federal_depreciation,
        ));
        rows.push(accounts.row(
            Memo,
            "state_depreciation",
            "Depreciation, state",
            &project.state_depreciation,
        ));
    }
    rows.push(accounts.row(
        Memo,
        "credits_earned",
        "Tax credits earned",
        &settlement.credits.earned_by_year,
    ));
    rows.extend(returns);
    Table::new(
        "tax",
        "Tax",
        "Tax is positive when owed, and negative when it lowers the tax on other income.",
        rows,
    )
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
                row("balance", "shares at the year's end", &shares.balance),
                row("interest_due", "interest due", &shares.interest_due),
                row("interest_owed", "interest owed from earlier years", &shares.interest_owed),
                row("interest_lost", "interest missed", &shares.interest_lost),
                row("redemption_behind", "repayments behind", &shares.redemption_behind),
                row("withdrawals_waiting", "withdrawals in the queue", &shares.withdrawals_waiting),
            ]);
        }
        rows.push(accounts.row(
            Memo,
            "statutory_reserve",
            "Statutory reserve",
            &entity.statutory_reserve,
        ));
    }
    Table::new("shares", "Share capital", "Each class of the co-op's shares.", rows)
}

fn partners(accounts: &Accounts) -> Table {
    let columns: [Column<PartnerYear>; 6] = [
        ("allocated", "profit or loss allocated", |year| year.allocated),
        ("reallocated_loss", "loss taken over or given up", |year| year.reallocated_loss),
        ("capital_account", "capital account", |year| year.capital_account),
        ("outside_basis", "outside basis", |year| year.outside_basis),
        ("suspended_losses", "suspended losses", |year| year.suspended_losses),
        ("gain", "gain on cash beyond basis, or on sale", |year| year.gain),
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
    let note = "Each partner's tax accounts. They limit losses only when capital account limits are switched on in the flip's terms.";
    let has_limits = accounts.project().partnership.as_ref().is_some_and(|terms| terms.has_limits);
    // Under the limits, that no gain arises is a result too.
    let rows = rows.flatten().filter(|row| !row.is_empty() || (has_limits && row.key == "gain"));
    Table { key: "partners", title: "Partners' accounts".into(), note, rows: rows.collect() }
}

fn subscribers(accounts: &Accounts) -> Table {
    let classes = accounts.run.participants.all.iter().filter(|participant| {
        participant.role == Role::Subscribers && participant.path.contains("subscribers")
    });
    let rows = classes.zip(&accounts.run.subscribed).map(|(class, shares)| {
        Row::memo("share", &class.name, shares.iter().map(|&share| Figure::Percent(share.get())))
    });
    Table::new(
        "subscribers",
        "Subscribers' shares",
        "Each class's share of the output.",
        rows.collect(),
    )
}
