### Results: tables, findings and the judgement of an option.

## Used in several places

results-reserves = Reserves
results-tax-credits-earned = Tax credits earned
results-tax-credits-used = Tax credits used
results-the-project = The project
results-running-costs = Running costs
results-funding-gap = Funding gap
results-not-yet-register = Not yet on the register
results-tax = Tax
results-in-the-year = In the year

## Diagram

diagram-outside = Outside
diagram-suppliers = Suppliers
diagram-set-aside = set aside
diagram-released = released

## Financing

financing-tax-credits-cut = Tax credits cut
financing-what-rules-bonds-grants = What the rules on bonds, grants and domestic content take off.
financing-set-against-tax-not = Set against tax, and not paid back.
financing-tax-credits-sold = Tax credits sold
financing-at-face-value = At face value.
financing-tax-credits-refunded = Tax credits refunded
financing-tax-credits-recaptured = Tax credits recaptured
financing-tax-credits-wasted = Tax credits wasted
financing-expired-unused-end-held = Expired, unused at the end, or held by someone who pays no tax.

## Findings

findings-holds-more-than-largest =
    { $others ->
        [0] “{ $first }” holds more than the largest holding allowed, { $most }.
       *[other] “{ $first }” and { $others } more hold more than the largest holding allowed, { $most }.
    }
findings-holds-less-than-smallest =
    { $others ->
        [0] “{ $first }” holds less than the smallest holding allowed, { $least }.
       *[other] “{ $first }” and { $others } more hold less than the smallest holding allowed, { $least }.
    }
findings-allows-year-raises = { $law } allows { $limit } in a year, and this raises { $capital }.
findings-holds-more-than-allows =
    { $others ->
        [0] “{ $first }” holds more than { $limit }. { $law } allows that to no ordinary investor.
       *[other] “{ $first }” and { $others } more hold more than { $limit }. { $law } allows that to no ordinary investor.
    }
findings-holds-more-than-allows-only =
    { $others ->
        [0] “{ $first }” holds more than { $limit }. { $law } allows that only with enough income or wealth.
       *[other] “{ $first }” and { $others } more hold more than { $limit }. { $law } allows that only with enough income or wealth.
    }
findings-income-reaches-local-people = { $local } of the income reaches local people and bodies. The C-BED test needs 51%.
findings-holds-more-than-15 =
    { $others ->
        [0] “{ $first }” holds more than 15% of the equity, which C-BED allows only to a public owner or with one or two turbines.
       *[other] “{ $first }” and { $others } more hold more than 15% of the equity, which C-BED allows only to a public owner or with one or two turbines.
    }
findings-these-members-would-put = These members would put in between { $least } and { $most }, but { $capital } is wanted. That is { $average } each, on average. Change their number or their range.
findings-the-other-funders = the other funders
findings-a-loan = a loan
findings-offer-raises-other-comes = The offer raises { $raised } of its { $target }. The other { $rest } comes from { $filler }.
findings-shares-earn-nothing-while = Shares earn nothing while the plant is being built, so the return is a little under the interest rate.
findings-later-grants-credits-treated = { $amount } in later grants and credits is treated as surplus. A bridge loan would let it pay for the plant instead.
findings-add-bridge-loan = Add a bridge loan
findings-no-members-yearly-use = No member's yearly use is on the register, so the surplus is shared by amount for now.
findings-members-no-yearly-use =
    { $unknown ->
        [one] Members with no yearly use on the register get none of the surplus. There is { $unknown }.
       *[other] Members with no yearly use on the register get none of the surplus. There are { $unknown }.
    }
