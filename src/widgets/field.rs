//! The control of one value: a text field with sliders, a check box, or a choice.

use figures::{Button, Field, Input, Session, Slider};
use leptos::prelude::*;
use notation::{decimal, markup};

use super::{Live, controls::button, rich};

/// Options fit side by side as buttons while their labels are no longer than this, in Latin letters.
const ROW_LENGTH: usize = 34;

pub(super) fn field(live: Live, field: &Field) -> AnyView {
    let (name, label) = (field.name.clone(), rich(&field.label));
    let own = field.clone();
    let enter = move |entry: String| live.act(&*own.enter(entry), true);
    match field.input(live.lang) {
        Input::Number(text, sliders) => view! {
            <div class="field">
                <label>
                    <span class="name">{label}</span>
                    <input
                        type="text"
                        name=name
                        autocomplete="off"
                        autocapitalize="off"
                        spellcheck="false"
                        enterkeyhint="done"
                        prop:value=text
                        on:change=move |event| enter(event_target_value(&event))
                    />
                </label>
                {sliders.into_iter().enumerate().map(|(part, each)| slider(live, field, part, each)).collect_view()}
            </div>
        }
        .into_any(),
        Input::Flag(on) => check_box(name, label, on, Box::new(move |on| enter(if on { "on" } else { "off" }.into()))),
        Input::Choice(options, chosen) if fits_a_row(&options) => {
            let option = |(index, (value, label)): (usize, (&'static str, &str))| {
                let action = field.enter(value.into());
                button(
                    live,
                    Button::new(&[&name, "=", value].concat(), label, move |state| action(state))
                        .pressed(index == chosen),
                )
            };
            view! {
                <div class="field choice" role="group" aria-label=markup::plain(&field.label)>
                    <span class="name">{label}</span>
                    <div class="segments">{options.into_iter().enumerate().map(option).collect_view()}</div>
                </div>
            }
            .into_any()
        }
        Input::Choice(options, chosen) => {
            let options = options.into_iter().map(|(value, label)| (value, markup::plain(label))).collect();
            select(name, label, options, chosen, Box::new(enter))
        }
        Input::None => ().into_any(),
    }
}

fn fits_a_row(options: &[(&str, &str)]) -> bool {
    let length =
        |label: &str| markup::plain(label).chars().map(|c| if c > '\u{2e80}' { 2 } else { 1 }).sum::<usize>() + 3;
    options.iter().map(|option| length(option.1)).sum::<usize>() <= ROW_LENGTH
}

/// A labelled check box.
pub(crate) fn check_box(name: String, label: AnyView, on: bool, changed: Box<dyn Fn(bool)>) -> AnyView {
    view! {
        <label class="field flag">
            <input type="checkbox" name=name prop:checked=on on:change=move |event| changed(event_target_checked(&event)) />
            <span class="name">{label}</span>
        </label>
    }
    .into_any()
}

/// A labelled menu of options, each a value and its text.
pub(crate) fn select(
    name: String,
    label: AnyView,
    options: Vec<(&'static str, String)>,
    chosen: usize,
    changed: Box<dyn Fn(String)>,
) -> AnyView {
    let option = |(index, (value, text)): (usize, (&'static str, String))| view! { <option value=value prop:selected={index == chosen}>{text}</option> };
    view! {
        <div class="field">
            <label>
                <span class="name">{label}</span>
                <select name=name on:change=move |event| changed(event_target_value(&event))>
                    {options.into_iter().enumerate().map(option).collect_view()}
                </select>
            </label>
        </div>
    }
    .into_any()
}

fn slider(live: Live, field: &Field, part: usize, slider: Slider) -> AnyView {
    let (symbol, name) = slider.part.unwrap_or_default();
    let label = [markup::plain(&field.label).as_str(), if name.is_empty() { "" } else { ": " }, name].concat();
    let field = field.clone();
    view! {
        <div class="slider">
            <span aria-hidden="true">{rich(symbol)}</span>
            <input
                type="range"
                min="0"
                max=slider.positions.to_string()
                aria-label=label
                aria-valuetext=slider.spoken
                prop:value=slider.position.to_string()
                on:input=move |event| live.act(&*field.slide(part, decimal(&event_target_value(&event)).unwrap_or(0.0)), false)
                on:change=move |_| live.change(&Session::commit)
            />
        </div>
    }
    .into_any()
}
