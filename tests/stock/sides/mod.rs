//! Later setups, other parts, part-offs and loose pieces.

mod loose;
mod parting;
mod pictures;
mod placing;
mod programs;
mod turning_over;

use cyclewright::internals::*;

use crate::{Part, WORKSET};

const DRILL: &str = "shape=drill work=milling diameter=6.8 speed_unit=rpm";
const TAP: &str = "shape=tap work=milling diameter=8 speed_unit=rpm rpm=400";
const BLADE: &str = "shape=blade width=3 reach=40";
const PART_OFF: &str = "PARTOFF(70, -30, 0, -1, 0, 0.5, 0, 8, 500, 0.05)";
const SUB_WORKSET: &str = "WORKSET(5, 2000, 75, 8, 60, -2, 1, 150, 0, -100)";

impl Part {
    /// `fields` is as in `stock=flipped_x`, and goes to the last transition.
    fn having(mut self, fields: &str) -> Part {
        let last = self.project.transitions.last_mut().unwrap();
        for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
            let value = value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number);
            last.fields.insert(name.to_owned(), value);
        }
        last.add_missing_fields(self.target.catalogue(), self.project.units);
        self
    }

    fn next_workset(self, fields: &str) -> Part {
        self.calls(WORKSET).having(fields)
    }

    fn drilled_at(self, x: f64, y: f64, depth: f64) -> Part {
        self.calls(&format!("ONEPOINT({x}, {y})\nDEEPHOLEDRILLING(0, 0, 1, 5, 0.5, 0, 0, {})", -depth))
    }

    fn tapped_at(self, x: f64, y: f64) -> Part {
        self.calls(&format!("ONEPOINT({x}, {y})")).added("TAPPING", "start=0 depth=-6 pitch=1.25")
    }

    fn added(mut self, cycle: &str, fields: &str) -> Part {
        let catalogue = self.target.catalogue();
        self.project.transitions.push(Transition::new(catalogue, catalogue.cycle(cycle).unwrap(), Units::Mm));
        self.having(fields)
    }

    /// The kinds of the findings. Holding is not the subject here.
    fn found(&self) -> Vec<FindingKind> {
        let kinds = self.report().findings.into_iter().map(|finding| finding.kind);
        kinds.filter(|kind| *kind != FindingKind::AssumedHolding).collect()
    }

    #[track_caller]
    fn silent(&self) -> Stock {
        let mut report = self.report();
        report.findings.retain(|finding| finding.kind != FindingKind::AssumedHolding);
        assert!(report.findings.is_empty(), "{:#?}", report.findings);
        report.stock
    }

    #[track_caller]
    fn says(&self, kind: FindingKind) -> String {
        let findings = self.report().findings;
        let found = findings.iter().find(|finding| finding.kind == kind);
        found.unwrap_or_else(|| panic!("no {kind:?} in {findings:#?}")).message.to_string()
    }
}

fn lathe() -> Part {
    Part::on("fanuc-lathe")
}

fn mill() -> Part {
    Part::on("fanuc-mill")
}

/// The lowest and the highest Z of the turned part.
fn ends(stock: &Stock) -> [f64; 2] {
    stock.part().bounds().unwrap().map(|corner| (corner.u * 1000.0).round() / 1000.0)
}
