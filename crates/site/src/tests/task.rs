//! Problems written in Markdown, from the lesson to the grade.

use exercises::{Problem, Seed, Verdict, written};
use notation::{Lang, markup::plain};
use physics::Complex;

use super::Compiled;
use crate::html;

/// On line 6 of its file.
const TRANSFORMER: &str = r"::: problem A transformer {#match}
Match %R to a line of $Z_0 = %Z0$,
to within 2 % or $\lambda/4$.
::given R :: 25, 100, 50, 0.2k :: Ω
::given Z0 :: 50 :: ohm
::answer $Z_1$ :: sqrt(R * Z0) :: Ω
::mistake mean :: (R + Z0) / 2 :: the arithmetic mean :: Take the geometric one. :: wave
::step Take the root. :: Z_1 = \sqrt{%R \times %Z0} = %answer
::figure wave zl=2
:::
";

/// The problems of the first forty seeds.
fn posed(body: &str) -> Vec<Problem> {
    let course = Compiled::from_bodies(body, &body.replace("Match", "整合"));
    assert_eq!(course.problems, [""; 0]);
    assert!(course.file("course.json").contains(r#""kinds":["own-match"]"#));
    let article = course.file("en/index.problems.html").split_once("<article>").unwrap().1;
    written::load(&html::text(article));
    let kind = exercises::find("own-match").unwrap();
    (1..=40).map(|seed| Problem::new(kind, &Seed::new(&seed.to_string())).unwrap()).collect()
}

fn question(problem: &Problem, lang: Lang) -> String {
    plain(&problem.question(lang)).replace('\u{a0}', " ")
}

#[test]
fn a_written_problem_is_seeded_and_graded_like_ours() {
    let problems = posed(TRANSFORMER);
    // With 50 Ω the mistake gives the right answer, so that value never comes.
    let cases = [("25 Ω", "35.4", "37.5"), ("100 Ω", "70.7 Ω", "75"), ("200 Ω", "0.1k", "125")];
    let case = |problem: &Problem| {
        cases.iter().position(|own| question(problem, Lang::En).starts_with(&format!("Match {} to", own.0))).unwrap()
    };
    for problem in &problems {
        let (load, right, mean) = cases[case(problem)];
        assert_eq!(question(problem, Lang::Ja), format!("整合 {load} to a line of Z0 = 50 Ω, to within 2 % or λ/4."));
        assert!(matches!(problem.grade_entry(right), Verdict::Right(_)));
        let mistake = problem.grade_entry(mean).mistake().unwrap();
        assert_eq!((mistake.name, mistake.paragraph), ("mean", "echo?at=wave"));
        assert_eq!(problem.grade(problem.answer() * 1e3).mistake().unwrap().name, "prefix");
        assert_eq!((problem.solution(Lang::En)[0].formula.len(), problem.figure()), (3, "echo/wave?zl=2".into()));
    }
    // Links carry seeds, so these never change.
    assert_eq!(problems[..8].iter().map(case).collect::<Vec<_>>(), [0, 2, 1, 0, 1, 0, 1, 0]);
}

#[test]
fn values_and_answers_may_be_complex_and_a_requirement_drops_combinations() {
    let body = "::: problem T {#match}\nMatch %g.\n::given g :: 0.5@90, 0.2@-90\n::let z :: (1 + g)/(1 - g) :: complex\n\
        ::require im(z) > 0\n::answer $Z$ :: 50*z :: complex Ω\n::tolerance 0.5 Ω\n:::\n";
    for problem in posed(body) {
        assert_eq!(question(&problem, Lang::En), "Match 0.5∠90°.");
        assert!((problem.answer() - Complex::new(30.0, 40.0)).norm() < 1e-9);
        assert_eq!(
            ["50@53", "30+41j", "30-40j"].map(|entry| problem.grade_entry(entry).code()),
            ["right", "close", "wrong"]
        );
        assert_eq!(problem.solution(Lang::Ja)[0].words, "答えは 30 + j40\u{a0}Ω です。");
    }
}

#[test]
fn of_very_many_combinations_a_sample_is_kept() {
    let given: String =
        ["p", "q", "r", "s", "t", "u"].map(|name| format!("::given {name} :: 1, 2, 3, 4, 5, 6\n")).concat();
    let problems =
        posed(&format!("::: problem T {{#match}}\nMatch %p %q %r %s %t %u\n{given}::answer x :: p+q+r+s+t+u\n:::\n"));
    for problem in &problems {
        let sum: f64 = question(problem, Lang::En).split(' ').skip(1).map(|digit| digit.parse::<f64>().unwrap()).sum();
        assert_eq!(problem.answer(), sum.into());
    }
    assert!(problems.iter().map(|own| own.id).collect::<std::collections::BTreeSet<_>>().len() > 30);
}

#[test]
fn each_mistake_in_a_problem_has_its_line() {
    for (old, new, line, message) in [
        (" {#match}", "", 6, "begin a problem as"),
        ("%R to", "%RL to", 7, "names `RL`"),
        (r"\lambda", r"\overline{x}", 7, r"no `\overline`"),
        ("::given R ::", "::given j ::", 9, "`j` is taken"),
        ("0.2k :: Ω", "0.2k :: kΩ", 9, "none of the units"),
        ("25, 100", "25, 1,500", 9, "no comma inside"),
        ("25, 100", "25, ten", 9, "`ten` is not"),
        ("25, 100", "25, 100.001", 9, "shown rounded"),
        ("::given Z0 :: 50 :: ohm", "::given Z0", 10, "write `::given name ::"),
        ("::given Z0", "::give Z0", 10, "has no `::give`"),
        ("sqrt(R * Z0)", "sqrt(R Z0)", 11, "cannot work out"),
        ("sqrt(R * Z0)", "sqrt(Z0 - R)", 11, "is complex for R = "),
        ("sqrt(R * Z0)", "R / (Z0 - 50)", 6, "no combination"),
        ("(R + Z0) / 2", "sqrt(Z0 * R)", 6, "no combination"),
        (":: wave", ":: nowhere", 12, "no id `nowhere`"),
        ("zl=2", "load=%R", 14, "figure `wave`"),
        ("::figure wave zl=2", "::tolerance -1 %", 14, "give a tolerance"),
        ("::figure wave zl=2", "::require R", 14, "compare two"),
        ("\n:::\n", "\n", 6, "needs a closing"),
    ] {
        let body = TRANSFORMER.replace(old, new);
        let problems = Compiled::from_bodies(&body, &body).problems;
        let wanted = format!("lessons/2-echo/en.md:{line}: ");
        assert!(problems.iter().any(|own| own.starts_with(&wanted) && own.contains(message)), "{new}: {problems:?}");
    }
    let problems = Compiled::from_bodies(TRANSFORMER, &TRANSFORMER.replace("25, 100", "25, 120")).problems;
    assert!(problems[0].starts_with("lessons/2-echo/ja.md:9: error: the languages differ"), "{problems:?}");
    let twice = TRANSFORMER.repeat(2);
    assert!(Compiled::from_bodies(&twice, &twice).problems[0].contains("en.md:16: error: another problem"));
}
