//! The place that a cell names.

use crate::Atlas;
use crate::vocabulary::words;
use messages::{Message, phrase, say};
use model::input::Position;
use model::{Edit, Place, Project};

/// Of towns with one name, the one that is this near the first site is meant.
const NEARBY_KM: f64 = 100.0;
/// Further than this, the maps are better than the first site's weather file.
const SAME_WEATHER_FILE_KM: f64 = 30.0;
const MOST_SUGGESTED: usize = 4;

fn is_within(kilometres: f64, place: &Place, from: Option<Position>) -> bool {
    from.and_then(|from| place.kilometres_from(from)).is_some_and(|distance| distance <= kilometres)
}

/// Narrows the places to those that pass a test, if any does.
fn prefer(places: &mut Vec<Place>, test: impl Fn(&Place) -> bool) {
    if places.iter().any(&test) {
        places.retain(test);
    }
}

fn find(atlas: &Atlas, text: &str, project: &Project) -> Result<Place, Message> {
    let mut found = atlas.search(text);
    if Atlas::is_position(text) {
        // Swapped or unsigned coordinates are still somewhere, but seldom in the same country.
        let is_likely = |place: &Place| {
            place.country == project.settings.country
                || is_within(NEARBY_KM, place, project.plant.position())
        };
        return found.pop().filter(is_likely).ok_or_else(|| say!("import-sites-abroad", text));
    }
    let town = |name: &str| words(name.split(',').next().unwrap_or_default());
    let is_named = |place: &Place| town(&place.name) == town(text);
    prefer(&mut found, is_named);
    prefer(&mut found, |place| place.country == project.settings.country);
    prefer(&mut found, |place| is_within(NEARBY_KM, place, project.plant.position()));
    match &found[..] {
        [] => Err(say!("import-sites-no-such-town", text)),
        [only] if is_named(only) && only.country == project.settings.country => Ok(only.clone()),
        [only] if is_named(only) && text.contains(',') => Ok(only.clone()),
        _ => {
            let names = found.iter().take(MOST_SUGGESTED).map(|place| phrase::quoted(&place.name));
            Err(say!("import-sites-which-town", text, names = phrase::any_of(names)))
        }
    }
}

/// For a new site, which stands in the first site's place until it is moved.
pub(super) fn edits(
    atlas: Option<&Atlas>,
    text: &str,
    site: &Project,
) -> Result<Vec<(String, Edit)>, Message> {
    let place = find(atlas.ok_or_else(|| say!("import-sites-no-atlas"))?, text, site)?;
    let has_file = site.plant.solar.as_ref().is_some_and(|solar| solar.weather.is_some());
    let is_elsewhere = !is_within(SAME_WEATHER_FILE_KM, &place, site.plant.position());
    let mut edits = vec![("plant.site".into(), Edit::put(place))];
    edits.extend(
        (has_file && is_elsewhere).then(|| ("plant.solar.weather".into(), Edit::Switch(false))),
    );
    Ok(edits)
}
