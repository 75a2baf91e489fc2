### The names in a deal, and terms that conflict.

## Used in several places

deal-not-paid-utility = Not paid to the utility

## Deal actuals

deal-actuals-other-actual-income = Other actual income
deal-actuals-other-actual-running-costs = Other actual running costs
deal-actuals-as-entered = The actual figure that was entered.
deal-actuals-revision = Forecast revised by that year's figures

## Deal additions

deal-additions-heat-connections = Heat connections
deal-additions-heat-pumps = Heat pumps
deal-additions-heat-store = Heat store
deal-additions-solar-collectors = Solar collectors
deal-additions-boiler = Boiler
deal-additions-battery = Battery
deal-additions-demand-controls = Demand controls
deal-additions-kw-taken-off-peak = kW taken off the peak
deal-additions-generator = Generator
deal-additions-heat-sold = Heat sold
deal-additions-power-supplied = Power supplied
deal-additions-upkeep = { $part }: upkeep
deal-additions-fuel-for-heat = Fuel for heat
deal-additions-fuel-burnt = Fuel burnt
deal-additions-power-bought-heat = Power bought for heat
deal-additions-power-bought = Power bought
deal-additions-generator-fuel = Generator fuel
deal-additions-litres-of-fuel = Litres of fuel
deal-additions-generator-servicing = Generator servicing
deal-additions-hours-generator-runs = Hours that the generator runs
deal-additions-paid-batterys-savings = Paid for the battery's savings
deal-additions-batterys-saving-year-1s = The battery's saving at year 1's prices
deal-additions-paid-lower-peaks = Paid for lower peaks
deal-additions-saving-from-lower-peaks = The saving from lower peaks at year 1's prices
deal-additions-saved-heating-after-paying = Saved on heating, after paying for it
deal-additions-homes-take-heat = Homes that take heat
deal-additions-not-paid-fuel = Not paid for fuel

## Check

check-add-buildings-hourly-use = Add the building's hourly use
check-grid-takes-everything-battery = The grid takes everything, so the battery has nothing to catch. Set an export limit under Site and energy, or run it another way.
check-running-way-needs-buildings = Running it this way needs a building's hourly use and tariff.
check-buildings-tariff-no-demand = The building's tariff has no demand charge, so a lower peak saves nothing. Add one under Bills and sharing.
check-building-pays-one-price = The building pays one price at all times. Add its dear or cheap hours under Bills and sharing.
check-nobodys-hourly-use-known = Nobody's hourly use is known, so the battery is paid for and never used.
check-battery-never-used-no = The battery is never used: there is no spare power to store, or no later use for it.
check-run-way-battery-raises = Run this way, the battery raises the building's bill, since its exports already earn as much. Run it another way, or leave it out.
check-no-building-member-grid = There is no building or member on the grid whose peak could be lowered.
check-no-tariff-demand-charge = No tariff has a demand charge, so a lower peak saves little. Add one under Bills and sharing.
check-heat-needs-outdoor-temperature = Heat needs the outdoor temperature. Type a town here, or load a weather file. If the maps have nothing for your town, as on some islands, choose a larger one nearby.
check-heat-not-met-homes = { $unmet } of the heat is not met, so the homes must keep their old heating. The peak is { $peak_kw } kW; add a boiler or larger heat pumps.
check-chps-power-heat-add = The CHP's power and heat add up to more than its fuel. Lower one of them.
check-homes-would-pay-per = The homes would pay { $price } per kWh of heat, and now pay { $old_price }. They have little reason to connect.
check-no-grid-no-utility = With no grid there is no utility bill. All the use belongs with the off-grid supply, under Storage and heat.
check-switch-this-off = Switch this off
check-no-grid-no-bill = With no grid there are no bill credits for subscribers. Remove them.
check-no-grid-lines-take = With no grid, the lines that take a share of the output earn nothing.
check-supply-falls-short-hours =
    { $unmet_hours ->
        [one] The supply falls short in { $unmet_hours } hour a year, by { $unmet_kwh } kWh. The peak is { $peak_kw } kW.
       *[other] The supply falls short in { $unmet_hours } hours a year, by { $unmet_kwh } kWh. The peak is { $peak_kw } kW.
    }
