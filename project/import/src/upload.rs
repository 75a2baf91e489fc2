//! A user's file on its way to an input: which input it is for, and which importer reads it.

use crate::meter::{self, Meter, Opened};
use crate::register::{self, RegisterImport};
use crate::series::{Measured, SeriesImport};
use crate::text::decode;
use crate::wind::WindFile;
use crate::{Preview, Refusal, Replies, archive, curve, operating, prices, urdb, weather};
use messages::{Message, say};
use model::file::meter::{Load, Metered, Production};
use model::file::plant::KnownOutput;
use model::file::weather::SolarWeather;
use model::input::{Context, Fresh, no_such_edit};
use model::readings::Remark;
use model::{Edit, FileKind, Project};
use std::rc::Rc;

/// The path for a file of any kind. It goes to its [`home_for`].
pub const ANYWHERE: &str = "plant";

/// What a user drops or chooses.
#[derive(Clone, Debug, PartialEq)]
pub enum Upload {
    /// A file's name and contents.
    File(String, Rc<[u8]>),
    /// A table of readings, with the user's own account of its columns.
    Table(Rc<SeriesImport>),
}

impl Upload {
    fn kind(&self) -> Result<FileKind, Message> {
        match self {
            Self::File(_, bytes) => recognise(bytes),
            Self::Table(table) => Ok(table.kind),
        }
    }

    fn bytes(&self) -> Result<&[u8], Message> {
        match self {
            Self::File(_, bytes) => Ok(bytes),
            Self::Table(_) => Err(no_such_edit()),
        }
    }

    fn table(&self) -> Result<SeriesImport, Message> {
        match self {
            Self::File(name, bytes) => read_table(name, bytes),
            Self::Table(table) => Ok(SeriesImport::clone(table)),
        }
    }

    fn meter(&self, kind: FileKind, replies: &Replies) -> Result<Meter, Refusal> {
        match self {
            Self::File(_, bytes) => Meter::read(bytes, kind, replies),
            Self::Table(table) => Meter::from_table(SeriesImport::clone(table), kind, replies),
        }
    }

    /// The page fetches a bundled year as JSON, and passes it on like any other file.
    fn bundled_weather(&self) -> Option<SolarWeather> {
        serde_json::from_str(str::from_utf8(self.bytes().ok()?).ok()?).ok()
    }

    fn weather(&self, cx: &Context, replies: &Replies) -> Result<Read, Refusal> {
        if let Some(bundled) = self.bundled_weather() {
            return Ok(Read::of(Edit::put(bundled)));
        }
        let (weather, notes) =
            weather::read(&self.table()?.settled(FileKind::Weather, replies)?, cx.site)?;
        let preview = Some(Preview::of_weather(&weather));
        Ok(Read { preview, notes: said(&weather.remarks, notes), edit: Edit::put(weather) })
    }

    fn turbine(&self, replies: &Replies) -> Result<Read, Refusal> {
        if let Self::File(name, bytes) = self
            && self.kind() != Ok(FileKind::Operating)
        {
            let (turbine, notes) = curve::read(name, bytes, replies)?;
            return Ok(Read { notes, ..Read::of(Edit::put(turbine)) });
        }
        let records = self.table()?.settled(FileKind::Operating, replies)?;
        let edit = Edit::put(operating::read(&records)?);
        let read: Vec<usize> = records
            .first(Measured::Speed)
            .into_iter()
            .chain(operating::power_column(&records))
            .collect();
        Ok(Read {
            edit,
            preview: Preview::of_records(&records)?,
            notes: Vec::from_iter(records.left_out(&read)),
        })
    }

