//! Changes that follow from another: a new turbine brings its rating, a new part its costs.

use super::start::USED_ON_SITE;
use crate::file::costs::Part;
use crate::file::income::{Customer, Earning, IncomeLine};
use crate::file::plan::MOST_ON_A_PLAN;
use crate::file::rates::MOST_ISSUES;
use crate::file::site::Place;
use crate::file::solar::{Array, Basis};
use crate::file::timing::Growth;
use crate::file::withholding::Withholding;
use crate::file::{Contents, loans};
use crate::input::*;
use messages::{Message, say, text};

/// A rotor's usual load, to guess its size from a user's own curve.
const RATED_KW_PER_M2: f64 = 0.35;
const LOWEST_HUB_IN_ROTORS: f64 = 0.6;

impl Contents {
    pub(super) fn follow_up(
        &mut self,
        before: &Self,
        path: &str,
        edit: &Edit,
    ) -> Result<(), Message> {
        if let Some(place) = edit.value::<Place>() {
            self.plant.clock =
                place.site.as_ref().map_or(self.plant.clock.clone(), |(_, clock)| clock.clone());
        }
        let was = before.context();
        let cx = self.context();
        if cx.solar && !was.solar {
            self.costs.cover(Part::Solar, &cx);
        }
        if cx.wind && !was.wind {
            self.costs.cover(Part::Wind, &cx);
        }
        if was.pack.country != cx.pack.country
            && self.withholding == Withholding::usual(&was)
            && was.withholds
        {
            self.withholding = Withholding::usual(&cx);
        }
        if path.starts_with("plant.") {
            self.costs.follow_size(&was, &cx);
        }
        self.follow_sun(&was, path);
        self.follow_wind(before, path, edit)?;
        self.follow_meters(path, edit);
        self.follow_bills(before, &cx);
        self.follow_uncertainty(&was);
        self.follow_opening(before, path, &cx);
        self.follow_options(before, path, edit, &cx);
        if *edit == Edit::Add {
            self.date_the_added(before, path);
        }
        Ok(())
    }

    /// A new year follows the latest, and a new member or change comes after every year that is closed.
    fn date_the_added(&mut self, before: &Self, path: &str) {
        if let ("actual_years", Some(added)) = (path, self.actual_years.last_mut()) {
            added.year = n((before.last_actual_year() + 1).min(MOST_YEARS) as f64);
        }
        let Some((open_from, rest)) = self.open_from().zip(path.strip_prefix("members")) else {
            return;
        };
        let members = std::rc::Rc::make_mut(&mut self.members.0);
        let row = rest.strip_suffix(".events").and_then(|row| row.get(1..)?.parse::<usize>().ok());
        match row {
            Some(row) => {
                members[row].events.last_mut().into_iter().for_each(|added| added.date = open_from)
            }
            None => members.last_mut().into_iter().for_each(|added| added.date = Some(open_from)),
        }
    }

    fn follow_sun(&mut self, was: &Context, path: &str) {
        let cx = self.context();
        let has_weather = self.plant.has_weather();
        let Some(solar) = self
            .plant
            .solar
            .as_mut()
            .filter(|_| matches!(path, "plant.site" | "plant.solar.weather"))
        else {
            return;
        };
        let country_figure = Basis::PerKw { kwh_per_kw: n(cx.pack.planning.solar_kwh_per_kw) };
        let has_new_file = path == "plant.solar.weather" && solar.weather.is_some();
        if has_new_file || (has_weather && solar.basis == country_figure) {
            solar.basis = Basis::Weather;
        } else if !has_weather && solar.basis == Basis::Weather {
            solar.basis = country_figure;
        }
        // Panels that were left facing the equator go on doing so.
        for array in solar
            .arrays
            .iter_mut()
            .filter(|array| array.azimuth_deg == Array::fresh(was).azimuth_deg)
        {
            array.azimuth_deg = Array::fresh(&cx).azimuth_deg;
        }
    }

