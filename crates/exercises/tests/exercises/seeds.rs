//! A seed gives the same problem in every release.

use std::{collections::BTreeSet, env, fmt::Write, fs};

use notation::{Lang, show};
use telegrapher_exercises::{Attempt, Problem, Seed};

use crate::{SEEDS, kinds, problem};

/// A problem's numbers, whatever its words: those of the question in rising order, then the answer.
fn numbers(problem: &Problem) -> String {
    let question = problem.question(Lang::En);
    let words = question.split(|c: char| !c.is_ascii_digit() && c != '.').map(|word| word.trim_matches('.'));
    let given: BTreeSet<&str> = words.filter(|word| !word.is_empty()).collect();
    let answer = problem.answer();
    let tidy = |part: f64| if part.abs() < 1e-9 * answer.norm() { 0.0 } else { show::round(part, 7) };
    format!("{} -> {:e} {:e}", Vec::from_iter(given).join(" "), tidy(answer.re), tidy(answer.im))
}

/// Each line has a digest of a thousand seeds' draws, and the numbers of seed 1.
/// A changed line breaks the links that lecturers have handed out. With `PIN` set, lines are added for new kinds.
#[test]
fn seeds_give_the_problems_that_they_always_gave() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exercises/seeds.txt");
    let mut pinned = fs::read_to_string(path).unwrap();
    for kind in kinds() {
        let digest =
            (1..=SEEDS).fold(0u32, |digest, seed| digest.wrapping_mul(31).wrapping_add(problem(kind, seed).id));
        let line = format!("{}: {digest:08x} {}", kind.name, numbers(&problem(kind, 1)));
        match pinned.lines().find(|old| old.starts_with(&format!("{}:", kind.name))) {
            None if env::var_os("PIN").is_some() => {
                writeln!(pinned, "{line}").unwrap();
                fs::write(path, &pinned).unwrap();
            }
            old => assert_eq!(old, Some(line.as_str())),
        }
    }
}

#[test]
fn there_is_always_another() {
    for kind in kinds() {
        let ids: BTreeSet<u32> = (1..=SEEDS).map(|seed| problem(kind, seed).id).collect();
        // A two-port has only four terms to set the switches for.
        assert!(ids.len() >= if kind.name == "set-switches" { 4 } else { 20 }, "{} has {}", kind.name, ids.len());
        let mut attempt = Attempt::new(kind, Seed::new("week-3")).unwrap();
        for _ in 0..50 {
            let next = attempt.another().unwrap();
            assert_ne!(next.problem.question(Lang::En), attempt.problem.question(Lang::En));
            assert_eq!(Problem::new(kind, &Seed::new(next.seed.as_str())).unwrap().id, next.problem.id);
            attempt = next;
        }
    }
}
