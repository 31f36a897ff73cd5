//! What figures of several topics, or a topic and an instrument, have in common. It builds on the frame alone.

mod blank;
pub(crate) mod board;
mod captions;
pub(crate) mod device;
mod device_symbol;
pub(crate) mod drawn_line;
pub(crate) mod loaded_line;
mod loads;
mod marks;
pub(crate) mod on_chart;
mod ports;
mod screen;
pub(crate) mod source;
pub(crate) mod sweep;
pub(crate) mod thinning;
mod traces;

pub(crate) use blank::draw_blank;
pub(crate) use captions::{brief_polar, reference_note, z0_caption};
pub(crate) use loads::{load_param, ohms, spoken, symbol};
pub(crate) use marks::{cursor, mark_goal, outline};
pub(crate) use ports::{PORTS, port_number};
pub(crate) use screen::Screen;
pub(crate) use sweep::frequency_axis;
pub(crate) use traces::{FORMATS, Format, Line, TERMS, legend, report_term, term_name, term_pen};
