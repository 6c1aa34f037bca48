//! What users stored or ran with a release. Each folder here is frozen: the release of that format wrote its files.

#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use cyclewright::internals::*;
use serde::Deserialize;
use support::program::cyclewright;
use support::{catalogue, in_repository, target_for};

fn path(name: &str) -> PathBuf {
    in_repository("tests/released/format-1").join(name)
}

fn text(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

fn files_in(folder: &str) -> Vec<String> {
    let files =
        fs::read_dir(path(folder)).unwrap().map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap());
    files.collect()
}

/// A program, and where the release's own run of it cut.
#[derive(Deserialize)]
struct Record {
    program: String,
    project: String,
    machine: String,
    tools: Vec<Reach>,
}

/// The least and the most, in millimetres, over the ends of one tool's feeds.
#[derive(Debug, Deserialize)]
struct Reach {
    tool: u32,
    radius: [f64; 2],
    z: [f64; 2],
}

impl Record {
    /// But for the one that needs the user's cycle.
    fn all() -> Vec<Record> {
        let records: Vec<Record> = serde_json::from_str(&text("cuts.json")).unwrap();
        records.into_iter().filter(|record| record.project != "sprocket").collect()
    }

    fn machine(&self) -> Target {
        target_for(Profile::from_json(&text(&format!("machines/{}.json", self.machine))).unwrap())
    }

    fn project(&self) -> Project {
        Project::from_json(&text(&format!("projects/{}.cycles.json", self.project))).unwrap()
    }

    fn assert_cuts_alike(&self, run: &Run, what: &str) {
        assert_eq!(run.stop, None, "{what} of {}", self.program);
        let is_travel = |one: &Move| matches!(one.motion, Motion::FeedPerMinute(feed) if feed >= 7990.0);
        let feeds: Vec<&Move> = run.moves.iter().filter(|one| one.is_cutting() && !is_travel(one)).collect();
        let by_tool: Vec<_> =
            feeds.chunk_by(|a, b| run.conditions_of(a).tool == run.conditions_of(b).tool).collect();
        assert_eq!(by_tool.len(), self.tools.len(), "{what} of {}", self.program);
        for (moves, was) in by_tool.into_iter().zip(&self.tools) {
            let range = |of: fn(Position) -> f64| {
                let values = || moves.iter().map(|one| of(one.to));
                [values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max)]
            };
            let now = [range(|at| at.x.hypot(at.y)), range(|at| at.z)].concat();
            // The shaft's groove is as wide as its blade, and no longer has steps on the way down.
            let was_radius =
                if self.project == "shaft" && was.tool == 5 { [was.radius[0]; 2] } else { was.radius };
            let is_alike =
                now.iter().zip([was_radius, was.z].concat()).all(|(now, was)| (now - was).abs() < 0.003);
            assert!(
                is_alike && run.conditions_of(moves[0]).tool == was.tool,
                "{what} of {}: {now:?}, {was:?}",
                self.program
            );
        }
    }
}

#[test]
fn its_programs_run_on_today_s_gallery_and_come_back_as_their_projects() {
    for record in Record::all() {
        let (machine, program) = (record.machine(), text(&format!("programs/{}", record.program)));
        record.assert_cuts_alike(&machine.run(&program), "the run");
        assert_eq!(misfit(&program, catalogue(), machine.profile()), None);
        let read = import(program.as_bytes(), catalogue(), machine.profile(), None).unwrap();
        record.assert_cuts_alike(&machine.build(&read.project).run, "the import");
        let compared = read.compared(catalogue(), &record.project(), false);
        let changes: Vec<String> = compared.differences.iter().map(|it| format!("{it:?}")).collect();
        // Its inch project has NC lines for a machine in millimetres, which the program shows and the project could not say.
        let expected = usize::from(record.project == "stops") * 2;
        assert_eq!((compared.doubt, changes.len()), (None, expected), "{}: {changes:?}", record.program);
    }
}

#[test]
fn its_projects_cut_what_they_did() {
    for record in Record::all().iter().filter(|record| record.project != "stops") {
        let built = record.machine().build(&record.project());
        assert_eq!(built.faults, [], "{}", record.program);
        record.assert_cuts_alike(&built.run, "the project");
    }
}

#[test]
fn its_restart_marks_can_still_be_started_at() {
    for record in Record::all().iter().filter(|record| record.project == "shaft") {
        let (machine, program) = (record.machine(), text(&format!("programs/{}", record.program)));
        let restarts = machine.restarts_of(&program).unwrap();
        let (whole, resets) = restarts.resets(u64::MAX);
        let start = if machine.profile().dialect == Dialect::LinuxCnc { Start::Search } else { Start::Jump };
        let marks: Vec<u32> = (1..)
            .zip(program.lines())
            .filter(|(_, line)| line.contains("== RESTART"))
            .map(|it| it.0)
            .collect();
        assert_eq!(marks.len(), 6);
        for line in marks {
            let run = restarts.start(&resets[resets.len() / 2], Break::Reset, start, line);
            let ends = |run: &Run| -> Vec<_> {
                let cuts = run.moves.iter().filter(|one| one.is_cutting() && one.line > line);
                cuts.map(|one| (one.motion, one.to.x, one.to.z, run.conditions_of(one).tool)).collect()
            };
            assert_eq!((&run.stop, ends(&run)), (&None, ends(&whole)), "{}", record.program);
        }
    }
}

