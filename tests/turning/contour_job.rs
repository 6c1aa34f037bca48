//! A contour to turn, as a project and as a drawing made apart from the cycle.
//! Points are (along the feed, height over the stock's surface), from the stock's corner, in millimetres.

use std::sync::LazyLock;

use cyclewright::internals::*;
use serde_json::{Value, json};

use crate::convex::{Convex, Point, point};
use crate::drawing::{Corner, SHARP, arc, outline};
use crate::section::{GOUGE, SHANK, Section, View};
use crate::shop::{MAIN, Shop};
use crate::support::{self, agreement::compare_cuts};

/// The cut's place among the transitions.
pub const CUT: usize = 3;

#[derive(Clone, Copy, Debug)]
pub enum To {
    Line(Point, Corner),
    /// Its radius is positive in a hollow.
    Arc(Point, f64),
}

impl To {
    pub fn end(self) -> Point {
        let (To::Line(end, _) | To::Arc(end, _)) = self;
        end
    }
}

pub fn line(along: f64, height: f64) -> To {
    To::Line(point(along, height), SHARP)
}

#[derive(Clone, Debug)]
pub struct Job {
    pub shop: Shop,
    pub side: &'static str,
    pub from_chuck: bool,
    pub drawn_backwards: bool,
    pub is_finish: bool,
    pub cuts_recesses: bool,
    pub nose: f64,
    /// The insert angle and the entering angle.
    pub angles: [f64; 2],
    pub step: f64,
    /// Along the feed, and across it.
    pub allowances: [f64; 2],
    pub x0: f64,
    pub start: Point,
    pub elements: Vec<To>,
}

/// The short rapid after which the nose waits in the air, in the middle of the last pass.
pub fn is_lift(one: &Move) -> bool {
    let length = (one.to.x - one.from.x).hypot(one.to.z - one.from.z);
    !one.is_cutting() && length < 0.128
}

pub fn lathes(shop: Shop) -> Vec<&'static Target> {
    static IN_INCHES: LazyLock<[Target; 5]> =
        LazyLock::new(|| support::LATHES.map(|name| support::target_for(support::in_inches(name))));
    let all = if shop.inch { IN_INCHES.each_ref() } else { support::LATHES.map(support::target) };
    all.into_iter().filter(|lathe| !shop.sub_spindle || lathe.profile().sub_spindle.is_some()).collect()
}

impl Job {
    /// Roughs the outside of a bar of 60 with a D insert.
    pub fn of(start: Point, elements: &[To]) -> Job {
        Job {
            shop: MAIN,
            side: "outside",
            from_chuck: false,
            drawn_backwards: false,
            is_finish: false,
            cuts_recesses: true,
            nose: 0.8,
            angles: [55.0, 93.0],
            step: 2.0,
            allowances: [0.0; 2],
            x0: 60.0,
            start,
            elements: elements.to_vec(),
        }
    }

    pub fn view(&self) -> View {
        let (front, radius) = (self.shop.front(), self.x0 / 2.0);
        let origin = point(if self.from_chuck { -127.0 * front } else { 0.0 }, radius);
        let across = point(if self.from_chuck { front } else { -front }, 0.0);
        match self.side {
            "face" => View { origin, across: point(0.0, -1.0), up: point(front, 0.0) },
            "inside" => View { origin, across, up: point(0.0, -1.0) },
            _ => View { origin, across, up: point(0.0, 1.0) },
        }
    }

    fn length(&self, millimetres: f64) -> f64 {
        (millimetres / if self.shop.inch { 25.4 } else { 1.0 } * 1e6).round() / 1e6 + 0.0
    }

    fn rows(&self) -> Vec<Value> {
        let view = self.view();
        let row = |element: &str, at: Point| {
            let on_lathe = view.origin + view.across * at.x + view.up * at.y;
            json!({"element": element, "x": self.length(2.0 * on_lathe.y), "z": self.length(on_lathe.x)})
        };
        let mut points = vec![(self.start, SHARP)];
        points.extend(self.elements.iter().map(|to| match *to {
            To::Line(end, corner) => (end, corner),
            To::Arc(end, _) => (end, SHARP),
        }));
        let (mut elements, mut hand) = (self.elements.clone(), view.across.perp(&view.up));
        if self.drawn_backwards {
            points.reverse();
            elements.reverse();
            hand = -hand;
        }
        let mut rows = vec![row("start", points[0].0)];
        for (to, &(end, corner)) in elements.iter().zip(&points[1..]) {
            let mut next = row(if matches!(to, To::Arc(..)) { "arc" } else { "line" }, end);
            if let To::Arc(_, radius) = to {
                next["radius"] = json!(self.length(radius.abs()));
                next["direction"] = json!(if radius * hand > 0.0 { "ccw" } else { "cw" });
            }
            if corner.size() > 0.0 {
                next[if corner.kind() > 0.0 { "round" } else { "chamfer" }] =
                    json!(self.length(corner.size()));
            }
            rows.push(next);
        }
        rows
    }

