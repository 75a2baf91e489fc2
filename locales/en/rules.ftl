### Each country's rules in words. Each key ends in that of a rule in project/model/rules.
### Those that results quote are in countries.ftl.

## United States

rule-us-deadline = Deadline
    .text = Wind and solar begun after 4 July 2026 earn no credit unless in service by 31 December 2027.
    .source = 26 U.S.C. §§45Y(d)(4), 48E(e)(4)

rule-us-earlier-starts = Earlier starts
    .text = A project begun in time has until the end of the fourth calendar year after the one it began in.
    .source = Norton Rose Fulbright, July 2025

rule-us-investment-credit = Investment credit
    .text = 30% of cost for a plant under 1 MW or one that meets the wage and apprenticeship rules; otherwise 6%. Energy communities, domestic content and low-income allocations can add to it.
    .source = 26 U.S.C. §48E

rule-us-production-credit = Production credit
    .text = For ten years, indexed to inflation. The full rate was 3.0 cents per kWh in 2025.
    .source = 26 U.S.C. §45Y; KPMG for the rate

rule-us-production-credit-in-2026 = Production credit in 2026
    .text = The inflation factor implies 3.1 cents per kWh.
    .source = Inferred from EY's report of the factor

rule-us-foreign-content = Foreign content
    .text = A project begun after 2025 earns no credit unless 40% (2026) or 45% (2027) of its manufactured cost avoids prohibited foreign entities. Commonwatt does not test this.
    .source = 26 U.S.C. §7701(a)(52)

rule-us-basis-and-recapture = Basis and recapture
    .text = Half of an investment credit comes off the depreciable cost. It vests by a fifth a year.
    .source = 26 U.S.C. §50(a), (c)

rule-us-recapture-in-a-flip = Recapture in a flip
    .text = A partner whose share of profit falls by more than a third is treated as selling that part.
    .source = 26 CFR 1.47-6(a)(2)

rule-us-elective-pay = Elective pay
    .text = Towns, tribes, rural electric co-ops and tax-exempt bodies can be paid the credit; partnerships cannot. From 1 MW without domestic content it pays 90% if begun in 2024, 85% in 2025 and nothing later.
    .source = 26 U.S.C. §§6417, 45Y(g)(12), 48E(d)(5); 26 CFR 1.6417-2

rule-us-tax-exempt-bonds = Tax-exempt bonds
    .text = They cut a credit by their share of the cost, up to 15%, and require straight-line depreciation.
    .source = 26 U.S.C. §§45(b)(3), 168(g)

rule-us-selling-a-credit = Selling a credit
    .text = Once, for untaxed cash, to an unrelated buyer. Those who can take elective pay cannot sell.
    .source = 26 U.S.C. §6418

rule-us-passive-investors = Passive investors
    .text = Their losses offset only passive income, and their credits only the tax on it. Leaving frees the losses but not the credits.
    .source = 26 U.S.C. §469

rule-us-depreciation = Depreciation
    .text = A plant that qualifies for either credit is five-year property.
    .source = 26 U.S.C. §168(e)(3)(B)(viii)

rule-us-depreciation-with-no-credit = Depreciation with no credit
    .text = The class is unsettled: 7, 15 or 20 years.
    .source = Not checked against its source

rule-us-bonus-depreciation = Bonus depreciation
    .text = 100% for property acquired after 19 January 2025, unless tax-exempt bonds pay for it.
    .source = Eide Bailly

rule-us-company-tax = Company tax
    .text = A flat 21%. State tax is left for you to enter.
    .source = 26 U.S.C. §11(b), as quoted by others

rule-us-unused-credits = Unused credits
    .text = They can be carried forward for 20 years.
    .source = 26 U.S.C. §39(a)

rule-us-limits-on-a-company = Limits on a company
    .text = Earlier losses cancel at most 80% of a year's income, and credits about 75% of its tax.
    .source = 26 U.S.C. §§172(a) and 38(c), as quoted by others

rule-us-flip-safe-harbour = Flip safe harbour
    .text = The local partner keeps at least 1% of every tax item, and the investor at least 5% of its highest share. It covers wind with the production credit only.
    .source = Rev. Proc. 2007-65, through Lexology and the National Law Review

rule-us-capital-accounts = Capital accounts
    .text = Losses beyond a partner's capital, deficit obligation and share of minimum gain move to the other partner, and later income cures deficits first.
    .source = 26 CFR 1.704-1(b)

