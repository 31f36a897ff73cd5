//! What the page's scripts in `public/` do for the app. `public/build.d.ts` lists the same.

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

#[wasm_bindgen(js_namespace = telegrapher)]
extern "C" {
    /// The course's outline.
    pub(crate) fn course() -> JsValue;

    /// The address, from its `#` on.
    pub(crate) fn hash() -> String;

    /// In a SCORM package, the address that it opens at.
    #[wasm_bindgen(js_name = packageAddress)]
    pub(crate) fn package() -> Option<String>;

    #[wasm_bindgen(catch, js_name = singleFile)]
    async fn take_single_file() -> Result<JsValue, JsValue>;

    /// The URL that an address follows.
    #[wasm_bindgen(js_name = appUrl)]
    pub(crate) fn app_url() -> String;

    /// Keeps the URL that the page should have had, if that is another, for after a reload.
    #[wasm_bindgen(js_name = keepUnwritten)]
    pub(crate) fn keep_unwritten(url: Option<String>);

    /// Notes where the reader is, for the home page to offer.
    #[wasm_bindgen(js_name = keepPlace)]
    pub(crate) fn keep_place(lesson: &str, section: Option<String>);

    /// Starts to fetch a part of the app.
    pub(crate) fn prefetch(part: &str);

    /// Makes the presses that a slot's still has had on its live figure.
    pub(crate) fn replay(slot: &Element);

    #[wasm_bindgen(catch, js_name = takeText)]
    async fn take_text(name: &str) -> Result<JsValue, JsValue>;

    /// Shows the message that offers a reload.
    fn fail();
}

#[wasm_bindgen]
extern "C" {
    /// A lesson or the home page as the site build wrote it, with its links leading into the app.
    pub(crate) type Text;

    #[wasm_bindgen(method, getter)]
    pub(crate) fn article(this: &Text) -> HtmlElement;

    /// Puts it in the window, unless it is there already, and names the window after it.
    #[wasm_bindgen(method)]
    pub(crate) fn show(this: &Text);
}

/// The text of a page such as `en/reflection`, unless it does not arrive.
pub(crate) async fn text(name: &str) -> Option<Text> {
    take_text(name).await.ok().map(JsCast::unchecked_into)
}

/// The whole course as one page, unless it does not arrive.
pub(crate) async fn single_file() -> Option<String> {
    take_single_file().await.ok()?.as_string()
}

/// Makes a panic show the message that offers a reload.
pub(crate) fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        fail();
    }));
}
