### The countries that have rules. An attribute with a template's key is its local name.

rules-us = United States
    .crowdfunding-law = Regulation Crowdfunding
rules-ca = Canada
rules-uk = United Kingdom
    .cooperative = Community benefit society
    .municipal = Council ownership
rules-de = Germany
    .crowdfunding-law = The exemption for crowdfunded loans
    .cooperative = Co-operative (eG)
    .limited_partnership = Limited partnership (GmbH & Co. KG)
rules-at = Austria
    .cooperative = Co-operative (Genossenschaft)
rules-fr = France
    .cooperative = Co-operative (SCIC)
    .private_placement = Members' company (SAS)
rules-ie = Ireland
    .cooperative = Co-operative society
rules-it = Italy
    .cooperative = Co-operative (società cooperativa)
rules-nl = Netherlands
    .cooperative = Co-operative (coöperatie U.A.)
rules-es = Spain
    .cooperative = Co-operative (sociedad cooperativa)
rules-other = Somewhere else

## Unverified rules that set a default. Results quote them, so they cannot wait for the page's second part.

rule-at-company-tax = Company tax
    .text = 23%. A plant is written off over 20 years.
    .source = Not checked against its source

rule-at-members = Tax on members
    .text = 27.5% is withheld from dividends.
    .source = Not checked against its source

rule-at-discounts = Network discounts
    .text = 57% for a local community and 28% for a regional one ended with 2026. The regulator sets new ones under the ElWG, and the old ones stand in for them here.
    .source = E-Control's rates for 2026, as quoted by others

rule-ca-conditions-of-the-investment = Conditions of the investment credit
    .text = It is ten points lower without the labour rules, and the whole credit comes off the depreciable cost.
    .source = Not checked against its source

rule-ca-company-tax = Company tax
    .text = About 26.5% federal and provincial together, and 11.2% on a small company's first $500,000, as in Ontario. A co-op is taken to qualify.
    .source = Not checked against its source

rule-de-company-tax = Company tax
    .text = Corporation tax is 15% until 2027 and then falls by a point a year. With the surcharge and a typical trade tax the default is a flat 30%.
    .source = KStG §23 for the 15%; the total is an estimate

rule-es-co-operatives = Co-operatives
    .text = At least 20% of the surplus goes to reserve, and 5% to an education fund. The fund is not included.
    .source = Not checked against its source

rule-es-members = Tax on members
    .text = 19% is withheld from interest and dividends.
    .source = Not checked against its source

rule-fr-company-tax = Company tax
    .text = 15% up to €42,500 of profit and then 25%. A plant is written off over 20 years.
    .source = Not checked against its source

rule-ie-company-tax = Company tax
    .text = 12.5%. A plant is written off over eight years.
    .source = Not checked against its source

rule-ie-members = Tax on members
    .text = 25% is withheld from a company's dividends. A society's share interest may differ.
    .source = Not checked against its source

rule-it-company-tax = Company tax
    .text = 24% and 3.9% regional tax. A plant is written off at 9% a year. A non-commercial community's premium is untaxed, but here all its income is taxed.
    .source = Not checked against its source

rule-it-members = Tax on members
    .text = 26% is withheld from interest and dividends.
    .source = Not checked against its source

rule-nl-depreciation = Depreciation
    .text = A straight line over 15 years.
    .source = Not checked against its source