    fn follow_wind(&mut self, before: &Self, path: &str, edit: &Edit) -> Result<(), Message> {
        let Some(wind) = &mut self.plant.wind else { return Ok(()) };
        if path == "plant.wind.turbine" {
            let bundled = wind.turbine.bundled();
            let peak_kw = wind.turbine.peak_kw().max(0.01);
            let guessed_rotor =
                (4.0 * peak_kw / RATED_KW_PER_M2 / std::f64::consts::PI).sqrt().ceil().min(300.0);
            let named_kw =
                rating_in(&wind.turbine.name).filter(|kw| (0.6..=1.7).contains(&(peak_kw / kw)));
            wind.rated_kw = n(bundled.map_or(named_kw.unwrap_or(peak_kw), |model| model.rated_kw));
            wind.rotor_diameter_m =
                n(bundled.map_or(guessed_rotor, |model| model.rotor_diameter_m));
            // A tower that was for another size of turbine gives way to one as tall as the rotor is wide.
            let fits = wind.hub_height_m.get() > LOWEST_HUB_IN_ROTORS * guessed_rotor;
            let tower = if fits { wind.hub_height_m } else { n(guessed_rotor) };
            wind.hub_height_m = bundled.map_or(tower, |model| n(model.hub_height_m));
        }
        let Some(mut plan) = wind.plan.take() else { return Ok(()) };
        if before.plant.wind.as_ref().is_some_and(|wind| wind.plan.is_none()) {
            if wind.count.whole() > MOST_ON_A_PLAN {
                return Err(say!("follow-up-plan-takes-most-turbines", most = MOST_ON_A_PLAN));
            }
            plan.lay_out(wind.count.whole(), wind.rotor_diameter_m.get(), wind.tip_height_m());
        }
        if let (Some(list), Edit::Add) = (path.strip_prefix("plant.wind.plan."), edit) {
            plan.place_last(list, wind.rotor_diameter_m.get());
        }
        (wind.count, wind.plan) = (n(plan.turbines.len() as f64), Some(plan));
        Ok(())
    }

    /// A file of readings brings its own yearly total.
    fn follow_meters(&mut self, path: &str, edit: &Edit) {
        if let ("bills.sharing.groups", Edit::Add, Some([.., added])) =
            (path, edit, self.bills.sharing.as_mut().map(|sharing| &mut sharing.groups[..]))
        {
            (added.name, added.count, added.key) = (String::new(), n(1.0), n(0.0));
        }
        if !matches!(edit, Edit::Put(_)) {
            return;
        }
        let yearly = |kwh: f64| n(kwh.clamp(0.1, 1e9));
        if let Some(known) =
            self.plant.known_output.as_mut().filter(|_| path == "plant.known_output.hourly")
            && let Some(hourly) = &known.hourly
        {
            (known.first_year_kwh, known.capacity_kw) =
                (yearly(hourly.0.rounded_kwh()), n((hourly.0.peak_kw() * 10.0).ceil() / 10.0));
        }
        if let Some(host) = self.bills.host.as_mut().filter(|_| path == "bills.host.load") {
            host.yearly_kwh = yearly(host.load.0.rounded_kwh());
        }
        if let Some(island) = self.plant.off_grid.as_mut().filter(|_| path == "plant.off_grid.load")
        {
            island.yearly_kwh = yearly(island.load.0.rounded_kwh());
        }
        for (index, group) in
            self.bills.sharing.iter_mut().flat_map(|sharing| &mut sharing.groups).enumerate()
        {
            if path == format!("bills.sharing.groups.{index}.load") {
                group.yearly_kwh = yearly(group.load.0.rounded_kwh());
            }
        }
    }

