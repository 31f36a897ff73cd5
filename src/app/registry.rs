//! Finding the figures of a lesson. Each lesson's figures are a part of their own, so nothing here may read
//! [`LESSONS`] at run time: that would bring all of them into the core.

use figures::{Figure, LESSONS};

use super::parts::part;

type Figures = &'static [&'static Figure];

const NAMES: [&str; LESSONS.len()] = {
    let (mut names, mut index) = ([""; LESSONS.len()], 0);
    while index < names.len() {
        names[index] = LESSONS[index].name;
        index += 1;
    }
    names
};

/// The lesson with this name.
pub(super) fn lesson(name: &str) -> Option<&'static str> {
    NAMES.into_iter().find(|own| *own == name)
}

/// A lesson's number, from 1.
pub(super) fn number(name: &str) -> usize {
    NAMES.iter().take_while(|own| **own != name).count() + 1
}

/// The figures of a lesson, or `None` if they could not be fetched. A part has its lesson's name, by which `boot.js`
/// asks for it early.
pub(super) async fn figures(name: &str) -> Option<Figures> {
    const _: () = assert!(LESSONS.len() == 7, "give each lesson a line below");
    match number(name) {
        1 => part!(wavelength: Figures = const { LESSONS[0].figures }).await,
        2 => part!(telegrapher: Figures = const { LESSONS[1].figures }).await,
        3 => part!(reflection: Figures = const { LESSONS[2].figures }).await,
        4 => part!(smith_chart: Figures = const { LESSONS[3].figures }).await,
        5 => part!(s_parameters: Figures = const { LESSONS[4].figures }).await,
        6 => part!(vna: Figures = const { LESSONS[5].figures }).await,
        7 => part!(matching: Figures = const { LESSONS[6].figures }).await,
        _ => None,
    }
}

/// The figure that the home page shows, without the rest of its lesson.
pub(super) async fn home_figures() -> Option<Figures> {
    static HOME: [&Figure; 1] = [LESSONS[2].figures[0]];
    part!(home: Figures = &HOME).await
}
