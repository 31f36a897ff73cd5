//! The page that prints a sheet for each student, and the key.

use std::rc::Rc;

use coursework::{
    Posed, Set,
    sheets::{MOST, Roster, Sheet, sheets},
};
use exercises::exam::{Field, Input, letter};
use leptos::prelude::{Set as _, *};
use notation::Lang;

use super::{Gaps, Notice, PrintButton, counted, picture_url, route, title};
use crate::{
    address::Desk,
    browser::timing::Debounce,
    widgets::{OnwardLink, Page, Rich},
};

/// How long typing must pause before the sheets follow.
const PAUSE_MS: i32 = 300;

thread_local! {
    /// It lasts as long as the tab, and is in no address.
    static LIST: ArcRwSignal<String> = ArcRwSignal::default();
    static TYPING: Debounce = Debounce::default();
}

pub(super) fn page(page: &Rc<Page>) -> AnyView {
    let (lang, set) = (page.route().lang, Set::new(&page.route().query));
    let heading = lang.pick("Sheets for a class", "学生ごとのプリント");
    page.set_title(&title(&set, lang));
    let (back, gaps) = (route(lang, Desk::Choose, &set).to_string(), view! { <Gaps set=set.clone() lang /> });
    let (set, shows_key) = (StoredValue::new(set), RwSignal::new(false));
    let roster = Memo::new(|_| Roster::parse(&LIST.with(ArcRwSignal::get)));
    let all = Memo::new_with_compare(move |_| sheets(&set.read_value(), &roster.read().students), |_, _| true);
    let typed = |event| {
        let text = event_target_value(&event);
        TYPING.with(|typing| typing.call(PAUSE_MS, Box::new(move || LIST.with(|list| list.set(text.clone())))));
    };
    let choice = move |is_key: bool, label: &'static str| {
        let value = if is_key { "key" } else { "sheets" };
        view! { <label><input type="radio" name="show" value=value checked=!is_key on:change=move |_| shows_key.set(is_key) />{label}</label> }
    };
    let printed = move || {
        let (all, title) = (all.read(), title(&set.read_value(), lang));
        match shows_key.get() {
            _ if all.is_empty() => ().into_any(),
            true => key(&all, &title, lang),
            false => all.iter().map(|own| sheet(own, &title, lang)).collect_view().into_any(),
        }
    };
    view! {
        <article class="practice homework">
            <div class="unprinted">
                <h1>{heading}</h1>
                {gaps}
                <label class="typed">
                    <span>{lang.pick("Paste the student numbers, one a line. A name may stand beside each.", "学籍番号を1行に1つずつ貼り付けてください。同じ行に氏名があってもかまいません。")}</span>
                    <textarea name="students" rows="6" spellcheck="false" prop:value=LIST.with(ArcRwSignal::get_untracked) on:input=typed></textarea>
                </label>
                <div role="status">{move || remarks(&roster.read(), &all.read(), lang)}</div>
                <div class="chooser">
                    <div class="options" role="radiogroup" aria-label=lang.pick("What to print", "印刷するもの")>
                        {choice(false, lang.pick("The sheets", "プリント"))}{choice(true, lang.pick("The key", "解答一覧"))}
                    </div>
                    <PrintButton lang />
                    <OnwardLink href=back label=lang.pick("Change the problems", "問題を選び直す") />
                </div>
            </div>
            {printed}
        </article>
    }
    .into_any()
}

fn remarks(roster: &Roster, sheets: &[Sheet], lang: Lang) -> AnyView {
    let listed = |en, ja, all: &[String]| {
        let some: Vec<String> = all.iter().take(8).map(|own| own.chars().take(40).collect()).collect();
        (!all.is_empty())
            .then(|| lang.say(en, ja, &[&(some.join(" / ") + if all.len() > some.len() { " …" } else { "" })]))
    };
    let twins: Vec<String> = sheets.iter().filter(|own| own.is_repeat).map(|own| own.student.number.clone()).collect();
    let notices = [
        listed(
            "These lines have no single student number, and get no sheet: %1",
            "次の行は学籍番号を1つに決められないため、プリントを作りません：%1",
            &roster.skipped,
        ),
        listed(
            "These come more than once, and get one sheet: %1",
            "次の番号は重複しているため、1枚だけ作ります：%1",
            &roster.repeated,
        ),
        listed(
            "These have the same numbers as an earlier sheet. Add a problem to tell them apart: %1",
            "次のプリントは、前のものと数値が同じです。問題を増やすと重なりにくくなります：%1",
            &twins,
        ),
        (roster.surplus > 0).then(|| {
            lang.say(
                "Only the first %1 get a sheet. Paste the rest afterwards.",
                "一度に作れるのは%1人分までです。残りはあとで貼り付けてください。",
                &[&MOST.to_string()],
            )
        }),
    ];
    let notices = notices.into_iter().flatten().map(|text| view! { <Notice text /> }).collect_view();
    view! { <p class="size">{counted(sheets.len(), ["%1 student", "%1 students", "%1人分"], lang)}</p>{notices} }
        .into_any()
}

