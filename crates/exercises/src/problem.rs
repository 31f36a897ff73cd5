//! One problem: its words, its answer, and the answers that mistakes lead to.

use notation::{Lang, address::Query, parse};
use physics::Complex;

use crate::{Ask, Board, Kind, Mistake, Seed, Tolerance, Verdict, draft::Draft, mistakes::PREFIX, values::Values};

/// How many tolerances lie between any two answers that are to be told apart. It is not round, so that no tidy
/// numbers fall on the edge, where a platform's rounding could decide which problem a seed gives.
pub(crate) const APART: f64 = 2.47;
/// Within this many tolerances a wrong answer is called close.
pub(crate) const CLOSE: f64 = 2.5;

/// Whether all of `targets` are finite, and no response could fit two of them.
pub(crate) fn are_apart(targets: &[Complex], tolerance: Tolerance, values: &Values) -> bool {
    let apart = |a: Complex, b: Complex| tolerance.miss(a, b, values) > APART && tolerance.miss(b, a, values) > APART;
    targets.iter().enumerate().all(|(index, a)| a.is_finite() && targets.iter().take(index).all(|b| apart(*a, *b)))
}

/// A problem with its numbers.
#[derive(Clone)]
pub struct Problem {
    /// Its declaration.
    pub kind: &'static Kind,
    /// Tells it from others of its kind in saved progress.
    pub id: u32,
    pub(crate) values: Values,
    slips: Vec<(&'static Mistake, Complex)>,
}

/// A step of a worked solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worked {
    /// Markup.
    pub words: String,
    /// A formula, in pieces that each fit a phone's width.
    pub formula: Vec<String>,
}

impl Problem {
    /// The problem that `seed` gives: the first draw in which the answer and all the mistakes are well apart.
    /// `None` only for a kind that has no such draw.
    pub fn new(kind: &'static Kind, seed: &Seed) -> Option<Self> {
        seed.draws(kind.name).find_map(|draw| {
            let mut draft = Draft::new(draw);
            (kind.make)(&mut draft)?;
            let mut problem = Self { kind, id: draft.id as u32, values: draft.values, slips: draft.slips };
            problem.complete();
            problem.is_well_posed().then_some(problem)
        })
    }

    /// Adds the wrong prefixes to a typed quantity, and drops the mistakes that a board has no room for.
    fn complete(&mut self) {
        if let Some(board) = self.board() {
            self.slips.retain(|slip| board.holds(&self.values, slip.1));
        }
        let answer = self.answer();
        self.slips.extend(self.kind.ask.wrong_prefixes(self.kind.tolerance).map(|factor| (&PREFIX, answer * factor)));
    }

    fn is_well_posed(&self) -> bool {
        let start = self.board().map(|board| board.start(&self.values));
        let targets: Vec<Complex> = self.slips.iter().map(|slip| slip.1).chain([self.answer()]).chain(start).collect();
        are_apart(&targets, self.kind.tolerance, &self.values)
    }

    fn miss(&self, response: Complex, target: Complex) -> f64 {
        self.kind.tolerance.miss(response, target, &self.values)
    }

    /// The figure that it is answered on, if it is.
    pub fn board(&self) -> Option<Board> {
        if let Ask::On(board) = self.kind.ask { Some(board) } else { None }
    }

    /// The right response: a quantity in SI units, or the state of the [board](Board).
    pub fn answer(&self) -> Complex {
        self.values.complex('a')
    }

    /// Each modelled mistake, with the response that it leads to.
    pub fn slips(&self) -> &[(&'static Mistake, Complex)] {
        &self.slips
    }

    /// The question, as markup.
    pub fn question(&self, lang: Lang) -> String {
        self.values.markup(self.kind.question.of(lang))
    }

    /// The label of the field for a typed answer, as markup.
    pub fn symbol(&self) -> String {
        match self.kind.ask {
            Ask::Real(symbol, _) | Ask::Complex(symbol, _) => self.values.markup(symbol),
            Ask::On(_) => String::new(),
        }
    }

    /// The answer, as markup for a lecturer's key.
    pub fn key(&self, lang: Lang) -> String {
        match self.board() {
            Some(board) => board.describe(self.answer(), lang),
            None => self.symbol() + &self.values.markup(" = %a"),
        }
    }

    /// The hint, as markup. A problem that a lecturer wrote may have none.
    pub fn hint(&self, lang: Lang) -> String {
        self.values.markup(self.kind.hint.of(lang))
    }

    /// The worked solution.
    pub fn solution(&self, lang: Lang) -> Vec<Worked> {
        self.kind.steps.iter().map(|step| step.worked(&self.values, lang)).collect()
    }

    /// The route to a figure in this problem's state, such as `smith-chart/chart?zl=25+25j`.
    pub fn figure(&self) -> String {
        self.values.address(self.kind.figure)
    }

    /// Grades what was typed, or the board's values as an address holds them.
    pub fn grade_entry(&self, entry: &str) -> Verdict {
        let response = match self.kind.ask {
            _ if entry.trim().is_empty() => return Verdict::Blank,
            Ask::Real(_, unit) => parse::real(entry, unit).map(Complex::from),
            Ask::Complex(_, unit) => parse::complex(entry, unit),
            Ask::On(board) => {
                let mut session = board.session(self, Lang::En);
                session.load(&Query::parse(entry));
                Ok(board.read(&session.state))
            }
        };
        response.map_or_else(Verdict::Unreadable, |response| self.grade(response))
    }

    /// Grades a quantity, or the state of the board.
    pub fn grade(&self, response: Complex) -> Verdict {
        let miss = self.board().and_then(|board| board.miss(&self.values, response));
        let miss = miss.unwrap_or_else(|| self.miss(response, self.answer()));
        match self.slips.iter().find(|slip| self.miss(response, slip.1) <= 1.0) {
            _ if self.board().is_some_and(|board| board.start(&self.values) == response) => Verdict::Blank,
            _ if miss <= 1.0 => Verdict::Right(response),
            Some(slip) => Verdict::Mistaken(response, slip.0),
            None if miss <= CLOSE => Verdict::Close(response),
            None => Verdict::Wrong(response),
        }
    }
}
