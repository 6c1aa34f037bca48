//! The stock simulation and what `check` finds with it.

mod blanks;
mod cuts;
mod findings;
mod holding;
mod limits;
mod setup;
mod shapes;
mod shop_cycles;
mod sides;
#[path = "../support/mod.rs"]
mod support;
mod tools;

use cyclewright::internals::*;

const WORKSET: &str = "WORKSET(0, 2000, 75, 8, 60, 2, 1, 150, 0, 100)";
const BLOCK: Blank =
    Blank::Block { length: 100.0, width: 80.0, height: 20.0, corner_x: -50.0, corner_y: -40.0, face_z: 0.0 };

/// A project in the making, on a bar of 70 x 100 or, on a mill, a block of 100 x 80 x 20.
struct Part {
    target: &'static Target,
    project: Project,
}

impl Part {
    fn on(machine: &str) -> Part {
        let target = support::target(machine);
        let mut project = support::project_of(target, WORKSET);
        if !target.profile().is_lathe() {
            project.blank = BLOCK;
        }
        Part { target, project }
    }

    fn blank(mut self, blank: Blank) -> Part {
        self.project.blank = blank;
        self
    }

    fn calls(mut self, calls: &str) -> Part {
        self.project.transitions.extend(support::project_of(self.target, calls).transitions);
        self
    }

    /// `fields` is as in `shape=drill diameter=8`; it gets a free number, and the others keep their defaults.
    fn tool(mut self, fields: &str) -> Part {
        let catalogue = self.target.catalogue();
        let mut tool = Transition::new(catalogue, catalogue.cycle("TOOLSET").unwrap(), Units::Mm);
        let number = FieldValue::Number(free_tool_number(&self.project).into());
        tool.fields.extend(["tool", "offset"].map(|name| (name.to_owned(), number.clone())));
        for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
            tool.fields.insert(
                name.to_owned(),
                value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number),
            );
        }
        tool.add_missing_fields(catalogue, Units::Mm);
        self.project.transitions.push(tool);
        self
    }

    fn end_mill(self, diameter: f64) -> Part {
        self.tool(&format!("shape=end_mill work=milling diameter={diameter} speed_unit=rpm"))
    }

    fn built(&self) -> Built {
        let built = self.target.build(&self.project);
        assert_eq!(built.faults, []);
        built
    }

    /// These parts leave out the NC lines that move a tailstock or hand a part over.
    fn report(&self) -> Report {
        let mut report = check(self.target, &self.project, &self.built());
        report.findings.retain(|finding| finding.kind != FindingKind::NotMoved);
        report
    }

    /// The stock, after a run without findings.
    #[track_caller]
    fn clean(&self) -> Stock {
        let report = self.report();
        assert!(report.findings.is_empty(), "{:#?}", report.findings);
        report.stock
    }

    /// The message of a finding that the last transition, and no other, must have.
    #[track_caller]
    fn finds(&self, kind: FindingKind) -> String {
        let (findings, last) = (self.report().findings, self.project.transitions.len() - 1);
        assert!(findings.iter().all(|finding| finding.transition == last), "{findings:#?}");
        let found = findings.iter().find(|finding| finding.kind == kind);
        assert!(found.is_some(), "no {kind:?} in {findings:?}");
        found.unwrap().message.to_string()
    }
}

/// A square step: rough from `diameter` by `depth`, from Z0 to `length`, in passes of 2.
fn step(side: u8, diameter: f64, depth: f64, length: f64) -> String {
    format!(
        "STOCKREMOVAL({side}, 0, 0, 0, 2, 0, 0, {diameter}, 0, {depth}, {length}, {depth}, {length}, 0, 0, 0, 0, 0, 0)"
    )
}
