//! The view: the part as it stands after the selection, or at the player's moment, under the path.

mod gauge;
mod player;
mod viewer;

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use cyclewright_ui::{MainWindow, View, ViewChoice};
use gauge::Gauge;
use nalgebra::Point3;
use player::Player;
use slint::{Color, ComponentHandle, SharedString, VecModel};
use viewer::Viewer;

use super::{Checked, Handle, Session, on, update_rows};
use crate::app::editor::Editor;
use crate::app::editor::model::Readout;
use crate::app::editor::simulation::Wanted;
use crate::base::message::message;
use crate::machine::moves::Move;
use crate::nc::target::Built;
use crate::part::job::spots;
use crate::part::project::{Before, Walk};
use crate::proof::check::{Moment, clock};
use crate::proof::picture::{PartModel, Scene, Shape, Style};
use crate::proof::stock::{Clamping, Probe, Slice};

/// Times the machine's own.
const SPEEDS: [i32; 4] = [1, 5, 20, 100];
/// Until the user chooses a speed, it is the slowest that plays through in this many seconds.
const PATIENCE: f64 = 30.0;
/// Pixels by which a finger may miss a line of the section.
const REACH: f64 = 24.0;

pub struct ViewPane {
    /// Apart from the editor, because the window draws whenever it likes.
    viewer: Rc<RefCell<Viewer>>,
    /// From a press of Play or of the slider until the next edit or selection.
    player: Option<Player>,
    /// An index into `SPEEDS`.
    speed: usize,
    has_users_speed: bool,
    /// The build and the selection on show.
    shown: (u64, Option<usize>),
    /// The selection's moves, or all.
    moves: Range<usize>,
    /// The selection is a transition that cuts, so the slider spans only that.
    plays_alone: bool,
    /// The player's moment and the mark on show.
    drawn: (Option<Moment>, Option<Point3<f64>>),
    /// The last draft whose edited path has been drawn.
    redrawn_for: u64,
    gauge: Gauge,
    /// A tap has selected this transition. The part stays as it was after that selection, with its moves.
    held: Option<(usize, Option<usize>, usize)>,
    /// With the point that it goes through.
    slice: Option<(Point3<f64>, Slice)>,
    readout: Rc<VecModel<SharedString>>,
    is_new_project: bool,
    is_stale: bool,
}

impl ViewPane {
    pub fn connect(window: &MainWindow, handle: &Handle, session: &Session) -> ViewPane {
        let scene = Scene::on(session.target().profile(), session.document().project(), session.built());
        let (view, viewer) = (window.global::<View>(), Rc::new(RefCell::new(Viewer::new(window, scene))));
        let colour = |[red, green, blue, _]: [u8; 4]| Color::from_rgb_u8(red, green, blue);
        view.set_feed_colour(colour(Style::DARK.feed));
        view.set_rapid_colour(colour(Style::DARK.rapid));
        view.set_selected_colour(colour(Style::DARK.selected));
        // These change only the picture, and so spare the other panes.
        macro_rules! on_viewer {
            (|$viewer:ident $(, $argument:ident)*| $body:expr) => {{
                let (shared, window) = (viewer.clone(), window.as_weak());
                move |$($argument),*| {
                    let mut $viewer = shared.borrow_mut();
                    $body;
                    window.upgrade().inspect(|window| redraw(window, &$viewer));
                }
            }};
        }
        view.on_fit(on_viewer!(|viewer| viewer.fit()));
        view.on_drag(on_viewer!(|viewer, right, down, pans| viewer.drag(right.into(), down.into(), pans)));
        view.on_let_go(on_viewer!(|viewer| viewer.is_dragged = false));
        view.on_zoom_at(on_viewer!(|viewer, factor, x, y| viewer.zoom(factor.into(), [x.into(), y.into()])));
        view.on_toggle_path(on_viewer!(|viewer| viewer.overlay.hides_path ^= true));
        view.on_choose(on!(handle, |editor, choice| editor.panes.view.choose(choice)));
        view.on_play_or_pause(on!(handle, |editor| player(editor).play_or_pause()));
        view.on_scrub(on!(handle, |editor, share| player(editor).scrub(share.into())));
        view.on_next_speed(on!(handle, |editor| editor.panes.view.next_speed()));
        view.on_tick(on!(handle, |editor, now| editor.panes.view.tick(now)));
        view.on_tap(on!(handle, |editor, x, y| {
            let reach = REACH * f64::from(editor.window.window().scale_factor());
            editor.panes.view.tap([x.into(), y.into()], reach);
        }));
        view.on_toggle_cut(on!(handle, |editor| editor.panes.view.toggle_cut()));
        let readout = Rc::new(VecModel::default());
        view.set_readout(readout.clone().into());
        let shared = viewer.clone();
        view.on_draw(move |frame, _| shared.borrow_mut().draw(&frame).unwrap_or_default());
        ViewPane {
            viewer,
            player: None,
            speed: 0,
            has_users_speed: false,
            plays_alone: false,
            shown: (0, None),
            moves: 0..0,
            drawn: (None, None),
            redrawn_for: 0,
            gauge: Gauge::default(),
            held: None,
            slice: None,
            readout,
            is_new_project: true,
            is_stale: true,
        }
    }

