//! Touchstone files in a figure: taking one in, and what is known about it.

use std::{cell::Cell, rc::Rc};

use physics::{
    network::{Network, Term},
    touchstone::{Notice, Reader, Step, Touchstone},
};

use super::{messages, term_name};
use crate::{FileInput, Progress, prelude::*};

/// The most characters of a name that are shown.
const NAME_LENGTH: usize = 48;

/// A network with its name, and what its file said.
pub(crate) struct Loaded {
    /// As the reader's system gave it; empty for pasted text.
    pub(crate) name: String,
    pub(crate) network: Network,
    pub(crate) comments: Vec<String>,
    /// The terms that were zero in every row.
    pub(crate) unmeasured: Vec<Term>,
    /// Different for each, as a key for [`State::cached`].
    pub(crate) id: f64,
    notices: Vec<Notice>,
}

impl Loaded {
    /// A network that a figure made.
    pub(crate) fn new(name: &str, network: Network) -> Rc<Self> {
        Self::read(name, Touchstone { network, comments: Vec::new(), notices: Vec::new(), unmeasured: Vec::new() })
    }

    /// The same file, with `network` in place of its own.
    pub(crate) fn holding(&self, network: Network) -> Rc<Self> {
        let (comments, notices, unmeasured) = (self.comments.clone(), self.notices.clone(), self.unmeasured.clone());
        Self::read(&self.name, Touchstone { network, comments, notices, unmeasured })
    }

    fn read(name: &str, Touchstone { network, comments, notices, unmeasured }: Touchstone) -> Rc<Self> {
        thread_local!(static COUNT: Cell<f64> = const { Cell::new(0.0) });
        COUNT.set(COUNT.get() + 1.0);
        Rc::new(Self { name: name.into(), network, comments, unmeasured, id: COUNT.get(), notices })
    }

    /// Its name as markup.
    pub(crate) fn label(&self, lang: Lang) -> String {
        label(&self.name, lang)
    }

    /// What was assumed in reading it and which terms are missing, as markup for [`Report::notices`].
    pub(crate) fn cautions(&self, lang: Lang) -> Vec<String> {
        let name = self.label(lang);
        let notice =
            |notice: &Notice| messages::placed(lang, &name, Some(notice.line), messages::remark(lang, notice.remark));
        let mut cautions: Vec<String> = self.notices.iter().map(notice).collect();
        if !self.unmeasured.is_empty() {
            let mut terms: Vec<String> = self.unmeasured.iter().take(6).map(|&term| term_name(term)).collect();
            terms.extend((self.unmeasured.len() > 6).then(|| "…".into()));
            cautions.push(lang.say(
                "%1 has only zeros for %2. That is how an analyzer writes what it did not measure.",
                "%1 の %2 はすべて 0 です。アナライザは、測定していない項をこのように書き出します。",
                &[&name, &terms.join(lang.pick(", ", "、"))],
            ));
        }
        cautions
    }
}

fn label(name: &str, lang: Lang) -> String {
    let shown: String = name.chars().filter(|c| !c.is_control()).take(NAME_LENGTH).collect();
    match name.chars().count() {
        0 => lang.pick("Pasted text", "貼り付けたテキスト").into(),
        length => markup::literal(&shown) + if length > NAME_LENGTH { "…" } else { "" },
    }
}

/// An input that reads a Touchstone file with progress and gives it to `accept`. A refused file changes nothing.
pub(crate) fn file_input(
    name: &'static str,
    label: &str,
    main: bool,
    accept: impl Fn(&mut State, Rc<Loaded>) + 'static,
) -> FileInput {
    let accept: Accept = Rc::new(accept);
    let load = Rc::new(move |state: &mut State, name: &str, bytes| start(state, name.into(), bytes, accept.clone()));
    FileInput { name, label: label.into(), main, load }
}

type Accept = Rc<dyn Fn(&mut State, Rc<Loaded>)>;

fn start(state: &mut State, name: String, bytes: Vec<u8>, accept: Accept) {
    let mut rest = Some(Reader::new(&name, bytes));
    state.start(move |state| {
        match rest.take().map(|reader| reader?.advance()) {
            Some(Ok(Step::Reading(reader))) => {
                let progress = reader.progress();
                rest = Some(Ok(*reader));
                return Progress::At(progress);
            }
            Some(Ok(Step::Done(file))) => accept(state, Loaded::read(&name, file)),
            Some(Err(error)) => {
                let lang = state.lang;
                let why = messages::placed(lang, &label(&name, lang), error.line, &messages::cause(lang, &error.cause));
                state.refuse(lang.say("Not opened. %1", "開けませんでした。%1", &[&why]));
            }
            None => {}
        }
        Progress::Done
    });
}
