//! Builds a project through the same edits that the page makes.

use anyhow::{Result, anyhow};
use import::Upload;
use messages::DecimalMark;
use messages::Message;
use model::{Answers, Edit, Place, Project, StructureKind};

/// Paths are relative to the last [`at`](Self::at). The first refused edit is kept for the end.
#[derive(Clone)]
pub struct Draft {
    project: Result<Project, String>,
    prefix: String,
}

impl Draft {
    pub fn from(project: Project) -> Self {
        Self { project: Ok(project), prefix: String::new() }
    }

    /// A US project with one untaxed option, and no plant, costs, income, inflation, building time or limit to profit.
    pub fn blank(structure: StructureKind) -> Self {
        let answers = Answers::new(Place::countries().remove(0), jiff::civil::date(2026, 1, 1));
        let mut draft = Self {
            project: Project::start(answers).map_err(|error| error.to_string()),
            prefix: String::new(),
        };
        draft.choose("options", structure.key());
        for _ in 1..draft.count("options").unwrap_or_default() {
            draft.edit("options", Edit::Remove(0));
        }
        draft.switch("plant.solar", false).switch("options.0.credit", false);
        for list in ["costs.capital", "costs.running", "costs.replacements", "income.lines"] {
            draft.clear(list);
        }
        draft.at("settings").set("construction_months", 0.0).set("inflation", 0.0);
        draft.at("options.0.depreciation.classes.0").set("federal_bonus", 0.0);
        let taxpayers =
            ["tax", "investor_tax", "sponsor_tax", "lessor_tax", "lessee_tax", "partner_tax"];
        let terms = format!("options.0.structure.{}", structure.key());
        if structure == StructureKind::Cooperative {
            draft.at(&terms).switch("profit_limit", false);
        }
        for taxpayer in taxpayers {
            if draft.at(&terms).count(taxpayer).is_some() {
                draft.choose(taxpayer, "exempt");
            }
        }
        draft.at("");
        draft
    }

    pub fn at(&mut self, prefix: &str) -> &mut Self {
        self.prefix = prefix.into();
        self
    }

    /// Moves to the only option's own terms.
    pub fn at_terms(&mut self) -> &mut Self {
        let structure = self.project.as_ref().ok().and_then(|project| project.options().next());
        self.at(&format!(
            "options.0.structure.{}",
            structure.map_or("", |(_, template)| template.structure.key())
        ))
    }

    fn path(&self, path: &str) -> String {
        [self.prefix.as_str(), path].join(".").trim_matches('.').into()
    }

    fn count(&self, path: &str) -> Option<usize> {
        let project = self.project.as_ref().ok()?;
        match self.path(path).as_str() {
            "members" => Some(project.member_names().len()),
            path => {
                let member = path
                    .strip_prefix("members.")
                    .and_then(|rest| project.member_form(rest.split('.').next()?.parse().ok()?));
                Some(member.unwrap_or_else(|| project.form()).find(path)?.children().len())
            }
        }
    }

    fn change(
        &mut self,
        path: &str,
        change: impl FnOnce(&Project, &str) -> Result<Project, Message>,
    ) -> &mut Self {
        let path = self.path(path);
        if let Ok(project) = &self.project {
            self.project = change(project, &path).map_err(|error| format!("at {path}: {error}"));
        }
        self
    }

    pub fn edit(&mut self, path: &str, edit: Edit) -> &mut Self {
        self.change(path, |project, path| project.edit(path, &edit))
    }

    pub fn upload(&mut self, path: &str, upload: Upload) -> &mut Self {
        self.change(path, |project, path| import::load(project, path, &upload))
    }

    pub fn improve(&mut self, path: &str) -> &mut Self {
        self.change(path, simulation::improve)
    }

    /// In the file's units, so 5% is 0.05.
    pub fn set(&mut self, path: &str, value: f64) -> &mut Self {
        match value.to_string().parse() {
            Ok(value) => self.edit(path, Edit::Set(value)),
            Err(_) => self.type_in(path, &value.to_string()),
        }
    }

    pub fn type_in(&mut self, path: &str, text: &str) -> &mut Self {
        self.edit(path, Edit::Type(text.into(), DecimalMark::Point))
    }

    pub fn choose(&mut self, path: &str, key: &str) -> &mut Self {
        self.edit(path, Edit::Choose(key.into()))
    }

    pub fn switch(&mut self, path: &str, on: bool) -> &mut Self {
        self.edit(path, Edit::Switch(on))
    }

    /// Chooses an alternative, or switches on a group, and moves into it.
    pub fn open(&mut self, path: &str, key: &str) -> &mut Self {
        if key.is_empty() {
            self.switch(path, true)
        } else {
            self.choose(path, key)
        };
        self.at(&self.path(&format!("{path}.{key}")))
    }

    /// Adds an item to a list, and moves into it.
    pub fn add(&mut self, list: &str) -> &mut Self {
        let index = self.count(list).unwrap_or_default();
        self.edit(list, Edit::Add);
        self.at(&self.path(&format!("{list}.{index}")))
    }

    pub fn clear(&mut self, list: &str) -> &mut Self {
        for _ in 0..self.count(list).unwrap_or_default() {
            self.edit(list, Edit::Remove(0));
        }
        self
    }

    pub fn load(&mut self, path: &str, file: &str) -> Result<&mut Self> {
        let bytes = std::fs::read(file).map_err(|error| anyhow!("cannot read {file}: {error}"))?;
        let name = file.rsplit(['/', '\\']).next().unwrap_or_default();
        Ok(self.upload(path, Upload::File(name.into(), bytes.into())))
    }

    /// The project as it is after saving and reopening.
    pub fn project(&self) -> Result<Project> {
        let project = self.project.as_ref().map_err(|error| anyhow!("{error}"))?;
        Ok(import::open_project(project.to_json().as_bytes())?)
    }
}
