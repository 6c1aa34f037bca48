//! Projects, profiles and tool lists as people save and edit them.

use cyclewright::internals::*;

use crate::support::program::program_in;
use crate::support::{catalogue, example};

fn lathe() -> Profile {
    Profile::named("fanuc-lathe").unwrap()
}

fn edited(text: &str, right: &str, wrong: &str) -> String {
    assert!(text.contains(right), "{right}");
    text.replacen(right, wrong, 1)
}

#[test]
fn what_has_one_reading_gives_the_clean_result() {
    let savings: [fn(&str) -> String; 8] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")),
        |text| text.replace('\n', "\r"),
        |text| text.replace("  ", "\t").replace("\": ", "\":\u{a0}"),
        |text| format!("{text}\u{1a}\0\0"),
        |text| text.replace("\n  }", ",\n  }").replace("\n  ]", ",\n  ]").replace("\n}", ",\n}"),
        |text| text.replace(": 0.", ": .").replace(": 1,", ": +1.,").replace(": 8,", ": 08,"),
        |text| text.replace(": -", ": −").replace(": 9,", ": 9.0,"),
        |text| text.replace(": true", ": True").replace(": false", ": FALSE").replace(": 2,", ": 0.2E1,"),
    ];
    let (project, tools) = (example("cover"), ToolList::starter(catalogue()));
    for save in savings {
        assert_eq!(Project::from_json(&save(&project.to_json())).as_ref(), Ok(&project));
        assert_eq!(Profile::from_json(&save(&lathe().to_json())), Ok(lathe()));
        assert_eq!(ToolList::from_json(&save(&tools.to_json())).as_ref(), Ok(&tools));
    }
}

#[test]
fn signs_of_json_inside_a_text_stay_text() {
    let mut project = example("cover");
    project.name = "“a”, } // 1,5 # \\ \" \t <<<<<<< ,]".to_owned();
    assert_eq!(Project::from_json(&project.to_json().replace("\\t", "\t")), Ok(project));
}

#[test]
fn a_slip_in_a_project_is_refused_with_its_line_and_cure() {
    let mut project = example("cover");
    project.transitions.truncate(1);
    project.transitions[0].fields.shift_remove("holding");
    project.tools.clear();
    let text = project
        .to_json()
        .replace("\n    }\n  ]", "\n    },\n    { \"cycle\": \"STOP\", \"fields\": {} }\n  ]");
    for (right, wrong, expected) in [
        ("\"Cover\",", "\"Cover\", // mine", "line 3: JSON has no comments"),
        ("70,", "70 /* was 72 */,", "line 7: JSON has no comments"),
        ("\"Cover\"", "“Cover”", "line 3: This line is not valid JSON."),
        ("\"name\"", "'name'", "line 3: This line is not valid JSON."),
        ("\"Cover\"", "\"Cover”", "line 3: This text is not closed."),
        ("\"Cover\"", "\"Cover 1/2\" pipe\"", "line 3: This line is not valid JSON."),
        ("\"Cover\"", "\"C:\\parts\"", "line 3: This text has a lone backslash"),
        ("\"Cover\"", "12", "line 3: name: Write a text in double quotes"),
        ("\"name\"", "name", "line 3: This line is not valid JSON."),
        ("\"name\":", "\"name\" =", "line 3: This line is not valid JSON."),
        ("\"mm\"", "mm", "line 4: This line is not valid JSON."),
        ("\"mm\",", "\"mm\"", "line 4: Put a comma after the value."),
        ("\"mm\"", "\"MM\"", "line 4: units: `MM` is unknown. Did you mean `mm`?"),
        ("\"mm\"", "1", "line 4: units: Write a text in double quotes"),
        ("\"units\"", "\"Units\"", "line 4: Units: `Units` is unknown. Did you mean `units`?"),
        ("\"units\": \"mm\",", "", "`units` is missing. Add it."),
        ("\"mm\",", "\"mm\",\n\"units\": \"inch\",", "line 5: `units` appears twice."),
        ("70,", "70,5,", "line 7: This number has a comma."),
        ("70,", "1 070,", "line 7: This line is not valid JSON."),
        ("70,", "70mm,", "line 7: This line is not valid JSON."),
        ("70,", "NaN,", "line 7: This line is not valid JSON."),
        ("70,", "1e999,", "line 7: blank.diameter: Enter a number."),
        ("70,", "\"70\",", "line 7: blank: \"70\" is a text. Write the number without quotes."),
        ("70,", "\"70,5\",", "line 7: blank: `70,5` is not a number."),
        ("70,", ",", "line 7: A value is missing here."),
        ("\"diameter\"", "\"Diameter\"", "line 7: blank: `Diameter` is unknown. Did you mean `diameter`?"),
        ("\n  },", "\n  ],", "line 10: The brackets do not match here."),
        ("\n    },", ",", "line 26: The brackets do not match here."),
        (
            "\"WORKSET\",",
            "\"WORKSET\", \"disabled\": \"yes\",",
            "line 13: operation 1, disabled: Write true or false",
        ),
        ("  \"units\"", "<<<<<<< HEAD\n\"units\"", "line 4: This marks an unfinished merge."),
        ("\n}\n", "\n}\n}", "There is text after the file's closing bracket."),
    ] {
        for ending in ["\n", "\r\n", "\r"] {
            let error = Project::from_json(&edited(&text, right, wrong).replace('\n', ending)).unwrap_err();
            assert!(error.to_string().contains(expected), "{wrong}: {error}");
        }
    }
}

