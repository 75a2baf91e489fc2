### Comparing, solving and risk.

## Used in several places

analysis-value-stays-local = Value that stays local
analysis-grants = Grants

## Answer

answer-at-most = { $subject }: at most { $value }
answer-at-least = { $subject }: at least { $value }
answer-best-at = { $subject }: best at { $value }
answer-every-value-tried-loses = Every value tried loses money. { $subject } loses least at { $value }
answer-nothing-project-sets-best = Nothing in the project sets a best value. { $subject } still does better at { $value }
answer-owners-put-nothing-they = The owners put nothing in, so they have no rate of return. Aim at their gain (NPV) instead.
answer-no-value-meets-target = No value meets the target. { $subject } comes nearest at { $value }
answer-target-met-any-value = The target is met at any value.
answer-none-is-needed = None is needed.
answer-no-value-helps-because = No value helps, because this input does not change that result.
answer-output-p90-then = With output at its P90, “{ $name }” is then { $result }.
answer-is-then = “{ $name }” is then { $result }.
answer-members-own-return = Members' own return is { $rate }.
answer-community-fund-gets-all = The community fund gets { $total } in all.

## Assumptions

assumptions-set-project = Set for this project.
assumptions-commonwatts-usual-setting = Commonwatt's usual setting.
assumptions-cost-building = the cost of building
assumptions-running-costs = running costs
assumptions-prices = prices
assumptions-the-plants-output = the plant's output
assumptions-these-figures-rest-starting = These figures rest on starting guesses or estimates, and not on quotes, contracts or measurements, for: { $guessed }. Do not invest on them as they stand.
assumptions-data-bundled-commonwatt-credited = Data bundled with Commonwatt, and credited on its About page.
assumptions-read-from-file-project = Read from a file for this project.

## Eligibility

eligibility-needs-local-people-who = It needs local people who would invest.
eligibility-needs-outside-company = It needs an outside company.
eligibility-needs-town-take-part = It needs the town to take part.
eligibility-needs-charity-gifts-grants = It needs a charity with gifts and grants to pay for it.
eligibility-needs-utility-will-credit = It needs a utility that will credit members' bills.
eligibility-needs-pace-programme = It needs a PACE programme.
eligibility-needs-site-us-low = It needs a site in a US low-income area.
eligibility-needs-building-uses-power = It needs a building that uses the power.
eligibility-needs-privately-owned-building = It needs a privately owned building that uses the power.
eligibility-exists-use-tax-credit = It exists to use a tax credit, and every option is being tried without one.
eligibility-exists-use-tax-credit-countrys = It exists to use a tax credit, and this country's rules have none.
eligibility-blank-form-terms-your = It is a blank form for terms of your own.
eligibility-exists-use-tax-credit-these = It exists to use a tax credit, and these dates earn none.

## Footing

footing-misses-tax-credits-deadline = “{ $name }” misses the tax credit's deadline, and others do not.
footing-claims-no-tax-credit = “{ $name }” claims no tax credit, though its owners could.
footing-claim-it = Claim it
footing-no-tax-credit-because = “{ $name }” has no tax credit, because its owners cannot claim one.
footing-grant-not-every-option = “{ $name }” has the grant “{ $grant }”, and not every option has the same.
footing-any-owner-could = Any owner could have it
footing-works-out-power-price = “{ $name }” works out a power price of its own.
footing-sells-price-own-per = “{ $name }” sells at a price of its own, { $price } per kWh.
footing-subscribers-own = “{ $name }” has subscribers of its own.
footing-uses-new-markets-credit = “{ $name }” uses the New Markets credit.
footing-development-fee = Development fee
footing-costs-own = “{ $name }” has costs of its own: { $costs }.
footing-borrows = “{ $name }” borrows at { $own }, and “{ $first }” at { $usual }.
footing-members = members
footing-the-co-op = the co-op
footing-the-buildings-owner = the building's owner
footing-the-outside-company = the outside company
footing-income-tax-under-under = Income tax on { $who } is { $own } under “{ $name }”, and { $usual } under “{ $first }”.
footing-deduct-plants-cost-differently = “{ $name }” and “{ $first }” deduct the plant's cost differently for tax.
footing-every-option-ranked-after = Every option is ranked after all income tax, with members paying { $rate }. An option's own results may leave theirs out.
footing-every-option-ranked-after-income = Every option is ranked after the income tax that its own terms give.

## Goal presets

goal-presets-highest-interest-we-can = The highest interest we can promise
goal-presets-interest-to-members = Interest to members
goal-presets-power-price-year-1 = The power price in year 1
goal-presets-power-price-return = The power price for a return
goal-presets-power-price-payback = The power price for a payback
goal-presets-most-we-can-pay = The most we can pay for the plant
goal-presets-plants-main-cost = The plant's main cost
goal-presets-the-largest-loan = The largest loan
goal-presets-the-loan = The loan
goal-presets-investors-part-flip-set = The investor's part for a flip in a set year
goal-presets-members-share-cost = Members' share of the cost
goal-presets-grant-closes-gap = The grant that closes the gap
goal-presets-the-grant = The grant
goal-presets-wind-speed-breaks-even = The wind speed that breaks even
goal-presets-mean-wind-speed = The mean wind speed
goal-presets-the-best-size = The best size
goal-presets-the-arrays-size = The array's size
goal-presets-number-turbines = The number of turbines

## Goal seek