check-use-generator-kw = Use a generator of { $kw } kW
check-serve-building-first = Serve the building first
check-members-served-first-building = Members are served first, and the building gets only a share of what they leave, because its hourly use is not known.
check-limit-also-cuts-power = The limit also cuts the power that the building would use, because its hourly use is not known.
check-per-kwh-far-above = { $typed } per kWh is far above any usual price. If you meant { $meant }, enter that.
check-line-needs-hourly-use = This line needs the hourly use that is entered under { $screen }.
check-bills-and-sharing = Bills and sharing
check-storage-and-heat = Storage and heat
check-switch-that-on = Switch that on
check-plant-beyond-bands = These rates end at { $most } kW, and the plant is larger, so it earns less or nothing. Add a band, or choose another scheme.
check-negative-prices-unknown = This support stops while prices are negative, but nothing says how often that is, so none is lost here. Enter it under “Market prices”.
check-price-far-from-file = This line takes the market's average to be { $typed }, but the file's is { $mean }. The file gives only the pattern through the year.
check-use-files-average = Use the file's average
check-counted-power-is-sold = This power is only counted as shared, and is sold to the grid, so members cannot buy it too.
check-remove-that-line = Remove that line
check-dividends-not-deductible = Dividends on shares are not deducted from taxable profit. Only patronage refunds are.
check-deduct-nothing = Do not deduct them
check-no-income-line-goes = No income line goes by this hourly use, so it does not change the money. Add one under Costs and income.
check-year-another-line-already = In year { $year } another line is already paid for this energy. Remove one, or give them different years.
check-year-shares-output-add = In year { $year } the shares of the output add up to { $total }, which is { $excess } too much.
check-subscribers-shares-add-up = Subscribers' shares add up to { $total }, which is { $excess } too much.
check-depreciation-classes-add-up = The depreciation classes add up to { $total }, which is { $excess } too much.
check-but-plant-runs-only =
    { $years ->
        [one] { $timing }, but the plant runs for only { $years } year.
       *[other] { $timing }, but the plant runs for only { $years } years.
    }
check-make-it = Make it { $value }
check-ends-year-before-starts = This ends in year { $year }, before it starts in year { $first }.
check-end-in-year = End in year { $year }
check-lower-this-to = Lower this to { $lower }
check-no-plant-yet-switch = There is no plant yet. Switch on solar panels or wind turbines.
check-add-solar-panels = Add solar panels
check-plant-costs-nothing-build = The plant costs nothing to build. Add what it will cost.
check-default-rests-rule-not = A default rests on a rule that has not been verified. { $topic }: { $rule }
check-price-per-kwh-far = A price of { $price } per kWh is far above any usual one. If you meant { $meant }, enter that.
check-actual-figures-year = Actual figures are for year { $year }
check-year-still-uses-forecast = Year { $year } still uses the forecast. Enter both its income and its running costs.
check-year-entered-twice-change = Year { $year } is entered twice. Change or remove one.
check-year-nobody-pays-output = In year { $year } nobody pays for { $share } of the output. Add an income line for it, or raise a share.
check-loan-runs-year = A loan runs to year { $year }
check-leaves-none-loans-years =
    { $term_years ->
        [one] That leaves none of the loan's { $term_years } year to repay it in.
       *[other] That leaves none of the loan's { $term_years } years to repay it in.
    }
check-make-it-longest = Make it { $longest }
check-grant-arrives-year = A grant arrives in year { $year }
check-target-return-year = The target return is for year { $year }
check-no-income-line-single = No income line has a single power price to change. Add one under Costs and income.
check-turn-this-off = Turn this off
check-these-add-up-no = These add up to { $total }. No more than the whole cost can be deducted.
check-plant-financed-tax-exempt = A plant financed with tax-exempt bonds must use straight-line depreciation. This matters only if an owner pays tax.
check-use-straight-line = Use straight line
check-lease-runs-year = The lease runs to year { $year }
check-two-partners-same-choose = The two partners are the same. Choose another for one of them.
check-buy-back-year = The buy-back is in year { $year }
check-lessor-pays-whole-plant = The lessor pays for the whole plant, so the project has nothing to borrow for.
check-remove-the-loan = Remove the loan
check-notes-run-year = The notes run to year { $year }
check-handover-year = The handover is in year { $year }
check-buyer-already-owner-choose = The buyer is already the owner. Choose another.
check-price-needs-members-who = This price needs members who both buy and lend. Switch on “Members lend to the project”, and name that class “{ $main_class }”.
check-use-what-cash-worth = Use what the cash is worth instead
check-class = Class { $number }
check-each-class-shares-bonds = Each class of shares or bonds needs a name of its own.
check-call-it = Call it “{ $free }”
check-paying-back-shares-starts = Paying back shares starts in year { $year }
check-paying-back-shares-runs = Paying back shares runs to year { $year }
check-bonds-run-year = The bonds run to year { $year }
check-us-retained-patronage-can = In the US, retained patronage can be deducted only if at least 20% is paid in cash.
check-make-it-20 = Make it 20%
check-stage-runs-year = A stage runs to year { $year }
check-buyout-year = The buyout is in year { $year }
check-irs-safe-harbour-flips = The IRS safe harbour for flips needs members to keep at least 1% of every tax item.
check-irs-safe-harbour-flips-needs = The IRS safe harbour for flips needs the investor to keep 5% of its highest share, here { $floor }.
check-make-it-limit = Make it { $limit }
check-buyout-within-five-years = A buyout within five years is thought to fall outside the IRS safe harbour for flips. This rule is unverified.
check-make-year-5 = Make it year 5
check-irs-safe-harbour-flips-covers = The IRS safe harbour for flips covers only wind with the production credit. Other flips follow it by custom; take advice.

