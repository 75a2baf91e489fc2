//! The selected option's results: for a member first, then for everyone, then the workings.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::explain::Source;
use crate::parts::inputs::{Select, is_checked};
use crate::parts::{diagram, member, notices, option_switcher, tables};
use crate::state::{Action, Session, View};
use analysis::Shock;
use messages::{Amount, Figure};
use model::{Severity, StructureKind};
use simulation::{Credits, MoneyBasis, Outcome, Party, Returns, Role, Table};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let evaluation = session.selected();
    let (notes, serious): (Vec<_>, Vec<_>) =
        evaluation.notices().iter().partition(|notice| notice.severity == Severity::Note);
    html! {
        <>
            if !session.project.notes().is_empty() { <p class="help">{ session.project.notes() }</p> }
            { option_switcher(ui, session) }
            { notices::list(ui, serious.into_iter()) }
            if let Some(results) = &evaluation.results {
                <section class="card result">{ for_a_member(ui, session, results) }</section>
            }
            if let Some(results) = evaluation.results.as_ref().filter(|_| !ui.is_first_frame) {
                { session.origin.filter(|example| example.describes(&session.project)).map(|example| super::origin::view(ui, example, results)) }
                <section class="card result">{ for_everyone(ui, results) }</section>
                <section class="card result">{ diagram::view(ui, results) }</section>
                { credits(ui, results) }
                <section class="card result">{ yearly(ui, results) }</section>
            }
            if !notes.is_empty() {
                <section class="card"><h2>{ "Worth knowing" }</h2>{ notices::list(ui, notes.into_iter()) }</section>
            }
        </>
    }
}

fn for_a_member(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let estimate = if_output_is_low(ui, session);
    if member::chosen_class(ui, outcome).is_none() {
        return html! { <>{ outcome.main_party().map(|party| for_one_party(ui, party)) }{ estimate }</> };
    }
    html! {
        <>
            { member::amount_question(ui, Some(outcome)) }
            if let Some(found) = member::illustration(ui, outcome) {
                { member::sentence(ui, outcome, &found, &member::asked(ui)) }
                { estimate }
                { member::charts(ui, &found) }
                <details><summary>{ "My payments year by year" }</summary>{ member::table(ui, &found, member::asked(ui)) }</details>
            }
        </>
    }
}

fn if_output_is_low(ui: &Ui, session: &Session) -> Html {
    if session
        .selected()
        .results
        .as_ref()
        .is_some_and(|planned| planned.judgement.failure.is_some())
    {
        return Html::default();
    }
    let energy = &session.energy;
    let at_p90 = |planned| {
        analysis::shocked(
            &session.project,
            session.project.selected_option(),
            energy,
            planned,
            Shock::P90,
        )
    };
    let low = session.selected().results.as_deref().and_then(at_p90);
    let remark =
        low.as_ref().and_then(|low| low.remark.as_ref()).map(|remark| ui.locale.say(remark) + " ");
    let low = low.map(|shocked| shocked.outcome);
    let planned =
        session.selected().results.as_ref().and_then(|planned| member::illustration(ui, planned));
    let outcome = low.as_ref().and_then(|low| {
        // The remark then says when it fails, and what is lost.
        if low.judgement.failure.is_some() {
            return Some("the project does not pay its way".into());
        }
        let total = |returns: &Returns| ui.locale.neat_money(returns.got_back());
        let result = match member::illustration(ui, low) {
            Some(found)
                if planned
                    .is_some_and(|planned| planned.returns.by_year == found.returns.by_year) =>
            {
                "your payments are the same".into()
            }
            Some(found) => format!(
                "{} comes back, a return of {}",
                total(&found.returns),
                locale::rate_of_return(&found.returns)
            ),
            None => format!(
                "the gain (NPV) is {}",
                ui.locale.round_money(low.main_party()?.returns.npv)
            ),
        };
        Some(result)
    });
    let shortfall = ui.locale.figure(&Figure::Percent(
        ((1.0 - energy.ten_years.p90 / energy.annual_kwh.max(1e-9)) * 100.0).round() / 100.0,
    ));
    let selected = session.project.options().nth(session.project.selected_option());
    let promises_a_rate =
        selected.is_some_and(|(_, template)| template.structure == StructureKind::Cooperative);
    html! {
        <p class="help" data-figure="at-p90">
            if energy.is_estimate { { "The plant's output is an estimate; see Site and energy. " } }
            { outcome.map(|outcome| format!("There is 1 chance in 10 that output is at least {shortfall} lower (P90). At {shortfall} lower, {outcome}. ")) }
            { remark }<a href="#risk">{ "What else could go wrong?" }</a>
            if promises_a_rate { { " · " }<a href="#solve">{ "What interest can we safely promise?" }</a> }
        </p>
    }
}

