### Reading users' files.

## Used in several places

import-file-damaged-cut-short = The file is damaged or cut short: { $error }. Download it again.
import-row = Row { $row }:

## Import atlas

import-atlas-near = Near { $town }

## Import curve

import-curve-no-power-curve-found = No power curve was found. The file needs two columns headed “Wind speed (m/s)” and “Power (kW)”.
import-curve-file-rows-too-many = The file has { $rows } rows, too many for a power curve. Give one row for each wind speed, at most { $most_points }.
import-curve-wind-speed-not-above = the wind speed is not above the one before. Sort the rows by speed and remove repeats.
import-curve-cannot-used-power-curve = This cannot be used: a power curve needs at least two points. Give a row for each wind speed with its power in kW.
import-curve-cannot-used-curve-never = This cannot be used: the curve never gives any power. Give a row for each wind speed with its power in kW.
import-curve-first-two-columns = The file has no headings, so its first two columns were taken as m/s and kW, and the rest were not read.
import-curve-one-of-several = Of the file's { $count } curves, { $name } was taken.
import-curve-other-air = This curve is for air of { $density } kg/m³, and will be used as if it were for 1.225. Ask the maker for that one.

## Import meter

import-meter-date-missing-cannot-read = the date is missing or cannot be read. Correct it, or remove the row.
import-meter-reading = reading
import-meter-nem12-meter-file = NEM12 meter file
import-meter-days-row-should-begin = this day's row should begin with 300. Use the file as it was sent.
import-meter-unit-interval-not-known = the unit “{ $unit }” or the interval “{ $interval }” is not known. Use the file as it was sent, in kWh.
import-meter-table-days = A table of days
import-meter-xml-file-no-green = This XML file has no Green Button readings of electricity. Download your use again, as Green Button XML or as CSV.
import-meter-green-button-file = Green Button file
import-meter-row-readings-start-duration = Row { $row }: this reading's start, duration or value is missing or not a number. Download the file again.
import-meter-row-time-already-another = Row { $row }: this time already has another reading, as do { $count } more, and no column tells them apart. Keep one meter's rows, and check that each has its time of day.
import-meter-end-file = At the end of the file:
import-meter-record-ends-here-after =
    { $days ->
        [one] the record ends here after { $days } whole day, which is too short. Use at least { $fewest } days, with every hour of the day, and a whole year if you can.
       *[other] the record ends here after { $days } whole days, which is too short. Use at least { $fewest } days, with every hour of the day, and a whole year if you can.
    }
import-meter-highest-reading-kw-which = The highest reading is { $kw } kW, which is not plausible. Check the file's column and its unit.
import-meter-no-column-electricity-found = No column of electricity was found. Give it a heading such as “Usage (kWh)” or “Power (kW)”.
import-meter-table-readings = A table of readings
import-meter-column-readings = A column of readings
import-meter-block = Block { $number }
import-meter-too-many-meters = The file has more than { $most } meters or registers. Keep the ones that you need.
import-meter-only-output = This file holds only electricity that was made or exported, and none that was used. Give it as a plant's output, or say which column is the use.
import-meter-only-use = This file holds only electricity that was used or imported, and none that was made. Give it as a building's use, or say which column is the output.
import-meter-only-other-commodities = This file's readings are of gas, water or something else, and not of electricity. Download the electricity meter's.
import-meter-taken-as-exports = { $name } was taken as exports, since it is below zero or runs only while the sun is up and nothing is imported.
import-meter-exports-as-output = These are the meter's exports. Whatever was used on the site is not in them, so the plant made more.
import-meter-above-rating = The output reaches { $peak } kW, but the plant is rated at { $rating } kW (hours above that: { $hours }). Check the file's unit and the rating.
import-meter-wrong-count-of-intervals = this day has { $found } readings, but intervals of { $interval } minutes give { $steps }. Ask for the file again.
import-meter-all-below-zero = Every reading is below zero, so their signs were turned.
import-meter-only-rise = These figures only rise, and were taken as each period's own. If they are a dial's, head them “Meter reading”.
import-meter-multiplied = The dial was multiplied by { $name }.
import-meter-nem13 = This is a NEM13 file, with one reading every few months. Ask for NEM12, or enter the yearly total.
import-meter-web-page = This is a web page or an XML spreadsheet, whatever its name ends in. Open it in a spreadsheet, save it as xlsx or CSV, and choose that file.