findings-some-withdrawals-wait-queue = Some withdrawals have to wait in the queue, first in { $year }. Years with a queue: { $count }.
findings-target-needs-year-1 = The target needs a year 1 power price of { $price } per kWh. This option's results use it.
findings-money-raised-short-needed = The money raised is { $shortfall } short of the { $needed } needed, so the plant cannot be built on these terms. Raise more from members, or add a loan or grant.
findings-borrow-the-rest = Borrow the rest
findings-let-members-put-rest = Let members put in the rest
findings-grants-prepayments-more-than = Grants and prepayments are { $granted_beyond } more than the cost. That is paid out with year 1's cash.
findings-actual-income-too-low = { $year }'s income of { $actual } is less than the { $by_terms } that local buyers owe by their terms. It stands, and their payments are lowered to fit. Check it, and the output.
findings-actual-total-below-parts = A total for { $year }, { $actual }, is less than the { $by_terms } that its lines were entered at or are due by their terms. The total stands, and they are lowered to fit. Correct one or the other, or empty the total.
findings-actual-line-is-gone = { $year } has { $amount } for “{ $line }”, and this option has no such line, so it is not counted. Enter it against another line.
findings-actual-site-is-idle = { $year } has a figure for site { $site }, which is not running then, so it is not counted. Check the site's dates.
findings-revision-is-lost = { $year } revises the forecast for a line that this option does not have, so that changes nothing.
findings-outputs-differ = { $year }'s output is entered as { $total } kWh, but its sites' add up to { $sites } kWh, and theirs count. Correct one or the other, or empty the total.
findings-early-with-movers = “{ $class }” is repaid early in { $year }, when someone also joins or leaves it. The repayment, and the interest that it saves, are shared among those who hold it at the year's end. Check their payments by hand.
findings-remove-the-figure = Remove the figure
findings-closed-cash-moved = { $year } was closed with { $then } in cash, and changes since then make that { $now }. Its payments stand, and the difference is carried into the next year. If that was not meant, undo the change, or give it a later date.
findings-actual-costs-too-low = { $year }'s running costs of { $actual } are less than the { $by_terms } that the landowner, town or manager are due by their terms. The total stands, and their payments are lowered to fit. Check that it includes them.
findings-nothing-left-to-repay = Nothing is owed to “{ $lender }” by { $date }, so this early repayment does nothing. Give an earlier day, or remove it.
judgement-earlier-class-first = In the last year “{ $earlier }” is paid back first, and in full. Check that your rules allow that.
findings-loan-from-limited = The loan from “{ $lender }” is { $amount }, limited by { $limit }.
findings-tax-credits-wasted-because = { $wasted } of the { $earned } in tax credits is wasted, because those who get it have too little tax to set it against.
findings-rules-bonds-grants-domestic = The rules on bonds, grants and domestic content cut the credit by { $cut }.
findings-investor-lessor-leaves-too = The investor or lessor leaves too early, and loses { $recaptured } of the credit (recapture).
findings-five-year-depreciation-certain = Five-year depreciation is certain only for a plant that qualifies for a credit. Otherwise the class is unsettled.
findings-use-15-years = Use 15 years
findings-plant-starts-last-quarter = A plant that starts in the last quarter of its tax year usually deducts less in that year.
findings-use-fourth-quarter-table = Use the fourth-quarter table
findings-members-loans-pay-everything = Members and loans pay for everything, so the investor gets its shares for nothing. Raise less from them, or choose another structure.
findings-stage-never-ends-shares = Stage { $stage } never ends, so the shares never flip. The investor does not reach its target from its share of the cash and tax.
findings-buy-investor-out-members = To buy the investor out, members must find { $amount } beyond their cash in { $year }.
findings-power-costs-year-1 = The power costs “{ $participant }” { $paid } in year 1 and takes only { $saved } off their bills, so they are unlikely to agree. Lower the price, or check what they pay now.
findings-low-income-subscribers-take = Low-income subscribers in “{ $class }” take { $share } of the output and save { $saved } in year 1.
findings-these-only-offers-scale = These are only offers: scale everyone back
findings-earns-same-interest-waits = It earns the same interest, and waits in the bank to repay capital.
findings-goes-back-owners-year = It goes back to owners in year 1, and to lenders with their capital.
findings-register-more-than-plant = The register has { $unspent } more than the plant needs. Every holding stands as entered.
findings-members-put-nothing-under = Members put in nothing under this option.
findings-register-put-figures-assume = The register has { $listed } of the { $needed } that “{ $name }” put in. The figures assume that others bring the rest.
findings-register-but-only-needed = The register has { $listed } for “{ $name }”, but only { $needed } is needed. The amounts count as offers, and each is scaled back in proportion.
findings-they-paid-keep-them = They are paid: keep them whole
findings-register-more-than-members = The register is more than the members' part of the equity, so the shares follow what each partner pays. The local partner has { $local_share }.
findings-registers-more-than-option = The register's { $registered } is more than this option plans for members, so they put in more than its terms assume.
findings-money-building-paid-after = { $awaited } of the money for building is paid after the plant starts on { $in_service }. The figures assume that bills wait for it at no cost. If they cannot, add a loan.
findings-paid-during-year-1 = { $idle } is paid in during year 1, when the plant is already paid for. It earns interest, and waits in the bank to repay capital. If it is meant to replace a loan, lower the loan.
findings-paid-year-holding-only = { $member } is paid { $entered } in { $year } for a holding of only { $held }. The payment stands as entered. Check its amount.