#[test]
fn a_project_loses_nothing_but_the_switch_for_restarts_and_each_of_its_tools_is_listed_once() {
    for stored in files_in("projects") {
        let mut wanted: serde_json::Value = serde_json::from_str(&stored).unwrap();
        let unit = wanted["units"].clone();
        wanted["format"] = 2.into();
        wanted.as_object_mut().unwrap().remove("safe_restarts");
        let lines =
            wanted["transitions"].as_array_mut().unwrap().iter_mut().filter(|one| one["cycle"] == "NCLINES");
        lines.for_each(|one| one["fields"]["unit"] = unit.clone());
        let mut saved: serde_json::Value = Project::from_json(&stored).unwrap().to_json().parse().unwrap();
        let tools = saved.as_object_mut().unwrap().remove("tools").unwrap_or_default();
        let mut stations: Vec<String> =
            tools.as_array().into_iter().flatten().map(|tool| tool["fields"]["tool"].to_string()).collect();
        stations.sort();
        assert!(stations.windows(2).all(|pair| pair[0] != pair[1]), "{stations:?}");
        for toolset in
            saved["transitions"].as_array_mut().unwrap().iter_mut().filter(|one| one["cycle"] == "TOOLSET")
        {
            let id = toolset.as_object_mut().unwrap().remove("tool").unwrap();
            let tool = tools.as_array().unwrap().iter().find(|tool| tool["id"] == id).unwrap();
            toolset["fields"].as_object_mut().unwrap().extend(tool["fields"].as_object().unwrap().clone());
        }
        // A tool that was typed again with another feed has left that feed to its cuts.
        let mut own_feed = None;
        for one in saved["transitions"].as_array_mut().unwrap().iter_mut().rev() {
            if one["cycle"] == "TOOLSET" {
                own_feed.take().into_iter().for_each(|feed| one["fields"]["feed_per_rev"] = feed);
            } else if let Some(feed) =
                one["fields"].as_object_mut().and_then(|fields| fields.remove("cutting.feed_per_rev"))
            {
                assert!(own_feed.replace(feed.clone()).is_none_or(|later| later == feed));
            }
        }
        assert_eq!(saved, wanted);
    }
}

#[test]
fn its_profiles_and_its_tool_list_open_whole() {
    fn holds(now: &serde_json::Value, was: &serde_json::Value) -> bool {
        was.as_object().map_or(now == was, |keys| keys.iter().all(|(key, was)| holds(&now[key], was)))
    }
    let is_kept = |saved: String, stored: &str| holds(&saved.parse().unwrap(), &stored.parse().unwrap());
    for stored in files_in("machines") {
        let profile = Profile::from_json(&stored).unwrap();
        assert!(is_kept(profile.to_json(), &stored), "{}", profile.name);
        let part = if profile.is_lathe() { "handle" } else { "plate" };
        let project = Project::from_json(&text(&format!("projects/{part}.cycles.json"))).unwrap();
        assert_eq!(target_for(profile).writing(Output::Moves).build(&project).faults, []);
    }
    // The starter taps gain their pitch.
    let mut tools = ToolList::from_json(&text("user/tools.json")).unwrap();
    tools.tools.iter_mut().for_each(|tool| drop(tool.fields.shift_remove("pitch")));
    assert!(is_kept(tools.to_json(), &text("user/tools.json")));
}

#[test]
fn a_user_s_cycle_checks_builds_and_runs_its_old_program() {
    let folder = tempfile::tempdir().unwrap();
    let (cycles, root) = (path("user/cycles"), path(""));
    let run = |arguments: &str| {
        let arguments = arguments.replace('@', &root.display().to_string());
        let outcome =
            cyclewright(folder.path(), &format!("{arguments} -m fanuc-lathe --cycles {}", cycles.display()));
        assert_eq!(outcome.status, Some(0), "{arguments}: {}", outcome.error);
        outcome.out
    };
    run("build @projects/sprocket.cycles.json -o new.nc");
    let cuts = |program: &str| -> Vec<serde_json::Value> {
        let run: serde_json::Value = run(&format!("run {program} --json")).parse().unwrap();
        let moves = run["moves"].as_array().unwrap().iter().filter(|one| one["motion"] != "rapid");
        moves.map(|one| one["to"].clone()).collect()
    };
    let old = cuts("@programs/sprocket.fanuc-lathe.nc");
    assert!(old.len() > 100 && old == cuts("new.nc"));
}

/// `src/app/editor/tests/released.rs` opens the same files in the window.
#[test]
fn a_browser_s_storage_holds_files_that_open() {
    let stored: BTreeMap<String, String> = serde_json::from_str(&text("browser-storage.json")).unwrap();
    assert_eq!(Project::from_json(&stored["cyclewright:/Projects/shaft.cycles.json"]).unwrap().name, "Shaft");
    assert!(
        !Profile::from_json(&stored["cyclewright:/.cyclewright/machines/fanuc-0i-lathe.json"])
            .unwrap()
            .macros
    );
    assert!(ToolList::from_json(&stored["cyclewright:/.cyclewright/tools.json"]).unwrap().tools.len() > 20);
}
