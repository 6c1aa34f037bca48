//! Users' own cycles: a folder each, added to the catalogue one by one, so that a broken one costs only itself.

mod folder;
mod numbers;
mod promises;
mod scope;
mod texts;

pub use folder::{OWN_FILES, OwnFolder};
use indexmap::IndexMap;
use scope::Scope;

use super::check::Checker;
use super::{Catalogue, Cycle, Group, Source, describe, sketch};
use crate::base::limits::{MOST_FORM_VARIANTS, MOST_OWN_FIELDS, MOST_OWN_SCRATCH};
use crate::base::message::{Message, OwnTexts, message, shown_as_its_message, unknown_name};
use crate::cycles::syntax::{self, CycleSource, Expr, Place, SourceError, SourceFile};
use crate::machine::Dialect;
pub use numbers::{OWN_ALARMS, OWN_PROGRAMS};

/// What is wrong in a user's folder.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub folder: String,
    /// The cycle's name, if the source can be read that far.
    pub cycle: Option<String>,
    /// The file, the line and the cure.
    pub error: SourceError,
    /// Otherwise the cycle works all the same.
    pub is_left_out: bool,
}

impl Problem {
    /// Line 0 stands for the whole file.
    pub fn new(folder: &str, file: &str, line: u32, cause: Message, is_left_out: bool) -> Problem {
        let error = Place { file: file.into(), line }.error(cause);
        Problem { folder: folder.to_owned(), cycle: None, error, is_left_out }
    }

    pub fn message(&self) -> Message {
        self.error.message()
    }
}

shown_as_its_message!(Problem);

/// What a user's cycle has beside a built-in one's.
#[derive(Clone, Debug)]
pub struct Own {
    pub folder: String,
    /// Stands for its source. Its helper macros answer only a caller with the same key.
    pub(crate) key: u32,
    pub(crate) translated: OwnTexts,
    pub(crate) samples: Option<Source>,
}

#[derive(Clone, Default)]
pub(super) struct Users {
    home: Option<String>,
    claims: numbers::Claims,
    problems: Vec<Problem>,
}

impl Catalogue {
    /// Adds the sound folders. `home` is where users put theirs, and `problems` are those of reading them.
    pub fn with_own(
        mut self,
        home: Option<String>,
        folders: &[OwnFolder],
        problems: Vec<Problem>,
    ) -> Catalogue {
        (self.users.home, self.users.problems) = (home, problems);
        let parsed: Vec<_> = folders.iter().map(OwnFolder::parse).collect();
        parsed.iter().flatten().for_each(|file| self.users.claims.note(file));
        for (folder, file) in folders.iter().zip(parsed) {
            let cycle = file.as_ref().ok().and_then(|file| Some(file.cycle.as_ref()?.name.clone()));
            let (errors, is_left_out) = match file.and_then(|file| self.add(folder, file)) {
                Ok(lesser) => (lesser, false),
                Err(error) => (vec![error], true),
            };
            let problem =
                |error| Problem { folder: folder.path.clone(), cycle: cycle.clone(), error, is_left_out };
            self.users.problems.extend(errors.into_iter().map(problem));
        }
        self.cycles.sort_by_key(|cycle| (cycle.group, cycle.plain, cycle.number));
        self
    }

    /// What is wrong in the users' folders.
    pub fn problems(&self) -> &[Problem] {
        &self.users.problems
    }

    /// What a translation of a user's cycle can cover.
    pub fn own_texts<'a>(&'a self, cycle: &'a Cycle) -> Vec<&'a str> {
        texts::texts_of(cycle, &self.library)
    }

    /// Why the user's cycle of this name was left out.
    pub(crate) fn problem_with(&self, name: &str) -> Option<&Problem> {
        self.problems().iter().find(|problem| {
            let folder = problem.folder.rsplit(['/', '\\']).next().unwrap_or_default();
            problem.is_left_out && problem.cycle.as_deref().unwrap_or(folder).eq_ignore_ascii_case(name)
        })
    }

    /// The user's cycle folder, as the user knows it.
    pub(crate) fn home(&self) -> Option<&str> {
        self.users.home.as_deref()
    }

    /// Changes nothing unless it succeeds. Gives the faults that do not stop the cycle.
    fn add(&mut self, folder: &OwnFolder, mut file: SourceFile) -> Result<Vec<SourceError>, SourceError> {
        let Some(mut source) = file.cycle.take() else { return Ok(Vec::new()) };
        self.refuse_reserved(&file, &source)?;
        self.check_alarm_numbers(&file.alarms)?;
        let scope = Scope::of(&mut file, &mut source, &self.library)?;
        let declared: Vec<String> = file.templates.iter().map(|template| template.name.clone()).collect();
        let mut library = self.library.clone();
        library.add(file)?;
        let number = source.properties.iter().find(|property| property.name == "number");
        let number_place = number.map_or(source.place.clone(), |property| source.place.at(property.line));
        let mut checker = Checker::new(&library);
        checker.library_code()?;
        let mut cycle = describe::cycle(source, &[], &library)?;
        cycle.arguments.imply_roles()?;
        cycle.equipment.admit_near_kin();
        self.check_program_number(&cycle, &number_place)?;
        self.check_description(&cycle)?;
        checker.cycle(&cycle)?;
        if let Some(drawing) = folder.file("help.drawing") {
            let shared = self.shared_drawings();
            let mut functions = sketch::parse(&drawing)?;
            scope.drawing(&mut functions, shared.keys().cloned().collect())?;
            cycle.sketch = Some(sketch::own(&drawing, functions, shared, &library)?);
        }
        let templates = own_templates(folder, cycle.name(), &declared)?;

        let mut lesser = Vec::new();
        let translated = texts::read(folder, &cycle, &library, &mut lesser);
        let samples = folder.file("samples.json");
        cycle.own = Some(Own { folder: folder.path.clone(), key: folder.key(), translated, samples });
        for (dialect, name, place, lines) in templates {
            self.templates.add(dialect, name, place, lines);
        }
        self.library = library;
        self.cycles.push(cycle);
        Ok(lesser)
    }

