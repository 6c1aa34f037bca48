//! The page of all that goes to the machine and comes back.

use crate::machine::FlowControl;
use cyclewright_ui::{Card, Command, Glyph, Page, Shelf, Tone};

use super::{Action, Content, Session};
use crate::app::editor::flow::Transfer;
use crate::app::editor::model::{GalleryForm, Parcel, Portion, Selection, Task, summary};
use crate::base::message::{Message, message};
use crate::machine::{Parity, SerialLine};
use crate::nc::target::{Header, Output};

impl Content {
    pub(super) fn transfer(&mut self, session: &Session, transfer: &Transfer) -> Page {
        let profile = session.target().profile();
        self.set_head(message!("To the machine and back"), Message::text(&profile.title));
        let over_the_line = || message!("Over the serial line");
        let is_in_browser = session.settings().is_in_browser;
        let program = [
            (
                Action::Run(Command::ExportProgram),
                Glyph::ExportFile,
                message!("Export the program"),
                if is_in_browser {
                    message!("To the browser's downloads")
                } else {
                    message!("To a folder or a memory stick")
                },
            ),
            (Action::Send(Parcel::Program), Glyph::Send, message!("Send the program"), over_the_line()),
            (
                Action::Ask(Task::ExportSheet),
                Glyph::Sheet,
                message!("Setup sheet"),
                message!("To print: tools, times, and what each number of a call means"),
            ),
            (
                Action::Ask(Task::Compare),
                Glyph::ImportFile,
                message!("Bring a program back"),
                message!("From a file: see what was changed at the control, and apply it"),
            ),
            (Action::Receive, Glyph::Receive, message!("Receive a program"), over_the_line()),
        ];
        // Plain blocks do not say which transitions they came from, so they cannot be brought back.
        let is_plain = session.target().output() != Output::Macros;
        let offered = program.into_iter().take(if is_plain { 3 } else { usize::MAX });
        let project = (
            Action::DownloadProject,
            Glyph::Save,
            message!("Download the project"),
            message!("As a backup, or for another computer"),
        );
        let portion = session.portion.and_then(|portion| match portion {
            Portion::FromTool(toolset) => {
                let header = session.built().headers.iter().find(|header| header.transition == toolset)?;
                Some(message!("Only from {tool} on", tool = tool_title(session, header)))
            }
            Portion::Setup(setup) => Some(setup_title(setup)),
        });
        let offered = offered.enumerate().map(|(index, (action, glyph, title, detail))| {
            let from = portion.clone().filter(|_| index < 2);
            (action, glyph, title, from.unwrap_or(detail))
        });
        let cards = self.ways(session, offered.chain(is_in_browser.then_some(project)));
        self.add_shelf(message!("Program"), cards);
        self.outputs(session);
        if !is_plain {
            self.gallery(session, transfer);
        }
        self.starts(session);
        if !is_in_browser {
            self.ports(session, transfer);
        }
        Page::Transfer
    }

    /// A browser has no serial line.
    fn ways(
        &mut self,
        session: &Session,
        ways: impl IntoIterator<Item = (Action, Glyph, Message, Message)>,
    ) -> Vec<Card> {
        let is_open = |action: &Action| {
            !(session.settings().is_in_browser && matches!(action, Action::Send(_) | Action::Receive))
        };
        let open = ways.into_iter().filter(|(action, ..)| is_open(action));
        open.map(|(action, glyph, title, detail)| self.card(action, glyph, title, &detail)).collect()
    }

    fn outputs(&mut self, session: &Session) {
        let profile = session.target().profile();
        let outputs = [
            (
                Output::Macros,
                profile.macros,
                message!("Macro calls"),
                message!("Short, and easy to change at the control"),
            ),
            (
                Output::Moves,
                true,
                message!("Plain G-code"),
                message!("Every move written out; needs no gallery"),
            ),
            (
                Output::Canned,
                !profile.post().cycles.is_empty(),
                message!("With canned cycles"),
                message!("Plain G-code; the control decides the exact path in its cycles"),
            ),
        ];
        let offered = outputs
            .into_iter()
            .filter(|(output, is_offered, ..)| *is_offered || *output == session.target().output());
        let card = |(output, _, title, detail)| {
            self.switch(Action::ChooseOutput(output), output == session.target().output(), title, &detail)
        };
        let cards = offered.map(card).collect();
        self.add_shelf(message!("Written as"), cards);
    }

