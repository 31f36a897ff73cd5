//! Links that work for other people.

use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen_futures::spawn_local;

use super::dialog;
use crate::{
    app::Route,
    browser::{files, timing},
    widgets::button::{Icon, Tool},
};

thread_local! {
    /// Where the course is hosted. It starts as this document's URL, and a lecturer can say otherwise.
    static SITE: ArcRwSignal<String> = ArcRwSignal::new(own_url());
}

/// This document's URL, without its hash.
pub(super) fn own_url() -> String {
    without_hash(&window().location().href().unwrap_or_default())
}

fn without_hash(url: &str) -> String {
    url.split('#').next().unwrap_or_default().trim().into()
}

/// The URL that links start with.
pub(super) fn site() -> String {
    SITE.with(ArcRwSignal::get)
}

/// Whether `url` leads somewhere from another computer.
fn is_public(url: &str) -> bool {
    let host =
        url.strip_prefix("https://").or_else(|| url.strip_prefix("http://")).and_then(|rest| rest.split('/').next());
    host.is_some_and(|host| {
        !["localhost", "127.0.0.1", "[::1]"]
            .iter()
            .any(|own| host.strip_prefix(own).is_some_and(|port| port.is_empty() || port.starts_with(':')))
    })
}

/// Where this copy is not on the web: a caution, and a field for the address of one that is.
pub(super) fn site_field(lang: Lang) -> AnyView {
    if is_public(&own_url()) {
        return ().into_any();
    }
    let caution = lang.pick(
        "This copy of the course is on your computer, so the address will not work for anyone else. Enter the web address of a hosted copy.",
        "この講座はお使いのコンピュータ上にあるため、ほかの人はこのアドレスを開けません。公開されている講座の URL を入力してください。",
    );
    let set = |event| {
        let url = without_hash(&event_target_value(&event));
        SITE.with(|site| {
            site.set(if url.starts_with("https://") || url.starts_with("http://") { url } else { own_url() });
        });
    };
    view! {
        {move || (!is_public(&site())).then(|| view! { <p class="notice" data-notice="">{caution}</p> })}
        <label class="wide">
            {lang.pick("Address of the hosted course", "公開先の URL")}
            <input type="url" name="site" placeholder="https://" value=untrack(|| Some(site()).filter(|url| is_public(url))) on:input=set />
        </label>
    }
    .into_any()
}

/// Text to be copied: in a box that selects itself, with a button.
pub(super) fn copy_box(lang: Lang, name: &'static str, label: &'static str, text: Signal<String>) -> AnyView {
    let copied = RwSignal::new(false);
    let copy = move || {
        spawn_local(async move {
            if !flash(copied, &text.get_untracked()).await {
                crate::browser::dom::find("dialog textarea").map(|area| area.focus());
            }
        });
    };
    let select_all = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    view! {
        <label class="wide">
            {label}
            <textarea name=name rows="4" readonly prop:value=move || text.get() on:focus=select_all></textarea>
        </label>
        {move || copy_tool("copy", lang, lang.pick("Copy", "コピー"), copied.get()).labelled().on_click(copy)}
    }
    .into_any()
}

fn copy_tool(name: &'static str, lang: Lang, label: &'static str, copied: bool) -> Tool {
    if copied {
        Tool::new(name, Icon::CHECK, lang.pick("Copied", "コピーしました"))
    } else {
        Tool::new(name, Icon::LINK, label)
    }
}

/// Copies `text`, and holds `copied` for a moment. Returns whether the browser allowed it.
async fn flash(copied: RwSignal<bool>, text: &str) -> bool {
    let allowed = files::copy(text).await;
    if allowed {
        copied.try_set(true);
        timing::sleep(1800).await;
        copied.try_set(false);
    }
    allowed
}

/// The "Copy link" button. Where the clipboard is closed, or the link leads to a file, a dialog shows it instead.
pub(crate) fn copy_link(lang: Lang, route: Box<dyn Fn() -> Route>) -> AnyView {
    let (copied, route) = (RwSignal::new(false), StoredValue::new_local(route));
    let label = lang.pick("Copy link", "リンクをコピー");
    let copy = move || {
        let Some(hash) = route.try_with_value(|route| route().to_string()) else { return };
        spawn_local(async move {
            let site = untrack(self::site);
            if !(site.starts_with("http") && flash(copied, &(site + &hash)).await) {
                let link = move || Signal::derive(move || self::site() + &hash);
                dialog(
                    lang,
                    "",
                    label,
                    Box::new(move || {
                        vec![site_field(lang), copy_box(lang, "link", lang.pick("Link", "リンク"), link())].into_any()
                    }),
                );
            }
        });
    };
    view! { <span aria-live="polite">{move || copy_tool("copy-link", lang, label, copied.get()).roomy().on_click(copy)}</span> }.into_any()
}

#[cfg(test)]
mod tests {
    use super::is_public;

    #[test]
    fn only_web_addresses_of_other_machines_are_public() {
        assert!(is_public("https://example.org/course/") && is_public("http://localhost.example.org/"));
        for url in [
            "file:///media/usb/telegrapher.html",
            "about:srcdoc",
            "http://localhost:8080/",
            "http://[::1]/",
            "blob:null/1",
        ] {
            assert!(!is_public(url), "{url}");
        }
    }
}