## Deal credit

deal-credit-rounding = Rounding
deal-credit-law-rounds-credit-set = The law rounds the credit to a set step.
deal-credit-credit-per-kwh = Credit per kWh
deal-credit-these-results-no-tax = These results have no tax credit, because every option is being tried without it.
deal-credit-count-credit-again = Count the credit again
deal-credit-tax-credit-lost-unless = The tax credit is lost unless the plant is running by { $day }.
deal-credit-you-plan-which-leaves =
    { $spare_days ->
        [one] You plan { $running }, which leaves { $spare_days } day to spare.
       *[other] You plan { $running }, which leaves { $spare_days } days to spare.
    }
deal-credit-these-results-no-tax-credit = These results have no tax credit. It needs the plant running by { $deadline }, or work begun by { $begin_by } and finished in time. Yours begins on { $work_began } and runs from { $in_service }.
deal-credit-plant-leased-town-earns = A plant that is leased to a town earns no credit.
deal-credit-claim-no-credit = Claim no credit
deal-credit-only-for-battery = The plant will not be running by { $deadline }, so only its battery earns the tax credit.
deal-credit-needs-taxpayer = Only a taxable corporation can claim this credit, and this owner pays no tax. These results count it all the same.
deal-credit-lessor-cannot-claim-production = A lessor cannot claim the production credit, because it does not sell the power.
deal-credit-claim-investment-credit = Claim the investment credit
deal-credit-elective-pay-only-town = Elective pay is only for a town, tribe, rural electric co-op or other tax-exempt owner, and never for a partnership.
deal-credit-sell-credit-instead = Sell the credit instead
deal-credit-without-domestic-content-plant = Without domestic content, a plant of this size and date is paid { $paid } of its credit.
deal-credit-only-investment-credit-can = Only the investment credit can be passed on by a lease.
deal-credit-us-credits-refunded-only = US credits are refunded only through elective pay.
deal-credit-use-elective-pay = Use elective pay
deal-credit-tax-exempt-owner-can = A tax-exempt owner can take elective pay, so it may not sell its credit.
deal-credit-from-1-mw-full = From 1 MW, the full credit needs the prevailing wage and apprenticeship rules to be met. Otherwise enter a fifth of it.

## Deal financing

deal-financing-lender-shortfall = Lender for the shortfall
deal-financing-on-the-register = On the register
deal-financing-what-members-paid = What members have paid.

## Deal history

deal-history-change-left-out = { $name }'s change on { $date } is left out.
deal-history-paid-all-once-payments = “{ $class }” is paid for all at once, so payments made in its first year count from its start: { $moved } in all.
deal-history-under-option-cannot-joined = Under this option “{ $class }” cannot be joined or left later, so later payments in and out on the register are left out: { $left_out } in all. Enter them as transfers between members.
deal-history-plant-closed-then = The plant has closed by then.
deal-history-they-not-joined-then = They have not joined by then.
deal-history-members-buy-only-end = Members buy in only at the end of { $year }.
deal-history-not-name-number-exactly = “{ $to }” is not the name or number of exactly one member in the same class.
deal-history-shares-locked-in = { $member }'s shares are locked in until { $free }, so the withdrawal waits for the end of { $year }.
deal-history-put-only-withdrawal-limited = { $member } has put in only { $amount } by { $date }, so the withdrawal is limited to what they hold. Check its amount.

## Deal income