## Judgement

judgement-funding-gap-cash-runs = Funding gap: cash runs out in { $year }, by { $first_gap }. Years affected: { $count }. In all, someone would have to lend { $amount }.
judgement-borrow-less-spread-payments = Borrow less, spread payments over longer or keep a reserve.
judgement-from-year-reserves-cover = From { $year }, reserves have to cover shortfalls of { $amount } in all.
judgement-owners-must-pay-another = The owners must pay in another { $amount } to meet shortfalls, starting in { $year }.
judgement-what-they-save-their = What they save on their bills in those years is more than that.
judgement-debt-cover-falls-year = Debt cover falls to { $cover } in { $year }, so that year's cash does not meet its loan or lease payments.
judgement-lenders-usually-ask-1 = Lenders usually ask for 1.2 or more.
judgement-debt-cover-too-low = Debt cover is too low for payouts, first in { $year }. Years held back: { $years }.
judgement-put-before-fails = Put in before it fails
judgement-back-before-fails = Back before it fails
judgement-lost-when-fails = Lost when it fails
judgement-what-put-less-what = What was put in, less what has come back.
judgement-worth-today-up-failure = Worth today, up to the failure
judgement-cannot-built-money-raised = { $who } cannot be built: the money raised is { $short_by } short.
judgement-fails-year-short-what = { $who } fails in { $year }: it is { $short_by } short of what it must pay, and does not recover.
judgement-members-lose-what-they = Members lose { $members_lose } of what they put in, before any tax relief or sale of the plant.
judgement-borrow-less-spread-payments-over = Borrow less, spread payments over longer, or improve the costs and income.
judgement-earns-needs-unlikely-take = “{ $name }” earns { $earned } and needs { $target }, so is unlikely to take part.
judgement-loses-money-unlikely-take = “{ $name }” loses money, so is unlikely to take part.
judgement-flip-usually-needs-tax = A flip usually needs a tax credit.
judgement-figures-everyone-else-too = The figures for everyone else are too good until it does.
judgement-put-only-money-their = “{ $participant }” put in only { $share } of the money, so their rate of return says little: a small change in income moves it a long way.
judgement-go-sums-see-risk = Go by the sums, and see Risk.
judgement-cash-too-short-pay = Cash is too short to pay “{ $name }” their interest in full, first in { $year }. They miss { $amount } in all. Years affected: { $count }.
judgement-interest-paid-late-from = Interest to “{ $name }” is paid late from { $year }. Still owed at the end: { $at_the_end }.
judgement-shares-never-paid-back = { $lost } of the shares of “{ $name }” is never paid back.
judgement-lower-interest-start-paying = Lower the interest, start paying back sooner, or improve the costs and income.
judgement-paying-back-falls-behind = Paying back “{ $name }” falls behind from { $year }, by as much as { $worst }.
judgement-lower-interest-start-later = Lower the interest, or start later.
judgement-payments-fall-behind-year = Payments to “{ $participant }” fall behind in { $year }. Still unpaid at the end: { $unpaid }.
judgement-try-longer-term-smaller = Try a longer term or a smaller raise.
judgement-put-get-back-only = “{ $name }” put in { $paid_in } and get back only { $total_back }.

## Labels

