//! Users' own cycles: their folders, their check, their absence, and the sprocket.

mod checking;
mod folders;
mod missing;
mod promises;
mod roles;
mod sprocket;
#[path = "../support/mod.rs"]
mod support;
mod tutorial;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use cyclewright::internals::*;
use support::program::Outcome;

const CONTROLS: [&str; 4] = ["fanuc-mill", "siemens-mill", "axioma-mill", "linuxcnc-mill"];

fn read(path: &str) -> String {
    fs::read_to_string(support::in_repository(path)).unwrap()
}

fn folder(path: &str, files: &[(&str, &str)]) -> OwnFolder {
    let source = |(path, text): &(&str, &str)| Source { path: path.to_string(), text: text.to_string() };
    OwnFolder { path: path.to_owned(), files: files.iter().map(source).collect() }
}

fn catalogue_with(folders: &[OwnFolder]) -> Arc<Catalogue> {
    let built_in = Catalogue::from_sources(support::sources()).unwrap();
    Arc::new(built_in.with_own(Some("HOME".to_owned()), folders, Vec::new()))
}

fn problems(catalogue: &Catalogue) -> Vec<String> {
    catalogue.problems().iter().map(Problem::to_string).collect()
}

fn target(catalogue: &Arc<Catalogue>, machine: &str) -> Target {
    Target::new(catalogue.clone(), Profile::named(machine).unwrap()).unwrap()
}

/// A milling cycle whose header and two fields take the lines 1 to 3, so that `rest` starts on line 4.
fn source(name: &str, number: u32, rest: &str) -> String {
    format!(
        "cycle {name} {{ number: {number}, group: milling, title: \"Title\", help: \"Help.\" }}
        arg plane: Plane {{ label: \"Plane\", default: Plane.XY, help: \"Help.\" }}
        arg size: length {{ label: \"Size\", min: 0, max: 20, default: 10, help: \"Help.\" }}\n{rest}"
    )
}

fn cycle(name: &str, number: u32, rest: &str) -> OwnFolder {
    folder(&name.to_lowercase(), &[("cycle.cyc", &source(name, number, rest))])
}

fn sprocket_folder() -> OwnFolder {
    let file = |name: &str| {
        let text = fs::read_to_string(support::in_repository("examples/cycles/sprocket").join(name)).ok()?;
        Some(Source { path: name.to_owned(), text })
    };
    OwnFolder { path: "sprocket".to_owned(), files: OWN_FILES.into_iter().filter_map(file).collect() }
}

fn with_sprocket() -> &'static Arc<Catalogue> {
    static CATALOGUE: OnceLock<Arc<Catalogue>> = OnceLock::new();
    CATALOGUE.get_or_init(|| catalogue_with(&[sprocket_folder()]))
}

/// A WORKSET, a TOOLSET, a roughing and a finishing SPROCKET, in XC.
fn sprocket_project() -> Project {
    Project::from_json(&read("examples/cycles/sprocket/sprocket.cycles.json")).unwrap()
}

fn set(transition: &mut Transition, fields: &[(&str, f64)]) {
    transition
        .fields
        .extend(fields.iter().map(|(name, value)| (name.to_string(), FieldValue::Number(*value))));
}

/// The sprocket's setup, and one transition with its defaults.
fn project_with(target: &Target, name: &str) -> Project {
    let (catalogue, mut project) = (target.catalogue(), sprocket_project());
    let mut transition = Transition::new(catalogue, catalogue.cycle(name).unwrap(), Units::Mm);
    suit_plane(&mut transition, target.catalogue(), target.profile());
    project.transitions.splice(2.., [transition]);
    // The sprocket is held in its bore, which other blanks lack.
    project.transitions[0].fields.retain(|name, _| !["holding", "jaws"].contains(&name.as_str()));
    project
}

/// The moves of the last transition.
fn last_moves(target: &Target, project: &Project) -> Vec<Move> {
    let built = target.build(project);
    assert_eq!(built.faults.first().map(Fault::to_string), None, "{}", target.profile().name);
    let is_its = |one: &&Move| built.transition_at(one.line) == Some(project.transitions.len() - 1);
    built.run.moves.iter().filter(is_its).copied().collect()
}

/// A user's folder, and the program run in it.
struct Home(tempfile::TempDir);

impl Home {
    fn new() -> Home {
        Home(tempfile::tempdir().unwrap())
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn cycles(&self) -> PathBuf {
        let folder = PathBuf::from(self.run("cycle folder").out.trim_end());
        assert!(folder.starts_with(self.path()), "a test may not write to {}", folder.display());
        folder
    }

    fn put(&self, path: &Path, content: impl AsRef<[u8]>) {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn run(&self, arguments: &str) -> Outcome {
        support::program::cyclewright(self.path(), arguments)
    }
}

#[track_caller]
fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in:\n{text}");
    }
}
