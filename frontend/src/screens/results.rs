//! The selected option's results: for a member first, then for everyone, then the workings.

use crate::locale;
use crate::parts::cell::Cell;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::explain::Source;
use crate::parts::grid::{Grid, Row};
use crate::parts::inputs::{Select, is_checked};
use crate::parts::{diagram, member, notices, option_switcher, tables};
use crate::rich::rich;
use crate::state::{Action, Session, View};
use crate::ui::Ui;
use analysis::Shock;
use messages::{Amount, Figure, phrase, text};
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
                { session
                    .origin
                    .filter(|example| example.describes(&session.project))
                    .map(|example| super::origin::view(ui, example, results)) }
                <section class="card result">{ for_everyone(ui, results) }</section>
                <section class="card result">{ diagram::view(ui, results) }</section>
                { credits(ui, results) }
                <section class="card result">{ yearly(ui, results) }</section>
            }
            if !notes.is_empty() {
                <section class="card">
                    <h2>{ text!("results-screen-worth-knowing") }</h2>
                    { notices::list(ui, notes.into_iter()) }
                </section>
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
                <details>
                    <summary>{ text!("screen-my-payments-year-year") }</summary>
                    { member::table(ui, &found, member::asked(ui)) }
                </details>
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
    let shortfall = ui.locale.figure(&Figure::Percent(
        ((1.0 - energy.ten_years.p90 / energy.annual_kwh.max(1e-9)) * 100.0).round() / 100.0,
    ));
    let outcome = low.as_ref().and_then(|low| {
        // The remark then says when it fails, and what is lost.
        if low.judgement.failure.is_some() {
            return Some(text!("results-screen-lower-project-does-not", shortfall));
        }
        let total = |returns: &Returns| ui.locale.neat_money(returns.got_back());
        let result = match member::illustration(ui, low) {
            Some(found)
                if planned
                    .is_some_and(|planned| planned.returns.by_year == found.returns.by_year) =>
            {
                text!("results-screen-lower-your-payments-same", shortfall)
            }
            Some(found) => text!(
                "results-screen-lower-comes-back-return",
                back = total(&found.returns),
                rate = locale::rate_of_return(&found.returns),
                shortfall
            ),
            None => text!(
                "results-screen-lower-gain-npv",
                npv = ui.locale.round_money(low.main_party()?.returns.npv),
                shortfall
            ),
        };
        Some(result)
    });
    let selected = session.project.options().nth(session.project.selected_option());
    let promises_a_rate =
        selected.is_some_and(|(_, template)| template.structure == StructureKind::Cooperative);
    html! {
        <p class="help" data-figure="at-p90">
            if energy.is_estimate { { text!("results-screen-plants-output-estimate-see") }{ " " } }
            if let Some(outcome) = outcome {
                { text!("results-screen-1-chance-10-output", shortfall) }
                { " " }
                { outcome }
                { " " }
            }
            { remark }
            <a
                href="#risk"
            >
                { text!("results-screen-what-else-could-go") }
            </a>
            if promises_a_rate {
                { " · " }
                <a href="#solve">{ text!("results-screen-what-interest-can-we") }</a>
            }
        </p>
    }
}

/// For an option with no members' money in it.
pub(super) fn for_one_party(ui: &Ui, party: &Party) -> Html {
    let returns = &party.returns;
    let money = |amount| ui.locale.round_money(amount);
    let years = returns.years_run();
    let period = match returns.until_failure {
        Some(until) => text!("results-screen-before-project-fails-year", year = until.year),
        None => text!("results-screen-over-year-over-years", years = years.len() - 1),
    };
    let headline = |amount| html! { <strong data-figure="total-back">{ money(amount) }</strong> };
    let name = party.name.clone();
    let told = if returns.put_in().exact().is_zero() {
        rich!(
            "results-screen-nothing-put-gained",
            back = headline(returns.got_back()),
            name,
            period
        )
    } else if returns.got_back().exact().is_zero() {
        rich!("results-screen-loss-all", loss = headline(returns.put_in()), name, period)
    } else {
        rich!(
            "results-screen-put-back",
            put_in = money(returns.put_in()),
            back = headline(returns.got_back()),
            name,
            period
        )
    };
    let series = vec![Series {
        label: party.name.clone(),
        colour: chart::colour_of(party.role),
        values: years.iter().map(|amount| amount.as_f64()).collect(),
    }];
    html! {
        <>
            <p class="sentence">{ told }</p>
            if returns.until_failure.is_none() {
                <p class="help">
                    { text!(
                        "results-screen-year-1-comes-after",
                        amount = money(returns.by_year[1]),
                        npv = money(returns.npv)
                    ) }
                </p>
            }
            { tables::yearly_bars(
                &Chart {
                    title: text!("results-screen-gained-paid-each-year"),
                    axis: chart::years(0, years.len()),
                    series,
                    format: &|value| ui.locale.short_money(value),
                },
                0,
            ) }
        </>
    }
}

