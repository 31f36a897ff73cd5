//! Checks that the two languages have the same sections, equations and figures, in the same order.

use crate::{
    document::{Block, Diagram, Document, Heading, Picture, Piece, Placement, Slide},
    problem::Problems,
};

/// Reports the first difference only: after a missing block, every later one would differ too.
pub(crate) fn check(en: &Document, ja: &Document, problems: &Problems) {
    let (mut english, mut japanese) = (outline(en), outline(ja));
    let (place, message) = loop {
        match (english.next(), japanese.next()) {
            (None, None) => return,
            (Some((_, a)), Some((_, b))) if a == b => {}
            (Some((en_line, a)), Some((line, b))) => {
                break (ja.place(line), format!("{b}, but en.md:{en_line} has {a}"));
            }
            (Some((line, a)), None) => break (en.place(line), format!("{a} is not in ja.md")),
            (None, Some((line, b))) => break (ja.place(line), format!("{b} is not in en.md")),
        }
    };
    problems.error(place, format!("the languages differ: {message}"));
}

/// A description, free of language, of each block that both must have.
fn outline(document: &Document) -> impl Iterator<Item = (usize, String)> {
    let tasks = document.tasks().flat_map(|(_, task)| &task.lines).map(|line| (line.number, line.outline()));
    let blocks = document.blocks.iter().filter_map(|(line, block)| {
        let description = match block {
            Block::Heading(Heading { level, id, beyond, .. }) => {
                format!("section `{} {{#{id}{}}}`", "#".repeat(*level), if *beyond { " .beyond" } else { "" })
            }
            Block::Equation { latex, key: Some(key) } => {
                let conditions = if key.conditions.is_some() { " with `::holds`" } else { "" };
                format!("equation #{} `{}`{conditions}", key.id, symbols(latex))
            }
            Block::Equation { latex, key: None } => format!("equation `{}`", symbols(latex)),
            Block::Figure(Placement { figure, key, values }) => {
                let id = if key == figure { String::new() } else { format!(" {{#{key}}}") };
                format!("figure `{}{id}`", format!("{figure} {values}").trim_end())
            }
            Block::Diagram(Diagram { name, values, key }) => format!("diagram #{} `{name} {values}`", key.id),
            Block::BoxStart { kind, id: Some(id), .. } => format!("the box `{} {{#{id}}}`", kind.name),
            Block::Slide(slide) => slide_outline(slide),
            Block::Task(task) => format!("the problem `{}`", task.id),
            Block::Term(term) => format!("the term `{}`", term.id),
            Block::Practice(kinds) => format!("the exercises `{}`", kinds.join(" ")),
            _ => return None,
        };
        Some((*line, description))
    });
    blocks.chain(tasks)
}

fn slide_outline(Slide { id, picture, steps, .. }: &Slide) -> String {
    let picture = match picture {
        Some((_, Picture::Figure(Placement { figure: name, values, .. }) | Picture::Diagram(name, values))) => {
            format!("{name} {values}")
        }
        None => String::new(),
    };
    let steps = steps.iter().map(|step| {
        let formulas = step.pieces.iter().filter_map(|(_, piece)| match piece {
            Piece::Prose(_) => None,
            Piece::Latex(latex) => Some(symbols(latex)),
            Piece::KeyEquation(id, None) => Some(id.clone()),
            Piece::KeyEquation(id, Some(rows)) => Some(format!("{id} {}-{}", rows.start(), rows.end())),
        });
        formulas.chain(step.set.iter().map(|set| set.1.clone())).collect::<Vec<_>>().join(" ")
    });
    format!("slide #{id} `{picture}` with the steps {:?}", steps.collect::<Vec<_>>())
}

/// A formula without what a translation may change: the words in `\text`, white space and closing punctuation.
fn symbols(latex: &str) -> String {
    let mut pieces = latex.split("\\text{");
    let first = pieces.next();
    let after_words = pieces.map(|piece| piece.split_once('}').map_or(piece, |(_, rest)| rest));
    let symbols: String = first.into_iter().chain(after_words).flat_map(str::split_whitespace).collect();
    symbols.trim_end_matches(['.', ',']).into()
}
