//! Whether a tax credit can be claimed, and on what terms.

use super::builder::DealBuilder;
use super::site::{Phase, Sides};
use super::{Case, Role};
use finance_core as engine;
use finance_core::{CreditBasis, Number, Rate};
use messages::{Figure, say, text};
use model::caption::Caption;
use model::file::deadlines::Building;
use model::file::deadlines::Timeliness;
use model::file::options::Structure;
use model::file::structures::Owner;
use model::file::tax::{Credit, CreditKind, CreditUse, TaxProfile};
use model::input::CashPerKwh;
use model::rules::Country;
use model::{Edit, Notice, RulePack};

const COMFORTABLE_DAYS: usize = 120;
const WAGE_RULES_FROM_KW: f64 = 1000.0;
/// IRS Notice 2022-61.
const WAGE_RULES_FROM: jiff::civil::Date = jiff::civil::date(2023, 1, 29);

pub(super) fn claim(
    case: &Case,
    site: &Sides,
    builder: &mut DealBuilder,
) -> Option<engine::Credit> {
    let phase = site.first().phase;
    let is_lost = case.outturn.as_ref().is_some_and(|outturn| outturn.loses_credit);
    let credit = case
        .option
        .credit
        .as_ref()
        .filter(|_| !is_lost && !case.contents.comparison.without_credit)?;
    // A credit for each kWh is the whole site's, whatever is added to it.
    let per_kwh = matches!(credit.kind, CreditKind::Production { .. });
    let earner = case
        .phases
        .iter()
        .find(|first| per_kwh && first.site.index == phase.site.index)
        .unwrap_or(phase);
    let building = earner
        .building(case.contents)
        .filter(|&building| credit.is_in_time(building) || is_for_storage_alone(case, phase))?;
    let basis = match &credit.kind {
        CreditKind::Investment { rate, basis_cut, .. } => {
            CreditBasis::Investment { rate: rate.rate(), basis_cut: basis_cut.rate() }
        }
        CreditKind::Production { price, years, growth, rounded_to } => {
            let by_year = site.by_output(|site| {
                site.yearly(|year| {
                    if year <= years.whole() {
                        site.kwh(year)
                            * round_to(price.number() * site.grown(growth, year), *rounded_to)
                    } else {
                        Number::ZERO
                    }
                })
            });
            CreditBasis::Production { by_year }
        }
    };
    let usage = match &credit.usage {
        CreditUse::AgainstTax => engine::CreditUse::AgainstTax,
        CreditUse::Sold { price } => engine::CreditUse::Sold { price: price.rate() },
        CreditUse::InvertedLease { price, investor_tax } => engine::CreditUse::Passed {
            to: builder.once(Role::CreditInvestor, "", investor_tax, case.path("credit")),
            price: price.rate(),
        },
        CreditUse::ElectivePay { delay_years, .. } => engine::CreditUse::Refunded {
            share: elective_share(credit, phase, building),
            delay: delay_years.whole(),
            within_cost: true,
        },
        CreditUse::Refunded { delay_years } => engine::CreditUse::Refunded {
            share: Rate::ONE,
            delay: delay_years.whole(),
            within_cost: false,
        },
    };
    Some(
        engine::Credit::builder()
            .basis(basis)
            .usage(usage)
            .bond_cut_limit(credit.bond_cut_limit.rate())
            .build(),
    )
}

/// The plant is too late for the credit, but its battery is not. 26 U.S.C. §48E(e)(4)(C).
pub(super) fn is_for_storage_alone(case: &Case, phase: &Phase) -> bool {
    let until = RulePack::of(case.contents.settings.country).tax.storage_credit_until;
    let terms = case.option.credit.as_ref().zip(until).filter(|_| phase.plant.battery.is_some());
    terms.zip(phase.building(case.contents)).is_some_and(|((credit, until), building)| {
        matches!(credit.kind, CreditKind::Investment { .. })
            && !credit.is_in_time(building)
            && building.starts <= until
    })
}
/// The nudge makes an exact half round up although the float is a hair under it.
fn round_to(price: Number, step: CashPerKwh) -> Number {
    let rounded = if step.get() > 0.0 {
        (price.get() / step.get() + 1e-9).round() * step.get()
    } else {
        price.get()
    };
    let rounding = Number::from(rounded - price.get()).called(|| {
        Caption::price(text!("deal-credit-rounding"), text!("deal-credit-law-rounds-credit-set"))
    });
    (price + rounding).called(|| Caption::price(text!("deal-credit-credit-per-kwh"), ""))
}

