### The treasurer's year.

## Closed years

closing-is-closed = { $year } is closed.
closing-keeps-dates = This would change its dates or its currency. Reopen it under Year end first.
closing-keeps-figures = Its figures stay as they are. Reopen it to correct them.
closing-keeps-option = It was paid under this option, which must stay, with the same owners and offer. Reopen it under Year end first.
closing-keeps-issue = “{ $name }” was paid in it, so it must keep its name and date. Reopen the year under Year end first.
closing-keeps-member = This would change what “{ $name }” held in it. Enter a change dated { $open_from } or later, or reopen the year under Year end.
closing-too-large = With every member's payments for this year, the project file would be too large to open. Keep the payment list, and leave the year open.
closing-other-option = The earlier years were closed under another option. Choose that one first.
closing-needs-results = Mend the input that is marked first.
year-close-the-year = Close the year
year-close-help = Once you have paid, close it. Its payments then stay as they are, whatever you later change in a forecast, a term or a member.
year-not-over = The year runs until { $last_day }, so it is not over yet.
year-close = Close { $year }
year-was-closed = { $year } was closed on { $day }.
year-keep-a-copy = Save a copy now, and keep it with your records. This browser has been asked to keep the project, but its storage is not a backup.
year-save-a-copy = Save a copy
year-reopen = Reopen { $year }…
year-reopen-later-first = To reopen it, reopen { $last } first.
year-reopen-now = Reopen { $year }
year-keep-closed = Keep it closed
year-reopening-changes-nothing = Worked out again today, every payment is the same. Once it is open, later changes can alter them.
year-reopening-changes =
    { $count ->
        [0] Worked out again today, the members' payments are the same, but these figures are not.
        [one] Worked out again today, one member's payment is not what they were paid.
       *[other] Worked out again today, { $count } members' payments are not what they were paid.
    }
year-what-would-change = What would change
year-as-closed = As closed
year-if-reopened = If reopened
closing-in-order = Years are closed in order, and { $year } is next.
closing-needs-figures = Enter { $year }'s income and running costs first.
closing-only-offers = The amounts on the register are only offers while “scale everyone back” is on. Enter what each member paid, and switch it off under Ownership.

## Who came and went

year-joins = Joins
year-adds = Puts in more
year-asks-to-withdraw = Asks to withdraw
year-is-paid-back = Is paid back
year-transfers = Transfers to { $to }
year-dies = Has died
year-transfers-some = Transfers to another member
year-everything = Everything
year-change = Change
year-changes-recorded =
    { $count ->
        [0] The register has no changes in { $year }.
        [one] The register has one change in { $year }.
       *[other] The register has { $count } changes in { $year }.
    }
year-more-changes = There are { $count } more. Each member's statement has theirs.
year-record-one = Or record one change
year-who = Name or member number
year-on = On
year-amount-or-all = Amount, or empty for everything
year-to-whom = To (name or member number)
year-record = Record it
register-needs-who-and-when = Enter a name or member number, and a date.
register-nobody-called = Nobody on the register has the name or number “{ $who }”. Check it. Someone new must join first, with 0 if they pay nothing.
register-several-called = Several rows of the register have the name or number “{ $who }”. Use a number that only one has, or add the change in their details under Members.
register-is-a-member = “{ $who }” is on the register already. Choose “Puts in more”, or add a namesake under Members with their own number.

## A later member list

update-unchanged =
    { $count ->
        [0] Compared with the register, this is what changes.
        [one] Compared with the register, one member has no change.
       *[other] Compared with the register, { $members } members have no change.
    }
update-same-person = Is { $listed }, with { $amount } in the list, the same person as { $registered }, with { $held } on the register?
update-the-same = The same person
update-someone-else = Someone else
update-has-left = Has been paid back in full
update-not-in-list = Not in the list. Tick if paid back in full.
update-renamed = Is now called { $name }
update-details = New { $details }
update-changes = Changes for approval
update-date-for = Date for { $who }
update-usual-day = Changes with no date in the list were on
update-usual-day-help = Money earns from its date, so correct any that you know. With no date, a change corrects what was paid at the start.
update-more = { $count } more changes follow the same rules.
update-missing =
    { $count ->
        [one] One member is not in the list, and stays unless you tick them.
       *[other] { $count } members are not in the list, and stay unless you tick them.
    }
update-tick-missing = They have all been paid back
update-apply =
    { $count ->
        [one] Make this change
       *[other] Make these { $count } changes
    }
update-in-all = Capital changes by { $total }.
update-answer-first = Answer each question above first.
update-replace-instead = Or replace the whole register and its history with these { $members }

## What happened

