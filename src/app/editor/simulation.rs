//! The stock simulation, in the background: the part for the view, and the findings.

use std::future::poll_fn;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::pin;
use std::sync::Arc;
use std::task::Poll;

use cyclewright_ui::{MainWindow, View};
use slint::ComponentHandle;

use super::model::{Checked, Selection, Session, Snapshot};
use super::worker::{Desk, Worker, with_breaks};
use super::{Editor, Handle};
use crate::app::platform::background;
use crate::nc::target::Built;
use crate::proof::check::Moment;
use crate::proof::picture::PartModel;
use crate::proof::stock::{Clamping, Probe, Search, Simulator, Slice};

/// The part that the view is to show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wanted {
    pub moment: Moment,
    /// A section needs none, and comes much sooner without it.
    pub with_surface: bool,
    pub slice: Option<Slice>,
    /// A face whose maker is asked for.
    pub face: Option<Probe>,
}

#[derive(Clone)]
struct Order {
    snapshot: Arc<Snapshot>,
    wanted: Wanted,
}

enum Answer {
    Completed(Box<Built>),
    PartModel(Box<PartModel>, Clamping),
    Checked(Checked),
    /// The transition that has made a face.
    Maker(Probe, usize),
}

pub struct Simulation {
    /// Each answer comes with its build.
    worker: Worker<Order, (u64, Answer)>,
    last: Option<Order>,
    /// Earlier builds are of another project.
    first_build: u64,
}

/// For the background: has the window take the answers that have come.
pub fn waker(window: &MainWindow) -> impl Fn() + Send + 'static {
    let window = window.as_weak();
    // Without an event loop there is nobody to tell.
    move || _ = window.upgrade_in_event_loop(|window| window.global::<View>().invoke_answered())
}

impl Simulation {
    pub fn start(window: &MainWindow, handle: &Handle) -> Simulation {
        let handle = handle.clone();
        window.global::<View>().on_answered(move || handle.update(Editor::take_answers));
        Simulation { worker: Worker::start(waker(window), work), last: None, first_build: 0 }
    }

    /// Does nothing if it was the last thing asked.
    pub fn ask(&mut self, session: &Session, wanted: Wanted) {
        let snapshot = match self.last.as_ref().filter(|last| last.snapshot.build == session.builds()) {
            Some(last) if last.wanted == wanted => return,
            Some(last) => last.snapshot.clone(),
            None => Arc::new(Snapshot::of(session)),
        };
        self.worker.order(self.last.insert(Order { snapshot, wanted }).clone());
    }
}

impl Editor {
    fn take_answers(&mut self) {
        let first_build = self.simulation.first_build;
        for (build, answer) in
            self.simulation.worker.answers().into_iter().filter(|(of, _)| *of >= first_build)
        {
            match answer {
                Answer::Completed(built) => self.session.take_completed(build, *built),
                Answer::PartModel(part, clamping) => self.panes.view.take_part(*part, &clamping),
                Answer::Checked(checked) => self.checked = Some(checked),
                Answer::Maker(face, maker)
                    if build == self.session.builds() && self.panes.view.hold_for(face, maker) =>
                {
                    self.session.edit(|document| document.select(Selection::Transition(maker)))
                }
                Answer::Maker(..) => {}
            }
        }
        self.panes.view.take_paintings();
    }

    /// Another project is open, or the list has another order.
    pub fn forget_simulation(&mut self) {
        (self.checked, self.simulation.first_build) = (None, self.session.builds());
    }

    /// Waits for the check of the project as it stands.
    pub fn finish_check(&mut self) -> Checked {
        self.session.complete();
        self.simulation.ask(&self.session, self.panes.view.wanted());
        self.simulation.worker.finish();
        self.take_answers();
        let build = self.session.builds();
        self.checked.clone().filter(|checked| checked.build == build).unwrap_or_else(|| failed(build))
    }
}

fn failed(build: u64) -> Checked {
    Checked { build, has_failed: true, ..Checked::default() }
}

