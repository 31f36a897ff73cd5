//! Marking: the files of a class, graded again from their seeds.

use std::cmp::Reverse;

use exercises::{Mistake, Verdict, Working};
use notation::{
    Lang,
    markup::{csv_cell, plain},
};

use crate::{HandIn, Item, Posed, Set, Student};

/// Why a file does not count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It is some other kind of file.
    Foreign,
    /// It is cut short, or altered.
    Damaged,
    /// A later release wrote it.
    Newer,
    /// This course has no problem of this kind, or has one that the seed gives other numbers.
    OtherProblem(String),
    /// It is a copy of the file with this name.
    Copy(String),
    /// The same student handed in earlier, in the file with this name. This one would have got so many points.
    Later(String, usize),
}

impl Refusal {
    /// A sentence of plain text.
    pub fn message(&self, lang: Lang) -> String {
        match self {
            Self::Foreign => lang.pick("This is not a hand-in file.", "提出ファイルではありません。").into(),
            Self::Damaged => lang
                .pick(
                    "It is damaged, or has been edited. Ask the student to save it again.",
                    "壊れているか、書き換えられています。学生に保存し直してもらってください。",
                )
                .into(),
            Self::Newer => lang
                .pick("It is from a newer version of the course.", "新しい版の講座で保存されたファイルです。")
                .into(),
            Self::OtherProblem(name) => lang.say(
                "Its problem “%1” is not in this course, or has changed since. Mark it on the site where it was set.",
                "問題「%1」がこの講座にないか、出題後に変更されています。出題に使ったサイトで採点してください。",
                &[name],
            ),
            Self::Copy(other) => {
                lang.say("It repeats %1, which counts once.", "%1 と同じ内容です。1件として扱います。", &[other])
            }
            Self::Later(other, points) => lang.say(
                "The same student number or name is in %1, which was handed in earlier and counts. This one would score %2.",
                "学籍番号または氏名が同じで、先に提出された %1 を採用します。このファイルを採点した場合は%2点です。",
                &[other, &points.to_string()],
            ),
        }
    }
}

/// One question of one student.
#[derive(Clone, Debug, PartialEq)]
pub struct Graded {
    /// On the answer that was handed in.
    pub verdict: Verdict,
    /// That answer, as plain text.
    pub answer: String,
    /// The mistakes that it or an earlier try fits, each once.
    mistakes: Vec<&'static Mistake>,
}

impl Graded {
    /// Whether it earns its point.
    pub fn is_right(&self) -> bool {
        matches!(self.verdict, Verdict::Right(_))
    }

    /// The verdict in a word or two of plain text.
    pub fn remark(&self, lang: Lang) -> String {
        match self.verdict {
            Verdict::Mistaken(_, mistake) => return plain(mistake.title.of(lang)),
            Verdict::Right(_) => lang.pick("right", "正解"),
            Verdict::Blank => lang.pick("no answer", "未解答"),
            Verdict::Unreadable(_) => lang.pick("unreadable", "読み取れない解答"),
            Verdict::Follows(..) => lang.pick("follows from an earlier slip", "前の小問の誤りによる誤答"),
            Verdict::Close(_) => lang.pick("close", "許容差をわずかに超過"),
            Verdict::Wrong(_) => lang.pick("wrong", "不正解"),
        }
        .into()
    }
}

/// One student's marks.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The name of their file.
    pub file: String,
    /// Who.
    pub student: Student,
    /// As in [`HandIn::time`].
    pub time: String,
    /// For each of the table's questions.
    pub marks: Vec<Graded>,
}

impl Row {
    /// One for each right answer.
    pub fn points(&self) -> usize {
        self.marks.iter().filter(|mark| mark.is_right()).count()
    }
}

/// The marks for one set.
#[derive(Clone)]
pub struct Table {
    /// What was set.
    pub set: Set,
    /// Each question's label, and the problem that it is part of.
    pub questions: Vec<(String, Item)>,
    /// In the order of the student numbers, and then of the names.
    pub rows: Vec<Row>,
}

/// A mistake that students made in one question.
pub struct Common {
    /// The question's index in the table.
    pub question: usize,
    /// What they did.
    pub mistake: &'static Mistake,
    /// How many made it at any try.
    pub students: usize,
    /// How many of them handed it in.
    pub handed_in: usize,
}

impl Table {
    /// The mistakes, the commonest first.
    pub fn commonest(&self) -> Vec<Common> {
        let mut all: Vec<Common> = Vec::new();
        for (question, mark) in self.rows.iter().flat_map(|row| row.marks.iter().enumerate()) {
            for &mistake in &mark.mistakes {
                let known = all.iter().position(|own| own.question == question && own.mistake.name == mistake.name);
                let index = known.unwrap_or(all.len());
                if known.is_none() {
                    all.push(Common { question, mistake, students: 0, handed_in: 0 });
                }
                all[index].students += 1;
                all[index].handed_in += usize::from(mark.verdict.mistake().is_some_and(|own| own.name == mistake.name));
            }
        }
        all.sort_by_key(|own| (Reverse(own.students), own.question));
        all
    }

