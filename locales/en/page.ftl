### The parts of the page that several screens use.

## Used in several places

page-go-input = Go to the input
page-remove = Remove
page-cancel = Cancel

## Page

page-part-commonwatt-did-not = Part of Commonwatt did not load. Check your connection, and try again.
page-under = under { $percent }
page-over = over { $percent }
page-fails-in-year = Fails in { $year }
page-none = none
page-never = Never
page-not-all-repaid = Not all repaid
page-ownership-option = Ownership option
page-opening = Opening…
page-dismiss = Dismiss
page-project-also-changed-another = This project was also changed in another tab, so this tab is now working on a copy. Both are listed on the first screen.
page-browser-full-will-not = This browser is full or will not store anything, so your latest changes will be lost when you leave. What it had stored is untouched.
page-save-them-file = Save them as a file
page-loading = Loading…
page-projection-not-financial-tax = A projection, not financial or tax advice. Nothing you enter leaves this device.
page-about-and-credits = About and credits
page-undo = Undo
page-redo = Redo
page-open-a-file = Open a file
page-save-file = Save file
page-project-kept-device = The project kept on this device
page-the-example = The example
page-the-link = The link
page-project-page = The project in this page
page-was-not-opened = { $name } was not opened. { $why }
page-site-and-energy = Site and energy
page-bills-and-sharing = Bills and sharing
page-storage-and-heat = Storage and heat
page-costs-and-income = Costs and income
page-ownership = Ownership
page-members = Members
page-results = Results
page-year-end = Year end
page-compare = Compare
page-solve = Solve
page-risk = Risk
page-print-and-share = Print and share
page-start-my-project = Start my project
page-about = About
page-copy = { $name } (copy)
page-connect-internet-once-try = Connect to the internet once, and try again.
page-could-not-worked-out = This could not be worked out in this browser. Reload the page, or try another browser.

## Chart

chart-year = Year
chart-jan = Jan
chart-feb = Feb
chart-mar = Mar
chart-apr = Apr
chart-may = May
chart-jun = Jun
chart-jul = Jul
chart-aug = Aug
chart-sep = Sep
chart-oct = Oct
chart-nov = Nov
chart-dec = Dec
chart-hour = Hour
chart-up-to = { $label }: up to { $peak }
chart-the-middle-future = The middle future
chart-half-futures = Half of the futures
chart-8-in-10 = 8 in 10

## Diagram

diagram-year-0-building = The start
diagram-plants-whole-life = The plant's whole life
diagram-who-pays-whom = Who pays whom
diagram-during = During
diagram-paid-directly = Paid directly
diagram-from = From
diagram-to = To
diagram-paid-to = Paid to { $party }
diagram-paid-by = Paid by { $party }
diagram-who-pays-whom-hub = Who pays whom, { $hub }

## Explain

explain-year = { $name }, { $year }
explain-added-up = Added up
explain-multiplied-or-divided = Multiplied or divided
explain-multiplied = Multiplied
explain-the-least-of = The least of
explain-the-greatest-of = The greatest of
explain-first-power-second = The first, to the power of the second
explain-1-1-rate-power = (1 − (1 + rate) to the power of −years) ÷ rate
explain-change = Change
explain-where-comes-from = Where this comes from
explain-close = Close
explain-minus-because-goes-out = It has a minus because it goes out.
explain-parts-count-other-way = Its parts count the other way, so they have the other sign.

## Form

form-more-settings = More settings
form-needs-attention = needs attention
form-add = + Add { $noun }
form-default = default
form-move-up-item = Move up { $name }
form-move-up = Move up
form-remove-item = Remove { $name }
form-choose-weather-file = Choose a weather file
form-choose-wind-file = Choose a wind file
form-choose-meter-readings = Choose meter readings
form-choose-tariff-file = Choose a tariff file
form-choose-output-file = Choose an output file
form-choose-power-curve = Choose a power curve
form-drop-here = or drop it here

## Inputs

inputs-weather-did-not-load = That weather did not load. Reload the page while online, and choose it again.

## Mapper

mapper-electricity-used = Electricity used
mapper-a-plants-output = A plant's output
mapper-solar-weather = Solar weather
mapper-wind = Wind
mapper-turbines-wind-power = A turbine's wind and power
mapper-file-suggests = As the file suggests
mapper-day-first = Day first
mapper-month-first = Month first
mapper-start-step = The start of its step
mapper-end-step = The end of its step
mapper-moment-reading = The moment of the reading
mapper-say-what-files-columns = Say what the file's columns are
mapper-the-files-columns = The file's columns
mapper-the-file-holds = The file holds
mapper-dates-are-written = Dates are written
mapper-each-time-gives = Each time gives
mapper-times-keep = Times are in
mapper-times-clock = Local time, with summer time
mapper-times-standard = Local standard time
mapper-times-utc = UTC
mapper-read-way = Read it this way
mapper-column = Column { $number }
mapper-height-of = Height of { $name }
mapper-height = height
mapper-unit-of = Unit of { $name }
mapper-column-first-cells = Column and its first cells
mapper-it-holds = It holds