labels-building = Building
labels-other-costs-start = Other costs at the start
labels-development-fee = Development fee
labels-grants = Grants
labels-paid-up-front = Paid up front
labels-sales = Sales
labels-value-end = Value at the end
labels-incentives = Incentives
labels-saved-on-bills = Saved on bills
labels-saved-on-heating = Saved on heating
labels-bill-credits = Bill credits
labels-replacements = Replacements
labels-taking-it-down = Taking it down
labels-interest-on-reserves = Interest on reserves
labels-cash-tax-credits = Cash for tax credits
labels-paid-in = Paid in
labels-paid-in-later = Paid in later
labels-paid-back-during-year = Paid back during the year
labels-paid-back-beyond-shares = Paid back beyond the shares held
labels-bills-wait-members-money = Bills that wait for members' money
labels-transfers = Transfers
labels-interest-given-fund = Given to the fund
labels-withdrawn = Withdrawn
labels-interest-added-shares = Added to shares
labels-refund-kept-back = Refund kept back
labels-earlier-refunds-paid = Earlier refunds paid
labels-lent = Lent
labels-fees-raising-money = Fees for raising money
labels-interest-during-building = Interest during building
labels-interest = Interest
labels-capital-repaid = Capital repaid
labels-platforms-fee = Platform's fee
labels-funding-gap-repaid = Funding gap repaid
labels-rent = Rent
labels-lease-deposit = Lease deposit
labels-share-interest = Share interest
labels-shares-paid-back = Shares paid back
labels-capital-returned-first = Capital returned first
labels-share-cash = Share of the cash
labels-dividend = Dividend
labels-patronage-refund = Patronage refund
labels-community-benefit = Community benefit
labels-buyout = Buyout
labels-state-income-tax = State income tax
labels-income-tax = Income tax
labels-tax-development-fee = Tax on the development fee
labels-tax-credits-paid-back = Tax credits paid back
labels-sum-you-set = the sum that you set
labels-share-cost = its share of the cost
labels-cash-available-cover-payments = the cash available to cover its payments
labels-later-grants-credit-payments = the later grants and credit payments that would repay it
labels-what-still-needed = what is still needed
labels-no-rate-return-because = There is no rate of return, because nothing is paid in.
labels-no-rate-return-because-nothing = There is no rate of return, because nothing comes back.
labels-no-rate-return-these = There is no rate of return: these payments are a gain at any rate.
labels-no-rate-return-these-payments = There is no rate of return: these payments are a loss at any rate.
labels-no-rate-return-because-no = There is no rate of return, because no money changes hands.
labels-tax-office = Tax office
labels-rent-interest-part = Rent, interest part
labels-rent-purchase-part = Rent, purchase part

## Members

members-years-account = Years in the account
members-interest-end = With interest to the end
members-if-left-savings = If left in savings
members-if-payments-saved = If the payments are saved
members-paid-shared-power = Paid for shared power
members-what-i-put = What I put in
members-holding-mine-part = The holding that mine is a part of
members-my-share = My share
members-what-each-puts = By what each puts in.
members-power-each-uses = By the power that each uses.
members-one-households-part-shared = One household's part of the shared power.
members-one-homes-part-heat = One home's part of the heat.
members-my-part-payment-rounded = My part of the payment, rounded so that the years add up.
members-the-smallest = The smallest
members-quarter-hold-less-than = A quarter hold less than
members-the-middle-member = The middle member
members-quarter-hold-more-than = A quarter hold more than
members-the-largest = The largest

## Results

results-no-such-option = There is no such option.
results-cost-to-build = Cost to build
results-all-paid-before-plant = All that is paid for before the plant runs, whoever pays.
results-members-put-in = Members put in
results-all-money-nobody-agreed = All the money that nobody has agreed to provide.
results-owners-pay-later = Owners pay in later
results-payments-members-miss = Payments that members miss
results-interest-missed-most-overdue = Interest missed, the most that is overdue, and shares never paid back.
results-cash-runs-short = Cash runs short by
results-funding-gaps-what-owners = Funding gaps, and what owners must pay in.

## Parties