## Import operating

import-operating-turbines-records-need-columns = A turbine's records need columns for the time, the wind speed and the power.
import-operating-record-ends-here-too = the record ends here, too short to fit a power curve and test it. Use at least five days in which the turbine ran, and a year if you can.
import-operating-fitted-curve = In the fitted curve,

## Import register

import-register-leave-out = Leave out
import-register-name = Name
import-register-first-name = First name
import-register-last-name = Last name
import-register-member-number = Member number
import-register-e-mail-not-kept = E-mail (not kept)
import-register-amount = Amount
import-register-number-of-shares = Number of shares
import-register-price-per-share = Price per share
import-register-date-paid = Date paid
import-register-class = Class
import-register-kwh-a-year = kWh a year
import-register-tax-rate = Tax rate
import-register-amount-below-zero-withdrawal = the amount is below zero. A withdrawal needs another row with the same member number, and a date.
import-register-register-full-members = the register is full at { $members } members.
import-register-takes-out-more-than = this takes out more than the member has put in, or gives them too much or too many rows. Correct it.
import-register-withdrawal-needs-date-own = this withdrawal needs a date of its own. Add one.
import-register-columns-name-amount-were = The columns for a name and an amount were not found. Choose them, or put the headings “Name” and “Amount” above them.
import-register-date-like-does-day = In a date like “{ $example }”, does the day or the month come first?
import-register-thousands-does-three-decimals = Is “{ $example }” in thousands, or does it have three decimals?
import-register-list-numbers-shares-but = The list has numbers of shares but no amounts. What does one share cost?
import-register-no-members-were-imported = No members were imported.
import-register-more-rows-faults = More rows with faults: { $unshown }.
import-register-list-headings-but-no = The list has headings but no members. Add a row for each.
import-register-total = total
import-register-total-but-rows-above = the total is { $total }, but the rows above add up to { $sum }. Correct it or remove the row.
import-register-price = price
import-register-number-of-shares-inline = number of shares
import-register-amount-inline = amount
import-register-amount-missing-fill-remove = the amount is missing. Fill it in or remove the row.
import-register-amount-too-large-more = the amount { $amount } is too large, or has more decimals than the currency. Correct it.
import-register-not-date-write-like = “{ $text }” is not a date. Write it like 2027-04-03.
import-register-name-missing-fill-remove = the name is missing. Fill it in or remove the row.
import-register-cell-too-long-shorten = a cell is too long. Shorten it, or look for a stray quotation mark.
import-register-letter-cannot-read-type = a letter in “{ $text }” cannot be read. Type it again.
import-register-yearly-use = yearly use
import-register-yearly-use-below-zero = the yearly use is below zero or too large. Enter it in kWh, or leave it empty.
import-register-tax-rate-not-between = the tax rate “{ $written }” is not between 0 and 70%. Correct it, or leave it empty.
import-register-more-cells-than-headings = there are more cells than headings. Put quotes around any name or amount that has a comma in it.
import-register-particle = Name particle (van, de)
import-register-company = Company name
import-register-balance = Balance now
import-register-opening = Opening balance
import-register-added = Added
import-register-withdrawn = Withdrawn
import-register-payment = Payment, in a row below
import-register-kind = Kind of transaction
import-register-left = Date of leaving
import-register-born = Date of birth (not kept)
import-register-which-amount = Several columns could be what each member holds, and they differ. Which is it?
import-register-gives = { $what } gives { $total } in all.
import-register-only-applied-for = { $names } was taken as paid, since no column says what was.
import-register-movements-counted = The amounts are after { $names }.
import-register-rows-left-out = Rows left out as cancelled, unpaid, not capital or of former members: { $rows }, the first in row { $row }.
import-register-leavers-repaid = Members who are taken to be paid back in full on their date of leaving: { $members }.
import-register-left-before-paying = this member left on { $date }, before they last paid in. Correct one of the dates.
import-register-kind-unclear = it is not clear whether “{ $text }” pays in or takes out. Write “purchase” or “withdrawal”, or remove the row.
import-register-does-not-balance = the opening balance and the movements come to { $sum }, but the closing balance is { $closing }. Correct one of them.
import-register-not-shares-times-price = the shares at their price come to { $worth }, but the amount is { $amount }. Correct one of them, or leave out the price's column.
import-register-payments-differ = the payments below come to { $sum }, but this member's total is { $amount }. Correct one of them.

