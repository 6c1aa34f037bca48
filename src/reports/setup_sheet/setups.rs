//! The pages for one setup: its pictures, how each part is held, where the zeros are, and the gallery that it needs.

use std::ops::Range;

use serde_json::{Value as Json, json};

use super::{PICTURE, Sheet, embedded};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::cycles::catalogue::Kind;
use crate::machine::moves::Move;
use crate::nc::plan::plan;
use crate::nc::target::Output;
use crate::part::job::stock_ahead;
use crate::part::project::Form;
use crate::part::setup::holding::HoldingKind;
use crate::part::setup::placing::{Arrival, Placing, Turn, placing_at, placings};
use crate::proof::check::clock;
use crate::proof::picture::{Scene, Style, views};
use crate::proof::stock::holding::{Member, Shape};
use crate::proof::stock::{Stock, jobs, stocks_by_clamping};

impl Sheet<'_> {
    pub(super) fn setups(&self, calls: &[super::calls::Call<'_>]) -> Json {
        let (catalogue, profile) = (self.target.catalogue(), self.target.profile());
        let all = placings(catalogue, profile, self.project);
        let stocks = stocks_by_clamping(self.target, self.project, self.built);
        let (jobs, ahead) = (jobs(catalogue, self.project, self.built), stock_ahead(catalogue, self.project));
        let setups: Vec<&[Placing]> = all.chunk_by(|one, other| one.setup == other.setup).collect();
        let page = |(at, own): (usize, &&[Placing])| {
            let end = setups.get(at + 1).map_or(self.project.transitions.len(), |next| next[0].workset);
            let span = if at == 0 { 0 } else { own[0].workset }..end;
            let mut clampings: Vec<&Placing> = own.iter().collect();
            clampings.sort_by_key(|placing| placing.clamping);
            clampings.dedup_by_key(|placing| placing.clamping);
            let stock =
                |placing: &Placing| stocks.iter().find(|stock| stock.clamping().index == placing.clamping);
            // Like parts side by side need only one picture.
            let shown = clampings
                .iter()
                .enumerate()
                .filter(|(at, placing)| *at == 0 || placing.arrival != Arrival::Blank);
            json!({
                "title": (setups.len() > 1).then(|| self.say(message!("Setup {number} of {count}", number = at + 1, count = setups.len()))),
                "is_first": at == 0,
                "pictures": shown.filter_map(|(_, placing)| stock(placing)).flat_map(|stock| self.pictures(stock)).collect::<Json>(),
                "clampings": clampings.iter().map(|placing| self.clamping(placing, stock(placing), &all, ahead[placing.workset].face)).collect::<Json>(),
                "worksets": own.iter().filter_map(|placing| self.workset(placing.workset)).collect::<Json>(),
                "tools": self.tools(&span, &jobs, &ahead),
                "sizes": self.sizes(&span),
                "findings": self.findings(&span),
                "transitions": self.transitions(&span, calls),
                "total": clock(self.report.times.seconds[span.clone()].iter().sum()),
                "gallery": self.gallery(&span),
            })
        };
        setups.iter().enumerate().map(page).collect()
    }

    fn pictures(&self, stock: &Stock) -> Vec<Json> {
        let mut scene = Scene::on(self.target.profile(), self.project, self.built);
        scene.show(stock.clamping());
        let flat = if stock.is_turned { message!("The turned section") } else { message!("From above") };
        let pictures = views(&scene, stock, &Style::PAPER, [PICTURE; 2]).into_iter().flatten();
        let picture = |(pixmap, caption): (tiny_skia::Pixmap, Message)| {
            Some(
                json!({ "source": embedded("png", &pixmap.encode_png().ok()?), "caption": self.say(caption) }),
            )
        };
        pictures.zip([flat, message!("After this setup")]).filter_map(picture).collect()
    }

    /// From millimetres, as the simulation has them.
    pub(super) fn length(&self, millimetres: f64) -> String {
        let units = self.project.units;
        decimal(millimetres / units.millimetres(), if units.millimetres() == 1.0 { 2 } else { 3 })
    }

    fn clamping(&self, placing: &Placing, stock: Option<&Stock>, all: &[Placing], face: f64) -> Json {
        let Some(form) = self.form(placing.workset) else { return Json::Null };
        let unit = self.language.text(Kind::Length.unit(self.project.units));
        let size = |millimetres| format!("{}\u{a0}{unit}", self.length(millimetres));
        let figures = stock.and_then(|stock| stock.holding.figures()).filter(|figures| !figures.is_assumed);
        let mut facts: Vec<(Message, String)> = Vec::new();
        if let Some(held) = figures {
            let has_jaws = !matches!(held.kind, HoldingKind::Table | HoldingKind::SpoilBoard);
            facts.push((message!("Stick-out"), size(held.stick_out)));
            facts.extend(has_jaws.then(|| (message!("Grip"), size(held.grip))));
            facts.extend(match held.vice_axis {
                Some(axis) => {
                    Some((message!("Between the jaws, along {axis}", axis = axis), size(held.gripped)))
                }
                None if held.grips_bore => {
                    Some((message!("Jaws in the bore"), format!("Ø{}", size(held.gripped))))
                }
                None => has_jaws.then(|| (message!("Jaws on"), format!("Ø{}", size(held.gripped)))),
            });
            facts.push((
                if has_jaws { message!("Jaws at") } else { message!("Table at") },
                format!("Z{}", self.length(held.jaw_z)),
            ));
            for solid in stock.into_iter().flat_map(|stock| stock.holding.solids()) {
                if let (Member::Clamp(number), Shape::Block([low, high])) = (solid.member, solid.shape) {
                    let [x, y] =
                        [0, 1].map(|axis| format!("{}…{}", self.length(low[axis]), self.length(high[axis])));
                    facts.push((
                        message!("Clamp {number}", number = number),
                        format!("X{x} Y{y} Z{}", self.length(high.z)),
                    ));
                }
            }
            let parallel = stock
                .into_iter()
                .flat_map(|stock| stock.holding.solids())
                .find(|solid| solid.member == Member::Parallel);
            if let Some(Shape::Block([low, high])) = parallel.map(|solid| solid.shape) {
                let thickness = (high - low)[usize::from(held.vice_axis == Some('Y'))];
                facts.push((message!("Parallels, at most this thick"), size(thickness)));
            }
            facts.extend(held.has_tailstock.then(|| (message!("Tailstock"), self.say(message!("yes")))));
        }
        let is_here = |one: &&Move| {
            let own = self.built.transition_at(one.line).and_then(|index| placing_at(all, index));
            one.is_cutting() && own.is_some_and(|own| own.clamping == placing.clamping)
        };
        let reached = self.built.run.moves.iter().filter(is_here).map(|one| one.to.z);
        facts.extend(match placing.on_sub_spindle {
            true => {
                reached.reduce(f64::max).map(|z| (message!("Highest cut"), format!("Z{}", self.length(z))))
            }
            false => {
                reached.reduce(f64::min).map(|z| (message!("Lowest cut"), format!("Z{}", self.length(z))))
            }
        });
        let mut zero = self.zero(placing, &form, stock);
        if placing.arrival != Arrival::Blank {
            zero.push(message!("The stock's face is at Z{z}.", z = decimal(face, 4)));
        }
        if placing.moves_its_zero(all) {
            zero.push(message!(
                "An earlier setup uses G{offset} too, so set it again.",
                offset = placing.offset
            ));
        }
        let options = form
            .cycle
            .field("holding")
            .and_then(|field| field.kind.choice())
            .into_iter()
            .flat_map(|choice| &choice.options);
        let kind =
            options.into_iter().find(|option| figures.is_some_and(|held| held.kind.word() == option.word));
        json!({
            "offset": format!("G{}", form.work_offset()),
            "holding": kind.map_or_else(|| self.say(message!("The holding is not given. Keep it clear of the cuts.")), |option| form.cycle.translate(self.language, &option.label).to_owned()),
            "facts": facts.into_iter().map(|(label, value)| json!({ "label": self.say(label), "value": value })).collect::<Json>(),
            "zero": zero.into_iter().map(|sentence| self.say(sentence)).collect::<Vec<_>>().join(" "),
        })
    }

    /// How the stock gets there, and where its work zero is.
    fn zero(&self, placing: &Placing, form: &Form<'_>, stock: Option<&Stock>) -> Vec<Message> {
        let is_lathe = self.target.profile().is_lathe();
        let extent = self.project.blank.extent();
        let blank = [extent.low, extent.high]
            .map(|corner| nalgebra::Point3::from(corner) * self.project.units.millimetres());
        let [low, high] = stock.map_or(blank, |stock| stock.clamping().lie.bounds(blank));
        let mut sentences = Vec::from_iter(match placing.arrival {
            Arrival::Turned { turn: Turn::AboutZ, .. } => Some(message!("Turn the part round.")),
            Arrival::Turned { .. } if is_lathe => Some(message!("Turn the part round.")),
            Arrival::Turned { turn, .. } => Some(message!(
                "Flip the part about {axis}.",
                axis = if turn == Turn::AboutX { "X" } else { "Y" }
            )),
            Arrival::HandedOver { .. } => Some(message!("The other spindle takes the part.")),
            Arrival::Blank | Arrival::Stays => None,
        });
        sentences.push(match (placing.arrival, form.given("zero_distance")) {
            (Arrival::Turned { turn: Turn::AboutZ, .. }, None) | (Arrival::Blank | Arrival::Stays, _) => {
                let face = if placing.on_sub_spindle { low.z } else { high.z };
                message!("The blank's face is at Z{z}.", z = self.length(face))
            }
            (_, Some(distance)) => {
                message!("Z0 is {distance} from the last setup's Z0.", distance = decimal(distance, 4))
            }
            (_, None) => message!("Z0 is on the free end as it comes from the last setup."),
        });
        sentences.push(match self.project.blank.is_block() {
            true => message!(
                "The blank reaches from X{left} to X{right}, and from Y{near} to Y{far}.",
                left = self.length(low.x),
                right = self.length(high.x),
                near = self.length(low.y),
                far = self.length(high.y)
            ),
            false if is_lathe => message!("X0 is on the part's axis."),
            false => message!("X0 and Y0 are on the part's axis."),
        });
        sentences
    }

    fn gallery(&self, span: &Range<usize>) -> Option<String> {
        let profile = self.target.profile();
        let calls = plan(self.target.catalogue(), profile, self.project).calls;
        let own = calls.iter().filter(|call| {
            call.cycle.plain.is_none()
                && !call.cycle.automatic
                && call.transition.is_some_and(|at| span.contains(&at))
        });
        let names: indexmap::IndexSet<&str> = own.map(|call| call.cycle.name()).collect();
        (self.target.output() == Output::Macros).then(|| {
            self.say(message!(
                "The program needs the gallery of {machine}, in {units}, with the key {key}. This setup calls {cycles}.",
                machine = profile.name,
                units = Message::text(profile.units.name()),
                key = profile.key(),
                cycles = Vec::from_iter(names).join(", ")
            ))
        })
    }
}
