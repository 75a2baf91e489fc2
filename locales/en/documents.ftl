### The printed documents, and handing a project out.

## Used in several places

print-none = None.
print-paper = Options paper
print-return-year-irr = Return a year (IRR)
print-money-back = Money back

## Print basis

print-basis-the-plant = The plant
print-basis-costs = Costs
print-basis-income = Income
print-basis-yes = Yes
print-basis-warnings = Warnings
print-basis-unverified = { $topic }: { $source } (unverified).
print-basis-topic-source = { $topic }: { $source }.
print-basis-assumptions-their-sources = Appendix: Assumptions, and their sources
print-basis-rules = Rules for { $country }, as of { $date }. { $rules }

## Print hand out

print-hand-out-saved-send-file-put = Saved. Send the file, or put it on your own website.
print-hand-out-page-could-not-made = The page could not be made. Connect to the internet once, and try again.
print-hand-out-project-too-large-link = This project is too large for a link, because of its hourly data or its register. Send a file instead.
print-hand-out-copy-link-from-box = Copy the link from this box.
print-hand-out-copied-points-file-device = Copied. It points to a file on this device, so for anyone else use “Save as a page”.
print-hand-out-copied-project-inside-link = Copied. The project is inside the link, and is not stored on any server.
print-hand-out-nothing = nothing
print-hand-out-without-those-details-returns = Without those details, { $amount } returns { $in_copy } in the copy, and { $here } here.
print-hand-out-without-those-details-main = Without those details, the main party gets back { $in_copy } in the copy, and { $here } here.
print-hand-out-simple-view = simple view
print-hand-out-hand-it-out = Hand it out
print-hand-out-page-opens-offline-someone = A page opens offline on a { $link } for someone who may join. Readers can see every option and assumption.
print-hand-out-include-members-names-holdings = Include members' names and holdings
print-hand-out-include-meter-readings = Include meter readings
print-hand-out-save-page = Save as a page
print-hand-out-copy-link = Copy link
print-hand-out-copy-link-simple-view = Copy a link to the simple view
print-hand-out-save-file = Save it as a file
print-hand-out-the-link = The link

## Print lender

print-lender-varies = Varies
print-lender-lender-order-rank = Lender, in order of rank
print-lender-amount = Amount
print-lender-of-the-cost = Of the cost
print-lender-yearly-payment = Yearly payment
print-lender-unpaid-end = Unpaid at the end
print-lender-loans = Loans
print-lender-cash-available-debt = Cash available for debt
print-lender-interest-capital-paid = Interest and capital paid
print-lender-cash-against-debt-payments = Cash against debt payments
print-lender-case = Case
print-lender-lowest-cover-dscr = Lowest cover (DSCR)
print-lender-cash-runs-short = Cash runs short by
print-lender-downside-cases = Downside cases
print-lender-as-planned = As planned
print-lender-option-borrows-nothing-add = This option borrows nothing. Add a loan under Ownership, or choose another option.
print-lender-lowest-debt-cover-dscr = Lowest debt cover (DSCR)
print-lender-output-p50 = Output, P50
print-lender-p90-over-ten-years = P90 over ten years
print-lender-p99-one-year = P99 in one year
print-lender-sources-and-uses = Sources and uses
print-lender-debt-year-year = Debt year by year, in { $symbol }
print-lender-summary-for-lenders = Summary for lenders

## Print

print-share-offer = Share offer
print-projection-people-who-may = A projection for people who may join.
print-every-option-side-side = Every option side by side, for a council or board.
print-lenders-summary = Lender's summary
print-sources-debt-cover-downside = Sources, debt cover and downside cases.
print-member-statements = Member statements
print-one-page-one-member = One page for one member, or for each.
print-nothing-print-until-inputs = There is nothing to print until the inputs are mended.
print-print-a-document = Print a document
print-print-save-pdf = Print or save as PDF
print-shown-below-choose-a4 = It is shown below. Choose A4 or Letter in the print window.
print-workbook-not-made = The workbook was not made. { $fault }
print-workbook-accountant = A workbook for the accountant
print-options-inputs-statements-debt = This option's inputs, statements, debt, waterfall, parties and checks, in live formulas. It includes the register, with names.
print-download-the-workbook = Download the workbook
print-made-commonwatt-projection-from = Made with Commonwatt { $version }. A projection from the assumptions listed, not financial or tax advice, and not a promise.

## Print offer

print-offer-members-put-no-money = Members put no money into this option, so it has no offer. Choose another option, or the options paper.
print-offer-enter-amount-offer-about = Enter an amount for the offer to be about.
print-offer-if-you-put = If you put in
print-offer-you-get-in = You get in { $year }
print-basis-year-and-calendar = { $own_year } ({ $year })
print-offer-total-back = Total back
print-offer-these-figures = These figures are for “{ $class }”.
print-offer-other-amounts = Other amounts
print-offer-what-could-go-wrong = What could go wrong
print-offer-who-pays-who-gets = Who pays and who gets
print-offer-year-year = Year by year, for { $amount }
print-offer-uncertainty = Uncertainty
print-offer-projection-for-members = Projection for members

## Print options

print-options-options-words = The options in words
print-options-the-catch = The catch: { $catch }
print-options-the-comparison = The comparison

