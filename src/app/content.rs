//! What a page needs from the network.

use figures::Figure;
use leptos::prelude::document;

use super::{
    article,
    parts::{self, Homework, Practice},
    registry::{self, Entry},
};
use crate::{
    address::{Route, Target, View},
    browser::boot::{self, Text},
    widgets::Presenter,
};

pub(super) struct Content {
    pub(super) text: Option<Text>,
    /// The figures that the page opens with.
    pub(super) figures: Vec<&'static Figure>,
    pub(super) presenter: Option<Presenter>,
    pub(super) practice: Option<Practice>,
    pub(super) homework: Option<Homework>,
}

impl Content {
    /// Whether its text is in the window already. It then stays, since laying it out again is slow.
    pub(super) fn is_on_show(&self) -> bool {
        self.text.as_ref().is_some_and(|text| document().contains(Some(&text.article())))
    }

    /// `None` if something that the page cannot open without did not arrive. An article waits only for its first
    /// figure, unless it opens further down, as it does when the reader is `returning` to a place in it. It can open
    /// without any: the stills stay.
    pub(super) async fn fetch(route: &Route, returning: bool) -> Option<Self> {
        let presenting = route.view == View::Present;
        let at_once = presenting || returning || route.query.get("at").is_some();
        let (text, practising) = match route.target {
            Target::Home => (Some("index"), at_once && !presenting),
            Target::Lesson(lesson) => (Some(lesson.name.as_str()), at_once && !presenting && !lesson.kinds.is_empty()),
            Target::Unknown(_) => (Some("index"), false),
            Target::Practice(_) => (None, true),
            Target::Figure(..) | Target::NoFigure(..) | Target::Homework(_) => (None, false),
        };
        for (part, needed) in
            [("slides", presenting), (if route.is_exam() { "exams" } else { "exercises" }, practising)]
        {
            if needed {
                boot::prefetch(part);
            }
        }
        let ending = if presenting && !matches!(route.target, Target::Unknown(_)) { ".slides" } else { "" };
        let text = match text {
            Some(name) => Some(boot::text(&[route.lang.code(), "/", name, ending].concat()).await?),
            None => None,
        };
        let mut entries = match (&route.target, &text) {
            (Target::Figure(_, name), _) => registry::find(name).into_iter().collect(),
            (Target::Home | Target::Lesson(_), Some(text)) => article::placed(&text.article()),
            _ => Vec::new(),
        };
        entries.truncate(if at_once { usize::MAX } else { 1 });
        entries.iter().copied().for_each(Entry::prefetch);
        let mut figures = Vec::new();
        for entry in &entries {
            match entry.figure().await {
                Some(figure) => figures.push(figure),
                None if text.is_some() && !presenting => break,
                None => return None,
            }
        }
        // Otherwise the exercises follow the figures that are asked for again.
        let practising = practising && figures.len() == entries.len();
        Some(Self {
            text,
            figures,
            homework: if let Target::Homework(desk) = route.target { parts::homework(desk).await } else { None },
            presenter: if presenting { Some(parts::presenter().await?) } else { None },
            practice: match practising {
                true if route.is_exam() => parts::exams().await,
                true => parts::practice(&route.target).await,
                false => None,
            },
        })
    }
}
