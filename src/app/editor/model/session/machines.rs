//! The session's machine: which one suits a project, and the user's own profiles.

use std::path::{Path, PathBuf};

use super::Session;
use crate::app::editor::model::Draft;
use crate::app::editor::model::machine::suits_a_name;
use crate::app::files::{self, Failure};
use crate::app::own_machines::Machines;
use crate::app::platform::disk;
use crate::app::turrets;
use crate::base::message::{Message, message};
use crate::machine::{MachineKind, Profile};
use crate::nc::target::{Output, Target};
use crate::part::project::{Blank, Project};

/// A machine on the machines page.
pub struct Listed {
    /// A built-in machine's name, or a profile's path.
    pub source: PathBuf,
    pub name: String,
    pub is_built_in: bool,
    pub profile: Result<Profile, Failure>,
}

impl Session {
    pub fn machines(&self) -> Machines {
        Machines::under(self.settings.folder())
    }

    /// The user's, and then the built-in ones.
    pub fn listed_machines(&self) -> Vec<Listed> {
        let machines = self.machines();
        let own = |(name, source): (String, PathBuf)| Listed {
            profile: machines.read(&source),
            source,
            name,
            is_built_in: false,
        };
        let built_in = |profile: Profile| {
            let name = profile.name.clone();
            Listed { source: name.clone().into(), name, is_built_in: true, profile: Ok(profile) }
        };
        machines.own().into_iter().map(own).chain(Profile::all_built_in().into_iter().map(built_in)).collect()
    }

    pub fn choose_machine(&mut self, machine: &Path) -> Result<(), Failure> {
        self.mount(machine)?;
        self.rebuild();
        Ok(())
    }

    /// It is remembered for this machine.
    pub fn choose_output(&mut self, output: Output) -> Result<(), Failure> {
        self.settings.outputs.insert(self.target.profile().name.clone(), output);
        self.choose_machine(&self.machine.clone())
    }

    pub fn machine_notice(&self) -> Message {
        message!("The machine is now: {machine}.", machine = Message::text(&self.target.profile().title))
    }

    /// Leaves the rebuilding to the caller.
    fn mount(&mut self, machine: &Path) -> Result<(), Failure> {
        let target = super::target(self.target.catalogue(), &self.settings, machine)?;
        if target.profile().kind != self.target.profile().kind {
            self.settings.other_machine = Some(self.machine.clone());
        }
        (self.target, self.machine) = (target, machine.to_owned());
        self.settings.machine = Some(machine.to_owned());
        self.settings.write();
        Ok(())
    }

    /// The machines of one kind, the likeliest first: the one in use, the last one of that kind, the user's own,
    /// and then those with the same control.
    pub fn machines_of_kind(&self, kind: MachineKind) -> Vec<(PathBuf, Profile)> {
        let now = self.target.profile();
        let listed = self.listed_machines().into_iter().filter(|listed| listed.source != self.machine);
        let mut others: Vec<_> =
            listed.filter_map(|one| Some((one.is_built_in, one.source, one.profile.ok()?))).collect();
        others.sort_by_key(|(is_built_in, source, profile)| {
            (
                Some(source) != self.settings.other_machine.as_ref(),
                *is_built_in,
                profile.macros != now.macros,
                // Such as haas-mill for haas-lathe.
                profile.name.split('-').next() != now.name.split('-').next(),
                profile.dialect != now.dialect,
            )
        });
        let others = others.into_iter().map(|(_, source, profile)| (source, profile));
        let all = [(self.machine.clone(), now.clone())].into_iter().chain(others);
        all.filter(|(_, profile)| profile.kind == kind).collect()
    }

    /// Takes the likeliest machine of this kind that works. Says so if that is a change.
    pub(super) fn switch_to(&mut self, kind: MachineKind) -> Option<Message> {
        if self.target.profile().kind == kind {
            return None;
        }
        self.machines_of_kind(kind).into_iter().find(|(machine, _)| self.mount(machine).is_ok())?;
        let machine = Message::text(&self.target.profile().title);
        Some(match kind {
            MachineKind::Lathe => {
                message!("This part is for a lathe, so the machine is now: {machine}.", machine = machine)
            }
            MachineKind::Mill => {
                message!("This part is for a mill, so the machine is now: {machine}.", machine = machine)
            }
        })
    }

