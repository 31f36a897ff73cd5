//! One exam problem with its numbers, and the grading of its parts.

use notation::Lang;
use physics::Complex;

use super::{
    Exam, Field, Input, Mark,
    sheet::{Outcome, Response, Sheet},
};
use crate::{
    Mistake, Seed, Verdict, Worked, Working,
    mistakes::PREFIX,
    problem::{APART, CLOSE},
    values::Values,
};

/// The |Γ| that a design may leave: a VSWR of 1.2, which a careful reading of a paper chart reaches.
const MATCHED: f64 = 0.2 / 2.2;

/// An exam problem with its numbers.
#[derive(Clone)]
pub struct Paper {
    /// Its declaration.
    pub exam: &'static Exam,
    /// Tells it from others of its kind in saved progress.
    pub id: u32,
    /// What its numbers were drawn with.
    draw: u64,
    values: Values,
    outcomes: Vec<Outcome>,
}

impl Paper {
    /// The problem that `seed` gives: the first draw in which each part's answer and mistakes are well apart.
    /// `None` only for a kind that has no such draw.
    pub fn new(exam: &'static Exam, seed: &Seed) -> Option<Self> {
        seed.draws(exam.name).find_map(|draw| {
            let mut sheet = Sheet::new(exam, draw, &[]);
            (exam.make)(&mut sheet)?;
            let Sheet { draft, mut outcomes, .. } = sheet;
            debug_assert_eq!(outcomes.len(), exam.parts.len(), "`{}` leaves a part unanswered", exam.name);
            for (part, outcome) in exam.parts.iter().zip(&mut outcomes) {
                if let ([field], [answer]) = (part.fields, &outcome.answer[..]) {
                    let factors = field.input.ask().into_iter().flat_map(|ask| ask.wrong_prefixes(part.tolerance));
                    outcome.slips.extend(factors.map(|factor| (&PREFIX, vec![answer * factor])));
                }
            }
            let paper = Self { exam, id: draft.id as u32, draw, values: draft.values, outcomes };
            (0..exam.parts.len()).all(|part| paper.is_well_posed(part)).then_some(paper)
        })
    }

    fn is_well_posed(&self, part: usize) -> bool {
        let Outcome { answer, slips, leaves } = &self.outcomes[part];
        let targets: Vec<&Response> = slips.iter().map(|slip| &slip.1).chain([answer]).collect();
        let apart = |a: &Response, b: &Response| self.miss(part, a, b) > APART && self.miss(part, b, a) > APART;
        let is_distinct = |(index, a): (usize, &&Response)| {
            a.iter().all(|value| value.is_finite()) && targets[..index].iter().all(|b| apart(a, b))
        };
        let fails = |slip: &Response| self.evaluate(part, &[], slip).is_some_and(|left| left > APART * MATCHED);
        targets.iter().enumerate().all(is_distinct) && (leaves.is_none() || slips.iter().all(|slip| fails(&slip.1)))
    }

    /// How far the worst field of `response` is from `target`, where 1 is the edge of the tolerance.
    fn miss(&self, part: usize, response: &Response, target: &Response) -> f64 {
        let part = &self.exam.parts[part];
        let misses =
            part.fields.iter().zip(response.iter().zip(target)).map(|(field, (&own, &wanted))| match field.input {
                _ if own == wanted => 0.0,
                Input::Choice(_) => f64::INFINITY,
                _ => part.tolerance.miss(own, wanted, &self.values),
            });
        misses.map(|miss| if miss.is_nan() { f64::INFINITY } else { miss }).fold(0.0, f64::max)
    }

    /// What comes of `part` with these answers to the `earlier` ones, and `response` to itself.
    fn rework(&self, part: usize, earlier: &[Option<Response>], response: &Response) -> Option<Outcome> {
        let mut taken = earlier.to_vec();
        taken.resize(part, None);
        taken.push(Some(response.clone()));
        let mut sheet = Sheet::new(self.exam, self.draw, &taken);
        // A wrong value may leave a later part with no answer, which does not concern this one.
        (self.exam.make)(&mut sheet);
        sheet.outcomes.into_iter().nth(part)
    }

    /// The |Γ| that the design `response` leaves.
    fn evaluate(&self, part: usize, earlier: &[Option<Response>], response: &Response) -> Option<f64> {
        self.rework(part, earlier, response)?.leaves
    }

    /// The values of a part's fields, or the first field that has none, and why.
    fn read(&self, part: usize, working: Option<&Working>) -> Result<Response, (usize, Verdict)> {
        let entry = |index| working.map_or("", |working| working.entry(index));
        let fields = self.exam.parts[part].fields.iter().enumerate();
        fields.map(|(index, field)| field.input.read(entry(index)).map_err(|why| (index, why))).collect()
    }

