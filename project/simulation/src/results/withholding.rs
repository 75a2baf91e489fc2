//! The tax that is taken from one member's payments for a year.

use finance_core::{Kind, Money};
use messages::text;
use model::caption::Caption;
use model::currency::Currency;
use model::file::members::Member;
use model::file::withholding::{AtSource, TaxStanding, Withholding};

/// The kinds of payment that a country's rules tell apart.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Shares,
    Patronage,
    Bonds,
    Notes,
}

const SOURCES: [Source; 4] = [Source::Shares, Source::Patronage, Source::Bonds, Source::Notes];

impl Source {
    /// None for capital, and for a partner's share, which they declare themselves.
    pub(super) fn of(kind: Kind, are_notes: bool) -> Option<Self> {
        match kind {
            Kind::ShareInterest | Kind::Dividend => Some(Self::Shares),
            Kind::Patronage => Some(Self::Patronage),
            Kind::Interest if are_notes => Some(Self::Notes),
            Kind::Interest => Some(Self::Bonds),
            _ => None,
        }
    }

    fn rule(self, rules: &Withholding) -> &AtSource {
        match self {
            Self::Shares => &rules.shares,
            Self::Patronage => &rules.patronage,
            Self::Bonds => &rules.bonds,
            Self::Notes => &rules.notes,
        }
    }
}

/// What the tax office is told of one person, under the keys that a closed year saves it with.
pub(super) type Reported = [Money; REPORTED_KEYS.len()];
pub(super) const REPORTED_KEYS: [&str; 7] = [
    "reported_on_shares",
    "reported_patronage",
    "reported_interest",
    "reported_exempt",
    "reported_tax",
    "reported_surcharge",
    "reported_church_tax",
];

/// One person's year so far. Free sums are theirs once, however many classes they hold.
pub(super) struct TaxAtSource<'a> {
    rules: &'a Withholding,
    member: &'a Member,
    currency: Currency,
    gross: [Money; SOURCES.len()],
    /// What an exemption order or a certificate has kept from tax.
    exempted: Money,
    tax: Money,
    surcharge: Money,
    church_tax: Money,
}

impl<'a> TaxAtSource<'a> {
    pub(super) fn new(rules: &'a Withholding, member: &'a Member, currency: Currency) -> Self {
        let [exempted, tax, surcharge, church_tax] = [Money::ZERO; 4];
        Self {
            rules,
            member,
            currency,
            gross: Default::default(),
            exempted,
            tax,
            surcharge,
            church_tax,
        }
    }

    /// Returns all that is withheld from it.
    pub(super) fn pay(&mut self, source: Source, gross: Money) -> Money {
        let (rule, standing) = (source.rule(self.rules), &self.member.tax_standing);
        let free = (self.currency.money(rule.free) - self.gross[source as usize]).positive();
        self.gross[source as usize] += gross;
        if self.rules.spares(standing) || rule.rate.get() == 0.0 {
            return Money::ZERO;
        }
        let liable = (gross - free).positive();
        let exempted = match standing {
            TaxStanding::ExemptionOrder { amount } => {
                liable.min(self.currency.money(*amount) - self.exempted)
            }
            TaxStanding::Exempt => liable,
            TaxStanding::Usual | TaxStanding::NoTaxNumber => Money::ZERO,
        };
        let taxed = (liable - exempted).called(|| Caption::money(text!("payments-taxed-part"), ""));
        let rates = self.rules.at_source(rule, (standing, self.member.church_tax), self.currency);
        let [tax, surcharge, church_tax] = rates.on_taxed_part(taxed);
        self.exempted += exempted;
        self.tax += tax;
        self.surcharge += surcharge;
        self.church_tax += church_tax;
        tax + surcharge + church_tax
    }

    /// None unless the tax office is to hear of this person.
    pub(super) fn reported(&self) -> Option<Reported> {
        let paid_under_one_return = |source: Source| match source {
            Source::Patronage => self.gross[Source::Patronage as usize],
            _ => [Source::Shares, Source::Bonds, Source::Notes]
                .map(|own| self.gross[own as usize])
                .into_iter()
                .sum(),
        };
        let reaches_threshold = |source: Source| {
            let least = source.rule(self.rules).report_from.map(|least| self.currency.money(least));
            self.gross[source as usize] > Money::ZERO
                && least.is_some_and(|least| paid_under_one_return(source) >= least)
        };
        let [shares, patronage, bonds, notes] = self.gross;
        let sums = [
            shares,
            patronage,
            bonds + notes,
            self.exempted,
            self.tax,
            self.surcharge,
            self.church_tax,
        ];
        (self.tax > Money::ZERO || SOURCES.into_iter().any(reaches_threshold)).then_some(sums)
    }
}
