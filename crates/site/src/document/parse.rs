//! Reads a lesson line by line. Whatever is not one of our own blocks is left for the Markdown parser.

use std::{collections::BTreeSet, iter::Peekable};

use super::{Block, BoxKind, Diagram, Document, Heading, Key, Placement, Slide, Task, Term, slide::Cue};
use crate::problem::Problems;

const FORMULA: &str = "$$";
const FENCE: &str = "```";

impl Document {
    pub(crate) fn parse(file: String, text: &str, problems: &Problems) -> Self {
        let mut document = Self { file, title: String::new(), lead: (1, String::new()), blocks: Vec::new() };
        let mut lines = (1..).zip(text.trim_start_matches('\u{feff}').lines()).peekable();

        match lines.next().and_then(|(_, line)| line.strip_prefix("# ")) {
            Some(title) => document.title = title.trim().into(),
            None => problems.error(document.place(1), "the first line must be `# Title`"),
        }
        while lines.next_if(|(_, line)| line.trim().is_empty()).is_some() {}
        match lines.next_if(|(_, line)| !starts_block(line)) {
            Some((number, first)) => {
                document.lead = (number, gather(first, &mut lines, |line| !line.trim().is_empty()));
            }
            None => problems.error(document.place(1), "an opening paragraph must follow the title"),
        }
        while let Some((number, line)) = lines.find(|(_, line)| !line.trim().is_empty()) {
            if let ("::holds", rest) = first_word(line) {
                document.add_conditions(gather(rest, &mut lines, is_indented), number, problems);
                continue;
            }
            if let Some(("slide", rest)) = line.strip_prefix(":::").map(first_word) {
                let slide = document.slide(rest, number, &mut lines, problems);
                document.blocks.push((number, Block::Slide(slide)));
                continue;
            }
            if let Some(("problem", rest)) = line.strip_prefix(":::").map(first_word) {
                let task = document.task(rest, number, &mut lines, problems);
                document.blocks.push((number, Block::Task(task)));
                continue;
            }
            match block(line, &mut lines) {
                Ok(Block::Practice(_)) if document.practice().is_some() => {
                    problems.error(document.place(number), "a lesson has one `::practice` line at most");
                }
                Ok(Block::Figure(placement)) if placement.key.is_empty() => {
                    let key = document.free_key(&placement.figure);
                    document.blocks.push((number, Block::Figure(Placement { key, ..placement })));
                }
                Ok(block) => document.blocks.push((number, block)),
                Err(message) => problems.error(document.place(number), message),
            }
        }
        document.check_ids(problems);
        document.check_boxes(problems);
        document
    }

