//! Telling the page round a frame how tall the frame should be.

use leptos::prelude::document;

use crate::browser::{self, dom};

/// Sends `lti.frameResize` whenever the content's height changes. Course systems and `embed.js` act on it.
pub(super) fn report_height() -> Option<()> {
    let (host, body) = (browser::host()?, document().body()?);
    let measured = body.clone();
    let report = move || {
        let size = measured.get_bounding_client_rect();
        // A frame that is hidden or still loading has nothing to measure, and the other views fill whatever they are given.
        if size.width() > 0.0 && dom::find("[data-shown][data-view=embed] body").is_some() {
            let message = js_sys::Object::new();
            js_sys::Reflect::set(&message, &"subject".into(), &"lti.frameResize".into()).ok();
            js_sys::Reflect::set(&message, &"height".into(), &size.height().ceil().into()).ok();
            host.post_message(&message, "*").ok();
        }
    };
    dom::watch_size(&body, Box::new(report));
    Some(())
}
