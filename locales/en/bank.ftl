## Bank files

bank-sepa = SEPA
bank-bacs = Bacs
bank-nacha = NACHA
bank-other-currency = A { $format } file pays in { $needed }, and this project is in { $currency }. Choose the file for its currency.
bank-doubts-stop-the-file =
    { $count ->
        [one] One member's account is bad, missing or in doubt, so no file was made. Mend your list, or leave them out.
       *[other] { $count } members' accounts are bad, missing or in doubt, so no file was made. Mend your list, or leave them out.
    }
bank-nobody-to-pay = Nobody on the register is to be paid for this year. Check the year, and who is left out.
bank-too-large = The payments come to more than one { $format } file can hold. Ask your bank how to send them.
bank-paying-account = The account that pays:
bank-pays-itself = The list gives “{ $member }” the account that pays. Correct one of them.
bank-bad-day = The day to pay on must be a weekday that has not passed, such as { $usual }.
bank-too-soon-for-bacs = Bacs needs two working days before the day of payment. Choose a later day.
bank-payer-not-latin = Write the name on the account that pays, in Latin letters.
bank-bad-service-user = A service user number has six digits. Leave it empty if you pay through online banking.
bank-bad-company-id = Give the company ID that your bank knows you by: ten characters, or your nine-digit EIN.

## One member's account

bank-in-row = Row { $line } of your list:
bank-no-iban = There is no IBAN. Fill it in.
bank-bad-iban = The IBAN has the wrong length or wrong check digits. Look for a slip in it.
bank-outside-sepa = An IBAN that starts with { $country } is outside SEPA. Pay it by another way.
bank-not-british = Bacs cannot pay this IBAN, which is not British. Pay it by another way.
bank-iban-differs = The IBAN is not that of the sort code and account number beside it. Remove the wrong one.
bank-bad-sort-code = A sort code has six digits, and not all are zero. A spreadsheet may have dropped a zero at the start.
bank-bad-british-account = An account number has eight digits, and not all are zero. A spreadsheet may have dropped a zero at the start.
bank-bad-routing-number = The routing number does not have nine digits, or has a wrong check digit. A spreadsheet may have dropped a zero at the start.
bank-bad-american-account = An account number has 4 to 17 digits. Look for a slip in it.
bank-bad-account-type = “{ $kind }” is not a type of account. Write “checking” or “savings”.
bank-not-in-list = They are not in your list. Add them, with the register's name or number.
bank-namesakes = Another entry on the register has this name. Give both a member number, there and in your list: the same one if they are one person.
bank-number-is-shared = Someone else on the register has this number too. Give each their own.
bank-number-is-anothers = Row { $line } of your list gives their number to “{ $name }”. Correct the number or the name.
bank-other-number = Row { $line } of your list has their name with another number, { $number }. Correct one of the two.
bank-two-accounts = Rows { $first } and { $second } of your list give them different accounts. Remove the old one.
bank-name-not-latin = Banks take only Latin letters. Add a column “Account holder”, with their name as their bank writes it.
bank-account-is-fine = Their account is in order.

## In the page

bank-screen-sepa-columns = Choose your own list of accounts, with the columns Name or Member number, and IBAN.
bank-screen-bacs-columns = Choose your own list of accounts, with the columns Name or Member number, Sort code and Account number. A wrong digit in those cannot be found here; in a column IBAN it can.
bank-screen-nacha-columns = Choose your own list of accounts, with the columns Name or Member number, Routing number, Account number and, for savings, Account type.
bank-screen-never-kept = It is read on this device, and is forgotten when you leave this step.
bank-screen-choose-list = Choose the list of accounts
bank-screen-will-pay =
    { $count ->
        [one] The file will pay { $total } to one member.
       *[other] The file will pay { $total } to { $count } members.
    }
bank-screen-unregistered = { $amount } is for people who are not on the register, and is not in the file.
bank-screen-owing =
    { $count ->
        [one] One member owes money for this year, and is not in the file.
       *[other] { $count } members owe money for this year, and are not in the file.
    }
bank-screen-is-owed = { $name } is owed { $amount }.
bank-screen-leave-out = Leave { $name } out of this file
bank-screen-more-doubts = And { $count } more. Mend your list, and choose it again.
bank-screen-our-name = The name on our account
bank-screen-our-iban = Our IBAN
bank-screen-our-sort-code = Our sort code and account number
bank-screen-our-routing = Our routing number and account number
bank-screen-service-user = Service user number, if we have one
bank-screen-company-id = Our company ID or EIN
bank-screen-pay-on = Pay on
bank-screen-download = Download the { $format } file
bank-has-died = They have died, so this is owed to their estate. Give their row in your list an “Account holder”, with the estate's account.