pub(super) fn story(ui: &Ui, outcome: &Outcome) -> String {
    let money = |amount| ui.locale.round_money(amount);
    let mut sentences =
        vec![text!("results-screen-takes-build", capital_cost = money(outcome.capital_cost))];
    sentences.extend((outcome.capital_cost != outcome.net_capital_cost).then(|| {
        text!(
            "results-screen-after-grants-advance-payments",
            net_capital_cost = money(outcome.net_capital_cost)
        )
    }));
    sentences.extend((!outcome.members_capital.exact().is_zero()).then(|| {
        text!("results-screen-members-put-in", members_capital = money(outcome.members_capital))
    }));
    if let Some(fund) = outcome.party(Role::CommunityFund) {
        sentences.push(text!(
            "results-screen-community-fund-receives-all",
            got_back = money(fund.returns.got_back())
        ));
    }
    if let Some(flip) = &outcome.flip {
        let years = phrase::all_of(
            flip.stage_end_years.iter().map(|year| text!("results-screen-year", year)),
        );
        sentences
            .extend((!years.is_empty()).then(|| text!("results-screen-shares-flip-after", years)));
        sentences.extend(flip.buyout_price.map(|price| {
            text!(
                "results-screen-later-sells",
                investor = flip.investor,
                owner = flip.owner,
                price = money(price)
            )
        }));
    }
    let rent = outcome.party(Role::Lessor).and_then(|lessor| {
        outcome.loans.iter().rfind(|loan| loan.lender == lessor.name)?.level_payment
    });
    sentences.extend(rent.map(|rent| text!("results-screen-rent-year", rent = money(rent))));
    sentences.extend(outcome.solved_price.map(|price| {
        text!(
            "results-screen-target-return-needs-power",
            price = ui.locale.figure(&Figure::Price(price))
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
    tables::yearly_bars(
        &Chart { title: text!("results-screen-where-each-years-income"), axis, series, format },
        1,
    )
}

pub(super) fn parties(ui: &Ui, outcome: &Outcome) -> Html {
    let row = |(at, party): (usize, &Party)| {
        let returns = &party.returns;
        let name = if party.taxed {
            text!("results-screen-after-tax", party = party.name)
        } else {
            party.name.clone()
        };
        let swatch = classes!("swatch", chart::colour_of(party.role));
        let name =
            Cell::from(name).marked_up(|name| html! { <><span class={swatch} />{ name }</> });
        let picks: [fn(&Returns) -> Amount; 3] =
            [Returns::put_in, Returns::got_back, |returns| returns.npv];
        let [paid_in, back, npv] = picks.map(|pick| {
            Cell::round_money(ui, pick(returns)).explained_in_results(ui, move |outcome| {
                Some(pick(&outcome.parties.get(at)?.returns))
            })
        });
        let [rate, payback] = match party.role {
            Role::Donors => [text!("results-screen-a-gift").into(), "".into()],
            _ => [Cell::rate_of_return(returns), Cell::payback(returns)],
        };
        let npv = if returns.until_failure.is_some() { Cell::blank() } else { npv };
        Row::new(name, [paid_in, back, rate, npv, payback])
    };
    let head = [
        text!("results-screen-who"),
        text!("screen-puts-in"),
        text!("screen-total-back"),
        text!("screen-return-irr"),
        text!("results-screen-worth-today-npv"),
        text!("screen-money-back"),
    ];
    Grid::new(head, outcome.parties.iter().enumerate().map(row))
        .key("parties")
        .view(text!("results-screen-each-partys-return"))
}

fn for_everyone(ui: &Ui, outcome: &Outcome) -> Html {
    let price = |price: Option<f64>| ui.locale.figure(&price.map_or(Figure::Blank, Figure::Price));
    html! {
        <>
            <h2>{ text!("results-screen-who-pays-who-gets") }</h2>
            <p>{ story(ui, outcome) }</p>
            { payouts(ui, outcome) }
            { parties(ui, outcome) }
            if let Some(until) = outcome.owners.returns.until_failure {
                <p class="help">{ text!("results-screen-these-figures-end-year", year = until.year) }</p>
            }
            for party in outcome.parties.iter().filter(|party| party.returns.until_failure.is_none()) {
                if let Some(note) = party.returns.irr_note {
                    <p class="help">{ format!("{}: {note}", party.name) }</p>
                }
            }
            <p class="help">
                if outcome.cost_per_kwh.is_some() {
                    { text!(
                        "results-screen-power-costs-per-kwh",
                        cost_per_kwh = price(outcome.cost_per_kwh),
                        real_cost_per_kwh = price(outcome.real_cost_per_kwh)
                    ) }
                }
                if let Some(cover) = outcome.min_debt_cover {
                    { " " }
                    { text!(
                        "results-screen-tightest-year-cash-covers",
                        cover = ui.locale.figure(&Figure::Ratio(cover))
                    ) }
                }
            </p>
        </>
    }
}

fn credits(ui: &Ui, outcome: &Outcome) -> Html {
    let credits = &outcome.credits;
    let fate = |key: &str, label: &'static str, pick: fn(&Credits) -> Amount, always: bool| {
        let figure = ui
            .why(ui.locale.round_money(pick(credits)), move |outcome| Some(pick(&outcome.credits)));
        (always || !pick(credits).exact().is_zero()).then(|| html! {
            <div><dt>{ label }</dt><dd data-figure={format!("credits-{key}")}>{ figure }</dd></div>
        })
    };
    let fates = [
        fate("earned", text!("results-screen-earned"), |credits| credits.earned, true),
        fate("used", text!("results-screen-used"), |credits| credits.used, true),
        fate("sold", text!("results-screen-sold"), |credits| credits.sold, true),
        fate("refunded", text!("results-screen-refunded"), |credits| credits.refunded, false),
        fate("cut", text!("results-screen-cut"), |credits| credits.cut, false),
        fate("recaptured", text!("results-screen-recaptured"), |credits| credits.recaptured, false),
        fate("wasted", text!("results-screen-wasted"), |credits| credits.wasted, true),
    ];
    html! {
        if !credits.earned.exact().is_zero() {
            <section class="card result">
                <h2>{ text!("results-screen-tax-credits") }</h2>
                <dl class="facts">{ for fates.into_iter().flatten() }</dl>
                <p class="help">{ text!("results-screen-face-value-credit-wasted") }</p>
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
        html! {
            <label class="switch"><input type="checkbox" {checked} {onchange} /><span>{ label }</span></label>
        }
    };
    html! {
        <>
            <h2>{ text!("screen-year-by-year") }</h2>
            if let Some(until) = outcome.owners.returns.until_failure {
                <p class="notice warning">
                    { text!("results-screen-years-after-year-could", year = until.year) }
                </p>
            }
            <div
                class="actions"
            >
                <label for="table">{ text!("results-screen-show") }</label>
                <Select id="table" chosen={chosen.to_string()} {choices} {onchoose} />
                { switch(text!("results-screen-in-todays-money"), view.basis == MoneyBasis::Today, |view, on| {
                    view.basis = if on { MoneyBasis::Today } else { MoneyBasis::Nominal }
                }) }
                { switch(text!("results-screen-exact-amounts"), view.to_the_cent, |view, on| view.to_the_cent = on) }
            </div>
            if let Some(table) = all.get(chosen) {
                <p class="help">{ table.note }{ " " }{ text!("results-screen-choose-any-amount-see") }</p>
                { tables::years_across(ui, table, &source, view.to_the_cent) }
            }
        </>
    }
}
