//! One machine with its gallery installed: what projects are built for and run on.

mod building;
mod built;
mod posting;
mod unknown_lines;
mod variables;
mod writing;

use std::cmp::Reverse;
use std::sync::Arc;

pub use built::{Built, Header};
pub use posting::Output;

use crate::base::message::{Message, message, shown_as_its_message};
use crate::base::translations::Language;
use crate::control::{Budget, Control, Restarts, Run, Stop};
use crate::cycles::catalogue::names::{FEEDSPEED, TOOLSET};
use crate::cycles::catalogue::{Catalogue, Cycle, Field};
use crate::cycles::compile::TemplateSet;
use crate::cycles::syntax::SourceError;
use crate::machine::Profile;
use crate::nc::dialect::{self, Gallery, GalleryOptions};
use crate::nc::plan::{Plan, own_calls, plan_from};
use crate::part::project::{Blank, Fault, Project};
use crate::part::shop::ListedTool;

pub struct Target {
    catalogue: Arc<Catalogue>,
    profile: Profile,
    gallery: Gallery,
    control: Control,
    left_out: Vec<(String, SourceError)>,
    output: Output,
    turret: Vec<ListedTool>,
}

/// Why a machine's gallery cannot be made.
#[derive(Clone, Debug, thiserror::Error)]
pub enum TargetError {
    Source(#[from] SourceError),
    Refused(#[from] Stop),
}

fn own_cycles<'a>(catalogue: &'a Catalogue, left_out: &[(String, SourceError)]) -> Vec<&'a Cycle> {
    let is_kept = |cycle: &&Cycle| left_out.iter().all(|(name, _)| name != cycle.name());
    catalogue.called_cycles().filter(|cycle| cycle.own.is_some()).filter(is_kept).collect()
}

impl TargetError {
    /// With a place in the user's folder.
    fn blamed_on(self, cycle: &Cycle) -> SourceError {
        let folder = cycle.own.as_ref().map_or("", |own| &own.folder);
        match self {
            TargetError::Source(error) if error.place.file.starts_with(folder) => error,
            TargetError::Source(error) => cycle.arguments.place.error(error.message()),
            TargetError::Refused(stop) => cycle.arguments.place.error(message!(
                "The control would refuse this cycle's macro. Check its name and templates: {stop}",
                stop = stop
            )),
        }
    }

    pub fn message(&self) -> Message {
        match self {
            TargetError::Source(error) => error.message(),
            TargetError::Refused(stop) => message!(
                "the control would refuse the gallery; check the profile's templates: {stop}",
                stop = stop
            ),
        }
    }
}

shown_as_its_message!(TargetError);

impl Target {
    /// A user's cycle never makes it fail: see [`Target::left_out`].
    pub fn new(catalogue: Arc<Catalogue>, profile: Profile) -> Result<Target, TargetError> {
        let load = |own: &[&Cycle]| -> Result<(Gallery, Control), TargetError> {
            let gallery = dialect::gallery(&catalogue, &profile, own, GalleryOptions::default())?;
            let files = gallery.macros.iter().map(|file| (file.name.as_str(), file.text.as_str()));
            let control = Control::load(&profile, files)?;
            Ok((gallery, control))
        };
        let (own, mut left_out) = (own_cycles(&catalogue, &[]), Vec::new());
        let (gallery, control) = load(&own).or_else(|_| {
            let (mut loaded, mut kept) = (load(&[])?, Vec::new());
            for &cycle in &own {
                match load(&[&kept[..], &[cycle]].concat()) {
                    Ok(with_it) => {
                        loaded = with_it;
                        kept.push(cycle);
                    }
                    Err(error) => left_out.push((cycle.name().to_owned(), error.blamed_on(cycle))),
                }
            }
            Ok::<_, TargetError>(loaded)
        })?;
        Ok(Target {
            catalogue,
            profile,
            gallery,
            control,
            left_out,
            output: Output::Macros,
            turret: Vec::new(),
        }
        .writing(Output::Macros))
    }

    /// A control without macros gets plain moves in their place.
    pub fn writing(self, output: Output) -> Target {
        Target {
            output: if output == Output::Macros && !self.profile.macros { Output::Moves } else { output },
            ..self
        }
    }

