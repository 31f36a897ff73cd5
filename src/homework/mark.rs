//! The page on which a lecturer marks the files that were handed in.

use std::{cell::RefCell, rc::Rc};

use coursework::{Class, Common, Graded, HandIn, Row, Table, file_stem};
use exercises::Verdict;
use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DragEvent, FileList, HtmlInputElement};

use super::{Notice, counted, route, size, title};
use crate::{
    address::Desk,
    browser::files,
    widgets::{Icon, OnwardLink, Page, Rich, Tool},
};

/// How many of a set's mistakes are listed.
const COMMONEST: usize = 10;

thread_local! {
    /// Each file's name and content, for as long as the tab lives.
    static FILES: RefCell<Vec<(String, Vec<u8>)>> = RefCell::default();
}

fn take(list: Option<FileList>, class: RwSignal<Class>, lang: Lang) {
    let chosen = files::listed(list);
    spawn_local(async move {
        let contents = files::read_all(&chosen, HandIn::LIMIT).await;
        let read: Vec<_> =
            chosen.iter().zip(contents).map(|(file, bytes)| (file.name(), bytes.unwrap_or_default())).collect();
        class.try_update(|class| read.iter().for_each(|(name, bytes)| class.add(name, bytes, lang)));
        FILES.with_borrow_mut(|all| all.extend(read));
    });
}

pub(super) fn page(page: &Rc<Page>) -> AnyView {
    let (lang, mut marked) = (page.route().lang, Class::default());
    FILES.with_borrow(|all| all.iter().for_each(|(name, bytes)| marked.add(name, bytes, lang)));
    let (class, heading) = (RwSignal::new(marked), lang.pick("Mark homework", "課題を採点する"));
    page.set_title(heading);
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        take(input.files(), class, lang);
        // So that choosing the same files again is a change too.
        input.set_value("");
    };
    let dropped = move |event: DragEvent| {
        event.prevent_default();
        take(event.data_transfer().and_then(|transfer| transfer.files()), class, lang);
    };
    let tables = move || {
        let class = class.read();
        let mut tables: Vec<&Table> = class.tables.iter().collect();
        tables.sort_by_key(|table| std::cmp::Reverse(table.rows.len()));
        tables.into_iter().map(|table| results(table, lang)).collect_view()
    };
    view! {
        <article class="practice homework marking" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            <h1>{heading}</h1>
            <p>
                {lang.pick(
                    "Each file is graded again here, from its set and the answers as they were typed. The files stay on your computer.",
                    "各ファイルのセット番号と入力された解答から、ここで採点し直します。ファイルがこのコンピュータの外に出ることはありません。",
                )}
            </p>
            <div class="file unprinted">
                <label>
                    {lang.pick("Drop the students’ files here, or click to choose them", "学生のファイルをここにドロップするか、クリックして選んでください")}
                    <span class="hint">{lang.pick("Any number at once. Unpack a zip first.", "まとめて選べます。zip は先に展開してください。")}</span>
                    <input type="file" name="hand-ins" multiple on:change=picked />
                </label>
            </div>
            <div role="status">{move || summary(class, lang)}</div>
            {tables}
        </article>
    }
    .into_any()
}

fn summary(signal: RwSignal<Class>, lang: Lang) -> Option<AnyView> {
    let class = signal.read();
    let count: usize = class.tables.iter().map(|table| table.rows.len()).sum();
    let words = counted(count, ["%1 file counts.", "%1 files count.", "%1件を採点しました。"], lang);
    let refusal = |(file, why): &(String, coursework::Refusal)| view! { <li><strong>{file.clone()}</strong>{lang.pick(": ", "：")}{why.message(lang)}</li> };
    let refused = (!class.refused.is_empty()).then(|| {
        let words = counted(class.refused.len(), ["%1 does not:", "%1 do not:", "次の%1件は採点の対象外です。"], lang);
        view! { <div class="refusal" role="alert">{words}<ul>{class.refused.iter().map(refusal).collect_view()}</ul></div> }
    });
    let several = (class.tables.len() > 1).then(|| {
        let text = lang.pick(
            "The files are for different sets, and each set has a table of its own.",
            "セットの異なるファイルがあるため、セットごとに表を分けています。",
        );
        view! { <Notice text /> }
    });
    let clear = move || {
        FILES.take();
        signal.set(Class::default());
    };
    (count + class.refused.len() > 0).then(|| {
        let clear = view! { <Tool name="clear" icon=Icon::CLOSE label=lang.pick("Clear", "クリア") on_click=clear /> };
        view! { <div class="chooser"><strong>{words}</strong>{clear}</div>{refused}{several} }.into_any()
    })
}

