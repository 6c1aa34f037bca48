//! From a CLDATA file to transitions.

use super::records::{self, ToolMoves};
use super::statements::{split, statements};
use super::{Go, Step, Vector};
use crate::base::limits::{LARGEST_IMPORT, MOST_LINES_IMPORTED};
use crate::base::message::{Message, message};
use crate::base::text_file::{ImportNote, read_text, too_large};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::{PATH, SOURCE, TOOLPATH, TOOLSET, WORKSET};
use crate::part::project::{Before, Blank, Project, Transition};
use crate::part::shop::free_tool_number;

/// Bytes that tell what a file is.
const OPENING: usize = 64 << 10;
/// Millimetres: from the guessed blank's top to the safety plane, and from the deepest cut to its bottom.
const MARGIN: f64 = 5.0;

#[derive(Clone, Debug, Default)]
pub struct CldataOptions {
    /// The major words of unknown records that may be left out.
    pub skipped: Vec<String>,
    /// Whether a circle runs clockwise as seen from where its vector points. `None` goes by the moves before the arcs.
    pub clockwise_circles: Option<bool>,
}

/// A file that was read without an error.
#[derive(Clone, Debug)]
pub struct Cldata {
    /// Warnings, in the order of the lines.
    pub notes: Vec<ImportNote>,
    sections: Vec<ToolMoves>,
    units: Units,
}

/// Tells CLDATA from a part program, whose GOTO has no slash.
pub fn is_cldata(bytes: &[u8]) -> bool {
    let text = read_text(&bytes[..bytes.len().min(OPENING)]);
    statements(text.lines.iter().map(|(number, line)| (*number, line.as_str()))).any(|(_, statement)| {
        let (major, rest) = split(&statement);
        ["GOTO", "FEDRAT", "SPINDL", "TLDATA"].contains(&major) && !rest.is_empty()
    })
}

/// With any error there is no path, since one that lacks a move would cut elsewhere.
pub fn read_cldata(bytes: &[u8], options: &CldataOptions) -> Result<Cldata, Vec<ImportNote>> {
    let refusal = |message| vec![ImportNote { line: 1, is_error: true, message }];
    let text = (bytes.len() <= LARGEST_IMPORT).then(|| read_text(bytes));
    let Some(text) = text.filter(|text| text.lines.len() <= MOST_LINES_IMPORTED) else {
        return Err(refusal(too_large()));
    };
    let skipped: Vec<String> =
        options.skipped.iter().map(|word| word.replace(' ', "").to_ascii_uppercase()).collect();
    let read = records::read(text.lines.iter().map(|(number, line)| (*number, line.as_str())), &skipped);
    if read.notes.iter().any(|note| note.is_error) {
        return Err(read.notes);
    } else if read.sections.is_empty() {
        return Err(refusal(message!("There is no GOTO in this file. Check that it is the right file.")));
    }
    let units = if read.is_in_inches { Units::Inch } else { Units::Mm };
    let mut cldata = Cldata { notes: read.notes, sections: read.sections, units };
    cldata.settle_circles(options.clockwise_circles);
    cldata.note_guesses();
    cldata.notes.sort_by_key(|note| note.line);
    Ok(cldata)
}

impl Cldata {
    fn warn(&mut self, line: u32, message: Message) {
        self.notes.push(ImportNote::warning(line, message));
    }

    fn moves(&self) -> impl Iterator<Item = &Go> {
        self.sections.iter().flat_map(|section| section.path.moves())
    }

    /// CAM systems differ in which way a circle's vector points. An arc goes on from a line, and does not double back.
    fn settle_circles(&mut self, are_clockwise: Option<bool>) {
        let (moves, mut votes) = (self.moves().collect::<Vec<_>>(), [0, 0]);
        for three in moves.windows(3).filter(|three| three[1].feed.is_some()) {
            let (arc, line) = match (three[1].circle, three[2].circle) {
                (None, Some(arc)) => (arc, three[1].to - three[0].to),
                (Some(arc), None) => (arc, three[2].to - three[1].to),
                _ => continue,
            };
            let agreement = arc.axis.cross(&arc.spoke(three[1].to)).normalize().dot(&line.normalize());
            if agreement.abs() > 0.99 {
                votes[usize::from(agreement < 0.0)] += 1;
            }
        }
        let (has_arcs, line) = (moves.iter().any(|go| go.circle.is_some()), self.sections[0].line);
        if are_clockwise.is_none() && votes[1] > votes[0] {
            self.warn(line, message!("The circles are read as clockwise about their vectors, because they would double back otherwise. Check them in the picture."));
        } else if are_clockwise.is_none() && votes[1] == votes[0] && has_arcs {
            self.warn(line, message!("The circles are read as counter-clockwise about their vectors, but nothing in the file confirms that. Check them in the picture."));
        }
        if are_clockwise.unwrap_or(votes[1] > votes[0]) {
            for step in self.sections.iter_mut().flat_map(|section| &mut section.path.0) {
                if let Step::Go(Go { circle: Some(circle), .. }) = step {
                    circle.axis = -circle.axis;
                }
            }
        }
    }

