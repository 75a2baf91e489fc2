### The plant's output, and bills.

## Bills

bills-output-taken-same-every = This output is taken to be the same in every hour, which flatters bills and export limits. Load it hour by hour.
bills-buildings-bill-takes-all = The building's bill takes all the surplus, which leaves none to share.
bills-leave-surplus-project = Leave the surplus to the project
bills-groups-shares-power-add = The groups' shares of the power add up to { $total }. Lower them to 100% or less.
bills-these-readings-cover-only = These readings cover only { $days } days, which are repeated to make a year with no seasons. Check the yearly use against the bills, or load a whole year.
bills-part-tariff-left-out = Part of the tariff was left out, so compare the bill here with a real one.
bills-loses-kwh-credit-unused = “{ $group }” loses { $lapsed } of its { $kwh } kWh, as credit that is unused in December.
bills-credit-counts-only-own = Credit counts only in its own price period. If your utility credits money instead, choose net billing at the full price.
bills-still-pays-power-give = It still pays for that power. Give it a smaller share.
bills-not-met = Not met
bills-heat-pumps = Heat pumps
bills-electric-heater = Electric heater
bills-collectors = Collectors
bills-chp = CHP
bills-boiler = Boiler
bills-sun-and-wind = Sun and wind
bills-battery = Battery
bills-generator = Generator
bills-the-building = The building
bills-uses = Uses

## Energy

energy-output-from-file-added = The output from the file is added to that of the solar panels. If they are the same plant, it is counted twice.
energy-switch-off-solar-panels = Switch off the solar panels
energy-output-from-file-added-turbines = The output from the file is added to that of the turbines. If they are the same plant, it is counted twice.
energy-switch-off-turbines = Switch off the turbines

## Improve

improve-search-found-no-better = The search found no better layout that meets every limit. If one is broken, try fewer turbines or more land.

## Known

known-known-output = Known output

## Part

part-more-than-can-used = More than can be used or stored
part-export-limit = Export limit

## Plan

plan-turbine-outside-land = Turbine { $turbine } is outside the land.
plan-turbine-m-from-boundary = Turbine { $turbine } is { $metres } m from the boundary, and needs { $needed }.
plan-turbine-m-from-home = Turbine { $turbine } is { $metres } m from home { $home }, and needs { $needed }.
plan-turbines-m-apart-need = Turbines { $other } and { $turbine } are { $metres } m apart, and need { $spacing }.
plan-home-would-hear-db = Home { $home } would hear { $level } dB, above the limit of { $noise_limit_db }.
plan-other-limits-broken = Other limits broken: { $more }.
plan-search-layout-fits = Search for a layout that fits

## Solar

solar-sunlight-level-ground-panels = Sunlight on level ground, at the panels' rated efficiency
solar-tilt-and-direction = Tilt and direction
solar-shade-from-other-rows = Shade from other rows
solar-extra-dirt-snow = Extra dirt and snow
solar-reflection-lights-colour = Reflection and the light's colour
solar-heat-weak-light = Heat and weak light
solar-system-losses = System losses
solar-inverter = Inverter
solar-above-inverters-rating = Above the inverter's rating
solar-set-figure-entered = Set to the figure entered
solar-the-figure-entered = The figure entered
solar-weather-from-km-away = This weather is from { $kilometres } km away from the project's place, and the output follows the weather.
solar-use-estimate-place = Use the estimate for the place
solar-these-panels-face-away = These panels face away from the midday sun. North is 0° and south is 180°.
solar-face-the-equator = Face the equator
solar-type-twelve-figures-until = Type the twelve figures. Until then they are not used.
solar-no-weather-yet-choose = There is no weather yet. Choose a town, load a file, or give an installer's figure.
solar-use-figure-per-kw = Use a figure per kW
solar-yearly-sunlight-needs-town = A yearly figure needs a town, to spread it over the months. Type the nearest one.
solar-type-yearly-figure = Type the atlas's figure. Until then our own estimate is used.
solar-monthly-sunlight-needs-place = Monthly sunlight needs a place, to know where the sun is. Type a town or coordinates.
solar-these-come-kwh-m = These come to { $kwh } kWh/m² a year, and real places get 600 to 2,700. Give each month's total, not its daily mean.
solar-kwh-per-kw-but = That is { $kwh } kWh per kW, but the weather here gives about { $ours }. Check the figure and the size.

## Wind

wind-power-curve = By the power curve
wind-air-density = Air density
wind-buildings-and-trees = Buildings and trees
wind-wakes = Wakes
wind-wind-speed-still-our = The wind speed is still our placeholder, and the results depend on it more than on anything else. Enter your site's.
wind-power-curve-peaks-kw = The power curve peaks at { $peak_kw } kW, far from this rating. Output follows the curve and costs follow the rating, so choose a turbine of the size you mean.
wind-blades-would-strike-ground = The blades would strike the ground. Check the hub's height and the rotor's diameter.
wind-no-rotor-small-could = No rotor this small could make the power in the curve. Check the diameter, and the curve's units.
wind-wake = wake
wind-turbines-shelter-each-other = Turbines shelter each other, which often costs 3% to 10%, and that is not counted yet. Use a plan, or add a loss called “Wakes”.
wind-place-them-plan = Place them on a plan
wind-hub-m-from-nearest = The hub is { $metres } m from the nearest height in the wind file, so its wind is a rough guess. Use a file measured nearer the hub.
wind-hub-above-files-top = The hub is above the file's top height. Its top two heights show a shear exponent of { $measured }.
wind-use-that = Use that
wind-two-records-need-least = The two records need at least { $fewest_shared_days } dated days in common, so nothing is corrected. Use a long record that covers the days you measured.
wind-wind-file-covers-only = The wind file covers only { $days } days, which are repeated to make a year. Seasons differ a lot, so correct it against a nearby station.
wind-speeds-multiplied-match-long = The speeds are multiplied by { $factor } to match the long term.
wind-over-shared-days-two = Over { $count } shared days, the two places have a correlation of { $correlation }.
wind-too-weak-rely-look = That is too weak to rely on, so look for a nearer station.
