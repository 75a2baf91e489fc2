//! The `commonwatt` command: the page's engine for scripts and checks.

mod answers;
mod decide;
mod inputs;
mod new;
mod payments;
mod summary;

use answers::FileAnswers;
use clap::{Parser, Subcommand};
use inputs::{ProjectFiles, about, read};
use model::FileKind;
use simulation::MoneyBasis;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(Parser)]
#[command(
    name = "commonwatt",
    version,
    about = "Models community-owned wind and solar, down to each member's return."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the full results as JSON
    #[arg(long, global = true)]
    json: bool,
    #[command(flatten)]
    answers: FileAnswers,
}

#[derive(Subcommand)]
enum Command {
    /// Prints the project that the first screen would make
    New(new::New),
    /// Prints a project's results
    Run(ProjectFiles),
    /// Ranks its options
    Compare(decide::Compare),
    /// Finds the value of an input that meets a target
    Solve(decide::Solve),
    /// Tries many futures, named shocks and each input's swing
    Risk(decide::Risk),
    /// Prints what to pay each member for a year, or the file for the bank
    Payments(payments::Payments),
    /// Writes an option as a workbook of live formulas
    Export {
        #[command(flatten)]
        files: ProjectFiles,
        /// The file to write
        #[arg(long, value_name = "FILE")]
        xlsx: PathBuf,
    },
    /// Prints as JSON what the importer understands of a file
    Inspect { kind: FileKind, file: PathBuf },
}

fn main() -> ExitCode {
    // A bank file ends its own last line, and must not have an empty one after it.
    let print = |text: String| {
        write!(io::stdout(), "{text}{}", if text.ends_with('\n') { "" } else { "\n" })
    };
    let printed = execute(Arguments::parse()).and_then(|text| match print(text) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print the results: {error}"))
        }
        _ => Ok(()),
    });
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("commonwatt: {}", summary::printable(&message));
            ExitCode::FAILURE
        }
    }
}

fn execute(Arguments { command, json, answers }: Arguments) -> Result<String, String> {
    match command {
        Command::Inspect { kind: FileKind::Members, file } => {
            let list = answers.list(&read(&file)?, 2).map_err(about(&file))?;
            Ok(format!("{:#}", list.inspect().map_err(about(&file))?))
        }
        Command::Inspect { kind, file } => {
            let found = import::inspect_with(kind, &read(&file)?, &answers.replies());
            Ok(format!("{:#}", found.map_err(answers::explain).map_err(about(&file))?))
        }
        Command::Run(files) => {
            let project = files.open(&answers)?;
            let energy = simulation::energy(&project);
            let outcome = files.evaluate(&project, &energy)?;
            if json {
                serde_json::to_string_pretty(&export::report(&project, MoneyBasis::Nominal))
                    .map_err(files.about())
            } else {
                Ok(summary::text(&project, &energy, &outcome))
            }
        }
        Command::Export { files, xlsx } => {
            let project = files.open(&answers)?;
            let energy = simulation::energy(&project);
            files.evaluate(&project, &energy)?;
            let workbook = export::workbook(&project, project.selected_option(), &energy)
                .map_err(files.about())?;
            if files.is_among_them(&xlsx) {
                return Err(about(&xlsx)(
                    "This is one of the files that were read. Choose another name.",
                ));
            }
            std::fs::write(&xlsx, workbook)
                .map_err(|error| format!("cannot write {}: {error}", xlsx.display()))?;
            Ok(if json {
                serde_json::json!({ "xlsx": xlsx.to_string_lossy() }).to_string()
            } else {
                format!("Wrote {}", xlsx.display())
            })
        }
        Command::New(new) => new.execute(),
        Command::Payments(payments) => payments.execute(&answers, json),
        Command::Compare(compare) => compare.execute(&answers, json),
        Command::Solve(solve) => solve.execute(&answers, json),
        Command::Risk(risk) => risk.execute(&answers, json),
    }
}
