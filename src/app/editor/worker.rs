//! Works in the background on the newest order only: one that it has not yet taken is replaced by the next.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, Waker};

use crate::app::platform::background::{self, Job};
use crate::base::breaks;

/// The window's end. Dropping it ends the work.
pub struct Worker<Order, Answer> {
    tray: Arc<Tray<Order>>,
    answers: Receiver<Answer>,
    /// `None` only while it is closed.
    job: Option<Job>,
}

/// The background's end.
pub struct Desk<Order, Answer> {
    tray: Arc<Tray<Order>>,
    answers: Sender<Answer>,
    wake: Box<dyn Fn() + Send>,
}

struct Tray<Order> {
    state: Mutex<State<Order>>,
    changed: Condvar,
}

struct State<Order> {
    order: Option<Order>,
    is_busy: bool,
    is_closed: bool,
    /// The desk's, while it waits for an order.
    waker: Option<Waker>,
}

impl<Order> Tray<Order> {
    fn state(&self) -> MutexGuard<'_, State<Order>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, change: impl FnOnce(&mut State<Order>)) {
        let mut state = self.state();
        change(&mut state);
        let waker = state.waker.take();
        drop(state);
        waker.into_iter().for_each(Waker::wake);
        self.changed.notify_all();
    }
}

impl<Order: Send + 'static, Answer: Send + 'static> Worker<Order, Answer> {
    /// The background calls `wake` after each answer.
    pub fn start<Work: Future<Output = ()> + 'static>(
        wake: impl Fn() + Send + 'static,
        work: impl FnOnce(Desk<Order, Answer>) -> Work + Send + 'static,
    ) -> Self {
        let state = Mutex::new(State { order: None, is_busy: false, is_closed: false, waker: None });
        let (tray, (sender, answers)) = (Arc::new(Tray { state, changed: Condvar::new() }), channel());
        let desk = Desk { tray: tray.clone(), answers: sender, wake: Box::new(wake) };
        Worker { tray, answers, job: Some(Job::start(move || work(desk))) }
    }

    pub fn order(&self, order: Order) {
        self.amend(|_| order);
    }

    /// `order` gets the one that it replaces, if that still waits.
    pub fn amend(&self, order: impl FnOnce(Option<Order>) -> Order) {
        self.tray.change(|state| state.order = Some(order(state.order.take())));
    }

    /// Those that have come.
    pub fn answers(&self) -> Vec<Answer> {
        self.answers.try_iter().collect()
    }

    /// Blocks until there is nothing left to do.
    pub fn finish(&self) {
        self.job.iter().for_each(Job::hurry);
        let has_work =
            |state: &mut State<Order>| !state.is_closed && (state.is_busy || state.order.is_some());
        drop(self.tray.changed.wait_while(self.tray.state(), has_work));
    }

    /// Blocks until the last order is done, and the work has let go of all that it held.
    pub fn close(&mut self) {
        self.finish();
        self.tray.change(|state| state.is_closed = true);
        self.job.take().into_iter().for_each(Job::join);
    }
}

impl<Order, Answer> Desk<Order, Answer> {
    /// Waits for an order. `None` once the window has gone.
    pub async fn next(&self) -> Option<Order> {
        self.tray.change(|state| state.is_busy = false);
        poll_fn(|context| {
            let mut state = self.tray.state();
            if state.order.is_none() && !state.is_closed {
                state.waker = Some(context.waker().clone());
                return Poll::Pending;
            }
            state.is_busy = true;
            Poll::Ready(state.order.take().filter(|_| !state.is_closed))
        })
        .await
    }

    /// Whether the work in hand is still worth finishing, unless the waiting order `replaces` it.
    pub fn is_wanted(&self, replaces: impl FnOnce(&Order) -> bool) -> bool {
        let state = self.tray.state();
        !state.is_closed && !state.order.as_ref().is_some_and(replaces)
    }

    pub fn answer(&self, answer: Answer) {
        if self.answers.send(answer).is_ok() {
            (self.wake)();
        }
    }
}

/// Runs `work` through its breaks, in turns with the window. `None` if it is called off.
pub async fn with_breaks<T>(work: impl Future<Output = T>, is_wanted: &dyn Fn() -> bool) -> Option<T> {
    let (mut work, mut result) = (pin!(work), None);
    background::in_turns(|is_turn_over| {
        while result.is_none() && is_wanted() && !is_turn_over() {
            if let Poll::Ready(done) = breaks::go_on(work.as_mut()) {
                result = Some(done);
            }
        }
        result.is_some() || !is_wanted()
    })
    .await;
    result
}

impl<Order, Answer> Drop for Worker<Order, Answer> {
    fn drop(&mut self) {
        self.tray.change(|state| state.is_closed = true);
    }
}

/// Nobody waits for work that has ended.
impl<Order, Answer> Drop for Desk<Order, Answer> {
    fn drop(&mut self) {
        self.tray.change(|state| state.is_closed = true);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn orders_that_come_during_the_work_call_it_off_and_only_the_last_is_done() {
        type Gate = Option<Arc<Barrier>>;
        let worker: Worker<(u32, Gate), (u32, bool)> = Worker::start(
            || {},
            async |desk: Desk<(u32, Gate), _>| {
                while let Some((number, gate)) = desk.next().await {
                    if let Some(gate) = gate {
                        gate.wait();
                        gate.wait();
                    }
                    desk.answer((number, desk.is_wanted(|_| true)));
                }
            },
        );
        let gate = Arc::new(Barrier::new(2));
        worker.order((1, Some(gate.clone())));
        gate.wait();
        (2..=4).for_each(|number| worker.order((number, None)));
        gate.wait();
        worker.finish();
        assert_eq!(worker.answers(), [(1, false), (4, true)]);
    }

    #[test]
    fn work_that_has_ended_is_not_waited_for() {
        let worker: Worker<(), ()> = Worker::start(|| {}, async |_| {});
        worker.order(());
        worker.finish();
        assert!(worker.answers().is_empty());
    }
}
