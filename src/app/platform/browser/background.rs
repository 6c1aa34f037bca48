//! Work in the background. A page has one thread, so the work takes turns with the window.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use js_sys::Date;
use slint::Timer;

/// Longer than the gap between two keystrokes, because some of the work that follows cannot be split.
const HEAD_START: Duration = Duration::from_millis(250);
const TURN_IN_MILLISECONDS: f64 = 8.0;
/// Enough for the browser to take input and draw.
const BREAK: Duration = Duration::from_millis(2);

thread_local! {
    /// The window waits for the work, which therefore must not wait for the window.
    static IS_HURRIED: Cell<bool> = const { Cell::new(false) };
}

pub struct Job(Rc<RefCell<Task>>);

struct Task {
    /// `None` once it has returned.
    work: Option<Pin<Box<dyn Future<Output = ()>>>>,
    waker: Waker,
}

impl Task {
    fn go_on(&mut self) -> Poll<()> {
        self.work.take_if(|work| work.as_mut().poll(&mut Context::from_waker(&self.waker)).is_ready());
        if self.work.is_some() { Poll::Pending } else { Poll::Ready(()) }
    }
}

impl Job {
    pub fn start<Work: Future<Output = ()> + 'static>(work: impl FnOnce() -> Work + Send + 'static) -> Job {
        let task = Rc::new(RefCell::new(Task { work: Some(Box::pin(work())), waker: Waker::noop().clone() }));
        let shared = task.clone();
        let run = poll_fn(move |context| {
            let mut task = shared.borrow_mut();
            task.waker.clone_from(context.waker());
            task.go_on()
        });
        slint::spawn_local(run).expect("the page has an event loop");
        Job(task)
    }

    /// The window is about to wait for it, so all that is in hand is done now.
    pub fn hurry(&self) {
        IS_HURRIED.set(true);
        _ = self.0.borrow_mut().go_on();
        IS_HURRIED.set(false);
    }

    /// Lets the work return.
    pub fn join(self) {
        self.hurry();
    }
}

/// Lets the window answer the user first.
pub async fn give_head_start() {
    pause(HEAD_START).await;
}

/// Calls `step` until it returns true. Its argument tells it when to stop for the window.
pub async fn in_turns(mut step: impl FnMut(&dyn Fn() -> bool) -> bool) {
    loop {
        pause(BREAK).await;
        let end = Date::now() + TURN_IN_MILLISECONDS;
        if step(&|| !IS_HURRIED.get() && Date::now() > end) {
            return;
        }
    }
}

async fn pause(time: Duration) {
    let (timer, mut is_started) = (Timer::default(), false);
    poll_fn(|context| {
        if IS_HURRIED.get() || is_started && !timer.running() {
            return Poll::Ready(());
        }
        if !std::mem::replace(&mut is_started, true) {
            let waker = context.waker().clone();
            timer.start(slint::TimerMode::SingleShot, time, move || waker.wake_by_ref());
        }
        Poll::Pending
    })
    .await;
}
