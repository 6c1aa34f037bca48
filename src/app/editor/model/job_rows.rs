//! What the job adds to a form: the marks of links, a depth's end, a cut's feed and speed, and hints for sizes left out.

use super::typing::COMMENT;
use super::{Input, Page, Row, Session, part};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::translations::Language;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{TOOLSET, WORKSET};
use crate::cycles::catalogue::{Kind, Measure, Role};
use crate::part::job::{Running, links};
use crate::part::project::rates::{self, OWN, PER_REV, PER_TOOTH};
use crate::part::project::{Before, END, Form, Link, Project, Transition};
use crate::part::setup::holding;
use crate::part::setup::placing::{Arrival, placing_at, placings};
use crate::part::shop::usual_sizes;

/// The keys of rows that stand for no field. No field's name has a space.
pub(super) const EDGE: &str = "the edge";
pub const TURRET: &str = "the turret";

impl Page {
    pub(super) fn with_job(mut self, session: &Session) -> Page {
        let (document, language) = (session.document(), session.language());
        let project = document.project();
        let Some(index) = document.selection().transition() else {
            let count = message!("Tools: {count}", count = project.first_calls().len());
            let row = Row::new(
                TURRET,
                [message!("Program"), count, Message::verbatim("")],
                Input::Button,
                language,
            );
            self.put_after(
                part::DIMENSIONS,
                row.holding(language.say(&super::tool_offers::list_title(session))),
            );
            return self;
        };
        let transition = &project.transitions[index];
        let Some(form) = transition.form(document.catalogue(), project.units) else { return self };
        let job = Job { session, project, index, transition, form: &form, language };
        job.mark_links(&mut self);
        job.add_ends(&mut self);
        job.add_rates(&mut self);
        match form.cycle.name() {
            TOOLSET => job.add_to_tool(&mut self),
            WORKSET => job.add_to_setup(&mut self),
            _ => {}
        }
        self
    }

    fn row_mut(&mut self, key: &str) -> Option<&mut Row> {
        self.rows.iter_mut().find(|row| row.key == key)
    }

    fn put_after(&mut self, key: &str, row: Row) {
        if let Some(at) = self.rows.iter().position(|row| row.key == key) {
            self.rows.insert(at + 1, Row { section: self.rows[at].section.clone(), ..row });
        }
    }
}

impl Session {
    /// The edges that the selected tool can use on this control, each with an offset number that selects it.
    fn edges(&self) -> Vec<(u32, u16)> {
        let (document, profile) = (self.document(), self.target().profile());
        let form =
            document.selected().and_then(|one| one.form(document.catalogue(), document.project().units));
        let Some([tool, offset]) =
            form.filter(|_| profile.dialect.has_edges()).map(|form| form.tool_and_offset())
        else {
            return Vec::new();
        };
        // A number above the usual stations is no other tool's offset on another control.
        let offsets = [offset, tool, tool % 50 + 50, 1, 2].into_iter().chain(profile.edges.keys().copied());
        let mut edges: Vec<(u32, u16)> =
            offsets.map(|offset| (profile.edge_of(tool, offset), offset)).collect();
        edges.sort_by_key(|(edge, _)| *edge);
        edges.dedup_by_key(|(edge, _)| *edge);
        edges
    }

    pub(super) fn choose_edge(&mut self, option: usize) {
        if let Some((_, offset)) = self.edges().get(option) {
            self.edit(|document| {
                document.edit(|toolset| toolset.set("offset", FieldValue::Number((*offset).into())))
            });
        }
    }
}

struct Job<'a> {
    session: &'a Session,
    project: &'a Project,
    index: usize,
    transition: &'a Transition,
    form: &'a Form<'a>,
    language: Language,
}

