//! The kinds of tool, their shanks and holders, and whether they suit their cuts.

mod holders;
mod kinds;
mod suiting;
mod threads;

use cyclewright::internals::*;

use crate::Part;
use crate::support::catalogue;

const TUBE: Blank = Blank::Tube { diameter: 70.0, bore: 25.0, length: 100.0, face_z: 0.0 };

fn typed_into(transition: &mut Transition, fields: &str) {
    for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
        let value = value.parse().map_or(FieldValue::Word(value.replace('~', " ")), FieldValue::Number);
        transition.fields.insert(name.to_owned(), value);
    }
    transition.add_missing_fields(catalogue(), Units::Mm);
}

impl Part {
    /// `fields` is as for a tool, with `~` for a space. The others keep their defaults.
    fn typing(mut self, cycle: &str, fields: &str) -> Part {
        let mut transition = Transition::new(catalogue(), catalogue().cycle(cycle).unwrap(), Units::Mm);
        typed_into(&mut transition, fields);
        self.project.transitions.push(transition);
        self
    }

    /// In a small block, which is quicker to cut.
    fn on_small_block() -> Part {
        let (corner_x, corner_y) = (-20.0, -20.0);
        let block = Blank::Block { length: 40.0, width: 40.0, height: 40.0, corner_x, corner_y, face_z: 0.0 };
        Part::on("fanuc-mill").blank(block)
    }

    fn rotating(self, fields: &str) -> Part {
        self.tool(&format!("work=milling speed_unit=rpm feed_per_rev=0.05 {fields}"))
    }

    fn in_inches(mut self) -> Part {
        self.project = self.project.converted(catalogue(), Units::Inch);
        self
    }

    /// Those that are about the tool. Its load and the holding have tests of their own.
    fn tool_findings(&self) -> Vec<Finding> {
        use FindingKind::*;
        let kinds = [
            RapidThroughStock,
            WrongTool,
            ToolDirection,
            ThreadForm,
            NoRoom,
            ToolNumber,
            ToolBack,
            BeyondReach,
            TooDeep,
            SpindleAtRest,
            AssumedHolder,
            OnlyAir,
        ];
        self.report().findings.into_iter().filter(|finding| kinds.contains(&finding.kind)).collect()
    }

    #[track_caller]
    fn tools_pass(&self) {
        assert_eq!(self.tool_findings(), []);
    }

    #[track_caller]
    fn tools_fail(&self, kind: FindingKind, words: &str) {
        let found = self.tool_findings();
        let is_it = |finding: &Finding| finding.kind == kind && finding.message.to_string().contains(words);
        assert!(found.iter().any(is_it), "no {kind:?} with `{words}` in {found:#?}");
    }
}
