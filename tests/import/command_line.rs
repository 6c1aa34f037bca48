use std::fs;

use crate::support::program::cyclewright;
use crate::*;

#[test]
fn a_project_is_made_from_a_program_and_later_takes_only_what_it_is_told_to() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| {
        let outcome = cyclewright(folder.path(), arguments);
        (outcome.status.unwrap(), outcome.out + &outcome.error)
    };
    let saved = || Project::from_json(&fs::read_to_string(folder.path().join("p.json")).unwrap()).unwrap();
    let (program, text) = (folder.path().join("p.nc"), cover("siemens-lathe"));
    fs::write(&program, &text).unwrap();
    assert_eq!(run("import p.nc -o p.json"), (0, String::new()));
    assert_eq!(run("diff p.json p.nc"), (0, "No differences.\n".to_owned()));
    let (status, said) = run("import p.nc -o p.nc --replace");
    assert!(status == 1 && said.contains("one of the inputs"), "{said}");

    fs::write(&program, text.replace("(0, 2000, 75,", "(0, 1800, 76,")).unwrap();
    let (status, said) = run("import p.nc -o p.json");
    assert!(status == 1 && said.contains("2000 rpm -> 1800 rpm") && said.contains("--take"), "{said}");
    let (status, said) = run("diff p.json p.nc --take 3");
    assert!(status == 1 && said.contains("There is no difference 3."), "{said}");
    assert_eq!(listed(&example("cover"), &saved()), [""; 0]);
    let (status, said) = run("diff p.json p.nc --take 2");
    assert!(status == 0 && said.ends_with("p.json: Saved, with 1 of 2 differences taken.\n"), "{said}");
    assert!(matches!(&listed(&example("cover"), &saved())[..], [one] if one.ends_with("75 mm -> 76 mm")));

    fs::write(&program, text + &text_on(target("siemens-lathe"), &example("shaft"))).unwrap();
    assert!(run("import p.nc").1.contains("   1  Cover\n"));
    assert_eq!(run("import p.nc -o p.json --replace --program 2").0, 0);
    assert_eq!(listed(&example("shaft"), &saved()), [""; 0]);
}

/// A folder with the project as `p.json`. Gives what a command says of `program` as `p.nc`, and the project after it.
fn bringing_back(project: &Project) -> impl Fn(&str, &str) -> (i32, String, Project) + use<> {
    let (folder, json) = (tempfile::tempdir().unwrap(), project.to_json());
    move |program, arguments| {
        let file = folder.path().join("p.json");
        fs::write(&file, &json).and_then(|()| fs::write(folder.path().join("p.nc"), program)).unwrap();
        let outcome = cyclewright(folder.path(), arguments);
        let saved = Project::from_json(&fs::read_to_string(file).unwrap()).unwrap();
        (outcome.status.unwrap(), outcome.error, saved)
    }
}

fn without_comments(program: &str) -> String {
    program.lines().map(|line| line.split('(').next().unwrap().to_owned() + "\n").collect()
}

#[test]
fn nothing_is_saved_from_a_program_that_is_cut_short_or_in_doubt() {
    let (shaft, text) = (example("shaft"), text_on(target("fanuc-lathe"), &example("shaft")));
    let (run, at) = (bringing_back(&shaft), |part: &str| text.find(part).unwrap());
    let changed = text.replacen("B3000.", "B2500.", 1);
    for (program, cause) in [
        (&changed[..at("G65 P6042")], "is cut short"),
        (&changed[..changed.rfind("M30").unwrap()], "is cut short"),
        (&changed[at("G65 P6000")..], "is cut short"),
        (&text.replacen("B3000.", "B2500000", 1), "of the program could not be read reliably"),
    ] {
        for command in
            ["diff p.json p.nc --take all", "diff p.json p.nc --take 1", "import p.nc -o p.json --take all"]
        {
            let (status, said, saved) = run(program, &format!("{command} -m fanuc-lathe"));
            assert!(status == 1 && said.contains("Nothing is saved.") && said.contains(cause), "{said}");
            assert!(saved == shaft);
        }
    }
    assert!(run(&changed[..at("G65 P6042")], "import p.nc -o p.json --replace").2 == shaft);
    assert_eq!(
        listed(&shaft, &run(&text.replace("B3000.", "B2500."), "diff p.json p.nc --take all").2).len(),
        1
    );
}

#[test]
fn a_unit_that_neither_the_program_nor_its_numbers_show_is_asked_for() {
    let inch_lathe = crate::support::target_for(crate::support::in_inches("fanuc-lathe"));
    let mut shaft = example("shaft");
    shaft.transitions.truncate(4);
    let run = bringing_back(&shaft);
    let [in_mm, in_inches] = [target("fanuc-lathe"), &inch_lathe]
        .map(|machine| text_on(machine, &shaft).replacen("B3000.", "B2500.", 1))
        // As the first release wrote it.
        .map(|text| {
            text.split_inclusive('\n').filter(|line| !line.contains("(GALLERY)")).collect::<String>()
        });
    for options in ["", " -m fanuc-lathe"] {
        let (status, said, saved) =
            run(&without_comments(&in_inches), &format!("diff p.json p.nc --take all{options}"));
        assert!(
            status == 1 && said.ends_with("Give --units mm or --units inch.\n") && saved == shaft,
            "{said}"
        );
    }
    for (program, options) in [(&in_inches, " --units inch"), (&in_mm, "")] {
        let (status, said, saved) =
            run(&without_comments(program), &format!("diff p.json p.nc --take all{options}"));
        assert_eq!(status, 0, "{said}");
        assert!(matches!(&listed(&shaft, &saved)[..], [one] if one.ends_with("3000 rpm -> 2500 rpm")));
    }
    let (status, said, saved) = run(&in_mm, "diff p.json p.nc --take all --units inch");
    assert!(status == 1 && said.contains("names the other unit") && saved == shaft, "{said}");
}
