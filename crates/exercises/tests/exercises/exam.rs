//! What holds for every exam problem over a thousand seeds, and how designs and earlier slips are graded.

use std::{
    collections::{BTreeMap, BTreeSet},
    f64::consts::TAU,
    sync::LazyLock,
};

use notation::{Lang, address::Query, parse};
use physics::Complex;
use telegrapher_exercises::{
    Seed, Verdict, Working,
    exam::{Input, Paper, TOPICS, letter},
};

use crate::{
    SEEDS,
    arithmetic::check_sums,
    grading::{assert_filled_in, numbers_in, three_digits},
    kinds,
    links::{follow, readout},
    seeds::assert_there_is_always_another,
};

/// For each kind, the problem of each seed.
pub(crate) static PAPERS: LazyLock<Vec<Vec<Paper>>> = LazyLock::new(|| {
    let paper = |exam, seed: u32| Paper::new(exam, &Seed::new(&seed.to_string()));
    let all = TOPICS.iter().flat_map(|topic| topic.1);
    all.map(|exam| (1..=SEEDS).map(|seed| paper(exam, seed).expect(exam.name)).collect()).collect()
});

/// The different problems among the first `count` seeds of every kind, each with words that say which it is.
fn papers(count: u32) -> impl Iterator<Item = (&'static Paper, String)> {
    let mut seen = BTreeSet::new();
    let all = PAPERS.iter().flat_map(move |papers| papers.iter().zip(1..=count));
    all.filter(move |(paper, _)| seen.insert((paper.exam.name, paper.id)))
        .map(|(paper, seed)| (paper, format!("{} {seed}", paper.exam.name)))
}

fn papers_of(name: &'static str) -> impl Iterator<Item = (&'static Paper, String)> {
    papers(200).filter(move |(paper, _)| paper.exam.name == name)
}

/// Each part of those.
pub(crate) fn parts(count: u32) -> impl Iterator<Item = (&'static Paper, usize, String)> {
    papers(count).flat_map(|(paper, place)| {
        (0..paper.exam.parts.len()).map(move |part| (paper, part, format!("{place} ({})", letter(part))))
    })
}

fn entered(entries: impl IntoIterator<Item = String>) -> Working {
    Working { entries: entries.into_iter().collect(), ..Working::default() }
}

/// `values` as a reader would type them, to three digits.
fn typed(paper: &Paper, part: usize, values: &[Complex]) -> Working {
    let fields = paper.exam.parts[part].fields.iter().zip(values);
    entered(fields.map(
        |(field, &value)| if field.input == Input::Component { field.input.entry(value) } else { three_digits(value) },
    ))
}

/// The worked answer as it is displayed.
pub(crate) fn right(paper: &Paper, part: usize) -> Working {
    entered(
        paper.exam.parts[part].fields.iter().zip(paper.answer(part)).map(|(field, &value)| field.input.entry(value)),
    )
}

/// The verdict on `working`, with the parts before it left blank.
fn alone(paper: &Paper, part: usize, working: Working) -> Verdict {
    paper.grade(part, &[vec![Working::default(); part], vec![working]].concat()).verdict
}

/// A number in the link to a problem's figure.
fn linked(paper: &Paper, key: &str) -> Complex {
    let query = Query::parse(paper.figure().split_once('?').unwrap().1);
    parse::complex(query.get(key).unwrap(), if key == "f" { notation::Unit::HERTZ } else { notation::Unit::OHM })
        .unwrap()
}

#[test]
fn lessons_two_to_ten_each_have_three_problems_of_three_to_five_parts() {
    assert_eq!(TOPICS.len(), 9);
    for (topic, exams) in TOPICS {
        assert!(exams.len() >= 3 && exams.iter().all(|exam| (3..=5).contains(&exam.parts.len())), "{topic}");
    }
    let names: Vec<_> = PAPERS.iter().map(|papers| papers[0].exam.name).chain(kinds().map(|kind| kind.name)).collect();
    assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len());
}

#[test]
fn there_is_always_another() {
    for papers in PAPERS.iter() {
        let exam = papers[0].exam;
        assert!(papers.iter().map(|paper| paper.id).collect::<BTreeSet<_>>().len() >= 20, "{}", exam.name);
        assert_there_is_always_another(&|seed| Some(Paper::new(exam, seed)?.setting(Lang::En)));
    }
}

