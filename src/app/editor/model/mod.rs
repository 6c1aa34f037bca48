//! All that the editor knows and does, apart from the window. Nothing in here uses Slint.

mod adding;
mod arrange;
mod checked;
mod contour_form;
mod dimension_form;
mod document;
mod examples;
mod form;
mod habits;
mod job_rows;
mod machine;
mod new_project;
mod offer;
mod outline;
mod part;
mod picking;
mod picking_form;
mod project_file;
mod prompt;
mod recovery;
mod review;
mod rows;
mod session;
mod settings;
mod stored;
mod surroundings;
pub mod tool_file;
mod tool_offers;
mod tooling;
mod typing;

pub use adding::Adding;
pub use checked::{Checked, Snapshot};
pub use contour_form::{ContourForm, RowCommand, solution};
pub use dimension_form::{DimensionForm, NAME as DIMENSION_NAME};
pub use document::{Document, Selection};
pub use examples::Example;
pub use form::{Input, Page, Row};
pub use habits::Habits;
pub use job_rows::{EDGE, TURRET};
pub use machine::{Draft, ProfileForm, Tab};
pub use new_project::NewProject;
pub use offer::{Look, Offer, Pick, Question};
pub use outline::{Level, levels, summary};
pub use part::DIMENSIONS;
pub use picking::{Aim, PickCommand, Picking, Spread};
pub use prompt::Prompt;
pub use recovery::{Record, Recovery, Slot};
pub use review::Review;
pub use session::{Arrival, GalleryForm, Listed, PROJECT_ENDING, Parcel, Portion, Session, Task, is_program};
pub use settings::Settings;
pub use surroundings::Sitter;

#[cfg(test)]
mod job_tests;
#[cfg(test)]
pub mod tests;