rule-us-leasing-to-a-town = Leasing to a town
    .text = Leasing the plant to a town or tax-exempt body for six months or more forfeits the investment credit.
    .source = 26 U.S.C. §50(b)(3), (4)

rule-us-inverted-lease = Inverted lease
    .text = The lessee takes the investment credit and reports half of it as income over five years. The owner depreciates the full cost.
    .source = 26 U.S.C. §50(d)(5), through Norton Rose Fulbright

rule-us-new-markets-credit = New Markets credit
    .text = 39% of a qualified investment over seven years. It needs an allocation.
    .source = 26 U.S.C. §45D, through Renewable Energy World

rule-us-patronage = Patronage
    .text = A co-op deducts patronage refunds, but not dividends. Retained allocations qualify only if at least 20% is paid in cash.
    .source = 26 U.S.C. §§1382(b), 1388

rule-us-paying-members = Paying members
    .text = Interest, dividends and patronage are reported on Form 1099 from $10. From a member who gave no tax number, 24% is withheld.
    .source = 26 U.S.C. §§3406, 6042, 6044 and 6049

rule-us-regulation-crowdfunding = Regulation Crowdfunding
    .text = At most $5 million in 12 months. Anyone may invest $2,500; above that it depends on income and net worth, and only accredited investors may pass $124,000.
    .source = 17 CFR 227.100 with 2022 figures, through truCrowd

rule-us-storage = Batteries
    .text = Storage keeps the investment credit when wind and solar lose it, in full if begun by the end of 2033.
    .source = 26 U.S.C. §48E(e), as quoted by others

rule-us-exempt-partner = A town as a partner
    .text = Its share is written off in a straight line, and earns no credit.
    .source = 26 U.S.C. §168(g) for the first; the second is not checked

## Canada

rule-ca-clean-technology-credit = Clean Technology credit
    .text = 30% of cost, refundable, for taxable corporations only, from 28 March 2023 to the end of 2033; 15% in 2034. A sale within ten years can take it back.
    .source = Income Tax Act s. 127.45, through MNP

rule-ca-clean-electricity-credit = Clean Electricity credit
    .text = 15%, from 16 April 2024 to 2034, and open to some tax-exempt corporations.
    .source = Draft of s. 127.491, through EY and Bennett Jones

rule-ca-depreciation = Depreciation
    .text = Class 43.1 is 30% a year on the declining balance. Class 43.2, at 50%, is only for property acquired before 2025.
    .source = Lexology

rule-ca-first-year-depreciation = First-year depreciation
    .text = Class 43.1 is 100% in the first year if in use before 2030, 75% in 2030 and 2031, and 55% in the two years after.
    .source = Income Tax Regulations s. 1100(2)

rule-ca-patronage-withheld = Tax on patronage
    .text = 15% of a member's patronage above $100 is withheld, and reported on a T4A.
    .source = Canada Revenue Agency, “Patronage allowances”

rule-ca-slips = Reporting interest
    .text = Interest and dividends are reported on a T5 from $50.
    .source = Income Tax Regulations s. 201 for the return; the threshold is not checked

## United Kingdom

rule-uk-corporation-tax = Corporation tax
    .text = 19% on profits up to £50,000 and 25% above £250,000, with relief between.
    .source = Delphini Accounting's tax tables for 2026/27

rule-uk-capital-allowances = Capital allowances
    .text = The annual investment allowance covers up to £1 million at once, but not for a partnership with a company in it. The rest is 6% a year. The limit is applied to each site, so lower it if several are built in one year.
    .source = Delphini Accounting's tax tables for 2026/27

rule-uk-allowances-for-long-life = Allowances for long-life plant
    .text = Solar panels are in the special rate pool. Turbines are taken to be too.
    .source = Capital Allowances Act 2001 s. 104A(1)(g)

rule-uk-share-interest = Share interest
    .text = A society's share interest is deducted from its profit like loan interest.
    .source = Corporation Tax Act 2010 s. 1055, through Halsbury

rule-uk-community-benefit-societies = Community benefit societies
    .text = They pay interest only, with no dividends or gains. Shares are withdrawn at par or less, at the board's discretion.
    .source = Societies' published share terms

rule-uk-paying-members = Paying members
    .text = A society pays UK residents their interest gross, and reports sums from £15 within three months; HMRC asks only from £250. A company withholds tax on its bonds, at 22% from 6 April 2027. A basic-rate taxpayer has £1,000 of interest free of tax.
    .source = ITA 2007 ss. 874 and 887; HMRC CTM40525

