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

/// The same for many at once. One of more than `limit` bytes is not read.
pub(crate) async fn read_all(files: &[File], limit: usize) -> Vec<Option<Vec<u8>>> {
    let start = |file: &File| (file.size() <= limit as f64).then(|| JsFuture::from(file.array_buffer()));
    let mut all = Vec::new();
    for reading in files.iter().map(start).collect::<Vec<_>>() {
        let buffer = if let Some(reading) = reading { reading.await.ok() } else { None };
        all.push(buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()));
    }
    all
}

/// Offers `text` for saving as `name`.
pub(crate) fn save_text(name: &str, text: &str) {
    save_bytes(name, text.as_bytes());
}

/// The same for any content.
pub(crate) fn save_bytes(name: &str, bytes: &[u8]) {
    // With a text type, some browsers would add `.txt` to the name.
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob =
        Blob::new_with_u8_array_sequence_and_options(&js_sys::Array::of1(&js_sys::Uint8Array::from(bytes)), &options);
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
