//! The plan of a wind site. Anything on it can be dragged; its form takes the same moves as numbers.

use super::cell::Cell;
use super::grid::{self, Grid, Row};
use super::notices;
use crate::locale;
use crate::rich::rich;
use crate::state::{Action, Session};
use crate::ui::Ui;
use messages::{Figure, text};
use model::Edit;
use simulation::{PlanMark, SitePlan};
use web_sys::Element;
use yew::prelude::*;

pub(crate) const PATH: &str = "plant.wind.plan";
/// The drawing's side, in its own units.
const SIDE: f64 = 400.0;

pub(crate) fn view(ui: &Ui, session: &Session) -> Html {
    let Some((facts, plan)) =
        session.energy.wind.as_ref().and_then(|facts| Some((facts, facts.plan.as_ref()?)))
    else {
        return Html::default();
    };
    let onmove = ui.on(|(path, east, north): (String, i32, i32)| {
        let set = |key: &str, metres: i32| (format!("{path}.{key}"), Edit::Set(metres.into()));
        Action::Edit(path.clone(), Edit::All(vec![set("east_m", east), set("north_m", north)]))
    });
    let button = |list: &str, label: &str, edit: Edit| {
        html! {
            <button type="button" onclick={ui.edit(&format!("{PATH}.{list}"), edit)}>{ label }</button>
        }
    };
    let rows = |marks: &[PlanMark],
                name: &str,
                list: &str,
                value: &dyn Fn(f64) -> String|
     -> Html {
        let row = |(index, mark): (usize, &PlanMark)| {
            let name = format!("{name} {}", index + 1);
            html! {
                <tr>
                    <th scope="row">{ &name }</th>
                    <td>{ value(mark.figure) }</td>
                    <td>
                        if list != "turbines" || marks.len() > 1 {
                            <button
                                type="button"
                                class="link"
                                aria-label={text!("plan-remove-from-plan", name)}
                                onclick={ui.edit(&format!("{PATH}.{list}"), Edit::Remove(index))}
                            >
                                { text!("page-remove") }
                            </button>
                        }
                    </td>
                </tr>
            }
        };
        marks.iter().enumerate().map(row).collect()
    };
    let percent = |share: f64| ui.locale.figure(&Figure::Percent((share * 1e3).round() / 1e3));
    let wakes = html! { <strong data-figure="wake-loss">{ percent(plan.wake_loss) }</strong> };
    let losses = if plan.obstacles.is_empty() {
        rich!("plan-wakes-cost-output", wakes)
    } else {
        rich!("plan-wakes-cost-output-buildings", shelter = percent(plan.obstacle_loss), wakes)
    };
    html! {
        <div class="site-plan">
            <Drawing plan={plan.clone()} {onmove} />
            <div>
                <p>{ losses }{ " " }{ text!("plan-drag-anything-move") }</p>
                <div class="actions">
                    <button type="button" onclick={ui.click(Action::Improve(format!("{PATH}.turbines")))}>
                        { text!("plan-search-better-layout") }
                    </button>
                    { button("turbines", text!("plan-add-turbine"), Edit::Add) }
                    { button("homes", text!("plan-add-home"), Edit::Add) }
                    { button("obstacles", text!("plan-building-or-trees"), Edit::Add) }
                </div>
                { notices::at(ui, session, &format!("{PATH}.turbines")) }
                { rose(&facts.rose) }
                { grid::scroller(text!("plan-output-noise-plan"), html! {
                    <table data-table="plan"><tbody>
                        { rows(&plan.turbines, text!("plan-turbine"), "turbines", &|kwh| {
                            format!("{} kWh", locale::whole(kwh))
                        }) }
                        { rows(&plan.homes, text!("plan-home"), "homes", &|level| {
                            format!("{} dB(A)", locale::whole(level))
                        }) }
                    </tbody></table>
                }) }
            </div>
        </div>
    }
}

fn rose(shares: &[f64; 12]) -> Html {
    let longest = shares.iter().copied().fold(1e-9, f64::max);
    let petals = shares.iter().enumerate().map(|(sector, share)| {
        let tip = |degrees: f64| {
            let (sin, cos) = (sector as f64 * 30.0 + degrees).to_radians().sin_cos();
            format!("{:.1},{:.1}", 40.0 * share / longest * sin, -40.0 * share / longest * cos)
        };
        html! {
            <polygon points={format!("0,0 {} {}", tip(-12.0), tip(12.0))}>
                <title>{ text!("plan-from", degrees = sector * 30, share = locale::percent(*share)) }</title>
            </polygon>
        }
    });
    let rows = shares
        .iter()
        .enumerate()
        .map(|(sector, share)| Row::new(format!("{}°", sector * 30), [Cell::percent(*share)]));
    let table = Grid::new([text!("plan-wind-from"), text!("plan-share-time")], rows)
        .class("figures narrow");
    html! {
        <>
            <figure class="rose">
                <svg viewBox="-45 -58 90 103" role="img" aria-label={text!("plan-wind-rose")}>
                    <circle r="40" />
                    { for petals }
                    <text y="-45">{ text!("plan-north") }</text>
                </svg>
                <figcaption class="help">{ text!("plan-where-wind-comes-from") }</figcaption>
            </figure>
            <details>
                <summary>{ text!("plan-wind-rose-figures") }</summary>
                { table.view(text!("plan-wind-rose")) }
            </details>
        </>
    }
}

/// The square of ground on show.
#[derive(Clone, Copy)]
struct Window {
    west: f64,
    north: f64,
    metres: f64,
}