async fn work(desk: Desk<Order, (u64, Answer)>) {
    let mut next = desk.next().await;
    while let Some(order) = next {
        let build = order.snapshot.build;
        // One program that the simulation cannot take must not end all later checks, nor pass as clean.
        next = match unless_it_panics(follow(&desk, order)).await {
            Some(next) => next,
            None => {
                desk.answer((build, Answer::Checked(failed(build))));
                desk.next().await
            }
        };
    }
}

async fn unless_it_panics<T>(work: impl Future<Output = T>) -> Option<T> {
    let mut work = pin!(work);
    poll_fn(|context| {
        let step = catch_unwind(AssertUnwindSafe(|| work.as_mut().poll(context)));
        step.map_or(Poll::Ready(None), |step| step.map(Some))
    })
    .await
}

/// Serves the orders for one build, and returns the first for another.
async fn follow(desk: &Desk<Order, (u64, Answer)>, Order { snapshot, mut wanted }: Order) -> Option<Order> {
    let build = snapshot.build;
    // Only a newer build calls the work off. Newer moments would leave no part at all while the program plays.
    let is_wanted = || desk.is_wanted(|order| order.snapshot.build != build);
    background::give_head_start().await;
    if !is_wanted() {
        return desk.next().await;
    }
    if snapshot.built.is_draft {
        let built = snapshot.target.complete(&snapshot.project, Built::clone(&snapshot.built));
        desk.answer((build, Answer::Completed(Box::new(built))));
        loop {
            let order = desk.next().await?;
            if order.snapshot.build != build {
                return Some(order);
            }
        }
    }
    let start = || Simulator::new(&snapshot.target, &snapshot.project, &snapshot.built);
    let (mut simulator, mut is_checked, mut shown) = (start(), false, None);
    loop {
        let Wanted { moment, with_surface, slice, face } = wanted;
        if moment.moves < simulator.moves_done() {
            simulator = start();
        }
        let is_shown = shown.replace(Wanted { face: None, ..wanted }) == shown;
        if !is_shown && advance(&mut simulator, moment.moves, &is_wanted).await {
            let during = (moment.share > 0.0).then(|| simulator.stock_during(moment.share));
            let stock = during.as_ref().unwrap_or(simulator.stock());
            if let Some(part) = with_breaks(PartModel::sliced(stock, with_surface, slice), &is_wanted).await {
                desk.answer((build, Answer::PartModel(Box::new(part), stock.clamping().clone())));
            }
        }
        if let Some(face) = face
            && let Some(maker) = maker_of(face, &simulator, start(), &is_wanted).await
        {
            desk.answer((build, Answer::Maker(face, maker)));
        }
        if !std::mem::replace(&mut is_checked, true) && is_wanted() {
            // A stop inside a transition could change its findings.
            let mut rest = if simulator.is_between_transitions() { simulator.clone() } else { start() };
            if advance(&mut rest, usize::MAX, &is_wanted).await {
                desk.answer((build, Answer::Checked(Checked::of(&snapshot, &rest))));
            }
        }
        match desk.next().await? {
            order if order.snapshot.build == build => wanted = order.wanted,
            order => return Some(order),
        }
    }
}

/// `now` has the stock that the face is on.
async fn maker_of(
    face: Probe,
    now: &Simulator<'_>,
    mut again: Simulator<'_>,
    is_wanted: &dyn Fn() -> bool,
) -> Option<usize> {
    let mut search = Search::new(face, &now.stock().clamping().lie, &again)?;
    for (transition, end) in again.cuts().into_iter().filter(|(_, end)| *end <= now.moves_done()) {
        advance(&mut again, end, is_wanted).await.then_some(())?;
        search.note(transition, again.stock());
    }
    search.maker
}

/// Returns whether it got there, and is still wanted.
async fn advance(simulator: &mut Simulator<'_>, moves: usize, is_wanted: &dyn Fn() -> bool) -> bool {
    let mut is_there = false;
    background::in_turns(|is_turn_over| {
        is_there = simulator.advance_to(moves, &|| is_wanted() && !is_turn_over());
        is_there || !is_wanted()
    })
    .await;
    is_there && is_wanted()
}
