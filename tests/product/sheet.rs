//! The setup sheet.

use cyclewright::internals::*;
use serde_json::json;

use crate::plain_transitions::plain;
use crate::support::program::cyclewright;
use crate::support::*;

fn sheet_of(machine: &str, project: &Project, language: Language) -> String {
    setup_sheet(target(machine), project, &target(machine).build(project), language)
}

/// What stands between each `open` and the next `close`.
fn between<'a>(page: &'a str, open: &str, close: &str) -> Vec<&'a str> {
    page.split(open).skip(1).map(|rest| rest.split(close).next().unwrap()).collect()
}

fn short_shaft() -> Project {
    let mut project = example("shaft");
    project.transitions.truncate(3);
    project
}

#[test]
fn each_call_is_shown_with_its_line_and_its_numbers_in_order_in_the_machines_units() {
    let mut project = example("nipple");
    project.transitions.truncate(4);
    for machine in ["fanuc-lathe", "siemens-lathe", "axioma-lathe", "linuxcnc-lathe"] {
        let (page, text) =
            (sheet_of(machine, &project, Language::English), target(machine).build(&project).text);
        let calls = between(&page, "<section class=\"call\">", "</section>");
        // With MCODES and FEEDSPEED.
        assert_eq!(calls.len(), project.transitions.len() + 2, "{machine}");
        for call in calls {
            let number: usize = between(call, "Line no. ", "<")[0].parse().unwrap();
            let line = text.lines().nth(number - 1).unwrap();
            assert_eq!(between(call, "<pre>", "</pre>")[0].replace("&lt;", "<").replace("&gt;", ">"), line);
            let rows = between(call, "<td class=\"key\"><b>", "<").into_iter().zip(between(
                call,
                "<td class=\"value\">",
                "<",
            ));
            let words: Vec<String> = match machine {
                "fanuc-lathe" => rows.map(|(letter, value)| format!(" {letter}{value}")).collect(),
                "linuxcnc-lathe" => rows.map(|(_, value)| format!(" [{value}]")).collect(),
                _ => vec![format!("({})", rows.map(|(_, value)| value).collect::<Vec<_>>().join(", "))],
            };
            assert!(!words.is_empty() && line.contains(&words.concat()), "{line}: {words:?}");
        }
        let units = between(&page, "<td class=\"unit\">", "<");
        assert!(units.contains(&"mm") && units.iter().all(|unit| !unit.starts_with("in")), "{units:?}");
        assert!(page.contains("<span class=\"option chosen\"><b>1</b> Turning</span>"));
    }
}

#[test]
fn each_setup_has_its_own_holding_tools_and_sizes_before_the_appendix() {
    let mut project = example("shaft");
    project.transitions[0].set("holding", FieldValue::Word("chuck".into()));
    project.transitions[0].set("stick_out", FieldValue::Number(110.0));
    project.transitions[8].set("end.depth", serde_json::from_value(json!({"formula": "28h7"})).unwrap());
    let mut second = project.transitions[..3].to_vec();
    second[0].set("work_offset", FieldValue::Word("G55".into()));
    second[0].set("stock", FieldValue::Word("turned_round".into()));
    second[0].set("stick_out", FieldValue::Number(30.0));
    project.transitions.extend(second);

    let page = sheet_of("fanuc-lathe", &project, Language::English);
    let [first, second] = between(&page, "<section class=\"setup\">", "<h2 class=\"appendix\">")[..] else {
        panic!("not two setups")
    };
    for fact in ["G54 · Chuck", "<b>110\u{a0}mm</b>", "<b>Z-104</b>", "tip position 3", "PARTOFF"] {
        assert!(first.contains(fact), "{fact}");
    }
    assert!(
        second.contains("G55 · Chuck") && second.contains("<b>30\u{a0}mm</b>") && !second.contains("PARTOFF")
    );
    assert_eq!(
        [first, second]
            .map(|setup| between(setup, "<b>T", "</b>").iter().filter(|name| name.len() == 1).count()),
        [6, 1]
    );
    // The blade goes from Ø36 to Ø-0.5.
    assert_eq!(between(first, "reach\"><b>", "<").last(), Some(&"18.3"));
    let size = between(first, "<tr class=\"size\">", "\n")[0];
    assert_eq!(between(size, "\"number\">", "<"), ["27.979", "28", "27.9895"]);
    assert!(size.contains("<td>T2") && !second.contains("class=\"size\""));
}

#[test]
fn users_text_stays_text_and_nothing_is_fetched() {
    let hostile = "</title></pre><script>alert(\"x\")</script> {name} {{ endfor }} &amp;";
    let mut project = short_shaft();
    project.name = hostile.to_owned();
    project.transitions.push(plain("COMMENT", json!({ "text": hostile })));
    project.transitions.push(Transition::literal(Dialect::Fanuc, Units::Mm, hostile));
    project.transitions.push(plain(hostile, json!({})));
    project.transitions.iter_mut().for_each(|one| one.comment = hostile.to_owned());
    let page = sheet_of("fanuc-lathe", &project, Language::English);
    assert!(!page.contains("<script") && page.contains("Do not run the program."));
    assert!(page.contains("&lt;/script&gt; {name} {{ endfor }} &amp;amp;</h1>"));
    let sources = between(&page, " src=\"", "\"");
    assert!(sources.len() > 3 && sources.iter().all(|source| source.starts_with("data:image/")));
    assert!(!page.contains("href=") && !page.contains("url("));
}

#[test]
fn it_has_the_checks_time_and_findings_in_the_chosen_language() {
    let mut project = short_shaft();
    project.transitions.extend([
        plain("DWELL", json!({ "seconds": 3725 })),
        Transition::literal(Dialect::Fanuc, Units::Mm, "M57"),
    ]);
    let page = sheet_of("fanuc-lathe", &project, Language::Russian);
    assert!(
        page.contains("<html lang=\"ru\">") && page.contains("Карта наладки") && page.contains(">1:02:05\n")
    );
    assert!(between(&page, "<p class=\"finding\">", "</p>")[0].contains("M57 нет в профиле"));
}

#[test]
fn the_command_writes_the_sheet_and_none_for_a_project_with_faults() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("part.json"), short_shaft().to_json()).unwrap();
    let sheet = |machine: &str, output: &str| {
        cyclewright(folder.path(), &format!("sheet part.json -m {machine} --language uk -o {output}"))
    };
    sheet("fanuc-mill", "a.html").assert_refused("A mill cannot turn");
    assert!(!folder.path().join("a.html").exists());
    sheet("fanuc-lathe", "part.json").assert_refused("one of the inputs");
    assert_eq!(sheet("fanuc-lathe", "a.html").status, Some(0));
    assert!(std::fs::read_to_string(folder.path().join("a.html")).unwrap().contains("Карта налагодження"));
}
