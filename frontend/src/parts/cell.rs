//! One entry of a table: what the reader sees, and the figure that a spreadsheet gets.

use crate::locale;
use crate::ui::Ui;
use messages::{Amount, Figure, decimal};
use model::Project;
use rust_decimal::RoundingStrategy;
use simulation::{Energy, Outcome, Returns};
use yew::Html;

#[derive(Clone)]
pub(crate) struct Cell {
    text: String,
    /// In place of the bare text.
    markup: Option<Html>,
    pub figure: Figure,
}

impl Cell {
    pub(crate) fn new(text: String, figure: Figure) -> Self {
        Self { text, markup: None, figure }
    }

    pub(crate) fn blank() -> Self {
        Self::new("–".into(), Figure::Blank)
    }

    pub(crate) fn of(ui: &Ui, figure: Figure) -> Self {
        Self::new(ui.locale.figure(&figure), figure)
    }

    pub(crate) fn money(ui: &Ui, amount: Amount) -> Self {
        Self::new(ui.locale.money(amount), amount.into())
    }

    pub(crate) fn neat_money(ui: &Ui, amount: Amount) -> Self {
        Self::new(ui.locale.neat_money(amount), amount.into())
    }

    pub(crate) fn round_money(ui: &Ui, amount: Amount) -> Self {
        Self::rough_money(ui, amount.as_f64())
    }

    pub(crate) fn rough_money(ui: &Ui, value: f64) -> Self {
        Self::new(ui.locale.rough_money(value), whole(value))
    }

    pub(crate) fn whole(value: f64) -> Self {
        Self::new(locale::whole(value), whole(value))
    }

    /// To three figures.
    pub(crate) fn rough(value: f64) -> Self {
        // Halves go up, as they do on the page.
        let rounded = decimal::from_f64(value).and_then(|exact| {
            exact.round_sf_with_strategy(3, RoundingStrategy::MidpointAwayFromZero)
        });
        Self::new(locale::rough(value), Figure::Exact(rounded.map_or(value, decimal::to_f64)))
    }

    pub(crate) fn percent(fraction: f64) -> Self {
        Self::new(locale::percent(fraction), percent(fraction))
    }

    /// A percentage with its sign.
    pub(crate) fn change(fraction: f64, digits: u32) -> Self {
        Self::new(locale::change(fraction, digits), percent(fraction))
    }

    /// It is a number only if there is exactly one.
    pub(crate) fn rate_of_return(ui: &Ui, returns: &Returns) -> Self {
        match returns.irr_roots[..] {
            [rate] if returns.until_failure.is_none() => Self::percent(rate),
            _ => ui.locale.rate_of_return(returns).into(),
        }
    }

    pub(crate) fn payback(ui: &Ui, returns: &Returns) -> Self {
        ui.locale.payback(returns).into()
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn marked_up(self, markup: impl FnOnce(String) -> Html) -> Self {
        Self { markup: Some(markup(self.text.clone())), ..self }
    }

    /// Choosing it shows where the amount that `pick` finds comes from.
    pub(crate) fn explained(
        self,
        ui: &Ui,
        pick: impl Fn(&Project, &Energy) -> Option<Amount> + 'static,
    ) -> Self {
        self.marked_up(|text| ui.why_cell(text, pick))
    }

    /// The same, from the selected option's results.
    pub(crate) fn explained_in_results(
        self,
        ui: &Ui,
        pick: impl Fn(&Outcome) -> Option<Amount> + 'static,
    ) -> Self {
        self.marked_up(|text| ui.why_result(text, pick))
    }

    pub(crate) fn shown(self) -> Html {
        self.markup.unwrap_or_else(|| self.text.into())
    }
}

fn whole(value: f64) -> Figure {
    // Adding zero turns -0 into 0.
    Figure::Whole(value.round() + 0.0)
}

fn percent(fraction: f64) -> Figure {
    Figure::Percent((fraction * 1e4).round() / 1e4 + 0.0)
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        let figure = if text == "–" { Figure::Blank } else { Figure::Text(text.clone()) };
        Self::new(text, figure)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        text.clone().into()
    }
}
