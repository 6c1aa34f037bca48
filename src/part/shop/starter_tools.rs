//! The tools of a small shop, in millimetres. Sizes that are the usual ones are left out.

use std::sync::OnceLock;

use indexmap::IndexMap;

use super::TapSize;
use crate::base::message::{Message, message};
use crate::base::number::in_call;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::ToolKind::{self, *};

const FIXED: &str = "turning";
const ROTATING: &str = "milling";

pub struct Starter {
    pub name: Message,
    pub english: String,
    kind: ToolKind,
    work: &'static str,
    sizes: Vec<(&'static str, f64)>,
}

impl Starter {
    /// Without cutting values.
    pub fn fields(&self) -> IndexMap<String, FieldValue> {
        let words = [("shape", self.kind.word()), ("work", self.work), ("feed_unit", "per_rev")];
        let words = words.map(|(name, word)| (name, FieldValue::Word(word.to_owned())));
        let sizes = self.sizes.iter().map(|(name, size)| (*name, FieldValue::Number(*size)));
        words.into_iter().chain(sizes).map(|(name, value)| (name.to_owned(), value)).collect()
    }
}

/// The first of each kind and work is the one that a new cycle is offered. Users' lists hold these names, so a name
/// that was released stays.
pub fn starters() -> &'static [Starter] {
    static STARTERS: OnceLock<Vec<Starter>> = OnceLock::new();
    STARTERS.get_or_init(|| {
        let mut shelf = Shelf::default();
        shelf.add_turning_tools();
        shelf.add_grooving_and_threading_tools();
        shelf.add_fixed_hole_tools();
        shelf.add_rotating_hole_tools();
        shelf.add_mills();
        shelf.add_aids();
        shelf.0
    })
}

#[derive(Default)]
struct Shelf(Vec<Starter>);

