//! What stands around the transitions: the title, the record of the part, and the lines of the machine's templates.

use serde_json::{Map, Value as Json, json};

use super::arguments::{Argument, argument};
use super::blocks::{self, Block, squeezed};
use super::programs::Program;
use super::records::{Record, Tag, name, word};
use super::rows;
use super::texts::Spellings;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Role, RowsKind};
use crate::cycles::compile::TemplateSet;
use crate::machine::Profile;
use crate::part::project::{Blank, Project, Transition};

/// The record of all that a project has besides its name and its transitions.
pub struct PartRecord {
    pub head: Project,
    /// Of the calls and the other records.
    pub units: Units,
    /// The program begins at a later tool.
    pub is_rest: bool,
}

impl PartRecord {
    /// The blank's keys come first, and then the project's, as its file has them.
    pub fn items(project: &Project, profile: &Profile, is_rest: bool) -> Vec<String> {
        let mut head = project.head();
        // The O line has it.
        head.number = head.number.filter(|_| !profile.dialect.numbers_programs());
        let mut keys: Map<String, Json> = [json!(head.blank), json!(head)]
            .into_iter()
            .flat_map(|object| object.as_object().cloned().unwrap_or_default())
            .filter(|(key, _)| !["format", "name", "blank", "transitions"].contains(&key.as_str()))
            .collect();
        keys.extend((project.units != profile.units).then(|| ("calls".to_owned(), json!(profile.units))));
        keys.extend(is_rest.then(|| ("rest".to_owned(), json!(true))));
        let item = |(key, value): (&String, &Json)| {
            let value = match value {
                Json::String(text) if key == "shape" => return Some(word(text)),
                Json::String(text) => word(text),
                Json::Number(number) => (number.as_f64()? + 0.0).to_string(),
                Json::Bool(true) => "ON".to_owned(),
                _ => return None,
            };
            Some(format!("{}={value}", word(key)))
        };
        let is_harmless =
            |item: &String| item.chars().all(|sign| sign.is_ascii_alphanumeric() || ".-=/".contains(sign));
        let outline = head.blank.rows().map(|outline| {
            rows::items(Blank::OUTLINE, outline, RowsKind::TurnedContour, head.units, head.units)
        });
        let items = keys.iter().filter_map(item).chain(outline.into_iter().flatten());
        let mut items: Vec<String> = items.filter(is_harmless).collect();
        // Last, so that a record that has lost a line lacks it, and is not half believed.
        items.sort_by_key(|item| item.starts_with("UNITS="));
        items
    }

    pub fn read(record: &Record) -> Option<PartRecord> {
        let usual = Project::new("", Units::Mm, Blank::Bar { diameter: 0.0, length: 0.0, face_z: 0.0 });
        let (mut head, mut blank, mut units) = (json!(usual), Map::new(), None);
        let mut is_rest = false;
        head.as_object_mut()?.remove("units");
        let items = record.items()?;
        for &(key, text) in &items {
            let value = match argument(text) {
                Argument::Number(_) if key == "NUMBER" => json!(text.parse::<u16>().ok()?),
                Argument::Number(number) => json!(number),
                _ if text == "ON" => json!(true),
                _ => json!(name(text)),
            };
            match key {
                "" => _ = blank.insert("shape".to_owned(), value),
                "REST" => is_rest = true,
                rows::ROW => {}
                _ if name(key) == Blank::OUTLINE => {
                    _ = blank.insert(name(key), json!(rows::read(text, &items)?))
                }
                "CALLS" => units = Some(serde_json::from_value(value).ok()?),
                _ if value.is_f64() => _ = blank.insert(name(key), value),
                _ => head[name(key)] = value,
            }
        }
        head["blank"] = blank.into();
        let head: Project = serde_json::from_value(head).ok()?;
        Some(PartRecord { units: units.unwrap_or(head.units), head, is_rest })
    }
}