    /// For the input at `path`.
    fn read(&self, project: &Project, path: &str, replies: &Replies) -> Result<Read, Refusal> {
        let (cx, clock) = (&project.context(), &project.plant.clock);
        let of_meter = |meter: &Meter, readings: &Metered, edit| Read {
            edit,
            preview: Some(Preview::of_meter(readings, clock)),
            notes: said(&readings.remarks, meter.notes().to_vec()),
        };
        Ok(match path {
            "plant.solar.weather" => self.weather(cx, replies)?,
            "plant.wind.record" => {
                let table = self.table()?.settled(FileKind::Wind, replies)?;
                let mut file = WindFile::new(&table)?;
                let record = file.year()?;
                let notes = said(&record.remarks, file.left_out());
                Read { preview: Preview::of_wind(&record, clock), notes, edit: Edit::put(record) }
            }
            "plant.wind.long_term.station_record.record" => {
                let table = self.table()?.settled(FileKind::Wind, replies)?;
                let mut file = WindFile::new(&table)?;
                let record = file.daily_means()?;
                let preview = Some(Preview::of_long_record(&record));
                Read { preview, notes: said(&[], file.left_out()), edit: Edit::put(record) }
            }
            "plant.wind.turbine" => self.turbine(replies)?,
            "plant.known_output.hourly" => {
                let meter = self.meter(FileKind::Production, replies)?;
                let readings = meter.year(cx)?;
                let mut read = of_meter(&meter, &readings, Edit::put(Production(readings.clone())));
                // Either could be the wrong one, so the user decides.
                let too_high = typed_rating_kw(project)
                    .and_then(|kw| crate::meter::above_rating(readings.kw.values(), kw));
                read.notes.splice(..0, too_high);
                read
            }
            "members" => {
                Read::of(RegisterImport::read(self.bytes()?, cx.minor_digits)?.whole()?.edit())
            }
            "bills.market.prices" => {
                let prices = prices::read(self.bytes()?, &cx.pack.guide().price_zones, replies)?;
                let preview = Some(Preview::of_prices(&prices, clock));
                Read { preview, notes: said(&prices.remarks, None), edit: Edit::put(prices) }
            }
            _ if path.ends_with(".load") => {
                let meter = self.meter(FileKind::Load, replies)?;
                let mut readings = meter.year(cx)?;
                // They would make the project's file several times larger.
                readings.quarter_hours.take_if(|_| !path.contains("bills.sharing."));
                of_meter(&meter, &readings, Edit::put(Load(readings.clone())))
            }
            _ if path.ends_with(".tariff.origin") => {
                Read::of(Edit::put(urdb::read(self.bytes()?, cx)?))
            }
            _ => return Err(no_such_edit().into()),
        })
    }
}

/// A file as the edit that puts it into an input.
struct Read {
    edit: Edit,
    preview: Option<Preview>,
    notes: Vec<Message>,
}

impl Read {
    fn of(edit: Edit) -> Self {
        Self { edit, preview: None, notes: Vec::new() }
    }
}

/// A file that has been read, to look at before it counts.
#[derive(Clone, Debug, PartialEq)]
pub struct Review {
    /// With the file in it.
    pub project: Project,
    /// None unless it holds readings.
    pub preview: Option<Preview>,
    /// What was read, filled in and left out.
    pub notes: Vec<Message>,
}

pub(crate) fn said(remarks: &[Remark], notes: impl IntoIterator<Item = Message>) -> Vec<Message> {
    remarks.iter().map(Remark::message).chain(notes).collect()
}

/// None while it is the default, or came from an earlier file.
fn typed_rating_kw(project: &Project) -> Option<f64> {
    let known = project.plant.known_output.as_ref().filter(|known| known.hourly.is_none())?;
    let usual = KnownOutput::fresh(&project.context());
    (known.capacity_kw != usual.capacity_kw).then(|| known.capacity_kw.get())
}

/// Opens a project file of any released version, in whichever encoding an editor left it.
pub fn open_project(bytes: &[u8]) -> Result<Project, Message> {
    Project::from_json(&decode(bytes)?)
}

/// The project with a file read into the input at `path`, or why the file is refused.
pub fn load(project: &Project, path: &str, upload: &Upload) -> Result<Project, Message> {
    let reviewed = review(project, path, upload, &Replies::default());
    reviewed.map(|review| review.project).map_err(Refusal::message)
}

