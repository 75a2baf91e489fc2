//! `commonwatt new`: the project that the first screen would make.

use clap::{Args, ValueEnum};
use import::Atlas;
use model::{Answers, Buyer, Project, Technology};

#[derive(Args)]
pub(crate) struct New {
    /// A town, or a latitude and longitude. The best match is taken
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    place: String,
    #[arg(long, value_enum, default_value_t = Plant::Solar)]
    technology: Plant,
    /// The plant's size [default: 250, or 2500 for wind]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    kw: Option<f64>,
    /// Who takes the power
    #[arg(long, value_enum, default_value_t = Taker::Building)]
    buyer: Taker,
    /// A template's key, such as cooperative, lease or municipal
    #[arg(long, value_name = "KEY", default_value = "cooperative")]
    ownership: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Plant {
    Solar,
    Wind,
}

#[derive(Clone, Copy, ValueEnum)]
enum Taker {
    Building,
    Grid,
    Ourselves,
}

impl New {
    pub(crate) fn execute(self) -> Result<String, String> {
        let atlas = Atlas::bundled();
        let place = atlas.best_match(&self.place).ok_or_else(|| self.unknown_place(&atlas))?;
        let offered = || {
            model::templates().iter().filter(|template| template.is_offered_in(place.rule_pack()))
        };
        let ownership =
            offered().find(|template| template.key == self.ownership).ok_or_else(|| {
                let keys: Vec<&str> = offered().map(|template| template.key.as_str()).collect();
                format!(
                    "--ownership: “{}” is not offered at {}. Choose one of: {}.",
                    self.ownership,
                    place.name,
                    keys.join(", ")
                )
            })?;
        let technology = match self.technology {
            Plant::Solar => Technology::Solar,
            Plant::Wind => Technology::Wind,
        };
        let buyer = match self.buyer {
            Taker::Building => Buyer::Host,
            Taker::Grid => Buyer::Grid,
            Taker::Ourselves => Buyer::OwnUse,
        };
        let size_kw = self.kw.unwrap_or(Answers::usual_size_kw(technology));
        let usual = Answers::new(place, Answers::usual_start(today()));
        let project = Project::start(Answers { technology, size_kw, buyer, ownership, ..usual });
        let project = project.map_err(|fault| format!("--kw: {fault}"))?;
        let built_kw = project.plant.capacity_kw();
        if built_kw != size_kw {
            eprintln!("commonwatt: whole turbines come to {built_kw} kW, and not {size_kw}.");
        }
        Ok(project.to_json())
    }

    fn unknown_place(&self, atlas: &Atlas) -> String {
        let near = atlas.near_matches(&self.place).join("; ");
        let near = if near.is_empty() { near } else { format!(" Did you mean: {near}?") };
        format!(
            "--place: no town is known as “{}”.{near} Give the nearest town, or coordinates such as “51.5, -0.1”.",
            self.place
        )
    }
}

fn today() -> jiff::civil::Date {
    let now = jiff::Timestamp::try_from(std::time::SystemTime::now()).unwrap_or_default();
    jiff::tz::Offset::UTC.to_datetime(now).date()
}
