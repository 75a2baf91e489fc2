//! A year's figures by site and by line: typed into a table, pasted, or read from a file.

use super::Year;
use super::measures::{cell, label_of};
use crate::parts::grid::{Grid, Row};
use crate::parts::inputs::{self, description_id};
use crate::parts::{files, notices, tables, take};
use crate::state::{Action, Session};
use messages::{Figure, Message, decimal, text};
use model::Edit;
use model::file::actuals::{Item, Measured};
use simulation::{Comparison, Variance};
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

fn label(found: &Comparison) -> &str {
    match (&found.line, found.site, found.of) {
        (Some(line), ..) => line,
        (None, Some(_), of) => label_of(of),
        (None, None, Measured::Income) => text!("year-other-income"),
        (None, None, _) => text!("year-other-costs"),
    }
}

fn chosen_site(year: &Year) -> usize {
    year.ui.state.view.actuals_site.min(year.session.project.site_count() - 1)
}

fn table_reader(year: &Year, variance: &Variance) -> impl Fn(Rc<[u8]>) -> Action + Clone + use<> {
    let (position, path) = (year.position.unwrap_or_default(), year.path("itemised"));
    let lines: Rc<[Comparison]> = variance.items.as_slice().into();
    move |bytes| {
        let lines = lines.clone();
        let read = move |session: &Session| {
            let planned: Vec<Item> = lines.iter().map(Comparison::item).collect();
            import::read_actuals(&session.project, position, &planned, &bytes)
        };
        Action::Attempt(path.clone(), Rc::new(read))
    }
}

/// One site's output is the year's.
fn meter_button(year: &Year, label: &str) -> Html {
    let (site, number) = (chosen_site(year), year.number);
    let target = match year.session.project.site_count() {
        1 => year.path("kwh"),
        _ => year.path(&format!("itemised.{}", Item::output(site).path())),
    };
    let read = move |session: &Session, bytes: &[u8]| -> Result<Edit, Message> {
        let (calendar, dates) =
            (session.project.calendar(), session.project.dates_of(session.project.site(site)));
        let period = calendar.end_of(number - 1).max(dates.earns_from)
            ..calendar.end_of(number).min(dates.end);
        let kwh = import::output_between(bytes, period, session.energy.site(site).capacity_kw)?;
        Ok(Edit::All(vec![(target.clone(), Edit::Set(decimal::from_f64(kwh).unwrap_or_default()))]))
    };
    let (path, read) = (year.path("itemised"), Rc::new(read));
    let action = move |_, bytes: Rc<[u8]>| {
        let read = read.clone();
        Action::Attempt(path.clone(), Rc::new(move |session| read(session, &bytes)))
    };
    files::button(year.ui, label, Rc::new(action))
}

pub(super) fn sources(year: &Year, variance: &Variance) -> Html {
    let Year { ui, session, .. } = *year;
    if year.is_closed() {
        return Html::default();
    }
    let read = table_reader(year, variance);
    let oninput = ui.on({
        let read = read.clone();
        move |event: InputEvent| match event.target_unchecked_into::<HtmlTextAreaElement>().value()
        {
            text if text.trim().is_empty() => Action::StopTyping,
            text => read(text.into_bytes().into()),
        }
    });
    html! {
        <>
            <label for="paste-actuals">{ text!("year-paste") }</label>
            <textarea
                id="paste-actuals"
                rows="3"
                placeholder={text!("year-paste-example")}
                {oninput}
            />
            <div class="actions">
                { files::button(ui, text!("year-choose-table"), Rc::new(move |_, bytes| read(bytes))) }
                if session.project.site_count() == 1 {
                    { meter_button(year, text!("year-choose-meter")) }
                }
            </div>
            { notices::at(ui, session, &year.path("itemised")) }
        </>
    }
}

