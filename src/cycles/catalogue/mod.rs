//! The cycles: their descriptions, their checked logic, and the templates that it uses.

mod calls;
mod check;
mod cycle;
mod describe;
mod evaluate;
mod field;
mod library;
pub(crate) mod names;
mod own;
mod properties;
mod roles;
mod sketch;
mod templates;
mod texts;
mod tool_kind;

use std::sync::{Arc, OnceLock};

use include_dir::{Dir, include_dir};

use crate::base::message::{message, unknown_name};
use crate::cycles::syntax::{self, SourceError};
use crate::machine::Dialect;

pub use cycle::*;
pub(crate) use evaluate::{Evaluator, Halt};
pub use field::*;
pub(crate) use library::Library;
pub use own::{OWN_ALARMS, OWN_FILES, OWN_PROGRAMS, Own, OwnFolder, Problem};
pub use roles::Role;
pub(crate) use sketch::Sketch;
pub(crate) use templates::Templates;
pub use tool_kind::ToolKind;

pub use crate::cycles::syntax::{Alarm, Choice};

static CYCLES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/cycles");

fn built_in_templates(dialect: Dialect) -> Dir<'static> {
    match dialect {
        Dialect::Fanuc => const { include_dir!("$CARGO_MANIFEST_DIR/macros/fanuc/templates") },
        Dialect::Siemens => const { include_dir!("$CARGO_MANIFEST_DIR/macros/siemens/templates") },
        Dialect::Axioma => const { include_dir!("$CARGO_MANIFEST_DIR/macros/axioma/templates") },
        Dialect::LinuxCnc => const { include_dir!("$CARGO_MANIFEST_DIR/macros/linuxcnc/templates") },
    }
}

/// A file of the catalogue: `cycles/…` or `macros/CONTROL/templates/…`, with forward slashes.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: String,
    pub text: String,
}

#[derive(Clone)]
pub struct Catalogue {
    cycles: Vec<Cycle>,
    pub(crate) library: Library,
    pub(crate) templates: Templates,
    users: own::Users,
}

impl Catalogue {
    pub fn built_in() -> Arc<Catalogue> {
        static BUILT_IN: OnceLock<Arc<Catalogue>> = OnceLock::new();
        let read = || Catalogue::from_sources(Catalogue::built_in_sources());
        BUILT_IN.get_or_init(|| Arc::new(read().expect("the built-in cycles are tested"))).clone()
    }

    pub fn built_in_sources() -> Vec<Source> {
        let mut sources = Vec::new();
        collect(&CYCLES, "cycles", &mut sources);
        for dialect in Dialect::ALL {
            collect(
                &built_in_templates(dialect),
                &format!("macros/{}/templates", dialect.word()),
                &mut sources,
            );
        }
        sources
    }

    pub fn from_sources(mut sources: Vec<Source>) -> Result<Catalogue, SourceError> {
        sources.sort_by(|a, b| a.path.cmp(&b.path));
        let mut library = Library::default();
        let (mut cycle_sources, mut group_sources) = (Vec::new(), Vec::new());
        for source in sources.iter().filter(|source| source.path.ends_with(".cyc")) {
            let mut file = syntax::parse(&source.path, &source.text)?;
            cycle_sources.extend(file.cycle.take());
            group_sources.append(&mut file.groups);
            library.add(file)?;
        }
        let mut checker = check::Checker::new(&library);
        checker.library_code()?;
        let mut groups: Vec<Arc<Arguments>> = Vec::new();
        for source in group_sources {
            if let Some(first) = groups.iter().find(|group| group.name == source.name) {
                return Err(library::declared_twice(&source.name, &source.place, &first.place));
            }
            groups.push(Arc::new(describe::arguments(&source, None, &library)?));
            checker.group(&groups[groups.len() - 1])?;
        }
        let mut cycles: Vec<Cycle> = Vec::new();
        for source in cycle_sources {
            let cycle = describe::cycle(source, &groups, &library)?;
            checker.cycle(&cycle)?;
            if let Some(other) = cycles.iter().find(|other| {
                other.name() == cycle.name() || cycle.plain.is_none() && other.number == cycle.number
            }) {
                let cause = message!(
                    "The cycle in {other} has this name or number. Choose another.",
                    other = other.arguments.place
                );
                return Err(cycle.arguments.place.error(cause));
            }
            cycles.push(cycle);
        }
        let patterns = || cycles.iter().filter(|cycle| cycle.group == Group::Positions).map(Cycle::name);
        for cycle in &cycles {
            if let Some(unknown) =
                cycle.equipment.patterns.iter().find(|name| patterns().all(|known| known != *name))
            {
                return Err(cycle.arguments.place.error(unknown_name(unknown, patterns())));
            }
        }
        for driver in &cycles {
            checker.steps_of(driver, &cycles)?;
        }
        sketch::attach(&mut cycles, &sources, &library)?;
        cycles.sort_by_key(|cycle| (cycle.group, cycle.plain, cycle.number));
        Ok(Catalogue { cycles, library, templates: Templates::read(&sources)?, users: Default::default() })
    }

    /// By group, then by number.
    pub fn cycles(&self) -> &[Cycle] {
        &self.cycles
    }

    /// Those that a program calls: all but the plain transitions.
    pub fn called_cycles(&self) -> impl Iterator<Item = &Cycle> {
        self.cycles.iter().filter(|cycle| cycle.plain.is_none())
    }

    pub fn cycle(&self, name: &str) -> Option<&Cycle> {
        self.cycles.iter().find(|cycle| cycle.name() == name)
    }

    pub(crate) fn pattern(&self, layout: Layout) -> Option<&Cycle> {
        self.cycles.iter().find(|cycle| cycle.layout == Some(layout))
    }

    /// The alarms that rules raise, by number.
    pub fn alarms(&self) -> Vec<&Alarm> {
        let mut alarms: Vec<&Alarm> = self.library.alarms.values().collect();
        alarms.sort_by_key(|alarm| alarm.number);
        alarms
    }
}

fn collect(folder: &Dir<'_>, root: &str, sources: &mut Vec<Source>) {
    for file in folder.files() {
        let path = format!("{root}/{}", file.path().to_string_lossy().replace('\\', "/"));
        sources.extend(file.contents_utf8().map(|text| Source { path, text: text.to_owned() }));
    }
    folder.dirs().for_each(|inner| collect(inner, root, sources));
}
