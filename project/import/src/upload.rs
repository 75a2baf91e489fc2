//! A user's file on its way to an input: which input it is for, and which importer reads it.

use crate::meter::{self, Meter, Opened};
use crate::register::{self, RegisterImport};
use crate::series::SeriesImport;
use crate::text::decode;
use crate::wind::WindFile;
use crate::{curve, operating, prices, urdb, weather, workbook};
use messages::{Message, say};
use model::file::meter::{Load, Metered, Production};
use model::file::weather::SolarWeather;
use model::input::{Context, no_such_edit};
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

    fn metered(&self, kind: FileKind) -> Result<Metered, Message> {
        match self {
            Self::File(_, bytes) => Meter::read(bytes, kind),
            Self::Table(table) => Meter::from_table(table, kind),
        }?
        .year(kind)
    }

    /// The page fetches a bundled year as JSON, and passes it on like any other file.
    fn weather(&self, cx: &Context) -> Result<SolarWeather, Message> {
        let bundled = self
            .bytes()
            .ok()
            .and_then(|bytes| serde_json::from_str(str::from_utf8(bytes).ok()?).ok());
        bundled.map_or_else(|| weather::read(&self.table()?, cx.site), Ok)
    }

    /// The edit that puts it into the input at `path`.
    fn edit_at(&self, path: &str, cx: &Context) -> Result<Edit, Message> {
        Ok(match path {
            "plant.solar.weather" => Edit::put(self.weather(cx)?),
            "plant.wind.record" => Edit::put(WindFile::new(&self.table()?)?.year()?),
            "plant.wind.long_term.station_record.record" => {
                Edit::put(WindFile::new(&self.table()?)?.daily_means()?)
            }
            "plant.wind.turbine" => Edit::put(match self {
                Self::File(name, bytes) => curve::read(name, bytes)?,
                Self::Table(records) => operating::read(records)?,
            }),
            "plant.known_output.hourly" => {
                Edit::put(Production(self.metered(FileKind::Production)?))
            }
            "members" => RegisterImport::read(self.bytes()?, cx.minor_digits)?.whole()?.edit(),
            "bills.market.prices" => {
                Edit::put(prices::read(self.bytes()?, &cx.pack.guide().price_zones)?)
            }
            _ if path.ends_with(".load") => {
                let mut readings = self.metered(FileKind::Load)?;
                // They would make the project's file several times larger.
                readings.quarter_hours.take_if(|_| !path.contains("bills.sharing."));
                Edit::put(Load(readings))
            }
            _ if path.ends_with(".tariff.origin") => Edit::put(urdb::read(self.bytes()?, cx)?),
            _ => return Err(no_such_edit()),
        })
    }
}

/// Opens a project file of any released version, in whichever encoding an editor left it.
pub fn open_project(bytes: &[u8]) -> Result<Project, Message> {
    Project::from_json(&decode(bytes)?)
}

/// The project with a file read into the input at `path`, or why the file is refused.
pub fn load(project: &Project, path: &str, upload: &Upload) -> Result<Project, Message> {
    if path != ANYWHERE {
        return project.edit(path, &upload.edit_at(path, &project.context())?);
    }
    let home = home_for(project, upload)?;
    // These parts can be switched on without adding a plant of a made-up size.
    match ["bills.host", "bills.market", "plant.known_output"]
        .into_iter()
        .find(|part| home.starts_with(part))
    {
        Some(part) => load(&project.edit(part, &Edit::Switch(true))?, home, upload),
        None => load(project, home, upload),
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
    match meter::open(bytes)? {
        Opened::Table(sheet) if curve::is_curve(&sheet) => {
            Err(say!("import-upload-power-curve-not-readings"))
        }
        Opened::Table(sheet) => SeriesImport::from_sheet(name, sheet),
        Opened::Meter(_) => Err(say!("import-upload-meters-file-electricity-used")),
    }
}

/// Tells a file's kind by its content.
fn recognise(bytes: &[u8]) -> Result<FileKind, Message> {
    if !workbook::is_workbook(bytes) && urdb::is_tariff(&decode(bytes)?) {
        return Ok(FileKind::Tariff);
    }
    match meter::open(bytes)? {
        Opened::Meter(_) => Ok(FileKind::Load),
        Opened::Table(sheet) if curve::is_curve(&sheet) => Ok(FileKind::Curve),
        Opened::Table(sheet) if prices::has_headings(&sheet) => Ok(FileKind::Prices),
        Opened::Table(sheet) if register::has_headings(&sheet) => Ok(FileKind::Members),
        Opened::Table(sheet) => {
            let table = SeriesImport::from_sheet("", sheet).ok().filter(SeriesImport::has_readings);
            table
                .map(|table| table.kind)
                .ok_or_else(|| say!("import-upload-file-not-recognised-weather"))
        }
    }
}
