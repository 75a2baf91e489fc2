//! `compare`, `solve` and `risk`.

use crate::answers::FileAnswers;
use crate::inputs::{ProjectFiles, about};
use crate::summary::{self, columns};
use analysis::{Goal, Lever, Metric, Saver, Standing};
use messages::Figure;
use model::Edit;
use serde_json::json;
use simulation::Outcome;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct Compare {
    #[command(flatten)]
    files: ProjectFiles,
    /// Add every structure that the project is eligible for
    #[arg(long)]
    every_structure: bool,
    /// Try every option without the tax credit
    #[arg(long)]
    without_credit: bool,
}

#[derive(clap::Args)]
pub(crate) struct Solve {
    #[command(flatten)]
    files: ProjectFiles,
    /// One of the usual questions. With neither this nor --input, they are listed
    #[arg(long, value_name = "KEY", conflicts_with = "input")]
    question: Option<String>,
    /// The path of the number to solve for
    #[arg(long, value_name = "PATH", requires = "result")]
    input: Option<String>,
    /// The result to aim at
    #[arg(long)]
    result: Option<Metric>,
    /// Its target, with rates as fractions. With --input and no target, the best value is sought
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    target: Option<f64>,
    /// With output at its P90 for life
    #[arg(long)]
    p90: bool,
    /// Write the project with the answer applied, if there is one
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
}

#[derive(clap::Args)]
pub(crate) struct Risk {
    #[command(flatten)]
    files: ProjectFiles,
    /// What the member puts in
    #[arg(long, default_value_t = 500.0, value_parser = positive)]
    amount: f64,
    /// In place of the project's number
    #[arg(long)]
    futures: Option<u32>,
    /// In place of the project's seed
    #[arg(long)]
    seed: Option<u32>,
}

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number: &f64| number.abs() <= 1e12)
        .ok_or("give a number, with a decimal point")
}

fn positive(text: &str) -> Result<f64, &'static str> {
    Some(finite(text)?).filter(|&number| number > 0.0).ok_or("give an amount above 0")
}

impl Compare {
    pub(crate) fn execute(&self, answers: &FileAnswers, as_json: bool) -> Result<String, String> {
        let mut project = self.files.open(answers)?;
        let energy = simulation::energy(&project);
        let mut ruled_out = Vec::new();
        if self.without_credit {
            project = project
                .edit("comparison.without_credit", &Edit::Switch(true))
                .map_err(self.files.about())?;
        }
        if self.every_structure {
            project = project
                .edit("", &analysis::try_every_structure(&project, &energy))
                .map_err(self.files.about())?;
            ruled_out.extend(
                analysis::untried(&project, &energy)
                    .into_iter()
                    .filter_map(|(template, why)| Some((template, why?))),
            );
        }
        let standings = analysis::compare(&project, &energy);
        let footing = analysis::footing(&project);
        if as_json {
            let ruled_out: Vec<_> = ruled_out
                .iter()
                .map(|(template, why)| json!({ "template": template.key, "reason": why }))
                .collect();
            return Ok(format!(
                "{:#}",
                json!({
                    "currency": project.currency().0,
                    "standings": standings,
                    "footing": footing,
                    "ruled_out": ruled_out,
                })
            ));
        }
        let rows = |standing: &Standing| {
            let [local, leaving, town, money] = [
                standing.local_value,
                standing.leaving_value,
                standing.town_value,
                standing.local_money,
            ]
            .map(|amount| format!("{:.0}", amount.as_f64()));
            let members =
                standing.member_irr_compared.map_or(Figure::Blank, Figure::Percent).to_string();
            let flags = standing.flags.iter().map(|flag| format!("  Flag: {flag}"));
            let cautions = standing.cautions.iter().map(|caution| format!("  Caution: {caution}"));
            [columns(&standing.name, [&local, &leaving, &town, &money, &members])]
                .into_iter()
                .chain(flags)
                .chain(cautions)
                .collect::<Vec<_>>()
        };
        let heading = columns(
            "Best first",
            ["Stays local", "Leaves", "Town gains", "Locals put up", "IRR as ranked"],
        );
        let out =
            ruled_out.iter().map(|(template, why)| format!("Out: {}. {why}", template.name()));
        let basis = [String::new(), footing.tax_basis.to_string()];
        let differences =
            footing.differences.iter().map(|found| format!("Differs: {}", found.message));
        let ranking = [heading].into_iter().chain(standings.iter().flat_map(rows));
        Ok(summary::page(ranking.chain(basis).chain(differences).chain(out)))
    }
}

