//! Long work that may stop for a moment, so that a browser's one thread can answer a key meanwhile.

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// Work may stop here. Only [`go_on`] and [`at_once`] can run such work, since nothing wakes it.
pub async fn allow() {
    let mut has_stopped = false;
    poll_fn(|_| if std::mem::replace(&mut has_stopped, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
}

/// Up to the next break.
pub fn go_on<T>(work: Pin<&mut impl Future<Output = T>>) -> Poll<T> {
    work.poll(&mut Context::from_waker(Waker::noop()))
}

pub fn at_once<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = go_on(work.as_mut()) {
            return result;
        }
    }
}