    pub fn with_turret(self, turret: Vec<ListedTool>) -> Target {
        Target { turret, ..self }
    }

    /// The tools that stay in the machine. None where that is not known.
    pub fn turret(&self) -> &[ListedTool] {
        &self.turret
    }

    pub fn output(&self) -> Output {
        self.output
    }

    /// The users' cycles that do not compile or load for this machine, each with its name and the cause.
    pub fn left_out(&self) -> &[(String, SourceError)] {
        &self.left_out
    }

    /// Without the calls that this machine's gallery lacks.
    fn plan(&self, project: &Project, first: Option<usize>) -> Plan<'_> {
        let mut plan = plan_from(&self.catalogue, &self.profile, project, first);
        let Plan { calls, faults, .. } = &mut plan;
        for (name, error) in &self.left_out {
            calls.retain(|call| call.cycle.name() != name);
            let cause = message!("This cycle of your own has an error: {problem}", problem = error);
            let its =
                project.transitions.iter().enumerate().filter(|(_, one)| !one.disabled && one.cycle == *name);
            faults
                .extend(its.map(|(index, _)| Fault::new(Some("cycle"), None, cause.clone()).of(index, name)));
            faults.sort_by_key(|fault| fault.transition);
        }
        plan
    }

    /// The built-in machine that takes most of the project. Among equals a block goes to a mill, a bar to a lathe.
    pub fn suited_profile(catalogue: &Catalogue, project: &Project) -> Profile {
        let is_block = matches!(project.blank, Blank::Block { .. });
        let misfit = |profile: &Profile| {
            let (calls, faults) = own_calls(catalogue, profile, project);
            (Reverse(calls.len()), faults.len(), profile.is_lathe() == is_block)
        };
        Profile::built_in().into_iter().min_by_key(misfit).expect("there are built-in machines")
    }

    pub fn catalogue(&self) -> &Arc<Catalogue> {
        &self.catalogue
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The letter or the place under which the operator finds a field in this machine's program, if it is there.
    pub fn place_of(&self, cycle: &Cycle, field: &Field) -> Option<String> {
        let position = field.position.filter(|_| self.output == Output::Macros)?;
        let later = self.catalogue.cycle(FEEDSPEED).filter(|_| cycle.name() == TOOLSET);
        let in_later = later.and_then(|later| Some((later, later.field(&field.name)?.position?)));
        let (cycle, position) = in_later.unwrap_or((cycle, position));
        Some(dialect::place_in_call(cycle, position, self.profile.dialect))
    }

    pub fn gallery(&self) -> &Gallery {
        &self.gallery
    }

    /// Another form of the gallery. It is compiled anew.
    pub fn gallery_with(&self, options: GalleryOptions<'_>) -> Result<Gallery, SourceError> {
        dialect::gallery(
            &self.catalogue,
            &self.profile,
            &own_cycles(&self.catalogue, &self.left_out),
            options,
        )
    }

    /// The text of a gallery's `INSTALL.txt`, for the window. The file itself is always English.
    pub fn install_steps_of(&self, gallery: &Gallery, language: Language) -> Result<String, SourceError> {
        let templates = TemplateSet::new(&self.catalogue, &self.profile)?;
        gallery.install_steps(&templates, &self.profile, language)
    }

    pub fn run(&self, program: &str) -> Run {
        self.control.run(program)
    }

    /// A program as the virtual control has it between a reset and a new start.
    pub fn restarts_of(&self, program: &str) -> Result<Restarts<'_>, Stop> {
        self.control.restarts(program)
    }

    pub(crate) fn run_within(&self, program: &str, budget: Budget) -> Run {
        self.control.run_within(program, budget)
    }

    /// What the cycles' ranges and rules find, without running anything.
    pub fn faults(&self, project: &Project) -> Vec<Fault> {
        self.plan(project, None).faults
    }

    /// As `faults`, without the cost of making a gallery.
    pub fn faults_on(catalogue: &Catalogue, profile: &Profile, project: &Project) -> Vec<Fault> {
        own_calls(catalogue, profile, project).1
    }
}
