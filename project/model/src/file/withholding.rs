//! The tax that is taken from members' payments before they are made, and what is reported.

use crate::currency::Currency;
use crate::input::*;
use crate::rules::{AtSourceRule, WithholdingRules};
use finance_core::Money;

choices! {
    enum TaxStanding(cx) {
        Usual "usual" "choice-tax-standing.usual",
        ExemptionOrder "exemption_order" "choice-tax-standing.exemption-order" {
            amount: CashPerYear = n(cx.pack.withholding.allowance) => spec("input-tax-standing-amount");
        },
        Exempt "exempt" "choice-tax-standing.exempt",
        NoTaxNumber "no_tax_number" "choice-tax-standing.no-tax-number",
    }
}

inputs! {
    struct AtSource(cx) {
        rate: Percent = n(0.0) => spec("input-at-source-rate").range(0.0, 0.7).expert();
        free: CashPerYear = n(0.0) => spec("input-at-source-free").expert();
        report_from: Option<Cash> = None => spec("input-at-source-report-from").expert();
    }

    struct Withholding(cx) {
        shares: AtSource = AtSource::by(cx, |rules| &rules.shares) => spec("input-withholding-shares").expert();
        patronage: AtSource = AtSource::by(cx, |rules| &rules.patronage)
            => spec("input-withholding-patronage").expert();
        bonds: AtSource = AtSource::by(cx, |rules| &rules.bonds) => spec("input-withholding-bonds").expert();
        notes: AtSource = AtSource::by(cx, |rules| &rules.notes) => spec("input-withholding-notes").expert();
        only_without_tax_number: bool = cx.pack.withholding.only_without_tax_number
            => spec("input-withholding-only-without-tax-number").expert();
        surcharge: Percent = n(cx.pack.withholding.surcharge)
            => spec("input-withholding-surcharge").range(0.0, 0.2).expert();
        allowance: CashPerYear = n(cx.pack.withholding.allowance) => spec("input-withholding-allowance").expert();
    }
}

impl TaxStanding {
    pub(super) fn usual() -> Self {
        Self::Usual
    }

    pub(super) fn is_usual(&self) -> bool {
        *self == Self::Usual
    }
}

impl AtSource {
    fn by(cx: &Context, rule: fn(&WithholdingRules) -> &AtSourceRule) -> Self {
        let rule = rule(&cx.pack.withholding);
        Self { rate: n(rule.rate), free: n(rule.free), report_from: rule.report_from.map(n) }
    }
}

impl Withholding {
    /// The rates for one person under one of its rules, with all that is free of tax for them.
    pub fn at_source(
        &self,
        rule: &AtSource,
        (standing, church_tax): (&TaxStanding, Option<Percent>),
        currency: Currency,
    ) -> finance_core::AtSource {
        let ordered = match standing {
            _ if self.spares(standing) || rule.rate.get() == 0.0 => return Default::default(),
            TaxStanding::Exempt => return Default::default(),
            TaxStanding::ExemptionOrder { amount } => currency.money(*amount),
            TaxStanding::Usual | TaxStanding::NoTaxNumber => Money::ZERO,
        };
        finance_core::AtSource::builder()
            .free(currency.money(rule.free) + ordered)
            .rate(rule.rate.rate())
            .surcharge(self.surcharge.0)
            .maybe_church(church_tax.map(Percent::rate))
            .build()
    }

    /// Whether the rules ask nothing of someone who stands so.
    pub fn spares(&self, standing: &TaxStanding) -> bool {
        self.only_without_tax_number && *standing != TaxStanding::NoTaxNumber
    }
    /// None for a country whose rules are not known.
    pub(crate) fn usual(cx: &Context) -> Option<Self> {
        (cx.pack.withholding != WithholdingRules::default()).then(|| Self::fresh(cx))
    }
}
