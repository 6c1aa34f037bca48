//! The JSON Schemas in `schemas/`, with which text editors complete and check projects and profiles.

use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::{Map, Value, json};

use crate::base::json_file;
use crate::base::limits::{LONGEST_TEXT, MOST_ROWS, MOST_TRANSITIONS};
use crate::base::number::LARGEST_IN_CALL;
use crate::base::units::Units;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Kind};
use crate::cycles::syntax::Comparison;
use crate::machine::{self, Profile};
use crate::part::contour::{ELEMENT, ELEMENTS, Key, KeyInput, RowsKind, keys};
use crate::part::project::{self, Project};

/// Each file's name and text.
pub fn schemas(catalogue: &Catalogue) -> [(&'static str, String); 2] {
    [("project.schema.json", of_project(catalogue)), ("profile.schema.json", of_profile())]
        .map(|(name, schema)| (name, json_file::write(&schema)))
}

/// In draft 7, which most editors know.
fn derived<T: JsonSchema>(title: &str, format: u32) -> Value {
    let mut schema = SchemaSettings::draft07().into_generator().into_root_schema_for::<T>().to_value();
    schema["title"] = json!(title);
    schema["properties"]["format"] = json!({ "description": "The file format's version.", "type": "integer", "minimum": 1, "maximum": format });
    schema["properties"]["name"]["maxLength"] = json!(LONGEST_TEXT);
    schema
}

fn of_profile() -> Value {
    let mut schema = derived::<Profile>("Cyclewright machine profile", machine::FORMAT);
    schema["description"] = json!("What one machine has, and the codes that its builder uses.");
    for part in ["LinearAxis", "RotaryAxis", "Spindle", "LiveTool", "SubSpindle"] {
        for speed in ["rapid", "max_feed", "max_rpm"] {
            if let Some(speed) = schema["definitions"][part]["properties"].get_mut(speed) {
                speed["exclusiveMinimum"] = json!(0);
            }
        }
    }
    schema
}

fn of_project(catalogue: &Catalogue) -> Value {
    let mut schema = derived::<Project>("Cyclewright project", project::PROJECT_FORMAT);
    let cycles = || catalogue.cycles().iter().filter(|cycle| cycle.may_be_listed());
    schema["properties"]["transitions"]["maxItems"] = json!(MOST_TRANSITIONS);
    (schema["properties"]["number"]["minimum"], schema["properties"]["number"]["maximum"]) =
        (json!(1), json!(9999));
    let definitions = &mut schema["definitions"];
    for shape in definitions["Blank"]["oneOf"].as_array_mut().into_iter().flatten() {
        let may_be_solid = shape["properties"].get("allowance").is_some();
        for size in ["diameter", "bore", "length", "width", "height", "across_flats", "allowance"] {
            let limit = if may_be_solid && size == "bore" { "minimum" } else { "exclusiveMinimum" };
            if let Some(size) = shape["properties"].get_mut(size) {
                size[limit] = json!(0);
            }
        }
    }
    definitions["Dimension"]["properties"]["value"] =
        json!({ "anyOf": [{ "type": "number" }, { "$ref": "#/definitions/Formula" }] });
    definitions["Tool"]["properties"]["fields"] = json!({ "$ref": format!("#/definitions/{TOOLSET}") });
    let transition = &mut definitions["Transition"];
    transition["properties"]["comment"]["maxLength"] = json!(LONGEST_TEXT);
    transition["properties"]["cycle"]["enum"] = cycles().map(Cycle::name).collect();
    transition["allOf"] = cycles()
        .map(|cycle| {
            json!({
                "if": { "properties": { "cycle": { "const": cycle.name() } }, "required": ["cycle"] },
                "then": { "properties": { "fields": { "$ref": format!("#/definitions/{}", cycle.name()) } } },
            })
        })
        .collect();
    for cycle in cycles() {
        definitions[cycle.name()] = of_cycle(cycle);
    }
    schema
}

fn of_cycle(cycle: &Cycle) -> Value {
    let mut properties = Map::new();
    for field in cycle.fields() {
        properties.entry(&field.name).or_insert_with(|| of_field(field));
    }
    // A TOOLSET's fields are shared between it and its tool.
    let required: Vec<&str> = cycle
        .fields()
        .iter()
        .filter(|field| field.when.is_none() && !field.is_optional && cycle.name() != TOOLSET)
        .map(|field| field.name.as_str())
        .collect();
    json!({
        "title": cycle.title,
        "description": cycle.help,
        "type": "object",
        "properties": properties,
        "required": required,
"patternProperties": { "^(end|cutting)\\.": { "anyOf": [{ "type": "number" }, { "$ref": "#/definitions/Formula" }] } },
"additionalProperties": false, })
}

fn of_row(kind: RowsKind) -> Value {
    let of_key = |key: &Key| match key.input {
        KeyInput::Number(_) => {
            json!({ "title": key.label, "anyOf": [{ "type": "number" }, { "$ref": "#/definitions/Formula" }] })
        }
        KeyInput::Choice(options) => {
            json!({ "title": key.label, "enum": options.iter().map(|(word, _)| word).collect::<Vec<_>>() })
        }
    };
    let of_element = |element: &str| {
        let mut properties: Map<_, _> =
            keys(kind, element).map(|key| (key.name.to_owned(), of_key(key))).collect();
        let required = if kind == RowsKind::Positions {
            json!(["u", "v"])
        } else {
            properties.insert(ELEMENT.to_owned(), json!({ "const": element }));
            json!([ELEMENT])
        };
        json!({ "type": "object", "properties": properties, "required": required, "additionalProperties": false })
    };
    match kind {
        RowsKind::Positions => of_element(""),
        _ => json!({ "oneOf": ELEMENTS.map(|(element, _)| of_element(element)) }),
    }
}

fn of_field(field: &Field) -> Value {
    let mut schema = json!({ "title": field.label, "description": field.help });
    match &field.kind {
        Kind::Choice(choice) => {
            schema["enum"] = choice.options.iter().map(|option| option.word.as_str()).collect()
        }
        Kind::Text { .. } => schema["type"] = json!("string"),
        Kind::Rows(kind) => {
            (schema["type"], schema["maxItems"]) = (json!("array"), json!(MOST_ROWS));
            schema["items"] = of_row(*kind);
            return schema;
        }
        Kind::Whole => (schema["type"], schema["minimum"]) = (json!("integer"), json!(0)),
        _ => schema["type"] = json!("number"),
    }
    if let Some(number) = schema.get("type").filter(|kind| *kind == "number" || *kind == "integer").cloned() {
        // These three keywords judge only an object, and the limits below only a number.
        schema["type"] = json!([number, "object"]);
        schema["properties"] = json!({ "formula": { "type": "string" } });
        (schema["required"], schema["additionalProperties"]) = (json!(["formula"]), json!(false));
    }
    // A field that does not apply may hold any number.
    if field.kind.choice().is_some() || field.kind.is_text() || field.when.is_some() {
        return schema;
    }
    schema["maximum"] = json!(LARGEST_IN_CALL);
    // One schema serves millimetres and inches, so it takes the wider of the two limits.
    for ((test, metric), (_, inch)) in field.limits_in(Units::Mm).zip(field.limits_in(Units::Inch)) {
        let (keyword, limit) = match test {
            Comparison::AtLeast => ("minimum", json!(metric.min(inch))),
            Comparison::Greater => ("exclusiveMinimum", json!(metric.min(inch))),
            Comparison::AtMost => ("maximum", json!(metric.max(inch))),
            Comparison::Less => ("exclusiveMaximum", json!(metric.max(inch))),
            Comparison::Equal | Comparison::NotEqual => ("not", json!({ "const": metric })),
        };
        schema[keyword] = limit;
    }
    schema
}
