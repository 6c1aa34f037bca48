//! Part programs read back into projects, and the differences between projects.

mod changed;
mod command_line;
mod differences;
mod job;
mod misfits;
mod round_trip;
mod saved;
mod shop_cycles;
#[path = "../support/mod.rs"]
mod support;

use cyclewright::internals::*;
use support::{catalogue, example, target};

const CONTROLS: [&str; 4] = ["fanuc-lathe", "siemens-lathe", "axioma-lathe", "linuxcnc-lathe"];

fn text_on(target: &Target, project: &Project) -> String {
    let built = target.draft(project);
    assert_eq!(built.faults, [], "on {}", target.profile().name);
    built.text
}

fn cover(machine: &str) -> String {
    text_on(target(machine), &example("cover"))
}

fn read(machine: &str, text: impl AsRef<[u8]>) -> Imported {
    import(text.as_ref(), catalogue(), target(machine).profile(), None).unwrap()
}

fn listed(old: &Project, new: &Project) -> Vec<String> {
    let line = |one: &Difference| format!("{}: {} -> {}", one.place(), one.old, one.new);
    differences(catalogue(), old, new).iter().map(line).collect()
}

/// The text with its first line that holds `sought` changed, and that line's number.
fn with_line(text: &str, sought: &str, change: impl Fn(&str) -> String) -> (String, u32) {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let at = lines.iter().position(|line| line.to_uppercase().contains(sought)).expect(sought);
    let changed = change(&lines[at]);
    assert_ne!(changed, lines[at]);
    lines[at] = changed;
    (lines.join("\n") + "\n", at as u32 + 1)
}

fn transition(json: serde_json::Value) -> Transition {
    serde_json::from_value(json).unwrap()
}