    /// Reads on from just after `::: slide`, to the end of its box.
    fn slide<'a>(&self, rest: &str, start: usize, lines: &mut Peekable<impl Lines<'a>>, problems: &Problems) -> Slide {
        let (title, id) = title_and_id(rest);
        if title.is_empty() || id.is_none() {
            problems.error(self.place(start), "begin a slide as `::: slide Title {#id}`");
        }
        let mut slide = Slide::new(id.unwrap_or_default(), title);
        while let Some((number, line)) = lines.next_if(|(_, line)| !line.starts_with('#') && !line.starts_with("::: "))
        {
            let added = match first_word(line) {
                ("", _) => Ok(()),
                (":::", _) => return slide,
                ("::set", changes) => slide.add_cue(number, Cue::Set(changes.into())).map_err(String::from),
                ("::equation", rest) => {
                    let (id, rows) = first_word(rest);
                    slide.add_cue(number, Cue::Equation(id.into(), rows.into())).map_err(String::from)
                }
                ("::diagram", rest) => {
                    let (name, values) = first_word(rest);
                    slide.add_cue(number, Cue::Diagram(name.into(), values.into())).map_err(String::from)
                }
                _ => block(line, lines).and_then(|block| Ok(slide.add(number, block)?)),
            };
            added.unwrap_or_else(|message| problems.error(self.place(number), message));
        }
        problems.error(self.place(start), "this slide needs a closing `:::`");
        slide
    }

    /// The same from just after `::: problem`.
    fn task<'a>(&self, rest: &str, start: usize, lines: &mut Peekable<impl Lines<'a>>, problems: &Problems) -> Task {
        let (title, id) = title_and_id(rest);
        // Saved progress takes names of 64 characters.
        let id = id.filter(|id| id.len() <= 60).unwrap_or_default();
        let question = (start + 1, gather("", lines, |_| true).trim().to_owned());
        if title.is_empty() || id.is_empty() || question.1.is_empty() {
            problems.error(self.place(start), "begin a problem as `::: problem Title {#id}`, with its question below");
        }
        let mut task = Task { id: id.into(), title: title.into(), question, lines: Vec::new() };
        while let Some((number, line)) = lines.next_if(|(_, line)| !line.starts_with('#') && !line.starts_with("::: "))
        {
            let added = match first_word(line) {
                ("", _) => Ok(()),
                (":::", _) => return task,
                (word, rest) if word.starts_with("::") => task.add(number, word, &gather(rest, lines, is_indented)),
                _ => Err("the question comes before the `::` lines, and one of those goes on in indented lines".into()),
            };
            added.unwrap_or_else(|message| problems.error(self.place(number), message));
        }
        problems.error(self.place(start), "this problem needs a closing `:::`");
        task
    }

    fn add_conditions(&mut self, text: String, line: usize, problems: &Problems) {
        match self.blocks.last_mut() {
            Some((_, Block::Equation { key: Some(Key { conditions: own @ None, .. }), .. })) if !text.is_empty() => {
                *own = Some(text);
            }
            _ => {
                problems
                    .error(self.place(line), "write `::holds` with its conditions once, right after a key equation");
            }
        }
    }

    /// The first of `figure`, `figure-2`, `figure-3` and so on that no placement has yet.
    fn free_key(&self, figure: &str) -> String {
        let mut keys = [figure.to_owned()].into_iter().chain((2..usize::MAX).map(|count| format!("{figure}-{count}")));
        keys.find(|key| self.placements().all(|placement| placement.key != *key)).unwrap_or_default()
    }

    fn check_ids(&self, problems: &Problems) {
        let mut seen = BTreeSet::new();
        for (line, id) in self.ids() {
            if !seen.insert(id.clone()) {
                problems.error(self.place(line), format!("`{id}` already names a section, an equation or a figure"));
            }
        }
    }

    fn check_boxes(&self, problems: &Problems) {
        let error = |line, message| problems.error(self.place(line), message);
        let unclosed = "this box needs a closing `:::`";
        // The first line of the open box, and whether it is a prediction.
        let mut open = None;
        let mut right_choices = 0;
        for (line, block) in &self.blocks {
            match (block, open) {
                (Block::BoxStart { .. } | Block::Heading(_) | Block::Slide(_) | Block::Task(_), Some((start, _))) => {
                    error(start, unclosed);
                }
                (Block::BoxEnd, None) => error(*line, "this `:::` closes no box"),
                (Block::BoxEnd, Some((start, true))) if right_choices != 1 => {
                    error(start, "a prediction needs exactly one right choice, `- [x]`");
                }
                (Block::Choice { right, .. }, Some((_, true))) => right_choices += usize::from(*right),
                (Block::Choice { .. }, _) => error(*line, "a choice belongs in a `::: predict` box"),
                _ => {}
            }
            match block {
                Block::BoxStart { kind, .. } => (open, right_choices) = (Some((*line, kind.name == "predict")), 0),
                Block::BoxEnd | Block::Heading(_) => open = None,
                _ => {}
            }
        }
        if let Some((start, _)) = open {
            error(start, unclosed);
        }
    }
}

/// Numbered lines.
trait Lines<'a>: Iterator<Item = (usize, &'a str)> {}
impl<'a, T: Iterator<Item = (usize, &'a str)>> Lines<'a> for T {}

fn starts_block(line: &str) -> bool {
    ["#", "::", FORMULA, "- [ ] ", "- [x] "].iter().any(|start| line.starts_with(start))
}

fn is_indented(line: &str) -> bool {
    line.starts_with(' ')
}

/// `first` and the lines after it that `continue_it`, up to the next block of ours outside a code fence.
fn gather<'a>(first: &str, lines: &mut Peekable<impl Lines<'a>>, continue_it: impl Fn(&str) -> bool) -> String {
    let mut text = first.to_owned();
    let mut fenced = first.starts_with(FENCE);
    while let Some((_, line)) = lines.next_if(|(_, line)| fenced || (continue_it(line) && !starts_block(line))) {
        fenced ^= line.starts_with(FENCE);
        text.extend(["\n", line]);
    }
    text
}

fn block<'a>(line: &'a str, lines: &mut Peekable<impl Lines<'a>>) -> Result<Block, String> {
    if !starts_block(line) {
        Ok(Block::Prose(gather(line, lines, |_| true)))
    } else if let Some(rest) = line.strip_prefix(FORMULA) {
        equation(rest, lines)
    } else if let Some(rest) = line.strip_prefix(":::") {
        box_edge(rest)
    } else if let ("::practice", rest) = first_word(line) {
        practice(rest)
    } else if let ("::term", rest) = first_word(line) {
        Term::parse(&gather(rest, lines, is_indented)).map(Block::Term)
    } else if let ("::diagram", rest) = first_word(line) {
        diagram(rest)
    } else if let Some(rest) = line.strip_prefix("::") {
        figure(rest)
    } else if let Some(rest) = line.strip_prefix("- [") {
        choice(&gather(rest, lines, is_indented))
    } else {
        heading(line)
    }
}

fn first_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.trim().split_once(char::is_whitespace).unwrap_or((text.trim(), ""));
    (word, rest.trim())
}

