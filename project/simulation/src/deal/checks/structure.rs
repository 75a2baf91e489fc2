//! Checks on the structure's own terms.

use super::{Checker, percent};
use crate::deal::dated::years_before;
use crate::deal::roster::same_name;
use messages::{say, text};
use model::file::cooperative::{Cooperative, Surplus};
use model::file::offer::MAIN_CLASS;
use model::file::options::Structure;
use model::file::structures::{Flip, Owner, Until};
use model::file::tax::CreditKind;
use model::rules::Country;
use model::{Edit, Notice};
use rust_decimal::{Decimal, dec};

impl Checker<'_> {
    pub(super) fn structure(&mut self) {
        let case = self.case;
        match &case.option.structure {
            Structure::Flip(terms) => self.flip(terms),
            Structure::Lease(terms) => self.within_life(
                |year| say!("check-lease-runs-year", year),
                case.term("term_years"),
                terms.term_years,
            ),
            Structure::Partnership(terms) if terms.local == terms.partner => {
                self.notices.push(Notice::error(
                    case.term("partner"),
                    say!("check-two-partners-same-choose"),
                ));
            }
            Structure::SaleLeaseback(terms) => {
                if let Some(buy_back) = &terms.buy_back {
                    self.within_life(
                        |year| say!("check-buy-back-year", year),
                        case.term("buy_back.year"),
                        buy_back.year,
                    );
                }
                if !case.option.loans.is_empty() {
                    let notice =
                        Notice::error(case.path("loans"), say!("check-lessor-pays-whole-plant"));
                    self.notices
                        .push(notice.remedy(say!("check-remove-the-loan"), Edit::Remove(0)));
                }
            }
            _ => {}
        }
        if let Some((terms, path)) = case.option.cooperative() {
            self.cooperative(terms, path);
        }
        if let Some((notes, path)) = case.option.project_notes() {
            self.term_fits(
                |year| say!("check-notes-run-year", year),
                case.path(format_args!("{path}.term_years")),
                notes.term_years,
                case.day_raised(notes.raised_on),
            );
        }
        self.sale();
        self.class_names();
    }

    fn sale(&mut self) {
        let case = self.case;
        let handover = self.case.option.structure.handover();
        if let Some((terms, seller)) = handover {
            self.within_life(
                |year| say!("check-handover-year", year),
                case.term("handover.year"),
                terms.year,
            );
            if terms.buyer == *seller {
                self.notices.push(Notice::error(
                    case.term("handover.buyer"),
                    say!("check-buyer-already-owner-choose"),
                ));
            }
        }
        let members_buy = handover.is_none_or(|(terms, _)| terms.buyer == Owner::Members)
            && case.option.partner_coop().is_none();
        let members_lend = case
            .option
            .project_notes()
            .is_some_and(|(notes, _)| same_name(&notes.name, MAIN_CLASS));
        if case.loan_handed_in().is_some() && !(members_buy && members_lend) {
            let message = say!("check-price-needs-members-who", main_class = MAIN_CLASS);
            let notice = Notice::error(
                case.term(if handover.is_some() { "handover.price" } else { "buyout.price" }),
                message,
            );
            self.notices.push(
                notice.remedy(
                    say!("check-use-what-cash-worth"),
                    Edit::Choose("present_value".into()),
                ),
            );
        }
    }

    /// The register finds a class by its name, so two cannot share one.
    fn class_names(&mut self) {
        let case = self.case;
        let classes = &self.case.roster.classes;
        let repeated = classes.iter().enumerate().find(|&(index, class)| {
            case.roster.class(&class.name) != index || class.name.trim().is_empty()
        });
        let Some((_, class)) = repeated else { return };
        let mut named = Vec::new();
        if let Some((coop, path)) = case.option.cooperative() {
            named.extend(coop.classes().map(|(class, key)| (&class.name, format!("{path}.{key}"))));
            named.extend(
                coop.bonds
                    .iter()
                    .enumerate()
                    .map(|(index, bond)| (&bond.name, format!("{path}.bonds.{index}"))),
            );
        }
        named.extend(case.option.project_notes().map(|(notes, path)| (&notes.name, path.into())));
        if let Some((_, path)) = named.iter().rfind(|(name, _)| same_name(name, &class.name)) {
            let free = (2..)
                .map(|number| text!("check-class", number))
                .find(|name| classes.iter().all(|class| !same_name(&class.name, name)))
                .unwrap_or_default();
            let notice = Notice::error(
                case.path(format_args!("{path}.name")),
                say!("check-each-class-shares-bonds"),
            );
            self.notices.push(notice.remedy(
                say!("check-call-it", free = free.as_str()),
                Edit::Type(free, messages::DecimalMark::Point),
            ));
        }
    }

    fn cooperative(&mut self, terms: &Cooperative, path: &str) {
        let case = self.case;
        for (class, key) in terms.classes() {
            let Some(years) = &class.redemption else { continue };
            let at = |input: &str| case.path(format_args!("{path}.{key}.redemption.{input}"));
            let left = case.years() - years_before(case.day_raised(class.raised_on));
            self.within(
                |year| say!("check-paying-back-shares-starts", year),
                at("first_year"),
                years.first_year,
                left,
            );
            let scheduled: Decimal = years.yearly_shares.0.iter().map(|share| share.0).sum();
            if scheduled > dec!(1.000000001) {
                let message =
                    say!("check-these-add-up-no-more-capital", total = percent(scheduled));
                self.notices.push(Notice::error(at("yearly_shares"), message));
            }
            if let Some(last) = years.last_year {
                self.within(
                    |year| say!("check-paying-back-shares-runs", year),
                    at("last_year"),
                    last,
                    left,
                );
                self.in_order(at("last_year"), years.first_year.whole(), last.whole());
            }
        }
        for (index, bond) in terms.bonds.iter().enumerate() {
            self.term_fits(
                |year| say!("check-bonds-run-year", year),
                case.path(format_args!("{path}.bonds.{index}.term_years")),
                bond.term_years,
                case.day_raised(bond.raised_on),
            );
        }
        let little_cash = match terms.surplus_to {
            Surplus::ByPatronage { cash_share, .. } => cash_share.0 < dec!(0.2),
            _ => false,
        };
        if terms.surplus_deductible
            && terms.surplus_to == Surplus::ByShares
            && model::RulePack::of(case.contents.settings.country).tax.patronage_deductible
        {
            let path = case.path(format_args!("{path}.surplus_deductible"));
            let notice = Notice::warning(path, say!("check-dividends-not-deductible"));
            self.notices.push(notice.remedy(say!("check-deduct-nothing"), Edit::Switch(false)));
        }
        if little_cash
            && terms.surplus_deductible
            && case.contents.settings.country == Country::UNITED_STATES
        {
            let message = say!("check-us-retained-patronage-can");
            let notice = Notice::warning(
                case.path(format_args!("{path}.surplus_to.by_patronage.cash_share")),
                message,
            );
            self.notices.push(notice.remedy(say!("check-make-it-20"), Edit::Set(dec!(0.2))));
        }
    }

    fn flip(&mut self, terms: &Flip) {
        let case = self.case;
        for (index, stage) in terms.stages.iter().enumerate() {
            if let Until::Year { year } = stage.until {
                self.within_life(
                    |year| say!("check-stage-runs-year", year),
                    case.term(format_args!("stages.{index}.until.year.year")),
                    year,
                );
            }
        }
        if let Some(buyout) = &terms.buyout {
            self.within_life(
                |year| say!("check-buyout-year", year),
                case.term("buyout.year"),
                buyout.year,
            );
        }
        if case.contents.settings.country == Country::UNITED_STATES && case.option.credit.is_some()
        {
            self.safe_harbour(terms);
        }
    }

    /// Rev. Proc. 2007-65, as revised by Announcement 2009-69.
    fn safe_harbour(&mut self, terms: &Flip) {
        let case = self.case;
        let stages = terms
            .stages
            .iter()
            .enumerate()
            .map(|(index, stage)| (format!("stages.{index}"), stage.investor_tax.0));
        let shares: Vec<_> =
            stages.chain([("last_stage".into(), terms.last_stage.investor_tax.0)]).collect();
        let floor = shares.iter().map(|(_, share)| *share).max().unwrap_or_default() * dec!(0.05);
        for (stage, share) in shares {
            let (message, limit) = match share {
                _ if share > dec!(0.99) => (say!("check-irs-safe-harbour-flips"), dec!(0.99)),
                _ if share < floor => {
                    (say!("check-irs-safe-harbour-flips-needs", floor = percent(floor)), floor)
                }
                _ => continue,
            };
            let notice = Notice::warning(case.term(format_args!("{stage}.investor_tax")), message);
            self.notices.push(
                notice
                    .remedy(say!("check-make-it-limit", limit = percent(limit)), Edit::Set(limit)),
            );
        }
        if terms.buyout.as_ref().is_some_and(|buyout| buyout.year.whole() < 5) {
            let message = say!("check-buyout-within-five-years");
            self.notices.push(
                Notice::warning(case.term("buyout.year"), message)
                    .remedy(say!("check-make-year-5"), Edit::Set(5.into())),
            );
        }
        let production = case
            .option
            .credit
            .as_ref()
            .is_some_and(|credit| matches!(credit.kind, CreditKind::Production { .. }));
        if !production || case.contents.sites().any(|site| site.plant.solar.is_some()) {
            let message = say!("check-irs-safe-harbour-flips-covers");
            self.notices.push(Notice::note(case.path("credit"), message));
        }
    }
}