#[test]
fn the_worked_answer_is_accepted_as_displayed_and_to_three_digits() {
    for (paper, part, place) in parts(SEEDS) {
        let solution = paper.solution(part, Lang::En).into_iter().flat_map(|step| step.formula).collect::<String>();
        for (field, entry) in paper.exam.parts[part].fields.iter().zip(right(paper, part).entries) {
            assert!(
                matches!(field.input, Input::Choice(_)) || solution.contains(&format!(r"=\text{{{entry}}}")),
                "{place}: {entry}"
            );
        }
        for working in [right(paper, part), typed(paper, part, paper.answer(part))] {
            assert_eq!(alone(paper, part, working.clone()).code(), "right", "{place}: {working:?}");
        }
    }
}

#[test]
fn each_mistake_is_refused_and_named() {
    for (paper, part, place) in parts(SEEDS) {
        for (mistake, values) in paper.slips(part) {
            assert_eq!(alone(paper, part, typed(paper, part, values)).mistake(), Some(*mistake), "{place}: {values:?}");
        }
    }
    for (paper, place) in papers(SEEDS) {
        let named =
            (0..paper.exam.parts.len()).flat_map(|part| paper.slips(part)).filter(|slip| slip.0.name != "prefix");
        assert!(named.count() >= 3, "{place}");
    }
}

#[test]
fn every_equals_sign_of_every_solution_holds() {
    for (paper, part, place) in parts(SEEDS) {
        let is_choice = paper.exam.parts[part].fields.iter().all(|field| matches!(field.input, Input::Choice(_)));
        assert!(check_sums(&paper.solution(part, Lang::En), &place) > 0 || is_choice, "{place} has no sum to check");
    }
}

#[test]
fn every_option_of_a_choice_is_sometimes_right() {
    let mut seen = BTreeMap::<_, (usize, BTreeSet<u8>)>::new();
    for (paper, part, _) in parts(100) {
        if let Input::Choice(options) = paper.exam.parts[part].fields[0].input {
            seen.entry((paper.exam.name, part))
                .or_insert((options.len(), BTreeSet::new()))
                .1
                .insert(paper.answer(part)[0].re as u8);
        }
    }
    assert!(seen.len() == 5 && seen.values().all(|(options, right)| *options == right.len()), "{seen:?}");
}

#[test]
fn all_words_are_filled_in_and_both_languages_give_the_same_numbers() {
    for (paper, part, place) in parts(20) {
        for lang in Lang::ALL {
            let title = paper.exam.title.of(lang).into();
            let mut sentences = vec![title, paper.setting(lang), paper.question(part, lang), paper.hint(part, lang)];
            let mut formulas: Vec<String> =
                paper.exam.parts[part].fields.iter().map(|field| field.label.of(lang).into()).collect();
            for step in paper.solution(part, lang) {
                sentences.push(step.words);
                formulas.push(format!("${} $", step.formula.concat()));
            }
            for (_, values) in paper.slips(part) {
                let mark =
                    paper.grade(part, &[vec![Working::default(); part], vec![typed(paper, part, values)]].concat());
                sentences.extend([mark.verdict.headline(lang), mark.advice(lang)]);
            }
            assert_filled_in(&sentences, &formulas, lang, &place);
        }
        let [en, ja] = Lang::ALL.map(|lang| numbers_in(&[paper.setting(lang), paper.question(part, lang)].join(" ")));
        assert_eq!(en, ja, "{place}");
    }
}

#[test]
fn bad_entries_are_refused_and_wild_ones_stop_nothing() {
    for (paper, part, place) in parts(3) {
        let all = |entry: &str| vec![entered(vec![entry.to_owned(); 3]); 5];
        for entry in ["", "abc", "1e999", "1,000"] {
            let mark = paper.grade(part, &all(entry));
            assert!(mark.verdict.code() == "refused" && !mark.advice(Lang::Ja).is_empty(), "{place}: {entry}");
        }
        for entry in ["0", "1", "-1", "inf", "-50", "1e300", "1e-300", "-j", "0 pF", "inf H"] {
            let advice = paper.grade(part, &all(entry)).advice(Lang::En);
            assert!(!advice.contains("NaN"), "{place}: {entry}");
        }
    }
}

