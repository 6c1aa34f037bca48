//! Operations that work on one thread: whether they keep to its groove, and whether the last goes to size.

use std::collections::HashMap;

use nalgebra::Point3;

use super::Operation;
use crate::base::message::{Message, message};
use crate::control::Run;
use crate::cycles::catalogue::Role;
use crate::machine::moves::{Motion, Move};
use crate::nc::target::Built;
use crate::proof::check::{Finding, FindingKind, Wording};
use crate::proof::stock::{Side, ToolShape};

/// As a share of the pitch, how far a pass may lie beside the groove. A trapezoid's is often widened on purpose.
const PLAY: f64 = 0.03;
const TRAPEZOID_PLAY: f64 = 0.25;
const STEEPEST_TRAPEZOID: f64 = 40.0;
/// Seconds by which an axis lags behind its command, at a usual loop gain.
const LAG: f64 = 1.0 / 30.0;
/// In pitches: the heights that V threads have.
const USUAL_HEIGHTS: [f64; 2] = [0.48, 0.88];
/// Bounds the work: so many threads back, an earlier groove is looked for.
const MOST_COMPARED: usize = 64;

/// The last pass of a turned thread.
struct Groove<'a> {
    operation: &'a Operation<'a>,
    move_index: usize,
    pass: Move,
    lead: f64,
    rpm: f64,
    is_clockwise: bool,
}

pub fn findings(operations: &[Operation<'_>], built: &Built, words: &Wording) -> Vec<Finding> {
    let threads = || operations.iter().filter(|operation| operation.form.cycle.has(Role::ThreadHeight));
    let grooves: Vec<Groove<'_>> =
        threads().filter_map(|operation| Groove::of(operation, &built.run)).collect();
    let mut findings = Vec::new();
    let mut last_in_groove = vec![true; grooves.len()];
    let mut is_alone = vec![true; grooves.len()];
    for (index, groove) in grooves.iter().enumerate() {
        let earlier =
            (index.saturating_sub(MOST_COMPARED)..index).filter(|other| grooves[*other].lies_with(groove));
        let (followed, missed): (Vec<usize>, Vec<usize>) =
            earlier.partition(|other| grooves[*other].complaint(groove, words).is_none());
        for other in &missed {
            (is_alone[*other], is_alone[index]) = (false, false);
        }
        let is_another_start = |other: &usize| grooves[*other].leaves_room_for(groove);
        let mut crossed = missed.iter().filter(|other| followed.is_empty() && !is_another_start(other));
        followed.iter().chain(crossed.clone()).for_each(|other| last_in_groove[*other] = false);
        if let Some(message) = crossed.next_back().and_then(|other| grooves[*other].complaint(groove, words))
        {
            findings.push(finding(
                groove.operation,
                FindingKind::ThreadPhase,
                message,
                groove.move_index,
                groove.place(),
            ));
        }
    }
    // Where operations cut a start each, their pitch is the lead.
    for (groove, _) in
        grooves.iter().zip(is_alone).filter(|(groove, is_alone)| *is_alone && groove.has_odd_height())
    {
        let inside = groove.operation.setting.side == Side::Inside;
        let message = message!(
            "A height of {height} does not suit a pitch of {pitch}. A metric or unified thread has {usual}.",
            height = words.length(groove.height()),
            pitch = words.feed(groove.pitch()),
            usual = words.length(groove.pitch() * if inside { 0.541 } else { 0.613 })
        );
        findings.push(finding(
            groove.operation,
            FindingKind::WrongSize,
            message,
            groove.move_index,
            groove.place(),
        ));
    }
    // A fault may have kept the finish out of the program.
    if !built.faults.is_empty() {
        return findings;
    }
    let turned = grooves.iter().zip(last_in_groove).filter(|(_, is_last)| *is_last);
    let mut last: Vec<_> =
        turned.map(|(groove, _)| (groove.operation, groove.move_index, groove.place())).collect();
    let milled = threads().filter(|operation| operation.setting.tool.rotates);
    let by_place: HashMap<_, _> = milled.filter_map(|operation| milled_at(operation, &built.run)).collect();
    last.extend(by_place.into_values());
    for (operation, move_index, place) in last {
        let allowance = operation.length(Role::ThreadAllowance);
        if allowance > 0.0 {
            let message = words.allowance_left(allowance, place);
            findings.push(finding(operation, FindingKind::StockLeft, message, move_index, place));
        }
    }
    findings
}

fn finding(
    of: &Operation<'_>,
    kind: FindingKind,
    message: Message,
    move_index: usize,
    place: Point3<f64>,
) -> Finding {
    Finding { transition: of.transition, kind, message, move_index, place }
}

/// The same for each operation on one milled thread.
type ThreadKey = (usize, [i64; 4]);
/// An operation's last cut: the move, and where it ends.
type LastCut<'a> = (&'a Operation<'a>, usize, Point3<f64>);

fn milled_at<'a>(operation: &'a Operation<'a>, run: &Run) -> Option<(ThreadKey, LastCut<'a>)> {
    let move_index = operation.moves.clone().rfind(|index| run.moves[*index].is_cutting())?;
    let place = run.moves[move_index].to.on_part();
    let cuts = run.moves[operation.moves.clone()].iter().filter(|one| one.is_cutting());
    let [low, high] = cuts
        .flat_map(|one| one.on_part(0.01))
        .fold([place; 2], |[low, high], point| [low.inf(&point), high.sup(&point)]);
    let (middle, axis) = (nalgebra::center(&low, &high).coords, operation.setting.axis);
    let centre = middle - axis * middle.dot(&axis);
    // In cells of a millimetre, whose borders keep off round numbers.
    let key = [centre.x, centre.y, centre.z, operation.length(Role::NominalDiameter)]
        .map(|length| (length + 0.371).floor() as i64);
    Some(((operation.clamping, key), (operation, move_index, place)))
}

