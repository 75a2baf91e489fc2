//! Towns and their climate. The data is a megabyte, so the page fetches it only when it is needed.

mod climate;
mod coordinates;
mod correction;
mod towns;

use climate::Grids;
use messages::text;
use model::Place;
use model::file::site::{Climate, Clock, Site};
use model::input::n;
use model::rules::Country;
use towns::{Area, Towns};

const MOST_MATCHES: usize = 8;
const LARGEST_UNPACKED: usize = 16 << 20;
/// Beyond this, the nearest town says nothing about a place's country or clock.
const FARTHEST_TOWN_KM: f64 = 500.0;
const WORTH_AN_UPDATE: f64 = 0.005;

/// Finds a [`Place`] from a town's name or from coordinates.
pub struct Atlas {
    towns: Towns,
    grids: Grids,
}

impl Atlas {
    pub fn bundled() -> Self {
        Self::read(include_bytes!("../../../../public/data/atlas.bin"))
            .expect("the bundled atlas is checked by a test")
    }

    /// From the bytes of this version's `atlas.bin`.
    pub fn read(packed: &[u8]) -> Option<Self> {
        let whole =
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(packed, LARGEST_UNPACKED)
                .ok()?;
        let mut rest = &whole[..];
        let mut section = || {
            let (length, after) = rest.split_first_chunk()?;
            let (section, after) = after.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = after;
            Some(section)
        };
        Some(Self { towns: Towns::read(&mut section)?, grids: Grids::read(&mut section)? })
    }

    /// The best matches for a town's name, with or without its accents, region or country; or
    /// the one place that a latitude and longitude give.
    pub fn search(&self, text: &str) -> Vec<Place> {
        if let Some((latitude, longitude)) = coordinates::read(text) {
            let near = self
                .towns
                .nearest(latitude, longitude)
                .filter(|(_, kilometres)| *kilometres < FARTHEST_TOWN_KM);
            let name =
                near.as_ref().map_or(format!("{latitude:.3}, {longitude:.3}"), |(town, _)| {
                    text!("import-atlas-near", town = town.name)
                });
            return vec![self.place(name, (latitude, longitude), near.map(|(town, _)| town.area))];
        }
        let towns = self.towns.matching(text, MOST_MATCHES).into_iter();
        towns.map(|town| self.place(town.name, town.position, Some(town.area))).collect()
    }

    /// With no town near, a place that the maps do not cover is taken to be at sea, and has none.
    fn climate(&self, latitude: f64, longitude: f64, is_near_a_town: bool) -> Option<Climate> {
        let by_latitude = || self.grids.by_latitude(latitude, longitude).filter(|_| is_near_a_town);
        self.grids.at(latitude, longitude).or_else(by_latitude)
    }

    /// Today's estimate for a site, if it differs from the one that was saved with it.
    pub fn newer_climate(&self, site: &Site) -> Option<Climate> {
        let today = self.climate(site.latitude_deg, site.longitude_deg, true)?;
        let saved = site.climate.as_ref().map_or(0.0, |climate| climate.yearly_sunlight());
        ((saved / today.yearly_sunlight() - 1.0).abs() > WORTH_AN_UPDATE).then_some(today)
    }

    /// Every town's latitude and longitude, with whether it has an estimate.
    pub fn coverage(&self) -> impl Iterator<Item = ((f64, f64), bool)> {
        self.towns.positions().map(|at| (at, self.climate(at.0, at.1, true).is_some()))
    }
    pub(crate) fn is_position(text: &str) -> bool {
        coordinates::read(text).is_some()
    }

    /// The names of the towns that are spelt most nearly like this.
    pub fn near_matches(&self, text: &str) -> Vec<String> {
        let mut towns = self.towns.matching(text, MOST_MATCHES);
        if towns.is_empty() {
            towns = self.towns.spelt_like(text, MOST_MATCHES);
        }
        towns.into_iter().map(|town| town.name).collect()
    }
    /// The first match, unless the text more likely means a state or region elsewhere.
    pub fn best_match(&self, text: &str) -> Option<Place> {
        let found = self.search(text).into_iter().next()?;
        let region = found.name.split(", ").nth(1).unwrap_or_default().to_lowercase();
        (region.contains(&text.trim().to_lowercase()) || !self.towns.is_a_region(text))
            .then_some(found)
    }

    fn place(
        &self,
        name: String,
        (latitude_deg, longitude_deg): (f64, f64),
        area: Option<&Area>,
    ) -> Place {
        let country = area.map_or(Country::OTHER, |area| Country::of_iso_code(&area.country_code));
        let clock = Clock {
            utc_offset_h: n(area.map_or((longitude_deg / 15.0).round(), |area| area.utc_offset_h)),
            summer_time: area
                .map_or(model::file::site::SummerTime::Unused, |area| area.summer_time.clone()),
        };
        let climate = self.climate(latitude_deg, longitude_deg, area.is_some()).map(Box::new);
        Place {
            name: name.clone(),
            country,
            site: Some((Site { name, latitude_deg, longitude_deg, climate }, clock)),
        }
    }
}
