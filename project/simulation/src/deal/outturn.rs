//! How the years turn out, beside the forecast that the money was raised on.

use model::file::Contents;

/// Lists are by financial year. Prices and costs are multiples of the forecast's.
#[derive(Clone)]
pub struct Outturn {
    /// In the order of the project's sites.
    pub sites: Vec<SiteOutturn>,
    /// The prices in the project's own contracts, and those of the utility and the market.
    pub contract_prices: Vec<f64>,
    pub market_prices: Vec<f64>,
    /// Power sold to the grid is on a contract too.
    pub grid_is_contracted: bool,
    pub running_costs: f64,
    /// Of whatever has yet to be built.
    pub building_cost: f64,
    pub loses_credit: bool,
}

/// What happens at one site alone.
#[derive(Clone)]
pub struct SiteOutturn {
    /// The sun and wind, as a multiple of the estimate.
    pub resource: Vec<f64>,
    /// The share of the year for which it works.
    pub uptime: Vec<f64>,
    /// The first year in which the building on the site takes no power.
    pub buyer_fails_in: Option<usize>,
    /// The first year with no plant.
    pub lost_in: Option<usize>,
}

impl Outturn {
    pub fn as_forecast(contents: &Contents) -> Self {
        Self::with_resource(contents, |_, _| 1.0)
    }

    /// With each site's sun and wind in each year, and all else as forecast.
    pub fn with_resource(contents: &Contents, resource: impl Fn(usize, usize) -> f64) -> Self {
        let years = contents.calendar().years();
        let usual = || vec![1.0; years + 1];
        let site = |site| SiteOutturn {
            resource: (0..=years).map(|year| resource(site, year)).collect(),
            uptime: usual(),
            buyer_fails_in: None,
            lost_in: None,
        };
        Self {
            sites: (0..contents.site_count()).map(site).collect(),
            contract_prices: usual(),
            market_prices: usual(),
            grid_is_contracted: true,
            running_costs: 1.0,
            building_cost: 1.0,
            loses_credit: false,
        }
    }
}
