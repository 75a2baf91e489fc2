//! A wind site's plan: what stands where, and which limits it breaks.

use energy_core::wind::{self, Breach, Point};
use energy_core::{Decibels, Fraction, Metres};
use messages::{Figure, Message, say};
use model::Notice;
use model::file::plan::{ObstacleKind, Plan, Spot};
use model::file::wind::Wind;
use serde::Serialize;

pub(super) const TURBINES: &str = "plant.wind.plan.turbines";
const BREACHES_NAMED: usize = 4;

/// A wind site from above, with its wakes, shelter and noise.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SitePlan {
    /// Each one's figure is its kWh a year.
    pub turbines: Vec<PlanMark>,
    pub boundary: Vec<PlanMark>,
    /// Each one's figure is the noise there, in dB(A).
    pub homes: Vec<PlanMark>,
    /// Each one's figure is its width in metres.
    pub obstacles: Vec<PlanMark>,
    pub rotor_diameter_m: f64,
    pub from_homes_m: f64,
    /// Shares of the gross output.
    pub wake_loss: f64,
    pub obstacle_loss: f64,
}

/// One thing on a [`SitePlan`].
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct PlanMark {
    /// Of the input that holds its `east_m` and `north_m`.
    pub path: String,
    pub east_m: f64,
    pub north_m: f64,
    pub figure: f64,
    pub breaks_a_limit: bool,
}

/// A plan in the engine's terms.
pub(super) struct Site<'a> {
    wind: &'a Wind,
    plan: &'a Plan,
    turbines: Vec<Point>,
    boundary: Vec<Point>,
    homes: Vec<Point>,
    obstacles: Vec<wind::Obstacle>,
}

impl<'a> Site<'a> {
    pub(super) fn new(wind: &'a Wind, plan: &'a Plan) -> Self {
        let [turbines, boundary, homes] = [&plan.turbines, &plan.boundary, &plan.homes]
            .map(|spots| spots.iter().map(Spot::point).collect());
        let obstacles = plan.obstacles.iter().map(|obstacle| {
            wind::Obstacle::builder()
                .kind(match obstacle.kind {
                    ObstacleKind::Building => wind::ObstacleKind::Building,
                    ObstacleKind::Trees { open } => {
                        wind::ObstacleKind::Trees { open: Fraction(open.get()) }
                    }
                })
                .position(obstacle.position.point())
                .height(Metres(obstacle.height_m.get()))
                .width(Metres(obstacle.width_m.get()))
                .build()
        });
        Self { wind, plan, turbines, boundary, homes, obstacles: obstacles.collect() }
    }

    pub(super) fn farm<'s>(&'s self, turbine: wind::Turbine<'s>) -> wind::Farm<'s> {
        wind::Farm::builder()
            .turbine(turbine)
            .positions(&self.turbines)
            .obstacles(&self.obstacles)
            .wake_decay(self.plan.wake_decay.get())
            .build()
    }

    /// From the boundary, from homes and from each other.
    fn distances(&self) -> [Metres; 3] {
        let plan = self.plan;
        let tip = self.wind.tip_height_m();
        [
            plan.from_boundary.get() * tip,
            plan.from_homes.get() * tip,
            plan.spacing.get() * self.wind.rotor_diameter_m.get(),
        ]
        .map(Metres)
    }

