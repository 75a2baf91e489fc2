//! Who a payment is between, and what it is for.

use crate::Moment;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PartyId(pub(crate) usize);

impl PartyId {
    /// Everyone with no stake: suppliers, customers, the bank that holds deposits.
    pub const MARKET: Self = Self(0);
    pub const TAX_AUTHORITY: Self = Self(1);
    /// Stands in for money that nobody has agreed to provide.
    pub const FUNDING_GAP: Self = Self(2);
    pub(crate) const BUILT_IN: usize = 3;
}

/// The caller's own number for a cost or income line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineId(pub usize);

/// A position among an entity's assets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct AssetId(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// Capital cost that is depreciated.
    Construction,
    /// Capital cost that is not, such as land.
    OtherCapital,
    DevelopmentFee,
    /// Paid on a building cost, to be reclaimed.
    Vat,
    VatRefund,
    /// These three stand in year 0 for what a running organisation already has.
    PlantBroughtForward,
    GrantsBroughtForward,
    ReservesBroughtForward,
    Grant,
    Prepayment,
    Sales,
    Salvage,
    /// Income that lenders do not count towards cover.
    Incentive,
    BillCredit,
    /// What sharing the power saves a household, by its use and not its holding.
    BillSaving,
    /// What heat from the project saves a home, after paying for it.
    HeatSaving,
    OperatingCost,
    Replacement,
    Decommissioning,
    ReserveInterest,
    /// A tax credit turned into cash by selling it or by refund.
    CreditCash,
    Contribution,
    /// A share offer with a date of its own.
    ShareIssue,
    /// Capital paid in after close by choice or by agreement, not to meet a shortfall.
    Subscription,
    /// Shares bought back on a day of their own, and not from the queue.
    Repurchase,
    /// Paid back to a member beyond the capital that they held.
    Overpayment,
    /// Bills for building that wait for money which members pay in year 1.
    UnpaidBills,
    /// Between two members of one class, so never in the ledger.
    Transfer,
    LoanDraw,
    FinancingFee,
    ConstructionInterest,
    Interest,
    Principal,
    ServicingFee,
    Gap,
    GapRepayment,
    Rent,
    Deposit,
    ShareInterest,
    InterestGift,
    Withdrawal,
    Redemption,
    Reinvestment,
    /// A partner's capital, returned before cash is shared.
    CapitalReturn,
    /// Cash from an entity whose owners are taxed on its income instead.
    Distribution,
    /// Cash from an entity that answers for its own tax.
    Dividend,
    Patronage,
    PatronageRetained,
    PatronageRevolved,
    Donation,
    Buyout,
    /// What a buyer borrows on its own account to pay for a buyout.
    BuyoutLoan,
    BuyoutLoanRepaid,
    StateTax,
    FederalTax,
    FeeTax,
    TaxCredit,
    Recapture,
}

impl Kind {
    pub fn is_income_tax(self) -> bool {
        use Kind::*;
        matches!(self, StateTax | FederalTax | FeeTax | TaxCredit | Recapture)
    }

    /// A member's own tax is their affair, shared power is billed apart, and the rest changed hands during the year.
    pub fn is_paid_at_year_end(self) -> bool {
        use Kind::*;
        let is_earlier = matches!(
            self,
            ShareIssue | LoanDraw | Subscription | Repurchase | Overpayment | Transfer
        );
        !(self.is_income_tax() || is_earlier || matches!(self, BillSaving | HeatSaving | Sales))
    }

    /// The order in which a class's members have their parts. Leavers go before the rest are repaid, and
    /// nothing is reinvested or given until it has been earned.
    pub(crate) fn turn(self) -> (Self, Self) {
        use Kind::*;
        match self {
            Principal | ServicingFee => (Redemption, self),
            InterestGift | Reinvestment => (Patronage, self),
            _ => (self, self),
        }
    }
    pub(crate) fn usual_tax(self) -> Taxed {
        use Kind::*;
        match self {
            Sales | Salvage | Incentive | OperatingCost | Decommissioning | ReserveInterest
            | Interest | ServicingFee | Rent => Taxed::BOTH,
            ShareInterest | Dividend | ConstructionInterest => Taxed::PAYEE,
            _ => Taxed::NEITHER,
        }
    }
}

/// Whose taxable income a payment changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Taxed {
    pub(crate) payer_deducts: bool,
    pub(crate) payee_declares: bool,
}

impl Taxed {
    pub const NEITHER: Self = Self { payer_deducts: false, payee_declares: false };
    pub const PAYEE: Self = Self { payer_deducts: false, payee_declares: true };
    pub const BOTH: Self = Self { payer_deducts: true, payee_declares: true };
}

/// A [`Posting`](crate::Posting) without its amount.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Payment {
    pub when: Moment,
    pub from: PartyId,
    pub to: PartyId,
    pub kind: Kind,
    pub line: Option<LineId>,
}