## Import table

import-table-not-used = Not used
import-table-date-date-time = Date, or date and time
import-table-time-of-day = Time of day
import-table-year = Year
import-table-month = Month
import-table-day = Day
import-table-hour = Hour
import-table-minute = Minute
import-table-electricity-used-made = Electricity used or made
import-table-electricity-exported = Electricity exported
import-table-wind-speed = Wind speed
import-table-wind-direction = Wind direction
import-table-air-temperature = Air temperature
import-table-air-pressure = Air pressure
import-table-sunlight-global-ghi = Sunlight: global (GHI)
import-table-sunlight-direct-dni = Sunlight: direct (DNI)
import-table-sunlight-diffuse-dhi = Sunlight: diffuse (DHI)
import-table-ground-reflection-albedo = Ground reflection (albedo)
import-table-unit-column-not-known = the unit “{ $unit }” in column { $number } is not known. Use m/s, C and atm.
import-table-json-file-not-hourly = This JSON file is not hourly data from PVGIS. Choose a typical year from there, or a CSV file.
import-table-no-readings-were-found = No readings were found. The file needs a row for each hour or less, with its date, time and figures.
import-table-no-readings-were-found-check = No readings were found. Check that the file was saved in full, or say what its columns are.
import-table-row-reading-missing-fill = Row { $row }: the reading is missing. Fill it in, or write n/a.
import-table-file-rows-readings-no = The file has { $rows } rows of readings and no dates, but an hourly year has 8760. Use a whole year from 1 January, or add a column of dates and times.
import-table-not-date-time-like = “{ $written }” is not a date and time like the others. Correct it, or remove the row.
import-table-period = Period of the day, from 1
import-table-electricity-used = Electricity used
import-table-electricity-imported = Electricity imported
import-table-electricity-made = Electricity made
import-table-wind-eastward = Wind towards the east (u)
import-table-wind-northward = Wind towards the north (v)
import-table-column-number = column { $number }
import-table-more-columns = { $more } more
import-table-columns-not-read = Not read: { $names }.
import-table-no-such-column = There is no column { $number }. The file has { $count }.
import-table-row-cut-short = Row { $row } is cut short. Download the file again.
import-table-time-repeated = this time already has another reading, as do { $count } more. Keep the rows for one place or one turbine.

## Import sheet

import-sheet-row = Row { $row }:
import-sheet-missing-fill-remove-row = the { $what } is missing. Fill it in or remove the row.
import-sheet-not-number-correct = the { $what } “{ $text }” is not a number. Correct it.
import-sheet-could-thousands-three-decimals = the { $what } “{ $text }” could be in thousands or have three decimals. Write it without a thousands separator.
import-sheet-rows = rows
import-sheet-cells = cells

## Import text

import-text-file-larger-than-mb = The file is larger than { $largest_file_mb } MB. Check that it is the right one.
import-text-workbook-archive-kind-cannot = This is a workbook or archive of a kind that cannot be read here. Unpack it, or save the sheet as CSV, and choose that file.
import-text-file-empty-check-saved = The file is empty. Check that it was saved or downloaded in full.
import-text-not-text-file-save = This is not a text file. Save it as CSV or plain text, and choose that file.
import-text-netcdf = This is a NetCDF or GRIB file. Download the time series for one place as CSV, and choose that file.
import-archive-damaged = This zip file or workbook is damaged, cut short or has a password. Download it again, or unzip it and choose the file inside.
import-archive-too-large = This zip file unpacks to more than { $mb } MB, or to over a thousand files. Unzip it, and choose the one that you need.
import-archive-nothing-to-read = This zip file holds no table or readings. Check that it is the right one.
import-archive-several-files = This zip file holds { $count } different files, among them { $names }. Unzip it, and choose the one that you need.

## Import upload