impl Window {
    fn around(plan: &SitePlan) -> Self {
        let marks =
            || [&plan.turbines, &plan.boundary, &plan.homes, &plan.obstacles].into_iter().flatten();
        let span = |side: fn(&PlanMark) -> f64| {
            marks()
                .map(side)
                .fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)))
        };
        let ((west, east), (south, north)) = (span(|mark| mark.east_m), span(|mark| mark.north_m));
        let metres = 1.35 * (east - west).max(north - south).max(3.0 * plan.rotor_diameter_m);
        Self { west: (west + east - metres) / 2.0, north: (south + north + metres) / 2.0, metres }
    }

    fn length(self, metres: f64) -> f64 {
        metres / self.metres * SIDE
    }

    fn place(self, (east, north): (f64, f64)) -> (f64, f64) {
        (self.length(east - self.west), self.length(self.north - north))
    }

    fn under(self, pointer: &PointerEvent, drawing: &Element) -> (f64, f64) {
        let frame = drawing.get_bounding_client_rect();
        let along = |at: i32, from: f64, size: f64| {
            ((f64::from(at) - from) / size).clamp(0.0, 1.0) * self.metres
        };
        (
            self.west + along(pointer.client_x(), frame.left(), frame.width()),
            self.north - along(pointer.client_y(), frame.top(), frame.height()),
        )
    }
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    plan: SitePlan,
    /// A mark's path, and its metres east and north.
    onmove: Callback<(String, i32, i32)>,
}

/// A drag is one edit, made when it ends.
#[component]
fn Drawing(DrawingProps { plan, onmove }: &DrawingProps) -> Html {
    let node = use_node_ref();
    let held = use_state(|| None::<(String, Option<(f64, f64)>)>);
    let window = Window::around(plan);
    let onpointermove = {
        let node = node.clone();
        let held = held.clone();
        move |event: PointerEvent| {
            if let Some(((path, _), drawing)) = held.as_ref().zip(node.cast::<Element>()) {
                held.set(Some((path.clone(), Some(window.under(&event, &drawing)))));
            }
        }
    };
    let onpointerup = {
        let held = held.clone();
        let onmove = onmove.clone();
        move |_| {
            if let Some((path, Some((east, north)))) = (*held).clone() {
                onmove.emit((path, east.round() as i32, north.round() as i32));
            }
            held.set(None);
        }
    };
    let at = |mark: &PlanMark| {
        window.place(
            held.as_ref()
                .filter(|(path, _)| *path == mark.path)
                .and_then(|(_, to)| *to)
                .unwrap_or((mark.east_m, mark.north_m)),
        )
    };
    let marks = |marks: &[PlanMark],
                 class: &'static str,
                 shape: &dyn Fn(usize, &PlanMark) -> Html|
     -> Html {
        let draw = |(index, mark): (usize, &PlanMark)| {
            let node = node.clone();
            let held = held.clone();
            let path = mark.path.clone();
            let (x, y) = at(mark);
            let onpointerdown = move |event: PointerEvent| {
                _ = node
                    .cast::<Element>()
                    .map(|drawing| drawing.set_pointer_capture(event.pointer_id()));
                held.set(Some((path.clone(), None)));
            };
            html! {
                <g
                    class={classes!("movable", class, mark.breaks_a_limit.then_some("breach"))}
                    data-mark={mark.path.clone()}
                    transform={format!("translate({x:.1} {y:.1})")}
                    {onpointerdown}
                >
                    <circle class="grip" r="16" />
                    { shape(index + 1, mark) }
                </g>
            }
        };
        marks.iter().enumerate().map(draw).collect()
    };
    let radius = |metres: f64, least: f64| format!("{:.1}", window.length(metres).max(least));
    let corners: Vec<String> =
        plan.boundary.iter().map(at).map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
    let scale = 10f64.powf((window.metres / 2.5).log10().floor());
    html! {
        <svg
            ref={&node}
            class="drawing"
            viewBox={format!("0 0 {SIDE} {SIDE}")}
            role="img"
            aria-label={text!("plan-plan-site-north-top")}
            {onpointermove}
            {onpointerup}
            onpointercancel={let held = held.clone(); move |_| held.set(None)}
        >
            <polygon class="land" points={corners.join(" ")} />
            for (x, y) in plan.homes.iter().map(at) {
                <circle
                    class="keep-out"
                    cx={format!("{x:.1}")}
                    cy={format!("{y:.1}")}
                    r={radius(plan.from_homes_m, 0.0)}
                />
            }
            { marks(&plan.boundary, "corner", &|_, _| html! { <circle r="4" /> }) }
            { marks(&plan.obstacles, "obstacle", &|_, mark| html! { <circle r={radius(mark.figure / 2.0, 6.0)} /> }) }
            { marks(
                &plan.homes,
                "dwelling",
                &|number, _| html! { <><path d="M-10 10V-4L0 -13L10 -4V10Z" /><text y="6">{ number }</text></> },
            ) }
            { marks(
                &plan.turbines,
                "turbine",
                &|number, _| html! {
                    <><circle r={radius(plan.rotor_diameter_m / 2.0, 10.0)} /><text y="4.5">{ number }</text></>
                },
            ) }
            <path
                class="scale"
                d={format!("M10 386v5h{:.1}v-5", window.length(scale))}
            />
            <text class="note" x={format!("{:.1}", window.length(scale) + 16.0)} y="392">
                { format!("{} m", locale::whole(scale)) }
            </text>
            <text class="note" x="372" y="20">{ text!("plan-north-arrow") }</text>
        </svg>
    }
}
