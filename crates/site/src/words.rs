//! The words that the pages add to the lessons.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lang {
    En,
    Ja,
}
impl Lang {
    pub(crate) const ALL: [Self; 2] = [Self::En, Self::Ja];
    pub(crate) fn code(self) -> &'static str {
        Text { en: "en", ja: "ja" }.get(self)
    }
    pub(crate) fn other(self) -> Self {
        if self == Self::En { Self::Ja } else { Self::En }
    }
}
#[derive(Clone, Copy)]
pub(crate) struct Text {
    pub(crate) en: &'static str,
    pub(crate) ja: &'static str,
}
impl Text {
    pub(crate) fn get(self, lang: Lang) -> &'static str {
        if lang == Lang::En { self.en } else { self.ja }
    }
}

pub(crate) const SITE: &str = "Telegrapher";
pub(crate) const LANGUAGE: Text = Text { en: "English", ja: "日本語" };
pub(crate) const LIVE_PAGE: Text = Text { en: "Read with live figures", ja: "動く図と一緒に読む" };
pub(crate) const LIVE_FIGURE: Text = Text { en: "Open the live figure", ja: "動く図を開く" };
pub(crate) const CONTENTS: Text = Text { en: "In this lesson", ja: "この章の内容" };
pub(crate) const LESSONS: Text = Text { en: "Lessons", ja: "章の一覧" };
pub(crate) const FIGURES: Text = Text { en: "Figures", ja: "図" };
pub(crate) const PAGER: Text = Text { en: "Previous and next lesson", ja: "前後の章" };
pub(crate) const PREVIOUS: Text = Text { en: "Previous", ja: "前の章" };
pub(crate) const NEXT: Text = Text { en: "Next", ja: "次の章" };
pub(crate) const EQUATION: Text = Text { en: "Equation", ja: "式" };
pub(crate) const TABLE: Text = Text { en: "Table", ja: "表" };
pub(crate) const TRY: Text = Text { en: "Try this", ja: "やってみよう" };
pub(crate) const EXAMPLE: Text = Text { en: "Worked example", ja: "例題" };
pub(crate) const NOTE: Text = Text { en: "Note", ja: "注意" };
pub(crate) const BEYOND: Text = Text { en: "Beyond the core", ja: "発展" };
pub(crate) const SUMMARY: Text = Text { en: "Key results", ja: "この章の要点" };
pub(crate) const PREDICT: Text = Text { en: "Predict", ja: "予想してみよう" };
pub(crate) const RIGHT: Text = Text { en: "Right.", ja: "正解です。" };
pub(crate) const WRONG: Text = Text { en: "Not quite.", ja: "違います。" };
pub(crate) const CREDIT: Text = Text {
    en: "The course follows the outline of the lecture notes <cite lang=\"ja\">高周波回路の基礎</cite> \
         (<span lang=\"ja\">牧野泰才</span>, 2005). Its text and figures are its own, under the MIT licence.",
    ja: "本教材の構成は、講義ノート『<cite>高周波回路の基礎</cite>』（牧野泰才、2005年）に沿っています。\
         本文と図は独自のもので、MIT ライセンスで利用できます。",
};

pub(crate) fn lesson(number: usize, lang: Lang) -> String {
    match lang {
        Lang::En => format!("Lesson {number}"),
        Lang::Ja => format!("第{number}章"),
    }
}