import-upload-looks-like-solar-weather = This looks like solar weather, but the project has no solar panels. Switch them on under Site and energy, and drop it again. Turbines need a wind file or a mean speed.
import-upload-file-wind-turbines-but = This file is for wind turbines, but the project has none. Switch them on under Site and energy, and drop it again.
import-upload-power-curve-not-readings = This is a power curve, not readings over time. Choose another file.
import-upload-meters-file-electricity-used = This is a meter's file of electricity used. Load it under Bills and sharing.
import-upload-file-not-recognised-weather = This file was not recognised as weather, wind, a power curve, meter readings, a tariff or a member list. If it is a table of readings, say what its columns are.

## Import urdb

import-urdb-a-demand-ratchet = a demand ratchet
import-urdb-charge-demand-grids-peak = a charge on demand at the grid's peak
import-urdb-charge-reactive-power = a charge on reactive power
import-urdb-monthly-fuel-adjustments = monthly fuel adjustments
import-urdb-a-yearly-minimum = a yearly minimum
import-urdb-charge-further-meters = a charge for further meters
import-urdb-not-tariff-from-utility = This is not a tariff from the Utility Rate Database, or it is cut short: { $error }. Download it again as JSON.
import-urdb-file-no-energyratestructure-gives = The file has no “energyratestructure”, so it gives no price for power. Download the tariff again with full detail, or type its prices.
import-urdb-tariff-from-utility-rate = A tariff from the Utility Rate Database
import-urdb-tariff-cannot-used-because = The tariff cannot be used, because of its { $path }:
import-urdb-tariff-not-number-correct = In the tariff, { $place } is not a number. Correct it, or download the tariff again.
import-urdb-in-period-of = “{ $key }” in period { $period } of “{ $structure }”
import-urdb-minimum-charge-only-description = a minimum charge that is only in its description
import-urdb-tiers-not-supported-type = Tiers in { $units } are not supported. Type the tariff with the price that applies to most of your use.
import-urdb-demand-charges-not-supported = Demand charges in { $unit } are not supported. Type the tariff with its charge per kW.
import-urdb-row-does-not-period = In “{ $key }”, a row does not have { $count } period numbers from 0 to { $last }. Download the tariff again.

## Import weather

import-weather-sunlight-missing-here-from = the sunlight is missing here or from here on. The file has { $rows } rows, and lacks { $hours } of the year's 8760 hours. Use a whole year.
import-weather-no-sunlight-found-file = No sunlight was found in this file. Choose a TMY3, EPW, PVGIS, NSRDB or SAM weather file, or one with a column of GHI.
import-weather-readings-minutes-apart-use = the readings are { $step_minutes } minutes apart. Use an hourly file, or type twelve monthly figures.
import-weather-sunlight-missing-most-rows = the sunlight is missing, as it is in most rows. The file needs GHI, or both DNI and DHI.
import-weather-file-does-not-give = The file does not give its latitude and longitude. Choose the project's town first, or use the file as it was published.
import-weather-sunlight-file-not-plausible = The sunlight in this file is not plausible: { $kwh } kWh/m² a year in all, or too little of it direct and diffuse. Check that those columns are filled in, in W/m².
import-weather-row-sunlight-peaks-hours = Row { $row }: the sunlight peaks { $hours } hours from noon at this longitude and time zone. Check both; west is negative.
import-weather-sunlight-peaks-hours-from = The sunlight peaks { $hours } hours from noon at the project's site. Check the town, and whether the file's times are in UTC.
import-weather-tilted = This file's sunlight is on a tilted plane. Download it for level ground, or give its column of output as the plant's output.
import-weather-direct-is-level = The direct light is on level ground, and was converted to face the sun.
import-weather-does-not-close = from here on, direct and diffuse light miss the global light by { $off_by }, so one of the three is not what its heading says. Check them and the latitude, or leave out all but the global light.

## Import wind

import-wind-no-wind-speeds-were = No wind speeds were found in this file. Choose an .srw, WIND Toolkit or mast file, or enter a mean speed.
import-wind-column = Column { $number }:
import-wind-no-wind-speed-file = No wind speed in this file is filled in and has a height. Put the height in its heading, as in “Speed 50 m”. The wind in a solar weather file is too near the ground for turbines.
import-wind-from-here-wind-m = from here the wind at { $height } m averages { $mean } m/s, more than at any wind farm. If it is in km/h, mph or knots, put that in its heading.
import-wind-readings-hours-apart-which = the readings are { $hours } hours apart, which hides the gusts that make most of the power. Use hourly ones, or enter a mean speed.
import-wind-record-ends-here-after =
    { $days ->
        [one] the record ends here after { $days } day of readings, too short for a yield. Use at least { $fewest_days } days, and a whole year if you can.
       *[other] the record ends here after { $days } days of readings, too short for a yield. Use at least { $fewest_days } days, and a whole year if you can.
    }
