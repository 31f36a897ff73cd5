//! A short problem: one question, answered in a field or on a figure.

use std::{cell::Cell, rc::Rc};

use exercises::Problem;
use leptos::prelude::*;
use notation::Lang;

use super::{
    card::{Card, Listed, Place, Terms},
    response::{Explanation, Response, TextField, placeholder},
    set::Level,
    work::Work,
};
use crate::{
    address::Lesson,
    widgets::{Board, Page, Rich},
};

/// Finds a kind by its name.
pub(crate) type Finder = fn(&str) -> Option<&'static exercises::Kind>;

thread_local!(static FINDER: Cell<Finder> = const { Cell::new(exercises::find_early) });

fn find(name: &str) -> Option<&'static exercises::Kind> {
    FINDER.get()(name)
}

/// Whether all the kinds of `lesson` have arrived.
pub(crate) fn has_kinds_of(lesson: &Lesson) -> bool {
    lesson.kinds.iter().all(|name| find(name).is_some())
}

/// Takes a `finder` that knows more of them.
pub(crate) fn use_finder(finder: Finder) {
    FINDER.set(finder);
}

pub(crate) const SHORT: Level = Level {
    list: |lesson| {
        let kinds = lesson.kinds.iter().filter_map(|name| find(name));
        kinds.map(|kind| Listed { name: kind.name, title: kind.title, beyond: kind.beyond }).collect()
    },
    cards: |page, place| card(page, place).into_iter().collect(),
};

fn card(page: &Rc<Page>, place: Place) -> Option<AnyView> {
    let kind = find(place.listed.name)?;
    let work = Work::new(kind, place)?;
    let Work { lang, problem, answer, board } = work;
    place.follow(page, Rc::new(move |seed| work.pose(seed)));

    let question_id = ["question-", kind.name].concat();
    let grade = Memo::new(move |_| {
        work.verdict().map(|verdict| (verdict, verdict.advice(kind.ask, answer.get().entry(0), lang)))
    });
    let explanation = Memo::new(move |_| {
        let problem = problem.read();
        Explanation { hint: problem.hint(lang), solution: problem.solution(lang), figure: problem.figure() }
    });
    let another = move |()| place.another(&|seed| Some(Problem::new(kind, seed)?.question(Lang::En)));
    let on_another = (place.terms == Terms::Practice).then(|| UnsyncCallback::new(another));
    let (on_check, on_help) = (UnsyncCallback::new(move |()| work.check()), UnsyncCallback::new(move |()| work.help()));
    let (label, described_by) = (Signal::derive(move || problem.read().symbol()), question_id.clone());
    let class = if board.is_some() { "exercise with-board" } else { "exercise" };
    let card = view! {
        <Card place class id=["exercise-", kind.name].concat()>
            <p class="question" id=question_id aria-live="polite">
                {move || view! { <Rich text=problem.read().question(lang) /> }}
            </p>
            {board.map(|(_, live)| view! { <Board live is_locked=place.terms == Terms::HandedIn on_change=move || work.follow_board() /> })}
            <Response lang answer grade explanation on_check on_help on_another>
                {board.is_none().then(|| view! { <TextField answer index=0 label placeholder=placeholder(kind.ask, lang) question_id=described_by /> })}
            </Response>
        </Card>
    };
    Some(card.into_any())
}
