//! The document on its machine, and the settings.

mod machines;
mod projects;
mod quick;
mod tasks;
mod transfer;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::project_file::ProjectFile;
use super::{Document, Example, Selection, Settings};
use crate::app::files::Failure;
use crate::app::own_machines::Machines;
use crate::app::turrets;
use crate::base::message::{Message, message};
use crate::base::translations::Language;
use crate::cycles::catalogue::{Catalogue, Problem};
use crate::nc::target::{Built, Target};
use crate::part::project::Fault;

pub use machines::Listed;
pub use tasks::{PROJECT_ENDING, Task, is_program};
pub use transfer::{GalleryForm, Parcel, Portion};

const FIRST_MACHINE: &str = "fanuc-lathe";

pub struct Session {
    document: Document,
    /// `None` for a new project and for an example, which are saved under a name that the user gives.
    file: Option<ProjectFile>,
    machine: PathBuf,
    target: Arc<Target>,
    /// Always that of the document as it stands. A long program is a draft until it has run in the background.
    built: Arc<Built>,
    builds: u64,
    quick: quick::Quick,
    settings: Settings,
    pub gallery_form: GalleryForm,
    /// What is to be written, if not the whole program. Any change to the program ends that.
    pub portion: Option<Portion>,
}

/// What the window has to tell about the start.
pub struct Arrival {
    pub failures: Vec<Failure>,
    /// That the machine had to change for the project.
    pub switch: Option<Message>,
    /// The project that the editor was started on.
    pub asked_for: Option<PathBuf>,
}

impl Session {
    /// Opens `project`, or else the last one, or else the example.
    pub fn start(
        catalogue: Arc<Catalogue>,
        settings: Settings,
        project: Option<PathBuf>,
    ) -> Result<(Session, Arrival), Failure> {
        let mut failures = Vec::new();
        let on = |machine: &Path| Ok((machine.to_owned(), target(&catalogue, &settings, machine)?));
        let remembered = settings.machine.as_deref().map(on);
        let remembered = remembered.and_then(|loaded| loaded.map_err(|failure| failures.push(failure)).ok());
        let (machine, target) = remembered.map_or_else(|| on(Path::new(FIRST_MACHINE)), Ok)?;
        let document = Document::new(catalogue, Example::COVER.project());
        let mut session = Session {
            document,
            file: None,
            machine,
            target,
            built: Arc::default(),
            builds: 0,
            quick: Default::default(),
            settings,
            gallery_form: GalleryForm::default(),
            portion: None,
        };
        if let Some(Failure(text)) = failures.first_mut() {
            *text = message!("{first} {second}", first = text, second = session.machine_notice());
        }
        let last =
            || session.settings.recent().into_iter().next().filter(|_| !session.settings.starts_afresh);
        let switch = match project
            .clone()
            .filter(|path| !is_program(path))
            .or_else(last)
            .map(|path| session.open(&path))
        {
            Some(Ok(switch)) => switch,
            outcome => {
                // The start page shows what is wrong with a recent project.
                failures.extend(outcome.and_then(Result::err).filter(|_| project.is_some()));
                session.open_example(Example::COVER)
            }
        };
        session.settings.write();
        Ok((session, Arrival { failures, switch, asked_for: project }))
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Counts as a new build, so that the panes make their texts and pictures anew.
    pub fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        change(&mut self.settings);
        self.settings.write();
        self.rebuild();
    }

    pub fn language(&self) -> Language {
        self.settings.language()
    }

    pub fn is_dark(&self) -> bool {
        self.settings.dark.unwrap_or(false)
    }

    pub fn path(&self) -> Option<&Path> {
        self.file.as_ref().map(|file| file.path.as_path())
    }

    pub fn machine(&self) -> &Path {
        &self.machine
    }

    pub fn target(&self) -> &Arc<Target> {
        &self.target
    }

    pub fn built(&self) -> &Arc<Built> {
        &self.built
    }

    /// Goes up whenever `built` is made anew.
    pub fn builds(&self) -> u64 {
        self.builds
    }

    /// The only way to the document, so that the program can never lag behind it.
    pub fn edit(&mut self, edit: impl FnOnce(&mut Document)) {
        let revision = self.document.revision();
        edit(&mut self.document);
        if self.document.revision() != revision {
            let built = self.build_after_edit();
            self.take_built(built);
        }
    }

    /// The project stays open, with its undo.
    pub fn take_catalogue(&mut self, catalogue: Arc<Catalogue>) -> Result<(), Failure> {
        let target = Target::new(catalogue.clone(), self.target.profile().clone());
        self.target = Arc::new(
            target
                .map_err(|error| Failure::at(&self.machine, error))?
                .writing(self.target.output())
                .with_turret(self.target.turret().to_vec()),
        );
        self.document.take_catalogue(catalogue);
        self.rebuild();
        Ok(())
    }

    /// What is wrong in the user's own cycles, on any machine or on this one.
    pub fn cycle_problems(&self) -> Vec<Message> {
        let here = self.target.left_out().iter().map(|(_, error)| error.message());
        self.target.catalogue().problems().iter().map(Problem::message).chain(here).collect()
    }

    /// Takes the draft of `build` once it has run, unless there has been another since.
    pub fn take_completed(&mut self, build: u64, built: Built) {
        if build == self.builds {
            self.quick.note(&built, self.document.project());
            (self.built, self.builds) = (Arc::new(built), build + 1);
        }
    }

    /// Runs a draft at once, so that all its faults are known.
    pub fn complete(&mut self) {
        if self.built.is_draft {
            let built = self.target.complete(self.document.project(), Built::clone(&self.built));
            self.take_completed(self.builds, built);
        }
    }

    /// Selects the place of the first fault, and returns it.
    pub fn go_to_fault(&mut self) -> Option<&Fault> {
        let fault = self.built.faults.first()?;
        self.document.select(fault.transition.map_or(Selection::Part, Selection::Transition));
        Some(fault)
    }

    fn rebuild(&mut self) {
        self.quick = Default::default();
        self.take_built(self.target.build_quickly(self.document.project()));
    }

    fn take_built(&mut self, mut built: Built) {
        self.quick.note(&built, self.document.project());
        self.document.explain(&mut built.faults);
        (self.built, self.portion) = (Arc::new(built), None);
        self.builds += 1;
    }
}

fn target(catalogue: &Arc<Catalogue>, settings: &Settings, machine: &Path) -> Result<Arc<Target>, Failure> {
    let profile = Machines::under(settings.folder()).read(machine)?;
    let output = settings.outputs.get(&profile.name).copied().unwrap_or_default();
    // A broken turret is reported where it is opened for itself.
    let turret = turrets::read(settings.folder(), &profile).unwrap_or_default();
    Target::new(catalogue.clone(), profile)
        .map(|target| Arc::new(target.writing(output).with_turret(turret.tools)))
        .map_err(|error| Failure::at(machine, error))
}
