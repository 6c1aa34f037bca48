//! Sets up the holding at each WORKSET, and watches the moves that follow.

use std::ops::Range;
use std::sync::Arc;

use nalgebra::{Point3, Vector3};

use super::change::{Change, Turret, first_hit};
use super::sweep::{Bodies, FLATNESS, Leg, Room, legs, point_length};
use super::{Clamped, Holding, Member, Shape, bench, chuck, tailstock};
use crate::base::message::{Message, message};
use crate::cycles::catalogue::names::NCLINES;
use crate::machine::Profile;
use crate::machine::moves::Move;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::part::setup::chuck_rpm;
use crate::part::setup::holding::{Asked, HoldingKind, holdings};
use crate::proof::check::{FindingKind, Wording};
use crate::proof::stock::pass::Pass;
use crate::proof::stock::{Job, Setting, Stock, ToolShape};

/// How far a tool may go past the stock's far end, beside its point.
const BREAKTHROUGH: f64 = 5.0;
/// A tap's lead has to come right through.
const PITCHES_OF_A_LEAD: f64 = 5.0;
/// In metres a minute. A new project's limit stays well under it.
const FASTEST_RIM: f64 = 1000.0;

/// Of the WORKSET itself, with its place on the stock.
pub type Fault = (FindingKind, Message, Point3<f64>);

/// What is known of one WORKSET before the simulation.
struct Setup {
    asked: Asked,
    /// The fastest that the part may turn. 0 on a mill.
    top_rpm: f64,
    /// The change point is not the end of travel, so there is a better one.
    may_change_elsewhere: bool,
    changes: Vec<Change>,
}

struct Known {
    setups: Vec<Setup>,
    /// For each clamping, the room that the tools take in its cuts.
    rooms: Vec<Vec<Room>>,
    words: Wording,
}

#[derive(Clone)]
pub struct Watch(Arc<Known>);

fn setup_at(setups: &[Setup], transition: usize) -> Option<usize> {
    setups.partition_point(|setup| setup.asked.placing.workset <= transition).checked_sub(1)
}

/// NC lines that send the tailstock's M codes count as a setup that changes only that.
fn add_tailstock_moves(
    setups: &mut Vec<Setup>,
    target: &Target,
    project: &Project,
    built: &Built,
) -> Option<()> {
    let codes = target.profile().tailstock?;
    for sent in built.run.m_codes.iter().filter(|sent| codes.is_moved_by(sent.code)) {
        let is_own = |at: &usize| project.transitions[*at].cycle == NCLINES;
        let Some((lines, mut index)) =
            built.transition_at(sent.line).filter(is_own).and_then(|at| Some((at, setup_at(setups, at)?)))
        else {
            continue;
        };
        if setups[index].asked.placing.workset != lines {
            let mut asked = setups[index].asked.clone();
            asked.placing.workset = lines;
            index += 1;
            setups.insert(index, Setup { asked, top_rpm: 0.0, changes: Vec::new(), ..setups[index - 1] });
        }
        let clamping = setups[index].asked.placing.clamping;
        let is_silent = |setup: &&mut Setup| {
            !project.transitions[setup.asked.placing.workset].fields.contains_key("tailstock")
        };
        let same = setups[index..].iter_mut().filter(|setup| setup.asked.placing.clamping == clamping);
        same.take_while(is_silent).for_each(|setup| setup.asked.move_tailstock(sent.code == codes.advance));
    }
    Some(())
}

fn rooms_of(job: &Job, setting: &Setting, built: &Built, profile: &Profile) -> Vec<Room> {
    let (mut bodies, mut rooms) = (Bodies::of(setting), Vec::<Room>::new());
    let cuts = built.run.moves[job.moves.clone()].iter().filter(|one| is_cut(one, profile));
    for leg in
        cuts.flat_map(|one| legs(*one, setting, built.run.conditions_of(one).table, profile.is_lathe()))
    {
        for (index, room) in bodies.rooms(&leg).enumerate() {
            match rooms.get_mut(index) {
                Some(so_far) => *so_far = so_far.with(room),
                None => rooms.push(room),
            }
        }
    }
    rooms
}

