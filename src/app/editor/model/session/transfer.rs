//! What goes to the machine, and the line that it goes over.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Session, Task};
use crate::app::editor::model::project_file::fingerprint;
use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::app::serial;
use crate::base::message::message;
use crate::machine::SerialLine;
use crate::nc::dialect::{Gallery, GalleryOptions};
use crate::nc::target::{Built, Output};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parcel {
    Program,
    Gallery,
    Commissioning,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GalleryForm {
    pub only_for_project: bool,
    pub without_comments: bool,
}

/// A part of the program that runs by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Portion {
    /// From this TOOLSET on.
    FromTool(usize),
    /// Counted from 0.
    Setup(usize),
}

impl Session {
    /// The whole program, or the portion that is chosen.
    pub(super) fn outgoing(&self) -> Arc<Built> {
        let project = self.document.project();
        let built = self.portion.and_then(|portion| match portion {
            Portion::FromTool(toolset) => {
                let header = self.built.headers.iter().find(|header| header.transition == toolset)?;
                Some(self.target.build_from(project, header))
            }
            Portion::Setup(setup) => self.target.build_setup(project, setup),
        });
        built.map_or_else(|| self.built.clone(), Arc::new)
    }

    /// In the form that the user has chosen.
    pub fn gallery(&self) -> Result<Gallery, Failure> {
        let GalleryForm { only_for_project, without_comments } = self.gallery_form;
        if !self.target.profile().macros {
            return Err(Failure(message!("This machine has no macros, and its programs need no gallery.")));
        }
        if self.gallery_form == GalleryForm::default() {
            return Ok(self.target.gallery().clone());
        }
        // A misspelt cycle would be missing from it.
        if let Some(fault) = self.built.faults.first().filter(|_| only_for_project) {
            return Err(Failure(fault.message()));
        }
        let only_for = only_for_project.then(|| self.document.project());
        let gallery = self.target.gallery_with(GalleryOptions { only_for, comments: !without_comments });
        gallery.map_err(|error| Failure::at(&self.machine, error))
    }

    /// Whether the program calls a macro that has not left this editor for this machine, or has changed since.
    pub fn lacks_gallery(&self) -> bool {
        let options = GalleryOptions { only_for: Some(self.document.project()), comments: true };
        let known = self.settings.galleries.get(&self.target.profile().name);
        let is_new = |(name, print): (String, u64)| known.and_then(|known| known.get(&name)) != Some(&print);
        self.target.output() == Output::Macros
            && self
                .target
                .gallery_with(options)
                .is_ok_and(|needed| self.fingerprints(&needed).into_iter().any(is_new))
    }

    pub fn note_installed(&mut self, gallery: &Gallery) {
        let prints = self.fingerprints(gallery);
        self.settings.galleries.entry(self.target.profile().name.clone()).or_default().extend(prints);
        self.settings.write();
    }

    /// Of its macros as the whole gallery has them, so that leaving comments out makes no difference.
    fn fingerprints(&self, gallery: &Gallery) -> Vec<(String, u64)> {
        let whole = self.target.gallery().macros.iter();
        let own = whole.filter(|file| gallery.macros.iter().any(|other| other.name == file.name));
        own.map(|file| (file.name.clone(), fingerprint(&file.text))).collect()
    }

    /// The profile's settings, on the port that was chosen for this machine on this computer.
    pub fn serial_line(&self) -> Result<SerialLine, Failure> {
        let mut line = self.target.profile().serial.clone();
        line.port = self.settings.ports.get(&self.target.profile().name).cloned().unwrap_or(line.port);
        if line.port.is_empty() {
            return Err(Failure(message!("No serial port is chosen. Choose one at the foot of this page.")));
        }
        Ok(line)
    }

    pub fn choose_port(&mut self, port: String) {
        self.settings.ports.insert(self.target.profile().name.clone(), port);
        self.settings.write();
    }

    /// The text for the serial line.
    pub fn packed(&mut self, parcel: Parcel) -> Result<String, Failure> {
        let (name, text) = match parcel {
            Parcel::Program => {
                let text = self.text_for(Task::ExportProgram)?;
                (self.outgoing().file_name.clone(), text)
            }
            Parcel::Gallery => {
                self.gallery().map(|gallery| (gallery.combined.name, gallery.combined.text))?
            }
            Parcel::Commissioning => {
                let file = &self.target.gallery().commissioning;
                (file.name.clone(), file.text.clone())
            }
        };
        serial::check_control(self.target.profile())?;
        serial::check_text(text.as_bytes())?;
        Ok(serial::framed(self.target.profile().dialect, &name, &text))
    }

    /// Under a name of its own, beside the project.
    pub fn keep_received(&self, bytes: &[u8], is_partial: bool) -> Result<PathBuf, Failure> {
        let folder = self.suggestion(Task::Open).0.join("received");
        let ending = if is_partial { "nc.partial" } else { "nc" };
        let mut paths = (1_u32..).map(|number| folder.join(format!("received-{number}.{ending}")));
        let path = paths.find(|path| !disk::exists(path)).unwrap_or(folder.clone());
        files::write_with_folder(&path, bytes).map(|()| path)
    }
}
