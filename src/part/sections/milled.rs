//! The computed section for a milled contour.

use super::path_steps::{ComputedFor, PathSteps, is_right_handed};
use super::{Earlier, Step};
use crate::base::limits::{MOST_MILLED_PIECES, MOST_PATH_STEPS};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::Role;
use crate::part::contour::{Outline, Path, Piece, Point};
use crate::part::milling_paths::{
    self, Along, Descent, Lead, LeadShape, Level, Pocket, Trouble, crossing, mapped,
};
use crate::part::project::{Fault, Form};

/// As in `cycles/shared`.
const TOOL_TOO_WIDE: u16 = 20;
const TOOL_SIZE: u16 = 21;
const WIDE_STEPOVER: u16 = 70;
const LONGEST: f64 = 10_000.0;

pub fn steps(driver: &Form<'_>, earlier: &Earlier<'_>) -> Result<Vec<Step>, Fault> {
    let job = Job::new(driver, earlier);
    let mut steps = PathSteps::new(earlier.units, job.computed_for());
    for stroke in job.level()?.strokes {
        steps.over(job.in_project(stroke.start));
        match stroke.descent {
            Descent::Plunge => steps.plunge(),
            Descent::Ramp(piece) => steps.ramp(&mapped(&piece, job.back)),
            Descent::Helix(centre) => steps.helix(job.in_project(centre), job.is_mirrored()),
        }
        stroke.pieces.iter().for_each(|piece| steps.cut(&mapped(piece, job.back)));
    }
    Some(steps.finish())
        .filter(|steps| steps.len() <= MOST_PATH_STEPS)
        .ok_or_else(|| job.fault(Trouble::TooMuchWork))
}

/// Says where the tool leaves more of a wall than it would of a square corner.
pub fn unreached(driver: &Form<'_>, earlier: &Earlier<'_>) -> Option<Message> {
    let job = Job::new(driver, earlier);
    let unreached = job.level().ok()?.unreached?;
    Some(message!(
        "The tool is too large to reach the wall at {at}, and stays {distance} from it. Follow with a smaller tool.",
        at = job.place(unreached.at),
        distance = job.length(unreached.by * job.back.u)
    ))
}

struct Job<'j, 'a> {
    driver: &'j Form<'a>,
    earlier: &'j Earlier<'a>,
    /// In the project's units.
    diameter: f64,
    is_clockwise: bool,
    /// The scaling from the millimetres of `milling_paths`, mirrored where the wall must be on the tool's left.
    back: Point,
}

impl<'j, 'a> Job<'j, 'a> {
    fn new(driver: &'j Form<'a>, earlier: &'j Earlier<'a>) -> Job<'j, 'a> {
        let tool = earlier.tool.as_ref();
        let is_clockwise = tool.is_none_or(|tool| tool.word("direction") == Some("cw"));
        let climbs_so = is_clockwise == is_right_handed(driver);
        let is_mirrored = driver
            .word_of(Role::MillingDirection)
            .is_some_and(|direction| (direction == "climb") != climbs_so);
        let back =
            Point::new(1.0, if is_mirrored { -1.0 } else { 1.0 }) * (1.0 / earlier.units.millimetres());
        // The call carries either, and the control cannot tell them apart.
        let diameter = tool.and_then(|tool| tool.value("diameter").or(tool.value("width"))).unwrap_or(0.0);
        Job { driver, earlier, diameter, is_clockwise, back }
    }

    fn is_mirrored(&self) -> bool {
        self.back.v < 0.0
    }

    fn is_pocket(&self) -> bool {
        self.driver.word_of(Role::ToolSide).is_none()
    }

    fn computed_for(&self) -> ComputedFor {
        let has_wall = self.driver.word_of(Role::ToolSide) != Some("on");
        ComputedFor {
            diameter: has_wall.then_some(self.diameter),
            is_clockwise: has_wall.then_some(self.is_clockwise),
            is_right_handed: has_wall.then(|| is_right_handed(self.driver)),
            is_finish: self.is_pocket().then(|| self.driver.word_of(Role::Class) == Some("finish")),
        }
    }

    fn millimetres(&self, role: Role) -> f64 {
        self.driver.value_of(role).unwrap_or(0.0) / self.back.u
    }

    fn in_project(&self, point: Point) -> Point {
        Point::new(point.u * self.back.u, point.v * self.back.v)
    }

    fn length(&self, length: f64) -> String {
        decimal(length, if self.earlier.units == Units::Mm { 2 } else { 3 })
    }

    fn place(&self, point: Point) -> String {
        self.driver.axes().text(self.in_project(point), if self.earlier.units == Units::Mm { 2 } else { 3 })
    }

    fn pieces(&self, path: &Path) -> Vec<Piece> {
        path.pieces().map(|piece| mapped(&piece, Point::new(1.0 / self.back.u, 1.0 / self.back.v))).collect()
    }

    /// The contour with the tool on its left, where as drawn it has the tool on the left or on the right.
    fn wall(&self, path: &Path, is_on_left: bool) -> Result<Vec<Piece>, Fault> {
        let pieces =
            self.pieces(&if is_on_left != self.is_mirrored() { path.clone() } else { path.reversed() });
        let Some(point) = crossing(&pieces) else { return Ok(pieces) };
        let cause = message!(
            "A contour touches or crosses itself at {at}, so the side to cut is not clear. Change it there.",
            at = self.place(point)
        );
        Err(Fault::new(None, None, cause))
    }

