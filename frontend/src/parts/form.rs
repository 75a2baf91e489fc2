//! Lays out any part of the project's tree of inputs.

use super::inputs::{self, control_id, description_id};
use super::place::PlaceSearch;
use super::{files, fold, notices, pending_file, plan};
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::text;
use model::file::sites::site_of_path;
use model::{Choice, Control, Edit, Field, FileKind, Place, Severity};
use yew::prelude::*;

const OWN_FILE: &str = "own";

/// Texts that run to several lines.
const PARAGRAPHS: [&str; 3] =
    ["prospectus.purpose", "prospectus.governance", "prospectus.how_to_join"];
/// Lists whose lines show only a name and a sum until they are unfolded.
const BRIEF_LISTS: [&str; 4] =
    ["income.lines", "costs.capital", "costs.running", "costs.replacements"];

pub(crate) struct Form<'a> {
    pub ui: &'a Ui<'a>,
    pub session: &'a Session,
}

/// A choice's own fields, and an unlabelled group's, sit beside their neighbours.
fn flatten<'a>(field: &'a Field, expert: bool, flat: &mut Vec<(&'a Field, bool)>) {
    // The plan is large enough to be a section of its own.
    if field.path == plan::PATH {
        return;
    }
    let expert = expert || field.expert;
    let inline = matches!(field.control, Control::Group(_)) && field.label.is_empty();
    if !inline {
        flat.push((field, expert));
    }
    if inline || matches!(field.control, Control::Choice { .. }) {
        field.children().iter().for_each(|child| flatten(child, expert, flat));
    }
}

pub(crate) fn is_money(field: &Field) -> bool {
    matches!(field.control, Control::Number { unit, .. } | Control::Numbers { unit, .. } if unit.is_money())
}

/// What the buyer would pay without us. It belongs to an expert's choice, but decides the saving.
pub(crate) fn is_utility_rate(field: &Field) -> bool {
    field.path.ends_with(".usual_price")
}

pub(crate) fn is_guess(field: &Field) -> bool {
    field.is_default && !field.source.is_empty()
}
fn pairs(choices: &[Choice]) -> Vec<(String, String)> {
    choices.iter().map(|choice| (choice.key.into(), choice.label.clone())).collect()
}

