//! Reading and writing the versioned JSON files: projects, machine profiles and tool lists.

mod syntax;
mod typed;

use jsonc_parser::ast::Value;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use crate::base::limits::LARGEST_JSON;
use crate::base::message::{Message, excerpt, message, oversized, shown_as_its_message};

/// Why a project or profile file cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct FileError {
    pub(crate) line: Option<usize>,
    /// Counted from 1.
    transition: Option<usize>,
    /// A path such as `blank.diameter`.
    pub(crate) field: Option<String>,
    pub(crate) cause: Message,
}

impl FileError {
    pub fn in_field(field: &str, cause: Message) -> FileError {
        FileError { line: None, transition: None, field: Some(field.to_owned()), cause }
    }

    /// `place` counts bytes.
    fn at(text: &str, place: usize, cause: Message) -> FileError {
        let line = 1 + text.bytes().take(place).filter(|byte| *byte == b'\n').count();
        FileError { line: Some(line), transition: None, field: None, cause }
    }

    pub fn message(&self) -> Message {
        let transition = self.transition.map(|number| message!("operation {number}", number = number));
        let cause = self.cause.clone().placed(transition, self.field.as_deref());
        match self.line {
            Some(line) => cause.placed(Some(message!("line {line}", line = line)), None),
            None => cause,
        }
    }
}

shown_as_its_message!(FileError);

#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    Project,
    Profile,
    ToolList,
}

/// What tells a file's version and kind.
#[derive(Deserialize)]
struct Head {
    format: u64,
    transitions: Option<IgnoredAny>,
    axes: Option<IgnoredAny>,
    tools: Option<IgnoredAny>,
}

impl Head {
    /// What the file is, if it is surely not of the kind `wanted`.
    fn other_kind(&self, wanted: FileKind) -> Option<Message> {
        match (self.transitions, self.axes, self.tools) {
            (Some(_), None, _) if wanted != FileKind::Project => {
                Some(message!("This file is a project. Choose another."))
            }
            (None, Some(_), _) if wanted != FileKind::Profile => {
                Some(message!("This file is a machine profile. Choose another."))
            }
            (None, None, Some(_)) if wanted != FileKind::ToolList => {
                Some(message!("This file is a tool list. Choose another."))
            }
            _ => None,
        }
    }
}

/// Reads the version first, so that a newer file is refused as that and not for its new fields.
pub fn read<T: DeserializeOwned>(text: &str, kind: FileKind, newest: u32) -> Result<T, FileError> {
    let of_whole = |cause| FileError { line: None, transition: None, field: None, cause };
    if text.len() > LARGEST_JSON {
        return Err(of_whole(oversized(LARGEST_JSON)));
    }
    // DOS ends a file with Ctrl-Z, and a transfer may pad it.
    let text = text.trim_matches(['\u{feff}', '\0', '\u{1a}']).replace("\r\n", "\n").replace('\r', "\n");
    let plain;
    let (text, tree) = match syntax::tree(&text) {
        Ok(tree) => (&text, tree),
        Err(_) => {
            plain = syntax::with_plain_words(&text);
            (&plain, syntax::tree(&plain)?)
        }
    };
    let head @ Head { format, .. } = parse(text, &tree)?;
    if let Some(cause) = head.other_kind(kind) {
        return Err(of_whole(cause));
    }
    if format > newest.into() {
        let cause = message!(
            "The file has format {format}, and this Cyclewright reads up to {newest}. Open it with a newer Cyclewright.",
            format = format,
            newest = newest
        );
        return Err(FileError::in_field("format", cause));
    }
    if format == 0 {
        return Err(FileError::in_field("format", message!("Enter {least} or more.", least = 1)));
    }
    parse(text, &tree)
}

fn parse<T: DeserializeOwned>(text: &str, tree: &Value<'_>) -> Result<T, FileError> {
    serde_path_to_error::deserialize(typed::Node::Value(tree)).map_err(|error| {
        let (transition, field) = transition_and_field(error.path());
        let refusal = error.inner();
        let placed = FileError::at(text, refusal.place(tree, error.path()), refusal.cause.clone());
        FileError { transition, field: field.map(|field| excerpt(&field)), ..placed }
    })
}

/// Users count transitions from 1.
fn transition_and_field(path: &serde_path_to_error::Path) -> (Option<usize>, Option<String>) {
    use serde_path_to_error::Segment;
    match path.iter().collect::<Vec<_>>().as_slice() {
        [Segment::Map { key }, Segment::Seq { index }, rest @ ..] if key == "transitions" => {
            (Some(index + 1), rest.last().map(ToString::to_string))
        }
        [] => (None, None),
        _ => (None, Some(path.to_string())),
    }
}

/// Whole numbers are written without `.0`, as a person would type them.
pub fn write(value: &impl Serialize) -> String {
    let mut tree = serde_json::to_value(value).expect("these files hold only text keys");
    drop_empty_fractions(&mut tree);
    format!("{tree:#}\n")
}

fn drop_empty_fractions(value: &mut serde_json::Value) {
    use serde_json::Value;
    match value {
        Value::Array(items) => items.iter_mut().for_each(drop_empty_fractions),
        Value::Object(fields) => fields.values_mut().for_each(drop_empty_fractions),
        Value::Number(number) if number.is_f64() => {
            if let Some(whole) = number.as_f64().filter(|real| real.fract() == 0.0 && real.abs() < 1e15) {
                *value = Value::from(whole as i64);
            }
        }
        _ => {}
    }
}
