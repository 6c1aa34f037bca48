//! What a tap's name or diameter says about its pitch. Sizes are millimetres.

use super::{Thread, ThreadFamily};

/// The fine pitches of ISO 261. Makers offer them for more diameters than the thread table lists.
const FINE_PITCHES: [f64; 11] = [0.2, 0.25, 0.35, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0, 4.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TapSize {
    pub diameter: f64,
    pub pitch: Option<f64>,
}

/// Allows for a pitch that was rounded to inches. 1.25 and 20 turns an inch still differ.
pub fn is_same_pitch(one: f64, other: f64) -> bool {
    (one - other).abs() <= 0.005 * one
}

impl TapSize {
    /// The one size in a text such as `Tap M8`, `M10 x 1,25`, `Tr12×3` or `1/4-20 UNC`.
    pub fn named_in(text: &str) -> Option<TapSize> {
        // The Cyrillic letters look the same.
        let text = text.to_uppercase().replace(['×', '*', 'Х'], "X").replace('М', "M").replace(" X", "X");
        let text = text.replace("X ", "X");
        let words = text.split([' ', '(', ')', ';', ':']).map(|word| word.trim_end_matches([',', '.']));
        let mut sizes = words.filter_map(|word| TapSize::metric(word).or_else(|| TapSize::unified(word)));
        let first = sizes.next()?;
        sizes.all(|other| other == first).then_some(first)
    }

    fn metric(word: &str) -> Option<TapSize> {
        // A tolerance class may follow, as in M8-6H.
        let sizes = word.strip_prefix('M').or_else(|| word.strip_prefix("TR"))?.split('-').next()?;
        let number =
            |text: &str| text.replace(',', ".").parse().ok().filter(|size| (0.1..1000.0).contains(size));
        match sizes.split_once('X') {
            Some((diameter, pitch)) => {
                let (diameter, pitch) = (number(diameter)?, number(pitch)?);
                // In M8x20 the second number is a length.
                Some(TapSize { diameter, pitch: (pitch < diameter / 3.0).then_some(pitch) })
            }
            None => Some(TapSize { diameter: number(sizes)?, pitch: None }),
        }
    }

    /// Only up to an inch, since the space in `1 1/4-7` splits the size.
    fn unified(word: &str) -> Option<TapSize> {
        let threads = [ThreadFamily::Unc, ThreadFamily::Unf].into_iter().flat_map(ThreadFamily::threads);
        let mut named =
            threads.filter(|thread| thread.name.rsplit_once(' ').is_some_and(|(size, _)| size == word));
        named.next().map(|thread| TapSize { diameter: thread.major, pitch: Some(thread.pitch) })
    }

    /// The coarsest standard thread of this diameter.
    pub fn usual_thread(self) -> Option<&'static Thread> {
        Thread::of_tap(self.diameter).max_by(|one, other| one.pitch.total_cmp(&other.pitch))
    }

    /// Whether any standard has this pitch for this diameter.
    pub fn is_made_with(self, pitch: f64) -> bool {
        Thread::of_tap(self.diameter).any(|thread| {
            let is_finer = match thread.family {
                ThreadFamily::MetricCoarse => {
                    pitch < thread.pitch && FINE_PITCHES.iter().any(|fine| is_same_pitch(*fine, pitch))
                }
                // The Whitworth, extra fine and constant-pitch series. Whitworth's 1/2 has a turn less than UNC's.
                ThreadFamily::Unc => {
                    let turns = (25.4 / pitch).round();
                    turns > 25.4 / thread.pitch - 1.5 && is_same_pitch(25.4 / turns, pitch)
                }
                _ => false,
            };
            is_finer || is_same_pitch(thread.pitch, pitch)
        })
    }
}
