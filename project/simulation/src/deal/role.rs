//! The part that a party plays in a deal.

use messages::text;
use model::file::structures::Owner;
use serde::Serialize;

/// The part that a party plays in a deal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Members,
    Investor,
    Sponsor,
    Lessor,
    Lender,
    Platform,
    CommunityFund,
    Town,
    Host,
    Landowner,
    Developer,
    Subscribers,
    /// One that holds a stake in the project for its members.
    Cooperative,
    Utility,
    Charity,
    Donors,
    Manager,
    CreditInvestor,
    /// Members whose own roofs supply the others.
    Producers,
    /// Several of the others together.
    Owners,
}

impl Role {
    pub fn of_owner(owner: &Owner) -> Self {
        match owner {
            Owner::Members => Self::Members,
            Owner::Company => Self::Sponsor,
            Owner::Town => Self::Town,
            Owner::Host => Self::Host,
            Owner::Utility => Self::Utility,
            Owner::Charity => Self::Charity,
        }
    }

    /// As in JSON. Closed years are saved with it.
    pub(crate) fn key(self) -> String {
        let key = serde_json::to_value(self).unwrap_or_default();
        key.as_str().unwrap_or_default().into()
    }
    pub fn is_local(self) -> bool {
        use Role::*;
        matches!(
            self,
            Members
                | Cooperative
                | CommunityFund
                | Town
                | Host
                | Charity
                | Landowner
                | Subscribers
                | Donors
                | Producers
        )
    }

    pub fn is_outside_equity(self) -> bool {
        use Role::*;
        matches!(self, Investor | Sponsor | Lessor | Utility | CreditInvestor)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Members => text!("deal-role-members"),
            Self::Investor => text!("deal-role-investor"),
            Self::Sponsor => text!("deal-role-sponsor"),
            Self::Lessor => text!("deal-role-lessor"),
            Self::Lender => text!("deal-role-lender"),
            Self::Platform => text!("deal-role-platform"),
            Self::CommunityFund => text!("deal-role-community-fund"),
            Self::Town => text!("deal-role-town"),
            Self::Host => text!("deal-role-buildings-owner"),
            Self::Landowner => text!("deal-role-landowner"),
            Self::Developer => text!("deal-role-developer"),
            Self::Subscribers => text!("deal-role-subscribers"),
            Self::Cooperative => text!("deal-role-the-co-op"),
            Self::Utility => text!("deal-role-utility"),
            Self::Charity => text!("deal-role-charity"),
            Self::Donors => text!("deal-role-donors"),
            Self::Manager => text!("deal-role-managing-partner"),
            Self::CreditInvestor => text!("deal-role-credit-investor"),
            Self::Producers => text!("deal-role-producers"),
            Self::Owners => text!("deal-role-all-owners-together"),
        }
    }
}
