### The ways to own a plant. Each key ends in that of an entry in project/model/templates.json.

template-group-members = Owned by members
template-group-investor = With an outside investor
template-group-public = Owned by a town or charity
template-group-host = Owned by the building or a utility
template-group-stacked = Two structures together

## The names that templates give to loans, grants and costs

template-name-bondholders = Bondholders
template-name-bridge-lender = Bridge lender
template-name-gifts = Gifts
template-name-land-rent = Land rent
template-name-lessor = Lessor
template-name-management-fee = Management fee
template-name-pace-lender = PACE lender
template-name-registering-the-securities = Registering the securities
template-name-standby-charge = Standby charge

## The templates

template-cooperative = Co-operative
    .about = Members buy shares, earn interest on them and are paid back over time. What is left goes to a community fund or back to members.
    .suits = Neighbours who want local control and a modest, steady return.
    .catch = Members raise all the money, cannot sell their shares freely, and rarely get a tax credit.

template-private_placement = Local owners' company (LLC)
    .about = A few dozen local investors pay about half and a bank lends the rest. Cash and tax items follow what each put in.
    .suits = Farmers or businesses who can each commit a large sum.
    .catch = Most owners have too little passive income to use the tax credit, and registering the offer costs money.

template-special_purpose = Members own panels
    .about = Each member buys panels or units in one array, through a company set up for it, and gets their part of its income as credits on their power bill.
    .suits = Households with no good roof of their own.
    .catch = It needs a utility that will pass on the credits, and members carry every cost and outage.

template-lease = Lease-purchase
    .about = A lessor pays most of the cost and gets a level rent. Members keep the rest, and own the plant when the lease ends.
    .suits = A group that can raise only part of the cost.
    .catch = The rent is due in bad years too, and leaves little until it ends.

template-flip = Partnership flip
    .about = An investor pays most of the cost and takes the tax benefits and most of the cash. Once it has had its return, the shares flip to the members.
    .suits = Larger projects with tax credits that locals cannot use.
    .catch = Members wait years for most of their money, and investors are hard to find for small plants.

template-minnesota_flip = Minnesota flip
    .about = An investor puts in 99% and takes 99% of the cash and tax items for ten years. Then the shares reverse.
    .suits = Landowners with a good site and almost no capital.
    .catch = Locals get next to nothing for ten years, and the investor must find the return enough.

template-wisconsin_flip = Wisconsin flip
    .about = A company owns the plant and locals lend it 20% of the cost. They get interest, and after ten years hand in the loan as the price of the plant.
    .suits = Locals who want a fixed income first and ownership later.
    .catch = The company must earn its whole return in ten years, and locals take over an ageing plant.

template-crowdfunding = Crowdfunding
    .about = Members lend to the project through a platform at a fixed rate. A sponsor owns the plant, pays the rest and keeps what is left.
    .suits = Many small savers, and a sponsor who wants local backing.
    .catch = Members own nothing, are paid after any bank, and pay the platform's fee.

template-revenue_share = Revenue-share crowdfunding
    .about = Members lend through a platform and get a share of each year's income until they have a set multiple of their money.
    .suits = Savers who accept that payments rise and fall with the weather.
    .catch = The total is capped, so poor years mean a longer wait and a lower return.

template-limited_partnership = Limited partnership or private equity
    .about = Partners share cash and tax items in proportion to their capital, after a managing partner's fee. In Germany this is the GmbH & Co. KG.
    .suits = Large plants, where locals take a slice beside a fund or developer.
    .catch = Limited partners have little say, and most of the profit leaves the area.

template-sale_leaseback = Sale and leaseback
    .about = A lessor buys the finished plant, takes the tax benefits and rents it back. The lessee runs it for a margin, and may buy it back.
    .suits = A developer who needs the whole cost financed.
    .catch = Nearly all the income goes in rent, and the lessee's deposit is at stake if output falls.

