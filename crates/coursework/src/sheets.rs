//! A printed sheet for each student of a pasted list.

use exercises::{Seed, hash};

use crate::{Posed, Set, Student};

/// The most sheets that are made at once.
pub const MOST: usize = 500;
/// The most characters of a student number.
pub const LONGEST_NUMBER: usize = 32;
/// How many seeds are tried for a sheet that is like no other.
const TRIES: usize = 40;

/// The students of a pasted list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Roster {
    /// In the list's order, each once.
    pub students: Vec<Student>,
    /// The numbers that came again.
    pub repeated: Vec<String>,
    /// The lines in which no single number was found, such as a heading.
    pub skipped: Vec<String>,
    /// How many came after the first [`MOST`].
    pub surplus: usize,
}

impl Roster {
    /// A line has student numbers, or one number and a name. A number is any word with a digit. In a list that has no
    /// digit, each line is one.
    pub fn parse(text: &str) -> Self {
        let (mut roster, mut seen) = (Self::default(), Vec::new());
        for line in text.lines().map(|line| line.trim_start_matches('\u{feff}').trim()).filter(|line| !line.is_empty())
        {
            let words =
                line.split(|c: char| c.is_whitespace() || ",;\"、，".contains(c)).filter(|word| !word.is_empty());
            let (numbers, name): (Vec<&str>, Vec<&str>) = words.partition(|word| word.contains(char::is_numeric));
            let (numbers, name) =
                if text.contains(char::is_numeric) { (numbers, name.join(" ")) } else { (vec![line], String::new()) };
            let is_clear = numbers.len() == 1 || (numbers.len() > 1 && name.is_empty());
            if !is_clear || numbers.iter().any(|number| number.chars().count() > LONGEST_NUMBER) {
                roster.skipped.push(line.into());
                continue;
            }
            for number in numbers {
                if seen.contains(&Seed::new(number)) {
                    roster.repeated.push(number.into());
                } else if seen.len() == MOST {
                    roster.surplus += 1;
                } else {
                    seen.push(Seed::new(number));
                    roster.students.push(Student { name: name.clone(), number: number.into() });
                }
            }
        }
        roster
    }
}

/// One student's problems.
#[derive(Clone)]
pub struct Sheet {
    /// Whose.
    pub student: Student,
    /// In the set's order.
    pub problems: Vec<Posed>,
    /// Follows from the numbers. It is printed on the sheet and in the key, to show that they belong together.
    pub code: String,
    /// Whether an earlier sheet has the same numbers.
    pub is_repeat: bool,
}

/// A sheet for each of `students`. One that would be like an earlier one is drawn again, unless the set is personal:
/// then each has the numbers that its student sees on the screen.
pub fn sheets(set: &Set, students: &[Student]) -> Vec<Sheet> {
    let (items, mut sheets) = (set.items(), Vec::<Sheet>::new());
    for student in students {
        let draw = |round: usize| {
            let own = set.seed_for(&student.number);
            let seed = if round == 0 { own } else { Seed::new(&format!("{}.{round}", own.as_str())) };
            let problems: Vec<Posed> = items.iter().filter_map(|item| item.pose(&seed)).collect();
            let settings: String = problems.iter().map(|posed| posed.setting(notation::Lang::En)).collect();
            let code = format!("{:06X}", hash(&settings) % 0xFF_FFFD);
            Sheet { student: student.clone(), problems, is_repeat: sheets.iter().any(|own| own.code == code), code }
        };
        let rounds = if set.is_personal { 0 } else { TRIES };
        let sheet = (0..rounds).map(draw).find(|sheet| !sheet.is_repeat).unwrap_or_else(|| draw(0));
        sheets.push(sheet);
    }
    sheets
}