/// A kind, a part, and the readout of its figure that shows that part's first field.
const READOUTS: [(&str, usize, &str); 27] = [
    ("exam-line-constants", 1, "beta"),
    ("exam-line-constants", 2, "alpha"),
    ("exam-measured-line", 0, "alpha"),
    ("exam-two-waves", 0, "beta"),
    ("exam-line-input", 4, "zin"),
    ("exam-unknown-load", 2, "gamma"),
    ("exam-bounce", 4, "v-final"),
    ("exam-chart-walk", 4, "zin"),
    ("exam-behind-the-line", 2, "z"),
    ("exam-add-parts", 3, "zin"),
    ("exam-mismatched-load", 1, "transmitted"),
    ("exam-mismatched-load", 2, "gamma-in"),
    ("exam-receivers", 0, "gamma-in"),
    ("exam-mismatched-line", 1, "zin"),
    ("exam-mismatched-line", 2, "power"),
    ("exam-mismatched-line", 3, "fraction"),
    ("exam-stub", 0, "y"),
    ("exam-stub", 1, "d1"),
    ("exam-abcd", 2, "s21"),
    ("exam-abcd", 3, "insertion-loss"),
    ("exam-ripple", 2, "ripple"),
    ("exam-stability", 1, "k"),
    ("exam-stability", 2, "mu"),
    ("exam-gains", 1, "gp"),
    ("exam-gains", 2, "gt"),
    ("exam-gains", 3, "gt-max"),
    ("exam-receiver-noise", 2, "nf-total"),
];

#[test]
fn each_figure_takes_its_problem_and_shows_the_same_answer() {
    // The figures have the exact α, which differs this much from the low-loss form.
    for (paper, place) in papers(SEEDS) {
        let (name, session) = (paper.exam.name, follow(&paper.figure()));
        for (_, part, output) in READOUTS.iter().filter(|own| own.0 == name) {
            let shown = readout(&session, output);
            assert!((shown / paper.answer(*part)[0] - 1.0).norm() < 3e-3, "{place}: {output} is {shown}");
        }
    }
    for (paper, place) in papers_of("exam-l-section").chain(papers_of("exam-quarter-wave")) {
        assert!(readout(&follow(&paper.figure()), "return-loss").re > 70.0, "{place}");
    }
}

#[test]
fn the_de_embedded_load_gives_the_reading_again() {
    for (paper, place) in papers_of("exam-de-embed") {
        let reading = notation::show::polar(readout(&follow(&paper.figure()), "result"));
        assert!(paper.setting(Lang::En).contains(&reading), "{place}: {reading}");
    }
}

#[test]
fn a_bounce_gives_what_the_sum_of_all_waves_does() {
    for (paper, place) in papers_of("exam-bounce") {
        let [v, rs, rl, z0] = ["v", "rs", "rl", "z0"].map(|key| linked(paper, key).re);
        let bounce = physics::reflection::Bounce { v, rs, rl, z0, drive: physics::reflection::Drive::Step };
        for (part, delays) in [(2, 2.0), (3, 4.0)] {
            let (forward, backward) = bounce.waves(0.0, delays);
            assert!((paper.answer(part)[0].re - forward - backward).abs() < 1e-9, "{place}");
        }
    }
}

fn numbers(values: &[f64]) -> Working {
    entered(values.iter().map(|value| three_digits((*value).into())))
}

#[test]
fn every_l_section_of_the_textbook_formulas_passes() {
    let mut counts = BTreeSet::new();
    for (paper, place) in papers_of("exam-l-section") {
        let (z, omega) = (linked(paper, "zl"), TAU * linked(paper, "f").re);
        let (y, mut designs) = (z.inv(), Vec::new());
        for sign in [1.0, -1.0] {
            let [shunt, series] = [1.0 / (50.0 * y.re), 50.0 / z.re].map(|ratio| sign * (ratio - 1.0).sqrt());
            designs.extend([[0.0, shunt * 50.0, shunt * y.re - y.im], [1.0, series * z.re - z.im, series / 50.0]]);
        }
        // Where the load needs only one part, the other has no value to type.
        designs.retain(|[_, x, b]| x.abs() > 1e-9 && b.abs() > 1e-12);
        counts.insert(designs.len());
        for [option, x, b] in designs {
            assert_eq!(alone(paper, 2, numbers(&[option, x, b])).code(), "right", "{place}: {x} {b}");
            assert_ne!(alone(paper, 2, numbers(&[option, x, b + 0.01])).code(), "right", "{place}: {x} {b}");
            let part = |amount: f64, units: [&str; 2]| match amount {
                0.0.. => format!("{:.2e} {}", amount / omega, units[0]),
                _ => format!("{:.2e} {}", -1.0 / (amount * omega), units[1]),
            };
            let parts = [part(x, ["H", "F"]), part(b, ["F", "H"])];
            assert_eq!(alone(paper, 3, entered(parts.clone())).code(), "right", "{place}: {parts:?}");
        }
        assert_eq!(alone(paper, 3, entered(["39n".into(), "1 pF".into()])).code(), "refused");
    }
    assert!(counts.contains(&2) && counts.contains(&4));
}

