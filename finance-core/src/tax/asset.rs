//! The plant as tax law sees it: a basis to depreciate, and a credit to claim.

use super::credit::Claimant;
use super::{Credit, CreditBasis, CreditUse, Items, Schedule, Spending, TaxAllocations, rules};
use crate::{
    AssetId, Kind, Ledger, Life, Money, Number, PartyId, Posting, Rate, Timeline, Topic, Trace,
    Year,
};
use bon::Builder;

const INCLUSION_YEARS: usize = 5;

#[derive(Builder, Clone, Debug)]
pub struct Asset {
    /// The year in which it enters service.
    #[builder(default = 1)]
    first_year: Year,
    /// For the accounts. With none, it lasts as long as the deal.
    pub(crate) life: Option<Life>,
    /// Cost from before the deal that has yet to be deducted.
    pool: Option<(Money, Schedule)>,
    /// Who takes the depreciation and credits, if not the entity itself: a lessor.
    tax_owner: Option<PartyId>,
    buy_back: Option<BuyBack>,
    /// Cost that no class takes is never deducted.
    classes: Vec<AssetClass>,
    /// Grants that come off the basis of the qualifying classes, or of all if none qualifies.
    #[builder(default)]
    basis_reduction: Money,
    /// Cost that is depreciated with the rest, but earns no credit.
    #[builder(default)]
    outside_credit: Money,
    /// For equipment bought later, which earns no bonus or credit.
    replacements: Schedule,
    credit: Option<Credit>,
    /// What is not yet deducted in the last year is deducted then.
    #[builder(default)]
    writes_off_rest: bool,
}

/// The tax owner sells the plant to the entity's owners at the end of a year.
#[derive(Builder, Clone, Copy, Debug)]
pub struct BuyBack {
    year: Year,
    price: Money,
    /// An investment credit vests evenly over this many years. 26 U.S.C. §50(a).
    recapture_years: Year,
}

#[derive(Builder, Clone, Debug)]
pub struct AssetClass {
    share: Rate,
    schedule: Schedule,
    #[builder(default)]
    federal_bonus: Rate,
    #[builder(default)]
    state_bonus: Rate,
    /// The most that either bonus can be.
    bonus_limit: Option<Money>,
    /// Counts towards an investment credit.
    #[builder(default)]
    qualifies: bool,
}

pub(crate) struct WriteOff {
    pub federal: Vec<Money>,
    pub state: Vec<Money>,
    /// Cost not yet deducted at the end of each year.
    pub value_left: Vec<Money>,
}

impl WriteOff {
    pub(crate) fn none(timeline: Timeline) -> Self {
        Self { federal: timeline.blank(), state: timeline.blank(), value_left: timeline.blank() }
    }

    pub(crate) fn add(&mut self, other: Self) {
        for (totals, parts) in [
            (&mut self.federal, other.federal),
            (&mut self.state, other.state),
            (&mut self.value_left, other.value_left),
        ] {
            totals.iter_mut().zip(parts).for_each(|(total, part)| *total += part);
        }
    }
}

impl Asset {
    /// Each class's basis after grants, and what the credit is worked out from.
    fn basis(&self, spending: &Spending) -> (Vec<Money>, Claimant) {
        let Spending { grants, tax_exempt_debt, .. } = *spending;
        let cost = spending.cost.named(Topic::DepreciableCost, None, None);
        let mut bases: Vec<Money> =
            self.classes.iter().map(|class| cost.times(class.share)).collect();
        self.reduce(&mut bases, self.basis_reduction);

        let qualifying = self.classes.iter().zip(&bases).filter(|(class, _)| class.qualifies);
        let qualifying: Money = qualifying.map(|(_, &basis)| basis).sum();
        let qualifying_cost = (qualifying - qualifying.portion(self.outside_credit, cost)).named(
            Topic::QualifyingCost,
            None,
            None,
        );
        (
            bases,
            Claimant {
                first_year: self.first_year,
                cost,
                qualifying_cost,
                grants,
                tax_exempt_debt,
            },
        )
    }

    fn reduce(&self, bases: &mut [Money], by: Money) {
        if by.is_nothing() {
            return;
        }
        let any_qualifies = self.classes.iter().any(|class| class.qualifies);
        let bears = |index: &usize| self.classes[*index].qualifies || !any_qualifies;
        let whole: Money = (0..bases.len()).filter(bears).map(|index| bases[index]).sum();
        for index in (0..bases.len()).filter(bears) {
            bases[index] -= by.min(whole).portion(bases[index], whole);
        }
    }

    /// What a bridge loan can wait for.
    pub(super) fn investment_credit_cash(
        &self,
        spending: &Spending,
        timeline: Timeline,
    ) -> Option<(Year, Money)> {
        let credit = self.credit.as_ref().filter(|credit| {
            self.tax_owner.is_none()
                && matches!(credit.basis, CreditBasis::Investment { .. })
                && !matches!(credit.usage, CreditUse::AgainstTax)
        })?;
        credit.claim(self.first_year, self.basis(spending).1, timeline).cash
    }