    fn refuse_reserved(&self, file: &SourceFile, cycle: &CycleSource) -> Result<(), SourceError> {
        if let Some(other) = self.cycle(&cycle.name) {
            return Err(cycle.place.error(match &other.own {
                Some(own) => {
                    message!("The cycle in {other} has this name too. Rename one.", other = own.folder)
                }
                None => message!("A built-in cycle has this name. Rename yours."),
            }));
        }
        let is_unlisted = |property: &&syntax::Property| !promises::PROPERTIES.contains(&&*property.name);
        if let Some(property) = cycle.properties.iter().find(is_unlisted) {
            return Err(cycle
                .place
                .at(property.line)
                .error(unknown_name(&property.name, promises::PROPERTIES)));
        }
        let of_fields =
            cycle.positions.iter().flat_map(|position| &position.fields).flat_map(|field| &field.properties);
        if let Some(property) =
            of_fields.into_iter().find(|one| describe::CALL_PROPERTIES.contains(&&*one.name))
        {
            let unknown = unknown_name(&property.name, describe::FIELD_PROPERTIES);
            return Err(cycle.place.at(property.line).error(unknown));
        }
        let used = cycle.uses.as_ref().map(|(_, line)| cycle.place.at(*line));
        if let Some(place) = used.or(file.groups.first().map(|group| group.place.clone())) {
            return Err(place.error(message!(
                "Only built-in cycles can use groups of arguments. Declare each argument with arg."
            )));
        }
        if let Some(state) = file.variables.iter().find(|variable| variable.is_state) {
            return Err(state
                .place
                .error(message!("Only the built-in cycles keep state. Use scratch, or an argument.")));
        }
        if let Some(extra) = file.variables.get(MOST_OWN_SCRATCH) {
            return Err(extra.place.error(message!(
                "A cycle can have at most {most} scratch variables. Pass the other values as parameters.",
                most = MOST_OWN_SCRATCH
            )));
        }
        let extra = cycle.positions.iter().flat_map(|position| &position.fields).nth(MOST_OWN_FIELDS);
        extra.map_or(Ok(()), |field| {
            let cause =
                message!("A form can have at most {most} fields. Split the cycle.", most = MOST_OWN_FIELDS);
            Err(cycle.place.at(field.line).error(cause))
        })
    }

    fn check_description(&self, cycle: &Cycle) -> Result<(), SourceError> {
        let place = &cycle.arguments.place;
        if cycle.group == Group::Positions {
            return Err(
                place.error(message!("Patterns are built in. Choose setup, turning, drilling or milling."))
            );
        }
        let patterns = || self.cycles.iter().filter(|one| one.group == Group::Positions).map(Cycle::name);
        let is_unknown = |name: &&String| patterns().all(|known| known != *name);
        if let Some(unknown) = cycle.equipment.patterns.iter().find(is_unknown) {
            return Err(place.error(unknown_name(unknown, patterns())));
        }
        // The checker tries every way to set the choices that conditions read.
        let read: Vec<&str> =
            cycle.fields().iter().flat_map(|field| &field.when).flat_map(Expr::names).collect();
        let choices = cycle.fields().iter().filter(|field| read.contains(&field.name.as_str()));
        let counts = choices.filter_map(|field| Some(field.kind.choice()?.options.len()));
        if counts.fold(1, usize::saturating_mul) > MOST_FORM_VARIANTS {
            return Err(place.error(message!(
                "The fields' conditions give the form over {most} variants. Split the cycle.",
                most = MOST_FORM_VARIANTS
            )));
        }
        Ok(())
    }
}

type OwnTemplate = (Dialect, String, Place, Vec<String>);

fn own_templates(
    folder: &OwnFolder,
    cycle: &str,
    declared: &[String],
) -> Result<Vec<OwnTemplate>, SourceError> {
    let mut templates = Vec::new();
    for dialect in Dialect::ALL {
        let Some(file) = folder.file(&format!("templates/{}.json", dialect.word())) else { continue };
        for (name, lines) in file.json::<IndexMap<String, Vec<String>>>()? {
            let (qualified, place) = (format!("{cycle}.{name}"), file.place_of(&name));
            if !declared.contains(&qualified) {
                let cause =
                    message!("The cycle has no such template. Declare it: template {name}();", name = name);
                return Err(place.error(cause));
            }
            templates.push((dialect, qualified, place, lines));
        }
    }
    Ok(templates)
}