fn is_cut(one: &Move, profile: &Profile) -> bool {
    one.is_cutting() && !profile.is_travel(one.motion)
}

impl Watch {
    pub fn new(target: &Target, project: &Project, built: &Built, jobs: &[Job]) -> Watch {
        let (profile, run) = (target.profile(), &built.run);
        let setup = |asked: Asked| {
            let form = project.transitions[asked.placing.workset].form(target.catalogue(), project.units);
            let limit = form.as_ref().and_then(|form| form.value("max_rpm")).filter(|_| profile.is_lathe());
            let sub_spindle = profile.sub_spindle.as_ref().filter(|_| asked.placing.on_sub_spindle);
            Setup {
                top_rpm: limit
                    .unwrap_or(0.0)
                    .min(sub_spindle.map_or(profile.spindle.max_rpm, |sub| sub.max_rpm)),
                may_change_elsewhere: form.is_some_and(|form| form.word("frame") != Some("travel_end")),
                changes: Vec::new(),
                asked,
            }
        };
        let mut setups: Vec<Setup> =
            holdings(target.catalogue(), profile, project).into_iter().map(setup).collect();
        add_tailstock_moves(&mut setups, target, project, built);
        let (mut rooms, turret) = (vec![Vec::new(); setups.len()], Turret::of(target, run, jobs));
        let (mut tool, mut seen) = (0, foldhash::HashSet::default());
        for job in jobs {
            let Some(index) = job.transition.and_then(|transition| setup_at(&setups, transition)) else {
                continue;
            };
            let setup = &mut setups[index];
            if let Some(setting) = &job.setting {
                rooms[setup.asked.placing.clamping].extend(rooms_of(job, setting, built, profile));
            }
            for one in &run.moves[job.moves.clone()] {
                let tools = [std::mem::replace(&mut tool, run.conditions_of(one).tool), tool];
                if tools[0] != tools[1] && setup.may_change_elsewhere && seen.insert((index, tools)) {
                    let point = Point3::new(one.from.x, one.from.y, one.from.z);
                    setup.changes.extend(turret.change(tools, point, profile.is_lathe()));
                }
            }
        }
        let words = Wording { units: project.units, is_lathe: profile.is_lathe() };
        Watch(Arc::new(Known { setups, rooms, words }))
    }

    /// Whether the holding may change at a transition.
    pub fn changes_at(&self, transition: usize) -> bool {
        setup_at(&self.0.setups, transition)
            .is_some_and(|index| self.0.setups[index].asked.placing.workset == transition)
    }

