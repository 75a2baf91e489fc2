### The screens.

## Used in several places

screen-solar = Solar
screen-with-it = With it
screen-i-get-back = I get back
screen-my-return-year-irr = My return a year (IRR)
screen-plant-earns-owners-npv = The plant earns its owners (NPV)
screen-value-stays-local = Value that stays local
screen-cost-to-build = Cost to build
screen-co2-avoided-tonnes = CO₂ avoided, in tonnes
screen-kwh-a-year = kWh a year
screen-one-share-costs = One share costs
screen-cash-runs-short = Cash runs short by
screen-start-my-project = Start my project
screen-total-back = Total back
screen-money-back = Money back
screen-gain-npv = Gain (NPV)
screen-download-as-csv = Download as CSV
screen-puts-in = Puts in
screen-year-by-year = Year by year
screen-class = Class
screen-return = Return
screen-my-payments-year-year = My payments year by year
screen-source = Source: { $source }.
screen-return-irr = Return (IRR)
screen-change = Change

## Home screen

home-screen-see-what-every-member = See what every member gets back from community wind or solar.
home-screen-open-a-file = Open a file
home-screen-back-project-came-page = Back to the project that came with this page
home-screen-look-example = Or look at an example
home-screen-real-projects-from-their = Real projects, from their published terms

## Kept screen

kept-screen-not-copied-either-cannot = It was not copied: either it cannot be opened, or this browser is full. “Save file” still works.
kept-screen-browser-would-not-delete = This browser would not delete it.
kept-screen-browser-would-not-store = This browser would not store it again. Make room, and try once more.
kept-screen-browsers-storage-blocked-cannot = This browser's storage is blocked or cannot be read, so no projects are listed. Nothing in it has been changed. Keep your work with “Save file”.
kept-screen-unnamed-project = Unnamed project
kept-screen-changed = changed { $date }
kept-screen-save-file = Save file
kept-screen-duplicate = Duplicate
kept-screen-delete = Delete
kept-screen-your-projects-device = Your projects on this device
kept-screen-was-deleted = “{ $name }” was deleted.
kept-screen-undo = Undo

## Offer screen

offer-screen-your-money-risk-you = Your money is at risk, and you could lose all of it. It is not a savings account, no deposit guarantee covers it, and you may not be able to take it out when you want.
offer-screen-kw-solar-wind = { $kw } kW of solar and wind
offer-screen-kw-of-solar = { $kw } kW of solar
offer-screen-kw-of-wind = { $kw } kW of wind
offer-screen-at = { $plant } at { $place }
offer-screen-making-estimated-kwh-year = { $plant }, making an estimated { $kwh } kWh a year.
offer-screen-making-about-kwh-year = { $plant }, making about { $kwh } kWh a year.
offer-screen-battery = It has a battery.
offer-screen-also-sells-heat = It also sells heat.
offer-screen-runs-own-grid = It runs its own grid.
offer-screen-ownership = Ownership: { $option }.
offer-screen-see-all-figures-assumptions = See all the figures and assumptions
offer-screen-the-risks = The risks
offer-screen-where-money-goes = Where the money goes

## Origin screen

origin-screen-figure = Figure
origin-screen-published = Published
origin-screen-ours = Ours
origin-screen-about-this-example = About this example
origin-screen-published-results-beside-ours = Published results beside ours
origin-screen-what-we-assumed = What we assumed
origin-screen-what-published-what-we = What was published, and what we assumed
origin-screen-our-assumptions = Our assumptions

## Results screen

results-screen-lower-project-does-not = At { $shortfall } lower, the project does not pay its way.
results-screen-lower-your-payments-same = At { $shortfall } lower, your payments are the same.
results-screen-lower-comes-back-return = At { $shortfall } lower, { $back } comes back, a return of { $rate }.
results-screen-lower-gain-npv = At { $shortfall } lower, the gain (NPV) is { $npv }.
results-screen-plants-output-estimate-see = The plant's output is an estimate; see Site and energy.
results-screen-1-chance-10-output = There is 1 chance in 10 that output is at least { $shortfall } lower (P90).
results-screen-what-else-could-go = What else could go wrong?
results-screen-what-interest-can-we = What interest can we safely promise?
results-screen-before-project-fails-year = before the project fails in { $year }
results-screen-over-year-over-years =
    { $years ->
        [one] over { $years } year
       *[other] over { $years } years
    }
