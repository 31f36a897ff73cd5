//! The controls that a figure declares, as elements.

use figures::{Button, Control, Tone};
use leptos::prelude::*;
use notation::markup;

use super::{
    Live,
    button::{Icon, link, truth},
    field::field,
    file_input::file_input,
    rich,
};
use crate::{
    app,
    browser::{dom, timing},
};

/// A list of controls. Made again after a change, it patches the elements in place, so the focus stays.
pub(crate) fn controls(live: Live, list: Vec<Control>) -> AnyView {
    list.into_iter().map(|each| control(live, each)).collect_view().into_any()
}

fn control(live: Live, control: Control) -> AnyView {
    match control {
        Control::Field(each) => field(live, &each),
        Control::Button(each) => button(live, each),
        Control::File(each) => file_input(live, each),
        Control::Text(tone, text) => {
            let class = match tone {
                Tone::Plain => "plain",
                Tone::Heading => "heading",
                Tone::Aside => "aside",
                Tone::Guide => "guide",
            };
            view! { <p class=class aria-live=(tone == Tone::Guide).then_some("polite")>{rich(&text)}</p> }.into_any()
        }
        Control::Link(label, route) => {
            link("onward", app::href(live.lang, &route), vec![rich(&label), Icon::RIGHT.view()].into_any())
        }
        Control::Row(name, inner) => {
            view! { <div class="row" role="group" aria-label=markup::plain(&name)>{controls(live, inner)}</div> }
                .into_any()
        }
        Control::Fold(title, open, inner) => fold(&title, open, controls(live, inner)),
        Control::Table(headings, rows) => table(live, &headings, rows),
    }
}

pub(super) fn fold(title: &str, open: bool, content: AnyView) -> AnyView {
    view! {
        <details class="fold" open=open>
            <summary>{rich(title)}</summary>
            <div class="controls">{content}</div>
        </details>
    }
    .into_any()
}

fn table(live: Live, headings: &[String], rows: Vec<Vec<Control>>) -> AnyView {
    let heading = |text: &String| {
        if text.is_empty() {
            view! { <td></td> }.into_any()
        } else {
            view! { <th scope="col">{rich(text)}</th> }.into_any()
        }
    };
    let row = |cells: Vec<Control>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{control(live, cell)}</td> }).collect_view()}</tr> };
    view! {
        <div class="table" tabindex="0" role="group" aria-label=markup::plain(&headings.join(" "))>
            <table>
                <thead><tr>{headings.iter().map(heading).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

pub(super) fn button(live: Live, button: Button) -> AnyView {
    let Button { name, label, spoken, pressed, enabled, primary, action, .. } = button;
    let own_name = name.clone();
    let click = move |event: web_sys::MouseEvent| {
        if enabled {
            keep_focus(&event, own_name.clone());
            live.act(&*action, true);
        }
    };
    // Not `disabled`, which would drop the focus.
    view! {
        <button
            type="button"
            class=if primary { "action primary" } else { "action" }
            name=name
            title=spoken.clone()
            aria-label=spoken
            aria-pressed=pressed.map(truth)
            aria-disabled=(!enabled).then_some("true")
            on:click=click
        >
            {Icon::for_sign(&label).map_or_else(|| rich(&label), Icon::view)}
        </button>
    }
    .into_any()
}

/// After the press, gives the focus to the button with this name if it has moved, or to the next step if it has gone.
fn keep_focus(event: &web_sys::Event, name: String) {
    let (Some(pressed), Some(figure)) = (dom::closest(event, "button"), dom::closest(event, "figure")) else { return };
    timing::next_frame(Box::new(move |_| {
        let named = |button: &web_sys::HtmlElement| dom::attribute(button, "name") == name;
        if !(pressed.is_connected() && named(&pressed)) {
            let moved = dom::all(&figure, "button").into_iter().find(named);
            let next = || {
                (!pressed.is_connected())
                    .then(|| dom::first(&figure, ".primary").or_else(|| dom::first(&figure, ".action")))?
            };
            moved.or_else(next).map(|button| button.focus());
        }
    }));
}