    /// The next picture is of another project.
    pub fn start_over(&mut self) {
        self.is_new_project = true;
    }

    pub fn is_starting_over(&self) -> bool {
        self.is_new_project
    }

    /// Leaves the player, and fits the picture round the part and any mark.
    pub fn show_all(&mut self) {
        self.viewer.borrow_mut().fit();
        (self.player, self.is_stale) = (None, true);
    }

    pub fn wanted(&self) -> Wanted {
        let (end, with_surface) = (
            self.held.map_or(self.moves.end, |(.., end)| end),
            self.viewer.borrow().choice != ViewChoice::Section,
        );
        Wanted {
            moment: self.player.as_ref().map_or(Moment::after(end), Player::moment),
            with_surface,
            slice: self.slice.filter(|_| with_surface).map(|(_, slice)| slice),
            face: self.gauge.sought,
        }
    }

    /// Returns whether that face is still the one to be selected by.
    pub fn hold_for(&mut self, face: Probe, maker: usize) -> bool {
        let is_sought = self.gauge.sought.take_if(|sought| *sought == face).is_some();
        if is_sought {
            let (after, end) =
                self.held.map_or((self.shown.1, self.moves.end), |(_, after, end)| (after, end));
            self.held = Some((maker, after, end));
        }
        is_sought
    }

    fn tap(&mut self, pixel: [f64; 2], reach: f64) {
        let viewer = self.viewer.borrow();
        self.gauge.take(viewer.face_at(pixel, reach), viewer.choice == ViewChoice::Section);
        // A selection would end the playing.
        self.gauge.sought.take_if(|_| self.player.is_some());
        self.is_stale = true;
    }

    /// Through the face that was tapped last, or else through the middle.
    fn toggle_cut(&mut self) {
        let mut viewer = self.viewer.borrow_mut();
        let is_section = viewer.choice == ViewChoice::Section;
        if self.slice.take().is_some() && !is_section {
            return;
        }
        if is_section {
            viewer.look(ViewChoice::Orbit);
        }
        let point = self.gauge.faces.last().map_or(viewer.scene.middle(), |face| match face.shape {
            Shape::Cylinder { centre, .. } => centre,
            _ => face.touch.point,
        });
        self.slice = Some((point, viewer.slice_through(point)));
        (viewer.is_users, self.is_stale) = (true, true);
    }

    pub fn take_part(&mut self, part: PartModel, clamping: &Clamping) {
        let mut viewer = self.viewer.borrow_mut();
        viewer.show_clamping(clamping);
        viewer.set_part(Some(part));
        self.is_stale = true;
    }

    pub fn take_paintings(&mut self) {
        self.is_stale |= self.viewer.borrow_mut().take_paintings();
    }

    #[cfg(test)]
    pub fn positions(&self) -> Vec<Point3<f64>> {
        self.viewer.borrow().overlay.positions.clone()
    }

    #[cfg(test)]
    pub fn pixel_of(&self, point: Point3<f64>) -> [f64; 2] {
        self.viewer.borrow().camera.project(&point)
    }

    #[cfg(test)]
    pub fn finish_painting(&mut self) {
        self.viewer.borrow().finish_painting();
        self.take_paintings();
    }