    pub fn project(&self) -> Project {
        let (front, length) = (self.shop.front(), |size| self.length(size));
        let [in_z, in_x] =
            if self.side == "face" { [1, 0] } else { [0, 1] }.map(|axis| self.allowances[axis]);
        let blank = match self.side {
            "inside" => json!({"shape": "tube", "diameter": length(127.0), "bore": length(self.x0),
                "length": length(127.0), "face_z": 0}),
            _ => json!({"shape": "bar", "diameter": length(self.x0), "length": length(127.0), "face_z": 0}),
        };
        // A front edge that leans forward passes the face ahead of its tip, and the judge's is as long as a shank.
        let safe_z = if self.side == "inside" && self.angles[1] < 90.0 { 101.6 } else { 5.08 };
        let text = json!({
            "format": 1, "name": "Test", "units": if self.shop.inch { "inch" } else { "mm" }, "blank": blank,
            "transitions": [
                {"cycle": "WORKSET", "fields": {
                    "work_offset": if self.shop.sub_spindle { "G59" } else { "G54" }, "max_rpm": 2000,
                    "safe_plane_x": length(139.7), "safe_plane_x_inside": length(7.62), "safe_plane_y": length(25.4),
                    "safe_plane_z": length(safe_z * front), "frame": "work", "change_point_x": length(152.4),
                    "change_point_y": 0, "change_point_z": length(101.6 * front)}},
                {"cycle": "TURNCONTOUR", "fields": {"outline": self.rows()}},
                {"cycle": "TOOLSET", "fields": {
                    "shape": if self.side == "inside" { "boring_bar" } else { "turning_tool" },
                    "nose_radius": length(self.nose), "tip_angle": self.angles[0], "entering_angle": self.angles[1],
                    "head_width": length(0.7 * self.x0), "reach": length(254.0)}},
                {"cycle": "CONTOURTURNING", "fields": {
                    "side": self.side, "class": if self.is_finish { "finish" } else { "rough" },
                    "towards": if self.from_chuck { "free_end" } else { "chuck" },
                    "recesses": if self.cuts_recesses { "cut" } else { "leave" },
                    "step": length(self.step), "allowance_x": length(in_x), "allowance_z": length(in_z),
                    "start_x": length(self.x0), "start_z": length(self.view().origin.x),
                    "tip_angle": self.angles[0], "entering_angle": self.angles[1]}},
            ]
        });
        let mut project = Project::from_json(&text.to_string()).unwrap();
        let units = project.units;
        project.transitions.iter_mut().for_each(|one| one.add_missing_fields(support::catalogue(), units));
        project
    }

    /// The part, with what the manual says lies before its start and after its end. `None` if a corner does not fit.
    pub fn drawing(&self) -> Option<Vec<Point>> {
        let on_axis =
            |at: Point| self.view().origin.y + (self.view().across * at.x + self.view().up * at.y).y < 1e-6;
        let is_open = self.start.x <= 0.0 || on_axis(self.start);
        let before = if is_open { point(-1e-7, -SHANK / 4.0) } else { point(-SHANK, 0.0) };
        let mut vertices = vec![(self.start + before, SHARP), (self.start, SHARP)];
        for to in &self.elements {
            let from = vertices[vertices.len() - 1].0;
            match *to {
                To::Line(end, corner) => vertices.push((end, corner)),
                To::Arc(end, radius) => {
                    let half = (end - from) / 2.0;
                    let rise = (radius * radius - half.norm_squared()).sqrt() * radius.signum();
                    let centre = from + half + point(-half.y, half.x).normalize() * rise;
                    vertices.extend(arc(centre, from, end).into_iter().chain([end]).map(|at| (at, SHARP)));
                }
            }
        }
        let end = vertices[vertices.len() - 1].0;
        if !(self.side == "face" && on_axis(end)) {
            vertices.extend((end.y < 0.0).then_some((point(end.x + 1e-7, 0.0), SHARP)));
            vertices.push((point(end.x + SHANK, end.y.max(0.0)), SHARP));
        }
        outline(&vertices)
    }

    /// The angles of the insert's front and back edges to the surface that it feeds along.
    fn edges(&self) -> [f64; 2] {
        let [tip, entering] = self.angles;
        let back = 180.0 - tip - entering;
        if self.side == "face" { [back + 90.0, entering - 90.0] } else { [entering, back] }
    }

    /// A wedge with the imaginary tip at the origin, and its nose grown by allowances.
    fn insert(&self, [front, back]: [f64; 2], [ahead, below]: [f64; 2]) -> Convex {
        let centre = point(-self.nose, self.nose + ahead - below);
        let edge =
            |degrees: f64| centre + point(degrees.to_radians().cos(), degrees.to_radians().sin()) * SHANK;
        Convex::around(vec![centre, edge(front), edge(90.0), edge(180.0 - back)], self.nose + ahead)
    }

