//! What the reader is told of an answer.

use notation::{Lang, parse, show};
use physics::Complex;

use crate::{Ask, Mistake, exam};

/// The grade of a response.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// Nothing was typed or moved.
    Blank,
    /// The entry is not a quantity.
    Unreadable(parse::Error),
    /// Within the tolerance.
    Right(Complex),
    /// Wrong, but just what follows from the reader's answer to the earlier part with this index.
    Follows(Complex, usize),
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
            Self::Follows(..) => "follows",
            Self::Mistaken(..) => "mistake",
            Self::Close(_) => "close",
            Self::Wrong(_) => "wrong",
        }
    }

    /// The response, unless there is none to grade.
    pub fn response(self) -> Option<Complex> {
        match self {
            Self::Blank | Self::Unreadable(_) => None,
            Self::Right(own) | Self::Follows(own, _) | Self::Mistaken(own, _) | Self::Close(own) | Self::Wrong(own) => {
                Some(own)
            }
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
            Self::Follows(_, part) => lang.say(
                "This follows rightly from your answer to (%1).",
                "(%1) の答えをもとにした計算としては合っています。",
                &[exam::letter(part)],
            ),
            Self::Mistaken(_, mistake) => {
                lang.say("Not quite: %1?", "不正解です。%1かもしれません。", &[mistake.title.of(lang)])
            }
            Self::Close(_) => lang.pick("Close.", "もう少しです。").into(),
            Self::Wrong(_) => lang.pick("Not yet.", "不正解です。").into(),
        }
    }

    /// What to do next, as markup.
    pub(crate) fn next_step(self, lang: Lang) -> &'static str {
        match self {
            Self::Blank | Self::Unreadable(_) | Self::Right(_) => "",
            Self::Follows(..) => lang.pick(
                "The method is sound, but that earlier answer is not. Mend it, and work this again.",
                "方法は正しいのですが、もとの答えが違っています。そちらを直してから、計算し直してください。",
            ),
            Self::Mistaken(_, mistake) => mistake.cure.of(lang),
            Self::Close(_) => {
                lang.pick("Keep three or four digits at every step.", "途中の計算は3〜4桁で進めてください。")
            }
            Self::Wrong(_) => lang.pick("Check each step, and try again.", "手順を1つずつ見直してみましょう。"),
        }
    }

    /// The sentence that repeats an answer as it was read.
    pub(crate) fn answered(shown: &str, lang: Lang) -> String {
        lang.say("You answered %1. ", "あなたの答えは %1 です。", &[shown])
    }

    /// How the answer was read, and what to do next, as markup. A number is repeated in the form that `entry` has.
    pub fn advice(self, ask: Ask, entry: &str, lang: Lang) -> String {
        let Some(response) = self.response() else {
            let on_figure = lang.pick("Answer on the figure first.", "図の上で答えてください。");
            return if matches!(ask, Ask::On(_)) { on_figure.into() } else { ask.wanted(lang) };
        };
        let read = match ask {
            Ask::On(board) => {
                board.marked(response).map(|at| lang.say("You marked %1. ", "印を付けた位置は %1 です。", &[&at]))
            }
            Ask::Complex(_, unit) if parse::is_polar(entry) => {
                Some(Self::answered(&show::polar_in(response, unit), lang))
            }
            Ask::Real(_, unit) | Ask::Complex(_, unit) => Some(Self::answered(&show::complex(response, unit), lang)),
        };
        read.unwrap_or_default()
            + match (self, ask) {
                (Self::Close(_), Ask::On(_)) => lang.pick("Adjust it a little more.", "もう少しだけ調整してください。"),
                _ => self.next_step(lang),
            }
    }
}
