//! Saying what each column of a file holds.

use super::inputs::{select_by_position, typed_text, with_unit};
use super::{choosers, grid, tables};
use crate::locale;
use crate::state::{Action, PendingFile};
use crate::ui::Ui;
use import::{DateOrder, Measured, SeriesImport, StampsMark, Upload};
use messages::{read_amount, text};
use model::FileKind;
use model::file::site::Timekeeping;
use rust_decimal::prelude::ToPrimitive;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

fn kinds() -> [(FileKind, &'static str); 5] {
    [
        (FileKind::Load, text!("mapper-electricity-used")),
        (FileKind::Production, text!("mapper-a-plants-output")),
        (FileKind::Weather, text!("mapper-solar-weather")),
        (FileKind::Wind, text!("mapper-wind")),
        (FileKind::Operating, text!("mapper-turbines-wind-power")),
    ]
}

fn orders() -> [(Option<DateOrder>, &'static str); 3] {
    [
        (None, text!("mapper-file-suggests")),
        (Some(DateOrder::DayFirst), text!("mapper-day-first")),
        (Some(DateOrder::MonthFirst), text!("mapper-month-first")),
    ]
}

fn marks() -> [(StampsMark, &'static str); 3] {
    [
        (StampsMark::Start, text!("mapper-start-step")),
        (StampsMark::End, text!("mapper-end-step")),
        (StampsMark::Instant, text!("mapper-moment-reading")),
    ]
}

fn clocks() -> [(Option<Timekeeping>, &'static str); 4] {
    [
        (None, text!("mapper-file-suggests")),
        (Some(Timekeeping::Clock), text!("mapper-times-clock")),
        (Some(Timekeeping::Standard), text!("mapper-times-standard")),
        (Some(Timekeeping::Utc), text!("mapper-times-utc")),
    ]
}

fn adjust(change: impl Fn(&mut SeriesImport) + 'static) -> Action {
    Action::AdjustFile(Rc::new(move |file| {
        file.table.iter_mut().for_each(|table| change(Rc::make_mut(table)))
    }))
}

fn select<T: Copy + PartialEq + 'static>(
    ui: &Ui,
    id: String,
    chosen: T,
    options: Vec<(T, &'static str)>,
    set: impl Fn(&mut SeriesImport, T) + Copy + 'static,
) -> Html {
    select_by_position(ui, id, chosen, options, move |value| {
        adjust(move |import| set(import, value))
    })
}

/// Nothing for a file that is no table.
pub(super) fn view(ui: &Ui, file: &PendingFile) -> Html {
    let Some(import) = &file.table else { return Html::default() };
    let path = file.path.as_str();
    let show =
        |is_open| ui.click(Action::AdjustFile(Rc::new(move |file| file.shows_columns = is_open)));
    if !file.shows_columns {
        return html! {
            <p class="read">
                <button type="button" class="link" onclick={show(true)}>
                    { text!("mapper-say-what-files-columns") }
                </button>
            </p>
        };
    }
    let field = |id, label, control| choosers::field("field", id, label, control);
    html! {
        <div class="item" id="mapper" role="group" aria-label={text!("mapper-the-files-columns")}>
            <p class="title">{ text!("mapper-say-what-files-columns") }</p>
            { columns(ui, import) }
            <div class="grid">
                if path == "plant" {
                    { field(
                        "kind",
                        text!("mapper-the-file-holds"),
                        select(ui, "kind".into(), import.kind, kinds().into(), |import, kind| {
                            import.kind = kind
                        }),
                    ) }
                }
                { field(
                    "order",
                    text!("mapper-dates-are-written"),
                    select(ui, "order".into(), import.date_order, orders().into(), |import, order| {
                        import.date_order = order
                    }),
                ) }
                { field(
                    "mark",
                    text!("mapper-each-time-gives"),
                    select(ui, "mark".into(), import.stamps_mark, marks().into(), |import, mark| {
                        import.stamps_mark = mark
                    }),
                ) }
                { field(
                    "clock",
                    text!("mapper-times-keep"),
                    select(ui, "clock".into(), import.chosen_times, clocks().into(), |import, times| {
                        import.chosen_times = times
                    }),
                ) }
            </div>
            <div class="actions">
                <button
                    type="button"
                    class="primary"
                    onclick={ui.click(Action::Upload(path.into(), Upload::Table(import.clone())))}
                >
                    { text!("mapper-read-way") }
                </button>
                <button type="button" class="link" onclick={show(false)}>
                    { text!("page-cancel") }
                </button>
            </div>
        </div>
    }
}

fn columns(ui: &Ui, import: &SeriesImport) -> Html {
    let meanings: Vec<_> =
        Measured::ALL.iter().map(|&measured| (measured, measured.label())).collect();
    let row = |(at, column): (usize, &import::Column)| {
        let [id, unit_id, height_id] =
            ["column", "unit", "height"].map(|part| format!("{part}-{at}"));
        let name = if column.heading.is_empty() {
            text!("mapper-column", number = at + 1)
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
            <input
                id={height_id}
                type="text"
                inputmode="decimal"
                aria-label={text!("mapper-height-of", name)}
                placeholder={text!("mapper-height")}
                value={column.height_m.map(locale::editable).unwrap_or_default()}
                {onchange}
            />
        };
        html! {
            <tr>
                <th scope="row">
                    <label for={id}>{ &name }</label>
                    <span class="help">{ import.sample(at).collect::<Vec<_>>().join(" · ") }</span>
                </th>
                <td>
                    <div class="meaning">
                        { meaning }
                        if !units.is_empty() {
                            <label class="unseen" for={unit_id.clone()}>
                                { text!("mapper-unit-of", name) }
                            </label>
                            { select(ui, unit_id, column.unit_position(), units, move |import, unit| {
                                import.columns[at].set_unit(unit)
                            }) }
                        }
                        if column.measured.is_wind() {
                            { with_unit("", height, "m") }
                        }
                    </div>
                </td>
            </tr>
        }
    };
    let head = tables::head([text!("mapper-column-first-cells"), text!("mapper-it-holds")]);
    grid::scroller(
        text!("mapper-the-files-columns"),
        html! {
            <table class="mapping">
                { head }
                <tbody>{ for import.columns.iter().enumerate().map(row) }</tbody>
            </table>
        },
    )
}