    /// For a spreadsheet. The mark at its start makes Excel read it as UTF-8.
    pub fn csv(&self, lang: Lang) -> String {
        let names = lang.pick(
            "Student number,Name,Points,Out of,Percent,Handed in (UTC),File",
            "学籍番号,氏名,得点,満点,得点率,提出日時 (UTC),ファイル",
        );
        let columns = |(en, ja)| self.questions.iter().map(move |own| csv_cell(&lang.say(en, ja, &[&own.0])));
        let heads = [("%1 points", "%1 得点"), ("%1 answer", "%1 解答"), ("%1 verdict", "%1 判定")]
            .into_iter()
            .flat_map(columns);
        let mut lines = vec![names.split(',').map(csv_cell).chain(heads).collect::<Vec<_>>()];
        for Row { file, student, time, marks } in &self.rows {
            let (points, all) = (marks.iter().filter(|mark| mark.is_right()).count(), marks.len());
            let mut cells = vec![csv_cell(&student.number), csv_cell(&student.name)];
            cells.extend([points, all, percent(points, all)].map(|number| number.to_string()));
            cells.extend([csv_cell(time), csv_cell(file)]);
            cells.extend(marks.iter().map(|mark| u8::from(mark.is_right()).to_string()));
            cells.extend(marks.iter().map(|mark| csv_cell(&mark.answer)));
            cells.extend(marks.iter().map(|mark| csv_cell(&mark.remark(lang))));
            lines.push(cells);
        }
        lines.iter().fold("\u{feff}".into(), |text, cells| text + &cells.join(",") + "\r\n")
    }
}

/// To the nearest whole number, but 100 only for all.
pub(crate) fn percent(points: usize, all: usize) -> usize {
    ((200 * points + all) / (2 * all).max(1)).min(if points < all { 99 } else { 100 })
}

/// The files that have been marked.
#[derive(Clone, Default)]
pub struct Class {
    /// One for each set.
    pub tables: Vec<Table>,
    /// The name of each file that does not count, and why.
    pub refused: Vec<(String, Refusal)>,
}

impl Class {
    /// Marks the file with this `name`. Of one student's files for a set, the one that was handed in first counts.
    pub fn add(&mut self, name: &str, bytes: &[u8], lang: Lang) {
        let hand_in = HandIn::parse(&String::from_utf8_lossy(bytes));
        match hand_in.and_then(|own| Ok((marks(&own, lang)?, own))) {
            Ok((marks, HandIn { student, set, time, .. })) => {
                self.insert(set, Row { file: name.into(), student, time, marks });
            }
            Err(why) => self.refused.push((name.into(), why)),
        }
    }

    fn insert(&mut self, set: Set, mut row: Row) {
        let index = self.tables.iter().position(|table| table.set == set).unwrap_or(self.tables.len());
        if index == self.tables.len() {
            let labelled =
                |(index, item): (usize, Item)| (0..item.parts()).map(move |part| (item.label(index, part), item));
            self.tables.push(Table {
                questions: set.items().into_iter().enumerate().flat_map(labelled).collect(),
                set,
                rows: Vec::new(),
            });
        }
        let rows = &mut self.tables[index].rows;
        let order = |row: &Row| {
            let identity = row.student.identity();
            // So that 9 comes before 10.
            (identity[0].len(), identity)
        };
        match rows.binary_search_by_key(&order(&row), order) {
            Err(place) => rows.insert(place, row),
            Ok(place) => {
                let counted = &mut rows[place];
                if row.time < counted.time {
                    std::mem::swap(counted, &mut row);
                }
                let (other, is_copy) = (counted.file.clone(), row.time == counted.time && row.marks == counted.marks);
                let why = if is_copy { Refusal::Copy(other) } else { Refusal::Later(other, row.points()) };
                self.refused.push((row.file, why));
            }
        }
    }
}

fn marks(hand_in: &HandIn, lang: Lang) -> Result<Vec<Graded>, Refusal> {
    let (seed, mut marks) = (hand_in.set.seed_on_screen(&hand_in.student.number), Vec::new());
    for (name, answered) in hand_in.set.problems.iter().zip(&hand_in.answers) {
        let posed = Item::find(name).and_then(|item| item.pose(&seed)).filter(|posed| posed.id() == answered.id);
        let posed = posed.ok_or_else(|| Refusal::OtherProblem(name.clone()))?;
        if answered.workings.len() != posed.item().parts() {
            return Err(Refusal::Damaged);
        }
        marks.extend((0..answered.workings.len()).map(|part| mark(&posed, part, &answered.workings, lang)));
    }
    Ok(marks)
}

fn mark(posed: &Posed, part: usize, workings: &[Working], lang: Lang) -> Graded {
    let verdict = posed.grade(part, workings);
    let mut mistakes: Vec<&Mistake> = verdict.mistake().into_iter().collect();
    for entries in workings[part].tried.iter().take(Working::TRIES) {
        let mut then = workings.to_vec();
        then[part].entries.clone_from(entries);
        let new = posed.grade(part, &then).mistake().filter(|new| mistakes.iter().all(|own| own.name != new.name));
        mistakes.extend(new);
    }
    Graded { verdict, answer: posed.shown(part, &workings[part], verdict, lang), mistakes }
}