impl Form<'_> {
    /// The inputs at these paths, each as a section of the page.
    pub(crate) fn sections<P: AsRef<str>>(&self, paths: impl IntoIterator<Item = P>) -> Html {
        let fields = paths.into_iter().filter_map(|path| self.session.form().find(path.as_ref()));
        fields.map(|field| html! {
            <section key={field.path.clone()} class="card">{ self.field(field, true) }</section>
        }).collect()
    }

    pub(crate) fn grid<'f>(&self, fields: impl IntoIterator<Item = &'f Field>) -> Html {
        let mut flat = Vec::new();
        fields.into_iter().for_each(|field| flatten(field, false, &mut flat));

        self.flat_grid(flat)
    }

    /// Each field comes with whether it is for experts.
    fn flat_grid(&self, flat: Vec<(&Field, bool)>) -> Html {
        let (folded, plain): (Vec<_>, Vec<_>) = flat.into_iter().partition(|(_, expert)| *expert);
        let cells = |fields: &[(&Field, bool)]| {
            fields.iter().map(|(field, _)| self.field(field, false)).collect::<Html>()
        };
        html! {
            <>
                <div class="grid">{ cells(&plain) }</div>
                if !folded.is_empty() {
                    <details class="more">
                        <summary>
                            { text!("form-more-settings") }
                            { self.attention(folded.iter().map(|(field, _)| *field)) }
                        </summary>
                        <div class="grid">{ cells(&folded) }</div>
                    </details>
                }
            </>
        }
    }

    /// A part of the screen that is folded away, and holds the inputs at these paths.
    pub(crate) fn fold(&self, title: &str, paths: &[&str], contents: Html) -> Html {
        let fields = paths.iter().filter_map(|path| self.session.form().find(path));
        fold::section(html! { <>{ title }{ self.attention(fields) }</> }, contents)
    }

    /// One input away from its group, under a label that says what it belongs to.
    pub(crate) fn renamed(&self, field: &Field, label: &str) -> Html {
        let control = inputs::text_box(self.ui, self.session, field, None);
        let mut bare = field.clone();
        (bare.help, bare.search) = ("", "");
        let contents = self.under(label, &bare, control);
        html! { <div key={field.path.clone()} id={field.path.clone()} class="field">{ contents }</div> }
    }

    /// A line's name and its sums, with the rest folded away unless the line is new.
    fn brief(&self, line: &Field) -> Html {
        let mut flat = Vec::new();
        line.children().iter().for_each(|field| flatten(field, false, &mut flat));
        let has_money = flat.iter().any(|&(field, expert)| !expert && is_money(field));
        let first_number = flat
            .iter()
            .map(|&(field, _)| field)
            .find(|field| matches!(field.control, Control::Number { .. }));
        let leads = |&(field, expert): &(&Field, bool)| match field.control {
            Control::Text(_) | Control::List { .. } => !expert,
            _ if has_money => is_utility_rate(field) || (!expert && is_money(field)),
            _ => first_number.is_some_and(|first| first.path == field.path),
        };
        let (main, rest): (Vec<_>, Vec<_>) = flat.into_iter().partition(leads);
        // A line that has just been added is given the focus.
        let starts_open = self.ui.state.focus.1.as_ref() == Some(&line.path);
        let summary = html! {
            <>{ text!("form-details") }{ self.attention(rest.iter().map(|(field, _)| *field)) }</>
        };
        html! {
            <>
                <div class="grid">{ for main.iter().map(|(field, _)| self.field(field, false)) }</div>
                <fold::Rest key={line.path.clone()} {summary} {starts_open}>{ self.flat_grid(rest) }</fold::Rest>
            </>
        }
    }
    /// A group of nothing but switches, in a row.
    pub(crate) fn switches(&self, path: &str) -> Html {
        let fields = self.session.form().find(path).map(Field::children).unwrap_or_default();
        let switch =
            |field: &Field| inputs::switch(self.ui, field, field.control == Control::Switch(true));
        html! { <div class="switches" id={path.to_owned()}>{ for fields.iter().map(switch) }</div> }
    }

    /// A mark for something folded away that has a problem inside.
    pub(crate) fn attention<'f>(&self, mut fields: impl Iterator<Item = &'f Field>) -> Html {
        let serious = self
            .session
            .selected()
            .notices()
            .iter()
            .filter(|notice| notice.severity != Severity::Note);
        let here = serious.filter_map(|notice| match site_of_path(&notice.path) {
            Some((site, own)) => (site == self.session.site).then_some(own),
            None => Some(notice.path.as_str()),
        });
        let paths: Vec<&str> =
            here.chain(self.session.refusals.keys().map(String::as_str)).collect();
        let any = fields.any(|field| paths.iter().any(|path| field.holds(path)));
        html! { if any { <span class="tag attention">{ text!("form-needs-attention") }</span> } }
    }

    fn field(&self, field: &Field, is_section: bool) -> Html {
        let title = |contents: Html| {
            if is_section {
                html! { <h2>{ contents }</h2> }
            } else {
                html! { <p class="title">{ contents }</p> }
            }
        };
        let (class, contents) = match &field.control {
            Control::Group(fields) => (
                "group",
                html! {
                    <>{ title(field.label.into()) }{ self.about(field) }{ self.grid(fields) }</>
                },
            ),
            Control::Optional(fields) => {
                let plan = (field.path == plan::PATH).then(|| plan::view(self.ui, self.session));
                let switch = title(inputs::switch(self.ui, field, fields.is_some()));
                (
                    "group",
                    html! {
                        <>
                            { switch }
                            { self.about(field) }
                            { plan }
                            { fields.as_ref().map(|fields| self.grid(fields)) }
                        </>
                    },
                )
            }
            Control::List { items, noun, can_add, can_remove, .. } => {
                let items = items
                    .iter()
                    .enumerate()
                    .map(|(index, item)| self.item(field, index, item, *can_remove));
                let list = html! {
                    <>
                        if !field.label.is_empty() { { title(field.label.into()) } }
                        { self.about(field) }
                        <div>{ for items }</div>
                        if *can_add {
                            <button
                                type="button"
                                class="add"
                                id={format!("{}.add", field.path)}
                                onclick={self.ui.edit(&field.path, Edit::Add)}
                            >
                                { text!("form-add", noun) }
                            </button>
                        }
                    </>
                };
                ("group", list)
            }
            Control::Switch(on) => (
                "field wide",
                html! { <>{ inputs::switch(self.ui, field, *on) }{ self.about(field) }</> },
            ),
            Control::Choice { chosen, choices, .. } => {
                let long = choices.iter().any(|choice| choice.label.len() > 26);
                (
                    if long { "field wide" } else { "field" },
                    self.labelled(field, inputs::select(self.ui, field, chosen, pairs(choices))),
                )
            }
            Control::Data { .. } => (
                "field full",
                html! {
                    <>
                        { self.labelled(field, self.data(field)) }
                        { pending_file::view(self.ui, &field.path) }
                    </>
                },
            ),
            Control::Place { name, summary, .. } => {
                let path = field.path.clone();
                let onchoose =
                    self.ui.on(move |place: Place| Action::Edit(path.clone(), Edit::put(place)));
                let search = html! {
                    <div>
                        <PlaceSearch
                            id={control_id(field)}
                            chosen={name.clone()}
                            {onchoose}
                            described_by={description_id(field)}
                        />
                        if let Some(summary) = summary {
                            <p class="read">{ self.ui.locale.say(summary) }</p>
                        }
                    </div>
                };
                ("field wide", self.labelled(field, search))
            }
            Control::Text(words) if PARAGRAPHS.contains(&field.path.as_str()) => (
                "field full",
                self.labelled(field, inputs::text_area(self.ui, self.session, field, words)),
            ),
            Control::Numbers { .. } => (
                "field full",
                self.labelled(field, inputs::text_box(self.ui, self.session, field, None)),
            ),
            _ => (
                "field",
                self.labelled(field, inputs::text_box(self.ui, self.session, field, None)),
            ),
        };
        html! { <div key={field.path.clone()} id={field.path.clone()} {class}>{ contents }</div> }
    }

    fn labelled(&self, field: &Field, control: Html) -> Html {
        self.under(field.label, field, control)
    }

    fn under(&self, label: &str, field: &Field, control: Html) -> Html {
        html! {
            <>
                <div class="label">
                    <label for={control_id(field)}>{ label }</label>
                    if is_guess(field) {
                        <span class="tag" title={field.source}>{ text!("form-default") }</span>
                    }
                </div>
                { control }
                { self.about(field) }
            </>
        }
    }

    fn about(&self, field: &Field) -> Html {
        html! {
            <div id={description_id(field)} class="about">
                { notices::at(self.ui, self.session, &field.path) }
                if !field.help.is_empty() { <p class="help">{ field.help }</p> }
                if !field.search.is_empty() {
                    <p class="help">
                        <button
                            type="button"
                            class="link"
                            onclick={self.ui.click(Action::Improve(self.session.file_path(&field.path)))}
                        >
                            { field.search }
                        </button>
                    </p>
                }
                if is_guess(field) {
                    <p class="unseen">{ field.source }</p>
                }
            </div>
        }
    }

    fn item(&self, list: &Field, index: usize, item: &Field, can_remove: bool) -> Html {
        let name = format!("{} {}", item.label, index + 1);
        // Only loans and stages mean something different in another order.
        let ranked = index > 0 && (list.path.ends_with("loans") || list.path.ends_with("stages"));
        html! {
            <div class="item" id={item.path.clone()} role="group" aria-label={name.clone()}>
                if BRIEF_LISTS.contains(&list.path.as_str()) {
                    { self.brief(item) }
                } else {
                    { self.grid(item.children()) }
                }
                { notices::at(self.ui, self.session, &item.path) }
                <div class="item-actions">
                    if ranked {
                        <button
                            type="button"
                            class="link"
                            aria-label={text!("form-move-up-item", name)}
                            onclick={self.ui.edit(&list.path, Edit::MoveUp(index))}
                        >
                            { text!("form-move-up") }
                        </button>
                    }
                    if can_remove {
                        <button
                            type="button"
                            class="link"
                            aria-label={text!("form-remove-item", name)}
                            onclick={self.ui.edit(&list.path, Edit::Remove(index))}
                        >
                            { text!("page-remove") }
                        </button>
                    }
                </div>
            </div>
        }
    }

    fn data(&self, field: &Field) -> Html {
        let Control::Data { kind, name, summary, remarks, chosen, choices, .. } = &field.control
        else {
            return Html::default();
        };
        let mut choices = pairs(choices);
        if chosen.is_none() {
            choices.push((OWN_FILE.into(), name.clone()));
        }
        let label = match kind {
            FileKind::Weather => text!("form-choose-weather-file"),
            FileKind::Wind => text!("form-choose-wind-file"),
            FileKind::Load => text!("form-choose-meter-readings"),
            FileKind::Tariff => text!("form-choose-tariff-file"),
            FileKind::Production => text!("form-choose-output-file"),
            FileKind::Prices => text!("form-choose-price-file"),
            _ => text!("form-choose-power-curve"),
        };
        html! {
            <>
                <div class="data">
                    { inputs::select(self.ui, field, chosen.unwrap_or(OWN_FILE), choices) }
                    { files::drop_zone(self.ui, &field.path, label, text!("form-drop-here")) }
                </div>
                if summary.is_some() || !remarks.is_empty() {
                    <p class="read">
                        { summary
                            .iter()
                            .chain(remarks)
                            .map(|message| self.ui.locale.say(message))
                            .collect::<Vec<_>>()
                            .join(" ") }
                    </p>
                }
            </>
        }
    }
}
