//! Who uses the power, and what it does to their bills.

use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::form::Form;
use crate::parts::{files, member, tables};
use crate::rich::rich;
use crate::state::Session;
use crate::ui::Ui;
use messages::{Amount, Figure, read_amount, text};
use rust_decimal::prelude::ToPrimitive;
use simulation::{Bill, Outcome};
use yew::prelude::*;

/// More groups than this are summed up in sentences alone.
const MOST_CHARTED: usize = 3;

pub(super) fn view(form: &Form) -> Html {
    let (ui, session) = (form.ui, form.session);
    let bills = |is_host: bool| -> Html {
        let chosen = session.energy.bills.iter().filter(|bill| bill.is_host == is_host).enumerate();
        chosen.map(|(index, bill)| one_bill(ui, session, bill, index)).collect()
    };
    html! {
        <>
            <p class="lead">{ text!("bills-screen-step-optional-use-see") }</p>
            { files::any_file(ui, session) }
            { form.sections(["bills.host"]) }
            { bills(true) }
            { form.sections(["bills.sharing"]) }

            { bills(false) }
            { session.selected().results.as_ref().map(|outcome| cover(ui, session, outcome)) }
            { form.sections(["bills.market", "household"]) }
            { super::household::view(ui, session) }
        </>
    }
}

fn one_bill(ui: &Ui, session: &Session, bill: &Bill, index: usize) -> Html {
    let energy = &session.energy;
    let paid = session.selected().results.as_ref().map_or(0.0, |outcome| outcome.paid_for(bill));
    let [without, with] =
        [bill.monthly_without, bill.monthly_with].map(|months| months.iter().sum::<f64>());
    let percent = |part: f64, whole: f64| {
        ui.locale.figure(&Figure::Percent((part / whole.max(1e-9) * 100.0).round() / 100.0))
    };
    let name = if bill.name.trim().is_empty() {
        text!("bills-screen-group", number = index + 1)
    } else {
        bill.name.clone()
    };
    let series = |label: &str, colour, values: &[f64]| Series {
        label: label.into(),
        colour,
        values: values.into(),
    };
    let by_month = Chart {
        title: text!("bills-screen-utilitys-bill-month"),
        axis: chart::months(),
        series: vec![
            series(text!("bills-screen-without-the-plant"), "c-costs", &bill.monthly_without),
            series(text!("screen-with-it"), "c-members", &bill.monthly_with),
        ],
        format: &|amount| ui.locale.short_money(amount),
    };
    let all_use = |month: usize| bill.typical_days_kw[month].map(|kw| kw * bill.customers as f64);
    let by_hour = Chart {
        title: text!("bills-screen-use-output-average-day"),
        axis: chart::hours(),
        series: vec![
            series(text!("bills-screen-use-in-january"), "c-lender", &all_use(0)),
            series(text!("bills-screen-use-in-july"), "c-lessor", &all_use(6)),
            series(
                text!("bills-screen-output-in-january"),
                "c-lender dashed",
                &energy.typical_days_kw[0],
            ),
            series(
                text!("bills-screen-output-in-july"),
                "c-lessor dashed",
                &energy.typical_days_kw[6],
            ),
        ],
        format: &locale::short,
    };
    let saving = html! { <strong data-figure="bill-saving">{ ui.locale.rough_money(bill.saving.abs()) }</strong> };
    let [without, with] = [without, with].map(|amount| ui.locale.rough_money(amount));
    let change = if bill.saving < 0.0 {
        rich!("bills-screen-bill-rises", without, with, saving)
    } else {
        rich!("bills-screen-bill-falls", without, with, saving)
    };
    let [payment, net] =
        [paid, (bill.saving - paid).abs()].map(|amount| ui.locale.rough_money(amount));
    let on_balance = if paid > bill.saving {
        text!("bills-screen-pays-project-power-worse", payment, net)
    } else {
        text!("bills-screen-pays-project-power-better", payment, net)
    };
    let matched = text!(
        "bills-screen-plant-meets-use-happens",
        customers = bill.customers.max(1),
        of_use = percent(bill.matched_kwh, bill.load_kwh),
        kwh = locale::whole(bill.matched_kwh),
        of_output = percent(bill.matched_kwh * bill.customers as f64, energy.annual_kwh)
    );
    html! {
        <section class="card result">
            <h2>
                { if bill.customers > 1 {
                    text!("bills-screen-each-ones-bill", name)
                } else {
                    text!("bills-screen-its-bill", name)
                } }
            </h2>
            <p class="sentence">{ change }</p>
            if paid > 0.0 {
                <p class={classes!((paid > bill.saving).then_some("notice warning"))} data-figure="bill-net">
                    { on_balance }
                </p>
            }
            <p
                class="help"
            >
                { matched }
                { " " }
                if paid > 0.0 { { text!("bills-screen-projects-price-under-costs") } }
            </p>
            if index < MOST_CHARTED {
                <div class="charts">{ by_month.bars_side_by_side() }{ by_hour.lines() }</div>
                { tables::of_charts(&[
                    (&by_month, chart::month_names().map(Into::into).into()),
                    (&by_hour, chart::clock_hours()),
                ]) }
            }
        </section>
    }
}

