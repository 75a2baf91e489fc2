//! What a heading or a label in a table of readings can speak of.

use crate::vocabulary::{Terms, Vocabulary};
use serde::Deserialize;
use std::sync::LazyLock;

/// The keys of `readings` in `headings/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Term {
    Use,
    Import,
    Export,
    /// An export, from the utility's side.
    Received,
    Made,
    Solar,
    /// What a plant gives at the grid's meter, after all its losses.
    AtGrid,
    /// Imports less exports.
    Net,
    /// Electricity that is part of another column, or was never metered.
    Aside,
    /// A tariff's hours or a phase, which adds up with the others.
    Band,
    Total,
    OtherCommodity,
    /// The other commodity that is sold in kWh too.
    Gas,
    /// About a reading, and not the reading itself.
    NotAReading,
    Energy,
    Power,
    Electricity,
    Dial,
    /// What a dial's figures must be multiplied by.
    Multiplier,
    Meter,
    /// Free text, whose words say nothing of the readings.
    Private,
    Plan,
    Stamp,
    Start,
    End,
    Local,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Period,
    Global,
    Direct,
    /// Facing the sun.
    Normal,
    Level,
    Diffuse,
    Tilted,
    Instant,
    Albedo,
    Speed,
    Direction,
    Eastward,
    Northward,
    Temperature,
    Pressure,
    SeaLevel,
    Height,
    Latitude,
    Longitude,
    Elevation,
    Rating,
    /// Only hides the shorter phrases inside it.
    Neutral,
}

/// Which way electricity went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Flow {
    Used,
    Imported,
    Net,
    Made,
    Exported,
    Unsaid,
}

pub(crate) fn terms(text: &str) -> Terms<Term> {
    static VOCABULARY: LazyLock<Vocabulary<Term>> =
        LazyLock::new(|| Vocabulary::bundled("readings"));
    let mut terms = VOCABULARY.terms(text);
    terms.add(&obis(text).unwrap_or_default());
    terms
}

/// An OBIS code such as `1-0:2.8.1` (IEC 62056-61): the quantity, how it is measured, and the tariff.
fn obis(text: &str) -> Option<Vec<Term>> {
    let (quantity, measure, tariff) =
        text.split(|c: char| !c.is_ascii_digit() && c != '.').find_map(|code| {
            let mut parts = code.split('.').map(str::parse::<u8>);
            let code = (parts.next()?.ok()?, parts.next()?.ok()?, parts.next()?.ok()?);
            (code.2 < 10).then_some(code)
        })?;
    let quantity = match quantity {
        1 => Term::Import,
        2 => Term::Export,
        16 => Term::Net,
        3..=10 | 24 => Term::OtherCommodity,
        _ => return None,
    };
    let measure = match measure {
        8 => Term::Dial,
        9 | 29 => Term::Energy,
        4 | 5 | 7 | 25 => Term::Power,
        2 | 6 => Term::NotAReading,
        _ => return None,
    };
    Some([quantity, measure].into_iter().chain((tariff > 0).then_some(Term::Band)).collect())
}

impl Flow {
    pub(crate) fn of(terms: &Terms<Term>) -> Self {
        match () {
            () if terms.has(Term::Import) && terms.has(Term::Export) => Self::Net,
            () if terms.has(Term::Import) => Self::Imported,
            () if terms.any(&[Term::Export, Term::Received]) => Self::Exported,
            () if terms.any(&[Term::Made, Term::AtGrid]) => Self::Made,
            () if terms.has(Term::Net) => Self::Net,
            () if terms.has(Term::Use) => Self::Used,
            () => Self::Unsaid,
        }
    }

    /// A column's flow in a row that has words of its own. "Usage" heads any kind of row.
    pub(crate) fn in_row(self, label: Self) -> Self {
        match (self, label) {
            (Self::Used | Self::Unsaid, said) if said != Self::Unsaid => said,
            _ => self,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flows_are_known_in_six_languages_and_by_their_codes() {
        for (flow, headings) in [
            (Flow::Used, "Stromverbrauch|Consommation (Wh)|elektriciteitsverbruik|Consumo_kWh"),
            (
                Flow::Imported,
                "Netzbezug|Energie soutirée|levering_laag|Energia prelevata|1-0:1.8.0|A+",
            ),
            (
                Flow::Exported,
                "Netzeinspeisung|injectee|teruglevering|Energía vertida|immessa|2.29.0|A−",
            ),
            (Flow::Made, "PV-Erzeugung|Énergie produite|opwek|Generación|produzione|acOutput"),
            (Flow::Unsaid, "1.8.2025|Wert|Energy direction"),
        ] {
            for heading in headings.split('|') {
                assert_eq!(Flow::of(&terms(heading)), flow, "{heading}");
            }
        }
    }
}