    /// The WORKSET at `workset` has just been reached, and the stock lies as it says. `is_new` is false where the
    /// stock is still clamped as an earlier WORKSET left it.
    #[must_use]
    pub fn clamp(&mut self, workset: usize, is_new: bool, stock: &mut Stock) -> Vec<Fault> {
        let Known { setups, words, .. } = &*self.0;
        let Some(index) = setup_at(setups, workset) else { return Vec::new() };
        let Setup { asked, top_rpm, changes, .. } = &setups[index];
        let earlier = stock.holding.workset.map(|earlier| &setups[earlier].asked);
        let earlier = earlier.filter(|earlier| !is_new && earlier.placing.clamping == asked.placing.clamping);
        let [low, high] = stock.part().bounds().unwrap_or_default();
        let mut faults = Vec::new();
        let end = Point3::new(0.0, 0.0, if asked.placing.on_sub_spindle { low.u } else { high.u });
        if !earlier.is_some_and(|earlier| earlier.grips_as(asked)) {
            stock.holding = self.grip(asked, earlier.is_some(), stock).unwrap_or_else(|cause| {
                faults.push((FindingKind::Holding, cause, end));
                let facing = Vector3::z() * if asked.placing.on_sub_spindle { -1.0 } else { 1.0 };
                Holding { clamped: stock.bounds(), facing, ..Holding::default() }
            });
        }
        stock.holding.workset = Some(index);

        stock.holding.solids.retain(|solid| solid.member != Member::Centre);
        let (centre, fault) = match asked.centre(0.0) {
            None => (Vec::new(), None),
            Some(_) if words.is_lathe && !asked.placing.on_sub_spindle => tailstock::bring_up(asked, stock),
            Some(_) => {
                (Vec::new(), Some(message!("Only a lathe's main spindle has a tailstock. Switch it off.")))
            }
        };
        faults.extend(fault.map(|cause| (FindingKind::Holding, cause, end)));
        stock.holding.figures.iter_mut().for_each(|figures| figures.has_tailstock = !centre.is_empty());
        stock.holding.solids.extend(centre);

        let is_regripped = !earlier.is_some_and(|earlier| earlier.grips_as(asked));
        if let Some(held) =
            stock.holding.figures.filter(|_| is_regripped && !self.0.rooms[asked.placing.clamping].is_empty())
        {
            let mut later =
                setups[index..].iter().filter(|later| later.asked.placing.clamping == asked.placing.clamping);
            let is_supported = later.any(|later| later.asked.centre(0.0).is_some());
            let thickness = if held.kind == HoldingKind::Vice { held.gripped } else { 2.0 * high.v };
            faults.extend(
                held.weakness(thickness, is_supported, words)
                    .map(|cause| (FindingKind::WeakHold, cause, end)),
            );
        }
        if std::f64::consts::TAU * high.v * top_rpm > 1000.0 * FASTEST_RIM {
            let cause = message!(
                "{rpm} rpm is too fast for stock of Ø{diameter}: the jaws may lose their grip. Set the rpm limit to {usual}, or to what the chuck's maker allows.",
                rpm = top_rpm.round(),
                diameter = words.length(2.0 * high.v),
                usual = chuck_rpm(2.0 * high.v)
            );
            faults.push((FindingKind::ChuckRpm, cause, Point3::new(high.v, 0.0, end.z)));
        }
        let is_block = asked.blank.is_block && !words.is_lathe;
        faults.extend(first_hit(changes, stock, is_block).map(|(change, place)| {
            let cause = message!(
                "At a tool change T{tool} reaches {more} further than the tool before it, and hits the stock or its holding at {at}. Move the change point further away.",
                tool = change.number,
                more = words.length(change.overhang),
                at = words.place(place)
            );
            (FindingKind::ChangeCollision, cause, place)
        }));
        faults
    }

    /// Stock that `stays` keeps its place in the jaws, unless it is given another.
    fn grip(&self, asked: &Asked, stays: bool, stock: &mut Stock) -> Clamped {
        let (words, rooms) = (&self.0.words, &self.0.rooms[asked.placing.clamping]);
        let kept = stock.holding.figures.filter(|kept| stays && !kept.is_assumed && kept.kind == asked.kind);
        match asked.kind {
            HoldingKind::Chuck | HoldingKind::Collet if asked.blank.is_block && !words.is_lathe => Err(
                message!("On a mill, a block needs a vice, the table or a spoil board. Choose one of those."),
            ),
            HoldingKind::Chuck | HoldingKind::Collet => {
                // Its end may have been faced since.
                let [low, high] = stock.part().bounds().unwrap_or_default();
                let free_z = if asked.placing.on_sub_spindle { low.u } else { high.u };
                let stick_out = kept.map(|kept| (free_z - kept.jaw_z).abs());
                chuck::clamp(asked, stick_out, stock, rooms, words)
            }
            _ if words.is_lathe => Err(message!("A lathe needs a chuck or a collet. Choose one of those.")),
            HoldingKind::Vice => bench::in_vice(asked, kept.map(|kept| kept.grip), stock, rooms, words),
            HoldingKind::Table | HoldingKind::SpoilBoard => bench::on_table(asked, stock),
        }
    }

