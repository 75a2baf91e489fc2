### Refused entries, damaged project files, and what was kept of an imported file.

## Used in several places

editing-power-sold-host = Power sold to the host

## Caption

caption-per-kwh = per kWh

## Currency

currency-not-iso-currency-code = “{ $code }” is not an ISO currency code such as USD or EUR

## Input

input-list-takes-from-entries = This list takes from { $fewest } to { $most } entries, not { $length }.
input-value = Value
input-characters-shorten = That is { $characters } characters. Shorten it to { $most }.
input-enter-full-date-between = Enter a full date between 1970 and 2100.
input-year = Year { $year }:
input-figure = Figure { $number }:
input-values-give-most-one = That is { $count } values. Give at most { $most }, one for each year.
input-one-each-year-between = one for each year, with ; between
input-needs-12-figures-put = This needs 12 figures, and has { $count }. Put ; between them, or paste a row from a spreadsheet.
input-change-does-not-fit = That change does not fit this input.
input-figure-given-twice = Two figures are for the same site and line. Remove one.
input-output-is-by-site = A figure for output needs a site, and has no line.
input-years-out-of-order = The years are out of order, or one is there twice.
input-out-range-enter-number = { $value }{ $sign } is out of range. Enter a number from { $low } to { $high }{ $sign }.
input-not-whole-number-round = { $value } is not a whole number. Round it up or down.
input-more-than-currencys-decimals = { $value } has more than this currency's { $minor_digits } decimals. Check the decimal mark.
input-round-planning-figure-not = A round planning figure, not a quote.
input-from-countrys-tax-rules = From the country's tax rules.
input-from-schemes-terms = From the scheme's terms. Check them against your own award.

## Edit

edit-copy = { $name } (copy)

## Follow up

follow-up-plan-takes-most-turbines = A plan takes at most { $most } turbines. For more, count the wakes under losses.
follow-up-power-shared-members = Power shared with members
follow-up-heat-sold = Heat sold
follow-up-power-sold-our-own = Power sold on our own grid

## Json

json-only-options-counted-from =
    { $options ->
        [one] There is only { $options } option, counted from 0.
       *[other] There are only { $options } options, counted from 0.
    }
json-not-commonwatt-project-file = This is not a Commonwatt project file. Choose a .json file that was saved from Commonwatt. For weather, meter or member files, start a project first and drop them there.
json-file-damaged-cut-short = The file is damaged or cut short: { $error }. Mend it in a text editor, or open another copy.
json-project-saved-newer-commonwatt = This project was saved by a newer Commonwatt. Open it there; the file has not been changed.
json-fault = { $fault }.
json-top-project-file = At the top of the project file:
json-project-file = At { $path } in the project file:
json-correct-text-editor = Correct it in a text editor.

## Start

start-power-towns-buildings = Power for the town's buildings
start-saved-on-bills = Saved on bills
start-power-sold-grid = Power sold to the grid
start-enter-size-from-1 = Enter a size from 1 to { $kw } kW.

## Plausible

plausible-global-irradiance = global irradiance
plausible-w-m = W/m²
plausible-direct-irradiance = direct irradiance
plausible-diffuse-irradiance = diffuse irradiance
plausible-albedo = albedo
plausible-as-a-share = as a share
plausible-temperature = temperature
plausible-c = °C
plausible-wind-speed = wind speed
plausible-m-s = m/s
plausible-wind-direction = wind direction
plausible-degrees = degrees
plausible-air-pressure = air pressure
plausible-pa = Pa
plausible-power = power
plausible-kw = kW
plausible-market-price = market price
plausible-per-mwh = per MWh
plausible-thrust-coefficient = thrust coefficient
plausible-reading = reading
plausible-height = height
plausible-m = m
plausible-latitude = latitude
plausible-longitude = longitude
plausible-elevation = elevation
plausible-time-zone = time zone
plausible-hours = hours
plausible-months-sunlight = month's sunlight
plausible-kwh-m = kWh/m²
plausible-ratio = ratio
plausible-times-the-mean = times the mean
plausible-not-between-check-value = the { $quantity } of { $value } is not between { $lowest } and { $highest } { $unit }. Check the value and its unit.

## Remark

remark-hourly-readings-were-read = { $readings } hourly readings were read.
remark-readings-were-read-minutes = { $readings } readings were read, { $step_minutes } minutes apart.
remark-they-were-taken = They were taken to be in { $unit }.

remark-spread-over-gaps = What the dial gained while it was not read was spread over those { $hours } hours.
remark-totals-were-read = { $readings } readings were read, each for a day or more.
remark-scaled-pattern = The hours come from a standard pattern, scaled to each total (days in each: { $days }).
remark-timed-in-utc = The sun shows that the times are in UTC.
remark-timed-on-the-clock = The sun shows that the times follow summer time.
remark-direct-rebuilt = Direct and diffuse light were { $off_by } off the total, so the direct light was worked out from the other two.
remark-columns-electricity-they-came = It has { $columns } columns of electricity, and they came from column { $read }, counting from the left.
remark-readings-meters-were-added = The readings of { $count } meters were added up.
remark-leaves-out-nights-which = It leaves out the nights, which are taken as 0.
remark-hours-no-reading-filled = Hours with no reading, filled in from other days: { $hours }.
remark-readings-same-time-another = Readings with the same time as another, which were averaged: { $readings }.
remark-impossible-values-were-left = Impossible values of { $quantity } that were left out: { $readings }, the first in row { $first_row }.
remark-readings-left-out-because = Readings left out because the anemometer seems iced up: { $readings }.
remark-column-mostly-empty-left = The column “{ $heading }” is mostly empty, and was left out.
remark-29-february-left-out = 29 February was left out.
remark-days-latest-365-used = Of its { $days } days, the latest 365 are used.
remark-sunlight-is-later = Its sunlight fits the sun's position { $minutes } minutes later than its times say, so that was used.
remark-sunlight-is-earlier = Its sunlight fits the sun's position { $minutes } minutes earlier than its times say, so that was used.
remark-direct-diffuse-light-were = Direct and diffuse light were estimated from the total.
remark-no-temperatures-15-c = It has no temperatures, so 15 °C is assumed.
remark-no-wind-2-m = It has no wind, so 2 m/s is assumed.
remark-they-meters-running-totals = They are a meter's running totals, so their differences are used.
remark-also-shows-kwh-exported = It also shows { $kwh } kWh exported, which is not counted as use.
remark-not-supported-left-out = Not supported, and left out: { $what }.
remark-database-says-surplus-power = The database says that surplus power is credited by “{ $by }”.
remark-file-tariffs-first-taken = The file has { $tariffs } tariffs, and the first was taken.

## Series

series-packed-values-damaged = the packed values of the { $quantity } are damaged.
series-values-needs = the { $quantity } has { $count } values, and needs { $needed }.

## Size

size-file-holds-more-than = The file holds more than { $most } { $what }. Check that it is the right one, or cut it down.
size-values = values
size-records-and-lists = records and lists

## Rules

rules-other-enter-your-own = Other: enter your own rules
