use std::collections::BTreeSet;

use exercises::{TOPICS, exam};
use notation::{Lang, markup::plain};
use telegrapher_coursework::{
    Item, Posed,
    sheets::{Roster, sheets},
};

use crate::set;

fn read(text: &str) -> Vec<String> {
    Roster::parse(text).students.iter().map(|own| format!("{}:{}", own.number, own.name)).collect()
}

#[test]
fn a_list_may_be_pasted_in_any_common_form() {
    assert_eq!(read("1, 2;3\t4\r\n\r\n５"), ["1:", "2:", "3:", "4:", "５:"]);
    assert_eq!(
        read("s01\tAiko Tanaka\n\"Lee, Ben\",s02\n山田　太郎　B03"),
        ["s01:Aiko Tanaka", "s02:Lee Ben", "B03:山田 太郎"]
    );
    assert_eq!(read("Aiko Tanaka\nBen"), ["Aiko Tanaka:", "Ben:"]);
    let roster = Roster::parse("Number,Name\nS1 Aiko\ns1 Again\n2 2041 Ben\n123456789012345678901234567890123");
    assert_eq!((roster.students.len(), roster.repeated.len(), roster.skipped.len()), (1, 1, 3));
    assert_eq!(Roster::parse(&(0..503).map(|own| own.to_string() + "\n").collect::<String>()).surplus, 3);
}

#[test]
fn each_student_gets_another_sheet_as_long_as_there_are_others() {
    let students = Roster::parse(&(0..15).map(|own| own.to_string() + " ").collect::<String>()).students;
    let all = sheets(&set("problems=vswr"), &students);
    assert_eq!(all.iter().map(|own| own.problems[0].setting(Lang::En)).collect::<BTreeSet<_>>().len(), 15);
    // That kind has four problems.
    assert_eq!(sheets(&set("problems=set-switches"), &students).iter().filter(|own| own.is_repeat).count(), 11);

    let personal = set("problems=vswr,walk&mode=personal");
    for sheet in sheets(&personal, &students) {
        let on_screen = personal.items()[1].pose(&personal.seed_on_screen(&sheet.student.number)).unwrap();
        assert_eq!(sheet.problems[1].id(), on_screen.id());
    }
}

#[test]
fn every_problem_has_a_key_and_a_printed_board_has_no_marker() {
    let short = TOPICS.iter().flat_map(|topic| topic.1).map(Item::Short);
    for item in short.chain(exam::TOPICS.iter().flat_map(|topic| topic.1).map(Item::Exam)) {
        let posed = item.pose(&set("").seed).unwrap();
        for part in 0..item.parts() {
            let key = plain(&posed.key(part, Lang::Ja));
            assert!(!key.is_empty() && !key.contains("%a"), "{}: {key}", item.name());
        }
        if let Posed::Short(problem) = posed
            && let Some(board) = problem.board()
        {
            let printed = board.printed(&problem, Lang::En);
            // The marker's colour is also that of a given load.
            assert_eq!(printed.picture.contains("#b81f6b"), printed.question.contains("The dot"), "{}", item.name());
            assert!(!printed.question.contains("Tune"));
        }
    }
}
