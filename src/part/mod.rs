//! A project and what fills it: contours, help drawings, computed paths, shop tables, CLDATA and variants.

pub mod contour;
pub mod entry;
pub mod fits;
pub mod help_drawing;
pub mod job;
pub mod milling_paths;
pub mod project;
pub mod sections;
pub mod setup;
pub mod shop;
pub mod toolpath;
pub mod variants;
