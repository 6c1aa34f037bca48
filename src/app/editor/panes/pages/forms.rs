//! The pages that are forms: a new project, and a machine's profile.

use crate::nc::target::Built;
use cyclewright_ui::{Choice, FormTab, Glyph, Page, Tone};

use super::{Action, Content, Session, image};
use crate::app::editor::model::{NewProject, ProfileForm, Tab};
use crate::base::message::{Message, message};
use crate::proof::picture::{Projection, Scene, Style};

const BLANK_PICTURE: [u32; 2] = [440, 320];

impl Content {
    pub(super) fn new_project(&mut self, form: &NewProject) -> Page {
        self.set_head(message!("New project"), form.machine());
        self.add_button(Action::Create, Glyph::Tick, message!("Create"), Tone::Primary);
        self.rows = form.rows(self.language);
        let help = message!("The list starts with a Work setup whose safety planes clear this blank.");
        self.help = [self.title.clone(), self.say(&help)];
        if form.faults().iter().all(|fault| fault.field.as_deref() == Some("name")) {
            let scene = Scene::new(form.project(), &Built::default());
            let style = Style { background: [0; 4], ..Style::DARK };
            let picture = scene.picture(&scene.camera(Projection::Isometric, BLANK_PICTURE), &style, None);
            let title = self.say(&form.project().blank.summary(form.project().units));
            self.picture = (picture.as_ref().map(image).unwrap_or_default(), title);
        }
        Page::NewProject
    }

    pub(super) fn profile(&mut self, session: &Session, form: &ProfileForm) -> Page {
        let (profile, is_in_use) = (&form.draft().profile, form.source() == Some(session.machine()));
        let state = match () {
            () if form.is_unsaved() => message!("Unsaved changes"),
            () if is_in_use => message!("In use"),
            () => Message::verbatim(&profile.name),
        };
        self.set_head(Message::text(&profile.title), state);
        self.profile_buttons(form, is_in_use, session.settings().is_in_browser);
        self.read_only = form.is_read_only();
        if self.read_only {
            self.remark =
                self.say(&message!("A built-in machine cannot be changed. Make a copy, and edit that."));
        }
        self.form = format!("{:?} {} {}", form.tab, form.template, self.read_only);
        self.rows = form.rows(self.language);
        self.faults = form.loose_faults().iter().map(|fault| self.say(fault)).collect();
        let help = message!(
            "Check every value against the builder's manual. If you change anything other than the spindles' M codes, install the gallery again."
        );
        self.help = [self.say(&message!("Machine profile")), self.say(&help)];
        if form.tab.is_about_the_post() {
            let help = message!(
                "How plain G-code is written for this control. Check it against the control's manual."
            );
            self.help = [self.say(&message!("Post")), self.say(&help)];
            let (caption, is_fault) = form.about_preview(session);
            self.output = Some((self.say(&caption), is_fault));
        }
        // Inner tabs need room, so the other half of the profile then shrinks to its first tab.
        for (tab, title) in Tab::all().into_iter().filter(|(tab, _)| {
            !form.tab.has_inner_tabs()
                || tab.is_about_the_post() == form.tab.is_about_the_post()
                || matches!(tab, Tab::General | Tab::Post)
        }) {
            let choice = self.choice(Action::OpenTab(tab), Glyph::None, title);
            self.add_tab(choice, form.has_fault_in(tab), tab == form.tab, false);
        }
        self.templates(form);
        Page::Profile
    }

    fn profile_buttons(&mut self, form: &ProfileForm, is_in_use: bool, is_in_browser: bool) {
        if let Some((file, _)) = &form.draft().file {
            let delete =
                self.icon(Action::DeleteMachine(file.clone()), Glyph::Delete, message!("Delete the machine"));
            let copy = self.icon(Action::CopyProfile, Glyph::Copy, message!("Make a copy"));
            self.buttons.extend([delete, copy]);
            if is_in_browser {
                let download =
                    self.icon(Action::DownloadMachine(file.clone()), Glyph::ExportFile, message!("Download"));
                self.buttons.push(download);
            }
        }
        if !is_in_use {
            self.add_button(Action::UseProfile, Glyph::Tick, message!("Use"), Tone::Plain);
        }
        if form.is_read_only() {
            self.add_button(Action::CopyProfile, Glyph::Copy, message!("Make a copy"), Tone::Primary);
        } else {
            let tone = if form.is_unsaved() { Tone::Primary } else { Tone::Plain };
            self.add_button(Action::SaveProfile, Glyph::Save, message!("Save"), tone);
        }
    }

    fn templates(&mut self, form: &ProfileForm) {
        if form.tab.has_lines() {
            self.help = [self.say(&form.title_of(&form.template)), self.say(&form.template_help())];
        }
        for template in form.templates() {
            let glyph = if template.is_own { Glyph::Edit } else { Glyph::None };
            let choice = self.choice(
                Action::OpenTemplate(template.name.clone()),
                glyph,
                form.title_of(&template.name),
            );
            self.add_tab(choice, template.has_fault, template.name == form.template, true);
        }
        if form.is_read_only() || !form.tab.has_lines() {
            return;
        }
        let mut tools = vec![
            self.choice(Action::AddLine, Glyph::Plus, message!("Add a line")),
            self.icon(Action::RemoveLine, Glyph::Delete, message!("Remove the line")),
        ];
        if form.tab == Tab::Canned {
            tools.push(self.icon(Action::RaiseCanned, Glyph::Up, message!("Move the cycle up")));
            tools.push(self.icon(Action::RemoveCanned, Glyph::Close, message!("Remove the cycle")));
            tools.retain(|_| !self.rows.is_empty());
            let add = self.choice(Action::AddCanned, Glyph::Plus, message!("Add a cycle"));
            self.add_tab(add, false, false, true);
        } else {
            tools.push(self.choice(Action::UsualLines, Glyph::Undo, message!("Default lines")));
        }
        self.tools = tools;
    }

    fn add_tab(&mut self, choice: Choice, has_fault: bool, is_open: bool, is_inner: bool) {
        let choice =
            if has_fault { Choice { glyph: Glyph::Fault, tone: Tone::Fault, ..choice } } else { choice };
        self.tabs.push(FormTab { choice, is_open, is_inner });
    }
}
