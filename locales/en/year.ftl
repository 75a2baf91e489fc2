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
