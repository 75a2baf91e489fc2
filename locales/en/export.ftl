### The workbook, spreadsheets and links.

## Used in several places

export-member-number = Member number
export-name = Name
export-class = Class
export-total-back = Total back

## Export link

export-link-longer-than-characters-ask = It is longer than { $characters } characters. Ask for the project file instead.
export-link-damaged-cut-short-copy = It is damaged or cut short. Copy all of it, or ask for the project file instead.
export-link-unpacks-more-than-mb = It unpacks to more than { $most_mb } MB. Ask for the project file instead.

## Export payments

export-payments-from = From
export-payments-to = To
export-payments-average-holding = Average holding
export-journal-date = Date
export-journal-account = Account
export-journal-debit = Debit
export-journal-credit = Credit
export-journal-bank = Bank
export-journal-owed-to-members = Owed to members
export-payments-total = Total

## Export privacy

export-privacy-a-household = A household
export-privacy-an-average-member = An average member
export-privacy-other-households = Other households

## Export register

export-register-paid-on = Paid on
export-register-amount = Amount
export-register-paid-all = Paid in, in all

## Workbook

workbook-ok = OK
workbook-difference = Difference
workbook-result = Result
workbook-workbook-holds-together = The workbook holds together
workbook-balances-every-year = { $title } balances in every year
workbook-all-cash-comes-paid = All cash that comes in is paid out or kept
workbook-rows-values-do-not = Rows of values do not follow a change. Export again from Commonwatt.
workbook-register-adds-up = The register adds up to “{ $class }”
workbook-out-of-date = OUT OF DATE
workbook-add-difference-costs-borrowing = Add the difference to “Costs of borrowing, as sized” on Inputs, and repeat until it is gone.
workbook-money-raised-meets-cost = The money raised meets the cost
workbook-present-values-those-commonwatt = Present values are those that Commonwatt found
workbook-changed = Changed
workbook-moves-once-you-change = This moves once you change an input.
workbook-row-marked-values-does = A row marked “Values” does not follow the inputs: it depends on dates, use or a member's own tax.
workbook-number = Number
workbook-worked-out-as = Worked out as
workbook-puts-start = Puts in at the start
workbook-share = Share
workbook-gain-in-all = Gain in all
workbook-not-yet-register = Not yet on the register
workbook-share-class = A share of the class
workbook-values = Values
workbook-all-of = All of { $class }
workbook-members-no-part-option = Members have no part in this option.
workbook-about = About
workbook-inputs = Inputs
workbook-statements = Statements
workbook-debt = Debt
workbook-waterfall = Waterfall
workbook-parties = Parties
workbook-returns = Returns
workbook-members = Members
workbook-checks = Checks
workbook-operations = Operations
workbook-funding = Funding
workbook-tax = Tax
workbook-partners = Partners
workbook-tax-rounds = Tax rounds
workbook-workings = Workings
workbook-option-no-results-yet = This option has no results yet.
workbook-option-too-many-lines = This option has too many lines and years for a workbook. Join some costs or loans, or download its tables as CSV.
workbook-output-hourly-matching-solved = Output, hourly matching, a solved price and the costs of borrowing are values, and do not follow a change.
workbook-numbers-years-dates-choice = Numbers of years, dates, the choice of terms, and inputs that are zero shape the formulas. Change those in Commonwatt.
workbook-commonwatt-rounds-each-payment = Commonwatt rounds each payment and the formulas do not, so they can differ by a few cents.
workbook-projection-not-financial-tax = A projection, not financial or tax advice.
workbook-option = Option
workbook-made-by = Made by
workbook-years = Years
workbook-year-0-building-time = “Start” is the building time. The first year starts on { $date }.
workbook-sheets = Sheets
workbook-limits = Limits
workbook-warnings = Warnings
workbook-change-yellow-cells-grey = Change the yellow cells. Grey cells are values that Commonwatt simulated, solved or sized.
workbook-projects-cash-yearly-statements = The project's cash, and the yearly statements.
workbook-what-owed-paid-each = What is owed and paid, and each debt's schedule.
workbook-each-years-cash-spent = Each year's cash, spent in order.
workbook-what-each-party-pays = What each party pays and gets.
workbook-each-partys-payments-day = Each party's payments by day, and what they are worth.
workbook-each-members-part-what = Each member's part of what their class pays and gets.
workbook-each-difference-should-under = Each difference should be under one unit of the currency.
workbook-income-costs-line-line = Income and costs, line by line.
workbook-who-provides-money-build = Who provides the money to build.
workbook-depreciation-credits-each-taxpayers = Depreciation, credits and each taxpayer's return.
workbook-partners-stages-accounts = The partners' stages and accounts.
workbook-tax-leaves-less-payments = Tax leaves less for payments that are deductible. In place of a circular reference, the year is repeated until its tax settles.
workbook-subtotals-statements = Subtotals for the statements.
workbook-in = { $sheet }, in { $currency }
workbook-all-years = All years
workbook-values-from-commonwatt = Values from Commonwatt
workbook-option-no-debt = This option has no debt.
workbook-project-fails-year-these = The project fails in { $year }. These figures would follow only if someone made up every shortfall.
workbook-puts-in = Puts in
workbook-return-irr = Return (IRR)
workbook-none = none
workbook-no-single-rate = no single rate
workbook-fails-in-year = fails in { $year }
workbook-worth-today-npv = Worth today (NPV)
workbook-discount-rate = Discount rate
workbook-years-from-close = Years from close
workbook-day = Day
workbook-worth-of-1 = Worth of 1
workbook-subtotal = Subtotal
workbook-for = { $label }, for “{ $purpose }”
workbook-round = Round { $round }: { $name }
export-merge-file = File
export-merge-gross = Gross
