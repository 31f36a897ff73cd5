use exercises::{Working, exam};
use notation::{Lang, show};
use telegrapher_coursework::{Answered, Class, HandIn, Item, Posed, Refusal, Student};

use crate::set;

const SET: &str = "problems=vswr,exam-line-input&seed=3&title=Week%203&mode=personal";

fn entered(entries: Vec<String>) -> Working {
    Working { entries, ..Working::default() }
}

/// All right, but for what `change` does to the answer to `vswr`. It gets the entry of that problem's first mistake.
fn file(name: &str, number: &str, time: &str, change: fn(&mut Working, String)) -> String {
    let set = set(SET);
    let answered = |item: Item| {
        let posed = item.pose(&set.seed_on_screen(number)).unwrap();
        let workings = match &posed {
            Posed::Short(problem) => {
                let mut working = entered(vec![show::number(problem.answer().re)]);
                change(&mut working, show::number(problem.slips()[0].1.re));
                vec![working]
            }
            Posed::Exam(paper) => {
                let part = |(index, part): (usize, &exam::Part)| {
                    entered(
                        part.fields
                            .iter()
                            .zip(paper.answer(index))
                            .map(|(field, value)| field.input.entry(*value))
                            .collect(),
                    )
                };
                paper.exam.parts.iter().enumerate().map(part).collect()
            }
        };
        Answered { id: posed.id(), workings }
    };
    let (student, answers) =
        (Student { name: name.into(), number: number.into() }, set.items().into_iter().map(answered).collect());
    HandIn { student, set, time: time.into(), answers }.to_string()
}

fn marked(files: &[(&str, String)]) -> Class {
    let mut class = Class::default();
    for (name, text) in files {
        class.add(name, text.as_bytes(), Lang::En);
    }
    class
}

#[test]
fn each_student_is_graded_on_their_own_numbers_and_mistakes_are_counted_at_any_try() {
    let class = marked(&[
        ("a", file("Aiko", "10", "1", |own, slip| own.entries = vec![slip])),
        ("b", file("Ben", "9", "1", |own, slip| own.tried = vec![vec![slip.clone()], vec![slip + "0"]])),
        ("c", file("Cy", "11", "1", |own, _| own.entries.clear())),
    ]);
    let table = &class.tables[0];
    let all = table.questions.len();
    let rows: Vec<_> =
        table.rows.iter().map(|row| (row.file.as_str(), all - row.points(), row.marks[0].verdict.code())).collect();
    assert_eq!(rows, [("b", 0, "right"), ("a", 1, "mistake"), ("c", 1, "refused")]);
    assert_eq!(table.questions.iter().map(|own| own.0.as_str()).take(3).collect::<Vec<_>>(), ["1", "2a", "2b"]);
    let common: Vec<_> = table.commonest().iter().map(|own| (own.question, own.students, own.handed_in)).collect();
    assert_eq!(common, [(0, 2, 1)]);
}

#[test]
fn a_damaged_or_repeated_file_is_named_and_the_others_count() {
    let (good, later) =
        (file("Aiko", "1", "2", |own, slip| own.entries = vec![slip]), file("Tanaka Aiko", " １", "3", |_, _| ()));
    let class = marked(&[
        ("later", later),
        ("good", good.clone()),
        ("copy", ["\u{feff}", &good.replace('\n', "\r\n")].concat()),
        ("edited", good.replace("Aiko", "Ben")),
        ("cut", good[..good.len() / 2].into()),
        ("newer", good.replace("hand-in 1", "hand-in 2")),
        ("empty", String::new()),
        ("twin", file("Aiko", "2", "1", |_, _| ())),
    ]);
    let points = class.tables[0].questions.len();
    let wanted = [
        ("later", Refusal::Later("good".into(), points)),
        ("copy", Refusal::Copy("good".into())),
        ("edited", Refusal::Damaged),
        ("cut", Refusal::Damaged),
        ("newer", Refusal::Newer),
        ("empty", Refusal::Foreign),
    ];
    assert_eq!(class.refused, wanted.map(|(name, why)| (name.to_owned(), why)));
    assert_eq!(class.tables[0].rows.iter().map(|row| row.file.as_str()).collect::<Vec<_>>(), ["good", "twin"]);
}

#[test]
fn no_change_to_a_file_gives_a_mark_and_answers_to_other_numbers_are_not_graded() {
    let good = file("Aiko", "1", "2", |_, _| ());
    for (index, c) in good.trim_end().char_indices() {
        let without = [&good[..index], &good[index + c.len_utf8()..]].concat();
        assert!(HandIn::parse(&without).is_err(), "{without}");
    }
    let change = |change: fn(&mut HandIn)| {
        let mut own = HandIn::parse(&good).unwrap();
        change(&mut own);
        marked(&[("f", own.to_string())]).refused.pop().unwrap().1
    };
    assert_eq!(change(|own| own.answers[0].id ^= 1), Refusal::OtherProblem("vswr".into()));
    assert_eq!(change(|own| own.set.problems[0] = "own-x".into()), Refusal::OtherProblem("own-x".into()));
    assert_eq!(change(|own| own.answers[1].workings.clear()), Refusal::Damaged);
    assert_eq!(change(|own| own.answers.clear()), Refusal::Damaged);
}

#[test]
fn names_and_answers_stay_text_in_the_csv() {
    let class = marked(&[("+f", file("=1+\"A\",\t山田", "@7", "t", |own, _| own.entries = vec!["-1+cmd".into()]))]);
    let csv = class.tables[0].csv(Lang::En);
    let lines: Vec<&str> = csv.split("\r\n").collect();
    assert!(lines[0].starts_with("\u{feff}\"Student number\",\"Name\",\"Points\"") && lines.len() == 3);
    assert!(lines[1].starts_with(r#""'@7","'=1+""A"", 山田",5,6,83,"t","'+f",0,1,1,1,1,1,"'-1+cmd","#), "{csv}");
}

#[test]
fn a_file_of_version_1_is_read_whole() {
    let text = include_str!("hand-in-1.txt");
    assert_eq!(HandIn::parse(text).unwrap().to_string(), text);
    let class = marked(&[("f", text.into())]);
    let codes: Vec<_> = class.tables[0].rows[0].marks.iter().map(|mark| mark.verdict.code()).collect();
    assert_eq!(codes, ["right", "wrong", "refused", "refused", "refused", "refused"]);
    assert_eq!(class.tables[0].commonest()[0].mistake.name, "gamma-for-vswr");
}
