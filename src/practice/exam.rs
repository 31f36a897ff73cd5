//! An exam problem: what is given, and then its parts. On slides, each part has a card of its own.

use std::{ops::Range, rc::Rc};

use exercises::{
    Seed, Working,
    exam::{self, Exam, Field, Input, Paper, letter},
};
use leptos::prelude::*;
use notation::{Lang, Text};

use super::{
    answers::Answer,
    card::{Card, Listed, Place, Terms},
    ledger,
    response::{Another, Explanation, Response, TextField, field_name, placeholder},
    set::Level,
};
use crate::{
    address::View,
    widgets::{Page, Rich},
};

pub(crate) const EXAM: Level = Level {
    list: |lesson| {
        let exams = lesson.exams.iter().filter_map(|name| exam::find(name));
        exams.map(|exam| Listed { name: exam.name, title: exam.title, beyond: false }).collect()
    },
    cards: |page, place| cards(page, place).unwrap_or_default(),
};

/// A handle on one exam problem of the page.
#[derive(Clone, Copy)]
struct Sitting {
    exam: &'static Exam,
    place: Place,
    paper: RwSignal<Paper>,
    answers: StoredValue<Vec<Answer>>,
}

impl Sitting {
    fn workings(self) -> Vec<Working> {
        self.answers.get_value().into_iter().map(Answer::get).collect()
    }

    fn pose(self, seed: &Seed) {
        let Some(paper) = Paper::new(self.exam, seed) else { return };
        self.answers.get_value().into_iter().for_each(|answer| answer.turn_to(seed));
        self.paper.set(paper);
    }

    /// Checks a part. The problem counts once all its parts are solved.
    fn check(self, part: usize, answer: Answer) {
        let paper = self.paper.get_untracked();
        let verdict = paper.grade(part, &self.workings()).verdict;
        answer.change(&mut |working| _ = working.submit(verdict));
        answer.report();
        if self.workings().iter().all(|working| working.solved) {
            ledger::record(self.exam.name, paper.id);
        }
    }
}

fn cards(page: &Rc<Page>, place: Place) -> Option<Vec<AnyView>> {
    let exam = exam::find(place.listed.name)?;
    let (seed, count) = (place.seed.get_untracked(), exam.parts.len());
    let answers = (0..count).map(|part| Answer::new(place, part)).collect();
    let sitting =
        Sitting { exam, place, paper: RwSignal::new(Paper::new(exam, &seed)?), answers: StoredValue::new(answers) };
    place.follow(page, Rc::new(move |seed| sitting.pose(seed)));
    let step = if place.view == View::Present { 1 } else { count };
    Some((0..count).step_by(step).map(|first| card(sitting, first..first + step)).collect())
}

fn card(sitting: Sitting, parts: Range<usize>) -> AnyView {
    let Sitting { exam, place, paper, answers } = sitting;
    let (lang, first) = (place.lang, parts.start);
    let id =
        if first == 0 { ["exercise", exam.name].join("-") } else { ["exercise", exam.name, letter(first)].join("-") };
    let another = move || place.another(&|seed| Some(Paper::new(exam, seed)?.setting(Lang::En)));
    let parts = parts.zip(answers.get_value().split_off(first));
    view! {
        <Card place class="exercise exam" id>
            <p class="question" aria-live="polite">{move || view! { <Rich text=paper.read().setting(lang) /> }}</p>
            {parts.map(|(part, answer)| view! { <Part sitting part answer /> }).collect_view()}
            {(place.view != View::Present && place.terms == Terms::Practice).then(|| view! { <div class="closing"><Another lang on_click=another /></div> })}
        </Card>
    }
    .into_any()
}

#[component]
fn Part(sitting: Sitting, part: usize, answer: Answer) -> impl IntoView {
    let (Sitting { exam, paper, .. }, lang) = (sitting, sitting.place.lang);
    let id = ["question", exam.name, letter(part)].join("-");
    // It follows the earlier parts too, since it may follow from one of them.
    let grade = Memo::new(move |_| {
        let mark = answer.get().checked.then(|| paper.read().grade(part, &sitting.workings()))?;
        Some((mark.verdict, mark.advice(lang)))
    });
    let explanation = Memo::new(move |_| {
        let paper = paper.read();
        Explanation { hint: paper.hint(part, lang), solution: paper.solution(part, lang), figure: paper.figure() }
    });
    let on_check = UnsyncCallback::new(move |()| sitting.check(part, answer));
    let on_help = UnsyncCallback::new(move |()| answer.help(true));
    let question_id = id.clone();
    let field = move |(index, Field { label, input, .. }): (usize, &Field)| {
        let (label, question_id) = (label.of(lang), question_id.clone());
        if let Input::Choice(options) = *input {
            return view! { <ChoiceField lang answer index label options question_id /> }.into_any();
        }
        let placeholder =
            input.ask().map_or_else(|| lang.pick("nH or pF", "nH または pF").into(), |ask| placeholder(ask, lang));
        view! { <TextField answer index label=Signal::stored(label.into()) placeholder question_id /> }.into_any()
    };
    view! {
        <div class="part" role="group" data-part=letter(part) aria-labelledby=id.clone()>
            <p class="asked" id=id.clone()>
                <span class="number">{["(", letter(part), ") "].concat()}</span>
                {move || view! { <Rich text=paper.read().question(part, lang) /> }}
            </p>
            <Response lang answer grade explanation on_check on_help on_another=None>
                {exam.parts[part].fields.iter().enumerate().map(field).collect_view()}
            </Response>
        </div>
    }
}

/// One of `options`, as radio buttons, which also make sense on paper.
#[component]
fn ChoiceField(
    lang: Lang,
    answer: Answer,
    index: usize,
    label: &'static str,
    options: &'static [Text],
    question_id: String,
) -> impl IntoView {
    let option = |(value, text): (usize, &Text)| {
        let value = StoredValue::new(value.to_string());
        view! {
            <label>
                <input
                    type="radio"
                    // The browser joins all the buttons of a page that have one name.
                    name=[question_id.as_str(), &field_name(index)].join("-")
                    value=value.get_value()
                    disabled=answer.terms == Terms::HandedIn
                    prop:checked=move || answer.get().entry(index) == value.get_value()
                    on:change=move |_| answer.enter(index, &value.get_value())
                />
                {text.of(lang)}
            </label>
        }
    };
    view! { <div class="options" role="radiogroup" aria-label=label>{options.iter().enumerate().map(option).collect_view()}</div> }
}