    pub(super) fn limits(&self) -> wind::Limits<'_> {
        let [from_boundary, from_homes, spacing] = self.distances();
        wind::Limits::builder()
            .boundary(&self.boundary)
            .homes(&self.homes)
            .from_boundary(from_boundary)
            .from_homes(from_homes)
            .spacing(spacing)
            .sound_power(Decibels(self.plan.sound_power_db.get()))
            .loudest(Decibels(self.plan.noise_limit_db.get()))
            .build()
    }

    fn describe(&self, breach: &Breach) -> Message {
        let [from_boundary, from_homes, spacing] =
            self.distances().map(|least| Figure::Whole(least.0.ceil()));
        let metres = |distance: Metres| Figure::Whole(distance.0.floor());
        match *breach {
            Breach::Boundary { turbine, distance } if distance.0 < 0.0 => {
                say!("plan-turbine-outside-land", turbine = turbine + 1)
            }
            Breach::Boundary { turbine, distance } => say!(
                "plan-turbine-m-from-boundary",
                turbine = turbine + 1,
                metres = metres(distance),
                needed = from_boundary
            ),
            Breach::Home { turbine, home, distance } => say!(
                "plan-turbine-m-from-home",
                turbine = turbine + 1,
                metres = metres(distance),
                home = home + 1,
                needed = from_homes
            ),
            Breach::Spacing { turbine, other, distance } => say!(
                "plan-turbines-m-apart-need",
                other = other + 1,
                turbine = turbine + 1,
                metres = metres(distance),
                spacing
            ),
            Breach::Noise { home, level } => {
                say!(
                    "plan-home-would-hear-db",
                    home = home + 1,
                    level = Figure::Exact((level.0 * 10.0).ceil() / 10.0),
                    noise_limit_db = Figure::Exact(self.plan.noise_limit_db.get())
                )
            }
        }
    }

    /// `left` is the share of the output that the table of losses leaves.
    pub(super) fn drawn(
        &self,
        found: &wind::Yield,
        left: f64,
        notices: &mut Vec<Notice>,
    ) -> SitePlan {
        let limits = self.limits();
        let gross = found.gross.0.max(1e-12);
        let breaches = limits.breaches(&self.turbines);
        if let Some(named) = breaches
            .iter()
            .take(BREACHES_NAMED)
            .map(|breach| self.describe(breach))
            .reduce(Message::then)
        {
            let more = breaches
                .len()
                .checked_sub(BREACHES_NAMED + 1)
                .map(|more| say!("plan-other-limits-broken", more = more + 1));
            let notice =
                Notice::warning("plant.wind.plan", more.into_iter().fold(named, Message::then));
            notices.push(notice.search_at(TURBINES.into(), say!("plan-search-layout-fits")));
        }
        let mark = |path: String, at: Point, figure: f64, breaks_a_limit: bool| PlanMark {
            path: format!("plant.wind.plan.{path}"),
            east_m: at.east.0,
            north_m: at.north.0,
            figure,
            breaks_a_limit,
        };
        let turbine_breaks = |index: usize| {
            breaches.iter().any(|breach| match breach {
                Breach::Boundary { turbine, .. }
                | Breach::Home { turbine, .. }
                | Breach::Spacing { turbine, .. } => *turbine == index,
                _ => false,
            })
        };
        let home_suffers = |index: usize| {
            breaches.iter().any(|breach| match breach {
                Breach::Home { home, .. } | Breach::Noise { home, .. } => *home == index,
                _ => false,
            })
        };
        let turbines = self.turbines.iter().zip(&found.by_turbine).enumerate();
        let obstacles = self.plan.obstacles.iter().enumerate();
        SitePlan {
            turbines: turbines
                .map(|(index, (&at, kwh))| {
                    mark(format!("turbines.{index}"), at, kwh.0 * left, turbine_breaks(index))
                })
                .collect(),
            boundary: self
                .boundary
                .iter()
                .enumerate()
                .map(|(index, &at)| mark(format!("boundary.{index}"), at, 0.0, false))
                .collect(),
            homes: self
                .homes
                .iter()
                .enumerate()
                .map(|(index, &at)| {
                    mark(
                        format!("homes.{index}"),
                        at,
                        limits.noise_at(at, &self.turbines).0,
                        home_suffers(index),
                    )
                })
                .collect(),
            obstacles: obstacles
                .map(|(index, each)| {
                    mark(
                        format!("obstacles.{index}.position"),
                        each.position.point(),
                        each.width_m.get(),
                        false,
                    )
                })
                .collect(),
            rotor_diameter_m: self.wind.rotor_diameter_m.get(),
            from_homes_m: self.distances()[1].0,
            wake_loss: (found.after_obstacles.0 - found.hourly.annual().0) / gross,
            obstacle_loss: (found.gross.0 - found.after_obstacles.0) / gross,
        }
    }
}
