//! Typed answers, modelled mistakes, and the words round them.

use std::collections::BTreeSet;

use notation::{Lang, Unit, markup::plain, show};
use physics::Complex;
use telegrapher_exercises::{Ask, Help, Offer, Problem, TOPICS, Tolerance, Verdict, Working};

use crate::{SEEDS, displayed_answer, kinds, problems};

fn typed() -> impl Iterator<Item = (Problem, Unit, String)> {
    problems(SEEDS).filter_map(|(problem, place)| problem.kind.ask.unit().map(|unit| (problem, unit, place)))
}

pub(crate) fn three_digits(value: Complex) -> String {
    show::compact_complex(Complex::new(show::round(value.re, 3), show::round(value.im, 3)))
}

#[test]
fn every_lesson_has_four_kinds_and_one_on_a_figure() {
    for (name, kinds) in TOPICS {
        let has_board = kinds.iter().any(|kind| matches!(kind.ask, Ask::On(_)));
        assert!(kinds.len() >= 4 && (has_board || *name == "primer"), "{name}");
    }
    assert_eq!(kinds().map(|kind| kind.name).collect::<BTreeSet<_>>().len(), kinds().count());
}

#[test]
fn the_worked_answer_is_accepted_as_displayed_and_to_three_digits() {
    for (problem, _, place) in typed() {
        for entry in [displayed_answer(&problem), three_digits(problem.answer())] {
            assert_eq!(problem.grade_entry(&entry).code(), "right", "{place}: {entry}");
        }
    }
}

#[test]
fn each_mistake_is_refused_and_named() {
    for (problem, unit, place) in typed() {
        for (mistake, value) in problem.slips() {
            // A display would round the smallest of the wrong prefixes to zero.
            let shown = (value.norm() > 1e-12).then(|| show::complex(*value, unit));
            for entry in shown.into_iter().chain([three_digits(*value)]) {
                assert_eq!(problem.grade_entry(&entry).mistake(), Some(*mistake), "{place}: {entry}");
            }
        }
    }
}

#[test]
fn nothing_that_fits_a_mistake_is_accepted() {
    for (problem, place) in problems(SEEDS) {
        assert!(!problem.slips().is_empty(), "{place} models no mistake");
        for (mistake, value) in problem.slips() {
            let radius = match problem.kind.tolerance {
                Tolerance::Share(share) | Tolerance::Each(share) => share * value.norm(),
                Tolerance::Within(distance) => distance,
                // A ruler is longer than the answer is far.
                Tolerance::OfRuler(share) => share * problem.answer().norm(),
            };
            let toward = problem.answer() - value;
            let nearest = value + toward / toward.norm() * radius * 0.99;
            assert_eq!(problem.grade(nearest).mistake(), Some(*mistake), "{place}");
        }
    }
}

#[test]
fn the_common_mistakes_are_all_modelled() {
    let modelled: BTreeSet<_> = problems(20)
        .flat_map(|(problem, _)| problem.slips().iter().map(|slip| slip.0.name).collect::<Vec<_>>())
        .collect();
    let common = "gamma-sign not-normalised admittance wrong-way one-way f-for-omega velocity-factor ten-log nepers \
                  gamma-for-vswr transposed conjugate peak-for-rms prefix";
    for name in common.split(' ') {
        assert!(modelled.contains(name), "{name}");
    }
}

pub(crate) fn assert_filled_in(sentences: &[String], formulas: &[String], lang: Lang, place: &str) {
    for sentence in sentences {
        assert_eq!(sentence.contains(|c| c > '\u{3000}'), lang == Lang::Ja, "{place}: {sentence}");
    }
    for markup in sentences.iter().chain(formulas) {
        let text = plain(markup).replace("\u{a0}%", "");
        let whole = markup.matches('$').count() % 2 == 0 && markup.matches('{').count() == markup.matches('}').count();
        assert!(whole && !text.contains(['%', '\\', '$', '—', '∞']), "{place}: {text}");
    }
}