    pub fn show(
        &mut self,
        window: &MainWindow,
        session: &Session,
        checked: Option<&Checked>,
        mark: Option<Point3<f64>>,
    ) {
        let (built, selected) = (session.built(), session.document().selection().transition());
        // Until a long program has run, the last picture stays but for the path that is being edited.
        if built.is_draft && !self.is_new_project {
            self.player = None;
            let is_new = std::mem::replace(&mut self.redrawn_for, session.builds()) != session.builds();
            if let Some(run) = session.edited_run().filter(|_| is_new) {
                let mut viewer = self.viewer.borrow_mut();
                viewer.scene.redraw_cuts(Scene::on(
                    session.target().profile(),
                    session.document().project(),
                    run,
                ));
                (viewer.overlay.selected, viewer.overlay.until, viewer.overlay.tool) = (selected, None, None);
                redraw(window, &viewer);
            }
            return self.show_player(window, session, checked);
        }
        if self.is_new_project || self.shown != (session.builds(), selected) {
            self.follow(session, selected);
        }
        self.player.take_if(|player| player.is_over());
        let moment = self.player.as_ref().map(Player::moment);
        let drawn = (moment, mark);
        let mut viewer = self.viewer.borrow_mut();
        if std::mem::take(&mut self.is_stale) | (std::mem::replace(&mut self.drawn, drawn) != drawn) {
            let at = self
                .player
                .as_ref()
                .and_then(|player| viewer.scene.tool_at(built, &player.jobs, player.moment()));
            let running = |moment: Moment| built.transition_at(built.run.moves.get(moment.moves)?.line);
            viewer.overlay.selected = moment.map_or(selected, running);
            viewer.overlay.until = moment.zip(at.as_ref().map(|(tip, _)| *tip));
            viewer.overlay.touches = self.gauge.faces.iter().map(|face| face.touch.point).collect();
            (viewer.overlay.tool, viewer.overlay.mark) = (at.and_then(|(_, tool)| tool), mark);
            redraw(window, &viewer);
        }
        let is_playing = self.player.as_ref().is_some_and(|player| player.is_playing);
        let lines = match moment.filter(|_| is_playing || self.gauge.faces.is_empty()) {
            Some(moment) => Readout(session).of_moment(moment),
            None => Readout(session).of_faces(&self.gauge.faces, self.gauge.is_exact),
        };
        update_rows(&self.readout, lines.iter().map(|line| session.language().say(line).into()).collect());
        window.global::<View>().set_is_cut_open(self.slice.is_some() && viewer.choice != ViewChoice::Section);
        let after =
            self.held.filter(|_| moment.is_none()).map_or(viewer.overlay.selected, |(_, after, _)| after);
        let caption = match (after, moment) {
            (Some(index), None) => message!("After operation {number}", number = index + 1),
            (Some(index), Some(_)) => message!("In operation {number}", number = index + 1),
            (None, _) if built.run.moves.iter().any(Move::is_cutting) => message!("The finished part"),
            (None, _) => message!("Blank"),
        };
        window.global::<View>().set_caption(session.language().say(&caption).into());
        drop(viewer);
        self.show_player(window, session, checked);
    }

    fn show_player(&mut self, window: &MainWindow, session: &Session, checked: Option<&Checked>) {
        let after_selection = |checked: &Checked| match self.shown.1 {
            Some(index) if self.plays_alone => {
                checked.times.get(index).map_or((0.0, 0.0), |own| (*own, *own))
            }
            Some(index) => (checked.times.iter().take(index + 1).sum(), checked.total),
            None => (checked.total, checked.total),
        };
        let playing = self.player.as_ref().map(|player| (player.played, player.length));
        let (seconds, total) = playing.or(checked.map(after_selection)).unwrap_or_default();
        if !self.has_users_speed {
            let is_enough = |speed: &i32| total <= PATIENCE * f64::from(*speed);
            self.speed = SPEEDS.iter().position(is_enough).unwrap_or(SPEEDS.len() - 1);
        }
        let view = window.global::<View>();
        view.set_can_play(!session.built().run.moves.is_empty());
        view.set_playing(self.player.as_ref().is_some_and(|player| player.is_playing));
        view.set_progress(if total > 0.0 { (seconds / total) as f32 } else { 0.0 });
        view.set_time(format!("{} / {}", clock(seconds), clock(total)).into());
        view.set_speed(SPEEDS[self.speed]);
    }

