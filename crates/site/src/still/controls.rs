//! A still's controls. They do nothing and have no names: `public/presses.js` notes where they are pressed.

use figures::{Button, Control, Field, Figure, FigurePart, Input, Session, Slider};
use notation::{
    Lang,
    markup::{self, escape_xml},
};

use super::text::{name, rich};
use crate::html::each;

/// The room that an icon takes.
const ICON: &str = r#"<svg class="icon"></svg>"#;

pub(super) fn toolbar(figure: &Figure, lang: Lang) -> String {
    let history = tool().repeat(if figure.undo { 2 } else { 0 });
    let worded = each([lang.pick("Reset", "リセット"), lang.pick("Copy link", "リンクをコピー")], |label| {
        format!(r#"<span class="tool roomy">{ICON}<span>{label}</span></span>"#)
    });
    format!(r#"<div class="tools" inert>{history}{worded}{}</div>"#, tool())
}

pub(super) fn tabs(session: &Session) -> String {
    let tabs = session.state.selection.tabs();
    let tab = |tab: &FigurePart| button(tab.title.of(session.state.lang), Some(tab.name == session.tab()), true, false);
    format!(r#"<div class="tabs" inert>{}</div>"#, each(tabs.iter().copied().filter(|_| tabs.len() > 1), tab))
}

fn tool() -> String {
    format!(r#"<span class="tool">{ICON}</span>"#)
}

pub(super) fn transport(lang: Lang) -> String {
    let speed = select(lang.pick("Speed", "速さ"), &["0.25×", "1×"], 1);
    format!(r#"<div class="transport" inert>{}<input type="range" value="0">{speed}</div>"#, tool().repeat(2))
}

pub(super) fn all(controls: &[Control], lang: Lang) -> String {
    each(controls, |own| control(own, lang))
}

fn control(own: &Control, lang: Lang) -> String {
    match own {
        Control::Field(own) => field(own, lang),
        Control::Button(Button { label, pressed, enabled, primary, .. }) => button(label, *pressed, *enabled, *primary),
        Control::File(input) => {
            let (name, hint) = (name(&input.label), input.hint(lang));
            let paste = each(input.paste_title(lang), |title| fold(title, None));
            format!(r#"<div class="file"><label>{name}<span class="hint">{hint}</span></label>{paste}</div>"#)
        }
        Control::Text(tone, text) => format!(r#"<p class="{}">{}</p>"#, tone.class(), rich(text)),
        Control::Link(label, _) => format!(r#"<a class="onward">{}{ICON}</a>"#, rich(label)),
        Control::Row(_, inner) => format!(r#"<div class="row">{}</div>"#, all(inner, lang)),
        Control::Fold(title, is_open, inner) => fold(title, is_open.then(|| all(inner, lang))),
        Control::Table(headings, rows) => {
            let heading =
                |text: &String| if text.is_empty() { "<td></td>".into() } else { format!("<th>{}</th>", rich(text)) };
            let cell = |own| format!("<td>{}</td>", control(own, lang));
            let (headings, rows) = (each(headings, heading), each(rows, |row| format!("<tr>{}</tr>", each(row, cell))));
            format!(
                r#"<div class="table"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>"#
            )
        }
    }
}

/// With its content, if it is open.
fn fold(title: &str, content: Option<String>) -> String {
    let open = if content.is_some() { " open" } else { "" };
    let content = each(content, |content| format!(r#"<div class="controls">{content}</div>"#));
    format!(r#"<details class="fold"{open}><summary>{}</summary>{content}</details>"#, rich(title))
}

fn button(label: &str, pressed: Option<bool>, enabled: bool, primary: bool) -> String {
    let (class, is_sign) = (Button::class(label, primary), Button::SIGNS.contains(&label));
    let pressed = if pressed == Some(true) { r#" aria-pressed="true""# } else { "" };
    let disabled = if enabled { "" } else { r#" aria-disabled="true""# };
    format!(
        r#"<button class="{class}"{pressed}{disabled}>{}</button>"#,
        if is_sign { ICON.into() } else { rich(label) }
    )
}

fn field(own: &Field, lang: Lang) -> String {
    let (label, input) = (name(&own.label), own.input(lang));
    match &input {
        Input::Number(text, sliders) => {
            let (text, sliders) = (escape_xml(text), each(sliders, slider));
            format!(r#"<div class="field"><label>{label}<input type="text" value="{text}"></label>{sliders}</div>"#)
        }
        Input::Flag(on) => {
            let checked = if *on { " checked" } else { "" };
            format!(r#"<label class="field flag"><input type="checkbox"{checked}>{label}</label>"#)
        }
        Input::Choice(options, chosen) if input.fits_a_row() => {
            let buttons =
                each(options.iter().enumerate(), |(index, own)| button(own.1, Some(index == *chosen), true, false));
            format!(r#"<div class="field choice">{label}<div class="segments">{buttons}</div></div>"#)
        }
        Input::Choice(options, chosen) => {
            select(&own.label, &options.iter().map(|own| own.1).collect::<Vec<_>>(), *chosen)
        }
        Input::None => String::new(),
    }
}

fn slider(Slider { part, positions, position, .. }: &Slider) -> String {
    let (symbol, last, position) = (rich(part.unwrap_or_default().0), *positions as u32, *position as u32);
    format!(r#"<div class="slider"><span>{symbol}</span><input type="range" max="{last}" value="{position}"></div>"#)
}

/// It is as wide as its longest option.
fn select(label: &str, options: &[&str], chosen: usize) -> String {
    let options = each(options.iter().enumerate(), |(index, text)| {
        format!(
            "<option{}>{}</option>",
            if index == chosen { " selected" } else { "" },
            escape_xml(&markup::plain(text))
        )
    });
    format!(r#"<div class="field"><label>{}<select>{options}</select></label></div>"#, name(label))
}
