//! The few figures that decide most results, beside the result as it changes.

mod figures;

use super::{results, sites};

use crate::parts::form::{Form, is_guess};
use crate::parts::inputs::{control_id, typed_text, with_unit};
use crate::parts::{notices, option_switcher};
use crate::state::{Action, Session};
use crate::work::{Answer, Job};
use crate::{browser, locale};
use analysis::{Metric, Swing};
use figures::Essential;
use messages::text;
use model::{Control, Edit};
use yew::prelude::*;

const GRANTS: &str = "costs.grants";
const GRANT: &str = "costs.grants.0.amount";
const GUESSES_NAMED: usize = 3;

pub(super) fn jobs(session: &Session) -> Vec<Job> {
    let job = |outcome| Job::Tornado { metric: Metric::most_telling(outcome) };
    session.current().map(job).into_iter().collect()
}

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let (plant, prices) = (figures::plant(session), figures::prices(session));
    let (costs, rates) = (figures::costs(session), figures::rates(session));
    let inputs = |some: &[Essential]| -> Html {
        some.iter().map(|essential| form.renamed(essential.field, &essential.label)).collect()
    };
    let group = |title: &str, contents: Html| {
        html! { <><h2>{ title }</h2><div class="grid">{ contents }</div></> }
    };
    let all = [&plant, &prices, &costs, &rates].into_iter().flatten();
    html! {
        <>
            { option_switcher(ui, session) }
            <div class="essentials">
                <section class="card result" aria-label={text!("page-results")}>
                    { results::in_brief(ui, session) }
                </section>
                <section class="card" aria-label={text!("page-essentials")}>
                    { guesses(session, all.collect()) }
                    <div class="actions">
                        { sites::switcher(ui, session) }
                        <button type="button" class="add" onclick={ui.edit("more_sites", Edit::Add)}>
                            { text!("sites-screen-add-site") }
                        </button>
                    </div>
                    { notices::at(ui, session, "more_sites") }
                    <div key={session.site}>
                        { group(text!("essentials-plant"), inputs(&plant)) }
                        { group(text!("essentials-prices"), inputs(&prices)) }
                        { group(text!("essentials-costs"), inputs(&costs)) }
                        { group(text!("essentials-money"), html! { <>{ grant(form) }{ inputs(&rates) }</> }) }
                    </div>
                </section>
            </div>
        </>
    }
}

/// The figures here that are still ours, by how far each moves the result.
fn guesses(session: &Session, mut all: Vec<&Essential>) -> Html {
    let answer = jobs(session).first().and_then(|job| session.answers.to(job));
    let swings: &[Swing] = match answer {
        Some(Ok(Answer::Tornado(tornado))) => &tornado.swings,
        _ => &[],
    };
    all.retain(|essential| is_guess(essential.field));
    let guess_at = |swing: &Swing| {
        all.iter().find(|essential| session.file_path(&essential.field.path) == swing.path)
    };
    let first: Vec<_> = swings.iter().filter_map(guess_at).take(GUESSES_NAMED).collect();
    html! {
        <p class="guesses help" data-figure="check-first">
            if !first.is_empty() { { text!("essentials-check-first") } }
            for guess in first {
                <button type="button" class="link" onclick={focus(control_id(guess.field))}>{ &guess.label }</button>
            }
        </p>
    }
}

fn focus(id: String) -> Callback<MouseEvent> {
    Callback::from(move |_| browser::focus(&id))
}

/// The site's first grant. Typing an amount makes one, and the box stays the same so that typing goes on.
fn grant(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let amount = session.form().find(GRANT).map(|field| match field.control {
        Control::Number { value: Some(value), .. } => locale::editable(value),
        _ => String::new(),
    });
    let add = amount.is_none().then(|| [GRANTS, GRANT].map(|path| session.file_path(path)));
    let oninput = ui.on(move |event| {
        let typed = Edit::Type(typed_text(event), locale::decimal_mark());
        let edit = match add.clone() {
            Some([list, amount]) => Edit::All(vec![(list, Edit::Add), (amount, typed)]),
            None => typed,
        };
        Action::Edit(GRANT.into(), edit)
    });
    let id = format!("{GRANT}:input");
    let input = html! {
        <input
            id={id.clone()}
            type="text"
            inputmode="decimal"
            autocomplete="off"
            value={session.typed(GRANT).map_or(amount.unwrap_or_default(), Into::into)}
            aria-invalid={session.refusals.contains_key(GRANT).to_string()}
            {oninput}
            onblur={ui.on(|_| Action::StopTyping)}
        />
    };
    html! {
        <div class="field" id={GRANT}>
            <div class="label"><label for={id}>{ text!("essentials-grant") }</label></div>
            { with_unit(&ui.locale.symbol(), input, "") }
            <div class="about">{ notices::at(ui, session, GRANT) }</div>
        </div>
    }
}