fn results(table: &Table, lang: Lang) -> AnyView {
    let (title, set) = (title(&table.set, lang), &table.set);
    let (name, csv) = (file_stem(&[&title, set.seed.as_str()]) + ".csv", table.csv(lang));
    let about = lang.say("Set %1: %2", "セット %1：%2", &[set.seed.as_str(), &size(set, lang)]);
    let head = |(label, item): &(String, coursework::Item)| view! { <th scope="col" title=notation::markup::plain(item.title().of(lang))>{label.clone()}</th> };
    let right = |question: usize| view! { <td>{table.rows.iter().filter(|row| row.marks[question].is_right()).count().to_string()}</td> };
    let heads = [lang.pick("Student number", "学籍番号"), lang.pick("Name", "氏名"), lang.pick("Points", "得点")];
    view! {
        <section class="marks">
            <h2>{title.clone()}</h2>
            <div class="chooser">
                <span>{about}</span>
                <Tool name="save-csv" icon=Icon::SAVE label=lang.pick("Save as CSV", "CSV で保存") on_click=move || files::save_text(&name, &csv) />
                <OnwardLink href=route(lang, Desk::Solve, set).to_string() label=lang.pick("See the problems", "問題を見る") />
            </div>
            {mistakes(table, lang)}
            <h3>{lang.pick("Marks", "得点表")}</h3>
            <p class="size">{lang.pick("✓ right; ✗ wrong; → follows from an earlier slip, for no point; – no answer", "✓ 正解　✗ 不正解　→ 前の小問の誤りによる誤答（得点なし）　– 未解答")}</p>
            <div class="table" tabindex="0" role="group" aria-label=title>
                <table>
                    <thead><tr>{heads.map(|text| view! { <th scope="col">{text}</th> })}{table.questions.iter().map(head).collect_view()}</tr></thead>
                    <tbody>{table.rows.iter().map(|own| row(own, lang)).collect_view()}</tbody>
                    <tfoot><tr><th scope="row" colspan="3">{lang.pick("Right answers", "正解した人数")}</th>{(0..table.questions.len()).map(right).collect_view()}</tr></tfoot>
                </table>
            </div>
        </section>
    }
    .into_any()
}

fn row(row: &Row, lang: Lang) -> AnyView {
    let cell = |mark: &Graded| {
        let sign = match mark.verdict {
            Verdict::Right(_) => "✓ ",
            Verdict::Blank => "– ",
            Verdict::Follows(..) => "→ ",
            _ => "✗ ",
        };
        view! { <td data-verdict=mark.verdict.code() title=[mark.answer.as_str(), &mark.remark(lang)].join("\n")>{[sign, &mark.answer].concat()}</td> }
    };
    view! {
        <tr>
            <td>{row.student.number.clone()}</td>
            <th scope="row" title=row.file.clone()>{row.student.name.clone()}</th>
            <td>{row.points().to_string()}</td>
            {row.marks.iter().map(cell).collect_view()}
        </tr>
    }
    .into_any()
}

fn mistakes(table: &Table, lang: Lang) -> AnyView {
    let all = table.commonest();
    let item = |common: &Common| {
        let (label, item) = &table.questions[common.question];
        let counts = [common.students, table.rows.len(), common.handed_in].map(|count| count.to_string());
        let place = lang.say("Question %1 (%2): ", "問%1（%2）：", &[label, item.title().of(lang)]);
        let words = lang.say(
            ". %1 of %2 made it, and %3 handed it in.",
            "。%2人中%1人がこの間違いをし、うち%3人がそのまま提出しました。",
            &counts.each_ref().map(String::as_str),
        );
        view! { <li data-mistake=common.mistake.name><Rich text=place /><strong><Rich text=common.mistake.title.of(lang) /></strong>{words}</li> }
    };
    let none = all.is_empty().then(|| view! { <p>{lang.pick("No answer fits a known mistake.", "よくある間違いに当てはまる解答はありません。")}</p> });
    view! { <h3>{lang.pick("The commonest mistakes", "多かった間違い")}</h3>{none}<ol class="commonest">{all.iter().take(COMMONEST).map(item).collect_view()}</ol> }.into_any()
}