#[rustfmt::skip]
impl Shelf {
    fn add(&mut self, tool: Message, size: &str, kind: ToolKind, work: &'static str, sizes: &[(&'static str, f64)]) {
        let name = message!("{tool} {size}", tool = tool, size = size);
        self.0.push(Starter { english: name.to_string(), name, kind, work, sizes: sizes.to_vec() });
    }

    /// One that is named by its diameter. `sizes` are its diameter and its reach.
    fn add_round(
        &mut self, tool: Message, kind: ToolKind, work: &'static str, sizes: [f64; 2], more: &[(&'static str, f64)],
    ) {
        let all = [&[("diameter", sizes[0]), ("reach", sizes[1])], more].concat();
        self.add(tool, &format!("Ø{}", sizes[0]), kind, work, &all);
    }

    fn add_tap(&mut self, tool: Message, work: &'static str, thread: &str, reach: f64) {
        let Some(size) = TapSize::named_in(thread) else { return };
        let Some(pitch) = size.pitch.or_else(|| Some(size.usual_thread()?.pitch)) else { return };
        let sizes = [("diameter", in_call(size.diameter)), ("pitch", in_call(pitch)), ("point_angle", 0.0), ("reach", reach)];
        self.add(tool, thread, Tap, work, &sizes);
    }

    fn add_turning_tools(&mut self) {
        for (tool, nose, tip, entering) in [
            (message!("Turning tool"), 0.4, 55.0, 93.0),
            (message!("Roughing tool"), 0.8, 80.0, 95.0),
            (message!("Finishing tool"), 0.4, 35.0, 93.0),
        ] {
            let sizes = [("nose_radius", nose), ("tip_angle", tip), ("entering_angle", entering)];
            self.add(tool, &format!("{tip}°, R{nose}"), TurningTool, FIXED, &sizes);
        }
        for (shank, head, nose) in [(10.0, 12.0, 0.4), (6.0, 7.0, 0.2), (12.0, 14.5, 0.4), (16.0, 19.0, 0.4)] {
            let mut sizes = vec![
                ("nose_radius", nose), ("tip_angle", 55.0), ("entering_angle", 93.0), ("head_width", head), ("reach", 4.0 * shank),
            ];
            // The first one's sizes get typed over, and then its shank has to follow.
            sizes.extend((shank != 10.0).then_some(("shank_diameter", shank)));
            self.add(message!("Boring bar"), &format!("Ø{shank}"), BoringBar, FIXED, &sizes);
        }
    }

    fn add_grooving_and_threading_tools(&mut self) {
        for (tool, width, nose, reach) in [
            (message!("Parting blade"), 3.0, 0.2, 40.0),
            (message!("Parting blade"), 2.0, 0.2, 25.0),
            (message!("Grooving blade"), 1.6, 0.1, 4.0),
            (message!("Grooving blade"), 2.0, 0.2, 12.0),
            (message!("Grooving blade"), 3.0, 0.3, 15.0),
        ] {
            self.add(tool, &format!("{width}"), Blade, FIXED, &[("width", width), ("nose_radius", nose), ("reach", reach)]);
        }
        for (width, shank, head) in [(2.0, 12.0, 16.0), (3.0, 16.0, 21.0)] {
            let sizes = [
                ("width", width), ("nose_radius", 0.2), ("head_width", head), ("shank_diameter", shank), ("reach", 3.0 * shank),
            ];
            self.add(message!("Grooving bar"), &format!("{width}, Ø{shank}"), GroovingBar, FIXED, &sizes);
        }
        for angle in [60.0, 55.0] {
            let sizes = [("nose_radius", 0.1), ("thread_angle", angle)];
            self.add(message!("Threading tool"), &format!("{angle}°"), ThreadingTool, FIXED, &sizes);
        }
        // The root of a trapezoidal screw is 0.366 pitches wide, less 0.134 for its clearance of 0.25.
        for (pitch, flat) in [(3, 0.96), (4, 1.33)] {
            let sizes = [("nose_radius", 0.1), ("thread_angle", 30.0), ("tip_width", flat)];
            self.add(message!("Threading tool"), &format!("Tr 30°, P{pitch}"), ThreadingTool, FIXED, &sizes);
        }
        for (shank, head) in [(10.0, 12.0), (16.0, 19.5)] {
            let sizes = [
                ("nose_radius", 0.05), ("thread_angle", 60.0), ("head_width", head), ("shank_diameter", shank), ("reach", 3.0 * shank),
            ];
            self.add(message!("Threading bar"), &format!("60°, Ø{shank}"), ThreadingBar, FIXED, &sizes);
        }
    }

    fn add_fixed_hole_tools(&mut self) {
        for sizes in [[8.5, 70.0], [6.8, 60.0], [9.8, 80.0], [14.0, 100.0], [20.0, 120.0]] {
            self.add_round(message!("Fixed drill"), Drill, FIXED, sizes, &[("point_angle", 118.0)]);
        }
        self.add_round(message!("Fixed centre drill"), CentreDrill, FIXED, [2.5, 20.0], &[("point_angle", 118.0)]);
        self.add_round(message!("Fixed spot drill"), SpotDrill, FIXED, [10.0, 30.0], &[("point_angle", 90.0)]);
        self.add_tap(message!("Fixed tap"), FIXED, "M10", 35.0);
        self.add_tap(message!("Fixed tap"), FIXED, "M8", 30.0);
        self.add_round(message!("Fixed reamer"), Reamer, FIXED, [10.0, 60.0], &[]);
    }

    fn add_rotating_hole_tools(&mut self) {
        for sizes in [
            [8.5, 70.0], [2.5, 28.0], [3.3, 34.0], [4.2, 40.0], [5.0, 45.0], [5.1, 45.0], [6.6, 60.0], [6.8, 60.0],
            [7.8, 70.0], [8.0, 70.0], [9.0, 75.0], [9.8, 80.0], [10.2, 80.0], [20.0, 120.0],
        ] {
            self.add_round(message!("Drill"), Drill, ROTATING, sizes, &[("point_angle", 118.0)]);
        }
        self.add_round(message!("Spot drill"), SpotDrill, ROTATING, [10.0, 30.0], &[("point_angle", 90.0)]);
        self.add_round(message!("Centre drill"), CentreDrill, ROTATING, [2.5, 20.0], &[("point_angle", 118.0)]);
        self.add_round(message!("Countersink"), Countersink, ROTATING, [16.5, 35.0], &[("point_angle", 90.0)]);
        for (thread, reach) in [
            ("M10", 35.0), ("M3", 18.0), ("M4", 21.0), ("M5", 25.0), ("M6", 25.0), ("M8", 30.0), ("M12", 45.0),
            ("1/4-20 UNC", 25.0), ("5/16-18 UNC", 30.0), ("3/8-16 UNC", 35.0),
        ] {
            self.add_tap(message!("Tap"), ROTATING, thread, reach);
        }
        for sizes in [[10.0, 60.0], [8.0, 55.0]] {
            self.add_round(message!("Reamer"), Reamer, ROTATING, sizes, &[]);
        }
        for sizes in [[22.0, 60.0], [30.0, 80.0]] {
            self.add_round(message!("Boring head"), BoringHead, ROTATING, sizes, &[]);
        }
    }

    fn add_mills(&mut self) {
        self.add_round(message!("End mill"), EndMill, ROTATING, [10.0, 25.0], &[]);
        for sizes in [[3.0, 18.0], [4.0, 18.0], [5.0, 18.0]] {
            self.add_round(message!("End mill"), EndMill, ROTATING, sizes, &[("shank_diameter", 6.0)]);
        }
        for sizes in [[6.0, 18.0], [8.0, 24.0], [12.0, 32.0], [16.0, 36.0], [20.0, 45.0]] {
            self.add_round(message!("End mill"), EndMill, ROTATING, sizes, &[]);
        }
        self.add_round(message!("Face mill"), FaceMill, ROTATING, [50.0, 40.0], &[]);
        self.add_round(message!("Chamfer mill"), ChamferMill, ROTATING, [10.0, 25.0], &[("point_angle", 90.0)]);
        self.add_round(message!("Thread mill"), ThreadMill, ROTATING, [10.0, 30.0], &[("rows", 1.0), ("thread_angle", 60.0)]);
        let engraver = [("diameter", 4.0), ("point_angle", 60.0), ("reach", 15.0)];
        self.add(message!("Engraver"), "60°", Engraver, ROTATING, &engraver);
    }

    fn add_aids(&mut self) {
        self.add(message!("Knurl"), "8", Knurl, FIXED, &[("width", 8.0)]);
        self.add_round(message!("Bar stop"), Stop, FIXED, [20.0, 40.0], &[]);
        self.add_round(message!("Bar puller"), Stop, FIXED, [50.0, 50.0], &[]);
    }
}
