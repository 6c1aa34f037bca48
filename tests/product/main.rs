//! The product as a whole: the cover, projects, the setup calls and the command line.

mod axioma_c;
mod command_line;
mod commissioning;
mod cover;
mod examples;
mod fanuc;
mod galleries;
mod installing;
mod keystrokes;
mod layers;
mod plain_transitions;
mod projects;
#[cfg(target_os = "linux")]
mod serial;
mod setup;
mod sheet;
#[path = "../support/mod.rs"]
mod support;
mod walk;
