//! What follows from the job as a whole: the stock that each transition finds, its links, and a new one's values.

pub mod angles;
mod diameters;
mod drift;
mod envelope;
mod finish;
pub mod links;
pub mod places;
mod positions;
mod running;
mod starting;
mod surfaces;
pub mod tool_calls;

pub use drift::{Drift, drifts};
pub use finish::finish_for;
pub use links::{Ahead, stock_ahead};
pub use positions::spots;
pub use running::Running;
pub use starting::{link_workset, relink, spotting_depth, start_from_job};
