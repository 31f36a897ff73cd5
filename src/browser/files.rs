//! Files in and out, and the clipboard. Nothing leaves the browser.

use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, File, FileList, Url};

use super::{dom, timing};

/// The files of a list.
pub(crate) fn listed(list: Option<FileList>) -> Vec<File> {
    list.map(|list| (0..list.length()).filter_map(|index| list.get(index)).collect()).unwrap_or_default()
}

/// The bytes of `file`, unless it cannot be read, as when it is a folder.
pub(crate) async fn read(file: &File) -> Option<Vec<u8>> {
    JsFuture::from(file.array_buffer()).await.ok().map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Offers `text` for saving as `name`.
pub(crate) fn save_text(name: &str, text: &str) {
    // With a text type, some browsers would add `.txt` to the name.
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options);
    if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        save_url(name, &url);
        spawn_local(async move {
            timing::sleep(60_000).await;
            Url::revoke_object_url(&url).ok();
        });
    }
}

/// Offers what a `data:` or `blob:` URL holds for saving as `name`.
pub(crate) fn save_url(name: &str, url: &str) {
    if let Some(link) = dom::find("body").and_then(|body| dom::append(&body, "a", "")) {
        dom::set(&link, "href", url);
        dom::set(&link, "download", name);
        link.click();
        link.remove();
    }
}

/// Puts `text` on the clipboard. Returns whether the browser allowed it.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !AsRef::<JsValue>::as_ref(&clipboard).is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