    /// How far `response` is from being right, where 1 just is; and for a design, the |Γ| that it leaves.
    fn shortfall(&self, part: usize, response: &Response) -> (f64, Option<f64>) {
        let Outcome { answer, leaves, .. } = &self.outcomes[part];
        let left = leaves.map(|_| self.evaluate(part, &[], response).unwrap_or(1.0));
        (left.map_or_else(|| self.miss(part, response, answer), |left| left / MATCHED), left)
    }

    /// The earlier part with a wrong answer from which `response` follows rightly.
    fn follows_from(&self, part: usize, workings: &[Working], response: &Response) -> Option<usize> {
        let own: Vec<Option<Response>> = (0..part).map(|index| self.read(index, workings.get(index)).ok()).collect();
        let is_wrong = |index: &usize| own[*index].as_ref().is_some_and(|own| self.shortfall(*index, own).0 > 1.0);
        let follows = |earlier: &[Option<Response>]| {
            self.rework(part, earlier, response).is_some_and(|Outcome { answer, leaves, .. }| {
                let is_met = self.miss(part, response, &answer) <= 1.0 || leaves.is_some_and(|left| left <= MATCHED);
                is_met && self.miss(part, &answer, &self.outcomes[part].answer) > 1.0
            })
        };
        let alone =
            |slip: usize| (0..part).map(|index| own[index].clone().filter(|_| index == slip)).collect::<Vec<_>>();
        let mut wrong = (0..part).filter(is_wrong);
        wrong.clone().find(|slip| follows(&alone(*slip))).or_else(|| wrong.next().filter(|_| follows(&own)))
    }

    /// Grades the part with this index. `workings` are those of all the parts, as far as there are any.
    pub fn grade(&self, part: usize, workings: &[Working]) -> Mark {
        let (fields, working) = (self.exam.parts[part].fields, workings.get(part));
        let response = match self.read(part, working) {
            Ok(response) => response,
            Err((index, verdict)) => return Mark::refused(verdict, fields, index),
        };
        let ((miss, leaves), first) = (self.shortfall(part, &response), response[0]);
        let slip = || self.outcomes[part].slips.iter().find(|slip| self.miss(part, &response, &slip.1) <= 1.0);
        let verdict = if miss <= 1.0 {
            Verdict::Right(first)
        } else if let Some(earlier) = self.follows_from(part, workings, &response) {
            Verdict::Follows(first, earlier)
        } else if let Some(slip) = slip() {
            Verdict::Mistaken(first, slip.0)
        } else if miss <= CLOSE {
            Verdict::Close(first)
        } else {
            Verdict::Wrong(first)
        };
        let entries = (0..fields.len()).map(|index| working.map_or("", |working| working.entry(index)));
        let read = fields
            .iter()
            .zip(response)
            .zip(entries)
            .filter_map(|((field, value), entry)| field.input.repeated(value, entry));
        Mark::graded(verdict, read.collect(), leaves)
    }

    /// What is given, as markup.
    pub fn setting(&self, lang: Lang) -> String {
        self.values.markup(self.exam.setting.of(lang))
    }

    /// A part's question, as markup.
    pub fn question(&self, part: usize, lang: Lang) -> String {
        self.values.markup(self.exam.parts[part].question.of(lang))
    }

    /// A part's hint, as markup.
    pub fn hint(&self, part: usize, lang: Lang) -> String {
        self.values.markup(self.exam.parts[part].hint.of(lang))
    }

    /// A part's worked solution.
    pub fn solution(&self, part: usize, lang: Lang) -> Vec<Worked> {
        let solutions = self.exam.parts[part].solutions;
        let steps = solutions[if solutions.len() > 1 { self.answer(part)[0].re as usize } else { 0 }];
        steps.iter().map(|step| step.worked(&self.values, lang)).collect()
    }

    /// A part's answer, as markup for a lecturer's key.
    pub fn key(&self, part: usize, lang: Lang) -> String {
        let shown = |(field, value): (&Field, &Complex)| match field.input {
            Input::Choice(options) => options.get(value.re as usize).map_or("", |option| option.of(lang)).into(),
            input => [field.label.of(lang), " = ", &input.entry(*value)].concat(),
        };
        let values: Vec<String> = self.exam.parts[part].fields.iter().zip(self.answer(part)).map(shown).collect();
        let others = self.outcomes[part]
            .leaves
            .map(|_| lang.pick(" (or any other design that matches)", "（整合するほかの設計も可）"));
        values.join(lang.pick("; ", "、")) + others.unwrap_or_default()
    }

    /// The value of each of a part's fields in its worked solution.
    pub fn answer(&self, part: usize) -> &[Complex] {
        &self.outcomes[part].answer
    }

    /// Each of a part's modelled mistakes, with the response that it leads to.
    pub fn slips(&self, part: usize) -> &[(&'static Mistake, Vec<Complex>)] {
        &self.outcomes[part].slips
    }

    /// The route to a figure in this problem's state.
    pub fn figure(&self) -> String {
        self.values.address(self.exam.figure)
    }
}