    /// For a batch that is cut one side at a time, or a control that cannot start in mid-program.
    fn starts(&mut self, session: &Session) {
        let later = session.built().headers.get(1..).unwrap_or_default();
        let setups = Some(session.target().setups(session.document().project())).filter(|all| all.len() > 1);
        if later.is_empty() && setups.is_none() {
            return;
        }
        let detail = |transition: usize| {
            Message::verbatim(
                summary(session.document(), Selection::Transition(transition), session.language()).1,
            )
        };
        let top = (None, message!("The top"), message!("The whole program"));
        let setups = (setups.into_iter().flatten().enumerate())
            .map(|(setup, workset)| (Some(Portion::Setup(setup)), setup_title(setup), detail(workset)));
        let tools = later.iter().map(|header| {
            let title = Message::verbatim(tool_title(session, header));
            (Some(Portion::FromTool(header.transition)), title, detail(header.transition))
        });
        let card = |(portion, title, detail)| {
            self.switch(Action::ChoosePortion(portion), portion == session.portion, title, &detail)
        };
        let cards = [top].into_iter().chain(setups).chain(tools).map(card).collect();
        self.add_shelf(message!("Write the program from"), cards);
    }

    fn gallery(&mut self, session: &Session, transfer: &Transfer) {
        let over_the_line = || message!("Over the serial line");
        let gallery = [
            (
                Action::Run(Command::ExportGallery),
                Glyph::Gallery,
                message!("Export gallery"),
                message!("A file for each macro, all in one file, and the install steps"),
            ),
            (Action::Send(Parcel::Gallery), Glyph::Send, message!("Send the gallery"), over_the_line()),
            (
                Action::Send(Parcel::Commissioning),
                Glyph::Send,
                message!("Send the commissioning program"),
                message!("It checks the control against the profile, and moves nothing"),
            ),
        ];
        let mut cards = self.ways(session, gallery);
        let form @ GalleryForm { only_for_project, without_comments } = session.gallery_form;
        cards.push(self.switch(
            Action::ShapeGallery(GalleryForm { only_for_project: !only_for_project, ..form }),
            only_for_project,
            message!("Only this project's cycles"),
            &message!("Others can be added later"),
        ));
        cards.push(self.switch(
            Action::ShapeGallery(GalleryForm { without_comments: !without_comments, ..form }),
            without_comments,
            message!("Without comments"),
            &message!("For a small memory"),
        ));
        if let Err(warning) = &transfer.size {
            let mut card = self.card(
                Action::Explain(warning.clone()),
                Glyph::Fault,
                message!("Check the gallery"),
                warning,
            );
            card.main.tone = Tone::Warning;
            cards.push(card);
        }
        let hint = transfer.size.as_ref().map(|size| self.say(size)).unwrap_or_default();
        self.shelves.push((Shelf { title: self.say(&message!("Gallery")), hint, ..Shelf::default() }, cards));
    }

    fn ports(&mut self, session: &Session, transfer: &Transfer) {
        let profile = session.target().profile();
        let chosen = session.serial_line().ok().map(|line| line.port);
        let unlisted = chosen.iter().filter(|port| !transfer.ports.contains(port));
        let ports = transfer.ports.iter().chain(unlisted).map(|port| {
            let mut card = self.card(
                Action::ChoosePort(port.clone()),
                Glyph::Port,
                Message::verbatim(port),
                &Message::verbatim(""),
            );
            card.main.tone = if chosen.as_ref() == Some(port) { Tone::Chosen } else { Tone::Plain };
            card
        });
        let ports: Vec<Card> = ports.collect();
        let hint = if ports.is_empty() {
            message!("This computer shows no serial port. Plug the adapter in, and open this page again.")
        } else {
            message!("{settings}, as in the machine's profile.", settings = shorthand(&profile.serial))
        };
        self.shelves.push((
            Shelf { title: self.say(&message!("Serial line")), hint: self.say(&hint), ..Shelf::default() },
            ports,
        ));
    }
}

fn setup_title(setup: usize) -> Message {
    message!("Only setup {number}", number = setup + 1)
}

/// Its block number, and the user's name for it.
fn tool_title(session: &Session, header: &Header) -> String {
    let number = header.number.map(|number| format!("N{number}")).unwrap_or_default();
    format!("{number} {}", session.document().project().transitions[header.transition].comment)
        .trim()
        .to_owned()
}

/// Such as `4800 7E2 XON/XOFF`.
fn shorthand(line: &SerialLine) -> String {
    let parity = match line.parity {
        Parity::None => 'N',
        Parity::Even => 'E',
        Parity::Odd => 'O',
    };
    let flow = match line.flow_control {
        FlowControl::XonXoff => " XON/XOFF",
        FlowControl::RtsCts => " RTS/CTS",
        FlowControl::None => "",
    };
    format!("{} {}{parity}{}{flow}", line.baud, line.data_bits, line.stop_bits)
}