    /// Before the moves are cut.
    pub fn follow(&mut self, pass: &mut Pass<'_>, job: &Job, moves: Range<usize>) {
        let clamping = |index: usize| self.0.setups[index].asked.placing.clamping;
        let Some(held) = pass.stock.holding.workset.map(clamping) else { return };
        // A WORKSET that goes to other stock moves in that stock's coordinates.
        let own = job.transition.and_then(|transition| setup_at(&self.0.setups, transition));
        if pass.begun.is_some() || own.is_some_and(|own| clamping(own) != held) {
            return;
        }
        tailstock::watch_part_off(pass, moves.clone());
        let (setting, is_lathe) = (pass.setting, pass.words.is_lathe);
        let holding = &pass.stock.holding;
        let is_assumed = holding.figures.is_some_and(|figures| figures.is_assumed);
        let kind_of = |member: Member| match is_assumed && member != Member::Centre {
            true => FindingKind::AssumedHolding,
            false => FindingKind::Holding,
        };
        let mut cores: Vec<(Member, Shape)> =
            holding.solids.iter().filter_map(|solid| Some((solid.member, solid.core(FLATNESS)?))).collect();
        let (mut bodies, mut furthest) = (Bodies::of(&setting), None::<(f64, usize, Point3<f64>)>);
        for index in moves {
            let one = pass.move_at(index);
            let table = pass.run.conditions_of(&one).table;
            let meet = |bodies: &mut Bodies, way: Move| {
                legs(way, &setting, table, is_lathe).find_map(|leg| {
                    cores.iter().find_map(|(member, core)| Some((*member, bodies.meet(&leg, core)?)))
                })
            };
            let straight = meet(&mut bodies, one);
            let dog_leg = || pass.dog_leg(&one).into_iter().find_map(|way| meet(&mut bodies, way));
            if let Some((member, place)) = straight.or_else(dog_leg) {
                let (kind, at) = (kind_of(member), pass.words.place(place));
                let cause = match (kind, straight) {
                    (FindingKind::AssumedHolding, _) => message!(
                        "The tool would hit a usual chuck or vice at {at}. Enter the holding in the Work setup.",
                        at = at
                    ),
                    (_, Some(_)) if meet(&mut Bodies::certain(&setting), one).is_none() => message!(
                        "{cause} Its holder is taken to be a usual one: enter the real one in the Tool if that is slimmer.",
                        cause = member.when_hit(at)
                    ),
                    (_, Some(_)) => member.when_hit(at),
                    (_, None) => message!(
                        "A rapid hits the holding at {at} if each axis moves at its own speed (a dogleg rapid). Move the safety planes out.",
                        at = at
                    ),
                };
                pass.log.report(kind, cause, index, place);
                cores.retain(|(member, _)| kind_of(*member) != kind);
            }
            for leg in legs(one, &setting, table, is_lathe).filter(|_| is_cut(&one, pass.profile)) {
                let past = past_the_end(pass, &leg);
                if past > furthest.map_or(breakthrough(&setting) + FLATNESS, |(past, ..)| past) {
                    furthest = Some((past, index, leg.ends[1]));
                }
            }
        }
        if let Some((past, index, place)) = furthest {
            let cause = message!(
                "The cut goes {past} past the far end of the stock, to {at}. Check its length or depth, and the blank.",
                past = pass.words.length(past),
                at = pass.words.place(place)
            );
            pass.log.report(FindingKind::PastBlank, cause, index, place);
        }
    }
}

fn breakthrough(setting: &Setting) -> f64 {
    let is_threading = matches!(setting.tool.shape, ToolShape::Tap { .. } | ToolShape::ThreadMill { .. });
    point_length(setting)
        + BREAKTHROUGH.max(if is_threading { PITCHES_OF_A_LEAD * setting.pitch } else { 0.0 })
}

/// How far the tip ends up beyond the stock: the way that a rotating tool points, or on a lathe towards the chuck.
fn past_the_end(pass: &Pass<'_>, leg: &Leg) -> f64 {
    let Holding { clamped, facing, .. } = pass.stock.holding;
    let beyond = |back: Vector3<f64>| (Shape::Block(clamped).support(-back) - leg.ends[1]).dot(&back);
    match (pass.setting.tool.rotates, pass.words.is_lathe) {
        (false, _) => beyond(facing),
        (true, false) => beyond(leg.axis),
        (true, true) if leg.axis.z.abs() > 0.99 => beyond(leg.axis),
        (true, true) => {
            let swung = Shape::ring([clamped[0].z, clamped[1].z], [0.0, pass.stock.outer_radius]);
            let across = (swung.support(-leg.axis) - leg.ends[1]).dot(&leg.axis);
            across.max(beyond(facing) - pass.setting.tool.radius())
        }
    }
}