fn blank(label: &str) -> AnyView {
    view! { <span class="rule"><Rich text=[label, " ="].concat() /></span> }.into_any()
}

/// A question, with room to work and a line for each value of the answer.
fn question(words: String, picture: Option<String>, blanks: Vec<AnyView>) -> AnyView {
    view! {
        <div class="asks">
            <p><Rich text=words /></p>
            <div class="room">{picture.map(|svg| view! { <img src=picture_url(&svg) alt="" /> })}<div class="blanks">{blanks}</div></div>
        </div>
    }
    .into_any()
}

fn problem(posed: &Posed, lang: Lang) -> AnyView {
    let paper = match posed {
        Posed::Exam(paper) => paper,
        Posed::Short(own) => {
            return match own.board().map(|board| board.printed(own, lang)) {
                Some(board) => {
                    question(board.question, Some(board.picture), board.blanks.into_iter().map(blank).collect())
                }
                None => question(own.question(lang), None, vec![blank(&own.symbol())]),
            };
        }
    };
    let field = |field: &Field| match field.input {
        Input::Choice(options) => {
            options.iter().map(|own| view! { <span class="tick">{own.of(lang)}</span> }).collect_view().into_any()
        }
        _ => blank(field.label.of(lang)),
    };
    let parts = paper.exam.parts.iter().enumerate().map(|(part, own)| {
        question(
            ["(", letter(part), ") ", &paper.question(part, lang)].concat(),
            None,
            own.fields.iter().map(field).collect(),
        )
    });
    view! { <p class="setting"><Rich text=paper.setting(lang) /></p>{parts.collect_view()} }.into_any()
}

fn sheet(sheet: &Sheet, title: &str, lang: Lang) -> AnyView {
    let Sheet { student, code, problems, .. } = sheet.clone();
    let numbered = |(index, posed): (usize, &Posed)| {
        // A sheet of several pages may come apart.
        view! {
            <h3><span class="number">{format!("{} ", index + 1)}</span><Rich text=posed.item().title().of(lang) /><small>{student.number.clone()}</small></h3>
            {problem(posed, lang)}
        }
    };
    let problems = problems.iter().enumerate().map(numbered).collect_view();
    view! {
        <section class="printed" data-student=student.number.clone()>
            <header>
                <h2>{title.to_owned()}</h2>
                <span class="code">{lang.pick("Sheet ", "用紙 ")}{code}</span>
                <span>{lang.pick("Student number: ", "学籍番号：")}{student.number.clone()}</span>
                <span class="rule">{lang.pick("Name: ", "氏名：")}{student.name}</span>
            </header>
            {problems}
        </section>
    }
    .into_any()
}

fn key(sheets: &[Sheet], title: &str, lang: Lang) -> AnyView {
    let entry = |sheet: &Sheet| {
        let answers = sheet.problems.iter().enumerate().flat_map(|(index, posed)| {
            (0..posed.item().parts()).map(move |part| view! { <dt>{posed.item().label(index, part)}</dt><dd><Rich text=posed.key(part, lang) /></dd> })
        });
        let who = [sheet.student.number.as_str(), &sheet.student.name].join(" ");
        view! { <div data-student=sheet.student.number.clone()><h3>{who}<small>{sheet.code.clone()}</small></h3><dl>{answers.collect_view()}</dl></div> }
    };
    let heading = lang.say("Key: %1", "解答一覧：%1", &[title]);
    view! { <section class="printed"><h2>{heading}</h2><div class="key">{sheets.iter().map(entry).collect_view()}</div></section> }.into_any()
}
