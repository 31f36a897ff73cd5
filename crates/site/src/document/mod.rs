//! One Markdown file, cut into the blocks that `docs/lessons.md` describes.

mod parse;

use notation::Text;

use crate::{problem::Place, words};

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
    Figure {
        name: String,
        values: String,
    },
    BoxStart {
        kind: BoxKind,
        title: String,
    },
    BoxEnd,
    Choice {
        right: bool,
        answer: String,
        feedback: String,
    },
}

pub(crate) struct Heading {
    /// 2 or 3.
    pub(crate) level: usize,
    pub(crate) text: String,
    pub(crate) id: String,
    pub(crate) beyond: bool,
}

/// What makes an equation a key equation.
pub(crate) struct Key {
    pub(crate) id: String,
    pub(crate) caption: String,
}

#[derive(Clone, Copy)]
pub(crate) struct BoxKind {
    pub(crate) name: &'static str,
    pub(crate) label: Text,
}

impl BoxKind {
    const ALL: [Self; 6] = [
        Self { name: "try", label: words::TRY },
        Self { name: "example", label: words::EXAMPLE },
        Self { name: "note", label: words::NOTE },
        Self { name: "beyond", label: words::BEYOND },
        Self { name: "summary", label: words::SUMMARY },
        Self { name: "predict", label: words::PREDICT },
    ];
}

impl Block {
    /// The id of a heading or a key equation.
    fn id(&self) -> Option<&str> {
        match self {
            Self::Heading(Heading { id, .. }) | Self::Equation { key: Some(Key { id, .. }), .. } => Some(id),
            _ => None,
        }
    }
}

impl Document {
    pub(crate) fn place(&self, line: usize) -> Place<'_> {
        Place { file: &self.file, line }
    }

    pub(crate) fn has_id(&self, id: &str) -> bool {
        self.ids().any(|(_, other)| other == id)
    }

    /// Every id that a link can lead to, with its line.
    fn ids(&self) -> impl Iterator<Item = (usize, String)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Figure { name, .. } => Some((*line, self.figure_id(name))),
            _ => Some((*line, block.id()?.into())),
        })
    }

    /// A figure's id is its name, unless a section or an equation has taken that.
    pub(crate) fn figure_id(&self, name: &str) -> String {
        let taken = self.blocks.iter().any(|(_, block)| block.id() == Some(name));
        if taken { format!("figure-{name}") } else { name.into() }
    }

    /// The initial values of a figure, if it is placed here.
    pub(crate) fn figure(&self, figure: &str) -> Option<&str> {
        self.blocks.iter().find_map(|(_, block)| match block {
            Block::Figure { name, values } if name == figure => Some(values.as_str()),
            _ => None,
        })
    }

    pub(crate) fn key_equations(&self) -> impl Iterator<Item = &Key> {
        self.blocks.iter().filter_map(|(_, block)| match block {
            Block::Equation { key, .. } => key.as_ref(),
            _ => None,
        })
    }

    /// The second-level headings, each with its line.
    pub(crate) fn sections(&self) -> impl Iterator<Item = (usize, &Heading)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Heading(heading) if heading.level == 2 => Some((*line, heading)),
            _ => None,
        })
    }
}
