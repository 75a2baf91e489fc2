### The examples. Each key ends in that of an example or a comparison in public/data/gallery.json.

example-coop = A solar co-op on a school
    .summary = Neighbours buy shares in 250 kW. They earn interest, and the surplus goes to a community fund.

example-flip = A farmers' wind flip
    .summary = An investor takes the tax credits on one turbine. Then the farmers get nearly all of its income.

example-crowdfunding = A crowdfunded solar field
    .summary = Residents lend to 900 kW at a fixed rate, through a platform.

example-lease = A leased roof array
    .summary = A group pays part of the cost of 400 kW, rents the rest, and owns it after the last payment.

example-uk-society = A UK society
    .summary = Community shares in 250 kW, with members who join late, add and withdraw.
    .assumed-1 = Every figure is ours, under the UK rules listed under Ownership.
    .assumed-2 = The estimated sun at Stroud, £850 per kW, and 80% of the power sold to the host at 16p.
    .assumed-3 = 5% share interest, with £10,000 kept back for lean years.

example-three-schools = Three schools
    .summary = A society that puts solar on a school each year, with a share offer for each.
    .assumed-1 = The schools are fictional and every figure is ours, under the UK rules listed under Ownership.
    .assumed-2 = The estimated sun at Stroud, £850 per kW, and 80% of the power sold to each school at 16p.
    .assumed-3 = 4% share interest, paid only from profit, and years that end on 31 March.

example-running-society = A running society adds a roof
    .summary = It starts from last year's balance sheet, and raises a second offer for a library.
    .assumed-1 = The society is fictional and every figure is ours, under the UK rules listed under Ownership.
    .assumed-2 = 150 kW built in 2021, with £112,000 of shares and £24,000 in the bank.
    .assumed-3 = 90 kW more in 2028 at £850 per kW, and 4% share interest, paid only from profit.
example-german-coop = A German co-op
    .summary = Shares, member loans and a bank fund 400 kW, with a statutory reserve.
    .assumed-1 = Every figure is ours, under the German rules listed under Ownership.
    .assumed-2 = The estimated sun at Freiburg, €950 per kW, 80% of the power sold to the host at 13 cents, and the rest under the EEG.
    .assumed-3 = A bank lends 40% and members lend 15%. Shares earn 3% and then the surplus.

example-dutch-coop = A Dutch co-op under the SCE
    .summary = A 90 kW roof supplies its building, and exports earn a subsidy for 15 years.
    .assumed-1 = Every figure is ours, at Utrecht. The base and floor are those of December 2022.

example-italian-community = An Italian energy community
    .summary = What members use while a 150 kW roof exports earns a premium.
    .assumed-1 = Every figure is ours, at Bologna, with 150 households and no grant.

example-spanish-coop = Collective self-consumption in Spain
    .summary = Ninety households each take a fixed share of what a building leaves.
    .assumed-1 = Every figure is ours, at Seville. Members' savings on their bills count towards their return.

example-french-scic = A French SCIC
    .summary = Neighbours share a 250 kW roof's surplus, and 57.5% of profit stays in reserve.
    .assumed-1 = Every figure is ours, at Montpellier.

example-austrian-community = An Austrian energy community
    .summary = Members behind one transformer share power, with a discount on network charges.
    .assumed-1 = Every figure is ours, at Graz. The discount is that of 2026.

example-irish-sress = Irish community solar
    .summary = 2 MW on the ground earns a fixed price for 15 years.
    .assumed-1 = Every figure is ours, at Wexford.
example-us-town = A US town
    .summary = 900 kW with bonds and elective pay, beside a PPA, a co-op and crowdfunding.
    .assumed-1 = Every figure but the weather is ours, under the US rules listed under Ownership.
    .assumed-2 = $1,600 per kW. The town uses 80% of the power, in place of power at 16 cents.
    .assumed-3 = Tax-exempt bonds at 4% over 20 years, and a plant that is running before the end of 2027.

example-school-battery = A school with a battery
    .summary = 300 kW of solar and a battery that cuts the school's demand charges.

example-village-heat = Village wind and heat
    .summary = One turbine runs heat pumps and a heat store for 60 homes that burnt oil.

example-island = An island grid
    .summary = Wind, solar and a battery take over most of the work of a diesel generator.

