//! The editor's answer to a key: the real window, drawn into memory by Slint's software renderer.

use std::rc::Rc;
use std::time::{Duration, Instant};

use cyclewright::internals::editor::{Chooser, CycleFolder, Editor, Session, Settings};
use cyclewright::internals::{Blank, Catalogue, FieldValue, Project};
use cyclewright_ui::{Form, List, ListCommand, MainWindow, View};
use slint::platform::software_renderer::{MinimalSoftwareWindow, PremultipliedRgbaColor, RepaintBufferType};
use slint::platform::{Key, Platform, PlatformError, WindowAdapter, WindowEvent};
use slint::{ComponentHandle, LogicalPosition, PhysicalSize, SharedString};

const SIZE: PhysicalSize = PhysicalSize::new(1280, 800);
const LATHES: [&str; 4] = ["fanuc-lathe", "siemens-lathe", "axioma-lathe", "linuxcnc-lathe"];
const EVENTS: usize = 60;
/// A quick typist's.
const PAUSE: Duration = Duration::from_millis(100);

struct Memory(Rc<MinimalSoftwareWindow>);

impl Platform for Memory {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.0.clone())
    }
}

struct Bench {
    screen: Rc<MinimalSoftwareWindow>,
    pixels: Vec<PremultipliedRgbaColor>,
    window: MainWindow,
}

impl Bench {
    fn draw(&mut self) {
        slint::platform::update_timers_and_animations();
        self.screen.draw_if_needed(|renderer| _ = renderer.render(&mut self.pixels, SIZE.width as usize));
    }

    /// Lets the background answer, as the event loop would.
    fn pause(&mut self, time: Duration) {
        std::thread::sleep(time);
        self.window.global::<View>().invoke_answered();
        self.draw();
    }

    fn press(&self, key: impl Into<SharedString>) {
        let text = key.into();
        self.window.window().dispatch_event(WindowEvent::KeyPressed { text: text.clone() });
        self.window.window().dispatch_event(WindowEvent::KeyReleased { text });
    }

    fn focus(&mut self, transition: i32, field: &str) {
        self.window.global::<List>().invoke_select(transition);
        self.window.global::<List>().invoke_run(ListCommand::Edit);
        self.draw();
        while self.window.global::<Form>().get_focused() != field {
            self.press(Key::DownArrow);
            self.draw();
        }
        (0..10).for_each(|_| self.pause(PAUSE));
    }

    /// A keystroke that changes the value: the last digit of `0.8` and `0.85` comes and goes.
    fn measure_typing(&mut self, what: &str, target: &str) {
        "0.8".chars().for_each(|key| self.press(key));
        self.measure(what, target, |bench, count| {
            if count % 2 == 0 { bench.press('5') } else { bench.press(Key::Backspace) }
        });
    }

    fn measure(&mut self, what: &str, target: &str, event: impl Fn(&Bench, usize)) {
        let (mut handled, mut drawn) = (Vec::new(), Vec::new());
        for count in 0..EVENTS {
            self.pause(PAUSE);
            let start = Instant::now();
            event(self, count);
            handled.push(start.elapsed());
            self.draw();
            drawn.push(start.elapsed());
        }
        handled.sort();
        drawn.sort();
        let [handled, median, slow] = [handled[EVENTS / 2], drawn[EVENTS / 2], drawn[EVENTS * 9 / 10]]
            .map(|time| time.as_secs_f64() * 1e3);
        println!("{what:58} {handled:8.1} {median:8.1} {slow:8.1}   {target}");
    }
}

fn on(screen: &Rc<MinimalSoftwareWindow>, machine: &str, project: &Project, work: impl FnOnce(&mut Bench)) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bench.cycles.json");
    std::fs::write(&path, project.to_json()).unwrap();
    let mut settings = Settings::read(&folder.path().join("settings.json"));
    settings.machine = Some(machine.into());
    let (session, arrival) = Session::start(Catalogue::built_in(), settings, Some(path)).unwrap();
    let window = MainWindow::new().unwrap();
    let no_folder = CycleFolder::watch(cyclewright::app::own_cycles::Cycles::under(None, None).unwrap());
    let _editor = Editor::attach(&window, session, arrival, no_folder, Chooser::Prompt);
    screen.set_size(SIZE);
    window.show().unwrap();
    window.window().dispatch_event(WindowEvent::WindowActiveChanged(true));
    let pixels = vec![PremultipliedRgbaColor::default(); (SIZE.width * SIZE.height) as usize];
    work(&mut Bench { screen: screen.clone(), pixels, window });
}

/// The cover's blade, and 998 grooves along a bar.
fn thousand_transitions(cover: &Project) -> Project {
    let mut project = cover.head();
    project.blank = Blank::Bar { diameter: 66.0, length: 620.0, face_z: 0.0 };
    project.transitions = [0, 6].map(|index| cover.transitions[index].clone()).into();
    project.transitions.extend((0..998).map(|index| {
        let mut groove = cover.transitions[7].clone();
        groove.fields["start_z"] = FieldValue::Number(-5.0 - f64::from(index) / 2.0);
        groove
    }));
    project
}

fn main() {
    let screen = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    slint::platform::set_platform(Box::new(Memory(screen.clone()))).unwrap();
    let cover = Project::from_json(include_str!("../examples/cover.cycles.json")).unwrap();
    println!(
        "{:58} {:>8} {:>8} {:>8}",
        "Milliseconds, with the stock simulated meanwhile", "handled", "drawn", "9 in 10"
    );
    for machine in LATHES {
        on(&screen, machine, &cover, |bench| {
            bench.focus(5, "step");
            bench.measure_typing(&format!("Keystroke, the cover's cone, {machine}"), "under 16");
            bench.focus(20, "stepdown");
            bench.measure_typing(&format!("Keystroke, the cover's holes in 3D, {machine}"), "under 16");
        });
    }
    let many = thousand_transitions(&cover);
    for machine in LATHES {
        on(&screen, machine, &many, |bench| {
            bench.focus(500, "peck");
            bench.measure_typing(&format!("Keystroke, 1,000 transitions, {machine}"), "under 16");
        });
    }
    on(&screen, "fanuc-lathe", &many, |bench| {
        bench.focus(500, "peck");
        bench.press(Key::Escape);
        bench.measure("Next row, 1,000 transitions", "", |bench, _| bench.press(Key::DownArrow));
        let scroll = WindowEvent::PointerScrolled {
            position: LogicalPosition::new(150.0, 400.0),
            delta_x: 0.0,
            delta_y: -90.0,
        };
        bench.measure("Scrolling, 1,000 transitions", "under 16", |bench, _| {
            bench.window.window().dispatch_event(scroll.clone())
        });
    });
}
