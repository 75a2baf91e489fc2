//! The part that a party plays in a deal.

use model::file::structures::Owner;
use serde::Serialize;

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
        )
    }

    pub fn is_outside_equity(self) -> bool {
        use Role::*;
        matches!(self, Investor | Sponsor | Lessor | Utility | CreditInvestor)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Members => "Members",
            Self::Investor => "Investor",
            Self::Sponsor => "Sponsor",
            Self::Lessor => "Lessor",
            Self::Lender => "Lender",
            Self::Platform => "Platform",
            Self::CommunityFund => "Community fund",
            Self::Town => "Town",
            Self::Host => "Building's owner",
            Self::Landowner => "Landowner",
            Self::Developer => "Developer",
            Self::Subscribers => "Subscribers",
            Self::Cooperative => "The co-op",
            Self::Utility => "Utility",
            Self::Charity => "Charity",
            Self::Donors => "Donors",
            Self::Manager => "Managing partner",
            Self::CreditInvestor => "Credit investor",
            Self::Owners => "All owners together",
        }
    }
}
