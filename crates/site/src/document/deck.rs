//! Which blocks of a lesson become slides, and which ids lead to each.

use super::{Block, Document, Heading, Picture, Piece, Placement, Slide, Step};

/// The most results of a summary that share a slide.
const SUMMARY_ITEMS: usize = 3;

/// A slide, with its place in the lesson.
pub(crate) struct Planned<'a> {
    pub(crate) id: String,
    pub(crate) content: Content<'a>,
    /// The lesson's ids that lead to it, besides its own.
    pub(crate) covers: Vec<String>,
    /// The line of the block that it follows in the text.
    pub(crate) line: usize,
    /// The section that it is in, and that heading's line. A subsection counts only if it alone is beyond the core.
    pub(crate) section: Option<(usize, &'a Heading)>,
}

pub(crate) enum Content<'a> {
    Written(&'a Slide),
    /// Made from a block of the text.
    Made(Slide),
    /// What is inside a prediction's box.
    Prediction(&'a [(usize, Block)]),
}

impl Planned<'_> {
    pub(crate) fn slide(&self) -> Option<&Slide> {
        match &self.content {
            Content::Written(slide) => Some(slide),
            Content::Made(slide) => Some(slide),
            Content::Prediction(_) => None,
        }
    }

    fn shows_equation(&self, id: &str) -> bool {
        let mut pieces = self.slide().into_iter().flat_map(|slide| &slide.steps).flat_map(|step| &step.pieces);
        pieces.any(|(_, piece)| matches!(piece, Piece::KeyEquation(own, _) if own == id))
    }
}

impl Document {
    /// The slides after the title: those that are written, the predictions and the summary. In a lesson that has no
    /// written ones, each key equation, figure and diagram makes one too.
    pub(crate) fn deck(&self) -> Vec<Planned<'_>> {
        let is_written = self.blocks.iter().any(|(_, block)| matches!(block, Block::Slide(_)));
        let (mut deck, mut whole, mut section, mut predictions) = (Vec::<Planned>::new(), None, None, 0);
        for (index, (line, block)) in self.blocks.iter().enumerate() {
            let rest = &self.blocks[index + 1..];
            let inside = rest.split(|(_, block)| matches!(block, Block::BoxEnd)).next().unwrap_or_default();
            let box_end = rest.get(inside.len()).map_or(*line, |end| end.0);
            let mut add = |id: &str, content, line| {
                deck.push(Planned { id: id.into(), content, covers: Vec::new(), line, section });
            };
            match block {
                Block::Heading(heading @ Heading { level: 2, .. }) => {
                    (section, whole) = (Some((*line, heading)), Some((*line, heading)));
                }
                Block::Heading(heading) => {
                    section = whole.filter(|own| own.1.beyond || !heading.beyond).or(Some((*line, heading)));
                }
                Block::Slide(slide) => add(&slide.id, Content::Written(slide), *line),
                Block::BoxStart { kind, id, .. } if kind.name == "predict" => {
                    predictions += 1;
                    add(
                        &id.clone().unwrap_or_else(|| format!("predict-{predictions}")),
                        Content::Prediction(inside),
                        box_end,
                    );
                }
                Block::BoxStart { kind, .. } if kind.name == "summary" => {
                    for slide in summary(section.map_or("", |(_, heading)| &heading.text), inside) {
                        add(&slide.id.clone(), Content::Made(slide), box_end);
                    }
                }
                _ if is_written => {}
                _ => self
                    .made_of(block, *line)
                    .into_iter()
                    .for_each(|slide| add(&slide.id.clone(), Content::Made(slide), *line)),
            }
        }
        // An id leads to the slide that has it, or that shows its equation, or else to the next one in the text.
        for (line, id) in self.ids() {
            let shows = deck.iter().position(|own| own.shows_equation(&id));
            let index = shows.or_else(|| deck.iter().position(|own| own.line >= line)).or(deck.len().checked_sub(1));
            if let Some(index) = index.filter(|_| deck.iter().all(|own| own.id != id)) {
                deck[index].covers.push(id);
            }
        }
        deck
    }

    fn made_of(&self, block: &Block, line: usize) -> Option<Slide> {
        let step = |piece| vec![Step { pieces: vec![(line, piece)], set: None }];
        Some(match block {
            Block::Equation { key: Some(key), .. } => {
                Slide { steps: step(Piece::KeyEquation(key.id.clone(), None)), ..Slide::new(&key.id, &key.caption) }
            }
            Block::Figure(own) => {
                let placement =
                    Placement { figure: own.figure.clone(), key: String::new(), values: own.values.clone() };
                Slide { picture: Some((line, Picture::Figure(placement))), ..Slide::new(&self.id_of(own), "") }
            }
            Block::Diagram(own) => Slide {
                picture: Some((line, Picture::Diagram(own.name.clone(), own.values.clone()))),
                steps: step(Piece::Prose(own.key.caption.clone())),
                ..Slide::new(&own.key.id, "")
            },
            _ => return None,
        })
    }
}

fn summary(title: &str, inside: &[(usize, Block)]) -> Vec<Slide> {
    let mut whole = Slide::new("", "");
    for (line, block) in inside {
        if let Block::Prose(markdown) = block {
            whole.add_prose(*line, markdown);
        }
    }
    // As few slides as hold them, and no last one with a single result.
    let (mut steps, mut slides) = (whole.steps.into_iter(), Vec::new());
    for left in (1..=steps.len().div_ceil(SUMMARY_ITEMS)).rev() {
        let (id, count) = (format!("summary-{}", slides.len() + 1), steps.len().div_ceil(left));
        slides.push(Slide { steps: steps.by_ref().take(count).collect(), ..Slide::new(&id, title) });
    }
    slides
}
