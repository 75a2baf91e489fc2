//! A latitude and longitude, as maps and people write them.

/// Takes `51.75, -2.22`, `51,75 -2,22`, `51.75N 2.22W` and `51°45'N 2°13'12"W`.
pub(super) fn read(text: &str) -> Option<(f64, f64)> {
    let text = text.trim().trim_matches(['(', ')', '@']).to_uppercase().replace(['−', '–'], "-");
    if text.contains(|c: char| c.is_alphabetic() && !matches!(c, 'N' | 'S' | 'E' | 'W' | 'O' | 'º'))
    {
        return None;
    }
    let split = match text.find(['N', 'S']) {
        Some(0) => text.find(['E', 'W', 'O']).map(|at| text.split_at(at)),
        Some(at) => Some(text.split_at(at + 1)),
        None => [";", ", ", " ", ","].iter().find_map(|between| text.split_once(between)),
    };
    let (latitude, longitude) =
        split.and_then(|(first, second)| angle(first).zip(angle(second)))?;
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then_some((latitude, longitude))
}

fn angle(text: &str) -> Option<f64> {
    let digits = text.replace(',', ".");
    let parts = digits
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .map(|part| part.trim_matches('.'))
        .filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let is_plain = (1..=3).contains(&parts.len()) && parts[1..].iter().all(|&part| part < 60.0);
    let degrees = parts.iter().rev().fold(0.0, |smaller, part| part + smaller / 60.0);
    is_plain.then_some(
        (degrees * 1e4).round() / if text.contains(['-', 'S', 'W']) { -1e4 } else { 1e4 },
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn spellings_of_one_place() {
        for text in [
            "51.75, -2.22",
            "51.75,-2.22",
            "51,75 −2,22",
            "51,75; -2,22",
            "51.75N 2.22W",
            "N 51.75, W 2.22",
            "51°45'n 2°13'12\"w",
        ] {
            assert_eq!(super::read(text), Some((51.75, -2.22)), "{text}");
        }
        for text in ["", "51.75", "Swansea", "Sees", "95, 10", "10, 200"] {
            assert_eq!(super::read(text), None, "{text}");
        }
    }
}
