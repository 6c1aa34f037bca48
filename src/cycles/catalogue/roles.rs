//! What a field means to the simulation, the shop tables and the computed paths. Those know no field by its name.

use super::{Arguments, Field, Kind};
use crate::base::message::message;
use crate::cycles::syntax::{Expr, ExprKind, SourceError, Statement, StatementKind};

macro_rules! roles {
    ($($(#[$doc:meta])* $role:ident $word:literal $holds:pat,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Role {
            $($(#[$doc])* $role,)*
        }

        impl Role {
            pub(super) const NAMED: &[(&str, Role)] = &[$(($word, Role::$role),)*];

            pub(super) fn suits(self, kind: &Kind) -> bool {
                match self {
                    $(Role::$role => matches!(kind, $holds),)*
                }
            }
        }
    };
}

roles! {
    // Where the cut lies, and how the tool points.
    Plane "plane" Kind::Choice(_),
    /// `outside`, `inside` or `face`.
    Side "side" Kind::Choice(_),
    /// The surface, along the tool.
    Start "start" Kind::Length | Kind::Diameter,
    StartX "start_x" Kind::Length | Kind::Diameter,
    StartZ "start_z" Kind::Length,
    /// From the start along the tool. Its sign is the way that the tool points.
    Depth "depth" Kind::Length,
    /// Of a turned cut, along Z. Its sign is the way that the tool feeds.
    Length "length" Kind::Length,
    /// The same for a recess, which an insert enters with its trailing edge.
    RecessWidth "recess_width" Kind::Length,

    // Cutting values.
    /// `rough` or `finish`.
    Class "class" Kind::Choice(_),
    /// The most that one pass, level or peck takes.
    Step "step" Kind::Length,
    Stepover "stepover" Kind::Length,
    SlowRpm "slow_rpm" Kind::Rpm,
    SlowFeed "slow_feed" Kind::FeedPerRev | Kind::FeedPerMinute | Kind::Length,
    FeedOut "feed_out" Kind::FeedPerRev,

    // What a cut leaves for a later one.
    AllowanceX "allowance_x" Kind::Length,
    AllowanceZ "allowance_z" Kind::Length,
    WallAllowance "wall_allowance" Kind::Length,
    FloorAllowance "floor_allowance" Kind::Length,
    ThreadAllowance "thread_allowance" Kind::Length,

    // Threads.
    Pitch "pitch" Kind::Length,
    Starts "starts" Kind::Whole | Kind::Number,
    ThreadHeight "thread_height" Kind::Length,
    NominalDiameter "nominal_diameter" Kind::Diameter | Kind::Length,
    ProfileAngle "profile_angle" Kind::Angle,
    /// `cylinder` or `cone`.
    Base "base" Kind::Choice(_),
    /// Has the option `angle`.
    TaperGivenBy "taper_given_by" Kind::Choice(_),
    Taper "taper" Kind::Angle,

    // A turned contour.
    Towards "towards" Kind::Choice(_),
    Recesses "recesses" Kind::Choice(_),
    TipAngle "tip_angle" Kind::Angle,
    EnteringAngle "entering_angle" Kind::Angle,

    // A milled shape.
    /// Of a slot or pocket, from wall to wall.
    Width "width" Kind::Length | Kind::Diameter,
    /// Of a pocket. 0 leaves it to the tool.
    CornerRadius "corner_radius" Kind::Length,
    /// The stock round a spigot. A cycle with it leaves standing what its last lap goes round.
    BlankSize "blank_size" Kind::Length | Kind::Diameter,
    /// A cycle with it faces the stock.
    FacingRows "facing_rows" Kind::Choice(_),

    // A milled contour. Without a tool side it is a pocket.
    ToolSide "tool_side" Kind::Choice(_),
    MillingDirection "milling_direction" Kind::Choice(_),
    Entry "entry" Kind::Choice(_),
    EntrySize "entry_size" Kind::Length,
    Descent "descent" Kind::Choice(_),

    // Engraving.
    /// The text. It may have formulas in braces.
    Lettering "lettering" Kind::Text { .. },
    TextLayout "text_layout" Kind::Choice(_),
    TextAlign "text_align" Kind::Choice(_),
    TextHeight "text_height" Kind::Length,
    TextSpacing "text_spacing" Kind::Number,
    LineSpacing "line_spacing" Kind::Number,
    TextRadius "text_radius" Kind::Length,
    TextAngle "text_angle" Kind::Angle,

    // A cycle with these sets the working plane. Each turn is about an axis that the earlier ones have moved.
    Turn "turn" Kind::Angle,
    /// By minus its value.
    TurnBack "turn_back" Kind::Angle,
    /// Its word names the axis of each turn. Without it they are X, Y and Z.
    TurnOrder "turn_order" Kind::Choice(_),

    /// The most stock that lies on a turned contour. A cycle with it follows the contour, as a forging needs.
    StockAllowance "stock_allowance" Kind::Length,
}

impl Role {
    pub const ALLOWANCES: [Role; 5] = [
        Role::AllowanceX,
        Role::AllowanceZ,
        Role::WallAllowance,
        Role::FloorAllowance,
        Role::ThreadAllowance,
    ];
}

/// Those that a user's field takes from its name. No sign of theirs says which way a tool points.
const BY_NAME: [(&str, Role); 16] = [
    ("plane", Role::Plane),
    ("side", Role::Side),
    ("class", Role::Class),
    ("start_x", Role::StartX),
    ("step", Role::Step),
    ("stepdown", Role::Step),
    ("peck", Role::Step),
    ("stepover", Role::Stepover),
    ("slow_rpm", Role::SlowRpm),
    ("slow_feed", Role::SlowFeed),
    ("feed_out", Role::FeedOut),
    ("pitch", Role::Pitch),
    ("starts", Role::Starts),
    ("profile_angle", Role::ProfileAngle),
    ("tip_angle", Role::TipAngle),
    ("entering_angle", Role::EnteringAngle),
];

/// The shared functions whose parameters have roles.
const BY_CALL: [(&str, &[Role]); 2] = [
    ("check_plane", &[Role::Plane, Role::Start, Role::Depth]),
    ("check_turning_room", &[Role::Side, Role::StartX, Role::StartZ, Role::Length]),
];

impl Arguments {
    /// For a user's cycle: a field without `role` has the one that it is handed over for, or else that of its name.
    pub(super) fn imply_roles(&mut self) -> Result<(), SourceError> {
        let mut handed: Vec<(&str, Role)> = Vec::new();
        self.rules.iter().for_each(|rule| rule.visit(&mut |statement| handed.extend(handed_over(statement))));
        let is_handed = |field: &Field| {
            field.position.is_some_and(|at| handed.contains(&(&self.positions[at], Role::Depth)))
        };
        if let Some(size) =
            self.fields_with(Role::Depth).find(|field| field.default > 0.0 && !is_handed(field))
        {
            return Err(self.place.error(message!(
                "`{name}` is positive, so with `role: depth` the tool would point out of the part. Remove the role.",
                name = size.name
            )));
        }
        let declared: Vec<Role> = self.fields.iter().filter_map(|field| field.role).collect();
        for field in self.fields.iter_mut().filter(|field| !field.declares_role) {
            let position = field.position.map(|position| self.positions[position].as_str());
            let by_call = handed.iter().filter(|(name, _)| Some(*name) == position);
            let by_name = BY_NAME.iter().filter(|(name, _)| *name == field.name);
            let mut implied = by_call.chain(by_name).map(|(_, role)| *role);
            field.role = implied.find(|role| role.suits(&field.kind) && !declared.contains(role));
        }
        Ok(())
    }

    pub fn fields_with(&self, role: Role) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(move |field| field.role == Some(role))
    }
}

/// Only a bare name counts: in `-depth` the field's own sign says nothing of the tool.
fn handed_over(statement: &Statement) -> Vec<(&str, Role)> {
    let StatementKind::Call(function, arguments) = &statement.kind else { return Vec::new() };
    let roles = BY_CALL.iter().filter(|(name, _)| name == function).flat_map(|(_, roles)| *roles);
    let bare = arguments.iter().zip(roles).filter_map(|(Expr { kind, .. }, role)| match kind {
        ExprKind::Name(name) => Some((name.as_str(), *role)),
        _ => None,
    });
    bare.collect()
}
