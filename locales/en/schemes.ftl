### Each country's support schemes, by their local names. Each key ends in that of a scheme in project/model/rules.
### Attributes after the source name its income lines.

scheme-uk-seg = Smart Export Guarantee
    .about = In Great Britain, a supplier buys what is exported, at a rate of its own choosing. Enter your offer.
    .source = The rate is our estimate
    .exports = Power sold to the grid

scheme-de-surplus = EEG: Überschusseinspeisung
    .about = A flat tariff for 20 years on what the building does not use. Each band of size pays on its own part.
    .source = EEG §48, stepped down to August 2026 from the Bundesnetzagentur's table. Plants that start later get 1% less for each six months
    .tariff = EEG tariff

scheme-de-surplus-premium = EEG: Überschusseinspeisung mit Marktprämie
    .about = What the building does not use is sold on the market, and made up to a flat rate for 20 years.
    .source = EEG §48, stepped down to August 2026 from the Bundesnetzagentur's table. Plants that start later get 1% less for each six months
    .premium = Market price and EEG premium

scheme-de-full = EEG: Volleinspeisung
    .about = A higher flat tariff for 20 years, if all the power goes to the grid.
    .source = EEG §48, stepped down to August 2026 from the Bundesnetzagentur's table. Plants that start later get 1% less for each six months
    .tariff = EEG tariff

scheme-de-full-premium = EEG: Volleinspeisung mit Marktprämie
    .about = All the power is sold on the market, and made up to a higher flat rate for 20 years.
    .source = EEG §48, stepped down to August 2026 from the Bundesnetzagentur's table. Plants that start later get 1% less for each six months. The rate above 400 kW is not checked
    .premium = Market price and EEG premium

scheme-de-ground = EEG: Freiflächenanlage
    .about = A plant on the ground is made up to a flat rate for 20 years. Above 1 MW, only a citizens’ energy company is spared the auction.
    .source = Stepped down from the rate of August 2025. Enter your own award
    .premium = Market price and EEG premium

scheme-de-wind = EEG: Wind an Land
    .about = Wind is made up to a flat rate for 20 years. The law raises it at sites with little wind. Above 18 MW, even a citizens’ energy company must bid for it.
    .source = The mean of 2025's auctions. Enter your own award
    .premium = Market price and EEG premium

scheme-de-tenant = Mieterstrom
    .about = Power sold to those who live in the building earns a supplement, and the rest the usual rate.
    .source = EEG §21(3). The supplement is from one supplier's table for August 2026
    .tariff = EEG tariff
    .supplement = Tenant power supplement

scheme-de-tenant-premium = Mieterstrom mit Marktprämie
    .about = Power sold to those who live in the building earns a supplement, and the rest the usual rate.
    .source = EEG §21(3). The supplement is from one supplier's table for August 2026
    .premium = Market price and EEG premium
    .supplement = Tenant power supplement

scheme-de-sharing = Energy Sharing (§ 42c EnWG)
    .about = Members in one network area buy power through the grid, with all network charges and levies. The rest gets the market premium.
    .source = EnWG §42c, through the Genoverband
    .premium = Market price and EEG premium

scheme-at-local = Lokale Erneuerbare-Energie-Gemeinschaft
    .about = Members behind one transformer share power, with 57% off the network rate and no electricity tax or levy.
    .source = E-Control's rate for 2026. The rate from 2027 was not found
    .exports = Power sold to the grid

scheme-at-regional = Regionale Erneuerbare-Energie-Gemeinschaft
    .about = Members behind one substation share power, with 28% off the network rate and no electricity tax or levy.
    .source = E-Control's rate for 2026. The rate from 2027 was not found
    .exports = Power sold to the grid

scheme-at-citizen = Bürgerenergiegemeinschaft
    .about = Members anywhere in Austria share power, with all network charges and levies.
    .source = The charges are our estimate
    .exports = Power sold to the grid

