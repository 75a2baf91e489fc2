//! Reading the files that the command is given.

use crate::answers::{self, FileAnswers};
use crate::summary::printable;
use import::Upload;
use messages::Message;
use model::{Edit, Project, Severity};
use simulation::{Energy, Outcome};
use std::io::Read;
use std::path::{Path, PathBuf};

/// More than any importer accepts, so that an endless input is refused and not read to its end.
const MOST_BYTES: u64 = 65 << 20;

#[derive(clap::Args)]
pub(crate) struct ProjectFiles {
    /// A project file saved from the page
    project: PathBuf,
    /// Use this weather instead of the project's: a solar year or a wind record
    #[arg(long, value_name = "FILE")]
    weather: Vec<PathBuf>,
    /// Use these meter readings for the building on the site
    #[arg(long, value_name = "FILE")]
    load: Option<PathBuf>,
    /// Use this tariff from the Utility Rate Database for that building
    #[arg(long, value_name = "FILE")]
    tariff: Option<PathBuf>,
    /// The site that those files are for, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    site: usize,
    /// Use this member register (CSV, xlsx, xls or ods) instead of the project's
    #[arg(long, value_name = "FILE")]
    members: Option<PathBuf>,
    /// The option to use in place of the selected one, counted from 0
    #[arg(long, value_name = "N")]
    option: Option<usize>,
}

impl ProjectFiles {
    pub(crate) fn about<E: std::fmt::Display>(&self) -> impl Fn(E) -> String {
        about(&self.project)
    }

    pub(crate) fn is_among_them(&self, other: &Path) -> bool {
        let mut all = [&self.project]
            .into_iter()
            .chain(&self.weather)
            .chain(&self.load)
            .chain(&self.tariff)
            .chain(&self.members);
        other
            .canonicalize()
            .is_ok_and(|other| all.any(|file| file.canonicalize().is_ok_and(|file| file == other)))
    }

    pub(crate) fn open(&self, answers: &FileAnswers) -> Result<Project, String> {
        let Self { project: path, weather, load, tariff, site, members, option } = self;
        let whole = import::open_project(&read(path)?).map_err(about(path))?;
        if *site >= whole.site_count() {
            return Err(about(path)(format!(
                "There are only {} sites, counted from 0.",
                whole.site_count()
            )));
        }
        let take = |project: &Project, input: &str, upload: &Upload, file: &Path| {
            let review = import::review(project, input, upload, &answers.replies());
            let review = review.map_err(|refusal| about(file)(answers::explain(refusal)))?;
            tell(file, &review.notes);
            Ok::<_, String>(review.project)
        };
        let mut project = whole.at_site(*site);
        for file in weather {
            let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
            let upload = Upload::File(name, read(file)?.into());
            if !import::home_for(&project, &upload).map_err(about(file))?.starts_with("plant.") {
                return Err(about(file)(
                    "This is not a weather, wind or output file. Give it with --members, --load or --tariff.",
                ));
            }
            project = take(&project, import::ANYWHERE, &upload, file)?;
        }
        for (file, path) in [(load, "bills.host.load"), (tariff, "bills.host.tariff.origin")] {
            if let Some(file) = file {
                let upload = Upload::File(String::new(), read(file)?.into());
                let with_host = project.edit("bills.host", &Edit::Switch(true));
                project = take(&with_host.map_err(about(file))?, path, &upload, file)?;
            }
        }
        project = project.at_site(*site);
        if let Some(file) = members {
            let list = answers.list(&read(file)?, project.currency().1).map_err(about(file))?;
            let reading = list.checked().map_err(about(file))?;
            tell(file, &reading.notes);
            project = project.edit("members", &reading.members.edit()).map_err(about(file))?;
        }

        match *option {
            Some(option) if option >= project.options().len() => Err(about(path)(format!(
                "There are only {} options, counted from 0.",
                project.options().len()
            ))),
            Some(option) => {
                project.edit("selected_option", &Edit::Set(option.into())).map_err(about(path))
            }
            None => Ok(project),
        }
    }

    pub(crate) fn evaluate(&self, project: &Project, energy: &Energy) -> Result<Outcome, String> {
        simulation::evaluate(project, project.selected_option(), energy).map_err(|notices| {
            let errors = notices.iter().filter(|notice| notice.severity == Severity::Error);
            let errors: Vec<_> =
                errors.map(|error| format!("at {}: {}", error.path, error.message)).collect();
            self.about()(errors.join(" "))
        })
    }
}

/// Apart from the results, so that a script's output stays as it is.
fn tell(file: &Path, notes: &[Message]) {
    if !notes.is_empty() {
        let notes: Vec<String> = notes.iter().map(Message::to_string).collect();
        eprintln!("commonwatt: {}", printable(&about(file)(notes.join(" "))));
    }
}

pub(crate) fn about<E: std::fmt::Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

pub(crate) fn read(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Ok(bytes)
}
