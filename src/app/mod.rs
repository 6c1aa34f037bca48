//! The program: only this folder knows Slint, files, ports, clocks or threads. `src/bin/` has its three entry points.

#[cfg(feature = "android")]
pub mod android;
#[cfg(not(any(target_os = "android", target_arch = "wasm32", as_browser)))]
pub mod cli;
#[cfg(not(any(target_os = "android", target_arch = "wasm32", as_browser)))]
mod desktop;
#[cfg(feature = "editor")]
pub(crate) mod editor;
pub mod files;
pub mod own_cycles;
pub mod own_machines;
pub mod platform;
pub mod serial;
mod turrets;
#[cfg(feature = "web")]
pub mod web;
