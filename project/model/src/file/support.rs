//! The parts of a tariff or a subsidy that a country's scheme sets.

use super::timing::Growth;
use crate::input::*;
use crate::rules::Scheme;
use messages::{Message, text};
use serde::{Deserialize, Serialize};

pub(super) const MARKET_PRICE: Spec = spec("input-support-market-price").planning();
pub(super) const MARKET_GROWTH: Spec = spec("input-earning-premium-growth").expert();
/// The choice of having no scheme.
const OWN_TERMS: &str = "none";

choices! {
    enum PaidOn(cx) {
        Output "output" "choice-paid-on.output",
        Exports "exports" "choice-paid-on.exports",
        OnSite "on_site" "choice-paid-on.on-site",
        Shared "shared" "choice-paid-on.shared",
    }
}

inputs! {
    /// A rate for plants, or for the part of a plant, up to a size.
    struct Band(cx) {
        up_to_kw: Kilowatts = n(cx.capacity_kw.ceil().clamp(1.0, 1e7)) => spec("input-band-up-to-kw").by_scheme();
        price: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-band-price").by_scheme();
    }

    /// A rate that makes the market's price up to a base.
    struct Sliding(cx) {
        base: CashPerKwh = n(cx.pack.planning.grid_price) => spec("input-sliding-base").by_scheme();
        market_price: CashPerKwh = n(cx.pack.planning.grid_price) => MARKET_PRICE;
        growth: Growth = Growth::Fixed { rate: n(0.02) } => MARKET_GROWTH;
        lowest_market_price: CashPerKwh = n(0.0)
            => spec("input-earning-premium-lowest-market-price").by_scheme().expert();
        certificates: CashPerKwh = n(0.0) => spec("input-sliding-certificates").expert();
        most: Option<CashPerKwh> = None => spec("input-sliding-most").by_scheme().expert();
    }
}

/// The scheme that a site's income lines were last filled in from. Results depend only on the lines.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct SchemeKey(pub(crate) String);

impl SchemeKey {
    pub fn scheme(&self, cx: &Context) -> Option<&'static Scheme> {
        cx.pack.guide().scheme(&self.0)
    }
}

impl Input for SchemeKey {
    fn control(&self, _usual: &Self, at: At) -> Control {
        let chosen = self.scheme(at.cx).map_or(OWN_TERMS, |scheme| &scheme.key);
        let fits = |scheme: &&Scheme| {
            scheme.key == chosen || scheme.fits(at.cx.plant_kind(), at.cx.capacity_kw)
        };
        let schemes = at.cx.pack.guide().schemes.iter().filter(fits);
        let choices = schemes.map(|scheme| Choice::new(&scheme.key, scheme.name()));
        let own = Choice::new(OWN_TERMS, text!("support-own-terms"));
        Control::Choice { chosen, choices: choices.chain([own]).collect(), fields: Vec::new() }
    }

    fn edit(&mut self, path: &[&str], edit: &Edit, at: At) -> Result<(), Message> {
        self.0 = match (path, edit) {
            ([], Edit::Choose(key)) if key == OWN_TERMS => String::new(),
            ([], Edit::Choose(key)) if at.cx.pack.guide().scheme(key).is_some() => key.clone(),
            _ => return Err(no_such_edit()),
        };
        Ok(())
    }
}
