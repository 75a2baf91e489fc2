//! What members are asked for: how much, as what, and within which limits.

use super::tax::TaxProfile;
use crate::input::*;

pub const MAIN_CLASS: &str = "Members";
pub(crate) const RAISE: Spec =
    spec("Members put in").help("Or what the register adds up to, if that is more.");
pub(crate) const CLASS_NAME: Spec =
    spec("Name of this class").help("Members with this class on the register belong to it.");
pub(crate) const MEMBERS_TAX: Spec =
    spec("Members' own tax").help("Left out, members' figures are before their own income tax.");

pub(crate) fn share_of_cost(share: f64) -> Raise {
    Raise::ShareOfCost { share: n(share) }
}

choices! {
    enum Raise(cx) {
        TheRest "the_rest" "All that loans and grants leave",
        ShareOfCost "share_of_cost" "A share of the cost" {
            share: Percent = n(0.5) => spec("Share").planning();
        },
        ShareOfEquity "share_of_equity" "A share of what loans and grants leave" {
            share: Percent = n(0.5) => spec("Share");
        },
        Amount "amount" "A set sum" {
            amount: Cash = n(100_000.0) => spec("Sum");
        },
        Register "register" "Only what is on the register",
    }

    enum NoteRepayment(cx) {
        Level "level" "Equal yearly payments",
        FixedPrincipal "fixed_principal" "Equal parts of the capital, plus interest",
        Bullet "bullet" "Interest only, and all at the end from savings",
        RevenueShare "revenue_share" "A share of each year's income" {
            share: Percent = n(0.45) => spec("Share of income").planning();
            multiple: Factor = n(1.5) => spec("Until members have").range(1.0, 10.0).help("Times their money. Capital still out at the end is due then.").planning();
        },
    }

    enum Filler(cx) {
        Loan "loan" "A loan" {
            interest_rate: PercentPerYear = n(cx.pack.planning.loan_rate) => spec("Interest").planning();
            term_years: Years = n(cx.years.min(15) as f64) => spec("Over").planning();
        },
        Others "others" "The investor, sponsor or lessor",
    }
}

inputs! {
    struct Notes(cx, notes) {
        members_put_in: Raise = share_of_cost(0.2) => RAISE;
        repayment: NoteRepayment = NoteRepayment::Level => spec("Repaid in");
        coupon: PercentPerYear = n(cx.pack.planning.note_rate) => spec("Interest")
            .help("Paid after any bank. What is missed earns interest and is caught up first.").planning(),
            if !matches!(notes.repayment, NoteRepayment::RevenueShare { .. });
        term_years: Years = n(cx.years.min(15) as f64) => spec("Repaid over").planning();
        raise_fee: Percent = n(0.0) => spec("Platform's fee on the money raised").range(0.0, 0.2).planning();
        holder_fee: PercentPerYear = n(0.0) => spec("Platform's fee to members").range(0.0, 0.1)
            .help("On what they are still owed, taken out of their payments.").planning();
        name: String = "Member bonds".into() => CLASS_NAME.expert();
        members_tax: TaxProfile = TaxProfile::Exempt => MEMBERS_TAX;
    }

    struct ShortOffer(cx) {
        raised: Percent = n(0.8) => spec("Share of the target raised");
        filled_by: Filler = Filler::chosen("loan", cx).unwrap_or(Filler::Others) => spec("The rest comes from");
    }

    struct Offer(cx) {
        smallest: Option<Cash> = None => spec("Smallest holding").if_empty("no limit");
        largest: Option<Cash> = None => spec("Largest holding").if_empty("no limit").ruled();
        largest_share: Option<Percent> = None => spec("Largest share of the offer").if_empty("no limit");
        scale_back: bool = false => spec("If the register adds up to more than planned, scale everyone back")
            .help("Only for amounts that are offered. Leave it off once members have paid.");
        c_bed: bool = false => spec("Check Minnesota's test for community ownership (C-BED)").expert();
        falls_short: Option<ShortOffer> = None => spec("See what happens if the offer falls short");
    }
}

impl Notes {
    pub(crate) fn crowdfunded(cx: &Context) -> Self {
        Self {
            name: MAIN_CLASS.into(),
            members_put_in: share_of_cost(0.5),
            raise_fee: n(0.04),
            holder_fee: n(0.005),
            ..Self::fresh(cx)
        }
    }
}
