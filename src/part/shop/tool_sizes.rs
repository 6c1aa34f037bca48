//! The sizes that a tool is taken to have where its TOOLSET leaves them out. All sums are in millimetres.

use super::{TapSize, length_in, metric};
use crate::base::number::in_call;
use crate::base::units::Units;
use crate::cycles::catalogue::ToolKind;
use crate::part::project::Form;

/// The largest shank of each ER collet from 11 to 40, and the diameter of its nut.
const COLLET_NUTS: [[f64; 2]; 6] =
    [[7.0, 19.0], [10.0, 28.0], [13.0, 34.0], [16.0, 42.0], [20.0, 50.0], [26.0, 63.0]];

impl Form<'_> {
    /// Of a TOOLSET.
    pub fn tool_kind(&self) -> Option<ToolKind> {
        ToolKind::of(self.word("shape")?)
    }

    /// Whether a TOOLSET has a right-hand tool under M3, or a left-hand one under M4.
    pub(crate) fn turns_with_its_hand(&self) -> bool {
        (self.word("hand") == Some("left")) == (self.word("direction") == Some("ccw"))
    }

    /// A TOOLSET's optional size as it is given, or else the usual one. In the project's units.
    pub fn given_or_usual(&self, name: &str) -> Option<f64> {
        self.value(name)?;
        self.given(name).or_else(|| Some(usual_sizes(self).into_iter().find(|(own, _)| *own == name)?.1))
    }
}

/// For the optional fields that apply, in the project's units. They follow the sizes that are given.
pub fn usual_sizes(toolset: &Form<'_>) -> Vec<(&'static str, f64)> {
    let Some(kind) = toolset.tool_kind() else { return Vec::new() };
    let size = |name| metric(toolset, name).unwrap_or(0.0);
    let given = |name| toolset.given(name).map(|_| size(name));
    let (diameter, reach) = (size("diameter"), size("reach"));
    let shank = usual_shank(kind, diameter, size("head_width"));
    let true_shank = given("shank_diameter").unwrap_or(shank);
    let flute_length = match kind {
        // As DIN 333 A has it.
        ToolKind::CentreDrill => 1.3 * diameter,
        ToolKind::Countersink => diameter,
        ToolKind::FaceMill => (diameter / 5.0).min(10.0),
        _ if true_shank > diameter + 0.01 => 3.0 * diameter,
        _ => reach,
    };
    let lengths = [
        ("tip_width", 0.0),
        ("flute_length", flute_length.min(reach)),
        ("shank_diameter", shank),
        ("holder_diameter", usual_holder(kind, diameter, true_shank)),
        ("shank_width", if toolset.units == Units::Mm { 20.0 } else { 19.05 }),
    ];
    let mut sizes: Vec<_> = lengths.map(|(name, length)| (name, length_in(toolset.units, length))).into();
    sizes.push(("flutes", if kind == ToolKind::FaceMill { (diameter / 12.5).round().max(2.0) } else { 3.0 }));
    let coarsest = TapSize { diameter, pitch: None }.usual_thread().map(|thread| thread.pitch);
    let pitch = coarsest.filter(|_| kind == ToolKind::Tap);
    sizes.extend(pitch.map(|pitch| ("pitch", in_call(pitch / toolset.units.millimetres()))));
    sizes.retain(|(name, _)| toolset.value(name).is_some());
    sizes
}

fn usual_shank(kind: ToolKind, diameter: f64, head_width: f64) -> f64 {
    match kind {
        ToolKind::BoringBar => 0.9 * head_width,
        ToolKind::ThreadingBar => 0.8 * head_width,
        ToolKind::GroovingBar => 0.65 * head_width,
        ToolKind::CentreDrill => 2.5 * diameter,
        ToolKind::Countersink | ToolKind::ThreadMill => 0.6 * diameter,
        ToolKind::Tap | ToolKind::BoringHead => 0.7 * diameter,
        ToolKind::Reamer | ToolKind::FaceMill => 0.9 * diameter,
        _ => diameter,
    }
}

fn usual_holder(kind: ToolKind, diameter: f64, shank: f64) -> f64 {
    match kind {
        ToolKind::FaceMill => 0.8 * diameter,
        _ if kind.is_bar() => (2.0 * shank).max(25.0),
        _ => {
            let [_, nut] =
                COLLET_NUTS.into_iter().find(|[most, _]| shank <= most + 0.01).unwrap_or(COLLET_NUTS[5]);
            nut.max(diameter.max(shank) + 2.0)
        }
    }
}