    /// The middle of the contour's first element.
    fn first_middle(&self) -> Point {
        let first = self.earlier.milled.as_ref().and_then(|outline| outline.pieces().next());
        self.pieces(&Path::of(first)).first().map(|piece| piece.at(0.5)).unwrap_or_default()
    }

    fn level(&self) -> Result<Level, Fault> {
        let fault = |alarm, cause| Err(Fault::new(None, alarm, cause));
        let islands = self.earlier.islands.iter().filter(|_| self.is_pocket());
        let paths: Vec<Path> = self.earlier.milled.iter().chain(islands).map(Outline::path).collect();
        let (radius, allowance) = (self.diameter / 2.0 / self.back.u, self.millimetres(Role::WallAllowance));
        let Some(contour) = paths.first().filter(|_| radius > 0.0) else {
            return fault(Some(TOOL_SIZE), message!("This needs a tool with a diameter. Use an end mill."));
        };
        if paths.iter().map(|path| path.segments.len()).sum::<usize>() > MOST_MILLED_PIECES {
            return Err(self.fault(Trouble::TooMuchWork));
        }
        paths.iter().try_for_each(|path| self.within_reach(&self.pieces(path)))?;
        let (is_counterclockwise, side) = (contour.area() > 0.0, self.driver.word_of(Role::ToolSide));
        let shape =
            if self.driver.word_of(Role::Entry) == Some("line") { LeadShape::Line } else { LeadShape::Arc };
        let lead = self
            .driver
            .value_of(Role::EntrySize)
            .map(|_| Lead { shape, size: self.millimetres(Role::EntrySize) });
        let meeting = self.first_middle();
        let along = Along {
            radius,
            allowance,
            lead,
            meeting,
            ramps: self.driver.word_of(Role::Descent) == Some("ramp"),
        };
        let level = match side {
            None if !contour.is_closed() => {
                return fault(None, message!("A pocket needs a closed contour. End it at its start."));
            }
            None if self.millimetres(Role::Stepover) > 2.0 * radius + 0.0005 => {
                let cause = message!("Enter {most} or less, the tool's diameter.", most = self.diameter);
                return Err(self.driver.fault_at(Role::Stepover, Some(WIDE_STEPOVER), cause));
            }
            None => {
                let wall =
                    |(index, path): (usize, &Path)| self.wall(path, (index == 0) == (path.area() > 0.0));
                let walls = paths.iter().enumerate().map(wall).collect::<Result<Vec<_>, _>>()?;
                let is_finish = self.driver.word_of(Role::Class) == Some("finish");
                let stepover = self.millimetres(Role::Stepover);
                milling_paths::pocket(&walls, &Pocket { radius, allowance, stepover, is_finish })
            }
            Some("on") => milling_paths::on_contour(&self.pieces(contour), &along),
            Some("inside" | "outside") if !contour.is_closed() => {
                let cause = message!("The contour is open. Choose left or right, or close it.");
                return Err(self.driver.fault_at(Role::ToolSide, None, cause));
            }
            Some(side @ ("inside" | "outside")) => {
                milling_paths::along(&self.wall(contour, (side == "inside") == is_counterclockwise)?, &along)
            }
            Some(side) => milling_paths::along(&self.wall(contour, side == "left")?, &along),
        };
        let level = level.map_err(|trouble| self.fault(trouble))?;
        self.within_reach(level.strokes.iter().flat_map(|stroke| &stroke.pieces))?;
        Ok(level)
    }

    /// A step takes no point further out.
    fn within_reach<'p>(&self, pieces: impl IntoIterator<Item = &'p Piece>) -> Result<(), Fault> {
        if pieces.into_iter().flat_map(Piece::bounds).all(|end| end.u.abs().max(end.v.abs()) <= LONGEST) {
            return Ok(());
        }
        let most = (LONGEST * self.back.u).floor();
        Err(Fault::new(
            None,
            None,
            message!("The path goes further than {most} from its position.", most = most),
        ))
    }

    fn fault(&self, trouble: Trouble) -> Fault {
        match trouble {
            Trouble::ToolFitsNowhere => Fault::new(
                None,
                Some(TOOL_TOO_WIDE),
                message!(
                    "The tool and the wall allowance fit nowhere along this contour. Use a smaller tool."
                ),
            ),
            Trouble::NoRoomForLead(point) => self.driver.fault_at(Role::Entry,
                None,
                message!(
                    "This entry would touch the wall near {at}. Choose another entry, a smaller entry size or a smaller tool.",
                    at = self.place(point)
                ),
            ),
            Trouble::TooMuchWork => self.driver.fault_at(Role::Stepover,
                None,
                message!("The path would be too long. Enter a larger stepover, or simplify the contour."),
            ),
            Trouble::NoOffset => Fault::new(
                None,
                None,
                message!(
                    "No safe path was found. Change the wall allowance a little, or simplify the contour."
                ),
            ),
        }
    }
}
