//! A setup: where the stock lies, and what holds it.

mod first;
pub mod holding;
pub mod placing;

pub use first::{chuck_rpm, first_workset};
