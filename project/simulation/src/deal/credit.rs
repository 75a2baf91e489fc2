//! Whether a tax credit can be claimed, and on what terms.

use super::builder::DealBuilder;
use super::{Case, Role};
use finance_core as engine;
use finance_core::{CreditBasis, Number, Rate};
use messages::{Figure, say, text};
use model::caption::Caption;
use model::file::deadlines::Timeliness;
use model::file::options::Structure;
use model::file::structures::Owner;
use model::file::tax::{Credit, CreditKind, CreditUse, TaxProfile};
use model::input::CashPerKwh;
use model::rules::Country;
use model::{Edit, Notice};

const COMFORTABLE_DAYS: usize = 120;
const WAGE_RULES_FROM_KW: f64 = 1000.0;
/// IRS Notice 2022-61.
const WAGE_RULES_FROM: jiff::civil::Date = jiff::civil::date(2023, 1, 29);

pub(super) fn claim(case: &Case, builder: &mut DealBuilder) -> Option<engine::Credit> {
    let credit = case.option.credit.as_ref().filter(|credit| {
        !case.outturn.loses_credit
            && !case.contents.comparison.without_credit
            && credit.is_in_time(&case.contents.settings)
    })?;
    let basis = match &credit.kind {
        CreditKind::Investment { rate, basis_cut, .. } => {
            CreditBasis::Investment { rate: rate.rate(), basis_cut: basis_cut.rate() }
        }
        CreditKind::Production { price, years, growth, rounded_to } => {
            let by_year = case.yearly(|year| {
                if year <= years.whole() {
                    case.kwh(year)
                        * round_to(
                            price.number() * growth.factor(case.inflation(), year),
                            *rounded_to,
                        )
                } else {
                    Number::ZERO
                }
            });
            CreditBasis::Production { by_year }
        }
    };
    let usage = match &credit.usage {
        CreditUse::AgainstTax => engine::CreditUse::AgainstTax,
        CreditUse::Sold { price } => engine::CreditUse::Sold { price: price.rate() },
        CreditUse::InvertedLease { price, investor_tax } => engine::CreditUse::Passed {
            to: builder.add(Role::CreditInvestor, "", investor_tax, case.path("credit")),
            price: price.rate(),
        },
        CreditUse::ElectivePay { delay_years, .. } => engine::CreditUse::Refunded {
            share: elective_share(case, credit),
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
fn elective_share(case: &Case, credit: &Credit) -> Rate {
    match credit.usage {
        CreditUse::ElectivePay {
            domestic_content: false,
            cut_from_kw,
            paid_if_begun_2024,
            paid_if_begun_2025,
            paid_if_begun_later,
            ..
        } if case.contents.plant.ac_capacity_kw() >= cut_from_kw.get() => {
            match credit.work_began(&case.contents.settings).year() {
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
    let in_us = settings.country == Country::UnitedStates;
    match (credit.timeliness(settings), &credit.deadlines) {
        (Timeliness::RunningBy(day), _) => {
            let running = settings.in_service();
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
                work_began = credit.work_began(settings),
                in_service = settings.in_service()
            );
            return vec![Notice::warning(case.path("credit"), message)];
        }
        _ => {}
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
        CreditUse::ElectivePay { .. } if elective_share(case, credit) < Rate::ONE => {
            let paid = Figure::Percent(elective_share(case, credit).as_f64());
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
    let since_wage_rules = case.contents.settings.construction_start >= WAGE_RULES_FROM;
    if in_us && since_wage_rules && case.contents.plant.ac_capacity_kw() >= WAGE_RULES_FROM_KW {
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