parties-no-rate-return-because = There is no rate of return, because the project fails.
parties-costs-and-reserves = Costs and reserves
parties-money-goes-out-more = Money goes in and out more than once, so more than one rate fits. Go by the value today (NPV).
parties-put-in = Put in
parties-years-cost-money-added = The years that cost money, added up.
parties-total-back = Total back
parties-years-bring-money-added = The years that bring money, added up.
parties-total-back-todays-money = Total back, in today's money
parties-worth-today-npv = Worth today (NPV)
parties-every-payment-what-worth = Every payment at what it is worth today, added up.
parties-money-received-positive-money = Money received is positive, and money paid is negative.

## Payments

payments-tax-withheld = Tax withheld
payments-taxed-part = The part that is taxed
payments-on-shares = Share interest and dividends
payments-interest = Interest
payments-exempted = Exempted
payments-tax = Tax
payments-surcharge = Surcharge
payments-church-tax = Church tax
payments-to-pay = To pay

## Statements

statements-spread-over-remaining-years = To be spread over the remaining years
statements-spread-so-far = Spread so far
statements-equal-yearly-parts = In equal yearly parts.
statements-operating-surplus = Operating surplus
statements-depreciation = Depreciation
statements-released = Released
statements-stake-written-off = Stake written off
statements-profit = Profit
statements-kept = Kept
statements-income = Income
statements-operating-surplus-ebitda = Operating surplus (EBITDA)
statements-grants-credits-prepayments-released = Grants, credits and prepayments released
statements-interest-earned = Interest earned
statements-interest-on-debt = Interest on debt
statements-own-income-tax = Its own income tax
statements-paid-owners-community = Paid to owners and the community
statements-change-in-cash = Change in cash
statements-interest-earned-less-paid = Interest earned less paid
statements-from-operating = From operating
statements-plant-and-replacements = Plant and replacements
statements-investments = Investments
statements-grants-credits-prepayments = Grants, credits and prepayments
statements-from-investing = From investing
statements-borrowed-less-repaid = Borrowed less repaid
statements-bills-put-off-less = Bills put off less paid
statements-funding-gap-less-repaid = Funding gap less repaid
statements-capital-paid-less-returned = Capital paid in less returned
statements-from-financing = From financing
statements-cash-reserves-years-end = Cash and reserves at the year's end
statements-plant-less-depreciation = Plant, less depreciation
statements-cash-and-reserves = Cash and reserves
statements-assets = Assets
statements-loans-notes-leases = Loans, notes and leases
statements-bills-not-yet-paid = Bills not yet paid
statements-grants-credits-prepayments-not = Grants, credits and prepayments not yet released
statements-capital-paid-in = Capital paid in
statements-profit-kept = Profit kept
statements-liabilities-and-equity = Liabilities and equity
statements-income-statement = Income statement
statements-plant-financing-fees-any = The plant, its financing fees and any grants are spread evenly over its remaining life. Tax uses its own depreciation.
statements-cash-flow-statement = Cash flow statement
statements-reserves-count-cash = Reserves count as cash.
statements-balance-sheet = Balance sheet
statements-each-years-end-profit = At each year's end. Profit kept is negative when owners have been paid more than the profit, which returns their capital.

## Table

table-running-total = Running total

## Workings