results-screen-nothing-put-gained = { $name }: nothing put in, and { $back } gained { $period }.
results-screen-loss-all = { $name }: a loss of { $loss } in all { $period }.
results-screen-put-back = { $name }: { $put_in } put in, and { $back } back { $period }.
results-screen-year-1-comes-after = { $year } comes to { $amount }, after all costs and loan payments. The whole is worth { $npv } today (NPV). No members' money is in this option.
results-screen-gained-paid-each-year = Gained or paid each year
results-screen-takes-build = It takes { $capital_cost } to build.
results-screen-after-grants-advance-payments = After grants and advance payments, { $net_capital_cost } is left to raise.
results-screen-members-put-in = Members put in { $members_capital }.
results-screen-community-fund-receives-all = The community fund receives { $got_back } in all.
results-screen-shares-flip-after = The shares flip after { $years }.
results-screen-later-sells = Later, “{ $investor }” sells to “{ $owner }” for { $price }.
results-screen-rent-year = The rent is { $rent } a year.
results-screen-target-return-needs-power = The target return needs a power price of { $price } per kWh.
results-screen-where-each-years-income = Where each year's income goes
results-screen-after-tax = { $party }, after tax
results-screen-a-gift = A gift
results-screen-who = Who
results-screen-worth-today-npv = Worth today (NPV)
results-screen-each-partys-return = Each party's return
results-screen-who-pays-who-gets = Who pays and who gets
results-screen-these-figures-end-year = These figures end in { $year }, when the project fails. They leave out anything that a sale of the plant would bring.
results-screen-power-costs-per-kwh = The power costs { $cost_per_kwh } per kWh over the plant's life (LCOE), or { $real_cost_per_kwh } rising with inflation.
results-screen-tightest-year-cash-covers = In the tightest year, cash covers debt payments { $cover } times (DSCR).
results-screen-earned = Earned
results-screen-used = Used
results-screen-sold = Sold
results-screen-refunded = Refunded
results-screen-cut = Cut
results-screen-recaptured = Recaptured
results-screen-wasted = Wasted
results-screen-tax-credits = Tax credits
results-screen-face-value-credit-wasted = At face value. A credit is wasted when whoever gets it has too little tax to set it against.
results-screen-years-after-year-could = The years after { $year } could happen only if someone made up every shortfall.
results-screen-show = Show
results-screen-in-todays-money = In today's money
results-screen-exact-amounts = Exact amounts
results-screen-choose-any-amount-see = Choose any amount to see where it comes from: by keyboard, press Enter on the table and use the arrows.

## Workspace screen

workspace-screen-costs-battery-heat-generator = The costs of a battery, heat or a generator are under { $screen }.
workspace-screen-steps = Steps
workspace-screen-figures-marked-our-starting = Figures marked { $tag } are our starting guesses. Replace them with your own.
workspace-screen-default = default
workspace-screen-next = Next: { $title }
workspace-screen-member-return = Member return
workspace-screen-output-estimated = Output, estimated
workspace-screen-output-a-year = Output a year
workspace-screen-headline-figures = Headline figures
workspace-screen-out-date-fix-input = Out of date: fix an input
workspace-screen-warnings =
    { $warnings ->
        [one] { $warnings } warning
       *[other] { $warnings } warnings
    }

## The organisation

