//! The code keeps the shape that ARCHITECTURE.md describes.

use crate::files::{self, CRATES};
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::Visit;
use syn::{ItemMod, ItemUse, UseTree};

/// A module or an item, from the root of its crate.
type Keys = Vec<String>;

/// The paths that one file names, as they are written.
#[derive(Default)]
struct Named {
    imported: Vec<Keys>,
    in_line: Vec<Keys>,
}

fn flatten(tree: &UseTree, before: &[String], found: &mut Vec<Keys>) {
    let with = |last: String| [before, &[last]].concat();
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(path.ident.to_string()), found),
        UseTree::Name(name) if name.ident == "self" => found.push(before.to_vec()),
        UseTree::Name(name) => found.push(with(name.ident.to_string())),
        UseTree::Rename(name) => found.push(with(name.ident.to_string())),
        UseTree::Glob(_) => found.push(with("*".into())),
        UseTree::Group(group) => group.items.iter().for_each(|tree| flatten(tree, before, found)),
    }
}

impl Visit<'_> for Named {
    fn visit_item_use(&mut self, item: &ItemUse) {
        flatten(&item.tree, &[], &mut self.imported);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.in_line.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    /// Modules inside a file are its tests.
    fn visit_item_mod(&mut self, _: &ItemMod) {}
}

struct Modules(BTreeMap<Keys, Named>);

impl Modules {
    fn of(folder: &str) -> Self {
        let module = |file: files::File| {
            let mut named = Named::default();
            named.visit_file(&syn::parse_file(&file.text).unwrap());
            let keys = file.name[folder.len() + 1..].trim_end_matches(".rs").split('/');
            let keys = keys.filter(|key| !["mod", "lib", "main"].contains(key));
            (keys.map(String::from).collect(), named)
        };
        Self(files::rust_under(folder).into_iter().map(module).collect())
    }

    /// None for a path into another crate.
    fn absolute(&self, from: &[String], path: &[String]) -> Option<Keys> {
        match path.first()?.as_str() {
            "crate" => Some(path[1..].to_vec()),
            "super" => {
                let ups = path.iter().take_while(|key| *key == "super").count();
                Some([&from[..from.len() - ups], &path[ups..]].concat())
            }
            _ => self.0.contains_key(&[from, &path[..1]].concat()).then(|| [from, path].concat()),
        }
    }

    /// The module that defines an item, through any parents that pass it on.
    fn home(&self, path: &[String]) -> Keys {
        let depth = (0..=path.len()).rfind(|&depth| self.0.contains_key(&path[..depth]));
        let (module, rest) = path.split_at(depth.unwrap_or(0));
        let passed_on = self.0[module].imported.iter().find(|import| import.last() == rest.first());
        match passed_on.and_then(|import| self.absolute(module, import)) {
            Some(source) if source != path => self.home(&source),
            _ => module.to_vec(),
        }
    }

    /// For each module, the siblings that it or anything below it imports.
    fn sibling_imports(&self) -> BTreeMap<Keys, BTreeSet<Keys>> {
        let mut imports = BTreeMap::<Keys, BTreeSet<Keys>>::new();
        for (from, named) in &self.0 {
            let paths =
                named.imported.iter().chain(named.in_line.iter().filter(|path| path.len() > 1));
            for to in
                paths.filter_map(|path| self.absolute(from, path)).map(|path| self.home(&path))
            {
                if let Some(fork) = from.iter().zip(&to).position(|(ours, theirs)| ours != theirs) {
                    imports.entry(from[..=fork].to_vec()).or_default().insert(to[..=fork].to_vec());
                }
            }
        }
        imports
    }
}

/// The shortest way from a module back to itself, if there is one.
fn circle(start: &Keys, imports: &BTreeMap<Keys, BTreeSet<Keys>>) -> Option<String> {
    let mut ways = vec![vec![start]];
    let mut seen = BTreeSet::new();
    while !ways.is_empty() {
        let way = ways.remove(0);
        for next in imports.get(way[way.len() - 1]).into_iter().flatten() {
            if next == start {
                return Some(
                    way.iter().map(|module| module.join("::")).collect::<Vec<_>>().join(" → "),
                );
            }
            if seen.insert(next) {
                ways.push([&way[..], &[next]].concat());
            }
        }
    }
    None
}

#[test]
fn sibling_modules_import_each_other_in_no_circle() {
    let mut circles = Vec::new();
    for folder in CRATES {
        let imports = Modules::of(folder).sibling_imports();
        let found = imports.keys().filter_map(|start| circle(start, &imports));
        circles.extend(found.map(|way| format!("{folder}: {way}")));
    }
    assert!(circles.is_empty(), "\n{}", circles.join("\n"));
}

#[test]
fn no_crate_is_more_than_a_quarter_of_the_code() {
    let lines =
        |folder| files::rust_under(folder).iter().map(|file| file.text.lines().count()).sum();
    let sizes: [usize; CRATES.len()] = CRATES.map(lines);
    let whole: usize = sizes.iter().sum();
    for (folder, size) in CRATES.iter().zip(sizes) {
        assert!(4 * size <= whole, "{folder} has {size} of {whole} lines");
    }
}

/// rustfmt gives up inside macros, so it does not see to this.
#[test]
fn no_line_is_wider_than_120_columns() {
    let files = CRATES.into_iter().chain(["xtask/src"]).flat_map(files::rust_under);
    let wide = files.flat_map(|file| {
        let lines = file.text.lines().zip(1..).filter(|(line, _)| line.chars().count() > 120);
        lines.map(|(_, number)| format!("{}:{number}", file.name)).collect::<Vec<_>>()
    });
    assert_eq!(wide.collect::<Vec<_>>(), [""; 0]);
}
