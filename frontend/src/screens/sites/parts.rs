//! Each site's part in the results, and each later round's sources and uses.

use crate::parts::cell::Cell;
use crate::parts::grid::{Grid, Row};
use crate::ui::Ui;
use messages::{Amount, Figure, text};
use simulation::{FundingRound, Outcome, RoundItem, SitePart};
use yew::prelude::*;

/// Nothing for one plant that is financed once.
pub(crate) fn sites_and_rounds(ui: &Ui, outcome: &Outcome) -> Html {
    html! {
        <>
            if outcome.sites.len() > 1 {
                <section class="card result">
                    <h2>{ text!("sites-each-sites-part") }</h2>
                    { sites(ui, outcome) }
                    <p class="help">{ text!("sites-screen-over-whole-plan") }</p>
                </section>
            }
            if outcome.sites.len() > 1 || !outcome.rounds.is_empty() {
                <section class="card result">
                    { ui.state.on_show().map(|session| super::timeline::view(ui, session, outcome)) }
                </section>
            }
            if !outcome.rounds.is_empty() {
                <section class="card result">
                    <h2>{ text!("sites-screen-later-rounds") }</h2>
                    { for outcome.rounds.iter().enumerate().map(|(at, found)| round(ui, at, found)) }
                </section>
            }
        </>
    }
}

fn sites(ui: &Ui, outcome: &Outcome) -> Html {
    let picks: [fn(&SitePart) -> Amount; 5] = [
        |site| site.cost,
        |site| site.income,
        |site| site.running_costs,
        |site| site.gain,
        |site| site.buyers_save,
    ];
    let row = |(at, site): (usize, &SitePart)| {
        let [cost, income, running, gain, saved] = picks.map(|pick| {
            Cell::round_money(ui, pick(site))
                .explained_in_results(ui, move |outcome| Some(pick(outcome.sites.get(at)?)))
        });
        Row::new(
            &site.name,
            [cost, income, running, gain, site.irr.map_or(Cell::blank(), Cell::percent), saved],
        )
    };
    let head = [
        text!("sites-screen-site"),
        text!("sites-cost-after-grants"),
        text!("statements-income"),
        text!("results-running-costs"),
        text!("sites-left-after-costs"),
        text!("screen-return-irr"),
        text!("sites-buyers-save"),
    ];
    Grid::new(head, outcome.sites.iter().enumerate().map(row))
        .key("sites")
        .cards()
        .view(text!("sites-each-sites-part"))
}

fn round(ui: &Ui, at: usize, round: &FundingRound) -> Html {
    let side = |total: &str, pick: fn(&FundingRound) -> &[RoundItem]| {
        let item = |(line, item): (usize, &RoundItem)| {
            let amount =
                move |outcome: &Outcome| Some(pick(outcome.rounds.get(at)?).get(line)?.amount);
            Row::new(
                &item.name,
                [Cell::round_money(ui, item.amount).explained_in_results(ui, amount)],
            )
        };
        let total = Row::new(total, [Cell::round_money(ui, round.total)]).class("total");
        pick(round).iter().enumerate().map(item).chain([total]).collect::<Vec<_>>()
    };
    let sources = side(text!("workings-where-comes-from-all"), |round| &round.sources);
    let uses = side(text!("workings-what-pays-all"), |round| &round.uses);
    let date = ui.locale.figure(&Figure::Date(round.date));
    Grid::new([date.as_str(), text!("sites-screen-amount")], sources.into_iter().chain(uses))
        .key("round")
        .class("figures narrow")
        .view(&text!("sites-screen-round-of", date))
}