impl<'a> Groove<'a> {
    fn of(operation: &'a Operation<'a>, run: &Run) -> Option<Groove<'a>> {
        operation.moves.clone().rev().find_map(|move_index| {
            let pass = run.moves[move_index];
            let Motion::Thread(lead) = pass.motion else { return None };
            let spindle = run.conditions_of(&pass).spindle?;
            let rpm = spindle.speed.rpm_at(pass.from.x);
            Some(Groove { operation, move_index, pass, lead, rpm, is_clockwise: spindle.clockwise })
        })
    }

    fn place(&self) -> Point3<f64> {
        self.pass.at(0.5).on_part()
    }

    fn span(&self) -> [f64; 2] {
        [self.pass.from.z.min(self.pass.to.z), self.pass.from.z.max(self.pass.to.z)]
    }

    fn pitch(&self) -> f64 {
        self.lead / f64::from(self.operation.setting.starts)
    }

    fn height(&self) -> f64 {
        self.operation.length(Role::ThreadHeight)
    }

    fn profile_angle(&self) -> f64 {
        match self.operation.setting.tool.shape {
            ToolShape::ThreadInsert { angle, .. } => angle,
            _ => 60.0,
        }
    }

    fn has_odd_height(&self) -> bool {
        let height = self.height() / self.pitch();
        (50.0..=65.0).contains(&self.profile_angle())
            && !(USUAL_HEIGHTS[0]..=USUAL_HEIGHTS[1]).contains(&height)
    }

    /// On the same surface, for most of the shorter one. Two threads that only meet share their run-in.
    fn lies_with(&self, other: &Groove<'_>) -> bool {
        let ([low, high], [its_low, its_high]) = (self.span(), other.span());
        let [from, to] = [low.max(its_low), high.min(its_high)];
        let root = |groove: &Groove<'_>| {
            groove
                .pass
                .at(((from + to) / 2.0 - groove.pass.from.z) / (groove.pass.to.z - groove.pass.from.z))
                .x
        };
        self.operation.clamping == other.operation.clamping
            && self.operation.setting.side == other.operation.setting.side
            && to - from > (high - low).min(its_high - its_low) / 2.0
            && (root(self) - root(other)).abs() < self.height().max(other.height())
    }

    fn runs_like(&self, later: &Groove<'_>) -> bool {
        let runs_forward = |groove: &Groove<'_>| groove.pass.to.z > groove.pass.from.z;
        (self.lead - later.lead).abs() < 1e-4 * self.lead + 1e-4
            && self.is_clockwise == later.is_clockwise
            && runs_forward(self) == runs_forward(later)
    }

    /// From the later pass to the nearest groove of this one.
    fn shift(&self, later: &Groove<'_>) -> f64 {
        let (distance, pitch) = (later.pass.from.z - self.pass.from.z, self.pitch().min(later.pitch()));
        (distance - pitch * (distance / pitch).round()).abs()
    }

    /// A start of its own is roughed, and leaves a crest between itself and this groove.
    fn leaves_room_for(&self, later: &Groove<'_>) -> bool {
        let half_width =
            |groove: &Groove<'_>| groove.height() * (groove.profile_angle() / 2.0).to_radians().tan();
        self.runs_like(later)
            && !later.operation.setting.is_finish
            && self.shift(later) > half_width(self) + half_width(later)
    }

    /// Why the later pass does not run in this groove.
    fn complaint(&self, later: &Groove<'_>, words: &Wording) -> Option<Message> {
        let number = self.operation.transition + 1;
        let play =
            self.pitch() * if self.profile_angle() < STEEPEST_TRAPEZOID { TRAPEZOID_PLAY } else { PLAY };
        if !self.runs_like(later) {
            Some(message!(
                "This crosses the thread of operation {number}. Give both the same pitch, direction of feed and spindle direction.",
                number = number
            ))
        } else if self.shift(later) > play {
            Some(message!(
                "This runs {shift} beside the groove of operation {number}, and cuts its crest away. Start both at Z{start}.",
                shift = words.length(self.shift(later)),
                number = number,
                start = words.length(self.operation.length(Role::StartZ))
            ))
        } else if self.lead * (self.rpm - later.rpm).abs() / 60.0 * LAG > PLAY * self.pitch() {
            Some(message!(
                "At another speed the tool misses the groove of operation {number}. Cut both at {rpm} rpm.",
                number = number,
                rpm = self.rpm.round()
            ))
        } else {
            None
        }
    }
}