goal-seek-no-value-under-option = “{ $metric }” has no value under this option. Choose another result.

## Household

household-panels-roof = Panels on the roof
household-a-small-turbine = A small turbine
household-a-heat-pump = A heat pump

## Levers

levers-not-number-option-uses = “{ $path }” is not a number that this option uses. Choose another input.

## Analysis

analysis-option-no-results = This option has no results.

## Metric

metric-members-fund = Members and the fund
metric-all-owners = All owners
metric-return-irr = { $party }: return (IRR)
metric-gain-npv = { $party }: gain (NPV)
metric-years-pay-back = { $party }: years to pay back
metric-outside-investor-return-irr = Outside investor: return (IRR)
metric-funding-gaps-missed-payments = Funding gaps and missed payments
metric-funding-gaps-missed-late = Funding gaps, and missed or late payments
metric-lowest-debt-cover-dscr = Lowest debt cover (DSCR)
metric-year-flip = Year of the flip
metric-cost-per-kwh-lcoe = Cost per kWh (LCOE)
metric-never = never
metric-none = none

## Monte carlo

monte-carlo-under = under { $step }
monte-carlo-over = over { $step }
monte-carlo-about = about { $step }

## Sensitivity

sensitivity-output = Output

## Shocks

shocks-output-lower-life-p90 = Output is { $fall } lower for life (P90)
shocks-no-output-year = No output in { $year }
shocks-all-power-prices-lower = All power prices are { $price_fall } lower
shocks-grids-prices-lower-local = The grid's prices are { $price_fall } lower, and local buyers still pay ours
shocks-building-stops-buying-year = The building stops buying in { $year }, and the grid pays { $price } as much
shocks-roof-site-lost-year = The roof or site is lost in { $year }
shocks-building-costs-more = Building costs { $overrun } more
shocks-building-takes-year-longer = Building takes a year longer
shocks-tax-credit-lost = The tax credit is lost
shocks-shares-ask-leave-year = { $share_that_leaves } of the shares ask to leave in { $year }
shocks-those-who-leave = Those who leave
shocks-misses-tax-credits-deadline = That misses the tax credit's deadline.
shocks-last-them-paid-year = The last of them is paid in { $year }.
shocks-some-never-paid = Some are never paid.
shocks-capital-comes-back-late = Capital comes back late. Interest runs on meanwhile, which can make the total look better.
shocks-some-capital-never-paid = Some capital is never paid back.
shocks-some-payments-missed-late = Some payments are missed or late.
shocks-project-short = The project is short of { $cash_short }.

## Sizing

sizing-switch-search-sizes-first = Switch on the search for sizes first.
sizing-no-bill-known-add = No bill is known. Add the building under Bills and sharing.
sizing-no-hourly-use-known = No hourly use is known. Add it under Bills and sharing, or go off the grid.
sizing-no-size-vary-typed = There is no size to vary. A typed total of output, or turbines on a plan, cannot be resized.

## Standing

standing-do-nothing = Do nothing
standing-second-option = { $name }, in the second option
standing-first-option = { $name }, in the first option
standing-difference-between-two-options = The difference between the two options.
standing-lenders = Lenders
standing-nobody-yet = Nobody yet
standing-put-up-before-plant = Put up before the plant runs.
standing-local-money-put = Local money put in
standing-start-buy-later = At the start, or to buy in later.
standing-incentives-captured = Incentives captured
standing-credits-kept-grants-incentives = Credits kept, grants and incentives, at face value.
standing-incentives-wasted = Incentives wasted
standing-credits-earned-then-cut = Credits that are earned and then cut, taken back or never used.
standing-locals-get-usual-year = Locals get, in a usual year
standing-locals-get-bad-year = Locals get, in the bad year
standing-locals-lose-bad-year = Locals lose in a bad year
standing-funding-gap-from-bad = Funding gap from a bad year
standing-if-output-low-p90 = If output is low (P90):

## Value

value-sales-and-savings = Sales and savings
value-what-power-earns-saves = What the power earns or saves, in today's value.
value-building = Building
value-in-todays-value = In today's value.
value-running-costs = Running costs
value-paid-suppliers-replacements-todays = Paid to suppliers, with replacements, in today's value.
value-tax-credits = Tax credits
value-used-sold-refunded-whoever = Used, sold or refunded, whoever gets them, in today's value.
value-income-tax = Income tax
value-paid-saved-anyone-deal = Paid or saved by anyone in the deal, in today's value.
value-funding-gaps = Funding gaps
value-money-nobody-agreed-provide = Money that nobody has agreed to provide, less what is repaid, in today's value.
value-cash-in-reserve = Cash in reserve
value-what-money-earns-loses = What money earns or loses by waiting in the bank, in today's value.
value-interest = Interest
value-what-outside-lenders-get = What outside lenders get back beyond what they lend, in today's value.
value-fees = Fees
value-paid-platforms-managers-developers = Paid to platforms, managers, developers and lenders, in today's value.
value-investors-return = Investors' return
value-what-outside-owners-get = What outside owners get beyond what they put in, after tax and in today's value.
value-what-all-local-people = What all local people and bodies gain, in today's value.
value-value-that-leaves = Value that leaves
value-what-outside-lenders-go = What outside lenders, go-betweens and owners gain, in today's value.

## Worth

worth-plant-grid = This plant is on the grid.
worth-project-cannot-run-without = The project cannot be run without it.
