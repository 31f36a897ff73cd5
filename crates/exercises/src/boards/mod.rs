//! The figures that problems are answered on. Each is an ordinary [`Figure`] that finds its problem in its memory.

mod chart;
mod ruler;
mod switches;
mod tuner;

use figures::{Figure, Session, State};
use notation::Lang;
use physics::Complex;

pub(crate) use self::{chart::Chart, ruler::Ruler, switches::Switches};
use crate::{Problem, values::Values};

/// A figure to answer on. Its state is one complex number, the response.
#[derive(Clone, Copy)]
pub enum Board {
    /// A line with a marker. The response is its position.
    Ruler(&'static Ruler),
    /// A Smith chart with a marker. The response is its Γ.
    Chart(&'static Chart),
    /// An analyzer's switches. The response numbers their settings.
    Switches,
    /// An L-section. The response is C + jL, in farads and henries.
    Tuner,
}

/// What a board remembers.
#[derive(Clone, Default)]
struct Posed {
    board: Option<Board>,
    values: Values,
    /// Whether it may show the answer.
    open: bool,
}

impl Board {
    fn figure(self) -> &'static Figure {
        match self {
            Self::Ruler(_) => &ruler::FIGURE,
            Self::Chart(_) => &chart::FIGURE,
            Self::Switches => &switches::FIGURE,
            Self::Tuner => &tuner::FIGURE,
        }
    }

    fn untouched(self, values: &Values, lang: Lang) -> Session {
        let start = if matches!(self, Self::Tuner) { tuner::start(values) } else { String::new() };
        Session::placed(self.figure(), lang, &start)
    }

    /// The board with `problem` on it, untouched.
    pub fn session(self, problem: &Problem, lang: Lang) -> Session {
        let mut session = self.untouched(&problem.values, lang);
        let posed = Posed { board: Some(self), values: problem.values.clone(), open: false };
        session.state.remember(|memory| *memory = posed);
        session
    }

    /// The reader's response.
    pub fn read(self, state: &State) -> Complex {
        match self {
            Self::Ruler(_) => state.get(&ruler::MARK).into(),
            Self::Chart(_) => state.get(&chart::MARK),
            Self::Switches => Switches::of(state).into(),
            Self::Tuner => Complex::new(state.get(&tuner::C), state.get(&tuner::L)),
        }
    }

    /// Where a marker at `response` is, as the board is read. The other boards show their settings in fields.
    pub(crate) fn marked(self, response: Complex) -> Option<String> {
        match self {
            Self::Ruler(ruler) => Some(["x = ", &notation::show::quantity(response.re, ruler.unit())].concat()),
            Self::Chart(chart) => Some(chart.place(response)),
            Self::Switches | Self::Tuner => None,
        }
    }

    /// Sets the board to `response`.
    pub fn write(self, state: &mut State, response: Complex) {
        match self {
            Self::Ruler(_) => state.set(&ruler::MARK, response.re),
            Self::Chart(_) => state.set(&chart::MARK, response),
            Self::Switches => Switches::from(response).set(state),
            Self::Tuner => {
                state.set(&tuner::C, notation::show::round(response.re, 4));
                state.set(&tuner::L, notation::show::round(response.im, 4));
            }
        }
    }

    /// Lets the board show why the answer is what it is.
    pub fn open(state: &mut State) {
        state.remember(|posed: &mut Posed| posed.open = true);
    }

    /// The response of the untouched board.
    pub(crate) fn start(self, values: &Values) -> Complex {
        self.read(&self.untouched(values, Lang::En).state)
    }

    /// Whether the board can be set to `response`.
    pub(crate) fn holds(self, values: &Values, response: Complex) -> bool {
        !matches!(self, Self::Ruler(_)) || (0.0..=values.real('s')).contains(&response.re)
    }

    /// For a board with a goal rather than one answer: how far `response` is from it, where 1 just meets it.
    pub(crate) fn miss(self, values: &Values, response: Complex) -> Option<f64> {
        matches!(self, Self::Tuner).then(|| tuner::miss(values, response))
    }
}