example-patu = PaTu, Oregon, 2010
    .summary = 9 MW of wind in a three-stage flip, with a state loan.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 9 MW for $23 million, with a $12 million state loan over 20 years and $5.685 million of equity.
    .published-2 = A state credit taken as a lump sum, a fixed price for 20 years, and certificates kept.
    .published-3 = Investors start at 100% of cash and 99% of income, fall to 90% once their capital is back, and to 50% at their target return.
    .assumed-1 = The lump sum is $5.315 million: the cost less the loan and the equity.
    .assumed-2 = A 33% capacity factor, 7.5 cents per kWh, running costs of $45 per kW and a loan at 6%.
    .assumed-3 = The production credit of 2.2 cents, 35% tax, a 12% target, and 5% of the equity from locals. The buyout option is not used.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-minwind = MinWind, Minnesota, 2002
    .summary = 1.9 MW owned by local investors, with a local bank and no tax credit.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = One of nine companies; the first two have 1.9 MW each.
    .published-2 = Local equity and a local bank, USDA grants, a ten-year state incentive and no production credit.
    .published-3 = No investor may hold over 15%.
    .assumed-1 = A cost of $1.8 million, a grant of $180,000, and half borrowed at 7% over ten years.
    .assumed-2 = A 35% capacity factor, 3.3 cents per kWh, an incentive of 1.5 cents and running costs of $25 per kW.
    .assumed-3 = Owners are passive investors taxed at 22%.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-ridgewind = Ridgewind, Minnesota, 2010
    .summary = 25.3 MW sold and leased back, with shares offered to locals afterwards.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = Eleven 2.3 MW turbines and a $51 million construction loan.
    .published-2 = A sale and 20-year leaseback with a buy-back, and a 20-year contract that includes the certificates.
    .published-3 = Locals were offered shares once it was running.
    .assumed-1 = The cost equals the construction loan. A 30% investment credit and 35% tax.
    .assumed-2 = A 40% capacity factor, 6 cents per kWh for 25 years and running costs of $40 per kW.
    .assumed-3 = The lessee keeps $12 per kW and buys back at 5% of cost. Locals buy a quarter of the lessee after year 1.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-crow-lake = Crow Lake, South Dakota, 2011
    .summary = Seven turbines owned by residents, with a federal cash grant.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 10.5 MW for $21.5 million, with a $6.7 million federal cash grant.
    .published-2 = $16 million from residents in units of $15,000, at 7%.
    .published-3 = Certificates are sold.
    .assumed-1 = A 42% capacity factor, 4.3 cents per kWh rising 1.5% a year, and $2 a certificate.
    .assumed-2 = Running costs of $40 per kW. The grant arrives at the start, and members' own tax is left out.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
comparison-crow-lake-1 = Members' return
    .published = 7%
    .remark = The price and output are our guesses, and the published rate may not be an IRR.
comparison-crow-lake-2 = Raised from residents
    .published = $16 million
    .remark = The published sums add up to about $1.3 million more than the published cost, and the source does not say why.

example-gunns-hill = Gunn's Hill, Ontario, 2016
    .summary = A co-op holds 49% of 18 MW, funded by shares and member bonds.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 18 MW, with 75% senior debt and 25% limited-partner equity.
    .published-2 = A co-op holds 10% to 49% of the equity, funded by shares and ten-year bonds at 5.5%.
    .published-3 = A 20-year tariff of C$0.148 per kWh.
    .assumed-1 = The co-op holds the full 49%, and raises 30% of that by bonds.
    .assumed-2 = A cost of C$3,000 per kW, a 35% capacity factor, running costs of C$60 per kW and a loan at 5.5% over 18 years.
    .assumed-3 = The co-op pays 26.5% tax on its share of the profit, and pays out all the rest.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.
    .assumed-5 = Class 43.2 depreciation at 50%, as was allowed then.
    .assumed-6 = Bonds earn nothing while the plant is built, so their return is under 5.5%.
comparison-gunns-hill-1 = Shareholders' return
    .published = A dividend of about 10%
    .remark = Ours is an IRR on our own cost and output. The published figure is a yearly dividend.

example-frampton = Frampton, Quebec, 2015
    .summary = A town owns a third of 24 MW beside a developer.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 24 MW, owned 33.3% by the town and 66.7% by a developer.
    .published-2 = A C$73.5 million construction-to-term loan, a C$7.9 million bridge and a 20-year contract.
    .assumed-1 = A cost of C$95 million, of which C$7.9 million is refunded in year 1 and repays the bridge.
    .assumed-2 = A 38% capacity factor, 12.5 cents per kWh rising 1% a year, running costs of C$60 per kW and a loan at 4.5% over 19 years.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
    .assumed-4 = Class 43.2 depreciation at 50%, as was allowed then.

