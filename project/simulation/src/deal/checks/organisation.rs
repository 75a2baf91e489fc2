//! What an opening position, or sites that come later, need of the rest of the project.

use super::{Checker, at_sites};
use finance_core::Money;
use messages::say;
use model::file::offer::Raise;
use model::file::options::Structure;
use model::file::sites::Stage;
use model::{Edit, Notice};

impl Checker<'_> {
    pub(super) fn organisation(&mut self) {
        self.opening();
        self.sharing();
        let case = self.case;
        let is_later =
            |phase: &&crate::deal::site::Phase| phase.paid.is_some() || phase.first_year > 1;
        if let Some(later) = case.phases.iter().find(is_later)
            && matches!(case.option.structure, Structure::SaleLeaseback(_))
        {
            let message = say!("check-organisation-leaseback-buys-once", site = later.site.name());
            self.notices.push(Notice::error(case.path("structure"), message));
        }
    }

    fn opening(&mut self) {
        let case = self.case;
        let Some((opening, sheet)) =
            case.contents.opening.as_ref().zip(case.opening_balance_sheet())
        else {
            let running =
                case.contents.sites().filter(|site| site.terms.is_running()).take(1).map(|site| {
                    let notice = Notice::error(
                        "site_terms.stage",
                        say!("check-organisation-running-needs-opening"),
                    );
                    (
                        site,
                        notice.remedy_at(
                            "opening".into(),
                            say!("check-organisation-enter-it"),
                            Edit::Switch(true),
                        ),
                    )
                });
            return self.notices.extend(at_sites(case, running));
        };
        let amount = |money| case.currency().amount(money);
        let other_side = sheet.claims + sheet.retained_profit;
        if other_side != sheet.assets {
            let message = say!(
                "check-organisation-does-not-balance",
                assets = amount(sheet.assets),
                claims = amount(other_side),
                difference = amount((sheet.assets - other_side).max(other_side - sheet.assets))
            );
            let balancing = amount(sheet.assets - sheet.claims);
            let remedy = say!("check-organisation-make-retained-profit", balancing);
            self.notices.push(
                Notice::error("opening.reserves", message)
                    .remedy(remedy, Edit::Set(balancing.exact())),
            );
        }
        let stays_ours = match &case.option.structure {
            Structure::Cooperative(_) => true,
            Structure::SoleOwner(terms) => {
                terms.handover.is_none() && case.option.partner_coop().is_none()
            }
            _ => false,
        };
        if !stays_ours {
            self.notices.push(Notice::error(
                case.path("structure"),
                say!("check-organisation-owners-are-settled"),
            ));
        }
        for (key, is_on) in [
            ("offer.falls_short", case.option.offer.falls_short.is_some()),
            ("new_markets", case.option.new_markets.is_some()),
        ] {
            let notice = Notice::error(case.path(key), say!("check-organisation-only-for-a-start"));
            self.notices.extend(
                is_on.then(|| notice.remedy(say!("check-turn-this-off"), Edit::Switch(false))),
            );
        }
        let classes = case.option.cooperative().into_iter().flat_map(|(terms, _)| terms.classes());
        let stated = classes.filter_map(|(class, _)| match class.members_put_in {
            Raise::Amount { amount } if case.day_raised(class.raised_on).is_none() => {
                Some(case.currency().money(amount))
            }
            _ => None,
        });
        let (stated, shares): (Money, _) = (stated.sum(), case.currency().money(opening.shares));
        if stated > shares {
            let message = say!(
                "check-organisation-classes-differ",
                classes = amount(stated),
                shares = amount(shares)
            );
            self.notices.push(Notice::error("opening.shares", message));
        }
    }

    /// One list of members who share is served by every site that feeds it.
    fn sharing(&mut self) {
        let contents = self.case.contents;
        let home = contents.sharing_site();
        let faults = contents.sites().filter_map(|site| {
            let notice = match home {
                Some(home) if site.bills.sharing.is_some() && site.index != home.index => {
                    let edits = [("bills.sharing", false), ("site_terms.joins_sharing", true)];
                    let edits = edits.map(|(path, on)| (site.path(path), Edit::Switch(on)));
                    Notice::error(
                        "bills.sharing",
                        say!("check-organisation-shared-twice", site = home.name()),
                    )
                    .remedy_at(
                        String::new(),
                        say!("check-organisation-supply-them"),
                        Edit::All(edits.into()),
                    )
                }
                None if matches!(site.terms.stage, Stage::MembersOwn { .. }) => {
                    Notice::error("site_terms.stage", say!("check-organisation-nobody-shares"))
                }
                _ => return None,
            };
            Some((site, notice))
        });
        let notices = at_sites(self.case, faults);
        self.notices.extend(notices);
    }
}
