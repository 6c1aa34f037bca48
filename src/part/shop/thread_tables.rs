//! The basic sizes of standard threads.

use std::sync::OnceLock;

use crate::base::message::{Message, message};
use crate::base::units::Units;

const INCH: f64 = 25.4;
/// An NPT thread's diameter changes by this for each unit of its length.
pub(super) const PIPE_TAPER: f64 = 1.0 / 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThreadFamily {
    MetricCoarse,
    MetricFine,
    Unc,
    Unf,
    G,
    Npt,
}

/// Sizes are millimetres, and basic: no tolerance class is taken off.
#[derive(Clone, Debug, PartialEq)]
pub struct Thread {
    pub name: String,
    pub family: ThreadFamily,
    /// For NPT, the outside of the pipe.
    pub major: f64,
    pub pitch: f64,
    /// The tap drill from a metric set, and from an inch set.
    drills: [f64; 2],
    /// How far a tapered screw goes in by hand.
    hand_tight: f64,
}

impl ThreadFamily {
    pub const ALL: [ThreadFamily; 6] =
        [Self::MetricCoarse, Self::MetricFine, Self::Unc, Self::Unf, Self::G, Self::Npt];

    pub fn title(self) -> Message {
        match self {
            Self::MetricCoarse => message!("Metric coarse"),
            Self::MetricFine => message!("Metric fine"),
            Self::Unc => message!("UNC"),
            Self::Unf => message!("UNF"),
            Self::G => message!("G pipe"),
            Self::Npt => message!("NPT pipe"),
        }
    }

    /// From the smallest to the largest.
    pub fn threads(self) -> &'static [Thread] {
        static TABLES: OnceLock<[Vec<Thread>; 6]> = OnceLock::new();
        &TABLES.get_or_init(|| Self::ALL.map(Self::table))[self as usize]
    }

    fn table(self) -> Vec<Thread> {
        let thread =
            |name, major, pitch, drills| Thread { name, family: self, major, pitch, drills, hand_tight: 0.0 };
        let unified = |rows: &[UnifiedRow], series: &str| {
            let row = |&(size, major, turns, metric, inch): &UnifiedRow| {
                thread(format!("{size}-{turns} {series}"), major * INCH, INCH / turns, [metric, inch * INCH])
            };
            rows.iter().map(row).collect()
        };
        match self {
            Self::MetricCoarse => COARSE
                .map(|(major, pitch, drill)| thread(format!("M{major}"), major, pitch, [drill; 2]))
                .into(),
            Self::MetricFine => {
                let fine = |major: f64, pitch: f64| {
                    thread(format!("M{major}×{pitch}"), major, pitch, [major - pitch; 2])
                };
                FINE.iter()
                    .flat_map(|&(major, pitches)| pitches.iter().map(move |pitch| fine(major, *pitch)))
                    .collect()
            }
            Self::Unc => unified(&UNC, "UNC"),
            Self::Unf => unified(&UNF, "UNF"),
            Self::G => G
                .map(|(size, major, turns, drill)| {
                    thread(format!("G {size}"), major, INCH / turns, [drill; 2])
                })
                .into(),
            Self::Npt => NPT
                .map(|(size, pipe, turns, hand_tight, drill)| Thread {
                    hand_tight: hand_tight * INCH,
                    ..thread(format!("{size}-{turns} NPT"), pipe * INCH, INCH / turns, [drill * INCH; 2])
                })
                .into(),
        }
    }
}

