//! Cuts that scrap the part or overload the tool.

mod depth;
mod drift;
mod holes;
mod leftovers;
mod load;
mod slips;
mod spigots;
mod spindle;
mod threads;
mod weak;

use super::*;

/// Cutting values that are well within what any of these tools stands.
const GENTLE: &str = "work=milling speed_unit=rpm rpm=2000 feed_unit=per_rev feed_per_rev=0.05";

fn mill() -> Part {
    Part::on("fanuc-mill")
}

fn lathe() -> Part {
    Part::on("fanuc-lathe")
}

/// What these tests add to a part.
trait Cutting {
    /// `fields` is as in `depth=-5 class=finish`, and the others keep their defaults.
    fn then(self, cycle: &str, fields: &str) -> Self;
    fn cutter(self, diameter: f64) -> Self;
    fn drill(self, diameter: f64) -> Self;
    fn made_of(self, material: Material) -> Self;
    /// Each finding's transition, counted back from the last, and its kind.
    fn kinds(&self) -> Vec<(usize, FindingKind)>;
    /// The message of the only finding, which is of this kind.
    fn only(&self, kind: FindingKind) -> String;
}

impl Cutting for Part {
    fn then(mut self, cycle: &str, fields: &str) -> Part {
        let catalogue = self.target.catalogue();
        let mut transition = Transition::new(catalogue, catalogue.cycle(cycle).unwrap(), Units::Mm);
        for (name, value) in fields.split_whitespace().map(|field| field.split_once('=').unwrap()) {
            let value = value.parse().map_or(FieldValue::Word(value.to_owned()), FieldValue::Number);
            transition.fields.insert(name.to_owned(), value);
        }
        transition.add_missing_fields(catalogue, Units::Mm);
        self.project.transitions.push(transition);
        self
    }

    fn cutter(self, diameter: f64) -> Part {
        self.tool(&format!("shape=end_mill diameter={diameter} {GENTLE}"))
    }

    fn drill(self, diameter: f64) -> Part {
        self.tool(&format!("shape=drill diameter={diameter} {GENTLE}"))
    }

    fn made_of(mut self, material: Material) -> Part {
        self.project.material = Some(material);
        self
    }

    fn kinds(&self) -> Vec<(usize, FindingKind)> {
        let last = self.project.transitions.len() - 1;
        self.report().findings.iter().map(|finding| (last - finding.transition, finding.kind)).collect()
    }

    #[track_caller]
    fn only(&self, kind: FindingKind) -> String {
        let findings = self.report().findings;
        assert!(matches!(&findings[..], [only] if only.kind == kind), "{findings:#?}");
        findings[0].message.to_string()
    }
}

/// The numbers in a message, in order.
fn numbers(message: &str) -> Vec<f64> {
    let words = message.split(|letter: char| !letter.is_ascii_digit() && letter != '.' && letter != '-');
    words.filter_map(|word| word.trim_end_matches('.').parse().ok()).collect()
}

#[track_caller]
fn assert_has(message: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}