    /// Whether the first site does.
    fn sells_to_members(&self) -> bool {
        (self.bills.sharing.is_some() || self.site_terms.feeds_sharing())
            && !self.sharing_site().is_some_and(|site| site.bills.only_counts_sharing())
    }
    /// Hourly use replaces the guessed share in the income line that was for it, and back again.
    fn follow_bills(&mut self, before: &Self, cx: &Context) {
        let line = |name: &str, tag: &str| {
            Some(IncomeLine {
                name: name.into(),
                earning: Earning::chosen(tag, cx)?,
                ..Fresh::fresh(cx)
            })
        };
        let sells_to_members = self.sells_to_members();
        let lines = &mut self.income.lines;
        match (&before.bills.host, &mut self.bills.host) {
            (None, Some(host)) if !lines.iter().any(|line| line.earning.is_for_host()) => {
                let guessed =
                    lines.iter_mut().find_map(|line| Some((by_the_hour(&line.earning)?, line)));
                match guessed {
                    Some(((earning, share, usual_price, growth), line)) => {
                        (line.earning, host.tariff.0.periods[0].price, host.tariff.0.growth) =
                            (earning, usual_price, growth);
                        rescale_shares(lines, |other| other / (1.0 - share).max(other).max(1e-9));
                    }
                    None => lines.extend(line(text!("editing-power-sold-host"), "host_power")),
                }
            }
            (Some(host), None) => {
                if lines.iter().any(|line| line.earning.is_for_host()) {
                    rescale_shares(lines, |other| other * (1.0 - USED_ON_SITE));
                }
                let usual_price = n(host.tariff.0.periods[0].price.get().max(0.0));
                for line in lines.iter_mut() {
                    line.earning = by_a_share(&line.earning, usual_price, &host.tariff.0.growth);
                }
            }
            _ => {}
        }
        let was = &before.plant;
        let now = &self.plant;
        let parts = [
            (
                before.sells_to_members(),
                sells_to_members,
                text!("follow-up-power-shared-members"),
                "shared_power",
            ),
            (was.heat.is_some(), now.heat.is_some(), text!("follow-up-heat-sold"), "heat"),
            (
                was.off_grid.is_some(),
                now.off_grid.is_some(),
                text!("follow-up-power-sold-our-own"),
                "off_grid_power",
            ),
        ];
        for (was_on, is_on, name, tag) in parts {
            let is_theirs = |line: &IncomeLine| line.earning.tag() == tag;
            match (was_on, is_on, line(name, tag)) {
                // The first line is the one whose price an option can set or solve for.
                (false, true, Some(line)) if !lines.iter().any(is_theirs) => {
                    lines.insert(if line.earning.is_off_grid() { 0 } else { lines.len() }, line)
                }
                (true, false, _) => lines.retain(|line| !is_theirs(line)),
                _ => {}
            }
        }
    }

    /// The balance sheet's loans are each option's one loan from the start, until the user splits them.
    fn follow_opening(&mut self, before: &Self, path: &str, cx: &Context) {
        let (Some(opening), Some(was), "opening.loans") = (&self.opening, &before.opening, path)
        else {
            return;
        };
        let first_day = self.first_day();
        for option in &mut self.options {
            let is_old = |date: Option<jiff::civil::Date>| date.is_none_or(|date| date < first_day);
            let old = option
                .issues()
                .iter()
                .filter(|issue| issue.is_debt && is_old(issue.raised_on))
                .count();
            let same = option
                .loans
                .iter()
                .position(|loan| is_old(loan.raised_on) && loan.amount == Some(was.loans));
            match same {
                Some(at) if old == 1 && opening.loans.get() == 0.0 => drop(option.loans.remove(at)),
                Some(at) if old == 1 => option.loans[at].amount = Some(opening.loans),
                None if old == 0
                    && opening.loans.get() > 0.0
                    && option.loans.len() < MOST_ISSUES =>
                {
                    let term_years = n(cx.years.min(5) as f64);
                    let usual = loans::Loan::fresh(cx);
                    option.loans.push(loans::Loan {
                        amount: Some(opening.loans),
                        share_of_cost: None,
                        term_years,
                        ..usual
                    })
                }
                _ => {}
            }
        }
    }

    /// An error that was left at its default follows the source of the estimate.
    fn follow_uncertainty(&mut self, was: &Context) {
        let cx = self.context();
        if let Some(solar) = self
            .plant
            .solar
            .as_mut()
            .filter(|solar| solar.uncertainty.get() == was.solar_uncertainty)
        {
            solar.uncertainty = n(cx.solar_uncertainty);
        }
        if let Some(wind) = self
            .plant
            .wind
            .as_mut()
            .filter(|wind| wind.speed_uncertainty.get() == was.wind_uncertainty)
        {
            wind.speed_uncertainty = n(cx.wind_uncertainty);
        }
    }

