use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::kind::{Kind, written};
use super::table::sections;
use super::{Draft, draft, faults};
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::machine::Profile;

/// They have tabs of their own.
const BY_LINES: [&str; 4] = ["templates", "post.codes", "post.templates", "post.cycles"];

fn copy_of(name: &str) -> Draft {
    Draft::new(Profile::named(name).unwrap(), None)
}

fn faulty(draft: &Draft) -> Vec<String> {
    faults::of(draft, &Catalogue::built_in(), &["Taken".to_owned()]).into_iter().map(|(key, _)| key).collect()
}

/// The reader names every field of an object when it meets a stray one, even those that a file leaves out.
fn fields_under(whole: &Value, path: &str, found: &mut BTreeSet<String>) {
    let mut tree = whole.clone();
    let Some(Value::Object(object)) = tree.pointer_mut(path) else { return };
    object.insert("?".to_owned(), Value::Null);
    let refusal = serde_json::from_value::<Profile>(tree).unwrap_err().to_string();
    let names = refusal.split_once("unknown field `?`, expected").unwrap().1;
    for name in names.split('`').skip(1).step_by(2) {
        let inner = format!("{path}/{name}");
        if whole.pointer(&inner).is_some_and(Value::is_object)
            && !BY_LINES.contains(&&*inner[1..].replace('/', "."))
        {
            fields_under(whole, &inner, found);
        } else {
            found.insert(inner[1..].replace('/', "."));
        }
    }
}

#[test]
fn every_field_of_a_profile_has_its_row_and_every_row_its_field() {
    let fields = || sections().into_iter().flat_map(|section| section.fields);
    let mut complete = copy_of("fanuc-lathe");
    fields()
        .filter(|field| matches!(field.kind, Kind::Part(_)))
        .for_each(|part| complete.choose(&part.key, 1));
    let mut in_profile = BTreeSet::new();
    fields_under(&complete.tree(), "", &mut in_profile);
    let rows = fields().filter(|field| !matches!(field.kind, Kind::Part(_))).map(|field| field.key);
    // The version is not the user's to set.
    assert_eq!(
        rows.chain(["$schema", "format"].into_iter().chain(BY_LINES).map(String::from))
            .collect::<BTreeSet<_>>(),
        in_profile
    );
}

#[test]
fn every_row_writes_to_its_own_field() {
    for field in sections().into_iter().flat_map(|section| section.fields) {
        let mut draft =
            copy_of(if field.key.starts_with("table") { "linuxcnc-mill-ac" } else { "fanuc-lathe-b" });
        if field.key.starts_with("tailstock.") {
            draft.choose("tailstock", 1);
        }
        let before = draft::value_at(&draft.tree(), &field.key).clone();
        let expected = match &field.kind {
            Kind::Switch | Kind::Part(_) => {
                draft.choose(&field.key, usize::from(before != true && !before.is_object()));
                match (before.is_object(), field.key.as_str()) {
                    (true, _) => Value::Null,
                    (false, "tailstock") => json!({ "advance": 0, "retract": 0 }),
                    _ => json!(before != true),
                }
            }
            Kind::Choice(options) => {
                draft.choose(&field.key, options.len() - 1);
                options[options.len() - 1].0.into()
            }
            kind => {
                let text = if matches!(kind, Kind::Pairs) { "21=3, 22=4" } else { "57" };
                draft.type_text(&field.key, text);
                text.into()
            }
        };
        assert_ne!(written(&before), written(&expected), "{}", field.key);
        let after = draft::value_at(&draft.tree(), &field.key).clone();
        // The file leaves out a switch that is off.
        let after = if after.is_null() && matches!(field.kind, Kind::Switch) { json!(false) } else { after };
        assert_eq!(written(&after), written(&expected), "{}", field.key);
    }
}

#[test]
fn each_fault_is_at_its_own_field() {
    for (key, text, expected) in [
        ("axes.x.max", "-999", &["axes.x.max"][..]),
        ("axes.z.rapid", "fast", &["axes.z.rapid"]),
        ("spindle.m_codes.brake_on", "30", &["spindle.m_codes.brake_on"]),
        ("spindle.m_codes.brake_on", "8", &["spindle.m_codes.coolant_on", "spindle.m_codes.brake_on"]),
        ("spindle.m_codes.brake_on", "1.5", &["spindle.m_codes.brake_on"]),
        ("edges", "1=2, 1=3", &["edges"]),
        ("numbering.first_variable", "190", &["numbering.first_variable"]),
        ("name", "../up", &["name"]),
        ("name", "taken", &["name"]),
        ("name", "Токарный-2", &[]),
    ] {
        let mut draft = copy_of("fanuc-lathe");
        draft.type_text(key, text);
        assert_eq!(faulty(&draft), expected, "{key} = {text}");
    }
    for profile in Profile::all_built_in() {
        assert_eq!(faulty(&copy_of(&profile.name)), [""; 0], "{}", profile.name);
    }
}

#[test]
fn a_template_that_breaks_the_gallery_or_the_program_is_named_among_good_ones() {
    for (name, line) in
        [("tool_change", "T{tol}"), ("dwell", "G4 X{seconds} [["), ("program_end", "G999"), ("nope", "M1")]
    {
        let mut draft = copy_of("fanuc-lathe");
        draft.profile.templates.insert("plane_xy".to_owned(), vec!["G17 G40".to_owned()]);
        draft.profile.templates.insert(name.to_owned(), vec![line.to_owned()]);
        assert_eq!(faulty(&draft), [format!("templates.{name}")]);
    }
}

#[test]
fn other_units_convert_the_lengths_of_a_part_that_is_switched_off_too() {
    let mut draft = copy_of("fanuc-lathe-b");
    draft.type_text("axes.y.max", "25,4");
    let metric = draft.profile.clone();
    draft.choose("axes.y", 0);
    draft.choose("units", 1);
    draft.choose("axes.y", 1);
    let profile = &draft.profile;
    assert_eq!(
        (profile.units, profile.axes.y.unwrap().max, profile.spindle.max_rpm),
        (Units::Inch, 1.0, 4500.0)
    );
    assert_eq!(faulty(&draft), [""; 0]);
    draft.choose("units", 0);
    assert_eq!(draft.profile, metric);
}
