//! Files that must hold a whole two-port.

use std::rc::Rc;

use physics::network::Term;

use super::{Loaded, file_input};
use crate::{
    FileInput,
    prelude::*,
    shared::{TERMS, term_name},
};

/// What the figures that combine two-ports work against, in ohms.
pub(crate) const REFERENCE: f64 = 50.0;

/// `file` against [`REFERENCE`], or why it cannot be, as markup.
pub(crate) fn against_reference(lang: Lang, file: &Rc<Loaded>) -> Result<Rc<Loaded>, String> {
    if file.network.references().iter().all(|own| *own == REFERENCE) {
        return Ok(Rc::clone(file));
    }
    // Each new term is made from all the old ones.
    let is_whole = file.missing.is_empty() && !file.has_false_references();
    file.network.renormalised(REFERENCE).filter(|_| is_whole).map(|network| file.holding(network)).ok_or_else(|| {
        lang.say("%1 cannot be converted to 50 Ω.", "%1 は 50 Ω 基準に変換できません。", &[&file.label(lang)])
    })
}

/// The same for a file that must be a two-port with all four terms.
pub(crate) fn as_two_port(lang: Lang, file: &Rc<Loaded>) -> Result<Rc<Loaded>, String> {
    let lacking = TERMS.iter().map(|own| own.1).find(|term: &Term| !file.has(*term));
    match lacking {
        _ if file.network.ports() != 2 => {
            Err(lang.say("%1 is not a two-port.", "%1 は2端子対回路のデータではありません。", &[&file.label(lang)]))
        }
        Some(term) => Err(lang.say(
            "%1 has no %2, and all four terms are needed.",
            "%1 には %2 がありません。4つの項がすべて必要です。",
            &[&file.label(lang), &term_name(term)],
        )),
        None => against_reference(lang, file),
    }
}

/// An input that gives `accept` such a two-port, and refuses any other file.
pub(crate) fn two_port_input(
    name: &'static str,
    label: &str,
    main: bool,
    accept: fn(&mut State, Rc<Loaded>),
) -> FileInput {
    file_input(name, label, main, move |state, file| match as_two_port(state.lang, &file) {
        Ok(file) => accept(state, file),
        Err(why) => state.refuse(why),
    })
}

/// Moves the frequency `param` into the span of `file`, if it is outside.
pub(crate) fn bring_within(state: &mut State, param: &Param<f64>, file: &Loaded) {
    let ((first, last), all) = (file.network.span(), file.network.frequencies());
    if !(first..=last).contains(&state.get(param)) {
        state.set(param, all[all.len() / 2]);
    }
}

/// The sentence for a frequency that `file` does not reach.
pub(crate) fn out_of_span(lang: Lang, file: &Loaded) -> String {
    let [first, last] = <[f64; 2]>::from(file.network.span()).map(|hertz| show::quantity(hertz, Unit::HERTZ));
    lang.say(
        "%1 has values only from %2 to %3.",
        "%1 の値は %2 から %3 までしかありません。",
        &[&file.label(lang), &first, &last],
    )
}
