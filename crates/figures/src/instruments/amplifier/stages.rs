//! A receiver's stages, and what each adds to its noise. An address lists them from the antenna on, each as noise figure
//! and gain in dB: `1:15,6:10`.

use notation::parse;
use physics::{
    amplifier::{Stage, friis},
    level::power_db,
};

use crate::{instruments::common::Reordering, prelude::*};

const MOST: usize = 5;
/// The largest noise figure or gain, in dB.
const LARGEST: f64 = 60.0;

pub(super) static STAGES: Param<Stages> = Param::code("stages", text("Stages", "段"), "1:15,6:10");
static FIGURE: Param<f64> = Param::real("", text("", ""), Unit::DB, 0.0).limits(0.0, LARGEST);
static GAIN: Param<f64> = Param::real("", text("", ""), Unit::DB, 0.0).limits(-LARGEST, LARGEST);

#[derive(Clone, Default)]
pub(super) struct Stages(pub(super) Vec<Stage>);

impl Coded for Stages {
    fn decode(text: &str) -> Option<Self> {
        let stage = |text: &str| {
            let (figure, gain) = text.split_once(':')?;
            let [figure, gain] =
                [figure, gain].map(|own| parse::real(own, Unit::DB).ok().filter(|db| db.abs() <= LARGEST));
            Some(Stage::new(figure.filter(|db| *db >= 0.0)?, gain?))
        };
        text.split(',').map(stage).collect::<Option<Vec<_>>>().filter(|all| all.len() <= MOST).map(Self)
    }

    fn encode(&self) -> String {
        let text = |stage: &Stage| [stage.figure, stage.gain].map(|db| show::compact(db, Unit::NONE)).join(":");
        self.0.iter().map(text).collect::<Vec<_>>().join(",")
    }
}

impl Stages {
    /// The noise figure of them all, in dB.
    pub(super) fn figure(&self) -> f64 {
        power_db(1.0 + friis(&self.0).iter().sum::<f64>())
    }
}

fn change(state: &mut State, change: impl FnOnce(&mut Vec<Stage>)) {
    let mut stages = state.get(&STAGES);
    change(&mut stages.0);
    stages.0.truncate(MOST);
    if !stages.0.is_empty() {
        state.set(&STAGES, stages);
    }
}

const ORDER: Reordering<Stage> = Reordering {
    spoken: [text("Move earlier", "前へ移動"), text("Move later", "後ろへ移動")],
    fewest: 1,
    change: |state, edit| change(state, edit),
};

/// The table of the stages, and the buttons that add one. `amplifier` is the device as it stands.
pub(super) fn offer(state: &State, amplifier: Option<Stage>, panel: &mut Panel) {
    let (lang, Stages(stages)) = (state.lang, state.get(&STAGES));
    let headings = [lang.pick("Stage", "段"), lang.pick("Noise figure", "雑音指数"), lang.pick("Gain", "利得"), ""];
    let row = |(index, stage): (usize, &Stage)| {
        let number = (index + 1).to_string();
        let (name, label) =
            (|stem: &str| [stem, "-", &number].concat(), |column: usize| [headings[column], " ", &number].concat());
        Panel::of(|row| {
            row.text(Tone::Plain, &number);
            row.field(&name("figure"), &label(1), &FIGURE, stage.figure, move |state, db| {
                change(state, |all| all.get_mut(index).into_iter().for_each(|own| own.figure = db));
            });
            row.field(&name("gain"), &label(2), &GAIN, stage.gain, move |state, db| {
                change(state, |all| all.get_mut(index).into_iter().for_each(|own| own.gain = db));
            });
            row.row(&label(0), |buttons| ORDER.offer(lang, index, stages.len(), buttons));
        })
    };
    panel.table(&headings, stages.iter().enumerate().map(row).collect());
    panel.row(lang.pick("Add a stage", "段を追加"), |row| {
        let amplifier = amplifier
            .map(|own| Stage::new(show::round(own.figure, 4), show::round(own.gain, 4)))
            .filter(|own| own.figure.max(own.gain.abs()) <= LARGEST);
        for (name, label, stage) in [
            ("add-device", lang.pick("Add this amplifier", "この増幅器を追加"), amplifier),
            ("add-cable", lang.pick("Add a 3 dB cable", "3 dB のケーブルを追加"), Some(Stage::new(3.0, -3.0))),
        ] {
            row.button(
                Button::new(name, label, move |state| change(state, |all| all.extend(stage)))
                    .enabled(stage.is_some() && stages.len() < MOST),
            );
        }
    });
}

/// The stages as blocks, each over a bar of what it adds to F.
pub(super) fn draw(scene: &mut Scene, area: Rect, Stages(stages): &Stages) {
    let (lang, added, count) = (scene.lang, friis(stages), stages.len() as f64);
    let (blocks, bars) = area.split_top(86.0);
    let top = Axis::ceiling(1.15 * added.iter().copied().fold(0.1, f64::max));
    let y = Axis::linear(lang.pick("Added to $F$", "$F$ への寄与"), Unit::NONE, 0.0, top);
    let plot = Plot::new(scene, bars, &Axis::linear("", Unit::NONE, 0.0, count).step(1.0).shared(), &y);
    let (level, pitch) = (blocks.top + 46.0, plot.area.width() / count);
    scene.arrow(pt(plot.area.left - 30.0, level), pt(plot.area.right + 12.0, level), WIRE);
    for (row, name) in [(-10.0, "NF"), (10.0, "$G$")] {
        scene.text(pt(area.left + 4.0, level + row * 1.4), name, Ink::Muted.font().small().left());
    }
    for (index, (own, added)) in stages.iter().zip(added).enumerate() {
        let (middle, ink) = (index as f64 + 0.5, if own.gain < 0.0 { Ink::Extra } else { Ink::Total });
        let block = Rect::around(pt(plot.x(middle), level), (pitch - 5.0).min(84.0), 54.0);
        scene.block(block, Ink::Wash.pen(), ink.pen().width(1.5));
        scene.text(block.at(0.5, 0.0) - pt(0.0, 10.0), &(index + 1).to_string(), Ink::Muted.font().small());
        let unit = if block.width() > 62.0 { Unit::DB } else { Unit::NONE };
        for (down, db) in [(-13.0, own.figure), (13.0, own.gain)] {
            scene.text(block.centre() + pt(0.0, down), &show::with_digits(db, unit, 3), Ink::Text.font().small());
        }
        plot.fill(scene, &Rect::new(middle - 0.3, added, middle + 0.3, 0.0).corners(), ink.pen().alpha(0.7));
        scene.layer(Layer::Result, |scene| {
            scene.text(
                plot.pixel((middle, added)) - pt(0.0, 9.0),
                &show::number(show::round((added * 1e3).round() / 1e3, 3)),
                ink.font().small(),
            );
        });
    }
}