/// For an option with no members' money in it.
pub(super) fn for_one_party(ui: &Ui, party: &Party) -> Html {
    let returns = &party.returns;
    let money = |amount| ui.locale.round_money(amount);
    let (opening, headline, closing) = if returns.put_in().exact().is_zero() {
        ("nothing put in, and".into(), returns.got_back(), "gained")
    } else if returns.got_back().exact().is_zero() {
        ("a loss of".into(), returns.put_in(), "in all")
    } else {
        (format!("{} put in, and", money(returns.put_in())), returns.got_back(), "back")
    };
    let years = returns.years_run();
    let period = match returns.until_failure {
        Some(until) => format!("before the project fails in year {}", until.year),
        None => format!("over {} years", years.len() - 1),
    };
    let series = vec![Series {
        label: party.name.clone(),
        colour: chart::colour_of(party.role),
        values: years.iter().map(|amount| amount.as_f64()).collect(),
    }];
    html! {
        <>
            <p class="sentence">
                { format!("{}: {opening} ", party.name) }<strong data-figure="total-back">{ money(headline) }</strong>
                { format!(" {closing} {period}.") }
            </p>
            if returns.until_failure.is_none() {
                <p class="help">{ format!("Year 1 comes to {}, after all costs and loan payments. The whole is worth {} today (NPV). No members' money is in this option.", money(returns.by_year[1]), money(returns.npv)) }</p>
            }
            { tables::yearly_bars(&Chart { title: "Gained or paid each year", axis: chart::years(0, years.len()), series, format: &|value| ui.locale.short_money(value) }, 0) }
        </>
    }
}

pub(super) fn story(ui: &Ui, outcome: &Outcome) -> String {
    let money = |amount| ui.locale.round_money(amount);
    let mut sentences = vec![format!("It takes {} to build.", money(outcome.capital_cost))];
    sentences.extend((outcome.capital_cost != outcome.net_capital_cost).then(|| {
        format!(
            "After grants and advance payments, {} is left to raise.",
            money(outcome.net_capital_cost)
        )
    }));
    sentences.extend(
        (!outcome.members_capital.exact().is_zero())
            .then(|| format!("Members put in {}.", money(outcome.members_capital))),
    );
    if let Some(fund) = outcome.party(Role::CommunityFund) {
        sentences.push(format!(
            "The community fund receives {} in all.",
            money(fund.returns.got_back())
        ));
    }
    if let Some(flip) = &outcome.flip {
        let years: Vec<String> = flip.stage_end_years.iter().map(usize::to_string).collect();
        sentences.extend(
            (!years.is_empty())
                .then(|| format!("The shares flip after year {}.", years.join(" and year "))),
        );
        sentences.extend(flip.buyout_price.map(|price| {
            format!("Later, “{}” sells to “{}” for {}.", flip.investor, flip.owner, money(price))
        }));
    }
    let rent = outcome.party(Role::Lessor).and_then(|lessor| {
        outcome.loans.iter().rfind(|loan| loan.lender == lessor.name)?.level_payment
    });
    sentences.extend(rent.map(|rent| format!("The rent is {} a year.", money(rent))));
    sentences.extend(outcome.solved_price.map(|price| {
        format!(
            "The target return needs a power price of {} per kWh.",
            ui.locale.figure(&Figure::Price(price))
        )
    }));
    sentences.join(" ")
}

pub(super) fn payouts(ui: &Ui, outcome: &Outcome) -> Html {
    let returns = &outcome.owners.returns;
    // The year of a failure is paid for with money that nobody has.
    let years = returns
        .until_failure
        .map_or(returns.by_year.len() - 1, |until| until.year.saturating_sub(1).max(1));
    let mut series: Vec<Series> = Vec::new();
    for payout in outcome.payouts() {
        let colour =
            payout.role.map_or(if payout.is_tax { "c-tax" } else { "c-costs" }, chart::colour_of);
        let is_taken = series.iter().any(|earlier| earlier.colour == colour);
        let values = payout.by_year.iter().take(years).map(|amount| amount.as_f64()).collect();
        series.push(Series {
            colour: if is_taken { chart::paler(colour) } else { colour },
            label: payout.name,
            values,
        });
    }
    let axis = chart::years(1, years);
    let format = &|value| ui.locale.short_money(value);
    tables::yearly_bars(&Chart { title: "Where each year's income goes", axis, series, format }, 1)
}

pub(super) fn parties(ui: &Ui, outcome: &Outcome) -> Html {
    let row = |(at, party): (usize, &Party)| {
        let returns = &party.returns;
        let name = html! { <><span class={classes!("swatch", chart::colour_of(party.role))} />{ &party.name }if party.taxed { { ", after tax" } }</> };
        let picks: [fn(&Returns) -> Amount; 3] =
            [Returns::put_in, Returns::got_back, |returns| returns.npv];
        let [paid_in, back, npv] = picks.map(|pick| {
            ui.why_result(ui.locale.round_money(pick(returns)), move |outcome| {
                Some(pick(&outcome.parties.get(at)?.returns))
            })
        });
        let [rate, payback] = match party.role {
            Role::Donors => ["A gift".into(), String::new()],
            _ => [locale::rate_of_return(returns), locale::payback(returns)],
        };
        let npv = if returns.until_failure.is_some() { "–".into() } else { npv };
        tables::row("", name, [paid_in, back, rate.into(), npv, payback.into()])
    };
    let head = tables::head([
        "Who",
        "Puts in",
        "Total back",
        "Return (IRR)",
        "Worth today (NPV)",
        "Money back",
    ]);
    tables::scroller(
        "Each party's return",
        html! { <table class="figures" data-table="parties">{ head }<tbody>{ for outcome.parties.iter().enumerate().map(row) }</tbody></table> },
    )
}

