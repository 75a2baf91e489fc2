//! The plan of a wind site, in metres east and north of any fixed point.

use crate::input::*;
use energy_core::wind::Point;

pub(crate) const MOST_ON_A_PLAN: usize = 40;
const EAST: Spec = spec("input-plan-east");
const NORTH: Spec = spec("input-plan-north");

choices! {
    enum ObstacleKind(cx) {
        Building "building" "choice-obstacle-kind.building",
        Trees "trees" "choice-obstacle-kind.trees" {
            open: Percent = n(0.2) => spec("input-obstacle-kind-trees-open").range(0.0, 0.4).planning();
        },
    }
}

inputs! {
    struct Spot(cx) {
        east_m: Offset = n(0.0) => EAST;
        north_m: Offset = n(0.0) => NORTH;
    }

    struct Obstacle(cx) {
        kind: ObstacleKind = ObstacleKind::Building => spec("input-obstacle-kind").generic();
        height_m: Metres = n(10.0) => spec("input-obstacle-height-m");
        width_m: Metres = n(30.0) => spec("input-obstacle-width-m").range(1.0, 5000.0);
        position: Spot = Spot::fresh(cx) => spec("");
    }

    struct Plan(cx, plan) {
        turbines: Vec<Spot> = vec![Spot::fresh(cx)]
            => spec("input-plan-turbines").range(1.0, MOST_ON_A_PLAN as f64).expert();
        boundary: Vec<Spot> =
            [(0.0, 0.0), (0.0, 1.0), (1.0, 1.0), (1.0, 0.0)].map(|(east, north)| Spot::at(east, north)).into()
            => spec("input-plan-boundary").range(3.0, 40.0).expert();
        homes: Vec<Spot> = Vec::new() => spec("input-plan-homes").range(0.0, 50.0).expert();
        obstacles: Vec<Obstacle> = Vec::new()
            => spec("input-plan-obstacles").range(0.0, 20.0), if !plan.obstacles.is_empty();
        rose: Twelve<Percent> = Twelve::default() => spec("input-plan-rose");
        from_homes: TipHeights = n(2.5) => spec("input-plan-from-homes");
        from_boundary: TipHeights = n(1.5) => spec("input-plan-from-boundary");
        spacing: Diameters = n(3.0) => spec("input-plan-spacing").planning();
        sound_power_db: Decibels = n(104.0) => spec("input-plan-sound-power-db").planning();
        noise_limit_db: Decibels = n(45.0) => spec("input-plan-noise-limit-db").planning();
        wake_decay: Factor = n(0.075) => spec("input-plan-wake-decay").range(0.01, 0.3).planning().expert();
    }
}

impl Spot {
    pub fn at(east: f64, north: f64) -> Self {
        Self {
            east_m: n(east.round().clamp(-5e4, 5e4)),
            north_m: n(north.round().clamp(-5e4, 5e4)),
        }
    }

    pub fn point(&self) -> Point {
        Point {
            east: energy_core::Metres(self.east_m.get()),
            north: energy_core::Metres(self.north_m.get()),
        }
    }
}

impl Plan {
    /// A square grid five rotors apart, on a plot with room to spare.
    pub(crate) fn lay_out(&mut self, count: usize, rotor_m: f64, tip_height_m: f64) {
        let pitch = 5.0 * rotor_m;
        let across = (count as f64).sqrt().ceil() as usize;
        let margin = 2.5 * tip_height_m;
        let along = |steps: usize| margin + pitch * steps as f64;
        self.turbines = (0..count)
            .map(|index| Spot::at(along(index % across), along(index / across)))
            .collect();
        let east = along(across - 1) + margin;
        let north = along((count - 1) / across) + margin;
        self.boundary = vec![
            Spot::at(0.0, 0.0),
            Spot::at(0.0, north),
            Spot::at(east, north),
            Spot::at(east, 0.0),
        ];
    }

    /// Puts what has just been added to a list somewhere that it can be seen and dragged from.
    pub(crate) fn place_last(&mut self, list: &str, rotor_m: f64) {
        let far = |side: fn(&Spot) -> Offset| {
            self.boundary.iter().map(|corner| side(corner).get()).fold(f64::MIN, f64::max)
        };
        let east = far(|corner| corner.east_m);
        let first = self.turbines[0].point();
        let homes = self.homes.len() as f64;
        let obstacles = self.obstacles.len() as f64;
        match (list, &mut self.turbines[..], &mut self.boundary[..]) {
            ("turbines", [.., before, added], _) => {
                *added = Spot::at(before.east_m.get() + 5.0 * rotor_m, before.north_m.get())
            }
            ("boundary", _, [start, .., before, added]) => {
                *added = Spot::at(
                    (start.east_m.get() + before.east_m.get()) / 2.0,
                    (start.north_m.get() + before.north_m.get()) / 2.0,
                )
            }
            ("homes", ..) => self
                .homes
                .last_mut()
                .into_iter()
                .for_each(|home| *home = Spot::at(east + 2.0 * rotor_m, homes * rotor_m)),
            ("obstacles", ..) => self.obstacles.last_mut().into_iter().for_each(|added| {
                added.position =
                    Spot::at(first.east.0 - 100.0, first.north.0 - 40.0 * (obstacles - 1.0))
            }),
            _ => {}
        }
    }
}
