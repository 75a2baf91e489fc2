//! The engine's payments and figures in words.

use super::{Caption, Names};
use finance_core::{Kind, PartyId, Payment, Topic};
use messages::{phrase, text};
use simulation::labels;

pub(super) fn payment(posting: &Payment, names: &Names) -> Caption {
    let line = posting
        .line
        .and_then(|line| names.lines.get(line.0))
        .filter(|name| !name.trim().is_empty());
    let what = labels::kind(posting.kind).1;
    let name = match (line, names.of(posting.to).or(names.of(posting.from))) {
        (Some(line), _) => line.clone(),
        (None, Some(party)) => format!("{party}: {}", phrase::in_sentence(what)),
        (None, None) => what.into(),
    };
    Caption::money(&name, rule(posting.kind)).in_year(posting.when.year())
}

fn rule(kind: Kind) -> &'static str {
    use Kind::*;
    match kind {
        Contribution => {
            text!("explain-each-funders-agreed-part")
        }
        LoanDraw => text!("explain-drawn-building-needs-once"),
        FinancingFee => text!("explain-any-fixed-cost-share"),
        ConstructionInterest => text!("explain-months-interest-each-months"),
        Interest => text!("explain-what-owed-start-year"),
        Principal => text!("explain-what-paid-debt-less"),
        ServicingFee => text!("explain-share-what-owed-start"),
        ReserveInterest => text!("explain-what-bank-start-year"),
        Gap => text!("explain-what-still-missing-once"),
        GapRepayment => text!("explain-spare-cash-repays-earlier"),
        Rent => text!("explain-all-cash-left-less"),
        ShareInterest => text!("explain-interest-due-far-cash"),
        Withdrawal => text!("explain-what-members-asked-within"),
        Redemption => text!("explain-repayment-due-far-cash"),
        CapitalReturn => text!("explain-all-cash-until-capital"),
        Distribution | Dividend => text!("explain-owners-share-cash-left"),
        Patronage => text!("explain-what-left-shared-power"),
        Donation => text!("explain-funds-part-what-left"),
        CreditCash => text!("explain-credit-price-share-paid"),
        StateTax => text!("explain-taxable-income-state-rate"),
        FederalTax => text!("explain-taxable-income-less-state"),
        TaxCredit => text!("explain-credits-far-tax-set"),
        Recapture => text!("explain-part-credit-had-not"),
        Repurchase | Subscription => text!("explain-from-register-terms-agree"),
        _ => "",
    }
}

pub(super) fn figure(topic: Topic, party: Option<(PartyId, &Names)>, is_money: bool) -> Caption {
    let (what, rule) = topic_words(topic);
    let name = match party.and_then(|(party, names)| names.of(party)) {
        Some(party) => format!("{party}: {}", phrase::in_sentence(what)),
        None => what.into(),
    };
    match topic {
        Topic::InStage(stage) => {
            Caption::number(&text!("explain-stage-force", stage = usize::from(stage) + 1), rule)
        }
        Topic::StageEnds(stage) => {
            Caption::number(&text!("explain-stage-ends", stage = usize::from(stage) + 1), rule)
        }
        Topic::InvestorCashShare | Topic::InvestorTaxShare | Topic::ShareEarnedOn => {
            Caption::percent(&name, rule)
        }
        Topic::AverageCapital | Topic::Registered | Topic::Requested | Topic::Holding => {
            Caption::money(&name, rule).at("members")
        }
        Topic::Weight | Topic::ScheduleShare | Topic::PartOfYear => Caption::percent(&name, rule),
        _ if is_money => Caption::money(&name, rule),
        _ => Caption::number(&name, rule),
    }
}