    /// Takes in an edit or another selection.
    fn follow(&mut self, session: &Session, selected: Option<usize>) {
        let mut viewer = self.viewer.borrow_mut();
        let (build, before) = std::mem::replace(&mut self.shown, (session.builds(), selected));
        self.held.take_if(|(maker, ..)| Some(*maker) != selected || build != session.builds());
        if self.held.is_none() {
            self.gauge = Gauge::default();
        }
        viewer.overlay.positions = positions(session).unwrap_or_default();
        let was_round = viewer.scene.is_round();
        if build != session.builds() {
            // The part on show lies as it did, until the simulation answers.
            let clamping = viewer.scene.clamping().clone();
            viewer.scene =
                Scene::on(session.target().profile(), session.document().project(), session.built());
            viewer.scene.show(&clamping);
        }
        // A round part lies as in a lathe and a block stands, so the camera cannot stay.
        let is_other_part = std::mem::take(&mut self.is_new_project) || was_round != viewer.scene.is_round();
        if is_other_part {
            viewer.scene.show(&Clamping::default());
            viewer.set_part(None);
            (viewer.is_users, self.slice) = (false, None);
        }
        if is_other_part || !viewer.is_users && before != selected && self.held.is_none() {
            let is_turning = viewer.scene.is_round() && !is_milling(session, selected);
            let choice = if is_turning { ViewChoice::Section } else { ViewChoice::Orbit };
            if is_other_part || choice != viewer.choice {
                viewer.look(choice);
            }
        }
        (self.player, self.moves, self.is_stale) = (None, moves_of(session.built(), selected), true);
        self.plays_alone =
            selected.is_some() && session.built().run.moves[self.moves.clone()].iter().any(Move::is_cutting);
    }

    fn choose(&mut self, choice: ViewChoice) {
        let mut viewer = self.viewer.borrow_mut();
        viewer.look(choice);
        self.slice = self.slice.map(|(point, _)| (point, viewer.slice_through(point)));
        (viewer.is_users, self.is_stale) = (true, true);
    }

    fn next_speed(&mut self) {
        (self.speed, self.has_users_speed) = ((self.speed + 1) % SPEEDS.len(), true);
    }

    fn tick(&mut self, now: i64) {
        let speed = SPEEDS[self.speed].into();
        self.player.iter_mut().for_each(|player| player.tick(now, speed));
    }
}

/// A new one stands at the start of the selection.
fn player(editor: &mut Editor) -> &mut Player {
    let view = &mut editor.panes.view;
    (view.gauge, view.held) = (Gauge::default(), None);
    view.player.get_or_insert_with(|| Player::new(&editor.session, &view.moves, view.plays_alone))
}

fn redraw(window: &MainWindow, viewer: &Viewer) {
    let view = window.global::<View>();
    view.set_choice(viewer.choice);
    view.set_has_section(viewer.scene.is_round());
    view.set_shows_path(!viewer.overlay.hides_path);
    view.set_revision(view.get_revision().wrapping_add(1));
}

/// Of the selected pattern or cut, in millimetres. A tilted plane's are left to its path.
fn positions(session: &Session) -> Option<Vec<Point3<f64>>> {
    let (document, profile) = (session.document(), session.target().profile());
    let (pattern, project) = (document.pattern()?, document.project());
    let index = document.cut().or(document.selection().transition())?;
    Before::next(document.catalogue(), &project.transitions[..index]).plane.is_none().then_some(())?;
    let (spots, cut) = (
        spots(document.catalogue(), profile, project, pattern)?,
        document.cut().and_then(|cut| document.form_at(cut)),
    );
    Some(
        spots
            .iter()
            .map(|spot| spot.on_part(cut.as_ref(), profile.is_lathe()) * project.units.millimetres())
            .collect(),
    )
}

/// A transition without moves has an empty range at its place in the run.
fn moves_of(built: &Built, selected: Option<usize>) -> Range<usize> {
    let moves = &built.run.moves;
    let before = |index: usize| {
        let is_earlier = |one: &Move| built.transition_at(one.line).is_some_and(|own| own < index);
        moves.iter().rposition(is_earlier).map_or(0, |last| last + 1)
    };
    selected.map_or(0..moves.len(), |index| before(index)..before(index + 1))
}

/// Whether the selection's tool rotates, or for the whole part any tool. A section does not show such cuts.
fn is_milling(session: &Session, selected: Option<usize>) -> bool {
    let (project, catalogue) = (session.document().project(), session.document().catalogue());
    let walk = Walk::over(catalogue, &project.transitions);
    let is_tool = |index: &usize| walk.after(*index).tool == Some(*index);
    let tools: Vec<usize> = match selected {
        Some(index) => walk.after(session.document().cut().unwrap_or(index)).tool.into_iter().collect(),
        None => (0..project.transitions.len()).filter(is_tool).collect(),
    };
    tools
        .into_iter()
        .map(|tool| &project.transitions[tool])
        .filter_map(|tool| tool.form(catalogue, project.units))
        .any(|form| form.word("work") == Some("milling"))
}