fn for_everyone(ui: &Ui, outcome: &Outcome) -> Html {
    let price = |price: Option<f64>| ui.locale.figure(&price.map_or(Figure::Blank, Figure::Price));
    html! {
        <>
            <h2>{ "Who pays and who gets" }</h2>
            <p>{ story(ui, outcome) }</p>
            { payouts(ui, outcome) }
            { parties(ui, outcome) }
            if let Some(until) = outcome.owners.returns.until_failure {
                <p class="help">{ format!("These figures end in year {}, when the project fails. They leave out anything that a sale of the plant would bring.", until.year) }</p>
            }
            for party in outcome.parties.iter().filter(|party| party.returns.until_failure.is_none()) {
                if let Some(note) = party.returns.irr_note { <p class="help">{ format!("{}: {note}", party.name) }</p> }
            }
            <p class="help">
                if outcome.cost_per_kwh.is_some() {
                    { format!("The power costs {} per kWh over the plant's life (LCOE), or {} rising with inflation.", price(outcome.cost_per_kwh), price(outcome.real_cost_per_kwh)) }
                }
                if let Some(cover) = outcome.min_debt_cover {
                    { format!(" In the tightest year, cash covers debt payments {} times (DSCR).", ui.locale.figure(&Figure::Ratio(cover))) }
                }
            </p>
        </>
    }
}

fn credits(ui: &Ui, outcome: &Outcome) -> Html {
    let credits = &outcome.credits;
    let fate = |label: &'static str, pick: fn(&Credits) -> Amount, always: bool| {
        let figure = ui
            .why(ui.locale.round_money(pick(credits)), move |outcome| Some(pick(&outcome.credits)));
        (always || !pick(credits).exact().is_zero()).then(|| html! { <div><dt>{ label }</dt><dd data-figure={format!("credits-{}", label.to_lowercase())}>{ figure }</dd></div> })
    };
    let fates = [
        fate("Earned", |credits| credits.earned, true),
        fate("Used", |credits| credits.used, true),
        fate("Sold", |credits| credits.sold, true),
        fate("Refunded", |credits| credits.refunded, false),
        fate("Cut", |credits| credits.cut, false),
        fate("Recaptured", |credits| credits.recaptured, false),
        fate("Wasted", |credits| credits.wasted, true),
    ];
    html! {
        if !credits.earned.exact().is_zero() {
            <section class="card result">
                <h2>{ "Tax credits" }</h2>
                <dl class="facts">{ for fates.into_iter().flatten() }</dl>
                <p class="help">{ "At face value. A credit is wasted when whoever gets it has too little tax to set it against." }</p>
            </section>
        }
    }
}

fn yearly(ui: &Ui, outcome: &Outcome) -> Html {
    let view = &ui.state.view;
    let all = outcome.tables(view.basis);
    let chosen = if view.table < all.len() { view.table } else { 0 };
    let basis = view.basis;
    let source: Source<Table> =
        Rc::new(move |outcome| outcome.tables(basis).into_iter().nth(chosen));
    let choices: Vec<_> = all
        .iter()
        .enumerate()
        .map(|(index, table)| (index.to_string(), table.title.clone()))
        .collect();
    let onchoose =
        ui.on(|key: String| Action::look(move |view| view.table = key.parse().unwrap_or_default()));
    let switch = |label: &str, checked: bool, set: fn(&mut View, bool)| {
        let onchange = ui.on(move |event| {
            let on = is_checked(event);
            Action::look(move |view| set(view, on))
        });
        html! { <label class="switch"><input type="checkbox" {checked} {onchange} /><span>{ label }</span></label> }
    };
    html! {
        <>
            <h2>{ "Year by year" }</h2>
            if let Some(until) = outcome.owners.returns.until_failure {
                <p class="notice warning">{ format!("The years after year {} could happen only if someone made up every shortfall.", until.year) }</p>
            }
            <div class="actions">
                <label for="table">{ "Show" }</label>
                <Select id="table" chosen={chosen.to_string()} {choices} {onchoose} />
                { switch("In today's money", view.basis == MoneyBasis::Today, |view, on| view.basis = if on { MoneyBasis::Today } else { MoneyBasis::Nominal }) }
                { switch("Exact amounts", view.to_the_cent, |view, on| view.to_the_cent = on) }
            </div>
            if let Some(table) = all.get(chosen) {
                <p class="help">{ table.note }{ " Choose any amount to see where it comes from: by keyboard, press Enter on the table and use the arrows." }</p>
                { tables::years_across(ui, table, &source, view.to_the_cent) }
            }
        </>
    }
}
