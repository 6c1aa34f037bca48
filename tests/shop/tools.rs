use cyclewright::internals::*;

use crate::*;

#[test]
fn every_starter_tool_is_a_sound_toolset_in_both_units() {
    let list = ToolList::starter(catalogue());
    assert_eq!(list.tools.len(), 77);
    for (tool, units) in list.tools.iter().flat_map(|tool| BOTH_UNITS.map(|units| (tool, units))) {
        let mut project = new_project(units);
        project.transitions.push(tool.transition(catalogue(), units));
        assert_eq!(support::target("fanuc-lathe").build(&project).faults, [], "{}", tool.name);
    }
}

#[test]
fn a_starter_tool_keeps_the_toolset_s_number_and_a_saved_one_brings_its_own() {
    let mut project = new_project(Units::Inch);
    add(&mut project, "CIRCULARPOCKET");
    set(&mut project, 1, "tool=7 diameter=0.5");
    let saved = ListedTool::of("Half inch", &project.transitions[1], Units::Inch);
    let starter =
        ToolList::starter(catalogue()).tools.into_iter().find(|tool| tool.name == "End mill Ø6").unwrap();
    fill(&mut project, 1, Some(starter.filling(catalogue(), Units::Inch)));
    assert_eq!([value(&project, 1, "tool"), value(&project, 1, "diameter")], [7.0, 0.23622]);

    let mut project = new_project(Units::Mm);
    add(&mut project, "STOCKREMOVAL");
    fill(&mut project, 1, Some(saved.filling(catalogue(), Units::Mm)));
    assert_eq!([value(&project, 1, "tool"), value(&project, 1, "diameter")], [7.0, 12.7]);
}

#[test]
fn a_list_comes_back_from_its_file() {
    let list = ToolList::starter(catalogue());
    assert_eq!(ToolList::from_json(&list.to_json()), Ok(list));
}

#[test]
fn a_broken_or_newer_list_is_refused_with_the_place() {
    let text = ToolList::starter(catalogue()).to_json();
    for (right, wrong, cause) in [
        ("\"format\": 1", "\"format\": 2", "newer Cyclewright"),
        ("\"mm\"", "\"cm\"", "line 6: tools[0].units"),
        ("\"work\"", "\"shape\"", "`shape` appears twice"),
    ] {
        let error = ToolList::from_json(&text.replacen(right, wrong, 1)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

fn starter(name: &str) -> ListedTool {
    ToolList::starter(catalogue()).tools.into_iter().find(|tool| tool.name == name).expect(name)
}

#[test]
fn the_starter_list_has_every_kind_and_a_drill_for_each_tap() {
    let tools = ToolList::starter(catalogue()).tools;
    let forms: Vec<Form<'_>> = tools
        .iter()
        .map(|tool| tool.transition(catalogue(), Units::Mm).form(catalogue(), Units::Mm).unwrap())
        .collect();
    let of_kind = |kind: ToolKind| forms.iter().filter(move |form| form.tool_kind() == Some(kind));
    assert!(ToolKind::ALL.iter().all(|kind| of_kind(*kind).next().is_some()));
    for tap in of_kind(ToolKind::Tap) {
        let (diameter, pitch) = (tap.value("diameter").unwrap(), tap.given("pitch").unwrap());
        let thread = Thread::of_tap(diameter).find(|thread| (thread.pitch - pitch).abs() < 1e-4).unwrap();
        let is_its_drill = |drill: &Form<'_>| {
            drill.value("diameter") == Some(thread.tap_drill(Units::Mm))
                && drill.word("work") == tap.word("work")
        };
        assert!(of_kind(ToolKind::Drill).any(is_its_drill), "{}", thread.name);
    }
}

#[test]
fn a_machine_is_shown_the_tools_that_it_can_use() {
    let [lathe, mill] = ["fanuc-lathe", "fanuc-mill"].map(|machine| support::target(machine).profile());
    let two_axes = Profile { live_tool: None, ..lathe.clone() };
    let suited = |name: &str| [lathe, &two_axes, mill].map(|profile| starter(name).suits(profile));
    assert_eq!(suited("Fixed drill Ø20"), [true, true, false]);
    assert_eq!(suited("Drill Ø20"), [true, false, true]);
    assert_eq!(suited("Knurl 8"), [true, true, false]);
}

#[test]
fn only_a_starter_tool_s_name_is_translated() {
    let mut tool = starter("End mill Ø6");
    let russian = Language::Russian.say(&tool.title());
    assert!(russian.ends_with(" Ø6") && !russian.contains("End mill"), "{russian}");
    tool.name = "End mill".into();
    assert_eq!(Language::Russian.say(&tool.title()), "End mill");
}

#[test]
fn a_released_list_s_taps_get_their_pitch_and_its_names_are_still_known() {
    let stored =
        std::fs::read_to_string(support::in_repository("tests/released/format-1/user/tools.json")).unwrap();
    let pitches = |text: &str| -> Vec<f64> {
        ToolList::from_json(text)
            .unwrap()
            .tools
            .iter()
            .filter_map(|tool| tool.fields.get("pitch")?.number())
            .collect()
    };
    assert_eq!(pitches(&stored), [1.5, 1.5, 1.25, 1.0]);
    // This one's diameter is no longer what its name says.
    assert_eq!(pitches(&stored.replace("Tap M6", "Tap M5")), [1.5, 1.5, 1.25]);
    let starters = ToolList::starter(catalogue()).tools;
    let released = ToolList::from_json(&stored).unwrap().tools;
    for tool in released.iter().filter(|tool| !tool.fields.contains_key("tool")) {
        assert!(starters.iter().any(|starter| starter.name == tool.name), "{}", tool.name);
    }
}

#[test]
fn a_tool_from_the_list_keeps_no_size_of_the_one_before() {
    let mut project = new_project(Units::Mm);
    add(&mut project, "TAPPING");
    set(&mut project, 1, "holder_diameter=50 hand=left");
    fill(&mut project, 1, Some(starter("Tap M8").filling(catalogue(), Units::Mm)));
    let tap = project.transitions[1].form(catalogue(), Units::Mm).unwrap();
    assert_eq!(["pitch", "holder_diameter", "hand"].map(|name| tap.given(name)), [Some(1.25), None, None]);
}

#[test]
fn the_thread_table_gives_a_tap_its_pitch() {
    let mut project = new_project(Units::Inch);
    add(&mut project, "TAPPING");
    let thread = ThreadFamily::Unc.threads().iter().find(|thread| thread.name == "1/4-20 UNC").unwrap();
    let filling = thread.filling(&project, catalogue(), 1);
    fill(&mut project, 1, filling);
    assert_eq!([value(&project, 1, "diameter"), value(&project, 1, "pitch")], [0.25, 0.05]);
}

#[test]
fn the_suggested_feed_follows_the_flutes() {
    let feed = |flutes: u8| {
        let mut project = new_project(Units::Mm);
        add(&mut project, "CIRCULARPOCKET");
        set(&mut project, 1, &format!("flutes={flutes}"));
        let profile = support::target("fanuc-mill").profile();
        let filling = Material::MildSteel.suggestion(&project, catalogue(), 1, profile);
        assert!(fill(&mut project, 1, filling).contains(&format!("{flutes}-flute")));
        value(&project, 1, "feed_per_rev")
    };
    assert_eq!([feed(2), feed(4)], [0.08, 0.16]);
}
