//! The system's own file dialog.

use std::path::PathBuf;

use rfd::FileDialog;

use crate::app::editor::{Task, Wish};

/// Blocks until the user has answered. A system that has no dialog answers as Cancel does.
pub fn choose(Wish { task, title, folder, name }: Wish) -> Option<PathBuf> {
    let dialog = FileDialog::new().set_title(title).set_directory(folder);
    match task {
        Task::Open | Task::OpenToolpath | Task::Compare => dialog.pick_file(),
        Task::OpenProfile | Task::Restore => dialog.add_filter("JSON", &["json"]).pick_file(),
        Task::OpenDrawing => dialog.add_filter("DXF", &["dxf", "DXF"]).pick_file(),
        Task::Save | Task::ExportProgram | Task::ExportSheet | Task::BackUp => {
            dialog.set_file_name(name).save_file()
        }
        Task::ExportGallery => dialog.pick_folder(),
    }
}
