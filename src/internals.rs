//! What this package's tests and benchmarks use, and what only some platforms do. It goes name by name, so that the
//! compiler reports any other item that falls out of use. Nothing in here is a stable interface.

#[cfg(feature = "editor")]
pub mod editor {
    pub use crate::app::editor::{
        Chooser, CycleFolder, Device, Editor, Evidence, Running, Session, Settings, Task, Wish,
    };
}

pub use crate::base::json_file::FileError;
pub use crate::base::limits::{
    DEEPEST_BLOCKS, DEEPEST_ENTRY, DEEPEST_JSON, DEEPEST_NC, DEEPEST_SOURCE, LARGEST_BLANK, LARGEST_DXF,
    LARGEST_FILE, LARGEST_JSON, LARGEST_OWN_FILE, LONGEST_BLOCK, LONGEST_CHAIN, LONGEST_ENGRAVING,
    LONGEST_ENTRY, LONGEST_TEXT, MOST_ARC_CHORDS, MOST_BLOCKS, MOST_BLOCKS_WITHOUT_A_MOVE,
    MOST_CONSTANTS_USED, MOST_DIMENSIONS, MOST_DXF_ENTITIES, MOST_DXF_PIECES, MOST_FORM_VARIANTS,
    MOST_INLINED, MOST_KEYS, MOST_LINES_IMPORTED, MOST_MILLED_PIECES, MOST_MOVES, MOST_OFFSET_PIECES,
    MOST_OWN_FIELDS, MOST_OWN_HELPERS, MOST_OWN_SCRATCH, MOST_PATH_CHORDS, MOST_PATH_STEPS, MOST_ROWS,
    MOST_SIMULATION_STEPS, MOST_STATEMENTS, MOST_THREADS_DRAWN, MOST_TOOLPATH_BLOCKS, MOST_TRANSITIONS,
    MOST_TURNS_DRAWN, MOST_VARIANTS,
};
pub use crate::base::message::{Message, Worded, insertion, translatable};
pub use crate::base::number::decimal;
pub use crate::base::palette::Palette;
pub use crate::base::text_file::ImportNote;
pub use crate::base::translations::Language;
pub use crate::base::units::Units;
pub use crate::base::value::{FieldValue, Formula, Row};
pub use crate::control::{
    Break, Budget, Control, MCode, Named, Reset, Restarts, Run, Start, Stop, StopReason,
};
pub use crate::cycles::catalogue::ToolKind;
pub use crate::cycles::catalogue::{
    Alarm, Catalogue, Choice, Cycle, Field, FormSection, Group, Kind, LETTERS, Measure, OWN_ALARMS,
    OWN_FILES, OWN_PROGRAMS, OwnFolder, Plain, Problem, Role, RowsKind, SectionKind, Source,
};
pub use crate::cycles::syntax::SourceError;
pub use crate::machine::moves::{
    Arc, ArcPlane, Compensation, Conditions, Motion, Move, Position, Rotation, Space, Speed,
};
pub use crate::machine::{
    ArcForm, Axes, CannedCycle, CannedKind, DecimalPoint, Dialect, FORMAT, FlowControl, GCodeSystem,
    LinearAxis, MCodes, MachineKind, Numbering, Options, Parity, Post, Profile, SerialLine, Settings,
    Spindle, Table, WordFormat, Words,
};
pub use crate::nc::dialect::{Gallery, GalleryFile, GalleryOptions, ProgramWriter, tape_header};
pub use crate::nc::direct_lines::{arc_summary, read_plain_transition};
pub use crate::nc::import::{Comparison, Doubt, ImportError, Imported, import, misfit};
pub use crate::nc::post::{
    Blocks, CODES, Code, Content, Cut, TEMPLATES, TemplateKind, Title, Word, first_difference, post_faults,
    write_plain,
};
pub use crate::nc::target::{Built, Header, Output, Target, TargetError};
pub use crate::part::entry::read_number;
pub use crate::part::fits::{Limits, read_limits};
pub use crate::part::help_drawing::{Figure, check_drawings, drawing_variants, icon, icon_of};
pub use crate::part::project::{
    Before, Blank, Difference, Dimension, DimensionKind, Fault, Form, Link, Material, Project, Transition,
    UNREAD, Use, Walk, differences, merge,
};
pub use crate::part::sections::Step;
pub use crate::part::setup::first_workset;
pub use crate::part::setup::holding::{HoldingKind, usual_sizes as usual_holding_sizes};
pub use crate::part::setup::placing::{Arrival, Lie, Placing, Turn, placings};
pub use crate::part::shop::usual_sizes;
pub use crate::part::shop::{
    Filling, ListedTool, Need, Thread, ThreadFamily, ToolList, contour_needed, free_tool_number, needs,
    pattern_for, suit_plane, takes_thread, tool_to_restore,
};
pub use crate::part::toolpath::{CldataOptions, is_cldata, read_cldata, toolpath_summary};
pub use crate::part::variants::{Variant, Variants, read_variants};
pub use crate::proof::check::{
    Finding, FindingKind, Moment, Report, Timeline, check, clock, findings, seconds_of, times,
};
pub use crate::proof::picture::{
    Backdrop, Camera, Finish, Overlay, PartModel, Projection, Scene, Style, portrait, sheet,
};
pub use crate::proof::stock::holding::HoldingFigures;
pub use crate::proof::stock::stocks_by_clamping;
pub use crate::proof::stock::{Job, Mesh, Polygon, Setting, Side, Simulator, Stock, Tool, jobs};
pub use crate::proof::trial::{Mistake, Trial, try_cycle};
pub use crate::reports::reference::reference;
#[cfg(feature = "schemas")]
pub use crate::reports::schemas::schemas;
pub use crate::reports::setup_sheet::setup_sheet;

/// Apart, because its names are common ones.
pub mod contour {
    pub use crate::part::contour::{
        Arc, ArcInSpace, Choice, Corner, Dxf, DxfOptions, ELEMENT, ELEMENTS, Element, Hole, Key, KeyInput,
        Layer, MainPlane, Outline, OutlinePiece, Path, Picked, Piece, Placement, Point, Row, RowsKind,
        Segment, Shapes, Sketch, Solution, View, Word, closing_row, default_rows, key, keys, new_row,
        positions, solve,
    };
}