import-wind-long-record-needs-dated = A long record needs dated readings, daily or more often, for at least a year and best for ten. This one has dates for { $days } days.

## Import workbook

import-workbook-workbook-cannot-read-save = This workbook is damaged, or has a password. Save it again as xlsx, ods or CSV, with no password.
import-workbook-workbook-too-large-unpacks = This workbook is too large: it unpacks to more than { $mb } MB.
import-workbook-workbook-too-large-more = This workbook is too large: it has more than { $cells } cells.
import-workbook-copy-what-needed-workbook = Copy what is needed to a workbook of its own.
import-workbook-workbook-empty-check-right = The workbook is empty. Check that it is the right one.

## Lists of sites

import-accounts-may-count-rows = The column “{ $heading }” may only count the rows, and there are no names to check it by. Call the column of names “Name”, or call this one “Member number” if that is what it is.
import-accounts-second-account = The column “{ $heading }” may hold other accounts, which would be passed over. Move the right ones into one column, and remove the other.
import-accounts-no-headings = No list of accounts was found. It needs a row of headings with “Name” or “Member number”, and either “IBAN” or both “Account number” and “Sort code” or “Routing number”.
import-sites-no-headings = No list of sites was found. It needs a row with the headings “Name” and “kW”, and a site in each row below.
import-sites-unknown-column = The column “{ $heading }” has figures, but its heading is not known. Remove it, or call it kW, Latitude, Longitude, kWh a year, Cost, Grant, Running costs, Price per kWh, Start date or Life. Money is in whole units, not in thousands or cents.
import-sites-column-twice = The column “{ $heading }” gives the same thing as an earlier one. Remove one of them.
import-sites-more-cells-than-headings = It has more cells than there are headings. Put quotes around any name or figure that has a comma in it.
import-sites-not-a-date = “{ $text }” is not a date. Write it like 2028-04-30.
import-sites-date-unclear = In “{ $text }”, the day or the month could come first. Write it like 2028-04-30.
import-sites-no-such-town = No town called “{ $text }” was found. Write the nearest town, or add the columns Latitude and Longitude.
import-sites-which-town = “{ $text }” could be { $names }. Write the whole of the right one, or add the columns Latitude and Longitude.
import-sites-abroad = { $text } is outside the project's country. Check that the latitude comes first, and that west has a minus sign. If it is right, leave it empty here and enter it on the Site step.
import-sites-no-atlas = The list of towns could not be loaded. Go online and try again, or remove the columns that give places.
import-sites-not-a-position = The latitude and longitude are not a place. Give both in degrees, like 52.4 and -1.9.
import-sites-not-a-stage = “{ $text }” is not a stage that a list can give. Write “planned” or “running”.
import-sites-under = Under “{ $heading }”:

## A year's actual figures

import-actuals-no-figures = No figures were found. Give a row for each line, with its name and then its amount.
import-actuals-needs-headings = There are several columns of figures. Add a row of headings, with “Actual” over the one that is meant.
import-actuals-row-unclear = It is not clear what this figure is for. Give the site, if there are several, and then the line's name.
import-actuals-out-of-range = { $value } is below zero, too large, or finer than the currency allows. Correct it.
import-actuals-twice = An earlier row has a figure for the same thing. Add the two up in one row.
import-actuals-site-twice = Several sites are called “{ $name }”. Give each its own name.
import-actuals-no-such-site = No site is called “{ $name }”. Use the name that it has here.
import-actuals-which-site = Several lines are called “{ $label }”. Put the site's name in a column before it.
import-actuals-no-such-line = The plan has no line called “{ $label }” in this year. Change it to { $names }.
import-period-no-dates = The readings have no dates, so they cannot be matched to the year. Add a column of dates.
import-period-beyond-rating = The readings come to { $kwh } kWh, and this plant could make at most { $most }. Check their unit, and that they are for this site.
import-period-not-covered = The readings cover { $covered } days, and the year from { $from } to { $to } has { $days }. Choose a file that covers it by the month or more finely, or type the output.
import-period-dial-ends = These are a dial's readings, and one is needed within a week of both { $from } and { $to }. Add them, or type the output.

