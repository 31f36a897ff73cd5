//! Saving a set or a lesson for a gradebook.

use coursework::{Set, file_stem};
use leptos::prelude::{Set as _, *};
use notation::{Lang, address::Query};
use wasm_bindgen_futures::spawn_local;

use super::{Refusal, route, title};
use crate::{
    address::{Course, Desk, Route, Target, View},
    browser::{boot, files},
    widgets::{Icon, Select, Tool},
};

#[component]
pub(super) fn Packages(lang: Lang, set: RwSignal<Set>) -> impl IntoView {
    let has_failed = RwSignal::new(false);
    let save = move |route: Route, title: String| {
        spawn_local(async move {
            let address = Route { view: View::Embed, ..route }.to_string();
            let zip = boot::single_file().await.and_then(|page| coursework::package(&page, &address, &title));
            has_failed.try_set(zip.is_none());
            if let Some(zip) = zip {
                files::save_bytes(&(file_stem(&[&title, "scorm"]) + ".zip"), &zip);
            }
        });
    };
    let lessons = || Course::get().lessons.iter().filter(|lesson| !lesson.kinds.is_empty());
    let first = set.read_untracked().problems.first().and_then(|name| lessons().position(|lesson| lesson.sets(name)));
    let chosen = StoredValue::new(lessons().nth(first.unwrap_or(0)));
    let options = lessons().map(|lesson| (lesson.name.as_str(), lesson.heading(lang))).collect();
    let choose = UnsyncCallback::new(move |name: String| chosen.set_value(Course::get().lesson(&name)));
    let save_lesson = move || {
        if let Some(lesson) = chosen.get_value() {
            let query = Query::default().with("seed", set.read_untracked().seed.as_str());
            save(Route { lang, target: Target::Lesson(lesson), view: View::Read, query }, lesson.heading(lang));
        }
    };
    let save_set = move || set.with_untracked(|set| save(route(lang, Desk::Solve, set), title(set, lang)));
    let has_problems = Memo::new(move |_| !set.read().problems.is_empty());
    let failure = lang.pick(
        "The course’s files did not arrive. Check your connection, reload this page, and try again.",
        "講座のファイルを取得できませんでした。接続を確かめ、ページを再読み込みしてから、もう一度お試しください。",
    );
    view! {
        <p>
            {lang.pick(
                "A SCORM 1.2 package holds the course, and reports a percentage to a system such as Moodle. No real course system has been tried with it.",
                "SCORM 1.2 パッケージには講座全体が入っていて、Moodle などの学習管理システムに得点率を送ります。実際のシステムでの動作は確認していません。",
            )}
        </p>
        <div class="chooser">
            {move || has_problems.get().then(|| view! { <Tool name="package-set" icon=Icon::SAVE label=lang.pick("Save this set as a package", "このセットをパッケージに保存") on_click=save_set /> })}
        </div>
        <div class="chooser">
            <Select name="lesson" label=lang.pick("A lesson with its exercises", "章の本文と演習") options chosen=first.unwrap_or(0) on_change=choose />
            <Tool name="package-lesson" icon=Icon::SAVE label=lang.pick("Save it as a package", "パッケージに保存") on_click=save_lesson />
        </div>
        {move || has_failed.get().then(|| view! { <Refusal text=failure /> })}
    }
}