/// As [`load`], for a caller that can show the readings and ask about them.
pub fn review(
    project: &Project,
    path: &str,
    upload: &Upload,
    replies: &Replies,
) -> Result<Review, Refusal> {
    if path != ANYWHERE {
        let Read { edit, preview, notes } = upload.read(project, path, replies)?;
        return Ok(Review { project: project.edit(path, &edit)?, preview, notes });
    }
    let home = home_for(project, upload)?;
    // These parts can be switched on without adding a plant of a made-up size.
    match ["bills.host", "bills.market", "plant.known_output"]
        .into_iter()
        .find(|part| home.starts_with(part))
    {
        Some(part) => review(&project.edit(part, &Edit::Switch(true))?, home, upload, replies),
        None => review(project, home, upload, replies),
    }
}

/// The path of the input that takes a file, told by its content.
pub fn home_for(project: &Project, upload: &Upload) -> Result<&'static str, Message> {
    let plant = &project.plant;
    let bills = &project.bills;
    let is_shared = bills.host.is_none() && bills.sharing.is_some();
    Ok(match upload.kind()? {
        FileKind::Weather if plant.solar.is_some() => "plant.solar.weather",
        FileKind::Weather => {
            return Err(say!("import-upload-looks-like-solar-weather"));
        }
        FileKind::Wind | FileKind::Curve | FileKind::Operating if plant.wind.is_none() => {
            return Err(say!("import-upload-file-wind-turbines-but"));
        }
        FileKind::Wind => "plant.wind.record",
        FileKind::Curve | FileKind::Operating => "plant.wind.turbine",
        FileKind::Production => "plant.known_output.hourly",
        FileKind::Load if is_shared => "bills.sharing.groups.0.load",
        FileKind::Load => "bills.host.load",
        FileKind::Tariff if is_shared => "bills.sharing.tariff.origin",
        FileKind::Tariff => "bills.host.tariff.origin",
        FileKind::Prices => "bills.market.prices",
        FileKind::Members => "members",
    })
}

/// Takes delimited text, a workbook's longest sheet, or PVGIS's JSON.
pub fn read_table(name: &str, bytes: &[u8]) -> Result<SeriesImport, Message> {
    match meter::open(bytes, &Replies::default()).map_err(Refusal::message)? {
        Opened::Table(sheet) if curve::is_curve(&sheet) => {
            Err(say!("import-upload-power-curve-not-readings"))
        }
        Opened::Table(sheet) => SeriesImport::from_sheet(name, sheet),
        Opened::Meter(_) => Err(say!("import-upload-meters-file-electricity-used")),
    }
}

/// Tells a file's kind by its content.
fn recognise(bytes: &[u8]) -> Result<FileKind, Message> {
    let text = if archive::is_workbook(bytes) { String::new() } else { decode(bytes)? };
    if urdb::is_tariff(&text) {
        return Ok(FileKind::Tariff);
    }
    if curve::is_wasp(&text) {
        return Ok(FileKind::Curve);
    }
    match meter::open(bytes, &Replies::default()).map_err(Refusal::message)? {
        Opened::Meter(source) if source.is_only_output() => Ok(FileKind::Production),
        Opened::Meter(_) => Ok(FileKind::Load),
        Opened::Table(sheet) if curve::is_curve(&sheet) => Ok(FileKind::Curve),
        Opened::Table(sheet) if prices::has_headings(&sheet) => Ok(FileKind::Prices),
        Opened::Table(sheet) if register::has_headings(&sheet) => Ok(FileKind::Members),
        Opened::Table(sheet) => {
            let table = SeriesImport::from_sheet("", sheet).ok();
            let fault = say!("import-upload-file-not-recognised-weather");
            match table {
                Some(table) if table.has_readings() => Ok(table.kind),
                table => Err(table
                    .and_then(|table| table.left_out(&[]))
                    .into_iter()
                    .fold(fault, Message::then)),
            }
        }
    }
}
