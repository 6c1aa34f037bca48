//! Copies of unsaved work, which outlast the process.
//!
//! Each editor with unsaved work has a slot: a record, and a file beside it that it keeps locked. The system lifts
//! the lock however the process ends, so a record that is not locked has lost its editor.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::machine::Draft;
use super::project_file::ProjectFile;
use crate::app::editor::worker::{Desk, Worker};
use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::app::platform::lock::Lock;
use crate::base::message::Message;
use crate::part::project::Project;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record {
    pub work: Option<Work>,
    pub machine: Option<Draft>,
}

/// A project with unsaved changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub project: Project,
    /// Text in the part's own fields that a project cannot hold.
    pub unreadable: BTreeMap<String, String>,
    pub selected: Option<usize>,
    pub file: Option<ProjectFile>,
}

/// A record that no other editor can take while this lives.
pub struct Slot {
    record: PathBuf,
    _lock: Lock,
}

impl Slot {
    fn fresh(folder: &Path) -> Result<Slot, Failure> {
        let (lock, path) = Lock::fresh(folder).map_err(|error| Failure::writing(folder, error))?;
        Ok(Slot { record: path.with_extension("json"), _lock: lock })
    }

    /// `None` while its editor runs. A record that cannot be read is left for a version that can.
    pub fn claim(record: &Path) -> Option<(Slot, Record)> {
        let slot = Slot { record: record.to_owned(), _lock: Lock::take(&record.with_extension("lock"))? };
        if !disk::exists(record) {
            slot.remove();
            return None;
        }
        let mut record: Record = serde_json::from_str(&files::read_text(record).ok()?).ok()?;
        record.work.iter_mut().for_each(|work| work.project.upgrade());
        Some((slot, record))
    }

    pub fn remove(self) {
        disk::remove_file(&self.record).ok();
        disk::remove_file(self.record.with_extension("lock")).ok();
    }
}

struct Order {
    record: Record,
    /// Their work is part of the record, and they can go once that is on the disk.
    superseded: Vec<Slot>,
}

/// Writes in the background, so that a slow disk holds up no keystroke.
pub struct Recovery {
    folder: PathBuf,
    writer: Worker<Order, Option<Failure>>,
}

impl Recovery {
    pub fn under(user_folder: &Path) -> Recovery {
        let folder = user_folder.join("recovery");
        let its_folder = folder.clone();
        Recovery { folder, writer: Worker::start(|| {}, |desk| write_records(its_folder, desk)) }
    }

    /// The records whose editors are gone, the newest first.
    pub fn orphans(&self) -> Vec<(PathBuf, Record)> {
        let is_record = |path: &PathBuf| path.extension().is_some_and(|ending| ending == "json");
        let read = |path: PathBuf| Slot::claim(&path).map(|(_, record)| (path, record));
        disk::entries(&self.folder).into_iter().rev().filter(is_record).filter_map(read).collect()
    }

    /// An empty record gives the slot up. `superseded` is one whose work the record has taken over.
    pub fn keep(&self, record: Record, superseded: Option<Slot>) {
        self.writer.amend(|waiting| {
            let earlier = waiting.into_iter().flat_map(|order| order.superseded);
            Order { record, superseded: earlier.chain(superseded).collect() }
        });
    }

    /// Waits until the last record is written.
    pub fn finish(&self) {
        self.writer.finish();
    }

    /// How the last record has fared, if one has been written since the last call.
    pub fn news(&self) -> Option<Option<Failure>> {
        self.writer.answers().pop()
    }
}

impl Drop for Recovery {
    fn drop(&mut self) {
        self.writer.close();
    }
}

async fn write_records(folder: PathBuf, desk: Desk<Order, Option<Failure>>) {
    let (mut own, mut superseded) = (None, Vec::new());
    while let Some(order) = desk.next().await {
        superseded.extend(order.superseded);
        let outcome = write(&folder, &mut own, &order.record);
        if outcome.is_ok() {
            superseded.drain(..).for_each(Slot::remove);
        }
        desk.answer(outcome.err());
    }
}

fn write(folder: &Path, own: &mut Option<Slot>, record: &Record) -> Result<(), Failure> {
    if *record == Record::default() {
        own.take().into_iter().for_each(Slot::remove);
        return Ok(());
    }
    let slot = match own {
        Some(slot) => slot,
        None => own.insert(Slot::fresh(folder)?),
    };
    files::write(
        &slot.record,
        &serde_json::to_vec(record).map_err(|error| Failure::at(&slot.record, Message::verbatim(error)))?,
    )
}
