//! Light or dark: the address decides, then the reader's last choice, then the system.

use plot::Theme;

use super::{dom, media, storage};

/// `boot.js` reads the same key.
const KEY: &str = "telegrapher-theme";

/// The theme in force.
pub(crate) fn current() -> Theme {
    match leptos::prelude::document().document_element().and_then(|root| root.get_attribute("data-theme")).as_deref() {
        Some("light") => Theme::Light,
        Some("dark") => Theme::Dark,
        _ if media("(prefers-color-scheme: dark)") => Theme::Dark,
        _ => Theme::Light,
    }
}

/// Applies the theme that an address asks for, if it does.
pub(crate) fn apply(asked: Option<&str>) {
    let stored = || storage()?.get_item(KEY).ok()?;
    dom::set_root("data-theme", &asked.map(String::from).or_else(stored).unwrap_or_default());
}

/// Changes to the other theme and remembers it. Returns its name.
pub(crate) fn toggle() -> &'static str {
    let name = if current() == Theme::Light { "dark" } else { "light" };
    if let Some(storage) = storage() {
        storage.set_item(KEY, name).ok();
    }
    apply(Some(name));
    name
}

#[cfg(test)]
mod tests {
    use plot::{Ink, Theme};

    #[test]
    fn the_stylesheet_has_the_colours_of_the_canvas() {
        for ink in Ink::SERIES.into_iter().chain([Ink::Paper, Ink::Wash, Ink::Grid, Ink::Axis, Ink::Muted, Ink::Text]) {
            let rule = format!("--{}: light-dark({}, {});", ink.name(), ink.css(Theme::Light), ink.css(Theme::Dark));
            assert!(include_str!("../../style/base.css").contains(&rule), "{rule}");
        }
    }
}
