//! Taps as people make them: by mouse or finger, with slips, slow presses and double taps.

use std::cell::Cell;
use std::time::Duration;

use i_slint_backend_testing::mock_elapsed_time;
use i_slint_core::input::TouchPhase;
use i_slint_core::platform::InternalEvent;
use slint::platform::{PointerEventButton, WindowEvent};
use slint::{ComponentHandle, LogicalPosition};

use super::operator::Operator;

#[derive(Clone, Copy, Debug)]
pub struct Manner {
    /// Pixels to the right, while it is down.
    pub slip: f32,
    pub milliseconds: u64,
}

pub const MANNERS: [Manner; 4] = [
    Manner { slip: 2.0, milliseconds: 60 },
    Manner { slip: 0.0, milliseconds: 40 },
    Manner { slip: -5.0, milliseconds: 150 },
    Manner { slip: 1.0, milliseconds: 900 },
];

#[derive(Default)]
pub struct Hand {
    pub is_finger: Cell<bool>,
    /// Keys and taps so far.
    pub inputs: Cell<usize>,
}

impl Hand {
    pub fn count_input(&self) {
        self.inputs.set(self.inputs.get() + 1);
    }
}

impl Operator {
    /// A tablet of 1280 by 800 with this many of the screen's pixels for each of those.
    pub fn by_finger(self, density: f32) -> Operator {
        self.hand.is_finger.set(true);
        self.send(WindowEvent::ScaleFactorChanged { scale_factor: density });
        self.resize(1280, 800);
        self
    }

    pub fn tap(&self, at: LogicalPosition) {
        self.touch(at, MANNERS[self.hand.inputs.get() % MANNERS.len()]);
        // Long enough for the next tap not to be a double one.
        mock_elapsed_time(Duration::from_millis(600));
    }

    /// The second lands a little beside the first.
    pub fn double_tap(&self, label: &str) {
        let at = self.middle_of(label);
        self.touch(at, MANNERS[0]);
        self.window.window().take_snapshot().unwrap();
        mock_elapsed_time(Duration::from_millis(180));
        self.touch(LogicalPosition::new(at.x - 6.0, at.y + 4.0), MANNERS[1]);
        mock_elapsed_time(Duration::from_millis(600));
    }

    pub fn touch(&self, at: LogicalPosition, Manner { slip, milliseconds }: Manner) {
        self.hand.count_input();
        let (end, button) = (LogicalPosition::new(at.x + slip, at.y), PointerEventButton::Left);
        let finger = |at: LogicalPosition, phase| {
            WindowEvent::internal(InternalEvent::Touch { id: 1, position: [at.x, at.y].into(), phase })
        };
        let [down, moved, up] = if self.hand.is_finger.get() {
            [finger(at, TouchPhase::Started), finger(end, TouchPhase::Moved), finger(end, TouchPhase::Ended)]
        } else {
            self.send(WindowEvent::PointerMoved { position: at });
            [
                WindowEvent::PointerPressed { position: at, button },
                WindowEvent::PointerMoved { position: end },
                WindowEvent::PointerReleased { position: end, button },
            ]
        };
        self.send(down);
        mock_elapsed_time(Duration::from_millis(milliseconds));
        self.send(moved);
        self.send(up);
    }
}