#[test]
fn the_other_stub_and_a_longer_one_pass_and_a_negative_one_does_not() {
    for (paper, place) in papers_of("exam-stub") {
        let session = follow(&paper.figure());
        let [d, l] = ["d2", "l2"].map(|name| readout(&session, name).re);
        let wavelength = paper.answer(2)[0].re;
        let codes = [[d, l], [d + 0.5, l], [d - 0.5, l], [d + 0.05, l]]
            .map(|design| alone(paper, 1, numbers(&design)).code() == "right");
        assert_eq!(codes, [true, true, false, false], "{place}");
        assert_eq!(alone(paper, 3, numbers(&[d * wavelength, l * wavelength])).code(), "right", "{place}");
    }
}

#[test]
fn a_transformer_at_the_minimum_passes_too() {
    for (paper, place) in papers_of("exam-quarter-wave") {
        let (z0, vswr, distance) = (linked(paper, "z0").re, paper.answer(1)[0].re, paper.answer(2)[0].re);
        assert_eq!(alone(paper, 2, numbers(&[(distance + 0.25) % 0.5, z0 / vswr.sqrt()])).code(), "right", "{place}");
    }
}

#[test]
fn what_follows_rightly_from_a_slip_is_told_so_and_only_then() {
    for (paper, place) in papers_of("exam-line-input") {
        // The sign of Γ is reversed in (b), and so in (d), which turns the impedance into its inverse.
        let (z0, zin) = (linked(paper, "z0"), paper.answer(4)[0]);
        let mut workings: Vec<Working> = (0..5).map(|part| right(paper, part)).collect();
        workings[4] = typed(paper, 4, &[z0 * z0 / zin]);
        assert_eq!(paper.grade(4, &workings).verdict.code(), "mistake", "{place}");
        for part in [1, 3] {
            workings[part] = typed(paper, part, &[-paper.answer(part)[0]]);
        }
        let verdicts = [0, 1, 2, 3, 4].map(|part| paper.grade(part, &workings).verdict);
        assert_eq!(verdicts.map(Verdict::code), ["right", "mistake", "right", "follows", "follows"], "{place}");
        assert!(verdicts[4].headline(Lang::En).contains("(b)"), "{place}");
        workings[4] = typed(paper, 4, &[3.0 * zin + 500.0]);
        assert_eq!(paper.grade(4, &workings).verdict.code(), "wrong", "{place}");
    }
}

#[test]
fn a_design_for_the_wrong_admittance_follows_from_it() {
    for (paper, place) in papers_of("exam-stub") {
        let (z, z0) = (linked(paper, "zl"), linked(paper, "z0"));
        let mistaken =
            follow(&format!("matching/stub?zl={}&z0={}", notation::show::compact_complex(z0 * z0 / z), z0.re));
        let design = ["d2", "l2"].map(|name| readout(&mistaken, name).re);
        let workings = [typed(paper, 0, &[z / z0]), numbers(&design)];
        assert_eq!(paper.grade(1, &workings).verdict.code(), "follows", "{place}");
    }
}

#[test]
fn a_part_that_does_not_depend_on_the_slip_does_not_follow_from_it() {
    for (paper, place) in papers_of("exam-bounce") {
        // Twice the step launches twice the voltages.
        let twice = |part: usize| typed(paper, part, &[2.0 * paper.answer(part)[0]]);
        let workings = [twice(0), right(paper, 1), twice(2), twice(3), twice(4)];
        let follows = [2, 3, 4].map(|part| paper.grade(part, &workings).verdict.code() == "follows");
        assert_eq!(follows, [true, true, false], "{place}");
    }
}