fn topic_words(topic: Topic) -> (&'static str, &'static str) {
    use Topic::*;
    match topic {
        CostBeforeFinancing => {
            (text!("explain-cost-before-financing"), text!("explain-building-costs-first-reserves"))
        }
        CostToRaise => {
            (text!("explain-money-to-raise"), text!("explain-fees-interest-reserves-borrowing"))
        }
        CostOfBorrowing => {
            (text!("explain-costs-borrowing-sized"), text!("explain-fees-interest-during-building"))
        }
        ExpectedInterest => (
            text!("explain-interest-during-building-sized"),
            text!("explain-credit-bridge-loan-waits"),
        ),
        ExpectedExemptDebt => {
            (text!("explain-tax-exempt-debt-sized"), text!("explain-credit-bridge-loan-waits"))
        }
        StillNeeded => (text!("explain-still-needed"), text!("explain-money-raise-less-what")),
        Lent => (text!("explain-loan"), text!("explain-least-limits")),
        Drawn => (text!("explain-drawn-so-far"), text!("explain-share-spending-money-paid")),
        MonthlyBalances => {
            (text!("explain-monthly-balances"), text!("explain-what-been-drawn-each"))
        }
        RoundCost => (text!("explain-round-cost"), text!("explain-round-cost-rule")),
        NeededLater => (text!("explain-needed-later"), text!("explain-needed-later-rule")),
        ForBuilding => (text!("explain-for-building"), ""),
        ToSpread => (text!("statements-spread-over-remaining-years"), ""),
        SpreadSoFar => (text!("statements-spread-so-far"), text!("statements-equal-yearly-parts")),
        BookDepreciation => (text!("statements-depreciation"), ""),
        Released => (text!("statements-released"), ""),
        WrittenOff => (text!("statements-stake-written-off"), ""),
        Profit => (text!("statements-profit"), text!("explain-profit-rule")),
        RetainedProfit => (text!("explain-retained-profit"), ""),
        Distributable => (text!("explain-distributable"), text!("explain-distributable-rule")),
        ProfitKeptBack => (text!("explain-profit-kept-back"), ""),
        PartOfYear => (text!("explain-part-of-year"), text!("explain-part-of-year-rule")),
        RepaidEarly => (text!("explain-repaid-early"), ""),
        AnnuityFactor => (text!("explain-annuity-factor"), text!("explain-what-1-year-worth")),
        YearsLeft => (text!("explain-years-payments-left"), ""),
        LevelPayment => {
            (text!("explain-equal-yearly-payment"), text!("explain-payment-clears-debt-over"))
        }
        PlannedBalance => {
            (text!("explain-balance-as-planned"), text!("explain-what-owed-years-end"))
        }
        PlannedInterest => (text!("explain-interest-as-planned"), ""),
        DebtService => {
            (text!("explain-payment-as-planned"), text!("explain-interest-capital-together"))
        }
        DebtReserve => (text!("explain-reserve-to-hold"), text!("explain-some-months-next-years")),
        CashForDebt => {
            (text!("explain-cash-available-debt"), text!("explain-income-less-costs-savings"))
        }
        RoomForDebt => {
            (text!("explain-room-debt-payments"), text!("explain-cash-over-cover-required"))
        }
        SculptedBalance => {
            (text!("explain-what-later-payments-can"), text!("explain-next-years-payment-balance"))
        }
        PaymentPerUnit => {
            (text!("explain-payment-each-1-lent"), text!("explain-loans-schedule-tightest-year"))
        }
        IncomeShared => (text!("explain-income-shared-far"), text!("explain-up-agreed-multiple")),
        Receivable => (text!("explain-grants-credits-still-come"), ""),
        DebtDue => (text!("explain-payment-due"), text!("explain-all-owed-less-balance")),
        DebtOwed => (text!("explain-capital-owed"), ""),
        OperatingCash => (text!("explain-income-less-costs"), ""),
        OwnTax => (text!("explain-its-own-tax"), ""),
        CashInHand => (text!("explain-cash-in-hand"), text!("explain-years-cash-less-all")),
        NewCash => (text!("explain-years-cash-left"), ""),
        Held => (text!("explain-cash-held-back"), ""),
        Undivided => (text!("explain-cash-not-yet-shared"), text!("explain-locked-up-not-needed")),
        WorkingCapital => {
            (text!("explain-working-capital"), text!("explain-some-months-next-years-running"))
        }
        Savings => (text!("explain-saved-for-replacements"), text!("explain-equal-yearly-parts")),
        ReserveTarget => (text!("explain-reserves-to-hold"), ""),
        PutInReserve => (text!("explain-put-in-reserve"), text!("explain-what-reserves-lack-far")),
        ReleasedFromReserve => {
            (text!("explain-released-from-reserves"), text!("explain-what-they-hold-beyond"))
        }
        DrawnFromReserve => (text!("explain-drawn-from-reserves"), ""),
        Reserve => (text!("explain-reserves"), ""),
        StatutoryReserve => (text!("explain-statutory-reserve"), ""),
        NewCapital => (text!("explain-new-capital-hand"), ""),
        GapOwed => (text!("explain-funding-gap-not-yet"), ""),
        LeftForOwners => (text!("explain-cash-left-owners"), ""),
        DebtCover => (text!("explain-debt-cover"), text!("explain-years-cash-over-payments")),
        LockedUp => (text!("explain-locked-up"), text!("explain-1-year-less-cover")),
        ChangeByDaysHeld => {
            (text!("explain-change-capital-days-held"), text!("explain-from-the-register"))
        }
        ShareBalance => (text!("explain-capital-still-in"), ""),
        AverageCapital => {
            (text!("explain-average-capital"), text!("explain-from-register-days-held"))
        }
        InterestDue => (text!("explain-interest-due"), text!("explain-capital-held-year-years")),
        InterestOwed => (text!("explain-interest-overdue"), ""),
        RedemptionDue => (text!("explain-repayment-due"), text!("explain-equal-part-capital-left")),
        RedemptionBehind => (text!("explain-repayments-behind"), ""),
        Registered => (text!("explain-members-own-payment"), text!("explain-from-the-register")),
        Requested => (text!("explain-withdrawals-asked-for"), text!("explain-from-the-register")),
        SpokenFor => (
            text!("explain-capital-kept-later-entries"),
            text!("explain-register-says-repaid-transferred"),
        ),
        ReinvestedByChoice => {
            (text!("explain-reinvested-by-choice"), text!("explain-by-choice-rule"))
        }
        GivenByChoice => (text!("explain-given-by-choice"), text!("explain-by-choice-rule")),
        DividendReinvested => {
            (text!("explain-dividend-reinvested"), text!("explain-from-the-register"))
        }
        DividendGiven => (text!("explain-dividend-given"), text!("explain-from-the-register")),
        Holding => (text!("explain-shares-subscribed"), text!("explain-from-the-register")),
        Weight => (text!("explain-share-payment"), text!("explain-what-each-holds-uses")),
        DepreciableCost => (text!("explain-cost-depreciated"), ""),
        Basis => (text!("explain-basis"), text!("explain-classs-share-cost-less")),
        QualifyingCost => (text!("explain-cost-earns-credit"), ""),
        ScheduleShare => {
            (text!("explain-share-deducted-then"), text!("explain-from-depreciation-schedule"))
        }
        DeductedSoFar => (text!("explain-deducted-so-far"), ""),
        Depreciation => (text!("explain-depreciation"), text!("explain-any-bonus-what-schedule")),
        TaxValue => (text!("explain-cost-not-yet-deducted"), ""),
        CreditEarned => (text!("explain-tax-credit-earned"), ""),
        CreditAllowed => (text!("explain-tax-credit-allowed"), text!("explain-after-any-cut-tax")),
        CreditRoom => (text!("explain-tax-credits-may-cancel"), ""),
        CreditsCarried => (text!("explain-credit-not-yet-used"), ""),
        CreditUnvested => (text!("explain-credit-share-given-up"), ""),
        TaxableIncome => {
            (text!("explain-taxable-income"), text!("explain-taxable-payments-less-deductions"))
        }
        IncomeAfterLosses => (
            text!("explain-income-after-limits-losses"),
            text!("explain-losses-count-only-against"),
        ),
        LossesCarried => (text!("explain-losses-carried-forward"), ""),
        NeverRepaid => {
            (text!("explain-debt-never-repaid"), text!("explain-counts-income-which-takes"))
        }
        BasisSold => (text!("explain-cost-written-off-sale"), text!("explain-all-lessor-had-not")),
        StepUp => (text!("explain-deducted-price-paid"), text!("explain-sellers-gain-loss-equal")),
        MinimumGain => {
            (text!("explain-share-minimum-gain"), text!("explain-losses-took-only-lenders"))
        }
        CapitalAccount => {
            (text!("explain-capital-account"), text!("explain-paid-earned-less-taken"))
        }
        OutsideBasis => {
            (text!("explain-outside-basis"), text!("explain-capital-account-share-debt"))
        }
        SuspendedLosses => {
            (text!("explain-suspended-losses"), text!("explain-those-beyond-partners-basis"))
        }
        Cushion => (text!("explain-room-for-losses"), text!("explain-capital-account-debt-only")),
        CashForgone => {
            (text!("explain-worth-later-cash"), text!("explain-what-seller-would-still"))
        }
        InStage(_) => ("", text!("explain-1-if-otherwise-0")),
        StageEnds(_) => ("", text!("explain-1-year-condition-first")),
        InvestorCashShare => {
            (text!("explain-investors-share-cash"), text!("explain-share-of-the-stage-in-force"))
        }
        InvestorTaxShare => (
            text!("explain-investors-share-tax-items"),
            text!("explain-share-of-the-stage-in-force"),
        ),
        InvestorCashSoFar => (text!("explain-investors-cash-far"), text!("explain-less-what-paid")),
        InvestorAfterTax => (text!("explain-investors-cash-after-tax"), ""),
        InvestorWorthSoFar => (
            text!("explain-investors-gain-target-return"),
            text!("explain-flows-far-discounted-close"),
        ),
        ShareEarnedOn => (text!("explain-share-credit-earned"), ""),
        Net => (text!("explain-net-payment"), text!("explain-all-comes-goes-out")),
        PresentValue => {
            (text!("explain-worth-today"), text!("explain-payment-discounted-day-money"))
        }
        YearsFromClose => (text!("explain-years-since-money-raised"), ""),
        WithinYear => {
            (text!("explain-gain-from-coming-through"), text!("explain-rate-over-logarithm-1"))
        }
        InstalmentsDone => (text!("explain-parts-so-far"), ""),
        Instalments => (text!("explain-parts-in-all"), ""),
    }
}
