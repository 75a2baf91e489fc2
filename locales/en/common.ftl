### Words that are used everywhere.

## Joining words

# A label inside a sentence. A language that keeps its nouns' capitals leaves out LOWER.
label-in-sentence = { LOWER($label) }
list-and = { $first } and { $last }
list-or = { $first } or { $last }
name-quoted = “{ $name }”

## A number with its unit

quantity-alone = { $value }
quantity-with-unit = { $value } { $unit }
quantity-with-sign = { $value }{ $sign }
quantity-which-year = year { $value }
quantity-years =
    { $value ->
        [one] { $value } year
       *[other] { $value } years
    }
quantity-months =
    { $value ->
        [one] { $value } month
       *[other] { $value } months
    }

## Units, as they stand beside a box

unit-a-year = a year
unit-a-month = a month
unit-per-kw-a-month = per kW a month
unit-per-kw = per kW
unit-per-kw-a-year = per kW a year
unit-per-kwh = per kWh
unit-per-mwh = per MWh
unit-per-kwh-stored = per kWh stored
unit-per-kw-an-hour = per kW an hour
unit-a-litre = a litre
unit-per-m2 = per m²
unit-an-hour = an hour
unit-m2 = m²
unit-m3-an-hour = m³ an hour
unit-m2k-per-w = m²K/W
unit-w-per-k = W/K
unit-w-per-m2k = W/m²K
unit-w-per-m2k2 = W/m²K²
unit-litres-a-day = litres a day
unit-litres-per-kwh = litres per kWh
unit-litres-an-hour = litres an hour
unit-kg-a-litre = kg a litre
unit-year = year
unit-years = years
unit-months = months
unit-times-the-payments = × the payments
unit-kw = kW
unit-kwh = kWh
unit-kwh-per-m2 = kWh/m²
unit-kwh-a-year = kWh a year
unit-kwh-per-kw-a-year = kWh per kW a year
unit-m = m
unit-times-tip-height = × tip height
unit-times-rotor = × rotor
unit-db-a = dB(A)
unit-hours = hours
unit-m-per-s = m/s
unit-kg-per-kwh = kg per kWh
unit-deg-c = °C

## Standard patterns of use, by their keys in public/data/loads.json

load-household = Home, European average
load-business = Business, European average
load-farm = Farm, European average
load-us_home = Home with air conditioning, US
load-us_business = Office building, US

## Number

number-enter-number-above-0 = Enter a number above 0, up to { $most }.
number-enter-a-number = Enter a number.
number-not-number-use-digits = “{ $text }” is not a number. Use digits, such as { $example }.

## Client

client-part-commonwatt-handles-spreadsheets = The part of Commonwatt that handles spreadsheets did not run. Reload the page while online, and try again.
caption-at-site = { $site }: { $name }
