//! What there is in the course, and the addresses that lead there.

mod course;
mod route;

pub(crate) use course::{Course, Lesson};
pub(crate) use route::{Desk, Route, Target, View, href, topic};
