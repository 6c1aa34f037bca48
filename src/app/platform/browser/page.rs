//! The page round the editor: the elements of `web/index.html`, and the browser's events.

use std::cell::Cell;
use std::io;

use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlInputElement};

/// In the storage of this tab, which outlasts a reload.
const HAS_STOPPED: &str = "cyclewright-has-stopped";

thread_local! {
    static WANTS_KEYBOARD: Cell<bool> = const { Cell::new(false) };
}

pub fn element<Kind: JsCast>(id: &str) -> io::Result<Kind> {
    let found =
        web_sys::window().and_then(|window| window.document()?.get_element_by_id(id)?.dyn_into().ok());
    found.ok_or_else(|| io::Error::other(format!("index.html has no #{id}")))
}

pub fn error(thrown: JsValue) -> io::Error {
    io::Error::other(
        thrown.dyn_ref::<js_sys::Error>().map_or(format!("{thrown:?}"), |one| one.message().into()),
    )
}

/// The editor cannot go on, and `web/start.js` is to say so.
pub fn stop(cause: &str) {
    let Some(window) = web_sys::window() else { return };
    if let Ok(Some(storage)) = window.session_storage() {
        storage.set_item(HAS_STOPPED, "").ok();
    }
    if let Ok(place) = element::<web_sys::Element>("cause") {
        place.set_text_content(Some(cause));
    }
    Event::new("cyclewright-stopped").and_then(|event| window.dispatch_event(&event)).ok();
}

/// Whether the last run in this tab ended in [`stop`]. It tells once.
pub fn has_stopped_before() -> bool {
    let Some(storage) = web_sys::window().and_then(|window| window.session_storage().ok()?) else {
        return false;
    };
    let has_stopped = storage.get_item(HAS_STOPPED).is_ok_and(|mark| mark.is_some());
    storage.remove_item(HAS_STOPPED).ok();
    has_stopped
}

/// A tablet may end a hidden page without another word.
pub fn on_leaving(act: impl Fn() + Clone + 'static) {
    for event in ["visibilitychange", "pagehide", "cyclewright-leaving"] {
        let act = act.clone();
        listen(event, move |_| act());
    }
}

/// `act` says whether the editor had a page to go back to. Otherwise the browser goes back.
pub fn on_back(act: impl Fn() -> bool + 'static) {
    listen("cyclewright-back", move |event| {
        if act() {
            event.prevent_default();
        }
    });
}

/// The storage has begun to fail, or works again.
pub fn on_storage_news(act: impl Fn() + 'static) {
    listen("cyclewright-storage", move |_| act());
}

/// Slint takes text through a hidden field, whose focus would raise the tablet's keyboard over the editor's own.
pub fn govern_keyboard() {
    listen("focusin", |event| {
        if let Some(field) = event.target().and_then(|target| target.dyn_into::<HtmlInputElement>().ok()) {
            field.set_input_mode(if WANTS_KEYBOARD.get() { "text" } else { "none" });
        }
    });
}

pub fn want_keyboard(is_wanted: bool) {
    WANTS_KEYBOARD.set(is_wanted);
}

/// For as long as the page lives.
fn listen(event: &str, listener: impl Fn(Event) + 'static) {
    let listener = Closure::<dyn Fn(Event)>::new(listener).into_js_value();
    if let Some(window) = web_sys::window() {
        window.add_event_listener_with_callback(event, listener.unchecked_ref()).ok();
    }
}
