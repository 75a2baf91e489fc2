//! What a society says about itself and its offer. None of it changes a figure.

use crate::input::*;
use jiff::civil::Date;
use messages::{Message, say};
use serde::{Deserialize, Serialize};

/// Kinds that cannot hold a script or reach another address.
const INERT_KINDS: [&str; 2] = ["data:image/png;base64,", "data:image/jpeg;base64,"];
const LONGEST_PICTURE: usize = 1_000_000;

inputs! {
    struct Prospectus(cx) {
        society: String = String::new() => spec("input-prospectus-society");
        opens: Option<Date> = None => spec("input-prospectus-opens");
        closes: Option<Date> = None => spec("input-prospectus-closes");
        minimum: Option<Cash> = None => spec("input-prospectus-minimum");
        purpose: String = String::new() => spec("input-prospectus-purpose");
        governance: String = String::new() => spec("input-prospectus-governance");
        how_to_join: String = String::new() => spec("input-prospectus-how-to-join");
        logo: Picture = Picture::default() => spec("input-prospectus-logo"), if false;
        photograph: Picture = Picture::default() => spec("input-prospectus-photograph"), if false;
    }
}

/// A PNG or JPEG as a `data:` address, or empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct Picture(String);

impl Picture {
    pub fn address(&self) -> Option<&str> {
        Some(self.0.as_str()).filter(|address| !address.is_empty())
    }

    fn vet(address: &str) -> Result<(), Message> {
        let is_base64 = |byte: u8| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte);
        let data = INERT_KINDS.iter().find_map(|kind| address.strip_prefix(kind));
        let is_inert = data.is_some_and(|data| data.bytes().all(is_base64));
        if address.is_empty() || (is_inert && address.len() <= LONGEST_PICTURE) {
            Ok(())
        } else {
            Err(say!("input-picture-not-usable"))
        }
    }
}

/// It takes an [`Edit::Put`] of a `String`.
impl Input for Picture {
    fn control(&self, _usual: &Self, _at: At) -> Control {
        Control::Group(Vec::new())
    }

    fn edit(&mut self, _path: &[&str], edit: &Edit, _at: At) -> Result<(), Message> {
        let address = edit.value::<String>().ok_or_else(no_such_edit)?;
        Self::vet(address)?;
        self.0.clone_from(address);
        Ok(())
    }

    fn check(&self, _at: At) -> Result<(), Box<Notice>> {
        Self::vet(&self.0).map_err(fault)
    }
}