fn cover(ui: &Ui, session: &Session, outcome: &Outcome) -> Html {
    let view = &ui.state.view;
    let class = member::chosen_class(ui, outcome);
    let read = |text: &str| read_amount(text, locale::decimal_mark());
    let bill = read(&view.bill);
    let kwh = read(&view.kwh);
    let faults = [(&view.bill, &bill), (&view.kwh, &kwh)]
        .map(|(text, read)| read.as_ref().err().filter(|_| !text.trim().is_empty()));
    let found = class.zip(bill.as_ref().ok()).and_then(|(class, &bill)| {
        Some((&outcome.classes[class], outcome.to_cover(class, bill, kwh.clone().ok())?))
    });
    let holding = |key: &'static str, amount: Amount| {
        let count =
            read(&view.share_price).ok().and_then(|price| amount.exact().checked_div(price));
        let amount = html! { <strong data-figure={key}>{ ui.locale.round_money(amount) }</strong> };
        match count.and_then(|count| count.ceil().to_f64()) {
            Some(count) => rich!(
                "bills-screen-rounded-up-share-rounded",
                count = count.min(1e9) as usize,
                shares = locale::whole(count),
                amount
            ),
            None => amount,
        }
    };
    let symbol = ui.locale.symbol();
    html! {
        <section class="card result">
            <h2>{ text!("bills-screen-how-many-shares-cover") }</h2>
            if class.is_none() {
                <p>
                    { text!("bills-screen-members-put-nothing-into", option = super::summary::option(session)) }
                </p>
            } else {
                <div class="grid">
                    { member::view_field(
                        ui,
                        "bill",
                        text!("bills-screen-my-bill"),
                        (&symbol, text!("bills-screen-a-year")),
                        |view| &mut view.bill,
                    ) }
                    { member::view_field(
                        ui,
                        "use",
                        text!("bills-screen-i-use-optional"),
                        ("", text!("screen-kwh-a-year")),
                        |view| &mut view.kwh,
                    ) }
                    { member::view_field(
                        ui,
                        "share-price",
                        text!("screen-one-share-costs"),
                        (&symbol, ""),
                        |view| &mut view.share_price,
                    ) }
                </div>
                for fault in faults.into_iter().flatten() {
                    <p class="notice error" role="alert">{ ui.locale.say(fault) }</p>
                }
            }
            if let Some((class, cover)) = found {
                <p class="sentence">
                    if let Some(amount) = cover.for_the_money {
                        { rich!("bills-screen-earns-enough-pay-bill", holding = holding("cover", amount)) }
                    } else {
                        { text!("bills-screen-no-amount-does-because") }
                    }
                </p>
                <p class="help">
                    if cover.for_the_money.is_some_and(|amount| amount > class.capital) {
                        { text!("bills-screen-more-than-all-members", capital = ui.locale.round_money(class.capital)) }
                        { " " }
                    }
                    if !cover.saved_by_sharing.exact().is_zero() {
                        { text!(
                            "bills-screen-sharing-power-saves-you",
                            saved_by_sharing = ui.locale.round_money(cover.saved_by_sharing)
                        ) }
                        { " " }
                    }
                    { text!("bills-screen-counts-interest-dividends-todays") }
                </p>
                if let Some(amount) = cover.for_the_power {
                    <p>
                        { rich!("bills-screen-pays-much-plant-makes", holding = holding("cover-power", amount)) }
                    </p>
                }
            }
        </section>
    }
}
