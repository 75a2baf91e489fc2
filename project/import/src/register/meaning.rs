//! What a column of a member list can hold.

use Meaning::*;
use messages::text;

/// What a column of a member list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Nothing,
    Name,
    FirstName,
    /// Such as "van" or "de".
    Particle,
    LastName,
    Company,
    Number,
    /// Used only to tell members apart. It is not kept.
    Email,
    /// What was paid in.
    Amount,
    /// What is held now, after all that came and went.
    Balance,
    Opening,
    Added,
    Withdrawn,
    /// One of a member's payments, in a row under theirs.
    Payment,
    /// Says whether a row pays in, takes out or does not count.
    Kind,
    Shares,
    Price,
    Date,
    Left,
    /// Never read.
    Born,
    Class,
    Kwh,
    TaxRate,
    /// Cash, more shares or a gift.
    Choice,
    ExemptionOrder,
    ChurchTax,
}

impl Meaning {
    pub const ALL: &[Self] = &[
        Nothing,
        Name,
        FirstName,
        Particle,
        LastName,
        Company,
        Number,
        Email,
        Amount,
        Balance,
        Opening,
        Added,
        Withdrawn,
        Payment,
        Kind,
        Shares,
        Price,
        Date,
        Left,
        Born,
        Class,
        Kwh,
        TaxRate,
        Choice,
        ExemptionOrder,
        ChurchTax,
    ];

    /// Whether several columns can have it.
    pub fn is_repeatable(self) -> bool {
        matches!(self, Nothing | LastName | Added | Withdrawn | Kind | Born)
    }

    pub fn label(self) -> &'static str {
        match self {
            Nothing => text!("import-register-leave-out"),
            Name => text!("import-register-name"),
            FirstName => text!("import-register-first-name"),
            LastName => text!("import-register-last-name"),
            Number => text!("import-register-member-number"),
            Email => text!("import-register-e-mail-not-kept"),
            Amount => text!("import-register-amount"),
            Particle => text!("import-register-particle"),
            Company => text!("import-register-company"),
            Balance => text!("import-register-balance"),
            Opening => text!("import-register-opening"),
            Added => text!("import-register-added"),
            Withdrawn => text!("import-register-withdrawn"),
            Payment => text!("import-register-payment"),
            Kind => text!("import-register-kind"),
            Left => text!("import-register-left"),
            Born => text!("import-register-born"),
            Shares => text!("import-register-number-of-shares"),
            Price => text!("import-register-price-per-share"),
            Date => text!("import-register-date-paid"),
            Class => text!("import-register-class"),
            Kwh => text!("import-register-kwh-a-year"),
            TaxRate => text!("import-register-tax-rate"),
            Choice => text!("import-register-takes"),
            ExemptionOrder => text!("import-register-exemption-order"),
            ChurchTax => text!("import-register-church-tax"),
        }
    }
}

pub(super) const NAMES: &[Meaning] = &[Name, FirstName, LastName, Company];
pub(super) const HOLDINGS: &[Meaning] = &[Amount, Balance, Opening, Shares];
