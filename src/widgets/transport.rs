//! Play, pause, step and speed.

use leptos::prelude::*;
use notation::decimal;

use super::{
    Live,
    button::{Icon, Tool},
    field::select,
    live::Running,
    rich,
};

const SPEEDS: [&str; 5] = ["0.1", "0.25", "0.5", "1", "2"];

pub(super) fn transport(live: Live) -> AnyView {
    let Some(clock) = live.figure.clock else { return ().into_any() };
    let lang = live.lang;
    let pause_at = move |time: &dyn Fn(f64) -> f64| {
        live.restyle(|running| {
            running.playing.set(false);
            let now = &mut running.session.borrow_mut().state.time;
            *now = time(*now);
        });
    };
    let steps = f64::from(clock.steps);
    let step = Tool::new("step", Icon::STEP, lang.pick("Step", "コマ送り"));
    view! {
        <div class="transport">
            {live.follow(play)}
            {step.on_click(move || pause_at(&|time| (((time * steps + 1e-6).floor() + 1.0) / steps).fract()))}
            <input
                type="range"
                min="0"
                max="999"
                aria-label=lang.pick("Time", "時刻")
                prop:value=move || live.with(|running| running.painter.time.get().to_string())
                on:input=move |event| pause_at(&|_| decimal(&event_target_value(&event)).unwrap_or(0.0) / 1000.0)
            />
            {select(
                "playback-speed".into(),
                rich(lang.pick("Speed", "速さ")),
                SPEEDS.map(|speed| (speed, [speed, "×"].concat())).into(),
                3,
                Box::new(move |speed| live.restyle(|running| running.speed.set(decimal(&speed).unwrap_or(1.0)))),
            )}
        </div>
    }
    .into_any()
}

fn play(live: Live, running: &Running) -> AnyView {
    let (playing, lang) = (running.playing.get(), live.lang);
    let tool = if playing {
        Tool::new("pause", Icon::PAUSE, lang.pick("Pause", "一時停止"))
    } else {
        Tool::new("play", Icon::PLAY, lang.pick("Play", "再生"))
    };
    tool.on_click(move || live.restyle(|running| running.playing.set(!playing)))
}
