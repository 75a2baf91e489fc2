//! Who uses the power, and what it does to their bills.

use crate::app::Ui;
use crate::locale;
use crate::parts::chart::{self, Chart, Series};
use crate::parts::form::Form;
use crate::parts::{files, member, tables};
use crate::state::Session;
use messages::{Amount, Figure, read_amount};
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
            <p class="lead">{ "This step is optional. Use it to see how much of the power is really used on site or by members, and what that saves them." }</p>
            { files::any_file(ui, session) }
            { form.sections(["bills.host"]) }
            { bills(true) }
            { form.sections(["bills.sharing"]) }
            { bills(false) }
            { session.selected().results.as_ref().map(|outcome| cover(ui, session, outcome)) }
            { form.sections(["household"]) }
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
        format!("Group {}", index + 1)
    } else {
        bill.name.clone()
    };
    let series = |label: &str, colour, values: &[f64]| Series {
        label: label.into(),
        colour,
        values: values.into(),
    };
    let by_month = Chart {
        title: "The utility's bill by month",
        axis: chart::months(),
        series: vec![
            series("Without the plant", "c-costs", &bill.monthly_without),
            series("With it", "c-members", &bill.monthly_with),
        ],
        format: &|amount| ui.locale.short_money(amount),
    };
    let all_use = |month: usize| bill.typical_days_kw[month].map(|kw| kw * bill.customers as f64);
    let by_hour = Chart {
        title: "Use and output on an average day, in kW",
        axis: chart::hours(),
        series: vec![
            series("Use in January", "c-lender", &all_use(0)),
            series("Use in July", "c-lessor", &all_use(6)),
            series("Output in January", "c-lender dashed", &energy.typical_days_kw[0]),
            series("Output in July", "c-lessor dashed", &energy.typical_days_kw[6]),
        ],
        format: &locale::short,
    };
    html! {
        <section class="card result">
            <h2>{ if bill.customers > 1 { format!("{name}: each one's bill") } else { format!("{name}: its bill") } }</h2>
            <p class="sentence">
                { format!("The first year's bill goes from {} to {}, which is ", ui.locale.rough_money(without), ui.locale.rough_money(with)) }
                <strong data-figure="bill-saving">{ ui.locale.rough_money(bill.saving.abs()) }</strong>{ if bill.saving < 0.0 { " more." } else { " less." } }
            </p>
            if paid > 0.0 {
                <p class={classes!((paid > bill.saving).then_some("notice warning"))} data-figure="bill-net">
                    { format!("It pays the project {} for that power, so it is {} {} off in all.", ui.locale.rough_money(paid), ui.locale.rough_money((bill.saving - paid).abs()), if paid > bill.saving { "worse" } else { "better" }) }
                </p>
            }
            <p class="help">
                { format!(
                    "The plant meets {} of its use as it happens: {} kWh{}, which takes {} of the output. ",
                    percent(bill.matched_kwh, bill.load_kwh), locale::whole(bill.matched_kwh), if bill.customers > 1 { " each" } else { "" },
                    percent(bill.matched_kwh * bill.customers as f64, energy.annual_kwh),
                ) }
                if paid > 0.0 { { "The project's price is under Costs and income." } }
            </p>
            if index < MOST_CHARTED {
                <div class="charts">{ by_month.bars_side_by_side() }{ by_hour.lines() }</div>
                { tables::of_charts(&[(&by_month, chart::MONTHS.map(Into::into).into()), (&by_hour, chart::clock_hours())]) }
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
    let shares = |amount: Amount| {
        let count =
            read(&view.share_price).ok().and_then(|price| amount.exact().checked_div(price));
        count.map(|count| {
            format!(
                " (rounded up, {} shares)",
                locale::whole(
                    rust_decimal::prelude::ToPrimitive::to_f64(&count.ceil()).unwrap_or_default()
                )
            )
        })
    };
    let symbol = ui.locale.symbol();
    html! {
        <section class="card result">
            <h2>{ "How many shares cover my bill?" }</h2>
            if class.is_none() {
                <p>{ format!("Members put nothing into “{}”. Choose an option with shares or notes under Ownership.", session.project.options().nth(session.project.selected_option()).map(crate::parts::option_name).unwrap_or_default()) }</p>
            } else {
                <div class="grid">
                    { member::view_field(ui, "bill", "My bill", (&symbol, "a year"), |view| &mut view.bill) }
                    { member::view_field(ui, "use", "I use (optional)", ("", "kWh a year"), |view| &mut view.kwh) }
                    { member::view_field(ui, "share-price", "One share costs", (&symbol, ""), |view| &mut view.share_price) }
                </div>
                for fault in faults.into_iter().flatten() { <p class="notice error" role="alert">{ ui.locale.say(fault) }</p> }
            }
            if let Some((class, cover)) = found {
                <p class="sentence">
                    if let Some(amount) = cover.for_the_money {
                        <strong data-figure="cover">{ ui.locale.round_money(amount) }</strong>{ shares(amount) }{ " earns enough to pay that bill in an average year." }
                    } else {
                        { "No amount does, because these holdings earn nothing beyond getting their money back." }
                    }
                </p>
                <p class="help">
                    if cover.for_the_money.is_some_and(|amount| amount > class.capital) {
                        { format!("That is more than the {} that all members put in. ", ui.locale.round_money(class.capital)) }
                    }
                    if !cover.saved_by_sharing.exact().is_zero() { { format!("Sharing the power saves you {} in an average year after paying for it, and that is counted. ", ui.locale.round_money(cover.saved_by_sharing)) } }
                    { "It counts interest and dividends in today's money, and not your own capital coming back. Single years will be higher or lower." }
                </p>
                if let Some(amount) = cover.for_the_power {
                    <p><strong data-figure="cover-power">{ ui.locale.round_money(amount) }</strong>{ shares(amount) }{ " pays for as much of the plant as makes the power that you use in a year." }</p>
                }
            }
        </section>
    }
}