#[test]
fn all_words_are_filled_in_and_in_their_language() {
    for ((problem, place), lang) in problems(40).flat_map(|item| Lang::ALL.map(|lang| (item.clone(), lang))) {
        let mut sentences = vec![problem.question(lang), problem.hint(lang), problem.kind.title.of(lang).into()];
        let mut formulas = vec![problem.symbol()];
        for step in problem.solution(lang) {
            sentences.push(step.words);
            formulas.push(format!("${} $", step.formula.concat()));
        }
        for verdict in problem.slips().iter().map(|slip| problem.grade(slip.1)) {
            sentences.extend([verdict.headline(lang), verdict.advice(problem.kind.ask, "", lang)]);
        }
        assert_filled_in(&sentences, &formulas, lang, &place);
    }
}

pub(crate) fn numbers_in(markup: &str) -> BTreeSet<String> {
    let text = plain(markup);
    let words = text.split(|c: char| !c.is_ascii_digit() && c != '.').map(|word| word.trim_matches('.'));
    // Japanese also writes "one" and "two" as digits.
    words.filter(|word| !["", "1", "2"].contains(word)).map(String::from).collect()
}

#[test]
fn both_languages_give_the_same_numbers() {
    for (problem, place) in problems(5) {
        let numbers = |lang| numbers_in(&problem.question(lang));
        assert_eq!(numbers(Lang::En), numbers(Lang::Ja), "{place}");
    }
}

#[test]
fn bad_entries_are_refused_with_advice() {
    for (problem, place) in problems(1).filter(|(problem, _)| problem.board().is_none()) {
        for (entry, code) in
            [("", "refused"), ("abc", "refused"), ("1e999", "refused"), ("1,000", "refused"), ("inf", "wrong")]
        {
            let verdict = problem.grade_entry(entry);
            assert_eq!(verdict.code(), code, "{place}: {entry}");
            assert!(!verdict.advice(problem.kind.ask, "", Lang::Ja).is_empty());
        }
        assert_ne!(problem.grade_entry("0").code(), "right", "{place}");
    }
}

#[test]
fn an_answer_just_outside_the_tolerance_is_close() {
    let problem = crate::problem(kinds().find(|kind| kind.name == "wavelength").unwrap(), 1);
    let codes = [1.019, 1.03, 1.1].map(|factor| problem.grade(problem.answer() * factor).code());
    assert_eq!(codes, ["right", "close", "wrong"]);
}

#[test]
fn a_problem_counts_once_and_not_after_its_solution_was_shown() {
    let (mut first, mut second) = (Working::default(), Working::default());
    let (right, all) = (Verdict::Right(Complex::ONE), Offer { hint: true, solution: true });
    assert_eq!([Verdict::Blank, right, right].map(|verdict| first.submit(verdict)), [false, true, false]);
    second.help(all);
    assert_eq!((second.help, second.revealed), (Help::Hint, false));
    second.help(all);
    assert!(!second.submit(right) && !second.solved);
}

#[test]
fn help_that_is_not_offered_is_passed_over() {
    let stages = |hint, solution| {
        let mut working = Working::default();
        [(); 3].map(|()| {
            working.help(Offer { hint, solution });
            working.help
        })
    };
    assert_eq!(stages(true, false), [Help::Hint, Help::None, Help::Hint]);
    assert_eq!(stages(false, true), [Help::Solution, Help::None, Help::Solution]);
    assert_eq!(stages(false, false), [Help::None; 3]);
}

#[test]
fn an_answer_is_repeated_in_the_form_that_it_was_given() {
    let advice = |problem: &telegrapher_exercises::Problem, entry| {
        problem.grade_entry(entry).advice(problem.kind.ask, entry, Lang::En).replace('\u{a0}', " ")
    };
    let (mut typed, mut marked) = (0, 0);
    for (problem, place) in problems(1) {
        match problem.kind.ask {
            Ask::Complex(..) => {
                typed += 1;
                assert!(advice(&problem, "５∠３０").contains("∠30°"), "{place}");
                assert!(advice(&problem, "3+4j").contains("3 + j4"), "{place}");
            }
            Ask::On(telegrapher_exercises::Board::Chart(_)) => {
                marked += 1;
                // Γ = −0.6 is z = 0.25, and y = 4.
                let said = problem.grade((-0.6).into()).advice(problem.kind.ask, "", Lang::En);
                assert!(said.contains("You marked z = 0.25") || said.contains("You marked y = 4"), "{place}: {said}");
            }
            _ => {}
        }
    }
    assert!(typed > 0 && marked > 0);
}