impl Solve {
    pub(crate) fn execute(&self, answers: &FileAnswers, as_json: bool) -> Result<String, String> {
        let project = self.files.open(answers)?;
        let (option, energy) = (project.selected_option(), simulation::energy(&project));
        let presets = analysis::goal_presets(&project, option, &energy);
        if presets.is_empty() {
            self.files.evaluate(&project, &energy)?;
        }
        let asked = presets.iter().find(|preset| Some(preset.key) == self.question.as_deref());
        let (setup, mut goal) = match (asked, self.input.as_ref().zip(self.result)) {
            (Some(preset), _) => (preset.setup.clone(), preset.goal.clone()),
            (None, Some((input, metric))) => {
                (Edit::All(Vec::new()), Goal::new(input, metric, None))
            }
            (None, None) if self.question.is_some() => {
                let keys: Vec<_> = presets.iter().map(|preset| preset.key).collect();
                return Err(format!(
                    "This option has no such question. Choose from: {}.",
                    keys.join(", ")
                ));
            }
            (None, None) => {
                let questions = presets
                    .iter()
                    .map(|preset| format!("--question {:<10} {}", preset.key, preset.question));
                let inputs = analysis::levers(&project, option)
                    .into_iter()
                    .map(|lever| format!("--input {}  ({})", lever.path, lever.name));
                return Ok(summary::page(questions.chain(inputs)));
            }
        };
        (goal.metric, goal.target) =
            (self.result.unwrap_or(goal.metric), self.target.or(goal.target));
        goal.at_p90 |= self.p90;
        let project = project.edit("", &setup).map_err(self.files.about())?;
        let solution =
            analysis::solve(&project, option, &energy, &goal).map_err(self.files.about())?;
        if let Some(file) = self.save.as_ref().filter(|_| solution.verdict.is_found()) {
            let solved = project
                .edit(&goal.input, &Lever::set(solution.value))
                .map_err(self.files.about())?;
            std::fs::write(file, solved.to_json()).map_err(about(file))?;
        }
        Ok(if as_json {
            format!("{:#}", json!({ "goal": goal, "solution": solution }))
        } else {
            summary::page(
                analysis::describe(
                    &project,
                    option,
                    &energy,
                    (&goal, asked.map(|preset| preset.subject)),
                    &solution,
                )
                .iter()
                .map(ToString::to_string),
            )
        })
    }
}

impl Risk {
    pub(crate) fn execute(&self, answers: &FileAnswers, as_json: bool) -> Result<String, String> {
        let settings = [("risk.futures", self.futures), ("risk.seed", self.seed)];
        let edits = settings
            .into_iter()
            .filter_map(|(path, value)| Some((path.into(), Edit::Set(value?.into()))));
        let project = self
            .files
            .open(answers)?
            .edit("", &Edit::All(edits.collect()))
            .map_err(self.files.about())?;
        let (option, energy) = (project.selected_option(), simulation::energy(&project));
        let planned = self.files.evaluate(&project, &energy)?;
        let risk = analysis::risk(&project, option, &energy, &Saver::new(self.amount), drop)
            .map_err(self.files.about())?;
        let metric = Metric::most_telling(&planned);
        let tornado = analysis::tornado(&project, option, &energy, metric, drop)
            .map_err(self.files.about())?;
        let shocks = analysis::every_shock(&project, option, &energy, &planned);
        if as_json {
            return Ok(format!(
                "{:#}",
                json!({ "futures": risk, "shocks": shocks, "metric": metric, "tornado": tornado })
            ));
        }
        let mut lines = vec![
            format!(
                "{}, over {} futures",
                risk.party.clone().unwrap_or(format!("A member with {}", self.amount)),
                risk.futures
            ),
            format!(
                "Gain: at least {} in 9 of 10, {} in half, {} in 1 of 10",
                risk.gain.p90, risk.gain.p50, risk.gain.p10
            ),
        ];
        let chances = [
            ("losing money", risk.chance_of_loss),
            ("a missed or late payment", risk.chance_of_missed_payment),
            ("a funding gap", risk.chance_of_funding_gap),
            ("the project failing", risk.chance_of_failure),
        ];
        lines.extend(
            chances.map(|(what, chance)| format!("Chance of {what}: {}", risk.say(chance))),
        );
        lines.extend(
            analysis::guesses(&project, &energy).map(|guesses| format!("Warning: {guesses}")),
        );
        lines.extend([
            format!("Futures with no single rate of return: {}", risk.without_irr),
            String::new(),
        ]);
        let result = |outcome: &Outcome| match &outcome.judgement.failure {
            Some(failure) => format!("fails in {}", outcome.accounts.calendar.name(failure.year)),
            None => metric.figure(metric.of(outcome)).to_string(),
        };
        lines.push(format!("{}, as planned: {}", metric.name(&planned), result(&planned)));
        lines.extend(
            shocks.iter().map(|shocked| format!("{}: {}", shocked.name, result(&shocked.outcome))),
        );
        lines.extend(tornado.swings.iter().map(|swing| {
            let [lower, higher] = swing.results.map(|result| metric.figure(result));
            format!("{}, 10% lower or higher: {lower} or {higher}", swing.name)
        }));
        Ok(summary::page(lines))
    }
}