    fn section(&self, tool: Convex) -> Section {
        Section {
            view: self.view(),
            part: self.drawing().unwrap(),
            stock: vec![point(0.0, 0.0), point(SHANK, 0.0)],
            tool,
            allowance: Point::zeros(),
            span: [-3.0, self.elements.last().unwrap().end().x],
        }
    }

    fn deepest_cut(&self, moves: &[Move]) -> Result<f64, String> {
        let [front, back] = self.edges();
        let depths = self.section(self.insert([front.min(90.0), back], [0.0; 2])).judge_harm(moves)?;
        Ok(depths.into_iter().fold(0.0, f64::max))
    }

    /// No gouge, no rapid through stock, no pass deeper than the step, and nothing left that the insert can reach.
    pub fn judge(&self, moves: &[Move]) -> Result<(), String> {
        // Pointing away from the chuck, the judge's long insert would reach the part from anywhere before safe Z.
        let is_outside = |at: Position| at.z * self.shop.front() > 5.0;
        let is_coming = |one: &&Move| self.from_chuck && is_outside(one.from) && is_outside(one.to);
        let moves = &moves.iter().filter(|one| !is_coming(one)).copied().collect::<Vec<Move>>();
        let [front, back] = self.edges();
        let usable = [front.min(90.0), if self.cuts_recesses { (back - 2.0).max(0.0) } else { 0.0 }];
        let deepest = self.deepest_cut(moves)?;
        if !self.is_finish && deepest > self.step + 0.005 {
            return Err(format!("a cut is {deepest:.4} deep"));
        }
        let is_between_passes = |one: &Move| !one.is_cutting() && !is_lift(one);
        let last_pass = moves.split(is_between_passes).rfind(|run| run.iter().any(Move::is_cutting)).unwrap();
        let grown = self.section(self.insert(usable, self.allowances));
        grown.judge(last_pass)?;
        let feeds: Vec<Move> = moves.iter().filter(|one| one.is_cutting()).copied().collect();
        grown.judge_harm(&feeds).map(drop)
    }

    /// The cut's moves, which are the same on every lathe and pass the judge.
    #[track_caller]
    pub fn prove(&self) -> Vec<Move> {
        let (project, lathes) = (self.project(), lathes(self.shop));
        let on = |lathe: &Target| {
            let built = lathe.build(&project);
            assert_eq!(built.faults, [], "on {}: {self:?}", lathe.profile().name);
            support::pauses::assert_keeps_moving(lathe.profile(), &built.run);
            let own = built.run.moves.iter().filter(|one| built.transition_at(one.line) == Some(CUT));
            (own.copied().collect::<Vec<Move>>(), built.text)
        };
        let (moves, text) = on(lathes[0]);
        let mut verdict = self.judge(&moves);
        for lathe in &lathes[1..] {
            // One increment, as for the other cycles, and half of one for an arc, which bows with its rounded ends and R.
            let tolerance = 1.5 * if self.shop.inch { 0.00254 } else { 0.001 };
            let alike = compare_cuts(&moves, &on(lathe).0, tolerance);
            verdict = verdict.and(alike.map_err(|fault| format!("on {}, {fault}", lathe.profile().name)));
        }
        let least = moves.iter().map(|one| 2.0 * one.to.x).fold(f64::INFINITY, f64::min);
        if self.side == "inside" && least < 0.8 * self.x0 - 0.003 {
            verdict = Err(format!("the bar backs off to X{least}"));
        }
        if let Err(fault) = verdict {
            panic!("{fault}\n{self:?}\n{text}\n{}", project.to_json().replace([' ', '\n'], ""));
        }
        moves
    }

    /// Whether the moves, judged here, bear out a finding that is no fault of the cycle's.
    pub fn bears_out(&self, finding: &Finding) -> bool {
        match finding.kind {
            FindingKind::Unreached => true,
            FindingKind::StockLeft => self.allowances.iter().any(|allowance| *allowance > 0.0),
            // The whole contour can be smaller than its allowances.
            FindingKind::OnlyAir => self.deepest_cut(&self.prove()).unwrap() < GOUGE,
            // The bar's shank begins a head's width behind the tip, and a tenth of that above it.
            FindingKind::ToolBack if finding.message.to_string().starts_with("The bar's shank") => {
                let (head, part) = (0.7 * self.x0, self.drawing().unwrap());
                let meets = |tip: Point| {
                    part.iter().any(|at| (0.0..tip.x - head).contains(&at.x) && at.y > tip.y + 0.1 * head)
                };
                self.prove().iter().any(|one| meets(self.view().of(one.to)))
            }
            _ => false,
        }
    }

    /// What the product's own check says.
    pub fn findings(&self) -> Vec<Finding> {
        let (project, lathe) = (self.project(), lathes(self.shop)[0]);
        let built = lathe.build(&project);
        assert_eq!(built.faults, []);
        check(lathe, &project, &built).findings
    }
}