deal-income-sold-grid-instead = Sold to the grid instead
deal-income-payments = payments
deal-income-paid-up-front = paid up front
deal-income-bill-credits = Bill credits
deal-income-low-income-payment = low-income payment
deal-income-finding-new-ones = finding new ones
deal-income-what-plant-takes-off = What the plant takes off the building's bills.
deal-income-power-line-takes-years = The power that this line takes, at that year's price.
deal-income-market-price = Market price
deal-support-capture-rate = Capture rate
deal-support-negative-share = Share made while prices are negative
deal-support-rate-for-size = Rate for a plant of this size
deal-support-price = Price under the scheme
deal-support-rate = Support for each kWh
deal-income-price-top-up = Price with its top-up
deal-income-subscribers-share = Subscribers' share

## Deal metered

deal-metered-saved-bills-year-1s = Saved on bills at year 1's prices
deal-metered-found-matching-output-use = Found by matching output and use in every hour.
deal-metered-power-building-takes = Power that the building takes
deal-metered-power-building-would-take = Power that the building would take as it is made
deal-metered-power-members-share = Power that members share
deal-metered-power-grid-can-take = Power that the grid can take
deal-metered-power-lost-battery-used = Power lost in the battery or used for heat
deal-metered-power-left-sell = Power left to sell
deal-metered-households-that-share = Households that share

## Deal

deal-price-worked-out = The price that was worked out
deal-found-trying-prices-until = Found by trying prices until the target return is met.
deal-fees-reserves-interest-during = Fees, reserves and interest during building grow faster than the loans that pay for them. Lower them, or limit the loans.
deal-some-payments-too-large = Some payments are too large to count exactly. Look for a size, price, cost or growth rate with too many digits.

## Deal operations

deal-operations-development-fee = Development fee
deal-operations-value-end = Value at the end
deal-operations-tax-saved-gifts = Tax saved on gifts
deal-operations-new-markets-investor = New Markets investor
deal-operations-paid-new-markets-credits = Paid for New Markets credits
deal-operations-new-markets-credits = New Markets credits
deal-operations-new-markets-deal-costs = New Markets deal costs
deal-operations-the-plants-cost = The plant's cost
deal-operations-costs-building-added-up = The costs of building it, added up.
deal-operations-plants-size-kw = The plant's size in kW
deal-operations-all-income = All income
deal-operations-income-from-power = Income from power
deal-operations-replacement = { $part }: replacement
deal-operations-taking-it-down = Taking it down

## Deal outturn

deal-outturn-under-shock-share-forecast = Under the shock, as a share of the forecast.
deal-outturn-first-years-output-less = The first year's output, less ageing and any unusual year.
deal-outturn-output = Output
deal-outturn-prices = Prices
deal-outturn-market-prices = Market prices
deal-outturn-running-costs = Running costs
deal-outturn-cost-of-building = Cost of building

## Deal role

deal-role-members = Members
deal-role-investor = Investor
deal-role-sponsor = Sponsor
deal-role-lessor = Lessor
deal-role-lender = Lender
deal-role-platform = Platform
deal-role-community-fund = Community fund
deal-role-town = Town
deal-role-buildings-owner = Building's owner
deal-role-landowner = Landowner
deal-role-developer = Developer
deal-role-subscribers = Subscribers
deal-role-the-co-op = The co-op
deal-role-utility = Utility
deal-role-charity = Charity
deal-role-donors = Donors
deal-role-managing-partner = Managing partner
deal-role-credit-investor = Credit investor
deal-role-all-owners-together = All owners together

## Deal roster

deal-roster-option-no-class-called = This option has no class called { $names }. Members in a class that it lacks count as “{ $main_class }”: { $count } of them.

## Deal solve

deal-solve-results-use-price-you = The results use the price you entered.
deal-solve-target-met-even-price = The target is met even at a price of nothing.
deal-solve-no-price-reaches-return = No price reaches a return of { $target_irr } by { $year }.

## Deal structures

deal-structures-lessee = Lessee
deal-structures-the-company = The company
deal-structures-buying-plant-back = Buying the plant back

## Sites, dates and the opening position

deal-role-producers = Members with their own roofs
deal-income-paid-to-producers = Paid for power from members' roofs
deal-site-share-of-output = Part of the site's year, by output
deal-site-share-of-output-rule = What it makes in these days, month by month if the weather is known.
deal-site-share-of-days = Part of the site's year
deal-site-share-of-days-rule = The days of its own year that fall in this financial year.
deal-credit-some-sites-too-late =
    { $others ->
        [0] “{ $site }” is not running by { $deadline }, so it earns no tax credit.
       *[other] “{ $site }” and { $others } more are not running by { $deadline }, so they earn no tax credit.
    }