    /// Allocates depreciation and credits to the tax owner, and posts any cash for credits.
    pub(crate) fn claim(
        &self,
        (entity, id): (PartyId, AssetId),
        spending: &Spending,
        ledger: &mut Ledger,
        allocations: &mut TaxAllocations,
    ) -> WriteOff {
        let timeline = ledger.timeline();
        let first_owner = self.tax_owner.unwrap_or(entity);
        let owned_until =
            self.buy_back.map_or(timeline.last_year(), |sale| sale.year.min(timeline.last_year()));
        let owner_in = |year: Year| if year <= owned_until { first_owner } else { entity };
        let (mut bases, claimant) = self.basis(spending);
        let credit = (self.credit.as_ref()).map_or(Items::default(), |credit| {
            claim_credit(credit, (id, claimant), &owner_in, ledger, allocations)
        });
        self.reduce(&mut bases, credit.basis_cut);

        let mut replaced: Vec<Money> = timeline.blank();
        spending.replacements.iter().for_each(|&(year, paid)| replaced[year] -= paid);
        let mut federal = self.depreciation(&bases, |class| class.federal_bonus, &replaced);
        let is_alike = |class: &AssetClass| class.state_bonus == class.federal_bonus;
        let mut state = if !Trace::is_recording() && self.classes.iter().all(is_alike) {
            federal.clone()
        } else {
            self.depreciation(&bases, |class| class.state_bonus, &replaced)
        };
        let pool = self.pool.as_ref().map_or(Money::ZERO, |(pool, _)| *pool);
        let mut value = claimant.cost + pool - self.basis_reduction;
        let mut value_left = Vec::with_capacity(replaced.len());
        value_left.push(value);
        value -= credit.basis_cut;
        if let Some(sale) = self.buy_back {
            let unvested = |amount: Money| {
                rules::unvested(amount, timeline.whole_years(1, owned_until), sale.recapture_years)
            };
            let recapture =
                unvested(credit.unvested).named(Topic::CreditUnvested, None, owned_until);
            allocations.allocate(first_owner, owned_until, Items { recapture, ..Items::default() });
            allocations.mark_leaving(first_owner, owned_until);
            // The basis that the credit took comes back with the recapture. 26 U.S.C. §50(c)(2).
            let cost = value + unvested(credit.basis_cut);
            for by_year in [&mut federal, &mut state] {
                self.change_hands(cost, sale.price, owned_until, &replaced, by_year);
            }
        }
        for year in 1..=timeline.last_year() {
            allocations.allocate_income(owner_in(year), year, [-federal[year], -state[year]]);
            if year == owned_until
                && let Some(sale) = self.buy_back
            {
                value = sale.price;
            } else {
                value = (value - replaced[year] - federal[year]).named(Topic::TaxValue, None, year);
            }
            value_left.push(value);
        }
        value_left[..spending.paid_in].fill(Money::ZERO);
        WriteOff { federal, state, value_left }
    }

    /// By year. `replaced` is negative, as payments are.
    fn depreciation(
        &self,
        bases: &[Money],
        bonus: fn(&AssetClass) -> Rate,
        replaced: &[Money],
    ) -> Vec<Money> {
        let mut by_year = vec![Money::ZERO; replaced.len()];
        for (class, &basis) in self.classes.iter().zip(bases) {
            let basis = basis.named(Topic::Basis, None, None);
            let at_once = basis.times(bonus(class));
            let at_once = class.bonus_limit.map_or(at_once, |most| at_once.min(most));
            by_year[self.first_year] += at_once;
            self.spread(basis - at_once, &class.schedule, self.first_year, &mut by_year);
        }
        if let Some((pool, schedule)) = &self.pool {
            self.spread(*pool, schedule, 1, &mut by_year);
        }
        self.spread_replacements(replaced, 0, &mut by_year);
        for (year, amount) in by_year.iter_mut().enumerate() {
            *amount = amount.named(Topic::Depreciation, None, year);
        }
        by_year
    }

    fn spread(&self, basis: Money, schedule: &Schedule, first: Year, by_year: &mut [Money]) {
        let deducted = spread(basis, schedule, first, by_year);
        let is_in_time = first < by_year.len() && !basis.is_nothing();
        if let Some(last) = by_year.last_mut().filter(|_| self.writes_off_rest && is_in_time) {
            *last += basis - deducted;
        }
    }
    fn spread_replacements(&self, replaced: &[Money], from: Year, by_year: &mut [Money]) {
        for (year, &paid) in
            replaced.iter().enumerate().skip(from).filter(|(_, paid)| !paid.is_nothing())
        {
            self.spread(-paid, &self.replacements, year.max(1), by_year);
        }
    }

