//! The on-screen keys.

use std::rc::Rc;

use cyclewright_ui::{Keypad, MainWindow, Unfolded};
use slint::platform::{Key, WindowEvent};
use slint::{ComponentHandle, Model, SharedString, ToSharedString, VecModel};

use super::{Handle, Session, model, on, update_rows};
use crate::base::translations::Language;

/// Each with the name on the key that leads to it.
const LATIN: Alphabet = ("abc", ["1234567890", "qwertyuiop", "asdfghjkl/", "zxcvbnm,.-"]);
const RUSSIAN: Alphabet = ("рус", ["1234567890-ё", "йцукенгшщзхъ", "фывапролджэ/", "ячсмитьбю,."]);
const UKRAINIAN: Alphabet = ("укр", ["1234567890-'", "йцукенгшщзхї", "фівапролджєґ", "ячсмитьбю,./"]);
const SIGNS: Alphabet = ("#+=", ["1234567890", "Ø×°±%#$&@~", "()[]{}<>|\\", "+*=_:;!?\"'"]);

type Alphabet = (&'static str, [&'static str; 4]);

#[derive(Default)]
pub struct KeypadPane {
    alphabet: usize,
    shifted: bool,
    names: Rc<VecModel<SharedString>>,
    shown: Option<(Language, usize, bool)>,
}

impl KeypadPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> KeypadPane {
        let (keypad, pane) = (window.global::<Keypad>(), KeypadPane::default());
        keypad.set_names(pane.names.clone().into());
        keypad.on_shift(on!(handle, |editor| editor.panes.keypad.shifted ^= true));
        keypad.on_switch_alphabet(on!(handle, |editor| editor.panes.keypad.alphabet += 1));
        keypad.on_set_wanted(on!(handle, |editor, wanted| {
            editor.session.change_settings(|settings| settings.keypad = Some(wanted))
        }));
        window.global::<Unfolded>().on_seek(|options, current, letter| {
            let (count, letter) = (options.row_count() as i32, letter.to_lowercase());
            let fits = |at: &i32| {
                options.row_data(*at as usize).is_some_and(|it| it.to_lowercase().starts_with(&letter))
            };
            (1..=count).map(|ahead| (current + ahead) % count).find(fits).unwrap_or(current)
        });
        let weak = window.as_weak();
        keypad.on_clear(move || {
            let Some(window) = weak.upgrade() else { return };
            window.window().dispatch_event(WindowEvent::KeyPressed { text: Key::Control.into() });
            press(&window, 'a');
            window.window().dispatch_event(WindowEvent::KeyReleased { text: Key::Control.into() });
            press(&window, Key::Backspace.into());
        });
        let (window, handle) = (window.as_weak(), handle.clone());
        // The field's own callback changes the editor, so this one must not hold it meanwhile.
        keypad.on_press(move |keys| {
            let Some(window) = window.upgrade() else { return };
            keys.chars().for_each(|key| press(&window, key));
            handle.update(|editor| editor.panes.keypad.shifted = false);
        });
        pane
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session) {
        let (keypad, wanted) = (window.global::<Keypad>(), session.settings().keypad);
        keypad.set_is_chosen(wanted.is_some());
        keypad.set_is_wanted(wanted == Some(true));
        let dimensions = &session.document().project().dimensions;
        update_rows(&self.names, dimensions.iter().map(|dimension| (&dimension.name).into()).collect());
        let shown = Some((session.language(), self.alphabet, self.shifted));
        if std::mem::replace(&mut self.shown, shown) == shown {
            return;
        }
        let alphabets: &[Alphabet] = match session.language() {
            Language::English => &[LATIN, SIGNS, RUSSIAN, UKRAINIAN],
            Language::Russian => &[RUSSIAN, LATIN, SIGNS, UKRAINIAN],
            Language::Ukrainian => &[UKRAINIAN, LATIN, SIGNS, RUSSIAN],
        };
        let [(_, rows), (next, _)] = [0, 1].map(|ahead| alphabets[(self.alphabet + ahead) % alphabets.len()]);
        let rows = rows.map(|row| if self.shifted { row.to_uppercase() } else { row.to_owned() });
        keypad
            .set_letters(model(rows.iter().map(|row| model(row.chars().map(|key| key.to_shared_string())))));
        keypad.set_next_alphabet(next.into());
        keypad.set_shifted(self.shifted);
    }
}

fn press(window: &MainWindow, key: char) {
    window.window().dispatch_event(WindowEvent::KeyPressed { text: key.into() });
    window.window().dispatch_event(WindowEvent::KeyReleased { text: key.into() });
}