## Members' choices and tax details

import-register-takes = Cash, shares or gift
import-register-exemption-order = Exemption order
import-register-exemption-order-inline = exemption order
import-register-church-tax = Church tax
import-register-not-a-choice = “{ $written }” is not a way to take interest. Write cash, reinvest or gift.
import-register-exemption-out-of-range = The exemption order is below zero or too large. Correct it.
import-register-church-tax-not-rate = “{ $written }” is not a rate of church tax. Write 8% or 9%, or leave it empty.

## Market prices

import-prices-no-heading = No column of prices was found. Give it a heading with its unit, such as “Price (EUR/MWh)” or “Price (ct/kWh)”, beside a column of times.
import-prices-none-below = there are no prices below these headings. Download the file again for a year that is over.
import-prices-several-columns = { $count } columns hold prices. Which is your market?
import-prices-no-times = no date and time was found beside the price. Add a column such as 2025-01-31 14:00.
import-prices-several-for-each-time = the rows below give several prices for the same times, as for several areas. Keep the rows for one.
import-prices-too-far-apart = These prices are { $hours } hours apart. Download them by the hour or the quarter hour.
import-prices-too-few-days = These prices cover { $days } days, and at least { $fewest } are needed, since they follow the seasons. Download a whole year.

## Questions about a file that can be read two ways

import-doubt-mend-the-file = Make the file's headings say which, or keep only that part of it.
import-doubt-which-column = Several columns could be the readings, and they differ. Which is it?
import-doubt-no-known-column = No heading says that it is electricity. Which column is it?
import-doubt-could-be-gas = These readings look like gas, and not electricity. Choose the electricity meter's file, or take them all the same.
import-doubt-which-meter = The file has { $count } meters. Which should be read?
import-doubt-no-such-meter = The file has no meter “{ $wanted }”. Which should be read?
import-doubt-which-unit = The file does not say what unit its readings are in. Which is it?
import-doubt-which-clock = This looks like solar output, but it does not peak near noon. Which clock do its times keep?
import-doubt-which-sunlight = Several columns hold the same kind of sunlight, and they differ. Which should be read?
import-doubt-which-curve = The file has several power curves, and none says that it is for standard air. Which should be read?
import-doubt-date-order = Do the dates have the day or the month first?
import-doubt-column = Column { $number }, { $name }
import-doubt-all-added = All { $count } added up
import-doubt-in-unit = In { $unit }
import-doubt-gives-kwh = { $what }: { $kwh } kWh in all.
import-doubt-gives-sunlight = { $what }: { $kwh } kWh/m² a year.
import-doubt-gives-power = { $what }: { $kw } kW at { $speed } m/s.
import-doubt-adds-up-to = { $what }: { $sum } in all.
import-doubt-averages = { $what }: { $mean } on average.
import-doubt-dates-run = They run from { $from } to { $to }.
import-doubt-in-utc = UTC.
import-doubt-in-utc-peaks = UTC: it peaks at { $hour }:00 local time.
import-doubt-local-peaks = Local time: it peaks at { $hour }:00.

## A file before it counts

pending-file-title = Check this file before it counts
pending-file-use = Use this file
pending-file-used = { $total } kWh used in a year, and { $peak } kW in the highest hour.
pending-file-made = { $total } kWh made in a year, and { $peak } kW in the highest hour.
pending-file-sunlight = { $total } kWh of sunlight per m² in a year, and { $peak } W/m² in the brightest hour.
pending-file-wind = A mean wind of { $total } m/s, and { $peak } m/s at the most.
pending-file-prices = A mean price of { $total } per MWh, and { $peak } at the most.
pending-file-typical-day = A typical day ({ $unit })
pending-file-months = By month ({ $unit })
pending-file-kw = kW
pending-file-kwh = kWh
pending-file-w-m2 = W/m²
pending-file-kwh-m2 = kWh/m²
pending-file-m-s = m/s
pending-file-per-mwh = per MWh