fn row(year: &Year, found: &Comparison) -> Option<Html> {
    let Year { ui, session, .. } = *year;
    let (_, actual) = session.project.actual_year(year.number)?;
    let is_entered = actual.itemised.get(found.item()).is_some();
    let is_total = found.line.is_none() && found.site.is_some();
    if is_total && session.project.site_count() == 1 && !is_entered {
        return None;
    }
    let field =
        actual.itemised.field_for(found.item(), &year.path("itemised"), &session.project.context());
    let [forecast, taken, difference] = [found.forecast, found.actual, found.difference()]
        .map(|sum| cell(year, found.of, sum).shown());
    Some(html! {
        <tr key={field.path.clone()} class={classes!(is_total.then_some("total"))}>
            <th scope="row">{ label(found) }</th>
            <td data-label={text!("year-forecast")}>{ forecast }</td>
            <td id={field.path.clone()} class="entry" data-label={text!("year-actual")}>
                { inputs::text_box(ui, session, &field, Some(text!("year-actual-of", line = label(found)))) }
                <div id={description_id(&field)}>{ notices::at(ui, session, &field.path) }</div>
            </td>
            <td data-label={text!("year-counted")}>{ taken }</td>
            <td data-label={text!("year-difference")}>{ difference }</td>
        </tr>
    })
}

/// Every site's lines, in a shape that can be filled in and pasted back.
fn as_figures(year: &Year, variance: &Variance) -> Vec<Vec<Figure>> {
    let project = &year.session.project;
    let entered = project.actual_year(year.number).map(|(_, actual)| &actual.itemised);
    let line = |found: &Comparison| {
        let site = found.site.map(|site| project.site(site).name()).unwrap_or_default();
        let actual = entered.and_then(|entered| entered.get(found.item()));
        let actual = actual.map_or(Figure::Blank, |value| Figure::Exact(value.get()));
        vec![site.into(), label(found).into(), cell(year, found.of, found.forecast).figure, actual]
    };
    let head =
        [text!("year-site"), text!("year-line"), text!("year-forecast"), text!("year-actual")];
    [head.map(Figure::from).into()].into_iter().chain(variance.items.iter().map(line)).collect()
}

fn by_site(year: &Year, variance: &Variance) -> Html {
    let project = &year.session.project;
    let totals: Vec<&Comparison> = variance
        .items
        .iter()
        .filter(|found| found.line.is_none() && found.site.is_some())
        .collect();
    let kinds = [Measured::Output, Measured::Income, Measured::Costs];
    let rows = totals.chunk_by(|a, b| a.site == b.site).map(|own| {
        let difference = |of| {
            own.iter()
                .find(|found| found.of == of)
                .map(|found| found.difference())
                .unwrap_or_default()
        };
        Row::new(
            project.site(own[0].site.unwrap_or_default()).name(),
            kinds.map(|of| cell(year, of, difference(of))),
        )
    });
    let head = [text!("year-beside-forecast")].into_iter().chain(kinds.map(label_of));
    Grid::new(head, rows)
        .key("variance-by-site")
        .class("figures narrow")
        .view(text!("year-each-site"))
}

pub(super) fn view(year: &Year, variance: &Variance) -> Html {
    let Year { ui, session, .. } = *year;
    let (project, site) = (&session.project, chosen_site(year));
    let names: Vec<String> = project.sites().map(|site| site.name()).collect();
    let choose = |site: usize| Action::look(move |view| view.actuals_site = site);
    let choices = names.iter().map(String::as_str).enumerate().collect();
    let own = variance.items.iter().filter(|found| found.site.is_none_or(|own| own == site));
    let head = [
        text!("year-line"),
        text!("year-forecast"),
        text!("year-actual"),
        text!("year-counted"),
        text!("year-difference"),
    ];
    let table = html! {
        <fieldset class="plain" disabled={year.is_closed()} aria-label={text!("year-by-line")}>
            <table class="lines" data-table="actual-lines">
                { tables::head(head) }
                <tbody>{ for own.filter_map(|found| row(year, found)) }</tbody>
            </table>
        </fieldset>
    };
    let entered =
        project.actual_year(year.number).map_or(0, |(_, actual)| actual.itemised.entries().len());
    html! {
        <details class="more">
            <summary>
                { if names.len() > 1 { text!("year-by-site-and-line") } else { text!("year-by-line") } }
                if entered > 0 {
                    { " " }
                    <span class="tag">{ text!("year-entered", count = entered) }</span>
                }
            </summary>
            <p class="help">{ text!("year-by-line-help") }</p>
            if names.len() > 1 {
                <div class="actions">
                    <label for="actuals-site">{ text!("year-site") }</label>
                    { inputs::select_by_position(ui, "actuals-site".into(), site, choices, choose) }
                    if !year.is_closed() { { meter_button(year, text!("year-choose-sites-meter")) } }
                </div>
            }
            { take::table(text!("year-by-line"), as_figures(year, variance), table) }
            if names.len() > 1 {
                { by_site(year, variance) }
            }
        </details>
    }
}
