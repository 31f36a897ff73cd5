//! What a `::: slide` box holds. It shows only in the deck.

use std::ops::RangeInclusive;

use super::{Block, Placement};

pub(crate) struct Slide {
    pub(crate) id: String,
    /// Markdown.
    pub(crate) title: String,
    /// The picture, and its line.
    pub(crate) picture: Option<(usize, Picture)>,
    /// What each click brings. The first is there from the start.
    pub(crate) steps: Vec<Step>,
}

pub(crate) enum Picture {
    /// Its key is left empty, since it depends on the slide's id.
    Figure(Placement),
    /// A name and values, as those of a [`Diagram`](super::Diagram).
    Diagram(String, String),
}

#[derive(Default)]
pub(crate) struct Step {
    /// Each with its first line.
    pub(crate) pieces: Vec<(usize, Piece)>,
    /// The changes that it makes to the figure's initial values, and their line.
    pub(crate) set: Option<(usize, String)>,
}

pub(crate) enum Piece {
    Prose(String),
    Latex(String),
    /// The id of one of the lesson's key equations, and the rows of it to show, counted from 1. With none, it is whole.
    KeyEquation(String, Option<RangeInclusive<usize>>),
}

/// What only a slide can hold.
pub(super) enum Cue {
    Set(String),
    /// An id, and a row, a range such as `2-3`, or nothing.
    Equation(String, String),
    Diagram(String, String),
}

impl Slide {
    pub(crate) fn new(id: &str, title: &str) -> Self {
        Self { id: id.into(), title: title.into(), picture: None, steps: Vec::new() }
    }

    fn step(&mut self) -> &mut Step {
        if self.steps.is_empty() {
            self.steps.push(Step::default());
        }
        let last = self.steps.len() - 1;
        &mut self.steps[last]
    }

    fn set_picture(&mut self, line: usize, picture: Picture) -> Result<(), &'static str> {
        self.picture.replace((line, picture)).map_or(Ok(()), |_| Err("a slide has one figure or diagram at most"))
    }

    pub(super) fn add(&mut self, line: usize, block: Block) -> Result<(), &'static str> {
        match block {
            Block::Prose(markdown) => self.add_prose(line, &markdown),
            Block::Equation { latex, key: None } => self.step().pieces.push((line, Piece::Latex(latex))),
            Block::Figure(placement) if placement.key.is_empty() => {
                self.set_picture(line, Picture::Figure(placement))?;
            }
            _ => {
                return Err(
                    "a slide holds a `::figure` or `::diagram`, list items, `$$` formulas, `::equation` and `::set`, none with an id",
                );
            }
        }
        Ok(())
    }

    /// Each item of a list begins a step.
    pub(super) fn add_prose(&mut self, first: usize, markdown: &str) {
        for (line, text) in (first..).zip(markdown.lines()) {
            let item = text.strip_prefix("- ");
            if item.is_some() {
                self.steps.push(Step::default());
            }
            match (self.step().pieces.last_mut(), item) {
                (Some((_, Piece::Prose(before))), None) if line > first => before.extend(["\n", text.trim_start()]),
                _ => self.step().pieces.push((line, Piece::Prose(item.unwrap_or(text).into()))),
            }
        }
    }

    pub(super) fn add_cue(&mut self, line: usize, cue: Cue) -> Result<(), &'static str> {
        match cue {
            Cue::Equation(id, rows) if rows.is_empty() => self.step().pieces.push((line, Piece::KeyEquation(id, None))),
            Cue::Equation(id, rows) => {
                let (first, last) = rows.split_once('-').unwrap_or((&rows, &rows));
                let (Ok(first), Ok(last)) = (first.parse(), last.parse()) else {
                    return Err("write `::equation id`, `::equation id 2` or `::equation id 2-3`");
                };
                self.step().pieces.push((line, Piece::KeyEquation(id, Some(first..=last))));
            }
            Cue::Diagram(name, values) => self.set_picture(line, Picture::Diagram(name, values))?,
            Cue::Set(_) if !matches!(self.picture, Some((_, Picture::Figure(_)))) => {
                return Err("`::set` needs a `::figure` before it on the slide");
            }
            Cue::Set(_) if self.step().set.is_some() => return Err("a step has one `::set` at most"),
            Cue::Set(changes) => self.step().set = Some((line, changes)),
        }
        Ok(())
    }
}