impl Job<'_> {
    fn link(&self, row: &mut Row, source: Message) {
        let help =
            message!("{source} Type over it to end that, and clear it to follow again.", source = source);
        (row.linked, row.help) = (true, format!("{} {}", row.help, self.language.say(&help)));
    }

    fn mark_links(&self, page: &mut Page) {
        for (name, link) in links::at_work(self.project, self.index) {
            let source = match link {
                Link::Stock | Link::Clears(_) => message!("It follows the stock."),
                Link::Tool(_) => message!("It follows the tool."),
                Link::Field(other) => {
                    let label = self.form.cycle.field(other).map_or(other, |field| &field.label);
                    message!("It follows {field}.", field = self.form.cycle.translate(self.language, label))
                }
                Link::Operation(id) => {
                    let source =
                        self.project.transitions[..self.index].iter().rposition(|one| one.id == Some(*id));
                    message!("It follows operation {number}.", number = source.unwrap_or(0) + 1)
                }
            };
            page.row_mut(name).into_iter().for_each(|row| self.link(row, source.clone()));
        }
    }

    fn number_row(&self, key: &str, [label, help]: [Message; 2], kind: &Kind, hint: Option<f64>) -> Row {
        let input = if kind.measure() == Measure::Length { Input::Length } else { Input::Number };
        let places = match kind {
            Kind::Rpm | Kind::SurfaceSpeed => 0,
            Kind::FeedPerMinute => usize::from(self.project.units == Units::Inch),
            _ => 4,
        };
        Row {
            unit: self.language.text(kind.unit(self.project.units)).to_owned(),
            hint: hint.map(|hint| decimal(hint, places as _)).unwrap_or_default(),
            ..Row::new(key, [message!("Cutting"), label, help], input, self.language)
        }
    }

    /// Under each depth or length, the coordinate at which it ends. Typing either one gives the other.
    fn add_ends(&self, page: &mut Page) {
        let cycle = self.form.cycle;
        for field in self.form.fields().filter(|field| field.like.is_none()) {
            let Some((origin, _)) = cycle.origin_of(field).zip(links::travel(cycle, self.transition, field))
            else {
                continue;
            };
            let label = match self.form.word_of(Role::Plane) {
                _ if origin.kind == Kind::Diameter => message!("Final diameter"),
                Some("ZC") => message!("Final diameter"),
                Some("XZ") => message!("Final Y"),
                _ => message!("Final Z"),
            };
            let help =
                message!("Where the cut ends, measured from the work zero. Enter this or the size above it.");
            let key = format!("{END}{}", field.name);
            let row = self.number_row(
                &key,
                [label, help],
                &Kind::Length,
                links::end_of(cycle, self.transition, field),
            );
            page.put_after(&field.name, row);
            page.row_mut(&field.name)
                .into_iter()
                .for_each(|row| row.linked |= self.transition.fields.contains_key(&key));
        }
    }

    /// A feed and a speed can each be given in several ways. The others show what results.
    fn add_rates(&self, page: &mut Page) -> Option<()> {
        let catalogue = self.session.document().catalogue();
        let running = Running::at(catalogue, self.session.target().profile(), self.project, self.index)?;
        let help = || message!("Enter it in any one way. The others show in grey what that comes to.");
        let per_tooth = self.number_row(
            PER_TOOTH,
            [message!("Feed per tooth"), help()],
            &Kind::Length,
            running.feed_per_tooth,
        );
        let is_by_tooth = self.transition.fields.contains_key(PER_TOOTH);
        if self.form.cycle.name() == TOOLSET {
            self.add_result(page, &running);
            let feed = rates::FEED.usual(self.transition)?.name;
            page.row_mut(feed)?.linked = is_by_tooth && running.has_flutes;
            (running.has_flutes || is_by_tooth).then(|| page.put_after(feed, per_tooth));
            return Some(());
        }
        let before = Before::next(catalogue, &self.project.transitions[..self.index]);
        let tool = before.transition(before.tool)?;
        let in_use = rates::BOTH.map(|quantity| quantity.own(self.transition).or(quantity.usual(tool)));
        let has_feed = !running.feeds_by_pitch;
        let ways = [
            (
                PER_REV,
                message!("Feed per revolution"),
                Kind::FeedPerRev,
                running.feed_per_rev,
                has_feed && !running.has_flutes,
            ),
            (
                "feed_per_minute",
                message!("Feed per minute"),
                Kind::FeedPerMinute,
                running.feed_per_minute,
                has_feed && running.tool_turns,
            ),
            ("surface_speed", message!("Surface speed"), Kind::SurfaceSpeed, running.surface_speed, true),
            ("rpm", message!("Spindle speed"), Kind::Rpm, running.rpm, true),
        ];
        let mut rows = Vec::from_iter((has_feed && running.has_flutes || is_by_tooth).then_some(per_tooth));
        for (name, label, kind, result, is_usual) in ways {
            let key = format!("{OWN}{name}");
            let rate = in_use
                .iter()
                .flatten()
                .find(|rate| rate.name == name && (has_feed || kind.measure() != Measure::Length));
            let is_own = self.transition.fields.contains_key(&key);
            let mut row = self.number_row(&key, [label, help()], &kind, result);
            match rate {
                Some(_) if is_by_tooth && name == PER_REV => continue,
                Some(rate) if !is_own => {
                    row.value = rate.value.number().map(|number| decimal(number, 6)).unwrap_or_default();
                    self.link(&mut row, message!("It follows the tool."));
                }
                None if !is_usual && !is_own => continue,
                None => row.is_rare = !is_own,
                _ => {}
            }
            rows.push(row);
        }
        let at = page.rows.iter().position(|row| row.key == COMMENT)?;
        page.rows.splice(at..at, rows);
        page.rows.last_mut()?.section = self.language.say(&message!("Cutting"));
        self.add_result(page, &running);
        Some(())
    }

    fn add_result(&self, page: &mut Page, running: &Running) {
        let unit = |kind: Kind| self.language.text(kind.unit(self.project.units));
        let rpm = running.rpm.map(|rpm| format!("{} {}", decimal(rpm, 0), unit(Kind::Rpm)));
        let feed = running
            .feed_per_minute
            .filter(|_| !running.feeds_by_pitch)
            .map(|feed| format!("{} {}", decimal(feed, 1), unit(Kind::FeedPerMinute)));
        let cutting = self.language.say(&message!("Cutting"));
        let result = rpm.into_iter().chain(feed).collect::<Vec<_>>().join(" · ");
        page.rows
            .iter_mut()
            .filter(|row| row.section == cutting)
            .for_each(|row| row.result.clone_from(&result));
    }

    fn hint(&self, page: &mut Page, sizes: Vec<(&str, f64)>) {
        for (name, size) in sizes {
            match page.row_mut(name) {
                Some(row @ Row { input: Input::Choice { .. }, .. }) if self.form.given(name).is_none() => {
                    show_option(row, size as usize)
                }
                Some(row) => row.hint = decimal(size, 3),
                None => {}
            }
        }
    }

    fn add_to_tool(&self, page: &mut Page) {
        let (profile, language) = (self.session.target().profile(), self.language);
        self.hint(page, usual_sizes(self.form));
        let edges = self.session.edges();
        let [tool, offset] = self.form.tool_and_offset();
        if let Some(chosen) = edges.iter().position(|(edge, _)| *edge == profile.edge_of(tool, offset)) {
            let texts = [
                message!("Choices"),
                message!("Cutting edge"),
                message!("The edge that this control calls. Choosing one sets the offset number."),
            ];
            let options: Vec<Message> =
                edges.iter().map(|(edge, _)| Message::verbatim(format!("D{edge}"))).collect();
            page.put_after("offset", Row::choice(EDGE, texts, &options, chosen, language));
        }
        let others = self.project.calls_of_tool(self.index).into_iter().filter(|at| *at != self.index);
        let others: Vec<String> = others.map(|at| (at + 1).to_string()).collect();
        let shared = (!others.is_empty()).then(|| {
            message!(
                "A change to this tool also applies in these operations: {numbers}.",
                numbers = others.join(", ")
            )
        });
        page.remark = shared.map(|sentence| language.say(&sentence)).unwrap_or_default();
    }

    fn add_to_setup(&self, page: &mut Page) {
        let (catalogue, profile) = (self.session.document().catalogue(), self.session.target().profile());
        self.hint(page, holding::usual_sizes(catalogue, profile, self.project, self.index));
        let placings = placings(catalogue, profile, self.project);
        let stock = self
            .form
            .fields()
            .find(|field| field.name == "stock")
            .filter(|_| self.form.given("stock").is_none());
        let Some((field, placing)) = stock.zip(placing_at(&placings, self.index)) else { return };
        if placings[0].workset == self.index {
            page.rows.retain(|row| row.key != field.name);
        } else if placing.arrival == Arrival::Blank {
            let other_part = field.kind.choice().and_then(|choice| choice.index_of("other_part"));
            page.row_mut(&field.name)
                .zip(other_part)
                .into_iter()
                .for_each(|(row, option)| show_option(row, option));
        }
    }
}

fn show_option(row: &mut Row, option: usize) {
    if let Input::Choice { options, chosen } = &mut row.input
        && option < options.len()
    {
        (*chosen, row.value) = (Some(option), options[option].clone());
    }
}