workings-output-kwh = Output (kWh)
workings-put-taken-from-reserves = Put in or taken from reserves
workings-reserves-years-end = Reserves at the year's end
workings-working-capital-hold = Working capital to hold
workings-cash-held-back-years = Cash held back at the year's end
workings-money-coming-positive-money = Money coming in is positive and money going out is negative, so each year's payments add up to zero. “Start” is the building time.
workings-the-projects-cash = The project's cash
workings-cash-not-needed = Cash not needed
workings-where-comes-from-all = Where it comes from, in all
workings-what-pays-all = What it pays for, in all
workings-sources-and-uses = Sources and uses
workings-money-raised-start-service = The money raised by the start of service, and what it pays for.
workings-interest = interest
workings-capital-repaid = capital repaid
workings-owed-years-end = owed at the year's end
workings-of-which-overdue = of which overdue
workings-cash-available-debt-cfads = Cash available for debt (CFADS)
workings-debt-cover-dscr = Debt cover (DSCR)
workings-drawn-from-reserves = Drawn from reserves
workings-debt = Debt
workings-debt-cover-years-cash = Debt cover is the year's cash over the loan and lease payments that cannot be put off.
workings-taxable-income = taxable income
workings-losses-carried-forward = losses carried forward
workings-state-tax = state tax
workings-national-tax-before-credits = national tax before credits
workings-credits-used = credits used
workings-credits-carried-forward = credits carried forward
workings-credits-expired = credits expired
workings-credits-paid-back = credits paid back
workings-project = Project
workings-depreciation-national = Depreciation, national
workings-depreciation-state = Depreciation, state
workings-tax-positive-when-owed = Tax is positive when owed, and negative when it lowers the tax on other income.
workings-shares-years-end = shares at the year's end
workings-interest-due = interest due
workings-interest-owed-from-earlier = interest owed from earlier years
workings-interest-missed = interest missed
workings-repayments-behind = repayments behind
workings-withdrawals-queue = withdrawals in the queue
workings-statutory-reserve = Statutory reserve
workings-share-capital = Share capital
workings-each-class-co-ops = Each class of the co-op's shares.
workings-profit-loss-allocated = profit or loss allocated
workings-loss-taken-over-given = loss taken over or given up
workings-capital-account = capital account
workings-outside-basis = outside basis
workings-suspended-losses = suspended losses
workings-gain-cash-beyond-basis = gain on cash beyond basis, or on sale
workings-each-partners-tax-accounts = Each partner's tax accounts. They limit losses only when capital account limits are switched on in the flip's terms.
workings-partners-accounts = Partners' accounts
workings-subscribers-shares = Subscribers' shares
workings-each-classs-share-output = Each class's share of the output.

## Sites, later rounds and profit

labels-vat = VAT paid
labels-vat-refund = VAT reclaimed
labels-plant-brought-forward = Plant brought forward
labels-grants-brought-forward = Grants brought forward
labels-reserves-brought-forward = Reserves brought forward
labels-buyout-loan = Borrowed for the buyout
labels-buyout-loan-repaid = Buyout loan repaid
workings-kept-for-later-sites = Held for sites that follow
workings-cash-in-the-bank = Cash in the bank
statements-vat-less-refunds = VAT paid less reclaimed
statements-vat-to-reclaim = VAT to reclaim
sites-cost-after-grants = Cost after grants
sites-buyers-save = Its buyers save
sites-left-after-costs = Left after all its costs
sites-all-sites = All sites
sites-each-sites-part = Each site's part
sites-table-note = What each brings in less all that it costs, before overheads, financing and tax.
rounds-repaid-early = Repaid early
rounds-the-owners = The owners
rounds-left-in-bank = Left in the bank
rounds-from-bank = Our own cash
rounds-lowest-cash = Lowest cash balance
judgement-overdrawn = The bank account is { $amount } overdrawn on { $date }, before the year's money has come in.
judgement-overdrawn-advice = Raise the money sooner, or pay later.
judgement-profit-too-low-pay = Profit is too low to pay “{ $name }” their interest in full, first in { $year }. They miss { $amount } in all. Years affected: { $count }.
findings-pays-beyond-profit = From { $year } the co-op pays out more than its profit after depreciation, so it is spending members' capital. Retained profit falls to { $lowest }.
findings-pay-only-profit = Pay out only profit
findings-payouts-include-capital = From { $year } the owners are paid more than the profit after depreciation, so part of it is their own capital coming back.
findings-offer-of =
    { $nth ->
        [1] Offer of { $year }
       *[other] Offer of { $year } ({ $nth })
    }
findings-nothing-raised-for = { $amount } falls due on { $date }. Nothing is raised for it, and there is too little in the bank.
findings-add-share-offer = Add a share offer for it
findings-register-above-balance-sheet = The register has { $registered } paid in before the plan starts, and the balance sheet only { $shares }. Correct one, or give later payments their dates.
findings-loans-differ = The loans and bonds with no date come to { $lent }, and the balance sheet has { $loans }. Enter what is still owed on each, and give any new one its date.