impl Thread {
    /// The standard threads that a tap of this diameter may be for.
    pub fn of_tap(diameter: f64) -> impl Iterator<Item = &'static Thread> {
        let all = ThreadFamily::ALL.into_iter().flat_map(ThreadFamily::threads);
        all.filter(move |thread| (thread.crest(false) - diameter).abs() < 0.02)
    }

    /// In millimetres, and a size that a shop working in `units` has.
    pub fn tap_drill(&self, units: Units) -> f64 {
        self.drills[usize::from(units == Units::Inch)]
    }

    pub fn is_tapered(&self) -> bool {
        self.family == ThreadFamily::Npt
    }

    /// Between the flanks.
    pub fn angle(&self) -> f64 {
        if self.family == ThreadFamily::G { 55.0 } else { 60.0 }
    }

    /// From crest to root.
    pub fn height(&self, inside: bool) -> f64 {
        let sharp = self.pitch / 2.0 / (self.angle() / 2.0).to_radians().tan();
        match self.family {
            ThreadFamily::Npt => 0.8 * self.pitch,
            ThreadFamily::G => sharp * 2.0 / 3.0,
            _ if inside => sharp * 5.0 / 8.0,
            _ => sharp * 17.0 / 24.0,
        }
    }

    /// The diameter to turn or bore to, at the part's face.
    pub fn crest(&self, inside: bool) -> f64 {
        let height = self.height(inside);
        if !self.is_tapered() {
            return if inside { self.major - 2.0 * height } else { self.major };
        }
        let pitch_diameter = self.major - (0.05 * self.major / INCH + 1.1) * self.pitch;
        if inside { pitch_diameter + self.hand_tight * PIPE_TAPER - height } else { pitch_diameter + height }
    }
}

/// Diameter, pitch and tap drill.
#[rustfmt::skip]
const COARSE: [(f64, f64, f64); 29] = [
    (1.6, 0.35, 1.25), (2.0, 0.4, 1.6), (2.5, 0.45, 2.05), (3.0, 0.5, 2.5), (3.5, 0.6, 2.9), (4.0, 0.7, 3.3),
    (5.0, 0.8, 4.2), (6.0, 1.0, 5.0), (7.0, 1.0, 6.0), (8.0, 1.25, 6.8), (10.0, 1.5, 8.5), (12.0, 1.75, 10.2),
    (14.0, 2.0, 12.0), (16.0, 2.0, 14.0), (18.0, 2.5, 15.5), (20.0, 2.5, 17.5), (22.0, 2.5, 19.5),
    (24.0, 3.0, 21.0), (27.0, 3.0, 24.0), (30.0, 3.5, 26.5), (33.0, 3.5, 29.5), (36.0, 4.0, 32.0),
    (39.0, 4.0, 35.0), (42.0, 4.5, 37.5), (45.0, 4.5, 40.5), (48.0, 5.0, 43.0), (52.0, 5.0, 47.0),
    (56.0, 5.5, 50.5), (64.0, 6.0, 58.0),
];

/// Diameter and pitches.
#[rustfmt::skip]
const FINE: [(f64, &[f64]); 22] = [
    (3.0, &[0.35]), (4.0, &[0.5]), (5.0, &[0.5]), (6.0, &[0.75]), (8.0, &[0.75, 1.0]), (10.0, &[0.75, 1.0, 1.25]),
    (12.0, &[1.0, 1.25, 1.5]), (14.0, &[1.0, 1.5]), (16.0, &[1.0, 1.5]), (18.0, &[1.0, 1.5, 2.0]),
    (20.0, &[1.0, 1.5, 2.0]), (22.0, &[1.5, 2.0]), (24.0, &[1.5, 2.0]), (27.0, &[1.5, 2.0]), (30.0, &[1.5, 2.0]),
    (33.0, &[1.5, 2.0]), (36.0, &[1.5, 2.0, 3.0]), (39.0, &[1.5, 2.0, 3.0]), (42.0, &[1.5, 2.0, 3.0]),
    (48.0, &[1.5, 2.0, 3.0]), (56.0, &[1.5, 2.0, 4.0]), (64.0, &[1.5, 2.0, 4.0]),
];

