//! Two-ports in a row: the ripple between them, taking one off again, and their signal-flow graphs.

mod fixture;
mod flow_graph;
mod ripple;

pub use fixture::{Fixture, deembed};
pub use flow_graph::FlowGraph;
pub use ripple::Ripple;