example-solarshares = SolarShares, California, 2008
    .summary = Subscribers pay a flat fee for part of 1 MW, and get a varying credit.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 1 MW owned by a developer, who takes the investment credit and has a 20-year contract with the utility.
    .published-2 = Subscribers take 0.5 to 4 kW for a flat monthly fee.
    .assumed-1 = The utility passes the fees straight to the developer, and adds no subsidy of its own.
    .assumed-2 = A cost of $6,000 per kW, 1,700 kWh per kW, running costs of $25 per kW and 35% tax.
    .assumed-3 = Fees of $25 per kW a month, and a credit of 12 cents per kWh rising with inflation.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-university-park = University Park, Maryland, 2010
    .summary = Neighbours own 22.7 kW on a church, and sell it the power.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 22.7 kW owned by a company of neighbours, from $2,000 each.
    .published-2 = Power is sold to the church just under the retail price, and certificates are sold too.
    .assumed-1 = A cost of $130,000 with a 30% federal cash grant, 1,250 kWh per kW and running costs of $25 per kW.
    .assumed-2 = All the power sells at 13 cents rising 2% a year. Certificates start at $250 and fall by 10% a year.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
comparison-university-park-1 = Members' return
    .published = About 8% over 20 years
    .remark = The result rests mostly on our guess at the price of certificates.

example-boardman-hill = Boardman Hill, Vermont, 2015
    .summary = Thirty owners share a solar field, and pay their rent in power.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 150 kW AC for $512,000 at $2.73 per watt, with 30 owners.
    .published-2 = Land rent is 5% of the output, certificates are retired, and owners take the investment credit.
    .assumed-1 = 187.5 kW of panels, which the cost per watt implies, making 1,200 kWh per kW.
    .assumed-2 = Credits of 19 cents per kWh rising with inflation, and running costs of $20 per kW.
    .assumed-3 = Each owner can use the whole 30% credit, and pays no tax on bill credits.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-solar-for-sakai = Solar for Sakai, Washington, 2008
    .summary = Gifts and a grant put 5.1 kW on a school.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 5.1 kW, with a $25,000 grant and 26 deductible gifts of about $30,000 in all.
    .assumed-1 = The cost equals the gifts and the grant. Donors save tax at 25%.
    .assumed-2 = 1,000 kWh per kW, 9 cents per kWh rising with inflation, and running costs of $20 per kW.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.

example-solar-pioneers = Solar Pioneers II, Oregon, 2007
    .summary = Residents buy panels in 63 kW for 20 years of power.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 63 kW for $420,000, sold at $825 a panel or in quarters.
    .published-2 = Buyers get 20 years of power and certificates.
    .published-3 = A 35% state credit was sold for 25.5% of the cost.
    .assumed-1 = Every panel is sold at cost. 1,400 kWh per kW, 7 cents per kWh rising with inflation, and running costs of $15 per kW.
    .assumed-2 = Certificates are kept, and so earn nothing.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
comparison-solar-pioneers-1 = Cost after the state credit
    .published = $312,900
    .remark = This follows from the published inputs.

example-fort-dix = Fort Dix, New Jersey
    .summary = A slice of 12.3 MW is crowdfunded from $25.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 12.3 MW making 13.82 GWh a year.
    .published-2 = Crowdfunded from $25, with a 1% fee.
    .assumed-1 = Built in 2013 for $3,000 per kW, with a 30% investment credit and 35% tax.
    .assumed-2 = The crowd lends $1 million at 5.5% over 12 years, behind a bank, and the fee is yearly.
    .assumed-3 = 10 cents per kWh rising 2% a year, certificates from $150 falling 5% a year, and running costs of $20 per kW.
    .assumed-4 = Inflation is 2% and output falls by 0.5% a year.

example-pace-school = Stokes school, Washington DC, 2016
    .summary = 35 kW repaid on the property tax bill.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 35 kW financed by PACE, fixed for 20 years, with solar certificates.
    .assumed-1 = A cost of $3,000 per kW at 6%, 1,300 kWh per kW and running costs of $20 per kW.
    .assumed-2 = 12 cents per kWh rising with inflation, and certificates from $400 falling 5% a year.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
comparison-pace-school-1 = Saved in a year, after payments
    .published = $9,800
    .remark = Ours is year 1, and falls with the price of certificates. The source does not say which year it means.

example-solarshare-goodmark = SolarShare Goodmark, Ontario
    .summary = A co-op pays its members from a feed-in tariff on 133 kW.
    .source = L. Miller and R. Carriveau, “Financing for community wind and solar project development”, in Wind and Solar Based Energy Systems for Communities (IET, 2018)
    .published-1 = 133 kW for C$690,611, earning C$94,841 a year.
    .published-2 = Members get 5% to 6%.
    .assumed-1 = Built in 2013, making 1,150 kWh per kW. The price is whatever gives the published income.
    .assumed-2 = Members fund it all at 5.5% and are repaid over 20 years. Running costs and rent are C$90 per kW.
    .assumed-3 = Inflation is 2% and output falls by 0.5% a year.
    .assumed-4 = Class 43.2 depreciation at 50%, as was allowed then.
comparison-solarshare-goodmark-1 = Members' return
    .published = 5% to 6%
    .remark = The rate is an input. What this shows is whether the published income can pay it and return the capital.
