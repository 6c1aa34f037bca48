//! The published JSON Schemas. An outside validator judges them.

#[path = "support/mod.rs"]
mod support;

use std::fs;
use std::process::Command;

use cyclewright::internals::*;
use support::{catalogue, example, in_repository};

#[test]
fn the_published_schemas_are_current() {
    for (name, text) in schemas(catalogue()) {
        let path = in_repository("schemas").join(name);
        if support::is_updating() {
            fs::write(&path, &text).unwrap();
        }
        assert!(fs::read_to_string(path).unwrap() == text, "{name} is stale: run with CYCLEWRIGHT_UPDATE=1");
    }
}

/// The first complaint about each text; empty for a valid one.
fn complaints(schema: &str, texts: &[String]) -> Vec<String> {
    const JUDGE: &str = "
import json, sys
from jsonschema import Draft7Validator as Validator
schema, files = (json.load(open(path, encoding='utf-8')) for path in sys.argv[1:])
Validator.check_schema(schema)
print(json.dumps([next((error.message for error in Validator(schema).iter_errors(file)), '') for file in files]))";
    let list = tempfile::NamedTempFile::new().unwrap();
    fs::write(&list, format!("[{}]", texts.join(","))).unwrap();
    let (_, text) = schemas(catalogue()).into_iter().find(|(name, _)| name.starts_with(schema)).unwrap();
    let schema = tempfile::NamedTempFile::new().unwrap();
    fs::write(&schema, text).unwrap();
    // Debian's package serves the system's Python, which need not be the first on the path.
    let run = |python| Command::new(python).args(["-c", JUDGE]).arg(schema.path()).arg(list.path()).output();
    let outputs = ["/usr/bin/python3", "python3"].into_iter().flat_map(run);
    let mut verdicts = outputs.inspect(|output| eprint!("{}", String::from_utf8_lossy(&output.stderr)));
    serde_json::from_slice(&verdicts.find(|output| output.status.success()).expect("a validator").stdout)
        .unwrap()
}

fn assert_judges(schema: &str, mut sound: Vec<String>, slips: &[(&str, &str, &str)]) {
    let broken: Vec<String> =
        slips.iter().map(|(right, wrong, _)| sound[0].replacen(right, wrong, 1)).collect();
    sound.push(sound[0].replacen('{', "{ \"$schema\": \"schema.json\",", 1));
    assert_eq!(complaints(schema, &sound), vec![""; sound.len()]);
    for (complaint, (_, wrong, expected)) in complaints(schema, &broken).iter().zip(slips) {
        assert!(complaint.contains(expected), "{wrong}: {complaint}");
    }
}

#[test]
#[ignore = "needs python3-jsonschema"]
fn the_examples_and_each_new_transition_validate_and_broken_projects_do_not() {
    let mut projects = support::EXAMPLES.map(example).to_vec();
    for units in [Units::Mm, Units::Inch] {
        let mut project = Project::new("New", units, projects[0].blank.clone());
        let cycles = catalogue().cycles().iter().filter(|cycle| !cycle.automatic);
        project.transitions = cycles.map(|cycle| Transition::new(catalogue(), cycle, units)).collect();
        projects.push(project);
    }
    let slips = [
        ("\"format\": 2", "\"format\": 3", "greater than the maximum"),
        ("\"mm\"", "\"cm\"", "'cm'"),
        ("\"diameter\": 70", "\"diameter\": 0", "not valid"),
        ("\"GROOVING\"", "\"VERSION\"", "is not one of"),
        ("\"G54\"", "\"G53\"", "is not one of"),
        ("\"max_rpm\": 2000,", "", "'max_rpm' is a required"),
        ("\"max_rpm\": 2000", "\"max_rpm\": 2000, \"colour\": 1", "'colour' does not match"),
        ("\"max_rpm\": 2000", "\"max_rpm\": \"2000\"", "not of type"),
        ("\"count\": 3", "\"count\": 2.5", "not of type"),
        ("\"count\": 3", "\"count\": 0", "less than the minimum"),
    ];
    assert_judges("project", projects.iter().map(Project::to_json).collect(), &slips);
}

#[test]
#[ignore = "needs python3-jsonschema"]
fn the_built_in_machines_validate_and_broken_profiles_do_not() {
    let slips = [
        ("\"format\": 1", "\"format\": 2", "greater than the maximum"),
        ("\"fanuc\"", "\"haas\"", "'haas'"),
        ("\"max_rpm\": ", "\"max_rpm\": -", "minimum"),
        ("\"coolant_on\"", "\"coolant\"", "'coolant' was unexpected"),
        ("\"coolant_on\": 8", "\"coolant_on\": 8.5", "not of type"),
    ];
    assert_judges("profile", Profile::built_in().iter().map(Profile::to_json).collect(), &slips);
}
