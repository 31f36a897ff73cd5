//! The words that the pages add to the lessons.

use notation::{Lang, Text, text};

pub(crate) const LANGUAGE: Text = text("English", "日本語");
pub(crate) const LIVE_PAGE: Text = text("Read with live figures", "動く図と一緒に読む");
pub(crate) const LIVE_FIGURE: Text = text("Open the live figure", "動く図を開く");
pub(crate) const CONTENTS: Text = text("In this lesson", "この章の内容");
pub(crate) const LESSONS: Text = text("Lessons", "章の一覧");
pub(crate) const FIGURES: Text = text("Figures", "図");
pub(crate) const TOOLS: Text = text("Tools", "ツール");
/// The pages for homework: each one's name in the address, title and purpose.
pub(crate) const DESKS: [(&str, Text, Text); 3] = [
    (
        "blank-chart",
        text("Blank Smith chart", "白紙のスミスチャート"),
        text("A full page with its scales, to print.", "目盛付きの印刷用チャートです。"),
    ),
    (
        "choose",
        text("Set homework", "課題を作る"),
        text("A link, printed sheets or a gradebook package.", "リンク、プリント、SCORM パッケージで配れます。"),
    ),
    (
        "mark",
        text("Mark homework", "課題を採点する"),
        text("Grades the files that students hand in.", "学生が提出したファイルを採点します。"),
    ),
];
pub(crate) const RESUME: Text = text("Continue where you stopped: ", "続きから読む：");
pub(crate) const GLOSSARY: Text = text("Glossary", "用語集");
pub(crate) const GLOSSARY_LEAD: Text = text(
    "Every term and symbol, with the place that defines it.",
    "用語と記号の意味と、それを定義している箇所の一覧です。",
);
pub(crate) const FORMULAS: Text = text("Formulas", "公式集");
pub(crate) const FORMULAS_LEAD: Text = text(
    "The key equations and when they hold, fit to print.",
    "主な式と、それが成り立つ条件の一覧です。印刷して使えます。",
);
pub(crate) const UNIT: Text = text("Unit: ", "単位：");
pub(crate) const PAGER: Text = text("Previous and next lesson", "前後の章");
pub(crate) const PREVIOUS: Text = text("Previous", "前の章");
pub(crate) const NEXT: Text = text("Next", "次の章");
pub(crate) const EQUATION: Text = text("Equation", "式");
pub(crate) const TABLE: Text = text("Table", "表");
pub(crate) const TRY: Text = text("Try this", "やってみよう");
pub(crate) const EXAMPLE: Text = text("Worked example", "例題");
pub(crate) const NOTE: Text = text("Note", "注意");
pub(crate) const BEYOND: Text = text("Beyond the core", "発展");
pub(crate) const SUMMARY: Text = text("Key results", "この章の要点");
pub(crate) const READING: Text = text("Further reading", "参考文献");
pub(crate) const PREDICT: Text = text("Predict", "予想してみよう");
pub(crate) const RIGHT: Text = text("Right.", "正解です。");
pub(crate) const WRONG: Text = text("Not quite.", "違います。");

pub(crate) fn lesson(number: usize, lang: Lang) -> String {
    lang.say("Lesson %1", "第%1章", &[&number.to_string()])
}
