//! The selected option's results: for a member first, then for everyone, then the workings.

mod headline;
mod verdict;
mod yearly;

pub(super) use headline::for_one_party;

use crate::late;
use crate::parts::cell::Cell;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::grid::{Grid, Row};
use crate::parts::{diagram, fold, member, notices, option_switcher, tables};
use crate::state::Session;
use crate::ui::Ui;
use headline::for_a_member;
use messages::{Amount, Figure, phrase, text};
use model::Severity;
use simulation::{Credits, Outcome, Party, Returns, Role};
use yew::prelude::*;

pub(super) fn view(ui: &Ui, session: &Session) -> Html {
    let evaluation = session.selected();
    let (notes, serious): (Vec<_>, Vec<_>) =
        evaluation.notices().iter().partition(|notice| notice.severity == Severity::Note);
    let low = verdict::with_low_output(session);
    html! {
        <>
            if !session.project.notes().is_empty() { <p class="help">{ session.project.notes() }</p> }
            { option_switcher(ui, session) }
            { verdict::view(ui, session, low.as_ref()) }
            { notices::list(ui, serious.into_iter()) }
            if let Some(results) = &evaluation.results {
                <section class="card result">{ for_a_member(ui, session, results, low) }</section>
            }
            if let Some(results) = evaluation.results.as_ref().filter(|_| !ui.is_first_frame) {
                { session
                    .origin
                    .filter(|example| example.describes(&session.project))
                    .map(|example| super::origin::view(ui, example, results)) }
                <section class="card result">{ for_everyone(ui, results) }</section>
                { late::loaded().map(|late| (late.workings)(ui, results)) }
            }
            if !notes.is_empty() {
                { fold::section(
                    text!("results-screen-notes", count = notes.len()),
                    html! { <section class="card">{ notices::list(ui, notes.into_iter()) }</section> },
                ) }
            }
        </>
    }
}

/// What follows the main results, which those need not wait for.
pub(crate) fn workings(ui: &Ui, outcome: &Outcome) -> Html {
    let card = |contents: Html| html! { <section class="card result">{ contents }</section> };
    let flows = html! { <>{ card(diagram::view(ui, outcome)) }{ credits(ui, outcome) }</> };
    html! {
        <>
            { super::sites::sites_and_rounds(ui, outcome) }
            { fold::section(text!("results-screen-follow-the-money"), flows) }
            { fold::section(text!("results-screen-accounts"), card(yearly::view(ui, outcome))) }
        </>
    }
}

pub(super) fn verdict(ui: &Ui, session: &Session) -> Html {
    verdict::view(ui, session, verdict::with_low_output(session).as_ref())
}

/// The verdict, its gravest reason, and what comes back.
pub(super) fn in_brief(ui: &Ui, session: &Session) -> Html {
    let evaluation = session.selected();
    let serious = evaluation.notices().iter().filter(|notice| notice.severity != Severity::Note);
    let told = |outcome: &Outcome| match member::chosen_class(ui, outcome) {
        Some(_) => html! {
            <>
                { member::amount_question(ui, Some(outcome)) }
                { member::illustration(ui, outcome)
                    .map(|found| member::sentence(ui, outcome, &found, &member::asked(ui))) }
            </>
        },
        None => outcome.main_party().map(|party| for_one_party(ui, party)).unwrap_or_default(),
    };
    html! {
        <>
            { verdict(ui, session) }
            { notices::list(ui, serious.take(1)) }
            { evaluation.results.as_deref().map(told) }
        </>
    }
}

pub(super) fn story(ui: &Ui, outcome: &Outcome) -> String {
    let money = |amount| ui.locale.round_money(amount);
    let builds = !outcome.capital_cost.exact().is_zero() || outcome.sites.is_empty();
    let mut sentences =
        Vec::from_iter(builds.then(|| {
            text!("results-screen-takes-build", capital_cost = money(outcome.capital_cost))
        }));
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
        let years = phrase::all_of(flip.stage_end_years.iter().map(|&year| ui.locale.year(year)));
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
    let axis = chart::years(ui, 1, years);
    let format = &|value| ui.locale.short_money(value);
    tables::yearly_bars(
        ui,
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
            _ => [Cell::rate_of_return(ui, returns), Cell::payback(ui, returns)],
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
        .cards()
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
                <p class="help">
                    { text!("results-screen-these-figures-end-year", year = ui.locale.year(until.year)) }
                </p>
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