## Member

member-as = as
member-more-than-all-put = That is more than the { $all } that all of “{ $class }” put in together.
member-if-i-put = If I put in
member-and-use = and use
member-kwh-a-year = kWh a year
member-project-fails = The project fails in { $year }. By then { $paid_in } has returned { $back }.
member-project-fails-with-a-loss = The project fails in { $year }. By then { $paid_in } has returned { $back }, so { $lost } is lost.
member-before-tax-before-anything = That is before tax, and before anything that a sale of the plant leaves after its debts.
member-counting-what-paid-later = { $paid_in }, counting what is paid in later,
member-returns = { $paid_in } returns { $back }
member-returns-by-year = { $paid_in } returns { $back } by { $year }
member-returns-over-year-returns =
    { $years ->
        [one] { $paid_in } returns { $back } over { $years } year
       *[other] { $paid_in } returns { $back } over { $years } years
    }
member-but-some-capital-itself = { $returned }, but some of the capital itself is never repaid.
member-money-back-year = { $returned }; the money is back in { $year }.
member-which-less-than-put = { $returned }, which is less than was put in.
member-returned = { $returned }.
member-return-year-irr-rate = That is a return of { $rate } a year (IRR): the rate a savings account would need to match it.
member-loss-year-irr = That is a loss of { $rate } a year (IRR).
member-after-income-tax-which = This is after income tax, of which none is due once losses and credits are used.
member-after-income-tax-before = This is after income tax; before it, { $back } comes back, a return of { $rate }.
member-before-members-own-income = This is before the member's own income tax.
member-includes-what-one-household = It includes what one household saves by sharing the power, which does not depend on the amount put in.
member-includes-what-one-home = It includes what one home saves on heating, which does not depend on the amount put in.
member-savings-would-grow = Savings at { $rate } would grow to
member-if-you-save-payments = This, if you save the payments
member-total-back-todays-money = Total back, in today's money
member-gain-beyond-npv = Gain beyond { $discount_rate } (NPV)
member-running-total = Running total
member-ahead-behind-end-each = Ahead or behind, at the end of each year
member-payments-each-year = Payments each year

## Place

place-n = N
place-s = S
place-e = E
place-w = W
place-looking = Looking…
place-list-towns-could-not = The list of towns could not be loaded. Connect to the internet once, and type again.
place-no-such-town-found = No such town was found. Try a larger one nearby, or type coordinates such as 51.75, -2.22.
place-town-latitude-longitude = A town, or latitude and longitude
place-matching-places = Matching places

## Plan

plan-remove-from-plan = Remove { $name } from the plan
plan-wakes-cost-output = Wakes cost { $wakes } of the output.
plan-wakes-cost-output-buildings = Wakes cost { $wakes } of the output, and buildings and trees { $shelter }.
plan-drag-anything-move = Drag anything to move it.
plan-search-better-layout = Search for a better layout
plan-add-turbine = + Turbine
plan-add-home = + Home
plan-building-or-trees = + Building or trees
plan-output-noise-plan = Output and noise on the plan
plan-turbine = Turbine
plan-home = Home
plan-from = From { $degrees }°: { $share }
plan-wind-from = Wind from
plan-share-time = Share of the time
plan-wind-rose = Wind rose
plan-north = N
plan-where-wind-comes-from = Where the wind comes from
plan-wind-rose-figures = The wind rose in figures
plan-plan-site-north-top = Plan of the site, with north at the top
plan-north-arrow = N ↑

## Tables

tables-same-figures = The same in figures
tables-in = In { $symbol }
tables-by-year = { $title } by year
tables-payments = Payments

## Take

take-copy = Copy
take-done = done
take-refused = refused by the browser
take-not-loaded = not loaded; check your connection

## Waiting

waiting-stopped = Stopped.
waiting-start-again = Start again
waiting-working-it-out = Working it out
page-sites-and-money = The organisation
page-we-already-exist = We already exist
page-plan = Plan
page-decide = Decide
page-share = Share
page-run = Run
page-essentials = Essentials
page-what-a-member-sees = What a member sees
take-export = Export
take-export-this = Export: { $name }
member-more-figures = More figures (NPV)
member-paid-in-year = Payment in { $year }
member-capital-repaid = Capital repaid
member-some-capital-repaid = Some capital repaid
member-in-parts = in parts, { $first }–{ $last }
member-against-savings = Against savings at { $rate }, by { $year }
member-better-off = { $amount } better off
member-worse-off = { $amount } worse off
