//! The setup sheet: one HTML file that tells the operator what to set up, and which number of a call means what.
//!
//! The template escapes every value but the style, so users' text stays text. Sizes are in the machine's units.

mod calls;
mod setups;
mod sizes;
mod tables;
mod tools;

use base64::Engine;
use serde_json::{Value as Json, json};
use tinytemplate::TinyTemplate;

use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::palette::Palette;
use crate::base::translations::Language;
use crate::machine::CallForm;
use crate::nc::target::{Built, Target};
use crate::part::help_drawing::Figure;
use crate::part::project::{Dimension, Form, Project};
use crate::proof::check::{Report, check, clock};

/// About 300 dots an inch on paper.
const PICTURE: [u32; 2] = [760, 570];

struct Sheet<'a> {
    target: &'a Target,
    /// In the machine's units.
    project: &'a Project,
    /// As the user has typed it, with its fits.
    typed: &'a Project,
    built: &'a Built,
    report: &'a Report,
    language: Language,
}

/// `built` is the project's program for `target`. One with faults gives a sheet that says so first.
pub fn setup_sheet(target: &Target, project: &Project, built: &Built, language: Language) -> String {
    let completed = built.is_draft.then(|| target.complete(project, built.clone()));
    let built = completed.as_ref().unwrap_or(built);
    let (typed, project) = (project, &*project.resolved());
    let converted = project.converted(target.catalogue(), target.profile().units);
    let report = check(target, &converted, built);
    let sheet = Sheet { target, project: &converted, typed, built, report: &report, language };
    let calls = if target.output() == crate::nc::target::Output::Macros {
        sheet.find_calls(project)
    } else {
        Vec::new()
    };
    let page = json!({
        "language": language.code(),
        "style": include_str!("sheet.css"),
        "name": project.name,
        "words": sheet.words(),
        "facts": sheet.facts(),
        "faults": built.faults.iter().map(|fault| sheet.say(fault.message())).collect::<Vec<_>>(),
        "blank": sheet.blank(),
        "dimensions": sheet.dimensions(project),
        "blank_drawing": drawing(&Figure::of_blank(&project.blank)),
        "setups": sheet.setups(&calls),
        "advice": sheet.advice(&calls),
        "calls": calls.iter().map(|call| sheet.call(call)).collect::<Json>(),
    });
    let mut engine = TinyTemplate::new();
    (engine.add_template("sheet", include_str!("sheet.html")))
        .and_then(|()| engine.render("sheet", &page))
        .expect("the template is tested, and a user's text is only ever a value in it")
}

fn embedded(kind: &str, content: &[u8]) -> String {
    format!("data:image/{kind};base64,{}", base64::engine::general_purpose::STANDARD.encode(content))
}

fn drawing(figure: &Figure) -> String {
    embedded("svg+xml", figure.svg(None, &Palette::LIGHT).as_bytes())
}

impl Sheet<'_> {
    fn say(&self, message: Message) -> String {
        self.language.say(&message)
    }

    fn form(&self, index: usize) -> Option<Form<'_>> {
        self.project.transitions[index].form(self.target.catalogue(), self.project.units)
    }

    fn title(&self, index: usize) -> String {
        let name = &self.project.transitions[index].cycle;
        self.target
            .catalogue()
            .cycle(name)
            .map_or(name.as_str(), |cycle| cycle.translate(self.language, &cycle.title))
            .to_owned()
    }

    fn words(&self) -> Json {
        let has_letters = self.target.profile().dialect.call_form() == CallForm::Lettered;
        let words = [
            ("sheet", message!("Setup sheet")),
            (
                "unfit",
                message!("The project has errors, so this sheet is incomplete. Do not run the program."),
            ),
            ("blank", message!("Blank")),
            ("dimensions", message!("Dimensions")),
            ("findings", message!("Findings")),
            ("clean", message!("The check found nothing.")),
            (
                "prove",
                message!(
                    "The simulation knows only the holding and the tools as they are entered. Prove out the first part in single block."
                ),
            ),
            ("setups", message!("Work offsets and safety planes")),
            ("offset", message!("Work offset")),
            ("planes", message!("Safety planes")),
            ("change", message!("Tool change point")),
            ("limit", message!("Rpm limit")),
            ("tools", message!("Tools")),
            ("tool", message!("Tool")),
            ("tool_offset", message!("Tool offset")),
            ("sizes", message!("Sizes")),
            ("holding", message!("Holding and work zero")),
            ("direction", message!("Direction")),
            ("reach", message!("Least reach")),
            ("corner", message!("Touch off")),
            ("measure", message!("Sizes to measure")),
            ("size", message!("Size")),
            ("least", message!("Least")),
            ("most", message!("Most")),
            ("middle", message!("Cut to")),
            ("measured", message!("Measured")),
            ("transitions", message!("Operations")),
            ("transition", message!("Operation")),
            ("comment", message!("Comment")),
            ("number", message!("No.")),
            ("line", message!("Line no.")),
            ("time", message!("Time")),
            ("total", message!("Total")),
            ("calls", message!("Appendix: what to edit at the control")),
            ("key", if has_letters { message!("Letter") } else { message!("Position") }),
            ("value", message!("Value")),
            ("meaning", message!("Meaning")),
        ];
        words.into_iter().map(|(key, text)| (key, self.say(text))).collect()
    }

    fn facts(&self) -> Json {
        let profile = self.target.profile();
        let number =
            profile.dialect.numbers_programs().then(|| format!("O{:04}, ", self.project.number.unwrap_or(1)));
        let facts = [
            (message!("Machine"), self.language.text(&profile.title).to_owned()),
            (message!("Program"), number.unwrap_or_default() + &self.built.file_name),
            (message!("Units"), self.language.text(profile.units.name()).to_owned()),
            (message!("Cycle time"), clock(self.report.times.total)),
        ];
        facts.into_iter().map(|(label, value)| json!({ "label": self.say(label), "value": value })).collect()
    }

    /// In the project's own units, as the program's comment has them.
    fn dimensions(&self, project: &Project) -> Json {
        let row = |(dimension, value): (&Dimension, Result<f64, Message>)| {
            let unit = self.language.text(dimension.kind.field_kind().unit(project.units));
            json!({
                "name": dimension.name,
                "value": value.map_or("?".to_owned(), |value| format!("{} {unit}", decimal(value, 4)).replace(" °", "°")),
                "formula": dimension.value.formulas().concat(),
                "comment": dimension.comment,
            })
        };
        project.dimensions.iter().zip(project.dimension_values()).map(row).collect()
    }

    fn findings(&self, span: &std::ops::Range<usize>) -> Json {
        let findings =
            self.report.findings.iter().filter(|finding| span.contains(&finding.transition)).map(|finding| {
                let is_error = finding.kind.is_error();
                json!({
                    "is_error": is_error,
                    "severity": self.say(if is_error { message!("Error") } else { message!("Warning") }),
                    "number": finding.transition + 1,
                    "title": self.title(finding.transition),
                    "text": self.language.say(&finding.message),
                })
            });
        findings.collect()
    }
}
