//! An analyzer's two switches, and the choice of its ratio.

use figures::prelude::*;

use super::Posed;

const PORTS: [(&str, Text, u8); 3] =
    [("off", text("Off", "オフ"), 0), ("1", text("Port 1", "ポート1"), 1), ("2", text("Port 2", "ポート2"), 2)];
const RATIOS: [(&str, Text, u8); 3] =
    [("none", text("None", "未選択"), 0), ("a", text("$A/R$", "$A/R$"), 1), ("b", text("$B/R$", "$B/R$"), 2)];

static SOURCE: Param<u8> = Param::choice("source", text("Source, $Z_0$", "信号源 $Z_0$"), &PORTS);
static TERMINATION: Param<u8> = Param::choice("termination", text("Termination $Z_0$", "終端 $Z_0$"), &PORTS);
static RECEIVER: Param<u8> = Param::choice("ratio", text("Ratio", "受信機の比"), &RATIOS);

pub(super) static FIGURE: Figure = Figure {
    name: "switches",
    title: text("An analyzer’s switches", "アナライザのスイッチ"),
    params: &[&SOURCE.spec, &TERMINATION.spec, &RECEIVER.spec],
    height: Height { wide: 260.0, narrow: 260.0 },
    pipeline: &Pipeline { model: Switches::of, report, draw },
    ..Figure::BASE
};

/// The settings. Each is 0 while it is not made.
#[derive(Clone, Copy)]
pub(crate) struct Switches {
    /// The port that the source drives.
    pub(crate) source: u8,
    /// The port that is terminated.
    pub(crate) termination: u8,
    /// What is divided by the reference: 1 for the reflected wave, 2 for the transmitted one.
    pub(crate) receiver: u8,
}

impl Switches {
    pub(super) fn of(state: &State) -> Self {
        Self {
            source: state.choice(&SOURCE),
            termination: state.choice(&TERMINATION),
            receiver: state.choice(&RECEIVER),
        }
    }

    pub(super) fn describe(self, lang: Lang) -> String {
        let name =
            |options: &[(&str, Text, u8)], index| options.get(usize::from(index)).map_or("", |own| own.1.of(lang));
        let names = [name(&PORTS, self.source), name(&PORTS, self.termination), name(&RATIOS, self.receiver)];
        lang.say("Source: %1; termination: %2; ratio: %3", "信号源：%1、終端：%2、比：%3", &names)
    }

    pub(super) fn set(self, state: &mut State) {
        state.choose(&SOURCE, self.source);
        state.choose(&TERMINATION, self.termination);
        state.choose(&RECEIVER, self.receiver);
    }
}

impl From<Switches> for Complex {
    fn from(switches: Switches) -> Self {
        f64::from(switches.source + 3 * switches.termination + 9 * switches.receiver).into()
    }
}

impl From<Complex> for Switches {
    fn from(response: Complex) -> Self {
        let number = response.re as u8;
        Self { source: number % 3, termination: number / 3 % 3, receiver: number / 9 }
    }
}

#[expect(clippy::trivially_copy_pass_by_ref, reason = "a pipeline lends its model")]
fn report(state: &State, &switches: &Switches, report: &mut Report) {
    let [source, termination] = [switches.source, switches.termination]
        .map(|port| PORTS.get(usize::from(port)).map_or("", |port| port.1.of(state.lang)));
    report.describe(
        "Source: %1. Termination: %2. Receiver R reads the reference wave, A the reflected wave and B the transmitted wave.",
        "信号源：%1。終端：%2。受信機 R は基準の波を、A は反射波を、B は透過波を測ります。",
        &[source, termination],
    );
}

/// The device stands between two rails, one for each port. Each switch throws its arm to the left or the right one.
#[expect(clippy::trivially_copy_pass_by_ref, reason = "a pipeline lends its model")]
fn draw(state: &State, &switches: &Switches, stage: &mut Stage) {
    let (lang, middle) = (state.lang, stage.area().centre().x);
    let half = (stage.area().width() / 2.0 - 24.0).min(190.0);
    let device = Rect::around(pt(middle, 206.0), 96.0, 40.0);
    let rows = [(&SOURCE, Part::Sine, 54.0, Ink::Incident), (&TERMINATION, Part::Resistor, 144.0, Ink::Text)];
    for (port, side) in [(1, -1.0), (2, 1.0)] {
        let (rail, level) = (middle + side * half, device.centre().y);
        let pen = if switches.source == port { Ink::Incident.pen().thick() } else { WIRE };
        stage.path(&[pt(rail, 54.0), pt(rail, level), pt(middle + side * 48.0, level)], pen);
        schematic::junction(stage, pt(rail, 144.0), pen);
        let name = PORTS[usize::from(port)].1.of(lang);
        stage.text(pt(middle + side * (half + 48.0) / 2.0, level - 13.0), name, Ink::Text.font());
        for (param, _, y, _) in rows {
            let contact = pt(middle + side * 44.0, y);
            stage.line(pt(rail, y), contact, if y < 100.0 { pen } else { WIRE });
            schematic::terminal(stage, contact, WIRE);
            stage.area_grip(Rect::around(pt(middle + side * half / 2.0, y), half, 56.0), move |state, _| {
                state.choose(param, port);
            });
        }
    }
    for (param, part, y, ink) in rows {
        let (pivot, foot) = (pt(middle, y - 18.0), pt(middle - 56.0, y - 30.0));
        let tip = [pt(0.0, 30.0), pt(-41.0, 17.0), pt(41.0, 17.0)][usize::from(state.choice(param))];
        stage.path(&[pivot, pt(middle, foot.y), pt(middle - 10.0, foot.y)], WIRE);
        schematic::part(stage, pt(middle - 10.0, foot.y), foot, part, WIRE);
        let earth = foot - pt(if part == Part::Sine { 36.0 } else { 8.0 }, 0.0);
        schematic::part(stage, foot, earth, if part == Part::Sine { Part::Resistor } else { Part::Wire }, WIRE);
        stage.line(earth, earth + pt(0.0, 4.0), WIRE);
        schematic::ground(stage, earth + pt(0.0, 4.0), WIRE);
        if !state.recall::<Posed>().is_printed {
            stage.line(pivot, pivot + tip, Ink::Accent.pen().thick());
        }
        schematic::junction(stage, pivot, WIRE);
        stage.text(pt(middle + 12.0, foot.y), param.spec.label.of(lang), ink.font().left());
    }
    stage.block(device, Ink::Wash.pen(), WIRE);
    stage.text(device.centre(), lang.pick("Device", "被測定物"), Ink::Text.font());
    let receivers = lang.pick("$R$ reference   $A$ reflected   $B$ transmitted", "$R$ 基準　$A$ 反射　$B$ 透過");
    stage.text(pt(middle, 246.0), receivers, Ink::Muted.font());
}
