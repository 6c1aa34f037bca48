//! `import` of a CLDATA file.

use std::path::{Path, PathBuf};

use super::output::note;
use crate::app::files::{self, Failure};
use crate::base::message::message;
use crate::base::text_file::ImportNote;
use crate::cycles::catalogue::Catalogue;
use crate::part::project::Project;
use crate::part::toolpath::{CldataOptions, read_cldata};

#[derive(clap::Args)]
#[command(next_help_heading = "For CLDATA")]
pub struct Toolpaths {
    /// Add the toolpaths to this project, and save it there or to --output
    #[arg(long, value_name = "PROJECT")]
    pub into: Option<PathBuf>,
    /// Put them after this operation [default: the last]
    #[arg(long, value_name = "N", requires = "into")]
    after: Option<usize>,
    /// Unknown records that do not move the machine and may be left out, such as AUXFUN,TOLER
    #[arg(long, value_name = "RECORDS", value_delimiter = ',')]
    skip: Vec<String>,
    /// The direction of circles, seen from the tip of their vector [default: found from the file]
    #[arg(long, value_name = "WAY", value_parser = ["ccw", "cw"])]
    circles: Option<String>,
}

impl Toolpaths {
    pub fn are_given(&self) -> bool {
        self.into.is_some() || !self.skip.is_empty() || self.circles.is_some()
    }

    /// Prints the notes.
    pub fn project(&self, catalogue: &Catalogue, bytes: &[u8], file: &Path) -> Result<Project, Failure> {
        let print = |notes: &[ImportNote]| super::import::print_notes(notes, file);
        let clockwise_circles = self.circles.as_ref().map(|way| way == "cw");
        let cldata = read_cldata(bytes, &CldataOptions { skipped: self.skip.clone(), clockwise_circles });
        let cldata = cldata.map_err(|notes| {
            print(&notes);
            Failure::at(
                file,
                message!("Nothing is imported. If an unknown record does not move the machine, name it with --skip."),
            )
        })?;
        print(&cldata.notes);
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        let Some(into) = &self.into else {
            note(format_args!(
                "{}: warning: {}",
                file.display(),
                message!("The blank's size is a guess. Enter the real size, and check the Work setup.")
            ));
            return Ok(cldata.project(catalogue, &name));
        };
        let mut project = files::read_project(into)?;
        let (most, place) = (project.transitions.len(), self.after.unwrap_or(project.transitions.len()));
        if place > most {
            return Err(Failure::at(into, message!("Give --after a number from 0 to {most}.", most = most)));
        }
        let added = cldata.transitions(catalogue, &project, place, &name);
        let new = place..place + added.len();
        project.transitions.splice(place..place, added);
        project.gather_tools(&|at| !new.contains(&at));

        Ok(project)
    }
}
