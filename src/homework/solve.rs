//! The page on which a student answers a set, and hands it in.

use std::rc::{Rc, Weak};

use coursework::{HandIn, Item, Set, Student, file_stem, sheets::LONGEST_NUMBER};
use exercises::Verdict;
use leptos::prelude::{Set as _, *};
use notation::Lang;

use super::{
    Entry, Gaps, Notice, Primary, Refusal, counted, gradebook,
    record::{self, Paper},
    size, title,
};
use crate::{
    browser::{dom, files},
    practice::{self, EXAM, Listed, Place, SHORT, StorageNotices, Terms},
    widgets::{Icon, Page, Tool, dialog},
};

const LONGEST_NAME: usize = 80;

/// A handle on the page.
#[derive(Clone, Copy)]
struct Sitting {
    lang: Lang,
    set: StoredValue<Set>,
    student: RwSignal<Student>,
    /// Told when homework is handed in, or begun afresh.
    turn: Trigger,
    /// Whether a course system takes the score, in place of a file.
    is_scored: bool,
}

impl Sitting {
    fn paper(self) -> Paper {
        Paper::new(&self.set.read_value(), &self.student.read_untracked().number)
    }

    fn terms(self) -> Terms {
        self.turn.track();
        match (self.set.read_value().is_homework, self.is_scored) {
            (false, _) => Terms::Practice,
            (true, true) if gradebook::is_closed() => Terms::HandedIn,
            (true, false) if self.paper().handed_in().is_some() => Terms::HandedIn,
            (true, _) => Terms::Homework,
        }
    }

    fn change(self, change: &dyn Fn(&mut Student)) {
        self.student.update(change);
        record::keep_student(&self.student.read_untracked());
    }

    fn hand_in(self) {
        let paper = self.paper();
        if self.is_scored {
            paper.settle(&paper.answers());
            gradebook::close(&paper.verdicts(&paper.answers()));
        } else {
            save(&paper.hand_in(self.student.get_untracked()), self.lang);
        }
        self.move_on();
    }