scheme-fr-acc-s21 = Autoconsommation collective et tarif S21
    .about = Members nearby share the power, and what is left gets the S21 tariff.
    .source = Order of 1 June 2026, as quoted by others
    .tariff = S21 tariff

scheme-fr-acc = Autoconsommation collective
    .about = Members nearby share the power, and what is left is sold on the market.
    .source = photovoltaique.info. The prices are our estimate
    .exports = Power sold to the grid

scheme-fr-s21 = Tarif S21
    .about = What the building does not use gets 1.1 cents, rising 2% a year for 20 years.
    .source = Order of 1 June 2026, as quoted by others
    .tariff = S21 tariff

scheme-ie-sress-solar = SRESS: community solar
    .about = A fixed price for all the power for 15 years, whether the market is above or below it.
    .source = agriland.ie, 2024
    .tariff = SRESS tariff

scheme-ie-sress-wind = SRESS: community wind
    .about = A fixed price for all the power for 15 years, whether the market is above or below it.
    .source = agriland.ie, 2024
    .tariff = SRESS tariff

scheme-ie-sress-solar-firm = SRESS: solar for a small firm or farm
    .about = A fixed price for all the power for 15 years, whether the market is above or below it.
    .source = agriland.ie, 2024
    .tariff = SRESS tariff

scheme-ie-sress-wind-firm = SRESS: wind for a small firm or farm
    .about = A fixed price for all the power for 15 years, whether the market is above or below it.
    .source = agriland.ie, 2024
    .tariff = SRESS tariff

scheme-it-cer-north = Comunità energetica rinnovabile, Nord
    .about = All exports are sold. What members use in the same hour earns a premium and a refund on top, and 1 cent more for solar in the north. We went by latitude, so check your region.
    .source = Regione Emilia-Romagna; ecnews.it for the refund of 2024. The market price is our estimate
    .exports = Power sold to the grid
    .premium = Premium on shared power (TIP)
    .refund = Network refund (valorizzazione)

scheme-it-cer-centre = Comunità energetica rinnovabile, Centro
    .about = All exports are sold. What members use in the same hour earns a premium and a refund on top, and 0.4 cents more for solar in the centre. We went by latitude, so check your region.
    .source = Regione Emilia-Romagna; ecnews.it for the refund of 2024. The market price is our estimate
    .exports = Power sold to the grid
    .premium = Premium on shared power (TIP)
    .refund = Network refund (valorizzazione)

scheme-it-cer = Comunità energetica rinnovabile
    .about = All exports are sold. What members use in the same hour earns a premium and a refund on top.
    .source = Regione Emilia-Romagna; ecnews.it for the refund of 2024. The market price is our estimate
    .exports = Power sold to the grid
    .premium = Premium on shared power (TIP)
    .refund = Network refund (valorizzazione)

scheme-nl-sce-small = SCE, kleinverbruikaansluiting
    .about = For 15 years a subsidy on the exports makes the market price up to a base. Enter the base and floor of your own round.
    .source = RVO's amounts of December 2022. Later ones were not found
    .exports = Power sold to the grid
    .subsidy = SCE subsidy

scheme-nl-sce-large = SCE, grootverbruikaansluiting
    .about = For 15 years a subsidy on the output makes the market price up to a base. Enter the base and floor of your own round.
    .source = RVO's amounts of December 2022. Later ones were not found
    .exports = Power sold to the grid
    .subsidy = SCE subsidy

scheme-es-compensation = Autoconsumo colectivo con compensación
    .about = Each member has a fixed share of the output. What they do not use is credited, up to each month's charge for energy.
    .source = Real Decreto 244/2019. The prices are our estimate
    .exports = Power sold to the grid

scheme-es-sold = Autoconsumo colectivo con venta de excedentes
    .about = Each member uses up to a fixed share of the output, and the project sells the rest.
    .source = Real Decreto 244/2019. The prices are our estimate
    .exports = Power sold to the grid