/// 26 U.S.C. §§45Y(g)(12) and 48E(d)(5).
fn elective_share(credit: &Credit, phase: &Phase, building: Building) -> Rate {
    match credit.usage {
        CreditUse::ElectivePay {
            domestic_content: false,
            cut_from_kw,
            paid_if_begun_2024,
            paid_if_begun_2025,
            paid_if_begun_later,
            ..
        } if phase.plant.ac_capacity_kw() >= cut_from_kw.get() => {
            match credit.work_began(building).year() {
                ..2024 => Rate::ONE,
                2024 => paid_if_begun_2024.rate(),
                2025 => paid_if_begun_2025.rate(),
                _ => paid_if_begun_later.rate(),
            }
        }
        _ => Rate::ONE,
    }
}

/// Partnerships are out, even when every partner is exempt. 26 CFR 1.6417-2(a).
fn owner_is_exempt_body(case: &Case) -> bool {
    let tax = match &case.option.structure {
        Structure::Cooperative(terms) => &terms.tax,
        Structure::Crowdfunding(terms) => &terms.sponsor_tax,
        Structure::SoleOwner(terms) if terms.owner != Owner::Members => &terms.tax,
        _ => return false,
    };
    *tax == TaxProfile::Exempt
}

pub(super) fn notices(case: &Case) -> Vec<Notice> {
    let Some(credit) = &case.option.credit else { return Vec::new() };
    if case.contents.comparison.without_credit {
        let notice =
            Notice::warning("comparison.without_credit", say!("deal-credit-these-results-no-tax"));
        return vec![notice.remedy(say!("deal-credit-count-credit-again"), Edit::Switch(false))];
    }
    let mut notices = Vec::new();
    let settings = &case.contents.settings;
    let in_us = settings.country == Country::UNITED_STATES;
    let new =
        || case.phases.iter().filter_map(|phase| Some((phase, phase.building(case.contents)?)));
    let (in_time, late): (Vec<_>, Vec<_>) =
        new().partition(|&(_, building)| credit.is_in_time(building));
    // Of those that earn it, the last to start has least time to spare.
    let Some(&(_, building)) =
        in_time.iter().max_by_key(|(_, building)| building.in_service).or(late.first())
    else {
        return notices;
    };
    if let Some(deadlines) =
        credit.deadlines.as_ref().filter(|_| !late.is_empty() && !in_time.is_empty())
    {
        let message = say!(
            "deal-credit-some-sites-too-late",
            site = late[0].0.site.name(),
            others = late.len() - 1,
            deadline = deadlines.or_in_service_by
        );
        notices.push(Notice::warning(case.path("credit"), message));
    }
    let shares =
        in_time.iter().map(|&(phase, building)| elective_share(credit, phase, building).as_f64());
    let least_paid = shares.fold(1.0, f64::min);
    match (credit.timeliness(building), &credit.deadlines) {
        (Timeliness::RunningBy(day), _) => {
            let running = building.in_service;
            let message = say!("deal-credit-tax-credit-lost-unless", day);
            let spare_days = (day - running).get_days() as usize;
            let message =
                message.then(say!("deal-credit-you-plan-which-leaves", running, spare_days));
            notices.push(if spare_days < COMFORTABLE_DAYS {
                Notice::warning(case.path("credit"), message)
            } else {
                Notice::note(case.path("credit"), message)
            });
        }
        (Timeliness::TooLate, Some(deadlines)) => {
            let message = say!(
                "deal-credit-these-results-no-tax-credit",
                deadline = deadlines.or_in_service_by,
                begin_by = deadlines.begin_by,
                work_began = credit.work_began(building),
                in_service = building.in_service
            );
            if !late.iter().any(|(phase, _)| is_for_storage_alone(case, phase)) {
                return vec![Notice::warning(case.path("credit"), message)];
            }
            let message =
                say!("deal-credit-only-for-battery", deadline = deadlines.or_in_service_by);
            notices.push(Notice::warning(case.path("credit"), message));
        }
        _ => {}
    }
    let is_exempt = match &case.option.structure {
        Structure::Lease(terms) => terms.members_tax == TaxProfile::Exempt,
        Structure::SoleOwner(terms) => terms.tax == TaxProfile::Exempt,
        _ => owner_is_exempt_body(case),
    };
    if is_exempt && RulePack::of(settings.country).tax.credit_needs_taxpayer {
        let notice = Notice::warning(case.path("credit"), say!("deal-credit-needs-taxpayer"));
        notices.push(notice.remedy(say!("deal-credit-claim-no-credit"), Edit::Switch(false)));
    }
    let usage = case.path("credit.usage");
    let choose = |key: &str| Edit::Choose(key.into());
    if let Structure::SaleLeaseback(terms) = &case.option.structure
        && in_us
    {
        if terms.lessee == Owner::Town {
            let notice =
                Notice::error(case.path("credit"), say!("deal-credit-plant-leased-town-earns"));
            notices.push(notice.remedy(say!("deal-credit-claim-no-credit"), Edit::Switch(false)));
        } else if matches!(credit.kind, CreditKind::Production { .. }) {
            let notice = Notice::error(
                case.path("credit.kind"),
                say!("deal-credit-lessor-cannot-claim-production"),
            );
            notices.push(
                notice.remedy(say!("deal-credit-claim-investment-credit"), choose("investment")),
            );
        }
    }
    match credit.usage {
        CreditUse::ElectivePay { .. } if !owner_is_exempt_body(case) => {
            let message = say!("deal-credit-elective-pay-only-town");
            notices.push(
                Notice::error(usage, message)
                    .remedy(say!("deal-credit-sell-credit-instead"), choose("sold")),
            );
        }
        CreditUse::ElectivePay { .. } if least_paid < 1.0 => {
            let paid = Figure::Percent(least_paid);
            notices.push(Notice::warning(
                usage,
                say!("deal-credit-without-domestic-content-plant", paid),
            ));
        }
        CreditUse::InvertedLease { .. } if matches!(credit.kind, CreditKind::Production { .. }) => {
            let notice = Notice::error(
                case.path("credit.kind"),
                say!("deal-credit-only-investment-credit-can"),
            );
            notices.push(
                notice.remedy(say!("deal-credit-claim-investment-credit"), choose("investment")),
            );
        }
        CreditUse::Refunded { .. } if in_us => {
            let notice = Notice::error(usage, say!("deal-credit-us-credits-refunded-only"));
            notices
                .push(notice.remedy(say!("deal-credit-use-elective-pay"), choose("elective_pay")));
        }
        CreditUse::Sold { .. } if in_us && owner_is_exempt_body(case) => {
            let message = say!("deal-credit-tax-exempt-owner-can");
            notices.push(
                Notice::error(usage, message)
                    .remedy(say!("deal-credit-use-elective-pay"), choose("elective_pay")),
            );
        }
        _ => {}
    }
    let has_wage_rules = |(phase, building): (&Phase, Building)| {
        building.starts >= WAGE_RULES_FROM && phase.plant.ac_capacity_kw() >= WAGE_RULES_FROM_KW
    };
    if in_us && new().any(has_wage_rules) {
        let message = say!("deal-credit-from-1-mw-full");
        notices.push(Notice::note(case.path("credit"), message));
    }
    notices
}

pub(super) fn recapture_years(case: &Case) -> usize {
    match case.option.credit.as_ref().map(|credit| &credit.kind) {
        Some(CreditKind::Investment { recapture_years, .. }) => recapture_years.whole(),
        _ => 0,
    }
}
