//! Reads numbers as people and spreadsheets write them.

use crate::{Message, decimal, say};
use rust_decimal::Decimal;

/// What separates the whole part from the fraction. It decides only texts like `1,250`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    /// One mark followed by three digits, and nothing to say which kind it is.
    Ambiguous,
}

const CURRENCY_SIGNS: [&str; 15] =
    ["US$", "CA$", "C$", "A$", "NZ$", "R$", "$", "£", "€", "¥", "₹", "kr", "zł", "Fr.", "Euro"];

/// Reads a sum of money or any other positive quantity typed by the user.
pub fn read_amount(text: &str, mark: DecimalMark) -> Result<Decimal, Message> {
    let number = read_number(text, mark)?;
    if number > Decimal::ZERO && number <= Decimal::from(1_000_000_000_000u64) {
        Ok(number)
    } else {
        Err(say!("number-enter-number-above-0", most = crate::Figure::Whole(1e12)))
    }
}

/// Reads any number typed by the user. `mark` settles only texts like `1,250`.
pub fn read_number(text: &str, mark: DecimalMark) -> Result<Decimal, Message> {
    if text.trim().is_empty() {
        return Err(say!("number-enter-a-number"));
    }
    read(text, Some(mark)).map_err(|_| {
        say!(
            "number-not-number-use-digits",
            text = text.trim(),
            example = crate::Figure::Exact(12.5)
        )
    })
}

pub fn read(text: &str, mark: Option<DecimalMark>) -> Result<Decimal, Unreadable> {
    let written = Written::parse(text).ok_or(Unreadable::NotANumber)?;
    let mark = match written.evidence() {
        Some(evident) => evident,
        None if written.marks().next().is_none() => DecimalMark::Point,
        None => mark.ok_or(Unreadable::Ambiguous)?,
    };
    written.value(mark).ok_or(Unreadable::NotANumber)
}

/// The decimal mark that these texts show, if any does and none disagrees.
pub fn evident_mark<'a>(texts: impl Iterator<Item = &'a str>) -> Option<DecimalMark> {
    let mut marks = texts.filter_map(|text| {
        let written = Written::parse(text)?;
        written.evidence().filter(|&mark| written.value(mark).is_some())
    });
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// A number's digits and separators, with its sign, exponent and any currency taken off.
struct Written<'a> {
    negative: bool,
    body: &'a str,
    exponent: Option<&'a str>,
}

impl<'a> Written<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let text = text.trim().trim_start_matches('\'');
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let (before, text) = split_sign(bracketed.unwrap_or(text));
        let (after, text) = split_sign(without_currency(text));
        // German prices end in ",-" when they have no cents.
        let text = text.strip_suffix(",-").or(text.strip_suffix(".-")).unwrap_or(text);
        let (body, exponent) =
            text.split_once(['e', 'E']).map_or((text, None), |(body, power)| (body, Some(power)));
        let allowed = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',') || is_spacer(c);
        let minus_signs =
            [bracketed.is_some(), before, after].into_iter().filter(|&minus| minus).count();
        (body.chars().all(allowed)
            && body.contains(|c: char| c.is_ascii_digit())
            && minus_signs < 2)
            .then_some(Self { negative: minus_signs == 1, body, exponent })
    }

    fn marks(&self) -> impl DoubleEndedIterator<Item = (usize, &'a str)> + use<'a> {
        self.body.match_indices(['.', ','])
    }

    fn evidence(&self) -> Option<DecimalMark> {
        let (at, last) = self.marks().next_back()?;
        let (this, other) = match last {
            "." => (DecimalMark::Point, DecimalMark::Comma),
            _ => (DecimalMark::Comma, DecimalMark::Point),
        };
        if self.marks().filter(|&(_, mark)| mark == last).count() > 1 {
            return Some(other);
        }
        let could_group = (1..=3).contains(&at)
            && self.body.len() == at + 4
            && !self.body.starts_with('0')
            && self.exponent.is_none();
        (!could_group).then_some(this)
    }

    fn value(&self, mark: DecimalMark) -> Option<Decimal> {
        let (point, grouper) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = self.body.split_once(point).unwrap_or((self.body, ""));
        let groups: Vec<&str> = whole.split(|c| c == grouper || is_spacer(c)).collect();
        let well_grouped = match groups[..] {
            // Groups of two are Indian lakhs and crores.
            [first, ref middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && last.len() == 3
                    && middle.iter().all(|group| (2..=3).contains(&group.len()))
            }
            _ => true,
        };
        if !well_grouped || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let sign = if self.negative { "-" } else { "" };
        let plain =
            format!("{sign}0{}.{fraction}0e{}", groups.concat(), self.exponent.unwrap_or("0"));
        decimal::from_f64(plain.parse().ok()?)
    }
}

fn is_spacer(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest.trim()),
        None => (false, text.strip_prefix('+').unwrap_or(text).trim()),
    }
}

fn without_currency(text: &str) -> &str {
    let is_code = |code: &str| iso_currency::Currency::from_code(code).is_some();
    let coded = || {
        let before =
            text.split_at_checked(3).filter(|(code, _)| is_code(code)).map(|(_, rest)| rest);
        before.or_else(|| {
            let (rest, code) = text.split_at_checked(text.len().checked_sub(3)?)?;
            is_code(code).then_some(rest)
        })
    };
    let signed =
        CURRENCY_SIGNS.iter().find_map(|sign| text.strip_prefix(sign).or(text.strip_suffix(sign)));
    signed.or_else(coded).unwrap_or(text).trim()
}

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    #[test]
    fn reads_every_unambiguous_spelling_without_a_hint() {
        for text in [
            "1250.5",
            "1250,50",
            "£1,250.50",
            "1.250,50 €",
            "1 250,5",
            "1'250.50",
            "USD 1250.5",
            " +1250.50 ",
            "1.2505E+3",
            "1\u{a0}250,50\u{a0}EUR",
            "'1250.5",
        ] {
            assert_eq!(read(text, None), Ok(dec!(1250.5)), "{text}");
        }
        assert_eq!(read("12,34,567", None), Ok(dec!(1234567)));
        assert_eq!(read("0,125", None), Ok(dec!(0.125)));
        assert_eq!(read(".5", None), Ok(dec!(0.5)));
        assert_eq!(read("500,-", None), Ok(dec!(500)));
        for text in ["-5", "−5", "(5)", "-$5", "$-5"] {
            assert_eq!(read(text, None), Ok(dec!(-5)), "{text}");
        }
    }

    #[test]
    fn one_mark_before_three_digits_needs_a_hint() {
        assert_eq!(read("1.250", None), Err(Unreadable::Ambiguous));
        assert_eq!(read("1.250", Some(DecimalMark::Point)), Ok(dec!(1.25)));
        assert_eq!(read("1.250", Some(DecimalMark::Comma)), Ok(dec!(1250)));
        assert_eq!(evident_mark(["1.250", "7", "3,5"].into_iter()), Some(DecimalMark::Comma));
        assert_eq!(evident_mark(["2.5", "3,5"].into_iter()), None);
    }

    #[test]
    fn refuses_rather_than_guesses() {
        for text in
            ["", "-", "5k", "1.2.3", "12 5", "1,2,3", "NaN", "inf", "1e400", "1e40", "--5", "5e"]
        {
            assert_eq!(read(text, Some(DecimalMark::Point)), Err(Unreadable::NotANumber), "{text}");
        }
    }
}