    fn follow_options(&mut self, before: &Self, path: &str, edit: &Edit, cx: &Context) {
        // A sum typed for a new loan is meant, so the default share must not undercut it.
        for (option, earlier) in
            self.options.iter_mut().zip(&before.options).filter(|_| path.ends_with(".amount"))
        {
            for (loan, earlier) in option.loans.iter_mut().zip(&earlier.loans) {
                if loan.amount.is_some()
                    && earlier.amount.is_none()
                    && loan.share_of_cost == loans::Loan::fresh(cx).share_of_cost
                {
                    loan.share_of_cost = None;
                }
            }
        }
        // The bridge loan that came with a credit goes with it, unless a grant still needs one.
        let is_late = |grant: &loans::Grant| grant.year.whole() > 0;
        if let Some((index, "credit")) = super::option_at(path)
            && let Some(option) = self.options.get_mut(index)
            && option.credit.is_none()
            && !option.grants.iter().chain(&self.costs.grants).any(is_late)
        {
            option.loans.retain(|loan| *loan != loans::Loan::bridge(cx));
        }
        if let Some((index, rest)) = super::option_at(path)
            && rest.ends_with(".surplus_to")
            && cx.pack.tax.patronage_deductible
            && let Some(terms) =
                self.options.get_mut(index).and_then(|option| option.cooperative_mut())
        {
            terms.surplus_deductible = terms.deducts_surplus(cx);
        }
        // Two classes cannot share a name.
        if let (Some((index, list)), Edit::Add) = (super::option_at(path), edit)
            && let Some(terms) =
                self.options.get_mut(index).and_then(|option| option.cooperative_mut())
        {
            terms.name_the_last(list);
        }
        let mut selected = self.selected_option.whole();
        if path == "options" && matches!(edit, Edit::Remove(removed) if *removed < selected) {
            selected -= 1;
        }
        self.selected_option = n(selected.min(self.options.len().saturating_sub(1)) as f64);
    }
}

/// The kW in a name such as `V82_1.65MW`.
fn rating_in(name: &str) -> Option<f64> {
    let name = name.to_lowercase();
    [("kw", 1.0), ("mw", 1000.0)].into_iter().find_map(|(unit, scale)| {
        let before = name.split_once(unit)?.0.trim_end();
        let figure = before.rsplit(|c: char| !c.is_ascii_digit() && c != '.').next()?;
        Some((figure.parse::<f64>().ok()? * scale * 1e3).round() / 1e3)
    })
}

/// The hourly form of a line for the host, with the share, usual price and growth that it had.
fn by_the_hour(earning: &Earning) -> Option<(Earning, f64, CashPerKwh, Growth)> {
    match earning.clone() {
        Earning::Sale {
            price,
            share,
            growth,
            buyer: buyer @ (Customer::Host { usual_price } | Customer::Town { usual_price }),
        } => {
            let is_town = matches!(buyer, Customer::Town { .. });
            Some((
                Earning::HostPower { price, growth, is_town },
                share.get(),
                usual_price,
                Growth::with_inflation(),
            ))
        }
        Earning::BillSavings { price, share, growth, .. } => {
            Some((Earning::OwnBill, share.get(), price, growth))
        }
        _ => None,
    }
}

fn by_a_share(earning: &Earning, usual_price: CashPerKwh, tariff_growth: &Growth) -> Earning {
    let share = n(USED_ON_SITE);
    match earning.clone() {
        Earning::HostPower { price, growth, is_town } => {
            let buyer = if is_town {
                Customer::Town { usual_price }
            } else {
                Customer::Host { usual_price }
            };
            Earning::Sale { price, share, growth, buyer }
        }
        Earning::OwnBill => Earning::BillSavings {
            price: usual_price,
            share,
            growth: tariff_growth.clone(),
            gross_up_tax_rate: n(0.0),
        },
        other => other,
    }
}

fn rescale_shares(lines: &mut [IncomeLine], change: impl Fn(f64) -> f64) {
    for share in lines.iter_mut().filter_map(|line| line.earning.output_share_mut()) {
        *share = n((change(share.get()) * 1e6 + 1e-3).floor() / 1e6);
    }
}