offer-screen-on-sites = { $plant } on { $sites } sites
results-screen-years-are-named = Each year is named after the one that it ends in; the first ends on { $day }.
site-screen-more-sites-dates-vat = More sites, dates and VAT
site-screen-add-sites = Add more sites, or a balance sheet
start-screen-about-your-first-site = Describe one site that you run today. Your balance sheet and any other sites come next.
start-screen-who-owns-it = Who owns it?
start-screen-next-balance-sheet = Next: our balance sheet
sites-screen-sites = Sites
sites-screen-site = Site
sites-screen-add-site = Add a site
sites-screen-import-list = Import a list of sites
sites-screen-list-columns = A list is a spreadsheet of solar sites, with the columns Name and kW. It can also have Town, Stage, kWh a year, Cost, Grant, Running costs, Price per kWh, Start date and Life. What is left out is filled with the first site's place and the usual figures.
sites-screen-later-money = A site that comes later is paid from the bank, or by an offer, bond or loan with a date, under { $screen }.
sites-screen-register-next = Import the register under { $screen }.
sites-screen-calendar = Calendar
sites-screen-planned = { $kw } kW, to run from { $from } until { $until }
sites-screen-running = { $kw } kW, ours already, until { $until }
sites-screen-bought = { $kw } kW, ours from { $from } until { $until }
sites-screen-members-own = { $kw } kW on a member's roof, until { $until }
sites-screen-edit = Edit
sites-screen-copy = Copy
sites-screen-should-we-add = Should we add this site?
sites-screen-with-it-fails = With it, the organisation fails in { $year }.
sites-screen-with-it-short = With it, the cash runs out. It needs more money, or sooner.
sites-screen-with-it-members-miss = With it, members miss { $amount } more of what they are promised.
sites-screen-return-stays = With it, the return for “{ $whose }” stays at { $with_it }.
sites-screen-return-changes = With it, the return for “{ $whose }” goes from { $without_it } to { $with_it }.
sites-screen-no-return = none
sites-screen-fund-gets-less = { $members } The fund gets { $amount } less.
sites-screen-fund-gets-more = { $members } The fund gets { $amount } more.
sites-screen-lowest-on = Lowest on
sites-screen-over-the-plan = Over the whole plan
sites-screen-without-it = Without it
sites-screen-with-it = With it
sites-screen-not-raised = Without it, this is not raised: { $names }.
sites-screen-over-whole-plan = Over the whole plan, before overheads, financing and tax.
sites-screen-later-rounds = Money raised and spent later
sites-screen-amount = Amount
sites-screen-round-of = Sources and uses on { $date }

## Who the reader is

home-screen-new-group = A new group
home-screen-new-group-about = Find out whether your idea pays.
home-screen-society = A society or co-op
home-screen-society-about = Add a site, or pay your members.
home-screen-town = A town
home-screen-town-about = Compare owning, leasing and buying the power.
home-screen-town-start = Plan for our town
home-screen-invited = Sent an offer?
home-screen-invited-about = Follow its link, or open the file here.
home-screen-all-examples = All { $count } examples
home-screen-filter = Filter by a word, such as wind, school or German
home-screen-no-example = No example has those words.

## The verdict

verdict-none = There is no verdict until the inputs are mended.
verdict-does-not-pay = This does not pay: { $reason }.
verdict-not-as-it-stands = This does not work as it stands: { $reason }.
verdict-below-savings = This pays its way, but members get less than from savings at { $rate }.
verdict-close = This works as planned, but with output { $shortfall } lower, { $reason }.
verdict-works-as-planned = This works as planned.
verdict-paid-in-full = This works: members are paid in full even if output is { $shortfall } lower.
verdict-works = This works, even if output is { $shortfall } lower.
verdict-cash-runs-out = cash runs out in { $year }
verdict-short-of-cash = it runs short of cash
verdict-owners-pay-more = the owners have to pay in more
verdict-little-cover = there is less to spare than a lender would want
verdict-capital-lost = some of the members' capital is never repaid
verdict-members-lose = members get back less than they put in
verdict-payments-missed = members are not paid all that they are promised
verdict-investor-short = the investor earns too little to sign
verdict-worse-off = “{ $name }” is { $loss } worse off in today's value
results-screen-follow-the-money = Follow the money in one year
results-screen-accounts = Accounts and cash, year by year
results-screen-notes = Worth knowing ({ $count })
