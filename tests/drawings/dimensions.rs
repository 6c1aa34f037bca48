use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use cyclewright::internals::*;

use crate::support::catalogue;

/// Every variant of every cycle that a project can hold, with a name that lists its choices.
fn for_each_variant(mut check: impl FnMut(&str, &Form<'_>, bool, &Figure)) {
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic) {
        let variants = drawing_variants(catalogue(), cycle);
        assert!(!variants.is_empty(), "{}", cycle.name());
        for transition in variants {
            let form = transition.form(catalogue(), Units::Mm).unwrap();
            let words: Vec<&str> = form.fields().filter_map(|field| form.word(&field.name)).collect();
            let mut shown = String::new();
            for (machine, is_lathe) in [("lathe", true), ("mill", false)] {
                let name = format!("{}-{machine}-{}", cycle.name(), words.join("-"));
                let figure = Figure::of(&form, is_lathe).unwrap_or_else(|error| panic!("{name}: {error}"));
                let figure = figure.unwrap_or_else(|| panic!("{} has no help.drawing", cycle.name()));
                let svg = figure.svg(None, &Palette::LIGHT);
                let is_lathe_only = cycle.group == Group::Turning || cycle.name().starts_with("CENTER");
                if svg != shown {
                    check(&name, &form, is_lathe, &figure);
                }
                if is_lathe_only {
                    break;
                }
                shown = svg;
            }
        }
    }
}

fn is_geometric(field: &Field, is_lathe: bool) -> bool {
    let is_size = matches!(field.kind, Kind::Length | Kind::Diameter | Kind::Angle);
    let is_count = field.kind == Kind::Whole && field.section == FormSection::Geometry;
    // A mill has no boring bar.
    (is_size || is_count) && (is_lathe || field.name != "safe_plane_x_inside")
}

#[test]
fn every_geometric_field_that_applies_has_a_dimension_with_its_symbol() {
    let mut found = 0;
    for_each_variant(|name, form, is_lathe, figure| {
        for field in form.fields().filter(|field| is_geometric(field, is_lathe)) {
            let shown = figure.dimensions().find(|(owner, _)| *owner == field.name);
            let (_, text) = shown.unwrap_or_else(|| panic!("{name}: {} has no dimension", field.name));
            assert!(
                !field.symbol.is_empty() && text.ends_with(&field.symbol),
                "{name}: {} shows `{text}`",
                field.name
            );
            found += 1;
        }
    });
    assert!(found > 10_000, "{found}");
}

#[test]
fn the_focus_lights_its_dimension_and_a_hidden_field_has_none() {
    let accent = format!("#{:06x}", Palette::DARK.accent);
    for_each_variant(|name, form, _, figure| {
        assert!(!figure.svg(None, &Palette::DARK).contains(&accent), "{name}");
        for (field, text) in figure.dimensions() {
            assert!(form.value(field).is_some(), "{name}: {field} is hidden");
            let svg = figure.svg(Some(field), &Palette::DARK);
            let lit: Vec<&str> = svg.lines().filter(|line| line.contains(&accent)).collect();
            let texts: Vec<&&str> = lit.iter().filter(|line| line.contains("<text")).collect();
            assert!(lit.len() > texts.len() && !texts.is_empty(), "{name}: {field}");
            assert!(texts.iter().all(|line| line.ends_with(&format!(">{text}</text>"))), "{name}: {field}");
        }
    });
}

#[test]
fn no_label_touches_a_line_or_another_label_and_nothing_is_clipped() {
    let mut faults = BTreeMap::new();
    for_each_variant(|name, form, _, figure| {
        let clipped = figure.is_clipped().then_some("the border");
        for label in figure.crowded_labels().into_iter().chain(clipped) {
            faults.entry(format!("{} {label}", form.cycle.name())).or_insert(name.to_owned());
        }
    });
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_choice_of_a_cutting_cycle_shows_in_its_drawing() {
    let mut choices = 0;
    for cycle in catalogue().cycles().iter().filter(|cycle| cycle.group != Group::Setup && !cycle.automatic) {
        let start = Transition::new(catalogue(), cycle, Units::Mm);
        for field in start.form(catalogue(), Units::Mm).unwrap().fields() {
            let Some(choice) = field.kind.choice() else { continue };
            let picture = |option: usize| {
                let mut transition = start.clone();
                transition.fields.insert(field.name.clone(), field.stored(option as f64));
                Figure::of(&transition.form(catalogue(), Units::Mm).unwrap(), true)
                    .unwrap()
                    .unwrap_or_else(|| panic!("{} has no drawing with {} {option}", cycle.name(), field.name))
                    .svg(None, &Palette::LIGHT)
            };
            let pictures: BTreeSet<String> = (0..choice.options.len()).map(picture).collect();
            assert_eq!(pictures.len(), choice.options.len(), "{} {}", cycle.name(), field.name);
            choices += 1;
        }
    }
    assert!(choices > 50, "{choices}");
}

#[test]
fn every_cycle_has_an_icon_of_its_own_without_texts() {
    let mut icons = BTreeSet::new();
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic) {
        let icon = icon(cycle, &Palette::LIGHT).unwrap();
        assert!(icon.contains("<path") && !icon.contains("<text"), "{}", cycle.name());
        assert!(icons.insert(icon), "{}", cycle.name());
    }
}

#[test]
#[ignore = "writes every variant to target/tmp/drawings, to be looked at"]
fn every_drawing_and_icon_is_a_whole_svg_file_with_real_numbers() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("drawings");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    let mut written = BTreeMap::new();
    let mut write = |name: String, svg: String| {
        fs::write(folder.join(format!("{name}.svg")), &svg).unwrap();
        assert!(
            svg.starts_with("<svg ") && svg.trim_end().ends_with("</svg>") && svg.contains("<path"),
            "{name}"
        );
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{name}");
        assert!(
            *written.entry(name.clone()).or_insert(svg.clone()) == svg,
            "two drawings share the name {name}"
        );
    };
    for cycle in catalogue().cycles().iter().filter(|cycle| !cycle.automatic) {
        write(format!("icon-{}", cycle.name()), icon(cycle, &Palette::PAPER).unwrap());
    }
    for_each_variant(|name, form, _, figure| {
        write(name.to_owned(), figure.svg(None, &Palette::PAPER));
        write(
            format!("dark-{name}"),
            figure.svg(figure.dimensions().next().map(|(field, _)| field), &Palette::DARK),
        );
        write(format!("icon-{name}"), icon_of(form, true, &Palette::PAPER).unwrap());
    });
}
