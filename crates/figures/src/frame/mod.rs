//! The vocabulary that figures are declared in, and the logic that runs them.

mod code;
mod entry;
mod field;
mod figure;
mod memo;
mod memory;
mod panel;
mod param;
mod part;
mod pipeline;
mod report;
mod session;
mod stage;
mod state;
mod tabs;
mod value;

pub use code::{Code, Coded};
pub use field::{Field, Input, Slider};
pub use figure::{Clock, Figure, Height, Preset};
pub use memory::Memory;
pub use panel::{Action, Button, Control, FILE_LIMIT, FileInput, Loader, Panel, Tone};
pub use param::{Kind, Options, Param, Place, Spec, Track};
pub use part::{COMMON_PARTS, FigurePart, Role, Selection};
pub use pipeline::{AnyPipeline, Pipeline};
pub use report::{Readout, Report};
pub use session::{Controls, Session};
pub use stage::{Gesture, Grip, Medium, Response, Shape, Stage};
pub use state::{Download, Progress, State};
pub use value::{Stored, Value};
