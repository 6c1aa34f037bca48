//! What each kind of tool is. The kinds are the options of TOOLSET's `shape`, in their order.

use super::Equipment;
use crate::machine::Profile;

/// The work that a kind of tool can do.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Work {
    /// It stands still, so only a lathe has it.
    Fixed,
    Rotating,
    /// It rotates, or stands on a lathe's axis.
    Either,
}

macro_rules! kinds {
    ($($kind:ident $word:literal $work:ident $($kin:ident)?,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum ToolKind {
            $($kind,)*
        }

        impl ToolKind {
            pub const ALL: &[ToolKind] = &[$(ToolKind::$kind,)*];

            pub fn word(self) -> &'static str {
                [$($word,)*][self as usize]
            }

            fn work(self) -> Work {
                [$(Work::$work,)*][self as usize]
            }

            /// The plain kind that it can stand in for, or else itself.
            pub fn near_kin(self) -> ToolKind {
                match self {
                    $($(ToolKind::$kind => ToolKind::$kin,)?)*
                    _ => self,
                }
            }
        }
    };
}

kinds! {
    TurningTool "turning_tool" Fixed,
    BoringBar "boring_bar" Fixed,
    Blade "blade" Fixed,
    ThreadingTool "threading_tool" Fixed,
    Drill "drill" Either,
    Tap "tap" Either,
    Engraver "engraver" Rotating,
    EndMill "end_mill" Rotating,
    ThreadMill "thread_mill" Rotating,
    Reamer "reamer" Either,
    BoringHead "boring_head" Rotating,
    SpotDrill "spot_drill" Either Drill,
    CentreDrill "centre_drill" Either Drill,
    Countersink "countersink" Either Drill,
    ChamferMill "chamfer_mill" Rotating Engraver,
    FaceMill "face_mill" Rotating,
    Stop "stop" Fixed,
    Knurl "knurl" Fixed,
    GroovingBar "grooving_bar" Fixed Blade,
    ThreadingBar "threading_bar" Fixed ThreadingTool,
}

impl ToolKind {
    pub fn of(word: &str) -> Option<ToolKind> {
        ToolKind::ALL.iter().copied().find(|kind| kind.word() == word)
    }

    /// The word of TOOLSET's `work`, for a kind that can do only one.
    pub fn forced_work(self) -> Option<&'static str> {
        match self.work() {
            Work::Fixed => Some("turning"),
            Work::Rotating => Some("milling"),
            Work::Either => None,
        }
    }

    /// Whether the machine can use it.
    pub fn suits(self, profile: &Profile) -> bool {
        self.forced_work().is_none_or(|work| can_do(profile, work))
    }

    /// As `suits`, when it is set up for this word of TOOLSET's `work`.
    pub fn suits_for(self, work: &str, profile: &Profile) -> bool {
        self.suits(profile) && can_do(profile, work)
    }

    pub fn suited_to(profile: &Profile) -> impl Iterator<Item = ToolKind> + '_ {
        ToolKind::ALL.iter().copied().filter(|kind| kind.suits(profile))
    }

    pub fn cuts(self) -> bool {
        !matches!(self, ToolKind::Stop | ToolKind::Knurl)
    }

    /// It cuts all round its own axis.
    pub fn is_round(self) -> bool {
        self.work() != Work::Fixed
    }

    /// Its edge sits at the end of a round shank that goes into a bore.
    pub fn is_bar(self) -> bool {
        matches!(self, ToolKind::BoringBar | ToolKind::GroovingBar | ToolKind::ThreadingBar)
    }

    /// A boring bar can also turn a short outside diameter.
    pub fn only_works_inside(self) -> bool {
        self.is_bar() && self != ToolKind::BoringBar
    }
}

fn can_do(profile: &Profile, work: &str) -> bool {
    if work == "turning" { profile.is_lathe() } else { !profile.is_lathe() || profile.live_tool.is_some() }
}

impl Equipment {
    /// For a user's cycle, which may be older than some kinds.
    pub(super) fn admit_near_kin(&mut self) {
        let is_listed = |kind: ToolKind| self.tools.iter().any(|tool| tool == kind.word());
        let kin = ToolKind::ALL.iter().filter(|kind| !is_listed(**kind) && is_listed(kind.near_kin()));
        let words: Vec<String> = kin.map(|kind| kind.word().to_owned()).collect();
        self.tools.extend(words);
    }
}
