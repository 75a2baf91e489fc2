//! The selected option's results as plain text.

use messages::Figure;
use model::calendar::Calendar;
use model::{Project, Severity};
use simulation::{Energy, Outcome, Returns, SitePart};

/// Keeps control characters in users' text from acting on the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

pub(crate) fn text(project: &Project, energy: &Energy, outcome: &Outcome) -> String {
    let (currency, _) = project.currency();
    let option = project.options().nth(project.selected_option()).map_or("", |(name, _)| name);
    let estimate = if energy.rests_on_estimates() { " (an estimate)" } else { "" };
    let mut lines = vec![
        format!("{}: {option}", project.name()),
        format!(
            "{:.0} kWh in a first year{estimate}, for {} {currency}",
            energy.total(project, |site| site.annual_kwh),
            outcome.net_capital_cost.exact()
        ),
    ];
    lines.extend(analysis::guesses(project, energy).map(|guesses| format!("Warning: {guesses}")));
    for notice in &outcome.notices {
        let kind = if notice.severity == Severity::Note { "Note" } else { "Warning" };
        lines.push(format!("{kind}: {}", notice.message));
    }
    if outcome.sites.len() > 1 {
        let headings = ["From", "Cost", "Income", "Running costs", "Left"];
        lines.extend([String::new(), columns("Site", headings)]);
        lines.extend(outcome.sites.iter().map(site_row));
    }
    let row = |name: &str, returns: &Returns| row(name, returns, &outcome.accounts.calendar);
    lines.extend([String::new(), heading("Party")]);
    lines.extend(outcome.parties.iter().map(|party| row(&party.name, &party.returns)));
    if project.member_names().len() > 0 {
        let members =
            (0..).map_while(|index| outcome.member(index)).chain(outcome.members_to_come());
        lines.extend([String::new(), heading("Member")]);
        lines.extend(members.map(|member| row(&member.name, &member.returns)));
    }
    page(lines)
}

pub(crate) fn page(lines: impl IntoIterator<Item = String>) -> String {
    let lines =
        lines.into_iter().chain([String::new(), "A projection, not financial advice.".into()]);
    lines.map(|line| printable(&line)).collect::<Vec<_>>().join("\n")
}

pub(crate) fn columns(name: &str, cells: [&str; 5]) -> String {
    cells.iter().fold(format!("{name:<42}"), |line, cell| format!("{line} {cell:>14}"))
}

fn heading(name: &str) -> String {
    columns(name, ["Paid in", "Total back", "IRR", "NPV", "Payback year"])
}

fn site_row(site: &SitePart) -> String {
    let amounts = [site.cost, site.income, site.running_costs, site.gain];
    let [cost, income, running, gain] = amounts.map(|amount| amount.exact().to_string());
    columns(&site.name, [&site.first_day.to_string(), &cost, &income, &running, &gain])
}

fn row(name: &str, returns: &Returns, calendar: &Calendar) -> String {
    if let Some(until) = returns.until_failure {
        let [paid_in, back] = [until.paid_in, until.back].map(|amount| amount.exact().to_string());
        let fails = format!("fails in {}", calendar.name(until.year));
        return columns(name, [&paid_in, &back, &fails, "-", "-"]);
    }
    let rates: Vec<String> =
        returns.irr_roots.iter().map(|&rate| Figure::Percent(rate).to_string()).collect();
    let irr = if rates.is_empty() { "none".into() } else { rates.join(" or ") };
    let [paid_in, back, npv] =
        [returns.paid_in, returns.total_back, returns.npv].map(|amount| amount.exact().to_string());
    let payback = returns
        .payback_year
        .filter(|_| !returns.capital_lost)
        .map_or("-".into(), |year| calendar.name(year));
    columns(name, [&paid_in, &back, &irr, &npv, &payback])
}
