//! Bar and line charts. Horizontal positions are percentages, so text keeps its size at any width.

use project_core::Role;
use yew::prelude::*;

const HEIGHT: f64 = 200.0;
const TOP: f64 = 10.0;

pub(crate) struct Series {
    pub label: String,
    /// A class that sets the colour.
    pub colour: &'static str,
    pub values: Vec<f64>,
}

pub(crate) struct Chart<'a> {
    pub title: &'a str,
    /// What the columns are, and the label of each. Empty labels leave room on small screens.
    pub axis: (&'a str, Vec<String>),
    pub series: Vec<Series>,
    pub format: &'a dyn Fn(f64) -> String,
}

/// Each party has the same colour everywhere.
pub(crate) fn colour_of(role: Role) -> &'static str {
    match role {
        Role::Members => "c-members",
        Role::Cooperative | Role::Subscribers => "c-members-light",
        Role::Host => "c-members-dark",
        Role::Investor | Role::Sponsor | Role::Utility => "c-investor",
        Role::Lender => "c-lender",
        Role::Lessor => "c-lessor",
        Role::CommunityFund | Role::Town | Role::Charity => "c-community",
        _ => "c-other",
    }
}

pub(crate) fn years(first: usize, count: usize) -> (&'static str, Vec<String>) {
    let step = if count > 12 { 5 } else { 1 };
    let label = |year: usize| {
        if year.is_multiple_of(step) || year == first { year.to_string() } else { String::new() }
    };
    ("Year", (first..first + count).map(label).collect())
}

/// The value axis: round steps that take in zero and every value.
struct Scale {
    low: f64,
    step: f64,
    steps: usize,
}

impl Scale {
    fn covering(values: impl Iterator<Item = f64>) -> Self {
        let (low, high) = values
            .fold((0.0, 0.0), |(low, high): (f64, f64), value| (low.min(value), high.max(value)));
        let rough = if high > low { (high - low) / 5.0 } else { 1.0 };
        let power = 10f64.powf(rough.log10().floor());
        let step =
            [1.0, 2.0, 2.5, 5.0].into_iter().find(|step| step * power >= rough).unwrap_or(10.0)
                * power;
        let low = (low / step).floor() * step;
        Self { low, step, steps: (((high - low) / step).ceil() as usize).max(1) }
    }

    fn y(&self, value: f64) -> f64 {
        TOP + HEIGHT * (1.0 - (value - self.low) / (self.step * self.steps as f64))
    }
}

fn px(value: f64) -> String {
    format!("{value:.1}")
}

impl Chart<'_> {
    fn x(&self, column: f64) -> String {
        format!("{:.2}%", 100.0 * column / self.axis.1.len() as f64)
    }

    /// Positive values stack upwards from zero, and negative ones downwards.
    pub(crate) fn bars(&self) -> Html {
        let mut stacks = vec![[0.0; 2]; self.axis.1.len()];
        let mut spans = Vec::new();
        for series in &self.series {
            for (column, (&value, stack)) in series
                .values
                .iter()
                .zip(&mut stacks)
                .enumerate()
                .filter(|(_, (value, _))| **value != 0.0)
            {
                let end = &mut stack[usize::from(value < 0.0)];
                spans.push((series, column, value, value.max(0.0) + *end));
                *end += value;
            }
        }
        let scale = Scale::covering(stacks.into_iter().flatten());
        let bars = spans.into_iter().map(|(series, column, value, top)| {
            let height = scale.y(0.0) - scale.y(value.abs());
            html! {
                <rect class={classes!(series.colour, (value < 0.0).then_some("below"))} x={self.x(column as f64 + 0.12)} width={self.x(0.76)} y={px(scale.y(top))} height={px(height)}>
                    <title>{ format!("{}: {}", series.label, (self.format)(value)) }</title>
                </rect>
            }
        });
        self.frame(&scale, bars.collect())
    }

    pub(crate) fn lines(&self) -> Html {
        let scale =
            Scale::covering(self.series.iter().flat_map(|series| series.values.iter().copied()));
        let line = |series: &Series| {
            let segments = series.values.windows(2).enumerate().map(|(column, pair)| {
                let [x1, x2] = [0.5, 1.5].map(|offset| self.x(column as f64 + offset));
                html! { <line {x1} {x2} y1={px(scale.y(pair[0]))} y2={px(scale.y(pair[1]))} /> }
            });
            html! { <g class={classes!("line", series.colour)}>{ for segments }</g> }
        };
        self.frame(&scale, self.series.iter().map(line).collect())
    }

    fn frame(&self, scale: &Scale, marks: Html) -> Html {
        let grid = (0..=scale.steps).map(|step| {
            let value = scale.low + scale.step * step as f64;
            let is_zero = value.abs() < scale.step / 2.0;
            let y = px(scale.y(value));
            html! {
                <>
                    <line class={if is_zero { "zero" } else { "rule" }} x1="0" x2="100%" y1={y.clone()} y2={y.clone()} />
                    <text x="-6" {y} dy="4" text-anchor="end">{ (self.format)(if is_zero { 0.0 } else { value }) }</text>
                </>
            }
        });
        let below = px(TOP + HEIGHT + 18.0);
        let labels = self.axis.1.iter().enumerate().filter(|(_, label)| !label.is_empty()).map(|(column, label)| {
            html! { <text x={self.x(column as f64 + 0.5)} y={below.clone()} text-anchor="middle">{ label }</text> }
        });
        html! {
            <figure class="chart">
                <figcaption>{ self.title }</figcaption>
                if self.series.len() > 1 {
                    <ul class="legend">
                        for series in &self.series {
                            <li><span class={classes!("swatch", series.colour)} />{ &series.label }</li>
                        }
                    </ul>
                }
                <div class="plot">
                    <svg role="img" aria-label={self.title.to_owned()} width="100%" height={px(TOP + HEIGHT + 26.0)}>
                        { for grid }
                        { marks }
                        { for labels }
                        <text x="-6" y={below.clone()} text-anchor="end">{ self.axis.0 }</text>
                    </svg>
                </div>
            </figure>
        }
    }
}