/// A blank to start from, for a program that does not say.
pub fn guessed_blank(catalogue: &Catalogue, transitions: &[Transition], units: Units) -> Blank {
    let size = |one: &Transition, name: &str| one.fields.get(name)?.number().filter(|size| *size > 0.0);
    let start = |one: &Transition| size(one, &catalogue.cycle(&one.cycle)?.field_with(Role::StartX)?.name);
    let usual = if units == Units::Mm { 100.0 } else { 4.0 };
    let turning = FieldValue::Word("turning".to_owned());
    if transitions.iter().any(|one| one.fields.get("work") == Some(&turning)) {
        let diameter = transitions
            .iter()
            .filter_map(start)
            .reduce(f64::max)
            .or_else(|| transitions.iter().find_map(|one| size(one, "safe_plane_x")));
        return Blank::Bar { diameter: diameter.unwrap_or(usual / 2.0), length: usual, face_z: 0.0 };
    }
    Blank::Block {
        length: usual,
        width: usual,
        height: usual / 4.0,
        corner_x: 0.0,
        corner_y: 0.0,
        face_z: 0.0,
    }
}

/// The blocks of the templates for a program's start and end, which a build writes by itself.
#[derive(Default)]
pub struct Frame {
    pub start: Vec<String>,
    pub end: Vec<String>,
    /// What stands before and after the title in its comment.
    around_title: Option<(String, String)>,
}

const TITLE: &str = "\u{1}";

impl Frame {
    pub fn of(catalogue: &Catalogue, profile: &Profile, number: u32) -> Frame {
        let Ok(templates) = TemplateSet::new(catalogue, profile) else { return Frame::default() };
        let read = |name: &str| {
            let values = [("title", TITLE.to_owned()), ("number", format!("{number:04}"))];
            let lines: Vec<_> = (1..).zip(templates.lines(name, &values, None).unwrap_or_default()).collect();
            blocks::read(&lines, profile.dialect)
        };
        let (start, end) = (read("program_start"), read("program_end"));
        let around = start.iter().flat_map(|block| &block.comments).find_map(|text| text.split_once(TITLE));
        let around_title = around.map(|(before, after)| (before.trim().to_owned(), after.trim().to_owned()));
        let [start, end] = [&start, &end].map(|blocks| blocks.iter().map(Frame::key).collect());
        Frame { start, end, around_title }
    }

    pub fn key(block: &Block) -> String {
        squeezed(if block.code.is_empty() { &block.text } else { &block.code })
    }

    /// Whether the block is one of `lines`. Each of them passes once.
    pub fn takes(lines: &mut Vec<String>, block: &Block) -> bool {
        let key = Frame::key(block);
        let found = lines.iter().position(|line| *line == key).filter(|_| block.skip.is_empty());
        found.map(|at| lines.remove(at)).is_some()
    }

    /// The name, and the blocks that are left without the program's heading.
    pub fn behead(&mut self, program: &Program, spellings: &mut Spellings) -> (Option<String>, Vec<Block>) {
        let mut rest = &program.blocks[..];
        let (mut lines, mut left): (Vec<String>, Vec<Block>) =
            (program.title.iter().cloned().collect(), Vec::new());
        while let Some((block, after)) = rest.split_first() {
            if !Frame::takes(&mut self.start, block) {
                if !block.is_comment() || block.comments[0].starts_with('*') {
                    break;
                }
                lines.push(block.comments.join(" "));
                left.push(block.clone());
            }
            rest = after;
        }
        // On Fanuc only the O line has the title.
        if lines.is_empty() || program.number.is_some() && program.title.is_none() {
            return (None, [&left, rest].concat());
        }
        if let Some((before, after)) = &self.around_title {
            let title = &lines[0];
            let start = Some(before.len())
                .filter(|at| title.get(..*at).is_some_and(|it| it.eq_ignore_ascii_case(before)));
            let title = &title[start.unwrap_or(0)..];
            lines[0] = title.strip_suffix(after).unwrap_or(title).trim().to_owned();
        }
        let length = spellings.length(Tag::Name, &lines);
        let used = length - usize::from(program.title.is_some());
        (Some(spellings.text(Tag::Name, &lines[..length])), [&left[used..], rest].concat())
    }
}
