//! One visit to a SCORM 1.2 package: the score, and the answers that the course system keeps between visits.

use exercises::{Verdict, Working, hash};
use notation::decimal;

use crate::{Item, class::percent};

const FIRST_FIELD: &str = "telegrapher-scorm 1";
/// The most characters of `suspend_data`.
const ROOM: usize = 4096;
/// The course system may change line breaks.
const BREAK: &str = ";";

/// A course system's `API` object.
pub trait Api {
    /// What its `method` returns. Nothing, if it throws.
    fn call(&self, method: &str, arguments: &[&str]) -> String;
}

/// What becomes of the score.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The course system has it.
    Recorded,
    /// The course system refused the last one.
    Refused,
    /// The visit is for looking back or round, and nothing is written.
    Review,
    /// A later release has stored the answers, and nothing is written.
    Newer,
}

/// The score of a package, kept in step with the course system.
pub struct Gradebook {
    api: Box<dyn Api>,
    /// Each question's kind and part, and whether it has been solved.
    questions: Vec<(&'static str, usize, bool)>,
    /// The best percentage of any visit.
    pub score: f64,
    /// Whether homework has been handed in.
    pub is_closed: bool,
    /// The text of the [notebook](exercises::Notebook). As many of its lines as fit are kept.
    pub answers: Option<String>,
    /// What becomes of the score.
    pub standing: Standing,
    /// The course system's id for the student.
    pub student: String,
    is_passed: bool,
    is_respelt: bool,
    /// Tells what is stored from that of a package which this one has replaced.
    package: String,
}

impl Gradebook {
    /// Starts a visit to a package that opens at `address`, and has these `items`. `None` if the course system refuses.
    pub fn open(api: Box<dyn Api>, address: &str, items: &[Item]) -> Option<Self> {
        // A second call is refused too, as after a reload of the frame that never ended its visit.
        if api.call("LMSInitialize", &[""]) != "true" && api.call("LMSGetValue", &["cmi.core.lesson_status"]).is_empty()
        {
            return None;
        }
        let get = |name: &str| api.call("LMSGetValue", &[&["cmi.", name].concat()]);
        let (stored, status) = (get("suspend_data"), get("core.lesson_status"));
        let fields: Vec<&str> = stored.split_terminator(BREAK).collect();
        let package =
            format!("{:x}", hash(&items.iter().fold(address.to_owned(), |all, item| all + " " + item.name())));
        let (solved, is_closed, lines) = match fields[..] {
            [FIRST_FIELD, own, solved, state, ref lines @ ..] if own == package => (solved, state == "closed", lines),
            _ => ("", false, &[][..]),
        };
        let standing = match get("core.lesson_mode").as_str() {
            "review" | "browse" => Standing::Review,
            _ if stored.starts_with("telegrapher-scorm ") && fields[0] != FIRST_FIELD => Standing::Newer,
            _ => Standing::Recorded,
        };
        let questions = items.iter().flat_map(|item| (0..item.parts()).map(|part| (item.name(), part)));
        let is_solved = |index: usize| solved.as_bytes().get(index) == Some(&b'1');
        let mut gradebook = Self {
            questions: questions.enumerate().map(|(index, (kind, part))| (kind, part, is_solved(index))).collect(),
            score: decimal(get("core.score.raw").trim()).unwrap_or(0.0).clamp(0.0, 100.0),
            is_closed,
            answers: (!lines.is_empty()).then(|| lines.join("\n")),
            standing,
            student: get("core.student_id"),
            is_passed: ["passed", "completed"].contains(&status.as_str()),
            is_respelt: false,
            package,
            api,
        };
        gradebook.commit(false);
        Some(gradebook)
    }

    /// How many questions are solved, and how many there are.
    pub fn tally(&self) -> (usize, usize) {
        (self.questions.iter().filter(|own| own.2).count(), self.questions.len())
    }

    /// Takes a checked answer to a `part` of a problem of this `kind`, or a look at its solution, and commits.
    pub fn note(&mut self, kind: &str, part: usize, working: &Working) {
        for question in self.questions.iter_mut().filter(|own| (own.0, own.1) == (kind, part)) {
            question.2 |= working.solved;
        }
        self.commit(working.checked);
    }

    /// Sends the score again.
    pub fn resend(&mut self) {
        self.commit(true);
    }

    /// Hands homework in, with the verdict on each question.
    pub fn close(&mut self, verdicts: &[Verdict]) {
        for (question, verdict) in self.questions.iter_mut().zip(verdicts) {
            question.2 |= matches!(verdict, Verdict::Right(_));
        }
        self.is_closed = true;
        self.commit(true);
    }

    /// Ends the visit, which has lasted so many `seconds`.
    pub fn finish(&mut self, seconds: u32) {
        if self.is_writing() {
            let time = format!("{:02}:{:02}:{:02}", (seconds / 3600).min(9999), seconds / 60 % 60, seconds % 60);
            self.api.call("LMSSetValue", &["cmi.core.session_time", &time]);
            self.commit(false);
        }
        self.api.call("LMSFinish", &[""]);
    }

    /// Whether what the student does is passed on.
    pub fn is_writing(&self) -> bool {
        matches!(self.standing, Standing::Recorded | Standing::Refused)
    }

    /// A visit with no answer sends no score, which would put a 0 in the gradebook.
    fn commit(&mut self, has_answer: bool) {
        if !self.is_writing() {
            return;
        }
        let (solved, all) = self.tally();
        self.score = self.score.max(percent(solved, all) as f64);
        // Moodle sends only what differs from its last try, even if that failed. So a new try is spelt anew.
        self.is_respelt ^= self.standing == Standing::Refused;
        let (mut score, mut state) = (self.score.to_string(), self.suspended());
        if self.is_respelt {
            score += if score.contains('.') { "0" } else { ".0" };
            state += BREAK;
        }
        let status = if self.is_closed || solved == all { "completed" } else { "incomplete" };
        let mut values = vec![("suspend_data", state.as_str()), ("core.exit", "suspend")];
        values.extend((!self.is_passed).then_some(("core.lesson_status", status)));
        if has_answer || self.score > 0.0 {
            values.extend([("core.score.min", "0"), ("core.score.max", "100"), ("core.score.raw", &score)]);
        }
        let set =
            |(name, value): &(&str, &str)| self.api.call("LMSSetValue", &[&["cmi.", name].concat(), value]) == "true";
        let is_taken = values.iter().filter(|value| set(value)).count() == values.len();
        let is_kept = self.api.call("LMSCommit", &[""]) == "true";
        self.standing = if is_taken && is_kept { Standing::Recorded } else { Standing::Refused };
    }

    fn suspended(&self) -> String {
        let solved: String = self.questions.iter().map(|own| if own.2 { '1' } else { '0' }).collect();
        let mut text =
            [FIRST_FIELD, &self.package, &solved, if self.is_closed { "closed" } else { "open" }].join(BREAK);
        for line in self.answers.iter().flat_map(|answers| answers.lines()) {
            if text.len() + BREAK.len() + line.len() < ROOM {
                text.extend([BREAK, line]);
            }
        }
        text
    }
}