#[test]
fn a_slip_in_a_profile_is_refused_with_its_cure() {
    for (right, wrong, expected) in [
        ("\"format\": 1,", "\"format\": 1, \"edges\": {\"1\": 2, \"1\": 3},", "line 2: `1` appears twice."),
        ("\"format\": 1,", "\"format\": 1, \"templates\": {\"a\": [], \"a\": []},", "`a` appears twice."),
        (
            "\"format\": 1,",
            "\"format\": 1, \"templates\": {\"a\": \"M6\"},",
            "Write a list in square brackets",
        ),
        ("\"coolant_on\": 8", "\"coolant_on\": \"M8\"", "coolant_on: Enter a whole number from 0 to 65535."),
        ("\"coolant_on\": 8", "\"coolant_on\": 8.5", "coolant_on: Enter a whole number"),
        ("\"fanuc\"", "\"Fanuc\"", "Did you mean `fanuc`?"),
    ] {
        let error = Profile::from_json(&edited(&lathe().to_json(), right, wrong)).unwrap_err();
        assert!(error.to_string().contains(expected), "{wrong}: {error}");
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_says_so() {
    let text = lathe().to_json();
    for end in (1..text.trim_end().len()).filter(|end| text.is_char_boundary(*end)) {
        let error = Profile::from_json(&text[..end]).unwrap_err().to_string();
        assert!(error.contains("The file ends before its brackets"), "{end}: {error}");
    }
}

#[test]
fn an_empty_file_and_one_of_another_kind_are_named_as_that() {
    let error = |text: &str| Project::from_json(text).unwrap_err().to_string();
    assert!(
        ["", " \r\n", "\u{feff}", "\0\0\0"].iter().all(|text| error(text).contains("The file is empty."))
    );
    assert!(error("%\nO0001\nM30\n%").contains("does not start with a brace"));
    assert!(error(&lathe().to_json()).starts_with("This file is a machine profile."));
    assert!(error(&ToolList::default().to_json()).starts_with("This file is a tool list."));
    let project = Profile::from_json(&example("cover").to_json()).unwrap_err();
    assert!(project.to_string().starts_with("This file is a project."));
}

#[test]
fn a_newer_format_is_refused_by_its_number_whatever_else_it_holds() {
    let text = r#"{ "name": 5, "new": {}, "format": 20270101001 }"#;
    for error in
        [Project::from_json(text).err(), Profile::from_json(text).err(), ToolList::from_json(text).err()]
    {
        assert!(
            error.unwrap().to_string().contains("has format 20270101001, and this Cyclewright reads up to")
        );
    }
}

#[test]
fn the_key_of_a_schema_survives_saving_and_a_change_of_units() {
    let keyed = |text: String| text.replacen("{\n", "{\n  \"$schema\": \"../schemas/mine.json\",\n", 1);
    let (project, profile) = (keyed(example("cover").to_json()), keyed(lathe().to_json()));
    assert_eq!(Profile::from_json(&profile).unwrap().to_json(), profile);
    let read = Project::from_json(&project).unwrap();
    assert_eq!(read.to_json(), project);
    assert_eq!(read.converted(catalogue(), Units::Inch).schema, read.schema);
}

#[test]
fn a_profile_s_file_is_read_in_unicode_and_otherwise_refused_and_left_as_it_is() {
    let text = Profile { title: "Токарный".to_owned(), ..lathe() }.to_json();
    let file = tempfile::NamedTempFile::new().unwrap();
    let home = tempfile::tempdir().unwrap();
    let said = |bytes: &[u8]| {
        std::fs::write(&file, bytes).unwrap();
        let mut command = program_in(home.path());
        let output = command.arg("machines").arg(file.path()).output().unwrap();
        assert_eq!(std::fs::read(&file).unwrap(), bytes);
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    for (mark, order) in
        [("\u{feff}", u16::to_le_bytes as fn(u16) -> [u8; 2]), ("\u{feff}", u16::to_be_bytes)]
    {
        assert_eq!(said(&format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<_>>()), text);
    }
    for page in [encoding_rs::WINDOWS_1251, encoding_rs::IBM866] {
        assert!(
            said(&page.encode(&text).0).contains("line 4: This is not UTF-8 text. Save the file as UTF-8.")
        );
    }
    assert!(said(edited(&text, "\"format\": 1", "\"format\": 2").as_bytes()).contains("has format 2"));
}
