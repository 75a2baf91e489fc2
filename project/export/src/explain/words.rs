//! The engine's payments and figures in words.

use super::{Caption, Names};
use finance_core::{Kind, PartyId, Posting, Topic};
use simulation::labels;

pub(super) fn payment(posting: &Posting, names: &Names) -> Caption {
    let line = posting
        .line
        .and_then(|line| names.lines.get(line.0))
        .filter(|name| !name.trim().is_empty());
    let what = labels::kind(posting.kind).1;
    let name = match (line, names.of(posting.to).or(names.of(posting.from))) {
        (Some(line), _) => line.clone(),
        (None, Some(party)) => format!("{party}: {}", what.to_lowercase()),
        (None, None) => what.into(),
    };
    Caption::money(&name, rule(posting.kind)).in_year(posting.when.year())
}

fn rule(kind: Kind) -> &'static str {
    use Kind::*;
    match kind {
        Contribution => {
            "Each funder's agreed part, but no more than is still needed. In later years it meets a shortfall."
        }
        LoanDraw => "Drawn as building needs it, once the money paid in is spent.",
        FinancingFee => "Any fixed cost, and a share of the sum raised.",
        ConstructionInterest => "A month's interest on each month's balance.",
        Interest => "On what was owed at the start of the year.",
        Principal => "What is paid on the debt, less the interest.",
        ServicingFee => "A share of what was owed at the start of the year.",
        ReserveInterest => "On what was in the bank at the start of the year.",
        Gap => "What is still missing once the cash and reserves are spent.",
        GapRepayment => "Spare cash repays earlier gaps before members get anything.",
        Rent => "All the cash that is left, less the lessee's margin.",
        ShareInterest => "The interest due, as far as the cash allows.",
        Withdrawal => "What members have asked for, within the yearly cap and the cash.",
        Redemption => "The repayment due, as far as the cash allows.",
        CapitalReturn => "All the cash, until the capital is back.",
        Distribution | Dividend => "This owner's share of the cash that is left.",
        Patronage => "What is left, shared by the power that members use.",
        Donation => "The fund's part of what is left.",
        CreditCash => "The credit, at the price or share that is paid for it.",
        StateTax => "Taxable income at the state rate.",
        FederalTax => "Taxable income, less state tax, at the national rate.",
        TaxCredit => "Credits, as far as there is tax to set them against.",
        Recapture => "The part of the credit that had not yet vested.",
        Repurchase | Subscription => "From the register, or as the terms agree.",
        _ => "",
    }
}

pub(super) fn figure(topic: Topic, party: Option<(PartyId, &Names)>, is_money: bool) -> Caption {
    let (what, rule) = topic_words(topic);
    let name = match party.and_then(|(party, names)| names.of(party)) {
        Some(party) => format!("{party}: {}", what.to_lowercase()),
        None => what.into(),
    };
    match topic {
        Topic::InStage(stage) | Topic::StageEnds(stage) => {
            Caption::number(&format!("Stage {} {name}", stage + 1), rule)
        }
        Topic::InvestorCashShare | Topic::InvestorTaxShare | Topic::ShareEarnedOn => {
            Caption::percent(&name, rule)
        }
        Topic::AverageCapital | Topic::Registered | Topic::Requested | Topic::Holding => {
            Caption::money(&name, rule).at("members")
        }
        Topic::Weight | Topic::ScheduleShare => Caption::percent(&name, rule),
        _ if is_money => Caption::money(&name, rule),
        _ => Caption::number(&name, rule),
    }
}

