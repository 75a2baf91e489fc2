//! A year that has been closed. What was paid at its end stands, whatever the terms now come to.

use crate::{Kind, Money, PartyId, Posting};

/// What one entity paid at the end of one year.
#[derive(Clone, Debug)]
pub struct ClosedYear {
    /// Anyone who is not among them is paid by the terms.
    pub parties: Vec<Settled>,
    /// Left for the owners, or asked of them, and the investor's part of that.
    pub residual: Money,
    pub to_investor: Money,
}

#[derive(Clone, Debug)]
pub struct Settled {
    pub party: PartyId,
    /// To them or by them, as the kind has it.
    pub payments: Vec<(Kind, Money)>,
    /// On their debt, and on their shares.
    pub debt_interest_due: Money,
    pub share_interest_due: Money,
    /// Unpaid on their shares, and carried forward.
    pub share_interest_owed: Money,
}

impl Kind {
    /// Those that closing a year fixes between an entity and its parties.
    pub const SETTLED: [Self; 15] = [
        Self::BillCredit,
        Self::Interest,
        Self::Withdrawal,
        Self::Principal,
        Self::ServicingFee,
        Self::Rent,
        Self::ShareInterest,
        Self::Redemption,
        Self::CapitalReturn,
        Self::Dividend,
        Self::Patronage,
        Self::PatronageRetained,
        Self::Donation,
        Self::Reinvestment,
        Self::InterestGift,
    ];
}

/// What some of an entity's payments come to for one party and kind. A fee or a gift counts for whoever pays it.
pub(crate) fn total_with(
    payments: &[Posting],
    entity: PartyId,
    party: PartyId,
    kind: Kind,
) -> Money {
    let counterparty = |paid: &Posting| if paid.from == entity { paid.to } else { paid.from };
    let own = payments.iter().filter(|paid| paid.kind == kind && counterparty(paid) == party);
    own.map(|paid| paid.amount).sum()
}

impl ClosedYear {
    pub(crate) fn of(&self, party: PartyId) -> Option<&Settled> {
        self.parties.iter().find(|settled| settled.party == party)
    }
}

impl Settled {
    pub(crate) fn paid(&self, kind: Kind) -> Money {
        self.payments.iter().filter(|(own, _)| *own == kind).map(|&(_, amount)| amount).sum()
    }
}