/// Splits `{#id rest}`.
fn attributes(text: &str) -> Option<(&str, &str)> {
    let (id, rest) = first_word(text.trim().strip_prefix("{#")?.strip_suffix('}')?);
    (!id.is_empty() && id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')).then_some((id, rest))
}

fn heading(line: &str) -> Result<Block, String> {
    let (marks, rest) = first_word(line);
    let parts = rest.rfind("{#").map(|at| rest.split_at(at)).and_then(|(text, tail)| Some((text, attributes(tail)?)));
    let ("##" | "###", Some((text, (id, class @ ("" | ".beyond"))))) = (marks, parts) else {
        return Err("write a heading as `## Text {#id}` or `### Text {#id}`; `.beyond` may follow the id".into());
    };
    Ok(Block::Heading(Heading {
        level: marks.len(),
        text: text.trim().into(),
        id: id.into(),
        beyond: !class.is_empty(),
    }))
}

/// Reads on from just after the opening `$$`.
fn equation<'a>(mut line: &'a str, lines: &mut impl Lines<'a>) -> Result<Block, String> {
    let mut latex = String::new();
    let tail = loop {
        if let Some((last, tail)) = line.split_once(FORMULA) {
            latex.push_str(last);
            break tail.trim();
        }
        latex.extend([line, "\n"]);
        line = lines.next().map(|(_, line)| line).filter(|line| !line.is_empty()).ok_or("this `$$` is never closed")?;
    };
    let key = match attributes(tail) {
        Some((id, caption)) if !caption.is_empty() => {
            Some(Key { id: id.into(), caption: caption.into(), conditions: None })
        }
        _ if tail.is_empty() => None,
        _ => return Err("only `{#id Caption}` may follow the closing `$$`".into()),
    };
    Ok(Block::Equation { latex, key })
}

fn figure(rest: &str) -> Result<Block, String> {
    let (keyword, rest) = first_word(rest);
    let (rest, tail) = rest.split_at(rest.find('{').unwrap_or(rest.len()));
    let ((figure, values), id) = (first_word(rest), if tail.is_empty() { Some(("", "")) } else { attributes(tail) });
    let ("figure", false, Some((key, ""))) = (keyword, figure.is_empty(), id) else {
        return Err("place a figure as `::figure name`, or `::figure name a=1&b=2 {#id}`".into());
    };
    Ok(Block::Figure(Placement { figure: figure.into(), key: key.into(), values: values.into() }))
}

fn diagram(rest: &str) -> Result<Block, String> {
    let (rest, tail) = rest.split_at(rest.find("{#").unwrap_or(rest.len()));
    match (first_word(rest), attributes(tail)) {
        ((name, values), Some((id, caption))) if !name.is_empty() && !caption.is_empty() => {
            let key = Key { id: id.into(), caption: caption.into(), conditions: None };
            Ok(Block::Diagram(Diagram { name: name.into(), values: values.into(), key }))
        }
        _ => Err("place a diagram as `::diagram name {#id Caption}`; a figure's name may have values after it".into()),
    }
}

fn practice(rest: &str) -> Result<Block, String> {
    let names: Vec<_> = rest.split([' ', ',']).filter(|name| !name.is_empty()).map(String::from).collect();
    let fault = |(index, name): (usize, &String)| match (exercises::find(name), exercises::exam::find(name)) {
        (None, None) => Some(format!("there is no kind of exercise `{name}`; docs/exercises.md lists them")),
        _ if names.iter().all(|name| exercises::find(name).is_none()) && exercises::exam::find(name).is_some() => {
            Some("exam problems are reached from the short ones, so name one of those too".into())
        }
        _ => names[..index].contains(name).then(|| format!("`{name}` is named twice")),
    };
    match rest {
        "" => Err("name the kinds of exercise, as in `::practice vswr walk`, or write `::practice none`".into()),
        "none" => Ok(Block::Practice(Vec::new())),
        _ => names.iter().enumerate().find_map(fault).map_or(Ok(Block::Practice(names.clone())), Err),
    }
}

/// Splits `Title {#id}`, where the id may be missing.
fn title_and_id(text: &str) -> (&str, Option<&str>) {
    match text.rfind("{#").and_then(|at| Some((&text[..at], attributes(&text[at..])?))) {
        Some((title, (id, ""))) => (title.trim(), Some(id)),
        _ => (text, None),
    }
}

fn box_edge(rest: &str) -> Result<Block, String> {
    let (name, rest) = first_word(rest);
    let (title, id) = title_and_id(rest);
    match BoxKind::ALL.into_iter().find(|kind| kind.name == name) {
        Some(kind) => Ok(Block::BoxStart { kind, title: title.into(), id: id.map(String::from) }),
        None if name.is_empty() => Ok(Block::BoxEnd),
        None => Err(format!(
            "`{name}` is not a kind of box: {}",
            BoxKind::ALL.map(|kind| kind.name).join(", ") + ", slide, problem"
        )),
    }
}

/// Reads on from just after the `[` of the check box.
fn choice(rest: &str) -> Result<Block, String> {
    let parts = rest.split_once(']').and_then(|(mark, text)| Some((mark, text.split_once("::")?)));
    let (mark, (answer, feedback)) = parts.ok_or("write a choice as `- [ ] answer :: feedback`")?;
    Ok(Block::Choice { right: mark == "x", answer: answer.trim().into(), feedback: feedback.trim().into() })
}
