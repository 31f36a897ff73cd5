//! The named parts of a figure, and which of them are on show.

use notation::{Lang, Text};

use super::{Figure, Height};

/// A part of a figure's picture that `show=` can name.
#[derive(Clone, Copy)]
pub struct FigurePart {
    /// As in `show=`. Public, like the names of parameters.
    pub name: &'static str,
    /// A word or two of markup. A panel's names its tab.
    pub title: Text,
    /// What it is.
    pub role: Role,
}

/// The kinds of [`FigurePart`].
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A region of the canvas.
    Panel {
        /// The panel whose tab it shares on a phone: itself, if it has its own.
        tab: &'static str,
        /// The most height that it can use.
        height: f64,
    },
    /// Something drawn over the panel with this name. Showing it shows that too.
    Overlay(&'static str),
    /// Something that each panel on show has.
    Detail,
}

impl FigurePart {
    /// A panel that fills what room it is given, and has a tab of its own on a phone.
    pub const fn panel(name: &'static str, title: Text) -> Self {
        Self::strip(name, title, f64::INFINITY, name)
    }

    /// A panel of a fixed height, which shares the tab of the panel `tab`.
    pub const fn strip(name: &'static str, title: Text, height: f64, tab: &'static str) -> Self {
        Self { name, title, role: Role::Panel { tab, height } }
    }

    /// Something drawn over `panel`.
    pub const fn overlay(name: &'static str, title: Text, panel: &'static str) -> Self {
        Self { name, title, role: Role::Overlay(panel) }
    }

    /// Something that each panel on show has.
    pub const fn detail(name: &'static str, title: Text) -> Self {
        Self { name, title, role: Role::Detail }
    }
}

/// The parts that every figure has: all that can be dragged or pressed on the canvas, all readouts, and the equation.
pub const COMMON_PARTS: [&str; 3] = ["handles", "readouts", "equation"];

/// Which parts and controls of a figure are on show.
#[derive(Clone)]
pub struct Selection {
    figure: &'static Figure,
    /// As `show=` and `controls=` list them. `None` is all.
    lists: [Option<String>; 2],
}

impl Selection {
    /// The keys of an address that make a selection.
    pub const KEYS: [&str; 2] = ["show", "controls"];

    pub(super) fn all(figure: &'static Figure) -> Self {
        Self { figure, lists: [None, None] }
    }

    /// The list under one of the [`KEYS`](Self::KEYS), as an address holds it.
    pub fn list(&self, key: &str) -> &str {
        self.lists[usize::from(key != Self::KEYS[0])].as_deref().unwrap_or("all")
    }

    /// Whether that list has `name`, or is of everything.
    pub fn names(&self, key: &str, name: &str) -> bool {
        self.list(key).split(',').any(|own| own == name || own == "all")
    }

    /// Takes the list under one of the [`KEYS`](Self::KEYS), or says what it may hold.
    pub(super) fn set(&mut self, key: &str, list: &str, lang: Lang) -> Result<(), String> {
        let (figure, is_parts) = (self.figure, key == Self::KEYS[0]);
        let known: Vec<&str> = if is_parts {
            figure.parts.iter().map(|part| part.name).chain(COMMON_PARTS).chain(figure.readouts.to_vec()).collect()
        } else {
            figure.params.iter().map(|spec| spec.name).chain(["presets", "panel"]).collect()
        };
        let list: String = list.split_whitespace().collect();
        let is_known = |name: &str| name == "all" || known.contains(&name) || (name.is_empty() && !list.is_empty());
        if !(list.split(',').all(is_known) || (list.is_empty() && !is_parts)) {
            return Err(lang.say("Use any of: %1.", "次の中から指定してください：%1。", &[&known.join(", ")]));
        }
        self.lists[usize::from(!is_parts)] = (list != "all").then_some(list);
        Ok(())
    }

    /// Whether the part with this name is on show, on one tab or another.
    pub fn shows(&self, name: &str) -> bool {
        let parts = self.figure.parts;
        debug_assert!(
            COMMON_PARTS.contains(&name) || parts.iter().any(|part| part.name == name),
            "`{}` has no part `{name}`",
            self.figure.name
        );
        let lies_on = |part: &FigurePart| matches!(part.role, Role::Overlay(panel) if panel == name);
        self.names("show", name) || parts.iter().any(|part| lies_on(part) && self.names("show", part.name))
    }

    /// The panels on show: the name of each, its tab and its height. One whose tab is not on show has its own.
    fn panels(&self) -> impl Iterator<Item = (&'static FigurePart, &'static str, f64)> {
        self.figure.parts.iter().filter(|part| self.shows(part.name)).filter_map(|part| match part.role {
            Role::Panel { tab, height } => Some((part, if self.shows(tab) { tab } else { part.name }, height)),
            Role::Overlay(_) | Role::Detail => None,
        })
    }

    /// The panels that have a tab on a phone.
    pub fn tabs(&self) -> Vec<&'static FigurePart> {
        self.panels().filter(|(part, tab, _)| part.name == *tab).map(|(part, ..)| part).collect()
    }

    /// Whether the part `name` is on show on this tab.
    pub(super) fn shows_on(&self, name: &str, tab: &str) -> bool {
        let panel = self.figure.parts.iter().find(|part| part.name == name).and_then(|part| match part.role {
            Role::Overlay(panel) => Some(panel),
            Role::Panel { .. } => Some(part.name),
            Role::Detail => None,
        });
        self.shows(name) && panel.is_none_or(|panel| self.panels().any(|own| own.0.name == panel && own.1 == tab))
    }

    /// The most height that the panels of `tab` can use.
    pub(super) fn height_of(&self, tab: &str) -> f64 {
        self.panels().filter(|own| own.1 == tab).map(|own| own.2).reduce(|a, b| a + b).unwrap_or(f64::INFINITY)
    }

    /// The canvas's height: the figure's, unless the panels on show cannot use that much. With none, it is 0.
    pub fn height(&self) -> Height {
        let usable = if self.figure.parts.is_empty() { f64::INFINITY } else { self.panels().map(|own| own.2).sum() };
        let Height { wide, narrow } = self.figure.height;
        Height { wide: wide.min(usable) + 0.0, narrow: narrow.min(usable) + 0.0 }
    }
}
