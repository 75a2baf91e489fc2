//! Bar and line charts. Horizontal positions are percentages, so text keeps its size at any width.

mod axis;

pub(crate) use axis::{Axis, clock_hours, hours, month_names, months, year_names, years};

use super::take;
use messages::text;
use simulation::Role;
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
    pub axis: Axis,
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

/// For a second party of one kind.
pub(crate) fn paler(colour: &str) -> &'static str {
    match colour {
        "c-members" => "c-members-light",
        "c-lender" => "c-lender-light",
        _ => "c-other",
    }
}

/// The value axis: round steps that take in zero and every value.
struct Scale {
    low: f64,
    step: f64,
    steps: usize,
}

impl Scale {
    fn of(series: &[Series]) -> Self {
        Self::covering(series.iter().flat_map(|series| series.values.iter().copied()))
    }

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
        format!("{:.2}%", 100.0 * column / self.axis.labels.len() as f64)
    }

    /// Positive values stack upwards from zero, and negative ones downwards.
    pub(crate) fn bars(&self) -> Html {
        let mut stacks = vec![[0.0; 2]; self.axis.labels.len()];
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
            self.bar(&scale, series, (column as f64 + 0.12, 0.76), value, top)
        });
        self.frame(&scale, bars.collect())
    }

    pub(crate) fn bars_side_by_side(&self) -> Html {
        let scale = Scale::of(&self.series);
        let width = 0.8 / self.series.len() as f64;
        let bars = self.series.iter().enumerate().map(|(place, series)| {
            self.bars_of(&scale, series, (0.1 + place as f64 * width, width))
        });
        self.frame(&scale, bars.collect())
    }

    /// The first series as bars, and the second as a line on its own scale, labelled at its peak.
    pub(crate) fn bars_under_a_line(&self) -> Html {
        let [bars, line] = &self.series[..] else { return Html::default() };
        let scale = Scale::of(&self.series[..1]);
        let peak = line.values.iter().copied().fold(1e-9, f64::max);
        let own = Scale { low: 0.0, step: peak / 0.9, steps: 1 };
        let marks = html! {
            <>
                { self.bars_of(&scale, bars, (0.12, 0.76)) }
                { self.line(&own, line) }
                <text x="100%" y={px(own.y(peak) - 6.0)} text-anchor="end">
                    { text!("chart-up-to", label = line.label, peak = (self.format)(peak)) }
                </text>
            </>
        };
        self.frame(&scale, marks)
    }

    pub(crate) fn lines(&self) -> Html {
        let scale = Scale::of(&self.series);
        let lines = self.series.iter().map(|series| self.line(&scale, series)).collect();
        self.framed(&scale, lines, &self.series)
    }

    /// Five series from lowest to highest: the middle one as a line, inside two bands.
    pub(crate) fn fan(&self) -> Html {
        let [lowest, low, middle, high, highest] = &self.series[..] else { return Html::default() };
        let scale = Scale::of(&self.series);
        let edge = |series: &Series| -> Vec<String> {
            series
                .values
                .iter()
                .enumerate()
                .map(|(column, &value)| format!("{},{}", column as f64 + 0.5, px(scale.y(value))))
                .collect()
        };
        let band = |below, above| {
            let points: Vec<String> =
                edge(below).into_iter().chain(edge(above).into_iter().rev()).collect();
            html! { <polygon class={middle.colour} points={points.join(" ")} /> }
        };
        let height = px(TOP + HEIGHT);
        let marks = html! {
            <>
                <svg
                    width="100%"
                    height={height.clone()}
                    viewBox={format!("0 0 {} {height}", self.axis.labels.len())}
                    preserveAspectRatio="none"
                >
                    { band(lowest, highest) }
                    { band(low, high) }
                </svg>
                { self.line(&scale, middle) }
            </>
        };
        let keys = [
            (text!("chart-the-middle-future"), middle.colour),
            (text!("chart-half-futures"), low.colour),
            (text!("chart-8-in-10"), lowest.colour),
        ];
        let legend =
            keys.map(|(label, colour)| Series { label: label.into(), colour, values: Vec::new() });
        self.framed(&scale, marks, &legend)
    }

    fn bars_of(&self, scale: &Scale, series: &Series, (inset, width): (f64, f64)) -> Html {
        let values = series.values.iter().enumerate();
        values
            .map(|(column, &value)| {
                self.bar(scale, series, (column as f64 + inset, width), value, value.max(0.0))
            })
            .collect()
    }

    fn bar(
        &self,
        scale: &Scale,
        series: &Series,
        (from, width): (f64, f64),
        value: f64,
        top: f64,
    ) -> Html {
        let height = scale.y(0.0) - scale.y(value.abs());
        // Among several series, the colour has to go on saying which is which.
        let below = if self.series.len() == 1 { "loss" } else { "below" };
        html! {
            <rect
                class={classes!(series.colour, (value < 0.0).then_some(below))}
                x={self.x(from)}
                width={self.x(width)}
                y={px(scale.y(top))}
                height={px(height)}
            />
        }
    }

    fn line(&self, scale: &Scale, series: &Series) -> Html {
        let segments = series.values.windows(2).enumerate().map(|(column, pair)| {
            let [x1, x2] = [0.5, 1.5].map(|offset| self.x(column as f64 + offset));
            html! { <line {x1} {x2} y1={px(scale.y(pair[0]))} y2={px(scale.y(pair[1]))} /> }
        });
        html! { <g class={classes!("line", series.colour)}>{ for segments }</g> }
    }

    fn frame(&self, scale: &Scale, marks: Html) -> Html {
        self.framed(scale, marks, if self.series.len() > 1 { &self.series } else { &[] })
    }

    /// A strip over each column, which shows its values when it is pointed at or tapped.
    fn readout(&self) -> Html {
        let strip = |(column, name): (usize, &String)| {
            let mut lines = name.clone();
            for series in &self.series {
                let value = series.values.get(column).copied();
                if let Some(value) = value.filter(|&value| value != 0.0 || self.series.len() == 1) {
                    lines += &format!("\n{}: {}", series.label, (self.format)(value));
                }
            }
            html! { <span tabindex="-1" data-values={lines} /> }
        };
        html! { <div class="readout">{ for self.axis.names.iter().enumerate().map(strip) }</div> }
    }

    fn framed(&self, scale: &Scale, marks: Html, legend: &[Series]) -> Html {
        let grid = (0..=scale.steps).map(|step| {
            let value = scale.low + scale.step * step as f64;
            let is_zero = value.abs() < scale.step / 2.0;
            let y = px(scale.y(value));
            html! {
                <>
                    <line
                        class={if is_zero { "zero" } else { "rule" }}
                        x1="0"
                        x2="100%"
                        y1={y.clone()}
                        y2={y.clone()}
                    />
                    <text x="-6" {y} dy="4" text-anchor="end">
                        { (self.format)(if is_zero { 0.0 } else { value }) }
                    </text>
                </>
            }
        });
        let below = px(TOP + HEIGHT + 18.0);
        let labels = self.axis.labels.iter().enumerate().filter(|(_, label)| !label.is_empty()).map(|(column, label)| {
            html! {
                <text x={self.x(column as f64 + 0.5)} y={below.clone()} text-anchor="middle">{ label }</text>
            }
        });
        let figure = html! {
            <figure class="chart">
                <figcaption>{ self.title }</figcaption>
                if !legend.is_empty() {
                    <ul class="legend">
                        for series in legend {
                            <li><span class={classes!("swatch", series.colour)} />{ &series.label }</li>
                        }
                    </ul>
                }
                <div
                    class="plot"
                >
                    <svg
                        role="img"
                        aria-label={self.title.to_owned()}
                        width="100%"
                        height={px(TOP + HEIGHT + 26.0)}
                    >
                        { for grid }
                        { marks }
                        { for labels }
                        <text x="-6" y={below.clone()} text-anchor="end">{ self.axis.title }</text>
                    </svg>

                    { self.readout() }
                </div>
            </figure>
        };
        take::picture(self.title, figure)
    }
}
