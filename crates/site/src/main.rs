//! Site.
fn main() {}
