//! The figures that problems are answered on. Each is an ordinary [`Figure`] that finds its problem in its memory.

mod chart;
mod ruler;
mod switches;
mod tuner;

use figures::{Figure, Medium, Session, State};
use notation::{Lang, Unit, markup, show};
use physics::Complex;
use plot::Theme;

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
    /// Whether it is to be answered with a pencil, and so shows no response.
    is_printed: bool,
}

/// A problem with a board, as it is put on paper.
pub struct Printed {
    /// The question, as markup.
    pub question: String,
    /// The board, as SVG.
    pub picture: String,
    /// The labels of what is to be written beside it, as markup.
    pub blanks: Vec<&'static str>,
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
        let posed = Posed { board: Some(self), values: problem.values.clone(), ..Posed::default() };
        session.state.remember(|memory| *memory = posed);
        session
    }

    /// `problem` for a sheet of paper.
    pub fn printed(self, problem: &Problem, lang: Lang) -> Printed {
        let mut session = self.session(problem, lang);
        session.state.remember(|posed: &mut Posed| posed.is_printed = true);
        let asked = problem.question(lang);
        let (question, size, blanks) = match self {
            Self::Ruler(_) => (asked, (560.0, 170.0), vec!["$x$"]),
            Self::Chart(_) => (asked, (420.0, 420.0), Vec::new()),
            Self::Switches => {
                let how =
                    lang.pick(" Draw the arm of each switch.", "各スイッチの接続先を、線を引いて示してください。");
                (asked + how, (460.0, 260.0), vec![lang.pick("Ratio", "受信機の比")])
            }
            Self::Tuner => (problem.values.markup(tuner::ON_PAPER.of(lang)), (420.0, 504.0), vec!["$C$", "$L$"]),
        };
        let title = markup::plain(self.figure().title.of(lang));
        Printed { question, picture: session.draw_for(Medium::Paper, size).svg(Theme::Light, &title), blanks }
    }

    /// `response` in words, as markup.
    pub fn describe(self, response: Complex, lang: Lang) -> String {
        match self {
            Self::Ruler(_) | Self::Chart(_) => self.marked(response).unwrap_or_default(),
            Self::Switches => Switches::from(response).describe(lang),
            Self::Tuner => {
                let (c, l) = (show::quantity(response.re, Unit::FARAD), show::quantity(response.im, Unit::HENRY));
                lang.say("$C$ = %1, $L$ = %2", "$C$ = %1、$L$ = %2", &[&c, &l])
            }
        }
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
            Self::Ruler(ruler) => Some(["x = ", &show::quantity(response.re, ruler.unit())].concat()),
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
                state.set(&tuner::C, show::round(response.re, 4));
                state.set(&tuner::L, show::round(response.im, 4));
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