rule-uk-largest-holding = Largest holding
    .text = £100,000 a person. Guidance suggests at most 10% of an offer under £1 million.
    .source = Community Shares Handbook

rule-uk-export = Export
    .text = Up to 5 MW, suppliers must offer a rate above zero for exported power.
    .source = Smart Export Guarantee, through RECC

rule-uk-business-rates = Business rates
    .text = In England, plant that supplies its own site is exempt until March 2035, and Scotland relieves community plants. A roof is taken to pay none. The figure for other plants is our estimate.
    .source = Spring Statement 2022, through Deloitte

## Germany

rule-de-trade-tax = Trade tax
    .text = 3.5% times the municipality's multiplier. Partnerships have an allowance of €24,500.
    .source = GewStG §11

rule-de-depreciation = Depreciation
    .text = Over 20 years, or 16 for turbines. Plant bought from July 2025 to 2027 may take three times that rate on the declining balance, and then switch to a straight line.
    .source = EStG §7(2) and (3), as quoted by others

rule-de-co-operatives = Co-operatives
    .text = Payouts are limited to profit, and follow share balances unless the statutes differ. A legal reserve is required. Leavers get their balance but no reserves. Rebates are deductible only from business with members.
    .source = GenG §§7, 19, 21a(2), 22(4), 73; KStG §22

rule-de-crowdfunded-loans = Crowdfunded loans
    .text = No prospectus up to €6 million a year through a platform. Each investor may lend €1,000, or up to €25,000 with enough income or assets.
    .source = VermAnlG §2a

rule-de-withholding = Tax on members
    .text = 25% is withheld from dividends and from loans raised on a platform, but not from a plain loan. An exemption order frees up to €1,000, or €2,000 for a couple. Exempted sums are reported too.
    .source = EStG §§20(9), 43, 43a, 44a and 45d

rule-de-surcharge = Surcharge and church tax
    .text = 5.5% of that tax is withheld on top. Church tax is 8% or 9% of it, and lowers the 25% a little.
    .source = SolZG §4; EStG §§32d(1) and 51a

rule-de-support = Support
    .text = Flat for 20 years, and 1% lower every six months for new plants. Above 100 kW the power is sold on the market, with a premium. Nothing is paid while prices are negative; the months that are added for that at the end are left out.
    .source = EEG §§25, 49 and 51

rule-de-market-premium = Market premium
    .text = The reference value less the market value, and never below zero.
    .source = EEG Anlage 1

rule-de-payments-to-municipalities = Payments to municipalities
    .text = Voluntary, up to 0.2 cents per kWh.
    .source = EEG §6, through FA Wind und Solar

rule-de-special-allowance = Special allowance
    .text = A business with a small profit may deduct 40% more in the first five years. A co-op or a lease's members take it at once.
    .source = EStG §7g(5)

rule-de-bill-for-2027 = The bill for 2027
    .text = It proposes 6.2 cents and an end to fixed tariffs for new plants. Check whether it has passed.
    .source = Drucksache 21/7867, as quoted by others

## Austria

rule-at-communities = Energy communities
    .text = Power is shared every 15 minutes, by fixed or dynamic keys. Profit may not be a renewable energy community's main aim.
    .source = energiegemeinschaften.gv.at

## France

rule-fr-scic = SCIC
    .text = At least 57.5% of profit goes to reserves that members never receive, and is deducted from taxable profit. Share interest is capped at a bond average plus two points, which is not tested. For an SAS, switch the reserve off.
    .source = CGI art. 209 VIII, through fiscalonline.com

rule-fr-members = Tax on members
    .text = 31.4% is withheld from interest and dividends in 2026.
    .source = impots.gouv.fr, as quoted by others

rule-fr-collective = Collective self-consumption
    .text = Network charges and VAT stay due on shared power. Excise is nil for plants up to 1 MW, but one source says that ends on 1 January 2027.
    .source = photovoltaique.info; lechodusolaire.fr

rule-fr-s21 = The S21 tariff
    .text = Requests from 5 June 2026 get 1.1 cents up to 100 kW, rising 2% a year. Larger roofs go to auction.
    .source = Order of 1 June 2026, as quoted by others

## Ireland

rule-ie-sress = SRESS
    .text = A fixed price for 15 years, from 50 kW to 6 MW, for plants that export. Whether it is indexed, and whether a community fund is compulsory, is not checked.
    .source = agriland.ie, May and December 2024