    fn note_guesses(&mut self) {
        for section in &self.sections {
            let is_rounded = section.cutter.is_some_and(|cutter| cutter.corner_radius > 0.0);
            let guesses = [
                section.tool.is_none().then(|| {
                    message!("There is no LOAD/TOOL before this move. Enter the tool's number in its Tool operation.")
                }),
                section.cutter.is_none().then(|| {
                    message!("No TLDATA gives this tool's size. Enter the size in its Tool operation, for the simulation.")
                }),
                is_rounded.then(|| {
                    message!("This tool has a corner radius, and is simulated with a sharp corner.")
                }),
                section
                    .path
                    .spins()
                    .next()
                    .is_none()
                    .then(|| message!("No SPINDL gives this tool's speed. Enter the speed in its Tool operation.")),
            ];
            let warning = |message| ImportNote::warning(section.line, message);
            self.notes.extend(guesses.into_iter().flatten().map(warning));
        }
    }

    /// A new project in the file's units. Its blank is a guess: a box round the feeds.
    pub fn project(&self, catalogue: &Catalogue, name: &str) -> Project {
        let reach = |section: &ToolMoves| {
            let radius = section.cutter.map_or(MARGIN, |cutter| cutter.diameter / 2.0);
            let cuts = section.path.moves().filter(|go| go.feed.is_some());
            cuts.flat_map(|go| [-radius, radius].map(|step| go.to + Vector::new(step, step, 0.0)))
                .collect::<Vec<_>>()
        };
        let corners: Vec<Vector> = self.sections.iter().flat_map(reach).collect();
        let low = corners.iter().copied().reduce(|a, b| a.inf(&b)).unwrap_or_default().map(f64::floor);
        let high = corners.iter().copied().reduce(|a, b| a.sup(&b)).unwrap_or_default().map(f64::ceil);
        let (size, face_z) = ((high - low).map(|size| size.max(1.0)), if low.z < 0.0 { 0.0 } else { high.z });
        let (length, width, height) = (size.x, size.y, face_z - low.z + MARGIN);
        let blank = Blank::Block { length, width, height, corner_x: low.x, corner_y: low.y, face_z };
        let mut project = Project::new(name, Units::Mm, blank).converted(catalogue, self.units);
        project.transitions = self.transitions(catalogue, &project, 0, name);
        project.gather_tools(&|_| false);
        project
    }

    /// What goes in at the index `place` of `project`, in its units: a WORKSET unless one is in force there,
    /// then a TOOLSET and a TOOLPATH for each tool, and at last the TOOLSET that later transitions rely on.
    pub fn transitions(
        &self,
        catalogue: &Catalogue,
        project: &Project,
        place: usize,
        source: &str,
    ) -> Vec<Transition> {
        let made = |cycle: &str, numbers: &[(&str, Option<f64>)], words: &[(&str, &str)]| {
            let numbers =
                numbers.iter().filter_map(|(name, value)| Some((*name, FieldValue::Number((*value)?))));
            let words = words.iter().map(|(name, word)| (*name, FieldValue::Word((*word).to_owned())));
            let mut one = Transition::with_fields(cycle, words.chain(numbers));
            one.add_missing_fields(catalogue, Units::Mm);
            one.converted(catalogue, Units::Mm, project.units)
        };
        let (before, after) = project.transitions.split_at(place.min(project.transitions.len()));
        let (before, mut all) = (Before::next(catalogue, before), Vec::new());
        if before.setup.is_none() {
            let face_z = project.blank.extent().high[2];
            let heights = self.moves().filter(|go| go.tool == Vector::z()).map(|go| go.to.z);
            let safe_z = heights.fold(face_z * project.units.millimetres() + MARGIN, f64::max).ceil();
            let fastest = self.sections.iter().flat_map(|section| section.path.spins()).map(|spin| spin.rpm);
            let numbers = [("max_rpm", Some(fastest.fold(3000.0, f64::max))), ("safe_plane_z", Some(safe_z))];
            all.push(made(WORKSET, &numbers, &[]));
        }
        let is_taken =
            |number: &u16| self.sections.iter().any(|one| one.tool.is_some_and(|tool| tool.contains(number)));
        let free = (free_tool_number(project) as u16..9999).find(|number| !is_taken(number)).unwrap_or(1);
        for ToolMoves { tool, cutter, path, .. } in &self.sections {
            let ([tool, offset], spin) = (tool.unwrap_or([free; 2]), path.spins().next());
            let numbers = [
                ("tool", Some(tool.into())),
                ("offset", Some(offset.into())),
                ("diameter", cutter.map(|cutter| cutter.diameter)),
                ("reach", cutter.and_then(|cutter| cutter.length)),
                ("feed_per_minute", path.moves().find_map(|go| go.feed).map(|feed| feed.round().max(1.0))),
                ("rpm", spin.map(|spin| spin.rpm)),
            ];
            let words = [
                ("shape", if cutter.is_some_and(|cutter| cutter.is_drill) { "drill" } else { "end_mill" }),
                ("work", "milling"),
                ("feed_unit", "per_minute"),
                ("speed_unit", "rpm"),
                ("direction", if spin.is_none_or(|spin| spin.clockwise) { "cw" } else { "ccw" }),
                ("coolant", "off"),
            ];
            all.push(made(TOOLSET, &numbers, &words));
            all.push(made(TOOLPATH, &[], &[(SOURCE, source), (PATH, &path.text())]));
        }
        let relies = after.iter().find(|one| !one.disabled).is_some_and(|next| next.cycle != TOOLSET);
        all.extend(before.transition(before.tool).filter(|_| relies).cloned());
        all
    }
}