year-other-income = Other income
year-other-costs = Other costs
year-lead = Once the plant is running, come here after each year: enter what happened, pay the members and close it.
year-start = Start the year end for { $year }
year-what-happened = What happened
year-who-came-and-went = Who came and went
year-output = Output (kWh)
year-all-income = All income
year-all-costs = All running costs
year-forecast = Forecast
year-actual = Actual
year-actual-of = Actual: { $line }
year-counted = Counted as
year-difference = Difference
year-beside-forecast = Beside the forecast
year-each-site = Each site beside its forecast
year-site = Site
year-line = Line
year-by-line = Line by line
year-by-site-and-line = Site by site and line by line
year-entered = { $count } entered
year-by-line-help = A line that you leave empty follows its terms on the actual output, or takes its part of a total above. Copy the table to fill it in elsewhere.
year-paste = Or paste from your books
year-paste-example = A row for each line or total: any site, then its name, then the amount
year-choose-table = Choose a spreadsheet
year-choose-meter = Read the output from a meter file
year-choose-sites-meter = Read this site's meter file
year-as-forecast = Income less running costs was as forecast.
year-better = The year was { $amount } better than forecast.
year-worse = The year was { $amount } worse than forecast.
year-from-output = From output
year-from-prices = From prices
year-from-income = From prices or output
year-from-costs = From running costs
year-learn = Carry it into the forecast?
year-learn-help = Tick only what will last. It changes later years, and not the money that was raised.
year-learn-output = Change later output by { $carried }. This year's was { $seen }, and some of that is weather.
year-learn-prices = Change later income by { $carried }, line by line as this year's was.
year-learn-costs = Change later running costs by { $carried }, line by line as this year's were.
year-learnt-earlier = The forecast still has what earlier figures for this year gave.
year-learn-again = Use the present figures
year-remove = Remove { $year }'s figures

## What we can pay

year-what-we-can-pay = What we can pay
year-paid-by-terms = Under this option members are paid by its terms, so there is no rate to declare.
year-rate-is-within = { $declared } can be paid. The most that the year allows is { $most }.
year-rate-harms-later = { $declared } can be paid this year, but above { $most } capital is repaid late or a later payment is missed.
year-rate-cannot-be-paid = { $declared } cannot be paid in full, so members get less. The most that is safe is { $most }.
year-limit = Limit
year-rate = Rate
year-limit-profit = Profit that has not been paid out
year-limit-profit-not-binding = Profit (no limit under your terms)
year-limit-cash = Cash, after debts and savings for repairs
year-limit-lenders = Lenders' reserves and conditions
year-limit-coming-years = Repaying capital, and the coming years
year-no-lower = No lower
year-limit-most = The most
year-limit-declared = Declared
year-print-meeting = Print the paper for the general meeting
meeting-title = General meeting's paper
meeting-about = A year's accounts and the proposal, on one page.
meeting-output = Output
meeting-output-forecast = Forecast output
meeting-members = Members at the year's end
meeting-proposal = The board's proposal
meeting-rate-on = { $rate } on “{ $class }”
meeting-approve-accounts = That the accounts for { $year } be received, and members paid as their terms say.
meeting-approve-and-pay = That the accounts for { $year } be received, and interest be paid at { $rates }.
meeting-accounts = The accounts
meeting-basis = They assume that the proposal is agreed. Output, income and running costs are as entered, and the rest is worked out from the project's terms. They are not audited or statutory accounts.

## Telling the members

year-tell-the-members = Tell the members
year-statements-help = A statement has the opening balance, each movement, the rate, any tax and the closing balance.
year-print-statements = Print all statements
year-print-statements-from = Print statements { $start } to { $end }
year-save-statements = Save a file for each, with a mail-merge list
year-statements-file = { $project } statements { $year }
year-print-certificates = Print certificates for this year's changes
certificate-title = Certificates
certificate-about = What a member holds, to be signed.
certificate-for = Certificate of
certificate-of-shares = Share certificate
certificate-of-holding = Certificate of holding
certificate-holds-shares = holds { $amount } of fully paid shares in { $organisation } on { $day }.
certificate-holds = has { $amount } invested in { $organisation } on { $day }.
certificate-terms = This is subject to the rules and the terms of the offer, and replaces any earlier certificate. The register of members decides what is held.
certificate-director = Director
certificate-secretary = Secretary
certificate-nobody = Nobody who is chosen holds anything yet.

## Paying

year-pay = Pay
year-bank-file = The bank file
year-takes = Takes it
year-choice-of = How { $who } takes it
payout-screen-year-closed = { $year } (closed)
payout-screen-year-actual = { $year } (actual)
payout-screen-year-forecast = { $year } (forecast)
payout-screen-for = For
payout-screen-payments-year = { $project } payments { $year }
payout-screen-member = Member
payout-screen-average-holding = Average holding
payout-screen-everyone = Everyone
payout-screen-from-actual-figures-register = { $from } to { $to }, from actual figures, for the { $members } on the register.
payout-screen-from-forecast-figures-register = { $from } to { $to }, from forecast figures, for the { $members } on the register.

payout-screen-bank-forecast = { $year } has no actual figures yet, so these payments are a forecast. Enter what really happened before you pay.
payout-screen-no-bank-format = Bank files are made for euros, pounds and US dollars. For this currency, give your bank the payment list.
payout-screen-tax-list = The list for the tax office
payout-screen-tax-list-help =
    { $count ->
        [one] One member is to be reported.
       *[other] { $count } members are to be reported.
    } Add their addresses and tax numbers from your own records.
payout-screen-tax-list-file = { $project } tax list { $year }
payout-screen-download-tax-list = Download the tax list
payout-screen-journal = A journal for the bookkeeper
payout-screen-journal-help = Debits and credits for the year's capital and payments, with the tax that is withheld.
payout-screen-journal-file = { $project } journal { $year }
payout-screen-download-journal = Download the journal
payout-screen-payment-list = Payment list
payout-screen-members-get-year = Members get { $total } for { $year }.
payout-screen-part-goes-people-who = Part goes to people who are not on it yet; complete the register before you pay.
payout-screen-the-payment-list = The payment list
