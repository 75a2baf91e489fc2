//! Fills in a site's income from one of its country's schemes.

use super::Project;
use crate::file::Contents;
use crate::file::income::{Customer, Earning, IncomeLine};
use crate::input::{Context, Edit, Fresh, n};
use crate::rules::Scheme;
use messages::Message;

pub(super) const PATH: &str = "income.scheme";

/// Each takes all the output that is left, if it takes any.
pub(super) fn lines_of(scheme: &Scheme, cx: &Context) -> Vec<IncomeLine> {
    let line = |line| IncomeLine {
        name: scheme.name_of(line).into(),
        earning: line.earning.get(),
        ..Fresh::fresh(cx)
    };
    scheme.lines.iter().map(line).collect()
}

fn is_for_exports(earning: &Earning) -> bool {
    matches!(
        earning,
        Earning::Sale { buyer: Customer::Market, .. }
            | Earning::Premium { .. }
            | Earning::PricesByYear { .. }
            | Earning::Tariff { .. }
            | Earning::Support { .. }
    )
}

impl Contents {
    /// The first that the country usually takes, and that sends the power where the user said.
    pub(super) fn usual_scheme(
        &self,
        all_to_grid: bool,
        has_members: bool,
    ) -> Option<&'static Scheme> {
        let cx = self.context();
        let usual = || {
            cx.pack.guide().schemes.iter().filter(|scheme| {
                scheme.fits(cx.plant_kind(), cx.capacity_kw)
                    && (has_members || !scheme.shares_power())
                    && !(scheme.sells_to_members && all_to_grid)
                    && scheme.is_usual_at(cx.site.map(|site| site.latitude_deg))
            })
        };
        let for_all = usual().find(|scheme| scheme.takes_all && all_to_grid);
        for_all.or_else(|| usual().find(|scheme| !scheme.takes_all))
    }

    /// The usual scheme for a plant that has outgrown its own, while that one's lines are as it made them.
    pub(super) fn scheme_for_new_size(&self, before: &Self) -> Option<&'static Scheme> {
        let (was, cx) = (before.context(), self.context());
        let old = self.income.scheme.scheme(&cx).filter(|old| {
            old.is_usual
                && !old.shares_power()
                && old.fits(was.plant_kind(), was.capacity_kw)
                && !old.fits(cx.plant_kind(), cx.capacity_kw)
        })?;
        let mut untouched = self.clone();
        untouched.replace_export_lines(old);
        self.usual_scheme(old.takes_all, false).filter(|_| untouched.income == self.income)
    }
    fn replace_export_lines(&mut self, scheme: &Scheme) {
        let cx = self.context();
        let lines = &mut self.income.lines;
        lines.retain(|line| {
            !(is_for_exports(&line.earning) || scheme.takes_all && line.earning.is_on_site())
        });
        let taken: f64 =
            lines.iter().filter_map(|line| Some(line.earning.output_share()?.get())).sum();
        for mut line in lines_of(scheme, &cx) {
            if let Some(share) = line.earning.output_share_mut() {
                *share = n((((1.0 - taken) * 1e6).round() / 1e6).max(0.0));
            }
            lines.push(line);
        }
    }
}

impl Project {
    pub(super) fn under(self, scheme: Option<&Scheme>) -> Result<Self, Message> {
        match scheme {
            Some(scheme) => self.edit_unguarded(PATH, &Edit::Choose(scheme.key.clone())),
            None => Ok(self),
        }
    }
    /// After a scheme has been chosen. The old one's lines give way, and a file of prices is kept.
    pub(super) fn follow_scheme(self) -> Result<Self, Message> {
        let Some(scheme) = self.income.scheme.scheme(&self.context()) else { return Ok(self) };
        let mut project = self;
        project.0.bills.market.take_if(|market| market.prices.is_none());
        if let Some(sharing) = &mut project.0.bills.sharing {
            sharing.network_discount = None;
        }
        if scheme.takes_all {
            project = project.edit_unguarded("bills.host", &Edit::Switch(false))?;
            project = project.edit_unguarded("bills.sharing", &Edit::Switch(false))?;
        }
        // Another site may already list the members, and then its terms for them stand.
        let shares_elsewhere = project.context().another_site_shares;
        let edits = scheme
            .edits
            .iter()
            .filter(|(path, _)| !(shares_elsewhere && path.starts_with("bills.sharing")));
        for (path, entry) in edits {
            project = Edit::enter(entry, |edit| project.edit_unguarded(path, &edit))?;
        }
        // Members share what a building leaves, which only its hourly use can tell.
        if project.bills.sharing.is_some()
            && project.income.lines.iter().any(|line| line.earning.is_on_site())
        {
            project = project.edit_unguarded("bills.host", &Edit::Switch(true))?;
        }
        project.0.replace_export_lines(scheme);
        Ok(project)
    }
}
