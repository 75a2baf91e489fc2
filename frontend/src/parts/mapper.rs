//! Saying what each column of a file holds.

use super::inputs::{Select, is_checked, typed_text, with_unit};
use super::{choosers, tables};
use crate::app::Ui;
use crate::locale;
use crate::state::{Action, TableFile};
use import::Upload;
use import::{DateOrder, Measured, SeriesImport, StampsMark};
use messages::read_amount;
use model::FileKind;
use rust_decimal::prelude::ToPrimitive;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const KINDS: [(FileKind, &str); 5] = [
    (FileKind::Load, "Electricity used"),
    (FileKind::Production, "A plant's output"),
    (FileKind::Weather, "Solar weather"),
    (FileKind::Wind, "Wind"),
    (FileKind::Operating, "A turbine's wind and power"),
];
const ORDERS: [(Option<DateOrder>, &str); 3] = [
    (None, "As the file suggests"),
    (Some(DateOrder::DayFirst), "Day first"),
    (Some(DateOrder::MonthFirst), "Month first"),
];
const MARKS: [(StampsMark, &str); 3] = [
    (StampsMark::Start, "The start of its step"),
    (StampsMark::End, "The end of its step"),
    (StampsMark::Instant, "The moment of the reading"),
];

fn adjust(change: impl Fn(&mut SeriesImport) + 'static) -> Action {
    Action::AdjustTable(Rc::new(move |file| change(Rc::make_mut(&mut file.import))))
}

fn select<T: Copy + PartialEq + 'static>(
    ui: &Ui,
    id: String,
    chosen: T,
    options: Vec<(T, &'static str)>,
    set: impl Fn(&mut SeriesImport, T) + Copy + 'static,
) -> Html {
    let choices: Vec<_> =
        options.iter().map(|(_, label)| ((*label).to_owned(), (*label).to_owned())).collect();
    let label = options.iter().find(|(value, _)| *value == chosen).map_or("", |(_, label)| label);
    let onchoose = ui.on(move |label: String| {
        let value =
            options.iter().find(|(_, known)| *known == label).map_or(chosen, |(value, _)| *value);
        adjust(move |import| set(import, value))
    });
    html! { <Select {id} chosen={label} {choices} {onchoose} /> }
}

/// Goes under the input that a table was last given to.
pub(crate) fn view(ui: &Ui, path: &str) -> Html {
    let Some(file) = ui.state.table.as_ref().filter(|file| file.path == path) else {
        return Html::default();
    };
    let show = |is_open| ui.click(Action::AdjustTable(Rc::new(move |file| file.is_open = is_open)));
    if !file.is_open {
        return html! { <p class="read"><button type="button" class="link" onclick={show(true)}>{ "Say what the file's columns are" }</button></p> };
    }
    let import = &file.import;
    let field = |id, label, control| choosers::field("field", id, label, control);
    let onchange = ui.on(|event| {
        let is_utc = is_checked(event);
        adjust(move |import| import.is_utc = is_utc)
    });
    html! {
        <div class="item" id="mapper" role="group" aria-label="The file's columns">
            <p class="title">{ "Say what the file's columns are" }</p>
            { columns(ui, file) }
            <div class="grid">
                if path == "plant" {
                    { field("kind", "The file holds", select(ui, "kind".into(), import.kind, KINDS.into(), |import, kind| import.kind = kind)) }
                }
                { field("order", "Dates are written", select(ui, "order".into(), import.date_order, ORDERS.into(), |import, order| import.date_order = order)) }
                { field("mark", "Each time gives", select(ui, "mark".into(), import.stamps_mark, MARKS.into(), |import, mark| import.stamps_mark = mark)) }
                <div class="field"><label class="switch"><input type="checkbox" checked={import.is_utc} {onchange} /><span>{ "Times are in UTC" }</span></label></div>
            </div>
            <div class="actions">
                <button type="button" class="primary" onclick={ui.click(Action::Upload(path.into(), Upload::Table(import.clone())))}>{ "Read it this way" }</button>
                <button type="button" class="link" onclick={show(false)}>{ "Cancel" }</button>
            </div>
        </div>
    }
}

fn columns(ui: &Ui, TableFile { import, .. }: &TableFile) -> Html {
    let meanings: Vec<_> =
        Measured::ALL.iter().map(|&measured| (measured, measured.label())).collect();
    let row = |(at, column): (usize, &import::Column)| {
        let [id, unit_id, height_id] =
            ["column", "unit", "height"].map(|part| format!("{part}-{at}"));
        let name = if column.heading.is_empty() {
            format!("Column {}", at + 1)
        } else {
            column.heading.clone()
        };
        let meaning =
            select(ui, id.clone(), column.measured, meanings.clone(), move |import, measured| {
                import.assign(at, measured)
            });
        let units: Vec<_> = column.measured.unit_labels().enumerate().collect();
        let onchange = ui.on(move |event: Event| {
            let text = typed_text(event.unchecked_into());
            let height =
                read_amount(&text, locale::decimal_mark()).ok().and_then(|height| height.to_f64());
            adjust(move |import| import.columns[at].height_m = height)
        });
        let height = html! {
            <input id={height_id} type="text" inputmode="decimal" aria-label={format!("Height of {name}")} placeholder="height"
                value={column.height_m.map(locale::editable).unwrap_or_default()} {onchange} />
        };
        html! {
            <tr>
                <th scope="row"><label for={id}>{ &name }</label><span class="help">{ import.sample(at).collect::<Vec<_>>().join(" · ") }</span></th>
                <td><div class="meaning">
                    { meaning }
                    if !units.is_empty() {
                        <label class="unseen" for={unit_id.clone()}>{ format!("Unit of {name}") }</label>
                        { select(ui, unit_id, column.unit, units, move |import, unit| import.columns[at].unit = unit) }
                    }
                    if matches!(column.measured, Measured::Speed | Measured::Direction) { { with_unit("", height, "m") } }
                </div></td>
            </tr>
        }
    };
    let head = tables::head(["Column and its first cells", "It holds"]);
    tables::bare_scroller(
        "The file's columns",
        html! { <table class="mapping">{ head }<tbody>{ for import.columns.iter().enumerate().map(row) }</tbody></table> },
    )
}