rule-ie-sharing = Sharing power
    .text = We know of no rule that lowers charges on power shared through the grid, so none is assumed.
    .source = Not checked against its source

## Italy

rule-it-cer = Renewable energy communities
    .text = Sharing is virtual: bills do not change, and every exported kWh is still sold. The premium runs for 20 years, within one primary substation. Applications close on 31 December 2027, or soon after 5 GW is reached.
    .source = Regione Emilia-Romagna

rule-it-cer-55 = The 55% rule
    .text = Premium beyond a threshold of 55%, or 45% with a grant, must go to consumers who are not businesses or to local social uses. Commonwatt does not test this.
    .source = Regione Emilia-Romagna

rule-it-pnrr = The PNRR grant
    .text = Applications closed on 30 November 2025, so none is assumed. With a 40% grant the premium is halved, except for individuals.
    .source = gruppoe43.it; ventisrl.it

## Netherlands

rule-nl-company-tax = Company tax
    .text = 19% up to €200,000 of profit and then 25.8%.
    .source = Wet Vpb art. 22, as quoted by others

rule-nl-members = Tax on members
    .text = Holdings are taxed as wealth in box 3, above €59,357 a person in 2026. The payouts themselves are not taxed, and nothing is withheld.
    .source = zutphenenergie.nl; Belastingdienst, as quoted by others

rule-nl-sce = SCE
    .text = For 15 years it makes the market price up to a base, on a capped number of kWh. A co-op needs a member for each 5 kW of solar or 2 kW of wind, in the postcode area or one next to it. Other aid, or an order placed before applying, rules a plant out.
    .source = Subsidieregeling coöperatieve energieopwekking, arts. 2–8 and 22

rule-nl-net-metering = Net metering
    .text = It ends on 1 January 2027, and suppliers may charge for exports.
    .source = Kamerstuk 36611-3

## Spain

rule-es-company-tax = Company tax
    .text = 25%, and at most 20% on a protected co-op's business with members. A plant is written off over 15 years here.
    .source = Ley 27/2014 art. 29, as quoted by others

rule-es-collective = Collective self-consumption
    .text = Each member has a fixed share of each hour's output, with no network tolls. Up to 100 kW, what they do not use is credited, but never beyond that month's charge for energy.
    .source = Real Decreto 244/2019, arts. 3, 4, 14 and 17

rule-es-generation-tax = Generation tax
    .text = Power that is sold bears 7%. It is not included: take it off the price.
    .source = Not checked against its source

## The European Union

rule-eu-crowdfunding = EU crowdfunding
    .text = A project may raise €5 million in 12 months on a platform. There is no cap for an investor, but above the greater of €1,000 and 5% of net worth they must be warned and consent. They may withdraw within four days.
    .source = Regulation 2020/1503, arts. 1, 21(7) and 22

## Somewhere else

rule-other-your-own-rules = Your own rules
    .text = No tax and no credit are assumed. Enter your country's rates under each option's terms.
    .source = None

## Planning figures and their sources

planning-solar-cost = Solar, per kW
planning-wind-cost = Wind, per kW
planning-running-costs = Upkeep, property tax and running a society
planning-household-price = What households pay
planning-business-price = What businesses pay
planning-grid-price = What the grid pays
planning-sharing = Households' use, network charges and the project's own prices
planning-fuel-price = Gas and diesel
planning-interest = Interest rates
planning-solar-output = Solar output with no town
planning-co2 = CO₂ from the grid
source-reopt-solar = NREL REopt, from its 2024 technology baseline, for 11 to 2,000 kW. Other sizes are our estimate.
source-reopt-wind = NREL REopt, for distributed wind. Above 5 MW it is our estimate.
source-eia = US Energy Information Administration, each state's average for 2025
source-ofgem = Ofgem's price cap, October to December 2026. Diesel is our estimate.
source-desnz = DESNZ, medium non-domestic users in 2025
source-ise = Within Fraunhofer ISE's ranges of 2024. How it falls with size is our estimate.
source-market-value = Solar's market value in 2025
source-eurostat-household = Eurostat, with taxes and standing charges, first half of 2026
source-eurostat-business = Eurostat, 20 to 499 MWh a year without VAT, second half of 2025
source-ember = Ember, 2025
source-cre = The regulated price from August 2026, set by the CRE
source-pnrr-ceilings = The PNRR grant's cost ceilings, for roofs. The ground is our estimate.
source-gse-minimum = The guaranteed minimum price in 2024
source-oemag = What the public buyer OeMAG paid in July 2026
