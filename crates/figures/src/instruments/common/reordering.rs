//! The buttons that move a row of a list up or down, or remove it.

use crate::prelude::*;

/// An edit of a list.
type Edit<'a, T> = &'a dyn Fn(&mut Vec<T>);

/// How a figure's list of `T` is reordered.
pub(crate) struct Reordering<T> {
    /// What moving up and moving down are called.
    pub(crate) spoken: [Text; 2],
    /// The fewest rows that must stay.
    pub(crate) fewest: usize,
    /// Applies an edit to the list.
    pub(crate) change: fn(&mut State, Edit<'_, T>),
}

impl<T: 'static> Reordering<T> {
    /// The three buttons of the row at `index`, of `count` rows.
    pub(crate) fn offer(&self, lang: Lang, index: usize, count: usize, buttons: &mut Panel) {
        let (change, name) = (self.change, |stem: &str| [stem, "-", &(index + 1).to_string()].concat());
        let moves = [("earlier", "↑", index.wrapping_sub(1)), ("later", "↓", index + 1)];
        for ((stem, sign, to), spoken) in moves.into_iter().zip(self.spoken) {
            let swap = move |state: &mut State| {
                change(state, &|rows| {
                    if index.max(to) < rows.len() {
                        rows.swap(index, to);
                    }
                });
            };
            buttons.button(Button::new(&name(stem), sign, swap).spoken(spoken.of(lang)).enabled(to < count));
        }
        let remove = move |state: &mut State| {
            change(state, &|rows| {
                if index < rows.len() {
                    rows.remove(index);
                }
            });
        };
        let button = Button::new(&name("remove"), "×", remove).spoken(lang.pick("Remove", "削除"));
        buttons.button(button.enabled(count > self.fewest));
    }
}
