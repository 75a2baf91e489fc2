//! The project as a tree of fields.

use super::{Buyer, Project, ROOT, schemes, start};
use crate::file::{Contents, income};
use crate::input::{At, Context, Control, Edit, Field, Fresh, Input};

impl Project {
    /// Every input that applies at present, as one tree. The register's rows are left out.
    pub fn form(&self) -> Field {
        self.form_in(&self.context())
    }

    /// The same as a screen shows it: with no site but the first, and nothing that the country lacks.
    pub fn form_of_first_site(&self) -> Field {
        self.form_in(&Context {
            lists_every_site: false,
            only_what_applies: true,
            ..self.context()
        })
    }

    fn form_in(&self, cx: &Context) -> Field {
        self.0.field(&self.0.usual(cx), At::new("", &ROOT, cx))
    }

    /// A copy whose numbers carry their names and paths into any steps that are recorded.
    pub fn with_named_inputs(&self) -> Self {
        let mut contents = self.0.clone();
        let cx = self.0.context();
        let at = At::new("", &ROOT, &cx);
        self.form().visit_named(&mut |field, name| {
            if let Control::Number { unit, .. } | Control::Numbers { unit, .. } = field.control {
                let naming = Edit::put(unit.caption(name, &field.path));
                // A list that takes no caption stays as it is.
                let _ = contents.edit(&field.path.split('.').collect::<Vec<_>>(), &naming, at);
            }
        });
        Self(contents)
    }
}

impl Contents {
    /// A new project of the same kind, to tell defaults from the user's own figures.
    fn usual(&self, cx: &Context) -> Self {
        let mut usual = Self::fresh(cx);
        usual.options = self.options.iter().map(|option| option.template().option(cx)).collect();
        let offered: Vec<_> = [Buyer::Host, Buyer::OwnUse, Buyer::Grid]
            .iter()
            .flat_map(|&buyer| start::income_lines(buyer, cx))
            .chain([start::for_the_town(cx)])
            .chain(
                self.income
                    .scheme
                    .scheme(cx)
                    .into_iter()
                    .flat_map(|scheme| schemes::lines_of(scheme, cx)),
            )
            .collect();
        let counterpart = |line: &income::IncomeLine| {
            let namesakes = || offered.iter().filter(|offer| offer.name == line.name);
            let same_share = namesakes()
                .find(|offer| offer.earning.output_share() == line.earning.output_share());
            same_share.or(namesakes().next()).cloned().unwrap_or_else(|| Fresh::fresh(cx))
        };
        usual.income.scheme = self.income.scheme.clone();
        if self
            .costs
            .running
            .iter()
            .any(|line| line.name == messages::text!("costs-running-the-society"))
        {
            usual.costs.run_a_society(cx);
        }
        usual.income.lines = self.income.lines.iter().map(counterpart).collect();
        usual
    }
}
