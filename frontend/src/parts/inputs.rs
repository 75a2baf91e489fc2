//! Single controls, each bound to one input of the project.

use crate::state::{Action, Session};
use crate::ui::Ui;
use crate::{browser, locale};
use import::Upload;
use messages::text;
use model::{Control, Edit, Field, FileKind, Unit, UnitKind};
use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

pub(crate) fn typed_text(event: InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub(crate) fn is_checked(event: Event) -> bool {
    event.target_unchecked_into::<HtmlInputElement>().checked()
}

pub(crate) fn control_id(field: &Field) -> String {
    format!("{}:input", field.path)
}

pub(crate) fn description_id(field: &Field) -> String {
    // A list of ids is split at spaces, and a path can have a line's name in it.
    format!("{}:about", field.path.replace(char::is_whitespace, "_"))
}

/// A box with the unit's words on either side of the input.
pub(crate) fn with_unit(before: &str, input: Html, after: &str) -> Html {
    let affix =
        |text: &str| (!text.is_empty()).then(|| html! { <span class="unit">{ text }</span> });
    html! { <div class="box">{ affix(before) }{ input }{ affix(after) }</div> }
}

/// A box whose text is a component's own state, and no input of the project.
pub(crate) fn question(
    id: &'static str,
    label: &str,
    kind: &'static str,
    answer: &UseStateHandle<String>,
) -> Html {
    let setter = answer.setter();
    let oninput = move |event| setter.set(typed_text(event));
    let value = (**answer).clone();
    let input = html! { <input {id} type={kind} autocomplete="off" spellcheck="false" {value} {oninput} /> };
    html! {
        <div class="field">
            <label for={id}>{ label }</label>
            { with_unit("", input, "") }
        </div>
    }
}

/// A number, list of numbers, text or date. `label` is for one with no visible label of its own.
pub(crate) fn text_box(ui: &Ui, session: &Session, field: &Field, label: Option<String>) -> Html {
    let (kind, mode, value, unit, placeholder): (_, _, String, Option<Unit>, _) = match &field
        .control
    {
        Control::Number { value, unit, if_empty, .. } => {
            // Phones' decimal keypads have no minus key, and only expert fields and rates need one.
            let mode =
                if unit.kind == UnitKind::Percent || field.expert { "text" } else { "decimal" };
            ("text", mode, value.map(locale::editable).unwrap_or_default(), Some(*unit), *if_empty)
        }
        Control::Numbers { values, unit, if_empty, .. } => {
            let values: Vec<String> = values.iter().map(|&value| locale::editable(value)).collect();
            ("text", "text", values.join("; "), Some(*unit), *if_empty)
        }
        Control::Date(date) => {
            ("date", "text", date.map(|date| date.to_string()).unwrap_or_default(), None, "")
        }
        Control::Text(text) => ("text", "text", text.clone(), None, ""),
        _ => return Html::default(),
    };
    let path = field.path.clone();
    let oninput = ui.on(move |event| {
        Action::Edit(path.clone(), Edit::Type(typed_text(event), locale::decimal_mark()))
    });
    let input = html! {
        <input
            id={control_id(field)}
            name={field.path.clone()}
            type={kind}
            inputmode={mode}
            autocomplete="off"
            {placeholder}
            value={session.typed(&field.path).map_or(value, Into::into)}
            aria-label={label}
            aria-describedby={description_id(field)}
            aria-invalid={session.refusals.contains_key(&field.path).to_string()}
            {oninput}
            onblur={ui.on(|_| Action::StopTyping)}
        />
    };
    match unit {
        Some(unit) if unit.is_money() => with_unit(&ui.locale.symbol(), input, &unit.after()),
        Some(unit) => with_unit(unit.before(), input, &unit.after()),
        None => with_unit("", input, ""),
    }
}

pub(crate) fn text_area(ui: &Ui, session: &Session, field: &Field, words: &str) -> Html {
    let path = field.path.clone();
    let oninput = ui.on(move |event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        Action::Edit(path.clone(), Edit::Type(typed, locale::decimal_mark()))
    });
    html! {
        <textarea
            id={control_id(field)}
            rows="3"
            value={session.typed(&field.path).unwrap_or(words).to_owned()}
            aria-describedby={description_id(field)}
            aria-invalid={session.refusals.contains_key(&field.path).to_string()}
            {oninput}
            onblur={ui.on(|_| Action::StopTyping)}
        />
    }
}
#[derive(PartialEq, Properties)]
pub(crate) struct SelectProps {
    pub id: AttrValue,
    pub chosen: AttrValue,
    /// Keys and labels.
    pub choices: Vec<(String, String)>,
    pub onchoose: Callback<String>,
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
}

/// Once a user has touched a select, the browser ignores its options' `selected` attributes, so
/// the value is set after every render.
#[component]
pub(crate) fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    use_effect({
        let node = node.clone();
        let chosen = props.chosen.clone();
        move || {
            node.cast::<HtmlSelectElement>()
                .into_iter()
                .for_each(|select| select.set_value(&chosen))
        }
    });
    let onchange = props
        .onchoose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <select ref={node} id={&props.id} aria-describedby={&props.described_by} {onchange}>
            for (key, label) in &props.choices { <option value={key.clone()}>{ label }</option> }
        </select>
    }
}

/// A select for values that have no key of their own.
pub(crate) fn select_by_position<T: Copy + PartialEq + 'static>(
    ui: &Ui,
    id: String,
    chosen: T,
    options: Vec<(T, &str)>,
    choose: impl Fn(T) -> Action + 'static,
) -> Html {
    let choices: Vec<_> = options
        .iter()
        .enumerate()
        .map(|(at, (_, label))| (at.to_string(), (*label).to_owned()))
        .collect();
    let values: Vec<T> = options.into_iter().map(|(value, _)| value).collect();
    let position = values.iter().position(|value| *value == chosen).unwrap_or_default();
    let onchoose = ui.on(move |key: String| {
        choose(key.parse().ok().and_then(|at: usize| values.get(at).copied()).unwrap_or(chosen))
    });
    html! { <Select {id} chosen={position.to_string()} {choices} {onchoose} /> }
}

pub(crate) fn select(
    ui: &Ui,
    field: &Field,
    chosen: &'static str,
    choices: Vec<(String, String)>,
) -> Html {
    let path = field.path.clone();
    let is_weather = matches!(field.control, Control::Data { kind: FileKind::Weather, .. });
    let dispatch = ui.dispatch.clone();
    let onchoose = Callback::from(move |key: String| {
        let dispatch = dispatch.clone();
        let path = path.clone();
        if !is_weather || key == "none" {
            return dispatch.dispatch(Action::Edit(path, Edit::Choose(key)));
        }
        wasm_bindgen_futures::spawn_local(async move {
            dispatch.dispatch(match browser::asset(&format!("weather/{key}.json")).await {
                Some(bytes) => Action::Upload(path, Upload::File(key, bytes.into())),
                None => Action::Failed(text!("inputs-weather-did-not-load").into()),
            })
        });
    });
    html! { <Select id={control_id(field)} {chosen} {choices} {onchoose} described_by={description_id(field)} /> }
}

pub(crate) fn switch(ui: &Ui, field: &Field, checked: bool) -> Html {
    let path = field.path.clone();
    let onchange = ui.on(move |event| Action::Edit(path.clone(), Edit::Switch(is_checked(event))));
    html! {
        <label class="switch">
            <input
                type="checkbox"
                id={control_id(field)}
                aria-describedby={(!field.help.is_empty()).then(|| description_id(field))}
                {checked}
                {onchange}
            />
            <span>{ field.label }</span>
        </label>
    }
}