    fn move_on(self) {
        dialog::dismiss();
        self.turn.notify();
        dom::find("#page").map(|main| main.focus());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}

fn save(hand_in: &HandIn, lang: Lang) {
    let Student { name, number } = &hand_in.student;
    let stem = file_stem(&[number, name, &title(&hand_in.set, lang)]);
    files::save_text(&(stem + ".txt"), &hand_in.to_string());
}

pub(super) fn page(page: &Rc<Page>) -> AnyView {
    let (lang, set) = (page.route().lang, Set::new(&page.route().query));
    let (heading, gaps) = (title(&set, lang), view! { <Gaps set=set.clone() lang /> });
    page.set_title(&heading);
    let is_whole = !set.problems.is_empty() && set.items().len() == set.problems.len();
    let known = gradebook::student().map(|number| Student { number, ..Student::default() });
    let sitting = Sitting {
        lang,
        set: StoredValue::new(set.clone()),
        is_scored: known.is_some(),
        student: RwSignal::new(known.unwrap_or_else(record::student)),
        turn: Trigger::new(),
    };
    // Typing a name leaves the problems alone.
    let stage = Memo::new(move |_| {
        let number = sitting.student.read().number.trim().to_owned();
        let is_waiting = sitting.set.read_value().is_personal && number.is_empty() && !sitting.is_scored;
        (!is_waiting).then(|| (sitting.terms(), sitting.set.read_value().seed_on_screen(&number)))
    });
    let terms = Memo::new(move |_| stage.get().map_or(Terms::Homework, |stage| stage.0));
    let weak = StoredValue::new_local(Rc::downgrade(page));
    let problems = move || stage.get().map(|(terms, _)| untrack(|| problems(sitting, terms, &weak.get_value())));
    let top = move || match terms.get() {
        Terms::Practice => view! { <p>{practice::how_to_answer(lang)}</p> }.into_any(),
        Terms::Homework => view! { <Opening sitting /> }.into_any(),
        Terms::HandedIn => untrack(|| view! { <Receipt sitting /> }.into_any()),
    };
    view! {
        <article class="practice homework">
            <h1>{heading}</h1>
            {gaps}
            {is_whole.then(|| view! { <p class="size">{size(&set, lang)}</p><div class="opening">{top}<StorageNotices lang /></div>{problems} })}
        </article>
    }
    .into_any()
}

fn problems(sitting: Sitting, terms: Terms, page: &Weak<Page>) -> Option<AnyView> {
    let (page, paper) = (page.upgrade()?, sitting.paper());
    if let Some(hand_in) = paper.handed_in().filter(|_| terms == Terms::HandedIn) {
        paper.settle(&hand_in.answers);
    }
    let cards = paper.problems.iter().enumerate().flat_map(|(index, posed)| {
        let item = posed.item();
        let (level, beyond) = if let Item::Short(kind) = item { (SHORT, kind.beyond) } else { (EXAM, false) };
        let place = Place::new(&page, Listed { name: item.name(), title: item.title(), beyond }, index + 1);
        (level.cards)(&page, if terms == Terms::Practice { place } else { place.on_terms(terms, &paper.seed) })
    });
    let cards = cards.collect_view();
    Some(view! { {cards}{(terms == Terms::Homework && !gradebook::is_read_only()).then(|| view! { <HandInButton sitting /> })} }.into_any())
}

#[component]
fn Opening(sitting: Sitting) -> impl IntoView {
    let Sitting { lang, student, .. } = sitting;
    let rules = lang.pick(
        " Check an answer as often as you like. The solutions open once you have handed in, at the foot of this page.",
        "答え合わせは何度でもできます。ページの末尾にあるボタンで提出すると、解説を読めるようになります。",
    );
    let is_personal = sitting.set.read_value().is_personal;
    let waiting = move || {
        let text = lang.pick(
            "Each student has their own numbers. Type your student number and press Enter to see yours.",
            "数値は学生ごとに違います。学籍番号を入力して Enter を押すと、問題が表示されます。",
        );
        (is_personal && student.read().number.trim().is_empty()).then(|| view! { <Notice text /> })
    };
    let who = (!sitting.is_scored).then(|| {
        view! {
            <div class="entries">
                <Entry name="name" label=lang.pick("Your name", "氏名") longest=LONGEST_NAME
                    value=Signal::derive(move || student.read().name.clone())
                    on_change=move |name: String| sitting.change(&|own| own.name.clone_from(&name)) />
                <Entry name="number" label=lang.pick("Student number", "学籍番号") longest=LONGEST_NUMBER at_end=is_personal
                    value=Signal::derive(move || student.read().number.clone())
                    on_change=move |number: String| sitting.change(&|own| own.number.clone_from(&number)) />
            </div>
            {waiting}
        }
    });
    view! { <p>{practice::how_to_answer(lang)}{rules}</p>{who} }
}

#[component]
fn HandInButton(sitting: Sitting) -> impl IntoView {
    let (lang, is_refused) = (sitting.lang, RwSignal::new(false));
    let lacks_name = move || !sitting.is_scored && sitting.student.read().name.trim().is_empty();
    let ask = move || {
        is_refused.set(untrack(lacks_name));
        if is_refused.get_untracked() {
            dom::find("input[name=name]").map(|field| field.focus());
            return;
        }
        let title = lang.pick("Hand in?", "提出しますか");
        dialog::open(lang, "", title, Box::new(move || view! { <Confirmation sitting /> }.into_any()));
    };
    let refusal = move || {
        let text = lang.pick("Type your name at the top first.", "先に、ページ上部の欄に氏名を入力してください。");
        (is_refused.get() && lacks_name()).then(|| view! { <Refusal text /> })
    };
    view! { <div class="hand-in"><Primary name="hand-in" label=lang.pick("Hand in…", "提出する…") on_click=ask />{refusal}</div> }
}

#[component]
fn Confirmation(sitting: Sitting) -> impl IntoView {
    let (lang, paper) = (sitting.lang, sitting.paper());
    let verdicts = paper.verdicts(&paper.answers());
    let open = verdicts.iter().filter(|verdict| verdict.response().is_none()).count();
    let forms = [
        "%1 question has no readable answer.",
        "%1 questions have no readable answer.",
        "未解答の問題や、解答を読み取れない問題が%1問あります。",
    ];
    let (outcome, label) = if sitting.is_scored {
        (lang.pick("Your score is then final.", "得点もここで確定します。"), lang.pick("Hand in", "提出する"))
    } else {
        (
            lang.pick(
                "They are saved as a small file, which you give to your lecturer.",
                "解答は小さなファイルに保存されます。それを担当の先生に提出してください。",
            ),
            lang.pick("Save the file", "ファイルに保存する"),
        )
    };
    view! {
        {(open > 0).then(|| view! { <Notice text=counted(open, forms, lang) /> })}
        <p>{lang.pick("After this your answers cannot be changed. ", "このあと、解答は変更できなくなります。")}{outcome}</p>
        <Primary name="confirm-hand-in" label on_click=move || sitting.hand_in() />
    }
}

#[component]
fn Receipt(sitting: Sitting) -> impl IntoView {
    let (lang, paper) = (sitting.lang, sitting.paper());
    let hand_in = paper.handed_in();
    let verdicts = paper.verdicts(&hand_in.as_ref().map_or_else(|| paper.answers(), |own| own.answers.clone()));
    let right = verdicts.iter().filter(|verdict| matches!(verdict, Verdict::Right(_))).count();
    let (right, all) = gradebook::tally().unwrap_or((right, verdicts.len()));
    let score = lang.say(
        "%1 of %2 right. The solutions are open.",
        "%2問中%1問が正解です。解説を読めます。",
        &[&right.to_string(), &all.to_string()],
    );
    let file = hand_in.map(|hand_in| {
        let Student { name, number } = &hand_in.student;
        let words = lang.say(
            "The answers of %1 are saved in a file among your downloads. Nothing has been sent: give that file to your lecturer.",
            "%1 さんの解答を、ファイルとしてダウンロードフォルダに保存しました。まだどこにも送られていません。そのファイルを担当の先生に提出してください。",
            &[[name.as_str(), number].join(" ").trim()],
        );
        let afresh = move || {
            let title = lang.pick("Start afresh?", "はじめからやり直しますか");
            dialog::open(lang, "", title, Box::new(move || view! { <Afresh sitting /> }.into_any()));
        };
        view! {
            <p>{words}</p>
            <div class="chooser">
                <Tool name="save-again" icon=Icon::SAVE label=lang.pick("Save the file again", "もう一度保存する") on_click=move || save(&hand_in, lang) />
                <Tool name="afresh" icon=Icon::RESET label=lang.pick("Someone else…", "別の人が使う…") on_click=afresh />
            </div>
        }
    });
    view! { <div class="verdict receipt" role="status"><strong>{score}</strong>{file}</div> }
}

#[component]
fn Afresh(sitting: Sitting) -> impl IntoView {
    let lang = sitting.lang;
    let text = lang.pick(
        "This browser then forgets the name and the answers, so that another student can use it. The saved file is not affected.",
        "別の学生が使えるように、このブラウザから氏名と解答を消します。保存済みのファイルはそのまま残ります。",
    );
    let forget = move || {
        sitting.paper().forget();
        sitting.change(&|student| *student = Student::default());
        sitting.move_on();
    };
    view! { <p>{text}</p><Primary name="confirm-afresh" label=lang.pick("Forget them", "消去する") on_click=forget /> }
}
