//! Saving a figure as a picture or as numbers.

use leptos::prelude::document;
use notation::markup;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

use crate::{
    browser::{files, theme},
    widgets::{Export, Live},
};

/// Saves the figure as it stands, in its laptop layout whatever the screen.
pub(crate) fn export(live: Live, format: Export) {
    let (Some(running), sheet) = (live.running(), live.paper(theme::current())) else { return };
    let mut stage = running.draw(sheet);
    let name = |extension| [live.figure.name, extension].concat();
    match format {
        Export::Png => {
            let Ok(canvas) = document().create_element("canvas").map(JsCast::unchecked_into::<HtmlCanvasElement>)
            else {
                return;
            };
            if let Some(url) = sheet.paint(&canvas, &stage.take_marks(), true).and_then(|()| canvas.to_data_url().ok())
            {
                files::save_url(&name(".png"), &url);
            }
        }
        Export::Svg => {
            files::save_text(&name(".svg"), &stage.svg(sheet.theme, &markup::plain(live.figure.title.of(live.lang))));
        }
        Export::Csv if stage.curves().is_empty() => {
            let why = live.lang.pick("This view has no curves to save.", "この表示には保存できる曲線がありません。");
            live.act(&|state| state.refuse(why.into()), true);
        }
        Export::Csv => files::save_text(&name(".csv"), &stage.csv()),
    }
}