check-at-site =
    { $others ->
        [0] { $site }:
       *[other] { $site } and { $others } more:
    }
check-term-outlasts-plan = This runs beyond { $last_day }, when the plan ends. Whole years left for it: { $left }.
check-these-add-up-no-more-capital = These add up to { $total } of the capital. Lower one, so that they come to 100% at most.
check-dates-make-it = Make it { $day }
check-dates-end-with-sites = End with the last site
check-dates-plan-ends-before-start = The plan would end before its first year starts, on { $first_day }.
check-dates-plan-too-long = A plan covers at most { $most } years.
check-dates-plan-ends-before-sites = The last site runs until { $last_site }. What it would earn after this day is left out.
check-dates-runs-before-start = This is before the project starts, on { $start }. Enter a later day, unless the site is already yours.
check-dates-it-is-ours = It is ours already
check-dates-paid-before-start = It cannot be paid for before the project starts, on { $start }.
check-dates-runs-before-year-1 = The first year starts on { $first_day }, once building is over. Enter a later day, or shorten the building time.
check-dates-paid-after-running = It is running from { $in_service }, so it must be paid for by then.
check-dates-ours-but-not-running = A site that is ours already must be running when the plan starts, on { $first_day }.
check-dates-it-is-to-be-built = It is still to be built
check-dates-life-is-over = Its life ends on { $last_day }, before it would earn for you from { $earns_from }. Enter a longer life, or check its dates.
check-dates-vat-after-plan = The VAT comes back on { $refunded }, after the plan ends. It is counted on the plan's last day, so cash is better there than it would be.
deal-history-paid-before-offer = “{ $class }” is raised on { $raised_on }. Payments to it from a year or more before then, { $early } in all, earn only from that day. If they belong to another offer, change their class.
check-dates-after-plan = This is after the plan ends, on { $last_day }. Enter an earlier day, or end the plan later.
check-dates-added-too-late = This is after the site's last day in the plan, { $last_day }. Enter an earlier day.
check-dates-addition-is-free = What is added on { $day } costs nothing. Enter the cost per kW, so that it follows the size.
check-dates-raised-before-start = Money cannot be raised before the project starts, on { $start }.
check-dates-repaid-before-drawn = It cannot be repaid before { $drawn }, when it starts to run.
check-organisation-leaseback-buys-once = A lessor buys finished plant once, and “{ $site }” comes later. Build it from the start, or choose another option.
check-organisation-running-needs-opening = A site that is ours already needs last year's balance sheet.
check-organisation-enter-it = Enter the balance sheet
check-organisation-does-not-balance = This does not balance. Assets come to { $assets }, and debts, shares and reserves to { $claims }: { $difference } apart. Check each figure against the accounts.
check-organisation-make-retained-profit = Make retained profit { $balancing }
check-organisation-owners-are-settled = An organisation that already exists goes on as a co-op, or with one owner. Choose an option of that kind.
check-organisation-only-for-a-start = This is for money raised at the start, and an organisation that already exists raises none then.
check-organisation-classes-differ = The classes of shares that are there from the start come to { $classes }, and the balance sheet has { $shares }. Correct one, or give a later offer its date.
check-organisation-shared-twice = The members who share power are already listed at “{ $site }”. A project has one such list.
check-organisation-supply-them = Supply those members from here too
check-organisation-nobody-shares = A member's roof supplies those who share power. Switch on sharing at one of the sites.

## Figures that inputs work out

income-subscribers = Subscribers
income-share-places-filled = Share of places filled
settings-discount-rate = Discount rate
settings-rate-above-inflation-inflation = The rate above inflation, with inflation added.
settings-years-since-money-raised = Years since the money was raised
settings-in-todays-money = In today's money
settings-amount-inflation-taken-out = The amount with inflation taken out.
timing-years-since-year-1 = Years since year 1
timing-rise-since-year-1 = Rise since year 1
timing-yearly-rise-compounded = The yearly rise, compounded.
when-write-months-like-jun = Write months like “Jun-Sep” or “Jan, Feb, Dec”.
when-write-whole-hours-like = Write whole hours like “16-21”, “7-11, 17-20” or “4pm-9pm”.
sites-site = Site { $number }
calendar-start = Start