    /// A project's faults on the right kind of machine are for the user to see, so they cause no switch.
    pub(super) fn suit(&mut self, project: &Project) -> Option<Message> {
        let (now, suited) =
            (self.target.profile().kind, Target::suited_profile(self.target.catalogue(), project));
        let is_block = matches!(project.blank, Blank::Block { .. });
        let looks_right = is_block == (now == MachineKind::Mill);
        if suited.kind == now || looks_right && self.target.faults(project).is_empty() {
            return None;
        }
        self.switch_to(suited.kind)
    }

    /// The name of a copy.
    pub fn free_machine_name(&self, original: &str) -> String {
        let plain: String = original.chars().filter(|letter| suits_a_name(*letter)).take(32).collect();
        let plain = plain.trim_start_matches(['-', '_']);
        let stem = match Profile::named(plain) {
            Some(_) => format!("my-{plain}"),
            None if plain.is_empty() => "my-machine".to_owned(),
            None => plain.to_owned(),
        };
        let taken: Vec<String> = self.machines().names().iter().map(|name| name.to_lowercase()).collect();
        let mut names = [stem.clone()].into_iter().chain((2..).map(|number| format!("{stem}-{number}")));
        names.find(|name| !taken.contains(&name.to_lowercase())).unwrap_or(stem)
    }

    /// Copies a profile into the user's folder, and uses it.
    pub(super) fn import_machine(&mut self, path: &Path) -> Result<Message, Failure> {
        let mut profile = super::target(self.target.catalogue(), &self.settings, path)?.profile().clone();
        let known = self.machines().own().into_iter().find(|(_, own)| disk::is_same(own, path));
        let (name, file) = match known {
            Some(known) => known,
            None => {
                profile.name = self.free_machine_name(&profile.name);
                (profile.name.clone(), self.write_machine(&profile)?)
            }
        };
        self.choose_machine(&file)?;
        Ok(message!("Imported as {name}. {notice}", name = name, notice = self.machine_notice()))
    }

    /// Gives the file, and what to tell the user.
    pub fn save_machine(&mut self, draft: &Draft) -> Result<(PathBuf, Message), Failure> {
        let (file, old) = (self.write_machine(&draft.profile)?, draft.file.as_ref());
        if let Some((old_file, renamed)) = old.filter(|(_, old)| old.name != draft.profile.name) {
            self.settings
                .other_machine
                .iter_mut()
                .filter(|other| *other == old_file)
                .for_each(|other| other.clone_from(&file));
            self.settings.rename_machine(&renamed.name, &draft.profile.name);
            let standing = turrets::read(self.settings.folder(), renamed)?;
            if !standing.tools.is_empty() {
                turrets::change(self.settings.folder(), &draft.profile, |turret| *turret = standing)?;
            }
        }
        if old.is_some_and(|(old, _)| *old == self.machine) {
            self.choose_machine(&file)?;
        }
        if let Some((old, _)) = old.filter(|(old, _)| disk::exists(old) && !disk::is_same(old, &file)) {
            files::remove(old)?;
        }
        let macros = |profile: &Profile| {
            Target::new(self.target.catalogue().clone(), profile.clone())
                .ok()
                .map(|target| target.gallery().macros.clone())
        };
        let notice = if !draft.profile.macros {
            message!("The machine is saved.")
        } else if old.is_some_and(|(_, old)| macros(old) == macros(&draft.profile)) {
            message!("The machine is saved. Its gallery is the same as before.")
        } else {
            message!("The machine is saved. Export its gallery and install it on the control.")
        };
        Ok((file, notice))
    }

    pub fn delete_machine(&mut self, file: &Path) -> Result<Message, Failure> {
        files::remove(file)?;
        let deleted = message!("The machine is deleted.");
        if self.machine != file {
            return Ok(deleted);
        }
        let others = self.machines_of_kind(self.target.profile().kind).into_iter().skip(1);
        others.map(|(machine, _)| machine).any(|machine| self.choose_machine(&machine).is_ok());
        Ok(message!("{first} {second}", first = deleted, second = self.machine_notice()))
    }

    fn write_machine(&self, profile: &Profile) -> Result<PathBuf, Failure> {
        let folder = self
            .machines()
            .folder
            .ok_or(Failure(message!("This system has no user folder to save it in.")))?;
        let file = folder.join(format!("{}.json", profile.name));
        files::write_with_folder(&file, profile.to_json().as_bytes()).map(|()| file)
    }
}
