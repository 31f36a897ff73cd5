//! One Markdown file, cut into the blocks that `docs/lessons.md` describes.

mod deck;
mod parse;
mod slide;
mod task;
mod term;

use notation::Text;

pub(crate) use self::{
    deck::{Content, Planned},
    slide::{Picture, Piece, Slide, Step},
    task::{Task, TaskLine},
    term::Term,
};
use crate::{course, problem::Place, words};

pub(crate) struct Document {
    file: String,
    pub(crate) title: String,
    /// The paragraph after the title, and its line.
    pub(crate) lead: (usize, String),
    /// Each block with its first line. Boxes do not nest, so the list is flat.
    pub(crate) blocks: Vec<(usize, Block)>,
}

pub(crate) enum Block {
    /// Ordinary Markdown: paragraphs, lists and tables.
    Prose(String),
    Heading(Heading),
    Equation {
        latex: String,
        key: Option<Key>,
    },
    Figure(Placement),
    Diagram(Diagram),
    /// It marks the place that defines the term, and shows only in the glossary.
    Term(Term),
    /// The names of the kinds of exercise that end the lesson.
    Practice(Vec<String>),
    BoxStart {
        kind: BoxKind,
        title: String,
        id: Option<String>,
    },
    BoxEnd,
    /// It shows only in the deck.
    Slide(Slide),
    /// It shows among the exercises.
    Task(Task),
    Choice {
        right: bool,
        answer: String,
        feedback: String,
    },
}

/// One showing of a figure.
pub(crate) struct Placement {
    pub(crate) figure: String,
    /// What links and addresses call it: the id that it was given, or else the figure's name, then `<name>-2` and so on.
    pub(crate) key: String,
    /// Its initial values, as in an address.
    pub(crate) values: String,
}

/// A still picture: one of `figures::diagrams`, or a figure with these values.
pub(crate) struct Diagram {
    pub(crate) name: String,
    pub(crate) values: String,
    pub(crate) key: Key,
}

pub(crate) struct Heading {
    /// 2 or 3.
    pub(crate) level: usize,
    pub(crate) text: String,
    pub(crate) id: String,
    pub(crate) beyond: bool,
}

/// What names a diagram, or makes an equation a key equation.
pub(crate) struct Key {
    pub(crate) id: String,
    pub(crate) caption: String,
    /// When an equation holds, as Markdown.
    pub(crate) conditions: Option<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct BoxKind {
    pub(crate) name: &'static str,
    pub(crate) label: Text,
}

impl BoxKind {
    const ALL: [Self; 7] = [
        Self { name: "try", label: words::TRY },
        Self { name: "example", label: words::EXAMPLE },
        Self { name: "note", label: words::NOTE },
        Self { name: "beyond", label: words::BEYOND },
        Self { name: "summary", label: words::SUMMARY },
        Self { name: "predict", label: words::PREDICT },
        Self { name: "reading", label: words::READING },
    ];
}

impl Block {
    /// The id of a heading, a key equation, a diagram or a box.
    fn id(&self) -> Option<&str> {
        match self {
            Self::Heading(Heading { id, .. })
            | Self::Equation { key: Some(Key { id, .. }), .. }
            | Self::Diagram(Diagram { key: Key { id, .. }, .. }) => Some(id),
            Self::BoxStart { id, .. } => id.as_deref(),
            _ => None,
        }
    }
}

impl Document {
    /// A document with nothing but a title, which is plain text, and a `lead` in Markdown.
    pub(crate) fn titled(title: &str, lead: &str) -> Self {
        let escape = |c: char| if c.is_ascii_punctuation() { format!("&#{};", u32::from(c)) } else { c.into() };
        let title = title.chars().map(escape).collect();
        Self { file: course::outline::FILE.into(), title, lead: (1, lead.into()), blocks: Vec::new() }
    }

    pub(crate) fn place(&self, line: usize) -> Place<'_> {
        Place { file: &self.file, line }
    }

    pub(crate) fn has_id(&self, id: &str) -> bool {
        self.ids().any(|(_, other)| other == id)
    }

    /// Every id that a link can lead to, with its line.
    fn ids(&self) -> impl Iterator<Item = (usize, String)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Figure(placement) => Some((*line, self.id_of(placement))),
            Block::Term(term) => Some((*line, term.anchor())),
            _ => Some((*line, block.id()?.into())),
        })
    }

    /// A placement's id is its key, unless that is the figure's name and a section or an equation has taken it.
    pub(crate) fn id_of(&self, Placement { figure, key, .. }: &Placement) -> String {
        let taken = figure == key && self.blocks.iter().any(|(_, block)| block.id() == Some(key));
        if taken { format!("figure-{key}") } else { key.clone() }
    }

    pub(crate) fn placements(&self) -> impl Iterator<Item = &Placement> {
        self.blocks
            .iter()
            .filter_map(|(_, block)| if let Block::Figure(placement) = block { Some(placement) } else { None })
    }

    /// The kinds of exercise that it names, if it has a `::practice` line.
    pub(crate) fn practice(&self) -> Option<&[String]> {
        self.blocks
            .iter()
            .find_map(|(_, block)| if let Block::Practice(kinds) = block { Some(&kinds[..]) } else { None })
    }

    /// The problems that it defines, each with its line.
    pub(crate) fn tasks(&self) -> impl Iterator<Item = (usize, &Task)> {
        self.blocks
            .iter()
            .filter_map(|(line, block)| if let Block::Task(task) = block { Some((*line, task)) } else { None })
    }

    pub(crate) fn key_equations(&self) -> impl Iterator<Item = &Key> {
        self.blocks.iter().filter_map(|(_, block)| match block {
            Block::Equation { key, .. } => key.as_ref(),
            _ => None,
        })
    }

    /// The terms that it defines, each with its line.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, &Term)> {
        self.blocks
            .iter()
            .filter_map(|(line, block)| if let Block::Term(term) = block { Some((*line, term)) } else { None })
    }

    /// The second-level headings, each with its line.
    pub(crate) fn sections(&self) -> impl Iterator<Item = (usize, &Heading)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Heading(heading) if heading.level == 2 => Some((*line, heading)),
            _ => None,
        })
    }
}
