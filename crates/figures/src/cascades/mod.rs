//! Two-ports in a row. `chain` and `fixture` take files, and so are instruments.

pub(crate) mod flow_graph;
