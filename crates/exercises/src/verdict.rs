//! What the reader is told of an answer.

use notation::{Lang, Unit, parse, show};
use physics::Complex;

use crate::{Ask, Mistake};

/// The grade of a response.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// Nothing was typed or moved.
    Blank,
    /// The entry is not a quantity.
    Unreadable(parse::Error),
    /// Within the tolerance.
    Right(Complex),
    /// Just what a common mistake gives.
    Mistaken(Complex, &'static Mistake),
    /// A little outside the tolerance.
    Close(Complex),
    /// None of these.
    Wrong(Complex),
}

impl Verdict {
    /// Its name in `data-verdict`.
    pub fn code(self) -> &'static str {
        match self {
            Self::Blank | Self::Unreadable(_) => "refused",
            Self::Right(_) => "right",
            Self::Mistaken(..) => "mistake",
            Self::Close(_) => "close",
            Self::Wrong(_) => "wrong",
        }
    }

    /// The mistake that it names.
    pub fn mistake(self) -> Option<&'static Mistake> {
        if let Self::Mistaken(_, mistake) = self { Some(mistake) } else { None }
    }

    /// A few words of markup.
    pub fn headline(self, lang: Lang) -> String {
        match self {
            Self::Blank => lang.pick("No answer yet.", "まだ解答がありません。").into(),
            Self::Unreadable(error) => error.message().of(lang).into(),
            Self::Right(_) => lang.pick("Correct.", "正解です。").into(),
            Self::Mistaken(_, mistake) => {
                lang.say("Not quite: %1?", "不正解です。%1かもしれません。", &[mistake.title.of(lang)])
            }
            Self::Close(_) => lang.pick("Close.", "もう少しです。").into(),
            Self::Wrong(_) => lang.pick("Not yet.", "不正解です。").into(),
        }
    }

    /// How the answer was read, and what to do next, as markup. A number is repeated in the form that `entry` has.
    pub fn advice(self, ask: Ask, entry: &str, lang: Lang) -> String {
        let (response, advice) = match (self, ask) {
            (Self::Blank, Ask::On(_)) => {
                return lang.pick("Answer on the figure first.", "図の上で答えてください。").into();
            }
            (Self::Blank | Self::Unreadable(_), _) => return wanted(ask, lang),
            (Self::Right(response), _) => (response, ""),
            (Self::Mistaken(response, mistake), _) => (response, mistake.cure.of(lang)),
            (Self::Close(response), Ask::On(_)) => {
                (response, lang.pick("Adjust it a little more.", "もう少しだけ調整してください。"))
            }
            (Self::Close(response), _) => (
                response,
                lang.pick("Keep three or four digits at every step.", "途中の計算は3〜4桁で進めてください。"),
            ),
            (Self::Wrong(response), _) => {
                (response, lang.pick("Try again, or take the hint.", "もう一度考えるか、ヒントを見てみましょう。"))
            }
        };
        let answered = |shown: String| lang.say("You answered %1. ", "あなたの答えは %1 です。", &[&shown]);
        let read = match ask {
            Ask::On(board) => {
                board.marked(response).map(|at| lang.say("You marked %1. ", "印を付けた位置は %1 です。", &[&at]))
            }
            Ask::Complex(_, unit) if parse::is_polar(entry) => Some(answered(show::polar_in(response, unit))),
            Ask::Real(_, unit) | Ask::Complex(_, unit) => Some(answered(show::complex(response, unit))),
        };
        read.unwrap_or_default() + advice
    }
}

/// What a field takes. The examples have too few digits to be mistaken for a clue.
fn wanted(ask: Ask, lang: Lang) -> String {
    let unit = ask.unit().unwrap_or(Unit::NONE);
    let example = match ask {
        Ask::Complex(..) => "3-4j, 5@-53".into(),
        _ if unit.prefixed => ["1.5, 15 m", unit.symbol].concat(),
        _ => "1.5".into(),
    };
    match unit {
        Unit::NONE => lang.say("Type a number (%1).", "数値を入力してください（例：%1）。", &[&example]),
        _ => lang.say("Type a value in %2 (%1).", "%2 の値を入力してください（例：%1）。", &[&example, unit.symbol]),
    }
}