    /// The seller deducts what is left of its cost in the year of the sale. The buyer starts again
    /// from the price, with no bonus.
    fn change_hands(
        &self,
        cost: Money,
        price: Money,
        sold_in: Year,
        replaced: &[Money],
        by_year: &mut [Money],
    ) {
        let so_far = |amounts: &[Money]| amounts[..=sold_in].iter().copied().sum::<Money>();
        let left = cost - so_far(replaced) - so_far(by_year);
        by_year[sold_in] += left.named(Topic::BasisSold, None, sold_in);
        by_year[sold_in + 1..].fill(Money::ZERO);
        for class in &self.classes {
            self.spread(price.times(class.share), &class.schedule, sold_in + 1, by_year);
        }
        self.spread_replacements(replaced, sold_in + 1, by_year);
    }
}

/// Returns all the items that stay with the plant's owners.
fn claim_credit(
    credit: &Credit,
    (asset, claimant): (AssetId, Claimant),
    owner_in: &dyn Fn(Year) -> PartyId,
    ledger: &mut Ledger,
    allocations: &mut TaxAllocations,
) -> Items {
    let timeline = ledger.timeline();
    let mut all_kept = Items::default();
    for year in 1..=timeline.last_year() {
        let owner = owner_in(year);
        let claim = credit.claim(year, claimant, timeline);
        if claim.earned.is_nothing() {
            continue;
        }
        allocations.credits.earned_by_year[year] += claim.earned;
        allocations.credits.cut += claim.earned - claim.allowed;
        let items = match credit.basis {
            CreditBasis::Investment { basis_cut, .. } => Items {
                investment_credit: claim.allowed,
                unvested: claim.allowed,
                basis_cut: claim.allowed.times(basis_cut),
                ..Items::default()
            },
            CreditBasis::Production { .. } => {
                Items { production_credit: claim.allowed, ..Items::default() }
            }
        };
        let credit_alone = Items { unvested: Money::ZERO, basis_cut: Money::ZERO, ..items };
        let (payer, kept) = match credit.usage {
            CreditUse::AgainstTax => (owner, items),
            CreditUse::Sold { .. } => {
                allocations.credits.sold += claim.allowed;
                (PartyId::MARKET, items - credit_alone)
            }
            CreditUse::Refunded { .. } => {
                allocations.credits.refunded += claim.allowed;
                (PartyId::TAX_AUTHORITY, items - credit_alone)
            }
            CreditUse::Passed { to, .. } => {
                allocations.allocate(to, year, credit_alone);
                for (done, later) in (year..=timeline.last_year()).take(INCLUSION_YEARS).enumerate()
                {
                    let so_far = |done| items.basis_cut.instalments(done, INCLUSION_YEARS);
                    allocations.allocate_income(to, later, [so_far(done + 1) - so_far(done); 2]);
                }
                (to, Items::default())
            }
        };
        all_kept = all_kept + kept;
        allocations.allocate(owner, year, kept);
        if let Some((paid_in, cash)) = claim.cash {
            let paid =
                Posting::new(timeline.settlement(paid_in), payer, owner, Kind::CreditCash, cash);
            ledger.push(Posting { asset: Some(asset), ..paid });
            allocations.allocate(owner, paid_in, Items { exempt_income: cash, ..Items::default() });
        }
    }
    all_kept
}

/// Rounds the running total, so that a whole schedule deducts exactly the basis. Returns that total.
fn spread(basis: Money, schedule: &Schedule, first: Year, by_year: &mut [Money]) -> Money {
    if basis.is_nothing() {
        return Money::ZERO;
    }
    let mut share = 0.0;
    let mut deducted = Money::ZERO;
    for ((year, total), more) in by_year.iter_mut().enumerate().skip(first).zip(schedule.shares()) {
        share += more;
        let by_now = Number::from(share).named(Topic::ScheduleShare, None, year);
        let so_far = basis.scaled(by_now).named(Topic::DeductedSoFar, None, year);
        *total += so_far - deducted;
        deducted = so_far;
    }
    deducted
}

impl Spending {
    /// By year, what a bridge loan for these assets can wait for.
    pub(crate) fn receivables(
        owned: &[Asset],
        all: &[Self],
        assets: &[AssetId],
        timeline: Timeline,
    ) -> Vec<Money> {
        let mut by_year: Vec<Money> = timeline.blank();
        let positions = assets.iter().map(|asset| usize::from(asset.0));
        for (asset, spending) in positions.filter_map(|at| owned.get(at).zip(all.get(at))) {
            let credit = asset.investment_credit_cash(spending, timeline);
            for (year, amount) in spending.awaited.iter().copied().chain(credit) {
                by_year[year] += amount;
            }
        }
        by_year
    }
}