fn topic_words(topic: Topic) -> (&'static str, &'static str) {
    use Topic::*;
    match topic {
        CostBeforeFinancing => {
            ("Cost before financing", "Building costs and first reserves, less grants.")
        }
        CostToRaise => (
            "Money to raise",
            "With the fees, interest and reserves of borrowing, which depend on it in turn, so it is repeated until it settles.",
        ),
        CostOfBorrowing => (
            "Costs of borrowing, as sized",
            "Fees, interest during building and debt reserves. They depend on the loans that pay for them, so they are a value; Checks says if it is out of date.",
        ),
        ExpectedInterest => {
            ("Interest during building, as sized", "For the credit that a bridge loan waits for.")
        }
        ExpectedExemptDebt => {
            ("Tax-exempt debt, as sized", "For the credit that a bridge loan waits for.")
        }
        StillNeeded => ("Still needed", "The money to raise, less what earlier funders give."),
        Lent => ("Loan", "The least of its limits."),
        Drawn => {
            ("Drawn so far", "Its share of the spending that the money paid in does not meet.")
        }
        MonthlyBalances => {
            ("Monthly balances", "What has been drawn in each month of building, added up.")
        }
        AnnuityFactor => {
            ("Annuity factor", "What 1 a year is worth today, at this rate and for this long.")
        }
        YearsLeft => ("Years of payments left", ""),
        LevelPayment => ("Equal yearly payment", "The payment that clears the debt over its term."),
        PlannedBalance => {
            ("Balance as planned", "What is owed at the year's end if every payment is made.")
        }
        PlannedInterest => ("Interest as planned", ""),
        DebtService => ("Payment as planned", "Interest and capital together."),
        DebtReserve => {
            ("Reserve to hold", "Some months of next year's payment, and any sinking fund.")
        }
        CashForDebt => {
            ("Cash available for debt", "Income less costs and savings for replacements.")
        }
        RoomForDebt => (
            "Room for debt payments",
            "The cash over the cover required, less what earlier loans take.",
        ),
        SculptedBalance => (
            "What later payments can repay",
            "Next year's payment and balance, less a year's interest.",
        ),
        PaymentPerUnit => {
            ("Payment for each 1 lent", "By this loan's schedule, in its tightest year.")
        }
        IncomeShared => ("Income shared so far", "Up to the agreed multiple."),
        Receivable => ("Grants and credits still to come", ""),
        DebtDue => ("Payment due", "All that is owed, less the balance as planned."),
        DebtOwed => ("Capital owed", ""),
        OperatingCash => ("Income less costs", ""),
        OwnTax => ("Its own tax", ""),
        CashInHand => ("Cash in hand", "The year's cash, less all that is paid before this."),
        NewCash => ("This year's cash left", ""),
        Held => ("Cash held back", ""),
        Undivided => ("Cash not yet shared out", "It was locked up, or not needed for building."),
        WorkingCapital => ("Working capital", "Some months of next year's running costs."),
        Savings => ("Saved for replacements", "In equal yearly parts."),
        ReserveTarget => ("Reserves to hold", ""),
        PutInReserve => ("Put in reserve", "What the reserves lack, as far as the cash allows."),
        ReleasedFromReserve => {
            ("Released from reserves", "What they hold beyond the year's target.")
        }
        DrawnFromReserve => ("Drawn from reserves", ""),
        Reserve => ("Reserves", ""),
        StatutoryReserve => ("Statutory reserve", ""),
        NewCapital => ("New capital in hand", ""),
        GapOwed => ("Funding gap not yet repaid", ""),
        LeftForOwners => ("Cash left for the owners", ""),
        DebtCover => ("Debt cover", "The year's cash over the payments that cannot be put off."),
        LockedUp => ("Locked up", "1 in a year with less cover than the covenant asks for."),
        ChangeByDaysHeld => ("Change in capital, by days held", "From the register."),
        ShareBalance => ("Capital still in", ""),
        AverageCapital => ("Average capital", "From the register, by days held."),
        InterestDue => ("Interest due", "The capital held in the year, at the year's rate."),
        InterestOwed => ("Interest overdue", ""),
        RedemptionDue => {
            ("Repayment due", "An equal part of the capital left, and any that is behind.")
        }
        RedemptionBehind => ("Repayments behind", ""),
        Registered => ("A member's own payment", "From the register."),
        Requested => ("Withdrawals asked for", "From the register."),
        SpokenFor => (
            "Capital kept for later entries",
            "The register says that it is repaid or transferred later.",
        ),
        LeaversInterest => {
            ("Interest to those who leave", "It is paid in cash, and not added to their shares.")
        }
        Holding => ("Shares subscribed", "From the register."),
        Weight => (
            "Share of the payment",
            "By what each holds or uses. Rounding keeps the parts adding up.",
        ),
        DepreciableCost => ("Cost that is depreciated", ""),
        Basis => ("Basis", "This class's share of the cost, less any cut for grants and credits."),
        QualifyingCost => ("Cost that earns the credit", ""),
        ScheduleShare => ("Share deducted by then", "From the depreciation schedule."),
        DeductedSoFar => ("Deducted so far", ""),
        Depreciation => ("Depreciation", "Any bonus, and what the schedule adds in the year."),
        TaxValue => ("Cost not yet deducted", ""),
        CreditEarned => ("Tax credit earned", ""),
        CreditAllowed => ("Tax credit allowed", "After any cut for tax-exempt bonds."),
        CreditRoom => ("Tax that credits may cancel", ""),
        CreditsCarried => ("Credit not yet used", ""),
        CreditUnvested => ("Credit on the share given up", ""),
        TaxableIncome => (
            "Taxable income",
            "Taxable payments less deductions, with any share of a partnership's.",
        ),
        IncomeAfterLosses => (
            "Income after limits on losses",
            "Losses count only against other income, and the rest are carried forward.",
        ),
        LossesCarried => ("Losses carried forward", ""),
        NeverRepaid => (
            "Debt that is never repaid",
            "It counts as income, which takes back the deductions that it paid for.",
        ),
        BasisSold => ("Cost written off on the sale", "All that the lessor had not yet deducted."),
        StepUp => (
            "Deducted for the price paid",
            "The seller's gain or loss, in equal parts over the years left.",
        ),
        MinimumGain => ("Share of minimum gain", "The losses it took that only lenders can bear."),
        CapitalAccount => ("Capital account", "Paid in and earned, less taken out and lost."),
        OutsideBasis => ("Outside basis", "As the capital account, with a share of the debt."),
        SuspendedLosses => ("Suspended losses", "Those beyond the partner's basis."),
        Cushion => ("Room for losses", "The capital account, and debt that only lenders can lose."),
        CashForgone => (
            "Worth of the later cash",
            "What the seller would still have had, a year's discount at a time.",
        ),
        InStage(_) => ("is in force", "1 if so, and otherwise 0."),
        StageEnds(_) => ("ends", "1 in the year that its condition is first met."),
        InvestorCashShare => ("Investor's share of cash", "That of the stage in force."),
        InvestorTaxShare => ("Investor's share of tax items", "That of the stage in force."),
        InvestorCashSoFar => ("Investor's cash so far", "Less what it paid in."),
        InvestorAfterTax => ("Investor's cash after tax", ""),
        InvestorWorthSoFar => {
            ("Investor's gain at its target return", "Its flows so far, discounted to close.")
        }
        ShareEarnedOn => ("Share that the credit was earned on", ""),
        Net => ("Net payment", "All that comes in and goes out on the day."),
        PresentValue => {
            ("Worth today", "The payment, discounted to the day that the money is raised.")
        }
        YearsFromClose => ("Years since the money was raised", ""),
        WithinYear => (
            "Gain from coming in through the year",
            "The rate over the logarithm of 1 plus the rate.",
        ),
        InstalmentsDone => ("Parts so far", ""),
        Instalments => ("Parts in all", ""),
        _ => ("", ""),
    }
}