/// Size, diameter in inches, turns an inch, and the tap drill in millimetres and in inches.
type UnifiedRow = (&'static str, f64, f64, f64, f64);

#[rustfmt::skip]
const UNC: [UnifiedRow; 21] = [
    ("#2", 0.086, 56.0, 1.85, 0.07), ("#4", 0.112, 40.0, 2.35, 0.089), ("#5", 0.125, 40.0, 2.65, 0.1015),
    ("#6", 0.138, 32.0, 2.85, 0.1065), ("#8", 0.164, 32.0, 3.5, 0.136), ("#10", 0.19, 24.0, 3.9, 0.1495),
    ("#12", 0.216, 24.0, 4.5, 0.177), ("1/4", 0.25, 20.0, 5.1, 0.201), ("5/16", 0.3125, 18.0, 6.6, 0.257),
    ("3/8", 0.375, 16.0, 8.0, 0.3125), ("7/16", 0.4375, 14.0, 9.4, 0.368), ("1/2", 0.5, 13.0, 10.8, 0.4219),
    ("9/16", 0.5625, 12.0, 12.2, 0.4844), ("5/8", 0.625, 11.0, 13.5, 0.5312), ("3/4", 0.75, 10.0, 16.5, 0.6562),
    ("7/8", 0.875, 9.0, 19.5, 0.7656), ("1", 1.0, 8.0, 22.25, 0.875), ("1 1/8", 1.125, 7.0, 25.0, 0.9844),
    ("1 1/4", 1.25, 7.0, 28.0, 1.1094), ("1 3/8", 1.375, 6.0, 30.75, 1.2188), ("1 1/2", 1.5, 6.0, 34.0, 1.3438),
];

#[rustfmt::skip]
const UNF: [UnifiedRow; 20] = [
    ("#2", 0.086, 64.0, 1.85, 0.07), ("#4", 0.112, 48.0, 2.4, 0.0935), ("#6", 0.138, 40.0, 2.95, 0.113),
    ("#8", 0.164, 36.0, 3.5, 0.136), ("#10", 0.19, 32.0, 4.1, 0.159), ("#12", 0.216, 28.0, 4.7, 0.182),
    ("1/4", 0.25, 28.0, 5.5, 0.213), ("5/16", 0.3125, 24.0, 6.9, 0.272), ("3/8", 0.375, 24.0, 8.5, 0.332),
    ("7/16", 0.4375, 20.0, 9.9, 0.3906), ("1/2", 0.5, 20.0, 11.5, 0.4531), ("9/16", 0.5625, 18.0, 12.9, 0.5156),
    ("5/8", 0.625, 18.0, 14.5, 0.5781), ("3/4", 0.75, 16.0, 17.5, 0.6875), ("7/8", 0.875, 14.0, 20.4, 0.8125),
    ("1", 1.0, 12.0, 23.25, 0.9219), ("1 1/8", 1.125, 12.0, 26.5, 1.0469), ("1 1/4", 1.25, 12.0, 29.5, 1.1719),
    ("1 3/8", 1.375, 12.0, 32.75, 1.2969), ("1 1/2", 1.5, 12.0, 36.0, 1.4219),
];

/// Size, diameter, turns an inch and tap drill.
#[rustfmt::skip]
const G: [(&str, f64, f64, f64); 11] = [
    ("1/8", 9.728, 28.0, 8.8), ("1/4", 13.157, 19.0, 11.8), ("3/8", 16.662, 19.0, 15.25),
    ("1/2", 20.955, 14.0, 19.0), ("5/8", 22.911, 14.0, 21.0), ("3/4", 26.441, 14.0, 24.5),
    ("7/8", 30.201, 14.0, 28.25), ("1", 33.249, 11.0, 30.75), ("1 1/4", 41.91, 11.0, 39.5),
    ("1 1/2", 47.803, 11.0, 45.5), ("2", 59.614, 11.0, 57.0),
];

/// In inches: size, the pipe's outside, turns, hand-tight length and tap drill.
#[rustfmt::skip]
const NPT: [(&str, f64, f64, f64, f64); 9] = [
    ("1/8", 0.405, 27.0, 0.1615, 0.339), ("1/4", 0.54, 18.0, 0.2278, 0.4375), ("3/8", 0.675, 18.0, 0.24, 0.5781),
    ("1/2", 0.84, 14.0, 0.32, 0.7188), ("3/4", 1.05, 14.0, 0.339, 0.9219), ("1", 1.315, 11.5, 0.4, 1.1562),
    ("1 1/4", 1.66, 11.5, 0.42, 1.5), ("1 1/2", 1.9, 11.5, 0.42, 1.7344), ("2", 2.375, 11.5, 0.436, 2.2188),
];
