//! The `commonwatt` command: the page's engine for scripts and checks.

mod summary;

use clap::{Parser, Subcommand};
use project_core::{Edit, FileKind, MoneyBasis, Project, Severity};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// More than any importer accepts, so that an endless input is refused and not read to its end.
const MOST_BYTES: u64 = 65 << 20;

#[derive(Parser)]
#[command(
    name = "commonwatt",
    version,
    about = "Models community-owned wind and solar, down to each member's return."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Prints a project's results
    Run {
        /// A project file saved from the page
        project: PathBuf,
        /// Use this weather instead of the project's: TMY3 or EPW for solar, .srw for wind
        #[arg(long, value_name = "FILE")]
        weather: Vec<PathBuf>,
        /// Use this member register (CSV) instead of the project's
        #[arg(long, value_name = "FILE")]
        members: Option<PathBuf>,
        /// Print every option's full results as JSON
        #[arg(long)]
        json: bool,
    },
    /// Prints as JSON what the importer understands of a file
    Inspect { kind: FileKind, file: PathBuf },
}

fn main() -> ExitCode {
    let printed = execute(Arguments::parse().command).and_then(|text| {
        match writeln!(io::stdout(), "{text}") {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(format!("cannot print the results: {error}"))
            }
            _ => Ok(()),
        }
    });
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("commonwatt: {}", summary::printable(&message));
            ExitCode::FAILURE
        }
    }
}

fn execute(command: Command) -> Result<String, String> {
    match command {
        Command::Inspect { kind, file } => {
            Ok(format!("{:#}", project_core::inspect(kind, &read(&file)?).map_err(about(&file))?))
        }
        Command::Run { project: path, weather, members, json } => {
            let mut project = Project::from_json(&read(&path)?).map_err(about(&path))?;
            let loads = weather
                .iter()
                .map(|file| ("plant", file))
                .chain(members.iter().map(|file| ("members", file)));
            for (input, file) in loads {
                let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
                project = project
                    .edit(input, &Edit::Load(name, read(file)?.into()))
                    .map_err(about(file))?;
            }
            let energy = project.energy();
            let outcome =
                project.evaluate(project.selected_option(), &energy).map_err(|notices| {
                    let errors = notices.iter().filter(|notice| notice.severity == Severity::Error);
                    about(&path)(
                        errors
                            .map(|error| format!("at {}: {}", error.path, error.message))
                            .collect::<Vec<_>>()
                            .join(" "),
                    )
                })?;
            match json {
                true => serde_json::to_string_pretty(&project.report(MoneyBasis::Nominal))
                    .map_err(about(&path)),
                false => Ok(summary::text(&project, &energy, &outcome)),
            }
        }
    }
}

fn about<E: std::fmt::Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(bytes)
}