## Print statement

print-statement-every-member = Every member
print-statement-members-to = Members { $start } to { $end }
print-statement-statement-of = Statement of
print-statement-entered-project = Entered for this project
print-statement-commonwatts-planning-figures = Commonwatt's planning figures
print-statement-assumptions = Assumptions.
print-statement-share-offer-lists-them = The share offer lists them all.
print-statement-warnings = Warnings.
print-statement-share-offer-lists-more = The share offer lists { $count } more.
print-statement-due-to-you = Due to you
print-statement-year-from-actual-figures = { $year }: { $from } to { $to }, from actual figures
print-statement-year-from-forecast-figures = { $year }: { $from } to { $to }, from forecast figures
print-statement-running-total = Running total
print-statement-ahead-behind-end-each = Ahead or behind, at the end of each year
print-statement-member = Member { $number }
print-statement-your-average-holding = Your average holding
print-statement-over-plants-life-projected = Over the plant's life, as projected
print-statement-you-put-in = You put in
print-statement-total-back-after-tax = Total back, after tax
print-statement-total-back-before-tax = Total back, before tax
print-statement-your-capital = Your capital
print-statement-opening-balance = Opening balance
print-statement-closing-balance = Closing balance
print-statement-rate-declared = Rate declared
print-statement-rate-paid = Rate that could be paid
print-statement-payments-by-year = Payments by year
print-statement-year = Year
print-statement-payment = Payment
print-statement-members-statement = Member's statement
print-statement-register-empty-add-import = The register is empty. Add or import people under Members.
print-statement-members-put-no-money = Members put no money into this option. Choose another one.
print-statement-first-pages-shown = The first of { $count } pages is shown.

## Print terms

print-terms-share-interest-if-cash = Share interest, if cash allows
print-terms-interest = Interest
print-terms-repaid-over = Repaid over
print-terms-shares-paid-back-from = Shares paid back from
print-terms-no-withdrawals-for = No withdrawals for
print-terms-smallest-holding = Smallest holding
print-terms-largest-holding = Largest holding
print-terms-raised-from-members-all = Raised from members, in all

## The share offer's last pages

prospectus-choose-logo = Choose a logo
prospectus-choose-photograph = Choose a photograph
prospectus-remove-logo = Remove the logo
prospectus-remove-photograph = Remove the photograph
prospectus-not-a-picture = “{ $name }” is not a picture that this browser can read. Save it as a PNG or JPEG, and choose it again.
prospectus-logo-of = Logo of { $society }
prospectus-photograph-of = A photograph of the project, chosen by { $society }
prospectus-closes-first = The offer closes before it opens. Check both dates.
prospectus-minimum-above-target = The minimum is more than the { $target } that members put in. Lower it, or raise what they put in under Ownership.
prospectus-opens = Offer opens
prospectus-closes = Offer closes
prospectus-minimum = Minimum
prospectus-target = Target
prospectus-returned = If less than the minimum is raised, the project does not go ahead and your money is returned.
prospectus-how-we-are-run = How we are run
prospectus-how-to-join = How to join
print-offer-projected-accounts = Projected accounts, for the first five years
print-offer-uk-no-protection = The Financial Services Compensation Scheme does not protect this money, and you cannot complain to the Financial Ombudsman Service.
print-offer-uk-shares = Community shares do not rise in value, and can be written down. You get your money back by withdrawing it from the society, with notice, and the board may refuse. Each member has one vote, however much they put in.
print-offer-shock = { $shock }: you get back { $back }.
print-offer-as-planned = As planned, you get back { $back }. Here is what one thing going wrong would do.
print-with-appendix = With an appendix of assumptions and sources
print-offer-use-of-the-money = What the money pays for
application-title = Application form
application-declaration = I apply to put money into “{ $project }”, as one of “{ $class }”. I have read this offer, and I understand that I could lose all of it.
application-name = Full name
application-address = Address
application-contact = Email or telephone
application-amount = Amount applied for
application-signature = Signature
application-date = Date

## The council paper's opening

recommendation-title = Recommendation
recommendation-choose = Choose “{ $option }”.
recommendation-do-nothing = Do not go ahead on these terms: no option ranks above doing nothing.
recommendation-no-priorities = Nothing is ticked under “What matters most”, so no option is recommended.
recommendation-reasons = It ranks first on: { $priorities }. The value that stays local is { $value } in today's value.
recommendation-budget = The town's budget.
recommendation-no-effect = It is not affected.
recommendation-budget-gains = Over the whole plan it gains { $amount } in today's value.
recommendation-budget-loses = Over the whole plan it loses { $amount } in today's value.
recommendation-never-costs = No year costs the town money.
recommendation-costs-in-years =
    { $years ->
        [one] One year costs the town money: { $most } in { $year }.
       *[other] { $years } years cost the town money, at most { $most }, in { $year }.
    }
recommendation-others = The others, beside “{ $option }”
recommendation-less = It keeps { $amount } less value local. The largest difference: { $cause }.
recommendation-more = It keeps { $amount } more value local. The largest difference: { $cause }.
recommendation-same = It keeps the same value local.
recommendation-forgoes = It keeps { $amount } less value local.
recommendation-avoids = It keeps { $amount } more value local.
recommendation-ranking = The ranking
