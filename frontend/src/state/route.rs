//! The screens, and the URL fragment of each.

use messages::text;

/// A stage in a project's life, with the steps that belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Plan,
    Decide,
    Share,
    Run,
}

impl Part {
    pub(crate) const ALL: [Self; 4] = [Self::Plan, Self::Decide, Self::Share, Self::Run];

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Plan => text!("page-plan"),
            Self::Decide => text!("page-decide"),
            Self::Share => text!("page-share"),
            Self::Run => text!("page-run"),
        }
    }

    pub(crate) fn steps(self) -> impl Iterator<Item = Step> {
        Step::ALL.into_iter().filter(move |step| step.part() == self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Essentials,
    Sites,
    Site,
    Bills,
    Additions,
    Costs,
    Ownership,
    Members,
    Results,
    Compare,
    Solve,
    Risk,
    Report,
    YearEnd,
}

impl Step {
    pub(crate) const ALL: [Self; 14] = [
        Self::Essentials,
        Self::Sites,
        Self::Site,
        Self::Bills,
        Self::Additions,
        Self::Costs,
        Self::Ownership,
        Self::Results,
        Self::Compare,
        Self::Solve,
        Self::Risk,
        Self::Report,
        Self::Members,
        Self::YearEnd,
    ];

    pub(crate) fn part(self) -> Part {
        match self {
            Self::Essentials
            | Self::Sites
            | Self::Site
            | Self::Bills
            | Self::Additions
            | Self::Costs
            | Self::Ownership => Part::Plan,
            Self::Results | Self::Compare | Self::Solve | Self::Risk => Part::Decide,
            Self::Report => Part::Share,
            Self::Members | Self::YearEnd => Part::Run,
        }
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Essentials => ("essentials", text!("page-essentials")),
            Self::Sites => ("sites", text!("page-sites-and-money")),
            Self::Site => ("site", text!("page-site-and-energy")),
            Self::Bills => ("bills", text!("page-bills-and-sharing")),
            Self::Additions => ("storage", text!("page-storage-and-heat")),
            Self::Costs => ("costs", text!("page-costs-and-income")),
            Self::Ownership => ("ownership", text!("page-ownership")),
            Self::Members => ("members", text!("page-members")),
            Self::Results => ("results", text!("page-results")),
            Self::YearEnd => ("payout", text!("page-year-end")),
            Self::Compare => ("compare", text!("page-compare")),
            Self::Solve => ("solve", text!("page-solve")),
            Self::Risk => ("risk", text!("page-risk")),
            Self::Report => ("report", text!("page-print-and-share")),
        }
    }

    pub(crate) fn title(self) -> &'static str {
        self.words().1
    }

    /// Whether it shows one site's inputs at a time.
    pub(crate) fn is_for_one_site(self) -> bool {
        matches!(self, Self::Site | Self::Bills | Self::Additions | Self::Costs)
    }

    /// The step that shows the input at this path, which is written as for the first site.
    pub(crate) fn of(path: &str) -> Self {
        let mut keys = path.split('.');
        match keys.next() {
            Some("more_sites" | "opening" | "overheads") => Self::Sites,
            Some("plant")
                if matches!(keys.next(), Some("battery" | "heat" | "off_grid" | "demand")) =>
            {
                Self::Additions
            }
            Some("sizing") => Self::Additions,
            Some("costs" | "income") => Self::Costs,
            Some("bills" | "household") => Self::Bills,
            Some("options") => Self::Ownership,
            Some("members" | "expected_members") => Self::Members,
            Some("comparison") => Self::Compare,
            Some("risk") => Self::Risk,

            Some("prospectus") => Self::Report,
            Some("actual_years" | "closed_years" | "withholding") => Self::YearEnd,
            _ => Self::Site,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    Home,
    Start,
    /// The same for an organisation that is already running.
    Existing,
    /// The same for a town that would use the power itself.
    Town,
    About,
    /// The simple view of a project.
    Offer,
    Step(Step),
}

impl Route {
    pub(crate) fn from_fragment(fragment: &str) -> Self {
        let mut all = [Self::Start, Self::Existing, Self::Town, Self::About, Self::Offer]
            .into_iter()
            .chain(Step::ALL.map(Self::Step));
        all.find(|route| route.fragment() == fragment).unwrap_or(Self::Home)
    }

    pub(crate) fn fragment(self) -> &'static str {
        match self {
            Self::Home => "",
            Self::Start => "start",
            Self::Existing => "existing",
            Self::Town => "town",
            Self::About => "about",
            Self::Offer => "offer",
            Self::Step(step) => step.words().0,
        }
    }

    pub(crate) fn shows_a_project(self) -> bool {
        matches!(self, Self::Offer | Self::Step(_))
    }

    pub(crate) fn href(self) -> String {
        format!("#{}", self.fragment())
    }

    pub(crate) fn title(self) -> Option<&'static str> {
        match self {
            Self::Home | Self::Offer => None,
            Self::Start | Self::Town => Some(text!("page-start-my-project")),
            Self::Existing => Some(text!("page-we-already-exist")),
            Self::About => Some(text!("page-about")),
            Self::Step(step) => Some(step.title()),
        }
    }
}