template-inverted_lease = Inverted lease with New Markets credit
    .about = The owner keeps the plant and its depreciation. An investor pays for the investment credit and for the New Markets credit.
    .suits = Large US projects in low-income areas.
    .catch = Legal costs eat the gain on a small plant, and the New Markets credit needs an allocation.

template-municipal = Town-owned, with bonds
    .about = The town borrows the whole cost by bonds, and keeps the sales or the savings on its bills.
    .suits = A town with good credit and buildings to supply.
    .catch = Taxpayers cover any shortfall, and tax-exempt bonds cut a US credit by up to 15%.

template-municipal_lease = Town lease-purchase
    .about = A lessor pays the whole cost. The town pays it off as rent over 15 years, and keeps the plant and its sales or savings.
    .suits = A town that cannot issue bonds, or would rather not.
    .catch = It costs more than bonds, and the rent can pass the savings until it ends.

template-public_private = Public-private partnership
    .about = A developer builds on the town's land and pays rent. After 20 years the town takes the plant over; switch that off to see it removed instead.
    .suits = A town with land but no appetite for risk.
    .catch = The developer takes the best years, and the town inherits the repairs.

template-non_profit = Charity, with gifts and grants
    .about = Gifts and a grant pay for the plant, and a charity keeps all that it earns or saves.
    .suits = A school, church or hall with generous supporters.
    .catch = Donors get nothing back but a tax deduction, so it seldom pays for more than a small roof.

template-behind_the_meter = Behind the meter
    .about = The building's owner pays for the plant and uses the power, which lowers its bills.
    .suits = A business or farm with a steady daytime load.
    .catch = A business pays tax on the savings, and demand or standby charges may not fall.

template-pace = PACE
    .about = A lender pays the whole cost. The building's owner repays it on the property tax bill over 20 years, and keeps the savings.
    .suits = An owner with no cash, where a PACE programme exists.
    .catch = The charge stays with the property, and early savings may not cover it.

template-third_party_ppa = Third-party PPA: own nothing
    .about = A developer owns the plant and sells its power to the building or the town. This is the baseline that owning has to beat.
    .suits = Anyone who wants cheaper power with no capital or risk.
    .catch = The profit leaves with the developer, and the price is fixed for decades.

template-utility_sponsored = Utility-sponsored subscriptions
    .about = The utility owns the plant. Subscribers pay up front or monthly for a share of the output, and get credits on their bills.
    .suits = Renters and others who cannot invest.
    .catch = Subscribers own nothing, and the utility is left with any unsold share.

template-sole_owner = One owner
    .about = One owner pays for the plant, with or without loans, and keeps everything that it earns or saves.
    .suits = Any case that the other templates do not fit.
    .catch = The owner carries all of the risk.

template-coop_flip = A co-op as the local partner of a flip
    .about = An investor takes the tax benefits, and a co-op funded by shares and member bonds is the local partner.
    .suits = A US co-op that wants the value of a tax credit.
    .catch = The co-op has little cash until the flip, so its early payments to members must be small.

template-coop_limited_partner = A co-op as a 49% partner
    .about = A developer owns 51% and a co-op 49%, behind a bank. The co-op raises its part with shares and member bonds.
    .suits = A co-op that wants a stake in a plant too large to build alone.
    .catch = The bank and the bonds are paid first, so share interest swings with the weather.

template-town_and_coop = A town beside a co-op
    .about = The town and a co-op of its residents own the plant together.
    .suits = A town that wants residents to share in its project.
    .catch = Two boards must agree, and in the US a partnership cannot take elective pay.

template-locals_buy_in = Locals buy in after construction
    .about = A developer builds the plant. Once it has run for five years, locals buy a share at what its future cash is worth.
    .suits = Savers who do not want the risk of building.
    .catch = The developer has already taken the tax benefits and the gain from building.

template-partnership = Two partners
    .about = Any two owners share the cost, the cash and the tax items in fixed proportions.
    .suits = A town, charity or group beside a developer or utility.
    .catch = A partner that pays no tax wastes its share of any credit.
