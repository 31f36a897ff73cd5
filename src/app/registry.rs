//! Fetching figures. Each is a part of its own, so nothing here may call [`figures::all`] or [`figures::find`]: that
//! would bring all of them into the core.

use std::pin::Pin;

use figures::Figure;
use notation::Text;

use super::parts::part;
use crate::{browser::boot, widgets::extras};

type Arrival = Pin<Box<dyn Future<Output = Option<&'static Figure>>>>;

/// What the core knows of a figure.
pub(super) struct Entry {
    pub(super) name: &'static str,
    pub(super) title: Text,
    /// The name with `_` for `-`.
    part: &'static str,
    fetch: fn() -> Arrival,
}

macro_rules! entries {
    ($($name:ident, $topic:literal, $($path:ident)::+;)*) => {
        &[$(Entry {
            name: figures::each::$name.name,
            title: figures::each::$name.title,
            part: stringify!($name),
            fetch: || Box::pin(part!($name: &'static Figure = {
                if const { figures::each::$name.has_extras } {
                    extras::install();
                }
                figures::each::$name
            })),
        }),*]
    };
}

static ENTRIES: &[Entry] = figures::with_every_figure!(entries);

/// The figure with this name.
pub(super) fn find(name: &str) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| entry.name == name)
}

impl Entry {
    /// Starts to fetch the figure, so that several can arrive side by side.
    pub(super) fn prefetch(&self) {
        boot::prefetch(self.part);
    }

    /// The figure, or `None` if it could not be fetched.
    pub(super) async fn figure(&self) -> Option<&'static Figure> {
        (self.fetch)().await
    }
}
